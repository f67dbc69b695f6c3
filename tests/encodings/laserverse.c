/* Laserverse: plays each level by searching all of the game's states. */
#include "levels.h"

enum { SIDE = 8, CELLS = SIDE * SIDE, CARRIED = CELLS, STATES = CELLS * 4 * (CELLS + 1) };

/* Tiles: # wall, L laser, S sensor, / and \ mirrors, B button, D door, X exit, 0 floor. */
typedef struct Game {
    char tiles[CELLS];
    int laser, button;
} Game;

typedef struct State {
    int player, facing, crate;
} State;

static int pack(State state) {
    return state.player + CELLS * (state.facing + 4 * state.crate);
}

static int neighbor(int cell, int side) {
    const int x = cell % SIDE + sides[side].dx;
    const int y = cell / SIDE + sides[side].dy;
    return x < 0 || y < 0 || x >= SIDE || y >= SIDE ? -1 : x + SIDE * y;
}

static bool is_door_open(const Game *game, State state) {
    if (game->laser < 0) {
        return state.crate == game->button || state.player == game->button;
    }
    int side = state.facing;
    for (int cell = neighbor(game->laser, side); cell >= 0 && cell != state.player;
         cell = neighbor(cell, side)) {
        const char tile = game->tiles[cell];
        if (tile == '/' || tile == '\\') {
            side ^= tile == '/' ? 1 : 3;
        } else if (tile != 0) {
            return tile == 'S';
        }
    }
    return false;
}

static int actions(const void *data, int packed, int *next) {
    const Game *game = data;
    const State state = {packed % CELLS, packed / CELLS % 4, packed / CELLS / 4};
    int count = 0;
    for (int side = 0; side < 4; side++) {
        const int cell = neighbor(state.player, side);
        if (cell < 0) {
            continue;
        }
        const char tile = game->tiles[cell];
        const bool is_floor = tile == 0 || tile == 'B';
        if (cell == state.crate) {
            next[count++] = pack((State){state.player, state.facing, CARRIED});
        } else if (tile == 'L') {
            next[count++] = pack((State){state.player, (state.facing + 1) % 4, state.crate});
        } else if (is_floor || tile == 'X' || (tile == 'D' && is_door_open(game, state))) {
            next[count++] = pack((State){cell, state.facing, state.crate});
        }
        if (is_floor && state.crate == CARRIED && game->button >= 0) {
            next[count++] = pack((State){state.player, state.facing, cell});
        }
    }
    return count;
}

static int locate(const loam_model *level, const char *object, int otherwise) {
    FOR_ROWS(place, level, "at", 2) {
        if (same(place->word[0], object)) {
            return place->number[0] + SIDE * place->number[1];
        }
    }
    return otherwise;
}

static Game read_game(const loam_model *level) {
    static const char *const kinds[] = {"#wall", "Llaser", "Ssensor", "Bbutton", "Ddoor", "Xexit"};
    Game game = {.laser = locate(level, "laser", -1), .button = locate(level, "button", -1)};
    FOR_ROWS(place, level, "at", 2) {
        for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
            if (same(place->word[0], kinds[i] + 1)) {
                game.tiles[place->number[0] + SIDE * place->number[1]] = kinds[i][0];
            }
        }
    }
    FOR_ROWS(mirror, level, "slant", 2) {
        game.tiles[mirror->number[0] + SIDE * mirror->number[1]] =
            same(mirror->word[1], "rising") ? '/' : '\\';
    }
    return game;
}

static int fewest_steps(const Game *game, State start) {
    const int *steps = distances(game, STATES, pack(start), actions);
    int fewest = UNREACHED;
    for (int state = 0; state < STATES; state++) {
        if (game->tiles[state % CELLS] == 'X' && steps[state] != UNREACHED &&
            (fewest == UNREACHED || steps[state] < fewest)) {
            fewest = steps[state];
        }
    }
    return fewest;
}

static const char *check_level(const loam_model *level) {
    const Game game = read_game(level);
    const State start = {locate(level, "player", 0),
                         game.laser < 0 ? 0 : side_named(rows(level, "facing", 1)->word[0]),
                         locate(level, "crate", CARRIED)};
    if (is_door_open(&game, start)) {
        return "the door is open already";
    }
    const int steps = fewest_steps(&game, start);
    if (steps == UNREACHED) {
        return "cannot be won";
    }
    return has(level, "metric(steps,%d)", steps) ? "" : "a wrong solution length";
}

Test(laserverse, crate_levels_can_be_won) {
    check_samples(GENERATOR("laserverse/laserverse.lp"), "const=type=1", 6, check_level);
}

Test(laserverse, laser_levels_can_be_won) {
    check_samples(GENERATOR("laserverse/laserverse.lp"), "const=type=2", 6, check_level);
}

Test(laserverse, mirror_levels_can_be_won) {
    check_samples(GENERATOR("laserverse/laserverse.lp"), "const=type=3", 6, check_level);
}

Test(laserverse, checker_finds_faults) {
#define HALL                                                                                       \
    "at(player,(0,0)). at(door,(2,0)). at(exit,(3,0)). at(wall,(3,1)). at(wall,(4,0))."            \
    "at(laser,(0,1)). at(sensor,(1,3)). metric(steps,4). "
    ASSERT_VERDICT(HALL "facing(north). slant((1,1),falling).", check_level, "");
    ASSERT_VERDICT(HALL "facing(west). slant((1,1),falling).", check_level,
                   "a wrong solution length");
    ASSERT_VERDICT(HALL "facing(north). slant((1,1),rising).", check_level, "cannot be won");
    ASSERT_VERDICT(HALL "facing(east). slant((1,1),falling).", check_level,
                   "the door is open already");
}
