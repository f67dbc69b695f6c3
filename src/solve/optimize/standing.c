/* Keeping the better of two models, and the stronger of two proofs. */
#include "solve/optimize/standing.h"

#include <string.h>

void standing_start(Context *context, Standing *standing, const int8_t *model, uint32_t model_size,
                    const int64_t *costs, uint32_t cost_count) {
    standing->model.size = standing->costs.size = standing->settled = 0;
    standing->floor = NO_COST_FLOOR;
    VECTOR_APPEND(context, &standing->model, model, model_size);
    VECTOR_APPEND(context, &standing->costs, costs, cost_count);
}

void standing_free(Context *context, Standing *standing) {
    VECTOR_FREE(context, &standing->model);
    VECTOR_FREE(context, &standing->costs);
}

void standing_settle(Standing *standing) {
    if (!standing_is_optimal(standing) &&
        standing->floor >= standing->costs.data[standing->settled]) {
        standing->settled++;
        standing->floor = NO_COST_FLOOR;
    }
}

bool standing_offer_model(Standing *standing, const int8_t *model, const int64_t *costs) {
    uint32_t same = 0;
    while (same < standing->costs.size && costs[same] == standing->costs.data[same]) {
        same++;
    }
    if (same == standing->costs.size || costs[same] > standing->costs.data[same]) {
        return false;
    }
    memcpy(standing->costs.data, costs, standing->costs.size * sizeof *costs);
    memcpy(standing->model.data, model, standing->model.size);
    standing_settle(standing);
    return true;
}

bool standing_offer_floor(Standing *standing, uint32_t priority, int64_t floor) {
    if (priority < standing->settled ||
        (priority == standing->settled && floor <= standing->floor)) {
        return false;
    }
    standing->settled = priority;
    standing->floor = floor;
    standing_settle(standing);
    return true;
}

bool standing_merge(Standing *standing, const Standing *other) {
    const bool improved = standing_offer_model(standing, other->model.data, other->costs.data);
    return standing_offer_floor(standing, other->settled, other->floor) || improved;
}
