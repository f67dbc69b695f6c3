/* The sampler: ground program -> independent random answer sets. It is stepped and read like the
 * solver, and makes whatever solvers it needs. */
#ifndef LOAM_API_SAMPLE_SAMPLE_H
#define LOAM_API_SAMPLE_SAMPLE_H

#include "solve/solve.h"

typedef struct Sampler Sampler;

/* Its arrays last until the next sampler_begin, but for options.bound, which must be copied. */
typedef struct SampleRequest {
    SolveOptions options; /* the user's; enum_mode is ENUM_MODELS */
    const Literal *assumptions;
    const External *externals; /* for solver_set_external; an atom once listed always is */
    uint32_t assumption_count, external_count;
    uint64_t draws; /* UINT64_MAX for no end */
    bool distinct;
    uint32_t min_distance;
} SampleRequest;

typedef struct SampleReport {
    bool uniform;        /* the draws are exactly uniform; known from the first draw on */
    bool too_few;        /* drawing ended early, for want of a model that keeps its distance */
    bool optimal;        /* there are costs, and the latest draw is proven optimal */
    uint32_t cost_count; /* known from sampler_begin on */
    const int64_t *costs;
    const int32_t *priorities;
} SampleReport;

/* The program, with its rules, outlives the sampler. */
Sampler *sampler_create(Context *context, const GroundProgram *program);
void sampler_free(Sampler *sampler);

/* Starts afresh. This and sampler_create may be cancelled; sampler_step never is. */
void sampler_begin(Sampler *sampler, const SampleRequest *request);
/* As solver_step: SOLVE_MODEL for each draw, and the draws do not depend on the budgets. */
SolveResult sampler_step(Sampler *sampler, uint64_t budget);

/* As those of the solver. A draw can be read until the next one is made. */
bool sampler_holds(const Sampler *sampler, Literal literal);
uint32_t sampler_shown(const Sampler *sampler, uint32_t *indexes);
const Literal *sampler_core(const Sampler *sampler, uint32_t *count);
/* Summed over its solvers. Asked for after every step. */
SolveStatistics sampler_statistics(const Sampler *sampler);
SampleReport sampler_report(const Sampler *sampler);

#endif
