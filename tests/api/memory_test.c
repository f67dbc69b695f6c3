/* Running out of memory at every point, byte caps, and memory over a long life. */
#include "api/ledger.h"
#include "support/support.h"

#include <criterion/criterion.h>
#include <string.h>

static bool discard_output(void *user, const char *bytes, size_t length) {
    (void)user;
    return bytes && length > 0;
}

static bool successor(void *user, loam_context *loam, const loam_term *arguments, size_t count) {
    (void)user;
    return loam_return(loam, loam_function(loam, "s", arguments, count)) == LOAM_OK;
}

/* The scripts ignore statuses on purpose: a spent context must take any further call. */
static void read_all_models(loam_context *loam) {
    while (loam_step(loam, LOAM_UNLIMITED) == LOAM_OK) {
        const loam_model *model = loam_last_model(loam);
        loam_term_list atoms;
        loam_model_atoms(model, NULL, 0, &atoms);
        loam_model_text(model, LOAM_FORMAT_JSON, NULL);
        loam_model_text(model, LOAM_FORMAT_JSON_STRINGS, NULL);
    }
}

static void use_the_whole_language(loam_context *loam) {
    loam_add_file(loam, "tests/api/programs/corners.lp");
    loam_define(loam, "n=3");
    loam_set_option(loam, "heuristic", "domain");
    loam_set_option(loam, "opt-mode", "optN");
    loam_write(loam, LOAM_OUTPUT_GROUND_TEXT, discard_output, NULL);
    loam_write(loam, LOAM_OUTPUT_ASPIF, discard_output, NULL);
    loam_begin(loam, NULL, 0);
    read_all_models(loam);
    loam_set_option(loam, "opt-strategy", "usc");
    loam_solve(loam, NULL, 0);
}

static void use_the_host_calls(loam_context *loam) {
    loam_add_text(loam, "#external e. { a(1..3) }. b(@next(X)) :- a(X), f(X). c :- e, missing.\n"
                        "#program more(k). d(k).");
    loam_add_host_function(loam, "next", successor, NULL);
    loam_add_fact(loam, loam_parse_term(loam, "f(1+1)"));
    loam_add_part(loam, loam_parse_term(loam, "more(2)"));
    loam_set_constant(loam, "unused", loam_string(loam, "text"));
    loam_set_external(loam, loam_parse_term(loam, "e"), LOAM_FREE);
    const loam_assumption never = {loam_parse_term(loam, "c"), true};
    loam_solve(loam, &never, 1);
    loam_add_text(loam, "#project a/1.");
    loam_set_option(loam, "keep-rules", "no");
    loam_set_option(loam, "project", NULL);
    loam_begin(loam, NULL, 0);
    read_all_models(loam);
    loam_set_option(loam, "enum-mode", "brave");
    loam_solve(loam, NULL, 0);
}

static void use_the_old_dialect(loam_context *loam) {
    loam_add_text(loam, "d(1..3). 1 { p(X) : d(X) } 2. :- 4 [ p(X) : d(X) = X ]. #hide d/1.");
    loam_write(loam, LOAM_OUTPUT_MODERNIZED, discard_output, NULL);
    loam_solve(loam, NULL, 0);
}

static void use_aspif(loam_context *loam) {
    loam_add_text(loam, "asp 1 0 0\n1 1 2 1 2 0 0\n1 0 1 3 1 2 2 1 1 2 1\n4 4 p(1) 1 3\n0\n");
    loam_begin(loam, NULL, 0);
    read_all_models(loam);
}

static void use_sampling(loam_context *loam) {
    loam_add_text(loam, "{ a(1..4) }. #minimize { 1 : a(1) }.");
    loam_begin_sampling(loam, 3, NULL, 0);
    read_all_models(loam);
}

static void use_threads(loam_context *loam) {
    loam_add_text(loam, "{ a(1..40) }. :- a(X), a(X+1).");
    loam_set_option(loam, "threads", "2");
    loam_solve(loam, NULL, 0);
    loam_begin_sampling(loam, 3, NULL, 0);
    read_all_models(loam);
}

static void use_explanations(loam_context *loam) {
    const char wanted[] = "a(1), a(2)";
    const loam_assumption *assumptions = NULL;
    size_t count = 0;
    const loam_explanation *explanation = NULL;
    loam_add_text(loam, "1 { a(1..2) } 1. b :- a(X). :- not b.");
    loam_set_profile(loam, true, NULL, NULL);
    loam_set_trace(loam, LOAM_TRACE_GROUND | LOAM_TRACE_SOLVE, LOAM_TRACE_DOT, discard_output,
                   NULL);
    loam_solve(loam, NULL, 0);
    const loam_term atom = loam_function(loam, "b", NULL, 0);
    loam_why(loam_last_model(loam), &atom, 1, &explanation);
    loam_parse_assumptions(loam, "wanted", wanted, strlen(wanted), &assumptions, &count);
    loam_solve(loam, assumptions, count);
    loam_why_unsat(loam, &explanation);
}

static void refuse_each_request(void (*script)(loam_context *loam)) {
    for (size_t refused = 1;; refused++) {
        Ledger ledger = {.refuse = refused};
        loam_context *loam = loam_create_with_allocator(ledger_allocator, &ledger);
        script(loam);
        const char *message = test_format("%s", loam_error_message(loam));
        const loam_status status = loam_set_seed(loam, 0);
        loam_destroy(loam);
        cr_assert_eq(ledger.bytes, 0, "refusing request %zu leaked", refused);
        if (ledger.requests < refused) {
            cr_assert_str_empty(message, "the script fails with all the memory it wants: %s",
                                message);
            cr_assert_gt(refused, 20);
            return;
        }
        cr_assert_eq(status, LOAM_ERROR_MEMORY, "request %zu: %s", refused, message);
        ASSERT_CONTAINS(message, "out of memory");
    }
}

Test(memory, any_allocation_may_fail_in_the_whole_language) {
    refuse_each_request(use_the_whole_language);
}

Test(memory, any_allocation_may_fail_in_the_host_calls) {
    refuse_each_request(use_the_host_calls);
}

Test(memory, any_allocation_may_fail_in_the_old_dialect) {
    refuse_each_request(use_the_old_dialect);
}

Test(memory, any_allocation_may_fail_in_aspif) {
    refuse_each_request(use_aspif);
}

Test(memory, any_allocation_may_fail_in_sampling) {
    refuse_each_request(use_sampling);
}

Test(memory, any_allocation_may_fail_on_threads) {
    refuse_each_request(use_threads);
}

Test(memory, any_allocation_may_fail_in_explanations) {
    refuse_each_request(use_explanations);
}

Test(memory, ten_thousand_lives_hold_memory_flat) {
    size_t first_peak = 0;
    Ledger ledger = {0};
    for (int round = 0; round < 10000; round++) {
        loam_context *loam = loam_create_with_allocator(ledger_allocator, &ledger);
        loam_add_text(loam, "1 { a; b } 1. :- a.");
        const loam_status status = loam_solve(loam, NULL, 0);
        loam_destroy(loam);
        first_peak = round == 0 ? ledger.peak : first_peak;
        cr_assert(status == LOAM_OK && ledger.bytes == 0 && ledger.peak == first_peak);
    }
}

typedef void (*Round)(loam_context *loam, uint64_t number);

static void expect_flat_memory(Round round, uint64_t rounds) {
    loam_context *loam = test_load("#external e. 1 { a(1..6) } 3. :- e, a(1).", "sign-def=rnd");
    uint64_t warm = 0;
    for (uint64_t number = 0; number < rounds; number++) {
        round(loam, number);
        warm = number == rounds / 4 ? loam_statistic(loam, "memory") : warm;
    }
    cr_assert_eq(loam_statistic(loam, "memory"), warm);
    loam_destroy(loam);
}

static void solve_with_external(loam_context *loam, uint64_t number) {
    loam_set_seed(loam, number);
    loam_set_external(loam, loam_parse_term(loam, "e"), number % 2 ? LOAM_TRUE : LOAM_FALSE);
    cr_assert_eq(loam_solve(loam, NULL, 0), LOAM_OK);
}

Test(memory, solving_again_and_again_holds_memory_flat) {
    expect_flat_memory(solve_with_external, 4000);
}

static void ground_afresh(loam_context *loam, uint64_t number) {
    (void)number;
    loam_add_host_function(loam, "next", successor, NULL);
    cr_assert_eq(loam_solve(loam, NULL, 0), LOAM_OK);
    cr_assert_not_null(loam_model_text(loam_last_model(loam), LOAM_FORMAT_PLAIN, NULL));
    cr_assert_eq(loam_begin_sampling(loam, 1, NULL, 0), LOAM_OK);
    cr_assert_eq(loam_step(loam, LOAM_UNLIMITED), LOAM_OK);
}

Test(memory, grounding_again_and_again_holds_memory_flat) {
    expect_flat_memory(ground_afresh, 40);
}

Test(memory, the_cap_holds_and_names_the_growing_rule) {
    enum { CAP = 300000 };
    Ledger ledger = {0};
    loam_context *loam = loam_create_with_allocator(ledger_allocator, &ledger);
    loam_set_memory_limit(loam, CAP);
    loam_add_text(loam, "p(0).\np(X+1) :- p(X).\n");
    cr_assert_eq(loam_ground(loam), LOAM_ERROR_MEMORY);
    cr_assert_leq(ledger.peak, CAP);
    cr_assert_eq(loam_statistic(loam, "peak-memory"), ledger.peak);
    cr_assert_eq(loam_add_text(loam, "a."), LOAM_ERROR_MEMORY);
    cr_assert_str_eq(test_unread_diagnostics(loam),
                     "2:1: error: the memory limit was reached; this rule was still growing\n");
    loam_destroy(loam);
    cr_assert_eq(ledger.bytes, 0);
}

Test(memory, a_null_context_reads_as_out_of_memory) {
    use_the_host_calls(NULL);
    cr_assert_eq(loam_solve(NULL, NULL, 0), LOAM_ERROR_MEMORY);
    cr_assert_str_eq(loam_error_message(NULL), "out of memory");
}

Test(memory, a_buffer_of_any_size_works_or_fails_cleanly) {
    loam_status status = LOAM_ERROR_MEMORY;
    for (size_t size = 0; status != LOAM_OK; size += 997) {
        cr_assert_lt(size, 200000);
        char *buffer = test_allocate(size + 1);
        loam_context *loam = loam_create_in_buffer(buffer + 1, size);
        loam_add_text(loam, "1 { a(1..9) } 1. :- a(X), X != 4.");
        status = loam_solve(loam, NULL, 0);
        cr_assert(status == LOAM_ERROR_MEMORY ||
                  loam_model_holds(loam_last_model(loam),
                                   loam_model_shown(loam_last_model(loam)).items[0]));
        loam_destroy(loam);
    }
}

Test(memory, a_dungeon_is_made_inside_one_megabyte) {
    enum { MEGABYTE = 1000 * 1000 };
    loam_context *loam = loam_create_in_buffer(test_allocate(MEGABYTE), MEGABYTE);
    loam_add_text(loam, test_read_file("encodings/dungeon/dungeon.lp"));
    loam_define(loam, "n=6");
    loam_begin_sampling(loam, 1, NULL, 0);
    cr_assert_eq(loam_step(loam, LOAM_UNLIMITED), LOAM_OK, "%s", loam_error_message(loam));
    loam_term_list rooms;
    cr_assert_eq(loam_model_atoms(loam_last_model(loam), "place", 3, &rooms), LOAM_OK);
    cr_assert_eq(rooms.count, 18);
    loam_destroy(loam);
}
