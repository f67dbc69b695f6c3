/* Standard output is fully buffered, so that a million models cost few system calls, and flushed
 * on a timer, so that a reader still sees each model as it is found. */
#include "cli/progress.h"

#include "cli/terminal.h"

#include <inttypes.h>
#include <string.h>

static const double FLUSH_INTERVAL = 0.02;
static const double FIRST_LINE_DELAY = 1.0;
static const double LINE_INTERVAL = 0.2;

static struct {
    loam_context *loam;
    bool show_line, line_is_up;
    double next_flush, next_line;
} progress;

static void describe_work(char *text, size_t size, loam_stage stage) {
    loam_context *loam = progress.loam;
    const loam_diagnostic *place = stage == LOAM_STAGE_GROUNDING ? loam_activity(loam) : NULL;
    if (stage == LOAM_STAGE_SEARCHING) {
        (void)snprintf(text, size, "%" PRIu64 " conflicts, %" PRIu64 " models",
                       loam_statistic(loam, "conflicts"), loam_statistic(loam, "models"));
    } else if (place && place->file) {
        const char *slash = strrchr(place->file, '/');
        (void)snprintf(text, size, "%" PRIu64 " rules, at %s:%" PRIu32,
                       loam_statistic(loam, "rules"), slash ? slash + 1 : place->file, place->line);
    } else {
        (void)snprintf(text, size, "%" PRIu64 " rules", loam_statistic(loam, "rules"));
    }
}

static void show_line(loam_stage stage, double now) {
    static const char *const stages[] = {
        [LOAM_STAGE_READING] = "Reading",         [LOAM_STAGE_GROUNDING] = "Grounding",
        [LOAM_STAGE_TRANSLATING] = "Translating", [LOAM_STAGE_SEARCHING] = "Searching",
        [LOAM_STAGE_WRITING] = "Writing",
    };
    char work[128];
    char line[192];
    describe_work(work, sizeof work, stage);
    (void)snprintf(line, sizeof line, "%s: %.0f s, %" PRIu64 " MB, %s", stages[stage], now,
                   loam_statistic(progress.loam, "memory") >> 20, work);
    (void)fflush(stdout);
    (void)fprintf(stderr, "\r%.*s\033[K", (int)terminal_columns(stderr) - 1, line);
    (void)fflush(stderr);
    progress.line_is_up = true;
}

bool progress_tick(loam_stage stage, double now) {
    if (now < progress.next_flush) {
        return true;
    }
    progress.next_flush = now + FLUSH_INTERVAL;
    if (progress.show_line && now >= progress.next_line) {
        progress.next_line = now + LINE_INTERVAL;
        /* A program that is being written to the terminal may have stopped within a line. */
        if (stage != LOAM_STAGE_WRITING || !is_terminal(stdout)) {
            show_line(stage, now);
        }
    }
    return fflush(stdout) == 0 && !ferror(stdout);
}

static bool on_progress(void *user, loam_stage stage) {
    (void)user;
    return progress_tick(stage, elapsed_seconds());
}

void progress_watch(loam_context *loam, bool show_line) {
    progress.loam = loam;
    progress.show_line = show_line && is_smart_terminal(stderr);
    progress.next_line = FIRST_LINE_DELAY;
    (void)loam_set_progress(loam, on_progress, NULL);
}

void progress_erase(void) {
    if (progress.line_is_up) {
        progress.line_is_up = false;
        (void)fputs("\r\033[K", stderr);
        (void)fflush(stderr);
    }
}
