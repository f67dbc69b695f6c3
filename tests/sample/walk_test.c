/* Spaces that can be neither listed nor counted. */
#include "draws.h"

#include <string.h>

/* Each seed's first draw, which no later round of the census can serve. */
static Draws first_draws(const char *program, const char *options, int count) {
    loam_context *loam = test_load(program, options);
    Draws all = {.models = (const char **)test_allocate((size_t)count * sizeof *all.models)};
    for (; all.count < count; all.count++) {
        loam_set_seed(loam, (uint64_t)all.count);
        const Draws one = draws_from(loam, 1, LOAM_UNLIMITED);
        cr_assert(one.count == 1 && !one.uniform);
        all.models[all.count] = one.models[0];
    }
    loam_destroy(loam);
    return all;
}

#define BALLAST "{ ballast(1..40) }.\n" NO_COUNTING

/* A coin for each choice would give the boss to half of the draws. */
Test(walk, a_lopsided_choice_gets_its_odds) {
    const char *program = "{ boss }. { relic(1..4) } = 1 :- boss. { trinket(1..6) } :- not boss.\n"
                          "#show boss/0." BALLAST;
    assert_odds(first_draws(program, NULL, 400), "boss", 4.0 / 68);
}

Test(walk, small_moves_even_out_each_of_many_parts) {
    const char *program = "{ hub(P) } :- P = 1..100. { rim(P,1..3) } :- P = 1..100, not hub(P).\n"
                          "#show hub/1." NO_COUNTING;
    const Draws draws = first_draws(program, NULL, 40);
    int hubs = 0;
    for (int part = 1; part <= 100; part++) {
        hubs += draws_with(draws, test_format("hub(%d)", part));
    }
    cr_assert(hubs > 4000 / 9 - 80 && hubs < 4000 / 9 + 80, "%d", hubs);
}

Test(walk, loops_groups_and_negative_cycles_are_even) {
    const char *program = "{ e(1,2); e(2,3); e(3,2); e(1,3) }. r(1). r(Y) :- r(X), e(X,Y).\n"
                          ":- not r(2). { g(1..3) } 1 :- r(3). p :- not q, e(1,2). q :- not p.\n"
                          "#show e/2. #show g/1. #show p/0.\n";
    assert_even(first_draws(test_format("%s" BALLAST, program), NULL, 600),
                test_answers(program, NULL), program);
}

Test(walk, projection_ignores_hidden_choices) {
    const char *program = "{ boss }. { trinket(1..9) } :- not boss. #show boss/0. #show ballast/1.";
    assert_odds(first_draws(test_format("%s" BALLAST, program), "project", 200), "boss", 0.5);
}

Test(walk, every_maze_is_an_answer_set_and_new) {
    const Draws draws = draw(MAZE "#show parent/4.", "const=n=8", 12);
    cr_assert(draws.count == 12 && !draws.uniform);
    for (int i = 0; i < draws.count; i++) {
        cr_assert_eq(draws_with(draws, draws.models[i]), 1);
        TestText pinned = {0};
        for (const char *atom = draws.models[i]; (atom = strstr(atom, "parent")); atom++) {
            test_append(&pinned, ":- not %.*s.\n", (int)strcspn(atom, " }"), atom);
        }
        cr_assert_str_eq(
            test_answers(test_format(MAZE "#show parent/4. %s", pinned.data), "const=n=8"),
            draws.models[i]);
    }
}

Test(walk, optima_stay_optimal_and_vary) {
    const Draws draws =
        first_draws("3 { a(1..6) }. #minimize { 1,X : a(X) }. #show a/1." BALLAST, NULL, 200);
    cr_assert_eq(draws_with(draws, "@3"), 200);
    assert_odds(draws, "a(1)", 0.5);
    assert_odds(draws, "a(6)", 0.5);
}

Test(walk, head_cycles_give_only_minimal_models) {
    const char *program = "{ c }. a ; b. a :- b, c. b :- a, c. #show a/0. #show b/0. #show c/0.";
    const Draws draws = first_draws(test_format("%s" BALLAST, program), NULL, 60);
    cr_assert_eq(draws_with(draws, "{a}") + draws_with(draws, "{b}") + draws_with(draws, "{a b c}"),
                 60);
}
