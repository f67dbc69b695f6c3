/* Reading models. */
#include "api/fixture.h"

#include <string.h>

FIXTURE_SUITE(model);

static const loam_model *first_model(const char *program) {
    ASSERT_OK(loam_add_text(loam, program));
    ASSERT_OK(loam_solve(loam, NULL, 0));
    return loam_last_model(loam);
}

static loam_term_list atoms_of(const char *name, size_t arity) {
    loam_term_list atoms;
    ASSERT_OK(loam_model_atoms(loam_last_model(loam), name, arity, &atoms));
    return atoms;
}

Test(model, atoms_are_read_whether_shown_or_not) {
    const loam_model *model =
        first_model("size(3). -lit(1). { p(1..2) }. :- p(1). :- not p(2). #show. #show seen.");
    cr_assert_eq(loam_model_context(model), loam);
    cr_assert_str_eq(spelt(loam_model_shown(model)), "seen");
    const loam_term_list sizes = atoms_of("size", 1);
    cr_assert_str_eq(spelt(atoms_of("p", 1)), "p(2)");
    cr_assert_str_eq(spelt(atoms_of("-lit", 1)), "-lit(1)");
    cr_assert_eq(atoms_of("p", 2).count, 0);
    cr_assert_eq(atoms_of(NULL, 0).count, 3);
    cr_assert_str_eq(spelt(sizes), "size(3)");
    cr_assert(loam_model_holds(model, term("size(3)")));
    cr_assert_not(loam_model_holds(model, term("p(1)")));
    cr_assert_not(loam_model_holds(model, term("seen")));
}

Test(model, atoms_from_aspif_are_read_by_name) {
    first_model("asp 1 0 0\n1 0 1 1 0 0\n4 4 p(1) 1 1\n4 4 p(2) 1 -1\n4 4 p(3) 0\n0\n");
    cr_assert_str_eq(spelt(atoms_of("p", 1)), "p(1) p(3)");
}

Test(model, text_is_the_same_when_spelt_and_when_copied) {
    const loam_model *model = first_model("a. #show 1 : a. #show a/0.");
    const bool atom_first = loam_model_shown(model).items[0] == term("a");
    const char *expected[][2] = {
        {"1 a", "a 1"},
        {"#show 1.\na.\n", "a.\n#show 1.\n"},
        {"[1,{\"name\":\"a\",\"args\":[]}]", "[{\"name\":\"a\",\"args\":[]},1]"},
        {"[\"1\", \"a\"]", "[\"a\", \"1\"]"}};
    for (size_t i = 0; i < 8; i++) {
        size_t length = 0;
        cr_assert_str_eq(loam_model_text(model, (loam_format)(i / 2), &length),
                         expected[i / 2][atom_first]);
        cr_assert_eq(length, strlen(expected[i / 2][atom_first]));
    }
}

Test(model, text_and_atoms_follow_each_model) {
    ASSERT_OK(loam_add_text(loam, "{ p(a; a_name_that_is_longer_than_one_fixed_copy; 1..3) }."));
    ASSERT_OK(loam_begin(loam, NULL, 0));
    while (loam_step(loam, LOAM_UNLIMITED) == LOAM_OK) {
        const loam_model *model = loam_last_model(loam);
        const loam_term_list shown = loam_model_shown(model);
        cr_assert_str_eq(loam_model_text(model, LOAM_FORMAT_PLAIN, NULL), spelt(shown));
        cr_assert_eq(atoms_of("p", 1).count, shown.count);
    }
    cr_assert_eq(loam_model_number(loam_last_model(loam)), 32);
}

Test(model, an_empty_one_is_empty_text) {
    const loam_model *model = first_model("");
    cr_assert_str_eq(loam_model_text(model, LOAM_FORMAT_PLAIN, NULL), "");
    cr_assert_str_eq(loam_model_text(model, LOAM_FORMAT_JSON, NULL), "[]");
    cr_assert_eq(loam_model_cost_count(model), 0);
}

Test(model, its_facts_load_as_the_same_model) {
    const loam_model *model = first_model("-p(\"a b\"). q((1,), -3). #show (1, x).");
    const char *facts = test_format("%s", loam_model_text(model, LOAM_FORMAT_FACTS, NULL));
    cr_assert_str_eq(test_answers(facts, NULL), test_model(model));
}
