/* A seeker is a copy of the engine at work on the optimum. The copy is thrown away afterwards, so
 * it can take the assumptions and the bound as facts, and add variables freely. It poses one query
 * after another, each a set of assumptions and a limit on work, as its tactic directs. */
#ifndef LOAM_SOLVE_OPTIMIZE_SEEKER_H
#define LOAM_SOLVE_OPTIMIZE_SEEKER_H

#include "solve/optimize/cores.h"
#include "solve/optimize/descent.h"
#include "solve/optimize/neighbourhood.h"
#include "solve/optimize/relaxation.h"
#include "solve/optimize/standing.h"
#include "solve/search/engine.h"

/* A seeker that uses cores uses nothing else, and its engine keeps every optimal model. The others
 * admit only models better than the best. */
typedef enum Tactic { TACTIC_DESCENT, TACTIC_NEIGHBOURHOOD, TACTIC_CORES, TACTIC_COUNT } Tactic;

typedef enum Guidance {
    GUIDANCE_PROOF, /* owe nothing to the best model */
    GUIDANCE_BEST,  /* try the values of the best model */
    GUIDANCE_CHEAP, /* the same, except that no cost is paid by choice */
    GUIDANCE_STALE
} Guidance;

struct Seeker {
    Engine *engine;
    const Engine *relaxed; /* whose constraints the relaxation reads */
    Standing standing;
    Tactic tactic;
    Guidance guidance; /* that the engine has */
    Random random;
    uint32_t cause_count; /* that are decided first */
    bool has_query;
    uint64_t round_work, first_work, query_end;
    uint32_t successes;      /* how often it has improved the standing */
    VECTOR(int64_t) scratch; /* one for each priority */

    Descent descent;
    Neighbourhoods neighbourhoods;
    Cores cores;
    Relaxation relaxation;
};

/* `engine`, `relaxed`, `tactic`, `random` and `round_work` must be set. */
void seeker_start(Seeker *seeker, const Standing *standing);
/* Takes in what the others have found, and changes to the tactic. */
void seeker_resume(Seeker *seeker, const Standing *standing, Tactic tactic);
/* Whether the choices that decide the costs come first, or take their turn by activity. */
void seeker_rank_causes(Seeker *seeker, bool first);
/* Works until the limit, or until the standing is optimal. */
void seeker_run(Seeker *seeker, uint64_t work_limit);
void seeker_free(Seeker *seeker);

/* Makes the engine's assumptions facts. */
void assumptions_become_facts(Engine *engine);

/* For the tactics. */

/* No better model costs less at the priority, given that the higher ones are settled. */
void seeker_raise_floor(Seeker *seeker, uint32_t priority, int64_t floor);

void seeker_guide(Seeker *seeker, Guidance guidance);

static inline const CostSum *seeker_open_sum(const Seeker *seeker) {
    return &seeker->engine->bound.sums.data[seeker->standing.settled];
}

static inline int64_t seeker_open_cost(const Seeker *seeker) {
    return seeker->standing.costs.data[seeker->standing.settled];
}

#endif
