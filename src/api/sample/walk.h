/* A random walk over answer sets that takes one towards a uniform draw.
 *
 * A move keeps the answer set outside a region of sites, and grows the inside anew by random picks
 * and propagation. The product of the numbers of options met on the way is its weight: one over
 * the chance of growing just that. Taking the new inside with probability new weight / old weight
 * leaves the uniform distribution unchanged (Hastings, "Monte Carlo sampling methods using Markov
 * chains and their applications", 1970; the weight is that of Rosenbluth and Rosenbluth, 1955).
 *
 * A sweep cuts all the sites in two, and each half again, and tries moves on the regions. Halves
 * share the assignment of all that is outside them, so a sweep over n sites takes n log n steps,
 * not n * n. The cuts never depend on the answer set. */
#ifndef LOAM_API_SAMPLE_WALK_H
#define LOAM_API_SAMPLE_WALK_H

#include "api/sample/amount.h"
#include "api/sample/space.h"

typedef struct WalkRegion WalkRegion;

typedef struct Walk {
    const Space *space;
    Engine *engine;
    Random *random;
    uint32_t *snapshot; /* where the walk is */

    U32Vector order;  /* all sites; each region is a stretch of it */
    U32Vector places; /* by site: where in `order` */
    VECTOR(WalkRegion) regions;
    LitVector proposal;
    Amount weight, proposed_weight;

    uint64_t allowance;
    uint64_t first_work, sweep_work; /* the engine's, when the walk and the sweep began */
    uint32_t sweeps_done, sweeps_planned;
} Walk;

/* The solver has begun a solve, and the snapshot is one of its models. The walk will take about
 * `allowance` work. */
void walk_begin(Walk *walk, const Space *space, Solver *solver, Random *random, uint32_t *snapshot,
                uint64_t allowance);
/* Walks on for about `budget` work, and returns true at the end. */
bool walk_step(Walk *walk, uint64_t budget);
void walk_free(Context *context, Walk *walk);

/* growth.c. These assign at random, or with `retrace` as in the snapshot, and multiply `weight` by
 * the number of options there were. They return false at a dead end. */
bool walk_grow_site(Walk *walk, uint32_t site, bool retrace);
/* For the variables that the sites leave open. Without projection there are seldom any. */
bool walk_grow_remainder(Walk *walk, bool retrace);

static inline bool walk_is_all_assigned(const Walk *walk) {
    return walk->engine->trail.size == engine_variable_count(walk->engine);
}

#endif
