/* Learning about the space: if possible an exact description, which is a list or a diagram with
 * counts, and otherwise how best to rove in it.
 *
 * What is worth trying depends on how many draws share the cost, but a draw must not depend on how
 * many follow it. So there is a cheap round of attempts before the first draw, and dearer rounds
 * before certain later ones. A description serves the draws from its own round on. Nothing here
 * depends on the seed, so it is kept for as long as the space is. */
#ifndef LOAM_API_SAMPLE_CENSUS_H
#define LOAM_API_SAMPLE_CENSUS_H

#include "api/sample/counter.h"
#include "api/sample/listing.h"
#include "api/sample/rehearsal.h"

typedef enum CensusKind { CENSUS_NONE, CENSUS_LISTED, CENSUS_COUNTED } CensusKind;

/* Zeroed, it has tried nothing. */
typedef struct SpaceCensus {
    CensusKind found;
    uint32_t attempt; /* the one that is next, under way, or has succeeded */
    bool under_way;   /* it has the rover; clear this to make it start again */
    Listing listing;
    ModelCounter counter;
    Rehearsal rehearsal;
} SpaceCensus;

/* The first draw after this one that has a round before it, or UINT64_MAX. */
uint64_t census_next_round(uint64_t draw);
bool census_is_due(const SpaceCensus *census, uint64_t draw);
void census_step(SpaceCensus *census, const Space *space, Rover *rover, uint64_t budget);
/* How to rove for that draw, once nothing more is due. */
RoverPlan census_plan(const SpaceCensus *census, uint64_t draw);
/* What serves that draw, once nothing more is due. */
CensusKind census_kind(const SpaceCensus *census, uint64_t draw);
void census_clear(Context *context, SpaceCensus *census);

#endif
