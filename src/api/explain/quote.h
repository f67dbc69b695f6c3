/* Quoting the user's source: statements with their file and line, and atoms by their names. */
#ifndef LOAM_API_EXPLAIN_QUOTE_H
#define LOAM_API_EXPLAIN_QUOTE_H

#include "base/context.h"
#include "base/program.h"

typedef struct Quote {
    loam_statement statement;
    uint32_t number; /* from 0, in the order first asked for */
    Location location;
} Quote;

/* A zeroed Quotes is empty. */
typedef struct Quotes {
    Arena arena;
    RowSet places;
    VECTOR(Quote *) all;
    uint32_t source, offset, newlines; /* where counting lines left off */
} Quotes;

/* One address for each location; null for nowhere. */
const loam_statement *quote_location(Context *context, Quotes *quotes, Location location);
void quotes_free(Context *context, Quotes *quotes);

static inline const Quote *quote_of(const loam_statement *statement) {
    return (const Quote *)statement;
}

static inline Location origin_location(const Origin *origin) {
    return (Location){origin->source, origin->begin, origin->end};
}

/* Negative, zero or positive, in the order of the source; null goes last. */
int quote_compare(const loam_statement *left, const loam_statement *right);
/* Appends "file:line". */
void quote_append_place(Context *context, Text *text, const loam_statement *statement);
/* Appends the statement, cut short if it is very long, and ends the line. Its later lines get
 * `indent` spaces. */
void quote_append_text(Context *context, Text *text, const loam_statement *statement,
                       uint32_t indent);

/* The symbol of each atom, or NO_SYMBOL for a hidden one. The caller frees the array. */
Symbol *quote_atoms(Context *context, const GroundProgram *program);
/* Appends "name/arity". */
void quote_append_predicate(Context *context, Text *text, const Predicate *predicate);

#endif
