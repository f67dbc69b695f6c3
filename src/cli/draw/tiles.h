/* Grids of tiles, in one or more layers. */
#ifndef LOAM_CLI_DRAW_TILES_H
#define LOAM_CLI_DRAW_TILES_H

#include "cli/draw/legend.h"

/* A tile keeps two of its borders; the other two belong to its neighbours. */
typedef enum Border { BORDER_NORTH, BORDER_WEST, BORDER_COUNT } Border;

typedef struct Tile {
    const char *label; /* may be null */
    Paint paint, mark;
    Paint wall[BORDER_COUNT];
    Paint line, line_across[BORDER_COUNT]; /* lines, as near as tiles can show them */
} Tile;

typedef struct Stroke {
    Paint paint;
    int x1, y1, x2, y2;
} Stroke;

typedef struct Layer {
    const char *title; /* null for the atoms that name no layer */
    int width, height;
    Tile *tiles;   /* with one more row and column, for the south and east borders */
    Stroke *lines; /* between tiles */
    size_t line_count;
    bool has_walls;
} Layer;

typedef struct Tiles {
    Layer *layers;
    size_t count;
    Paint fill; /* of the tiles that have no paint */
} Tiles;

static inline Tile *layer_tile(const Layer *layer, int x, int y) {
    return &layer->tiles[(size_t)y * ((size_t)layer->width + 1) + (size_t)x];
}

Tiles tiles_read(Easel *easel);
/* Adds to the legend the plain forms that it used. */
void tiles_write_text(Screen screen, const Tiles *tiles, Legend *legend);
Extent tiles_write_svg(Ink *ink, const Tiles *tiles);

#endif
