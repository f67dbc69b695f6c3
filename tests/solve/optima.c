/* Seeded packing and covering problems, large enough that cores nest, neighbourhoods are searched
 * and the relaxation gives a bound, against trying every set of choices. */
#include "fixture.h"

#include <criterion/criterion.h>
#include <string.h>

#ifndef PROBLEMS_PER_TEST
#define PROBLEMS_PER_TEST 150
#endif
enum { CHOICES = 13, FIRST_CHOICE = 2, MEASURES = 6, MOST_LIMITS = 14, CHOICE_SETS = 1 << CHOICES };

/* The weights of the true literals must stay below the bound. */
typedef struct WeightLimit {
    Literal literals[CHOICES];
    uint32_t weights[CHOICES];
    uint32_t size;
    int64_t bound;
} WeightLimit;

typedef struct Problem {
    Fixture fixture;
    uint32_t seed;
    WeightLimit limits[MOST_LIMITS];
    uint32_t limit_count;
    uint32_t first_measure; /* the offset of its first rule */
    int64_t optimum[PRIORITY_COUNT];
    uint32_t optimum_count;
} Problem;

static void add_random_limit(Problem *problem, bool negated) {
    Fixture *fixture = &problem->fixture;
    WeightLimit *limit = &problem->limits[problem->limit_count++];
    const uint32_t kind = fixture_below(fixture, 4);
    int64_t total = 0;
    limit->size = 0;
    for (Atom atom = FIRST_CHOICE; atom < FIRST_CHOICE + CHOICES; atom++) {
        if (kind == 0 || fixture_below(fixture, 3) == 0) {
            const bool flipped = fixture_below(fixture, 10) == 0;
            limit->literals[limit->size] = negated != flipped ? -atom : atom;
            limit->weights[limit->size] = kind == 0 ? 1 + fixture_below(fixture, 30) : 1;
            total += limit->weights[limit->size++];
        }
    }
    limit->bound = kind == 0 ? total / 2 : kind == 1 || total < 2 ? 2 : total;
    program_add_rule(&fixture->context, &fixture->program,
                     &(Rule){.body_size = limit->size,
                             .body = limit->literals,
                             .weights = limit->weights,
                             .bound = limit->bound});
}

/* The costs pull against the limits. Some are near the largest weight there is. */
static void add_opposing_costs(Fixture *fixture, bool negated) {
    static const uint32_t heaviest[] = {1, 3, 40, INT32_MAX};
    for (uint32_t priority = 1 + fixture_below(fixture, PRIORITY_COUNT); priority-- > 0;) {
        const uint32_t range = heaviest[fixture_below(fixture, 4)];
        for (Atom atom = FIRST_CHOICE; atom < FIRST_CHOICE + CHOICES; atom++) {
            const int32_t weight = 1 + (int32_t)fixture_below(fixture, range);
            if (fixture_below(fixture, 6) > 0 || atom == FIRST_CHOICE) {
                VECTOR_PUSH(&fixture->context, &fixture->program.costs,
                            (Cost){.literal = atom,
                                   .weight = negated ? weight : -weight,
                                   .priority = (int32_t)priority});
            }
        }
    }
}

/* Adds costs on atoms that have no other use, each derived from some pairs of choices or from the
 * atom before it. */
static void add_measures(Fixture *fixture) {
    GroundProgram *program = &fixture->program;
    for (uint32_t i = 0; i < MEASURES; i++) {
        const Atom measure = program_new_atom(&fixture->context, program);
        for (uint32_t count = 2 + fixture_below(fixture, 6); count > 0; count--) {
            const Atom first = FIRST_CHOICE + (Atom)fixture_below(fixture, CHOICES + i);
            const Atom second = FIRST_CHOICE + (Atom)fixture_below(fixture, CHOICES);
            fixture_rule(fixture, measure, (Literal[]){first, count % 3 ? second : -second, 0});
        }
        Cost cost = {.literal = measure, .weight = (int32_t)fixture_below(fixture, 30) - 2};
        cost.priority =
            (int32_t)fixture_below(fixture, 1 + (uint32_t)program->costs.data[0].priority);
        VECTOR_PUSH(&fixture->context, &program->costs, cost);
    }
}

/* The measures' rules are in an order in which one pass derives everything. */
static AtomSet with_measures(const Problem *problem, AtomSet set) {
    const GroundProgram *program = &problem->fixture.program;
    for (uint32_t offset = problem->first_measure; offset < program->rules.size;) {
        const Rule rule = program_rule(program, offset);
        if (set_satisfies(set, rule.body[0]) && set_satisfies(set, rule.body[1])) {
            set |= 1U << (uint32_t)rule.head[0];
        }
        offset = rule.next;
    }
    return set;
}

static bool keeps_limits(const Problem *problem, AtomSet set) {
    for (uint32_t index = 0; index < problem->limit_count; index++) {
        const WeightLimit *limit = &problem->limits[index];
        int64_t sum = 0;
        for (uint32_t i = 0; i < limit->size; i++) {
            sum += set_satisfies(set, limit->literals[i]) ? limit->weights[i] : 0;
        }
        if (sum >= limit->bound) {
            return false;
        }
    }
    return true;
}

/* The highest priority comes first, and priorities that are not used come last, as zeros. */
static void costs_of_set(const Problem *problem, AtomSet set, int64_t *costs) {
    const GroundProgram *program = &problem->fixture.program;
    memset(costs, 0, PRIORITY_COUNT * sizeof *costs);
    for (uint32_t i = 0; i < program->costs.size; i++) {
        const Cost cost = program->costs.data[i];
        costs[program->costs.data[0].priority - cost.priority] +=
            set_satisfies(set, cost.literal) ? cost.weight : 0;
    }
}

static int compare_costs(const int64_t *left, const int64_t *right) {
    for (uint32_t i = 0; i < PRIORITY_COUNT; i++) {
        if (left[i] != right[i]) {
            return left[i] < right[i] ? -1 : 1;
        }
    }
    return 0;
}

static AtomSet set_of_choices(uint32_t choices) {
    return choices << (uint32_t)FIRST_CHOICE | 1U << (uint32_t)ATOM_TRUE;
}

static void find_optima_by_trying_all(Problem *problem) {
    problem->optimum_count = 0;
    for (AtomSet choices = 0; choices < CHOICE_SETS; choices++) {
        const AtomSet set = set_of_choices(choices);
        if (!keeps_limits(problem, set)) {
            continue;
        }
        int64_t costs[PRIORITY_COUNT];
        costs_of_set(problem, with_measures(problem, set), costs);
        if (problem->optimum_count == 0 || compare_costs(costs, problem->optimum) < 0) {
            memcpy(problem->optimum, costs, sizeof costs);
            problem->optimum_count = 0;
        }
        problem->optimum_count += compare_costs(costs, problem->optimum) == 0 ? 1 : 0;
    }
}

static void make_problem(Problem *problem, uint32_t seed) {
    Fixture *fixture = &problem->fixture;
    fixture_init(fixture, seed, FIRST_CHOICE + CHOICES - 1);
    fixture_choice(fixture, FIRST_CHOICE, FIRST_CHOICE + CHOICES - 1);
    const bool negated = fixture_below(fixture, 2) == 0;
    problem->seed = seed;
    problem->limit_count = 0;
    for (uint32_t count = 1 + fixture_below(fixture, MOST_LIMITS); count > 0; count--) {
        add_random_limit(problem, negated);
    }
    add_opposing_costs(fixture, negated);
    problem->first_measure = fixture->program.rules.size;
    if (seed % 2 == 0) {
        add_measures(fixture);
    }
    find_optima_by_trying_all(problem);
}

/* Returns a digest of the models in their order. */
static uint64_t check_solve(const Problem *problem, Solver *solver, const SolveOptions *options,
                            uint64_t budget) {
    int64_t latest[PRIORITY_COUNT] = {INT64_MAX};
    bool listed[CHOICE_SETS] = {false};
    uint32_t listed_count = 0;
    uint64_t digest = 0;
    solver_begin(solver, options, NULL, 0);
    for (SolveResult result = SOLVE_PAUSED; result != SOLVE_EXHAUSTED;) {
        result = solver_step(solver, budget);
        if (result != SOLVE_MODEL) {
            continue;
        }
        const AtomSet model = current_model(&problem->fixture.program, solver);
        const bool is_listed =
            options->opt_mode == OPT_MODE_ALL_OPTIMA && solver_is_optimal(solver);
        const AtomSet choices = (model >> (uint32_t)FIRST_CHOICE) % CHOICE_SETS;
        int64_t costs[PRIORITY_COUNT];
        costs_of_set(problem, model, costs);
        if (model != with_measures(problem, set_of_choices(choices)) ||
            !keeps_limits(problem, model) || listed[choices] ||
            compare_costs(costs, latest) != (is_listed ? 0 : -1) ||
            memcmp(costs, solver_costs(solver), solver_cost_count(solver) * sizeof *costs) != 0) {
            cr_assert_fail("seed %u: wrong model %x", problem->seed, model);
        }
        memcpy(latest, costs, sizeof costs);
        listed[choices] = is_listed;
        listed_count += is_listed ? 1 : 0;
        digest = digest * CHOICE_SETS + digest / CHOICE_SETS + model;
    }
    const bool is_right =
        problem->optimum_count == 0
            ? latest[0] == INT64_MAX
            : solver_is_optimal(solver) && compare_costs(latest, problem->optimum) == 0;
    cr_assert(is_right, "seed %u: wrong optimum", problem->seed);
    if (options->opt_mode == OPT_MODE_ALL_OPTIMA) {
        cr_assert_eq(listed_count, problem->optimum_count, "seed %u", problem->seed);
    }
    return digest;
}

/* Each solve is repeated on a clone, in other budgets. */
static void check_problems(uint32_t first_seed, uint32_t count, uint32_t threads) {
    static Problem problem;
    uint32_t satisfiable = 0;
    for (uint32_t seed = first_seed; seed < first_seed + count; seed++) {
        make_problem(&problem, seed);
        satisfiable += problem.optimum_count > 0 ? 1 : 0;
        Fixture *fixture = &problem.fixture;
        Solver *solver = solver_create(&fixture->context, &fixture->program, NULL);
        for (uint32_t variant = 0; variant < 6; variant++) {
            SolveOptions options = fixture_random_options(fixture);
            options.opt_strategy = (OptStrategy)(variant % 3);
            options.opt_mode = variant < 3 ? OPT_MODE_ALL_OPTIMA : OPT_MODE_OPTIMIZE;
            options.round_work = 20 + fixture_below(fixture, 400);
            options.threads = threads;
            Solver *clone = solver_clone(&fixture->context, solver);
            const uint64_t digest = check_solve(&problem, solver, &options, SOLVE_UNLIMITED);
            cr_assert_eq(check_solve(&problem, clone, &options, threads > 1 ? 150 : 3), digest,
                         "seed %u: the budget matters", seed);
            solver_free(clone);
        }
        fixture_free(fixture);
    }
    cr_assert_gt(satisfiable, count / 2);
}

Test(optima, are_found_and_listed_by_every_strategy) {
    check_problems(0, PROBLEMS_PER_TEST, 1);
}

Test(optima, are_found_and_listed_on_threads) {
    check_problems(1U << 20U, PROBLEMS_PER_TEST / 10, 3);
}
