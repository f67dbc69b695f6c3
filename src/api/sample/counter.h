/* A decision diagram of all the answer sets, with their numbers. Where a program falls into
 * independent parts, or many decisions leave the same remainder, it is tiny beside the space. It
 * is the trace of a model counter (Huang and Darwiche, "The language of search", 2007), and a draw
 * goes down it with odds in proportion to the counts (Sharma, Gupta, Roy and Meel, "Knowledge
 * compilation meets uniform sampling", 2018). */
#ifndef LOAM_API_SAMPLE_COUNTER_H
#define LOAM_API_SAMPLE_COUNTER_H

#include "api/sample/amount.h"
#include "api/sample/attempt.h"
#include "api/sample/residual.h"

/* A decision on one variable of a part. */
typedef struct Fork {
    uint64_t key; /* of the part; 0 if it must not be used again */
    Amount count;
    double first_share;
    uint32_t branches[2]; /* offsets into ModelCounter.branches */
} Fork;

typedef struct CountFrame CountFrame;

typedef struct ModelCounter {
    VECTOR(Fork) forks; /* the last is the root */
    /* Each is a count of variables that become true, a count of forks for the parts that remain,
     * and then both lists. */
    U32Vector branches;
    U32Vector unvisited; /* scratch for drawing */

    /* While it is being made. */
    AttemptLimits limits;
    Residual residual;
    HashTable known; /* the forks, by key */
    VECTOR(CountFrame) frames;
    ResidualPartVector parts;
    U32Vector variables, children;
} ModelCounter;

/* Fails for a space that is empty, or has costs, edges, disjunctions or free externals. */
AttemptResult counter_begin(ModelCounter *counter, const Space *space, Workbench *bench,
                            AttemptLimits limits);
/* Makes one decision. */
AttemptResult counter_step(ModelCounter *counter, const Space *space, Workbench *bench);
void counter_draw(ModelCounter *counter, const Space *space, Random *random, uint32_t *snapshot);
void counter_free(Context *context, ModelCounter *counter);

#endif
