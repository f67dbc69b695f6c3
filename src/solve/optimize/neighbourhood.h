/* Large neighbourhood search (Shaw, "Using constraint programming and local search methods to
 * solve vehicle routing problems", 1998): keep most choices of the best model, and search the rest
 * briefly for a better one. Each kind of neighbourhood grows when it is refuted and shrinks when
 * it runs out of work, so it stays at the size that can just be searched. */
#ifndef LOAM_SOLVE_OPTIMIZE_NEIGHBOURHOOD_H
#define LOAM_SOLVE_OPTIMIZE_NEIGHBOURHOOD_H

#include "solve/search/engine.h"

typedef struct Seeker Seeker;

/* A kind is a set of these flags. */
enum {
    NEIGHBOURHOOD_CONTIGUOUS = 1,  /* frees a run of choices, which were grounded side by side */
    NEIGHBOURHOOD_KEEPS_FALSE = 2, /* keeps what was not chosen, too */
    NEIGHBOURHOOD_KINDS = 4
};

typedef struct Neighbourhoods {
    double freedom[NEIGHBOURHOOD_KINDS]; /* freed choices for each one kept */
    uint32_t kind;
} Neighbourhoods;

void neighbourhoods_start(Neighbourhoods *neighbourhoods);
/* Sets up the engine for a query, and returns the work to allow it. */
uint64_t neighbourhood_pose(Seeker *seeker);
void neighbourhood_conclude(Seeker *seeker, SearchResult result);

#endif
