/* Everything that one model asks to have drawn. */
#ifndef LOAM_CLI_DRAW_PICTURE_H
#define LOAM_CLI_DRAW_PICTURE_H

#include "cli/draw/chart.h"
#include "cli/draw/diagram.h"
#include "cli/draw/metrics.h"
#include "cli/draw/tiles.h"

typedef struct Picture {
    Tiles tiles;
    Diagram diagram;
    Chart chart;
    loam_term_list captions;
    Metrics metrics;
    Legend legend;
} Picture;

/* Fails if there is nothing to draw. */
Picture *picture_read(Easel *easel);

void picture_write_text(Screen screen, Picture *picture);
/* Leaves the legend to the sheet, which has one for all its pictures. */
Extent picture_write_svg(Ink *ink, Picture *picture, size_t number);
/* Fails if the picture has no graph. */
void picture_write_dot(Ink *ink, const Picture *picture, size_t number);

#endif
