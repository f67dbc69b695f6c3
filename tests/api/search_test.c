/* Searching: assumptions, externals, budgets and cancelling. */
#include "api/fixture.h"

FIXTURE_SUITE(search);

static const char queens[] = "{ q(X, 1..8) } = 1 :- X = 1..8.\n"
                             ":- q(X, Y), q(A, B), X < A, |Y - B| = (0; A - X).\n";

Test(search, assumptions_hold_for_one_search) {
    ASSERT_OK(loam_add_text(loam, "{ a; b }. fact."));
    const loam_assumption assumed[] = {
        {term("a"), true}, {term("fact"), true}, {term("unknown"), false}};
    ASSERT_OK(loam_begin(loam, assumed, 3));
    cr_assert_str_eq(test_remaining_answers(loam), "{a b fact} {a fact}");
    cr_assert_str_eq(all_answers(), "{a b fact} {a fact} {b fact} {fact}");
}

Test(search, the_core_names_assumptions_that_clash) {
    ASSERT_OK(loam_add_text(loam, "{ a; b; c }. :- a, not c."));
    const loam_assumption assumed[] = {{term("a"), true}, {term("b"), true}, {term("c"), false}};
    cr_assert_eq(loam_solve(loam, assumed, 3), LOAM_EXHAUSTED);
    cr_assert_null(loam_last_model(loam));
    cr_assert_str_eq(spelt(loam_core(loam)), "a c");
    cr_assert_eq(loam_solve(loam, &(loam_assumption){term("unknown"), true}, 1), LOAM_EXHAUSTED);
    cr_assert_str_eq(spelt(loam_core(loam)), "unknown");
}

Test(search, externals_hold_until_set_again) {
    ASSERT_OK(loam_add_text(loam, "#external e. a :- e."));
    cr_assert_str_eq(all_answers(), "{}");
    ASSERT_OK(loam_set_external(loam, term("e"), LOAM_TRUE));
    cr_assert_str_eq(all_answers(), "{a e}");
    ASSERT_OK(loam_begin_sampling(loam, 2, NULL, 0));
    cr_assert_str_eq(test_remaining_answers(loam), "{a e} {a e}");
    ASSERT_OK(loam_set_external(loam, term("e"), LOAM_FREE));
    cr_assert_str_eq(all_answers(), "{a e} {}");
    ASSERT_FAILS(loam_set_external(loam, term("a"), LOAM_TRUE), LOAM_ERROR_USAGE,
                 "a cannot be set");
}

Test(search, solve_ends_on_the_optimum_or_the_exact_consequences) {
    ASSERT_OK(loam_add_text(loam, "c. 2 { p(1..6) }. #maximize { X@2 : p(X), X < 3 }.\n"
                                  "#minimize { X@-1 : p(X) }."));
    ASSERT_OK(loam_solve(loam, NULL, 0));
    cr_assert_str_eq(test_model(loam_last_model(loam)), "{c p(1) p(2)}@-3,3");
    cr_assert_eq(loam_model_priority(loam_last_model(loam), 1), -1);
    cr_assert(loam_search_is(loam, LOAM_SEARCH_OPTIMAL));
    ASSERT_OK(loam_set_option(loam, "opt-mode", "ignore"));
    ASSERT_OK(loam_set_option(loam, "enum-mode", "cautious"));
    ASSERT_OK(loam_solve(loam, NULL, 0));
    cr_assert_str_eq(test_model(loam_last_model(loam)), "{c}");
    cr_assert_not(loam_search_is(loam, LOAM_SEARCH_OPTIMIZING));
}

Test(search, draws_are_optimal_and_follow_the_seed) {
    ASSERT_OK(loam_add_text(loam, "1 { p(1..50) }. #minimize { 1, X : p(X) }."));
    const char *draws[2];
    for (uint64_t seed = 0; seed < 2; seed++) {
        ASSERT_OK(loam_set_seed(loam, seed));
        ASSERT_OK(loam_begin_sampling(loam, 5, NULL, 0));
        draws[seed] = test_remaining_answers(loam);
        cr_assert_eq(loam_model_number(loam_last_model(loam)), 5);
        cr_assert_eq(loam_model_cost(loam_last_model(loam), 0), 1);
    }
    cr_assert_str_neq(draws[0], draws[1]);
}

/* The models in the order found. Every `cancel_period` calls, if that is not 0, it cancels. */
static const char *models_in_order(bool sample, uint64_t budget, int cancel_period, int *calls) {
    loam_context *own = test_load(queens, "sign-def=rnd rand-freq=0.05");
    loam_status status = sample ? loam_begin_sampling(own, 20, NULL, 0) : loam_begin(own, NULL, 0);
    TestText text = {0};
    for (*calls = 1; status != LOAM_EXHAUSTED; ++*calls) {
        const bool cancel = cancel_period > 0 && *calls % cancel_period == 0;
        if (cancel) {
            loam_cancel(own);
        }
        status = loam_step(own, budget);
        cr_assert(cancel ? status == LOAM_CANCELLED : status == LOAM_OK || status >= LOAM_PAUSED);
        if (status == LOAM_OK) {
            test_append(&text, "%s", test_model(loam_last_model(own)));
        }
    }
    loam_destroy(own);
    return text.data;
}

Test(search, neither_budgets_nor_cancelling_change_the_models) {
    for (int sample = 0; sample < 2; sample++) {
        int unlimited_calls = 0;
        int calls = 0;
        const char *expected = models_in_order(sample, LOAM_UNLIMITED, 0, &unlimited_calls);
        cr_assert_str_eq(models_in_order(sample, 0, 0, &calls), expected);
        cr_assert_gt(calls, 2 * unlimited_calls);
        cr_assert_str_eq(models_in_order(sample, 777, 3, &calls), expected);
    }
}

Test(search, a_step_keeps_close_to_its_budget) {
    enum { BUDGET = 5000, SLACK = 10 };
    ASSERT_OK(loam_add_file(loam, "encodings/dungeon/dungeon.lp"));
    for (int sample = 0; sample < 2; sample++) {
        ASSERT_OK(sample ? loam_begin_sampling(loam, 3, NULL, 0) : loam_begin(loam, NULL, 0));
        while (loam_model_number(loam_last_model(loam)) < 3) {
            const uint64_t before = loam_statistic(loam, "work");
            const loam_status status = loam_step(loam, BUDGET);
            cr_assert(status == LOAM_OK || status == LOAM_PAUSED);
            cr_assert_lt(loam_statistic(loam, "work") - before, (uint64_t)SLACK * BUDGET);
        }
    }
}

typedef struct Watch {
    loam_stage stage;
    int calls_left;
    uint32_t line;
} Watch;

static bool watch_progress(void *user, loam_stage stage) {
    Watch *watch = user;
    const loam_diagnostic *activity = loam_activity(loam);
    watch->line = activity ? activity->line : 0;
    return stage != watch->stage || watch->calls_left-- > 0;
}

Test(search, the_callback_stops_endless_grounding_at_its_rule) {
    Watch watch = {LOAM_STAGE_GROUNDING, 3, 0};
    ASSERT_OK(loam_set_progress(loam, watch_progress, &watch));
    ASSERT_OK(loam_add_text(loam, "p(0).\np(X+1) :- p(X), X != limit."));
    ASSERT_FAILS(loam_ground(loam), LOAM_CANCELLED,
                 "2:1: error: stopped; this rule was still growing");
    cr_assert_eq(watch.line, 2);
    ASSERT_OK(loam_set_progress(loam, NULL, NULL));
    ASSERT_OK(loam_define(loam, "limit=1"));
    cr_assert_str_eq(all_answers(), "{p(0) p(1)}");
}

/* The fifth Schur number is 160, which took years of processor time to prove. */
Test(search, the_callback_stops_an_endless_search) {
    Watch watch = {LOAM_STAGE_SEARCHING, 2, 0};
    ASSERT_OK(loam_set_progress(loam, watch_progress, &watch));
    ASSERT_OK(loam_add_text(
        loam, "{ c(X, 1..5) } = 1 :- X = 1..161. :- c(X, C), c(Y, C), c(X+Y, C), X <= Y."));
    cr_assert_eq(loam_solve(loam, NULL, 0), LOAM_CANCELLED);
    cr_assert_gt(loam_statistic(loam, "conflicts"), 0);
    cr_assert_not(loam_search_is(loam, LOAM_SEARCH_COMPLETE));
}

static bool stop_once(void *user, loam_stage stage) {
    (void)stage;
    return --*(int *)user != 0;
}

Test(search, a_cancel_at_any_poll_leaves_the_context_usable) {
    for (int poll = 1, left = 0; left <= 0; poll++) {
        loam_context *own = test_load("{ p(1..9000) }. :- not p(X), X = 1..9000.", "keep-rules=no");
        left = poll;
        loam_set_progress(own, stop_once, &left);
        const loam_status status = loam_solve(own, NULL, 0);
        cr_assert_eq(status, left > 0 ? LOAM_OK : LOAM_CANCELLED);
        loam_set_progress(own, NULL, NULL);
        cr_assert_eq(loam_solve(own, NULL, 0), LOAM_OK);
        cr_assert_eq(loam_model_shown(loam_last_model(own)).count, 9000);
        loam_destroy(own);
    }
}

Test(search, statistics_are_listed_and_documented) {
    const char *guide = test_read_file("docs/embedding.md");
    for (size_t i = 0; loam_statistic_name(i); i++) {
        ASSERT_CONTAINS(guide, test_format("`%s`", loam_statistic_name(i)));
    }
    ASSERT_OK(loam_add_text(loam, queens));
    all_answers();
    cr_assert_eq(loam_statistic(loam, "models"), 92);
    cr_assert_eq(loam_statistic(loam, "shown"), 64);
    cr_assert_eq(loam_statistic(loam, "no-such-counter"), 0);
    cr_assert(loam_search_is(loam, LOAM_SEARCH_COMPLETE));
}
