/* From "the value lies in these spans" to weight rules, which can only say "at least".
 *
 * "At most" is normally the negation of "at least one more". That is wrong when the aggregate
 * supports its own members and is not convex, as with != or mixed signs. Such an aggregate is
 * encoded with disjunction (Alviano, Faber and Gebser, "Rewriting recursive aggregates in answer
 * set programming: back to monotonicity", 2015). */
#include "ground/aggregate.h"
#include "ground/emit.h"

/* "The value is at least `limit`", or at most. */
typedef struct Threshold {
    Aggregate *aggregate;
    uint32_t set;
    bool at_most;
    int64_t limit;
    const WordMap *falsities; /* member -> an atom that stands for its absence; may be null */
} Threshold;

/* A weighted body, whose literals and weights are in grounder->tally. */
typedef struct Inequality {
    int64_t bound, total, lightest;
} Inequality;

static Literal absence_literal(Grounder *grounder, const Threshold *threshold, uint32_t link) {
    const Aggregate *aggregate = threshold->aggregate;
    const uint32_t *falsity =
        threshold->falsities ? word_map_find(threshold->falsities, &link) : NULL;
    if (falsity) {
        return (Literal)*falsity;
    }
    const Literal present = member_literal(grounder, aggregate, member_at(aggregate, link));
    return aggregate->unsettled ? emit_not(grounder, present) : -present;
}

static void add_term(Grounder *grounder, const Threshold *threshold, uint32_t link, int64_t weight,
                     Inequality *inequality) {
    Member *member = member_at(threshold->aggregate, link);
    const bool absent = (weight < 0) != threshold->at_most;
    const Literal literal = absent ? absence_literal(grounder, threshold, link)
                                   : member_literal(grounder, threshold->aggregate, member);
    weight = weight < 0 ? -weight : weight;
    context_tick(grounder->context);
    VECTOR_PUSH(grounder->context, &grounder->tally.literals, literal);
    VECTOR_PUSH(grounder->context, &grounder->tally.weights, (uint32_t)weight);
    inequality->total += weight;
    inequality->lightest = weight < inequality->lightest ? weight : inequality->lightest;
}

static Inequality load_inequality(Grounder *grounder, const Threshold *threshold) {
    const Aggregate *aggregate = threshold->aggregate;
    const MemberSet *state = &aggregate->states.data[threshold->set];
    Inequality inequality = {.lightest = INT64_MAX};
    grounder->tally.literals.size = grounder->tally.weights.size = 0;
    if (aggregate_is_extreme(aggregate)) {
        /* A level is reached if any member from there up is true, and not passed if none above. */
        const U32Vector *ranked = aggregate_rank(grounder, aggregate, threshold->set);
        const int64_t count = ranked->size - threshold->limit + (threshold->at_most ? 0 : 1);
        for (int64_t i = 0; i < count; i++) {
            add_term(grounder, threshold, ranked->data[i], 1, &inequality);
        }
        inequality.bound = threshold->at_most ? count : 1;
        return inequality;
    }
    for (uint32_t link = state->first; link != 0; link = member_at(aggregate, link)->next) {
        const Member *member = member_at(aggregate, link);
        if (member->literal != LITERAL_TRUE) {
            add_term(grounder, threshold, link, symbol_value(grounder->context, member->weight),
                     &inequality);
        }
    }
    inequality.bound =
        threshold->at_most ? state->most - threshold->limit : threshold->limit - state->least;
    return inequality;
}

static bool needs_every_literal(Inequality inequality) {
    return inequality.bound > inequality.total - inequality.lightest;
}

static void emit_weighted(Grounder *grounder, const Atom *head, int64_t bound) {
    const Tally *tally = &grounder->tally;
    const Emitter *emitter = &grounder->emitter;
    const Rule rule = {.head = head,
                       .head_size = head ? 1 : 0,
                       .body = tally->literals.data,
                       .body_size = tally->literals.size,
                       .weights = tally->weights.data,
                       .bound = bound,
                       .origin = head ? emitter->definition_origin : emitter->origin};
    program_add_rule(grounder->context, grounder->program, &rule);
}

static Literal inequality_literal(Grounder *grounder, Inequality inequality) {
    const LiteralVector *literals = &grounder->tally.literals;
    if (inequality.bound <= inequality.lightest) {
        return emit_any(grounder, literals->data, literals->size);
    }
    if (needs_every_literal(inequality)) {
        return emit_all(grounder, literals->data, literals->size);
    }
    const Atom atom = emit_atom(grounder);
    emit_weighted(grounder, &atom, inequality.bound);
    return atom;
}

static Literal at_least_literal(Grounder *grounder, Aggregate *aggregate, uint32_t set,
                                int64_t limit) {
    const uint32_t key[] = {set, (uint32_t)limit, (uint32_t)((uint64_t)limit >> 32U)};
    uint32_t *known = word_map_at(grounder->context, &aggregate->thresholds, key);
    if (*known == 0) {
        const Threshold threshold = {.aggregate = aggregate, .set = set, .limit = limit};
        *known = (uint32_t)inequality_literal(grounder, load_inequality(grounder, &threshold));
    }
    return (Literal)*known;
}

static Literal span_literal(Grounder *grounder, Aggregate *aggregate, uint32_t set, Span span,
                            Span whole) {
    Literal sides[2] = {0};
    uint32_t count = 0;
    if (span.low > whole.low) {
        sides[count++] = at_least_literal(grounder, aggregate, set, span.low);
    }
    if (span.high < whole.high) {
        const Literal above = at_least_literal(grounder, aggregate, set, span.high + 1);
        sides[count++] = aggregate->unsettled ? emit_not(grounder, above) : -above;
    }
    return emit_all(grounder, sides, count);
}

Literal spans_literal(Grounder *grounder, Aggregate *aggregate, uint32_t set, const Spans *spans) {
    Literal parts[MAX_GUARDS + 2] = {0};
    for (uint32_t i = 0; i < spans->count; i++) {
        parts[i] = span_literal(grounder, aggregate, set, spans->parts[i], spans->whole);
    }
    return emit_any(grounder, parts, spans->count);
}

static bool is_looping(const Member *member) {
    return member->loops && member->literal != LITERAL_TRUE;
}

static bool needs_saturation(const Context *context, const Aggregate *aggregate, uint32_t set,
                             const Spans *spans) {
    if (spans->count == 0 || scale_is_covered(spans)) {
        return false;
    }
    for (const Member *member = member_at(aggregate, aggregate->states.data[set].first); member;
         member = member_at(aggregate, member->next)) {
        const bool lowers =
            aggregate->kind == FORMULA_SUM && symbol_value(context, member->weight) < 0;
        if (is_looping(member) && (lowers || spans->count > 1)) {
            return true;
        }
    }
    return false;
}

/* The absence of each looping member gets an atom. A smaller model must choose between the
 * member and its absence, while the answer set itself has both wherever the aggregate holds. */
static void saturate_members(Grounder *grounder, const Aggregate *aggregate, uint32_t set,
                             Atom holds, WordMap *falsities) {
    const Literal eventually = emit_not(grounder, -holds);
    for (uint32_t link = aggregate->states.data[set].first; link != 0;
         link = member_at(aggregate, link)->next) {
        if (!is_looping(member_at(aggregate, link))) {
            continue;
        }
        const Atom present = member_exact_literal(grounder, aggregate, member_at(aggregate, link));
        const Atom absent = emit_atom(grounder);
        const Atom either[] = {present, absent};
        const Literal missing = -present;
        emit_definition(grounder, &absent, 1, &missing, 1);
        emit_definition(grounder, &absent, 1, &holds, 1);
        emit_definition(grounder, either, 2, &eventually, 1);
        *word_map_at(grounder->context, falsities, &link) = (uint32_t)absent;
    }
}

void spans_define(Grounder *grounder, Aggregate *aggregate, uint32_t set, const Spans *spans,
                  Atom atom) {
    if (!needs_saturation(grounder->context, aggregate, set, spans)) {
        const Literal literal = spans_literal(grounder, aggregate, set, spans);
        emit_definition(grounder, &atom, 1, &literal, 1);
        return;
    }
    WordMap falsities = {.keys = {.width = 1}};
    saturate_members(grounder, aggregate, set, atom, &falsities);
    for (uint32_t i = 0; i < spans->count; i++) {
        const Span span = spans->parts[i];
        const Threshold sides[] = {{aggregate, set, false, span.low, &falsities},
                                   {aggregate, set, true, span.high, &falsities}};
        Literal body[2] = {0};
        uint32_t size = 0;
        if (span.low > spans->whole.low) {
            body[size++] = inequality_literal(grounder, load_inequality(grounder, &sides[0]));
        }
        if (span.high < spans->whole.high) {
            body[size++] = inequality_literal(grounder, load_inequality(grounder, &sides[1]));
        }
        emit_definition(grounder, &atom, 1, body, size);
    }
    word_map_free(grounder->context, &falsities);
}

static void forbid_with_body(Grounder *grounder, const Literal *literals, uint32_t count) {
    LiteralVector *body = &grounder->body;
    VECTOR_APPEND(grounder->context, body, literals, count);
    emit_rule(grounder, NULL, 0, body->data, body->size);
    body->size -= count;
}

/* One headless rule, which the solver can keep as a native constraint. The body enters as a
 * literal so heavy that the bound is out of reach without it. */
static void forbid_inequality(Grounder *grounder, Inequality inequality) {
    Tally *tally = &grounder->tally;
    const LiteralVector *body = &grounder->body;
    const int64_t heavy = inequality.total - inequality.bound + 1;
    if (needs_every_literal(inequality)) {
        forbid_with_body(grounder, tally->literals.data, tally->literals.size);
    } else if (body->size == 0) {
        emit_weighted(grounder, NULL, inequality.bound);
    } else if (heavy <= INT32_MAX) {
        VECTOR_PUSH(grounder->context, &tally->literals,
                    emit_all(grounder, body->data, body->size));
        VECTOR_PUSH(grounder->context, &tally->weights, (uint32_t)heavy);
        emit_weighted(grounder, NULL, inequality.bound + heavy);
    } else {
        const Literal literal = inequality_literal(grounder, inequality);
        forbid_with_body(grounder, &literal, 1);
    }
}

void spans_forbid(Grounder *grounder, Aggregate *aggregate, uint32_t set, const Spans *spans) {
    /* Many bodies against one set share a literal, or each would repeat all its members. */
    const bool repeated = aggregate->states.data[set].forbidden_once && grounder->body.size > 0;
    aggregate->states.data[set].forbidden_once = true;
    for (uint32_t i = 0; i < spans->count; i++) {
        const Span span = spans->parts[i];
        const bool from_bottom = span.low == spans->whole.low;
        if (repeated || from_bottom == (span.high == spans->whole.high)) {
            const Literal literal = span_literal(grounder, aggregate, set, span, spans->whole);
            forbid_with_body(grounder, &literal, literal == LITERAL_TRUE ? 0 : 1);
        } else {
            const Threshold threshold = {aggregate, set, from_bottom,
                                         from_bottom ? span.high : span.low, NULL};
            forbid_inequality(grounder, load_inequality(grounder, &threshold));
        }
    }
}
