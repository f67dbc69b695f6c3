/* Taking a rule's aggregates apart into the tasks that aggregate.h describes. */
#include "base/sort.h"
#include "ground/binding.h"
#include "ground/lower.h"
#include "ground/table.h"

PendingAggregate lower_guards(Lowering *lowering, const Formula *formula) {
    PendingAggregate pending = {.formula = formula};
    for (uint32_t i = 0; i < formula->guard_count; i++) {
        const Expr guard = lower_term(lowering, &formula->guards[i].term);
        pending.guards[i] = lower_pattern(lowering, &guard);
    }
    return pending;
}

static void note_global_tuple_variables(Lowering *lowering, const Element *element) {
    Context *context = lowering->grounder->context;
    for (uint32_t i = 0; i < element->tuple_size; i++) {
        const Term *term = &element->tuple[i];
        if (term->kind == TERM_VARIABLE && term->symbol != lowering->underscore &&
            lower_variable(lowering, term->symbol) < lowering->global_count) {
            report_warning(context, WARNING_GLOBAL_VARIABLE, term->location,
                           "%s also occurs outside this aggregate, so it has just one value in "
                           "these tuples",
                           symbol_text(context, term->symbol));
        }
    }
}

/* The key is the global variables that the elements use. */
static void find_key(Lowering *lowering, PendingAggregate *pending) {
    Grounder *grounder = lowering->grounder;
    U32Vector variables = {0};
    for (uint32_t i = 0; i < pending->formula->element_count; i++) {
        list_element_variables(lowering, &pending->formula->elements[i], &variables);
        note_global_tuple_variables(lowering, &pending->formula->elements[i]);
    }
    sort_words(variables.data, variables.size);
    uint32_t count = 0;
    for (uint32_t i = 0; i < variables.size && variables.data[i] < lowering->global_count; i++) {
        if (count == 0 || variables.data[count - 1] != variables.data[i]) {
            variables.data[count++] = variables.data[i];
        }
    }
    Expr *key = ARENA_ARRAY(grounder->context, &grounder->arena, Expr, count);
    for (uint32_t i = 0; i < count; i++) {
        key[i] = expr_variable(variables.data[i]);
    }
    pending->key = key;
    pending->key_size = count;
    VECTOR_FREE(grounder->context, &variables);
}

static Aggregate *new_aggregate(Lowering *lowering, PendingAggregate *pending) {
    const Formula *formula = pending->formula;
    const FormulaKind kind = formula->kind == FORMULA_SET ? FORMULA_COUNT : formula->kind;
    Aggregate *aggregate = aggregate_create(lowering->grounder, kind, lowering->scope, pending->key,
                                            pending->key_size);
    aggregate->sign = formula->sign;
    aggregate->location = &formula->location;
    aggregate->guard_count = formula->guard_count;
    for (uint32_t i = 0; i < formula->guard_count; i++) {
        aggregate->relations[i] = formula->guards[i].relation;
    }
    pending->done = true;
    return aggregate;
}

/* Adds the ASK task, over `goals`, and the JUDGE task, which derives `holds` if that is given. */
static void add_ask_and_judge(Lowering *lowering, Aggregate *aggregate, const Expr *guards,
                              const GoalVector *goals, const Goal *holds) {
    const Goal set = lower_key_goal(lowering, aggregate->sets, NULL, 0, aggregate->key);
    const Task ask = {.action = ACTION_ASK,
                      .role = ORIGIN_DEFINITION,
                      .aggregate = aggregate,
                      .heads = &set,
                      .head_count = 1,
                      .terms = guards,
                      .term_count = holds && !aggregate->assigns ? aggregate->guard_count : 0};
    const Task judge = {.action = ACTION_JUDGE,
                        .role = ORIGIN_DEFINITION,
                        .aggregate = aggregate,
                        .heads = holds,
                        .head_count = holds ? 1 : 0};
    aggregate->questions.width = 1 + ask.term_count;
    lower_task(lowering, ask, goals);
    aggregate->judge = lowering->grounder->tasks.size;
    lower_task(lowering, judge, &(GoalVector){0});
}

/* Returns the goal that stands for the aggregate in its rule. */
static Goal lower_to_holds(Lowering *lowering, const Formula *formula, Aggregate *aggregate,
                           const Expr *guards, const GoalVector *goals) {
    aggregate->holds =
        table_hidden(lowering->grounder, "holds", aggregate->key_size + aggregate->guard_count);
    const Goal holds =
        lower_key_goal(lowering, aggregate->holds, aggregate->key, aggregate->key_size, guards);
    add_ask_and_judge(lowering, aggregate, guards, goals, &holds);
    lower_elements(lowering, formula, aggregate, false);
    return holds;
}

/* The guard that the aggregate can give a value to now, or MAX_GUARDS. */
static uint32_t assignable_guard(const Grounder *grounder, const PendingAggregate *pending) {
    const Formula *formula = pending->formula;
    if (pending->done || formula->sign != SIGN_POSITIVE ||
        !terms_are_bound(grounder, pending->key, pending->key_size)) {
        return MAX_GUARDS;
    }
    for (uint32_t i = 0; i < formula->guard_count; i++) {
        if (formula->guards[i].relation == RELATION_EQUAL &&
            !terms_are_bound(grounder, &pending->guards[i], 1)) {
            return i;
        }
    }
    return MAX_GUARDS;
}

static void lower_assignment(Lowering *lowering, PendingAggregate *pending, uint32_t guard,
                             const GoalVector *usable) {
    const Formula *formula = pending->formula;
    Aggregate *aggregate = new_aggregate(lowering, pending);
    aggregate->assigns = true;
    aggregate->guard_count = 1;
    aggregate->relations[0] = RELATION_EQUAL;
    const Goal holds =
        lower_to_holds(lowering, formula, aggregate, &pending->guards[guard], usable);
    VECTOR_PUSH(lowering->grounder->context, &lowering->body, holds);
    if (formula->guard_count == 2) {
        lower_comparison(lowering, pending->guards[guard], formula->guards[1 - guard].relation,
                         pending->guards[1 - guard]);
    }
}

static bool lower_next_assignment(Lowering *lowering) {
    Grounder *grounder = lowering->grounder;
    const GoalVector *body = &lowering->body;
    goals_bind(grounder, body->data, body->size);
    PendingAggregate *pending = NULL;
    uint32_t guard = MAX_GUARDS;
    for (uint32_t i = 0; i < lowering->pending.size && guard == MAX_GUARDS; i++) {
        pending = &lowering->pending.data[i];
        guard = assignable_guard(grounder, pending);
    }
    GoalVector usable = {0};
    for (uint32_t i = 0; i < body->size && guard != MAX_GUARDS; i++) {
        if (terms_are_bound(grounder, body->data[i].terms, body->data[i].term_count)) {
            VECTOR_PUSH(grounder->context, &usable, body->data[i]);
        }
    }
    goals_forget(grounder, body->data, body->size);
    if (guard != MAX_GUARDS) {
        lower_assignment(lowering, pending, guard, &usable);
    }
    VECTOR_FREE(grounder->context, &usable);
    return guard != MAX_GUARDS;
}

bool lower_assignments(Lowering *lowering, ExprVector *needed) {
    for (uint32_t i = 0; i < lowering->pending.size; i++) {
        PendingAggregate *pending = &lowering->pending.data[i];
        find_key(lowering, pending);
        VECTOR_APPEND(lowering->grounder->context, needed, pending->guards,
                      pending->formula->guard_count);
    }
    bool progress = lowering->pending.size > 0;
    while (progress) {
        progress = lower_next_assignment(lowering) || bounds_add_range(lowering, &lowering->body);
    }
    return safety_check(lowering, &lowering->body, needed);
}

/* The task that stands in for a whole rule once its other aggregates are goals. */
static void lower_to_action(Lowering *lowering, const PendingAggregate *pending,
                            Aggregate *aggregate, Action action, OriginRole role) {
    const Task task = {.action = action,
                       .role = role,
                       .aggregate = aggregate,
                       .terms = pending->guards,
                       .term_count = aggregate->guard_count};
    add_ask_and_judge(lowering, aggregate, NULL, &lowering->body, NULL);
    lower_task(lowering, task, &lowering->body);
}

bool lower_tests(Lowering *lowering, bool forbid) {
    Context *context = lowering->grounder->context;
    PendingAggregate *last = NULL;
    for (uint32_t i = 0; forbid && i < lowering->pending.size; i++) {
        PendingAggregate *pending = &lowering->pending.data[i];
        last = !pending->done && pending->formula->kind >= FORMULA_SET ? pending : last;
    }
    GoalVector tests = {0};
    for (uint32_t i = 0; i < lowering->pending.size; i++) {
        PendingAggregate *pending = &lowering->pending.data[i];
        if (!pending->done && pending != last) {
            Aggregate *aggregate = new_aggregate(lowering, pending);
            const Goal holds = lower_to_holds(lowering, pending->formula, aggregate,
                                              pending->guards, &lowering->body);
            VECTOR_PUSH(context, &tests, holds);
        }
    }
    VECTOR_APPEND(context, &lowering->body, tests.data, tests.size);
    VECTOR_FREE(context, &tests);
    if (last) {
        Aggregate *aggregate = new_aggregate(lowering, last);
        lower_to_action(lowering, last, aggregate, ACTION_FORBID, ORIGIN_RULE);
        lower_elements(lowering, last->formula, aggregate, false);
    }
    return last != NULL;
}

void lower_head_aggregate(Lowering *lowering, PendingAggregate *head) {
    const Formula *formula = head->formula;
    const bool disjunction = formula->kind == FORMULA_DISJUNCTION;
    Aggregate *aggregate = NULL;
    if (disjunction || formula->guard_count > 0) {
        find_key(lowering, head);
        aggregate = new_aggregate(lowering, head);
        aggregate->sign = SIGN_NOT; /* bounds forbid the body without them */
    }
    lower_elements(lowering, formula, aggregate, true);
    if (aggregate) {
        lower_to_action(lowering, head, aggregate, disjunction ? ACTION_DISJOIN : ACTION_FORBID,
                        disjunction ? ORIGIN_RULE : ORIGIN_BOUND);
    }
}
