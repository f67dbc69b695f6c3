/* Running other programs, and skipping a test when one is missing. */
#define _XOPEN_SOURCE 700

#include "support/support.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SIGNAL_EXIT_BASE = 128, EXIT_SATISFIABLE = 10, EXIT_EXHAUSTED = 20 };

CommandResult test_run(const char *input, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *command = test_format_list(format, arguments);
    va_end(arguments);
    const char *in = test_write_file(".stdin", input ? input : "");
    const char *out = test_format("%s/.stdout", test_directory());
    const char *err = test_format("%s/.stderr", test_directory());
    const char *script = test_format("export LOAM=\"${LOAM:-%s}\"; "
                                     "exec <'%s' >'%s' 2>'%s'; %s",
                                     LOAM_PROGRAM, in, out, err, command);
    const int status = system(script); // NOLINT(cert-env33-c): a shell is what is wanted
    cr_assert_neq(status, -1, "cannot start a shell");
    return (CommandResult){.status = WIFEXITED(status) ? WEXITSTATUS(status)
                                                       : SIGNAL_EXIT_BASE + WTERMSIG(status),
                           .out = test_read_file(out),
                           .err = test_read_file(err)};
}

void test_require_command(const char *name) {
    if (test_run(NULL, "command -v '%s'", name).status != 0) {
        cr_skip_test("%s is not installed", name);
    }
}

const char *test_shared_path(const char *name) {
    const char *path = test_format("../shared/%s", name);
    if (access(path, R_OK) != 0) {
        cr_skip_test("%s is not there", path);
    }
    return path;
}

const char *test_clingo_answers(const char *program, const char *flags) {
    const CommandResult result = test_run(program, "clingo --models=0 %s", flags ? flags : "");
    if (result.status == EXIT_SATISFIABLE || result.status == EXIT_EXHAUSTED ||
        result.status == EXIT_SATISFIABLE + EXIT_EXHAUSTED) {
        return test_printed_answers(result.out);
    }
    test_require_command("clingo");
    return test_format("error: %s", result.err);
}
