/* Table-driven checks that the parse tests share. */
#ifndef LOAM_TESTS_PARSE_EXPECT_H
#define LOAM_TESTS_PARSE_EXPECT_H

#include "support/support.h"

#include <criterion/criterion.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

typedef struct Example {
    const char *input, *expected;
} Example;

/* Each input must have these answer sets, in the form of test_answers. */
void expect_all_answers(const Example *examples, size_t count, const char *options);
/* The messages for each input must contain the expected text. */
void expect_all_messages(const Example *examples, size_t count, const char *options);

/* What loam_write gives for the program. */
const char *written_form(const char *program, const char *options, loam_output output);
/* Every answer set of a context, or "error: " and its messages. Destroys the context. */
const char *answers_of(loam_context *loam);
/* `count` copies of `text`. */
const char *repeated(const char *text, size_t count);

#endif
