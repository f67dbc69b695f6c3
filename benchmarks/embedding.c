/* What a game engine pays: the memory to make a dungeon from source, and the time of one more draw
 * from a small problem. It fails if either is past what docs/embedding.md promises.
 * Usage: embedding [DUNGEON.lp [name=value]...] */
#define _POSIX_C_SOURCE 200809L

#include "loam.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { MEGABYTE = 1000 * 1000, KILOBYTE = 1000, SEEDS = 5, WARM_DRAWS = 1000, DRAWS = 100000 };
static const double promised_microseconds = 20;

static const char loot[] = "item(1..20).\n"
                           "4 { drop(I) : item(I) } 6.\n"
                           ":- not 40 #sum { I : drop(I) } 60.\n"
                           ":- drop(I), drop(I+1).\n"
                           "rare :- drop(I), I > 17.\n"
                           ":- rare, not drop(1).\n"
                           "#show drop/1.\n";

typedef struct Dungeon {
    const char *file;
    const char *const *constants; /* ends with null */
    bool sample;
} Dungeon;

static double microseconds(void) {
    struct timespec now;
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e6 + (double)now.tv_nsec / 1e3;
}

static bool make_dungeon(const Dungeon *dungeon, size_t buffer_size, uint64_t seed) {
    void *buffer = malloc(buffer_size);
    loam_context *loam = loam_create_in_buffer(buffer, buffer_size);
    loam_status status = loam_add_file(loam, dungeon->file);
    for (const char *const *constant = dungeon->constants; *constant; constant++) {
        loam_define(loam, *constant);
    }
    loam_set_seed(loam, seed);
    loam_set_option(loam, "sign-def", "rnd");
    loam_set_option(loam, "keep-rules", "no");
    if (status == LOAM_OK) {
        status =
            dungeon->sample ? loam_begin_sampling(loam, 1, NULL, 0) : loam_begin(loam, NULL, 0);
    }
    const bool made = status == LOAM_OK && loam_step(loam, LOAM_UNLIMITED) == LOAM_OK &&
                      loam_model_text(loam_last_model(loam), LOAM_FORMAT_PLAIN, NULL);
    loam_destroy(loam);
    free(buffer);
    return made;
}

static bool make_dungeons(const Dungeon *dungeon, size_t buffer_size) {
    bool made = true;
    for (uint64_t seed = 1; made && seed <= SEEDS; seed++) {
        made = make_dungeon(dungeon, buffer_size, seed);
    }
    return made;
}

static bool measure_dungeon(const Dungeon *dungeon) {
    const double start = microseconds();
    const bool fits = make_dungeons(dungeon, MEGABYTE);
    const double each = (microseconds() - start) / SEEDS / 1e3;
    size_t too_small = 0;
    size_t enough = fits ? MEGABYTE : (size_t)16 * MEGABYTE;
    while (enough - too_small > (size_t)4 * KILOBYTE) {
        const size_t middle = (too_small + enough) / 2;
        *(make_dungeons(dungeon, middle) ? &enough : &too_small) = middle;
    }
    printf("%s from source, by %s: ", dungeon->file, dungeon->sample ? "sampling" : "solving");
    if (fits) {
        printf("%.1f ms in a 1 MB buffer; %zu KB is enough\n", each, enough / KILOBYTE);
    } else {
        printf("FAILS in a 1 MB buffer; the search for one that fits ended at %zu KB\n",
               enough / KILOBYTE);
    }
    return fits;
}

static void *counting_allocator(void *user, void *block, size_t old_size, size_t new_size) {
    (void)old_size;
    if (new_size == 0) {
        free(block);
        return NULL;
    }
    ++*(unsigned long *)user;
    return realloc(block, new_size);
}

/* With `reseed`, each draw is a search of its own, as when a game seeds every chest. */
static bool draw_loot(loam_context *loam, int draws, bool reseed) {
    bool drawn = true;
    for (int i = 0; drawn && i < draws; i++) {
        if (reseed) {
            loam_set_seed(loam, (uint64_t)i);
            loam_begin_sampling(loam, LOAM_UNLIMITED, NULL, 0);
        }
        drawn = loam_step(loam, LOAM_UNLIMITED) == LOAM_OK &&
                loam_model_shown(loam_last_model(loam)).count >= 4;
    }
    return drawn;
}

static bool measure_draws(bool reseed) {
    unsigned long allocations = 0;
    loam_context *loam = loam_create_with_allocator(counting_allocator, &allocations);
    loam_add_text(loam, loot);
    loam_begin_sampling(loam, LOAM_UNLIMITED, NULL, 0);
    bool good = draw_loot(loam, WARM_DRAWS, reseed);
    allocations = 0;
    const double start = microseconds();
    good = good && draw_loot(loam, DRAWS, reseed);
    const double each = (microseconds() - start) / DRAWS;
    good = good && each < promised_microseconds && allocations == 0;
    printf("A further draw among 20 choices%s: %.2f us, %lu allocations in %d draws%s\n",
           reseed ? ", with a new seed" : "", each, allocations, DRAWS, good ? "" : " (FAILS)");
    loam_destroy(loam);
    return good;
}

int main(int count, char **arguments) {
    static const char *const six_by_six[] = {"n=6", NULL};
    Dungeon dungeon = {"encodings/dungeon/dungeon.lp", six_by_six, false};
    if (count > 1) {
        dungeon = (Dungeon){arguments[1], (const char *const *)arguments + 2, false};
    }
    bool good = measure_dungeon(&dungeon);
    dungeon.sample = true;
    good = measure_dungeon(&dungeon) && good;
    if (count == 1) {
        good = measure_draws(false) && good;
        good = measure_draws(true) && good;
    }
    return good ? 0 : 1;
}
