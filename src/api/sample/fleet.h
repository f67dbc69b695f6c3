/* Rovers on several threads. Each takes every n-th draw and works a little ahead. A draw has its
 * own stream of random numbers and its own fresh solver, so it does not matter who makes it. */
#ifndef LOAM_API_SAMPLE_FLEET_H
#define LOAM_API_SAMPLE_FLEET_H

#include "api/sample/rover.h"

typedef struct Fleet Fleet;

typedef struct FleetOrders {
    const Space *space; /* not empty */
    RoverPlan plan;
    uint64_t seed;
    uint64_t first, end; /* the draws to make */
} FleetOrders;

Fleet *fleet_create(Context *context, uint32_t size, FleetOrders orders);
void fleet_free(Fleet *fleet);
/* The next draw's snapshot, valid until the next call, or null if it takes more than `budget`. */
const uint32_t *fleet_step(Fleet *fleet, uint64_t budget);
void fleet_add_statistics(const Fleet *fleet, SolveStatistics *total);

#endif
