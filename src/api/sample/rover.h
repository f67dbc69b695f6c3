/* One draw from a space too large to describe: search for a random answer set, and walk from it. */
#ifndef LOAM_API_SAMPLE_ROVER_H
#define LOAM_API_SAMPLE_ROVER_H

#include "api/sample/spacing.h"
#include "api/sample/walk.h"

/* The ways to search, from the least biased to the surest. */
typedef enum Opening {
    OPENING_SHUFFLED, /* decide the sites in a random order */
    OPENING_OUTLINED, /* settle what exists and what is reached, and then how */
    OPENING_PLAIN     /* leave it to the solver's own random search */
} Opening;

/* Zeroed, it tries everything. */
typedef struct RoverPlan {
    bool skips[OPENING_PLAIN];
    bool stays; /* where the search ends, with no walk */
} RoverPlan;

typedef enum RoverPhase { ROVER_IDLE, ROVER_SEARCHING, ROVER_WALKING } RoverPhase;

typedef struct Rover {
    Workbench bench;
    RoverPhase phase;
    RoverPlan plan;
    const Spacing *spacing;
    Random random;

    uint32_t turn;       /* in the list of openings to try */
    Opening opening;     /* under way, or the one that succeeded */
    uint64_t next_check; /* of the search's progress */
    uint32_t longest_trail;
    uint32_t patience; /* for checks that find no progress; each that does adds one */

    U32Vector start, snapshot; /* where the walk began, and where it is */
    U32Vector order;
    Walk walk;
} Rover;

/* The draw will keep its distance from those in `spacing`, unless that is null. */
void rover_begin(Rover *rover, const Space *space, RoverPlan plan, Random random,
                 const Spacing *spacing);
/* SOLVE_MODEL leaves the draw in `snapshot`, and the rover idle. */
SolveResult rover_step(Rover *rover, const Space *space, uint64_t budget);
void rover_free(Rover *rover);
/* The work that the walk of each draw may take, beyond half of what its search took. */
uint64_t rover_allowance(const Space *space);

#endif
