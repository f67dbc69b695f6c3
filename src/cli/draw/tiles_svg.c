/* Tiles as SVG. Runs of one paint, walls and lines are all strokes, and the strokes of one paint
 * share a path, which keeps the file small. */
#include "cli/draw/tiles.h"

#include "cli/draw/words.h"

#include <stdlib.h>

enum { WANTED_SIDE = 340, SMALLEST_TILE = 4, LARGEST_TILE = 32, LAYERED_TILE = 24 };
enum { LAYER_GAP = 14, ROW_WIDTH = 900, EMPTY_PAINT = 0x1F6F7F9 };

static int compare_strokes(const void *left, const void *right) {
    const Stroke *a = left;
    const Stroke *b = right;
    const int64_t first[] = {a->paint, a->y1, a->x1, a->y2, a->x2};
    const int64_t second[] = {b->paint, b->y1, b->x1, b->y2, b->x2};
    for (size_t i = 0; i < COUNT_OF(first); i++) {
        if (first[i] != second[i]) {
            return first[i] < second[i] ? -1 : 1;
        }
    }
    return 0;
}

static void write_strokes(Ink *ink, Stroke *strokes, size_t count, int width, const char *style) {
    qsort(strokes, count, sizeof *strokes, compare_strokes);
    for (size_t i = 0; i < count; i++) {
        const Stroke stroke = strokes[i];
        if (i == 0 || strokes[i - 1].paint != stroke.paint) {
            ink_format(ink, "<path stroke=\"#%06x\" stroke-width=\"%d\" %s d=\"",
                       paint_rgb(stroke.paint), width, style);
        }
        ink_format(ink, "M%d %d", stroke.x1, stroke.y1);
        if (stroke.y1 == stroke.y2) {
            ink_format(ink, "H%d", stroke.x2);
        } else {
            ink_format(ink, "L%d %d", stroke.x2, stroke.y2);
        }
        if (i + 1 == count || strokes[i + 1].paint != stroke.paint) {
            ink_put(ink, "\"/>\n");
        }
    }
}

static Stroke *allocate_strokes(Ink *ink, const Layer *layer) {
    const size_t corners = ((size_t)layer->width + 1) * ((size_t)layer->height + 1);
    return easel_allocate(ink->easel, BORDER_COUNT * corners, sizeof(Stroke));
}

static void write_paints(Ink *ink, const Layer *layer, int size) {
    Stroke *runs = allocate_strokes(ink, layer);
    size_t count = 0;
    for (int y = 0; y < layer->height; y++) {
        const int middle = y * size + size / 2;
        for (int x = 0; x < layer->width; x++) {
            const Paint paint = layer_tile(layer, x, y)->paint;
            if (paint == NO_PAINT) {
                continue;
            }
            if (x == 0 || layer_tile(layer, x - 1, y)->paint != paint) {
                runs[count++] = (Stroke){paint, x * size, middle, x * size, middle};
            }
            runs[count - 1].x2 += size;
        }
    }
    write_strokes(ink, runs, count, size, "shape-rendering=\"crispEdges\"");
}

static void write_grid_lines(Ink *ink, const Layer *layer, int size) {
    ink_put(ink, "<path stroke=\"#000\" stroke-opacity=\".08\" d=\"");
    for (int x = 0; x <= layer->width; x++) {
        ink_format(ink, "M%d 0V%d", x * size, layer->height * size);
    }
    for (int y = 0; y <= layer->height; y++) {
        ink_format(ink, "M0 %dH%d", y * size, layer->width * size);
    }
    ink_put(ink, "\"/>\n");
}

static void write_walls(Ink *ink, const Layer *layer, int size) {
    Stroke *walls = allocate_strokes(ink, layer);
    size_t count = 0;
    for (int y = 0; y <= layer->height; y++) {
        for (int x = 0; x <= layer->width; x++) {
            const Paint *wall = layer_tile(layer, x, y)->wall;
            const int left = x * size;
            const int top = y * size;
            if (wall[BORDER_NORTH] != NO_PAINT) {
                walls[count++] = (Stroke){wall[BORDER_NORTH], left, top, left + size, top};
            }
            if (wall[BORDER_WEST] != NO_PAINT) {
                walls[count++] = (Stroke){wall[BORDER_WEST], left, top, left, top + size};
            }
        }
    }
    write_strokes(ink, walls, count, GREATER(1, size / 6), "stroke-linecap=\"round\"");
}

static void write_lines(Ink *ink, const Layer *layer, int size) {
    Stroke *lines = easel_allocate(ink->easel, layer->line_count, sizeof *lines);
    for (size_t i = 0; i < layer->line_count; i++) {
        const Stroke line = layer->lines[i];
        lines[i] = (Stroke){line.paint, line.x1 * size + size / 2, line.y1 * size + size / 2,
                            line.x2 * size + size / 2, line.y2 * size + size / 2};
    }
    write_strokes(ink, lines, layer->line_count, GREATER(1, size / 8), "stroke-linecap=\"round\"");
}

static void write_token(Ink *ink, const Tile *tile, int x, int y, int size, Paint fill) {
    Paint background = tile->paint != NO_PAINT ? tile->paint : fill;
    int room = size;
    if (tile->mark != NO_PAINT) {
        /* On a fine grid, marks overlap their neighbours so as to stay legible. */
        const int radius = GREATER(size * 2 / 5, LESSER(9, size));
        ink_format(ink,
                   "<circle cx=\"%d\" cy=\"%d\" r=\"%d\" fill=\"#%06x\" stroke=\"#000\" "
                   "stroke-opacity=\".35\"/>\n",
                   x, y, radius, paint_rgb(tile->mark));
        background = tile->mark;
        room = GREATER(size, 2 * radius + 2);
    }
    if (tile->label != NULL) {
        const int font = LESSER(room * 11 / 20, room * 3 / (2 * words_width(tile->label) + 2));
        svg_text(ink, x, y, tile->label,
                 (Lettering){ANCHOR_MIDDLE, paint_for_text_on(background), GREATER(font, 1), true});
    }
}

static void write_layer(Ink *ink, const Layer *layer, int size, Paint fill) {
    const Extent extent = {layer->width * size, layer->height * size};
    svg_rectangle(ink, 0, 0, extent, fill != NO_PAINT ? fill : EMPTY_PAINT);
    write_paints(ink, layer, size);
    if (size >= 2 * SMALLEST_TILE) {
        write_grid_lines(ink, layer, size);
    }
    write_walls(ink, layer, size);
    write_lines(ink, layer, size);
    for (int y = 0; y < layer->height; y++) {
        for (int x = 0; x < layer->width; x++) {
            write_token(ink, layer_tile(layer, x, y), x * size + size / 2, y * size + size / 2,
                        size, fill);
        }
    }
}

/* Even, so that the middle of a tile is a whole pixel. */
static int tile_size(const Tiles *tiles) {
    int side = 1;
    for (size_t i = 0; i < tiles->count; i++) {
        side = GREATER(side, GREATER(tiles->layers[i].width, tiles->layers[i].height));
    }
    const int largest = tiles->count > 1 ? LAYERED_TILE : LARGEST_TILE;
    return GREATER(SMALLEST_TILE, LESSER(largest, WANTED_SIDE / side / 2 * 2));
}

Extent tiles_write_svg(Ink *ink, const Tiles *tiles) {
    const int size = tile_size(tiles);
    Extent extent = {0, 0};
    int x = 0;
    int y = 0;
    for (const Layer *layer = tiles->layers; layer < tiles->layers + tiles->count; layer++) {
        const bool has_title = layer->title != NULL;
        const int width =
            GREATER(layer->width * size, has_title ? svg_text_width(layer->title) : 0);
        if (x > 0 && x + width > ROW_WIDTH) {
            x = 0;
            y = extent.height + LAYER_GAP;
        }
        const int top = y + (has_title ? SVG_LINE_HEIGHT : 0);
        if (has_title) {
            svg_text(ink, x, y + SVG_FONT_SIZE / 2, layer->title, (Lettering){.paint = PAINT_GRAY});
        }
        svg_open_group(ink, x, top);
        write_layer(ink, layer, size, tiles->fill);
        svg_close_group(ink);
        extent.width = GREATER(extent.width, x + width);
        extent.height = GREATER(extent.height, top + layer->height * size);
        x += width + LAYER_GAP;
    }
    return extent;
}
