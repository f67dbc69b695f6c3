/* The statements of gringo 3. A directive's function starts after its keyword, and stops before
 * the full stop. */
#include "parse/build.h"
#include "parse/legacy.h"

void legacy_init(Legacy *legacy, Parser *parser) {
    const RowSet names = {.width = 1};
    *legacy = (Legacy){.parser = parser,
                       .constants = names,
                       .variables = names,
                       .globals = names,
                       .locals = names};
}

void legacy_free(Legacy *legacy) {
    Context *context = legacy->parser->context;
    VECTOR_FREE(context, &legacy->domains);
    VECTOR_FREE(context, &legacy->displays);
    VECTOR_FREE(context, &legacy->members);
    VECTOR_FREE(context, &legacy->body);
    rows_free(context, &legacy->constants);
    rows_free(context, &legacy->variables);
    rows_free(context, &legacy->globals);
    rows_free(context, &legacy->locals);
}

static void parse_legacy_rule(Legacy *legacy, uint32_t begin) {
    Parser *parser = legacy->parser;
    const bool has_head = !parser_at(parser, TOKEN_IF);
    LegacyFormula head = {0};
    if (parser_at_term(parser)) {
        const Term first = parse_term(parser);
        if (parser_accept_fact(parser, begin, &first)) {
            return;
        }
        head = legacy_parse_head(parser, begin, &first);
    } else if (has_head) {
        head = legacy_parse_head(parser, begin, NULL);
    }
    legacy->members.size = 0;
    const bool has_body = parser_accept(parser, TOKEN_IF);
    if (has_body && !parser_at(parser, TOKEN_DOT)) {
        do {
            const LegacyFormula member = legacy_parse_member(parser);
            VECTOR_PUSH(parser->context, &legacy->members, member);
        } while (parser_accept(parser, TOKEN_COMMA));
    }
    if (!parser_at(parser, TOKEN_DOT)) {
        parser_unexpected(parser, has_body ? "',' or '.'" : "':-' or '.'");
    }
    legacy_lower_rule(legacy, has_head ? &head : NULL,
                      (Location){parser->source, begin, parser->token.end});
    parser_advance(parser);
}

/* In a directive, each element is a statement of its own. This pushes its instances onto
 * parser->elements, with the #domain atoms that it calls up among their conditions. */
static void expand_directive_element(Legacy *legacy, Element element, LegacyNaming naming) {
    Context *context = legacy->parser->context;
    legacy_forget_variables(legacy);
    legacy_note_element(legacy, &element);
    legacy->body.size = 0;
    VECTOR_APPEND(context, &legacy->body, element.condition, element.condition_size);
    legacy_append_domains(legacy, &legacy->body);
    element.condition = legacy->body.data;
    element.condition_size = legacy->body.size;
    legacy_expand_element(legacy, &element, naming);
}

static void require_atom_literal(Parser *parser, const Formula *literal) {
    if (literal->kind != FORMULA_ATOM) {
        parser_fail(parser, literal->location,
                    "only an atom, or 'not' and an atom, can stand here");
    }
}

/* Braces count each literal once in their statement; brackets count every instance. */
static void add_legacy_cost(Legacy *legacy, Element element, bool maximize, bool is_set) {
    Parser *parser = legacy->parser;
    const Formula *literal = element.literal;
    const int32_t tag = is_set ? -legacy->cost_statements : ++legacy->cost_elements;
    TermStack *terms = &parser->terms;
    VECTOR_PUSH(parser->context, terms,
                maximize ? build_negation(parser, element.tuple) : element.tuple[0]);
    VECTOR_PUSH(parser->context, terms, element.tuple[1]);
    VECTOR_PUSH(parser->context, terms, build_number(parser, tag, literal->location));
    if (!is_set) {
        legacy_push_locals(legacy, &element);
    } else {
        VECTOR_PUSH(parser->context, terms, *literal->term);
        if (literal->sign == SIGN_NOT) {
            VECTOR_PUSH(parser->context, terms,
                        build_constant(parser, "negated", literal->location));
        }
    }
    legacy_prepend_condition(parser, &element, literal);
    Statement cost = {.kind = STATEMENT_COST,
                      .location = literal->location,
                      .body = element.condition,
                      .body_size = element.condition_size,
                      .term_count = terms->size};
    cost.terms = PARSER_COMMIT(parser, terms, 0);
    parser_add(parser, cost);
}

/* With no priority given, a later statement outranks an earlier one. */
static void parse_legacy_optimization(Legacy *legacy, Token keyword) {
    Parser *parser = legacy->parser;
    const Term priority = build_number(parser, ++legacy->cost_statements, parser_here(parser));
    const Formula list = legacy_parse_elements(parser, &priority);
    parser_clue(parser, CLUE_AMBIGUOUS, parser_since(parser, keyword.begin),
                "an optimization statement over literals, with no tuples");
    for (uint32_t i = 0; i < list.element_count; i++) {
        require_atom_literal(parser, list.elements[i].literal);
        expand_directive_element(legacy, list.elements[i], NAME_EVERYTHING);
        for (uint32_t k = 0; k < parser->elements.size; k++) {
            add_legacy_cost(legacy, parser->elements.data[k], keyword.kind == TOKEN_MAXIMIZE,
                            list.kind == FORMULA_SET);
        }
        parser->elements.size = 0;
    }
}

/* Each literal becomes a constraint against its opposite. */
static void parse_compute(Legacy *legacy, Token keyword) {
    Parser *parser = legacy->parser;
    parser_clue(parser, CLUE_CERTAIN, parser_since(parser, keyword.begin), "#compute");
    parser_accept(parser, TOKEN_NUMBER); /* lparse's number of models, which gringo ignores */
    if (!parser_at(parser, TOKEN_OPEN_BRACE)) {
        parser_unexpected(parser, "'{'");
    }
    const Formula list = legacy_parse_elements(parser, NULL);
    for (uint32_t i = 0; i < list.element_count; i++) {
        require_atom_literal(parser, list.elements[i].literal);
        expand_directive_element(legacy, list.elements[i], NAME_LITERAL_INTERVALS);
    }
    for (uint32_t i = 0; i < parser->elements.size; i++) {
        Element element = parser->elements.data[i];
        Formula opposite = *element.literal;
        opposite.sign = opposite.sign == SIGN_NOT ? SIGN_POSITIVE : SIGN_NOT;
        legacy_prepend_condition(parser, &element, &opposite);
        parser_add(parser, (Statement){.kind = STATEMENT_RULE,
                                       .location = opposite.location,
                                       .body = element.condition,
                                       .body_size = element.condition_size});
    }
    parser->elements.size = 0;
}

/* Reads `atom : condition`, and pushes its instances onto parser->elements. */
static void parse_atom_pattern(Legacy *legacy, LegacyNaming naming) {
    Parser *parser = legacy->parser;
    const Term atom = parse_atom(parser);
    const Formula literal = build_atom(parser, SIGN_POSITIVE, &atom);
    Element element = {.literal = &literal};
    legacy_parse_condition(parser, &element);
    expand_directive_element(legacy, element, naming);
}

static void parse_legacy_external(Legacy *legacy, Token keyword) {
    Parser *parser = legacy->parser;
    if (parser_at_signature(parser)) {
        Statement defined = {.kind = STATEMENT_DEFINED, .signature = parse_signature(parser)};
        defined.location = parser_since(parser, keyword.begin);
        parser_clue(parser, CLUE_LIKELY, defined.location, "#external with a predicate's name");
        parser_add(parser, defined);
        return;
    }
    parse_atom_pattern(legacy, NAME_NOTHING);
    const Element element = VECTOR_POP(&parser->elements);
    const Location location = parser_since(parser, keyword.begin);
    const Term terms[] = {*element.literal->term, build_constant(parser, "false", location)};
    parser_add(parser, (Statement){.kind = STATEMENT_EXTERNAL,
                                   .location = location,
                                   .terms = keep_terms(parser, terms, 2),
                                   .term_count = 2,
                                   .body = element.condition,
                                   .body_size = element.condition_size});
}

/* Whether the pattern is like p(X,Y): no condition, and distinct variables for arguments. */
static bool matches_whole_predicate(Legacy *legacy, const Element *pattern, uint32_t arity) {
    const Term *atom = pattern->literal->term;
    atom = atom->kind == TERM_NEGATE ? atom->arguments : atom;
    for (uint32_t i = 0; i < atom->arity; i++) {
        if (atom->arguments[i].kind != TERM_VARIABLE) {
            return false;
        }
    }
    legacy_push_locals(legacy, pattern);
    const uint32_t distinct = legacy->parser->terms.size;
    legacy->parser->terms.size = 0;
    return pattern->condition_size == 0 && distinct == arity;
}

static void parse_displayed(Legacy *legacy, Token keyword) {
    Parser *parser = legacy->parser;
    LegacyDisplay display = {.show = keyword.kind == TOKEN_SHOW, .span = legacy->span};
    if (parser_at(parser, TOKEN_DOT) || parser_at_signature(parser)) {
        display.signature = parser_at(parser, TOKEN_DOT) ? (Signature){0} : parse_signature(parser);
        display.location = parser_since(parser, keyword.begin);
        VECTOR_PUSH(parser->context, &legacy->displays, display);
        return;
    }
    parse_atom_pattern(legacy, NAME_EVERYTHING);
    display.location = parser_since(parser, keyword.begin);
    for (uint32_t i = 0; i < parser->elements.size; i++) {
        display.pattern = parser->elements.data[i];
        display.signature = signature_of_atom(parser->context, display.pattern.literal->term);
        display.covers_predicate =
            matches_whole_predicate(legacy, &display.pattern, display.signature.arity);
        VECTOR_PUSH(parser->context, &legacy->displays, display);
    }
    parser->elements.size = 0;
}

/* gringo 2 allowed a list. */
static void parse_display(Legacy *legacy, Token keyword) {
    Parser *parser = legacy->parser;
    if (keyword.kind == TOKEN_HIDE) {
        parser_clue(parser, CLUE_CERTAIN, parser_since(parser, keyword.begin), "#hide");
    }
    parse_displayed(legacy, keyword);
    while (parser_accept(parser, TOKEN_COMMA)) {
        if (parser_at(parser, TOKEN_DOT)) {
            parser_unexpected(parser, "an atom or name/arity");
        }
        parse_displayed(legacy, keyword);
    }
}

static void parse_domain(Legacy *legacy, Token keyword) {
    Parser *parser = legacy->parser;
    parser_clue(parser, CLUE_CERTAIN, parser_since(parser, keyword.begin), "#domain");
    do {
        const Term atom = parse_atom(parser);
        const Formula literal = build_atom(parser, SIGN_POSITIVE, &atom);
        legacy_append_conjuncts(parser, &literal, &legacy->domains);
    } while (parser_accept(parser, TOKEN_COMMA));
}

/* The first definition of a name stands. */
static void parse_legacy_const(Legacy *legacy, Token keyword) {
    Parser *parser = legacy->parser;
    Statement definition = parse_definition(parser);
    definition.location = parser_since(parser, keyword.begin);
    if (rows_find(&legacy->constants, &definition.signature.name) == NO_ROW) {
        rows_intern(parser->context, &legacy->constants, &definition.signature.name);
        parser_add(parser, definition);
    }
}

void legacy_parse_statement(Legacy *legacy) {
    static void (*const directives[TOKEN_KIND_COUNT])(Legacy *, Token) = {
        [TOKEN_MINIMIZE] = parse_legacy_optimization,
        [TOKEN_MAXIMIZE] = parse_legacy_optimization,
        [TOKEN_COMPUTE] = parse_compute,
        [TOKEN_EXTERNAL] = parse_legacy_external,
        [TOKEN_SHOW] = parse_display,
        [TOKEN_HIDE] = parse_display,
        [TOKEN_DOMAIN] = parse_domain,
        [TOKEN_CONST] = parse_legacy_const};
    Parser *parser = legacy->parser;
    const Token first = parser->token;
    if (!directives[first.kind]) {
        parse_legacy_rule(legacy, first.begin);
        return;
    }
    parser_advance(parser);
    directives[first.kind](legacy, first);
    parser_expect(parser, TOKEN_DOT, "'.'");
}
