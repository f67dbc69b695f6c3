/* Terms, by Dijkstra's shunting-yard algorithm (1961). Finished operands wait on one stack, and
 * operators and open brackets on another, so no input can exhaust the call stack. */
#include "parse/build.h"
#include "parse/operator.h"

/* An operator that waits for its last operand, or a bracket that waits to be closed. */
struct OpenTerm {
    TermKind kind;
    TokenKind closer; /* TOKEN_END for an operator */
    Symbol name;
    uint32_t begin;
    uint32_t first_operand;     /* index into parser->terms */
    uint32_t first_alternative; /* the same, for the argument lists that a `;` has ended */
};

static void push_operand(Parser *parser, Term term, uint32_t depth) {
    VECTOR_PUSH(parser->context, &parser->terms, term);
    VECTOR_PUSH(parser->context, &parser->term_depths, depth);
}

static void open_term(Parser *parser, TermKind kind, TokenKind closer, Symbol name,
                      uint32_t begin) {
    const uint32_t top = parser->terms.size;
    VECTOR_PUSH(parser->context, &parser->open_terms,
                (OpenTerm){kind, closer, name, begin, top, top});
}

/* Replaces the operands from `first` up by one term that has them as arguments. */
static void combine_operands(Parser *parser, TermKind kind, Symbol name, uint32_t begin,
                             uint32_t first) {
    const uint32_t arity = parser->terms.size - first;
    const Term shape = {.kind = kind, .symbol = name, .location = parser_since(parser, begin)};
    const Term term = build_term(parser, shape, arity ? parser->terms.data + first : NULL, arity);
    uint32_t deepest = 0;
    for (uint32_t i = 0; i < arity; i++) {
        const uint32_t depth = VECTOR_POP(&parser->term_depths);
        deepest = depth > deepest ? depth : deepest;
    }
    /* Two levels are kept free for the nodes that lowering puts on top. */
    if (deepest + 2 >= MAX_TERM_DEPTH) {
        parser_fail(parser, shape.location,
                    "this term is nested too deeply: with variables or arithmetic inside, the "
                    "limit is %d levels",
                    MAX_TERM_DEPTH - 2);
    }
    parser->terms.size = first;
    push_operand(parser, term, term.kind == TERM_SYMBOL ? 1 : deepest + 1);
}

/* Applies the waiting operators that bind at least this tightly. */
static void apply_operators(Parser *parser, uint32_t precedence) {
    while (parser->open_terms.size > 0) {
        const OpenTerm open = VECTOR_LAST(&parser->open_terms);
        if (open.closer != TOKEN_END || operator_precedence(open.kind) < precedence) {
            return;
        }
        parser->open_terms.size--;
        combine_operands(parser, open.kind, NO_SYMBOL, open.begin, open.first_operand);
    }
}

/* TERM_SYMBOL if the token is no binary operator. */
static TermKind binary_operator(const Parser *parser) {
    static const uint8_t operators[TOKEN_KIND_COUNT] = {
        [TOKEN_DOTS] = TERM_INTERVAL,    [TOKEN_CARET] = TERM_XOR,
        [TOKEN_QUESTION] = TERM_OR,      [TOKEN_AMPERSAND] = TERM_AND,
        [TOKEN_PLUS] = TERM_ADD,         [TOKEN_MINUS] = TERM_SUBTRACT,
        [TOKEN_STAR] = TERM_MULTIPLY,    [TOKEN_SLASH] = TERM_DIVIDE,
        [TOKEN_BACKSLASH] = TERM_MODULO, [TOKEN_DOUBLE_STAR] = TERM_POWER,
        [TOKEN_DIV] = TERM_DIVIDE,       [TOKEN_MOD] = TERM_MODULO,
        [TOKEN_POW] = TERM_POWER};
    if (parser->lexer.legacy && parser_at(parser, TOKEN_SEMICOLON)) {
        return TERM_POOL;
    }
    return (TermKind)operators[parser->token.kind];
}

static void note_operator_keyword(Parser *parser) {
    const TokenKind kind = parser->token.kind;
    const char *construct = kind == TOKEN_MOD   ? "#mod"
                            : kind == TOKEN_DIV ? "#div"
                            : kind == TOKEN_POW ? "#pow"
                                                : "#abs";
    if (kind >= TOKEN_ABS) {
        parser_clue(parser, CLUE_CERTAIN, parser_here(parser), construct);
    }
}

static void read_binary_operator(Parser *parser, TermKind kind) {
    const bool waits_for_equals = kind == TERM_POWER || kind == TERM_POOL;
    apply_operators(parser, operator_precedence(kind) + waits_for_equals);
    /* a;b;c is one pool of three, however long it gets. */
    if (kind != TERM_POOL || parser->open_terms.size == 0 ||
        VECTOR_LAST(&parser->open_terms).kind != TERM_POOL) {
        open_term(parser, kind, TOKEN_END, NO_SYMBOL, VECTOR_LAST(&parser->terms).location.begin);
        VECTOR_LAST(&parser->open_terms).first_operand--;
    }
    note_operator_keyword(parser);
    parser_advance(parser);
}

static bool is_tuple_bracket(const OpenTerm *bracket) {
    return bracket->kind == TERM_FUNCTION && bracket->name == EMPTY_STRING;
}

/* Turns the arguments since the bracket, or since its last `;`, into a term. */
static void end_argument_list(Parser *parser, OpenTerm *bracket, bool trailing_comma) {
    const uint32_t count = parser->terms.size - bracket->first_operand;
    const uint32_t needed = bracket->kind == TERM_ABSOLUTE ? 1 : 2;
    if (bracket->kind != TERM_FUNCTION && bracket->kind != TERM_CALL && count != needed) {
        parser_fail(parser, parser_since(parser, bracket->begin), "this operation takes %s",
                    needed == 1 ? "one argument" : "two arguments");
    }
    if (is_tuple_bracket(bracket) && count == 1 && !trailing_comma) {
        VECTOR_LAST(&parser->terms).location = parser_since(parser, bracket->begin);
    } else {
        combine_operands(parser, bracket->kind, bracket->name, bracket->begin,
                         bracket->first_operand);
    }
    bracket->first_operand = parser->terms.size;
}

static void pool_argument_lists(Parser *parser, const OpenTerm *bracket) {
    if (parser->terms.size - bracket->first_alternative == 1) {
        return;
    }
    /* Such a pool can be unsafe in clingo 5, and safe as the conjunction of gringo 3. */
    for (uint32_t i = bracket->first_alternative; i < parser->terms.size; i++) {
        if (parser->terms.data[i].kind != TERM_SYMBOL && !parser->lexer.legacy) {
            parser_clue(parser, CLUE_AMBIGUOUS, parser->terms.data[i].location, "a pool");
        }
    }
    const bool named = bracket->kind == TERM_FUNCTION && !is_tuple_bracket(bracket);
    combine_operands(parser, TERM_POOL, named ? bracket->name : NO_SYMBOL, bracket->begin,
                     bracket->first_alternative);
}

static TokenKind list_separator(const Parser *parser) {
    return parser->lexer.legacy ? TOKEN_DOUBLE_SEMICOLON : TOKEN_SEMICOLON;
}

static void note_double_semicolon(Parser *parser) {
    const Location here = parser_here(parser);
    if (parser->lexer.text[here.end] == ';' && !parser->quiet) {
        report_warning(parser->context, WARNING_DIALECT, here,
                       "in clingo 5, ';;' has an empty list of arguments between its halves; if "
                       "this is a gringo 3 program, say --dialect=gringo3");
    }
}

/* At a `;` or the closing bracket. Returns whether the bracket was closed. */
static bool read_list_end(Parser *parser, bool trailing_comma) {
    OpenTerm *bracket = &VECTOR_LAST(&parser->open_terms);
    const bool closes = parser_at(parser, bracket->closer);
    if (!closes && !parser_at(parser, list_separator(parser))) {
        parser_unexpected(parser, bracket->closer == TOKEN_BAR ? "a closing '|'" : "',' or ')'");
    }
    if (!closes && !parser->lexer.legacy) {
        note_double_semicolon(parser);
    }
    parser_advance(parser);
    end_argument_list(parser, bracket, trailing_comma);
    if (closes) {
        parser->open_terms.size--;
        pool_argument_lists(parser, bracket);
    }
    return closes;
}

/* Where an operand could stand, a list may end instead: f(), (a,), (,) and f(;a).
 * Returns whether that closed the bracket. */
static bool read_missing_operand(Parser *parser) {
    const OpenTerm *bracket = parser->open_terms.size ? &VECTOR_LAST(&parser->open_terms) : NULL;
    if (!bracket || bracket->closer != TOKEN_CLOSE_PAREN) {
        parser_unexpected(parser, "a term");
    }
    const bool empty = parser->terms.size == bracket->first_operand;
    if (empty && is_tuple_bracket(bracket)) {
        parser_accept(parser, TOKEN_COMMA);
    }
    if ((!empty && !is_tuple_bracket(bracket)) ||
        (!parser_at(parser, TOKEN_CLOSE_PAREN) && !parser_at(parser, list_separator(parser)))) {
        parser_unexpected(parser, "a term");
    }
    return read_list_end(parser, true);
}

/* The functions from here on return whether an operand is now complete. */

static bool read_function(Parser *parser, TermKind kind, uint32_t begin) {
    const Symbol name = parser_name(parser, "the name of a function");
    if (parser_accept(parser, TOKEN_OPEN_PAREN)) {
        open_term(parser, kind, TOKEN_CLOSE_PAREN, name, begin);
        return false;
    }
    combine_operands(parser, kind, name, begin, parser->terms.size);
    return true;
}

static bool read_variable(Parser *parser) {
    const Location location = parser_here(parser);
    const Symbol name = symbol_string(parser->context, parser->lexer.text + location.begin,
                                      location.end - location.begin);
    parser_advance(parser);
    if (parser_at(parser, TOKEN_OPEN_PAREN)) {
        parser_fail(parser, location,
                    "syntax error: a variable cannot have arguments; the name of a predicate or "
                    "function starts with a lower-case letter");
    }
    push_operand(parser, (Term){.kind = TERM_VARIABLE, .symbol = name, .location = location}, 1);
    return true;
}

static bool push_value(Parser *parser, Symbol value, uint32_t begin) {
    push_operand(parser, build_symbol(value, parser_since(parser, begin)), 1);
    return true;
}

static bool read_opening(Parser *parser, TermKind kind, TokenKind closer, Symbol name) {
    open_term(parser, kind, closer, name, parser->token.begin);
    parser_advance(parser);
    return false;
}

/* #abs(X), #mod(X,Y) and the like. */
static bool read_keyword_call(Parser *parser) {
    const TermKind kind = parser_at(parser, TOKEN_ABS) ? TERM_ABSOLUTE : binary_operator(parser);
    note_operator_keyword(parser);
    read_opening(parser, kind, TOKEN_CLOSE_PAREN, NO_SYMBOL);
    parser_expect(parser, TOKEN_OPEN_PAREN, "'('");
    return false;
}

static bool read_operand(Parser *parser) {
    Context *context = parser->context;
    const Token token = parser->token;
    switch (token.kind) {
    case TOKEN_NAME:
        return read_function(parser, TERM_FUNCTION, token.begin);
    case TOKEN_AT:
        parser_advance(parser);
        return read_function(parser, TERM_CALL, token.begin);
    case TOKEN_VARIABLE:
        return read_variable(parser);
    case TOKEN_NUMBER:
        return push_value(parser, symbol_number(context, parser_number(parser, false)),
                          token.begin);
    case TOKEN_STRING:
        return push_value(parser, parser_string(parser), token.begin);
    case TOKEN_INFIMUM:
    case TOKEN_SUPREMUM:
        parser_advance(parser);
        return push_value(parser, token.kind == TOKEN_INFIMUM ? INFIMUM : SUPREMUM, token.begin);
    case TOKEN_MINUS:
        parser_advance(parser);
        if (parser_at(parser, TOKEN_NUMBER)) {
            return push_value(parser, symbol_number(context, parser_number(parser, true)),
                              token.begin);
        }
        open_term(parser, TERM_NEGATE, TOKEN_END, NO_SYMBOL, token.begin);
        return false;
    case TOKEN_TILDE:
        return read_opening(parser, TERM_COMPLEMENT, TOKEN_END, NO_SYMBOL);
    case TOKEN_OPEN_PAREN:
        return read_opening(parser, TERM_FUNCTION, TOKEN_CLOSE_PAREN, EMPTY_STRING);
    case TOKEN_BAR:
        return read_opening(parser, TERM_ABSOLUTE, TOKEN_BAR, NO_SYMBOL);
    case TOKEN_ABS:
    case TOKEN_MOD:
    case TOKEN_DIV:
    case TOKEN_POW:
        return read_keyword_call(parser);
    default:
        return read_missing_operand(parser);
    }
}

bool parser_at_term(const Parser *parser) {
    static const bool starts_term[TOKEN_KIND_COUNT] = {
        [TOKEN_NAME] = true,     [TOKEN_AT] = true,     [TOKEN_VARIABLE] = true,
        [TOKEN_NUMBER] = true,   [TOKEN_STRING] = true, [TOKEN_INFIMUM] = true,
        [TOKEN_SUPREMUM] = true, [TOKEN_MINUS] = true,  [TOKEN_TILDE] = true,
        [TOKEN_BAR] = true,      [TOKEN_ABS] = true,    [TOKEN_OPEN_PAREN] = true,
        [TOKEN_MOD] = true,      [TOKEN_DIV] = true,    [TOKEN_POW] = true};
    return starts_term[parser->token.kind];
}

static bool outside_brackets(const Parser *parser) {
    return parser->open_terms.size == 0 ||
           (parser->open_terms.size == 1 && parser->open_terms.data[0].closer == TOKEN_END);
}

static Term run_shunting_yard(Parser *parser, bool one_operand) {
    bool after_operand = false;
    for (;;) {
        if (!after_operand) {
            after_operand = read_operand(parser);
            continue;
        }
        const TermKind operation = binary_operator(parser);
        if (operation != TERM_SYMBOL && !(one_operand && outside_brackets(parser))) {
            read_binary_operator(parser, operation);
            after_operand = false;
            continue;
        }
        apply_operators(parser, 0);
        if (parser->open_terms.size == 0) {
            parser->term_depths.size--;
            return VECTOR_POP(&parser->terms);
        }
        const bool takes_commas = VECTOR_LAST(&parser->open_terms).closer != TOKEN_BAR;
        after_operand =
            !(takes_commas && parser_accept(parser, TOKEN_COMMA)) && read_list_end(parser, false);
    }
}

Term parse_term(Parser *parser) {
    return run_shunting_yard(parser, false);
}

Term parse_operand(Parser *parser) {
    return run_shunting_yard(parser, true);
}

void parse_term_list(Parser *parser) {
    do {
        const Term term = parse_term(parser);
        VECTOR_PUSH(parser->context, &parser->terms, term);
    } while (parser_accept(parser, TOKEN_COMMA));
}
