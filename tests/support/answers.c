/* Answer sets as one sorted string, from the library or from printed output. */
#include "support/support.h"

#include <criterion/criterion.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct Words {
    const char **items;
    size_t count, capacity;
} Words;

static void add_word(Words *words, const char *word) {
    if (words->count == words->capacity) {
        words->capacity = 2 * words->capacity + 4;
        const char **grown = (const char **)test_allocate(words->capacity * sizeof *grown);
        for (size_t i = 0; i < words->count; i++) {
            grown[i] = words->items[i];
        }
        words->items = grown;
    }
    words->items[words->count++] = word;
}

static int compare_words(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

static const char *join_sorted(Words words) {
    if (words.count == 0) {
        return "";
    }
    qsort((void *)words.items, words.count, sizeof *words.items, compare_words);
    TestText text = {0};
    for (size_t i = 0; i < words.count; i++) {
        test_append_bytes(&text, " ", i > 0);
        test_append_bytes(&text, words.items[i], strlen(words.items[i]));
    }
    return text.data;
}

/* Splits the first line at the spaces outside strings. */
static Words split_line(const char *line) {
    Words words = {0};
    char *copy = test_format("%.*s ", (int)strcspn(line, "\n"), line);
    const char *start = copy;
    bool quoted = false;
    for (char *next = copy; *next; next++) {
        if (quoted && next[0] == '\\' && next[1]) {
            next++;
        } else if (*next == '"') {
            quoted = !quoted;
        } else if (*next == ' ' && !quoted) {
            *next = '\0';
            if (*start) {
                add_word(&words, start);
            }
            start = next + 1;
        }
    }
    return words;
}

const char *test_printed_answers(const char *output) {
    Words sets = {0};
    for (const char *end = strchr(output, '\n'); end; end = strchr(output, '\n')) {
        if (strncmp(output, "Answer: ", strlen("Answer: ")) == 0) {
            add_word(&sets, test_format("{%s}", join_sorted(split_line(end + 1))));
        }
        output = end + 1;
    }
    return join_sorted(sets);
}

const char *test_model(const loam_model *model) {
    const char *shown = loam_model_text(model, LOAM_FORMAT_PLAIN, NULL);
    cr_assert_not_null(shown, "there is no model to spell");
    TestText text = {0};
    test_append(&text, "{%s}", join_sorted(split_line(shown)));
    for (size_t i = 0; i < loam_model_cost_count(model); i++) {
        test_append(&text, "%c%" PRId64, i == 0 ? '@' : ',', loam_model_cost(model, i));
    }
    return text.data;
}

typedef enum Wanted { WANT_ALL, WANT_LAST, WANT_OPTIMAL } Wanted;

static const char *collect_answers(loam_context *loam, loam_status status, Wanted wanted) {
    Words sets = {0};
    while (status == LOAM_OK && (status = loam_step(loam, LOAM_UNLIMITED)) == LOAM_OK) {
        sets.count = wanted == WANT_LAST ? 0 : sets.count;
        if (wanted != WANT_OPTIMAL || loam_search_is(loam, LOAM_SEARCH_OPTIMAL)) {
            add_word(&sets, test_model(loam_last_model(loam)));
        }
    }
    return status == LOAM_EXHAUSTED ? join_sorted(sets)
                                    : test_format("error: %s", loam_error_message(loam));
}

const char *test_remaining_answers(loam_context *loam) {
    return collect_answers(loam, LOAM_OK, WANT_ALL);
}

loam_context *test_load(const char *program, const char *options) {
    loam_context *loam = loam_create();
    const Words words = split_line(options ? options : "");
    for (size_t i = 0; i < words.count; i++) {
        const char *word = words.items[i];
        const size_t length = strcspn(word, "=");
        const char *name = test_format("%.*s", (int)length, word);
        const char *value = word[length] ? word + length + 1 : NULL;
        const loam_status status = strcmp(name, "const") == 0 ? loam_define(loam, value)
                                                              : loam_set_option(loam, name, value);
        cr_assert_eq(status, LOAM_OK, "%s", loam_error_message(loam));
    }
    cr_assert_eq(loam_add_text(loam, program), LOAM_OK, "%s", loam_error_message(loam));
    return loam;
}

static Wanted wanted_models(const loam_context *loam, const char *options) {
    if (strstr(options, "=brave") || strstr(options, "=cautious")) {
        return WANT_LAST;
    }
    if (!loam_search_is(loam, LOAM_SEARCH_OPTIMIZING) || strstr(options, "opt-mode=enum")) {
        return WANT_ALL;
    }
    return strstr(options, "opt-mode=optN") ? WANT_OPTIMAL : WANT_LAST;
}

const char *test_answers(const char *program, const char *options) {
    loam_context *loam = test_load(program, options);
    const loam_status status = loam_begin(loam, NULL, 0);
    const char *answers =
        collect_answers(loam, status, wanted_models(loam, options ? options : ""));
    loam_destroy(loam);
    return answers;
}

const char *test_unread_diagnostics(loam_context *loam) {
    static const char *const severities[] = {"note", "warning", "error"};
    TestText text = {0};
    for (const loam_diagnostic *next = loam_next_diagnostic(loam); next;
         next = loam_next_diagnostic(loam)) {
        if (next->file) {
            test_append(&text, "%" PRIu32 ":%" PRIu32 ": ", next->line, next->column);
        }
        test_append(&text, "%s: %s\n", severities[next->severity], next->message);
    }
    return text.data ? text.data : "";
}

const char *test_diagnostics(const char *program, const char *options) {
    loam_context *loam = test_load(program, options);
    loam_ground(loam);
    const char *text = test_unread_diagnostics(loam);
    loam_destroy(loam);
    return text;
}

static bool append_output(void *user, const char *bytes, size_t length) {
    test_append_bytes(user, bytes, length);
    return true;
}

const char *test_written(loam_context *loam, loam_output output) {
    TestText text = {0};
    const loam_status status = loam_write(loam, output, append_output, &text);
    cr_assert_eq(status, LOAM_OK, "%s", loam_error_message(loam));
    return text.data ? text.data : "";
}
