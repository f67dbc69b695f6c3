/* Picking a neighbourhood, and adapting its size. */
#include "solve/optimize/seeker.h"

enum { NEIGHBOURHOODS_PER_ROUND = 6 };
#define FIRST_FREEDOM 0.25
#define FREEDOM_GROWTH 1.2
#define MOST_FREEDOM 1e3
#define LEAST_FREEDOM 1e-4

void neighbourhoods_start(Neighbourhoods *neighbourhoods) {
    neighbourhoods->kind = 0;
    for (uint32_t kind = 0; kind < NEIGHBOURHOOD_KINDS; kind++) {
        neighbourhoods->freedom[kind] = FIRST_FREEDOM;
    }
}

static void assume_kept_choices(Seeker *seeker) {
    Engine *engine = seeker->engine;
    const uint32_t kind = seeker->neighbourhoods.kind;
    const uint32_t count = engine->decider.choice_count;
    const double freedom = seeker->neighbourhoods.freedom[kind];
    const uint32_t freed = 1 + (uint32_t)(count * (freedom / (1 + freedom)));
    const uint32_t start = random_below(&seeker->random, count);
    for (uint32_t i = 0; i < count; i++) {
        const Var var = 1 + (start + i) % count;
        const bool is_false = seeker->standing.model.data[lit_of(var, false)] < 0;
        if ((is_false && !(kind & NEIGHBOURHOOD_KEEPS_FALSE)) ||
            !engine_is_open(engine, lit_of(var, false))) {
            continue;
        }
        const uint32_t rank =
            kind & NEIGHBOURHOOD_CONTIGUOUS ? i : random_below(&seeker->random, count);
        if (rank >= freed) {
            VECTOR_PUSH(engine->context, &engine->assumptions, lit_of(var, is_false));
        }
    }
    engine->statistics.work += 1 + count / 4;
}

uint64_t neighbourhood_pose(Seeker *seeker) {
    Engine *engine = seeker->engine;
    engine_backtrack(engine, 0);
    engine->assumptions.size = 0;
    if (engine->bound.trial != NO_LIT) {
        VECTOR_PUSH(engine->context, &engine->assumptions, lit_not(engine->bound.trial));
    }
    assume_kept_choices(seeker);
    engine->pinned = engine->assumptions.size;
    seeker_guide(seeker, GUIDANCE_CHEAP);
    return seeker->round_work / NEIGHBOURHOODS_PER_ROUND;
}

/* A kind that finds a model is used again. */
void neighbourhood_conclude(Seeker *seeker, SearchResult result) {
    Neighbourhoods *neighbourhoods = &seeker->neighbourhoods;
    double *freedom = &neighbourhoods->freedom[neighbourhoods->kind];
    if (result == SEARCH_MODEL) {
        return;
    }
    if (result == SEARCH_REFUTED && *freedom < MOST_FREEDOM) {
        *freedom *= FREEDOM_GROWTH;
    } else if (result == SEARCH_PAUSED && *freedom > LEAST_FREEDOM) {
        *freedom /= FREEDOM_GROWTH * FREEDOM_GROWTH;
    }
    neighbourhoods->kind = (neighbourhoods->kind + 1) % NEIGHBOURHOOD_KINDS;
}
