/* A few trial draws that show which of a rover's efforts are wasted on this space. They have a
 * fixed seed and are thrown away, so the real draws stay independent of each other. */
#ifndef LOAM_API_SAMPLE_REHEARSAL_H
#define LOAM_API_SAMPLE_REHEARSAL_H

#include "api/sample/rover.h"

typedef struct Rehearsal {
    RoverPlan plan; /* the outcome */
    uint32_t draws;
    uint32_t wins[OPENING_PLAIN + 1];
    /* In choices that differ: over each walk, and from each start to the next. */
    uint64_t walked, apart;
    U32Vector last_start;
} Rehearsal;

void rehearsal_begin(Rehearsal *rehearsal, const Space *space, Rover *rover);
/* Returns true when the plan is made. The space must not be empty. */
bool rehearsal_step(Rehearsal *rehearsal, const Space *space, Rover *rover, uint64_t budget);
void rehearsal_free(Context *context, Rehearsal *rehearsal);

#endif
