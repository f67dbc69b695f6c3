/* Forgetting learnt clauses. A clause is judged by its glue, the number of decision levels in it
 * (Audemard and Simon, "Predicting learnt clauses quality in modern SAT solvers", 2009), and by
 * whether conflicts have used it lately. */
#include "base/sort.h"
#include "solve/search/engine.h"

#include <string.h>

enum { FORGOTTEN_PERCENT = 75, LASTING_GLUE = 2, LASTING_SIZE = 30, MAX_POOL_GROWTH = 3 };

static bool clause_is_reason(const Engine *engine, ClauseRef ref) {
    const Lit first = clause_at(&engine->clauses, ref)->lits[0];
    const Assignment *assignment = engine_assignment(engine, first);
    return engine_is_true(engine, first) && assignment->kind == REASON_CLAUSE &&
           assignment->reason == ref;
}

static void unwatch_movable_clauses(Clauses *clauses, Lit lit) {
    WatchList *list = &clauses->lists.data[lit];
    Watch *watches = clauses->pool.data + list->begin;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < list->size; i++) {
        if (watch_kind(watches[i]) != WATCH_CLAUSE ||
            watch_target(watches[i]) < clauses->problem_end) {
            watches[kept++] = watches[i];
        }
    }
    list->size = kept;
}

/* Visits only the lists that hold such watches, so a large problem does not slow this down. */
static void unwatch_all_movable_clauses(Engine *engine) {
    Clauses *clauses = &engine->clauses;
    U32Vector *visited = &engine->marked;
    visited->size = 0;
    for (ClauseRef ref = clauses->problem_end; ref < clauses->arena.size;
         ref = clause_after(clauses, ref)) {
        for (uint32_t i = 0; i < 2; i++) {
            const Lit lit = clause_at(clauses, ref)->lits[i];
            if (!engine_assignment(engine, lit)->mark) {
                engine_assignment(engine, lit)->mark = 1;
                VECTOR_PUSH(engine->context, visited, lit);
                unwatch_movable_clauses(clauses, lit);
                unwatch_movable_clauses(clauses, lit_not(lit));
            }
        }
    }
    while (visited->size > 0) {
        engine_assignment(engine, VECTOR_POP(visited))->mark = 0;
    }
}

static void compact_watch_pool(Context *context, Clauses *clauses) {
    size_t total = 0;
    for (Lit lit = 0; lit < clauses->lists.size; lit++) {
        WatchList *list = &clauses->lists.data[lit];
        list->capacity = list->size + list->size / 2;
        total += list->capacity;
    }
    Watch *old = clauses->pool.data;
    clauses->pool.size = clauses->pool.capacity = 0;
    clauses->pool.data =
        vector_grow(context, NULL, &clauses->pool.capacity, total + 1, sizeof(Watch));
    for (Lit lit = 0; lit < clauses->lists.size; lit++) {
        WatchList *list = &clauses->lists.data[lit];
        memcpy(clauses->pool.data + clauses->pool.size, old + list->begin,
               list->size * sizeof(Watch));
        list->begin = clauses->pool.size;
        clauses->pool.size += list->capacity;
    }
    clauses->compact_pool_size = clauses->pool.size;
    memory_free(context, old);
}

static void collect_garbage_clauses(Engine *engine) {
    Clauses *clauses = &engine->clauses;
    unwatch_all_movable_clauses(engine);
    ClauseRef kept = clauses->problem_end;
    for (ClauseRef ref = kept, next = 0; ref < clauses->arena.size; ref = next) {
        const Clause *clause = clause_at(clauses, ref);
        next = clause_after(clauses, ref);
        if (clause->garbage) {
            engine->statistics.deleted_clauses++;
            continue;
        }
        if (clause_is_reason(engine, ref)) {
            engine_assignment(engine, clause->lits[0])->reason = kept;
        }
        memmove(clauses->arena.data + kept, clause, (next - ref) * sizeof(uint32_t));
        clause_watch(engine, kept);
        kept += next - ref;
    }
    engine->statistics.work += (clauses->arena.size - clauses->problem_end) / 8;
    clauses->arena.size = kept;
}

static int less_useful_first(const void *left, const void *right, const void *user) {
    const Clause *first = clause_at(user, *(const ClauseRef *)left);
    const Clause *second = clause_at(user, *(const ClauseRef *)right);
    if (first->glue != second->glue) {
        return first->glue > second->glue ? -1 : 1;
    }
    return (first->size < second->size) - (first->size > second->size);
}

void clauses_reduce(Engine *engine) {
    Clauses *clauses = &engine->clauses;
    U32Vector *candidates = &engine->pending;
    candidates->size = 0;
    for (ClauseRef ref = clauses->problem_end; ref < clauses->arena.size;
         ref = clause_after(clauses, ref)) {
        Clause *clause = clause_at(clauses, ref);
        if (clause->glue == 0 || (clause->glue <= LASTING_GLUE && clause->size <= LASTING_SIZE)) {
            continue;
        }
        if (clause->lives > 0) {
            clause->lives--;
        } else if (!clause_is_reason(engine, ref)) {
            VECTOR_PUSH(engine->context, candidates, ref);
        }
    }
    sort_stable(engine->context, candidates->data, candidates->size, sizeof(ClauseRef),
                less_useful_first, clauses);
    const uint64_t forgotten = (uint64_t)candidates->size * FORGOTTEN_PERCENT / 100;
    for (uint32_t i = 0; i < forgotten; i++) {
        clause_at(clauses, candidates->data[i])->garbage = true;
    }
    collect_garbage_clauses(engine);
    if (clauses->pool.size / MAX_POOL_GROWTH > clauses->compact_pool_size) {
        compact_watch_pool(engine->context, clauses);
    }
}

/* A guard that is false at level 0 has implied nothing, so it can simply leave the trail. */
static void reopen_guard(Engine *engine, Lit guard) {
    const uint32_t position = engine_assignment(engine, guard)->position;
    engine->trail.size--;
    for (uint32_t i = position; i < engine->trail.size; i++) {
        engine->trail.data[i] = engine->trail.data[i + 1];
        engine_assignment(engine, engine->trail.data[i])->position = i;
    }
    engine->values.data[guard] = engine->values.data[lit_not(guard)] = 0;
    uint32_t *const cursors[] = {&engine->propagated,    &engine->observed,
                                 &engine->loops.checked, &engine->edges.checked,
                                 &engine->bound.checked, &engine->domain.checked};
    for (size_t i = 0; i < sizeof cursors / sizeof *cursors; i++) {
        *cursors[i] -= *cursors[i] > position ? 1 : 0;
    }
    engine->decider.next_in_order = 0;
    decider_release(&engine->decider, lit_var(guard));
}

void engine_retire_guard(Engine *engine, Lit guard) {
    Clauses *clauses = &engine->clauses;
    engine_backtrack(engine, 0);
    if (engine_is_false(engine, guard)) {
        reopen_guard(engine, guard);
    }
    for (ClauseRef ref = clauses->problem_end; ref < clauses->arena.size;
         ref = clause_after(clauses, ref)) {
        Clause *clause = clause_at(clauses, ref);
        for (uint32_t i = 0; i < clause->size; i++) {
            clause->garbage |= clause->lits[i] == lit_not(guard);
        }
    }
    collect_garbage_clauses(engine);
}
