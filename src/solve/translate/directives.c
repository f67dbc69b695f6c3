/* Handing #edge and #heuristic to the parts of the engine that look after them. */
#include "solve/translate/translator.h"

static uint32_t *edge_components(Context *context, const GroundProgram *program) {
    ArcVector arcs = {0};
    for (uint32_t i = 0; i < program->edges.size; i++) {
        VECTOR_PUSH(context, &arcs, (Arc){program->edges.data[i].from, program->edges.data[i].to});
    }
    Graph graph = graph_from_arcs(context, program->edge_node_count, &arcs);
    uint32_t *component = NEW_ARRAY(context, uint32_t, program->edge_node_count);
    graph_components(context, &graph, component);
    graph_free(context, &graph);
    VECTOR_FREE(context, &arcs);
    return component;
}

void translate_edges(Translator *translator) {
    Context *context = translator->context;
    const GroundProgram *program = translator->program;
    EdgeGraph *graph = &translator->engine->edges;
    if (program->edges.size == 0) {
        return;
    }
    uint32_t *component = edge_components(context, program);
    ArcVector adjacent = {0};
    ArcVector watches = {0};
    for (uint32_t i = 0; i < program->edges.size; i++) {
        const Edge edge = program->edges.data[i];
        const Lit lit = translator_lit(translator, edge.condition);
        if (edge.from == edge.to) {
            engine_add_clause(translator->engine, (Lit[]){lit_not(lit)}, 1);
        } else if (component[edge.from] == component[edge.to]) {
            VECTOR_PUSH(context, &adjacent, (Arc){2 * edge.from, graph->edges.size});
            VECTOR_PUSH(context, &adjacent, (Arc){2 * edge.to + 1, graph->edges.size});
            VECTOR_PUSH(context, &watches, (Arc){lit, graph->edges.size});
            VECTOR_PUSH(context, &graph->edges, (GuardedEdge){{edge.from, edge.to}, lit});
        }
    }
    graph->adjacent = grouping_from_arcs(context, 2 * program->edge_node_count, &adjacent);
    graph->watches = grouping_from_arcs(context, translator->engine->values.size, &watches);
    VECTOR_RESIZE(context, &graph->reached_by, program->edge_node_count);
    memory_free(context, component);
}

static void add_domain_rule(Translator *translator, const Heuristic *heuristic,
                            HeuristicModifier modifier, int32_t bias, ArcVector *watches) {
    Domain *domain = &translator->engine->domain;
    const Lit lit = translator->atom_lits[heuristic->atom];
    if (modifier == HEURISTIC_SIGN) {
        const int32_t sign = (bias > 0) - (bias < 0);
        bias = lit_is_negated(lit) ? -sign : sign;
    }
    const Lit condition = translator_lit(translator, heuristic->condition);
    VECTOR_PUSH(translator->context, watches, (Arc){condition, domain->rules.size});
    VECTOR_PUSH(translator->context, &domain->rules,
                (DomainRule){lit_var(lit), modifier, bias, heuristic->priority});
}

void translate_heuristics(Translator *translator) {
    const GroundProgram *program = translator->program;
    if (program->heuristics.size == 0) {
        return;
    }
    ArcVector watches = {0};
    for (uint32_t i = 0; i < program->heuristics.size; i++) {
        const Heuristic *heuristic = &program->heuristics.data[i];
        const HeuristicModifier modifier = heuristic->modifier;
        if (modifier == HEURISTIC_TRUE || modifier == HEURISTIC_FALSE) {
            add_domain_rule(translator, heuristic, HEURISTIC_LEVEL, heuristic->bias, &watches);
            add_domain_rule(translator, heuristic, HEURISTIC_SIGN,
                            modifier == HEURISTIC_TRUE ? 1 : -1, &watches);
        } else {
            add_domain_rule(translator, heuristic, modifier, heuristic->bias, &watches);
        }
    }
    translator->engine->domain.watches =
        grouping_from_arcs(translator->context, translator->engine->values.size, &watches);
}
