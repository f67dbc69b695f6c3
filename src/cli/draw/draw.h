/* Pictures of models and charts of a generator's range. Both read the atoms listed in
 * docs/drawing.md, shown or not. Use: draw_begin, draw_model for each model, draw_end, draw_free.
 */
#ifndef LOAM_CLI_DRAW_DRAW_H
#define LOAM_CLI_DRAW_DRAW_H

#include "loam.h"

#include <stdio.h>

typedef enum DrawFormat {
    DRAW_TERMINAL,  /* each model at once, as lines of text */
    DRAW_SVG,       /* one contact sheet, written by draw_end */
    DRAW_DOT,       /* each model at once, as a Graphviz graph */
    DRAW_RANGE_SVG, /* histograms and heat maps of the metrics, written by draw_end */
    DRAW_RANGE_CSV  /* a row of metrics for each model, written by draw_end */
} DrawFormat;

typedef struct DrawOptions {
    DrawFormat format;
    FILE *out;        /* the caller flushes it, checks it for errors and closes it */
    bool use_color;   /* DRAW_TERMINAL: write colour escapes */
    uint32_t columns; /* DRAW_TERMINAL: the width to wrap layers at, or 0 for 80 */
} DrawOptions;

typedef struct Drawing Drawing;

/* Null if there is no memory. */
Drawing *draw_begin(DrawOptions options);

/* These return false, with the cause in draw_error, for a model with nothing to draw, a malformed
 * drawing atom, a picture past the size limit or a lack of memory. Only draw_free may follow. */
bool draw_model(Drawing *drawing, const loam_model *model);
bool draw_end(Drawing *drawing);

/* One line, without a prefix or a newline. */
const char *draw_error(const Drawing *drawing);

/* Accepts null. */
void draw_free(Drawing *drawing);

#endif
