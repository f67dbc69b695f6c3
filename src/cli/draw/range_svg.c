/* Expressive range (Smith and Whitehead, 2010): how a generator's output spreads over its metrics.
 * Histograms run down the diagonal, with a heat map for each pair of metrics below it. */
#include "cli/draw/metrics.h"

#include "cli/draw/svg.h"
#include "cli/draw/words.h"

enum { MAX_PLOTTED = 16, MAX_BINS = 24, RATIO_BINS = 12, MAX_TITLE_WIDTH = 26 };
enum { SIDE = 168, GAP = 62, LEFT = 76, TOP = 72 };
enum { BAR_PAINT = 0x14A7FDB, COOL_PAINT = 0x1DCE8FA, HOT_PAINT = 0x114275E };

typedef struct Axis {
    const RangeColumn *column;
    const char *title;
    double least, most, mean;
    double bin_width;
    int bins;
    size_t known;
} Axis;

/* Integers get bins of a whole width, so that none is favoured by rounding. */
static Axis measure_axis(Easel *easel, const RangeColumn *column, size_t rows) {
    Axis axis = {column, words_clipped(easel, column->name, MAX_TITLE_WIDTH), 0, 0, 0, 1, 1, 0};
    for (size_t row = 0; row < rows; row++) {
        const Reading reading = range_reading(column, row);
        if (reading.is_known) {
            axis.least = axis.known == 0 ? reading.value : LESSER(axis.least, reading.value);
            axis.most = axis.known == 0 ? reading.value : GREATER(axis.most, reading.value);
            axis.mean += (reading.value - axis.mean) / (double)++axis.known;
        }
    }
    const double span = axis.most - axis.least;
    if (column->kind != METRIC_RATIO) {
        const int64_t width = (int64_t)span / MAX_BINS + 1;
        axis.bin_width = (double)width;
        axis.bins = (int)((int64_t)span / width) + 1;
    } else if (span > 0) {
        axis.bin_width = span / RATIO_BINS;
        axis.bins = RATIO_BINS;
    }
    return axis;
}

/* The bin of a row, or -1. */
static int bin_of(const Axis *axis, size_t row) {
    const Reading reading = range_reading(axis->column, row);
    if (!reading.is_known) {
        return -1;
    }
    const int bin = (int)((reading.value - axis->least) / axis->bin_width);
    return LESSER(bin, axis->bins - 1);
}

static int bin_edge(const Axis *axis, int bin) {
    return bin * SIDE / axis->bins;
}

static void write_value(Ink *ink, int x, int y, Anchor anchor, const Axis *axis, double value) {
    const int digits = axis->column->kind == METRIC_RATIO ? 3 : 10;
    svg_text(ink, x, y, easel_format(ink->easel, "%.*g", digits, value),
             (Lettering){anchor, PAINT_GRAY, 10, false});
}

static void write_x_axis(Ink *ink, const Axis *axis) {
    svg_frame(ink, 0, 0, (Extent){SIDE, SIDE});
    if (axis->known > 0) {
        write_value(ink, 0, SIDE + 10, ANCHOR_START, axis, axis->least);
        write_value(ink, SIDE, SIDE + 10, ANCHOR_END, axis, axis->most);
    }
    svg_text(ink, SIDE / 2, SIDE + 24, axis->title,
             (Lettering){.anchor = ANCHOR_MIDDLE, .paint = PAINT_BLACK});
}

static void write_y_title(Ink *ink, const char *title) {
    ink_put(ink, "<g transform=\"rotate(-90)\">\n");
    svg_text(ink, -SIDE / 2, -16, title,
             (Lettering){.anchor = ANCHOR_MIDDLE, .paint = PAINT_BLACK});
    svg_close_group(ink);
}

static void write_histogram(Ink *ink, const Axis *axis, size_t rows) {
    size_t counts[MAX_BINS] = {0};
    size_t tallest = 1;
    for (size_t row = 0; row < rows; row++) {
        const int bin = bin_of(axis, row);
        if (bin >= 0 && ++counts[bin] > tallest) {
            tallest = counts[bin];
        }
    }
    for (int bin = 0; bin < axis->bins; bin++) {
        if (counts[bin] > 0) {
            const int height = 1 + (int)((uint64_t)counts[bin] * (SIDE - 7) / tallest);
            const int left = bin_edge(axis, bin);
            svg_rectangle(ink, left + 1, SIDE - height,
                          (Extent){bin_edge(axis, bin + 1) - left - 1, height}, BAR_PAINT);
        }
    }
    write_x_axis(ink, axis);
    write_y_title(ink, "models");
    svg_text(ink, -4, 6, easel_format(ink->easel, "%zu", tallest),
             (Lettering){ANCHOR_END, PAINT_GRAY, 10, false});
    svg_text(ink, SIDE / 2, -10,
             axis->known > 0 ? easel_format(ink->easel, "mean %.4g", axis->mean) : "no values",
             (Lettering){.anchor = ANCHOR_MIDDLE, .paint = PAINT_GRAY});
}

static void write_heat_map(Ink *ink, const Axis *across, const Axis *up, size_t rows) {
    size_t(*counts)[MAX_BINS] = easel_allocate(ink->easel, MAX_BINS, sizeof *counts);
    size_t hottest = 1;
    for (size_t row = 0; row < rows; row++) {
        const int x = bin_of(across, row);
        const int y = bin_of(up, row);
        if (x >= 0 && y >= 0 && ++counts[y][x] > hottest) {
            hottest = counts[y][x];
        }
    }
    for (int y = 0; y < up->bins; y++) {
        for (int x = 0; x < across->bins; x++) {
            const Extent cell = {bin_edge(across, x + 1) - bin_edge(across, x),
                                 bin_edge(up, y + 1) - bin_edge(up, y)};
            const double heat = (double)counts[y][x] / (double)hottest;
            if (counts[y][x] > 0) {
                svg_rectangle(ink, bin_edge(across, x), SIDE - bin_edge(up, y + 1), cell,
                              paint_blend(COOL_PAINT, HOT_PAINT, heat));
            }
        }
    }
    write_x_axis(ink, across);
    write_y_title(ink, up->title);
    if (up->known > 0) {
        write_value(ink, -4, SIDE - 4, ANCHOR_END, up, up->least);
        write_value(ink, -4, 4, ANCHOR_END, up, up->most);
    }
}

static void write_heat_key(Ink *ink) {
    enum { SHADES = 12 };
    const Extent shade = {SIDE / SHADES, 10};
    svg_text(ink, 0, 6, "models in a cell", (Lettering){.paint = PAINT_BLACK});
    for (int i = 0; i < SHADES; i++) {
        svg_rectangle(ink, i * shade.width, 18, shade,
                      paint_blend(COOL_PAINT, HOT_PAINT, i / (SHADES - 1.0)));
    }
    svg_text(ink, 0, 38, "few", (Lettering){ANCHOR_START, PAINT_GRAY, 10, false});
    svg_text(ink, SIDE, 38, "the most in its map", (Lettering){ANCHOR_END, PAINT_GRAY, 10, false});
}

void range_write_svg(Ink *ink, const RangeTable *table) {
    if (table->column_count > MAX_PLOTTED) {
        easel_fail(ink->easel, "cannot chart %zu metrics: the limit is %d, but a .csv takes more",
                   table->column_count, MAX_PLOTTED);
    }
    const int count = (int)table->column_count;
    const size_t rows = table->row_count;
    const int length = GREATER(1, count) * (SIDE + GAP);
    svg_open_document(ink, (Extent){LEFT + length - GAP / 2, TOP + length - GAP / 4});
    svg_text(
        ink, 20, 24,
        easel_format(ink->easel, "Expressive range of %zu model%s", rows, rows == 1 ? "" : "s"),
        (Lettering){ANCHOR_START, PAINT_BLACK, 15, true});
    if (count > 1) {
        svg_open_group(ink, LEFT + SIDE + GAP, TOP);
        write_heat_key(ink);
        svg_close_group(ink);
    }
    Axis axes[MAX_PLOTTED];
    for (int y = 0; y < count; y++) {
        axes[y] = measure_axis(ink->easel, &table->columns[y], rows);
        for (int x = 0; x <= y; x++) {
            svg_open_group(ink, LEFT + x * (SIDE + GAP), TOP + y * (SIDE + GAP));
            if (x == y) {
                write_histogram(ink, &axes[y], rows);
            } else {
                write_heat_map(ink, &axes[x], &axes[y], rows);
            }
            svg_close_group(ink);
        }
    }
    svg_close_document(ink);
}
