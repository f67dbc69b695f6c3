/* Very long programs, which must cost work in step with their length, and no stack. */
#include "fixture.h"

#include <criterion/criterion.h>

enum { LENGTH = 30000, FIRST = 2, LAST = FIRST + LENGTH - 1, GOAL = LAST + 1, WORK_PER_ATOM = 500 };

static Fixture fixture;
static Literal all_atoms[LENGTH + 1]; /* ends with 0 */
static uint32_t ones[LENGTH];

static void set_up(void) {
    fixture_init(&fixture, 0, GOAL);
    for (Atom atom = FIRST; atom <= LAST; atom++) {
        all_atoms[atom - FIRST] = atom;
        ones[atom - FIRST] = 1;
    }
}

static void tear_down(void) {
    fixture_free(&fixture);
}

TestSuite(shapes, .init = set_up, .fini = tear_down);

/* How many of the atoms hold in the first model under the assumption, or -1 if there is none. */
static int32_t solve_assuming(Literal assumption) {
    Solver *solver = solver_create(&fixture.context, &fixture.program, NULL);
    solver_begin(solver, &(SolveOptions){0}, &assumption, 1);
    const SolveResult result = solver_step(solver, (uint64_t)LENGTH * WORK_PER_ATOM);
    cr_assert_neq(result, SOLVE_PAUSED);
    int32_t count = result == SOLVE_MODEL ? 0 : -1;
    for (Atom atom = FIRST; result == SOLVE_MODEL && atom <= LAST; atom++) {
        count += solver_holds(solver, atom) ? 1 : 0;
    }
    solver_free(solver);
    return count;
}

Test(shapes, a_ring_with_one_way_in) {
    for (Atom atom = FIRST; atom <= LAST; atom++) {
        fixture_rule(&fixture, atom, (Literal[]){atom < LAST ? atom + 1 : FIRST, 0});
    }
    fixture_choice(&fixture, GOAL, GOAL);
    fixture_rule(&fixture, LAST, (Literal[]){GOAL, 0});
    cr_expect_eq(solve_assuming(GOAL), LENGTH);
    cr_expect_eq(solve_assuming(-GOAL), 0);
}

Test(shapes, a_long_body) {
    fixture_choice(&fixture, FIRST, LAST);
    fixture_rule(&fixture, GOAL, all_atoms);
    cr_expect_eq(solve_assuming(GOAL), LENGTH);
    cr_expect_lt(solve_assuming(-GOAL), LENGTH);
}

Test(shapes, a_long_disjunction) {
    program_add_rule(&fixture.context, &fixture.program,
                     &(Rule){.head = all_atoms, .head_size = LENGTH});
    cr_expect_eq(solve_assuming(LITERAL_TRUE), 1);
}

static void derive_goal_from_half(void) {
    const Rule rule = {.head = (Atom[]){GOAL},
                       .head_size = 1,
                       .body = all_atoms,
                       .body_size = LENGTH,
                       .weights = ones,
                       .bound = LENGTH / 2};
    program_add_rule(&fixture.context, &fixture.program, &rule);
}

Test(shapes, an_exact_count) {
    fixture_choice(&fixture, FIRST, LAST);
    derive_goal_from_half();
    fixture_at_most(&fixture, LENGTH / 2, all_atoms, LENGTH);
    cr_expect_eq(solve_assuming(GOAL), LENGTH / 2);
}

Test(shapes, a_long_count_on_a_loop) {
    fixture_choice(&fixture, FIRST, LAST);
    derive_goal_from_half();
    fixture_rule(&fixture, FIRST, (Literal[]){GOAL, 0});
    cr_expect_gt(solve_assuming(GOAL), LENGTH / 2 - 1);
    cr_expect_lt(solve_assuming(-GOAL), LENGTH / 2);
}

Test(shapes, a_ring_of_edges) {
    fixture_choice(&fixture, FIRST, LAST);
    fixture.program.edge_node_count = LENGTH;
    for (uint32_t node = 0; node < LENGTH; node++) {
        const Edge edge = {.from = (node + 1) % LENGTH, .to = node, .condition = -all_atoms[node]};
        VECTOR_PUSH(&fixture.context, &fixture.program.edges, edge);
    }
    cr_expect_eq(solve_assuming(LITERAL_TRUE), 1);
}

Test(inputs, keep_their_values_until_released) {
    fixture_init(&fixture, 0, 3);
    VECTOR_PUSH(&fixture.context, &fixture.program.externals, (External){2, EXTERNAL_FALSE});
    fixture_rule(&fixture, 3, (Literal[]){2, 0});
    Solver *solver = solver_create(&fixture.context, &fixture.program, NULL);
    cr_expect_not(solver_set_external(solver, 3, EXTERNAL_TRUE));
    const ExternalValue values[] = {EXTERNAL_TRUE, EXTERNAL_FALSE, EXTERNAL_TRUE,
                                    EXTERNAL_RELEASED};
    for (size_t i = 0; i < sizeof values / sizeof *values; i++) {
        cr_assert(solver_set_external(solver, 2, values[i]));
        solver_begin(solver, &(SolveOptions){0}, NULL, 0);
        cr_assert_eq(solver_step(solver, SOLVE_UNLIMITED), SOLVE_MODEL);
        cr_expect_eq(solver_holds(solver, 3), values[i] == EXTERNAL_TRUE);
        cr_expect(solver_is_last_model(solver));
    }
    cr_expect_not(solver_set_external(solver, 2, EXTERNAL_TRUE));
    fixture_free(&fixture);
}
