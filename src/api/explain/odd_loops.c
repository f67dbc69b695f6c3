/* A program without constraints has an answer set unless some atom depends on itself through an
 * odd number of negations (Fages, "Consistency of Clark's completion and existence of stable
 * models", 1994). To find such loops, each atom gets two nodes, one for each parity, and `not`
 * crosses from one to the other. An atom is on an odd loop if its nodes reach each other. */
#include "api/explain/suspects.h"
#include "base/graph.h"

static uint32_t parity_node(Atom atom, bool odd) {
    return 2 * (uint32_t)atom + odd;
}

static void add_parity_arcs(Context *context, ArcVector *arcs, Atom head, Literal literal) {
    const Atom atom = literal_atom(literal);
    VECTOR_PUSH(context, arcs, (Arc){parity_node(head, false), parity_node(atom, literal < 0)});
    VECTOR_PUSH(context, arcs, (Arc){parity_node(head, true), parity_node(atom, literal > 0)});
}

uint32_t *odd_loops_find(const Evidence *evidence) {
    Context *context = evidence->context;
    const GroundProgram *program = &evidence->program;
    ArcVector arcs = {0};
    for (uint32_t offset = 0; offset < program->rules.size;) {
        const Rule rule = program_rule(program, offset);
        /* A choice can always decline, so no loop through it is a contradiction. */
        for (uint32_t head = 0; !rule.choice && head < rule.head_size; head++) {
            for (uint32_t i = 0; i < rule.body_size; i++) {
                context_tick(context);
                if (!evidence_is_fact(evidence, rule.body[i])) {
                    add_parity_arcs(context, &arcs, rule.head[head], rule.body[i]);
                }
            }
        }
        offset = rule.next;
    }
    Graph graph = graph_from_arcs(context, parity_node(program->last_atom + 1, false), &arcs);
    VECTOR_FREE(context, &arcs);
    uint32_t *components = NEW_ARRAY(context, uint32_t, graph.node_count);
    graph_components(context, &graph, components);
    graph_free(context, &graph);
    return components;
}

bool odd_loops_contain(const uint32_t *components, const Rule *rule) {
    const uint32_t component = components[parity_node(rule->head[0], false)];
    if (component != components[parity_node(rule->head[0], true)]) {
        return false;
    }
    for (uint32_t i = 0; i < rule->body_size; i++) {
        if (components[parity_node(literal_atom(rule->body[i]), false)] == component) {
            return true;
        }
    }
    return false;
}
