/* Deciding where an aggregate may hold. A settled aggregate has all its members, and gets its
 * final literal at once. An unsettled one hands out an atom as soon as it might hold, so that
 * grounding can go on, and defines that atom when its component is done. */
#include "ground/aggregate.h"
#include "ground/emit.h"
#include "ground/profile.h"
#include "ground/table.h"

typedef enum Verdict { VERDICT_NEVER, VERDICT_MAYBE, VERDICT_ALWAYS } Verdict;

static Verdict current_verdict(Grounder *grounder, const Aggregate *aggregate, uint32_t set,
                               const Symbol *guards) {
    if (aggregate->kind == FORMULA_CONDITIONAL) {
        const MemberSet *state = &aggregate->states.data[set];
        if (state->blocking > 0) {
            return VERDICT_NEVER;
        }
        return state->unproved == 0 ? VERDICT_ALWAYS : VERDICT_MAYBE;
    }
    const Spans spans = scale_spans(grounder, aggregate, set, guards);
    if (spans.count == 0) {
        return VERDICT_NEVER;
    }
    return scale_is_covered(&spans) ? VERDICT_ALWAYS : VERDICT_MAYBE;
}

/* Once true, does it stay true whatever else is derived? */
static bool is_monotone(const Aggregate *aggregate) {
    if (aggregate->kind == FORMULA_CONDITIONAL) {
        return !aggregate->members_recursive;
    }
    const bool falls = aggregate->kind == FORMULA_MIN;
    for (uint32_t i = 0; i < aggregate->guard_count; i++) {
        const Relation relation = aggregate->relations[i];
        if (relation != (falls ? RELATION_LESS : RELATION_GREATER) &&
            relation != (falls ? RELATION_LESS_EQUAL : RELATION_GREATER_EQUAL)) {
            return false;
        }
    }
    return aggregate->kind != FORMULA_SUM;
}

static Literal unsigned_literal(Grounder *grounder, Aggregate *aggregate, uint32_t set,
                                const Symbol *guards) {
    if (aggregate->kind == FORMULA_CONDITIONAL) {
        return conditional_literal(grounder, aggregate, set);
    }
    const Spans spans = scale_spans(grounder, aggregate, set, guards);
    return spans_literal(grounder, aggregate, set, &spans);
}

/* The arguments of holds(key, guards), on the evaluation stack. */
static const Symbol *holds_row(Grounder *grounder, const Aggregate *aggregate, uint32_t set,
                               const Symbol *guards) {
    SymbolVector *stack = &grounder->stack;
    VECTOR_RESERVE(grounder->context, stack, 1);
    VECTOR_APPEND(grounder->context, stack, rows_get(&aggregate->sets->predicate->rows, set),
                  aggregate->key_size);
    VECTOR_APPEND(grounder->context, stack, guards, aggregate->guard_count);
    stack->size = 0;
    return stack->data;
}

static void enter_answer(Grounder *grounder, const Aggregate *aggregate, const Symbol *row,
                         Literal literal) {
    if (literal != LITERAL_FALSE) {
        *table_enter(grounder, aggregate->holds, row) = literal;
        aggregate->holds->uncertain = aggregate->holds->uncertain || literal != LITERAL_TRUE;
    }
}

static void answer_question(Grounder *grounder, Aggregate *aggregate, uint32_t set,
                            const Symbol *guards) {
    const Symbol *row = holds_row(grounder, aggregate, set, guards);
    context_tick(grounder->context);
    if (!aggregate->unsettled) {
        const Literal literal = unsigned_literal(grounder, aggregate, set, guards);
        enter_answer(grounder, aggregate, row, aggregate->sign == SIGN_NOT ? -literal : literal);
        return;
    }
    const Verdict verdict = current_verdict(grounder, aggregate, set, guards);
    if (verdict == VERDICT_ALWAYS && is_monotone(aggregate)) {
        if (aggregate->sign != SIGN_NOT) {
            grounder->body.size = 0;
            table_add_fact(grounder, aggregate->holds, row);
        }
    } else if (verdict != VERDICT_NEVER || aggregate->sign != SIGN_POSITIVE) {
        table_add_possible(grounder, aggregate->holds, row);
    }
}

static void judge_set(Grounder *grounder, Aggregate *aggregate, uint32_t set,
                      SymbolVector *values) {
    MemberSet *state = &aggregate->states.data[set];
    state->changed = false;
    if (!aggregate->assigns) {
        for (uint32_t link = state->questions; link != 0;
             link = aggregate->next_question.data[link - 1]) {
            answer_question(grounder, aggregate, set,
                            rows_get(&aggregate->questions, link - 1) + 1);
        }
    } else if (state->questions != 0) {
        values->size = 0;
        scale_values(grounder, aggregate, set, values);
        if (values->size == 1 && !aggregate->unsettled) { /* certain, even if it had to wrap */
            enter_answer(grounder, aggregate, holds_row(grounder, aggregate, set, values->data),
                         LITERAL_TRUE);
            values->size = 0;
        }
        for (uint32_t i = 0; i < values->size; i++) {
            answer_question(grounder, aggregate, set, &values->data[i]);
        }
    }
    if (!aggregate->unsettled) {
        state->questions = 0;
    }
}

void aggregate_judge(Grounder *grounder, Aggregate *aggregate) {
    const ProfileSpan span = profile_begin(grounder, aggregate->scope);
    SymbolVector values = {0};
    for (uint32_t i = 0; i < aggregate->changed_sets.size; i++) {
        judge_set(grounder, aggregate, aggregate->changed_sets.data[i], &values);
    }
    aggregate->changed_sets.size = 0;
    aggregate->queued = false;
    VECTOR_FREE(grounder->context, &values);
    profile_end(grounder, &span);
}

static void define_answer(Grounder *grounder, Aggregate *aggregate, const Symbol *row, Atom atom) {
    const uint32_t set = rows_find(&aggregate->sets->predicate->rows, row);
    const Symbol *guards = row + aggregate->key_size;
    if (aggregate->sign == SIGN_POSITIVE && aggregate->kind != FORMULA_CONDITIONAL) {
        const Spans spans = scale_spans(grounder, aggregate, set, guards);
        spans_define(grounder, aggregate, set, &spans, atom);
        return;
    }
    Literal literal = unsigned_literal(grounder, aggregate, set, guards);
    for (uint32_t negations = aggregate->sign; negations > 0; negations--) {
        literal = emit_not(grounder, literal);
    }
    emit_definition(grounder, &atom, 1, &literal, 1);
}

void aggregate_finish(Grounder *grounder, Aggregate *aggregate) {
    if (!aggregate->holds) {
        return; /* FORBID or DISJOIN has yet to read it */
    }
    const ProfileSpan span = profile_begin(grounder, aggregate->scope);
    const Predicate *holds = aggregate->holds->predicate;
    for (uint32_t row = 0; aggregate->unsettled && row < holds->rows.count; row++) {
        context_tick(grounder->context);
        if (!literal_is_certain(grounder, holds->atoms.data[row])) {
            define_answer(grounder, aggregate, rows_get(&holds->rows, row), holds->atoms.data[row]);
        }
    }
    profile_end(grounder, &span);
    aggregate_free(grounder->context, aggregate);
}
