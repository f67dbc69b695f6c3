/* #edge: the edges whose literals are true must form no cycle (Gebser, Janhunen and Rintanen,
 * "SAT modulo graphs: acyclicity", 2014). */
#ifndef LOAM_SOLVE_SEARCH_ACYCLIC_H
#define LOAM_SOLVE_SEARCH_ACYCLIC_H

#include "solve/literal.h"
#include "solve/storage.h"

typedef struct Engine Engine;

typedef struct GuardedEdge {
    uint32_t ends[2]; /* from, to */
    Lit lit;
} GuardedEdge;

typedef struct EdgeGraph {
    VECTOR(GuardedEdge) edges; /* only those that lie on some cycle */
    Grouping adjacent;         /* by twice a node plus an end: the edges that have it at that end */
    Grouping watches;          /* by literal: the edges it switches on */
    uint32_t checked;          /* how much of the trail has been seen */
    U32Vector reached_by;      /* by node, during a search: one more than the edge, or 0 */
    U32Vector reached;
} EdgeGraph;

bool edges_propagate(Engine *engine);

#endif
