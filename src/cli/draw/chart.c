/* Reads series and draws them: upright in SVG, and in the terminal as one row for each X. */
#include "cli/draw/chart.h"

#include "cli/draw/atoms.h"
#include "cli/draw/words.h"

#include <inttypes.h>
#include <stdlib.h>

enum { MAX_NAME_WIDTH = 40, MAX_TEXT_BAR = 100, PLOT_HEIGHT = 170, MAX_PLOT_WIDTH = 800 };

static int compare_points(const void *left, const void *right) {
    const ChartPoint *a = left;
    const ChartPoint *b = right;
    if (a->x != b->x) {
        return a->x < b->x ? -1 : 1;
    }
    if (a->is_bar != b->is_bar) {
        return a->is_bar ? -1 : 1;
    }
    if (a->series != b->series) {
        return a->series < b->series ? -1 : 1;
    }
    return (a->top > b->top) - (a->top < b->top);
}

/* Positive bars pile upwards and negative ones downwards. */
static void stack_bars(Chart *chart) {
    int64_t piles[2] = {0, 0};
    for (size_t i = 0; i < chart->point_count; i++) {
        ChartPoint *point = &chart->points[i];
        if (i > 0 && point->x != point[-1].x) {
            piles[0] = piles[1] = 0;
        }
        if (point->is_bar) {
            int64_t *pile = &piles[point->top < 0];
            point->base = *pile;
            point->top = *pile += point->top;
        }
        chart->low = LESSER(chart->low, point->top);
        chart->high = GREATER(chart->high, point->top);
    }
    chart->high += chart->low == chart->high;
}

Chart chart_read(Easel *easel) {
    const loam_term_list atoms[2] = {atoms_of(easel, "series_line", 3),
                                     atoms_of(easel, "series_bar", 3)};
    const loam_term_list paints = atoms_of(easel, "series_color", 2);
    Roster names = {0};
    roster_add(easel, &names, atoms[0], 0);
    roster_add(easel, &names, atoms[1], 0);
    roster_add(easel, &names, paints, 0);
    Chart chart = {.series = easel_allocate(easel, names.count, sizeof(Series)),
                   .series_count = names.count,
                   .points =
                       easel_allocate(easel, atoms[0].count + atoms[1].count, sizeof(ChartPoint))};
    for (size_t i = 0; i < names.count; i++) {
        const char *name = words_clipped(easel, words_of(easel, names.terms[i]), MAX_NAME_WIDTH);
        chart.series[i] = (Series){name, paint_numbered(i)};
    }
    for (size_t i = 0; i < paints.count; i++) {
        chart.series[roster_find(easel, names, paints.items[i], 0)].paint =
            atom_paint(easel, paints.items[i], 1);
    }
    for (size_t is_bar = 0; is_bar < 2; is_bar++) {
        for (size_t i = 0; i < atoms[is_bar].count; i++) {
            const loam_term atom = atoms[is_bar].items[i];
            ChartPoint *point = &chart.points[chart.point_count++];
            point->series = roster_find(easel, names, atom, 0);
            point->is_bar = is_bar == 1;
            point->x = atom_number(easel, atom, 1);
            point->top = atom_number(easel, atom, 2);
        }
    }
    qsort(chart.points, chart.point_count, sizeof *chart.points, compare_points);
    stack_bars(&chart);
    return chart;
}

/* How far a value is from the chart's lowest, if the highest is at `length`. */
static int scaled(const Chart *chart, int64_t value, int length) {
    return (int)((double)(2 * (value - chart->low)) / (double)(chart->high - chart->low) * length +
                 1) /
           2;
}

static const char *point_symbol(const ChartPoint *point) {
    static const char *const bars[] = {"#", "=", "%", "o", "x", "@", "+", "~", "&", "$"};
    static const char *const lines[] = {"|", "*", "!", ":", "^"};
    return point->is_bar ? bars[point->series % COUNT_OF(bars)]
                         : lines[point->series % COUNT_OF(lines)];
}

static void add_to_legend(const Chart *chart, Legend *legend) {
    const ChartPoint *firsts[MAX_LEGEND_ENTRIES] = {NULL};
    for (size_t i = chart->point_count; i-- > 0;) {
        if (chart->points[i].series < MAX_LEGEND_ENTRIES) {
            firsts[chart->points[i].series] = &chart->points[i];
        }
    }
    for (size_t i = 0; i < MAX_LEGEND_ENTRIES; i++) {
        if (firsts[i] != NULL) {
            const Series series = chart->series[i];
            legend_add(legend, (LegendEntry){series.paint, series.name, point_symbol(firsts[i])});
        }
    }
}

/* Writes the points from `first` on that share its X, and returns the one after them. */
static const ChartPoint *put_row(Screen screen, const Chart *chart, const ChartPoint *first,
                                 int length) {
    const ChartPoint *cells[MAX_TEXT_BAR + 1] = {NULL};
    const ChartPoint *point = first;
    int64_t total = first->is_bar ? 0 : first->top;
    for (; point < chart->points + chart->point_count && point->x == first->x; point++) {
        const int base = scaled(chart, point->base, length);
        const int top = scaled(chart, point->top, length);
        if (!point->is_bar) {
            cells[top] = point;
            continue;
        }
        total += point->top - point->base;
        for (int i = LESSER(base, top); i < GREATER(base, top); i++) {
            cells[i] = point;
        }
    }
    ink_format(screen.ink, "%4" PRId64 " %6" PRId64 " ", first->x, total);
    for (int i = 0; i <= length; i++) {
        if (cells[i] == NULL || !screen.use_color) {
            ink_put(screen.ink, cells[i] == NULL ? " " : point_symbol(cells[i]));
        } else if (cells[i]->is_bar) {
            ink_put_painted(screen.ink, " ", NO_PAINT, chart->series[cells[i]->series].paint);
        } else {
            ink_put_painted(screen.ink, point_symbol(cells[i]),
                            chart->series[cells[i]->series].paint, NO_PAINT);
        }
    }
    ink_end_line(screen.ink);
    return point;
}

void chart_write_text(Screen screen, const Chart *chart, Legend *legend) {
    const int length = GREATER(10, LESSER(MAX_TEXT_BAR, screen.columns - 14));
    for (const ChartPoint *point = chart->points; point < chart->points + chart->point_count;) {
        point = put_row(screen, chart, point, length);
    }
    add_to_legend(chart, legend);
}

/* Where the plot is, and how X maps onto it. */
typedef struct Plot {
    int left, top, width;
    int64_t first_x, slots;
} Plot;

static int plot_x(Plot plot, int64_t x) {
    return plot.left + (int)((x - plot.first_x) * plot.width / plot.slots);
}

static int plot_middle(Plot plot, int64_t x) {
    return (plot_x(plot, x) + plot_x(plot, x + 1)) / 2;
}

static int plot_y(Plot plot, const Chart *chart, int64_t value) {
    return plot.top + PLOT_HEIGHT - scaled(chart, value, PLOT_HEIGHT);
}

/* 1, 2 or 5 times a power of ten, so that the span has at most `most` steps. */
static int64_t tick_step(int64_t span, int most) {
    for (int64_t power = 1;; power *= 10) {
        for (int64_t factor = 1; factor <= 5; factor = factor * 5 / 2) {
            if (span <= factor * power * most) {
                return factor * power;
            }
        }
    }
}

static int64_t first_tick(int64_t low, int64_t step) {
    return (low > 0 ? low + step - 1 : low) / step * step;
}

static void write_axes(Ink *ink, const Chart *chart, Plot plot) {
    const int64_t rise = tick_step(chart->high - chart->low, 5);
    for (int64_t value = first_tick(chart->low, rise); value <= chart->high; value += rise) {
        const int y = plot_y(plot, chart, value);
        svg_rectangle(ink, plot.left, y, (Extent){plot.width, 1}, 0x1E4E6EB);
        svg_text(ink, plot.left - 5, y, easel_format(ink->easel, "%" PRId64, value),
                 (Lettering){ANCHOR_END, PAINT_GRAY, 10, false});
    }
    const int64_t run = tick_step(plot.slots, GREATER(1, plot.width / 60));
    for (int64_t x = first_tick(plot.first_x, run); x < plot.first_x + plot.slots; x += run) {
        svg_text(ink, plot_middle(plot, x), plot.top + PLOT_HEIGHT + 10,
                 easel_format(ink->easel, "%" PRId64, x),
                 (Lettering){ANCHOR_MIDDLE, PAINT_GRAY, 10, false});
    }
}

static void write_bars(Ink *ink, const Chart *chart, Plot plot) {
    for (size_t i = 0; i < chart->point_count; i++) {
        const ChartPoint point = chart->points[i];
        const int slot = plot_x(plot, point.x + 1) - plot_x(plot, point.x);
        const int base = plot_y(plot, chart, point.base);
        if (point.is_bar) {
            svg_rectangle(
                ink, plot_x(plot, point.x), base,
                (Extent){GREATER(1, slot - slot / 6), plot_y(plot, chart, point.top) - base},
                chart->series[point.series].paint);
        }
    }
}

static void write_lines(Ink *ink, const Chart *chart, Plot plot) {
    /* Chains each line's points, as one more than the index of the next. */
    size_t *firsts = easel_allocate(ink->easel, chart->series_count, sizeof *firsts);
    size_t *nexts = easel_allocate(ink->easel, chart->point_count, sizeof *nexts);
    for (size_t i = chart->point_count; i-- > 0;) {
        if (!chart->points[i].is_bar) {
            nexts[i] = firsts[chart->points[i].series];
            firsts[chart->points[i].series] = i + 1;
        }
    }
    for (size_t series = 0; series < chart->series_count; series++) {
        if (firsts[series] == 0) {
            continue;
        }
        ink_format(ink,
                   "<path fill=\"none\" stroke=\"#%06x\" stroke-width=\"2\" "
                   "stroke-linecap=\"round\" d=\"M",
                   paint_rgb(chart->series[series].paint));
        for (size_t link = firsts[series]; link != 0; link = nexts[link - 1]) {
            const ChartPoint point = chart->points[link - 1];
            ink_format(ink, " %d %d", plot_middle(plot, point.x), plot_y(plot, chart, point.top));
        }
        ink_put(ink, "h0\"/>\n"); /* so that a single point is a dot */
    }
}

Extent chart_write_svg(Ink *ink, const Chart *chart, Legend *legend) {
    const char *widest = easel_format(ink->easel, "-%" PRId64, GREATER(chart->high, -chart->low));
    Plot plot = {.left = svg_text_width(widest), .top = 6, .first_x = chart->points[0].x};
    plot.slots = chart->points[chart->point_count - 1].x - plot.first_x + 1;
    plot.width = (int)GREATER(240, LESSER(MAX_PLOT_WIDTH, 14 * plot.slots));
    write_axes(ink, chart, plot);
    write_bars(ink, chart, plot);
    write_lines(ink, chart, plot);
    add_to_legend(chart, legend);
    return (Extent){plot.left + plot.width, plot.top + PLOT_HEIGHT + SVG_LINE_HEIGHT};
}
