/* Propagating the ceilings on the costs. A reason is worked out only if conflict analysis asks. */
#include "solve/search/engine.h"

static void pay_new_costs(Engine *engine) {
    CostBound *bound = &engine->bound;
    for (; bound->checked < engine->trail.size; bound->checked++) {
        const Lit lit = engine->trail.data[bound->checked];
        if (!grouping_has_key(&bound->watches, lit)) {
            continue;
        }
        const WordRange terms = grouping_get(&bound->watches, lit);
        for (const uint32_t *index = terms.begin; index < terms.end; index++) {
            const CostTerm *term = &bound->terms.data[*index];
            CostSum *sum = &bound->sums.data[term->sum];
            sum->cost += term->weight;
            bound->by_sums.data[sum->paid_end++] = *index;
            VECTOR_PUSH(engine->context, &bound->paid, *index);
        }
    }
}

void bound_read_costs(Engine *engine, int64_t *costs) {
    pay_new_costs(engine);
    for (uint32_t i = 0; i < engine->bound.priority_count; i++) {
        costs[i] = engine->bound.sums.data[i].cost;
    }
}

static Lit ceiling_guard(const CostBound *bound, Ceiling ceiling) {
    return ceiling == CEILING_FIRM ? bound->guard : bound->trial;
}

/* Adds the oldest paid terms that together cost more than `allowance`, less those not needed. */
static void explain_payment(Engine *engine, const CostSum *sum, int64_t allowance) {
    const CostTerm *terms = engine->bound.terms.data;
    const uint32_t *paid = engine->bound.by_sums.data + sum->begin;
    uint32_t count = 0;
    while (allowance >= 0) {
        allowance -= terms[paid[count++]].weight;
    }
    engine->statistics.work += count / 2;
    while (count-- > 0) {
        const CostTerm *term = &terms[paid[count]];
        if (allowance + term->weight < 0) {
            allowance += term->weight;
        } else {
            VECTOR_PUSH(engine->context, &engine->explanation, lit_not(term->lit));
        }
    }
}

/* Why the sum cannot pay `extra` more. */
static LitSpan explain_ceiling(Engine *engine, Ceiling ceiling, uint32_t index, int64_t extra) {
    const CostBound *bound = &engine->bound;
    const CostSum *sums = bound->sums.data;
    engine->explanation.size = 0;
    VECTOR_PUSH(engine->context, &engine->explanation, lit_not(ceiling_guard(bound, ceiling)));
    if (index < bound->priority_count) {
        for (uint32_t higher = bound->settled; higher < index; higher++) {
            const CostSum *sum = &sums[higher];
            explain_payment(engine, sum, sum->limit[ceiling] - sum->offset - 1);
        }
    }
    explain_payment(engine, &sums[index], sums[index].limit[ceiling] - sums[index].offset - extra);
    return lit_span(&engine->explanation);
}

LitSpan bound_reason(Engine *engine, uint32_t reason) {
    const CostTerm *term = &engine->bound.terms.data[reason / CEILING_COUNT];
    return explain_ceiling(engine, (Ceiling)(reason % CEILING_COUNT), term->sum, term->weight);
}

static bool keep_sum_under(Engine *engine, Ceiling ceiling, uint32_t index) {
    CostSum *sum = &engine->bound.sums.data[index];
    const CostTerm *terms = engine->bound.terms.data;
    const int64_t limit = sum->limit[ceiling];
    if (sum->cost > limit) {
        return engine_fail(engine, explain_ceiling(engine, ceiling, index, 0), NO_LIT);
    }
    uint32_t next = sum->next_to_force[ceiling];
    for (; next < sum->end && sum->cost + terms[next].weight > limit; next++) {
        if (engine_is_open(engine, terms[next].lit)) {
            engine_assign(engine, lit_not(terms[next].lit), REASON_BOUND,
                          next * CEILING_COUNT + (uint32_t)ceiling);
        }
    }
    engine->statistics.work += (next - sum->next_to_force[ceiling]) / 4;
    sum->next_to_force[ceiling] = next;
    return true;
}

/* A priority matters only while all higher ones are exactly at their limits. */
static bool keep_under_ceiling(Engine *engine, Ceiling ceiling) {
    const CostBound *bound = &engine->bound;
    const Lit guard = ceiling_guard(bound, ceiling);
    if (guard == NO_LIT || !engine_is_true(engine, guard)) {
        return true;
    }
    pay_new_costs(engine);
    engine->statistics.work += bound->settled / 2;
    if (bound->sums.size > bound->priority_count &&
        !keep_sum_under(engine, ceiling, bound->priority_count)) {
        return false;
    }
    for (uint32_t index = 0; index < bound->priority_count; index++) {
        const CostSum *sum = &bound->sums.data[index];
        if (!keep_sum_under(engine, ceiling, index)) {
            return false;
        }
        if (index >= bound->settled && sum->cost < sum->limit[ceiling]) {
            break;
        }
    }
    return true;
}

bool bound_propagate(Engine *engine) {
    return keep_under_ceiling(engine, CEILING_FIRM) && keep_under_ceiling(engine, CEILING_TRIAL);
}

void bound_undo(Engine *engine) {
    CostBound *bound = &engine->bound;
    bound->checked = bound->checked < engine->trail.size ? bound->checked : engine->trail.size;
    while (bound->paid.size > 0) {
        const CostTerm *term = &bound->terms.data[VECTOR_LAST(&bound->paid)];
        if (engine_is_true(engine, term->lit)) {
            break;
        }
        bound->sums.data[term->sum].cost -= term->weight;
        bound->sums.data[term->sum].paid_end--;
        bound->paid.size--;
    }
    engine->statistics.work += bound->sums.size / 4;
    for (uint32_t index = 0; index < bound->sums.size; index++) {
        CostSum *sum = &bound->sums.data[index];
        sum->next_to_force[CEILING_FIRM] = sum->next_to_force[CEILING_TRIAL] = sum->begin;
    }
}
