/* Keeping draws apart. The distance between two is the number of shown terms that just one has. */
#ifndef LOAM_API_SAMPLE_SPACING_H
#define LOAM_API_SAMPLE_SPACING_H

#include "api/sample/space.h"

typedef struct Spacing {
    uint32_t distance;    /* 0 if draws may repeat */
    LitVector conditions; /* of the shown terms that can vary */
    RowSet taken;         /* the draws so far, as one bit for each condition */
    U32Vector row;
} Spacing;

void spacing_begin(Context *context, Spacing *spacing, const Space *space, uint32_t distance);
void spacing_free(Context *context, Spacing *spacing);
/* Takes the answer set as a draw, unless it is too close to an earlier one. Adds to `work`. */
bool spacing_admit(Context *context, Spacing *spacing, const uint32_t *snapshot, uint64_t *work);
/* Leaves the solver only the answer sets that would be admitted. */
void spacing_constrain(const Spacing *spacing, Solver *solver);

#endif
