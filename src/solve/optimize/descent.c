/* Choosing how much to demand of the next model, and where to look for it. */
#include "solve/optimize/seeker.h"

#include <string.h>

enum { DESCENTS_PER_ROUND = 4, TIMID_STEPS = 2, STALLS_PER_LONGER_PERIOD = 8 };

static int64_t trial_limit(const CostBound *bound) {
    return bound->sums.data[bound->settled].limit[CEILING_TRIAL];
}

/* What a trial taught stays true if it succeeded, and is void otherwise. */
static void end_trial(Engine *engine, bool succeeded) {
    const Lit trial = engine->bound.trial;
    if (trial != NO_LIT) {
        engine_add_clause(engine, (Lit[]){succeeded ? trial : lit_not(trial)}, 1);
        engine->bound.trial = NO_LIT;
    }
}

void descent_review_trial(Seeker *seeker) {
    const CostBound *bound = &seeker->engine->bound;
    const Standing *standing = &seeker->standing;
    if (bound->trial == NO_LIT) {
        return;
    }
    const bool succeeded = standing->costs.data[bound->settled] <= trial_limit(bound);
    if (succeeded || standing->settled > bound->settled || standing->floor > trial_limit(bound)) {
        end_trial(seeker->engine, succeeded);
    }
}

static void begin_trial(Seeker *seeker, int64_t limit) {
    Engine *engine = seeker->engine;
    const uint32_t priority = seeker->standing.settled;
    memcpy(seeker->scratch.data, seeker->standing.costs.data, priority * sizeof limit);
    seeker->scratch.data[priority] = limit;
    engine->bound.trial = engine_add_variable(engine);
    bound_set_limits(engine, CEILING_TRIAL, seeker->scratch.data, priority + 1);
}

/* At the last priority, the firm ceiling already demands a step of one. */
static void demand_step(Seeker *seeker) {
    Engine *engine = seeker->engine;
    const Standing *standing = &seeker->standing;
    int64_t *step = &seeker->descent.step;
    const int64_t half_gap = (seeker_open_cost(seeker) - standing->floor + 1) / 2;
    *step = *step < half_gap ? *step : half_gap;
    const int64_t limit = seeker_open_cost(seeker) - *step;
    if (engine->bound.trial != NO_LIT && trial_limit(&engine->bound) != limit) {
        end_trial(engine, false);
    }
    if (engine->bound.trial == NO_LIT &&
        (*step > 1 || standing->settled + 1 < standing->costs.size)) {
        begin_trial(seeker, limit);
    }
    if (engine->bound.trial != NO_LIT) {
        VECTOR_PUSH(engine->context, &engine->assumptions, engine->bound.trial);
    }
}

/* The longer no model has come, the likelier it is that there is none. */
static Guidance choose_guidance(const Descent *descent) {
    const uint32_t period = 2 + descent->stalls_in_a_row / STALLS_PER_LONGER_PERIOD;
    if (descent->stalls % period != 0) {
        return GUIDANCE_PROOF;
    }
    return descent->stalls / period % 2 == 0 ? GUIDANCE_CHEAP : GUIDANCE_BEST;
}

uint64_t descent_pose(Seeker *seeker) {
    Engine *engine = seeker->engine;
    const Descent *descent = &seeker->descent;
    engine_backtrack(engine, 0);
    engine->assumptions.size = engine->pinned = 0;
    demand_step(seeker);
    seeker_guide(seeker, choose_guidance(descent));
    return seeker->round_work * (4 + descent->stalls) / 4 / DESCENTS_PER_ROUND;
}

void descent_conclude(Seeker *seeker, SearchResult result) {
    Descent *descent = &seeker->descent;
    if (result == SEARCH_MODEL) {
        descent->stalls_in_a_row = 0;
        descent->step *= ++descent->streak >= TIMID_STEPS ? 2 : 1;
        return;
    }
    descent->streak = 0;
    if (result == SEARCH_PAUSED) {
        descent->stalls++;
        descent->stalls_in_a_row++;
    }
    descent->step = (descent->step + 3) / 4;
    if (result == SEARCH_REFUTED) {
        const CostBound *bound = &seeker->engine->bound;
        seeker_raise_floor(seeker, bound->settled, trial_limit(bound) + 1);
    }
}
