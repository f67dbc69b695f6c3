/* One model's picture: its tiles, graph, series, captions and metrics, from top to bottom. */
#include "cli/draw/picture.h"

#include "cli/draw/atoms.h"
#include "cli/draw/words.h"

enum { PART_GAP = 8, LEAST_WIDTH = 120 };

Picture *picture_read(Easel *easel) {
    Picture *picture = easel_allocate(easel, 1, sizeof *picture);
    picture->tiles = tiles_read(easel);
    picture->diagram = diagram_read(easel);
    picture->chart = chart_read(easel);
    picture->captions = atoms_of(easel, "caption", 2);
    if (picture->tiles.count == 0 && picture->diagram.node_count == 0 &&
        picture->chart.point_count == 0 && picture->captions.count == 0) {
        easel_fail(easel, "this model has nothing to draw: derive atoms such as "
                          "tile_color(X,Y,Color), tile_char(X,Y,Char), graph_edge(From,To), "
                          "series_bar(Name,X,Y) or caption(Order,Text); see docs/drawing.md");
    }
    picture->metrics = metrics_read(easel);
    legend_read(easel, &picture->legend);
    return picture;
}

/* The metrics as "name value", several to a line; the list ends with null. */
static const char **metric_lines(Easel *easel, Metrics metrics, int columns) {
    const char **lines = easel_allocate(easel, metrics.count + 1, sizeof *lines);
    size_t count = 0;
    for (const Metric *metric = metrics.items; metric < metrics.items + metrics.count; metric++) {
        const int digits = metric->kind == METRIC_RATIO ? 3 : 10;
        const char *item =
            metric->reading.is_known
                ? easel_format(easel, "%s %.*g", metric->name, digits, metric->reading.value)
                : easel_format(easel, "%s undefined", metric->name);
        if (count > 0 && words_width(lines[count - 1]) + 3 + words_width(item) <= columns) {
            lines[count - 1] = easel_format(easel, "%s   %s", lines[count - 1], item);
        } else {
            lines[count++] = item;
        }
    }
    return lines;
}

void picture_write_text(Screen screen, Picture *picture) {
    Easel *easel = screen.ink->easel;
    tiles_write_text(screen, &picture->tiles, &picture->legend);
    diagram_write_text(screen, &picture->diagram);
    chart_write_text(screen, &picture->chart, &picture->legend);
    legend_write_text(screen, &picture->legend);
    for (size_t i = 0; i < picture->captions.count; i++) {
        ink_put(screen.ink, atom_words(easel, picture->captions.items[i], 1));
        ink_end_line(screen.ink);
    }
    for (const char **line = metric_lines(easel, picture->metrics, screen.columns); *line != NULL;
         line++) {
        ink_format(screen.ink, "%s\n", *line);
    }
}

/* Closes the group that a part was drawn in, and makes room for it. */
static void close_part(Ink *ink, Extent *whole, Extent part) {
    svg_close_group(ink);
    whole->width = GREATER(whole->width, part.width);
    whole->height += part.height + PART_GAP;
}

static void add_line(Ink *ink, Extent *whole, const char *words, Lettering lettering) {
    svg_text(ink, 0, whole->height + SVG_FONT_SIZE / 2, words, lettering);
    const int size = lettering.size == 0 ? SVG_FONT_SIZE : lettering.size;
    whole->width = GREATER(whole->width, svg_text_width(words) * size / SVG_FONT_SIZE);
    whole->height += size + SVG_LINE_HEIGHT - SVG_FONT_SIZE;
}

Extent picture_write_svg(Ink *ink, Picture *picture, size_t number) {
    Easel *easel = ink->easel;
    Extent whole = {LEAST_WIDTH, 0};
    add_line(ink, &whole, easel_format(easel, "%zu", number),
             (Lettering){.paint = PAINT_GRAY, .is_bold = true});
    if (picture->tiles.count > 0) {
        svg_open_group(ink, 0, whole.height);
        close_part(ink, &whole, tiles_write_svg(ink, &picture->tiles));
    }
    if (picture->diagram.node_count > 0) {
        svg_open_group(ink, 0, whole.height);
        close_part(ink, &whole, diagram_write_svg(ink, &picture->diagram));
    }
    if (picture->chart.point_count > 0) {
        svg_open_group(ink, 0, whole.height);
        close_part(ink, &whole, chart_write_svg(ink, &picture->chart, &picture->legend));
    }
    for (size_t i = 0; i < picture->captions.count; i++) {
        add_line(ink, &whole, atom_words(easel, picture->captions.items[i], 1),
                 (Lettering){.paint = PAINT_BLACK});
    }
    for (const char **line = metric_lines(easel, picture->metrics, whole.width * 2 / 11);
         *line != NULL; line++) {
        add_line(ink, &whole, *line, (Lettering){.paint = PAINT_GRAY, .size = 10});
    }
    return whole;
}

void picture_write_dot(Ink *ink, const Picture *picture, size_t number) {
    if (picture->diagram.node_count == 0) {
        easel_fail(ink->easel,
                   "this model has no graph for Graphviz: derive graph_edge(From,To) or "
                   "graph_node(Node) atoms, or draw it as SVG");
    }
    ink_format(ink, "digraph model_%zu {\n", number);
    for (size_t i = 0; i < picture->captions.count; i++) {
        ink_put(ink, i == 0 ? "  label=" : " + ");
        ink_put_dot(ink, atom_words(ink->easel, picture->captions.items[i], 1));
        ink_put(ink, i + 1 == picture->captions.count ? ";\n" : " + \"\\n\"");
    }
    diagram_write_dot(ink, &picture->diagram);
    ink_put(ink, "}\n");
}
