/* Which variable to decide, and its phase: the value to try. A variable gets the value it last
 * had (Pipatsrisawat and Darwiche, "A lightweight component caching scheme for satisfiability
 * solvers", 2007), or in some modes its target, the value it had on the longest trail without a
 * conflict (Biere and Fleury, "Chasing target phases", 2020). */
#include "solve/search/engine.h"

void decider_add_variable(Engine *engine, Var var) {
    VECTOR_PUSH(engine->context, &engine->decider.scores, (Score){.place = SCORE_INACTIVE});
    VECTOR_PUSH(engine->context, &engine->decider.order, lit_of(var, true));
}

void decider_forget_phases(Engine *engine) {
    for (Var var = 0; var < engine_variable_count(engine); var++) {
        engine->assigned.data[var].saved = engine->assigned.data[var].target = 0;
    }
    engine->decider.target_size = engine->decider.target_copied = 0;
    engine->statistics.work += engine_variable_count(engine) / 8;
}

void decider_configure(Engine *engine, const SolveOptions *options) {
    Decider *decider = &engine->decider;
    const double frequency = options->random_frequency;
    decider->sign = options->sign;
    decider->random = random_stream(options->seed, 0);
    decider->random_threshold =
        frequency > 0 ? (uint32_t)((frequency < 1 ? frequency : 1) * UINT32_MAX) : 0;
    decider->next_hint = 0;
    decider_forget_phases(engine);
}

void decider_update_target(Engine *engine) {
    Decider *decider = &engine->decider;
    const uint32_t size = VECTOR_LAST(&engine->levels).trail;
    if (!engine->schedule.mode.targets || size <= decider->target_size) {
        return;
    }
    for (uint32_t i = decider->target_copied; i < size; i++) {
        const Lit lit = engine->trail.data[i];
        engine_assignment(engine, lit)->target = lit_is_negated(lit) ? -1 : 1;
    }
    decider->target_size = decider->target_copied = size;
}

static Lit with_default_sign(Decider *decider, Var var) {
    switch (decider->sign) {
    case SIGN_DEFAULT_POSITIVE:
        return lit_of(var, false);
    case SIGN_DEFAULT_RANDOM:
        return lit_of(var, (random_next(&decider->random) & 1U) != 0);
    default:
        return lit_of(var, true);
    }
}

static Lit with_phase(Engine *engine, Var var) {
    const Assignment *assignment = &engine->assigned.data[var];
    int32_t phase = 0;
    if (engine->domain.enabled) {
        phase = domain_bias(&engine->domain, var, HEURISTIC_SIGN, 0);
    }
    if (phase == 0 && engine->schedule.mode.targets) {
        phase = assignment->target;
    }
    if (phase == 0) {
        phase = assignment->saved;
    }
    return phase != 0 ? lit_of(var, phase < 0) : with_default_sign(&engine->decider, var);
}

/* Moves the cursor to the list's first open literal, if there is one. */
static bool skip_assigned(Engine *engine, const LitVector *list, uint32_t *cursor) {
    uint32_t next = *cursor;
    while (next < list->size && !engine_is_open(engine, list->data[next])) {
        next++;
    }
    engine->statistics.work += (next - *cursor) / 8;
    *cursor = next;
    return next < list->size;
}

Lit decider_choose(Engine *engine) {
    Decider *decider = &engine->decider;
    engine->statistics.work += 2;
    if (skip_assigned(engine, &decider->hints, &decider->next_hint)) {
        return decider->hints.data[decider->next_hint];
    }
    if (engine->domain.enabled) {
        domain_update(engine);
    }
    if (decider->random_threshold > 0 && decider->choice_count > 0 &&
        random_below(&decider->random, UINT32_MAX) < decider->random_threshold) {
        const Var var = 1 + random_below(&decider->random, decider->choice_count);
        if (engine_is_open(engine, lit_of(var, false))) {
            return lit_of(var, (random_next(&decider->random) & 1U) != 0);
        }
    }
    Var var = decider_most_active(engine);
    if (var == 0) {
        skip_assigned(engine, &decider->order, &decider->next_in_order);
        var = lit_var(decider->order.data[decider->next_in_order]);
    }
    return with_phase(engine, var);
}
