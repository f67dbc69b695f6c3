/* What the rest of the interface knows of explaining. Every pointer is null until its feature is
 * used, so a program that asks for none pays for none. */
#ifndef LOAM_API_EXPLAIN_EXPLAIN_H
#define LOAM_API_EXPLAIN_EXPLAIN_H

#include "solve/solve.h"

typedef struct Explaining {
    struct Report *report; /* the latest explanation */
    struct Profiler *profiler;
    struct Tracer *tracer;
    VECTOR(loam_assumption) parsed;
} Explaining;

/* Grounds product.ast into product.program, under whatever profile and trace are on. */
void explain_watch_grounding(loam_context *loam);

bool explain_traces_search(const loam_context *loam);
/* A solver for product.program that narrates its search. */
Solver *explain_create_traced_solver(loam_context *loam);
/* Narrates a model of that solver, or the end of its search. */
void explain_trace_result(loam_context *loam, SolveResult result);

#endif
