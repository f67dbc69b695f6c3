/* Propagating linear constraints. A reason is worked out only if conflict analysis asks. */
#include "solve/search/engine.h"

/* The oldest false terms that together lose more than `allowance`, less those not needed. */
static LitSpan explain_loss(Engine *engine, Linear *linear, int64_t allowance) {
    const LinearTerm *terms = engine->linears.terms.data;
    const uint32_t *falsified = engine->linears.falsified.data + linear->begin;
    uint32_t count = 0;
    while (allowance >= 0) {
        allowance -= terms[falsified[count++]].weight;
    }
    engine->statistics.work += count / 2;
    linear->blame += count;
    LitVector *reason = &engine->explanation;
    VECTOR_RESERVE(engine->context, reason, count);
    reason->size = 0;
    while (count-- > 0) {
        const LinearTerm *term = &terms[falsified[count]];
        if (allowance + term->weight < 0) {
            allowance += term->weight;
        } else {
            reason->data[reason->size++] = term->lit;
        }
    }
    return lit_span(reason);
}

LitSpan linear_reason(Engine *engine, uint32_t forced_term) {
    const LinearTerm *term = &engine->linears.terms.data[forced_term];
    Linear *linear = &engine->linears.constraints.data[term->constraint];
    return explain_loss(engine, linear, linear->initial_slack - term->weight);
}

bool linear_propagate(Engine *engine, uint32_t falsified_term) {
    Linears *linears = &engine->linears;
    const LinearTerm *terms = linears->terms.data;
    Linear *linear = &linears->constraints.data[terms[falsified_term].constraint];
    VECTOR_PUSH(engine->context, &linears->counted, falsified_term);
    linears->falsified.data[linear->falsified_end++] = falsified_term;
    const int64_t slack = linear->slack -= terms[falsified_term].weight;
    if (slack < 0) {
        return engine_fail(engine, explain_loss(engine, linear, linear->initial_slack), NO_LIT);
    }
    uint32_t next = linear->next_to_force;
    for (; next < linear->end && terms[next].weight > slack; next++) {
        if (engine_is_open(engine, terms[next].lit)) {
            engine_assign(engine, terms[next].lit, REASON_LINEAR, next);
        }
    }
    engine->statistics.work += (next - linear->next_to_force) / 4;
    linear->next_to_force = next;
    return true;
}

void linears_undo(Linears *linears, uint32_t counted) {
    while (linears->counted.size > counted) {
        const LinearTerm *term = &linears->terms.data[VECTOR_POP(&linears->counted)];
        Linear *linear = &linears->constraints.data[term->constraint];
        linear->slack += term->weight;
        linear->falsified_end--;
        linear->next_to_force = linear->begin;
    }
}

bool at_most_one_propagate(Engine *engine, uint32_t offset, Lit falsified) {
    const uint32_t size = engine->linears.at_most_ones.data[offset];
    const Lit *lits = engine->linears.at_most_ones.data + offset + 1;
    const int8_t *values = engine->values.data;
    engine->statistics.work += size / 4;
    for (uint32_t i = 0; i < size; i++) {
        const Lit implied = lit_not(lits[i]);
        if (values[implied] == 0) {
            engine_assign(engine, implied, REASON_BINARY, falsified);
        } else if (values[implied] < 0 && implied != falsified) {
            return engine_fail(engine, (LitSpan){&falsified, 1}, implied);
        }
    }
    return true;
}
