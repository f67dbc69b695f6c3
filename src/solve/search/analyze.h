/* What conflict analysis and clause minimisation share. */
#ifndef LOAM_SOLVE_SEARCH_ANALYZE_H
#define LOAM_SOLVE_SEARCH_ANALYZE_H

#include "solve/search/engine.h"

/* Values of Assignment.mark. */
enum {
    MARK_SEEN = 1,      /* it is in the clause, or was */
    MARK_REDUNDANT = 2, /* it follows from the clause */
    MARK_NEEDED = 3,    /* it does not */
    MARK_IN_BLOCK = 4   /* a flag on top of those: see shrink_block */
};

static inline void mark_variable(Engine *engine, Var var, uint8_t mark) {
    engine->assigned.data[var].mark = mark;
    VECTOR_PUSH(engine->context, &engine->marked, var);
}

/* Shortens `learnt`, whose variables are marked as seen, and orders it newest first. Returns its
 * glue. */
uint32_t minimize_learnt(Engine *engine);

#endif
