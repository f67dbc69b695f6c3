/* A graph as SVG. An edge is a quadratic curve, which is straight unless it would hide another
 * edge or run through a node. */
#include "cli/draw/diagram.h"

enum { ARROW_LENGTH = 8, BOW = 44, LOOP_REACH = 34, LONG_EDGE = 130, MAX_EXAMINED_NODES = 500 };

typedef struct Point {
    double x, y;
} Point;

static double magnitude(double value) {
    return value < 0 ? -value : value;
}

static Point between(Point from, Point to, double share) {
    return (Point){from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
}

/* The direction from one point to another, with a length within 4% of 1. */
static Point heading(Point from, Point to) {
    const double dx = magnitude(to.x - from.x);
    const double dy = magnitude(to.y - from.y);
    const double length = 0.96 * GREATER(dx, dy) + 0.4 * LESSER(dx, dy) + 1e-9;
    return (Point){(to.x - from.x) / length, (to.y - from.y) / length};
}

/* Where the way from a node's middle to a point leaves its box. */
static Point rim_towards(const DiagramNode *node, Point target) {
    const Point way = heading((Point){node->x, node->y}, target);
    const double across = (node->width + 2) / (2 * magnitude(way.x) + 1e-9);
    const double down = (NODE_HEIGHT + 2) / (2 * magnitude(way.y) + 1e-9);
    const double distance = LESSER(across, down);
    return (Point){node->x + way.x * distance, node->y + way.y * distance};
}

/* Whether the straight edge passes within the box of a node that is not one of its ends. */
static bool is_obstructed(const Diagram *diagram, const DiagramEdge *edge) {
    const double dx = edge->to->x - edge->from->x;
    const double dy = edge->to->y - edge->from->y;
    for (size_t i = 0; i < diagram->node_count; i++) {
        const DiagramNode *node = &diagram->nodes[i];
        const double x = node->x - edge->from->x;
        const double y = node->y - edge->from->y;
        const double share = (x * dx + y * dy) / (dx * dx + dy * dy);
        if (node != edge->from && node != edge->to && share > 0 && share < 1 &&
            2 * magnitude(x - share * dx) < node->width &&
            2 * magnitude(y - share * dy) < NODE_HEIGHT) {
            return true;
        }
    }
    return false;
}

/* How far the edge bends to its left. Edges between the same two nodes fan out. */
static int bow_of(const Diagram *diagram, const DiagramEdge *edge) {
    if (edge->to->entry == edge) {
        return 0;
    }
    if (diagram->node_count > MAX_EXAMINED_NODES) {
        return BOW;
    }
    int twins = 0;
    for (const DiagramEdge *other = edge->from->edges; other != edge; other = other->next) {
        twins += other->to == edge->to;
    }
    bool has_reverse = false;
    for (const DiagramEdge *other = edge->to->edges; other != NULL; other = other->next) {
        has_reverse |= other->to == edge->from;
    }
    return BOW * LESSER(4, twins + (has_reverse || is_obstructed(diagram, edge)));
}

static void write_arrow(Ink *ink, const DiagramEdge *edge, Point start, Point control, Point end) {
    const unsigned rgb = paint_rgb(edge->is_hint ? PAINT_GRAY : PAINT_BLACK);
    const Point way = heading(control, end);
    const Point base = {end.x - ARROW_LENGTH * way.x, end.y - ARROW_LENGTH * way.y};
    ink_format(ink,
               "<path d=\"M%.0f %.0fQ%.0f %.0f %.0f %.0f\" fill=\"none\" stroke=\"#%06x\"%s/>\n",
               start.x, start.y, control.x, control.y, base.x, base.y, rgb,
               edge->is_hint ? " stroke-dasharray=\"4 3\"" : "");
    ink_format(ink, "<path d=\"M%.0f %.0fL%.1f %.1f %.1f %.1fz\" fill=\"#%06x\"/>\n", end.x, end.y,
               base.x + 3.5 * way.y, base.y - 3.5 * way.x, base.x - 3.5 * way.y,
               base.y + 3.5 * way.x, rgb);
    if (edge->label != NULL) {
        /* Long edges tend to cross at their middles, so their labels go nearer the start. */
        const bool is_long = magnitude(end.x - start.x) + magnitude(end.y - start.y) > LONG_EDGE;
        const double share = is_long ? 0.28 : 0.5;
        const Point place =
            between(between(start, control, share), between(control, end, share), share);
        const int x = (int)place.x;
        const int y = (int)place.y;
        const Extent box = {svg_text_width(edge->label), SVG_FONT_SIZE + 2};
        svg_rectangle(ink, x - box.width / 2, y - box.height / 2, box, PAINT_WHITE);
        svg_text(ink, x, y, edge->label,
                 (Lettering){.anchor = ANCHOR_MIDDLE, .paint = PAINT_BLACK});
    }
}

static void write_edge(Ink *ink, const Diagram *diagram, const DiagramEdge *edge) {
    const Point from = {edge->from->x, edge->from->y};
    const Point to = {edge->to->x, edge->to->y};
    if (edge->from == edge->to) {
        const double right = from.x + edge->from->width / 2.0;
        write_arrow(ink, edge, (Point){right, from.y - 8}, (Point){right + LOOP_REACH, from.y - 8},
                    (Point){right, from.y + 8});
        return;
    }
    const Point way = heading(from, to);
    const int bow = bow_of(diagram, edge);
    const Point control = {(from.x + to.x) / 2 + bow * way.y, (from.y + to.y) / 2 - bow * way.x};
    write_arrow(ink, edge, rim_towards(edge->from, control), control,
                rim_towards(edge->to, control));
}

static void write_node(Ink *ink, const DiagramNode *node) {
    const Paint paint = node->paint != NO_PAINT ? node->paint : PAINT_WHITE;
    ink_format(ink,
               "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"7\" fill=\"#%06x\" "
               "stroke=\"#505868\"/>\n",
               node->x - node->width / 2, node->y - NODE_HEIGHT / 2, node->width, NODE_HEIGHT,
               paint_rgb(paint));
    svg_text(ink, node->x, node->y, node->label,
             (Lettering){.anchor = ANCHOR_MIDDLE, .paint = paint_for_text_on(paint)});
}

Extent diagram_write_svg(Ink *ink, const Diagram *diagram) {
    const Extent extent = diagram_lay_out(ink->easel, diagram);
    /* Hints come last in the list, and go underneath. */
    for (size_t i = diagram->edge_count; i-- > 0;) {
        write_edge(ink, diagram, &diagram->edges[i]);
    }
    for (size_t i = 0; i < diagram->node_count; i++) {
        write_node(ink, &diagram->nodes[i]);
    }
    return extent;
}
