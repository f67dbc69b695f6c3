/* For ThreadSanitizer: independent contexts side by side, workers within one context, and a
 * cancel from another thread. */
#include "loam.h"

#include <pthread.h>
#include <stdio.h>
#include <string.h>

enum { TEXT_SIZE = 1 << 16, DRAWS = 12, POLLS_BEFORE_CANCEL = 8 };

typedef struct Job {
    const char *threads;
    char levels[TEXT_SIZE];
    bool good;
} Job;

static void *draw_dungeons(void *user) {
    Job *job = user;
    loam_context *loam = loam_create();
    loam_add_file(loam, "encodings/dungeon/dungeon.lp");
    loam_define(loam, "n=5");
    loam_set_option(loam, "threads", job->threads);
    loam_set_memory_limit(loam, (size_t)1 << 28U);
    loam_begin_sampling(loam, DRAWS, NULL, 0);
    size_t used = 0;
    while (loam_step(loam, LOAM_UNLIMITED) == LOAM_OK && used < TEXT_SIZE) {
        const char *text = loam_model_text(loam_last_model(loam), LOAM_FORMAT_PLAIN, NULL);
        used += (size_t)snprintf(job->levels + used, TEXT_SIZE - used, "%s\n", text);
    }
    job->good =
        loam_model_number(loam_last_model(loam)) == DRAWS && loam_solve(loam, NULL, 0) == LOAM_OK;
    loam_destroy(loam);
    return NULL;
}

static bool contexts_are_independent(void) {
    static Job jobs[] = {{.threads = "1"}, {.threads = "3"}};
    pthread_t other; // NOLINT(cppcoreguidelines-init-variables): an opaque type
    if (pthread_create(&other, NULL, draw_dungeons, &jobs[1]) != 0) {
        return false;
    }
    draw_dungeons(&jobs[0]);
    pthread_join(other, NULL);
    return jobs[0].good && jobs[1].good && strcmp(jobs[0].levels, jobs[1].levels) == 0;
}

typedef struct Canceller {
    loam_context *loam;
    loam_stage stage;
    pthread_t thread;
    int polls;
    bool started;
} Canceller;

static void *cancel_context(void *loam) {
    loam_cancel(loam);
    return NULL;
}

static bool start_canceller(void *user, loam_stage stage) {
    Canceller *canceller = user;
    if (stage == canceller->stage && ++canceller->polls == POLLS_BEFORE_CANCEL) {
        canceller->started =
            pthread_create(&canceller->thread, NULL, cancel_context, canceller->loam) == 0;
    }
    return true;
}

static bool is_cancelled(const char *endless_program, loam_stage stage, const char *threads) {
    Canceller canceller = {.loam = loam_create(), .stage = stage};
    loam_add_text(canceller.loam, endless_program);
    loam_set_option(canceller.loam, "threads", threads);
    loam_set_progress(canceller.loam, start_canceller, &canceller);
    const loam_status status = loam_solve(canceller.loam, NULL, 0);
    if (canceller.started) {
        pthread_join(canceller.thread, NULL);
    }
    loam_destroy(canceller.loam);
    return status == LOAM_CANCELLED;
}

int main(void) {
    const char *schur = "{ c(X, 1..5) } = 1 :- X = 1..161. :- c(X, C), c(Y, C), c(X+Y, C), X <= Y.";
    const char *packing = "{ c(X, 1..5) } 1 :- X = 1..170. :- c(X, C), c(Y, C), c(X+Y, C), X <= Y."
                          "#maximize { 1, X : c(X, _) }.";
    const bool good = contexts_are_independent() &&
                      is_cancelled("p(0). p(X+1) :- p(X).", LOAM_STAGE_GROUNDING, "1") &&
                      is_cancelled(schur, LOAM_STAGE_SEARCHING, "1") &&
                      is_cancelled(schur, LOAM_STAGE_SEARCHING, "2") &&
                      is_cancelled(packing, LOAM_STAGE_SEARCHING, "3");
    puts(good ? "Threads gave the same levels, and cancelling worked." : "Threads went wrong.");
    return good ? 0 : 1;
}
