/* How far the share of draws that have an atom is from the share of answer sets that do. Every
 * draw is the first of its own seed, which is the worst case. Prints a Markdown table. There are no
 * times in it, so it is the same on every machine.
 * Usage: bias [DRAWS [PART-OF-A-NAME]] */
#include "loam.h"
#include "odds.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { USUAL_DRAWS = 2000, DEFINITION_SIZE = 32 };

typedef struct Bias {
    double typical, worst; /* root mean square and largest, over the atoms that can vary */
    double work;           /* for each draw after the first */
    bool exact;
} Bias;

static bool can_vary(double odds) {
    return odds > 1e-12 && odds < 1 - 1e-12;
}

/* The typical error of a perfect sampler. */
static double noise(const double odds[], int draws) {
    double variance = 0;
    int atoms = 0;
    for (int i = 0; i < MOST_ATOMS; i++) {
        variance += can_vary(odds[i]) ? odds[i] * (1 - odds[i]) / draws : 0;
        atoms += can_vary(odds[i]);
    }
    return sqrt(variance / atoms);
}

static loam_context *load_space(const KnownSpace *space) {
    char definition[DEFINITION_SIZE];
    (void)snprintf(definition, sizeof definition, "n=%d", space->size);
    loam_context *loam = loam_create();
    loam_add_text(loam, space->program);
    loam_define(loam, definition);
    loam_set_option(loam, "sign-def", "rnd");
    return loam;
}

static void count_draw(loam_context *loam, bool sample, int seed, int counts[]) {
    loam_set_seed(loam, (uint64_t)seed);
    const loam_status begun =
        sample ? loam_begin_sampling(loam, 1, NULL, 0) : loam_begin(loam, NULL, 0);
    if (begun != LOAM_OK || loam_step(loam, LOAM_UNLIMITED) != LOAM_OK) {
        (void)fputs("bias: a draw failed\n", stderr);
        exit(EXIT_FAILURE);
    }
    const loam_term_list shown = loam_model_shown(loam_last_model(loam));
    for (size_t i = 0; i < shown.count; i++) {
        counts[loam_term_number(loam, loam_term_argument(loam, shown.items[i], 0))]++;
    }
}

/* Without `sample`, each draw is an ordinary solve with random signs, in a context of its own. */
static Bias measure(const KnownSpace *space, const double odds[], int draws, bool sample) {
    int counts[MOST_ATOMS] = {0};
    Bias bias = {0};
    loam_context *loam = load_space(space);
    for (int seed = 0; seed < draws; seed++) {
        const double before = (double)loam_statistic(loam, "work");
        count_draw(loam, sample, seed, counts);
        bias.work += seed > 0 ? ((double)loam_statistic(loam, "work") - before) / (draws - 1) : 0;
        bias.exact = loam_search_is(loam, LOAM_SEARCH_UNIFORM);
        if (!sample) {
            loam_destroy(loam);
            loam = load_space(space);
        }
    }
    loam_destroy(loam);
    int atoms = 0;
    for (int i = 0; i < MOST_ATOMS; i++) {
        const double error = fabs((double)counts[i] / draws - odds[i]);
        bias.typical += error * error;
        bias.worst = fmax(bias.worst, error);
        atoms += can_vary(odds[i]);
    }
    bias.typical = sqrt(bias.typical / atoms);
    return bias;
}

int main(int count, char **arguments) {
    const long draws = count > 1 ? strtol(arguments[1], NULL, 10) : USUAL_DRAWS;
    if (draws < 2 || draws > INT32_MAX) {
        (void)fputs("usage: bias [DRAWS [PART-OF-A-NAME]], with two draws or more\n", stderr);
        return EXIT_FAILURE;
    }
    puts("| space | method | typical error | worst error | noise | `--sign-def=rnd`, typical | "
         "work for each draw |\n"
         "|---|---|--:|--:|--:|--:|--:|");
    for (size_t i = 0; i < known_space_count; i++) {
        const KnownSpace *space = &known_spaces[i];
        if (count > 2 && !strstr(space->name, arguments[2])) {
            continue;
        }
        double odds[MOST_ATOMS] = {0};
        space->true_odds(space->size, odds);
        const Bias sampled = measure(space, odds, (int)draws, true);
        const Bias solved = measure(space, odds, (int)draws, false);
        printf("| %s | %s | %.3f | %.3f | %.3f | %.3f | %.0f |\n", space->name,
               sampled.exact ? "exact" : "walk", sampled.typical, sampled.worst,
               noise(odds, (int)draws), solved.typical, sampled.work);
    }
    return EXIT_SUCCESS;
}
