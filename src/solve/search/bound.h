/* The costs, and ceilings on them. While a ceiling's guard is true, the costs must not exceed its
 * limits, compared from the highest priority down. Every reason it gives includes the guard, so
 * what is learnt from it can be taken back. Under one guard, the limits may only get tighter. */
#ifndef LOAM_SOLVE_SEARCH_BOUND_H
#define LOAM_SOLVE_SEARCH_BOUND_H

#include "solve/literal.h"
#include "solve/storage.h"

typedef struct Engine Engine;

#define NO_COST_LIMIT INT64_MAX

/* A trial ceiling is lower than the firm one, and may turn out to be too low. */
typedef enum Ceiling { CEILING_FIRM, CEILING_TRIAL, CEILING_COUNT } Ceiling;

typedef struct CostTerm {
    int64_t weight; /* positive */
    Lit lit;
    uint32_t sum;
} CostTerm;

typedef struct CostSum {
    int64_t offset; /* the cost when no term is true */
    int64_t cost;   /* the offset and the paid terms */
    int64_t limit[CEILING_COUNT];
    uint32_t next_to_force[CEILING_COUNT]; /* the terms before this one have values */
    uint32_t begin, end;                   /* its terms, heaviest first */
    uint32_t paid_end;
    uint32_t cause_count; /* the causes of this priority and the higher ones */
} CostSum;

typedef struct CostBound {
    VECTOR(CostTerm) terms;
    /* One for each priority, the highest first. An estimate may follow: in every model, it is at
     * most `estimate_scale` times the cost at the first priority that is not settled. */
    VECTOR(CostSum) sums;
    uint32_t priority_count;
    uint32_t settled; /* so many priorities are known to be exactly at their limits */
    int64_t estimate_scale;
    LitVector causes;  /* the choices from which the costs are derived */
    Grouping watches;  /* by literal: its terms */
    Lit guard, trial;  /* of the two ceilings; NO_LIT for none */
    uint32_t checked;  /* how much of the trail has been seen */
    U32Vector paid;    /* the true terms, oldest first */
    U32Vector by_sums; /* the same, from each sum's `begin` to its `paid_end` */
} CostBound;

/* These four are for level 0. The terms are used up; their weights may be negative. */
void bound_add_priority(Engine *engine, WeightedLitVector *terms);
/* Call after adding the priorities. */
void bound_connect(Engine *engine);
void bound_set_estimate(Engine *engine, WeightedLitVector *terms, int64_t offset, int64_t scale);
/* Declares `count` priorities settled. The estimate becomes an ordinary constraint. */
void bound_settle(Engine *engine, uint32_t count);

/* Priorities beyond `count` are not limited. */
void bound_set_limits(Engine *engine, Ceiling ceiling, const int64_t *limits, uint32_t count);
/* Writes each priority's cost under the current assignment. */
void bound_read_costs(Engine *engine, int64_t *costs);

bool bound_propagate(Engine *engine);
LitSpan bound_reason(Engine *engine, uint32_t reason);
void bound_undo(Engine *engine);

static inline const CostSum *bound_estimate(const CostBound *bound) {
    return bound->sums.size > bound->priority_count ? &VECTOR_LAST(&bound->sums) : NULL;
}

#endif
