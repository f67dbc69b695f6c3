/* Lagrangian relaxation (Held and Karp, "The traveling-salesman problem and minimum spanning
 * trees: part II", 1971). Subtracting multiples of constraints from the cost gives a sum that is
 * never above it. With the right multipliers that sum starts from the bound of linear programming,
 * and charges for each literal only what it loses against that bound. Clause learning cannot add
 * up constraints, so on packing and assignment problems this prunes what it never would. */
#ifndef LOAM_SOLVE_OPTIMIZE_RELAXATION_H
#define LOAM_SOLVE_OPTIMIZE_RELAXATION_H

#include "solve/search/engine.h"

typedef struct Seeker Seeker;

typedef struct RelaxedColumn {
    int64_t cost; /* of the variable being true */
    double reduced_cost;
    Var var;
} RelaxedColumn;

typedef struct RelaxedEntry {
    int64_t coefficient;
    uint32_t column;
} RelaxedEntry;

/* The entries of the true variables must add up to `least`. */
typedef struct RelaxedRow {
    int64_t least;
    double scale; /* one over the sum of the squared coefficients */
    double multiplier, best_multiplier, direction;
    uint32_t begin, end;
} RelaxedRow;

typedef struct Relaxation {
    uint32_t priority;
    int64_t offset; /* the cost when no variable is true */
    VECTOR(RelaxedColumn) columns;
    VECTOR(RelaxedEntry) entries;
    VECTOR(RelaxedRow) rows;
    double best_bound, stride;
    uint32_t steps_left, stalls;
    uint64_t work;

    /* The latest result, if `scale` is not 0: the estimate that CostBound describes. */
    WeightedLitVector estimate;
    int64_t estimate_offset, scale;
    uint32_t estimated_priority;
} Relaxation;

void relaxation_reset(Relaxation *relaxation);
/* It gets a share of the seeker's work, so an easy problem is over before it starts. */
bool relaxation_is_due(const Seeker *seeker);
/* The last step gives the engine's bound an estimate, if a useful one was found. */
void relaxation_step(Seeker *seeker);
/* Adds to an engine whose costs are all at their limits that the latest estimate is within them. */
void relaxation_restrict(const Relaxation *relaxation, Engine *engine);
void relaxation_free(Context *context, Relaxation *relaxation);

/* Fills in the offset, columns, entries and rows from an engine at level 0. The higher
 * priorities cost no more than `costs`. */
void relaxation_collect(Context *context, Relaxation *relaxation, const Engine *engine,
                        const int64_t *costs);

#endif
