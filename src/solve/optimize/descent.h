/* Model-guided optimisation: demand a model that is cheaper at the first unsettled priority, until
 * there is none. While models come easily the demand doubles, under a trial ceiling that is given
 * up if it proves hard. A trial that is refuted raises the floor. */
#ifndef LOAM_SOLVE_OPTIMIZE_DESCENT_H
#define LOAM_SOLVE_OPTIMIZE_DESCENT_H

#include "solve/search/engine.h"

typedef struct Seeker Seeker;

typedef struct Descent {
    int64_t step;                     /* how much cheaper the next model should be */
    uint32_t streak;                  /* models in a row */
    uint32_t stalls, stalls_in_a_row; /* queries that ran out of work */
} Descent;

/* Sets up the engine for a query, and returns the work to allow it. */
uint64_t descent_pose(Seeker *seeker);
void descent_conclude(Seeker *seeker, SearchResult result);
/* Call at level 0 when the standing has changed: ends a trial whose outcome is now known. */
void descent_review_trial(Seeker *seeker);

#endif
