/* Pools and intervals in gringo 3. It spreads them out within the nearest list, so p(a;b) in a
 * body means `p(a), p(b)`, where clingo 5 makes two rules. They are therefore spelt out here. */
#include "parse/build.h"
#include "parse/legacy.h"

#include <string.h>

enum { MAX_POOL_COMBINATIONS = 1 << 20 };

/* `count` rows of terms, one after another. */
typedef struct TermRows {
    const Term *terms;
    uint32_t count;
} TermRows;

static TermRows unpool_term(Parser *parser, const Term *term);

static bool holds_pool(const Term *terms, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (terms[i].kind == TERM_POOL || holds_pool(terms[i].arguments, terms[i].arity)) {
            return true;
        }
    }
    return false;
}

/* Every way to pick one alternative for each of the terms, as rows of that width. */
static TermRows unpool_list(Parser *parser, const Term *terms, uint32_t width) {
    if (!holds_pool(terms, width)) {
        return (TermRows){terms, 1};
    }
    Arena *arena = &parser->ast->arena;
    TermRows *columns = ARENA_ARRAY(parser->context, arena, TermRows, width);
    uint64_t count = 1;
    for (uint32_t i = 0; i < width; i++) {
        columns[i] = unpool_term(parser, &terms[i]);
        count *= columns[i].count;
        if (count > MAX_POOL_COMBINATIONS) {
            parser_fail(parser, terms[i].location, "these pools have more than %d combinations",
                        MAX_POOL_COMBINATIONS);
        }
    }
    Term *rows = arena_allocate(parser->context, arena, (size_t)count, width * sizeof(Term));
    for (uint32_t row = 0; row < count; row++) {
        uint32_t rest = row; /* its digits, in mixed radix, are the picks */
        for (uint32_t i = width; i-- > 0;) {
            rows[(size_t)row * width + i] = columns[i].terms[rest % columns[i].count];
            rest /= columns[i].count;
            context_tick(parser->context);
        }
    }
    return (TermRows){rows, (uint32_t)count};
}

static TermRows unpool_term(Parser *parser, const Term *term) {
    const uint32_t first = parser->terms.size;
    if (term->kind == TERM_POOL) {
        for (uint32_t i = 0; i < term->arity; i++) {
            const TermRows inner = unpool_term(parser, &term->arguments[i]);
            VECTOR_APPEND(parser->context, &parser->terms, inner.terms, inner.count);
        }
    } else {
        const TermRows lists = unpool_list(parser, term->arguments, term->arity);
        if (lists.count == 1) {
            return (TermRows){term, 1};
        }
        for (uint32_t i = 0; i < lists.count; i++) {
            const Term *arguments = lists.terms + (size_t)i * term->arity;
            const Term picked = build_term(parser, *term, arguments, term->arity);
            VECTOR_PUSH(parser->context, &parser->terms, picked);
        }
    }
    const uint32_t count = parser->terms.size - first;
    return (TermRows){PARSER_COMMIT(parser, terms, first), count};
}

/* A literal of gringo 3 has two terms at most. Returns how many. */
static uint32_t literal_terms(const Formula *literal, Term *terms) {
    if (literal->kind == FORMULA_TRUE) {
        return 0;
    }
    terms[0] = *literal->term;
    if (literal->kind == FORMULA_ATOM) {
        return 1;
    }
    terms[1] = literal->guards->term;
    return 2;
}

static Formula literal_with_terms(Parser *parser, const Formula *literal, const Term *terms) {
    Formula changed = *literal;
    if (literal->kind == FORMULA_ATOM) {
        changed.term = keep_terms(parser, terms, 1);
    } else if (literal->kind == FORMULA_COMPARISON) {
        const Formula sides = build_comparison(parser, terms, literal->guards->relation, terms + 1);
        changed.term = sides.term;
        changed.guards = sides.guards;
    }
    return changed;
}

void legacy_append_conjuncts(Parser *parser, const Formula *literal, FormulaStack *literals) {
    Term terms[2] = {0};
    const uint32_t width = literal_terms(literal, terms);
    const TermRows rows = unpool_list(parser, terms, width);
    if (rows.count == 1) {
        VECTOR_PUSH(parser->context, literals, *literal);
        return;
    }
    parser_clue(parser, CLUE_AMBIGUOUS, literal->location, "a pool that stands for a conjunction");
    for (uint32_t i = 0; i < rows.count; i++) {
        const Formula conjunct =
            literal_with_terms(parser, literal, rows.terms + (size_t)i * width);
        VECTOR_PUSH(parser->context, literals, conjunct);
    }
}

/* Returns a new variable, and pushes `variable = term` onto parser->formulas. */
static Term name_term(Legacy *legacy, const Term *term) {
    Parser *parser = legacy->parser;
    const Term variable = legacy_fresh_variable(legacy, term->location);
    const Formula assignment = build_comparison(parser, &variable, RELATION_EQUAL, term);
    VECTOR_PUSH(parser->context, &parser->formulas, assignment);
    return variable;
}

/* Names each interval in the term, and with `anonymous` each `_` too. */
static Term name_instances(Legacy *legacy, const Term *term, bool anonymous) {
    Parser *parser = legacy->parser;
    if (term->kind == TERM_VARIABLE && anonymous &&
        strcmp(symbol_text(parser->context, term->symbol), "_") == 0) {
        return legacy_fresh_variable(legacy, term->location);
    }
    if (term->arity == 0) {
        return *term;
    }
    Term *arguments = ARENA_ARRAY(parser->context, &parser->ast->arena, Term, term->arity);
    for (uint32_t i = 0; i < term->arity; i++) {
        arguments[i] = name_instances(legacy, &term->arguments[i], anonymous);
    }
    Term named = *term;
    named.arguments = arguments;
    return term->kind == TERM_INTERVAL ? name_term(legacy, &named) : named;
}

static Formula name_literal(Legacy *legacy, const Formula *literal, bool anonymous) {
    Term terms[2] = {0};
    const uint32_t width = literal_terms(literal, terms);
    for (uint32_t i = 0; i < width; i++) {
        terms[i] = name_instances(legacy, &terms[i], anonymous && literal->sign == SIGN_POSITIVE);
    }
    return literal_with_terms(legacy->parser, literal, terms);
}

/* The element's literal and tuple are free of pools, unless nothing is to be named. */
static void push_named_element(Legacy *legacy, Element element, LegacyNaming naming) {
    Parser *parser = legacy->parser;
    FormulaStack *condition = &parser->formulas;
    const uint32_t first = condition->size;
    for (uint32_t i = 0; i < element.condition_size; i++) {
        legacy_append_conjuncts(parser, &element.condition[i], condition);
    }
    const uint32_t end = naming == NAME_EVERYTHING ? condition->size : first;
    for (uint32_t i = first; i < end; i++) {
        const Formula written = condition->data[i];
        const Formula named = name_literal(legacy, &written, true);
        condition->data[i] = named;
    }
    const Formula literal = naming == NAME_NOTHING
                                ? *element.literal
                                : name_literal(legacy, element.literal, naming == NAME_EVERYTHING);
    Term tuple[2] = {0};
    for (uint32_t i = 0; i < element.tuple_size; i++) {
        tuple[i] = name_instances(legacy, &element.tuple[i], false);
        /* A global variable in a tuple draws a note in clingo 5, where it is often a slip. */
        if (legacy_mentions_global(legacy, &tuple[i])) {
            tuple[i] = name_term(legacy, &tuple[i]);
        }
    }
    element.literal = keep_formula(parser, &literal);
    element.tuple = keep_terms(parser, tuple, element.tuple_size);
    element.condition_size = condition->size - first;
    element.condition = PARSER_COMMIT(parser, formulas, first);
    VECTOR_PUSH(parser->context, &parser->elements, element);
}

void legacy_expand_element(Legacy *legacy, const Element *element, LegacyNaming naming) {
    Parser *parser = legacy->parser;
    if (naming == NAME_NOTHING) { /* a set: clingo 5 reads the literal's pools the same way */
        push_named_element(legacy, *element, naming);
        return;
    }
    Term terms[4] = {0};
    const uint32_t literal_width = literal_terms(element->literal, terms);
    for (uint32_t i = 0; i < element->tuple_size; i++) {
        terms[literal_width + i] = element->tuple[i];
    }
    const uint32_t width = literal_width + element->tuple_size;
    const TermRows rows = unpool_list(parser, terms, width);
    for (uint32_t i = 0; i < rows.count; i++) {
        const Term *row = rows.terms + (size_t)i * width;
        const Formula literal = literal_with_terms(parser, element->literal, row);
        Element picked = *element;
        picked.literal = &literal;
        picked.tuple = row + literal_width;
        push_named_element(legacy, picked, naming);
    }
}
