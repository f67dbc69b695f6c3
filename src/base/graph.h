/* Directed graphs, and their strongly connected components. */
#ifndef LOAM_BASE_GRAPH_H
#define LOAM_BASE_GRAPH_H

#include "base/vector.h"

typedef struct Arc {
    uint32_t from, to;
} Arc;
typedef VECTOR(Arc) ArcVector;

/* The arcs out of node n lead to targets[starts[n]] .. targets[starts[n + 1] - 1]. */
typedef struct Graph {
    uint32_t node_count;
    uint32_t *starts, *targets;
} Graph;

/* Keeps each node's arcs in the order given. Targets may be any numbers, so this also serves to
 * group values by key. */
Graph graph_from_arcs(Context *context, uint32_t node_count, const ArcVector *arcs);
void graph_free(Context *context, Graph *graph);

/* Fills in each node's component and returns how many there are. No arc leads to a component
 * with a higher number. */
uint32_t graph_components(Context *context, const Graph *graph, uint32_t *component);

#endif
