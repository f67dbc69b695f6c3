/* The cost bound: while its guard is true, the costs must not exceed the limits, compared from the
 * highest priority down. Every reason it gives includes the guard, so what is learnt from it can
 * be taken back. Under one guard, the limits may only get tighter. */
#ifndef LOAM_SOLVE_SEARCH_BOUND_H
#define LOAM_SOLVE_SEARCH_BOUND_H

#include "solve/literal.h"
#include "solve/storage.h"

typedef struct Engine Engine;

typedef struct CostTerm {
    int64_t weight; /* positive */
    Lit lit;
    uint32_t priority; /* an index: 0 is the highest */
} CostTerm;

typedef struct CostPriority {
    int64_t offset; /* the cost when no term is true */
    int64_t cost;   /* the offset and the paid terms */
    int64_t limit;
    uint32_t begin, end;    /* its terms, heaviest first */
    uint32_t next_to_force; /* the terms before this one have values */
} CostPriority;

typedef struct CostBound {
    VECTOR(CostTerm) terms;
    VECTOR(CostPriority) priorities;
    Grouping watches; /* by literal: its terms */
    Lit guard;        /* NO_LIT while there is no bound */
    uint32_t checked; /* how much of the trail has been seen */
    U32Vector paid;   /* the true terms, oldest first */
} CostBound;

/* Brings each priority's `cost` up to date with the trail. */
void bound_update_costs(Engine *engine);
bool bound_propagate(Engine *engine);
LitSpan bound_reason(Engine *engine, uint32_t last_priority, uint32_t before_position);
void bound_undo(Engine *engine);

#endif
