/* Colours: their names, and how each is written for SVG, DOT and the terminal. */
#ifndef LOAM_CLI_DRAW_PAINT_H
#define LOAM_CLI_DRAW_PAINT_H

#include "cli/draw/easel.h"

/* 0x1RRGGBB, or NO_PAINT. */
typedef uint32_t Paint;
enum { NO_PAINT = 0, PAINT_BLACK = 0x123262E, PAINT_WHITE = 0x1FFFFFF, PAINT_GRAY = 0x1858B96 };

typedef struct NamedPaint {
    const char *name;
    const char *letter; /* stands for it in a terminal without colour */
    Paint paint;
} NamedPaint;

enum { NAMED_PAINT_COUNT = 19 };
extern const NamedPaint named_paints[NAMED_PAINT_COUNT];

Paint atom_paint(Easel *easel, loam_term atom, size_t index);
/* Colours that are easy to tell apart, repeating after twelve. */
Paint paint_numbered(size_t number);
/* An index into named_paints. */
size_t paint_nearest_name(Paint paint);
/* Black or white, whichever is legible on the background. */
Paint paint_for_text_on(Paint background);
/* `share` runs from 0, which gives `from`, to 1. */
Paint paint_blend(Paint from, Paint to, double share);

/* For the format "#%06x". */
static inline unsigned paint_rgb(Paint paint) {
    return paint & 0xFFFFFFU;
}

/* Writes text for a terminal, in colour unless both paints are NO_PAINT. */
void ink_put_painted(Ink *ink, const char *text, Paint foreground, Paint background);

#endif
