/* A site is one thing that a program decides: a single choice, or a group of choices of which at
 * most one may hold, such as the tiles that a cell can have. Sites are neighbours if a short rule
 * speaks of both. This is only a guide to good moves: draws are answer sets whatever it says. */
#ifndef LOAM_API_SAMPLE_SITES_H
#define LOAM_API_SAMPLE_SITES_H

#include "solve/solver.h"

#define NO_SITE UINT32_MAX

typedef struct Sites {
    uint32_t count;
    U32Vector site_of;  /* by variable, or NO_SITE */
    Grouping members;   /* by site: its variables */
    U8Vector needs_one; /* by site: some member holds in every answer set */
    Grouping neighbours;
} Sites;

/* With `project`, the sites are made of the projected atoms instead of the choices. */
Sites sites_find(Context *context, const Solver *solver, bool project);
void sites_free(Context *context, Sites *sites);

static inline uint32_t site_size(const Sites *sites, uint32_t site) {
    const WordRange members = grouping_get(&sites->members, site);
    return (uint32_t)(members.end - members.begin);
}

#endif
