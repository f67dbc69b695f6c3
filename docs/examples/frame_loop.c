/* A frame loop: place guards a little at a time, in one fixed buffer and with no malloc. */
#include "loam.h"

#include <stdio.h>

enum { BUFFER_SIZE = 512 * 1024, WORK_PER_FRAME = 1000 };

/* No guard may see another along a row, a column or a diagonal. */
static const char guards[] = "#const n = 24.\n"
                             "{ guard(X, 1..n) } = 1 :- X = 1..n.\n"
                             ":- Y = 1..n, 2 { guard(X, Y) }.\n"
                             ":- D = 2..2*n, 2 { guard(X, D-X) }.\n"
                             ":- D = -n..n, 2 { guard(X, X+D) }.\n";

int main(void) {
    static char buffer[BUFFER_SIZE];

    /* On the loading screen: loam_begin grounds and translates, which cannot be paused. */
    loam_context *loam = loam_create_in_buffer(buffer, sizeof buffer);
    loam_add_text(loam, guards);
    loam_set_option(loam, "sign-def", "rnd");
    loam_set_seed(loam, 3);
    loam_status status = loam_begin(loam, NULL, 0);

    /* In play: the result is the same whatever the budget. */
    int frames = 0;
    if (status == LOAM_OK) {
        do {
            frames++; /* update and draw the game here */
            status = loam_step(loam, WORK_PER_FRAME);
        } while (status == LOAM_PAUSED);
    }

    const char *level = loam_model_text(loam_last_model(loam), LOAM_FORMAT_PLAIN, NULL);
    if (level) {
        printf("After %d frames: %s\n", frames, level);
    } else {
        printf("No level. %s\n", loam_error_message(loam));
    }
    loam_destroy(loam);
    return level ? 0 : 1;
}
