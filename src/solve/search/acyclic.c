/* For each new edge, a breadth-first search along true edges from its end. Any edge from there
 * back to its start would close a cycle, and so is false. */
#include "solve/search/engine.h"

/* `closing` would complete a cycle with the path that the search took from `first`. */
static bool forbid_edge(Engine *engine, const GuardedEdge *first, const GuardedEdge *closing) {
    const EdgeGraph *graph = &engine->edges;
    LitVector *path = &engine->learnt;
    path->size = 0;
    for (uint32_t node = closing->from; node != first->from;) {
        const GuardedEdge *edge = &graph->edges.data[graph->reached_by.data[node] - 1];
        VECTOR_PUSH(engine->context, path, lit_not(edge->lit));
        node = edge->from;
    }
    engine->statistics.work += path->size;
    if (engine_is_true(engine, closing->lit)) {
        return engine_fail(engine, lit_span(path), lit_not(closing->lit));
    }
    engine_assign(engine, lit_not(closing->lit), REASON_SHARED,
                  engine_share_reason(engine, lit_span(path)));
    return true;
}

static void reach_by_edge(Engine *engine, uint32_t edge) {
    EdgeGraph *graph = &engine->edges;
    const uint32_t node = graph->edges.data[edge].to;
    if (graph->reached_by.data[node] == 0) {
        graph->reached_by.data[node] = edge + 1;
        VECTOR_PUSH(engine->context, &graph->reached, node);
    }
}

static bool search_from_edge(Engine *engine, uint32_t first_index) {
    EdgeGraph *graph = &engine->edges;
    const GuardedEdge *first = &graph->edges.data[first_index];
    bool consistent = true;
    reach_by_edge(engine, first_index);
    for (uint32_t next = 0; next < graph->reached.size && consistent; next++) {
        const WordRange outgoing = grouping_get(&graph->outgoing, graph->reached.data[next]);
        for (const uint32_t *index = outgoing.begin; index < outgoing.end && consistent; index++) {
            const GuardedEdge *edge = &graph->edges.data[*index];
            engine->statistics.work++;
            if (edge->to == first->from) {
                consistent = engine_is_false(engine, edge->lit) || forbid_edge(engine, first, edge);
            } else if (engine_is_true(engine, edge->lit)) {
                reach_by_edge(engine, *index);
            }
        }
    }
    while (graph->reached.size > 0) {
        graph->reached_by.data[VECTOR_POP(&graph->reached)] = 0;
    }
    return consistent;
}

bool edges_propagate(Engine *engine) {
    EdgeGraph *graph = &engine->edges;
    while (graph->checked < engine->trail.size) {
        const Lit lit = engine->trail.data[graph->checked++];
        if (!grouping_has_key(&graph->watches, lit)) {
            continue;
        }
        const WordRange edges = grouping_get(&graph->watches, lit);
        for (const uint32_t *edge = edges.begin; edge < edges.end; edge++) {
            if (!search_from_edge(engine, *edge)) {
                return false;
            }
        }
    }
    return true;
}
