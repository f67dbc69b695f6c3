/* Small ground programs, and their answer sets worked out from the definition. */
#ifndef LOAM_TESTS_SOLVE_FIXTURE_H
#define LOAM_TESTS_SOLVE_FIXTURE_H

#include "base/context.h"
#include "base/random.h"
#include "solve/solve.h"

enum { MOST_ATOMS = 11, PRIORITY_COUNT = 3, SET_COUNT = 2 << MOST_ATOMS };

/* Bit a says whether atom a holds. */
typedef uint32_t AtomSet;

typedef struct Fixture {
    Context context;
    GroundProgram program;
    Random random;
} Fixture;

/* Starts with an empty program over the atoms 1 to `last_atom`. */
void fixture_init(Fixture *fixture, uint64_t seed, Atom last_atom);
void fixture_free(Fixture *fixture);
uint32_t fixture_below(Fixture *fixture, uint32_t bound);
Literal fixture_literal(Fixture *fixture);

/* The lists end with 0. */
void fixture_rule(Fixture *fixture, Atom head, const Literal *body);
void fixture_choice(Fixture *fixture, Atom first, Atom last);
void fixture_at_most(Fixture *fixture, int64_t most, const Literal *literals, uint32_t count);

/* Rules of every kind, externals, edges, heuristics, and shown and projected atoms. */
void fixture_init_random(Fixture *fixture, uint64_t seed);
void fixture_add_random_costs(Fixture *fixture);
SolveOptions fixture_random_options(Fixture *fixture);

bool set_satisfies(AtomSet set, Literal literal);
bool is_answer_set(const GroundProgram *program, AtomSet set);
/* One number that orders sets as their costs do. */
int64_t set_cost(const GroundProgram *program, AtomSet set);
int64_t combined_cost(const Solver *solver, const int64_t *costs);
AtomSet current_model(const GroundProgram *program, const Solver *solver);

#endif
