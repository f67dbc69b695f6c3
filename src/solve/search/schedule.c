/* The search opens with a few dives. Then it alternates between a focused mode, which restarts as
 * soon as its learnt clauses get worse and is good at proofs, and a stable mode, which seldom
 * restarts and is good at finding models (Oh, "Between SAT and UNSAT: the fundamental difference
 * in CDCL SAT", 2015). Until there is a model, more dives come in between. */
#include "solve/search/engine.h"

enum {
    OPENING_DIVES = 4,
    FIRST_MODE_CONFLICTS = 1000,
    RECENT_CONFLICTS = 32,
    USUAL_CONFLICTS = 4096,
    LEAST_RESTART_CONFLICTS = 4,
    FIRST_REDUCE_CONFLICTS = 400,
    REDUCE_CONFLICTS_STEP = 15,
    LEAST_REDUCE_WORDS = 1 << 20,
    SIMPLIFY_WORK_FACTOR = 20
};
#define RESTART_MARGIN 1.1

static const SearchMode dive_mode = {.decay = 0.9, .dive = true};

/* The dives' share shrinks as the problem proves hard. */
static bool dives_are_behind(const Engine *engine, uint64_t other_work) {
    const Schedule *schedule = &engine->schedule;
    return !schedule->has_model && schedule->only_mode == MODES_ALL && !engine->domain.enabled &&
           (engine->dive.count < OPENING_DIVES ||
            schedule->dive_work * (1 + schedule->mode_count / 2) < other_work);
}

static void start_mode(Engine *engine) {
    static const SearchMode modes[] = {{.decay = 0.97},
                                       {.decay = 0.97, .luby_unit = 128, .targets = true}};
    Schedule *schedule = &engine->schedule;
    uint64_t *spent = schedule->mode.dive ? &schedule->dive_work : &schedule->other_work;
    *spent += engine->statistics.work - schedule->mode_start_work;
    schedule->mode_start_work = engine->statistics.work;
    if (dives_are_behind(engine, schedule->other_work)) {
        schedule->mode = dive_mode;
        dive_start(engine);
        return;
    }
    const uint64_t round = schedule->mode_count / 2 + 1;
    const bool alternating = schedule->only_mode == MODES_ALL;
    schedule->mode =
        modes[alternating ? schedule->mode_count % 2 : (uint32_t)schedule->only_mode - 1];
    schedule->mode_count++;
    engine->decider.style.justify = JUSTIFY_NEVER;
    schedule->mode_end = engine->statistics.conflicts + FIRST_MODE_CONFLICTS * round * round;
    schedule->luby_index = schedule->luby_value = 1;
    schedule->restart_end =
        engine->statistics.conflicts + schedule->mode.luby_unit + LEAST_RESTART_CONFLICTS;
    engine->decider.target_size = 0;
    if (!schedule->has_model && !schedule->mode.targets) {
        decider_return_to_target(engine);
    }
}

static void plan_reduction(Engine *engine) {
    Schedule *schedule = &engine->schedule;
    const Clauses *clauses = &engine->clauses;
    schedule->reduce_end = engine->statistics.conflicts + FIRST_REDUCE_CONFLICTS +
                           (uint64_t)REDUCE_CONFLICTS_STEP * schedule->reduce_count;
    schedule->reduce_arena_size =
        clauses->arena.size + (clauses->arena.size - clauses->problem_end) + LEAST_REDUCE_WORDS;
}

/* One random value changes less than one random variable, so 16 chances are given for it. */
static uint32_t randomness_of(double frequency) {
    if (!(frequency > 0)) {
        return 0;
    }
    double ordinary = frequency < 1 ? 1 - frequency : 0;
    for (int squarings = 0; squarings < 4; squarings++) {
        ordinary *= ordinary;
    }
    return (uint32_t)((1 - ordinary) * UINT32_MAX);
}

void schedule_configure(Engine *engine, const SolveOptions *options) {
    const DecisionStyle asked = {.sign = options->sign,
                                 .randomness = randomness_of(options->random_frequency)};
    engine->schedule.asked = asked;
    engine->decider.random = random_stream(style_is_random(asked) ? options->seed : 0, 0);
    schedule_reset(engine);
}

void schedule_reset(Engine *engine) {
    Schedule *schedule = &engine->schedule;
    schedule->mode_count = engine->dive.count = 0;
    schedule->dive_work = schedule->other_work = 0;
    schedule->mode_start_work = engine->statistics.work;
    schedule->has_model = engine->dive.has_scattered = false;
    shuffle_stop(engine);
    decider_forget_phases(engine);
    start_mode(engine);
    if (!schedule->mode.dive) {
        engine->decider.style = schedule->asked;
        decider_rewind(engine);
    }
    if (schedule->reduce_end == 0) {
        plan_reduction(engine);
    }
}

void schedule_dive_again(Engine *engine) {
    engine->schedule.has_model = false;
    engine->schedule.dive_work = 0;
    start_mode(engine);
}

void schedule_plain_dive(Engine *engine) {
    engine->schedule.mode = dive_mode;
    dive_start_plain(engine, engine->schedule.asked);
}

void schedule_note_model(Engine *engine) {
    engine->schedule.has_model = true;
    engine->dive.paced = false;
}

/* A moving average, which is a plain one until it has `span` values. */
static void average_in(double *average, double value, uint64_t count, uint32_t span) {
    *average += (value - *average) / (double)(count < span ? count : span);
}

void schedule_note_conflict(Engine *engine, uint32_t glue) {
    const uint64_t count = engine->statistics.learnt_clauses + 1;
    average_in(&engine->schedule.recent_glue, glue, count, RECENT_CONFLICTS);
    average_in(&engine->schedule.usual_glue, glue, count, USUAL_CONFLICTS);
}

bool schedule_wants_simplify(Engine *engine) {
    Schedule *schedule = &engine->schedule;
    const uint64_t size = (uint64_t)engine->clauses.arena.size + engine->clauses.implied.size +
                          engine->clauses.lists.size;
    if (engine->trail.size <= schedule->simplified_units + 1 ||
        engine->statistics.work < schedule->simplify_work + SIMPLIFY_WORK_FACTOR * size) {
        return false;
    }
    schedule->simplify_work = engine->statistics.work;
    return true;
}

static bool restart_is_due(const Engine *engine) {
    const Schedule *schedule = &engine->schedule;
    return engine->statistics.conflicts >= schedule->restart_end &&
           (schedule->mode.luby_unit > 0 ||
            schedule->recent_glue > RESTART_MARGIN * schedule->usual_glue);
}

/* The levels that would only be decided again are kept (van der Tak, Ramos and Heule, "Reusing
 * the assignment trail in CDCL solvers", 2011). */
static uint32_t reusable_levels(Engine *engine) {
    const Score *scores = engine->decider.scores.data;
    const Var next = decider_most_active(engine);
    uint32_t level = engine->assumptions.size;
    while (next != 0 && level < engine_level(engine) &&
           score_is_better(&scores[lit_var(engine_decision(engine, level + 1))], &scores[next])) {
        level++;
    }
    return level;
}

/* Knuth's "reluctant doubling" gives the Luby sequence: 1 1 2 1 1 2 4 ... */
static void advance_luby(Schedule *schedule) {
    if ((schedule->luby_index & (0U - schedule->luby_index)) == schedule->luby_value) {
        schedule->luby_index++;
        schedule->luby_value = 1;
    } else {
        schedule->luby_value *= 2;
    }
}

static void restart_search(Engine *engine) {
    Schedule *schedule = &engine->schedule;
    engine->statistics.restarts++;
    engine_backtrack(engine, reusable_levels(engine));
    advance_luby(schedule);
    schedule->restart_end = engine->statistics.conflicts + LEAST_RESTART_CONFLICTS +
                            (uint64_t)schedule->mode.luby_unit * schedule->luby_value;
}

/* Conflicts can be very dear, so a mode also ends if the dives have fallen far behind. */
static bool mode_is_over(const Engine *engine) {
    const Schedule *schedule = &engine->schedule;
    const uint64_t other_work =
        schedule->other_work + engine->statistics.work - schedule->mode_start_work;
    return engine->statistics.conflicts >= schedule->mode_end ||
           dives_are_behind(engine, other_work / 2);
}

static void end_mode(Engine *engine) {
    if (engine->shuffle.model.size > 0) {
        shuffle_retreat(engine);
    } else {
        engine_backtrack(engine, engine->assumptions.size);
        start_mode(engine);
    }
}

bool schedule_run(Engine *engine) {
    Schedule *schedule = &engine->schedule;
    const uint64_t conflicts = engine->statistics.conflicts;
    if (schedule->mode.dive ? dive_has_stalled(engine) : mode_is_over(engine)) {
        end_mode(engine);
    } else if (!schedule->mode.dive && restart_is_due(engine)) {
        restart_search(engine);
    } else if (conflicts >= schedule->reduce_end ||
               engine->clauses.arena.size >= schedule->reduce_arena_size) {
        clauses_reduce(engine);
        schedule->reduce_count++;
        plan_reduction(engine);
    } else {
        return false;
    }
    return true;
}
