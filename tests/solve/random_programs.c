/* Seeded random programs, in every mode, against the definition. Each program is solved several
 * times by one solver, so that anything wrongly kept from one solve shows in the next. */
#include "fixture.h"

#include <criterion/criterion.h>

#ifndef PROGRAMS_PER_TEST
#define PROGRAMS_PER_TEST 1500
#endif
enum { SOLVES_PER_PROGRAM = 4, MOST_ASSUMPTIONS = 3 };

typedef struct Trial {
    Fixture fixture;
    uint32_t seed;
    Solver *solver;
    AtomSet all[SET_COUNT], expected[SET_COUNT]; /* the latter under the assumptions */
    uint32_t all_count, expected_count;
    Literal assumptions[MOST_ASSUMPTIONS];
    uint32_t assumption_count;
    SolveOptions options;
} Trial;

/* Criterion's own assertions are slow when they pass. */
#define REQUIRE(trial, condition)                                                                  \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            cr_assert_fail("seed %u: %s", (trial)->seed, #condition);                              \
        }                                                                                          \
    } while (0)

static bool satisfies_all(AtomSet set, const Literal *literals, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (!set_satisfies(set, literals[i])) {
            return false;
        }
    }
    return true;
}

static void choose_solve(Trial *trial) {
    trial->options = fixture_random_options(&trial->fixture);
    trial->assumption_count = fixture_below(&trial->fixture, 2 * MOST_ASSUMPTIONS + 1);
    trial->assumption_count *= trial->assumption_count <= MOST_ASSUMPTIONS ? 1 : 0;
    for (uint32_t i = 0; i < trial->assumption_count; i++) {
        trial->assumptions[i] = fixture_literal(&trial->fixture);
    }
    trial->expected_count = 0;
    for (uint32_t i = 0; i < trial->all_count; i++) {
        if (satisfies_all(trial->all[i], trial->assumptions, trial->assumption_count)) {
            trial->expected[trial->expected_count++] = trial->all[i];
        }
    }
}

static void run_trials(uint32_t first_seed, bool with_costs, void (*check)(Trial *)) {
    static Trial trial;
    uint32_t answer_sets = 0;
    for (trial.seed = first_seed; trial.seed < first_seed + PROGRAMS_PER_TEST; trial.seed++) {
        fixture_init_random(&trial.fixture, trial.seed);
        if (with_costs) {
            fixture_add_random_costs(&trial.fixture);
        }
        const GroundProgram *program = &trial.fixture.program;
        trial.all_count = 0;
        for (AtomSet set = 2; set < 2U << (uint32_t)program->last_atom; set += 4) {
            if (is_answer_set(program, set)) {
                trial.all[trial.all_count++] = set;
            }
        }
        answer_sets += trial.all_count;
        const size_t memory_before = trial.fixture.context.heap.used;
        trial.solver = solver_create(&trial.fixture.context, program, NULL);
        for (uint32_t solve = 0; solve < SOLVES_PER_PROGRAM; solve++) {
            choose_solve(&trial);
            check(&trial);
        }
        solver_free(trial.solver);
        REQUIRE(&trial, trial.fixture.context.heap.used == memory_before);
        fixture_free(&trial.fixture);
    }
    cr_assert_gt(answer_sets, PROGRAMS_PER_TEST, "too few of the programs have answer sets");
}

static void begin(Trial *trial) {
    solver_begin(trial->solver, &trial->options, trial->assumptions, trial->assumption_count);
}

static bool next_model(Trial *trial, AtomSet *model) {
    const bool was_last = solver_is_last_model(trial->solver);
    if (solver_step(trial->solver, SOLVE_UNLIMITED) != SOLVE_MODEL) {
        return false;
    }
    REQUIRE(trial, !was_last);
    *model = current_model(&trial->fixture.program, trial->solver);
    return true;
}

static bool is_expected(const Trial *trial, AtomSet model) {
    for (uint32_t i = 0; i < trial->expected_count; i++) {
        if (trial->expected[i] == model) {
            return true;
        }
    }
    return false;
}

/* The rest of the solve, which has just given `model` if `more`, lists what is expected. */
static void check_listing(Trial *trial, bool more, AtomSet model) {
    const GroundProgram *program = &trial->fixture.program;
    AtomSet mask = trial->options.project ? 0 : UINT32_MAX;
    for (uint32_t i = 0; i < program->projected.size; i++) {
        mask |= 1U << (uint32_t)program->projected.data[i];
    }
    bool seen[SET_COUNT] = {false};
    for (; more; more = next_model(trial, &model)) {
        REQUIRE(trial, is_expected(trial, model));
        REQUIRE(trial, !seen[model & mask]);
        seen[model & mask] = true;
    }
    for (uint32_t i = 0; i < trial->expected_count; i++) {
        REQUIRE(trial, seen[trial->expected[i] & mask]);
    }
}

static void check_core(Trial *trial) {
    uint32_t count = 0;
    const Literal *core = solver_core(trial->solver, &count);
    for (uint32_t i = 0; i < count; i++) {
        bool assumed = false;
        for (uint32_t j = 0; j < trial->assumption_count; j++) {
            assumed |= core[i] == trial->assumptions[j];
        }
        REQUIRE(trial, assumed);
    }
    for (uint32_t i = 0; i < trial->all_count; i++) {
        REQUIRE(trial, !satisfies_all(trial->all[i], core, count));
    }
}

static void check_enumeration(Trial *trial) {
    trial->options.project = fixture_below(&trial->fixture, 2) == 0;
    begin(trial);
    AtomSet model = 0;
    const bool found = next_model(trial, &model);
    if (found && fixture_below(&trial->fixture, 8) == 0) {
        next_model(trial, &model);
        return; /* the next solve starts from an abandoned one */
    }
    check_listing(trial, found, model);
    if (!found) {
        check_core(trial);
    }
}

Test(random_programs, list_each_answer_set_or_projection_once) {
    run_trials(0, false, check_enumeration);
}

static void check_consequences(Trial *trial) {
    const bool brave = fixture_below(&trial->fixture, 2) == 0;
    trial->options.enum_mode = brave ? ENUM_BRAVE : ENUM_CAUTIOUS;
    begin(trial);
    bool found = false;
    for (AtomSet model = 0; next_model(trial, &model);) {
        found = true;
    }
    REQUIRE(trial, found == (trial->expected_count > 0));
    const GroundProgram *program = &trial->fixture.program;
    for (uint32_t shown = 0; found && shown < program->shown.size; shown++) {
        const Literal condition = program->shown.data[shown].condition;
        uint32_t holding = 0;
        for (uint32_t i = 0; i < trial->expected_count; i++) {
            holding += set_satisfies(trial->expected[i], condition) ? 1 : 0;
        }
        REQUIRE(trial, solver_holds(trial->solver, condition) ==
                           (brave ? holding > 0 : holding == trial->expected_count));
    }
}

Test(random_programs, find_brave_and_cautious_consequences) {
    run_trials(1U << 20U, false, check_consequences);
}

static void expect_costs_up_to(Trial *trial, int64_t limit) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < trial->expected_count; i++) {
        if (set_cost(&trial->fixture.program, trial->expected[i]) <= limit) {
            trial->expected[kept++] = trial->expected[i];
        }
    }
    trial->expected_count = kept;
}

static void check_optimization(Trial *trial) {
    const GroundProgram *program = &trial->fixture.program;
    const OptMode mode = trial->options.opt_mode = (OptMode)fixture_below(&trial->fixture, 4);
    int64_t bound[PRIORITY_COUNT];
    for (uint32_t i = 0; i < PRIORITY_COUNT; i++) {
        bound[i] = (int64_t)fixture_below(&trial->fixture, 7) - 3;
    }
    trial->options.bound = bound;
    trial->options.bound_count = fixture_below(&trial->fixture, 2) * PRIORITY_COUNT;
    trial->options.project = fixture_below(&trial->fixture, 4) == 0;
    begin(trial);
    if (trial->options.bound_count > 0) {
        expect_costs_up_to(trial, mode == OPT_MODE_IGNORE ? INT64_MAX
                                                          : combined_cost(trial->solver, bound));
    }
    trial->options.bound = NULL;
    AtomSet model = 0;
    bool more = next_model(trial, &model);
    if (mode == OPT_MODE_ENUMERATE || mode == OPT_MODE_IGNORE || !more) {
        check_listing(trial, more, model);
        return;
    }
    while (more && !(mode == OPT_MODE_ALL_OPTIMA && solver_is_optimal(trial->solver))) {
        const int64_t cost = set_cost(program, model);
        REQUIRE(trial, is_expected(trial, model));
        REQUIRE(trial, cost == combined_cost(trial->solver, solver_costs(trial->solver)));
        more = next_model(trial, &model);
        const bool listing = mode == OPT_MODE_ALL_OPTIMA && solver_is_optimal(trial->solver);
        expect_costs_up_to(trial, listing ? cost : cost - 1);
    }
    REQUIRE(trial, solver_is_optimal(trial->solver));
    for (uint32_t i = 0; i < trial->expected_count; i++) {
        REQUIRE(trial, set_cost(program, trial->expected[i]) == set_cost(program, model));
    }
    check_listing(trial, more, model);
}

Test(random_programs, optimize_in_every_mode) {
    run_trials(2U << 20U, true, check_optimization);
}

/* A clone that is stepped in the smallest budgets gives the same models in the same order. */
static void check_budgets(Trial *trial) {
    Solver *clone = solver_clone(&trial->fixture.context, trial->solver);
    trial->options.opt_mode = (OptMode)fixture_below(&trial->fixture, 4);
    begin(trial);
    solver_begin(clone, &trial->options, trial->assumptions, trial->assumption_count);
    SolveResult result = SOLVE_MODEL;
    while (result == SOLVE_MODEL) {
        do {
            result = solver_step(clone, 1);
        } while (result == SOLVE_PAUSED);
        AtomSet model = 0;
        REQUIRE(trial, next_model(trial, &model) == (result == SOLVE_MODEL));
        REQUIRE(trial, !model || model == current_model(&trial->fixture.program, clone));
    }
    REQUIRE(trial, solver_statistics(clone).work == solver_statistics(trial->solver).work);
    solver_free(clone);
}

Test(random_programs, do_not_depend_on_the_budget) {
    run_trials(3U << 20U, true, check_budgets);
}
