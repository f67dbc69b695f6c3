/* Lowering the elements of aggregates, choices and conditional literals, each to its own tasks. */
#include "base/sort.h"
#include "ground/binding.h"
#include "ground/lower.h"
#include "ground/table.h"

typedef struct ElementLowering {
    Lowering *lowering;
    const Formula *formula;
    Aggregate *aggregate;
    bool head;
    GoalVector goals;
    ExprVector tuple;
    uint32_t collectors; /* COLLECT tasks made so far */
} ElementLowering;

static void list_term_variables(Lowering *lowering, const Term *term, U32Vector *variables) {
    if (term->kind == TERM_VARIABLE && term->symbol != lowering->underscore) {
        VECTOR_PUSH(lowering->grounder->context, variables, lower_variable(lowering, term->symbol));
    }
    for (uint32_t i = 0; i < term->arity; i++) {
        list_term_variables(lowering, &term->arguments[i], variables);
    }
}

static void list_literal_variables(Lowering *lowering, const Formula *literal,
                                   U32Vector *variables) {
    if (literal && literal->term) {
        list_term_variables(lowering, literal->term, variables);
        for (uint32_t i = 0; i < literal->guard_count; i++) {
            list_term_variables(lowering, &literal->guards[i].term, variables);
        }
    }
}

void list_element_variables(Lowering *lowering, const Element *element, U32Vector *variables) {
    for (uint32_t i = 0; i < element->tuple_size; i++) {
        list_term_variables(lowering, &element->tuple[i], variables);
    }
    list_literal_variables(lowering, element->literal, variables);
    for (uint32_t i = 0; i < element->condition_size; i++) {
        list_literal_variables(lowering, &element->condition[i], variables);
    }
}

Goal lower_key_goal(Lowering *lowering, Table *table, const Expr *first, uint32_t first_count,
                    const Expr *rest) {
    Grounder *grounder = lowering->grounder;
    const uint32_t arity = table->predicate->rows.width;
    Expr *terms = ARENA_ARRAY(grounder->context, &grounder->arena, Expr, arity);
    for (uint32_t i = 0; i < arity; i++) {
        terms[i] = i < first_count ? first[i] : rest[i - first_count];
    }
    return (Goal){.table = table, .terms = terms, .term_count = arity};
}

/* Starts the goals with the aggregate's key, and the tuple with a tag unlike any atom's. */
static void begin_element(ElementLowering *state, const Element *element, uint32_t tag) {
    Lowering *lowering = state->lowering;
    Context *context = lowering->grounder->context;
    const Aggregate *aggregate = state->aggregate;
    state->goals.size = state->tuple.size = 0;
    if (aggregate) {
        VECTOR_PUSH(context, &state->goals,
                    lower_key_goal(lowering, aggregate->sets, NULL, 0, aggregate->key));
    }
    if (state->formula->kind <= FORMULA_SET) {
        VECTOR_PUSH(context, &state->tuple, expr_symbol(symbol_number(context, -1 - (int32_t)tag)));
    }
    for (uint32_t i = 0; i < element->condition_size; i++) {
        lower_literal(lowering, &element->condition[i], NULL);
    }
}

/* Binds the variables whose values can be read off the terms' values. */
static void bind_visible_variables(Grounder *grounder, const Expr *terms, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (terms[i].kind == TERM_VARIABLE) {
            terms_bind(grounder, &terms[i], 1, 1);
        } else if (terms[i].kind == TERM_FUNCTION) {
            bind_visible_variables(grounder, terms[i].arguments, terms[i].arity);
        }
    }
}

/* Does the tuple, with the key, settle every variable? Then no two matches give one tuple. */
static bool tuple_is_key(const ElementLowering *state) {
    Grounder *grounder = state->lowering->grounder;
    const GoalVector *goals = &state->goals;
    terms_bind(grounder, state->aggregate->key, state->aggregate->key_size, 1);
    bind_visible_variables(grounder, state->tuple.data, state->tuple.size);
    for (uint32_t i = 0; i < goals->size; i++) {
        if (goal_is_equation(&goals->data[i])) {
            goals_bind(grounder, &goals->data[i], 1);
        }
    }
    bool settled = true;
    for (uint32_t i = 0; i < goals->size; i++) {
        const Goal *goal = &goals->data[i];
        settled = settled && goal->kind != GOAL_CALL &&
                  terms_are_bound(grounder, goal->terms, goal->term_count);
    }
    goals_forget(grounder, goals->data, goals->size);
    terms_forget(grounder, state->tuple.data, state->tuple.size);
    return settled;
}

static void add_member_task(ElementLowering *state, Action action, const Goal *head) {
    Aggregate *aggregate = state->aggregate;
    const Task task = {.action = action,
                       .role = ORIGIN_DEFINITION,
                       .aggregate = aggregate,
                       .heads = head,
                       .head_count = head ? 1 : 0,
                       .terms = state->tuple.data,
                       .term_count = state->tuple.size};
    if (state->tuple.size >= aggregate->tuples.width) {
        aggregate->tuples.width = state->tuple.size + 1;
    }
    lower_task(state->lowering, task, &state->goals);
}

/* `{ atom } :- body, condition.` The atom is the last of the element's goals. */
static bool add_choice(const ElementLowering *state) {
    Lowering *lowering = state->lowering;
    Context *context = lowering->grounder->context;
    const Goal *atom = &VECTOR_LAST(&state->goals);
    GoalVector goals = {0};
    ExprVector needed = {0};
    VECTOR_APPEND(context, &goals, lowering->body.data, lowering->body.size);
    for (uint32_t i = state->aggregate ? 1 : 0; i + 1 < state->goals.size; i++) {
        VECTOR_PUSH(context, &goals, state->goals.data[i]);
        VECTOR_LAST(&goals).late = true;
    }
    VECTOR_APPEND(context, &needed, atom->terms, atom->term_count);
    VECTOR_APPEND(context, &needed, state->tuple.data, state->tuple.size);
    const bool safe = safety_check(lowering, &goals, &needed);
    lower_task(lowering, (Task){.action = ACTION_CHOOSE, .heads = atom, .head_count = 1}, &goals);
    VECTOR_FREE(context, &goals);
    VECTOR_FREE(context, &needed);
    return safe;
}

/* In a head, a tuple that is undefined must not offer its atom either, so goals test it. */
static void require_usable_tuple(ElementLowering *state) {
    Lowering *lowering = state->lowering;
    const FormulaKind kind = state->formula->kind;
    ExprVector *tuple = &state->tuple;
    for (uint32_t i = 0; i < tuple->size; i++) {
        tuple->data[i] = lower_pattern(lowering, &tuple->data[i]);
    }
    if (tuple->size > 0 && (kind == FORMULA_SUM || kind == FORMULA_SUM_PLUS)) {
        const Expr zero = expr_symbol(symbol_number(lowering->grounder->context, 0));
        const Expr operands[] = {tuple->data[0], zero};
        Expr number = {.kind = TERM_OR, .arity = 2, .location = &state->formula->location};
        number.arguments = arena_copy(lowering->grounder->context, &lowering->grounder->arena,
                                      operands, 2, sizeof *operands);
        /* Arithmetic is undefined, and says so, for a weight that is no number. */
        lower_comparison(lowering, number, RELATION_GREATER, expr_symbol(INFIMUM));
    }
}

static void lower_tuple_element(ElementLowering *state, const Element *element, uint32_t number) {
    Lowering *lowering = state->lowering;
    const bool is_set = state->formula->kind == FORMULA_SET;
    begin_element(state, element, number);
    for (uint32_t i = 0; i < element->tuple_size; i++) {
        const Expr term = lower_term(lowering, &element->tuple[i]);
        VECTOR_PUSH(lowering->grounder->context, &state->tuple, term);
    }
    if (state->head && !is_set) {
        require_usable_tuple(state);
    }
    if (element->literal) {
        lower_literal(lowering, element->literal, is_set ? &state->tuple : NULL);
    }
    const bool chooses = state->head && element->literal && formula_is_plain_atom(element->literal);
    if ((!chooses || add_choice(state)) && state->aggregate &&
        safety_check(lowering, &state->goals, &state->tuple)) {
        state->aggregate->distinct = state->collectors++ == 0 && tuple_is_key(state);
        add_member_task(state, ACTION_COLLECT, NULL);
    }
}

/* Extends the tuple with the local variables that the condition passes to the literal. */
static void add_shared_variables(ElementLowering *state, const Formula *literal) {
    Lowering *lowering = state->lowering;
    Grounder *grounder = lowering->grounder;
    U32Vector variables = {0};
    list_literal_variables(lowering, literal, &variables);
    sort_words(variables.data, variables.size);
    goals_bind(grounder, state->goals.data, state->goals.size);
    for (uint32_t i = 0; i < variables.size; i++) {
        const Expr variable = expr_variable(variables.data[i]);
        if (variable.value >= lowering->global_count && terms_are_bound(grounder, &variable, 1) &&
            (i == 0 || variables.data[i - 1] != variable.value)) {
            VECTOR_PUSH(grounder->context, &state->tuple, variable);
        }
    }
    goals_forget(grounder, state->goals.data, state->goals.size);
    VECTOR_FREE(grounder->context, &variables);
}

static void lower_consequent(ElementLowering *state, const Formula *literal, const Goal *instance) {
    Lowering *lowering = state->lowering;
    Context *context = lowering->grounder->context;
    const bool derives = state->head && formula_is_plain_atom(literal);
    Goal atom = {0};
    ExprVector needed = {0};
    state->goals.size = 0;
    VECTOR_PUSH(context, &state->goals, *instance);
    if (derives) {
        atom = lower_atom(lowering, literal->term);
        VECTOR_APPEND(context, &needed, atom.terms, atom.term_count);
    } else if (state->head) {
        lower_complement(lowering, literal);
    } else {
        lower_literal(lowering, literal, NULL);
    }
    safety_check(lowering, &state->goals, &needed);
    add_member_task(state, state->head ? ACTION_DISJUNCT : ACTION_CONSEQUENT,
                    derives ? &atom : NULL);
    VECTOR_FREE(context, &needed);
}

static void lower_conditional_element(ElementLowering *state, const Element *element) {
    Lowering *lowering = state->lowering;
    const Aggregate *aggregate = state->aggregate;
    begin_element(state, element, state->collectors++);
    if (!safety_check(lowering, &state->goals, &state->tuple)) {
        return;
    }
    add_shared_variables(state, element->literal);
    Table *instances =
        table_hidden(lowering->grounder, "condition", aggregate->key_size + state->tuple.size - 1);
    instances->keys = true;
    const Goal instance = lower_key_goal(lowering, instances, aggregate->key, aggregate->key_size,
                                         state->tuple.data + 1);
    add_member_task(state, ACTION_COLLECT, &instance);

    Odometer *outer = lowering->odometer;
    Odometer odometer = {0};
    lowering->odometer = &odometer;
    do {
        lower_consequent(state, element->literal, &instance);
    } while (odometer_advance(lowering->grounder->context, &odometer));
    lowering->odometer = outer;
}

void lower_elements(Lowering *lowering, const Formula *formula, Aggregate *aggregate, bool head) {
    Context *context = lowering->grounder->context;
    ElementLowering state = {
        .lowering = lowering, .formula = formula, .aggregate = aggregate, .head = head};
    Odometer *outer = lowering->odometer;
    Odometer odometer = {0};
    lowering->odometer = &odometer;
    lowering->goals = &state.goals;
    for (uint32_t i = 0; i < formula->element_count; i++) {
        do {
            if (formula->kind < FORMULA_SET) {
                lower_conditional_element(&state, &formula->elements[i]);
            } else {
                lower_tuple_element(&state, &formula->elements[i], i);
            }
        } while (odometer_advance(context, &odometer));
    }
    lowering->odometer = outer;
    lowering->goals = &lowering->body;
    VECTOR_FREE(context, &state.goals);
    VECTOR_FREE(context, &state.tuple);
}
