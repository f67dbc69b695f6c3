/* Reading aspif, and writing ground programs as aspif and as source. */
#include "expect.h"

#define HEADER "asp 1 0 0\n"
#define CHOOSE_A_B HEADER "1 1 2 1 2 0 0\n4 1 a 1 1\n4 1 b 1 2\n"

Test(aspif, statements) {
    static const Example examples[] = {
        {HEADER "0\n", "{}"},
        {"asp 1 0 0 incremental\r\n10 a comment\r\n4 1 a 0\r\n0", "{a}"},
        {HEADER "1 0 2 1 2 0 0\n4 1 a 1 1\n4 1 b 1 2\n0\n", "{a} {b}"},
        {HEADER "1 1 0 0 0\n0\n", "{}"},
        {HEADER "1 0 0 1 1 0\n0\n", "{}"},
        {HEADER "1 0 1 2147483647 0 1 -7\n4 1 a 1 2147483647\n0\n", "{a}"},
        {CHOOSE_A_B "1 0 0 0 2 1 -2\n0\n", "{a b} {b} {}"},
        {CHOOSE_A_B "1 0 0 1 2 2 1 1 2 2\n0\n", "{a} {}"},
        {CHOOSE_A_B "1 0 0 1 0 2 1 1 2 -2\n0\n", "{a b} {b}"},
        {HEADER "1 0 1 1 1 0 1 -1 -1\n4 1 a 1 1\n0\n", "{a} {}"},
        {CHOOSE_A_B "2 1 2 1 -2 2 3\n2 0 0\n0\n", "{a}@-2,0"},
        {CHOOSE_A_B "4 1 c 2 1 2\n4 1 c 2 -1 -2\n0\n", "{a b c} {a} {b} {c}"},
        {HEADER "5 1 0\n5 2 1\n5 3 2\n4 1 a 1 1\n4 1 b 1 2\n4 1 c 1 3\n0\n", "{a b} {b}"},
        {CHOOSE_A_B "6 2 1 -2\n7 4 1 1 0 1 2\n0\n", "{a}"},
        {CHOOSE_A_B "8 5 900 1 1\n8 900 5 1 2\n0\n", "{a} {b} {}"},
        {HEADER "4 11 -p(\"a b\",1) 0\n0\n", "{-p(\"a b\",1)}"},
        {HEADER "4 3 X+1 0\n4 3 1+1 0\n0\n", "{1+1 X+1}"},
    };
    expect_all_answers(examples, COUNT(examples), NULL);
    cr_expect_str_eq(test_answers(HEADER "1 1 2 1 2 0 0\n3 1 1\n4 1 a 1 1\n0\n", "project"),
                     "{a} {}");
}

Test(aspif, shown_symbols_are_atoms_for_the_api) {
    loam_context *loam = test_load(HEADER "1 1 1 1 0 0\n4 5 p(-a) 1 -1\n4 1 q 1 1\n0\n", NULL);
    const loam_assumption assumption = {loam_parse_term(loam, "p(-a)"), false};
    cr_assert_eq(loam_begin(loam, &assumption, 1), LOAM_OK);
    cr_expect_str_eq(test_remaining_answers(loam), "{q}");
    loam_destroy(loam);
}

Test(aspif, mistakes_are_located) {
    static const Example examples[] = {
        {"asp 2 0 0\n0\n", "1:5: error: aspif: this number is out of range for the major version"},
        {HEADER "1 0 1 1 0 0\n", "3:1: error: aspif: the input ends early"},
        {HEADER "1 0 2147483647 1\n0\n", "2:17: error: aspif: expected an atom"},
        {HEADER "1 0 1 0 0 0\n0\n", "2:7: error: aspif: this number is out of range for an atom"},
        {HEADER "1 0 1 99999999999999999999 0 0\n0\n", "2:7: error: aspif: this number is out"},
        {HEADER "1 0 0 0 1 0\n0\n", "2:11: error: aspif: 0 is not a literal"},
        {HEADER "1 0 0 0 0 5\n0\n", "2:11: error: aspif: expected the end of the line"},
        {HEADER "1 0 1 1x 0 0\n0\n", "2:7: error: aspif: expected an atom"},
        {HEADER "4 90 a 0\n0\n", "2:3: error: aspif: the name is shorter than this length"},
        {HEADER "9 0 1 1\n0\n", "2:1: error: aspif: theory atoms are not supported"},
        {HEADER "11\n0\n", "2:1: error: aspif: this number is out of range for a statement type"},
        {HEADER "0\n1 0 0 0 0\n0\n", "3:1: error: aspif: more follows the final 0"},
    };
    expect_all_messages(examples, COUNT(examples), NULL);
}

Test(aspif, stands_alone) {
    loam_context *loam = test_load(HEADER "0\n", NULL);
    loam_add_text(loam, "a.");
    ASSERT_CONTAINS(answers_of(loam), "cannot be combined with other files");
}

static const char *const programs[] = {
    "a. b(1;2). { c; -d }. e :- c, not -d.",
    "a; b; c. a :- b. b :- a.",
    "{ p(1..3) }. :- not 1 < #sum { X : p(X); -2 : not p(1) } < 5. #show p/1.",
    "{ -p(1..2) }. q :- 1 { -p(X) } 1. #show (X,\"a b\") : -p(X), q. #show q : not q. #show q/0.",
    "{ _aux(1..3) }. a :- not not _aux(1), #count { X : _aux(X) } != 2.",
    "{ a; b }. #edge (1,2) : a. #edge (2,1) : b. #heuristic a : b. [1,true]",
    "#external a. [true] #external b. [free] #external c. d :- a, not c.",
    "{ a; b }. #show.",
    "{ a; b }. :- #sum { 2000000000,1 : a; 2000000000,2 : b } > 2000000000.",
    "a. :- a.",
};

Test(ground_output, reads_back_with_the_same_answer_sets) {
    for (size_t i = 0; i < COUNT(programs); i++) {
        const char *expected = test_answers(programs[i], NULL);
        const Example forms[] = {
            {written_form(programs[i], NULL, LOAM_OUTPUT_ASPIF), expected},
            {written_form(programs[i], NULL, LOAM_OUTPUT_GROUND_TEXT), expected}};
        expect_all_answers(forms, COUNT(forms), "dialect=clingo5");
    }
}

Test(ground_output, keeps_costs_and_projections) {
    static const loam_output outputs[] = {LOAM_OUTPUT_ASPIF, LOAM_OUTPUT_GROUND_TEXT};
    for (size_t i = 0; i < COUNT(outputs); i++) {
        const char *costs = "{ a; b }. :~ not a. [1@2] :~ a. [-3,x] :~ a. [-3,y] :~ b. [1]";
        cr_expect_str_eq(test_answers(written_form(costs, NULL, outputs[i]), NULL), "{a}@0,-6");
        const char *projection = written_form("{ a; b }. #project a. #show.", NULL, outputs[i]);
        cr_expect_str_eq(test_answers(projection, "project"), "{} {}");
    }
}

Test(ground_output, a_name_that_is_no_term_cannot_be_source) {
    const CommandResult result = test_run(HEADER "4 3 1+1 0\n0\n", "$LOAM --text");
    cr_expect_eq(result.status, 65);
    ASSERT_CONTAINS(result.err, "shows text that is no term: 1+1");
}

Test(ground_output, plain_programs_print_plainly) {
    cr_expect_str_eq(
        written_form("p(1). { q(X) } :- p(X). r :- not q(1).", NULL, LOAM_OUTPUT_GROUND_TEXT),
        "p(1).\n{q(1)}.\nr:-not q(1).\n");
}

Test(ground_output, pipes_to_and_from_the_reference_tools) {
    static const char *const pipelines[] = {"gringo | $LOAM 0", "$LOAM --mode=gringo | clasp 0",
                                            "$LOAM --text | clingo 0"};
    test_require_command("gringo");
    test_require_command("clasp");
    for (size_t i = 0; i < COUNT(programs); i++) {
        for (size_t k = 0; k < COUNT(pipelines); k++) {
            const CommandResult result = test_run(programs[i], "%s", pipelines[k]);
            cr_expect_str_eq(test_printed_answers(result.out), test_answers(programs[i], NULL),
                             "%s: %s\n%s", pipelines[k], programs[i], result.err);
        }
    }
}
