/* Heads and bodies in gringo 3 (Gebser, Kaminski, Kaufmann, Ostrowski, Schaub and Thiele, "A
 * user's guide to gringo, clasp, clingo, and iclingo", 2010):
 *
 *     head       atom condition { "|" atom condition } | aggregate
 *     member     literal condition | [ "not" ] aggregate | variable "=" aggregate
 *     condition  { ":" literal }
 *     aggregate  [ term ] [ function ] ( "{" elements "}" | "[" elements "]" ) [ term ]
 *
 * It takes nothing that only clingo 5 allows, so that a modern program is not mistaken for old. */
#include "parse/build.h"
#include "parse/legacy.h"

static Formula legacy_parse_literal(Parser *parser) {
    const Formula literal = parse_literal(parser);
    if (literal.kind == FORMULA_COMPARISON && literal.sign != SIGN_POSITIVE) {
        parser_fail(parser, literal.location, "gringo 3 has no 'not' before a comparison");
    }
    return literal;
}

void legacy_parse_condition(Parser *parser, Element *element) {
    const uint32_t first = parser->formulas.size;
    while (parser_at(parser, TOKEN_COLON)) {
        if (parser->formulas.size > first) {
            parser_clue(parser, CLUE_CERTAIN, parser_here(parser), "conditions chained with ':'");
        }
        parser_advance(parser);
        const Formula literal = legacy_parse_literal(parser);
        VECTOR_PUSH(parser->context, &parser->formulas, literal);
    }
    element->condition_size = parser->formulas.size - first;
    element->condition = PARSER_COMMIT(parser, formulas, first);
}

/* Reads `= weight @ priority`, as far as it is allowed and there. */
static bool accept_weight(Parser *parser, bool weighted, bool prioritised, Term *tuple) {
    const uint32_t begin = parser->token.begin;
    if (weighted && parser_accept(parser, TOKEN_EQUAL)) {
        tuple[0] = parse_term(parser);
    }
    if (prioritised && parser_accept(parser, TOKEN_AT)) {
        tuple[1] = parse_term(parser);
    }
    return parser->token.begin != begin;
}

/* The weight can stand before the condition or after it. */
static Element parse_weighted_literal(Parser *parser, bool weighted, const Term *priority) {
    const Formula literal = legacy_parse_literal(parser);
    Element element = {.literal = keep_formula(parser, &literal)};
    Term tuple[2] = {build_number(parser, 1, literal.location)};
    if (priority) {
        tuple[1] = *priority;
    }
    const bool weight_first = accept_weight(parser, weighted, priority != NULL, tuple);
    legacy_parse_condition(parser, &element);
    if (!weight_first) {
        accept_weight(parser, weighted, priority != NULL, tuple);
    }
    element.tuple_size = priority ? 2 : weighted;
    element.tuple = keep_terms(parser, tuple, element.tuple_size);
    return element;
}

Formula legacy_parse_elements(Parser *parser, const Term *priority) {
    const Location opening = parser_here(parser);
    const bool weighted = parser_accept(parser, TOKEN_OPEN_BRACKET);
    if (weighted) {
        parser_clue(parser, CLUE_CERTAIN, opening, "a list of weights in square brackets");
    } else {
        parser_expect(parser, TOKEN_OPEN_BRACE, "'{' or '['");
    }
    const TokenKind closer = weighted ? TOKEN_CLOSE_BRACKET : TOKEN_CLOSE_BRACE;
    const uint32_t first = parser->elements.size;
    while (!parser_accept(parser, closer)) {
        if (parser->elements.size > first) {
            const Location comma = parser_here(parser);
            parser_expect(parser, TOKEN_COMMA, weighted ? "',' or ']'" : "',' or '}'");
            parser_clue(parser, CLUE_LIKELY, comma, "a comma between elements");
        }
        const Element element = parse_weighted_literal(parser, weighted, priority);
        VECTOR_PUSH(parser->context, &parser->elements, element);
    }
    Formula list = {.kind = weighted ? FORMULA_SUM : FORMULA_SET,
                    .element_count = parser->elements.size - first};
    list.elements = PARSER_COMMIT(parser, elements, first);
    return list;
}

static bool is_aggregate_function(TokenKind kind) {
    return kind == TOKEN_COUNT || kind == TOKEN_SUM || kind == TOKEN_MIN || kind == TOKEN_MAX ||
           kind == TOKEN_AVG || kind == TOKEN_EVEN || kind == TOKEN_ODD;
}

static bool at_legacy_aggregate(const Parser *parser) {
    return parser_at(parser, TOKEN_OPEN_BRACE) || parser_at(parser, TOKEN_OPEN_BRACKET) ||
           is_aggregate_function(parser->token.kind);
}

/* Reads the function's keyword, if there is one, and checks that the right bracket follows. */
static TokenKind parse_aggregate_function(Parser *parser) {
    const TokenKind function = parser->token.kind;
    const Location location = parser_here(parser);
    if (!is_aggregate_function(function)) {
        return function;
    }
    parser_advance(parser);
    if (function == TOKEN_EVEN || function == TOKEN_ODD) {
        parser_clue(parser, CLUE_CERTAIN, location, function == TOKEN_EVEN ? "#even" : "#odd");
    } else if (function == TOKEN_COUNT) {
        parser_clue(parser, CLUE_AMBIGUOUS, location, "a #count of literals, with no tuple");
        if (!parser_at(parser, TOKEN_OPEN_BRACE)) {
            parser_unexpected(parser, "'{'");
        }
    } else if (!parser_at(parser, TOKEN_OPEN_BRACKET)) {
        parser_unexpected(parser, "'['");
    }
    return function;
}

static LegacyFormula parse_legacy_aggregate(Parser *parser, uint32_t begin, const Guard *left) {
    LegacyFormula aggregate = {.function = parse_aggregate_function(parser)};
    Formula *formula = &aggregate.formula;
    *formula = legacy_parse_elements(parser, NULL);
    if (aggregate.function == TOKEN_MIN || aggregate.function == TOKEN_MAX) {
        formula->kind = aggregate.function == TOKEN_MIN ? FORMULA_MIN : FORMULA_MAX;
    }
    const bool assigns = left && left->relation == RELATION_EQUAL;
    if (left) {
        VECTOR_PUSH(parser->context, &parser->guards, *left);
    }
    if (!assigns && parser_at_term(parser)) {
        const Guard right = {RELATION_LESS_EQUAL, parse_term(parser)};
        VECTOR_PUSH(parser->context, &parser->guards, right);
    }
    formula->guard_count = parser->guards.size;
    formula->guards = PARSER_COMMIT(parser, guards, 0);
    formula->location = parser_since(parser, begin);
    if ((aggregate.function == TOKEN_EVEN || aggregate.function == TOKEN_ODD) &&
        formula->guard_count > 0) {
        parser_fail(parser, formula->location, "#even and #odd have no bounds and no value");
    }
    if (aggregate.function == TOKEN_AVG && assigns) {
        parser_fail(parser, formula->location, "#avg can have bounds, but cannot be assigned");
    }
    return aggregate;
}

static Formula parse_legacy_disjunction(Parser *parser, Formula literal) {
    const uint32_t begin = literal.location.begin;
    for (;;) {
        if (literal.kind != FORMULA_ATOM) {
            parser_fail(parser, literal.location, "in gringo 3, a head is made of atoms");
        }
        Element element = {.literal = keep_formula(parser, &literal)};
        legacy_parse_condition(parser, &element);
        VECTOR_PUSH(parser->context, &parser->elements, element);
        if (!parser_accept(parser, TOKEN_BAR)) {
            break;
        }
        const Term atom = parse_atom(parser);
        literal = build_atom(parser, SIGN_POSITIVE, &atom);
    }
    Formula disjunction = {.kind = FORMULA_DISJUNCTION,
                           .location = parser_since(parser, begin),
                           .element_count = parser->elements.size};
    disjunction.elements = PARSER_COMMIT(parser, elements, 0);
    const bool plain = disjunction.element_count == 1 && disjunction.elements->condition_size == 0;
    return plain ? literal : disjunction;
}

LegacyFormula legacy_parse_head(Parser *parser, uint32_t begin, const Term *first) {
    if (at_legacy_aggregate(parser)) {
        return first
                   ? parse_legacy_aggregate(parser, begin, &(Guard){RELATION_GREATER_EQUAL, *first})
                   : parse_legacy_aggregate(parser, begin, NULL);
    }
    if (!first) {
        parser_unexpected(parser, "a rule or a directive");
    }
    const Formula literal = finish_literal(parser, begin, SIGN_POSITIVE, first);
    return (LegacyFormula){.formula = parse_legacy_disjunction(parser, literal)};
}

static LegacyFormula parse_member_after_term(Parser *parser, uint32_t begin, Sign sign) {
    const Term first = parse_term(parser);
    Guard left = {RELATION_GREATER_EQUAL, first};
    const bool related =
        sign == SIGN_POSITIVE && parser_accept_comparison(parser, &first, &left.relation);
    if (at_legacy_aggregate(parser) && (!related || left.relation == RELATION_EQUAL)) {
        return parse_legacy_aggregate(parser, begin, &left);
    }
    return (LegacyFormula){
        .formula = related ? finish_comparison(parser, begin, sign, &first, left.relation)
                           : finish_literal(parser, begin, sign, &first)};
}

LegacyFormula legacy_parse_member(Parser *parser) {
    const uint32_t begin = parser->token.begin;
    const Sign sign = parse_sign(parser);
    LegacyFormula member = {0};
    if (at_legacy_aggregate(parser)) {
        member = parse_legacy_aggregate(parser, begin, NULL);
    } else if (parser_at_term(parser)) {
        member = parse_member_after_term(parser, begin, sign);
    } else {
        member.formula = parse_signed_literal(parser, begin, sign);
    }
    if (member.formula.kind >= FORMULA_SET) {
        member.formula.sign = sign;
    } else if (parser_at(parser, TOKEN_COLON)) {
        Element element = {.literal = keep_formula(parser, &member.formula)};
        legacy_parse_condition(parser, &element);
        member.formula = build_conditional(parser, &element, parser_since(parser, begin));
        if (parser_at(parser, TOKEN_COMMA)) {
            parser_clue(parser, CLUE_AMBIGUOUS, parser_here(parser),
                        "a comma that ends a condition");
        }
    }
    return member;
}
