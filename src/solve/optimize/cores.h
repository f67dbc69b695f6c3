/* Core-guided optimisation by OLL (Andres, Kaufmann, Matheis and Schaub, "Unsatisfiability-based
 * optimization in clasp", 2012). Assume that no cost is paid. A refutation gives a core: costs of
 * which one must be paid. That raises the floor, and the core's weight moves to new costs, for
 * paying two of them, three, and so on. A model that pays none of what is left is optimal. */
#ifndef LOAM_SOLVE_OPTIMIZE_CORES_H
#define LOAM_SOLVE_OPTIMIZE_CORES_H

#include "solve/search/engine.h"

typedef struct Seeker Seeker;

/* A cost for paying at least `least` members of a core. */
typedef struct CoreTally {
    int64_t weight;
    uint32_t begin, size; /* in Cores.members */
    uint32_t least;
} CoreTally;

typedef struct SoftCost {
    int64_t weight; /* what cores have left of it */
    Lit lit;
    CoreTally next; /* is added once this cost is in a core; its weight is 0 if there is none */
} SoftCost;

typedef struct Cores {
    uint32_t priority;
    int64_t floor;
    int64_t stratum; /* lighter costs are not assumed yet */
    VECTOR(SoftCost) costs;
    U32Vector cost_of; /* by variable */
    LitVector members;
    VECTOR(CoreTally) postponed;
    bool was_satisfied; /* the latest full set of assumptions */
    /* Among many costs, the next core often lies just beyond the last, so a few glances at the
     * costs from `glance_start` on come before assuming them all again. */
    uint32_t glance_start, glances_left;

    LitVector core;  /* being shrunk, as assumptions */
    uint32_t needed; /* so many at its start are to stay */
    uint64_t search_start, conflicts_before, shrink_end;
    LitVector scratch;
    WeightedLitVector terms;
} Cores;

/* Sets up the engine for a query, and returns the work to allow it. */
uint64_t cores_pose(Seeker *seeker);
void cores_conclude(Seeker *seeker, SearchResult result);
/* Rules out each cost that would take a model above `limit` at the cores' priority. */
void cores_harden(const Cores *cores, Engine *engine, int64_t limit);
void cores_free(Context *context, Cores *cores);

#endif
