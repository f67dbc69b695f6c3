/* Searches that race, on problems long enough for many rounds. */
#include "fixture.h"

#include <criterion/criterion.h>

enum { FIRST_PLACE = 2, MOST_HOLES = 8, SHORT_ROUND = 2000 };

static Atom place_of(uint32_t holes, uint32_t pigeon, uint32_t hole) {
    return (Atom)(FIRST_PLACE + pigeon * holes + hole);
}

/* Each pigeon sits in a hole of its own. */
static void make_pigeonholes(Fixture *fixture, uint32_t pigeons, uint32_t holes) {
    fixture_init(fixture, 0, place_of(holes, pigeons, 0) - 1);
    fixture_choice(fixture, FIRST_PLACE, fixture->program.last_atom);
    for (uint32_t pigeon = 0; pigeon < pigeons; pigeon++) {
        Literal taken[MOST_HOLES];
        Literal homeless[MOST_HOLES + 1] = {0};
        for (uint32_t hole = 0; hole < holes; hole++) {
            taken[hole] = place_of(holes, pigeon, hole);
            homeless[hole] = -taken[hole];
            for (uint32_t other = 0; other < pigeon; other++) {
                fixture_rule(fixture, 0, (Literal[]){taken[hole], place_of(holes, other, hole), 0});
            }
        }
        fixture_at_most(fixture, 1, taken, holes);
        fixture_rule(fixture, 0, homeless);
    }
}

/* One pigeon too many. A pigeon sits where its choice is not made, which counting cannot see. */
static void make_hidden_pigeonholes(Fixture *fixture, uint32_t holes) {
    fixture_init(fixture, 0, place_of(holes, holes + 1, 0) - 1);
    fixture_choice(fixture, FIRST_PLACE, fixture->program.last_atom);
    for (uint32_t pigeon = 0; pigeon <= holes; pigeon++) {
        Literal homeless[MOST_HOLES + 1] = {0};
        for (uint32_t hole = 0; hole < holes; hole++) {
            homeless[hole] = place_of(holes, pigeon, hole);
            for (uint32_t other = 0; other < pigeon; other++) {
                fixture_rule(fixture, 0,
                             (Literal[]){-homeless[hole], -place_of(holes, other, hole), 0});
            }
        }
        fixture_rule(fixture, 0, homeless);
    }
}

Test(portfolio, refutes_with_the_same_work_whatever_the_budget) {
    Fixture fixture;
    make_hidden_pigeonholes(&fixture, 6);
    const uint64_t budgets[] = {SOLVE_UNLIMITED, SHORT_ROUND / 3};
    uint64_t work[2];
    for (uint32_t i = 0; i < 2; i++) {
        Solver *solver = solver_create(&fixture.context, &fixture.program, NULL);
        solver_begin(solver, &(SolveOptions){.threads = 4, .round_work = SHORT_ROUND}, NULL, 0);
        SolveResult result = SOLVE_PAUSED;
        while (result == SOLVE_PAUSED) {
            result = solver_step(solver, budgets[i]);
        }
        cr_assert_eq(result, SOLVE_EXHAUSTED);
        work[i] = solver_statistics(solver).work;
    }
    cr_assert_eq(work[0], work[1]);
    fixture_free(&fixture);
}

Test(portfolio, lists_each_permutation_once) {
    enum { SIZE = 5, PERMUTATIONS = 120, CODES = 3125 };
    Fixture fixture;
    make_pigeonholes(&fixture, SIZE, SIZE);
    Solver *solver = solver_create(&fixture.context, &fixture.program, NULL);
    solver_begin(solver, &(SolveOptions){.threads = 3, .round_work = 5}, NULL, 0);
    bool seen[CODES] = {false};
    uint32_t count = 0;
    for (; solver_step(solver, SOLVE_UNLIMITED) == SOLVE_MODEL; count++) {
        uint32_t code = 0;
        uint32_t holes_taken = 0;
        for (uint32_t place = 0; place < SIZE * SIZE; place++) {
            if (solver_holds(solver, place_of(SIZE, 0, place))) {
                code = code * SIZE + place % SIZE;
                holes_taken += 1U << (place % SIZE);
            }
        }
        cr_assert(holes_taken == (1U << SIZE) - 1 && !seen[code]);
        seen[code] = true;
    }
    cr_assert_eq(count, PERMUTATIONS);
    fixture_free(&fixture);
}

static void race_to_the_end(void *user) {
    Solver *solver = user;
    solver_begin(solver, &(SolveOptions){.threads = 4, .round_work = SHORT_ROUND}, NULL, 0);
    solver_step(solver, SOLVE_UNLIMITED);
}

Test(portfolio, keeps_within_the_memory_limit) {
    Fixture fixture;
    make_hidden_pigeonholes(&fixture, MOST_HOLES);
    Solver *solver = solver_create(&fixture.context, &fixture.program, NULL);
    Heap *heap = &fixture.context.heap;
    heap->limit = 2 * heap->peak;
    cr_assert_eq(context_protect(&fixture.context, race_to_the_end, solver), LOAM_ERROR_MEMORY);
    cr_assert_leq(heap->peak, heap->limit);
    fixture_free(&fixture);
    cr_assert_eq(heap->used, 0);
}

Test(portfolio, frees_a_race_that_is_abandoned) {
    Fixture fixture;
    make_hidden_pigeonholes(&fixture, MOST_HOLES);
    const size_t before = fixture.context.heap.used;
    Solver *solver = solver_create(&fixture.context, &fixture.program, NULL);
    for (uint32_t threads = 2; threads < 4; threads++) {
        solver_begin(solver, &(SolveOptions){.threads = threads, .round_work = SHORT_ROUND}, NULL,
                     0);
        cr_assert_eq(solver_step(solver, (uint64_t)3 * SHORT_ROUND), SOLVE_PAUSED);
    }
    solver_free(solver);
    cr_assert_eq(fixture.context.heap.used, before);
    fixture_free(&fixture);
}
