/* The actions that gather an aggregate's sets and their members. */
#include "ground/aggregate.h"

#include "ground/emit.h"
#include "ground/expression.h"
#include "ground/table.h"

Aggregate *aggregate_create(Grounder *grounder, FormulaKind kind, const Scope *scope,
                            const Expr *key, uint32_t key_size) {
    Aggregate *aggregate = ARENA_NEW(grounder->context, &grounder->arena, Aggregate);
    aggregate->kind = kind;
    aggregate->scope = scope;
    aggregate->key = key;
    aggregate->key_size = key_size;
    aggregate->sets = table_hidden(grounder, "set", key_size);
    aggregate->sets->keys = true;
    aggregate->thresholds.keys.width = 3;
    VECTOR_PUSH(grounder->context, &grounder->aggregates, aggregate);
    return aggregate;
}

int aggregate_beyond(const Context *context, const Aggregate *aggregate, Symbol left,
                     Symbol right) {
    const int order = symbol_compare(context, left, right);
    return aggregate->kind == FORMULA_MAX ? order : -order;
}

static void queue_for_judging(Grounder *grounder, Aggregate *aggregate) {
    if (aggregate->judging && !aggregate->queued) {
        aggregate->queued = true;
        VECTOR_PUSH(grounder->context, &grounder->unjudged, aggregate);
    }
}

static void mark_set_changed(Grounder *grounder, Aggregate *aggregate, uint32_t set) {
    grounder->tally.ranked_aggregate = NULL;
    if (aggregate->holds && !aggregate->states.data[set].changed) {
        aggregate->states.data[set].changed = true;
        VECTOR_PUSH(grounder->context, &aggregate->changed_sets, set);
        queue_for_judging(grounder, aggregate);
    }
}

static uint32_t current_set(Grounder *grounder, Aggregate *aggregate) {
    if (aggregate->key_size == 0) {
        return 0;
    }
    const Symbol *key = expr_evaluate_row(grounder, aggregate->key, aggregate->key_size);
    return rows_find_by_guess(&aggregate->sets->predicate->rows, key, &aggregate->set_guess);
}

/* The row (set, the task's terms, padding), or null if a term is undefined. */
static const Symbol *row_for_set(Grounder *grounder, const Task *task, uint32_t set,
                                 uint32_t width) {
    SymbolVector *stack = &grounder->stack;
    VECTOR_RESERVE(grounder->context, stack, (size_t)width + 1);
    stack->data[stack->size++] = set;
    const bool defined = expr_evaluate_row(grounder, task->terms, task->term_count) != NULL;
    stack->size--;
    for (uint32_t i = task->term_count + 1; i < width; i++) {
        stack->data[i] = NO_SYMBOL;
    }
    return defined ? stack->data : NULL;
}

static void ask_aggregate(Grounder *grounder, const Task *task) {
    Context *context = grounder->context;
    Aggregate *aggregate = task->aggregate;
    const Symbol *key = expr_evaluate_row(grounder, aggregate->key, aggregate->key_size);
    Literal *entry = table_enter(grounder, aggregate->sets, key);
    const uint32_t set = (uint32_t)(entry - aggregate->sets->predicate->atoms.data);
    *entry = LITERAL_TRUE;
    if (set == aggregate->states.size) {
        const MemberSet state = {.extreme = aggregate->kind == FORMULA_MAX ? INFIMUM : SUPREMUM};
        VECTOR_PUSH(context, &aggregate->states, state);
    }
    if (!aggregate->holds) {
        return;
    }
    const Symbol *question = row_for_set(grounder, task, set, aggregate->questions.width);
    if (question &&
        rows_intern(context, &aggregate->questions, question) == aggregate->next_question.size) {
        VECTOR_PUSH(context, &aggregate->next_question, aggregate->states.data[set].questions);
        aggregate->states.data[set].questions = aggregate->next_question.size;
        mark_set_changed(grounder, aggregate, set);
    }
}

static void drop_certain_literals(Grounder *grounder) {
    LiteralVector *body = &grounder->body;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < body->size; i++) {
        body->data[kept] = body->data[i];
        kept += !literal_is_certain(grounder, body->data[i]);
    }
    body->size = kept;
}

static void link_conjunction(Context *context, Aggregate *aggregate, uint32_t *list,
                             const Literal *literals, uint32_t count) {
    LiteralVector *pool = &aggregate->conjunctions;
    VECTOR_PUSH(context, pool, (Literal)*list);
    *list = pool->size;
    VECTOR_PUSH(context, pool, (Literal)count);
    VECTOR_APPEND(context, pool, literals, count);
}

/* NO_SYMBOL if the tuple does not count. */
static Symbol tuple_weight(Grounder *grounder, const Task *task, const Symbol *tuple) {
    Context *context = grounder->context;
    const Aggregate *aggregate = task->aggregate;
    const bool sums = aggregate->kind == FORMULA_SUM || aggregate->kind == FORMULA_SUM_PLUS;
    if (!sums && !aggregate_is_extreme(aggregate)) {
        return symbol_number(context, 1);
    }
    const Symbol weight = task->term_count > 0 ? tuple[0] : NO_SYMBOL;
    const bool numeric = symbol_kind(context, weight) == SYMBOL_NUMBER;
    const bool refused =
        aggregate->kind == FORMULA_SUM_PLUS && numeric && symbol_value(context, weight) < 0;
    if (weight != NO_SYMBOL && (numeric || !sums) && !refused) {
        return sums && weight == symbol_number(context, 0) ? NO_SYMBOL : weight;
    }
    if (grounder_first_note(grounder, WARNING_OPERATION_UNDEFINED, aggregate->location)) {
        report_warning(context, WARNING_OPERATION_UNDEFINED, *aggregate->location,
                       "tuple ignored: its weight %s is %s",
                       weight == NO_SYMBOL ? "term" : grounder_spell(grounder, weight),
                       weight == NO_SYMBOL ? "missing"
                       : refused           ? "negative"
                                           : "not a number");
    }
    return NO_SYMBOL;
}

/* A member first widens the range of its set, and narrows it again if it proves certain. */
static void count_possible(const Context *context, const Aggregate *aggregate, MemberSet *state,
                           Symbol weight) {
    if (!aggregate_is_extreme(aggregate)) {
        const int32_t value = symbol_value(context, weight);
        *(value > 0 ? &state->most : &state->least) += value;
    }
}

static void count_certain(const Context *context, const Aggregate *aggregate, MemberSet *state,
                          Symbol weight) {
    if (!aggregate_is_extreme(aggregate)) {
        const int32_t value = symbol_value(context, weight);
        *(value > 0 ? &state->least : &state->most) += value;
    } else if (aggregate_beyond(context, aggregate, weight, state->extreme) > 0) {
        state->extreme = weight;
    }
}

static Member *enter_member(Context *context, Aggregate *aggregate, const Symbol *row,
                            Symbol weight) {
    const uint32_t index = aggregate->distinct ? aggregate->members.size
                                               : rows_intern(context, &aggregate->tuples, row);
    if (index == aggregate->members.size) {
        MemberSet *state = &aggregate->states.data[row[0]];
        VECTOR_PUSH(context, &aggregate->members, (Member){.weight = weight});
        *(state->last ? &member_at(aggregate, state->last)->next : &state->first) = index + 1;
        state->last = index + 1;
        state->unproved++;
        count_possible(context, aggregate, state, weight);
    }
    return &aggregate->members.data[index];
}

static void collect_member(Grounder *grounder, const Task *task, uint32_t set) {
    Context *context = grounder->context;
    Aggregate *aggregate = task->aggregate;
    MemberSet *state = &aggregate->states.data[set];
    const LiteralVector *body = &grounder->body;
    const Symbol *row = row_for_set(grounder, task, set, aggregate->tuples.width);
    const Symbol weight = row ? tuple_weight(grounder, task, row + 1) : NO_SYMBOL;
    if (weight == NO_SYMBOL) {
        return;
    }
    if (aggregate->distinct && body->size == 0) {
        count_possible(context, aggregate, state, weight);
        count_certain(context, aggregate, state, weight);
        return;
    }
    Member *member = enter_member(context, aggregate, row, weight);
    if (member->literal == LITERAL_TRUE) {
        return;
    }
    if (body->size == 0) {
        member->literal = LITERAL_TRUE;
        state->blocking += !member->proved && member->consequents == 0;
        count_certain(context, aggregate, state, weight);
    } else {
        member->loops = member->loops || task->loops;
        link_conjunction(context, aggregate, &member->conditions, body->data, body->size);
    }
    if (task->head_count > 0) { /* hands the instance on to the task for its consequents */
        const Goal *head = task->heads;
        const Symbol *instance = expr_evaluate_row(grounder, head->terms, head->term_count);
        *table_enter(grounder, head->table, instance) = LITERAL_TRUE;
    }
}

static Member *current_member(Grounder *grounder, const Task *task, uint32_t set) {
    const Aggregate *aggregate = task->aggregate;
    const Symbol *row = row_for_set(grounder, task, set, aggregate->tuples.width);
    return &aggregate->members.data[rows_find(&aggregate->tuples, row)];
}

static void collect_consequent(Grounder *grounder, const Task *task, uint32_t set) {
    MemberSet *state = &task->aggregate->states.data[set];
    Member *member = current_member(grounder, task, set);
    if (member->proved) {
        return;
    }
    state->blocking -= member->literal == LITERAL_TRUE && member->consequents == 0;
    if (grounder->body.size == 0) {
        member->proved = true;
        state->unproved--;
    } else {
        link_conjunction(grounder->context, task->aggregate, &member->consequents,
                         grounder->body.data, grounder->body.size);
    }
}

/* A disjunct that is no atom has no head: its task matches the ways in which it can be false. */
static void collect_disjunct(Grounder *grounder, const Task *task, uint32_t set) {
    Literal literal = LITERAL_TRUE;
    if (task->head_count == 0) {
        literal = emit_not(grounder, emit_all(grounder, grounder->body.data, grounder->body.size));
    } else {
        const Goal *head = task->heads;
        const Symbol *arguments = expr_evaluate_row(grounder, head->terms, head->term_count);
        literal = arguments ? table_add_possible(grounder, head->table, arguments) : literal;
    }
    if (!literal_is_certain(grounder, literal)) {
        Member *member = current_member(grounder, task, set);
        link_conjunction(grounder->context, task->aggregate, &member->consequents, &literal, 1);
    }
}

static void forbid_aggregate(Grounder *grounder, const Task *task, uint32_t set) {
    Aggregate *aggregate = task->aggregate;
    const Symbol *guards = expr_evaluate_row(grounder, task->terms, task->term_count);
    if (guards) {
        const Spans allowed = scale_spans(grounder, aggregate, set, guards);
        const Spans spans = aggregate->sign == SIGN_NOT ? scale_complement(&allowed) : allowed;
        spans_forbid(grounder, aggregate, set, &spans);
    }
}

static void add_to_set(Grounder *grounder, const Task *task, uint32_t set) {
    drop_certain_literals(grounder);
    if (task->action == ACTION_COLLECT) {
        collect_member(grounder, task, set);
    } else if (task->action == ACTION_CONSEQUENT) {
        collect_consequent(grounder, task, set);
    } else {
        collect_disjunct(grounder, task, set);
    }
    mark_set_changed(grounder, task->aggregate, set);
}

void aggregate_act(Grounder *grounder, const Task *task) {
    Aggregate *aggregate = task->aggregate;
    switch (task->action) {
    case ACTION_ASK:
        ask_aggregate(grounder, task);
        break;
    case ACTION_JUDGE:
        aggregate->judging = true;
        queue_for_judging(grounder, aggregate);
        break;
    case ACTION_FORBID:
        forbid_aggregate(grounder, task, current_set(grounder, aggregate));
        break;
    case ACTION_DISJOIN:
        conditional_disjoin(grounder, aggregate, current_set(grounder, aggregate));
        break;
    default:
        add_to_set(grounder, task, current_set(grounder, aggregate));
        break;
    }
}

void aggregate_free(Context *context, Aggregate *aggregate) {
    VECTOR_FREE(context, &aggregate->states);
    VECTOR_FREE(context, &aggregate->changed_sets);
    rows_free(context, &aggregate->questions);
    VECTOR_FREE(context, &aggregate->next_question);
    rows_free(context, &aggregate->tuples);
    VECTOR_FREE(context, &aggregate->members);
    VECTOR_FREE(context, &aggregate->conjunctions);
    word_map_free(context, &aggregate->thresholds);
}
