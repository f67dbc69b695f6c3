/* The pieces that both dialects spell alike: atoms, comparisons, signatures and definitions.
 * An atom and the left side of a comparison start the same, so both are first read as a term. */
#include "parse/build.h"

bool parser_accept_relation(Parser *parser, Relation *relation) {
    const TokenKind kind = parser->token.kind;
    if (kind < TOKEN_EQUAL || kind > TOKEN_GREATER_EQUAL) {
        return false;
    }
    *relation = (Relation)(kind - TOKEN_EQUAL);
    parser_advance(parser);
    return true;
}

Sign parse_sign(Parser *parser) {
    if (!parser_accept(parser, TOKEN_NOT)) {
        return SIGN_POSITIVE;
    }
    return !parser->lexer.legacy && parser_accept(parser, TOKEN_NOT) ? SIGN_NOT_NOT : SIGN_NOT;
}

static bool reads_as_atom(const Parser *parser, const Term *term) {
    return parser->lexer.text[term->location.begin] != '(' && term_is_atom(parser->context, term);
}

static void require_atom(Parser *parser, const Term *term) {
    if (reads_as_atom(parser, term)) {
        return;
    }
    if (parser->token.kind >= TOKEN_SCRIPT) { /* it cut the term short, and is the real cause */
        parser_unexpected(parser, "a comparison");
    }
    if (term->location.begin == 0 && term->kind == TERM_SYMBOL &&
        symbol_is_small_number(term->symbol) && parser_at(parser, TOKEN_NUMBER)) {
        parser->hopeless = true;
        parser_fail(parser, term->location,
                    "this looks like a ground program in the smodels format, which is not "
                    "supported; give loam the source, or aspif");
    }
    const char *cause = "";
    if (term->kind == TERM_VARIABLE) {
        cause = "; a name that starts with a capital letter is a variable";
    } else if (term->kind == TERM_POOL && parser->lexer.legacy) {
        cause = "; in gringo 3, ';' joins only terms";
    }
    parser_fail(parser, term->location,
                "syntax error: expected an atom or a comparison, but this is only a term%s", cause);
}

Term parse_atom(Parser *parser) {
    if (!parser_at(parser, TOKEN_NAME) && !parser_at(parser, TOKEN_MINUS)) {
        parser_unexpected(parser, "an atom");
    }
    const Term atom = parse_operand(parser);
    require_atom(parser, &atom);
    return atom;
}

bool parser_accept_fact(Parser *parser, uint32_t begin, const Term *first) {
    const Term *positive = first->kind == TERM_NEGATE ? first->arguments : first;
    if (!parser_at(parser, TOKEN_DOT) || positive->kind != TERM_SYMBOL ||
        !reads_as_atom(parser, first)) {
        return false;
    }
    const Symbol atom =
        positive == first ? first->symbol : symbol_negate(parser->context, positive->symbol);
    parser_advance(parser);
    VECTOR_PUSH(parser->context, &parser->ast->facts,
                (Fact){atom, parser->part, parser_since(parser, begin)});
    return true;
}

bool parser_at_signature(const Parser *parser) {
    Lexer ahead = parser->lexer;
    const Token name = parser_at(parser, TOKEN_MINUS) ? lexer_next(&ahead) : parser->token;
    if (name.kind != TOKEN_NAME || lexer_next(&ahead).kind != TOKEN_SLASH) {
        return false;
    }
    /* Only clingo 5 can show a term, such as n/2. */
    const Token arity = lexer_next(&ahead);
    return parser->lexer.legacy ||
           (arity.kind == TOKEN_NUMBER && lexer_next(&ahead).kind == TOKEN_DOT);
}

Signature parse_signature(Parser *parser) {
    Signature signature = {.negative = parser_accept(parser, TOKEN_MINUS)};
    signature.name = parser_name(parser, "a predicate, as in name/2");
    parser_expect(parser, TOKEN_SLASH, "'/' and the number of arguments");
    const Location location = parser_here(parser);
    signature.arity = (uint32_t)parser_number(parser, false);
    if (signature.arity > MAX_ARITY) {
        parser_fail(parser, location, "no predicate has more than %d arguments", MAX_ARITY);
    }
    return signature;
}

static void require_single_value(Parser *parser, const Term *term) {
    if (term->kind == TERM_VARIABLE) {
        parser_fail(parser, term->location,
                    "the value of a constant cannot hold a variable; start the name with a "
                    "lower-case letter, or put it in double quotes");
    }
    if (term->kind == TERM_POOL || term->kind == TERM_INTERVAL) {
        parser_fail(parser, term->location, "a constant has one value, so it cannot hold %s",
                    term->kind == TERM_POOL ? "a pool" : "an interval");
    }
    for (uint32_t i = 0; i < term->arity; i++) {
        require_single_value(parser, &term->arguments[i]);
    }
}

Statement parse_definition(Parser *parser) {
    const Symbol name = parser_name(parser, "the constant's name, which starts in lower case");
    parser_expect(parser, TOKEN_EQUAL, "'=' and a value");
    const Term value = parse_term(parser);
    require_single_value(parser, &value);
    return (Statement){.kind = STATEMENT_CONST,
                       .signature = {.name = name},
                       .terms = keep_terms(parser, &value, 1),
                       .term_count = 1};
}

/* In gringo 3, `=` assigns only to a variable; after anything else it brings in a weight. */
static bool accept_legacy_relation(Parser *parser, const Term *left, Relation *relation) {
    if (parser_at(parser, TOKEN_ASSIGN)) {
        parser_clue(parser, CLUE_LIKELY, parser_here(parser), "':='");
        parser_advance(parser);
        *relation = RELATION_EQUAL;
        return true;
    }
    const bool single = parser->token.end == parser->token.begin + 1;
    if (parser_at(parser, TOKEN_EQUAL) && single && left->kind != TERM_VARIABLE) {
        return false;
    }
    return parser_accept_relation(parser, relation);
}

bool parser_accept_comparison(Parser *parser, const Term *left, Relation *relation) {
    return parser->lexer.legacy ? accept_legacy_relation(parser, left, relation)
                                : parser_accept_relation(parser, relation);
}

Formula finish_comparison(Parser *parser, uint32_t begin, Sign sign, const Term *left,
                          Relation relation) {
    const uint32_t first_guard = parser->guards.size;
    do {
        const Guard guard = {relation, parse_term(parser)};
        VECTOR_PUSH(parser->context, &parser->guards, guard);
    } while (!parser->lexer.legacy && parser_accept_relation(parser, &relation));
    Formula comparison = {.kind = FORMULA_COMPARISON,
                          .sign = sign,
                          .location = parser_since(parser, begin),
                          .guard_count = parser->guards.size - first_guard,
                          .term = keep_terms(parser, left, 1)};
    comparison.guards = PARSER_COMMIT(parser, guards, first_guard);
    return comparison;
}

Formula finish_literal(Parser *parser, uint32_t begin, Sign sign, const Term *first) {
    Relation relation = RELATION_EQUAL;
    if (parser_accept_comparison(parser, first, &relation)) {
        return finish_comparison(parser, begin, sign, first, relation);
    }
    require_atom(parser, first);
    Formula atom = build_atom(parser, sign, first);
    atom.location = parser_since(parser, begin);
    return atom;
}

Formula parse_signed_literal(Parser *parser, uint32_t begin, Sign sign) {
    if (parser_at_term(parser)) {
        const Term first = parse_term(parser);
        return finish_literal(parser, begin, sign, &first);
    }
    if (parser_at(parser, TOKEN_AMPERSAND) && parser->lexer.text[parser->token.end] != '&') {
        parser_fail(parser, parser_here(parser), "theory atoms (&...) are not supported");
    }
    const bool is_false = parser_accept(parser, TOKEN_FALSE);
    if (!is_false) {
        parser_expect(parser, TOKEN_TRUE, "an atom or a comparison");
    }
    return (Formula){.kind = FORMULA_TRUE,
                     .sign = is_false == (sign == SIGN_NOT) ? SIGN_POSITIVE : SIGN_NOT,
                     .location = parser_since(parser, begin)};
}

Formula parse_literal(Parser *parser) {
    const uint32_t begin = parser->token.begin;
    const Sign sign = parse_sign(parser);
    return parse_signed_literal(parser, begin, sign);
}
