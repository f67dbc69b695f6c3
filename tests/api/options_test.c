/* Options by name. */
#include "api/state.h"

#include "api/fixture.h"

FIXTURE_SUITE(options);

Test(options, each_is_listed_with_a_value_it_takes_and_is_documented) {
    const char *guide = test_read_file("docs/embedding.md");
    size_t count = 0;
    for (; loam_option_at(count); count++) {
        const loam_option *option = loam_option_at(count);
        ASSERT_OK(loam_set_option(loam, option->name, option->initial));
        ASSERT_CONTAINS(guide, test_format("`%s`", option->name));
    }
    cr_assert_gt(count, 10);
}

Test(options, a_wrong_value_is_refused_by_name) {
    const char *wrong[][2] = {{"seed", "-1"},         {"seed", "18446744073709551616"},
                              {"seed", ""},           {"rand-freq", "1.5"},
                              {"rand-freq", "."},     {"rand-freq", "0.1x"},
                              {"sign-def", "4"},      {"sign-def", "rnd,"},
                              {"sign-def", ""},       {"threads", "0"},
                              {"threads", "65"},      {"project", "maybe"},
                              {"opt-mode", "opt,"},   {"opt-mode", "enum,1,x"},
                              {"warn", "no-such"},    {"dialect", "prolog"},
                              {"min-distance", NULL}, {"enum-mode", "bra"}};
    for (size_t i = 0; i < sizeof wrong / sizeof *wrong; i++) {
        ASSERT_FAILS(loam_set_option(loam, wrong[i][0], wrong[i][1]), LOAM_ERROR_USAGE,
                     wrong[i][0]);
    }
    ASSERT_FAILS(loam_set_option(loam, "sed", "1"), LOAM_ERROR_USAGE, "no option 'sed'");
    cr_assert_eq(loam->settings.solve.seed, 1);
}

Test(options, values_are_read_as_clingo_spells_them) {
    const SolveOptions *solve = &loam->settings.solve;
    ASSERT_OK(loam_set_option(loam, "sign-def", "3"));
    cr_assert_eq(solve->sign, SIGN_DEFAULT_RANDOM);
    ASSERT_OK(loam_set_option(loam, "heuristic", "Domain"));
    cr_assert(solve->domain_heuristic);
    ASSERT_OK(loam_set_option(loam, "rand-freq", "2.5e-1"));
    cr_assert_eq(solve->random_frequency, 0.25);
    ASSERT_OK(loam_set_option(loam, "seed", "18446744073709551615"));
    cr_assert_eq(solve->seed, UINT64_MAX);
    ASSERT_OK(loam_set_option(loam, "opt-strategy", "usc,oll"));
    cr_assert_eq(solve->opt_strategy, OPT_STRATEGY_CORES);
}

Test(options, reach_the_search) {
    const char *costs = "{ a; b }. #minimize { -2 : a; 1 : b }.";
    cr_assert_str_eq(test_answers(costs, NULL), "{a}@-2");
    cr_assert_str_eq(test_answers(costs, "opt-mode=enum,-1"), "{a b}@-1 {a}@-2");
    cr_assert_str_eq(test_answers(costs, "opt-mode=ignore"), "{a b} {a} {b} {}");
    cr_assert_str_eq(test_answers("{ a; b }. #show a/0.", "project"), "{a} {}");
    cr_assert_str_eq(test_answers("c. 1 { a; b } 1.", "enum-mode=brave"), "{a b c}");
    cr_assert_str_eq(test_answers("c. 1 { a; b } 1.", "enum-mode=cautious"), "{c}");
}

Test(options, warn_turns_one_kind_off_and_on) {
    const char *program = "a :- missing.";
    ASSERT_CONTAINS(test_diagnostics(program, NULL), "missing");
    cr_assert_str_empty(test_diagnostics(program, "warn=no-atom-undefined"));
    cr_assert_str_empty(test_diagnostics(program, "warn=none"));
    ASSERT_CONTAINS(test_diagnostics(program, "warn=none warn=atom-undefined"), "missing");
}
