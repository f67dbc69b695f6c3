/* Inputs that are long or deep: they are read on a small stack, or refused with the limit. */
#include "expect.h"

enum { MANY = 20000 };

/* A stack of 256 KB would not hold one frame for each of MANY levels. */
static const char *run_on_small_stack(const char *program) {
    const CommandResult result =
        test_run(NULL, "ulimit -s 256 && $LOAM -W none '%s'", test_write_file("big.lp", program));
    cr_expect(result.status == 10 || result.status == 30, "%d: %s", result.status, result.err);
    return test_printed_answers(result.out);
}

static const char *nested(const char *opening, const char *core, size_t depth) {
    return test_format("%s%s%s", repeated(opening, depth), core, repeated(")", depth));
}

Test(size, ground_terms_nest_without_limit) {
    const char *program = test_format("p(%s). q(%s). ok(N) :- p(-f(1,_)), q(N). #show ok/1.",
                                      nested("-f(1,", "a", MANY), nested("(", "7", MANY));
    cr_expect_str_eq(run_on_small_stack(program), "{ok(7)}");
}

Test(size, other_terms_nest_up_to_the_limit) {
    cr_expect_str_eq(test_answers(test_format("p(0%s).", repeated("+1", 390)), NULL), "{p(390)}");
    const Example examples[] = {
        {test_format("p(%s) :- q(X).", nested("f(", "X", MANY)), "nested too deeply"},
        {test_format("p(%sX) :- q(X).", repeated("-", MANY)), "nested too deeply"},
        {test_format("p(1%s).", repeated("**1", MANY)), "nested too deeply"},
        {test_format("p%s", repeated("(", MANY)), "the text ends here"}};
    expect_all_messages(examples, COUNT(examples), NULL);
}

Test(size, long_bodies_and_pools_in_both_dialects) {
    TestText body = {0};
    TestText pool = {0};
    for (int i = 1; i <= MANY; i++) {
        test_append(&body, ", p(%d)", i);
        test_append(&pool, ";%d", i);
    }
    const char *rules = test_format("p(0%s). ok :- p(0)%s.", pool.data, body.data);
    cr_expect_str_eq(run_on_small_stack(test_format("%s #show ok/0.", rules)), "{ok}");
    cr_expect_str_eq(run_on_small_stack(test_format("%s #hide p/1.", rules)), "{ok}");
}

Test(size, comments_nest_without_limit) {
    const char *program = test_format("%s%s a.", repeated("%* ", MANY), repeated("*% ", MANY));
    cr_expect_str_eq(run_on_small_stack(program), "{a}");
}

Test(size, gringo3_pools_that_multiply_out_of_bounds_are_refused) {
    const char *program = test_format(":- p(%s0).", repeated("1;2,", 40));
    ASSERT_CONTAINS(test_diagnostics(program, "dialect=gringo3"), "more than 1048576 combinations");
}

/* File "n" includes file "n+1". */
static bool read_chain(void *user, const char *path, const void **bytes, size_t *length) {
    int *served = user;
    (void)path;
    *bytes = ++*served < 3000 ? test_format("#include \"%d\".", *served) : "last.";
    *length = strlen(*bytes);
    return true;
}

Test(size, includes_nest_without_limit) {
    int served = 0;
    loam_context *loam = test_load("#include \"0\".", NULL);
    loam_set_file_reader(loam, read_chain, &served);
    cr_expect_str_eq(answers_of(loam), "{last}");
}
