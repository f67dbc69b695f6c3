/* Cardinality and weight constraints, all in one form: the weights of the true terms must reach a
 * bound. Each keeps its slack, the weight it can still afford to lose, and a term heavier than
 * the slack must be true (Chai and Kuehlmann, "A fast pseudo-Boolean constraint solver", 2003).
 * A condition on a constraint is one more term, heavy enough to satisfy it alone. "At most one"
 * is common enough to have a form of its own, which needs no counter. */
#ifndef LOAM_SOLVE_SEARCH_LINEAR_H
#define LOAM_SOLVE_SEARCH_LINEAR_H

#include "solve/literal.h"

typedef struct Engine Engine;

typedef struct LinearTerm {
    int64_t weight;
    Lit lit;
    uint32_t constraint;
} LinearTerm;

typedef struct Linear {
    int64_t slack, initial_slack;
    uint32_t begin, end;    /* its terms, heaviest first */
    uint32_t next_to_force; /* the terms before this one have values */
    uint32_t falsified_end;
    uint64_t blame;  /* how many literals it has put into reasons during this dive */
    uint32_t thrift; /* how strictly it is paced: see dive.h */
} Linear;

typedef struct Linears {
    VECTOR(Linear) constraints;
    VECTOR(LinearTerm) terms;
    U32Vector falsified;    /* from each constraint's `begin`: its false terms, oldest first */
    U32Vector counted;      /* the false terms of all constraints, oldest first */
    U32Vector at_most_ones; /* each is a count and then the literals */
    WeightedLitVector scratch;
} Linears;

/* At level 0: leaves one term for each open variable, with a positive weight no greater than the
 * bound. Returns the sum of the weights. */
int64_t linear_normalize(Engine *engine, WeightedLitVector *terms, int64_t *bound);
/* Heaviest first. */
void linear_sort(Context *context, WeightedLitVector *terms);
void linears_count_watches(Engine *engine);
void linears_watch_all(Engine *engine);
/* At level 0, while disconnected: adds every constraint anew, in its simplest form. */
void linears_simplify(Engine *engine);

bool linear_propagate(Engine *engine, uint32_t falsified_term);
bool at_most_one_propagate(Engine *engine, uint32_t offset, Lit falsified);
LitSpan linear_reason(Engine *engine, uint32_t forced_term);
void linears_undo(Linears *linears, uint32_t counted);

#endif
