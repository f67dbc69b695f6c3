/* Random programs with variables: rewriting must change nothing, and clingo must agree. */
#include "generator.h"
#include "support/support.h"

#include <criterion/criterion.h>
#include <string.h>

/* Without these, clingo 5.4 loses and invents models of some disjunctive programs. */
static const char *const CAREFUL_CLINGO = "--eq=0 --no-gamma";

static void expect_same(const char *program, const char *got, const char *expected) {
    cr_expect(strncmp(got, "error", strlen("error")) != 0 && strcmp(got, expected) == 0,
              "%s\ngave     %.600s\nexpected %.600s", program, got, expected);
}

Test(random_programs, rewriting_keeps_the_answers_of_joins) {
    for (uint64_t seed = 0; seed < seed_count(150); seed++) {
        const char *program = random_join_program(seed);
        expect_same(program, test_answers(program, NULL), test_answers(program, "rewrite=no"));
    }
}

Test(random_programs, rewriting_keeps_the_answers_of_mixed_programs) {
    for (uint64_t seed = 0; seed < seed_count(500); seed++) {
        const char *program = random_mixed_program(seed);
        expect_same(program, test_answers(program, NULL), test_answers(program, "rewrite=no"));
    }
}

Test(random_programs, clingo_agrees_on_joins) {
    test_require_command("clingo");
    for (uint64_t seed = 0; seed < seed_count(40); seed++) {
        const char *program = random_join_program(seed);
        expect_same(program, test_answers(program, NULL),
                    test_clingo_answers(program, CAREFUL_CLINGO));
    }
}

Test(random_programs, clingo_agrees_on_mixed_programs) {
    test_require_command("clingo");
    for (uint64_t seed = 0; seed < seed_count(150); seed++) {
        const char *program = random_mixed_program(seed);
        expect_same(program, test_answers(program, NULL),
                    test_clingo_answers(program, CAREFUL_CLINGO));
    }
}
