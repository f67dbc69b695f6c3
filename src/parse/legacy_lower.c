/* Lowering gringo 3 rules. Its aggregates range over multisets of weighted literals, and those
 * of clingo 5 over sets of tuples; so each weight gets a tuple that no other instance has, made of
 * its element's number and local variables. */
#include "parse/build.h"
#include "parse/legacy.h"

void legacy_prepend_condition(Parser *parser, Element *element, const Formula *literal) {
    const uint32_t first = parser->formulas.size;
    VECTOR_PUSH(parser->context, &parser->formulas, *literal);
    VECTOR_APPEND(parser->context, &parser->formulas, element->condition, element->condition_size);
    element->condition_size++;
    element->condition = PARSER_COMMIT(parser, formulas, first);
}

static void give_unique_tuple(Legacy *legacy, Element *element, uint32_t number) {
    Parser *parser = legacy->parser;
    const Term tag = build_number(parser, (int32_t)number, element->literal->location);
    VECTOR_PUSH(parser->context, &parser->terms, element->tuple[0]);
    VECTOR_PUSH(parser->context, &parser->terms, tag);
    legacy_push_locals(legacy, element);
    element->tuple_size = parser->terms.size;
    element->tuple = PARSER_COMMIT(parser, terms, 0);
}

static void expand_elements(Legacy *legacy, const Formula *formula) {
    const LegacyNaming naming = formula->kind == FORMULA_SET  ? NAME_NOTHING
                                : formula->kind < FORMULA_SET ? NAME_LITERAL_INTERVALS
                                                              : NAME_EVERYTHING;
    for (uint32_t i = 0; i < formula->element_count; i++) {
        legacy_expand_element(legacy, &formula->elements[i], naming);
    }
}

/* For a disjunction or an aggregate that clingo 5 has too. */
static Formula lower_legacy_elements(Legacy *legacy, Formula formula, bool in_head) {
    Parser *parser = legacy->parser;
    expand_elements(legacy, &formula);
    for (uint32_t i = 0; i < parser->elements.size; i++) {
        Element *element = &parser->elements.data[i];
        if (formula.kind == FORMULA_SUM) {
            give_unique_tuple(legacy, element, i + 1);
        }
        if (formula.kind > FORMULA_SET && !in_head) {
            legacy_prepend_condition(parser, element, element->literal);
            element->literal = NULL;
        }
    }
    formula.element_count = parser->elements.size;
    formula.elements = PARSER_COMMIT(parser, elements, 0);
    return formula;
}

/* Adds `V = aggregate` to the body, and returns the new variable. */
static Term assign_aggregate(Legacy *legacy, Formula aggregate) {
    Parser *parser = legacy->parser;
    Guard *guard = ARENA_NEW(parser->context, &parser->ast->arena, Guard);
    *guard = (Guard){RELATION_EQUAL, legacy_fresh_variable(legacy, aggregate.location)};
    aggregate.sign = SIGN_POSITIVE;
    aggregate.guards = guard;
    aggregate.guard_count = 1;
    VECTOR_PUSH(parser->context, &legacy->body, aggregate);
    return guard->term;
}

/* `#odd S` becomes `V = S, V & 1 = 1`. */
static Formula lower_parity(Legacy *legacy, const Formula *sum, bool odd) {
    Parser *parser = legacy->parser;
    const Term total = assign_aggregate(legacy, *sum);
    const Term one = build_number(parser, 1, sum->location);
    const Term last_bit = build_operation(parser, TERM_AND, &total, &one);
    const Term wanted = build_number(parser, odd == (sum->sign == SIGN_POSITIVE), sum->location);
    return build_comparison(parser, &last_bit, RELATION_EQUAL, &wanted);
}

/* `L #avg S U` becomes `V = #count S, L*V #sum S U*V`. */
static Formula lower_average(Legacy *legacy, Formula sum) {
    Parser *parser = legacy->parser;
    Formula count = sum;
    count.kind = FORMULA_COUNT;
    const Term size = assign_aggregate(legacy, count);
    for (uint32_t i = 0; i < sum.guard_count; i++) {
        Guard scaled = sum.guards[i];
        scaled.term = build_operation(parser, TERM_MULTIPLY, &scaled.term, &size);
        VECTOR_PUSH(parser->context, &parser->guards, scaled);
    }
    sum.guards = PARSER_COMMIT(parser, guards, 0);
    return sum;
}

static bool has_parity(const LegacyFormula *formula) {
    return formula->function == TOKEN_EVEN || formula->function == TOKEN_ODD;
}

static void lower_member(Legacy *legacy, const LegacyFormula *member) {
    Parser *parser = legacy->parser;
    const Formula *formula = &member->formula;
    if (formula->kind < FORMULA_CONDITIONAL) {
        legacy_append_conjuncts(parser, formula, &legacy->body);
        return;
    }
    if (formula->kind == FORMULA_CONDITIONAL) {
        expand_elements(legacy, formula);
        for (uint32_t i = 0; i < parser->elements.size; i++) {
            VECTOR_PUSH(parser->context, &legacy->body,
                        build_conditional(parser, &parser->elements.data[i], formula->location));
        }
        parser->elements.size = 0;
        return;
    }
    Formula lowered = lower_legacy_elements(legacy, *formula, false);
    if (has_parity(member)) {
        lowered = lower_parity(legacy, &lowered, member->function == TOKEN_ODD);
    } else if (member->function == TOKEN_AVG) {
        lowered = lower_average(legacy, lowered);
    }
    VECTOR_PUSH(parser->context, &legacy->body, lowered);
}

static void add_lowered_rule(Legacy *legacy, const Formula *head, Location location) {
    Parser *parser = legacy->parser;
    Statement rule = {.kind = STATEMENT_RULE, .location = location, .body_size = legacy->body.size};
    rule.head = head ? keep_formula(parser, head) : NULL;
    rule.body = VECTOR_COPY_TO_ARENA(parser->context, &parser->ast->arena, &legacy->body);
    parser_add(parser, rule);
}

/* A head that clingo 5 lacks becomes a free choice, and a constraint that the aggregate holds. */
static void lower_checked_choice(Legacy *legacy, LegacyFormula head, Location location) {
    Parser *parser = legacy->parser;
    for (uint32_t i = 0; i < head.formula.element_count; i++) {
        Element unweighted = head.formula.elements[i];
        unweighted.tuple_size = 0;
        legacy_expand_element(legacy, &unweighted, NAME_NOTHING);
    }
    Formula choice = {.kind = FORMULA_SET,
                      .location = head.formula.location,
                      .element_count = parser->elements.size};
    choice.elements = PARSER_COMMIT(parser, elements, 0);
    add_lowered_rule(legacy, &choice, location);
    head.formula.sign = SIGN_NOT;
    lower_member(legacy, &head);
    add_lowered_rule(legacy, NULL, location);
}

void legacy_lower_rule(Legacy *legacy, const LegacyFormula *head, Location location) {
    legacy_forget_variables(legacy);
    if (head) {
        legacy_note_variables(legacy, &head->formula);
    }
    for (uint32_t i = 0; i < legacy->members.size; i++) {
        legacy_note_variables(legacy, &legacy->members.data[i].formula);
    }
    legacy->body.size = 0;
    legacy_append_domains(legacy, &legacy->body);
    for (uint32_t i = 0; i < legacy->body.size; i++) {
        legacy_note_variables(legacy, &legacy->body.data[i]);
    }
    for (uint32_t i = 0; i < legacy->members.size; i++) {
        lower_member(legacy, &legacy->members.data[i]);
    }
    if (!head) {
        add_lowered_rule(legacy, NULL, location);
    } else if (has_parity(head) || head->function == TOKEN_AVG) {
        lower_checked_choice(legacy, *head, location);
    } else {
        const Formula lowered = lower_legacy_elements(legacy, head->formula, true);
        add_lowered_rule(legacy, &lowered, location);
    }
}
