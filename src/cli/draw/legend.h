/* What the colours of a picture mean, from legend/2 and legend/3. */
#ifndef LOAM_CLI_DRAW_LEGEND_H
#define LOAM_CLI_DRAW_LEGEND_H

#include "cli/draw/svg.h"

enum { MAX_LEGEND_ENTRIES = 64 };

typedef struct LegendEntry {
    Paint paint;
    const char *meaning;
    const char *plain; /* what stands for the paint in a terminal without colour; may be null */
} LegendEntry;

typedef struct Legend {
    LegendEntry entries[MAX_LEGEND_ENTRIES];
    size_t count;
} Legend;

/* How a terminal is written to. */
typedef struct Screen {
    Ink *ink;
    bool use_color;
    int columns;
} Screen;

void legend_read(Easel *easel, Legend *legend);
/* Does nothing if the legend is full, or has that paint with that meaning. */
void legend_add(Legend *legend, LegendEntry entry);
/* The first entry for the paint, or null. */
const LegendEntry *legend_find(const Legend *legend, Paint paint);

/* Without colour, this leaves out the entries that have no visible plain form. */
void legend_write_text(Screen screen, const Legend *legend);
/* Wraps at `width`, and returns the height. */
int legend_write_svg(Ink *ink, const Legend *legend, int width);

#endif
