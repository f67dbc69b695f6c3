/* Propagating the lexicographic cost bound. */
#include "solve/search/engine.h"

void bound_update_costs(Engine *engine) {
    CostBound *bound = &engine->bound;
    for (; bound->checked < engine->trail.size; bound->checked++) {
        const Lit lit = engine->trail.data[bound->checked];
        if (!grouping_has_key(&bound->watches, lit)) {
            continue;
        }
        const WordRange terms = grouping_get(&bound->watches, lit);
        for (const uint32_t *index = terms.begin; index < terms.end; index++) {
            const CostTerm *term = &bound->terms.data[*index];
            bound->priorities.data[term->priority].cost += term->weight;
            VECTOR_PUSH(engine->context, &bound->paid, *index);
        }
    }
}

LitSpan bound_reason(Engine *engine, uint32_t last_priority, uint32_t before_position) {
    const CostBound *bound = &engine->bound;
    LitVector *reason = &engine->explanation;
    reason->size = 0;
    VECTOR_PUSH(engine->context, reason, lit_not(bound->guard));
    for (uint32_t i = 0; i < bound->paid.size; i++) {
        const CostTerm *term = &bound->terms.data[bound->paid.data[i]];
        if (engine_assignment(engine, term->lit)->position >= before_position) {
            break;
        }
        if (term->priority <= last_priority) {
            VECTOR_PUSH(engine->context, reason, lit_not(term->lit));
        }
    }
    engine->statistics.work += reason->size / 2;
    return lit_span(reason);
}

static void forbid_heavy_costs(Engine *engine, uint32_t index) {
    CostPriority *priority = &engine->bound.priorities.data[index];
    for (; priority->next_to_force < priority->end; priority->next_to_force++) {
        const CostTerm *term = &engine->bound.terms.data[priority->next_to_force];
        if (priority->cost + term->weight <= priority->limit) {
            return;
        }
        engine->statistics.work++;
        if (engine_is_open(engine, term->lit)) {
            engine_assign(engine, lit_not(term->lit), REASON_BOUND, index);
        }
    }
}

/* A priority matters only while all higher ones are exactly at their limits. */
bool bound_propagate(Engine *engine) {
    CostBound *bound = &engine->bound;
    if (!engine_is_true(engine, bound->guard)) {
        return true;
    }
    bound_update_costs(engine);
    for (uint32_t index = 0; index < bound->priorities.size; index++) {
        const CostPriority *priority = &bound->priorities.data[index];
        if (priority->cost > priority->limit) {
            return engine_fail(engine, bound_reason(engine, index, UINT32_MAX), NO_LIT);
        }
        forbid_heavy_costs(engine, index);
        if (priority->cost < priority->limit) {
            break;
        }
    }
    return true;
}

void bound_undo(Engine *engine) {
    CostBound *bound = &engine->bound;
    bound->checked = bound->checked < engine->trail.size ? bound->checked : engine->trail.size;
    while (bound->paid.size > 0) {
        const CostTerm *term = &bound->terms.data[VECTOR_LAST(&bound->paid)];
        if (engine_is_true(engine, term->lit)) {
            break;
        }
        bound->priorities.data[term->priority].cost -= term->weight;
        bound->paid.size--;
    }
    for (uint32_t index = 0; index < bound->priorities.size; index++) {
        bound->priorities.data[index].next_to_force = bound->priorities.data[index].begin;
    }
}
