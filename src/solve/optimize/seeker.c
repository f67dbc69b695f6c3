/* Running a seeker's queries, and keeping its engine in step with its standing. */
#include "solve/optimize/seeker.h"

#include <string.h>

void assumptions_become_facts(Engine *engine) {
    engine_backtrack(engine, 0);
    for (uint32_t i = 0; i < engine->assumptions.size; i++) {
        engine_add_clause(engine, &engine->assumptions.data[i], 1);
    }
    engine->assumptions.size = engine->pinned = 0;
}

/* A ceiling would make it hard to satisfy the assumptions between one core and the next. */
static void tighten_firm_ceiling(Seeker *seeker) {
    const Standing *standing = &seeker->standing;
    int64_t *limits = seeker->scratch.data;
    const uint32_t count = standing->costs.size;
    memcpy(limits, standing->costs.data, count * sizeof *limits);
    limits[count - 1]--;
    bound_set_limits(seeker->engine, CEILING_FIRM, limits,
                     seeker->tactic == TACTIC_CORES ? standing->settled : count);
}

/* Where few of the choices decide the costs, a search that starts with those meets the bound
 * before it has filled in the rest. */
static void decide_causes_first(Seeker *seeker) {
    Engine *engine = seeker->engine;
    const uint32_t count = seeker_open_sum(seeker)->cause_count;
    if (engine->domain.enabled || count > engine->decider.choice_count / 3 * 2) {
        return;
    }
    for (; seeker->cause_count < count; seeker->cause_count++) {
        const Var var = lit_var(engine->bound.causes.data[seeker->cause_count]);
        decider_set_tier(&engine->decider, var, 1);
        decider_activate(engine, var);
    }
}

void seeker_rank_causes(Seeker *seeker, bool first) {
    Engine *engine = seeker->engine;
    for (uint32_t i = 0; i < seeker->cause_count; i++) {
        const Var var = lit_var(engine->bound.causes.data[i]);
        if ((engine->decider.scores.data[var].tier > 0) != first) {
            decider_set_tier(&engine->decider, var, first ? 1 : 0);
        }
    }
    engine->statistics.work += seeker->cause_count / 8;
}

static void apply_standing(Seeker *seeker) {
    Standing *standing = &seeker->standing;
    while (!standing_is_optimal(standing) && standing->floor < seeker_open_sum(seeker)->offset) {
        standing_offer_floor(standing, standing->settled, seeker_open_sum(seeker)->offset);
    }
    if (standing_is_optimal(standing)) {
        return;
    }
    Engine *engine = seeker->engine;
    engine_backtrack(engine, 0);
    seeker->guidance = GUIDANCE_STALE;
    decide_causes_first(seeker);
    descent_review_trial(seeker);
    tighten_firm_ceiling(seeker);
    if (seeker->tactic != TACTIC_CORES || standing->settled > engine->bound.settled) {
        seeker->has_query = false;
    }
    bound_settle(engine, standing->settled);
}

void seeker_start(Seeker *seeker, const Standing *standing) {
    Engine *engine = seeker->engine;
    standing_start(engine->context, &seeker->standing, standing->model.data, standing->model.size,
                   standing->costs.data, standing->costs.size);
    standing_merge(&seeker->standing, standing);
    VECTOR_RESIZE(engine->context, &seeker->scratch, standing->costs.size);
    seeker->has_query = false;
    seeker->cause_count = 0;
    seeker->first_work = engine->statistics.work;
    seeker->descent = (Descent){.step = 1};
    schedule_note_model(engine);
    neighbourhoods_start(&seeker->neighbourhoods);
    seeker->cores.priority = UINT32_MAX;
    relaxation_reset(&seeker->relaxation);
    assumptions_become_facts(engine);
    apply_standing(seeker);
}

void seeker_resume(Seeker *seeker, const Standing *standing, Tactic tactic) {
    if (seeker->engine->minimality.checking) {
        return;
    }
    seeker->has_query = seeker->has_query && tactic == seeker->tactic;
    seeker->tactic = tactic;
    if (standing_merge(&seeker->standing, standing)) {
        apply_standing(seeker);
    }
}

void seeker_free(Seeker *seeker) {
    if (seeker->engine) {
        Context *context = seeker->engine->context;
        standing_free(context, &seeker->standing);
        VECTOR_FREE(context, &seeker->scratch);
        cores_free(context, &seeker->cores);
        relaxation_free(context, &seeker->relaxation);
    }
}

void seeker_raise_floor(Seeker *seeker, uint32_t priority, int64_t floor) {
    if (standing_offer_floor(&seeker->standing, priority, floor)) {
        seeker->successes++;
        if (seeker->tactic != TACTIC_CORES || seeker->standing.floor != floor) {
            apply_standing(seeker);
        }
    }
}

static void guide_towards(Engine *engine, Lit lit) {
    engine->decider.guide.data[lit_var(lit)] = lit_is_negated(lit) ? -1 : 1;
}

static void guide_away_from_costs(Engine *engine, const CostSum *sum) {
    for (uint32_t i = sum->begin; i < sum->end; i++) {
        guide_towards(engine, lit_not(engine->bound.terms.data[i].lit));
    }
}

/* A cause that must be put somewhere is better tried in each place than ruled out of all but the
 * last. And a proof is shorter if each decision takes it nearer to the ceiling. */
static uint32_t count_eager_causes(const Seeker *seeker) {
    if (seeker->guidance == GUIDANCE_PROOF && seeker->tactic == TACTIC_DESCENT) {
        return seeker_open_sum(seeker)->cause_count;
    }
    return seeker->guidance == GUIDANCE_BEST ? 0 : seeker->cause_count;
}

/* Searching near the best model (Demirović, Chu and Stuckey, "Solution-based phase saving for
 * CP", 2018), but hopeful about the costs (Nadel, "Anytime weighted MaxSAT with improved polarity
 * selection and bit-vector optimization", 2019). */
void seeker_guide(Seeker *seeker, Guidance guidance) {
    Engine *engine = seeker->engine;
    if (guidance == seeker->guidance) {
        return;
    }
    seeker->guidance = guidance;
    const uint32_t count = seeker->standing.model.size / 2;
    engine->decider.guide.size = 0;
    VECTOR_RESIZE(engine->context, &engine->decider.guide, count);
    for (Var var = 0; guidance != GUIDANCE_PROOF && var < count; var++) {
        engine->decider.guide.data[var] = seeker->standing.model.data[lit_of(var, false)];
    }
    engine->statistics.work += count / 16;
    for (uint32_t i = count_eager_causes(seeker); i-- > 0;) {
        guide_towards(engine, engine->bound.causes.data[i]);
    }
    if (guidance == GUIDANCE_CHEAP) {
        const CostSum *estimate = bound_estimate(&engine->bound);
        guide_away_from_costs(engine, estimate ? estimate : seeker_open_sum(seeker));
    }
}

static void pose_query(Seeker *seeker) {
    uint64_t budget = 0;
    if (seeker->tactic == TACTIC_DESCENT) {
        budget = descent_pose(seeker);
    } else if (seeker->tactic == TACTIC_NEIGHBOURHOOD) {
        budget = neighbourhood_pose(seeker);
    } else {
        budget = cores_pose(seeker);
    }
    seeker->query_end = engine_limit_after(seeker->engine, budget > 0 ? budget : 1);
    seeker->has_query = true;
}

static bool take_better_model(Seeker *seeker) {
    bound_read_costs(seeker->engine, seeker->scratch.data);
    return standing_offer_model(&seeker->standing, seeker->engine->values.data,
                                seeker->scratch.data);
}

/* SEARCH_PAUSED here means that the query ran out of work. */
static void conclude_query(Seeker *seeker, SearchResult result) {
    seeker->has_query = false;
    if (seeker->engine->inconsistent) {
        standing_offer_floor(&seeker->standing, seeker->standing.costs.size, NO_COST_FLOOR);
        return;
    }
    if (result == SEARCH_MODEL && take_better_model(seeker)) {
        seeker->successes++;
        apply_standing(seeker);
    }
    if (seeker->tactic == TACTIC_DESCENT) {
        descent_conclude(seeker, result);
    } else if (seeker->tactic == TACTIC_NEIGHBOURHOOD) {
        neighbourhood_conclude(seeker, result);
    } else {
        cores_conclude(seeker, result);
    }
}

void seeker_run(Seeker *seeker, uint64_t work_limit) {
    Engine *engine = seeker->engine;
    while (!standing_is_optimal(&seeker->standing) && engine->statistics.work < work_limit) {
        if (seeker->has_query) {
            const uint64_t end = seeker->query_end;
            const SearchResult result = engine_search(engine, end < work_limit ? end : work_limit);
            if (result != SEARCH_PAUSED || engine->statistics.work >= end) {
                conclude_query(seeker, result);
            }
        } else if (seeker->tactic != TACTIC_CORES && relaxation_is_due(seeker)) {
            relaxation_step(seeker);
        } else {
            pose_query(seeker);
        }
    }
}
