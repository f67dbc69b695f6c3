/* Files as editors save them, and #include. */
#include "expect.h"

#include <uchar.h>

static const char *answers_of_bytes(const void *bytes, size_t length) {
    loam_context *loam = loam_create();
    loam_add_bytes(loam, "saved.lp", bytes, length);
    return answers_of(loam);
}

Test(encodings, marks_and_line_ends_change_nothing) {
    static const Example examples[] = {
        {"\xEF\xBB\xBF"
         "a. % c\nb.\n",
         "{a b}"},
        {"a. % c\r\nb.\r\n", "{a b}"},
        {"% c\ra. % c\rb.\r", "{a b}"},
        {"a. % c\nb.", "{a b}"},
        {"a. % caf\xE9\nb. %* \xFF\xC3 *%", "{a b}"},
        {"a.\n\xEF\xBB\xBF"
         "b.\n",
         "{a b}"},
        {"a.\r\n\fb.\r\n\x1A", "{a b}"},
        {"\xEF\xBB\xBF", "{}"},
    };
    expect_all_answers(examples, COUNT(examples), NULL);
    cr_expect_str_eq(test_diagnostics("% caf\xE9\np(\"a\").", NULL), "");
}

Test(encodings, lines_are_counted_alike) {
    static const Example examples[] = {{"a.\r\n\r\nb c.", "3:3: error"},
                                       {"a.\r\rb c.", "3:3: error"},
                                       {"\xEF\xBB\xBF"
                                        "b c.",
                                        "1:3: error"},
                                       {"%*\xE9*% b c.", "1:9: error"}};
    expect_all_messages(examples, COUNT(examples), NULL);
}

Test(encodings, latin_1_in_a_string_is_converted_with_a_note) {
    cr_expect_str_eq(test_answers("p(\"\xE9\x80\").", NULL), "{p(\"é€\")}");
    ASSERT_CONTAINS(test_diagnostics("p(\"\xE9\").", NULL), "1:3: note: this file is not UTF-8");
}

static void append_unit(TestText *file, uint32_t unit, uint32_t width, bool big_endian) {
    for (uint32_t i = 0; i < width; i++) {
        const char byte = (char)(unit >> 8 * (big_endian ? width - 1 - i : i));
        test_append_bytes(file, &byte, 1);
    }
}

Test(encodings, utf_16_and_utf_32_in_both_orders_with_or_without_a_mark) {
    static const char16_t narrow[] = u"\uFEFF% é\r\np(\"é城\U0001F409\").\r\n";
    static const char32_t wide[] = U"\uFEFF% é\r\np(\"é城\U0001F409\").\r\n";
    for (uint32_t form = 0; form < 8; form++) {
        const uint32_t width = form < 4 ? 2 : 4;
        const size_t length = (width == 2 ? COUNT(narrow) : COUNT(wide)) - 1;
        TestText file = {0};
        for (size_t i = form / 2 % 2; i < length; i++) {
            append_unit(&file, width == 2 ? narrow[i] : wide[i], width, form % 2 != 0);
        }
        cr_expect_str_eq(answers_of_bytes(file.data, file.length), "{p(\"é城\U0001F409\")}",
                         "form %u", form);
    }
}

Test(encodings, broken_files_are_refused) {
    ASSERT_CONTAINS(answers_of_bytes("a. \0 b.", 7), "1:4: error: unexpected control character");
    ASSERT_CONTAINS(answers_of_bytes("p(\"a\0\").", 8), "1:5: error: unexpected control character");
    ASSERT_CONTAINS(answers_of_bytes("\xFF\xFE"
                                     "a\0.\0b",
                                     7),
                    "U+FFFD");
}

/* A file system in memory: pairs of a path and its text, ending with a null path. */
static bool read_from_table(void *user, const char *path, const void **bytes, size_t *length) {
    for (const Example *file = user; file->input; file++) {
        if (strcmp(file->input, path) == 0) {
            *bytes = file->expected;
            *length = strlen(file->expected);
            return true;
        }
    }
    return false;
}

static loam_context *load_first(Example *files) {
    loam_context *loam = loam_create();
    loam_set_file_reader(loam, read_from_table, files);
    loam_set_option(loam, "include-path", "nowhere:library");
    loam_add_file(loam, files[0].input);
    return loam;
}

Test(include, looks_in_the_working_folder_then_beside_the_file_then_on_the_path) {
    Example files[] = {{"game/main.lp", "#include \"a.lp\". #include \"b.lp\". #include \"c.lp\"."},
                       {"a.lp", "a(working)."},
                       {"game/a.lp", "a(beside)."},
                       {"game/b.lp", "b(beside)."},
                       {"library/b.lp", "b(path)."},
                       {"library/c.lp", "c(path)."},
                       {NULL, NULL}};
    cr_expect_str_eq(answers_of(load_first(files)), "{a(working) b(beside) c(path)}");
}

Test(include, reads_each_file_once_whatever_its_name) {
    const char *twice = "#const n = 1. p(n). #include \"main.lp\".";
    Example files[] = {{"main.lp", "#include \"a.lp\". #include \"./x/../a.lp\". q."},
                       {"a.lp", twice},
                       {"./x/../a.lp", twice},
                       {NULL, NULL}};
    loam_context *loam = load_first(files);
    cr_assert_eq(loam_ground(loam), LOAM_OK);
    ASSERT_CONTAINS(test_unread_diagnostics(loam), "warning: already included file: main.lp");
    cr_expect_str_eq(answers_of(loam), "{p(1) q}");
}

Test(include, knows_a_file_through_a_link) {
    const char *path = test_write_file("a.lp", "#const n = 1. p(n). #include \"loop/a.lp\".");
    const CommandResult result =
        test_run(NULL, "ln -s . '%s/loop' && $LOAM '%s' '%s'", test_directory(), path, path);
    cr_expect_str_eq(test_printed_answers(result.out), "{p(1)}", "%s", result.err);
}

Test(include, starts_in_the_current_part_and_returns_to_base) {
    Example files[] = {
        {"main.lp", "#program step. a. #include \"b.lp\". c."}, {"b.lp", "b."}, {NULL, NULL}};
    cr_expect_str_eq(answers_of(load_first(files)), "{c}");
}

Test(include, reports_a_missing_file_and_mistakes_in_a_found_one) {
    Example files[] = {{"main.lp", "#include \"gone.lp\".\n#include \"b.lp\"."},
                       {"b.lp", "\n\nb c."},
                       {NULL, NULL}};
    const char *messages = answers_of(load_first(files));
    ASSERT_CONTAINS(messages, "1:10: error: file could not be opened: gone.lp");
    ASSERT_CONTAINS(messages, "3:3: error: syntax error");
}

Test(include, is_replaced_by_the_file_in_modernized_source) {
    Example files[] = {
        {"main.lp", "a.\n#include \"b.lp\".\nd.\n"}, {"b.lp", "{b,c}. % end"}, {NULL, NULL}};
    loam_context *loam = load_first(files);
    cr_expect_str_eq(test_written(loam, LOAM_OUTPUT_MODERNIZED), "a.\n{ b; c }. % end\n\nd.\n");
    loam_destroy(loam);
}
