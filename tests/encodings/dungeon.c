/* Dungeons: doors meet doors, and a walk from the start finds every room. */
#include "levels.h"

enum { SIDE = 16 };

static int through_doors(const void *level, int cell, int *next) {
    int count = 0;
    for (int i = 0; i < 4; i++) {
        if (has(level, "door(%d,%d,%s)", cell % SIDE, cell / SIDE, sides[i].name)) {
            next[count++] = cell + sides[i].dx + SIDE * sides[i].dy;
        }
    }
    return count;
}

static const char *check_dungeon(const loam_model *level) {
    FOR_ROWS(door, level, "door", 3) {
        const int side = side_named(door->word[2]);
        if (!has(level, "door(%d,%d,%s)", door->number[0] + sides[side].dx,
                 door->number[1] + sides[side].dy, sides[(side + 2) % 4].name)) {
            return "a door opens onto rock";
        }
    }
    int start = 0;
    int starts = 0;
    int bosses = 0;
    FOR_ROWS(feature, level, "feature", 3) {
        bosses += same(feature->word[2], "boss");
        if (same(feature->word[2], "start")) {
            starts++;
            start = feature->number[0] + SIDE * feature->number[1];
        }
    }
    if (starts != 1 || bosses != 1) {
        return "not one start and one boss";
    }
    const int *steps = distances(level, SIDE * SIDE, start, through_doors);
    FOR_ROWS(room, level, "place", 3) {
        const int distance = steps[room->number[0] + SIDE * room->number[1]];
        if (distance == UNREACHED) {
            return "a room is cut off";
        }
        if (distance < 4 && has(level, "feature(%s,%s,boss)", room->word[0], room->word[1])) {
            return "the boss is too near";
        }
    }
    return "";
}

static const char *check_small_dungeon(const loam_model *level) {
    const bool is_as_asked =
        row_count(level, "place", 3) == 9 && row_count(level, "potion", 2) == 1;
    return is_as_asked ? check_dungeon(level) : "not 9 rooms and a potion";
}

Test(dungeon, samples_are_playable) {
    check_samples(GENERATOR("dungeon/dungeon.lp"), NULL, 10, check_dungeon);
}

Test(dungeon, follows_its_parameters) {
    check_samples(GENERATOR("dungeon/dungeon.lp"),
                  "const=rows=4 const=cols=6 const=rooms=9 const=health=2", 5, check_small_dungeon);
}

Test(dungeon, checker_finds_faults) {
#define CORRIDOR "place(0..4,0,r). door(0..3,0,east). door(1..4,0,west). feature(0,0,start). "
    ASSERT_VERDICT(CORRIDOR "feature(4,0,boss).", check_dungeon, "");
    ASSERT_VERDICT(CORRIDOR "feature(3,0,boss).", check_dungeon, "the boss is too near");
    ASSERT_VERDICT(CORRIDOR, check_dungeon, "not one start and one boss");
    ASSERT_VERDICT(CORRIDOR "feature(4,0,boss). place(0,1,r).", check_dungeon, "a room is cut off");
    ASSERT_VERDICT(CORRIDOR "door(0,0,south).", check_dungeon, "a door opens onto rock");
}
