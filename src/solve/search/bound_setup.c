/* Building the cost sums, and setting their limits. */
#include "solve/search/engine.h"

/* Normalising the terms against an unreachable bound moves their constant part into it. */
static void add_cost_sum(Engine *engine, WeightedLitVector *terms, int64_t offset) {
    CostBound *bound = &engine->bound;
    const int64_t unreachable = INT64_MAX / 2;
    int64_t shifted = unreachable;
    linear_normalize(engine, terms, &shifted);
    linear_sort(engine->context, terms);
    CostSum sum = {.offset = offset + (unreachable - shifted),
                   .limit = {NO_COST_LIMIT, NO_COST_LIMIT},
                   .begin = bound->terms.size};
    for (uint32_t i = 0; i < terms->size; i++) {
        const WeightedLit term = terms->data[i];
        VECTOR_PUSH(engine->context, &bound->terms,
                    (CostTerm){term.weight, term.lit, bound->sums.size});
    }
    watch_check_target(engine->context, bound->terms.size);
    sum.end = bound->terms.size;
    VECTOR_PUSH(engine->context, &bound->sums, sum);
    terms->size = 0;
}

void bound_add_priority(Engine *engine, WeightedLitVector *terms) {
    add_cost_sum(engine, terms, 0);
    engine->bound.priority_count++;
    engine->bound.trial = NO_LIT;
}

void bound_connect(Engine *engine) {
    Context *context = engine->context;
    CostBound *bound = &engine->bound;
    ArcVector watches = {0};
    for (uint32_t i = 0; i < bound->terms.size; i++) {
        VECTOR_PUSH(context, &watches, (Arc){bound->terms.data[i].lit, i});
    }
    grouping_free(context, &bound->watches);
    bound->watches = grouping_from_arcs(context, engine->values.size, &watches);
    VECTOR_RESIZE(context, &bound->by_sums, bound->terms.size);
    bound->checked = bound->paid.size = 0;
    for (uint32_t index = 0; index < bound->sums.size; index++) {
        CostSum *sum = &bound->sums.data[index];
        sum->cost = sum->offset;
        sum->paid_end = sum->begin;
    }
    bound_undo(engine);
    engine->statistics.work += bound->terms.size + engine->values.size / 4;
}

static void limit_estimate(CostBound *bound, Ceiling ceiling) {
    if (bound_estimate(bound)) {
        const int64_t limit = bound->sums.data[bound->settled].limit[ceiling];
        VECTOR_LAST(&bound->sums).limit[ceiling] =
            limit == NO_COST_LIMIT ? limit : limit * bound->estimate_scale;
    }
}

void bound_set_estimate(Engine *engine, WeightedLitVector *terms, int64_t offset, int64_t scale) {
    add_cost_sum(engine, terms, offset);
    engine->bound.estimate_scale = scale;
    limit_estimate(&engine->bound, CEILING_FIRM);
    limit_estimate(&engine->bound, CEILING_TRIAL);
    bound_connect(engine);
}

static void turn_estimate_into_constraint(Engine *engine) {
    CostBound *bound = &engine->bound;
    const CostSum estimate = VECTOR_POP(&bound->sums);
    WeightedLitVector terms = {0};
    for (uint32_t i = estimate.begin; i < estimate.end; i++) {
        const CostTerm term = bound->terms.data[i];
        VECTOR_PUSH(engine->context, &terms, (WeightedLit){-term.weight, term.lit});
    }
    engine_add_linear(engine, &terms, estimate.offset - estimate.limit[CEILING_FIRM]);
    VECTOR_FREE(engine->context, &terms);
    bound->terms.size = estimate.begin;
    bound_connect(engine);
}

void bound_settle(Engine *engine, uint32_t count) {
    if (count > engine->bound.settled && bound_estimate(&engine->bound)) {
        turn_estimate_into_constraint(engine);
    }
    engine->bound.settled = count;
}

void bound_set_limits(Engine *engine, Ceiling ceiling, const int64_t *limits, uint32_t count) {
    CostBound *bound = &engine->bound;
    for (uint32_t i = 0; i < bound->priority_count; i++) {
        bound->sums.data[i].limit[ceiling] = i < count ? limits[i] : NO_COST_LIMIT;
    }
    limit_estimate(bound, ceiling);
    bound_undo(engine);
}
