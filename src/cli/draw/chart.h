/* Series of numbers, from the series_ atoms: stacked bars, with lines over them. */
#ifndef LOAM_CLI_DRAW_CHART_H
#define LOAM_CLI_DRAW_CHART_H

#include "cli/draw/legend.h"

typedef struct Series {
    const char *name;
    Paint paint;
} Series;

typedef struct ChartPoint {
    size_t series;
    bool is_bar;
    int64_t x;
    int64_t base, top; /* a bar starts where the one under it ends; a line's base is 0 */
} ChartPoint;

typedef struct Chart {
    Series *series;
    size_t series_count;
    ChartPoint *points; /* by x, bars first, then by series */
    size_t point_count;
    int64_t low, high; /* low <= 0 <= high, and low < high */
} Chart;

Chart chart_read(Easel *easel);
/* Both add the series to the legend. */
void chart_write_text(Screen screen, const Chart *chart, Legend *legend);
Extent chart_write_svg(Ink *ink, const Chart *chart, Legend *legend);

#endif
