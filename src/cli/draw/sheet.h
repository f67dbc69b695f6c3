/* A contact sheet: the pictures of many models in one SVG document. */
#ifndef LOAM_CLI_DRAW_SHEET_H
#define LOAM_CLI_DRAW_SHEET_H

#include "cli/draw/picture.h"

typedef struct Panel {
    size_t end; /* of its elements in `elements` */
    Extent extent;
} Panel;

/* Starts zeroed, but for the easel of `elements`. */
typedef struct Sheet {
    Ink elements;
    Panel *panels;
    size_t count, capacity;
    Legend legend; /* owns its meanings */
} Sheet;

void sheet_add(Sheet *sheet, Picture *picture);
void sheet_write(Ink *ink, const Sheet *sheet);
void sheet_free(Sheet *sheet);

#endif
