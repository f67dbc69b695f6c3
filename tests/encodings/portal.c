/* Portal chambers: a player who walks, falls and uses portals can finish, and is never trapped. */
#include "levels.h"

enum { SIDE = 8, VOXELS = SIDE * SIDE * SIDE, UP = SIDE * SIDE };

typedef struct Room {
    int size[3];
    bool solid[VOXELS], white[VOXELS];
    bool may_jump, may_portal;
} Room;

static int voxel_at(const int *xyz) {
    return xyz[0] + SIDE * xyz[1] + UP * xyz[2];
}

static int landing(const Room *room, int voxel) {
    while (voxel >= UP && !room->solid[voxel - UP]) {
        voxel -= UP;
    }
    return voxel;
}

/* The voxel on one side, or -1 if there is a wall. */
static int beside(const Room *room, int voxel, int side) {
    const int x = voxel % SIDE + sides[side].dx;
    const int y = voxel % UP / SIDE + sides[side].dy;
    const int other = voxel + sides[side].dx + SIDE * sides[side].dy;
    const bool is_inside = x >= 0 && y >= 0 && x < room->size[0] && y < room->size[1];
    return is_inside && !room->solid[other] ? other : -1;
}

static int moves(const void *game, int voxel, int *next) {
    const Room *room = game;
    int count = 0;
    for (int side = 0; side < 4; side++) {
        const int other = beside(room, voxel, side);
        if (other >= 0 && (room->may_jump || landing(room, other) == other)) {
            next[count++] = landing(room, other);
        }
    }
    for (int other = 0; room->may_portal && room->white[voxel] && other < VOXELS; other++) {
        if (room->white[other]) {
            next[count++] = landing(room, other);
        }
    }
    return count;
}

static const int *explore(Room room, int from, bool may_jump, bool may_portal) {
    room.may_jump = may_jump;
    room.may_portal = may_portal;
    return distances(&room, VOXELS, from, moves);
}

static Room read_room(const loam_model *level) {
    Room room = {0};
    memcpy(room.size, rows(level, "size", 3)->number, sizeof room.size);
    FOR_ROWS(solid, level, "solid", 1) {
        room.solid[voxel_at(solid->number)] = true;
    }
    FOR_ROWS(panel, level, "panel", 2) {
        const int voxel = voxel_at(panel->number);
        room.white[voxel] =
            !room.solid[voxel] && beside(&room, voxel, side_named(panel->word[1])) < 0;
    }
    return room;
}

static int locate(const loam_model *level, const char *object) {
    FOR_ROWS(place, level, "at", 2) {
        if (same(place->word[0], object)) {
            return voxel_at(place->number);
        }
    }
    cr_assert_fail("the chamber has no %s", object);
    return 0;
}

static const char *check_chamber(const loam_model *level) {
    const Room room = read_room(level);
    const int entrance = locate(level, "entrance");
    if (room.solid[entrance] || landing(&room, entrance) != entrance) {
        return "the entrance is not on a floor";
    }
    const int *reached = explore(room, entrance, true, true);
    for (int voxel = 0; voxel < VOXELS; voxel++) {
        if (reached[voxel] == UNREACHED) {
            continue;
        }
        const int *onward = explore(room, voxel, true, true);
        FOR_ROWS(place, level, "at", 2) {
            if (!same(place->word[0], "entrance") && onward[voxel_at(place->number)] == UNREACHED) {
                return reached[voxel_at(place->number)] == UNREACHED ? "an object is out of reach"
                                                                     : "a trap";
            }
        }
    }
    const bool needs_portal = explore(room, entrance, true, false)[locate(level, "exit")] < 0;
    return needs_portal ? "" : "no portal is needed";
}

/* Whether one jump, or one trip through a portal, leads from an area to the target. */
static bool is_one_step(Room room, const int *area, bool is_portal, int target) {
    room.may_jump = !is_portal;
    room.may_portal = is_portal;
    for (int voxel = 0; voxel < VOXELS; voxel++) {
        int next[MAX_SUCCESSORS];
        const int count = area[voxel] == UNREACHED ? 0 : moves(&room, voxel, next);
        for (int i = 0; i < count; i++) {
            if (next[i] == target && area[target] == UNREACHED) {
                return true;
            }
        }
    }
    return false;
}

static const char *task(const loam_model *level, int index) {
    if (index == row_count(level, "at", 2) - 2) {
        return "exit";
    }
    return test_format("%s(%d)", index % 2 == 0 ? "cube" : "button", index / 2 + 1);
}

static const char *check_plan(const loam_model *level) {
    const Room room = read_room(level);
    const int *area = explore(room, locate(level, "entrance"), false, false);
    int done = 0;
    for (int step = 1; step <= row_count(level, "plan", 2); step++) {
        int target = 0;
        FOR_ROWS(land, level, "land", 2) {
            target = land->number[0] == step ? voxel_at(land->number + 1) : target;
        }
        if (!is_one_step(room, area, has(level, "plan(%d,portal)", step), target)) {
            return "an impossible step";
        }
        area = explore(room, target, false, false);
        if (has(level, "use(%d,%s)", step, task(level, done)) &&
            area[locate(level, task(level, done++))] == UNREACHED) {
            return "an object is used from afar";
        }
    }
    return done == row_count(level, "at", 2) - 1 ? check_chamber(level) : "the plan stops short";
}

#define SMALL "const=width=4 const=length=6 const=height=3"

Test(portal, simple_chambers_are_playable) {
    check_samples(GENERATOR("portal/simple.lp"), NULL, 2, check_chamber);
    check_samples(GENERATOR("portal/simple.lp"), SMALL " const=buttons=2", 3, check_chamber);
}

Test(portal, plans_can_be_followed) {
    check_samples(GENERATOR("portal/full.lp"), SMALL " const=steps=4", 3, check_plan);
}

/* From the west: the entrance on the floor, a ledge with the exit, and a pit. */
#define LEDGE "size(3,1,2). solid((1,0,0)). at(entrance,(0,0,0)). at(exit,(1,0,1)). "
#define PANELS "panel((0,0,0),west). panel((1,0,1),north). "
#define WAY_OUT "panel((2,0,0),east). "

Test(portal, checker_finds_faults) {
    ASSERT_VERDICT(LEDGE PANELS WAY_OUT, check_chamber, "");
    ASSERT_VERDICT(LEDGE PANELS, check_chamber, "a trap");
    ASSERT_VERDICT(LEDGE WAY_OUT, check_chamber, "an object is out of reach");
    ASSERT_VERDICT("size(2,1,1). at(entrance,(0,0,0)). at(exit,(1,0,0)).", check_chamber,
                   "no portal is needed");
#define PLANNED LEDGE PANELS WAY_OUT "land(1,(1,0,1)). "
    ASSERT_VERDICT(PLANNED "plan(1,portal). use(1,exit).", check_plan, "");
    ASSERT_VERDICT(PLANNED "plan(1,jump). use(1,exit).", check_plan, "an impossible step");
    ASSERT_VERDICT(PLANNED "plan(1,portal).", check_plan, "the plan stops short");
}

static CommandResult run_p2c(const char *arguments) {
    return test_run(NULL, LOAM_BUILD "/p2c %s", arguments);
}

static const char *without_white_space(const char *text) {
    char *result = test_allocate(strlen(text) + 1);
    for (char *end = result; *text != '\0'; text++) {
        if (*text != '\t' && *text != '\n') {
            *end++ = (char)(*text == '"' ? '\'' : *text);
        }
    }
    return result;
}

Test(p2c, writes_voxels_items_and_connections) {
    const CommandResult result = run_p2c(test_write_file(
        "room.lp", "size(3,2,2). solid((1,0,0)). panel((0,0,0),north). panel((2,1,0),east)."
                   "at(entrance,(0,0,0)). at(exit,(1,0,1)). at(cube(1),(0,1,0))."
                   "at(button(1),(2,0,0)). triggers(button(1),exit)."));
    cr_assert_eq(result.status, 0, "%s", result.err);
    const char *text = without_white_space(result.out);
    ASSERT_CONTAINS(text, "'ChamberSize' '3 2 2'");
    ASSERT_CONTAINS(text, "'Solid'{'Z0'{'Y2' 'f1111''Y1' 'f0101''Y0' 'f0001'}");
    ASSERT_CONTAINS(text, "'Portal0'{'Z0'{'Y2' 'f0000''Y1' 'f0000''Y0' 'f0001'}");
    ASSERT_CONTAINS(text, "'Portal1'{'Z0'{'Y2' 'f1000''Y1' 'f0000''Y0' 'f0000'}");
    ASSERT_CONTAINS(text, "'Index' '2''Type' 'ITEM_EXIT_DOOR''Deletable' '0''VoxelPos' '1 1 1'");
    ASSERT_CONTAINS(text, "'Index' '5''Type' 'ITEM_DROPPER_CUBE''Deletable' '1''VoxelPos' '0 0 1'");
    ASSERT_CONTAINS(text, "'Sender' '6''Receiver' '2''Type' 'CONNECTION_STANDARD'}}}");
}

Test(p2c, chains_the_buttons_of_a_generated_chamber) {
    const CommandResult result =
        run_p2c("encodings/portal/simple.lp 7 width=4 length=6 height=3 buttons=2");
    cr_assert_eq(result.status, 0, "%s", result.err);
    ASSERT_CONTAINS(without_white_space(result.out), "'Sender' '6''Receiver' '8'");
    ASSERT_CONTAINS(without_white_space(result.out), "'Sender' '9''Receiver' '2'");
}

Test(p2c, refuses_what_is_no_chamber) {
    ASSERT_CONTAINS(run_p2c("").err, "usage");
    ASSERT_CONTAINS(run_p2c("encodings/story/story.lp").err, "size(X,Y,Z)");
    ASSERT_CONTAINS(run_p2c("encodings/portal/simple.lp soon").err, "seed");
    ASSERT_CONTAINS(run_p2c(test_write_file("a.lp", "size(2,2,2). solid((2,0,0)).")).err,
                    "outside");
    cr_assert_eq(run_p2c(test_write_file("b.lp", ":- not a.")).status, 1);
}
