/* Phrases that several explanations share: values of variables, constants and lists of rules. */
#include "api/explain/words.h"

#include "base/sort.h"
#include "parse/unparse.h"

#include <inttypes.h>
#include <string.h>

enum { MOST_VALUES_LISTED = 8 };

void words_for_bindings(Context *context, Text *text, const loam_reason *reason) {
    for (size_t i = 0; i < reason->binding_count; i++) {
        text_format(context, text, "%s%s=", i > 0 ? ", " : "", reason->bindings[i].variable);
        symbol_print(context, text, reason->bindings[i].value);
    }
}

void words_for_literal(Context *context, Text *text, const loam_reason *reason) {
    text_append(context, text, reason->holds ? "" : "not ");
    symbol_print(context, text, reason->atom);
}

static int by_term_order(const void *left, const void *right, const void *user) {
    return symbol_compare(user, *(const Symbol *)left, *(const Symbol *)right);
}

static bool is_next_number(const Context *context, Symbol first, Symbol second) {
    return symbol_kind(context, first) == SYMBOL_NUMBER &&
           symbol_kind(context, second) == SYMBOL_NUMBER &&
           (int64_t)symbol_value(context, first) + 1 == symbol_value(context, second);
}

/* The values must be distinct. Consecutive numbers become an interval. */
static void write_value_set(Context *context, Text *text, Symbol *values, uint32_t count) {
    sort_stable(context, values, count, sizeof *values, by_term_order, context);
    uint32_t next = 0;
    for (uint32_t listed = 0; next < count && listed < MOST_VALUES_LISTED; listed++) {
        const uint32_t first = next++;
        while (next < count && is_next_number(context, values[next - 1], values[next])) {
            next++;
        }
        text_append(context, text, listed > 0 ? ", " : "");
        symbol_print(context, text, values[first]);
        if (next - first > 1) {
            text_append(context, text, "..");
            symbol_print(context, text, values[next - 1]);
        }
    }
    if (next < count) {
        text_format(context, text, " and %" PRIu32 " more", count - next);
    }
}

void words_for_ranges(Context *context, Text *text, const loam_reason *const *instances,
                      uint32_t count) {
    for (size_t column = 0; column < instances[0]->binding_count; column++) {
        const char *variable = instances[0]->bindings[column].variable;
        RowSet values = {.width = 1};
        for (uint32_t i = 0; i < count; i++) {
            for (size_t k = 0; k < instances[i]->binding_count; k++) {
                if (instances[i]->bindings[k].variable == variable) {
                    rows_intern(context, &values, &instances[i]->bindings[k].value);
                }
            }
        }
        text_format(context, text, "%s%s=", column > 0 ? "; " : "", variable);
        write_value_set(context, text, values.words.data, values.count);
        rows_free(context, &values);
    }
}

static bool continues_word(char character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') ||
           (character >= '0' && character <= '9') || character == '_' || character == '\'';
}

static bool mentions_constant(const char *text, const char *name) {
    for (const char *found = strstr(text, name); found; found = strstr(found + 1, name)) {
        const char after = found[strlen(name)];
        if ((found == text || !continues_word(found[-1])) && !continues_word(after) &&
            after != '(') {
            return true;
        }
    }
    return false;
}

/* The #const statements that count, one for each name. */
static U32Vector list_constants(Context *context, const Ast *ast) {
    RowSet names = {.width = 1};
    U32Vector winners = {0};
    for (uint32_t i = 0; i < ast->statements.size; i++) {
        const Statement *statement = &ast->statements.data[i];
        if (statement->kind != STATEMENT_CONST) {
            continue;
        }
        const uint32_t row = rows_intern(context, &names, &statement->signature.name);
        if (row >= winners.size) {
            VECTOR_PUSH(context, &winners, i);
        } else if (statement->rank >= ast->statements.data[winners.data[row]].rank) {
            winners.data[row] = i;
        }
    }
    rows_free(context, &names);
    return winners;
}

/* "n = 5" */
static void write_constant(Context *context, Text *text, const Statement *statement) {
    Statement plain = *statement;
    Text source = {0};
    plain.rank = CONST_DEFAULT;
    unparse_statement(context, &source, &plain, " ");
    source.size--; /* the full stop */
    text_append(context, text, text_string(context, &source) + strlen("#const "));
    VECTOR_FREE(context, &source);
}

static bool statements_mention(const StatementVector *statements, const char *name) {
    for (uint32_t i = 0; i < statements->size; i++) {
        if (mentions_constant(statements->data[i]->text, name)) {
            return true;
        }
    }
    return false;
}

void words_for_constants(Context *context, Text *text, const Ast *ast,
                         const StatementVector *statements) {
    U32Vector unused = list_constants(context, ast);
    Text line = {0};
    /* Each pass adds those that the values from the pass before mention. */
    for (uint32_t before = UINT32_MAX; unused.size < before;) {
        before = unused.size;
        unused.size = 0;
        for (uint32_t i = 0; i < before; i++) {
            const Statement *constant = &ast->statements.data[unused.data[i]];
            const char *name = symbol_text(context, constant->signature.name);
            if (statements_mention(statements, name) ||
                mentions_constant(text_string(context, &line), name)) {
                text_append(context, &line, line.size > 0 ? ", " : "");
                write_constant(context, &line, constant);
            } else {
                unused.data[unused.size++] = unused.data[i];
            }
        }
    }
    if (line.size > 0) {
        text_format(context, text, "\nConstants: %s\n", text_string(context, &line));
    }
    VECTOR_FREE(context, &line);
    VECTOR_FREE(context, &unused);
}

static int by_place_in_source(const void *left, const void *right, const void *user) {
    (void)user;
    return quote_compare(*(const loam_statement *const *)left,
                         *(const loam_statement *const *)right);
}

void words_for_statements(Context *context, Text *text, StatementVector *statements,
                          uint32_t most) {
    const uint32_t count = statements->size < most ? statements->size : most;
    sort_stable(context, statements->data, count, sizeof(const loam_statement *),
                by_place_in_source, NULL);
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t line_start = text->size;
        text_append(context, text, "  ");
        quote_append_place(context, text, statements->data[i]);
        text_append(context, text, ": ");
        quote_append_text(context, text, statements->data[i], text->size - line_start);
    }
    if (statements->size > most) {
        text_format(context, text, "  and %" PRIu32 " more\n", statements->size - most);
    }
}
