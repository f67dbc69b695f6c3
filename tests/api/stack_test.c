/* The deepest and longest inputs, on a thread with a small stack. */
#include "parse/ast.h"
#include "support/support.h"

#include <criterion/criterion.h>
#include <pthread.h>

#if defined(__SANITIZE_ADDRESS__)
enum { STACK_SIZE = 1024 * 1024 }; /* AddressSanitizer pads every frame */
#else
enum { STACK_SIZE = 128 * 1024 };
#endif

typedef struct Attempt {
    const char *program;
    loam_status status;
} Attempt;

static bool accept_output(void *user, const char *bytes, size_t length) {
    (void)user;
    return bytes && length > 0;
}

static void *solve_and_print(void *user) {
    Attempt *attempt = user;
    loam_context *loam = loam_create();
    loam_add_text(loam, attempt->program);
    loam_write(loam, LOAM_OUTPUT_MODERNIZED, accept_output, NULL);
    loam_write(loam, LOAM_OUTPUT_GROUND_TEXT, accept_output, NULL);
    attempt->status = loam_solve(loam, NULL, 0);
    loam_model_text(loam_last_model(loam), LOAM_FORMAT_JSON, NULL);
    loam_destroy(loam);
    return NULL;
}

static loam_status status_on_small_stack(const char *program) {
    Attempt attempt = {program, LOAM_ERROR_USAGE};
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    cr_assert_eq(pthread_attr_setstacksize(&attributes, STACK_SIZE), 0);
    cr_assert_eq(pthread_create(&thread, &attributes, solve_and_print, &attempt), 0);
    pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);
    return attempt.status;
}

static const char *repeated(const char *piece, int count) {
    TestText text = {0};
    for (int i = 0; i < count; i++) {
        test_append(&text, "%s", piece);
    }
    return text.data;
}

Test(stack, terms_nest_to_the_limit_and_are_refused_past_it) {
    const char *nestings[][2] = {{"f(", ")"}, {"(1+", ")"}, {"|", "|"},  {"-", ""},
                                 {"(", ",)"}, {"1**", ""},  {"(0;", ")"}};
    for (size_t i = 0; i < sizeof nestings / sizeof *nestings; i++) {
        for (int past = 0; past < 2; past++) {
            const int depth = past ? 50 * MAX_TERM_DEPTH : MAX_TERM_DEPTH - 5;
            const char *deep = test_format("%sX%s", repeated(nestings[i][0], depth),
                                           repeated(nestings[i][1], depth));
            const loam_status status = status_on_small_stack(
                test_format("q(1). p(%s) :- q(X). { r } :- q(X), p(%s).", deep, deep));
            cr_assert(past ? status == LOAM_ERROR_INPUT || status == LOAM_ERROR_LIMIT
                           : status == LOAM_OK,
                      "%s at depth %d: status %d", nestings[i][0], depth, status);
        }
    }
}

Test(stack, long_chains_and_bodies_need_none) {
    const char *programs[] = {
        "t(0, z). t(N+1, s(T)) :- t(N, T), N < 20000. #show. #show T : t(20000, T).",
        "{ p(0) }. p(X+1) :- p(X), X < 20000. p(0) :- p(20000). :- not p(20000).",
        test_format("{ a(1) }. b(X) :- %s a(X).", repeated("a(X), ", 5000))};
    for (size_t i = 0; i < sizeof programs / sizeof *programs; i++) {
        cr_assert_eq(status_on_small_stack(programs[i]), LOAM_OK, "program %zu", i);
    }
}
