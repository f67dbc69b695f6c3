/* From a first model to a proved optimum. Improving models gives good answers early but can be
 * slow to prove them; cores can prove at once what it never would, but may show nothing for long.
 * So the tactics take turns, and those that have lately made progress get more of them. */
#ifndef LOAM_SOLVE_OPTIMIZE_OPTIMIZER_H
#define LOAM_SOLVE_OPTIMIZE_OPTIMIZER_H

#include "solve/optimize/seeker.h"
#include "solve/optimize/slim.h"
#include "solve/team.h"

/* A seeker and a tactic that it may use. */
typedef struct Contender {
    uint32_t seeker;
    Tactic tactic;
    bool plays;
    uint32_t turns, idle_turns; /* the latter since it last made progress */
    uint64_t debt;              /* the lowest plays next */
} Contender;

typedef struct Optimizer {
    const Engine *original;
    Slimming slimming; /* the team may copy this in place of the original */
    Team team;
    VECTOR(Seeker) seekers; /* one for each member of the team */
    VECTOR(Contender) contenders;
    Standing standing;
    SolveOptions options;
    bool keeps_optima, in_round;
} Optimizer;

/* The optimizer must be zeroed or have been started before, and `standing` must be set. The engine
 * is at level 0, and must stay unchanged. `options->threads` is exact. With `keeps_optima`, the
 * last two functions below may be used. */
void optimizer_start(Optimizer *optimizer, const Engine *engine, const SolveOptions *options,
                     bool keeps_optima, SolveStatistics *account);
/* Plays one round, or as much of it as the budget allows. Then the standing may be better. */
void optimizer_play(Optimizer *optimizer, uint64_t *budget, SolveStatistics *account);
void optimizer_free(Context *context, Optimizer *optimizer);

/* Once the standing is optimal: the engine that knows most about the optimal models, and admits
 * them all. */
const Engine *optimizer_best_informed(const Optimizer *optimizer);
/* Makes a copy of that engine admit no others. */
void optimizer_restrict_to_optima(const Optimizer *optimizer, Engine *engine);

#endif
