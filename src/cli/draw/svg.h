/* The few SVG elements that every picture is made of. Lengths are whole pixels. */
#ifndef LOAM_CLI_DRAW_SVG_H
#define LOAM_CLI_DRAW_SVG_H

#include "cli/draw/paint.h"

enum { SVG_FONT_SIZE = 12, SVG_LINE_HEIGHT = 17 };

typedef struct Extent {
    int width, height;
} Extent;

typedef enum Anchor { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END } Anchor;

typedef struct Lettering {
    Anchor anchor;
    Paint paint;
    int size; /* 0 for SVG_FONT_SIZE */
    bool is_bold;
} Lettering;

void svg_open_document(Ink *ink, Extent extent);
void svg_close_document(Ink *ink);
/* Moves the origin until the group is closed. */
void svg_open_group(Ink *ink, int x, int y);
void svg_close_group(Ink *ink);

void svg_rectangle(Ink *ink, int x, int y, Extent extent, Paint fill);
/* A thin pale outline. */
void svg_frame(Ink *ink, int x, int y, Extent extent);
/* `y` is the middle of the line of text. */
void svg_text(Ink *ink, int x, int y, const char *words, Lettering lettering);
/* An estimate, at SVG_FONT_SIZE: the viewer picks the font. */
int svg_text_width(const char *words);

#endif
