/* The sweep is a recursion over regions, kept on a stack so that it can pause after any site. */
#include "api/sample/walk.h"

enum {
    /* Moves on the whole can switch between kinds of answer set that no small move links. */
    MOST_SITES_MOVED_WHOLE = 256,
    WHOLE_MOVES = 16,
    /* A larger part is seldom grown without a dead end. */
    MOST_SITES_MOVED_IN_PART = 12,
    MOST_SWEEPS = 16,
    SITES_KEPT_AT_ONCE = 64
};

typedef enum WalkPhase {
    WALK_PROPOSE,     /* growing the region anew */
    WALK_RETRACE,     /* growing it as it is, to learn that weight */
    WALK_KEEP_SECOND, /* assigning the second half as it is, to work on the first */
    WALK_KEEP_FIRST,
    WALK_LEAVE
} WalkPhase;

struct WalkRegion {
    uint32_t begin, end; /* in Walk.order */
    uint32_t level;      /* at which all other sites are assigned */
    WalkPhase phase;
    uint32_t next;     /* the site that the phase has come to */
    uint32_t tries;    /* moves left */
    Amount old_weight; /* zero until it is needed */
};

static uint64_t walk_work(const Walk *walk) {
    return walk->engine->statistics.work - walk->first_work;
}

static void swap_walk_sites(Walk *walk, uint32_t one, uint32_t other) {
    uint32_t *order = walk->order.data;
    const uint32_t site = order[one];
    order[one] = order[other];
    order[other] = site;
    walk->places.data[order[one]] = one;
    walk->places.data[site] = other;
}

/* Orders the sites as a blot spreads from a random one, so that the first half hangs together. */
static void arrange_region(Walk *walk, uint32_t begin, uint32_t end) {
    uint32_t frontier_end = begin;
    for (uint32_t next = begin; next < end; next++) {
        const uint32_t choice_end = frontier_end > next ? frontier_end : end;
        swap_walk_sites(walk, next, next + random_below(walk->random, choice_end - next));
        frontier_end += frontier_end == next ? 1 : 0;
        const WordRange near = grouping_get(&walk->space->sites.neighbours, walk->order.data[next]);
        for (const uint32_t *site = near.begin; site < near.end; site++) {
            const uint32_t place = walk->places.data[*site];
            if (place >= frontier_end && place < end) {
                swap_walk_sites(walk, frontier_end++, place);
            }
        }
        walk->engine->statistics.work += 2 + (uint32_t)(near.end - near.begin) / 4;
    }
}

static uint32_t region_middle(const WalkRegion *region) {
    return region->begin + (region->end - region->begin) / 2;
}

static void start_walk_phase(Walk *walk, WalkRegion *region, WalkPhase phase) {
    engine_backtrack(walk->engine, region->level);
    engine_open_level(walk->engine);
    region->phase = phase;
    region->next = phase == WALK_KEEP_SECOND ? region_middle(region) : region->begin;
    walk->weight = amount_of(1);
}

static void start_next_move(Walk *walk, WalkRegion *region) {
    if (walk->regions.size == 1) {
        walk->sweep_work = walk->engine->statistics.work;
    }
    if (region->tries > 0) {
        region->tries--;
        start_walk_phase(walk, region, WALK_PROPOSE);
    } else if (region->end - region->begin > 1) {
        if (walk->regions.size == 1) {
            arrange_region(walk, region->begin, region->end);
        }
        start_walk_phase(walk, region, WALK_KEEP_SECOND);
    } else {
        region->phase = WALK_LEAVE;
    }
}

static void enter_region(Walk *walk, uint32_t begin, uint32_t end) {
    if (walk_is_all_assigned(walk) || begin == end) {
        return;
    }
    WalkRegion region = {.begin = begin, .end = end, .level = engine_level(walk->engine)};
    if (walk->regions.size == 0 && walk->sweeps_done == 0 && end <= MOST_SITES_MOVED_WHOLE) {
        region.tries = WHOLE_MOVES;
    } else if (end - begin <= MOST_SITES_MOVED_IN_PART) {
        region.tries = 1;
    }
    if (walk->regions.size > 0) {
        arrange_region(walk, begin, end);
    }
    VECTOR_PUSH(walk->engine->context, &walk->regions, region);
    start_next_move(walk, &VECTOR_LAST(&walk->regions));
}

/* Returns whether it differs from where the walk is. */
static bool keep_proposal(Walk *walk, const WalkRegion *region) {
    Engine *engine = walk->engine;
    const uint32_t first = engine->levels.data[region->level].trail;
    walk->proposal.size = 0;
    walk->proposed_weight = walk->weight;
    for (uint32_t i = first; i < engine->trail.size; i++) {
        if (!snapshot_holds(walk->snapshot, engine->trail.data[i])) {
            VECTOR_PUSH(engine->context, &walk->proposal, engine->trail.data[i]);
        }
    }
    engine->statistics.work += (engine->trail.size - first) / 4;
    return walk->proposal.size > 0;
}

static void judge_proposal(Walk *walk, WalkRegion *region) {
    if (random_chance(walk->random, amount_share(walk->proposed_weight, region->old_weight))) {
        region->old_weight = walk->proposed_weight;
        for (uint32_t i = 0; i < walk->proposal.size; i++) {
            snapshot_set(walk->snapshot, walk->proposal.data[i]);
        }
    }
}

static void end_growth(Walk *walk, WalkRegion *region) {
    if (region->phase == WALK_RETRACE) {
        region->old_weight = walk->weight;
        judge_proposal(walk, region);
    } else if (keep_proposal(walk, region)) {
        if (amount_is_zero(region->old_weight)) {
            start_walk_phase(walk, region, WALK_RETRACE);
            return;
        }
        judge_proposal(walk, region);
    }
    start_next_move(walk, region);
}

static void grow_next_site(Walk *walk, WalkRegion *region) {
    const bool retrace = region->phase == WALK_RETRACE;
    const bool at_end = region->next == region->end;
    const bool alive = at_end ? walk_grow_remainder(walk, retrace)
                              : walk_grow_site(walk, walk->order.data[region->next++], retrace);
    if (walk->regions.size == 1 && walk_work(walk) > walk->allowance / 2) {
        region->tries = 0;
        start_next_move(walk, region);
    } else if (!alive) {
        region->tries /= 2; /* where one try dies, most do */
        start_next_move(walk, region);
    } else if (at_end) {
        end_growth(walk, region);
    }
}

static void keep_site(Walk *walk, uint32_t site) {
    const WordRange members = grouping_get(&walk->space->sites.members, site);
    for (const Var *var = members.begin; var < members.end; var++) {
        const Lit lit = snapshot_lit(walk->snapshot, *var);
        if (engine_is_open(walk->engine, lit)) {
            engine_assign(walk->engine, lit, REASON_NONE, 0);
        }
    }
    walk->engine->statistics.work += 1 + (uint32_t)(members.end - members.begin) / 4;
}

static void keep_next_sites(Walk *walk, WalkRegion *region) {
    const bool second = region->phase == WALK_KEEP_SECOND;
    const uint32_t middle = region_middle(region);
    const uint32_t end = second ? region->end : middle;
    if (!second && region->next == region->begin) {
        start_walk_phase(walk, region, WALK_KEEP_FIRST);
    }
    for (uint32_t i = 0; i < SITES_KEPT_AT_ONCE && region->next < end; i++) {
        keep_site(walk, walk->order.data[region->next++]);
    }
    probe_settle(walk->engine); /* part of an answer set cannot conflict */
    if (region->next == end) {
        region->phase = second ? WALK_KEEP_FIRST : WALK_LEAVE;
        region->next = region->begin;
        enter_region(walk, second ? region->begin : middle, second ? middle : region->end);
    }
}

/* The first sweep shows how many can be afforded. To stop by the work done instead would favour
 * the answer sets at which moves are costly. */
static void end_sweep(Walk *walk) {
    if (walk->sweeps_done++ == 0) {
        const uint64_t work = walk->engine->statistics.work - walk->sweep_work;
        const uint64_t spent = walk->sweep_work - walk->first_work;
        const uint64_t affordable = (walk->allowance - spent) / 2 / (work + 1);
        walk->sweeps_planned = affordable < MOST_SWEEPS ? (uint32_t)affordable : MOST_SWEEPS;
    }
    if (walk->sweeps_done < walk->sweeps_planned) {
        enter_region(walk, 0, walk->order.size);
    }
}

static void take_walk_step(Walk *walk) {
    WalkRegion *region = &VECTOR_LAST(&walk->regions);
    if (region->phase == WALK_PROPOSE || region->phase == WALK_RETRACE) {
        grow_next_site(walk, region);
    } else if (region->phase != WALK_LEAVE) {
        keep_next_sites(walk, region);
    } else {
        engine_backtrack(walk->engine, region->level);
        if (--walk->regions.size == 0) {
            end_sweep(walk);
        }
    }
}

void walk_begin(Walk *walk, const Space *space, Solver *solver, Random *random, uint32_t *snapshot,
                uint64_t allowance) {
    Engine *engine = &solver->engine;
    walk->space = space;
    walk->engine = engine;
    walk->random = random;
    walk->snapshot = snapshot;
    walk->first_work = engine->statistics.work;
    walk->allowance = allowance;
    walk->sweeps_done = walk->regions.size = 0;
    VECTOR_RESIZE(engine->context, &walk->order, space->sites.count);
    VECTOR_RESIZE(engine->context, &walk->places, space->sites.count);
    /* Moves on the whole go in the program's order, in which a choice precedes those it allows. */
    uint32_t place = 0;
    for (Var var = 1; var < space->variable_count; var++) {
        const uint32_t site = space->sites.site_of.data[var];
        if (site != NO_SITE && *grouping_get(&space->sites.members, site).begin == var) {
            walk->places.data[site] = place;
            walk->order.data[place++] = site;
        }
    }
    /* With head cycles, propagation cannot tell an answer set from a model that is not minimal. */
    if (engine->loops.head_cycle_atom_count == 0 &&
        engine_variable_count(engine) == space->variable_count && probe_assumptions(solver)) {
        enter_region(walk, 0, space->sites.count);
    }
}

bool walk_step(Walk *walk, uint64_t budget) {
    const uint64_t limit = engine_limit_after(walk->engine, budget);
    while (walk->regions.size > 0 && walk_work(walk) < walk->allowance) {
        take_walk_step(walk);
        if (walk->engine->statistics.work >= limit) {
            return false;
        }
    }
    return true;
}

void walk_free(Context *context, Walk *walk) {
    VECTOR_FREE(context, &walk->order);
    VECTOR_FREE(context, &walk->places);
    VECTOR_FREE(context, &walk->regions);
    VECTOR_FREE(context, &walk->proposal);
}
