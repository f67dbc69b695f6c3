/* Terminals and clocks, from POSIX. */
#define _POSIX_C_SOURCE 200809L
#include "cli/terminal.h"

#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

bool is_terminal(FILE *stream) {
    return isatty(fileno(stream)) != 0;
}

bool is_smart_terminal(FILE *stream) {
    const char *kind = getenv("TERM");
    return is_terminal(stream) && !(kind && strcmp(kind, "dumb") == 0);
}

bool wants_color(FILE *stream) {
    const char *refusal = getenv("NO_COLOR");
    return is_smart_terminal(stream) && !(refusal && *refusal);
}

uint32_t terminal_columns(FILE *stream) {
    struct winsize size = {0};
    return ioctl(fileno(stream), TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

static double read_clock(clockid_t clock) {
    struct timespec now = {0};
    (void)clock_gettime(clock, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

double elapsed_seconds(void) {
    static double start = -1;
    const double now = read_clock(CLOCK_MONOTONIC);
    if (start < 0) {
        start = now;
    }
    return now - start;
}

double processor_seconds(void) {
    return read_clock(CLOCK_PROCESS_CPUTIME_ID);
}
