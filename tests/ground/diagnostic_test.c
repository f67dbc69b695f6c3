/* What the grounder says about doubtful and wrong programs. */
#include "support/support.h"

#include <criterion/criterion.h>
#include <string.h>

#define SAYS(program, part) ASSERT_CONTAINS(test_diagnostics(program, NULL), part)

static size_t line_count(const char *text) {
    size_t count = 0;
    for (const char *line = text; line && *line; count++) {
        line = strchr(line, '\n');
        line = line ? line + 1 : NULL;
    }
    return count;
}

Test(safety, names_the_variable_the_cause_and_the_cure) {
    SAYS("p(X) :- not q(X). q(1).", "1:3: error: unsafe variable X: a literal under `not`");
    SAYS("p(X) :- not q(X). q(1).", "value(X)");
    SAYS("p :- X < 3.", "1:6: error: unsafe variable X: a comparison");
    SAYS("q(4). p(X) :- q(X*X).", "unsafe variable X: the arithmetic");
    SAYS("{ p(X) }.", "the condition after its colon");
    SAYS("p(_).", "unsafe variable _");
}

Test(safety, reports_every_rule_in_one_run) {
    const char *messages = test_diagnostics("p(X).\nq(Y,Z).\n:- #count{W : p(1)} > 0.", NULL);
    cr_expect_eq(line_count(messages), 4, "%s", messages);
    ASSERT_CONTAINS(messages, "3:11: error: unsafe variable W");
}

Test(safety, an_aggregate_cannot_bind_its_own_key) {
    SAYS("q(1). p(N) :- N = #count{X : q(X), X < N}.", "unsafe variable N");
}

Test(notes, come_once_for_each_place) {
    const char *messages =
        test_diagnostics("d(1..9). p(X/0) :- d(X).\nq(X*2000000000) :- d(X).", NULL);
    cr_expect_eq(line_count(messages), 2, "%s", messages);
    ASSERT_CONTAINS(messages, "1:12: note: operation undefined: division by zero");
    ASSERT_CONTAINS(messages, "2:3: warning: integer overflow");
}

Test(notes, undefined_predicates) {
    SAYS("a :- b(1).", "1:6: note: no rule or fact defines b/1");
    SAYS("#show c/2.", "no rule or fact defines c/2");
    cr_expect_str_eq(test_diagnostics("#defined b/1. a :- b(1).", NULL), "");
}

Test(notes, ignored_tuples) {
    SAYS("p(a). q :- #sum{X : p(X)} > 0.", "tuple ignored: its weight a is not a number");
    SAYS("p(a). :~ p(X). [X]", "a is not a number");
}

Test(errors, constants) {
    SAYS("#const a = b. #const b = a.", "in terms of itself");
    SAYS("#const a = 1. #const a = 2.", "defined twice");
}

Test(errors, calls_are_refused_by_name) {
    SAYS("p(@roll(6)).", "@roll");
}
