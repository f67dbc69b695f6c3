/* Choosing the order in which to join goals, from estimates of each step's size. */
#ifndef LOAM_GROUND_ORDER_H
#define LOAM_GROUND_ORDER_H

#include "ground/grounder.h"

/* The planner looks this far down the list of goals, so that huge bodies take linear time. */
enum { ORDER_HORIZON = 32 };

typedef struct JoinEstimate {
    double rows;     /* matches of the whole join */
    double work;     /* candidates tried on the way */
    uint32_t placed; /* goals that found a place; the rest lack a value for some variable */
    bool rereads;    /* has a long loop inside a shorter one */
} JoinEstimate;

/* Sorts `goals` into a good order, leaving the first `fixed` of them where they are. Their
 * variables are bound on return. */
JoinEstimate order_goals(Grounder *grounder, const Goal **goals, uint32_t count, uint32_t fixed);
/* How many values a bound term is thought to take. */
double term_spread(const Grounder *grounder, const Expr *expr);

#endif
