/* Heads and bodies in clingo 5 (Gebser, Harrison, Kaminski, Lifschitz and Schaub, "Abstract
 * Gringo", 2015):
 *
 *     head       literal | conditional { (";" | "|" | ",") conditional } | aggregate
 *     body       [ member { ("," | ";") member } ] "."
 *     member     conditional | { "not" } aggregate
 *     aggregate  [ term [ relation ] ] [ function ] "{" elements "}" [ [ relation ] term ]
 */
#include "parse/build.h"

/* FORMULA_TRUE if no aggregate starts here. */
static FormulaKind aggregate_ahead(const Parser *parser) {
    static const uint8_t kinds[TOKEN_KIND_COUNT] = {
        [TOKEN_OPEN_BRACE] = FORMULA_SET,    [TOKEN_COUNT] = FORMULA_COUNT,
        [TOKEN_SUM] = FORMULA_SUM,           [TOKEN_MIN] = FORMULA_MIN,
        [TOKEN_SUM_PLUS] = FORMULA_SUM_PLUS, [TOKEN_MAX] = FORMULA_MAX};
    return (FormulaKind)kinds[parser->token.kind];
}

static bool at_condition_end(const Parser *parser) {
    return parser_at(parser, TOKEN_SEMICOLON) || parser_at(parser, TOKEN_CLOSE_BRACE) ||
           parser_at(parser, TOKEN_DOT) || parser_at(parser, TOKEN_IF);
}

void parse_condition(Parser *parser, Element *element) {
    if (!parser_accept(parser, TOKEN_COLON) || at_condition_end(parser)) {
        return;
    }
    const uint32_t first = parser->formulas.size;
    do {
        const Formula literal = parse_literal(parser);
        VECTOR_PUSH(parser->context, &parser->formulas, literal);
    } while (parser_accept(parser, TOKEN_COMMA));
    element->condition_size = parser->formulas.size - first;
    element->condition = PARSER_COMMIT(parser, formulas, first);
}

static Element parse_aggregate_element(Parser *parser, FormulaKind kind, bool in_head) {
    Element element = {0};
    if (kind != FORMULA_SET && !parser_at(parser, TOKEN_COLON)) {
        const uint32_t first = parser->terms.size;
        parse_term_list(parser);
        element.tuple_size = parser->terms.size - first;
        element.tuple = PARSER_COMMIT(parser, terms, first);
    }
    if (kind == FORMULA_COUNT && !parser_at(parser, TOKEN_COLON)) {
        parser_clue(parser, CLUE_AMBIGUOUS, parser_here(parser), "#count with no condition");
    }
    if (kind != FORMULA_SET && in_head) {
        parser_expect(parser, TOKEN_COLON, "':' and the atom to choose");
    }
    if (kind == FORMULA_SET || in_head) {
        const Formula literal = parse_literal(parser);
        element.literal = keep_formula(parser, &literal);
    }
    parse_condition(parser, &element);
    return element;
}

/* `left` is the guard that has been read, or null. */
static Formula parse_aggregate(Parser *parser, uint32_t begin, Sign sign, const Guard *left,
                               bool in_head) {
    Formula aggregate = {.kind = aggregate_ahead(parser), .sign = sign};
    if (aggregate.kind != FORMULA_SET) {
        parser_advance(parser);
    }
    parser_expect(parser, TOKEN_OPEN_BRACE, "'{'");
    const uint32_t first_element = parser->elements.size;
    if (!parser_at(parser, TOKEN_CLOSE_BRACE)) {
        do {
            const Element element = parse_aggregate_element(parser, aggregate.kind, in_head);
            VECTOR_PUSH(parser->context, &parser->elements, element);
        } while (parser_accept(parser, TOKEN_SEMICOLON));
    }
    parser_expect(parser, TOKEN_CLOSE_BRACE, "';' or '}'");
    aggregate.element_count = parser->elements.size - first_element;
    aggregate.elements = PARSER_COMMIT(parser, elements, first_element);

    const uint32_t first_guard = parser->guards.size;
    if (left) {
        VECTOR_PUSH(parser->context, &parser->guards, *left);
    }
    Guard right = {.relation = RELATION_LESS_EQUAL};
    if (parser_accept_relation(parser, &right.relation) || parser_at_term(parser)) {
        right.term = parse_term(parser);
        VECTOR_PUSH(parser->context, &parser->guards, right);
    }
    aggregate.guard_count = parser->guards.size - first_guard;
    aggregate.guards = PARSER_COMMIT(parser, guards, first_guard);
    aggregate.location = parser_since(parser, begin);
    return aggregate;
}

/* Which of the two it is shows only after the first term and relation. */
static Formula parse_literal_or_aggregate(Parser *parser, uint32_t begin, Sign sign,
                                          const Term *first, bool in_head) {
    if (!first) {
        return aggregate_ahead(parser) != FORMULA_TRUE
                   ? parse_aggregate(parser, begin, sign, NULL, in_head)
                   : parse_signed_literal(parser, begin, sign);
    }
    Relation relation = RELATION_LESS_EQUAL;
    const bool related = parser_accept_relation(parser, &relation);
    if (aggregate_ahead(parser) != FORMULA_TRUE) {
        const Guard left = {mirror_relation(relation), *first};
        return parse_aggregate(parser, begin, sign, &left, in_head);
    }
    return related ? finish_comparison(parser, begin, sign, first, relation)
                   : finish_literal(parser, begin, sign, first);
}

static Formula parse_member(Parser *parser, bool in_head) {
    const uint32_t begin = parser->token.begin;
    const Sign sign = parse_sign(parser);
    if (!parser_at_term(parser)) {
        return parse_literal_or_aggregate(parser, begin, sign, NULL, in_head);
    }
    const Term first = parse_term(parser);
    return parse_literal_or_aggregate(parser, begin, sign, &first, in_head);
}

static bool accept_disjunction_sign(Parser *parser) {
    return parser_accept(parser, TOKEN_SEMICOLON) || parser_accept(parser, TOKEN_BAR) ||
           parser_accept(parser, TOKEN_COMMA);
}

static Formula finish_disjunction(Parser *parser, Formula literal) {
    const uint32_t begin = literal.location.begin;
    const uint32_t first = parser->elements.size;
    for (;;) {
        Element element = {.literal = keep_formula(parser, &literal)};
        parse_condition(parser, &element);
        VECTOR_PUSH(parser->context, &parser->elements, element);
        if (!accept_disjunction_sign(parser)) {
            break;
        }
        literal = parse_literal(parser);
    }
    Formula disjunction = {.kind = FORMULA_DISJUNCTION,
                           .location = parser_since(parser, begin),
                           .element_count = parser->elements.size - first};
    disjunction.elements = PARSER_COMMIT(parser, elements, first);
    return disjunction;
}

const Formula *parse_head(Parser *parser, uint32_t begin, const Term *first) {
    Formula head = first ? parse_literal_or_aggregate(parser, begin, SIGN_POSITIVE, first, true)
                         : parse_member(parser, true);
    if (head.kind >= FORMULA_SET && head.sign != SIGN_POSITIVE) {
        parser_fail(parser, head.location, "'not' cannot stand before an aggregate in a head");
    }
    if (head.kind < FORMULA_SET && !parser_at(parser, TOKEN_IF) && !parser_at(parser, TOKEN_DOT)) {
        head = finish_disjunction(parser, head);
    }
    return keep_formula(parser, &head);
}

static Formula parse_body_member(Parser *parser) {
    const Formula member = parse_member(parser, false);
    if (member.kind >= FORMULA_SET || !parser_at(parser, TOKEN_COLON)) {
        return member;
    }
    Element element = {.literal = keep_formula(parser, &member)};
    parse_condition(parser, &element);
    if (element.condition_size > 1) {
        parser_clue(parser, CLUE_AMBIGUOUS, member.location, "a comma after a condition");
    }
    return build_conditional(parser, &element, parser_since(parser, member.location.begin));
}

void parse_body(Parser *parser, Statement *statement) {
    const uint32_t first = parser->formulas.size;
    if (!parser_at(parser, TOKEN_DOT)) {
        do {
            const Formula member = parse_body_member(parser);
            VECTOR_PUSH(parser->context, &parser->formulas, member);
        } while (parser_accept(parser, TOKEN_COMMA) || parser_accept(parser, TOKEN_SEMICOLON));
    }
    parser_expect(parser, TOKEN_DOT, "',' or '.'");
    statement->body_size = parser->formulas.size - first;
    statement->body = PARSER_COMMIT(parser, formulas, first);
}
