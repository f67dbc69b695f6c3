/* What the checkers of all generators share. */
#include "levels.h"

#include "cli/draw/draw.h"

#include <stdarg.h>

const Side sides[4] = {{"north", 0, -1}, {"east", 1, 0}, {"south", 0, 1}, {"west", -1, 0}};

int side_named(const char *name) {
    int side = 0;
    while (side < 3 && !same(sides[side].name, name)) {
        side++;
    }
    cr_assert_str_eq(sides[side].name, name);
    return side;
}

static void check_drawable(const loam_model *level) {
    FILE *out = fopen(test_format("%s/level.svg", test_directory()), "w");
    cr_assert_not_null(out);
    Drawing *drawing = draw_begin((DrawOptions){.format = DRAW_SVG, .out = out});
    cr_assert(draw_model(drawing, level) && draw_end(drawing), "%s", draw_error(drawing));
    draw_free(drawing);
    cr_assert_eq(fclose(out), 0);
}

const char *check_samples(const char *program, const char *options, int count, Checker checker) {
    loam_context *loam = test_load(program, options);
    cr_assert_eq(loam_begin_sampling(loam, (uint64_t)count, NULL, 0), LOAM_OK, "%s",
                 loam_error_message(loam));
    cr_assert_str_empty(test_unread_diagnostics(loam));
    const char *facts = NULL;
    bool varies = count == 1;
    for (int i = 0; i < count; i++) {
        cr_assert_eq(loam_step(loam, LOAM_UNLIMITED), LOAM_OK);
        const loam_model *level = loam_last_model(loam);
        const char *text = test_format("%s", loam_model_text(level, LOAM_FORMAT_FACTS, NULL));
        const char *fault = checker(level);
        cr_assert_str_empty(fault, "%s, in\n%s", fault, text);
        check_drawable(level);
        varies |= facts != NULL && !same(facts, text);
        facts = text;
    }
    cr_assert(varies, "all %d levels are the same", count);
    loam_destroy(loam);
    return facts;
}

const char *verdict(const char *level, Checker checker) {
    loam_context *loam = test_load(level, NULL);
    cr_assert_eq(loam_solve(loam, NULL, 0), LOAM_OK, "%s", loam_error_message(loam));
    const char *fault = checker(loam_last_model(loam));
    loam_destroy(loam);
    return fault;
}

static void add_numbers(const loam_context *loam, loam_term term, Row *row, int *count) {
    if (loam_term_kind(loam, term) == LOAM_KIND_NUMBER) {
        cr_assert_lt(*count, MAX_FIELDS);
        row->number[(*count)++] = loam_term_number(loam, term);
    } else if (same(loam_term_name(loam, term), "")) {
        for (size_t i = 0; i < loam_term_arity(loam, term); i++) {
            add_numbers(loam, loam_term_argument(loam, term, i), row, count);
        }
    }
}

const Row *rows(const loam_model *level, const char *name, size_t arity) {
    loam_context *loam = loam_model_context(level);
    loam_term_list atoms;
    cr_assert_eq(loam_model_atoms(level, name, arity, &atoms), LOAM_OK);
    Row *list = test_allocate((atoms.count + 1) * sizeof *list);
    for (size_t i = 0; i < atoms.count; i++) {
        int numbers = 0;
        for (size_t j = 0; j < arity; j++) {
            const loam_term term = loam_term_argument(loam, atoms.items[i], j);
            list[i].word[j] = test_format("%s", loam_term_text(loam, term, LOAM_FORMAT_PLAIN));
            add_numbers(loam, term, &list[i], &numbers);
        }
    }
    return list;
}

int row_count(const loam_model *level, const char *name, size_t arity) {
    loam_term_list atoms;
    cr_assert_eq(loam_model_atoms(level, name, arity, &atoms), LOAM_OK);
    return (int)atoms.count;
}

bool has(const loam_model *level, const char *format, ...) {
    char text[200];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    const loam_term atom = loam_parse_term(loam_model_context(level), text);
    if (atom == LOAM_NO_TERM) {
        cr_assert_fail("%s is not an atom", text);
    }
    return loam_model_holds(level, atom);
}

const int *distances(const void *game, int state_count, int start, Successors successors) {
    int *distance = test_allocate((size_t)state_count * sizeof *distance);
    int *queue = test_allocate((size_t)state_count * sizeof *queue);
    for (int state = 0; state < state_count; state++) {
        distance[state] = UNREACHED;
    }
    distance[start] = 0;
    queue[0] = start;
    for (int head = 0, tail = 1; head < tail; head++) {
        int next[MAX_SUCCESSORS];
        const int count = successors(game, queue[head], next);
        for (int i = 0; i < count; i++) {
            if (distance[next[i]] == UNREACHED) {
                distance[next[i]] = distance[queue[head]] + 1;
                queue[tail++] = next[i];
            }
        }
    }
    return distance;
}
