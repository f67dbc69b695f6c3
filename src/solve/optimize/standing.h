/* How far an optimisation has come: the best model, and what is proved about better ones. */
#ifndef LOAM_SOLVE_OPTIMIZE_STANDING_H
#define LOAM_SOLVE_OPTIMIZE_STANDING_H

#include "solve/literal.h"

#define NO_COST_FLOOR INT64_MIN

typedef struct Standing {
    VECTOR(int8_t) model; /* by literal */
    VECTOR(int64_t) costs;
    uint32_t settled; /* any better model has the same costs at this many priorities */
    int64_t floor;    /* and at least this cost at the next */
} Standing;

static inline bool standing_is_optimal(const Standing *standing) {
    return standing->settled == standing->costs.size;
}

/* Starts from a model, with nothing proved. */
void standing_start(Context *context, Standing *standing, const int8_t *model, uint32_t model_size,
                    const int64_t *costs, uint32_t cost_count);
void standing_free(Context *context, Standing *standing);
/* Moves on to the next priority if the cost has come down to the floor. */
void standing_settle(Standing *standing);

/* Each of these returns whether it was news. */
bool standing_offer_model(Standing *standing, const int8_t *model, const int64_t *costs);
bool standing_offer_floor(Standing *standing, uint32_t priority, int64_t floor);
bool standing_merge(Standing *standing, const Standing *other);

#endif
