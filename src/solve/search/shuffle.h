/* Shuffling a model. Where a random search needs many conflicts, they wear its randomness away:
 * every seed drifts to the same easy corner. So such a model is not yet returned. For a few
 * rounds, most of its choices are kept and a dive makes the others anew, as in large neighbourhood
 * search (Shaw, "Using constraint programming and local search methods to solve vehicle routing
 * problems", 1998). A round that stalls loses nothing. */
#ifndef LOAM_SOLVE_SEARCH_SHUFFLE_H
#define LOAM_SOLVE_SEARCH_SHUFFLE_H

#include "solve/literal.h"

typedef struct Engine Engine;

typedef struct Shuffle {
    LitVector model; /* by variable; empty unless a shuffle is under way, and owns the hints */
    uint32_t round;
    uint32_t rarity; /* one run of choices in this many is made anew */
} Shuffle;

/* Call at a model. Returns true if the search is to go on to another. */
bool shuffle_model(Engine *engine);
/* Call when a dive of the shuffle has stalled. */
void shuffle_retreat(Engine *engine);
void shuffle_stop(Engine *engine);

#endif
