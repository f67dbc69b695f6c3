/* Sampling a generator, and reading its levels for a checker that knows only the game's rules. */
#ifndef LOAM_TESTS_ENCODINGS_LEVELS_H
#define LOAM_TESTS_ENCODINGS_LEVELS_H

#include "support/support.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

/* Returns what is wrong with a level, or "". */
typedef const char *(*Checker)(const loam_model *level);

/* Checks `count` samples, which must draw and must not all be the same. `program` includes the
 * generator; `options` is as for test_load. Returns the last as facts. */
const char *check_samples(const char *program, const char *options, int count, Checker checker);
#define GENERATOR(path) "#include \"encodings/" path "\". "

/* The checker's verdict on a level given as a program with one answer set. */
const char *verdict(const char *level, Checker checker);
#define ASSERT_VERDICT(level, checker, expected) cr_assert_str_eq(verdict(level, checker), expected)

enum { MAX_FIELDS = 8, MAX_SUCCESSORS = 256, UNREACHED = -1 };

/* An atom: at(cube(1),(2,3)) has the words "cube(1)" and "(2,3)", and the numbers 2 and 3. */
typedef struct Row {
    const char *word[MAX_FIELDS];
    int number[MAX_FIELDS];
} Row;

/* The atoms of a predicate, and then a row whose first word is null. */
const Row *rows(const loam_model *level, const char *name, size_t arity);
#define FOR_ROWS(row, level, name, arity)                                                          \
    for (const Row *(row) = rows(level, name, arity); (row)->word[0] != NULL; (row)++)
int row_count(const loam_model *level, const char *name, size_t arity);
/* Whether the level has the atom that the format spells. */
__attribute__((format(printf, 2, 3))) bool has(const loam_model *level, const char *format, ...);

static inline bool same(const char *left, const char *right) {
    return strcmp(left, right) == 0;
}

typedef struct Side {
    const char *name;
    int dx, dy;
} Side;

/* Clockwise from north, so the opposite of side i is (i + 2) % 4. */
extern const Side sides[4];
int side_named(const char *name);

/* Lists the states that are one step on from `state`, and returns their number. */
typedef int (*Successors)(const void *game, int state, int *next);
/* Breadth-first search: the fewest steps from `start` to each state, or UNREACHED. */
const int *distances(const void *game, int state_count, int start, Successors successors);

#endif
