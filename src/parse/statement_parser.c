/* The statements of clingo 5: rules, weak constraints and directives. Each function starts
 * after the statement's keyword and leaves the statement's terms on parser->terms. */
#include "parse/build.h"

#include <string.h>

static void push_term(Parser *parser, Term term) {
    VECTOR_PUSH(parser->context, &parser->terms, term);
}

static void add_with_terms(Parser *parser, Statement statement, uint32_t begin) {
    statement.location = parser_since(parser, begin);
    statement.term_count = parser->terms.size;
    statement.terms = PARSER_COMMIT(parser, terms, 0);
    parser_add(parser, statement);
}

static void parse_rule(Parser *parser, uint32_t begin) {
    Statement rule = {.kind = STATEMENT_RULE};
    if (parser_at_term(parser)) {
        const Term first = parse_term(parser);
        if (parser_accept_fact(parser, begin, &first)) {
            return;
        }
        rule.head = parse_head(parser, begin, &first);
    } else if (!parser_at(parser, TOKEN_IF)) {
        rule.head = parse_head(parser, begin, NULL);
    }
    if (parser_accept(parser, TOKEN_IF)) {
        parse_body(parser, &rule);
    } else {
        parser_expect(parser, TOKEN_DOT, "':-' or '.'");
    }
    add_with_terms(parser, rule, begin);
}

/* `: body.` or just the full stop. */
static void parse_optional_body(Parser *parser, Statement *statement) {
    if (parser_accept(parser, TOKEN_COLON)) {
        parse_body(parser, statement);
    } else {
        parser_expect(parser, TOKEN_DOT, "':' or '.'");
    }
}

/* `weight@priority` */
static void parse_weight(Parser *parser, bool negated) {
    const Term weight = parse_term(parser);
    push_term(parser, negated ? build_negation(parser, &weight) : weight);
    push_term(parser, parser_accept(parser, TOKEN_AT) ? parse_term(parser)
                                                      : build_number(parser, 0, weight.location));
}

static void parse_cost_tuple(Parser *parser, bool negated) {
    parse_weight(parser, negated);
    if (parser_accept(parser, TOKEN_COMMA)) {
        parse_term_list(parser);
    }
}

static void parse_weak_constraint(Parser *parser, uint32_t begin) {
    Statement cost = {.kind = STATEMENT_COST};
    parse_body(parser, &cost);
    parser_expect(parser, TOKEN_OPEN_BRACKET, "the weak constraint's [weight]");
    parse_cost_tuple(parser, false);
    parser_expect(parser, TOKEN_CLOSE_BRACKET, "',' or ']'");
    add_with_terms(parser, cost, begin);
}

static void parse_optimization(Parser *parser, bool maximize) {
    parser_expect(parser, TOKEN_OPEN_BRACE, "'{'");
    if (!parser_at(parser, TOKEN_CLOSE_BRACE)) {
        do {
            const uint32_t begin = parser->token.begin;
            Element element = {0};
            parse_cost_tuple(parser, maximize);
            parse_condition(parser, &element);
            if (element.condition_size == 0) {
                parser_clue(parser, CLUE_AMBIGUOUS, parser_here(parser),
                            "a cost with no condition");
            }
            const Statement cost = {.kind = STATEMENT_COST,
                                    .body = element.condition,
                                    .body_size = element.condition_size};
            add_with_terms(parser, cost, begin);
        } while (parser_accept(parser, TOKEN_SEMICOLON));
    }
    parser_expect(parser, TOKEN_CLOSE_BRACE, "';' or '}'");
    parser_expect(parser, TOKEN_DOT, "'.'");
}

static void parse_signature_directive(Parser *parser, StatementKind kind, uint32_t begin) {
    const Statement statement = {.kind = kind, .signature = parse_signature(parser)};
    parser_expect(parser, TOKEN_DOT, "'.'");
    add_with_terms(parser, statement, begin);
}

static void parse_defined(Parser *parser, uint32_t begin) {
    parse_signature_directive(parser, STATEMENT_DEFINED, begin);
}

static void parse_show(Parser *parser, uint32_t begin) {
    if (parser_accept(parser, TOKEN_DOT)) {
        add_with_terms(parser, (Statement){.kind = STATEMENT_SHOW_SIGNATURE}, begin);
    } else if (parser_at_signature(parser)) {
        parse_signature_directive(parser, STATEMENT_SHOW_SIGNATURE, begin);
    } else {
        Statement show = {.kind = STATEMENT_SHOW_TERM};
        push_term(parser, parse_term(parser));
        parse_optional_body(parser, &show);
        add_with_terms(parser, show, begin);
    }
}

static void parse_project(Parser *parser, uint32_t begin) {
    if (parser_at_signature(parser)) {
        parse_signature_directive(parser, STATEMENT_PROJECT_SIGNATURE, begin);
        return;
    }
    Statement project = {.kind = STATEMENT_PROJECT_ATOM};
    push_term(parser, parse_atom(parser));
    parse_optional_body(parser, &project);
    add_with_terms(parser, project, begin);
}

static void parse_external(Parser *parser, uint32_t begin) {
    Statement external = {.kind = STATEMENT_EXTERNAL};
    push_term(parser, parse_atom(parser));
    parse_optional_body(parser, &external);
    if (parser_accept(parser, TOKEN_OPEN_BRACKET)) {
        push_term(parser, parse_term(parser));
        parser_expect(parser, TOKEN_CLOSE_BRACKET, "']'");
    } else {
        push_term(parser, build_constant(parser, "false", parser_since(parser, begin)));
    }
    add_with_terms(parser, external, begin);
}

static void parse_heuristic(Parser *parser, uint32_t begin) {
    Statement heuristic = {.kind = STATEMENT_HEURISTIC};
    push_term(parser, parse_atom(parser));
    parse_optional_body(parser, &heuristic);
    parser_expect(parser, TOKEN_OPEN_BRACKET, "the heuristic's [bias, modifier]");
    parse_weight(parser, false);
    parser_expect(parser, TOKEN_COMMA, "',' and a modifier, such as level or sign");
    push_term(parser, parse_term(parser));
    parser_expect(parser, TOKEN_CLOSE_BRACKET, "']'");
    add_with_terms(parser, heuristic, begin);
}

static void parse_edge(Parser *parser, uint32_t begin) {
    parser_expect(parser, TOKEN_OPEN_PAREN, "'(' and two nodes");
    do {
        push_term(parser, parse_term(parser));
        parser_expect(parser, TOKEN_COMMA, "',' and the node that the edge leads to");
        push_term(parser, parse_term(parser));
    } while (parser_accept(parser, TOKEN_SEMICOLON));
    parser_expect(parser, TOKEN_CLOSE_PAREN, "';' or ')'");
    Statement edge = {.kind = STATEMENT_EDGE, .term_count = 2};
    parse_optional_body(parser, &edge);
    edge.location = parser_since(parser, begin);
    const uint32_t count = parser->terms.size;
    const Term *nodes = PARSER_COMMIT(parser, terms, 0);
    for (uint32_t i = 0; i < count; i += 2) {
        edge.terms = nodes + i;
        parser_add(parser, edge);
    }
}

static void parse_const(Parser *parser, uint32_t begin) {
    Statement definition = parse_definition(parser);
    parser_expect(parser, TOKEN_DOT, "'.'");
    if (parser_accept(parser, TOKEN_OPEN_BRACKET)) {
        const Location location = parser_here(parser);
        const char *rank = symbol_text(parser->context, parser_name(parser, "default or override"));
        if (strcmp(rank, "override") == 0) {
            definition.rank = CONST_OVERRIDE;
        } else if (strcmp(rank, "default") != 0) {
            parser_fail(parser, location, "a constant is marked either [default] or [override]");
        }
        parser_expect(parser, TOKEN_CLOSE_BRACKET, "']'");
    }
    definition.location = parser_since(parser, begin);
    parser_add(parser, definition);
}

static void parse_part(Parser *parser) {
    Part part = {.name = parser_name(parser, "the name of the program part")};
    parser->symbols.size = 0;
    if (parser_accept(parser, TOKEN_OPEN_PAREN) && !parser_accept(parser, TOKEN_CLOSE_PAREN)) {
        do {
            const Symbol name = parser_name(parser, "a parameter, which starts in lower case");
            VECTOR_PUSH(parser->context, &parser->symbols, name);
        } while (parser_accept(parser, TOKEN_COMMA));
        parser_expect(parser, TOKEN_CLOSE_PAREN, "',' or ')'");
    }
    parser_expect(parser, TOKEN_DOT, "'.'");
    part.parameter_count = parser->symbols.size;
    part.parameters = PARSER_COMMIT(parser, symbols, 0);
    if (part.name == parser->ast->parts.data[0].name && part.parameter_count == 0) {
        parser->part = 0;
        return;
    }
    parser->part = parser->ast->parts.size;
    VECTOR_PUSH(parser->context, &parser->ast->parts, part);
}

void parse_statement(Parser *parser) {
    static void (*const directives[TOKEN_KIND_COUNT])(Parser *, uint32_t) = {
        [TOKEN_WEAK_IF] = parse_weak_constraint,
        [TOKEN_SHOW] = parse_show,
        [TOKEN_DEFINED] = parse_defined,
        [TOKEN_PROJECT] = parse_project,
        [TOKEN_EXTERNAL] = parse_external,
        [TOKEN_HEURISTIC] = parse_heuristic,
        [TOKEN_EDGE] = parse_edge,
        [TOKEN_CONST] = parse_const};
    const Token first = parser->token;
    if (directives[first.kind]) {
        parser_advance(parser);
        directives[first.kind](parser, first.begin);
    } else if (parser_accept(parser, TOKEN_MINIMIZE) || parser_accept(parser, TOKEN_MAXIMIZE)) {
        parse_optimization(parser, first.kind == TOKEN_MAXIMIZE);
    } else if (parser_accept(parser, TOKEN_PROGRAM)) {
        parse_part(parser);
    } else {
        parse_rule(parser, first.begin);
    }
}
