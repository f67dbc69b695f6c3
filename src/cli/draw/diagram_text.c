/* A graph as text: an indented tree for the terminal, or DOT for Graphviz. */
#include "cli/draw/diagram.h"

#include "cli/draw/words.h"

enum { MAX_INDENT = 32 };

/* The first edge from `edge` on that is not a hint, or null. Hints come last. */
static const DiagramEdge *solid(const DiagramEdge *edge) {
    return edge != NULL && !edge->is_hint ? edge : NULL;
}

static void put_label(Screen screen, const DiagramNode *node) {
    ink_put_painted(screen.ink, node->label, NO_PAINT, screen.use_color ? node->paint : NO_PAINT);
}

static void put_node_line(Screen screen, const DiagramNode *node) {
    put_label(screen, node);
    for (const DiagramEdge *edge = node->edges; edge != NULL; edge = edge->next) {
        if (edge->is_hint) {
            ink_format(screen.ink, "  ..%s..> %s", edge->label != NULL ? edge->label : "",
                       edge->to->label);
        }
    }
    ink_end_line(screen.ink);
}

/* Walks down by edges and back up by entries, so it needs no stack. */
static void put_tree(Screen screen, const DiagramNode *root) {
    bool continues[MAX_INDENT] = {false};
    put_node_line(screen, root);
    const DiagramEdge *edge = solid(root->edges);
    while (edge != NULL) {
        const int indent = LESSER(edge->from->depth, MAX_INDENT - 1);
        continues[indent] = solid(edge->next) != NULL;
        for (int i = 0; i < indent; i++) {
            ink_put(screen.ink, continues[i] ? "|  " : "   ");
        }
        ink_put(screen.ink, continues[indent] ? "|- " : "`- ");
        if (edge->label != NULL) {
            ink_format(screen.ink, "(%s) ", edge->label);
        }
        if (edge->to->entry == edge) {
            put_node_line(screen, edge->to);
        } else {
            put_label(screen, edge->to);
            ink_put(screen.ink, " ^\n");
        }
        if (edge->to->entry == edge && solid(edge->to->edges) != NULL) {
            edge = edge->to->edges;
            continue;
        }
        while (edge != NULL && solid(edge->next) == NULL) {
            edge = edge->from->entry;
        }
        edge = edge != NULL ? edge->next : NULL;
    }
}

void diagram_write_text(Screen screen, const Diagram *diagram) {
    for (size_t i = 0; i < diagram->node_count; i++) {
        if (diagram->order[i]->entry == NULL) {
            put_tree(screen, diagram->order[i]);
        }
    }
}

void diagram_write_dot(Ink *ink, const Diagram *diagram) {
    ink_put(ink, "  node [shape=box, style=\"rounded,filled\", fillcolor=white];\n");
    for (size_t i = 0; i < diagram->node_count; i++) {
        const DiagramNode *node = &diagram->nodes[i];
        ink_format(ink, "  n%zu [label=", i);
        ink_put_dot(ink, node->label);
        if (node->paint != NO_PAINT) {
            ink_format(ink, ", fillcolor=\"#%06x\", fontcolor=\"#%06x\"", paint_rgb(node->paint),
                       paint_rgb(paint_for_text_on(node->paint)));
        }
        ink_put(ink, "];\n");
    }
    for (size_t i = 0; i < diagram->edge_count; i++) {
        const DiagramEdge *edge = &diagram->edges[i];
        ink_format(ink, "  n%td -> n%td", edge->from - diagram->nodes, edge->to - diagram->nodes);
        if (edge->is_hint) {
            ink_put(ink, " [style=dashed, constraint=false]");
        }
        if (edge->label != NULL) {
            ink_put(ink, " [label=");
            ink_put_dot(ink, edge->label);
            ink_put(ink, "]");
        }
        ink_put(ink, ";\n");
    }
}
