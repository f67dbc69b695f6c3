/* Combat waves: each is within its limits, and the curve has the right shape. */
#include "levels.h"

enum { WAVES = 30 };

typedef struct Wave {
    int threat, enemies, groups;
    bool has_boss, is_given;
} Wave;

static void read_waves(const loam_model *level, Wave waves[WAVES + 1]) {
    static const struct {
        const char *kind;
        int threat;
    } roster[] = {{"rat", 15},    {"bandit", 35},   {"archer", 45}, {"wolf", 55},
                  {"knight", 90}, {"warlock", 130}, {"troll", 200}};
    FOR_ROWS(group, level, "spawn", 3) {
        Wave *wave = &waves[group->number[0]];
        for (size_t i = 0; i < sizeof roster / sizeof *roster; i++) {
            wave->threat +=
                same(group->word[1], roster[i].kind) ? group->number[1] * roster[i].threat : 0;
        }
        wave->enemies += group->number[1];
        wave->groups++;
        wave->has_boss |= same(group->word[1], "boss");
    }
    FOR_ROWS(given, level, "given", 3) {
        waves[given->number[0]].is_given = true;
    }
}

static const char *check_wave(Wave wave, int number, bool is_window, int *previous) {
    const int cap = 150 + 15 * number;
    if (wave.has_boss || number % 10 == 0) {
        return wave.has_boss && number % 10 == 0 ? "" : "a boss is out of place";
    }
    if (wave.groups < 1 || wave.groups > 3 || wave.enemies > 12) {
        return "a wave is empty or crowded";
    }
    if (number % 10 == 7) {
        return wave.groups == 1 && 2 * wave.threat <= cap ? "" : "no rest before a boss";
    }
    const int least = is_window ? *previous - 10 : cap * 2 / 3;
    const int most = is_window ? *previous + 40 : cap;
    *previous = wave.threat;
    return least <= wave.threat && wave.threat <= most ? "" : "a wave is off the curve";
}

static const char *check_waves(const loam_model *level, bool is_window) {
    Wave waves[WAVES + 1] = {0};
    read_waves(level, waves);
    int previous = 150;
    const char *fault = "";
    for (int number = 1; number <= WAVES && same(fault, ""); number++) {
        fault =
            waves[number].is_given ? "" : check_wave(waves[number], number, is_window, &previous);
    }
    return fault;
}

static const char *check_cap(const loam_model *level) {
    return check_waves(level, false);
}

static const char *check_window(const loam_model *level) {
    return check_waves(level, true);
}

Test(waves, stay_under_the_cap) {
    check_samples(GENERATOR("waves/waves.lp"), NULL, 10, check_cap);
}

Test(waves, slide_around_the_given_ones) {
    const char *last = check_samples(GENERATOR("waves/waves.lp") GENERATOR("waves/ambush.lp"),
                                     "const=curve=window", 5, check_window);
    ASSERT_CONTAINS(last, "spawn(15,rat,20).");
}

Test(waves, checker_finds_faults) {
#define FLAT "spawn(W,bandit,4) :- W=1..30, W\\10!=0, W\\10!=7. spawn((7;17;27),rat,4). "
#define BOSSES "spawn((10;20;30),boss,1). "
    ASSERT_VERDICT(FLAT BOSSES, check_window, "");
    ASSERT_VERDICT(FLAT BOSSES, check_cap, "a wave is off the curve");
    ASSERT_VERDICT(FLAT BOSSES "spawn(4,archer,2).", check_window, "a wave is off the curve");
    ASSERT_VERDICT(FLAT BOSSES "spawn(7,troll,1).", check_window, "no rest before a boss");
    ASSERT_VERDICT(FLAT, check_window, "a boss is out of place");
}
