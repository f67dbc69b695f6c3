/* Prints levels from fixed seeds, through every kind of search, for `make portability` to compare
 * across platforms. The counters are printed too: they differ long before a level does. */
#include "loam.h"

#include <stdio.h>

enum { SEEDS = 2, MODELS = 4 };

typedef struct Run {
    const char *file, *constant;
    const char *option, *value;
    bool sample;
} Run;

static const Run runs[] = {
    {"encodings/dungeon/dungeon.lp", "n=6", "sign-def", "rnd", false},
    {"encodings/dungeon/dungeon.lp", "n=6", "rand-freq", "0.1", false},
    {"encodings/dungeon/dungeon.lp", "n=5", "threads", "2", true},
    {"encodings/maze/maze.lp", "n=8", "min-distance", "6", true},
    {"encodings/maze/maze.lp", "n=3", "distinct", "yes", true},
    {"encodings/chromatic/chromatic.lp", "n=6", "sign-def", "rnd", false},
    {"encodings/waves/waves.lp", "waves=12", "project", "yes", true},
    {"encodings/zelda/zelda.lp", "max_challenges=3", "restart-on-model", "yes", false},
    {"encodings/terrain/terrain.lp", "n=9", "opt-strategy", "bb", false},
    {"encodings/terrain/terrain.lp", "n=9", "threads", "3", false},
    {"encodings/melody/melody.lp", "beats=8", "enum-mode", "cautious", false},
    {"tests/api/programs/corners.lp", "n=5", "opt-strategy", "usc", false},
    {"tests/api/programs/corners.lp", "n=4", "heuristic", "domain", true},
};

static bool print_model(const loam_context *loam) {
    const loam_model *model = loam_last_model(loam);
    const char *text = loam_model_text(model, LOAM_FORMAT_JSON, NULL);
    for (size_t i = 0; i < loam_model_cost_count(model); i++) {
        printf("%lld ", (long long)loam_model_cost(model, i));
    }
    return text && puts(text) >= 0;
}

static bool print_search(loam_context *loam, bool sample, uint64_t seed) {
    loam_set_seed(loam, seed);
    loam_status status =
        sample ? loam_begin_sampling(loam, MODELS, NULL, 0) : loam_begin(loam, NULL, 0);
    int found = 0;
    while (status == LOAM_OK && found < MODELS &&
           (status = loam_step(loam, LOAM_UNLIMITED)) == LOAM_OK && print_model(loam)) {
        found++;
    }
    printf("%llu rules, %llu conflicts, %llu work\n",
           (unsigned long long)loam_statistic(loam, "rules"),
           (unsigned long long)loam_statistic(loam, "conflicts"),
           (unsigned long long)loam_statistic(loam, "work"));
    return found == MODELS || (found > 0 && status == LOAM_EXHAUSTED);
}

static bool print_run(const Run *run) {
    printf("%s %s %s=%s\n", run->file, run->constant, run->option, run->value);
    loam_context *loam = loam_create();
    bool good = loam_add_file(loam, run->file) == LOAM_OK &&
                loam_define(loam, run->constant) == LOAM_OK &&
                loam_set_option(loam, run->option, run->value) == LOAM_OK;
    for (uint64_t seed = 1; good && seed <= SEEDS; seed++) {
        good = print_search(loam, run->sample, seed << 31U | seed);
    }
    if (!good) {
        (void)fprintf(stderr, "%s gave no level: %s\n", run->file, loam_error_message(loam));
    }
    loam_destroy(loam);
    return good;
}

int main(void) {
    for (size_t i = 0; i < sizeof runs / sizeof *runs; i++) {
        if (!print_run(&runs[i])) {
            return 1;
        }
    }
    return 0;
}
