/* Deciding by need: a true atom must have a true body, so pick one, and go on with the atoms in
 * that. This builds a path or a plan backward from its goal, where ordinary search would guess
 * its parts and hope that they meet (Rintanen, "Planning as satisfiability: heuristics", 2012).
 * An atom on a loop takes the body that is its source, which is known to lead out of the loop. */
#ifndef LOAM_SOLVE_SEARCH_JUSTIFY_H
#define LOAM_SOLVE_SEARCH_JUSTIFY_H

#include "solve/literal.h"
#include "solve/storage.h"

typedef struct Engine Engine;

/* A need is an offset into `bodies`, or with this flag a loop atom. */
#define NEED_IS_ON_LOOP 0x80000000U

typedef struct RaisedNeed {
    uint32_t need;
    uint32_t position; /* of its atom, on the trail */
} RaisedNeed;

typedef struct Justifier {
    Grouping needs;   /* by literal */
    U32Vector bodies; /* for each atom with several: their count, and their literals */
    uint32_t checked; /* how much of the trail has been seen */
    VECTOR(RaisedNeed) agenda;
    uint32_t next; /* the needs before this one are met */
} Justifier;

/* A body for the oldest true atom that has none, or NO_LIT. */
Lit justify_choose(Engine *engine);
void justify_undo(Engine *engine);

#endif
