/* Which dialect --dialect=auto settles on, and what it says about that. */
#include "expect.h"

Test(dialect, valid_clingo5_is_read_so) {
    static const Example examples[] = {
        {"p(a;b,c).", "{p(a) p(b,c)}"},
        {"a(1). b :- a(1;2).", "{a(1) b}"},
        {"a(1). b(X) :- a(X), a(X;X+1).", "{a(1) b(1)}"},
        {"a. b. #show a/0.", "{a}"},
    };
    expect_all_answers(examples, COUNT(examples), NULL);
    cr_expect_str_eq(test_diagnostics("p(a;b,c).", NULL), "");
    ASSERT_CONTAINS(test_diagnostics("p(1,2;;3,4).", NULL), "--dialect=gringo3");
}

Test(dialect, one_note_names_the_construct_that_decided) {
    static const char *const examples[][3] = {
        {"a. { b, c }. { d, e }.", "1:7", "a comma between elements"},
        {"a. { b : a : a }.", "1:12", "conditions chained with ':'"},
        {"a. #hide. #hide a/0.", "1:4", "#hide"},
        {"p(3 #mod 2).", "1:5", "#mod"},
        {"1 [ a = 1 ].", "1:3", "a list of weights in square brackets"},
        {"d(1). p :- d(W), 1 [ d(W) = W ].", "1:20", "a list of weights in square brackets"},
        {"d(1). p(X) :- d(Y) : d(Y), d(X).", "1:26", "a comma that ends a condition"},
        {"{ p(1) }. #minimize { p(X) }.", "1:11",
         "an optimization statement over literals, with no tuples"},
        {"p(X) :- X := 1.", "1:11", "':='"},
        {"d(1). p(X,Y) :- d(X;Y).", "1:17", "a pool that stands for a conjunction"},
        {"d(1). n(N) :- N = #count { d(X) }.", "1:19", "a #count of literals, with no tuple"},
    };
    for (size_t i = 0; i < COUNT(examples); i++) {
        cr_expect_str_eq(test_diagnostics(examples[i][0], NULL),
                         test_format("%s: note: the program is read as gringo 3, because of %s "
                                     "(--modernize converts it)\n",
                                     examples[i][1], examples[i][2]));
    }
}

Test(dialect, all_files_are_judged_together) {
    loam_context *loam = test_load("p(a;b,c).", NULL);
    loam_add_text(loam, "q. #hide q/0.");
    cr_expect_str_eq(answers_of(loam), "{p(a,c) p(b,c)}");
}

Test(dialect, a_slip_in_a_modern_program_gets_the_modern_error) {
    static const Example examples[] = {
        {"{ a, b }. :~ a. [1]", "1:4: error: syntax error: expected ';' or '}', but found ','"},
        {"{ a; b }. #hide a/0.", "1:11: error: #hide belongs to gringo 3"},
        {"{ a, b }. p(X).", "1:4: error: syntax error: expected ';' or '}'"},
        {"p(1). #show p(X).", "unsafe"},
        {"d(1). p(X) :- d(Y) : d(Y), d(X). #show p/1.", "unsafe"},
        {"d(1). p(X,Z) :- d(X;Y).", "unsafe"},
    };
    expect_all_messages(examples, COUNT(examples), NULL);
    for (size_t i = 0; i < COUNT(examples); i++) {
        cr_expect_null(strstr(test_diagnostics(examples[i].input, NULL), "note:"));
    }
}

Test(dialect, a_slip_in_an_old_program_gets_the_old_error) {
    const char *messages = test_diagnostics("#hide. { a, b }. c d.", NULL);
    ASSERT_CONTAINS(messages, "read as gringo 3, because of #hide");
    ASSERT_CONTAINS(messages, "1:20: error: ");
    cr_expect_null(strstr(messages, "1:11"));
}

Test(dialect, can_be_forced) {
    ASSERT_CONTAINS(test_diagnostics("{ a, b }.", "dialect=clingo5"), "1:4: error: ");
    cr_expect_str_eq(test_diagnostics("{ a, b }.", "dialect=gringo3"), "");
}

Test(dialect, the_published_chromatic_maze_runs_as_printed) {
    loam_context *loam = loam_create();
    loam_add_file(loam, test_shared_path("workloads/legacy/chromatic.lp"));
    loam_define(loam, "size=3");
    loam_define(loam, "min_solution=7");
    loam_define(loam, "t_max=7");
    cr_assert_eq(loam_solve(loam, NULL, 0), LOAM_OK);
    cr_expect(loam_model_holds(loam_last_model(loam), loam_parse_term(loam, "victory_at(7)")));
    loam_destroy(loam);
}
