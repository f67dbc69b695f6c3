/* Spaces that are listed or counted: the odds must be exactly right. */
#include "draws.h"

#include "base/random.h"

#include <string.h>

static const char *random_literals(Random *random, uint32_t count, bool weighted) {
    TestText text = {0};
    for (uint32_t i = 0; i < count; i++) {
        test_append(&text, "%s", i > 0 ? "; " : "");
        if (weighted) {
            test_append(&text, "%u,%u : ", 1 + random_below(random, 3), i);
        }
        test_append(&text, "%s", random_below(random, 3) == 0 ? "not " : "");
        test_append(&text, "a(%u)", random_below(random, 9));
    }
    return text.data;
}

static const char *random_program(Random *random) {
    TestText text = {0};
    test_append(&text, "{ a(0..2) }. #show a/1.\n");
    for (uint32_t rules = 5 + random_below(random, 9); rules > 0; rules--) {
        const uint32_t kind = random_below(random, 10);
        if (kind > 0) {
            test_append(&text, kind < 4 ? "{ a(%u) }" : "a(%u)", 3 + random_below(random, 6));
        }
        if (random_below(random, 4) == 0) {
            const char *terms = random_literals(random, 4, true);
            test_append(&text, " :- #sum { %s } >= %u.\n", terms, 2 + random_below(random, 4));
        } else {
            const uint32_t size = (kind == 0 ? 2 : 1) + random_below(random, 2);
            test_append(&text, " :- %s.\n", random_literals(random, size, false));
        }
    }
    return text.data;
}

static void check_random_programs(uint64_t seed, const char *extra, const char *options) {
    for (uint64_t i = 0; i < 100; i++) {
        Random random = random_stream(seed, i);
        const char *program = test_format("%s%s", random_program(&random), extra);
        const Draws draws = draw(program, options, 400);
        assert_even(draws, test_answers(program, options), program);
        cr_assert_eq(draws.uniform, draws.count > 0);
    }
}

Test(exact, random_programs_are_counted) {
    check_random_programs(1, "", NULL);
}

Test(exact, random_programs_are_listed) {
    check_random_programs(2, NO_COUNTING, NULL);
}

Test(exact, random_projections_are_counted_and_listed) {
    for (uint64_t i = 0; i < 100; i++) {
        Random random = random_stream(3, i);
        char *program = test_format("%s%s b(X) :- a(X), X\\2 = 0.", random_program(&random),
                                    i % 2 ? NO_COUNTING : "");
        strstr(program, "#show a/1")[sizeof "#show"] = 'b';
        assert_even(draw(program, "project", 400), test_answers(program, "project"), program);
    }
}

Test(exact, a_list_in_two_passes_is_complete) {
    const char *program = "{ a(1..11) }. #show a/1." NO_COUNTING;
    const Draws draws = draw(program, "distinct", 3000);
    cr_assert_eq(draws.count, 2048);
    cr_assert(draws.uniform && draws.too_few);
}

Test(exact, spanning_trees_are_even) {
    const char *program = MAZE "#show parent/4.";
    assert_even(draw(program, "const=n=3", 2000), test_answers(program, "const=n=3"), program);
}

Test(exact, a_lopsided_choice_far_past_listing) {
    const Draws draws = draw("{ boss }. { relic(1..3) } = 1 :- boss. { gem(1..200) } :- boss.\n"
                             "{ trinket(1..204) } :- not boss. #show boss/0.",
                             NULL, 4000);
    cr_assert(draws.uniform);
    assert_odds(draws, "boss", 3.0 / 19);
}

Test(exact, counts_pass_the_range_of_a_double) {
    const Draws draws = draw("{ boss }. { gem(1..1200) } :- boss.\n"
                             "{ trinket(1..1202) } :- not boss. #show boss/0.",
                             NULL, 1000);
    cr_assert(draws.uniform);
    assert_odds(draws, "boss", 0.2);
}

Test(exact, a_bounded_choice_favours_its_common_sizes) {
    const Draws draws = draw("9 { a(1..40) } 10. full :- 10 { a(_) }. #show full/0.", NULL, 4000);
    cr_assert(draws.uniform);
    assert_odds(draws, "full", 31.0 / 41);
}

Test(exact, projection_ignores_how_many_ways_there_are) {
    const char *program = "{ boss }. { trinket(1..50) } :- not boss. #show boss/0.";
    assert_odds(draw(program, "project", 1000), "boss", 0.5);
    cr_assert_eq(draws_with(draw(program, NULL, 1000), "boss"), 0);
}

Test(exact, disjunctions_with_head_cycles) {
    const char *program = "{ c; d }. a ; b. a :- b, c. b :- a, c.";
    assert_even(draw(program, NULL, 600), test_answers(program, NULL), program);
}

Test(exact, only_optima_are_drawn) {
    const char *program = "2 { a(1..6) }. #minimize { 1@2,X : a(X); 5@1 : a(1) }.";
    const Draws draws = draw(program, NULL, 500);
    cr_assert(draws.uniform && draws.optimal);
    cr_assert_eq(draws_with(draws, "@2,0"), 500);
    assert_even(draws, test_answers(program, "opt-mode=optN"), program);
}

Test(exact, costs_can_be_bounded_or_ignored) {
    const char *program = "{ a(1..3) }. #minimize { X : a(X) }.";
    const Draws bounded = draw(program, "opt-mode=enum,2", 300);
    cr_assert(!bounded.optimal);
    assert_even(bounded, "{} {a(1)} {a(2)}", program);
    cr_assert_eq(draws_with(bounded, "a(2)"), draws_with(bounded, "@2"));
    assert_odds(draw(program, "opt-mode=ignore", 400), "a(3)", 0.5);
}
