/* Reads the tile_ atoms, which extend those of Smith and Mateas (2011). One pass measures each
 * layer, so that its size is checked before anything is allocated, and a second fills it in. */
#include "cli/draw/tiles.h"

#include "cli/draw/atoms.h"
#include "cli/draw/words.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_SIDE = 4096, MAX_TILES = 1 << 20, MAX_LABEL_WIDTH = 4 };

typedef enum TileAtom { GRID, CHAR, COLOR, MARK, WALL, LINE, TILE_ATOM_COUNT } TileAtom;

/* Each also has a form with the layer as an extra first argument. */
static const struct {
    const char *name;
    size_t arity;
} tile_predicates[TILE_ATOM_COUNT] = {{"tile_grid", 2}, {"tile_char", 3}, {"tile_color", 3},
                                      {"tile_mark", 3}, {"tile_wall", 4}, {"tile_line", 5}};

/* One axis of a layer. */
typedef struct Span {
    int64_t declared;  /* by tile_grid */
    int64_t low, high; /* of the tiles in use, if there are any; high is exclusive */
} Span;

typedef struct TileReader {
    Easel *easel;
    loam_term_list atoms[TILE_ATOM_COUNT][2]; /* without a layer, and with one */
    Roster names;                             /* name i is layer i + 1 */
    Span (*spans)[2];
    Layer *layers;
} TileReader;

/* An atom, with the layer that it is about and the index of its first other argument. */
typedef struct Placed {
    TileAtom kind;
    loam_term atom;
    size_t layer, first;
} Placed;

static void visit_atoms(TileReader *reader, void (*visit)(TileReader *reader, Placed placed)) {
    for (TileAtom kind = GRID; kind < TILE_ATOM_COUNT; kind++) {
        for (size_t first = 0; first < 2; first++) {
            const loam_term_list atoms = reader->atoms[kind][first];
            for (size_t i = 0; i < atoms.count; i++) {
                const loam_term atom = atoms.items[i];
                const size_t layer =
                    first == 0 ? 0 : 1 + roster_find(reader->easel, reader->names, atom, 0);
                visit(reader, (Placed){kind, atom, layer, first});
            }
        }
    }
}

static void measure_atom(TileReader *reader, Placed placed) {
    for (size_t i = 0; i < (placed.kind == LINE ? 4U : 2U); i++) {
        Span *span = &reader->spans[placed.layer][i % 2];
        const int64_t value = atom_number(reader->easel, placed.atom, placed.first + i);
        if (placed.kind == GRID) {
            if (value < 1) {
                atom_reject(reader->easel, placed.atom, placed.first + i, "a size of 1 or more");
            }
            span->declared = GREATER(span->declared, value);
        } else if (span->low == span->high) {
            span->low = value;
            span->high = value + 1;
        } else {
            span->low = LESSER(span->low, value);
            span->high = GREATER(span->high, value + 1);
        }
    }
    reader->layers[placed.layer].line_count += placed.kind == LINE;
}

/* A declared grid starts at 0, but slides and grows to cover the tiles in use. */
static int64_t settle_span(Span *span) {
    const int64_t length = GREATER(span->declared, span->high - span->low);
    span->low = LESSER(span->low, GREATER(0, span->high - length));
    return length;
}

static void allocate_layers(TileReader *reader) {
    int64_t total = 0;
    for (size_t i = 0; i <= reader->names.count; i++) {
        const int64_t width = settle_span(&reader->spans[i][0]);
        const int64_t height = settle_span(&reader->spans[i][1]);
        if (width > MAX_SIDE || height > MAX_SIDE || (total += width * height) > MAX_TILES) {
            easel_fail(reader->easel,
                       "cannot draw a grid of %" PRId64 " by %" PRId64
                       " tiles: the limits are %d a side, and %d in all layers together",
                       width, height, MAX_SIDE, MAX_TILES);
        }
        Layer *layer = &reader->layers[i];
        layer->title = i == 0 ? NULL : words_of(reader->easel, reader->names.terms[i - 1]);
        layer->width = (int)width;
        layer->height = (int)height;
        layer->tiles =
            easel_allocate(reader->easel, (size_t)((width + 1) * (height + 1)), sizeof(Tile));
        layer->lines = easel_allocate(reader->easel, layer->line_count, sizeof(Stroke));
        layer->line_count = 0;
    }
}

static int coordinate(const TileReader *reader, Placed placed, size_t index) {
    return (int)(atom_number(reader->easel, placed.atom, placed.first + index) -
                 reader->spans[placed.layer][index % 2].low);
}

static void add_wall(TileReader *reader, Placed placed, int x, int y) {
    static const struct {
        const char *name;
        int dx, dy;
        Border border;
    } sides[] = {{"north", 0, 0, BORDER_NORTH},
                 {"south", 0, 1, BORDER_NORTH},
                 {"west", 0, 0, BORDER_WEST},
                 {"east", 1, 0, BORDER_WEST}};
    Layer *layer = &reader->layers[placed.layer];
    const char *side = atom_words(reader->easel, placed.atom, placed.first + 2);
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        if (strcmp(side, sides[i].name) == 0) {
            layer_tile(layer, x + sides[i].dx, y + sides[i].dy)->wall[sides[i].border] =
                atom_paint(reader->easel, placed.atom, placed.first + 3);
            layer->has_walls = true;
            return;
        }
    }
    atom_reject(reader->easel, placed.atom, placed.first + 2, "north, south, east or west");
}

/* Marks the tiles and borders along a straight line, or the two ends of a slanting one. */
static void add_line(Layer *layer, Stroke line) {
    layer->lines[layer->line_count++] = line;
    layer_tile(layer, line.x1, line.y1)->line = line.paint;
    layer_tile(layer, line.x2, line.y2)->line = line.paint;
    const int dx = line.y1 == line.y2;
    const int dy = line.x1 == line.x2;
    const int length = dx * abs(line.x2 - line.x1) + dy * abs(line.y2 - line.y1);
    for (int i = 1; i <= length; i++) {
        Tile *tile =
            layer_tile(layer, LESSER(line.x1, line.x2) + i * dx, LESSER(line.y1, line.y2) + i * dy);
        tile->line = line.paint;
        tile->line_across[dx != 0 ? BORDER_WEST : BORDER_NORTH] = line.paint;
    }
}

static void apply_atom(TileReader *reader, Placed placed) {
    if (placed.kind == GRID) {
        return;
    }
    Easel *easel = reader->easel;
    Layer *layer = &reader->layers[placed.layer];
    const int x = coordinate(reader, placed, 0);
    const int y = coordinate(reader, placed, 1);
    Tile *tile = layer_tile(layer, x, y);
    const size_t last = placed.first + tile_predicates[placed.kind].arity - 1;
    switch (placed.kind) {
    case CHAR:
        tile->label = words_clipped(easel, atom_words(easel, placed.atom, last), MAX_LABEL_WIDTH);
        break;
    case COLOR:
        tile->paint = atom_paint(easel, placed.atom, last);
        break;
    case MARK:
        tile->mark = atom_paint(easel, placed.atom, last);
        break;
    case WALL:
        add_wall(reader, placed, x, y);
        break;
    default:
        add_line(layer, (Stroke){atom_paint(easel, placed.atom, last), x, y,
                                 coordinate(reader, placed, 2), coordinate(reader, placed, 3)});
    }
}

Tiles tiles_read(Easel *easel) {
    TileReader reader = {.easel = easel};
    for (TileAtom kind = GRID; kind < TILE_ATOM_COUNT; kind++) {
        for (size_t extra = 0; extra < 2; extra++) {
            reader.atoms[kind][extra] =
                atoms_of(easel, tile_predicates[kind].name, tile_predicates[kind].arity + extra);
        }
        roster_add(easel, &reader.names, reader.atoms[kind][1], 0);
    }
    Tiles tiles = {.count = reader.names.count + 1};
    reader.spans = easel_allocate(easel, tiles.count, sizeof *reader.spans);
    reader.layers = tiles.layers = easel_allocate(easel, tiles.count, sizeof(Layer));
    visit_atoms(&reader, measure_atom);
    allocate_layers(&reader);
    visit_atoms(&reader, apply_atom);
    if (tiles.layers[0].width == 0) {
        tiles.layers++;
        tiles.count--;
    }
    const loam_term_list fills = atoms_of(easel, "tile_fill", 1);
    if (fills.count > 0) {
        tiles.fill = atom_paint(easel, fills.items[fills.count - 1], 0);
    }
    return tiles;
}
