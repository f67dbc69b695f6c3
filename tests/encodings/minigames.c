/* Mini-games: the rules leave the player a way to win, though not by touch. */
#include "levels.h"

enum { AGENTS = 6 };
static const char *const agents[AGENTS] = {"green", "red", "blue", "yellow", "purple", "orange"};

static int pushes(const void *level, int agent, int *next) {
    int count = 0;
    for (int other = 0; other < AGENTS; other++) {
        if (has(level, "collide(%s,%s,push)", agents[agent], agents[other])) {
            next[count++] = other;
        }
    }
    return count;
}

static const char *check_game(const loam_model *level) {
    int player = 0;
    while (player < AGENTS - 1 && !has(level, "player(%s)", agents[player])) {
        player++;
    }
    const int *chain = distances(level, AGENTS, player, pushes);
    const char *fault = "cannot be won";
    for (int tool = 0; tool < AGENTS; tool++) {
        for (int target = 0; chain[tool] != UNREACHED && target < AGENTS; target++) {
            const char *effect = has(level, "goal(herd(%s))", agents[target]) ? "push" : "kill";
            if (strstr(rows(level, "goal", 1)->word[0], agents[target]) == NULL ||
                !has(level, "collide(%s,%s,%s)", agents[tool], agents[target], effect)) {
                continue;
            }
            if (tool == player) {
                return "is won by touch";
            }
            fault = "";
        }
    }
    return fault;
}

Test(minigames, samples_can_be_won) {
    check_samples(GENERATOR("minigames/minigames.lp"), NULL, 20, check_game);
    check_samples(GENERATOR("minigames/minigames.lp"), "const=agents=6", 10, check_game);
}

Test(minigames, checker_finds_faults) {
#define HUNT "player(green). goal(kill_all(red)). collide(blue,red,kill). "
    ASSERT_VERDICT(HUNT "collide(green,blue,push).", check_game, "");
    ASSERT_VERDICT(HUNT, check_game, "cannot be won");
    ASSERT_VERDICT(HUNT "collide(green,red,kill).", check_game, "is won by touch");
}
