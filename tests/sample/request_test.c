/* What draws may and may not depend on, and keeping them apart. */
#include "draws.h"

#include <string.h>

static const char *const spaces[] = {
    "{ a(1..30) }. :- a(X), a(X+1).",                     /* counted */
    "{ a(1..8) }." NO_COUNTING,                           /* listed */
    "#const n = 7." MAZE "#show parent/4.",               /* walked */
    "{ a(1..40) }. #minimize { 1 : a(1); 1,1 : a(2) }."}; /* walked among optima */
enum { SPACE_COUNT = sizeof spaces / sizeof *spaces, SOME = 12 };

Test(request, draws_depend_on_the_seed_alone) {
    for (int i = 0; i < SPACE_COUNT; i++) {
        const char *expected = draws_text(draw(spaces[i], "seed=5", SOME));
        cr_assert_str_eq(draws_text(draw(spaces[i], "seed=5 threads=3", SOME)), expected);
        const char *fewer = draws_text(draw(spaces[i], "seed=5", 3));
        cr_assert_eq(strncmp(fewer, expected, strlen(fewer)), 0);

        loam_context *loam = test_load(spaces[i], "seed=6");
        loam_begin_sampling(loam, 1, NULL, 0);
        loam_step(loam, 100); /* abandoned half-way */
        cr_assert_str_neq(draws_text(draws_from(loam, SOME, 999)), expected);
        loam_set_seed(loam, 5);
        cr_assert_str_eq(draws_text(draws_from(loam, SOME, 37)), expected);
        loam_destroy(loam);
    }
}

Test(request, a_tight_memory_limit_changes_no_draw) {
    const char *program = "#const n = 14. #external lit." MAZE "#show parent/4. #show lit/0.";
    loam_context *roomy = test_load(program, NULL);
    loam_set_external(roomy, loam_parse_term(roomy, "lit"), LOAM_TRUE);
    const char *expected = draws_text(draws_from(roomy, 3, LOAM_UNLIMITED));
    ASSERT_CONTAINS(expected, "lit");

    loam_context *tight = test_load(program, "threads=2");
    loam_set_external(tight, loam_parse_term(tight, "lit"), LOAM_TRUE);
    loam_set_memory_limit(tight, (size_t)loam_statistic(roomy, "peak-memory") / 10 * 9);
    cr_assert_str_eq(draws_text(draws_from(tight, 3, LOAM_UNLIMITED)), expected);
    loam_destroy(roomy);
    loam_destroy(tight);
}

Test(request, a_list_that_comes_late_serves_only_late_draws) {
    const char *program = "{ a(1..19) }." NO_COUNTING;
    loam_context *loam = test_load(program, NULL);
    const Draws draws = draws_from(loam, 300, LOAM_UNLIMITED);
    cr_assert(!draws.uniform);
    const uint64_t before = loam_statistic(loam, "decisions");
    cr_assert_str_eq(draws_text(draws_from(loam, 300, LOAM_UNLIMITED)), draws_text(draws));
    cr_assert_lt(loam_statistic(loam, "decisions") - before, UINT64_C(300) * 19,
                 "all were searched for");
    loam_destroy(loam);
}

Test(request, externals_and_assumptions_change_the_space) {
    loam_context *loam = test_load("#external hard. { a(1..3) }. :- hard, not 3 { a(_) }.", NULL);
    const loam_term hard = loam_parse_term(loam, "hard");
    const char *easy = draws_text(draws_from(loam, 50, LOAM_UNLIMITED));
    loam_set_external(loam, hard, LOAM_TRUE);
    cr_assert_eq(draws_with(draws_from(loam, 50, LOAM_UNLIMITED), "{a(1) a(2) a(3) hard}"), 50);

    const loam_assumption none = {loam_parse_term(loam, "a(2)"), false};
    for (int again = 0; again < 2; again++) {
        cr_assert_eq(loam_begin_sampling(loam, 5, &none, 1), LOAM_OK);
        cr_assert_eq(loam_step(loam, LOAM_UNLIMITED), LOAM_EXHAUSTED);
        cr_assert(!loam_search_is(loam, LOAM_SEARCH_TOO_FEW));
        cr_assert(loam_core(loam).count == 1 && loam_core(loam).items[0] == none.atom);
    }
    loam_set_external(loam, hard, LOAM_FREE);
    assert_odds(draws_from(loam, 900, LOAM_UNLIMITED), "hard", 1.0 / 9);
    loam_set_external(loam, hard, LOAM_FALSE);
    cr_assert_str_eq(draws_text(draws_from(loam, 50, LOAM_UNLIMITED)), easy);
    loam_destroy(loam);
}

/* Of single-letter atoms. */
static int distance(const char *one, const char *other) {
    int count = 0;
    for (int letter = 'a'; letter <= 'z'; letter++) {
        count += (strchr(one, letter) != NULL) != (strchr(other, letter) != NULL);
    }
    return count;
}

static int nearest(Draws draws, int count, const char *model) {
    int least = 26;
    for (int i = 0; i < count; i++) {
        least = distance(draws.models[i], model) < least ? distance(draws.models[i], model) : least;
    }
    return least;
}

Test(request, distances_are_kept_until_none_is_left) {
    const char *shown = "{ a; b; c; d; e }. #show a/0. #show b/0. #show c/0. #show d/0. #show e/0.";
    const char *const extras[] = {"", NO_COUNTING, "{ x(1..40) }.", "{ x(1..40) }." NO_COUNTING};
    const Draws all = draw(shown, "distinct", 32);
    cr_assert(all.count == 32 && !all.too_few);
    for (int i = 0; i < 12; i++) {
        const int least = 1 + i / 4;
        const char *program = test_format("%s %s", shown, extras[i % 4]);
        const Draws draws = draw(program, test_format("min-distance=%d", least), 40);
        cr_assert(draws.too_few);
        for (int j = 0; j < draws.count; j++) {
            cr_assert_geq(nearest(draws, j, draws.models[j]), least);
        }
        for (int j = 0; j < all.count; j++) {
            cr_assert_lt(nearest(draws, draws.count, all.models[j]), least, "%s", program);
        }
        const char *options = test_format("min-distance=%d threads=2", least);
        cr_assert_str_eq(draws_text(draw(program, options, 40)), draws_text(draws));
    }
}

Test(request, programs_with_nothing_to_choose) {
    cr_assert_str_eq(draws_text(draw("", NULL, 2)), "{}\n{}\n");
    cr_assert_str_eq(draws_text(draw("a.", "min-distance=2000000000", 2)), "{a}\n");
    cr_assert_eq(draw("a. :- a.", "distinct", 2).count, 0);
    cr_assert_eq(draw("{ a }. :- a. :- not a. #minimize { 1 : a }.", "threads=2", 2).count, 0);
}
