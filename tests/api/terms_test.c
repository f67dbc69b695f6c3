/* Making, reading and spelling terms. */
#include "api/fixture.h"

#include <string.h>

FIXTURE_SUITE(terms);

Test(terms, a_built_term_is_the_parsed_one) {
    const loam_term pair[] = {loam_number(loam, INT32_MIN), loam_string(loam, "a\"b")};
    const loam_term tuple = loam_function(loam, "", pair, 2);
    cr_assert_eq(loam_function(loam, "-door", &tuple, 1),
                 term("-door((-2147483647-1, \"a\\\"b\"))"));
}

Test(terms, are_taken_apart) {
    const loam_term door = term("-door(7, \"oak\", #sup)");
    cr_assert_eq(loam_term_kind(loam, door), LOAM_KIND_FUNCTION);
    cr_assert_str_eq(loam_term_name(loam, door), "door");
    cr_assert(loam_term_is_negative(loam, door));
    cr_assert_eq(loam_term_arity(loam, door), 3);
    cr_assert_eq(loam_term_number(loam, loam_term_argument(loam, door, 0)), 7);
    cr_assert_str_eq(loam_term_name(loam, loam_term_argument(loam, door, 1)), "oak");
    cr_assert_eq(loam_term_kind(loam, loam_term_argument(loam, door, 2)), LOAM_KIND_SUPREMUM);
}

Test(terms, the_wrong_question_has_an_empty_answer) {
    const loam_term seven = loam_number(loam, 7);
    cr_assert_eq(loam_term_argument(loam, seven, 0), LOAM_NO_TERM);
    cr_assert_str_empty(loam_term_name(loam, seven));
    cr_assert_not(loam_term_is_negative(loam, seven));
    cr_assert_eq(loam_term_number(loam, term("a")), 0);
    cr_assert_eq(loam_term_kind(loam, LOAM_NO_TERM), LOAM_KIND_NONE);
    cr_assert_eq(loam_term_kind(loam, 1U << 30U), LOAM_KIND_NONE);
}

Test(terms, compare_in_the_order_of_the_language) {
    const char *ascending[] = {"#inf", "-3", "2", "a", "\"a\"", "f(1)", "f(2)", "#sup"};
    for (size_t i = 1; i < sizeof ascending / sizeof *ascending; i++) {
        const loam_term lower = term(ascending[i - 1]);
        cr_assert_lt(loam_term_compare(loam, lower, term(ascending[i])), 0);
    }
}

Test(terms, a_failure_passes_through_nested_calls) {
    const loam_term bad = loam_function(loam, "Wall", NULL, 0);
    cr_assert_eq(bad, LOAM_NO_TERM);
    ASSERT_FAILS(loam_add_fact(loam, loam_function(loam, "tile", &bad, 1)), LOAM_ERROR_USAGE,
                 "'Wall' cannot be a name");
    ASSERT_FAILS(loam_add_fact(loam, loam_parse_term(loam, "p(")), LOAM_ERROR_INPUT, "1:");
    ASSERT_FAILS(loam_add_fact(loam, LOAM_NO_TERM), LOAM_ERROR_USAGE, "no term");
    ASSERT_FAILS(loam_add_fact(loam, term("(1,2)")), LOAM_ERROR_USAGE, "an atom is needed");
    cr_assert_str_eq(all_answers(), "{}");
}

Test(terms, are_spelt_in_each_format) {
    const loam_term door = term("-door(1, (a,), \"x\\\\y\", #inf)");
    cr_assert_str_eq(loam_term_text(loam, door, LOAM_FORMAT_PLAIN),
                     "-door(1,(a,),\"x\\\\y\",#inf)");
    cr_assert_str_eq(loam_term_text(loam, door, LOAM_FORMAT_JSON),
                     "{\"name\":\"door\",\"negative\":true,\"args\":[1,"
                     "{\"name\":\"\",\"args\":[{\"name\":\"a\",\"args\":[]}]},"
                     "\"x\\\\y\",{\"name\":\"#inf\",\"args\":[]}]}");
    cr_assert_str_eq(loam_term_text(loam, term("p(\"a\")"), LOAM_FORMAT_JSON_STRINGS),
                     "\"p(\\\"a\\\")\"");
    cr_assert_str_eq(loam_term_text(loam, term("p(1)"), LOAM_FORMAT_FACTS), "p(1).\n");
    cr_assert_str_eq(loam_term_text(loam, term("(1,2)"), LOAM_FORMAT_FACTS), "#show (1,2).\n");
    cr_assert_null(loam_term_text(loam, door, (loam_format)99));
}

Test(terms, json_is_valid_whatever_a_string_holds) {
    const loam_term text = loam_string(loam, "\t\n\xC3\xA9|\xE9|\xED\xA0\x80|\xF0\x9F");
    cr_assert_str_eq(loam_term_text(loam, text, LOAM_FORMAT_JSON),
                     "\"\\u0009\\n\xC3\xA9|\\u00e9|\\u00ed\\u00a0\\u0080|\\u00f0\\u009f\"");
}
