/* Where clauses live, and how a literal finds the constraints it wakes. The problem's binary
 * clauses are one word for each direction. Other clauses lie in an arena and are watched by two
 * of their literals (Moskewicz et al., "Chaff", 2001). All watch lists share one pool. */
#ifndef LOAM_SOLVE_SEARCH_CLAUSES_H
#define LOAM_SOLVE_SEARCH_CLAUSES_H

#include "base/graph.h"
#include "solve/literal.h"
#include "solve/storage.h"

typedef struct Engine Engine;

typedef uint32_t ClauseRef; /* an offset into the arena */

/* The first two literals are watched. A clause that is a reason has what it implies first. */
typedef struct Clause {
    uint32_t size;
    uint32_t searched; /* where the last search for a new watch ended */
    uint16_t glue;     /* how many levels it spans; 0 if it was not learnt, and must stay */
    uint8_t lives;     /* reductions that it will survive unused */
    bool garbage;
    Lit lits[];
} Clause;
enum { CLAUSE_HEADER_WORDS = 3 };

typedef enum WatchKind { WATCH_CLAUSE, WATCH_AT_MOST_ONE, WATCH_LINEAR } WatchKind;
enum { WATCH_KIND_BITS = 2, MAX_WATCH_TARGET = (1 << 30) - 1 };

typedef struct Watch {
    Lit blocker; /* while this is true, there is nothing to do */
    uint32_t tagged_target;
} Watch;

/* What to do when a literal becomes false. */
typedef struct WatchList {
    uint32_t first_implied; /* its binary clauses, which end where the next literal's begin */
    uint32_t begin, size, capacity;
} WatchList;

typedef struct Clauses {
    U32Vector arena;
    ClauseRef problem_end;   /* reductions move only the clauses from here on */
    VECTOR(WatchList) lists; /* by literal, and one more */
    VECTOR(Watch) pool;
    uint32_t compact_pool_size; /* when it last had no holes */
    LitVector implied;
    /* Until they are connected, constraints are only collected, so that lists can be sized once. */
    bool connected;
    ArcVector binaries;
    LitVector scratch;
} Clauses;

static inline Clause *clause_at(const Clauses *clauses, ClauseRef ref) {
    return (Clause *)(clauses->arena.data + ref);
}

static inline ClauseRef clause_after(const Clauses *clauses, ClauseRef ref) {
    return ref + CLAUSE_HEADER_WORDS + clause_at(clauses, ref)->size;
}

/* The other literals of the problem's binary clauses that have this one. */
static inline WordRange clauses_partners(const Clauses *clauses, Lit lit) {
    const WatchList *list = &clauses->lists.data[lit];
    return (WordRange){clauses->implied.data + list[0].first_implied,
                       clauses->implied.data + list[1].first_implied};
}

static inline Watch watch_make(WatchKind kind, uint32_t target, Lit blocker) {
    return (Watch){blocker, target << WATCH_KIND_BITS | (uint32_t)kind};
}

static inline WatchKind watch_kind(Watch watch) {
    return (WatchKind)(watch.tagged_target & ((1U << WATCH_KIND_BITS) - 1));
}

static inline uint32_t watch_target(Watch watch) {
    return watch.tagged_target >> WATCH_KIND_BITS;
}

/* Moves a full list to the end of the pool, which may move the pool. */
void watch_list_grow(Context *context, Clauses *clauses, WatchList *list);

static inline void watch_add(Context *context, Clauses *clauses, Lit lit, Watch watch) {
    WatchList *list = &clauses->lists.data[lit];
    if (list->size == list->capacity) {
        watch_list_grow(context, clauses, list);
    }
    clauses->pool.data[list->begin + list->size++] = watch;
}

/* Fails if a table has become too long for a watch to point into. */
void watch_check_target(Context *context, size_t target);
/* Leaves the open literals in `open`, or returns false if the clause is satisfied. */
bool clause_strip(Engine *engine, LitSpan lits, LitVector *open);
/* Stores two or more literals as they are, and watches the first two. */
ClauseRef clause_store(Engine *engine, LitSpan lits, uint32_t glue);
void clause_watch(Engine *engine, ClauseRef ref);
/* Builds the binary clauses' table and every watch list. */
void clauses_connect(Engine *engine);
/* Forgets the less useful learnt clauses. */
void clauses_reduce(Engine *engine);

#endif
