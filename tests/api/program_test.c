/* Putting a program together, and hearing what is wrong with it. */
#include "api/fixture.h"

#include <string.h>

FIXTURE_SUITE(program);

Test(program, takes_facts_constants_and_parts) {
    ASSERT_OK(loam_add_text(loam, "#const n = 1. big(X) :- size(X), X > n. label(name).\n"
                                  "#program step(t). at(t). #program unused. never."));
    ASSERT_OK(loam_add_fact(loam, term("size(2)")));
    ASSERT_OK(loam_add_fact(loam, term("size(9)")));
    ASSERT_OK(loam_define(loam, "n=2+3"));
    ASSERT_OK(loam_set_constant(loam, "name", loam_string(loam, "a\"b")));
    ASSERT_OK(loam_add_part(loam, term("step(4)")));
    cr_assert_str_eq(all_answers(), "{at(4) big(9) label(\"a\\\"b\") size(2) size(9)}");
}

Test(program, is_ground_afresh_after_a_change) {
    ASSERT_OK(loam_add_text(loam, "#external e. #const n = 1. p(n) :- e."));
    ASSERT_OK(loam_set_external(loam, term("e"), LOAM_TRUE));
    cr_assert_str_eq(all_answers(), "{e p(1)}");
    ASSERT_OK(loam_set_constant(loam, "n", term("2")));
    cr_assert_null(loam_last_model(loam));
    ASSERT_FAILS(loam_step(loam, 1), LOAM_ERROR_USAGE, "no search has begun");
    cr_assert_str_eq(all_answers(), "{e p(2)}");
}

Test(program, errors_come_as_data_each_time_it_is_ground) {
    const char text[] = "a.\n  p(X) :- a.\n";
    ASSERT_OK(loam_add_bytes(loam, "level.lp", text, strlen(text)));
    for (int attempt = 0; attempt < 2; attempt++) {
        cr_assert_eq(loam_solve(loam, NULL, 0), LOAM_ERROR_INPUT);
        const loam_diagnostic *error = loam_next_diagnostic(loam);
        cr_assert(error && error->severity == LOAM_ERROR && error->line == 2);
        cr_assert_str_eq(error->file, "level.lp");
        cr_assert_eq(error->source_line_length, strlen("  p(X) :- a."));
        ASSERT_CONTAINS(error->message, "X");
        ASSERT_CONTAINS(loam_error_message(loam), "level.lp:2:");
        cr_assert_null(loam_next_diagnostic(loam));
    }
}

Test(program, files_are_read_once_and_a_missing_one_does_no_harm) {
    const char *part = test_write_file("part.lp", "b. #include \"main.lp\".");
    ASSERT_FAILS(loam_add_file(loam, "no/such.lp"), LOAM_ERROR_IO, "no such file");
    ASSERT_FAILS(loam_add_file(loam, test_directory()), LOAM_ERROR_IO, "folder");
    ASSERT_OK(loam_add_file(loam, test_write_file("main.lp", "a. #include \"./part.lp\".")));
    ASSERT_OK(loam_add_file(loam, part));
    cr_assert_str_eq(all_answers(), "{a b}");
}

static bool read_from_archive(void *user, const char *path, const void **bytes, size_t *length) {
    (void)user;
    const char *text = strcmp(path, "main.lp") == 0 ? "a. #include \"part.lp\"." : "b.";
    *bytes = text;
    *length = strlen(text);
    return strcmp(path, "main.lp") == 0 || strcmp(path, "part.lp") == 0;
}

Test(program, a_reader_stands_in_for_the_file_system) {
    ASSERT_OK(loam_set_file_reader(loam, read_from_archive, NULL));
    ASSERT_FAILS(loam_add_file(loam, "Makefile"), LOAM_ERROR_IO, "cannot read 'Makefile'");
    ASSERT_OK(loam_add_file(loam, "main.lp"));
    cr_assert_str_eq(all_answers(), "{a b}");
}

Test(program, files_can_be_forbidden) {
    const char *path = test_write_file("part.lp", "b.");
    ASSERT_OK(loam_set_file_reader(loam, NULL, NULL));
    ASSERT_FAILS(loam_add_file(loam, path), LOAM_ERROR_IO, "cannot read");
    ASSERT_OK(loam_add_text(loam, test_format("#include \"%s\".", path)));
    ASSERT_FAILS(loam_ground(loam), LOAM_ERROR_INPUT, "include");
}

static bool divisors(void *user, loam_context *host, const loam_term *arguments, size_t count) {
    (void)user;
    if (count != 1 || loam_term_kind(host, arguments[0]) != LOAM_KIND_NUMBER) {
        return false;
    }
    for (int32_t divisor = 2; divisor < loam_term_number(host, arguments[0]); divisor++) {
        if (loam_term_number(host, arguments[0]) % divisor == 0) {
            loam_return(host, loam_number(host, divisor));
        }
    }
    return true;
}

Test(program, a_host_function_gives_any_number_of_values) {
    ASSERT_OK(loam_add_host_function(loam, "divisors", divisors, NULL));
    ASSERT_OK(loam_add_text(loam, "d(N, @divisors(N)) :- N = 4..7."));
    cr_assert_str_eq(all_answers(), "{d(4,2) d(6,2) d(6,3)}");
    ASSERT_FAILS(loam_return(loam, term("1")), LOAM_ERROR_USAGE, "only a host function");
}

Test(program, a_host_function_that_fails_or_is_missing_is_named) {
    ASSERT_OK(loam_add_text(loam, "a.\nd(@divisors(x))."));
    ASSERT_FAILS(loam_ground(loam), LOAM_ERROR_INPUT, "@divisors");
    ASSERT_OK(loam_add_host_function(loam, "divisors", divisors, NULL));
    ASSERT_FAILS(loam_ground(loam), LOAM_ERROR_INPUT, "the host failed to work out @divisors(x)");
    ASSERT_CONTAINS(loam_error_message(loam), ":2:");
}

static bool meddle(void *user, loam_context *host, const loam_term *arguments, size_t count) {
    *(loam_status *)user = loam_add_text(host, "b.");
    for (int i = 0; i < 1000; i++) {
        loam_string(host, test_format("enough terms to move the table %d", i));
    }
    return count == 1 && loam_return(host, arguments[0]) == LOAM_OK;
}

Test(program, a_host_function_may_make_terms_but_not_change_the_program) {
    loam_status status = LOAM_OK;
    ASSERT_OK(loam_add_host_function(loam, "meddle", meddle, &status));
    ASSERT_OK(loam_add_text(loam, "a(@meddle(f(1)))."));
    cr_assert_str_eq(all_answers(), "{a(f(1))}");
    cr_assert_eq(status, LOAM_ERROR_USAGE);
}

Test(program, what_is_written_reads_back_the_same) {
    ASSERT_OK(loam_set_option(loam, "keep-rules", "no"));
    ASSERT_OK(loam_add_text(loam, "1 { p(1..3) } 1. q :- p(2)."));
    const char *answers = all_answers();
    cr_assert_str_eq(answers, "{p(1)} {p(2) q} {p(3)}");
    cr_assert_str_eq(test_answers(test_written(loam, LOAM_OUTPUT_ASPIF), NULL), answers);
    cr_assert_str_eq(test_answers(test_written(loam, LOAM_OUTPUT_GROUND_TEXT), NULL), answers);
    cr_assert_str_eq(test_answers(test_written(loam, LOAM_OUTPUT_MODERNIZED), NULL), answers);
}

static bool refuse_output(void *user, const char *bytes, size_t length) {
    (void)user;
    (void)bytes;
    (void)length;
    return false;
}

Test(program, a_writer_can_refuse) {
    ASSERT_OK(loam_add_text(loam, "a."));
    ASSERT_FAILS(loam_write(loam, LOAM_OUTPUT_ASPIF, refuse_output, NULL), LOAM_ERROR_IO,
                 "written");
    cr_assert_str_eq(all_answers(), "{a}");
}
