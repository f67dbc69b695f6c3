/* Lock-and-key dungeons: a player who collects keys gets everywhere, and the metrics are right. */
#include "levels.h"

enum { MAX_ROOMS = 64 };

typedef struct Tree {
    const char *names[MAX_ROOMS];
    int parent[MAX_ROOMS], key[MAX_ROOMS]; /* room 0 is the start, and so stands for no key */
    int count;
} Tree;

static int room_named(Tree *tree, const char *name) {
    int room = 0;
    while (room < tree->count && !same(tree->names[room], name)) {
        room++;
    }
    tree->names[room] = name;
    tree->count += room == tree->count;
    return room;
}

static Tree read_tree(const loam_model *level) {
    Tree tree = {.names = {"(start,1)", "(boss,1)"}, .count = 2};
    FOR_ROWS(door, level, "door", 2) {
        const int parent = room_named(&tree, door->word[0]);
        tree.parent[room_named(&tree, door->word[1])] = parent;
    }
    FOR_ROWS(pair, level, "opens", 2) {
        const int key = room_named(&tree, pair->word[0]);
        tree.key[room_named(&tree, pair->word[1])] = key;
    }
    return tree;
}

/* The rooms that a player gets to without entering `shunned`. */
static const bool *play(const Tree *tree, int shunned) {
    bool *entered = test_allocate(MAX_ROOMS * sizeof *entered);
    entered[0] = shunned != 0;
    for (int round = 0; round < tree->count; round++) {
        for (int room = 1; room < tree->count; room++) {
            entered[room] |=
                room != shunned && entered[tree->parent[room]] && entered[tree->key[room]];
        }
    }
    return entered;
}

static bool has_right_metrics(const loam_model *level, const Tree *tree) {
    int direct = 1;
    for (int room = 1; room != 0; room = tree->parent[room]) {
        direct++;
    }
    int safe = -1;
    int optional = 0;
    int with_exits = 0;
    int linearity = 0;
    for (int room = 0; room < tree->count; room++) {
        int exits = 0;
        for (int other = 1; other < tree->count; other++) {
            exits += tree->parent[other] == room;
        }
        with_exits += exits > 0;
        linearity += exits > 0 ? 3 - exits : 0;
        safe += strstr(tree->names[room], "combat") == NULL;
        optional += play(tree, room)[1];
    }
    return has(level, "metric(mission_linearity,%d,%d)", direct, tree->count) &&
           has(level, "metric(map_linearity,%d,%d)", linearity, 2 * with_exits) &&
           has(level, "metric(leniency,%d,%d)", safe, tree->count) &&
           has(level, "metric(path_redundancy,%d,%d)", optional, tree->count);
}

static const char *check_tree(const loam_model *level) {
    const Tree tree = read_tree(level);
    const bool *entered = play(&tree, -1);
    for (int room = 0; room < tree.count; room++) {
        if (!entered[room]) {
            return "a room cannot be entered";
        }
        if (tree.key[room] != 0 && play(&tree, tree.key[room])[1]) {
            return "a key is not needed";
        }
    }
    return has_right_metrics(level, &tree) ? "" : "a wrong metric";
}

Test(zelda, samples_can_be_finished_and_are_measured_right) {
    check_samples(GENERATOR("zelda/zelda.lp"), NULL, 10, check_tree);
}

Test(zelda, checker_finds_faults) {
#define LOCKED "door((start,1),lock). door(lock,(boss,1)). opens(key,lock). "
    ASSERT_VERDICT(LOCKED
                   "door((start,1),key). metric(mission_linearity,3,4). metric(leniency,3,4)."
                   "metric(map_linearity,3,4). metric(path_redundancy,0,4).",
                   check_tree, "");
    ASSERT_VERDICT(LOCKED "door((start,1),key).", check_tree, "a wrong metric");
    ASSERT_VERDICT(LOCKED "door(lock,key).", check_tree, "a room cannot be entered");
}

/* ---- The pipeline ---- */

static const char *check_schedule(const loam_model *level) {
    int keys = 0;
    for (int time = 0; time < row_count(level, "event", 2); time++) {
        keys += has(level, "event(%d,get_key)", time) - has(level, "event(%d,use_key)", time);
        if (keys < 0) {
            return "a key is used before it is found";
        }
    }
    return keys == 0 ? "" : "a key is left over";
}

enum { SIDE = 8, CELLS = SIDE * SIDE, MAX_KEYS = 3 };

/* A state is a cell, and the set of keys held. */
static int through_doors(const void *level, int state, int *next) {
    const int x = state % SIDE;
    const int y = state % CELLS / SIDE;
    int count = 0;
    for (int side = 0; side < 4; side++) {
        const char *here = test_format("(%d,%d)", x, y);
        const char *there = test_format("(%d,%d)", x + sides[side].dx, y + sides[side].dy);
        int keys = state / CELLS;
        bool is_open = has(level, "door(%s,%s,open)", here, there) ||
                       has(level, "door(%s,%s,open)", there, here) ||
                       has(level, "door(%s,%s,one_way)", here, there);
        for (int key = 0; key < MAX_KEYS; key++) {
            is_open |=
                (keys >> key & 1) && has(level, "door(%s,%s,lock(%d))", here, there, key + 1);
            keys |= has(level, "room(%s,key(%d))", there, key + 1) << key;
        }
        if (is_open) {
            next[count++] = x + sides[side].dx + SIDE * (y + sides[side].dy) + CELLS * keys;
        }
    }
    return count;
}

static const char *check_layout(const loam_model *level) {
    int start = 0;
    int end = 0;
    int all_keys = 0;
    FOR_ROWS(room, level, "room", 2) {
        const int cell = room->number[0] + SIDE * room->number[1];
        start = same(room->word[1], "start") ? cell : start;
        end = same(room->word[1], "end") ? cell : end;
        all_keys = strstr(room->word[1], "key") != NULL ? 2 * all_keys + 1 : all_keys;
    }
    const int *steps = distances(level, CELLS << MAX_KEYS, start, through_doors);
    for (int keys = 0; keys < all_keys; keys++) {
        if (steps[end + CELLS * keys] != UNREACHED) {
            return "a key can be skipped";
        }
    }
    return steps[end + CELLS * all_keys] != UNREACHED ? "" : "the end is out of reach";
}

Test(zelda, schedules_become_playable_layouts) {
    for (int seed = 1; seed <= 2; seed++) {
        const char *schedule = check_samples(GENERATOR("zelda/schedule.lp"),
                                             test_format("seed=%d", seed), 5, check_schedule);
        check_samples(test_format(GENERATOR("zelda/layout.lp") "%s", schedule), NULL, 3,
                      check_layout);
    }
}

Test(zelda, pipeline_checkers_find_faults) {
    ASSERT_VERDICT("event(0,use_key). event(1,get_key).", check_schedule,
                   "a key is used before it is found");
#define ROW_OF_ROOMS "room((0,0),key(1)). room((1,0),start). room((2,0),end). "
    ASSERT_VERDICT(ROW_OF_ROOMS "door((1,0),(0,0),open). door((1,0),(2,0),lock(1)).", check_layout,
                   "");
    ASSERT_VERDICT(ROW_OF_ROOMS "door((1,0),(0,0),one_way). door((1,0),(2,0),lock(1)).",
                   check_layout, "the end is out of reach");
    ASSERT_VERDICT(ROW_OF_ROOMS "door((1,0),(2,0),open).", check_layout, "a key can be skipped");
}
