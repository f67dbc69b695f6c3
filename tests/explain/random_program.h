/* Small random propositional programs, kept as data so that tests can check explanations against
 * the definition of an answer set and not against the solver. */
#ifndef LOAM_TESTS_EXPLAIN_RANDOM_PROGRAM_H
#define LOAM_TESTS_EXPLAIN_RANDOM_PROGRAM_H

#include "base/random.h"
#include "support/support.h"

enum { TOY_ATOMS = 6, MOST_TOY_RULES = 14 };

typedef enum ToyKind {
    TOY_NORMAL,
    TOY_CONSTRAINT,
    TOY_CHOICE, /* with bounds */
    TOY_DISJUNCTION,
    TOY_COUNT /* the head holds if `lower` of the body's literals do */
} ToyKind;

/* Sets of atoms are bit masks. Rule i is on line i + 1, and atom k is p(k). */
typedef struct ToyRule {
    ToyKind kind;
    unsigned head, positive, negative;
    int lower, upper;
} ToyRule;

typedef struct Toy {
    ToyRule rules[MOST_TOY_RULES];
    unsigned count;
} Toy;

Toy toy_program(uint64_t seed);
const char *toy_text(const Toy *toy);
/* Whether the body holds, given the atoms that count as true and those that `not` looks at. */
bool toy_body_holds(const ToyRule *rule, unsigned derived, unsigned model);
/* Whether there is an answer set with all of `with` and none of `without`. The rules outside the
 * mask `enforced` lose their bounds and constraints, and those in `optional` need not apply. */
bool toy_is_satisfiable(const Toy *toy, unsigned enforced, unsigned optional, unsigned with,
                        unsigned without);
/* The mask of a term p(k). */
unsigned toy_atom(const loam_context *loam, loam_term atom);

#endif
