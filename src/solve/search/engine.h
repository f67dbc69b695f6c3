/* The search engine: conflict-driven clause learning (Marques-Silva and Sakallah, "GRASP", 1999)
 * over clauses, linear constraints and the propagators that make models stable (Gebser, Kaufmann
 * and Schaub, "Conflict-driven answer set solving: from theory to practice", 2012). This header
 * has its state and what its users call. search.c has the main loop. */
#ifndef LOAM_SOLVE_SEARCH_ENGINE_H
#define LOAM_SOLVE_SEARCH_ENGINE_H

#include "solve/observe.h"
#include "solve/search/acyclic.h"
#include "solve/search/bound.h"
#include "solve/search/clauses.h"
#include "solve/search/decide.h"
#include "solve/search/dive.h"
#include "solve/search/domain.h"
#include "solve/search/justify.h"
#include "solve/search/linear.h"
#include "solve/search/minimality.h"
#include "solve/search/schedule.h"
#include "solve/search/shuffle.h"
#include "solve/search/unfounded.h"
#include "solve/solve.h"

/* Why a variable has its value, and what Assignment.reason then is. */
typedef enum ReasonKind {
    REASON_NONE,   /* a decision, or known at level 0 */
    REASON_BINARY, /* the one false literal */
    REASON_CLAUSE, /* a ClauseRef */
    REASON_LINEAR, /* an index into Linears.terms */
    REASON_SHARED, /* an offset into Engine.shared_reasons */
    REASON_BOUND   /* a term of the cost bound, and a ceiling */
} ReasonKind;

typedef struct Assignment {
    uint32_t level, position; /* the latter on the trail */
    uint32_t reason;
    uint8_t kind;         /* a ReasonKind */
    uint8_t mark;         /* scratch, zero between uses */
    int8_t saved, target; /* values to try: see phases in decide.c */
} Assignment;

/* What to restore when a decision level is undone. */
typedef struct LevelStart {
    uint32_t trail, counted, shared_reasons;
    uint32_t next_hint, next_in_order, next_need;
    uint32_t mark; /* scratch, zero between uses */
} LevelStart;

struct Engine {
    Context *context;
    const SolveObserver *observer;
    SolveStatistics statistics;
    uint64_t work_limit;
    bool inconsistent; /* there is no model, whatever is assumed */

    VECTOR(int8_t) values;       /* by literal: 1 true, -1 false, 0 open */
    VECTOR(Assignment) assigned; /* by variable */
    LitVector trail;             /* the true literals, oldest first; never needs to grow */
    uint32_t propagated, observed;
    VECTOR(LevelStart) levels; /* entry i is about level i + 1 */
    U32Vector shared_reasons;  /* each is a count and then that many false literals */

    /* Assumption i is decided at level i + 1. To change it, first backtrack to level i. */
    LitVector assumptions;
    /* Backjumps keep this many levels of assumptions, and a conflict among them refutes them with
     * no core. */
    uint32_t pinned;
    uint32_t refuted; /* after SEARCH_REFUTED: this assumption fails, given those before it */

    LitVector conflict; /* a clause that is false */
    LitVector learnt, explanation;
    U32Vector marked, pending, block; /* scratch for conflict analysis */
    uint64_t decisions_at_step;       /* when a backjump was last cut short */

    /* A unit learnt with no return to level 0 is kept as a clause that watches LIT_FALSE. */
    bool has_late_units;

    /* Short learnt clauses up to this glue are copied for other engines, each after its size. */
    uint32_t export_glue;
    U32Vector exports;

    Clauses clauses;
    Linears linears;
    Loops loops;
    EdgeGraph edges;
    CostBound bound;
    Decider decider;
    Justifier justifier;
    Dive dive;
    Domain domain;
    Schedule schedule;
    Shuffle shuffle;
    Minimality minimality;
};

typedef enum SearchResult { SEARCH_PAUSED, SEARCH_MODEL, SEARCH_REFUTED } SearchResult;

void engine_init(Engine *engine, Context *context);
void engine_free(Engine *engine);
/* Makes an initialised engine, in any context, behave as `from` will. `from` must not be paused.
 * Allocates nothing if `engine` has been such a copy before. */
void engine_copy(Engine *engine, const Engine *from);

/* Makes room for this many in all, which saves moving the tables as they grow. */
void engine_reserve_variables(Engine *engine, uint32_t count);
/* Returns the new variable's positive literal. */
Lit engine_add_variable(Engine *engine);
/* These backtrack to level 0. Literals may repeat, clash or have a value. */
void engine_add_clause(Engine *engine, const Lit *lits, uint32_t size);
/* The weights of the true terms must reach `bound`. The terms are used up. */
void engine_add_linear(Engine *engine, WeightedLitVector *terms, int64_t bound);
/* Call once, after adding the problem and before searching. More may be added later. */
void engine_finish(Engine *engine);
/* Takes back every clause with `not guard`, so that the guard can be used anew. The guard must
 * occur nowhere else but in the assumptions and the cost bound. */
void engine_retire_guard(Engine *engine, Lit guard);

/* Backtracks to level 0, and sets up the heuristics as the options ask. */
void engine_configure(Engine *engine, const SolveOptions *options);
/* Backtracks to level 0 and forgets the phases, so that the next model owes little to the last. */
void engine_start_afresh(Engine *engine);
/* Searches until statistics.work reaches the limit. After SEARCH_MODEL every variable has a
 * value, and the caller must rule that model out, or it is found again. */
SearchResult engine_search(Engine *engine, uint64_t work_limit);
/* After SEARCH_REFUTED with nothing pinned: assumptions that cannot hold together. */
void engine_core(Engine *engine, LitVector *core);
void engine_backtrack(Engine *engine, uint32_t level);

/* For the engine's own parts. Those that return bool give false after filling in `conflict`. */

void engine_open_level(Engine *engine);
bool engine_propagate_units(Engine *engine);
bool engine_propagate(Engine *engine);
/* The false literals that imply the variable's value. Valid until the next call. */
LitSpan engine_reason(Engine *engine, Var var);
/* Stores a reason for REASON_SHARED, until the current level is undone. */
uint32_t engine_share_reason(Engine *engine, LitSpan reason);
/* Makes `conflict` the reason together with `lit`, unless that is NO_LIT. Returns false. */
bool engine_fail(Engine *engine, LitSpan reason, Lit lit);
/* Tells the observer, if any, of the assignments it has not seen. */
void engine_update_observer(Engine *engine);
/* Learns from a conflict that involves the current level, and backjumps. */
void engine_learn(Engine *engine);
/* At level 0 with nothing left to propagate: drops what the known values have made redundant. */
void engine_simplify(Engine *engine);
/* With every variable assigned: SEARCH_MODEL if it is minimal, or else SEARCH_REFUTED and a
 * conflict. */
SearchResult engine_check_minimality(Engine *engine);

static inline uint32_t engine_variable_count(const Engine *engine) {
    return engine->assigned.size;
}

static inline uint32_t engine_level(const Engine *engine) {
    return engine->levels.size;
}

/* The work limit that allows `budget` more. */
static inline uint64_t engine_limit_after(const Engine *engine, uint64_t budget) {
    const uint64_t work = engine->statistics.work;
    return budget > UINT64_MAX - work ? UINT64_MAX : work + budget;
}

static inline bool engine_is_true(const Engine *engine, Lit lit) {
    return engine->values.data[lit] > 0;
}

static inline bool engine_is_false(const Engine *engine, Lit lit) {
    return engine->values.data[lit] < 0;
}

static inline bool engine_is_open(const Engine *engine, Lit lit) {
    return engine->values.data[lit] == 0;
}

static inline Assignment *engine_assignment(const Engine *engine, Lit lit) {
    return &engine->assigned.data[lit_var(lit)];
}

/* The literal decided at a level above those of the assumptions. */
static inline Lit engine_decision(const Engine *engine, uint32_t level) {
    return engine->trail.data[engine->levels.data[level - 1].trail];
}

static inline void engine_assign(Engine *engine, Lit lit, ReasonKind kind, uint32_t reason) {
    Assignment *assignment = engine_assignment(engine, lit);
    int8_t *values = engine->values.data;
    assignment->level = engine_level(engine);
    assignment->position = engine->trail.size;
    assignment->reason = reason;
    engine->trail.data[engine->trail.size++] = lit;
    assignment->kind = (uint8_t)kind;
    values[lit] = 1;
    values[lit_not(lit)] = -1;
}

#endif
