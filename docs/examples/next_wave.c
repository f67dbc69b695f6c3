/* The next combat wave: ground once, then tell the program about the player through externals.
 * The game's own tables come in as facts and through an @function. */
#include "loam.h"

#include <stdio.h>
#include <string.h>

static const char waves[] = "#external wounded.  #external has_bow.\n"
                            "{ spawn(E, 1..3) } 1 :- enemy(E).\n"
                            "threat(T) :- T = #sum { N * @threat(E), E : spawn(E, N) }.\n"
                            ":- wounded, threat(T), not 3 <= T <= 6.\n"
                            ":- not wounded, threat(T), not 10 <= T <= 14.\n"
                            ":- spawn(harpy, _), not has_bow.\n"
                            "#show spawn/2.  #show threat/1.\n";

static const struct {
    const char *name;
    int32_t threat;
} enemies[] = {{"rat", 1}, {"goblin", 2}, {"harpy", 3}, {"ogre", 5}};

enum { ENEMY_COUNT = sizeof enemies / sizeof *enemies };

static bool threat_of(void *user, loam_context *loam, const loam_term *arguments, size_t count) {
    (void)user;
    for (size_t i = 0; count == 1 && i < ENEMY_COUNT; i++) {
        if (strcmp(loam_term_name(loam, arguments[0]), enemies[i].name) == 0) {
            return loam_return(loam, loam_number(loam, enemies[i].threat)) == LOAM_OK;
        }
    }
    return false;
}

static loam_status set_flag(loam_context *loam, const char *name, bool value) {
    return loam_set_external(loam, loam_function(loam, name, NULL, 0),
                             value ? LOAM_TRUE : LOAM_FALSE);
}

/* Null if there is no such wave. */
static const char *next_wave(loam_context *loam, uint64_t wave, bool wounded, bool has_bow) {
    loam_set_seed(loam, wave);
    const bool drawn = set_flag(loam, "wounded", wounded) == LOAM_OK &&
                       set_flag(loam, "has_bow", has_bow) == LOAM_OK &&
                       loam_begin_sampling(loam, 1, NULL, 0) == LOAM_OK &&
                       loam_step(loam, LOAM_UNLIMITED) == LOAM_OK;
    return drawn ? loam_model_text(loam_last_model(loam), LOAM_FORMAT_PLAIN, NULL) : NULL;
}

int main(void) {
    loam_context *loam = loam_create();
    loam_add_text(loam, waves);
    loam_add_host_function(loam, "threat", threat_of, NULL);
    for (size_t i = 0; i < ENEMY_COUNT; i++) {
        const loam_term name = loam_function(loam, enemies[i].name, NULL, 0);
        loam_add_fact(loam, loam_function(loam, "enemy", &name, 1));
    }

    const char *wave = "";
    for (unsigned number = 1; wave && number <= 6; number++) {
        const bool wounded = number % 3 == 0;
        const bool has_bow = number > 3;
        wave = next_wave(loam, number, wounded, has_bow);
        printf("Wave %u (%s, %s): %s\n", number, wounded ? "wounded" : "healthy",
               has_bow ? "bow" : "sword", wave ? wave : loam_error_message(loam));
    }
    loam_destroy(loam);
    return wave ? 0 : 1;
}
