/* Places the nodes of a graph. A small graph that is not a forest goes on a ring, where no edge
 * runs through a node. Any other hangs from its spanning forest, each subtree in its own strip. */
#include "cli/draw/diagram.h"

enum { MAX_RING_NODES = 10, NODE_PADDING = 16, NODE_GAP = 12, MARGIN = 14 };
enum { LEVEL_HEIGHT = 42, LABELLED_LEVEL_HEIGHT = 66 };

typedef struct Turn {
    double cosine, sine;
} Turn;

/* By Taylor series, since the program does not link libm. */
static Turn turn_by(double angle) {
    Turn turn = {0, 0};
    double term = 1;
    for (int power = 0; power < 40; power += 2) {
        turn.cosine += term;
        term *= angle / (power + 1);
        turn.sine += term;
        term *= -angle / (power + 2);
    }
    return turn;
}

static void place_on_ring(const Diagram *diagram) {
    const double count = (double)diagram->node_count;
    int widest = 0;
    for (size_t i = 0; i < diagram->node_count; i++) {
        widest = GREATER(widest, diagram->nodes[i].width);
    }
    const double across = (widest + 70) * GREATER(count, 4) / 6;
    const double down = 20 * GREATER(count, 4);
    for (size_t i = 0; i < diagram->node_count; i++) {
        const Turn turn = turn_by(6.283185307179586 * (double)i / count);
        diagram->order[i]->x = (int)(across * turn.sine);
        diagram->order[i]->y = (int)(-down * turn.cosine);
    }
}

static void place_forest(Easel *easel, const Diagram *diagram, int level_height) {
    /* For each node: the width of its strip, that of its children's, and where the next goes. */
    struct Strip {
        int width, children, next;
    } *strips = easel_allocate(easel, diagram->node_count, sizeof *strips);
    for (size_t i = diagram->node_count; i-- > 0;) {
        const DiagramNode *node = diagram->order[i];
        struct Strip *strip = &strips[node - diagram->nodes];
        const char *label = node->entry != NULL ? node->entry->label : NULL;
        const int own = GREATER(node->width, label != NULL ? svg_text_width(label) : 0) + NODE_GAP;
        strip->width = GREATER(own, strip->children);
        if (node->entry != NULL) {
            strips[node->entry->from - diagram->nodes].children += strip->width;
        }
    }
    int next_root = 0;
    for (size_t i = 0; i < diagram->node_count; i++) {
        DiagramNode *node = diagram->order[i];
        struct Strip *strip = &strips[node - diagram->nodes];
        int *left =
            node->entry != NULL ? &strips[node->entry->from - diagram->nodes].next : &next_root;
        node->x = *left + strip->width / 2;
        node->y = node->depth * level_height;
        strip->next = node->x - strip->children / 2;
        *left += strip->width;
    }
}

/* Moves the nodes into a box that starts at the origin. */
static Extent fit_box(const Diagram *diagram, int margin) {
    int left = INT32_MAX;
    int top = INT32_MAX;
    for (size_t i = 0; i < diagram->node_count; i++) {
        left = LESSER(left, diagram->nodes[i].x - diagram->nodes[i].width / 2);
        top = LESSER(top, diagram->nodes[i].y - NODE_HEIGHT / 2);
    }
    Extent extent = {0, 0};
    for (size_t i = 0; i < diagram->node_count; i++) {
        DiagramNode *node = &diagram->nodes[i];
        node->x += margin - left;
        node->y += 2 - top;
        extent.width = GREATER(extent.width, node->x + node->width / 2 + margin);
        extent.height = GREATER(extent.height, node->y + NODE_HEIGHT / 2 + MARGIN);
    }
    return extent;
}

Extent diagram_lay_out(Easel *easel, const Diagram *diagram) {
    for (size_t i = 0; i < diagram->node_count; i++) {
        DiagramNode *node = &diagram->nodes[i];
        node->width = GREATER(NODE_HEIGHT, svg_text_width(node->label) + NODE_PADDING);
    }
    bool is_forest = true;
    bool has_labels = false;
    for (size_t i = 0; i < diagram->edge_count; i++) {
        const DiagramEdge *edge = &diagram->edges[i];
        is_forest &= edge->is_hint || edge->to->entry == edge;
        has_labels |= edge->label != NULL;
    }
    if (!is_forest && diagram->node_count <= MAX_RING_NODES) {
        place_on_ring(diagram);
    } else {
        place_forest(easel, diagram, has_labels ? LABELLED_LEVEL_HEIGHT : LEVEL_HEIGHT);
    }
    return fit_box(diagram, is_forest ? MARGIN : 2 * MARGIN);
}
