/* The main loop. Each turn takes one small step and leaves the engine in a state from which it
 * can go on, so pausing between turns changes nothing. */
#include "solve/search/engine.h"

static void show_new_assignments(Engine *engine) {
    const SolveObserver *observer = engine->observer;
    for (; engine->observed < engine->trail.size; engine->observed++) {
        const Lit lit = engine->trail.data[engine->observed];
        const Assignment *assignment = engine_assignment(engine, lit);
        const uint32_t level = assignment->level;
        if (level > 0 && assignment->kind == REASON_NONE) {
            if (observer->decided) {
                observer->decided(observer->user, lit, level, level <= engine->assumptions.size);
            }
        } else if (observer->implied) {
            const uint64_t work = engine->statistics.work; /* watching must not steer the search */
            observer->implied(observer->user, lit, level, engine_reason(engine, lit_var(lit)));
            engine->statistics.work = work;
        }
    }
}

void engine_update_observer(Engine *engine) {
    if (engine->observer) {
        show_new_assignments(engine);
    }
}

static uint32_t conflict_level(const Engine *engine) {
    uint32_t highest = 0;
    for (uint32_t i = 0; i < engine->conflict.size && highest < engine_level(engine); i++) {
        const uint32_t level = engine_assignment(engine, engine->conflict.data[i])->level;
        highest = level > highest ? level : highest;
    }
    return highest;
}

/* Returns false if the search is refuted. */
static bool resolve_conflict(Engine *engine) {
    const uint32_t level = conflict_level(engine);
    engine->statistics.conflicts++;
    if (engine->observer && engine->observer->conflict) {
        engine->observer->conflict(engine->observer->user, lit_span(&engine->conflict), level);
    }
    if (level == 0) {
        engine->inconsistent = true;
        return false;
    }
    if (level <= engine->pinned) {
        engine->refuted = level - 1;
        engine_backtrack(engine, level - 1);
        return false;
    }
    engine_backtrack(engine, level);
    decider_update_target(engine);
    engine_learn(engine);
    return true;
}

/* Returns false if the next assumption is false. */
static bool assume_next(Engine *engine) {
    const Lit lit = engine->assumptions.data[engine_level(engine)];
    engine->statistics.work++;
    if (engine_is_false(engine, lit)) {
        engine->refuted = engine_level(engine);
        return false;
    }
    engine_open_level(engine);
    if (engine_is_open(engine, lit)) {
        engine_assign(engine, lit, REASON_NONE, 0);
    }
    return true;
}

static SearchResult accept_if_minimal(Engine *engine) {
    if (engine->loops.head_cycle_atom_count == 0) {
        return SEARCH_MODEL;
    }
    const SearchResult result = engine_check_minimality(engine);
    return result == SEARCH_REFUTED && resolve_conflict(engine) ? SEARCH_PAUSED : result;
}

/* SEARCH_PAUSED here means that there is more to do. */
static SearchResult search_turn(Engine *engine) {
    if (engine->minimality.checking) {
        return accept_if_minimal(engine);
    }
    const bool consistent = engine_propagate(engine);
    engine_update_observer(engine);
    if (!consistent) {
        return resolve_conflict(engine) ? SEARCH_PAUSED : SEARCH_REFUTED;
    }
    if (engine->propagated < engine->trail.size) {
        return SEARCH_PAUSED;
    }
    if (engine_level(engine) == 0 && schedule_wants_simplify(engine)) {
        engine_simplify(engine);
    } else if (engine_level(engine) < engine->assumptions.size) {
        return assume_next(engine) ? SEARCH_PAUSED : SEARCH_REFUTED;
    } else if (engine->trail.size == engine_variable_count(engine)) {
        return accept_if_minimal(engine);
    } else if (!schedule_run(engine)) {
        const Lit lit = engine->schedule.mode.dive ? dive_choose(engine) : decider_choose(engine);
        engine->statistics.decisions++;
        engine_open_level(engine);
        engine_assign(engine, lit, REASON_NONE, 0);
    }
    return SEARCH_PAUSED;
}

SearchResult engine_search(Engine *engine, uint64_t work_limit) {
    SearchResult result = engine->inconsistent ? SEARCH_REFUTED : SEARCH_PAUSED;
    engine->work_limit = work_limit;
    while (result == SEARCH_PAUSED && engine->statistics.work < work_limit) {
        result = search_turn(engine);
        if (engine->inconsistent) {
            result = SEARCH_REFUTED;
        } else if (result == SEARCH_MODEL && shuffle_model(engine)) {
            result = SEARCH_PAUSED;
        }
    }
    if (result == SEARCH_MODEL) {
        schedule_note_model(engine);
    }
    return result;
}

void engine_configure(Engine *engine, const SolveOptions *options) {
    engine_backtrack(engine, 0);
    domain_configure(engine, options->domain_heuristic);
    schedule_configure(engine, options);
}

void engine_start_afresh(Engine *engine) {
    engine_backtrack(engine, 0);
    schedule_reset(engine);
}
