/* Helpers for the tests of the command line. */
#include "cli/run.h"

CommandResult run_loam(const char *program, const char *arguments) {
    return test_run(program, "$LOAM %s", arguments);
}

const char *without_times(const char *text) {
    const char *digits = "0123456789";
    char *copy = test_allocate(strlen(text) + 1);
    for (char *next = copy; *text;) {
        const size_t whole = strspn(text, digits);
        const size_t fraction = whole && text[whole] == '.' ? strspn(text + whole + 1, digits) : 0;
        if (fraction > 1) {
            *next++ = 'T';
            text += whole + 1 + fraction;
        } else {
            *next++ = *text++;
        }
    }
    return copy;
}

size_t count_of(const char *text, const char *part) {
    size_t count = 0;
    for (text = strstr(text, part); text; text = strstr(text + 1, part)) {
        count++;
    }
    return count;
}

void expect_output(const char *program, const char *arguments, int status, const char *out) {
    const CommandResult result = run_loam(program, arguments);
    cr_expect_eq(result.status, status, "%s: exit %d\n%s", arguments, result.status, result.err);
    cr_expect_str_eq(without_times(result.out), out, "%s printed:\n%s", arguments, result.out);
}

void expect_message(const char *program, const char *arguments, int status, const char *message) {
    const CommandResult result = run_loam(program, arguments);
    cr_expect_eq(result.status, status, "%s: exit %d\n%s", arguments, result.status, result.err);
    cr_expect_not_null(strstr(result.err, message), "%s said:\n%s", arguments, result.err);
}

void expect_answers(const char *program, const char *arguments, const char *answers) {
    const CommandResult result = run_loam(program, arguments);
    cr_expect_str_eq(test_printed_answers(result.out), answers, "%s printed:\n%s%s", arguments,
                     result.out, result.err);
}
