/* Unit propagation, where a solver spends most of its time. Watches carry a blocking literal
 * (Chu, Harwood and Stuckey, "Cache conscious data structures for Boolean satisfiability
 * solvers", 2009), and the search for a new watch resumes where it last ended (Gent, "Optimal
 * implementation of watched literals and more general techniques", 2013). */
#include "solve/search/engine.h"

static bool propagate_binaries(Engine *engine, Lit falsified) {
    const WatchList *list = &engine->clauses.lists.data[falsified];
    const Lit *implied = engine->clauses.implied.data + list[0].first_implied;
    const uint32_t count = list[1].first_implied - list[0].first_implied;
    const int8_t *values = engine->values.data;
    engine->statistics.work += 1 + count / 4;
    for (uint32_t i = 0; i < count; i++) {
        const int8_t value = values[implied[i]];
        if (value == 0) {
            engine_assign(engine, implied[i], REASON_BINARY, falsified);
        } else if (value < 0) {
            return engine_fail(engine, (LitSpan){&falsified, 1}, implied[i]);
        }
    }
    return true;
}

/* The position of an unwatched literal that is not false, or 0. */
static inline uint32_t find_new_watch(const int8_t *values, const Clause *clause) {
    for (uint32_t i = clause->searched; i < clause->size; i++) {
        if (values[clause->lits[i]] >= 0) {
            return i;
        }
    }
    for (uint32_t i = 2; i < clause->searched; i++) {
        if (values[clause->lits[i]] >= 0) {
            return i;
        }
    }
    return 0;
}

typedef enum WatchFate { WATCH_STAYS, WATCH_MOVED, WATCH_FAILED } WatchFate;

static inline WatchFate visit_clause(Engine *engine, Lit falsified, Watch *watch) {
    const int8_t *values = engine->values.data;
    Clause *clause = clause_at(&engine->clauses, watch_target(*watch));
    const Lit other = clause->lits[0] ^ clause->lits[1] ^ falsified;
    watch->blocker = other;
    if (values[other] > 0) {
        return WATCH_STAYS;
    }
    const uint32_t found = find_new_watch(values, clause);
    if (found != 0) {
        const Lit replacement = clause->lits[found];
        clause->searched = found;
        if (values[replacement] > 0) {
            watch->blocker = replacement;
            return WATCH_STAYS;
        }
        clause->lits[0] = other;
        clause->lits[1] = replacement;
        clause->lits[found] = falsified;
        watch_add(engine->context, &engine->clauses, replacement, *watch);
        return WATCH_MOVED;
    }
    if (values[other] < 0) {
        clause->lives = 1;
        engine_fail(engine, (LitSpan){clause->lits, clause->size}, NO_LIT);
        return WATCH_FAILED;
    }
    clause->lits[0] = other;
    clause->lits[1] = falsified;
    engine_assign(engine, other, REASON_CLAUSE, watch_target(*watch));
    return WATCH_STAYS;
}

static inline WatchFate visit_watch(Engine *engine, Lit falsified, Watch *watch) {
    if (watch_kind(*watch) == WATCH_CLAUSE) {
        return visit_clause(engine, falsified, watch);
    }
    const bool consistent = watch_kind(*watch) == WATCH_LINEAR
                                ? linear_propagate(engine, watch_target(*watch))
                                : at_most_one_propagate(engine, watch_target(*watch), falsified);
    return consistent ? WATCH_STAYS : WATCH_FAILED;
}

static bool propagate_watches(Engine *engine, Lit falsified) {
    WatchList *list = &engine->clauses.lists.data[falsified];
    const int8_t *values = engine->values.data;
    Watch *watches = engine->clauses.pool.data + list->begin;
    const uint32_t size = list->size;
    uint32_t next = 0;
    uint32_t kept = 0;
    uint32_t visits = 0;
    WatchFate fate = WATCH_STAYS;
    while (next < size && fate != WATCH_FAILED) {
        Watch watch = watches[next++];
        if (values[watch.blocker] <= 0) {
            visits++;
            fate = visit_watch(engine, falsified, &watch);
            if (fate == WATCH_MOVED) {
                watches = engine->clauses.pool.data + list->begin;
                continue;
            }
        }
        watches[kept++] = watch;
    }
    while (next < size) {
        watches[kept++] = watches[next++];
    }
    list->size = kept;
    engine->statistics.work += visits + size / 4;
    return fate != WATCH_FAILED;
}

bool engine_propagate_units(Engine *engine) {
    while (engine->propagated < engine->trail.size &&
           engine->statistics.work < engine->work_limit) {
        const Lit falsified = lit_not(engine->trail.data[engine->propagated++]);
        engine->statistics.propagations++;
        if (!propagate_binaries(engine, falsified) || !propagate_watches(engine, falsified)) {
            return false;
        }
    }
    return true;
}

/* Each costlier propagator runs only when the cheaper ones have nothing left to do. Literals are
 * left unpropagated only if the work limit is reached. */
bool engine_propagate(Engine *engine) {
    const LitVector *trail = &engine->trail;
    if (engine->has_late_units && engine_level(engine) == 0) {
        engine->has_late_units = false;
        if (!propagate_watches(engine, LIT_FALSE)) {
            return false;
        }
    }
    do {
        if (!engine_propagate_units(engine)) {
            return false;
        }
        if (engine->propagated == trail->size && engine->bound.guard != NO_LIT &&
            !bound_propagate(engine)) {
            return false;
        }
        if (engine->propagated == trail->size && engine->edges.edges.size > 0 &&
            !edges_propagate(engine)) {
            return false;
        }
        if (engine->propagated == trail->size && engine->loops.atoms.size > 0 &&
            !loops_propagate(engine)) {
            return false;
        }
    } while (engine->propagated < trail->size && engine->statistics.work < engine->work_limit);
    return true;
}
