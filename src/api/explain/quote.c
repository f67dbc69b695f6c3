/* Quoting statements and naming atoms. */
#include "api/explain/quote.h"

#include <inttypes.h>
#include <string.h>

enum { LONGEST_QUOTE = 600 };

/* Counts from the last place asked for, so that quoting a whole file takes linear time. */
static uint32_t line_of_place(Quotes *quotes, const char *text, Location location) {
    if (quotes->source != location.source) {
        quotes->source = location.source;
        quotes->offset = quotes->newlines = 0;
    }
    while (quotes->offset < location.begin) {
        quotes->newlines += text[quotes->offset++] == '\n';
    }
    while (quotes->offset > location.begin) {
        quotes->newlines -= text[--quotes->offset] == '\n';
    }
    return quotes->newlines + 1;
}

const loam_statement *quote_location(Context *context, Quotes *quotes, Location location) {
    if (location.source == 0) {
        return NULL;
    }
    const uint32_t place[] = {location.source, location.begin, location.end};
    quotes->places.width = 3;
    const uint32_t number = rows_intern(context, &quotes->places, place);
    if (number == quotes->all.size) {
        const Source *source = source_get(context, location.source);
        Quote *quote = ARENA_NEW(context, &quotes->arena, Quote);
        *quote = (Quote){.statement.file = source->name, .number = number, .location = location};
        quote->statement.line = line_of_place(quotes, source->text, location);
        quote->statement.text = arena_string(context, &quotes->arena, source->text + location.begin,
                                             location.end - location.begin);
        VECTOR_PUSH(context, &quotes->all, quote);
    }
    return &quotes->all.data[number]->statement;
}

void quotes_free(Context *context, Quotes *quotes) {
    arena_free(context, &quotes->arena);
    rows_free(context, &quotes->places);
    VECTOR_FREE(context, &quotes->all);
    *quotes = (Quotes){0};
}

int quote_compare(const loam_statement *left, const loam_statement *right) {
    if (!left || !right) {
        return !left - !right;
    }
    const Location first = quote_of(left)->location;
    const Location second = quote_of(right)->location;
    if (first.source != second.source) {
        return first.source < second.source ? -1 : 1;
    }
    return (first.begin > second.begin) - (first.begin < second.begin);
}

void quote_append_place(Context *context, Text *text, const loam_statement *statement) {
    text_format(context, text, "%s:%" PRIu32, statement->file, statement->line);
}

void quote_append_text(Context *context, Text *text, const loam_statement *statement,
                       uint32_t indent) {
    const size_t full_length = strlen(statement->text);
    size_t length = full_length < LONGEST_QUOTE ? full_length : LONGEST_QUOTE;
    while (((unsigned char)statement->text[length] & 0xC0U) == 0x80U) {
        length--; /* cut between characters */
    }
    for (size_t i = 0; i < length; i++) {
        VECTOR_PUSH(context, text, statement->text[i]);
        if (statement->text[i] == '\n') {
            text_format(context, text, "%*s", (int)indent, "");
        }
    }
    text_append(context, text, length < full_length ? " ...\n" : "\n");
}

Symbol *quote_atoms(Context *context, const GroundProgram *program) {
    Symbol *symbols = NEW_ARRAY(context, Symbol, (size_t)program->last_atom + 1);
    for (uint32_t i = 0; i < program->predicates.size; i++) {
        const Predicate *predicate = program->predicates.data[i];
        for (uint32_t row = 0; !predicate->hidden && row < predicate->atoms.size; row++) {
            const Atom atom = predicate->atoms.data[row];
            context_tick(context);
            if (atom > ATOM_TRUE) {
                symbols[atom] = predicate_symbol(context, predicate, row);
            }
        }
    }
    return symbols;
}

void quote_append_predicate(Context *context, Text *text, const Predicate *predicate) {
    text_format(context, text, "%s%s/%" PRIu32, predicate->negative ? "-" : "",
                symbol_text(context, predicate->name), predicate->rows.width);
}
