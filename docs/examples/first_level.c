/* A first level: dig a connected cave from a seed, and read it back as typed terms. */
#include "loam.h"

#include <stdio.h>
#include <string.h>

enum { WIDTH = 16, HEIGHT = 6 };

static const char cave[] = "cell(1..width, 1..height).\n"
                           "{ open(X, Y) : cell(X, Y) } = width * height / 2.\n"
                           ":- open(X, Y), open(X+1, Y), open(X, Y+1), open(X+1, Y+1).\n"
                           "step(0, 1; 0, -1; 1, 0; -1, 0).\n"
                           "reached(1, 1) :- open(1, 1).\n"
                           "reached(X+A, Y+B) :- reached(X, Y), step(A, B), open(X+A, Y+B).\n"
                           ":- open(X, Y), not reached(X, Y).\n"
                           ":- not reached(width, height).\n";

int main(void) {
    loam_context *loam = loam_create();
    loam_add_text(loam, cave);
    loam_set_constant(loam, "width", loam_number(loam, WIDTH));
    loam_set_constant(loam, "height", loam_number(loam, HEIGHT));
    loam_set_seed(loam, 7);

    loam_term_list open;
    if (loam_begin_sampling(loam, 1, NULL, 0) != LOAM_OK ||
        loam_step(loam, LOAM_UNLIMITED) != LOAM_OK ||
        loam_model_atoms(loam_last_model(loam), "open", 2, &open) != LOAM_OK) {
        printf("No level. %s\n", loam_error_message(loam));
        loam_destroy(loam);
        return 1;
    }

    char map[HEIGHT][WIDTH];
    memset(map, '#', sizeof map);
    for (size_t i = 0; i < open.count; i++) {
        const int32_t x = loam_term_number(loam, loam_term_argument(loam, open.items[i], 0));
        const int32_t y = loam_term_number(loam, loam_term_argument(loam, open.items[i], 1));
        map[y - 1][x - 1] = '.';
    }
    for (int y = 0; y < HEIGHT; y++) {
        printf("%.*s\n", WIDTH, map[y]);
    }
    loam_destroy(loam);
    return 0;
}
