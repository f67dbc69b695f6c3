/* The nearer to uniform the search ends, the less the walk has to mend. But the fairest ways to
 * search are poor ones, so each is dropped for the next as soon as it stops getting further. */
#include "api/sample/rover.h"

enum {
    LEAST_WALK_WORK = 1 << 19,
    WALK_WORK_PER_WORD = 2,
    LEAST_CHECK_WORK = 1 << 12,
    OPENING_PATIENCE = 2,
    LARGEST_RETRIED_PROGRAM = 1 << 17,
    UNCLAIMED_ONE_IN = 32,
    LEAST_OPTIMUM_PATIENCE = 1 << 22
};

static const Opening opening_turns[] = {OPENING_SHUFFLED, OPENING_OUTLINED, OPENING_OUTLINED,
                                        OPENING_OUTLINED, OPENING_OUTLINED, OPENING_OUTLINED,
                                        OPENING_PLAIN};

uint64_t rover_allowance(const Space *space) {
    return LEAST_WALK_WORK + WALK_WORK_PER_WORD * space_size(space);
}

static void shuffle_words(Random *random, uint32_t *words, uint32_t count) {
    for (uint32_t i = 1; i < count; i++) {
        const uint32_t other = random_below(random, i + 1);
        const uint32_t word = words[i];
        words[i] = words[other];
        words[other] = word;
    }
}

/* The first member that is still open when its turn comes is the one that holds. */
static void hint_site(Rover *rover, const Sites *sites, uint32_t site, LitVector *hints) {
    const WordRange members = grouping_get(&sites->members, site);
    const uint32_t size = site_size(sites, site);
    const bool none = !sites->needs_one.data[site] && random_below(&rover->random, size + 1) == 0;
    for (const Var *var = members.begin; var < members.end; var++) {
        VECTOR_PUSH(rover->bench.context, hints, lit_of(*var, none));
    }
    shuffle_words(&rover->random, hints->data + hints->size - size, size);
}

static void hint_sites(Rover *rover, const Sites *sites, uint32_t largest) {
    U32Vector *order = &rover->order;
    VECTOR_RESIZE(rover->bench.context, order, sites->count);
    for (uint32_t site = 0; site < sites->count; site++) {
        order->data[site] = site;
    }
    shuffle_words(&rover->random, order->data, order->size);
    for (uint32_t i = 0; i < order->size; i++) {
        if (site_size(sites, order->data[i]) <= largest) {
            hint_site(rover, sites, order->data[i], &rover->bench.solver->engine.decider.hints);
        }
    }
}

/* Random links seldom connect much. So the lone choices come first, then the claim that most of
 * what can be reached is, and the solver has to pick links that bear it out. */
static void hint_outline(Rover *rover, const Sites *sites) {
    Engine *engine = &rover->bench.solver->engine;
    LitVector *hints = &engine->decider.hints;
    hint_sites(rover, sites, 1);
    for (uint32_t i = 0; i < engine->loops.atoms.size; i++) {
        const Lit lit = engine->loops.atoms.data[i].lit;
        if (lit_var(lit) != 0 && sites->site_of.data[lit_var(lit)] == NO_SITE &&
            random_below(&rover->random, UNCLAIMED_ONE_IN) != 0) {
            VECTOR_PUSH(engine->context, hints, lit);
        }
    }
    engine->decider.style.justify = JUSTIFY_FIRST;
}

static bool turn_is_wanted(const Rover *rover, const Space *space) {
    const Opening opening = opening_turns[rover->turn];
    const bool is_retry = rover->turn > 0 && opening == opening_turns[rover->turn - 1];
    if (is_retry && space_size(space) > LARGEST_RETRIED_PROGRAM) {
        return false;
    }
    if (opening == OPENING_OUTLINED && space->original->engine.loops.atoms.size == 0) {
        return false;
    }
    return opening == OPENING_PLAIN || !rover->plan.skips[opening];
}

static uint64_t work_between_checks(const Rover *rover, const Space *space) {
    if (rover->opening != OPENING_PLAIN) {
        return LEAST_CHECK_WORK + space_size(space) / 4;
    }
    /* An optimum can be far harder to find again than it was to reach step by step. */
    const bool has_fallback = space->optimum.size > 0 && !rover->spacing;
    return has_fallback ? LEAST_OPTIMUM_PATIENCE + 2 * space->optimum_work : UINT64_MAX;
}

static void start_opening(Rover *rover, const Space *space) {
    while (!turn_is_wanted(rover, space)) {
        rover->turn++;
    }
    rover->opening = opening_turns[rover->turn++];
    rover->next_check = work_between_checks(rover, space);
    rover->longest_trail = 0;
    rover->patience = OPENING_PATIENCE;

    Solver *solver = workbench_reset(&rover->bench, space);
    solver->engine.dive.never_scatters = true; /* the openings do that better */
    SolveOptions options = space->options;
    options.seed = random_next(&rover->random);
    options.sign = SIGN_DEFAULT_RANDOM;
    options.project = false;
    if (rover->spacing) {
        spacing_constrain(rover->spacing, solver);
    }
    space_begin(space, solver, &options);
    if (rover->opening == OPENING_SHUFFLED) {
        hint_sites(rover, &space->sites, UINT32_MAX);
    } else if (rover->opening == OPENING_OUTLINED) {
        hint_outline(rover, &space->sites);
    }
}

void rover_begin(Rover *rover, const Space *space, RoverPlan plan, Random random,
                 const Spacing *spacing) {
    rover->phase = ROVER_SEARCHING;
    rover->plan = plan;
    rover->random = random;
    rover->spacing = spacing;
    rover->turn = 0;
    VECTOR_RESIZE(rover->bench.context, &rover->start, space->words);
    start_opening(rover, space);
}

static void leave_start(Rover *rover, const Space *space) {
    rover->snapshot.size = 0;
    VECTOR_APPEND(rover->bench.context, &rover->snapshot, rover->start.data, space->words);
    rover->phase = rover->plan.stays ? ROVER_IDLE : ROVER_WALKING;
    if (!rover->plan.stays) {
        walk_begin(&rover->walk, space, rover->bench.solver, &rover->random, rover->snapshot.data,
                   rover_allowance(space) + workbench_work(&rover->bench) / 2);
    }
}

static void check_opening(Rover *rover, const Space *space) {
    const uint32_t trail = rover->bench.solver->engine.trail.size;
    if (rover->opening == OPENING_PLAIN) {
        rover->start.size = 0;
        VECTOR_APPEND(rover->bench.context, &rover->start, space->optimum.data, space->words);
        rover->plan.stays = false;
        leave_start(rover, space);
    } else if (trail <= rover->longest_trail && --rover->patience == 0) {
        start_opening(rover, space);
    } else {
        if (trail > rover->longest_trail) {
            rover->longest_trail = trail;
            rover->patience++;
        }
        rover->next_check = workbench_work(&rover->bench) + work_between_checks(rover, space);
    }
}

SolveResult rover_step(Rover *rover, const Space *space, uint64_t budget) {
    if (rover->phase == ROVER_WALKING) {
        rover->phase = walk_step(&rover->walk, budget) ? ROVER_IDLE : ROVER_WALKING;
    } else {
        const SolveResult result = workbench_search(&rover->bench, budget, rover->next_check);
        if (result == SOLVE_EXHAUSTED) {
            return SOLVE_EXHAUSTED;
        }
        if (result == SOLVE_MODEL) {
            snapshot_take(space, rover->bench.solver, rover->start.data);
            leave_start(rover, space);
        } else if (workbench_work(&rover->bench) >= rover->next_check) {
            check_opening(rover, space);
        }
    }
    return rover->phase == ROVER_IDLE ? SOLVE_MODEL : SOLVE_PAUSED;
}

void rover_free(Rover *rover) {
    Context *context = rover->bench.context;
    solver_free(rover->bench.cramped ? NULL : rover->bench.solver);
    VECTOR_FREE(context, &rover->start);
    VECTOR_FREE(context, &rover->snapshot);
    VECTOR_FREE(context, &rover->order);
    walk_free(context, &rover->walk);
}
