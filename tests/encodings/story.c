/* Stories: acted out scene by scene, every deed has a motive and the aggressors are as named. */
#include "levels.h"

enum { CAST = 4 };
static const char *const names[CAST] = {"ada", "bram", "cleo", "dov"};

typedef struct World {
    bool dead[CAST], hurt[CAST], aggressor[CAST];
    bool friends[CAST][CAST], grudge[CAST][CAST];
} World;

static bool has_motive(const loam_model *level, const World *world, int a, const char *act, int b) {
    const bool is_cruel = has(level, "has(%s,cruel)", names[a]);
    const bool is_kind = has(level, "has(%s,kind)", names[a]);
    const bool resents = world->grudge[a][b];
    if (same(act, "befriends")) {
        return !resents && !world->grudge[b][a];
    }
    if (same(act, "heals")) {
        return world->hurt[b] && (is_kind || world->friends[a][b]);
    }
    if (same(act, "robs")) {
        return has(level, "has(%s,greedy)", names[a]);
    }
    if (same(act, "wounds") && is_cruel) {
        return true;
    }
    return resents && is_kind == same(act, "forgives");
}

static void act_out(World *world, int a, const char *act, int b) {
    if (same(act, "befriends")) {
        world->friends[a][b] = world->friends[b][a] = true;
    } else if (same(act, "heals")) {
        world->hurt[b] = false;
    } else if (same(act, "forgives")) {
        world->grudge[a][b] = false;
    } else {
        world->aggressor[a] |= !world->grudge[a][b];
        world->hurt[b] |= same(act, "wounds");
        world->dead[b] |= same(act, "kills");
        world->friends[a][b] = world->friends[b][a] = false;
        for (int other = 0; other < CAST; other++) {
            world->grudge[other][a] |= other == b || world->friends[b][other];
        }
    }
}

static const char *check_story(const loam_model *level) {
    World world = {0};
    for (int scene = 1; scene <= row_count(level, "event", 4); scene++) {
        const Row *event = rows(level, "event", 4);
        while (event->number[0] != scene) {
            event++;
        }
        const int a = event->word[1][0] - 'a';
        const int b = event->word[3][0] - 'a';
        if (world.dead[a] || world.dead[b]) {
            return "the dead take part";
        }
        if (!has_motive(level, &world, a, event->word[2], b)) {
            return "a deed has no motive";
        }
        act_out(&world, a, event->word[2], b);
    }
    for (int i = 0; i < CAST; i++) {
        if (world.aggressor[i] != has(level, "role(%s,aggressor)", names[i])) {
            return "a wrong role";
        }
    }
    return "";
}

Test(story, samples_make_sense) {
    check_samples(GENERATOR("story/story.lp"), NULL, 10, check_story);
}

Test(story, follows_the_authors_brief) {
    const char *last = check_samples(GENERATOR("story/story.lp") GENERATOR("story/tragedy.lp"),
                                     NULL, 5, check_story);
    ASSERT_CONTAINS(last, "ada,kills,bram)");
    ASSERT_CONTAINS(last, "role(bram,traitor)");
    cr_assert_null(strstr(last, "role(ada,aggressor)"));
}

Test(story, checker_finds_faults) {
#define FEUD "has(ada,cruel). event(1,ada,wounds,bram). event(2,bram,kills,ada). "
    ASSERT_VERDICT(FEUD "role(ada,aggressor).", check_story, "");
    ASSERT_VERDICT(FEUD, check_story, "a wrong role");
    ASSERT_VERDICT(FEUD "event(3,ada,wounds,dov).", check_story, "the dead take part");
    ASSERT_VERDICT(FEUD "event(3,cleo,kills,bram).", check_story, "a deed has no motive");
}
