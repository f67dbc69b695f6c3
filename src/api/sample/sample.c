/* From a request to its draws. First the optimum is found, if there are costs. Then candidates are
 * made, by the census where it has described the space and by a rover where it has not, and each
 * becomes a draw unless it is too close to an earlier one. */
#include "api/sample/sample.h"

#include "api/sample/census.h"
#include "api/sample/fleet.h"
#include "base/context.h"

#include <string.h>

/* After this many candidates in a row are too close, the solver is asked to keep the distance. */
enum { MOST_SOUGHT_MISSES = 4, LEAST_COUNTED_MISSES = 1024, COUNTED_MISSES_PER_DRAW = 16 };

/* A copy of the solver grows as it learns, and the census needs room too. */
enum { SOLVERS_TO_SPARE = 4 };

/* All that decides which answer sets there are to draw, as a row of numbers. */
typedef VECTOR(int64_t) SpaceKey;

struct Sampler {
    Context *context;
    Space space;
    SpaceKey key, new_key;
    VECTOR(int64_t) bound; /* the user's, and then the optimum */
    VECTOR(int64_t) costs;
    bool has_costs, optimizing, sites_are_known;
    SpaceCensus census;
    Rover rover; /* its workbench also serves to optimise and for the census */
    Fleet *fleet;
    Spacing spacing;

    uint64_t seed, wanted, drawn, candidates, misses;
    uint32_t threads;
    bool uniform, constrained, too_few, refuted;
    U32Vector unseen; /* with spacing: the listed answer sets that have not been candidates */
    bool unseen_is_filled;
    U32Vector candidate, draw;  /* snapshots */
    SolveStatistics statistics; /* without those of the rover and the fleet */
};

Sampler *sampler_create(Context *context, const GroundProgram *program) {
    Sampler *sampler = NEW(context, Sampler);
    Space *space = &sampler->space;
    sampler->context = sampler->rover.bench.context = context;
    space->program = program;
    const size_t before = context->heap.used;
    space_translate(context, space);
    const size_t spare = context->heap.limit - context->heap.used;
    if (context->heap.limit != 0 && spare / SOLVERS_TO_SPARE < context->heap.used - before) {
        sampler->rover.bench.cramped = space;
    }
    space->variable_count = engine_variable_count(&space->original->engine);
    space->words = (space->variable_count + 31) / 32;
    sampler->statistics = solver_statistics(space->original);
    VECTOR_RESIZE(context, &sampler->candidate, space->words);
    VECTOR_RESIZE(context, &sampler->draw, space->words);
    VECTOR_RESIZE(context, &sampler->costs, space->original->translation.priorities.size);
    return sampler;
}

static void dismiss_fleet(Sampler *sampler) {
    fleet_add_statistics(sampler->fleet, &sampler->statistics);
    fleet_free(sampler->fleet);
    sampler->fleet = NULL;
}

void sampler_free(Sampler *sampler) {
    Context *context = sampler->context;
    dismiss_fleet(sampler);
    rover_free(&sampler->rover);
    census_clear(context, &sampler->census);
    spacing_free(context, &sampler->spacing);
    sites_free(context, &sampler->space.sites);
    solver_free(sampler->space.original);
    VECTOR_FREE(context, &sampler->space.externals);
    VECTOR_FREE(context, &sampler->space.assumptions);
    VECTOR_FREE(context, &sampler->space.optimum);
    VECTOR_FREE(context, &sampler->key);
    VECTOR_FREE(context, &sampler->new_key);
    VECTOR_FREE(context, &sampler->bound);
    VECTOR_FREE(context, &sampler->costs);
    VECTOR_FREE(context, &sampler->unseen);
    VECTOR_FREE(context, &sampler->candidate);
    VECTOR_FREE(context, &sampler->draw);
    memory_free(context, sampler);
}

/* Returns whether the request is for the same space as the last one. */
static bool update_space_key(Sampler *sampler, const SampleRequest *request) {
    Context *context = sampler->context;
    const SolveOptions *options = &request->options;
    const int64_t head[] = {options->project,     options->domain_heuristic,
                            options->opt_mode,    options->opt_strategy,
                            options->bound_count, request->assumption_count};
    SpaceKey key = sampler->new_key;
    key.size = 0;
    VECTOR_APPEND(context, &key, head, sizeof head / sizeof *head);
    VECTOR_APPEND(context, &key, options->bound, options->bound_count);
    for (uint32_t i = 0; i < request->assumption_count; i++) {
        VECTOR_PUSH(context, &key, request->assumptions[i]);
    }
    for (uint32_t i = 0; i < request->external_count; i++) {
        VECTOR_PUSH(context, &key, request->externals[i].atom);
        VECTOR_PUSH(context, &key, request->externals[i].value);
    }
    const bool same = key.size == sampler->key.size &&
                      memcmp(key.data, sampler->key.data, key.size * sizeof *key.data) == 0;
    sampler->new_key = sampler->key;
    sampler->key = key;
    return same;
}

static void set_up_space(Sampler *sampler, const SampleRequest *request) {
    Context *context = sampler->context;
    Space *space = &sampler->space;
    const SolveOptions *asked = &request->options;
    census_clear(context, &sampler->census);
    if (!sampler->sites_are_known || asked->project != space->options.project) {
        sites_free(context, &space->sites);
        space->sites = sites_find(context, space->original, asked->project);
        sampler->sites_are_known = true;
    }
    space->externals.size = 0;
    VECTOR_APPEND(context, &space->externals, request->externals, request->external_count);
    space_apply_externals(space);
    space->assumptions.size = space->optimum.size = sampler->bound.size = 0;
    space->optimum_work = 0;
    VECTOR_APPEND(context, &space->assumptions, request->assumptions, request->assumption_count);
    sampler->has_costs = sampler->costs.size > 0 && asked->opt_mode != OPT_MODE_IGNORE;
    VECTOR_APPEND(context, &sampler->bound, asked->bound,
                  sampler->has_costs ? asked->bound_count : 0);
    space->options =
        (SolveOptions){.domain_heuristic = asked->domain_heuristic,
                       .project = asked->project,
                       .opt_mode = sampler->bound.size > 0 ? OPT_MODE_ENUMERATE : OPT_MODE_IGNORE,
                       .opt_strategy = asked->opt_strategy,
                       .bound = sampler->bound.data,
                       .bound_count = sampler->bound.size};
    sampler->refuted = false;
    sampler->optimizing = sampler->has_costs && asked->opt_mode != OPT_MODE_ENUMERATE;
    if (sampler->optimizing) {
        SolveOptions options = space->options;
        options.opt_mode = OPT_MODE_OPTIMIZE;
        options.project = false;
        space_begin(space, workbench_reset(&sampler->rover.bench, space), &options);
    }
}

void sampler_begin(Sampler *sampler, const SampleRequest *request) {
    dismiss_fleet(sampler);
    if (!update_space_key(sampler, request)) {
        set_up_space(sampler, request);
    }
    const uint32_t least_distance = request->distinct ? 1 : 0;
    spacing_begin(sampler->context, &sampler->spacing, &sampler->space,
                  request->min_distance > 0 ? request->min_distance : least_distance);
    sampler->seed = request->options.seed;
    sampler->threads = request->options.threads;
    sampler->wanted = request->draws;
    sampler->drawn = sampler->candidates = sampler->misses = 0;
    sampler->uniform = sampler->constrained = sampler->too_few = sampler->unseen_is_filled = false;
    sampler->rover.phase = ROVER_IDLE;
    sampler->census.under_way = false;
}

static void optimize_for_sampling(Sampler *sampler, uint64_t budget) {
    Space *space = &sampler->space;
    Solver *solver = sampler->rover.bench.solver;
    const SolveResult result = solver_step(solver, budget);
    if (result == SOLVE_MODEL) {
        VECTOR_RESIZE(sampler->context, &space->optimum, space->words);
        snapshot_take(space, solver, space->optimum.data);
        sampler->bound.size = 0;
        VECTOR_APPEND(sampler->context, &sampler->bound, solver_costs(solver), sampler->costs.size);
    } else if (result == SOLVE_EXHAUSTED) {
        sampler->optimizing = false;
        sampler->refuted = space->optimum.size == 0;
        space->optimum_work = workbench_work(&sampler->rover.bench);
        space->options.opt_mode = OPT_MODE_ENUMERATE;
        space->options.bound = sampler->bound.data;
        space->options.bound_count = sampler->bound.size;
    }
}

/* A candidate that is too close stays so, and need not be offered twice. */
static SolveResult take_listed_candidate(Sampler *sampler, Random *random) {
    const Listing *listing = &sampler->census.listing;
    U32Vector *unseen = &sampler->unseen;
    const bool spaced = sampler->spacing.distance > 0;
    if (spaced && !sampler->unseen_is_filled) {
        VECTOR_RESIZE(sampler->context, unseen, listing->count);
        for (uint32_t i = 0; i < listing->count; i++) {
            unseen->data[i] = i;
        }
        sampler->unseen_is_filled = true;
    }
    const uint32_t count = spaced ? unseen->size : listing->count;
    if (count == 0) {
        return SOLVE_EXHAUSTED;
    }
    const uint32_t pick = random_below(random, count);
    listing_get(listing, &sampler->space, spaced ? unseen->data[pick] : pick,
                sampler->candidate.data);
    if (spaced) {
        const uint32_t last = VECTOR_POP(unseen);
        unseen->data[pick] = last;
    }
    return SOLVE_MODEL;
}

/* The first draw is made alone: it may show that there is no answer set. */
static bool wants_fleet(const Sampler *sampler) {
    return sampler->threads > 1 && sampler->drawn > 0 && !sampler->constrained &&
           !sampler->rover.bench.cramped;
}

/* The fleet works only as far as the census has nothing more to say. */
static FleetOrders fleet_orders(const Sampler *sampler) {
    const uint64_t last = sampler->spacing.distance > 0 ? UINT64_MAX : sampler->wanted;
    const uint64_t change = census_next_round(sampler->candidates);
    return (FleetOrders){.space = &sampler->space,
                         .plan = census_plan(&sampler->census, sampler->candidates),
                         .seed = sampler->seed,
                         .first = sampler->candidates,
                         .end = change < last ? change : last};
}

static SolveResult seek_candidate(Sampler *sampler, Random random, uint64_t budget) {
    const Space *space = &sampler->space;
    Rover *rover = &sampler->rover;
    const uint32_t *snapshot = NULL;
    SolveResult result = SOLVE_PAUSED;
    if (wants_fleet(sampler)) {
        if (!sampler->fleet) {
            sampler->fleet =
                fleet_create(sampler->context, sampler->threads, fleet_orders(sampler));
        }
        snapshot = fleet_step(sampler->fleet, budget);
    } else {
        if (rover->phase == ROVER_IDLE) {
            rover_begin(rover, space, census_plan(&sampler->census, sampler->candidates), random,
                        sampler->constrained ? &sampler->spacing : NULL);
        }
        result = rover_step(rover, space, budget);
        snapshot = result == SOLVE_MODEL ? rover->snapshot.data : NULL;
    }
    if (snapshot) {
        memcpy(sampler->candidate.data, snapshot, space->words * sizeof *snapshot);
    }
    return snapshot ? SOLVE_MODEL : result;
}

static CensusKind candidate_source(const Sampler *sampler) {
    const CensusKind kind = census_kind(&sampler->census, sampler->candidates);
    return sampler->constrained && kind == CENSUS_COUNTED ? CENSUS_NONE : kind;
}

static SolveResult make_candidate(Sampler *sampler, CensusKind source, uint64_t budget) {
    Random random = random_stream(sampler->seed, sampler->candidates);
    if (source == CENSUS_NONE) {
        return seek_candidate(sampler, random, budget);
    }
    sampler->statistics.work += 8 + 4 * (uint64_t)sampler->space.words;
    if (source == CENSUS_LISTED) {
        return take_listed_candidate(sampler, &random);
    }
    counter_draw(&sampler->census.counter, &sampler->space, &random, sampler->candidate.data);
    return SOLVE_MODEL;
}

static void add_up_draw_costs(Sampler *sampler) {
    const GroundProgram *program = sampler->space.program;
    const int32_t *priorities = solver_priorities(sampler->space.original);
    memset(sampler->costs.data, 0, sampler->costs.size * sizeof *sampler->costs.data);
    for (uint32_t i = 0; i < program->costs.size; i++) {
        const Cost cost = program->costs.data[i];
        uint32_t rank = 0;
        while (priorities[rank] != cost.priority) {
            rank++;
        }
        sampler->costs.data[rank] += sampler_holds(sampler, cost.literal) ? cost.weight : 0;
    }
}

static SolveResult judge_candidate(Sampler *sampler, CensusKind source) {
    if (sampler->fleet && census_next_round(sampler->candidates) == sampler->candidates + 1) {
        dismiss_fleet(sampler);
    }
    sampler->candidates++;
    if (!spacing_admit(sampler->context, &sampler->spacing, sampler->candidate.data,
                       &sampler->statistics.work)) {
        const uint64_t patience =
            source == CENSUS_NONE ? MOST_SOUGHT_MISSES
                                  : LEAST_COUNTED_MISSES + COUNTED_MISSES_PER_DRAW * sampler->drawn;
        sampler->constrained |= ++sampler->misses > patience;
        return SOLVE_PAUSED;
    }
    const U32Vector draw = sampler->candidate;
    sampler->candidate = sampler->draw;
    sampler->draw = draw;
    sampler->uniform = source != CENSUS_NONE && (sampler->uniform || sampler->drawn == 0);
    sampler->misses = 0;
    sampler->drawn++;
    sampler->statistics.models++;
    if (sampler->has_costs) {
        add_up_draw_costs(sampler);
    }
    return SOLVE_MODEL;
}

static SolveResult take_sampling_turn(Sampler *sampler, uint64_t budget) {
    if (sampler->refuted || sampler->too_few || sampler->drawn == sampler->wanted) {
        return SOLVE_EXHAUSTED;
    }
    if (sampler->optimizing) {
        optimize_for_sampling(sampler, budget);
        return SOLVE_PAUSED;
    }
    if (census_is_due(&sampler->census, sampler->candidates)) {
        census_step(&sampler->census, &sampler->space, &sampler->rover, budget);
        return SOLVE_PAUSED;
    }
    const CensusKind source = candidate_source(sampler);
    const SolveResult result = make_candidate(sampler, source, budget);
    if (result == SOLVE_EXHAUSTED) {
        sampler->too_few = sampler->drawn > 0;
        sampler->refuted = sampler->drawn == 0;
    }
    return result == SOLVE_MODEL ? judge_candidate(sampler, source) : result;
}

SolveResult sampler_step(Sampler *sampler, uint64_t budget) {
    const uint64_t start = sampler_statistics(sampler).work;
    uint64_t spent = 0;
    SolveResult result = SOLVE_PAUSED;
    do {
        result = take_sampling_turn(sampler, budget > spent ? budget - spent : 1);
        spent = result == SOLVE_PAUSED ? sampler_statistics(sampler).work - start : 0;
    } while (result == SOLVE_PAUSED && spent < budget);
    return result;
}

bool sampler_holds(const Sampler *sampler, Literal literal) {
    return snapshot_holds(sampler->draw.data,
                          translation_lit(&sampler->space.original->translation, literal));
}

uint32_t sampler_shown(const Sampler *sampler, uint32_t *indexes) {
    const LitVector *conditions = &sampler->space.original->shown_lits;
    uint32_t count = 0;
    for (uint32_t i = 0; i < conditions->size; i++) {
        indexes[count] = i;
        count += snapshot_holds(sampler->draw.data, conditions->data[i]) ? 1 : 0;
    }
    return count;
}

const Literal *sampler_core(const Sampler *sampler, uint32_t *count) {
    *count = 0;
    return sampler->refuted ? solver_core(sampler->rover.bench.solver, count) : NULL;
}

SolveStatistics sampler_statistics(const Sampler *sampler) {
    SolveStatistics total = sampler->statistics;
    workbench_add_statistics(&sampler->rover.bench, &total);
    fleet_add_statistics(sampler->fleet, &total);
    return total;
}

SampleReport sampler_report(const Sampler *sampler) {
    return (SampleReport){.uniform = sampler->uniform,
                          .too_few = sampler->too_few,
                          .optimal = sampler->space.optimum.size > 0,
                          .cost_count = sampler->has_costs ? sampler->costs.size : 0,
                          .costs = sampler->costs.data,
                          .priorities = solver_priorities(sampler->space.original)};
}
