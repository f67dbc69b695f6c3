/* Starting, pacing and giving up dives. */
#include "solve/search/engine.h"

enum {
    LEAST_PATIENCE = 50000,
    FIRST_DIVE_PATIENCES = 8,
    HOME_STRETCH_FACTOR = 4,
    REVIEW_PATIENCES = 2,
    MOST_REVIEWS_AHEAD = 16,
    SCATTERED_CHOICES = 512,
    SMALLEST_PACED_SLACK = 8,
    MOST_THRIFT = 4,
    DIVE_CYCLE = 4,
    CAUTION_CYCLE = 3
};

/* At thrift 1, the share of its slack that a constraint may have spent when the sweep ends. */
#define PACED_SHARE 0.8

/* A constraint that is to blame again, though it was paced, is paced harder. */
static void pace_most_blamed(Engine *engine) {
    Linears *linears = &engine->linears;
    Linear *worst = NULL;
    for (uint32_t i = 0; i < linears->constraints.size && engine->dive.count > 0; i++) {
        Linear *linear = &linears->constraints.data[i];
        if (linear->initial_slack >= SMALLEST_PACED_SLACK &&
            linear->blame > (worst ? worst->blame : 0)) {
            worst = linear;
        }
    }
    const uint32_t thrift = worst ? worst->thrift + 1 : 0;
    for (uint32_t i = 0; i < linears->constraints.size; i++) {
        linears->constraints.data[i].blame = 0;
        linears->constraints.data[i].thrift = 0;
    }
    engine->dive.paced = worst && thrift <= MOST_THRIFT;
    if (engine->dive.paced) {
        worst->thrift = thrift;
    }
}

/* After the first cycle, a random search grows cautious in most dives, lest it fail where a plain
 * one would not. A plain search turns to chance instead, with no regard to the seed. */
static DecisionStyle next_dive_style(Engine *engine) {
    static const Justification cycle[DIVE_CYCLE] = {JUSTIFY_AFTER_ACTIVE, JUSTIFY_NEVER,
                                                    JUSTIFY_FIRST, JUSTIFY_NEVER};
    static const uint32_t cautions[CAUTION_CYCLE] = {0, 3, 6};
    DecisionStyle style = engine->schedule.asked;
    const uint32_t count = engine->dive.count;
    style.justify = cycle[count % DIVE_CYCLE];
    /* The first dive keeps to program order, which costs nothing to find. */
    const bool is_first = count == 0 && !engine->dive.has_scattered;
    style.by_neighbours =
        !is_first && count / DIVE_CYCLE % 2 == 0 && decider_order_by_neighbours(engine);
    /* Sources are short paths, so a random search first tries to do without them. */
    style.follow_sources = style.justify != JUSTIFY_NEVER && (count > 0 || !style_is_random(style));
    if (style_is_random(style)) {
        style.backward = random_below(&engine->decider.random, 2) == 0;
        style.caution = count < DIVE_CYCLE ? 0 : cautions[count % CAUTION_CYCLE];
        return style;
    }
    style.backward = count / 2 % 2 == 1;
    if (count >= DIVE_CYCLE && style.sign == SIGN_DEFAULT_ASP) {
        style.sign = SIGN_DEFAULT_RANDOM;
    }
    return style;
}

void dive_start_plain(Engine *engine, DecisionStyle style) {
    Dive *dive = &engine->dive;
    decider_forget_activities(engine);
    decider_forget_saved_phases(engine);
    engine->decider.style = style;
    decider_rewind(engine);
    dive->paced = dive->on_course = false;
    dive->longest_trail = dive->reviewed_trail = dive->vetoable_level = 0;
    dive->start_work = dive->progress_work = dive->review_work = engine->statistics.work;
}

/* Justifying pulls in every optional part that could help. So some lone choices are made active,
 * and get their coin before it: in program order, since later choices depend on earlier ones.
 * Returns whether it found any. */
static bool scatter_first_choices(Engine *engine) {
    Decider *decider = &engine->decider;
    bool found = false;
    for (uint32_t i = 0; i < SCATTERED_CHOICES && decider->choice_count > 0; i++) {
        const Var var = 1 + random_below(&decider->random, decider->choice_count);
        if (var >= decider->group_of.size || decider->group_of.data[var] == 0) {
            decider_set_activity(decider, var, 1.0 / (1.0 + var));
            decider_activate(engine, var);
            found = true;
        }
    }
    return found;
}

void dive_start(Engine *engine) {
    const DecisionStyle style = next_dive_style(engine);
    if (style.follow_sources && style_is_random(style)) {
        loops_shuffle_sources(engine);
    }
    dive_start_plain(engine, style);
    pace_most_blamed(engine);
    Dive *dive = &engine->dive;
    if (style_is_random(engine->schedule.asked) && !dive->has_scattered && !dive->never_scatters) {
        dive->has_scattered = true;
        if (scatter_first_choices(engine)) {
            return; /* an extra dive: if it fails, the cycle begins as usual */
        }
    }
    dive->count++;
}

/* A dive is on course if it would soon be done at the pace it has kept since the last review. In
 * program order that says little, since each pass over the level may be harder than the last. */
static void review_course(Engine *engine) {
    Dive *dive = &engine->dive;
    const uint64_t gain = dive->longest_trail - dive->reviewed_trail;
    const uint32_t left = engine_variable_count(engine) - dive->longest_trail;
    dive->on_course = engine->decider.style.by_neighbours && gain * MOST_REVIEWS_AHEAD >= left;
    dive->reviewed_trail = dive->longest_trail;
    dive->review_work = engine->statistics.work;
}

/* It may go without progress for about the work of two sweeps. It must not crawl either, unless it
 * is on course or in the last tenth. */
bool dive_has_stalled(Engine *engine) {
    Dive *dive = &engine->dive;
    const Clauses *clauses = &engine->clauses;
    if (engine->trail.size > dive->longest_trail) {
        dive->longest_trail = engine->trail.size;
        dive->progress_work = engine->statistics.work;
    }
    const uint64_t patience = ((uint64_t)clauses->problem_end + clauses->implied.size) / 2 +
                              2 * (uint64_t)clauses->lists.size + LEAST_PATIENCE;
    if (engine->statistics.work - dive->review_work > REVIEW_PATIENCES * patience) {
        review_course(engine);
    }
    const bool nearly_done = dive->longest_trail > engine_variable_count(engine) / 10 * 9;
    const uint64_t lifetime =
        patience * (FIRST_DIVE_PATIENCES + dive->count) * (nearly_done ? HOME_STRETCH_FACTOR : 1);
    return engine->statistics.work - dive->progress_work > patience ||
           (!dive->on_course && engine->statistics.work - dive->start_work > lifetime);
}

/* A term that the current level has falsified too soon, or NO_LIT. */
static Lit overspent_term(const Engine *engine) {
    const Linears *linears = &engine->linears;
    const double allowed = PACED_SHARE * engine->trail.size / engine_variable_count(engine);
    for (uint32_t i = VECTOR_LAST(&engine->levels).counted; i < linears->counted.size; i++) {
        const LinearTerm *term = &linears->terms.data[linears->counted.data[i]];
        const Linear *linear = &linears->constraints.data[term->constraint];
        const double spent = (double)(linear->initial_slack - linear->slack);
        if (spent * linear->thrift > allowed * (double)linear->initial_slack) {
            return term->lit;
        }
    }
    return NO_LIT;
}

Lit dive_choose(Engine *engine) {
    Dive *dive = &engine->dive;
    if (dive->paced && dive->vetoable_level > 0 && dive->vetoable_level == engine_level(engine)) {
        const Lit spared = overspent_term(engine);
        if (spared != NO_LIT) {
            engine_backtrack(engine, engine_level(engine) - 1);
            return spared;
        }
    }
    const Lit lit = decider_choose(engine);
    const bool is_free = engine->decider.scores.data[lit_var(lit)].place == SCORE_INACTIVE &&
                         engine->decider.next_hint == engine->decider.hints.size;
    dive->vetoable_level = is_free ? engine_level(engine) + 1 : 0;
    return lit;
}
