/* Reads a graph, and finds the spanning forest that its text form and its layout follow. */
#include "cli/draw/diagram.h"

#include "cli/draw/atoms.h"
#include "cli/draw/words.h"

enum { MAX_NODES = 100000, MAX_LABEL_WIDTH = 60, EDGE_FORMS = 4 };

static const char *label_of(Easel *easel, loam_term term) {
    return words_clipped(easel, words_of(easel, term), MAX_LABEL_WIDTH);
}

static void add_edges(Easel *easel, Diagram *diagram, Roster names, loam_term_list atoms,
                      bool is_hint) {
    for (size_t i = 0; i < atoms.count; i++) {
        const loam_term atom = atoms.items[i];
        const loam_term label = loam_term_argument(easel->loam, atom, 2);
        diagram->edges[diagram->edge_count++] = (DiagramEdge){
            .from = &diagram->nodes[roster_find(easel, names, atom, 0)],
            .to = &diagram->nodes[roster_find(easel, names, atom, 1)],
            .label = label != LOAM_NO_TERM ? label_of(easel, label) : NULL,
            .is_hint = is_hint,
        };
    }
}

/* Adds the tree of unvisited nodes under `root` to the order, and returns the new length. */
static size_t grow_tree(const Diagram *diagram, DiagramNode *root, size_t length) {
    root->depth = 0;
    diagram->order[length++] = root;
    for (size_t i = length - 1; i < length; i++) {
        for (const DiagramEdge *edge = diagram->order[i]->edges; edge != NULL; edge = edge->next) {
            if (!edge->is_hint && edge->to->depth < 0) {
                edge->to->entry = edge;
                edge->to->depth = edge->from->depth + 1;
                diagram->order[length++] = edge->to;
            }
        }
    }
    return length;
}

/* The roots are the nodes that no edge enters, and then one node of each cycle that is left. */
static void find_forest(Easel *easel, const Diagram *diagram) {
    bool *is_entered = easel_allocate(easel, diagram->node_count, sizeof *is_entered);
    for (size_t i = diagram->edge_count; i-- > 0;) {
        DiagramEdge *edge = &diagram->edges[i];
        edge->next = edge->from->edges;
        edge->from->edges = edge;
        is_entered[edge->to - diagram->nodes] |= !edge->is_hint && edge->from != edge->to;
    }
    size_t length = 0;
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < diagram->node_count; i++) {
            if (diagram->nodes[i].depth < 0 && (pass == 1 || !is_entered[i])) {
                length = grow_tree(diagram, &diagram->nodes[i], length);
            }
        }
    }
}

Diagram diagram_read(Easel *easel) {
    const loam_term_list labels = atoms_of(easel, "graph_node", 2);
    const loam_term_list paints = atoms_of(easel, "graph_color", 2);
    const loam_term_list edges[EDGE_FORMS] = {
        atoms_of(easel, "graph_edge", 2), atoms_of(easel, "graph_edge", 3),
        atoms_of(easel, "graph_hint", 2), atoms_of(easel, "graph_hint", 3)};
    Roster names = {0};
    roster_add(easel, &names, atoms_of(easel, "graph_node", 1), 0);
    roster_add(easel, &names, labels, 0);
    roster_add(easel, &names, paints, 0);
    size_t edge_count = 0;
    for (size_t form = 0; form < EDGE_FORMS; form++) {
        roster_add(easel, &names, edges[form], 0);
        roster_add(easel, &names, edges[form], 1);
        edge_count += edges[form].count;
    }
    if (names.count > MAX_NODES) {
        easel_fail(easel, "cannot draw a graph of %zu nodes: the limit is %d", names.count,
                   MAX_NODES);
    }
    Diagram diagram = {.nodes = easel_allocate(easel, names.count, sizeof(DiagramNode)),
                       .order = easel_allocate(easel, names.count, sizeof(DiagramNode *)),
                       .node_count = names.count,
                       .edges = easel_allocate(easel, edge_count, sizeof(DiagramEdge))};
    for (size_t i = 0; i < names.count; i++) {
        diagram.nodes[i] = (DiagramNode){.label = label_of(easel, names.terms[i]), .depth = -1};
    }
    for (size_t i = 0; i < labels.count; i++) {
        diagram.nodes[roster_find(easel, names, labels.items[i], 0)].label =
            label_of(easel, loam_term_argument(easel->loam, labels.items[i], 1));
    }
    for (size_t i = 0; i < paints.count; i++) {
        diagram.nodes[roster_find(easel, names, paints.items[i], 0)].paint =
            atom_paint(easel, paints.items[i], 1);
    }
    for (size_t form = 0; form < EDGE_FORMS; form++) {
        add_edges(easel, &diagram, names, edges[form], form >= 2);
    }
    find_forest(easel, &diagram);
    return diagram;
}
