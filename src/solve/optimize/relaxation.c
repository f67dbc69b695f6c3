/* Finding multipliers by steps along an average of subgradients (Barahona and Anbil, "The volume
 * algorithm", 2000). Floating point only picks the multipliers. The estimate is then worked out
 * from them in integers, and is valid whatever they are. */
#include "solve/optimize/seeker.h"

enum {
    RELAXATION_SHARE = 4,
    EASY_SHARE_OF_ROUND = 64,
    RELAXATION_STEPS = 600,
    STALLS_PER_STRIDE = 10
};
#define FIRST_STRIDE 0.1
#define LONGEST_STRIDE 2.0
#define SHORTEST_STRIDE 1e-5
#define STRIDE_GROWTH 1.1
#define STRIDE_DECAY 0.66
#define NEWEST_GRADIENT_SHARE 0.1
#define USEFUL_SHARE_OF_GAP 0.05
#define LARGEST_SCALED_SUM 1e17

void relaxation_reset(Relaxation *relaxation) {
    relaxation->priority = UINT32_MAX;
    relaxation->work = 0;
    relaxation->scale = 0;
}

void relaxation_free(Context *context, Relaxation *relaxation) {
    VECTOR_FREE(context, &relaxation->columns);
    VECTOR_FREE(context, &relaxation->entries);
    VECTOR_FREE(context, &relaxation->rows);
    VECTOR_FREE(context, &relaxation->estimate);
}

static uint64_t collection_work(const Engine *engine) {
    return (uint64_t)engine->clauses.problem_end + engine->clauses.implied.size +
           engine->linears.terms.size + engine->linears.at_most_ones.size + engine->values.size;
}

bool relaxation_is_due(const Seeker *seeker) {
    const Relaxation *relaxation = &seeker->relaxation;
    const uint64_t share =
        (seeker->engine->statistics.work - seeker->first_work) / RELAXATION_SHARE;
    if (relaxation->priority != seeker->standing.settled) {
        return share > relaxation->work + collection_work(seeker->relaxed) +
                           seeker->round_work / EASY_SHARE_OF_ROUND;
    }
    return relaxation->steps_left > 0 && share > relaxation->work;
}

/* The least that the relaxed sum can be, under the current multipliers. */
static double evaluate_multipliers(Relaxation *relaxation) {
    RelaxedColumn *columns = relaxation->columns.data;
    double bound = (double)relaxation->offset;
    for (uint32_t i = 0; i < relaxation->columns.size; i++) {
        columns[i].reduced_cost = (double)columns[i].cost;
    }
    for (uint32_t index = 0; index < relaxation->rows.size; index++) {
        const RelaxedRow *row = &relaxation->rows.data[index];
        bound += row->multiplier * (double)row->least;
        for (uint32_t i = row->begin; row->multiplier > 0 && i < row->end; i++) {
            const RelaxedEntry entry = relaxation->entries.data[i];
            columns[entry.column].reduced_cost -= row->multiplier * (double)entry.coefficient;
        }
    }
    for (uint32_t i = 0; i < relaxation->columns.size; i++) {
        bound += columns[i].reduced_cost < 0 ? columns[i].reduced_cost : 0;
    }
    return bound;
}

/* By how much the assignment that minimises the relaxed sum violates the row. */
static double row_shortfall(const Relaxation *relaxation, const RelaxedRow *row) {
    int64_t shortfall = row->least;
    for (uint32_t i = row->begin; i < row->end; i++) {
        const RelaxedEntry entry = relaxation->entries.data[i];
        shortfall -=
            relaxation->columns.data[entry.column].reduced_cost < 0 ? entry.coefficient : 0;
    }
    return (double)shortfall;
}

static void adapt_stride(Relaxation *relaxation, bool improved) {
    relaxation->stalls = improved ? 0 : relaxation->stalls + 1;
    if (improved && relaxation->stride < LONGEST_STRIDE) {
        relaxation->stride *= STRIDE_GROWTH;
    } else if (relaxation->stalls >= STALLS_PER_STRIDE) {
        relaxation->stride *= STRIDE_DECAY;
        relaxation->stalls = 0;
    }
}

/* Returns false if there is nowhere left to go. */
static bool move_multipliers(Relaxation *relaxation, double target) {
    const bool is_first = relaxation->steps_left == RELAXATION_STEPS;
    const double bound = evaluate_multipliers(relaxation);
    const bool improved = is_first || bound > relaxation->best_bound;
    relaxation->best_bound = improved ? bound : relaxation->best_bound;
    adapt_stride(relaxation, improved);
    double length = 0;
    for (uint32_t index = 0; index < relaxation->rows.size; index++) {
        RelaxedRow *row = &relaxation->rows.data[index];
        row->best_multiplier = improved ? row->multiplier : row->best_multiplier;
        row->direction += (is_first ? 1 : NEWEST_GRADIENT_SHARE) *
                          (row_shortfall(relaxation, row) - row->direction);
        if (row->direction > 0 || row->best_multiplier > 0) {
            length += row->direction * row->direction * row->scale;
        }
    }
    if (length < 1 / LARGEST_SCALED_SUM || relaxation->best_bound >= target) {
        return false;
    }
    const double step = relaxation->stride * (target - relaxation->best_bound) / length;
    for (uint32_t index = 0; index < relaxation->rows.size; index++) {
        RelaxedRow *row = &relaxation->rows.data[index];
        const double moved = row->best_multiplier + step * row->direction * row->scale;
        row->multiplier = moved > 0 ? moved : 0;
    }
    return relaxation->stride > SHORTEST_STRIDE;
}

static double magnitude_of(int64_t number) {
    return number < 0 ? -(double)number : (double)number;
}

/* A factor for the multipliers under which no sum overflows, or 0 if there is none. */
static int64_t choose_estimate_scale(const Seeker *seeker) {
    const Relaxation *relaxation = &seeker->relaxation;
    const CostSum *sum = seeker_open_sum(seeker);
    double total = 1 + magnitude_of(sum->offset);
    for (uint32_t i = sum->begin; i < sum->end; i++) {
        total += (double)seeker->engine->bound.terms.data[i].weight;
    }
    for (uint32_t index = 0; index < relaxation->rows.size; index++) {
        const RelaxedRow *row = &relaxation->rows.data[index];
        total += row->best_multiplier * (1 + magnitude_of(row->least));
        for (uint32_t i = row->begin; i < row->end; i++) {
            total += row->best_multiplier * magnitude_of(relaxation->entries.data[i].coefficient);
        }
    }
    return (int64_t)(LARGEST_SCALED_SUM / total);
}

static void install_estimate(Seeker *seeker, int64_t scale) {
    Engine *engine = seeker->engine;
    Relaxation *relaxation = &seeker->relaxation;
    WeightedLitVector terms = {0};
    for (uint32_t i = 0; i < relaxation->columns.size; i++) {
        const RelaxedColumn *column = &relaxation->columns.data[i];
        VECTOR_PUSH(engine->context, &terms,
                    (WeightedLit){column->cost * scale, lit_of(column->var, false)});
    }
    int64_t offset = relaxation->offset * scale;
    for (uint32_t index = 0; index < relaxation->rows.size; index++) {
        const RelaxedRow *row = &relaxation->rows.data[index];
        const int64_t multiplier = (int64_t)(row->best_multiplier * (double)scale);
        offset += multiplier * row->least;
        for (uint32_t i = row->begin; i < row->end; i++) {
            const RelaxedEntry entry = relaxation->entries.data[i];
            terms.data[entry.column].weight -= multiplier * entry.coefficient;
        }
    }
    relaxation->estimate.size = 0;
    VECTOR_APPEND(engine->context, &relaxation->estimate, terms.data, terms.size);
    relaxation->estimate_offset = offset;
    relaxation->scale = scale;
    relaxation->estimated_priority = relaxation->priority;
    bound_set_estimate(engine, &terms, offset, scale);
    VECTOR_FREE(engine->context, &terms);
}

void relaxation_restrict(const Relaxation *relaxation, Engine *engine) {
    if (relaxation->scale == 0) {
        return;
    }
    WeightedLitVector terms = {0};
    for (uint32_t i = 0; i < relaxation->estimate.size; i++) {
        const WeightedLit term = relaxation->estimate.data[i];
        VECTOR_PUSH(engine->context, &terms, (WeightedLit){-term.weight, term.lit});
    }
    const CostSum *sum = &engine->bound.sums.data[relaxation->estimated_priority];
    engine_add_linear(engine, &terms,
                      relaxation->estimate_offset - relaxation->scale * sum->limit[CEILING_FIRM]);
    VECTOR_FREE(engine->context, &terms);
}

/* An estimate that is little better than the cost itself would only slow the search down. */
static bool bound_is_useful(const Seeker *seeker) {
    const double offset = (double)seeker_open_sum(seeker)->offset;
    const double gap = (double)seeker_open_cost(seeker) - offset;
    return seeker->relaxation.best_bound > offset + USEFUL_SHARE_OF_GAP * gap;
}

static void finish_relaxation(Seeker *seeker) {
    const int64_t scale = choose_estimate_scale(seeker);
    seeker->relaxation.steps_left = 0;
    if (scale > 0 && bound_is_useful(seeker)) {
        install_estimate(seeker, scale);
        seeker->guidance = GUIDANCE_STALE;
        const int64_t least = bound_estimate(&seeker->engine->bound)->offset;
        seeker_raise_floor(seeker, seeker->standing.settled,
                           least / scale + (least % scale > 0 ? 1 : 0));
    }
}

static uint64_t start_relaxation(Seeker *seeker) {
    Relaxation *relaxation = &seeker->relaxation;
    relaxation->priority = seeker->standing.settled;
    relaxation_collect(seeker->engine->context, relaxation, seeker->relaxed,
                       seeker->standing.costs.data);
    relaxation->steps_left = relaxation->rows.size > 0 ? RELAXATION_STEPS : 0;
    relaxation->stride = FIRST_STRIDE;
    return collection_work(seeker->relaxed);
}

void relaxation_step(Seeker *seeker) {
    Relaxation *relaxation = &seeker->relaxation;
    uint64_t work = 1 + (relaxation->entries.size + relaxation->columns.size) / 4;
    engine_backtrack(seeker->engine, 0);
    if (relaxation->priority != seeker->standing.settled) {
        work = start_relaxation(seeker);
    } else if (!move_multipliers(relaxation, (double)seeker_open_cost(seeker)) ||
               --relaxation->steps_left == 0) {
        finish_relaxation(seeker);
    }
    relaxation->work += work;
    seeker->engine->statistics.work += work;
}
