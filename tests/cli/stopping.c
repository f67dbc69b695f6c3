/* Limits, signals and failing output. Each program here would run for ever, so no test depends on
 * how fast the machine is. */
#include "cli/run.h"

#include <unistd.h>

Test(stopping, a_time_limit_names_the_rule_that_was_growing) {
    const CommandResult result = run_loam(ENDLESS_GROUNDING, "--time-limit=0.3");
    cr_expect_eq(result.status, 1);
    ASSERT_CONTAINS(result.out, "UNKNOWN\n\nTIME LIMIT   : 1\nModels       : 0+\n");
    ASSERT_CONTAINS(result.err, "    2 | p(X+1) :- p(X).\n");
    expect_message(ENDLESS_GROUNDING, "--time-limit=0.05 --text", 1, "INTERRUPTED");
}

Test(stopping, a_memory_limit_names_it_too) {
    expect_message(ENDLESS_GROUNDING, "--memory-limit=4", 33, "    2 | p(X+1) :- p(X).\n");
}

Test(stopping, a_memory_limit_holds_while_reading) {
    cr_expect_eq(test_run(NULL, "yes a. | $LOAM --memory-limit=2").status, 33);
}

Test(stopping, a_memory_limit_holds_while_printing) {
    expect_message("p(0,a). p(N+1,f(X,X)) :- p(N,X), N < 60.", "--memory-limit=2", 33,
                   "cannot print the model");
}

Test(stopping, a_time_limit_holds_while_waiting_for_input) {
    const CommandResult result =
        test_run(NULL, "p=%s/pipe; mkfifo $p; $LOAM --time-limit=0.05 <>$p", test_directory());
    cr_expect_eq(result.status, 1);
    ASSERT_CONTAINS(result.out, "TIME LIMIT");
}

/* Sends the signal once `awaited` has been printed, which also shows that output is not held back.
 */
static const char *output_until_signal(const char *program, const char *flags, const char *awaited,
                                       const char *signal) {
    const char *command = "d=%s; : >$d/out; (until grep -q %s $d/out; do sleep 0.01; done; "
                          "kill -%s $$) & exec $LOAM %s >>$d/out";
    const CommandResult result =
        test_run(program, command, test_directory(), awaited, signal, flags);
    cr_expect_eq(result.status, 11, "exit %d: %s", result.status, result.err);
    return test_read_file(test_format("%s/out", test_directory()));
}

Test(stopping, a_signal_keeps_the_best_model) {
    const char *out = output_until_signal(ENDLESS_PROOF, "-q1,0", "Optimization", "TERM");
    cr_expect_eq(count_of(out, "Answer:"), 1);
    ASSERT_CONTAINS(out, "SATISFIABLE\n\nINTERRUPTED  : 1\n");
    ASSERT_CONTAINS(out, "  Optimum    : unknown\n");
}

Test(stopping, a_signal_closes_the_json) {
    const char *out = output_until_signal(ENDLESS_PROOF, "--outf=2", "Costs", "USR1");
    ASSERT_CONTAINS(out, "\"Result\": \"SATISFIABLE\",\n  \"INTERRUPTED\": 1,");
    cr_expect_eq(count_of(out, "{"), count_of(out, "}"));
}

Test(stopping, a_solve_limit_is_no_error) {
    expect_output(ENDLESS_PROOF " :- P = 1..31, not housed(P).", "-V0 --solve-limit=20", 0,
                  "UNKNOWN\n");
}

Test(stopping, a_closed_pipe_fails) {
    const CommandResult result =
        test_run(ENDLESS_MODELS, "{ $LOAM 0; echo \"exit $?\" >&2; } | head -n 1");
    ASSERT_CONTAINS(result.err, "cannot write to standard output");
    ASSERT_CONTAINS(result.err, "exit 65");
}

Test(stopping, a_full_disk_fails) {
    if (access("/dev/full", W_OK) != 0) {
        cr_skip_test("this system has no /dev/full");
    }
    const char *flags[] = {"", "0", "0 --outf=2", "--text", "--mode=gringo", "--help"};
    for (size_t i = 0; i < sizeof flags / sizeof *flags; i++) {
        expect_message(ENDLESS_MODELS, test_format("%s >/dev/full", flags[i]), 65,
                       "cannot write to standard output: No space left");
    }
}
