/* Drawing the answer sets of a small program. */
#ifndef LOAM_TESTS_DRAW_DRAWN_H
#define LOAM_TESTS_DRAW_DRAWN_H

#include "cli/draw/draw.h"
#include "support/support.h"

#include <criterion/criterion.h>
#include <string.h>

/* The output for all answer sets, or "error: " and the cause. The options' `out` is ignored. */
const char *drawn_with(DrawOptions options, const char *program);

static inline const char *drawn(DrawFormat format, const char *program) {
    return drawn_with((DrawOptions){.format = format}, program);
}

#define ASSERT_TEXT(program, expected)                                                             \
    do {                                                                                           \
        const char *const actual = drawn(DRAW_TERMINAL, program);                                  \
        cr_assert_str_eq(actual, expected, "drew:\n%s", actual);                                   \
    } while (0)

int occurrences(const char *text, const char *part);

#endif
