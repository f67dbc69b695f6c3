/* A list of all the answer sets of a small space. Neighbours in the order of enumeration are much
 * alike, so each is kept as the words in which its snapshot differs from the one before. */
#ifndef LOAM_API_SAMPLE_LISTING_H
#define LOAM_API_SAMPLE_LISTING_H

#include "api/sample/attempt.h"

typedef struct Listing {
    uint32_t count;
    U32Vector starts;  /* of each answer set's changes, and one more */
    U32Vector changes; /* pairs of a word's index and its new value */

    /* While it is being made. */
    AttemptLimits limits;
    uint64_t size;        /* the words it needs so far */
    uint64_t room;        /* past this, answer sets are only counted */
    uint64_t first_work;  /* until the first answer set */
    LitVector first_path; /* the first one's decisions, as far as all later ones agree */
    U32Vector previous, latest;
} Listing;

void listing_begin(Listing *listing, const Space *space, Workbench *bench, AttemptLimits limits);
AttemptResult listing_step(Listing *listing, const Space *space, Workbench *bench, uint64_t budget);
void listing_get(const Listing *listing, const Space *space, uint32_t index, uint32_t *snapshot);
void listing_free(Context *context, Listing *listing);

#endif
