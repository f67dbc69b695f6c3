/* Constructors for the syntax tree. Folding ground terms as they are built is what keeps a file
 * of facts small, and lets such terms nest without limit. */
#include "parse/build.h"

#include <string.h>

Term build_number(Parser *parser, int32_t value, Location location) {
    return build_symbol(symbol_number(parser->context, value), location);
}

Term build_constant(Parser *parser, const char *name, Location location) {
    const Symbol string = symbol_string(parser->context, name, strlen(name));
    return build_symbol(symbol_function(parser->context, string, false, NULL, 0), location);
}

const Term *keep_terms(Parser *parser, const Term *terms, uint32_t count) {
    return arena_copy(parser->context, &parser->ast->arena, terms, count, sizeof *terms);
}

const Formula *keep_formula(Parser *parser, const Formula *formula) {
    return arena_copy(parser->context, &parser->ast->arena, formula, 1, sizeof *formula);
}

static Symbol fold_function(Parser *parser, Symbol name, const Term *arguments, uint32_t arity) {
    parser->symbols.size = 0;
    for (uint32_t i = 0; i < arity; i++) {
        if (arguments[i].kind != TERM_SYMBOL) {
            return NO_SYMBOL;
        }
        VECTOR_PUSH(parser->context, &parser->symbols, arguments[i].symbol);
    }
    return symbol_function(parser->context, name, false, parser->symbols.data, arity);
}

/* -a has to wait, since #const may yet make `a` a number. */
static Symbol fold_negation(Parser *parser, const Term *operand) {
    Context *context = parser->context;
    if (operand->kind != TERM_SYMBOL || symbol_kind(context, operand->symbol) != SYMBOL_FUNCTION ||
        (symbol_arity(context, operand->symbol) == 0 && !parser->no_constants)) {
        return NO_SYMBOL;
    }
    return symbol_negate(context, operand->symbol);
}

Term build_term(Parser *parser, Term shape, const Term *arguments, uint32_t arity) {
    Symbol folded = NO_SYMBOL;
    if (shape.kind == TERM_FUNCTION) {
        if (arity > MAX_ARITY) {
            parser_fail(parser, shape.location, "this term has %lu arguments; the limit is %d",
                        (unsigned long)arity, MAX_ARITY);
        }
        folded = fold_function(parser, shape.symbol, arguments, arity);
    } else if (shape.kind == TERM_NEGATE) {
        folded = fold_negation(parser, arguments);
    }
    if (folded != NO_SYMBOL) {
        return build_symbol(folded, shape.location);
    }
    shape.arity = arity;
    shape.arguments = keep_terms(parser, arguments, arity);
    return shape;
}

Term build_negation(Parser *parser, const Term *operand) {
    if (operand->kind == TERM_SYMBOL && symbol_is_small_number(operand->symbol)) {
        return build_number(parser, -symbol_small_value(operand->symbol), operand->location);
    }
    const Term shape = {.kind = TERM_NEGATE, .location = operand->location};
    return build_term(parser, shape, operand, 1);
}

Term build_operation(Parser *parser, TermKind kind, const Term *left, const Term *right) {
    const Term operands[] = {*left, *right};
    return build_term(parser, (Term){.kind = kind, .location = left->location}, operands, 2);
}

Formula build_atom(Parser *parser, Sign sign, const Term *atom) {
    return (Formula){.kind = FORMULA_ATOM,
                     .sign = sign,
                     .location = atom->location,
                     .term = keep_terms(parser, atom, 1)};
}

Formula build_comparison(Parser *parser, const Term *left, Relation relation, const Term *right) {
    Guard *guard = ARENA_NEW(parser->context, &parser->ast->arena, Guard);
    *guard = (Guard){relation, *right};
    return (Formula){.kind = FORMULA_COMPARISON,
                     .location = left->location,
                     .term = keep_terms(parser, left, 1),
                     .guards = guard,
                     .guard_count = 1};
}

Formula build_conditional(Parser *parser, const Element *element, Location location) {
    Element *kept = ARENA_NEW(parser->context, &parser->ast->arena, Element);
    *kept = *element;
    return (Formula){
        .kind = FORMULA_CONDITIONAL, .location = location, .elements = kept, .element_count = 1};
}

Relation mirror_relation(Relation relation) {
    static const Relation mirrored[] = {
        [RELATION_EQUAL] = RELATION_EQUAL,  [RELATION_NOT_EQUAL] = RELATION_NOT_EQUAL,
        [RELATION_LESS] = RELATION_GREATER, [RELATION_LESS_EQUAL] = RELATION_GREATER_EQUAL,
        [RELATION_GREATER] = RELATION_LESS, [RELATION_GREATER_EQUAL] = RELATION_LESS_EQUAL};
    return mirrored[relation];
}

static bool is_named_function(const Context *context, const Term *term) {
    if (term->kind == TERM_SYMBOL) {
        return symbol_kind(context, term->symbol) == SYMBOL_FUNCTION &&
               symbol_name(context, term->symbol) != EMPTY_STRING;
    }
    return term->kind == TERM_FUNCTION && term->symbol != EMPTY_STRING;
}

bool term_is_atom(const Context *context, const Term *term) {
    term = term->kind == TERM_NEGATE ? term->arguments : term;
    /* A pool of argument lists carries its function's name; any other pool has none. */
    return term->kind == TERM_POOL ? term->symbol != NO_SYMBOL : is_named_function(context, term);
}

Signature signature_of_atom(const Context *context, const Term *atom) {
    const bool negated = atom->kind == TERM_NEGATE;
    while (atom->kind == TERM_NEGATE || atom->kind == TERM_POOL) {
        atom = atom->arguments;
    }
    if (atom->kind == TERM_FUNCTION) {
        return (Signature){atom->symbol, atom->arity, negated};
    }
    return (Signature){symbol_name(context, atom->symbol), symbol_arity(context, atom->symbol),
                       negated != symbol_is_negative(context, atom->symbol)};
}
