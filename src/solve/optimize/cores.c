/* Finding, shrinking and relaxing cores. Heavy costs are assumed first, and a cost heavier than
 * the gap to the best model is forbidden (Ansótegui, Bonet, Gabàs and Levy, "Improving SAT-based
 * weighted MaxSAT solvers", 2012). New costs wait until the old ones give no more cores, which
 * keeps cores small (Berg and Järvisalo, "Weight-aware core extraction in SAT-based MaxSAT
 * solving", 2017). */
#include "base/sort.h"
#include "solve/optimize/seeker.h"

enum {
    SHRINK_ATTEMPTS_PER_ROUND = 8,
    WIDEST_GLANCE = 64,
    GLANCE_WORK_PER_COST = 32,
    FEWEST_GLANCES = 2,
    FEWEST_WIDTHS = 4
};

void cores_free(Context *context, Cores *cores) {
    VECTOR_FREE(context, &cores->costs);
    VECTOR_FREE(context, &cores->cost_of);
    VECTOR_FREE(context, &cores->members);
    VECTOR_FREE(context, &cores->postponed);
    VECTOR_FREE(context, &cores->core);
    VECTOR_FREE(context, &cores->scratch);
    VECTOR_FREE(context, &cores->terms);
}

static void add_soft_cost(Engine *engine, Cores *cores, SoftCost cost) {
    VECTOR_RESIZE(engine->context, &cores->cost_of, engine_variable_count(engine));
    cores->cost_of.data[lit_var(cost.lit)] = cores->costs.size;
    VECTOR_PUSH(engine->context, &cores->costs, cost);
}

/* Takes in the heaviest costs that are not assumed yet, down to half their weight. */
static void lower_stratum(Cores *cores) {
    int64_t heaviest = 1;
    for (uint32_t i = 0; i < cores->costs.size; i++) {
        const int64_t weight = cores->costs.data[i].weight;
        heaviest = weight < cores->stratum && weight > heaviest ? weight : heaviest;
    }
    cores->stratum = heaviest / 2 + 1;
}

static bool is_still_soft(const Engine *engine, const SoftCost *cost) {
    return cost->weight > 0 && !(engine_is_false(engine, cost->lit) &&
                                 engine_assignment(engine, cost->lit)->level == 0);
}

void cores_harden(const Cores *cores, Engine *engine, int64_t limit) {
    for (uint32_t i = 0; i < cores->costs.size; i++) {
        const SoftCost *cost = &cores->costs.data[i];
        if (cores->floor + cost->weight > limit && is_still_soft(engine, cost)) {
            engine_add_clause(engine, (Lit[]){lit_not(cost->lit)}, 1);
        }
    }
}

static int earlier_literal_first(const void *left, const void *right, const void *user) {
    (void)user;
    const Lit first = ((const WeightedLit *)left)->lit;
    const Lit second = ((const WeightedLit *)right)->lit;
    return (first > second) - (first < second);
}

/* Costs that were grounded side by side tend to meet in cores. */
static void add_costs_in_ground_order(Engine *engine, Cores *cores, const CostSum *sum) {
    WeightedLitVector *terms = &cores->terms;
    terms->size = 0;
    for (uint32_t i = sum->begin; i < sum->end; i++) {
        const CostTerm term = engine->bound.terms.data[i];
        VECTOR_PUSH(engine->context, terms, (WeightedLit){term.weight, term.lit});
    }
    sort_stable(engine->context, terms->data, terms->size, sizeof *terms->data,
                earlier_literal_first, NULL);
    for (uint32_t i = 0; i < terms->size; i++) {
        const WeightedLit term = terms->data[i];
        add_soft_cost(engine, cores, (SoftCost){.weight = term.weight, .lit = term.lit});
    }
}

static void start_priority(Seeker *seeker) {
    Cores *cores = &seeker->cores;
    if (cores->priority < seeker->standing.settled) {
        cores_harden(cores, seeker->engine, seeker->standing.costs.data[cores->priority]);
    }
    const CostSum *sum = seeker_open_sum(seeker);
    cores->priority = seeker->standing.settled;
    cores->floor = sum->offset;
    cores->costs.size = cores->members.size = cores->postponed.size = cores->core.size = 0;
    cores->was_satisfied = false;
    cores->glances_left = 0;
    add_costs_in_ground_order(seeker->engine, cores, sum);
    cores->stratum = INT64_MAX;
    lower_stratum(cores);
}

/* Unless `excuse` holds, `least` of the tally's members do, or of their negations. */
static void require_members(Engine *engine, Cores *cores, CoreTally tally, bool negated,
                            Lit excuse) {
    const uint32_t least = negated ? tally.size - tally.least + 1 : tally.least;
    cores->terms.size = 0;
    for (uint32_t i = 0; i < tally.size; i++) {
        const Lit member = cores->members.data[tally.begin + i];
        VECTOR_PUSH(engine->context, &cores->terms,
                    (WeightedLit){1, negated ? lit_not(member) : member});
    }
    VECTOR_PUSH(engine->context, &cores->terms, (WeightedLit){least, excuse});
    engine_add_linear(engine, &cores->terms, least);
    engine->statistics.work += tally.size;
}

/* The new variable is fully defined, so each model of the program is still one model. */
static void add_tally(Engine *engine, Cores *cores, CoreTally tally) {
    engine_backtrack(engine, 0);
    SoftCost cost = {tally.weight, engine_add_variable(engine), tally};
    require_members(engine, cores, tally, true, cost.lit);
    require_members(engine, cores, tally, false, lit_not(cost.lit));
    cost.next.least++;
    cost.next.weight = tally.least < tally.size ? tally.weight : 0;
    add_soft_cost(engine, cores, cost);
}

static void widen_assumptions(Seeker *seeker) {
    Cores *cores = &seeker->cores;
    if (cores->postponed.size == 0) {
        lower_stratum(cores);
    }
    for (uint32_t i = 0; i < cores->postponed.size; i++) {
        add_tally(seeker->engine, cores, cores->postponed.data[i]);
    }
    cores->postponed.size = 0;
    cores->was_satisfied = false;
}

/* Keeps the decision levels of the assumptions that stay the same. */
static void replace_assumptions(Engine *engine, const Lit *lits, uint32_t count) {
    uint32_t same = 0;
    while (same < count && same < engine->assumptions.size &&
           lits[same] == engine->assumptions.data[same]) {
        same++;
    }
    engine_backtrack(engine, same);
    engine->assumptions.size = 0;
    VECTOR_APPEND(engine->context, &engine->assumptions, lits, count);
    engine->statistics.work += 1 + count / 8;
}

static uint32_t glance_width(const Seeker *seeker) {
    const uint64_t affordable = 2 + seeker->round_work / GLANCE_WORK_PER_COST / FEWEST_GLANCES;
    return affordable < WIDEST_GLANCE ? (uint32_t)affordable : WIDEST_GLANCE;
}

static void assume_stratum(Engine *engine, Cores *cores, uint32_t begin, uint32_t count) {
    cores->scratch.size = 0;
    for (uint32_t i = begin; i < begin + count && i < cores->costs.size; i++) {
        const SoftCost *cost = &cores->costs.data[i];
        if (cost->weight >= cores->stratum && is_still_soft(engine, cost)) {
            VECTOR_PUSH(engine->context, &cores->scratch, lit_not(cost->lit));
        }
    }
    engine->statistics.work += count / 4;
    replace_assumptions(engine, cores->scratch.data, cores->scratch.size);
}

uint64_t cores_pose(Seeker *seeker) {
    Engine *engine = seeker->engine;
    Cores *cores = &seeker->cores;
    if (cores->priority != seeker->standing.settled) {
        start_priority(seeker);
    }
    seeker_guide(seeker, GUIDANCE_PROOF);
    if (cores->core.size > 0) {
        replace_assumptions(engine, cores->core.data, cores->core.size - 1);
        return seeker->round_work / SHRINK_ATTEMPTS_PER_ROUND;
    }
    if (cores->glances_left > 0) {
        assume_stratum(engine, cores, cores->glance_start, glance_width(seeker));
        return (uint64_t)glance_width(seeker) * GLANCE_WORK_PER_COST;
    }
    if (cores->was_satisfied) {
        widen_assumptions(seeker);
    }
    cores_harden(cores, seeker->engine, seeker_open_cost(seeker));
    assume_stratum(engine, cores, 0, cores->costs.size);
    cores->search_start = engine->statistics.work;
    cores->conflicts_before = engine->statistics.conflicts;
    return UINT64_MAX;
}

/* Together they take about as much work as assuming all the costs. */
static uint32_t affordable_glances(const Seeker *seeker) {
    const uint32_t widths = seeker->cores.costs.size / glance_width(seeker);
    return widths < FEWEST_WIDTHS ? 0
                                  : FEWEST_GLANCES + FEWEST_WIDTHS * widths / GLANCE_WORK_PER_COST;
}

static void relax_core(Seeker *seeker) {
    Context *context = seeker->engine->context;
    Cores *cores = &seeker->cores;
    CoreTally tally = {INT64_MAX, cores->members.size, cores->core.size, 2};
    cores->glance_start = UINT32_MAX;
    cores->glances_left = affordable_glances(seeker);
    for (uint32_t i = 0; i < tally.size; i++) {
        const uint32_t index = cores->cost_of.data[lit_var(cores->core.data[i])];
        const int64_t weight = cores->costs.data[index].weight;
        cores->glance_start = index < cores->glance_start ? index : cores->glance_start;
        tally.weight = weight < tally.weight ? weight : tally.weight;
    }
    for (uint32_t i = 0; i < tally.size; i++) {
        SoftCost *cost = &cores->costs.data[cores->cost_of.data[lit_var(cores->core.data[i])]];
        cost->weight -= tally.weight;
        VECTOR_PUSH(context, &cores->members, cost->lit);
        if (cost->next.weight > 0) {
            VECTOR_PUSH(context, &cores->postponed, cost->next);
            cost->next.weight = 0;
        }
    }
    if (tally.size > 1) {
        VECTOR_PUSH(context, &cores->postponed, tally);
    }
    cores->core.size = 0;
    cores->floor += tally.weight;
    seeker_raise_floor(seeker, cores->priority, cores->floor);
}

/* Makes the core those assumptions that the refutation used, in the same order. */
static void read_core(Engine *engine, Cores *cores) {
    engine_core(engine, &cores->scratch);
    for (uint32_t i = 0; i < cores->scratch.size; i++) {
        engine_assignment(engine, cores->scratch.data[i])->mark = 1;
    }
    const uint32_t needed = cores->needed;
    cores->core.size = cores->needed = 0;
    for (uint32_t i = 0; i <= engine->refuted; i++) {
        const Lit lit = engine->assumptions.data[i];
        if (engine_assignment(engine, lit)->mark) {
            engine_assignment(engine, lit)->mark = 0;
            VECTOR_PUSH(engine->context, &cores->core, lit);
            cores->needed += i < needed ? 1 : 0;
        }
    }
    engine->statistics.work += cores->core.size + engine->refuted / 8;
}

/* A core shrinks by trying to do without its last member. One that is missed moves to the front. */
static void keep_last_member(Cores *cores) {
    const Lit last = VECTOR_LAST(&cores->core);
    VECTOR_LAST(&cores->core) = cores->core.data[cores->needed];
    cores->core.data[cores->needed++] = last;
}

/* A core found at a glance is small enough as it is. */
static void conclude_glance(Seeker *seeker, SearchResult result) {
    Cores *cores = &seeker->cores;
    cores->glances_left--;
    cores->glance_start += glance_width(seeker) / 2;
    if (result == SEARCH_REFUTED) {
        read_core(seeker->engine, cores);
        relax_core(seeker);
    }
}

/* Among many costs, each attempt may fill in a whole model, which a core that came without any
 * conflict is not worth. */
static uint64_t affordable_shrinking(const Seeker *seeker) {
    const SolveStatistics *statistics = &seeker->engine->statistics;
    if (affordable_glances(seeker) > FEWEST_GLANCES &&
        statistics->conflicts == seeker->cores.conflicts_before) {
        return 0;
    }
    return seeker->round_work + (statistics->work - seeker->cores.search_start);
}

void cores_conclude(Seeker *seeker, SearchResult result) {
    Engine *engine = seeker->engine;
    Cores *cores = &seeker->cores;
    const uint64_t work = engine->statistics.work;
    if (cores->glances_left > 0) {
        conclude_glance(seeker, result);
        return;
    }
    if (cores->core.size == 0) {
        cores->was_satisfied = result == SEARCH_MODEL;
        cores->needed = 0;
        cores->shrink_end = work + affordable_shrinking(seeker);
    }
    if (result == SEARCH_REFUTED) {
        read_core(engine, cores);
    } else if (cores->core.size > 0) {
        keep_last_member(cores);
    }
    if (cores->core.size > 0 &&
        (cores->core.size <= 2 || cores->needed == cores->core.size || work >= cores->shrink_end)) {
        relax_core(seeker);
    }
}
