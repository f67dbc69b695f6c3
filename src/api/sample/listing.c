/* Listing a space, or seeing early that it is too large. A list of any size is made in two passes,
 * the first of which only counts, so that a failed attempt takes next to no memory. */
#include "api/sample/listing.h"

#include <string.h>

enum {
    LISTING_RUN = 32, /* each run of this many starts from an empty snapshot */
    WIDE_SITE = 5,
    LISTING_FIRST_ROOM = 1 << 12,
    LISTING_TRIAL_WORK = 1 << 17 /* no forecast is believed before this */
};

static void start_listing_pass(Listing *listing, const Space *space, Workbench *bench) {
    listing->count = listing->starts.size = listing->changes.size = listing->first_path.size = 0;
    listing->size = 0;
    VECTOR_PUSH(bench->context, &listing->starts, 0);
    space_begin(space, workbench_reset(bench, space), &space->options);
}

void listing_begin(Listing *listing, const Space *space, Workbench *bench, AttemptLimits limits) {
    listing->limits = limits;
    listing->room = LISTING_FIRST_ROOM;
    VECTOR_RESIZE(bench->context, &listing->previous, space->words);
    VECTOR_RESIZE(bench->context, &listing->latest, space->words);
    start_listing_pass(listing, space, bench);
}

static void list_model(Listing *listing, const Space *space, Workbench *bench) {
    uint32_t *previous = listing->previous.data;
    const uint32_t *latest = listing->latest.data;
    snapshot_take(space, bench->solver, listing->latest.data);
    bench->retired.work += space->words;
    if (listing->count++ % LISTING_RUN == 0) {
        memset(previous, 0, space->words * sizeof *previous);
    }
    for (uint32_t i = 0; i < space->words; i++) {
        if (latest[i] != previous[i]) {
            previous[i] = latest[i];
            listing->size += 2;
            if (listing->size <= listing->room) {
                VECTOR_APPEND(bench->context, &listing->changes, ((uint32_t[]){i, latest[i]}), 2);
            }
        }
    }
    if (++listing->size <= listing->room) {
        VECTOR_PUSH(bench->context, &listing->starts, listing->changes.size);
    }
}

/* The true member, or else that the first one is false. */
static Lit site_outcome(const Sites *sites, uint32_t site, const uint32_t *snapshot) {
    const WordRange members = grouping_get(&sites->members, site);
    for (const Var *var = members.begin; var < members.end; var++) {
        if (snapshot_holds(snapshot, lit_of(*var, false))) {
            return lit_of(*var, false);
        }
    }
    return lit_of(*members.begin, true);
}

/* Several decisions in one site count as one. */
static void note_first_path(Listing *listing, const Space *space, const Workbench *bench) {
    const Engine *engine = &bench->solver->engine;
    uint8_t *is_noted = NEW_ARRAY(bench->context, uint8_t, space->sites.count);
    listing->first_work = workbench_work(bench);
    for (uint32_t level = engine->assumptions.size + 1; level <= engine_level(engine); level++) {
        const Lit lit = engine_decision(engine, level);
        const uint32_t site = space->sites.site_of.data[lit_var(lit)];
        if (site != NO_SITE && !is_noted[site]) {
            is_noted[site] = 1;
            VECTOR_PUSH(bench->context, &listing->first_path,
                        site_outcome(&space->sites, site, listing->latest.data));
        } else if (site == NO_SITE && !space->options.project && !lit_is_negated(lit)) {
            VECTOR_PUSH(bench->context, &listing->first_path, lit);
        }
    }
    memory_free(bench->context, is_noted);
}

/* Each decision that has yet to be flipped promises about as much again as lies beneath it (after
 * Knuth, "Estimating the efficiency of backtrack programs", 1975). */
static bool listing_looks_endless(Listing *listing, const Space *space, uint64_t work,
                                  uint64_t limit) {
    LitVector *path = &listing->first_path;
    uint64_t forecast = work - listing->first_work + (uint64_t)listing->count * space->words;
    if (forecast < LISTING_TRIAL_WORK) {
        return false;
    }
    for (uint32_t i = 0; i < path->size && forecast / 2 <= limit; i++) {
        if (snapshot_holds(listing->latest.data, path->data[i])) {
            const uint32_t site = space->sites.site_of.data[lit_var(path->data[i])];
            forecast *= site != NO_SITE && site_size(&space->sites, site) >= WIDE_SITE ? 3 : 2;
        } else {
            path->size = i;
        }
    }
    return forecast / 2 > limit;
}

static uint64_t listing_work_limit(const Listing *listing) {
    if (listing->room > LISTING_FIRST_ROOM) {
        return UINT64_MAX; /* the first pass has shown that this one ends */
    }
    return listing->count == 0
               ? listing->limits.first_model_work
               : listing->limits.work + (listing->limits.solves + 1) * listing->first_work;
}

static AttemptResult end_listing_pass(Listing *listing, const Space *space, Workbench *bench) {
    if (listing->size <= listing->room) {
        return ATTEMPT_DONE;
    }
    listing->room = listing->size;
    VECTOR_RESERVE(bench->context, &listing->starts, (size_t)listing->count + 1);
    VECTOR_RESERVE(bench->context, &listing->changes, (size_t)(listing->size - listing->count));
    start_listing_pass(listing, space, bench);
    return ATTEMPT_PAUSED;
}

AttemptResult listing_step(Listing *listing, const Space *space, Workbench *bench,
                           uint64_t budget) {
    const uint64_t limit = listing_work_limit(listing);
    const SolveResult result = workbench_search(bench, budget, limit);
    if (result == SOLVE_EXHAUSTED) {
        return end_listing_pass(listing, space, bench);
    }
    const uint64_t work = workbench_work(bench);
    if (result == SOLVE_PAUSED) {
        return work < limit ? ATTEMPT_PAUSED : ATTEMPT_FAILED;
    }
    list_model(listing, space, bench);
    if (listing->count == 1) {
        note_first_path(listing, space, bench);
    }
    const bool hopeless = listing->size > listing->limits.words ||
                          (limit != UINT64_MAX && listing->count > 1 &&
                           listing_looks_endless(listing, space, work, limit));
    return hopeless ? ATTEMPT_FAILED : ATTEMPT_PAUSED;
}

void listing_get(const Listing *listing, const Space *space, uint32_t index, uint32_t *snapshot) {
    const uint32_t *changes = listing->changes.data;
    const uint32_t end = listing->starts.data[index + 1];
    memset(snapshot, 0, space->words * sizeof *snapshot);
    for (uint32_t i = listing->starts.data[index - index % LISTING_RUN]; i < end; i += 2) {
        snapshot[changes[i]] = changes[i + 1];
    }
}

void listing_free(Context *context, Listing *listing) {
    VECTOR_FREE(context, &listing->starts);
    VECTOR_FREE(context, &listing->changes);
    VECTOR_FREE(context, &listing->first_path);
    VECTOR_FREE(context, &listing->previous);
    VECTOR_FREE(context, &listing->latest);
    listing->count = 0;
}
