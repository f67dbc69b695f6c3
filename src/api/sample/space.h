/* The answer sets to draw from, and what all the ways of drawing have in common. Each of them
 * works on a fresh copy of one solver that never searches, so no draw owes anything to another. */
#ifndef LOAM_API_SAMPLE_SPACE_H
#define LOAM_API_SAMPLE_SPACE_H

#include "api/sample/sites.h"

/* Does not change while draws are made, so threads can share it. */
typedef struct Space {
    const GroundProgram *program;
    Solver *original;
    SolveOptions options; /* of a solve that lists the space; they have no seed */
    LiteralVector assumptions;
    VECTOR(External) externals;
    Sites sites;
    uint32_t variable_count;
    uint32_t words;    /* in a snapshot: an answer set as one bit for each variable */
    U32Vector optimum; /* a snapshot, or empty if costs are not minimised */
    uint64_t optimum_work;
} Space;

/* A solver to work on, and what it has done in all its lives. */
typedef struct Workbench {
    Context *context;
    Solver *solver;
    SolveStatistics retired, at_reset;
    /* Set where two solvers would not fit in memory. Then this space's original is itself worked
     * on, and a reset translates the program again, to the same effect as a copy. */
    Space *cramped;
} Workbench;

/* Makes `original`, with all propagated that holds in any solve. */
void space_translate(Context *context, Space *space);
void space_apply_externals(const Space *space);

/* Makes the solver a copy of the original. */
Solver *workbench_reset(Workbench *bench, const Space *space);
/* Adds the counters, and leaves the sizes alone. */
void workbench_add_statistics(const Workbench *bench, SolveStatistics *total);
/* Since the last reset. */
uint64_t workbench_work(const Workbench *bench);
/* As solver_step, but also pauses once workbench_work reaches `limit`. */
SolveResult workbench_search(Workbench *bench, uint64_t budget, uint64_t limit);

/* The size of the program, in about the work of translating it. */
static inline uint64_t space_size(const Space *space) {
    return space->program->rules.size;
}

static inline void space_begin(const Space *space, Solver *solver, const SolveOptions *options) {
    solver_begin(solver, options, space->assumptions.data, space->assumptions.size);
}

/* Keeps the solver's latest model. */
void snapshot_take(const Space *space, const Solver *solver, uint32_t *snapshot);

static inline bool snapshot_holds(const uint32_t *snapshot, Lit lit) {
    return (((snapshot[lit_var(lit) / 32] >> (lit_var(lit) % 32)) ^ lit) & 1U) != 0;
}

static inline void snapshot_set(uint32_t *snapshot, Lit lit) {
    const uint32_t bit = 1U << (lit_var(lit) % 32);
    uint32_t *word = &snapshot[lit_var(lit) / 32];
    *word = lit_is_negated(lit) ? *word & ~bit : *word | bit;
}

/* The variable's literal that holds. */
static inline Lit snapshot_lit(const uint32_t *snapshot, Var var) {
    return lit_of(var, !snapshot_holds(snapshot, lit_of(var, false)));
}

/* Probing is assigning and propagating with no learning. These return false on a conflict, which
 * the caller then undoes with engine_backtrack. */

static inline bool probe_settle(Engine *engine) {
    engine->work_limit = UINT64_MAX;
    return engine_propagate(engine);
}

/* The literal must be open. It joins the current level. */
static inline bool probe_assign(Engine *engine, Lit lit) {
    engine->statistics.work++;
    engine_assign(engine, lit, REASON_NONE, 0);
    return probe_settle(engine);
}

/* Goes to the state in which just the assumptions of the solve hold. */
bool probe_assumptions(Solver *solver);

#endif
