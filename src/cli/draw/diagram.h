/* Graphs, from the graph_ atoms. */
#ifndef LOAM_CLI_DRAW_DIAGRAM_H
#define LOAM_CLI_DRAW_DIAGRAM_H

#include "cli/draw/legend.h"

typedef struct DiagramNode DiagramNode;
typedef struct DiagramEdge DiagramEdge;

struct DiagramEdge {
    DiagramNode *from, *to;
    const char *label; /* may be null */
    bool is_hint;      /* dashed, and with no say in the layout */
    DiagramEdge *next; /* from the same node */
};

struct DiagramNode {
    const char *label;
    Paint paint;
    DiagramEdge *edges;
    const DiagramEdge *entry; /* its edge in a breadth-first spanning forest; null at a root */
    int depth;                /* in that forest */
    int x, y, width;          /* set by diagram_lay_out: its middle, and the width of its box */
};

typedef struct Diagram {
    DiagramNode *nodes;
    DiagramNode **order; /* breadth first, one tree after another */
    size_t node_count;
    DiagramEdge *edges;
    size_t edge_count;
} Diagram;

enum { NODE_HEIGHT = 24 };

Diagram diagram_read(Easel *easel);
Extent diagram_lay_out(Easel *easel, const Diagram *diagram);

void diagram_write_text(Screen screen, const Diagram *diagram);
Extent diagram_write_svg(Ink *ink, const Diagram *diagram);
/* The statements inside a digraph's braces. */
void diagram_write_dot(Ink *ink, const Diagram *diagram);

#endif
