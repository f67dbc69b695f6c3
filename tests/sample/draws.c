/* The helpers of the sampling tests. */
#include "draws.h"

#include <string.h>

Draws draws_from(loam_context *loam, int wanted, uint64_t budget) {
    Draws draws = {.models = (const char **)test_allocate((size_t)wanted * sizeof *draws.models)};
    loam_status status = loam_begin_sampling(loam, (uint64_t)wanted, NULL, 0);
    while (status == LOAM_OK || status == LOAM_PAUSED) {
        status = loam_step(loam, budget);
        if (status == LOAM_OK) {
            draws.models[draws.count++] = test_model(loam_last_model(loam));
        }
    }
    cr_assert_eq(status, LOAM_EXHAUSTED, "%s", test_unread_diagnostics(loam));
    draws.uniform = loam_search_is(loam, LOAM_SEARCH_UNIFORM);
    draws.too_few = loam_search_is(loam, LOAM_SEARCH_TOO_FEW);
    draws.optimal = loam_search_is(loam, LOAM_SEARCH_OPTIMAL);
    return draws;
}

Draws draw(const char *program, const char *options, int wanted) {
    loam_context *loam = test_load(program, options);
    const Draws draws = draws_from(loam, wanted, LOAM_UNLIMITED);
    loam_destroy(loam);
    return draws;
}

const char *draws_text(Draws draws) {
    TestText text = {0};
    for (int i = 0; i < draws.count; i++) {
        test_append(&text, "%s\n", draws.models[i]);
    }
    return text.data ? text.data : "";
}

int draws_with(Draws draws, const char *part) {
    int count = 0;
    for (int i = 0; i < draws.count; i++) {
        count += strstr(draws.models[i], part) != NULL;
    }
    return count;
}

void assert_odds(Draws draws, const char *part, double odds) {
    cr_assert_gt(draws.count, 0);
    const double error = draws_with(draws, part) - odds * draws.count;
    cr_assert_leq(error * error, 16 * odds * (1 - odds) * draws.count, "%s in %d of %d, not %.1f",
                  part, draws_with(draws, part), draws.count, odds * draws.count);
}

void assert_even(Draws draws, const char *answers, const char *program) {
    double kinds = 0;
    double squares = 0;
    int total = 0;
    for (const char *answer = strchr(answers, '{'); answer; answer = strchr(answer + 1, '{')) {
        const int length = (int)(strchr(answer, '}') - answer) + 1;
        const int count = draws_with(draws, test_format("%.*s", length, answer));
        kinds++;
        total += count;
        squares += (double)count * count;
    }
    cr_assert_eq(total, draws.count, "a draw is no answer set of\n%s", program);
    cr_assert_eq(total > 0, kinds > 0, "%s", program);
    const double excess = total > 0 ? squares * kinds / total - total - (kinds - 1) : 0;
    const double allowed_square =
        25 * 2 * kinds + 200; /* five deviations, and more for few kinds */
    cr_assert(excess < 0 || excess * excess < allowed_square, "uneven by %.0f:\n%s", excess,
              program);
}
