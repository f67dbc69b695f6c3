/* The rounds of a shuffle. What a round keeps goes to the decider as hints. */
#include "solve/search/engine.h"

enum { SHUFFLE_ROUNDS = 8, FIRST_RARITY = 2, MEAN_RUN_LENGTH = 4 };

/* Choices are kept in runs, since neighbours in the order often have to change together. A run
 * does not end inside a group. */
static void keep_random_runs(Engine *engine) {
    Decider *decider = &engine->decider;
    const U32Vector *group_of = &decider->group_of;
    bool kept = true;
    for (Var var = 1; var <= decider->choice_count; var++) {
        const bool in_group = var < group_of->size && group_of->data[var] != 0 &&
                              group_of->data[var] == group_of->data[var - 1];
        if (!in_group && random_below(&decider->random, MEAN_RUN_LENGTH) == 0) {
            kept = random_below(&decider->random, engine->shuffle.rarity) != 0;
        }
        if (kept) {
            VECTOR_PUSH(engine->context, &decider->hints, engine->shuffle.model.data[var]);
        }
    }
}

/* After the last round, keeping everything leads back to the latest model. */
static void start_shuffle_round(Engine *engine) {
    Shuffle *shuffle = &engine->shuffle;
    LitVector *hints = &engine->decider.hints;
    engine_backtrack(engine, engine->assumptions.size);
    hints->size = 0;
    if (shuffle->round++ < SHUFFLE_ROUNDS) {
        keep_random_runs(engine);
    } else {
        VECTOR_APPEND(engine->context, hints, shuffle->model.data, shuffle->model.size);
    }
    schedule_plain_dive(engine);
}

static bool wants_shuffle(const Engine *engine) {
    const Schedule *schedule = &engine->schedule;
    const bool worn = schedule->mode_count > 0 || engine->decider.style.caution > 0 ||
                      (engine->dive.paced && engine->dive.count > 2);
    return worn && !schedule->has_model && style_is_random(schedule->asked) &&
           schedule->only_mode == MODES_ALL && !engine->domain.enabled &&
           engine->decider.hints.size == 0 && engine->decider.guide.size == 0 &&
           engine_level(engine) > engine->assumptions.size;
}

bool shuffle_model(Engine *engine) {
    Shuffle *shuffle = &engine->shuffle;
    if (shuffle->model.size == 0) {
        if (!wants_shuffle(engine)) {
            return false;
        }
        shuffle->round = 0;
        shuffle->rarity = FIRST_RARITY;
    } else if (shuffle->round >= SHUFFLE_ROUNDS) {
        shuffle_stop(engine);
        return false;
    }
    VECTOR_RESIZE(engine->context, &shuffle->model, engine_variable_count(engine));
    for (Var var = 0; var < shuffle->model.size; var++) {
        shuffle->model.data[var] = lit_of(var, engine_is_false(engine, lit_of(var, false)));
    }
    start_shuffle_round(engine);
    return true;
}

void shuffle_retreat(Engine *engine) {
    if (engine->shuffle.round < SHUFFLE_ROUNDS) {
        engine->shuffle.rarity *= 2;
    }
    if (engine->shuffle.round <= SHUFFLE_ROUNDS) {
        start_shuffle_round(engine);
    } else {
        /* The way back was too slow for a dive. Ordinary search takes over, for good. */
        shuffle_stop(engine);
        schedule_note_model(engine);
    }
}

void shuffle_stop(Engine *engine) {
    if (engine->shuffle.model.size > 0) {
        engine->shuffle.model.size = engine->decider.hints.size = 0;
        decider_rewind(engine);
    }
}
