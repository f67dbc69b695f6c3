/* Perfect, chromatic and chess mazes, each solved by breadth-first search. */
#include "levels.h"

enum { SIDE = 16, CELLS = SIDE * SIDE };

static int cell_of(const Row *row) {
    return row->number[0] + SIDE * row->number[1];
}

static bool is_on_board(int x, int y, int size) {
    return x >= 0 && y >= 0 && x < size && y < size;
}

static const char *check_route(const loam_model *level, int steps, int fewest, int most) {
    if (steps == UNREACHED) {
        return "no route";
    }
    if (steps < fewest || steps > most) {
        return "a route of the wrong length";
    }
    return has(level, "metric(steps,%d)", steps) ? "" : "a wrong metric";
}

/* ---- Perfect mazes ---- */

enum { MAZE_SIZE = 8 };

static int through_gaps(const void *level, int cell, int *next) {
    int count = 0;
    for (int i = 0; i < 4; i++) {
        const int x = cell % SIDE + sides[i].dx;
        const int y = cell / SIDE + sides[i].dy;
        if (is_on_board(x, y, MAZE_SIZE) &&
            (has(level, "back(%d,%d,%s)", cell % SIDE, cell / SIDE, sides[i].name) ||
             has(level, "back(%d,%d,%s)", x, y, sides[(i + 2) % 4].name))) {
            next[count++] = x + SIDE * y;
        }
    }
    return count;
}

static const char *check_perfect(const loam_model *level) {
    const int *steps = distances(level, CELLS, 0, through_gaps);
    for (int cell = 0; cell < CELLS; cell++) {
        if (is_on_board(cell % SIDE, cell / SIDE, MAZE_SIZE) && steps[cell] == UNREACHED) {
            return "a cell is cut off";
        }
    }
    return row_count(level, "back", 3) == MAZE_SIZE * MAZE_SIZE - 1 ? "" : "a loop";
}

Test(maze, samples_are_spanning_trees) {
    check_samples(GENERATOR("maze/maze.lp"), "const=n=8", 10, check_perfect);
}

Test(maze, has_as_many_answer_sets_as_the_grid_has_spanning_trees) {
    const CommandResult result = test_run(NULL, "$LOAM encodings/maze/maze.lp -c n=3 0 -q");
    ASSERT_CONTAINS(result.out, "Models       : 192\n");
}

Test(maze, checker_finds_faults) {
#define COMB "back(1..7,0..7,west). "
    ASSERT_VERDICT(COMB "back(0,1..7,north).", check_perfect, "");
    ASSERT_VERDICT(COMB "back(0,1..6,north).", check_perfect, "a cell is cut off");
    ASSERT_VERDICT(COMB "back(0..1,1..7,north).", check_perfect, "a loop");
}

/* ---- Chromatic mazes ---- */

/* `game` holds each cell's place on the wheel, from 1. */
static int to_like_colors(const void *game, int cell, int *next) {
    const int *hues = game;
    int count = 0;
    for (int i = 0; i < 4; i++) {
        const int x = cell % SIDE + sides[i].dx;
        const int y = cell / SIDE + sides[i].dy;
        const int hue = is_on_board(x, y, SIDE) ? hues[x + SIDE * y] : 0;
        if (hue != 0 && (abs(hue - hues[cell]) <= 1 || abs(hue - hues[cell]) == 5)) {
            next[count++] = x + SIDE * y;
        }
    }
    return count;
}

static const char *check_chromatic(const loam_model *level) {
    static const char *const wheel[] = {"red", "yellow", "green", "cyan", "blue", "magenta"};
    int hues[CELLS] = {0};
    FOR_ROWS(tile, level, "paint", 2) {
        for (int i = 0; i < 6; i++) {
            hues[cell_of(tile)] += same(tile->word[1], wheel[i]) ? i + 1 : 0;
        }
    }
    const int *steps = distances(hues, CELLS, cell_of(rows(level, "start", 1)), to_like_colors);
    return check_route(level, steps[cell_of(rows(level, "finish", 1))], 12, 18);
}

Test(chromatic, samples_have_a_route_of_the_right_length) {
    check_samples(GENERATOR("chromatic/chromatic.lp"), "const=n=6 const=min_steps=12", 5,
                  check_chromatic);
}

Test(chromatic, checker_finds_faults) {
#define STRIP "start((0,0)). paint((0..11,0),red). metric(steps,12). "
    ASSERT_VERDICT(STRIP "finish((12,0)). paint((12,0),magenta).", check_chromatic, "");
    ASSERT_VERDICT(STRIP "finish((12,0)). paint((12,0),green).", check_chromatic, "no route");
    ASSERT_VERDICT(STRIP "finish((11,0)).", check_chromatic, "a route of the wrong length");
}

/* ---- Chess mazes ---- */

enum { BOARD = 8 };

typedef struct Board {
    char pieces[BOARD][BOARD]; /* the first letter of each name */
    bool hero_is_king;
} Board;

static bool attacks(const Board *board, int x, int y, int to_x, int to_y) {
    const int dx = to_x - x;
    const int dy = to_y - y;
    const char piece = board->pieces[y][x];
    if (piece == 'k' || piece == 0) {
        return piece == 'k' && abs(dx * dy) == 2;
    }
    if (piece == 'b' ? abs(dx) != abs(dy) : dx * dy != 0) {
        return false;
    }
    const int length = abs(dx) > abs(dy) ? abs(dx) : abs(dy);
    for (int i = 1; i < length; i++) {
        if (board->pieces[y + dy / length * i][x + dx / length * i] != 0) {
            return false;
        }
    }
    return true;
}

static bool is_safe(const Board *board, int x, int y) {
    for (int i = 0; i < BOARD * BOARD; i++) {
        if (attacks(board, i % BOARD, i / BOARD, x, y)) {
            return false;
        }
    }
    return board->pieces[y][x] == 0;
}

static int to_safe_squares(const void *game, int cell, int *next) {
    const Board *board = game;
    int count = 0;
    for (int i = 0; i < BOARD * BOARD; i++) {
        const int dx = abs(i % BOARD - cell % SIDE);
        const int dy = abs(i / BOARD - cell / SIDE);
        const bool is_move = board->hero_is_king ? dx <= 1 && dy <= 1 : dx * dy == 2;
        if (is_move && is_safe(board, i % BOARD, i / BOARD)) {
            next[count++] = i % BOARD + SIDE * (i / BOARD);
        }
    }
    return count;
}

static const char *check_chess(const loam_model *level, bool hero_is_king) {
    Board board = {.hero_is_king = hero_is_king};
    FOR_ROWS(enemy, level, "enemy", 3) {
        board.pieces[enemy->number[1]][enemy->number[0]] = enemy->word[2][0];
    }
    const Row *start = rows(level, "start", 2);
    if (!is_safe(&board, start->number[0], start->number[1])) {
        return "starts under attack";
    }
    const int *steps = distances(&board, CELLS, cell_of(start), to_safe_squares);
    return check_route(level, steps[cell_of(rows(level, "finish", 2))], 7, 11);
}

static const char *check_knight(const loam_model *level) {
    return check_chess(level, false);
}

static const char *check_king(const loam_model *level) {
    return check_chess(level, true);
}

Test(chess, a_knight_gets_across) {
    check_samples(GENERATOR("chess/chess.lp"), "const=min_steps=7", 5, check_knight);
}

Test(chess, a_king_gets_across) {
    check_samples(GENERATOR("chess/chess.lp"), "const=min_steps=7 const=hero=king", 3, check_king);
}

Test(chess, checker_finds_faults) {
#define CORNERS "start(0,0). finish(7,7). metric(steps,7). "
    ASSERT_VERDICT(CORNERS, check_king, "");
    ASSERT_VERDICT(CORNERS, check_knight, "a route of the wrong length");
    ASSERT_VERDICT(CORNERS "enemy(3,4,rook).", check_king, "no route");
    ASSERT_VERDICT(CORNERS "enemy(3,3,bishop).", check_king, "starts under attack");
}
