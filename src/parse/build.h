/* Making nodes of the syntax tree, and asking simple questions of them. */
#ifndef LOAM_PARSE_BUILD_H
#define LOAM_PARSE_BUILD_H

#include "parse/parser.h"

static inline Term build_symbol(Symbol symbol, Location location) {
    return (Term){.kind = TERM_SYMBOL, .symbol = symbol, .location = location};
}

Term build_number(Parser *parser, int32_t value, Location location);
Term build_constant(Parser *parser, const char *name, Location location);
/* A node like `shape`, with a copy of these arguments. Ground functions become symbols. */
Term build_term(Parser *parser, Term shape, const Term *arguments, uint32_t arity);
Term build_negation(Parser *parser, const Term *operand);
Term build_operation(Parser *parser, TermKind kind, const Term *left, const Term *right);
const Term *keep_terms(Parser *parser, const Term *terms, uint32_t count);
const Formula *keep_formula(Parser *parser, const Formula *formula);
Formula build_atom(Parser *parser, Sign sign, const Term *atom);
Formula build_comparison(Parser *parser, const Term *left, Relation relation, const Term *right);
/* `literal : condition`, as a member of a body. */
Formula build_conditional(Parser *parser, const Element *element, Location location);

/* The relation that holds with the sides swapped. */
Relation mirror_relation(Relation relation);
bool term_is_atom(const Context *context, const Term *term);
/* An atom with no pool of argument lists has one signature; else this is the first one's. */
Signature signature_of_atom(const Context *context, const Term *atom);

#endif
