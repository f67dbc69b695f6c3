/* For each new edge, a breadth-first search along true edges from its end. Any edge from there
 * back to its start would close a cycle, and so is false. Searching against the edges finds a
 * cycle just as well, so the two take turns, and a long path on one side costs little. */
#include "solve/search/engine.h"

enum { FIRST_REACH = 64 };

typedef struct EdgeSearch {
    const GuardedEdge *first;
    uint32_t entry, departure; /* the ends at which it enters and leaves an edge */
    bool consistent;
} EdgeSearch;

/* `closing` would complete a cycle with the path that the search took. */
static bool forbid_edge(Engine *engine, const EdgeSearch *search, const GuardedEdge *closing) {
    const EdgeGraph *graph = &engine->edges;
    LitVector *path = &engine->learnt;
    path->size = 0;
    for (uint32_t node = closing->ends[search->entry];
         node != search->first->ends[search->entry];) {
        const GuardedEdge *edge = &graph->edges.data[graph->reached_by.data[node] - 1];
        VECTOR_PUSH(engine->context, path, lit_not(edge->lit));
        node = edge->ends[search->entry];
    }
    engine->statistics.work += path->size;
    if (engine_is_true(engine, closing->lit)) {
        return engine_fail(engine, lit_span(path), lit_not(closing->lit));
    }
    engine_assign(engine, lit_not(closing->lit), REASON_SHARED,
                  engine_share_reason(engine, lit_span(path)));
    return true;
}

static void reach_by_edge(Engine *engine, const EdgeSearch *search, uint32_t edge) {
    EdgeGraph *graph = &engine->edges;
    const uint32_t node = graph->edges.data[edge].ends[search->departure];
    if (graph->reached_by.data[node] == 0) {
        graph->reached_by.data[node] = edge + 1;
        VECTOR_PUSH(engine->context, &graph->reached, node);
    }
}

static void follow_edges(Engine *engine, EdgeSearch *search, uint32_t node) {
    const EdgeGraph *graph = &engine->edges;
    const WordRange edges = grouping_get(&graph->adjacent, 2 * node + search->entry);
    for (const uint32_t *index = edges.begin; index < edges.end && search->consistent; index++) {
        const GuardedEdge *edge = &graph->edges.data[*index];
        engine->statistics.work++;
        if (edge->ends[search->departure] == search->first->ends[search->entry]) {
            search->consistent =
                engine_is_false(engine, edge->lit) || forbid_edge(engine, search, edge);
        } else if (engine_is_true(engine, edge->lit)) {
            reach_by_edge(engine, search, *index);
        }
    }
}

static bool search_from_edge(Engine *engine, uint32_t first) {
    EdgeGraph *graph = &engine->edges;
    EdgeSearch search = {&graph->edges.data[first], 0, 1, true};
    bool finished = false;
    for (uint64_t reach = FIRST_REACH; search.consistent && !finished; reach *= 2) {
        reach_by_edge(engine, &search, first);
        uint32_t next = 0;
        while (next < graph->reached.size && next < reach) {
            follow_edges(engine, &search, graph->reached.data[next++]);
        }
        finished = next == graph->reached.size;
        while (graph->reached.size > 0) {
            graph->reached_by.data[VECTOR_POP(&graph->reached)] = 0;
        }
        search.entry = search.departure;
        search.departure = 1 - search.entry;
    }
    return search.consistent;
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
