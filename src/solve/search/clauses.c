/* Adding clauses, and laying out the watch lists. */
#include "base/context.h"
#include "solve/search/engine.h"

#include <string.h>

void watch_list_grow(Context *context, Clauses *clauses, WatchList *list) {
    const uint32_t begin = clauses->pool.size;
    const uint32_t capacity = 2 * list->capacity + 2;
    VECTOR_RESERVE(context, &clauses->pool, (size_t)begin + capacity);
    memcpy(clauses->pool.data + begin, clauses->pool.data + list->begin,
           list->size * sizeof(Watch));
    clauses->pool.size += capacity;
    list->begin = begin;
    list->capacity = capacity;
}

void watch_check_target(Context *context, size_t target) {
    if (target > MAX_WATCH_TARGET) {
        context_fail(context, LOAM_ERROR_LIMIT, "the solver outgrew its limit of 2^30 literals");
    }
}

void clause_watch(Engine *engine, ClauseRef ref) {
    Clauses *clauses = &engine->clauses;
    const Lit *lits = clause_at(clauses, ref)->lits;
    watch_add(engine->context, clauses, lits[0], watch_make(WATCH_CLAUSE, ref, lits[1]));
    watch_add(engine->context, clauses, lits[1], watch_make(WATCH_CLAUSE, ref, lits[0]));
}

ClauseRef clause_store(Engine *engine, LitSpan lits, uint32_t glue) {
    Clauses *clauses = &engine->clauses;
    const ClauseRef ref = clauses->arena.size;
    const size_t end = (size_t)ref + CLAUSE_HEADER_WORDS + lits.size;
    watch_check_target(engine->context, end);
    VECTOR_RESERVE(engine->context, &clauses->arena, end);
    clauses->arena.size = (uint32_t)end;
    Clause *clause = clause_at(clauses, ref);
    clause->size = lits.size;
    clause->searched = 2;
    clause->glue = (uint16_t)(glue < UINT16_MAX ? glue : UINT16_MAX);
    clause->lives = 0;
    clause->garbage = false;
    for (uint32_t i = 0; i < lits.size; i++) {
        clause->lits[i] = lits.data[i];
    }
    if (clauses->connected) {
        clause_watch(engine, ref);
    }
    return ref;
}

/* Returns false if a literal meets its negation. */
static bool drop_repeated_lits(Engine *engine, LitVector *lits) {
    bool clash = false;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < lits->size && !clash; i++) {
        const Lit lit = lits->data[i];
        uint8_t *seen = &engine_assignment(engine, lit)->mark;
        const uint8_t sign = lit_is_negated(lit) ? 1 : 2;
        if (*seen == 0) {
            *seen = sign;
            lits->data[kept++] = lit;
        }
        clash = *seen != sign;
    }
    for (uint32_t i = 0; i < kept; i++) {
        engine_assignment(engine, lits->data[i])->mark = 0;
    }
    lits->size = kept;
    return !clash;
}

static bool has_ascending_variables(const LitVector *lits) {
    for (uint32_t i = 1; i < lits->size; i++) {
        if (lit_var(lits->data[i - 1]) >= lit_var(lits->data[i])) {
            return false;
        }
    }
    return true;
}

bool clause_strip(Engine *engine, LitSpan lits, LitVector *open) {
    VECTOR_RESERVE(engine->context, open, lits.size);
    uint32_t count = 0;
    for (uint32_t i = 0; i < lits.size; i++) {
        if (engine_is_true(engine, lits.data[i])) {
            return false;
        }
        if (engine_is_open(engine, lits.data[i])) {
            open->data[count++] = lits.data[i];
        }
    }
    open->size = count;
    return true;
}

void engine_add_clause(Engine *engine, const Lit *lits, uint32_t size) {
    Clauses *clauses = &engine->clauses;
    if (engine_level(engine) > 0) {
        engine_backtrack(engine, 0);
    }
    if (size == 2 && !clauses->connected && lit_var(lits[0]) != lit_var(lits[1]) &&
        engine_is_open(engine, lits[0]) && engine_is_open(engine, lits[1])) {
        VECTOR_PUSH(engine->context, &clauses->binaries, (Arc){lits[0], lits[1]});
        return;
    }
    LitVector *open = &clauses->scratch;
    if (!clause_strip(engine, (LitSpan){lits, size}, open) ||
        !(has_ascending_variables(open) || drop_repeated_lits(engine, open))) {
        return;
    }
    if (open->size == 0) {
        engine->inconsistent = true;
    } else if (open->size == 1) {
        engine_assign(engine, open->data[0], REASON_NONE, 0);
    } else if (open->size == 2 && !clauses->connected) {
        VECTOR_PUSH(engine->context, &clauses->binaries, (Arc){open->data[0], open->data[1]});
    } else {
        clause_store(engine, lit_span(open), 0);
    }
}

/* A counting sort of both directions of each binary clause. */
static void connect_binaries(Context *context, Clauses *clauses) {
    WatchList *lists = clauses->lists.data;
    const ArcVector *binaries = &clauses->binaries;
    for (uint32_t i = 0; i < binaries->size; i++) {
        lists[binaries->data[i].from].first_implied++;
        lists[binaries->data[i].to].first_implied++;
    }
    for (Lit lit = 1; lit < clauses->lists.size; lit++) {
        lists[lit].first_implied += lists[lit - 1].first_implied;
    }
    VECTOR_RESERVE(context, &clauses->implied, 2 * (size_t)binaries->size + 1);
    clauses->implied.size = 2 * binaries->size;
    for (uint32_t i = binaries->size; i-- > 0;) {
        const Arc binary = binaries->data[i];
        clauses->implied.data[--lists[binary.from].first_implied] = binary.to;
        clauses->implied.data[--lists[binary.to].first_implied] = binary.from;
    }
    VECTOR_FREE(context, &clauses->binaries);
}

static void lay_out_watch_lists(Context *context, Clauses *clauses) {
    size_t total = 0;
    for (Lit lit = 0; lit < clauses->lists.size; lit++) {
        clauses->lists.data[lit].begin = (uint32_t)total;
        total += clauses->lists.data[lit].capacity;
    }
    VECTOR_RESERVE(context, &clauses->pool, total + total / 2 + 1);
    clauses->pool.size = clauses->compact_pool_size = (uint32_t)total;
}

void clauses_connect(Engine *engine) {
    Clauses *clauses = &engine->clauses;
    clauses->lists.size = 0;
    VECTOR_RESIZE(engine->context, &clauses->lists, (size_t)engine->values.size + 1);
    connect_binaries(engine->context, clauses);
    for (ClauseRef ref = 0; ref < clauses->arena.size; ref = clause_after(clauses, ref)) {
        const Lit *lits = clause_at(clauses, ref)->lits;
        clauses->lists.data[lits[0]].capacity++;
        clauses->lists.data[lits[1]].capacity++;
    }
    linears_count_watches(engine);
    lay_out_watch_lists(engine->context, clauses);
    linears_watch_all(engine);
    for (ClauseRef ref = 0; ref < clauses->arena.size; ref = clause_after(clauses, ref)) {
        clause_watch(engine, ref);
    }
    clauses->connected = true;
}
