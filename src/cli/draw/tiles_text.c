/* Tiles in the terminal. A tile is two to four columns wide. Layers with walls or lines get
 * gutters between their tiles to hold them. Without colour, a paint appears as the plain form that
 * the legend gives it, or else as a letter. */
#include "cli/draw/tiles.h"

#include "cli/draw/words.h"

#include <stdio.h>

enum { LAYER_GAP = 3, CELL_BYTES = 128 };

typedef struct TilePrinter {
    Screen screen;
    const Tiles *tiles;
    const Legend *legend;
    int cell_width;
    bool has_gutters;
} TilePrinter;

static const char *plain_form(const TilePrinter *printer, Paint paint, const char *otherwise) {
    const LegendEntry *entry = legend_find(printer->legend, paint);
    return entry != NULL && entry->plain != NULL ? entry->plain : otherwise;
}

/* Gutters take the paint of the tile south or east of them, or at the edge the nearest. */
static Paint ground(const TilePrinter *printer, const Layer *layer, int x, int y) {
    const Tile *tile = layer_tile(layer, LESSER(x, layer->width - 1), LESSER(y, layer->height - 1));
    return tile->paint != NO_PAINT ? tile->paint : printer->tiles->fill;
}

/* The letter that a tile needs in front of its label, or "". */
static const char *paint_letter(const TilePrinter *printer, Paint paint) {
    const bool is_needed =
        !printer->screen.use_color && paint != NO_PAINT && plain_form(printer, paint, NULL) == NULL;
    return is_needed ? named_paints[paint_nearest_name(paint)].letter : "";
}

static void put_cell(const TilePrinter *printer, const char *text, int width, Paint foreground,
                     Paint background) {
    text = words_clipped(printer->screen.ink->easel, text, width);
    const int spare = width - words_width(text);
    char cell[CELL_BYTES];
    (void)snprintf(cell, sizeof cell, "%*s%.100s%*s", spare / 2, "", text, spare - spare / 2, "");
    const bool use_color = printer->screen.use_color;
    ink_put_painted(printer->screen.ink, cell, use_color ? foreground : NO_PAINT,
                    use_color ? background : NO_PAINT);
}

/* A plain form of several characters is a texture, which fills the tile. */
static void put_texture(const TilePrinter *printer, const char *plain, int width) {
    char texture[CELL_BYTES];
    (void)snprintf(texture, sizeof texture, "%s%s", plain, words_width(plain) > 1 ? plain : "");
    put_cell(printer, texture, width, NO_PAINT, NO_PAINT);
}

static void put_tile(const TilePrinter *printer, const Layer *layer, int x, int y) {
    const Tile *tile = layer_tile(layer, x, y);
    const Paint paint = ground(printer, layer, x, y);
    const char *letter = paint_letter(printer, paint);
    const char *label = tile->label;
    Paint foreground = NO_PAINT;
    if (label == NULL && tile->mark != NO_PAINT) {
        label = plain_form(printer, tile->mark, "o");
    } else if (label == NULL && tile->line != NO_PAINT) {
        label = plain_form(printer, tile->line, "*");
        foreground = tile->line;
    }
    if (label == NULL && !printer->screen.use_color) {
        put_texture(printer, plain_form(printer, paint, letter), printer->cell_width);
        return;
    }
    char text[CELL_BYTES];
    (void)snprintf(text, sizeof text, "%s%s", letter, label != NULL ? label : "");
    put_cell(printer, text, printer->cell_width, foreground,
             tile->mark != NO_PAINT ? tile->mark : paint);
}

static void put_gutter(const TilePrinter *printer, int width, Paint paint) {
    const char *plain = plain_form(printer, paint, "");
    if (!printer->screen.use_color && words_width(plain) > 1) {
        put_texture(printer, plain, width);
    } else {
        put_cell(printer, "", width, NO_PAINT, paint);
    }
}

static void put_border(const TilePrinter *printer, const Layer *layer, int x, int y, Border side) {
    const Tile *tile = layer_tile(layer, x, y);
    const int width = side == BORDER_NORTH ? printer->cell_width : 1;
    const Paint paint = ground(printer, layer, x, y);
    const Paint line = tile->line_across[side];
    if (tile->wall[side] != NO_PAINT) {
        const char *dashes = "-----";
        put_cell(printer, side == BORDER_NORTH ? dashes + 5 - width : "|", width, tile->wall[side],
                 paint);
    } else if (line != NO_PAINT) {
        put_cell(printer, plain_form(printer, line, "*"), width, line, paint);
    } else {
        put_gutter(printer, width, paint);
    }
}

/* The north-west corner of a tile, where up to four walls meet. */
static void put_corner(const TilePrinter *printer, const Layer *layer, int x, int y) {
    const Tile *tile = layer_tile(layer, x, y);
    const Paint walls[] = {tile->wall[BORDER_NORTH], tile->wall[BORDER_WEST],
                           x > 0 ? layer_tile(layer, x - 1, y)->wall[BORDER_NORTH] : NO_PAINT,
                           y > 0 ? layer_tile(layer, x, y - 1)->wall[BORDER_WEST] : NO_PAINT};
    Paint wall = NO_PAINT;
    for (size_t i = 0; i < COUNT_OF(walls); i++) {
        wall = GREATER(wall, walls[i]);
    }
    if (wall != NO_PAINT) {
        put_cell(printer, "+", 1, wall, ground(printer, layer, x, y));
    } else {
        put_gutter(printer, 1, ground(printer, layer, x, y));
    }
}

static int row_count(const TilePrinter *printer, const Layer *layer) {
    return printer->has_gutters ? 2 * layer->height + 1 : layer->height;
}

static int grid_width(const TilePrinter *printer, const Layer *layer) {
    const int gutter = printer->has_gutters;
    return layer->width * (printer->cell_width + gutter) + gutter;
}

/* With its title and the gap after it. */
static int layer_width(const TilePrinter *printer, const Layer *layer) {
    const int title = layer->title != NULL ? words_width(layer->title) : 0;
    return GREATER(title, grid_width(printer, layer)) + LAYER_GAP;
}

static void put_row(const TilePrinter *printer, const Layer *layer, int row) {
    if (!printer->has_gutters) {
        for (int x = 0; x < layer->width; x++) {
            put_tile(printer, layer, x, row);
        }
        return;
    }
    const int y = row / 2;
    for (int column = 0; column <= 2 * layer->width; column++) {
        const int x = column / 2;
        if (row % 2 == 0 && column % 2 == 0) {
            put_corner(printer, layer, x, y);
        } else if (row % 2 == 0 || column % 2 == 0) {
            put_border(printer, layer, x, y, row % 2 == 0 ? BORDER_NORTH : BORDER_WEST);
        } else {
            put_tile(printer, layer, x, y);
        }
    }
}

static void put_side_by_side(const TilePrinter *printer, const Layer *layers, size_t count) {
    Ink *ink = printer->screen.ink;
    int rows = 0;
    for (size_t i = 0; i < count; i++) {
        const char *title = layers[i].title != NULL ? layers[i].title : "";
        ink_put(ink, title);
        ink_repeat(ink, " ", layer_width(printer, &layers[i]) - words_width(title));
        rows = GREATER(rows, row_count(printer, &layers[i]));
    }
    if (layers[count - 1].title != NULL) {
        ink_end_line(ink);
    } else {
        ink->length -= (size_t)layer_width(printer, &layers[0]);
    }
    for (int row = 0; row < rows; row++) {
        for (size_t i = 0; i < count; i++) {
            int spare = layer_width(printer, &layers[i]);
            if (row < row_count(printer, &layers[i])) {
                put_row(printer, &layers[i], row);
                spare -= grid_width(printer, &layers[i]);
            }
            ink_repeat(ink, " ", spare);
        }
        ink_end_line(ink);
    }
}

static void explain(Legend *key, Paint paint, const char *plain) {
    for (size_t i = 0; i < key->count; i++) {
        if (key->entries[i].paint == paint && key->entries[i].plain == NULL) {
            key->entries[i].plain = plain;
        }
    }
}

/* Widens the cells to fit a tile, and notes in the key how it looks without colour. */
static void survey_tile(TilePrinter *printer, const Tile *tile, Paint paint, Legend *key) {
    const char *letter = paint_letter(printer, paint);
    const int width = words_width(letter) + (tile->label != NULL ? words_width(tile->label) : 0);
    printer->cell_width = GREATER(printer->cell_width, width);
    if (letter[0] != '\0' && legend_find(printer->legend, paint) == NULL) {
        const NamedPaint *named = &named_paints[paint_nearest_name(paint)];
        legend_add(key, (LegendEntry){named->paint, named->name, letter});
    } else if (letter[0] != '\0') {
        explain(key, paint, letter);
    }
    explain(key, tile->mark, tile->label != NULL ? tile->label : "o");
    explain(key, tile->wall[BORDER_NORTH], "|");
    explain(key, tile->wall[BORDER_WEST], "|");
    explain(key, tile->line, "*");
}

void tiles_write_text(Screen screen, const Tiles *tiles, Legend *legend) {
    const Legend given = *legend;
    TilePrinter printer = {screen, tiles, &given, 2, false};
    for (const Layer *layer = tiles->layers; layer < tiles->layers + tiles->count; layer++) {
        printer.has_gutters |= layer->has_walls || layer->line_count > 0;
        for (int y = 0; y <= layer->height; y++) {
            for (int x = 0; x <= layer->width; x++) {
                survey_tile(&printer, layer_tile(layer, x, y), ground(&printer, layer, x, y),
                            legend);
            }
        }
    }
    printer.cell_width = GREATER(printer.cell_width, printer.has_gutters ? 3 : 2);
    for (size_t first = 0, end = 0; first < tiles->count; first = end) {
        int width = layer_width(&printer, &tiles->layers[end++]) - LAYER_GAP;
        while (end < tiles->count &&
               (width += layer_width(&printer, &tiles->layers[end])) <= screen.columns) {
            end++;
        }
        put_side_by_side(&printer, tiles->layers + first, end - first);
    }
}
