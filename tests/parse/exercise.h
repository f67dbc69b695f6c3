/* One arbitrary input, put through every stage under limits. The fuzzer and the test that replays
 * its findings share this. */
#ifndef LOAM_TESTS_PARSE_EXERCISE_H
#define LOAM_TESTS_PARSE_EXERCISE_H

#include <stddef.h>

/* `format` is "clingo5", "gringo3" or "aspif". Returns null if all is well, and else says which
 * promise was broken. */
const char *exercise_input(const char *format, const void *bytes, size_t length);

#endif
