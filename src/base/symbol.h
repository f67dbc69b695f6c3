/* Ground terms, interned so that each is one 32-bit word and equality is ==.
 * An odd word holds a 31-bit integer itself. An even word is twice the offset of a record in
 * the context's table: a header, a payload, then the arguments. */
#ifndef LOAM_BASE_SYMBOL_H
#define LOAM_BASE_SYMBOL_H

#include "base/rows.h"
#include "base/text.h"

typedef uint32_t Symbol;
typedef VECTOR(Symbol) SymbolVector;

/* In the order in which terms compare, but that constants go before strings. */
typedef enum SymbolKind {
    SYMBOL_INFIMUM,
    SYMBOL_NUMBER,
    SYMBOL_STRING,
    SYMBOL_FUNCTION, /* also constants (no arguments) and tuples (the empty name) */
    SYMBOL_SUPREMUM
} SymbolKind;

#define NO_SYMBOL ((Symbol)0)
#define INFIMUM ((Symbol)4)
#define SUPREMUM ((Symbol)8)
#define EMPTY_STRING ((Symbol)12) /* the name of every tuple */

enum { MAX_ARITY = 1 << 20 };

typedef struct StringEntry {
    const char *text;
    /* A run of functions with this name that are not in the index yet: see symbol_functions. */
    Symbol unindexed;
    unsigned unindexed_count : 31;
    unsigned has_arguments : 1; /* in some function that it names */
} StringEntry;

typedef struct SymbolTable {
    U32Vector words;
    HashTable index;
    VECTOR(StringEntry) strings;
    Arena characters;
    U32Vector print_path; /* kept so that printing soon stops allocating */
} SymbolTable;

void symbol_table_init(Context *context);

Symbol symbol_large_number(Context *context, int32_t value);
/* The text must hold no NUL. Names of functions and variables are string symbols too. */
Symbol symbol_string(Context *context, const char *text, size_t length);
/* `arguments` must not point into the symbol table. */
Symbol symbol_function(Context *context, Symbol name, bool negative, const Symbol *arguments,
                       uint32_t arity);
/* Makes a function of each row. Under a name that is new they cannot exist already, so they enter
 * the index only if that name is looked up later, which for most shown atoms is never. */
void symbol_functions(Context *context, Symbol name, bool negative, const RowSet *rows,
                      Symbol *functions);
/* The same function with the other classical sign. */
Symbol symbol_negate(Context *context, Symbol function);

static inline bool symbol_is_small_number(Symbol symbol) {
    return (symbol & 1U) != 0;
}

static inline int32_t symbol_small_value(Symbol symbol) {
    return (int32_t)(symbol - 1) / 2;
}

static inline Symbol symbol_number(Context *context, int32_t value) {
    const bool small = value >= INT32_MIN / 2 && value <= INT32_MAX / 2;
    return small ? ((uint32_t)value * 2U) | 1U : symbol_large_number(context, value);
}

SymbolKind symbol_kind(const Context *context, Symbol symbol);
int32_t symbol_value(const Context *context, Symbol number);
/* Lives as long as the context. */
const char *symbol_text(const Context *context, Symbol string);
Symbol symbol_name(const Context *context, Symbol function);
bool symbol_is_negative(const Context *context, Symbol function);
/* 0 for anything but a function. */
uint32_t symbol_arity(const Context *context, Symbol symbol);
/* Valid until the next symbol is made. */
const Symbol *symbol_arguments(const Context *context, Symbol function);

/* The total order on terms: negative, zero or positive. */
int symbol_compare(const Context *context, Symbol left, Symbol right);
/* Appends the symbol as a program would spell it. */
void symbol_print(Context *context, Text *text, Symbol symbol);

#endif
