/* A trial asks which teams of suspects are needed for there to be no answer set. Each team gets a
 * selector atom that enforces its members, so that one solver can try every subset of teams under
 * assumptions, and keep what it learns. */
#ifndef LOAM_API_EXPLAIN_TRIAL_H
#define LOAM_API_EXPLAIN_TRIAL_H

#include "api/explain/suspects.h"

typedef enum TeamState { TEAM_UNTESTED, TEAM_NEEDED, TEAM_CLEARED } TeamState;

#define NO_TEAM UINT32_MAX

/* Zeroed, it holds nothing. */
typedef struct Trial {
    const Evidence *evidence;
    GroundProgram program;
    Solver *solver;
    Atom first_selector;
    VECTOR(TeamState) teams;
    uint32_t cost_team; /* the cost bound's, which is an option and has no use for a selector */
    bool bounds_costs;  /* the cost bound is enforced or on trial */
    LiteralVector assumptions;
} Trial;

/* Teams are numbered from 0, in the order in which it is best to be rid of them. */
void trial_open(Trial *trial, const Suspects *suspects, uint32_t team_count);
/* Clears teams until each one left is needed, or `limit` units of work are spent. At all times,
 * even when it is cancelled, the teams that are not cleared clash. */
void trial_shrink(Trial *trial, uint64_t limit);
void trial_close(Context *context, Trial *trial);

#endif
