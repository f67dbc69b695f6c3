/* Diagnostics as they are printed: the place, the source line and the caret. */
#define _POSIX_C_SOURCE 200809L
#include "cli/message.h"
#include "cli/run.h"

#include <stdlib.h>

static const char *excerpt_of(const char *line, uint32_t column, uint32_t width) {
    char *text = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&text, &length);
    const loam_diagnostic place = {.source_line = line,
                                   .source_line_length = strlen(line),
                                   .line = 7,
                                   .column = column,
                                   .width = width};
    print_excerpt(out, &place, false);
    cr_assert_eq(fclose(out), 0);
    const char *copy = test_format("%s", text);
    free(text);
    return copy;
}

Test(excerpt, underlines_the_place) {
    cr_expect_str_eq(excerpt_of("a :- bcd.", 6, 3), "    7 | a :- bcd.\n      |      ^~~\n");
    cr_expect_str_eq(excerpt_of("a :-", 5, 0), "    7 | a :-\n      |     ^\n");
    cr_expect_str_eq(excerpt_of("", 1, 9), "    7 | \n      | ^\n");
}

Test(excerpt, counts_cells_and_not_bytes) {
    cr_expect_str_eq(excerpt_of("\tx", 2, 1), "    7 |     x\n      |     ^\n");
    cr_expect_str_eq(excerpt_of("é城x", 3, 1), "    7 | é城x\n      |    ^\n");
    cr_expect_str_eq(excerpt_of("e\xCC\x81x", 3, 1), "    7 | e\xCC\x81x\n      |  ^\n");
}

Test(excerpt, keeps_control_characters_from_the_terminal) {
    cr_expect_str_eq(excerpt_of("\033[2J\xFFx", 6, 1), "    7 | ?[2J?x\n      |      ^\n");
}

Test(excerpt, shows_a_window_of_a_long_line) {
    for (uint32_t column = 1; column <= 400; column++) {
        char line[401] = {0};
        memset(line, 'a', sizeof line - 1);
        line[column - 1] = 'X';
        const char *shown = excerpt_of(line, column, 300);
        const char *caret_line = strchr(shown, '\n') + 1;
        cr_assert_leq(caret_line - shown, 120);
        cr_assert_leq(strlen(caret_line), (size_t)(caret_line - shown));
        cr_assert_eq(shown[strchr(caret_line, '^') - caret_line], 'X', "column %u", column);
    }
}

Test(messages, several_errors_come_with_their_places) {
    const char *path = test_write_file("level.lp", "a(X).\nb.\n  c(Y) :- b.\n");
    const CommandResult result = run_loam(NULL, path);
    cr_expect_eq(result.status, 65);
    ASSERT_CONTAINS(result.err, "level.lp:1:3: error: ");
    ASSERT_CONTAINS(result.err, "level.lp:3:5: error: ");
    ASSERT_CONTAINS(result.err, "    3 |   c(Y) :- b.\n      |     ^\n");
}

Test(messages, a_warning_names_the_category_that_mutes_it) {
    ASSERT_CONTAINS(run_loam("a :- b.", "").err, "[atom-undefined]");
    cr_expect_str_eq(run_loam("a :- b.", "-W no-atom-undefined").err, "");
    cr_expect_str_eq(run_loam("a :- b.", "-Wnone").err, "");
}

/* script(1) gives the program a terminal, and passes on what appears there. */
static const char *on_terminal(const char *program, const char *environment, const char *flags) {
    if (test_run(NULL, "script -qc true /dev/null").status != 0) {
        cr_skip_test("util-linux's script cannot run here");
    }
    const char *path = test_write_file("program.lp", program);
    return test_run(NULL, "TERM=xterm %s script -qc \"$LOAM %s %s\" /dev/null", environment, path,
                    flags)
        .out;
}

Test(terminal, errors_have_colour_unless_it_is_refused) {
    cr_expect_gt(count_of(on_terminal("a b.", "NO_COLOR=", ""), "\033["), 0);
    cr_expect_eq(count_of(on_terminal("a b.", "NO_COLOR=1", ""), "\033["), 0);
}

Test(terminal, long_work_shows_a_line_that_is_erased) {
    const char *out = on_terminal(ENDLESS_MODELS, "", "0 -q --time-limit=1.6");
    ASSERT_CONTAINS(out, "\rSearching: ");
    ASSERT_CONTAINS(out, "\r\033[K*** Info : (loam): INTERRUPTED");
}
