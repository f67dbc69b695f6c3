/* Strategy maps: vehicles get everywhere that matters, and the layers of preference are met. */
#include "levels.h"

enum { SIDE = 11, CELLS = SIDE * SIDE, PEAK = 4 };

static int drive(const void *game, int cell, int *next) {
    const int *heights = game;
    int count = 0;
    for (int i = 0; i < 4; i++) {
        const int x = cell % SIDE + sides[i].dx;
        const int y = cell / SIDE + sides[i].dy;
        if (x >= 0 && y >= 0 && x < SIDE && y < SIDE && heights[x + SIDE * y] > 0 &&
            abs(heights[x + SIDE * y] - heights[cell]) <= 1) {
            next[count++] = x + SIDE * y;
        }
    }
    return count;
}

static int apart(int a, int b) {
    return abs(a % SIDE - b % SIDE) + abs(a / SIDE - b / SIDE);
}

static const char *check_map(const loam_model *level) {
    int heights[CELLS] = {0};
    FOR_ROWS(tile, level, "height", 2) {
        heights[tile->number[0] + SIDE * tile->number[1]] = tile->number[2];
    }
    int sites[CELLS] = {0};
    int count = 0;
    for (int is_well = 0; is_well < 2; is_well++) {
        FOR_ROWS(site, level, is_well ? "well" : "base", 1) {
            sites[count++] = site->number[0] + SIDE * site->number[1];
        }
    }
    const int *steps = distances(heights, CELLS, sites[0], drive);
    for (int cell = 0; cell < CELLS; cell++) {
        if (heights[cell] == PEAK && steps[cell] != UNREACHED) {
            return "a peak can be climbed";
        }
    }
    for (int i = 0; i < count; i++) {
        if (steps[sites[i]] == UNREACHED) {
            return "a site is cut off";
        }
        /* At best the bases take opposite corners, and the wells the others and the middle. */
        for (int j = 0; j < i; j++) {
            if (apart(sites[i], sites[j]) < (i == 1 ? 16 : 8)) {
                return "sites could be further apart";
            }
        }
    }
    return "";
}

Test(terrain, samples_are_connected_and_optimal) {
    check_samples(GENERATOR("terrain/terrain.lp"), "const=n=11 const=wells=3", 2, check_map);
}

Test(terrain, checker_finds_faults) {
#define BASES "base((1,1)). base((9,9)). height((0..10,(0..4;6..10)),2). "
    ASSERT_VERDICT(BASES "height((0,5),3). well((5,6)).", check_map,
                   "sites could be further apart");
    ASSERT_VERDICT(BASES "height((0,5),3). well((1,9)).", check_map, "");
    ASSERT_VERDICT(BASES "height((0,5),4).", check_map, "a site is cut off");
    ASSERT_VERDICT(BASES "height((0,5),3). height((1,5),4).", check_map, "a peak can be climbed");
}
