/* The values that an aggregate can take, and where among them its guards hold. */
#include "base/sort.h"
#include "ground/aggregate.h"
#include "ground/expression.h"

typedef struct Ranking {
    const Context *context;
    const Aggregate *aggregate;
} Ranking;

typedef VECTOR(int64_t) SumVector;

static int most_extreme_first(const void *left, const void *right, const void *user) {
    const Ranking *ranking = user;
    const Member *first = member_at(ranking->aggregate, *(const uint32_t *)left);
    const Member *second = member_at(ranking->aggregate, *(const uint32_t *)right);
    return aggregate_beyond(ranking->context, ranking->aggregate, second->weight, first->weight);
}

const U32Vector *aggregate_rank(Grounder *grounder, const Aggregate *aggregate, uint32_t set) {
    Context *context = grounder->context;
    Tally *tally = &grounder->tally;
    if (tally->ranked_aggregate == aggregate && tally->ranked_set == set) {
        return &tally->ranked;
    }
    const MemberSet *state = &aggregate->states.data[set];
    tally->ranked.size = 0;
    for (uint32_t link = state->first; link != 0; link = member_at(aggregate, link)->next) {
        const Symbol weight = member_at(aggregate, link)->weight;
        if (aggregate_beyond(context, aggregate, weight, state->extreme) > 0) {
            VECTOR_PUSH(context, &tally->ranked, link);
        }
    }
    const Ranking ranking = {context, aggregate};
    sort_stable(context, tally->ranked.data, tally->ranked.size, sizeof(uint32_t),
                most_extreme_first, &ranking);
    tally->ranked_aggregate = aggregate;
    tally->ranked_set = set;
    return &tally->ranked;
}

static Symbol value_at_level(const Aggregate *aggregate, uint32_t set, const U32Vector *ranked,
                             uint32_t level) {
    return level == 0 ? aggregate->states.data[set].extreme
                      : member_at(aggregate, ranked->data[ranked->size - level])->weight;
}

static void append_span(Spans *spans, int64_t low, int64_t high) {
    if (low > high) {
        return;
    }
    if (spans->count > 0 && spans->parts[spans->count - 1].high + 1 == low) {
        spans->parts[spans->count - 1].high = high;
    } else {
        spans->parts[spans->count++] = (Span){low, high};
    }
}

static Spans extreme_spans(Grounder *grounder, const Aggregate *aggregate, uint32_t set,
                           const Symbol *guards) {
    const U32Vector *ranked = aggregate_rank(grounder, aggregate, set);
    Spans spans = {.whole = {0, ranked->size}};
    for (uint32_t level = 0; level <= ranked->size; level++) {
        const Symbol value = value_at_level(aggregate, set, ranked, level);
        bool allowed = true;
        for (uint32_t i = 0; i < aggregate->guard_count; i++) {
            const int order = symbol_compare(grounder->context, value, guards[i]);
            allowed = allowed && relation_holds(aggregate->relations[i], order);
        }
        if (allowed) {
            append_span(&spans, level, level);
        }
    }
    return spans;
}

/* A guard that is no number lies below or above every sum. */
static int64_t guard_position(const Context *context, Symbol guard) {
    if (symbol_kind(context, guard) == SYMBOL_NUMBER) {
        return symbol_value(context, guard);
    }
    return guard == INFIMUM ? INT64_MIN + 1 : INT64_MAX - 1;
}

/* Cuts each span into what lies below, at and above the guard, and keeps the allowed pieces. */
static Spans apply_guard(const Spans *spans, Relation relation, int64_t guard) {
    Spans kept = {.whole = spans->whole};
    for (uint32_t i = 0; i < spans->count; i++) {
        const Span span = spans->parts[i];
        if (relation_holds(relation, -1)) {
            append_span(&kept, span.low, span.high < guard ? span.high : guard - 1);
        }
        if (relation_holds(relation, 0) && span.low <= guard && guard <= span.high) {
            append_span(&kept, guard, guard);
        }
        if (relation_holds(relation, 1)) {
            append_span(&kept, span.low > guard ? span.low : guard + 1, span.high);
        }
    }
    return kept;
}

Spans scale_spans(Grounder *grounder, const Aggregate *aggregate, uint32_t set,
                  const Symbol *guards) {
    if (aggregate_is_extreme(aggregate)) {
        return extreme_spans(grounder, aggregate, set, guards);
    }
    const MemberSet *state = &aggregate->states.data[set];
    Spans spans = {.whole = {state->least, state->most}};
    append_span(&spans, state->least, state->most);
    for (uint32_t i = 0; i < aggregate->guard_count; i++) {
        spans = apply_guard(&spans, aggregate->relations[i],
                            guard_position(grounder->context, guards[i]));
    }
    return spans;
}

Spans scale_complement(const Spans *spans) {
    Spans rest = {.whole = spans->whole};
    int64_t low = spans->whole.low;
    for (uint32_t i = 0; i < spans->count; i++) {
        append_span(&rest, low, spans->parts[i].low - 1);
        low = spans->parts[i].high + 1;
    }
    append_span(&rest, low, spans->whole.high);
    return rest;
}

bool scale_is_covered(const Spans *spans) {
    return spans->count == 1 && spans->parts[0].low == spans->whole.low &&
           spans->parts[0].high == spans->whole.high;
}

/* Merges the rising sums with the same sums plus `step`. */
static void add_subset_sums(Context *context, const SumVector *sums, int64_t step,
                            SumVector *merged) {
    merged->size = 0;
    uint32_t plain = 0;
    for (uint32_t raised = 0; raised < sums->size; raised++) {
        const int64_t next = sums->data[raised] + step;
        context_tick(context);
        for (; plain < sums->size && sums->data[plain] <= next; plain++) {
            if (sums->data[plain] < next) {
                VECTOR_PUSH(context, merged, sums->data[plain]);
            }
        }
        VECTOR_PUSH(context, merged, next);
    }
}

static void sum_values(Grounder *grounder, const Aggregate *aggregate, const MemberSet *state,
                       SymbolVector *values) {
    Context *context = grounder->context;
    if (state->least != state->most && (state->least < INT32_MIN || state->most > INT32_MAX)) {
        context_fail(context, LOAM_ERROR_LIMIT,
                     "this assigns a sum whose possible values do not all fit in 32 bits");
    }
    SumVector sums = {0};
    SumVector merged = {0};
    VECTOR_PUSH(context, &sums, state->least);
    for (const Member *member = member_at(aggregate, state->first); member;
         member = member_at(aggregate, member->next)) {
        if (member->literal != LITERAL_TRUE) {
            const int64_t weight = symbol_value(context, member->weight);
            add_subset_sums(context, &sums, weight < 0 ? -weight : weight, &merged);
            const SumVector spare = sums;
            sums = merged;
            merged = spare;
        }
    }
    for (uint32_t i = 0; i < sums.size; i++) {
        VECTOR_PUSH(context, values, expr_wrap(grounder, sums.data[i], aggregate->location));
    }
    VECTOR_FREE(context, &sums);
    VECTOR_FREE(context, &merged);
}

void scale_values(Grounder *grounder, const Aggregate *aggregate, uint32_t set,
                  SymbolVector *values) {
    if (!aggregate_is_extreme(aggregate)) {
        sum_values(grounder, aggregate, &aggregate->states.data[set], values);
        return;
    }
    const U32Vector *ranked = aggregate_rank(grounder, aggregate, set);
    for (uint32_t level = ranked->size + 1; level-- > 0;) {
        const Symbol value = value_at_level(aggregate, set, ranked, level);
        if (values->size == 0 || VECTOR_LAST(values) != value) {
            VECTOR_PUSH(grounder->context, values, value);
        }
    }
}
