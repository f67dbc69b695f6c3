/* A trial asks which teams of suspects are needed for there to be no answer set. Each team gets a
 * selector atom that enforces its members, so that one solver can try every subset of teams under
 * assumptions, and keep what it learns. */
#ifndef LOAM_API_EXPLAIN_TRIAL_H
#define LOAM_API_EXPLAIN_TRIAL_H

#include "api/explain/counting.h"

typedef enum TeamState { TEAM_UNTESTED, TEAM_NEEDED, TEAM_CLEARED } TeamState;

/* Zeroed, it holds nothing. */
typedef struct Trial {
    const Evidence *evidence;
    GroundProgram program;
    Solver *solver;
    Atom first_selector;
    VECTOR(TeamState) teams;
    uint32_t cost_team; /* the cost bound's, which is an option and has no use for a selector */
    bool bounds_costs;  /* the cost bound is enforced or on trial */
    Census census;
    VECTOR(bool)
    active; /* the teams that a test enforces, and after a refutation those that it used */
    LiteralVector assumptions;
    uint64_t wasted; /* the work of tests that were put off */
} Trial;

/* A team is a statement among the possible culprits, one instance, or a statement among the links.
 */
typedef enum TrialScope { TRIAL_OF_STATEMENTS, TRIAL_OF_INSTANCES, TRIAL_OF_LINKS } TrialScope;

/* Which clash to aim for. */
typedef enum Preference {
    PREFER_PLAIN, /* statements close to the choices, whose part is easy to see */
    PREFER_SMALL  /* statements with few instances */
} Preference;

/* Puts the enforced suspects within the scope on trial, and returns the number of teams. They are
 * numbered in the order in which it is best to be rid of them. */
uint32_t trial_form_teams(Suspects *suspects, TrialScope scope, Preference preference);
void trial_open(Trial *trial, const Suspects *suspects, uint32_t team_count);
/* Clears teams until each one left is needed. It returns false instead once tests that came to
 * nothing have cost `patience`. Even then, or if cancelled, the teams not cleared clash. */
bool trial_shrink(Trial *trial, uint64_t patience);
void trial_close(Context *context, Trial *trial);

#endif
