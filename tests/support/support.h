/* Helpers for all test suites. Tests run from the project root. The strings that these return
 * belong to the running test, and are freed when its process ends. Not for use from threads. */
#ifndef LOAM_TESTS_SUPPORT_H
#define LOAM_TESTS_SUPPORT_H

#include "loam.h"

#include <stdarg.h>

/* ---- Strings and files ---- */

__attribute__((format(printf, 1, 2))) char *test_format(const char *format, ...);
char *test_format_list(const char *format, va_list arguments);
/* Zeroed memory that needs no freeing. */
void *test_allocate(size_t size);

/* A growing string. Zeroed, it is empty and its data is null. */
typedef struct TestText {
    char *data;
    size_t length, capacity;
} TestText;

__attribute__((format(printf, 2, 3))) void test_append(TestText *text, const char *format, ...);
void test_append_bytes(TestText *text, const char *bytes, size_t length);

/* Fails the test if the file cannot be read. */
char *test_read_file(const char *path);
/* A folder of the test's own, removed when it ends. */
const char *test_directory(void);
/* Write a file in that folder, and return its path. */
const char *test_write_file(const char *name, const char *text);
const char *test_write_bytes(const char *name, const void *bytes, size_t length);

#define ASSERT_CONTAINS(text, part) test_assert_contains(text, part, __FILE__, __LINE__)
void test_assert_contains(const char *text, const char *part, const char *file, int line);

/* ---- Programs, through loam.h ----
 *
 * `options` is null, or words such as "project opt-mode=optN const=n=5". */

/* A context with the program and the options. The caller destroys it. */
loam_context *test_load(const char *program, const char *options);
/* All answer sets, as in "{} {a b} {a}": atoms and sets are sorted bytewise, and "" means that
 * there is none. Costs follow their set, as in "{a}@1,0". Under opt-mode=opt only the last model
 * is given, under optN only the proven optima, and under brave or cautious only the exact
 * estimate. A failure gives "error: " and its message. */
const char *test_answers(const char *program, const char *options);
/* Every model of a search that has begun, in the same form, repeats included. */
const char *test_remaining_answers(loam_context *loam);
/* One model in that form. */
const char *test_model(const loam_model *model);
/* The messages from grounding, a line each: "1:3: error: ...", "2:1: note: ...". */
const char *test_diagnostics(const char *program, const char *options);
/* The unread messages of a context, in the same form. */
const char *test_unread_diagnostics(loam_context *loam);
/* What loam_write gives. Fails the test if it fails. */
const char *test_written(loam_context *loam, loam_output output);

/* ---- Commands ---- */

typedef struct CommandResult {
    int status; /* the exit code, or 128 + the signal */
    const char *out, *err;
} CommandResult;

/* Runs a shell command with `input` (or nothing, if null) on its standard input. In it, $LOAM is
 * the program under test: build/loam, unless the environment says otherwise. */
__attribute__((format(printf, 2, 3))) CommandResult test_run(const char *input, const char *format,
                                                             ...);
/* The models in text output of the clingo layout, in the form of test_answers, without costs. */
const char *test_printed_answers(const char *output);

/* These skip the test, saying why, if what they name is not there. */
void test_require_command(const char *name);
/* Returns the path of a file or folder under ../shared. */
const char *test_shared_path(const char *name);
/* clingo's answer sets, as from test_printed_answers, or "error: " and its messages. `flags` may
 * be null. */
const char *test_clingo_answers(const char *program, const char *flags);

#endif
