/* The symbol table: hash-consing of ground terms, their order, and their spelling.
 * Terms can nest to any depth, so nothing here recurses. */
#include "base/symbol.h"

#include "base/context.h"

#include <string.h>

/* A record's header is its kind, then its sign, then its arity. */
enum { HEADER_KIND_MASK = 7, HEADER_NEGATIVE = 8, HEADER_ARITY_SHIFT = 4, RECORD_PREFIX = 2 };

static const uint32_t *record_of(const Context *context, Symbol symbol) {
    return context->symbols.words.data + symbol / 2;
}

static Symbol add_record(Context *context, uint32_t header, uint32_t payload,
                         const Symbol *arguments) {
    U32Vector *words = &context->symbols.words;
    const Symbol symbol = words->size * 2;
    VECTOR_PUSH(context, words, header);
    VECTOR_PUSH(context, words, payload);
    VECTOR_APPEND(context, words, arguments, header >> HEADER_ARITY_SHIFT);
    return symbol;
}

static uint32_t hash_record(uint32_t header, uint32_t payload, const Symbol *arguments) {
    return hash_words(payload * 31 + header, arguments, header >> HEADER_ARITY_SHIFT);
}

static StringEntry *entry_of(const Context *context, Symbol string) {
    return &context->symbols.strings.data[record_of(context, string)[1]];
}

static void index_batch(Context *context, StringEntry *name) {
    while (name->unindexed_count > 0) {
        const uint32_t *record = record_of(context, name->unindexed);
        context_tick(context);
        hash_add(context, &context->symbols.index,
                 hash_record(record[0], record[1], record + RECORD_PREFIX), name->unindexed);
        name->unindexed += 2 * (RECORD_PREFIX + (record[0] >> HEADER_ARITY_SHIFT));
        name->unindexed_count--;
    }
}

static Symbol intern_record(Context *context, uint32_t header, uint32_t payload,
                            const Symbol *arguments) {
    HashTable *index = &context->symbols.index;
    const uint32_t arity = header >> HEADER_ARITY_SHIFT;
    HashProbe probe = hash_probe(index, hash_record(header, payload, arguments));
    Symbol symbol = NO_SYMBOL;
    while (hash_next(index, &probe, &symbol)) {
        const uint32_t *record = record_of(context, symbol);
        if (record[0] == header && record[1] == payload &&
            words_equal(record + RECORD_PREFIX, arguments, arity)) {
            return symbol;
        }
    }
    StringEntry *name = arity > 0 ? entry_of(context, payload) : NULL;
    if (name && name->unindexed_count > 0) {
        index_batch(context, name);
        return intern_record(context, header, payload, arguments);
    }
    symbol = add_record(context, header, payload, arguments);
    hash_insert(context, index, &probe, symbol);
    if (name) {
        name->has_arguments = true;
    }
    return symbol;
}

void symbol_table_init(Context *context) {
    add_record(context, SYMBOL_INFIMUM, 0, NULL); /* NO_SYMBOL */
    add_record(context, SYMBOL_INFIMUM, 0, NULL);
    add_record(context, SYMBOL_SUPREMUM, 0, NULL);
    symbol_string(context, "", 0);
}

Symbol symbol_large_number(Context *context, int32_t value) {
    return intern_record(context, SYMBOL_NUMBER, (uint32_t)value, NULL);
}

Symbol symbol_string(Context *context, const char *text, size_t length) {
    SymbolTable *table = &context->symbols;
    HashProbe probe = hash_probe(&table->index, hash_bytes(text, length));
    Symbol symbol = NO_SYMBOL;
    while (hash_next(&table->index, &probe, &symbol)) {
        if (symbol_kind(context, symbol) == SYMBOL_STRING) {
            const char *known = symbol_text(context, symbol);
            if (strncmp(known, text, length) == 0 && known[length] == '\0') {
                return symbol;
            }
        }
    }
    VECTOR_PUSH(context, &table->strings,
                (StringEntry){.text = arena_string(context, &table->characters, text, length)});
    symbol = add_record(context, SYMBOL_STRING, table->strings.size - 1, NULL);
    hash_insert(context, &table->index, &probe, symbol);
    return symbol;
}

Symbol symbol_function(Context *context, Symbol name, bool negative, const Symbol *arguments,
                       uint32_t arity) {
    if (arity > MAX_ARITY) {
        context_fail(context, LOAM_ERROR_LIMIT, "a term has more than %d arguments", MAX_ARITY);
    }
    const uint32_t sign = negative ? HEADER_NEGATIVE : 0;
    return intern_record(context, SYMBOL_FUNCTION | sign | arity << HEADER_ARITY_SHIFT, name,
                         arguments);
}

void symbol_functions(Context *context, Symbol name, bool negative, const RowSet *rows,
                      Symbol *functions) {
    const uint32_t header =
        SYMBOL_FUNCTION | (negative ? HEADER_NEGATIVE : 0) | rows->width << HEADER_ARITY_SHIFT;
    StringEntry *entry = entry_of(context, name);
    const bool all_new = rows->width > 0 && !entry->has_arguments;
    if (all_new) {
        entry->has_arguments = true;
        entry->unindexed = context->symbols.words.size * 2;
    }
    for (uint32_t row = 0; row < rows->count; row++) {
        context_tick(context);
        if (all_new) {
            functions[row] = add_record(context, header, name, rows_get(rows, row));
            entry->unindexed_count++;
        } else {
            functions[row] = intern_record(context, header, name, rows_get(rows, row));
        }
    }
}

Symbol symbol_negate(Context *context, Symbol function) {
    /* With room made first, the table cannot move while its own words are being copied. */
    U32Vector *words = &context->symbols.words;
    VECTOR_RESERVE(context, words,
                   (size_t)words->size + RECORD_PREFIX + symbol_arity(context, function));
    const uint32_t *record = record_of(context, function);
    return intern_record(context, record[0] ^ HEADER_NEGATIVE, record[1], record + RECORD_PREFIX);
}

SymbolKind symbol_kind(const Context *context, Symbol symbol) {
    return symbol_is_small_number(symbol)
               ? SYMBOL_NUMBER
               : (SymbolKind)(record_of(context, symbol)[0] & HEADER_KIND_MASK);
}

int32_t symbol_value(const Context *context, Symbol number) {
    return symbol_is_small_number(number) ? symbol_small_value(number)
                                          : (int32_t)record_of(context, number)[1];
}

const char *symbol_text(const Context *context, Symbol string) {
    return entry_of(context, string)->text;
}

Symbol symbol_name(const Context *context, Symbol function) {
    return record_of(context, function)[1];
}

bool symbol_is_negative(const Context *context, Symbol function) {
    return (record_of(context, function)[0] & HEADER_NEGATIVE) != 0;
}

uint32_t symbol_arity(const Context *context, Symbol symbol) {
    return symbol_is_small_number(symbol) ? 0 : record_of(context, symbol)[0] >> HEADER_ARITY_SHIFT;
}

const Symbol *symbol_arguments(const Context *context, Symbol function) {
    return record_of(context, function) + RECORD_PREFIX;
}

/* #inf < numbers < constants < negated constants < strings < functions < negated functions <
 * #sup, and functions by arity. */
static uint32_t order_class(const Context *context, Symbol symbol) {
    const uint32_t step = 2 * MAX_ARITY;
    const SymbolKind kind = symbol_kind(context, symbol);
    if (kind != SYMBOL_FUNCTION) {
        return kind == SYMBOL_SUPREMUM ? UINT32_MAX : kind == SYMBOL_STRING ? 4 : (uint32_t)kind;
    }
    const uint32_t arity = symbol_arity(context, symbol);
    const uint32_t negative = symbol_is_negative(context, symbol);
    return arity == 0 ? 2 + negative : step * (1 + negative) + arity;
}

int symbol_compare(const Context *context, Symbol left, Symbol right) {
    while (left != right) {
        if (symbol_is_small_number(left & right)) {
            return (int32_t)left < (int32_t)right ? -1 : 1;
        }
        const uint32_t left_class = order_class(context, left);
        const uint32_t right_class = order_class(context, right);
        if (left_class != right_class) {
            return left_class < right_class ? -1 : 1;
        }
        const SymbolKind kind = symbol_kind(context, left);
        if (kind == SYMBOL_NUMBER) {
            return symbol_value(context, left) < symbol_value(context, right) ? -1 : 1;
        }
        if (kind == SYMBOL_STRING) {
            return strcmp(symbol_text(context, left), symbol_text(context, right));
        }
        /* The name and the arguments lie side by side; the first pair that differs decides. */
        const uint32_t *left_part = record_of(context, left) + 1;
        const uint32_t *right_part = record_of(context, right) + 1;
        while (*left_part == *right_part) {
            left_part++;
            right_part++;
        }
        left = *left_part;
        right = *right_part;
    }
    return 0;
}

static void print_quoted(Context *context, Text *text, const char *string) {
    VECTOR_PUSH(context, text, '"');
    for (; *string; string++) {
        if (*string == '"' || *string == '\\' || *string == '\n') {
            VECTOR_PUSH(context, text, '\\');
        }
        VECTOR_PUSH(context, text, (char)(*string == '\n' ? 'n' : *string));
    }
    VECTOR_PUSH(context, text, '"');
}

/* Prints all of a symbol that goes before its first argument. */
static void print_opening(Context *context, Text *text, Symbol symbol) {
    switch (symbol_kind(context, symbol)) {
    case SYMBOL_INFIMUM:
        text_append(context, text, "#inf");
        break;
    case SYMBOL_SUPREMUM:
        text_append(context, text, "#sup");
        break;
    case SYMBOL_NUMBER:
        text_append_integer(context, text, symbol_value(context, symbol));
        break;
    case SYMBOL_STRING:
        print_quoted(context, text, symbol_text(context, symbol));
        break;
    case SYMBOL_FUNCTION:
        if (symbol_is_negative(context, symbol)) {
            VECTOR_PUSH(context, text, '-');
        }
        text_append(context, text, symbol_text(context, symbol_name(context, symbol)));
        if (symbol_arity(context, symbol) > 0) {
            VECTOR_PUSH(context, text, '(');
        } else if (symbol_name(context, symbol) == EMPTY_STRING) {
            text_append(context, text, "()");
        }
        break;
    }
}

void symbol_print(Context *context, Text *text, Symbol symbol) {
    U32Vector *path = &context->symbols.print_path; /* pairs: a function, its next argument */
    path->size = 0;
    uint32_t next = 0;
    print_opening(context, text, symbol);
    for (;;) {
        const uint32_t arity = symbol_arity(context, symbol);
        if (next < arity) {
            const Symbol argument = symbol_arguments(context, symbol)[next];
            if (next++ > 0) {
                VECTOR_PUSH(context, text, ',');
            }
            print_opening(context, text, argument);
            if (symbol_arity(context, argument) > 0) {
                context_tick(context); /* shared subterms can make a spelling exponentially long */
                VECTOR_PUSH(context, path, symbol);
                VECTOR_PUSH(context, path, next);
                symbol = argument;
                next = 0;
            }
            continue;
        }
        if (arity > 0) {
            const bool single = arity == 1 && symbol_name(context, symbol) == EMPTY_STRING;
            text_append(context, text, single ? ",)" : ")");
        }
        if (path->size == 0) {
            return;
        }
        next = VECTOR_POP(path);
        symbol = VECTOR_POP(path);
    }
}
