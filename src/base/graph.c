/* Strongly connected components (Tarjan, "Depth-first search and linear graph algorithms",
 * 1972), with the path kept on the heap so that long chains cost no stack. */
#include "base/graph.h"

Graph graph_from_arcs(Context *context, uint32_t node_count, const ArcVector *arcs) {
    Graph graph = {.node_count = node_count};
    graph.starts = NEW_ARRAY(context, uint32_t, (size_t)node_count + 1);
    graph.targets = memory_allocate(context, arcs->size, sizeof(uint32_t));
    for (uint32_t i = 0; i < arcs->size; i++) {
        graph.starts[arcs->data[i].from]++;
    }
    for (uint32_t node = 1; node <= node_count; node++) {
        graph.starts[node] += graph.starts[node - 1];
    }
    for (uint32_t i = arcs->size; i-- > 0;) {
        graph.targets[--graph.starts[arcs->data[i].from]] = arcs->data[i].to;
    }
    return graph;
}

void graph_free(Context *context, Graph *graph) {
    memory_free(context, graph->starts);
    memory_free(context, graph->targets);
    *graph = (Graph){0};
}

typedef struct TarjanVisit {
    uint32_t node, next_arc, entered;
} TarjanVisit;

typedef struct Tarjan {
    const Graph *graph;
    uint32_t *low; /* 0 if unseen; UINT32_MAX once in a component */
    uint32_t *component;
    uint32_t clock, component_count;
    VECTOR(TarjanVisit) path;
    U32Vector open; /* seen, and not yet in a component */
} Tarjan;

static void enter_node(Context *context, Tarjan *tarjan, uint32_t node) {
    tarjan->low[node] = ++tarjan->clock;
    VECTOR_PUSH(context, &tarjan->open, node);
    VECTOR_PUSH(context, &tarjan->path,
                (TarjanVisit){node, tarjan->graph->starts[node], tarjan->clock});
}

static void leave_node(Tarjan *tarjan) {
    const TarjanVisit visit = VECTOR_POP(&tarjan->path);
    if (tarjan->low[visit.node] != visit.entered) {
        return;
    }
    uint32_t member = 0;
    do {
        member = VECTOR_POP(&tarjan->open);
        tarjan->low[member] = UINT32_MAX;
        tarjan->component[member] = tarjan->component_count;
    } while (member != visit.node);
    tarjan->component_count++;
}

uint32_t graph_components(Context *context, const Graph *graph, uint32_t *component) {
    Tarjan tarjan = {.graph = graph, .low = NEW_ARRAY(context, uint32_t, graph->node_count)};
    tarjan.component = component;
    for (uint32_t root = 0; root < graph->node_count; root++) {
        if (tarjan.low[root] == 0) {
            enter_node(context, &tarjan, root);
        }
        while (tarjan.path.size > 0) {
            TarjanVisit *visit = &VECTOR_LAST(&tarjan.path);
            if (visit->next_arc == graph->starts[visit->node + 1]) {
                leave_node(&tarjan);
                continue;
            }
            const uint32_t target = graph->targets[visit->next_arc];
            if (tarjan.low[target] == 0) {
                enter_node(context, &tarjan, target); /* the arc is looked at again on return */
                continue;
            }
            if (tarjan.low[target] < tarjan.low[visit->node]) {
                tarjan.low[visit->node] = tarjan.low[target];
            }
            visit->next_arc++;
        }
    }
    memory_free(context, tarjan.low);
    VECTOR_FREE(context, &tarjan.path);
    VECTOR_FREE(context, &tarjan.open);
    return tarjan.component_count;
}
