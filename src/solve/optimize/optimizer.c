/* Sharing out turns among the tactics, and pooling what they find. */
#include "solve/optimize/optimizer.h"

#include "base/threads.h"

/* Deciding the causes of costs first can make a proof far longer, as it does for a schedule. */
enum { IDLE_TURNS_WITH_CAUSES_FIRST = 2 };

static const Contender *playing_contender(const Optimizer *optimizer, uint32_t seeker) {
    const Contender *contender = optimizer->contenders.data;
    while (contender->seeker != seeker || !contender->plays) {
        contender++;
    }
    return contender;
}

static void open_seeker_round(void *user, uint32_t member, bool is_first) {
    const Optimizer *optimizer = user;
    Seeker *seeker = &optimizer->seekers.data[member];
    const Contender *contender = playing_contender(optimizer, member);
    const Tactic tactic = contender->tactic;
    seeker->successes = 0;
    if (!is_first) {
        seeker_resume(seeker, &optimizer->standing, tactic);
        seeker_rank_causes(seeker, tactic == TACTIC_NEIGHBOURHOOD ||
                                       contender->idle_turns < IDLE_TURNS_WITH_CAUSES_FIRST);
        return;
    }
    seeker->engine = &optimizer->team.members.data[member].engine;
    seeker->relaxed = optimizer->keeps_optima ? optimizer->team.original : seeker->engine;
    seeker->tactic = tactic;
    seeker->round_work = optimizer->team.first_round_length;
    seeker->random = random_stream(optimizer->options.seed, 1 + (uint64_t)member);
    team_vary_search(seeker->engine, &optimizer->options, member % optimizer->options.threads);
    seeker_start(seeker, &optimizer->standing);
}

static bool play_seeker(void *user, uint32_t member, uint64_t work_limit) {
    const Optimizer *optimizer = user;
    Seeker *seeker = &optimizer->seekers.data[member];
    seeker_run(seeker, work_limit);
    return standing_is_optimal(&seeker->standing);
}

static void free_seekers(Context *context, Optimizer *optimizer) {
    for (uint32_t i = 0; i < optimizer->seekers.size; i++) {
        seeker_free(&optimizer->seekers.data[i]);
    }
    VECTOR_FREE(context, &optimizer->seekers);
    team_free(&optimizer->team);
}

void optimizer_free(Context *context, Optimizer *optimizer) {
    free_seekers(context, optimizer);
    VECTOR_FREE(context, &optimizer->contenders);
    standing_free(context, &optimizer->standing);
    slim_free(context, &optimizer->slimming);
}

static void add_contender(Optimizer *optimizer, uint32_t seeker, Tactic tactic) {
    VECTOR_PUSH(optimizer->team.context, &optimizer->contenders,
                (Contender){.seeker = seeker, .tactic = tactic});
}

/* A small engine is quick as it is. The check for minimal models and an observer need it whole. */
static bool may_gain_by_slimming(const Engine *engine, const SolveOptions *options) {
    enum { SWEEPS_PER_QUICK_ROUND = 64 };
    return engine_variable_count(engine) >
               team_round_work(engine, options) / SWEEPS_PER_QUICK_ROUND &&
           engine->loops.head_cycle_atom_count == 0 && !engine->observer;
}

/* There is a seeker for each thread. Unless a strategy was asked for, one more uses cores. */
void optimizer_start(Optimizer *optimizer, const Engine *engine, const SolveOptions *options,
                     bool keeps_optima, SolveStatistics *account) {
    const OptStrategy strategy = options->opt_strategy;
    const uint32_t threads = options->threads;
    const uint32_t size =
        threads + (strategy == OPT_STRATEGY_AUTO && threads < MAX_THREADS ? 1 : 0);
    if (size != optimizer->seekers.size || threads != optimizer->options.threads) {
        free_seekers(engine->context, optimizer);
        VECTOR_RESIZE(engine->context, &optimizer->seekers, size);
    }
    optimizer->options = *options;
    optimizer->keeps_optima = keeps_optima;
    optimizer->in_round = false;
    optimizer->contenders.size = 0;
    optimizer->original = engine;
    if (!keeps_optima && may_gain_by_slimming(engine, options)) {
        engine = slim_down(&optimizer->slimming, engine, &account->work);
    }
    team_start(&optimizer->team, engine, size, options,
               (TeamRules){optimizer, open_seeker_round, play_seeker});
    optimizer->team.spare = engine == optimizer->original ? NULL : &optimizer->slimming.engine;
    for (uint32_t i = 0; i < size; i++) {
        if (strategy == OPT_STRATEGY_CORES || (strategy == OPT_STRATEGY_AUTO && i + 1 == size)) {
            add_contender(optimizer, i, TACTIC_CORES);
            optimizer->team.members.data[i].deaf = keeps_optima;
        } else {
            add_contender(optimizer, i, TACTIC_DESCENT);
            add_contender(optimizer, i, TACTIC_NEIGHBOURHOOD);
        }
    }
}

static void choose_players(Optimizer *optimizer) {
    Teammate *members = optimizer->team.members.data;
    Contender *contenders = optimizer->contenders.data;
    for (uint32_t i = 0; i < optimizer->contenders.size; i++) {
        contenders[i].plays = members[contenders[i].seeker].plays = false;
    }
    for (uint32_t thread = 0; thread < optimizer->options.threads; thread++) {
        uint32_t next = UINT32_MAX;
        for (uint32_t i = 0; i < optimizer->contenders.size; i++) {
            if (!members[contenders[i].seeker].plays &&
                (next == UINT32_MAX || contenders[i].debt < contenders[next].debt)) {
                next = i;
            }
        }
        contenders[next].plays = members[contenders[next].seeker].plays = true;
    }
}

/* A turn costs more, the greater the part of its turns that a contender has been idle for. Descent
 * learns towards a proof even when it seems idle, so it stays cheap. */
static void charge_turn(Contender *contender, bool made_progress) {
    enum { BUSY_PRICE = 8, GRACE_TURNS = 2 };
    static const uint32_t idle_price[TACTIC_COUNT] = {[TACTIC_DESCENT] = BUSY_PRICE,
                                                      [TACTIC_NEIGHBOURHOOD] = 32 * BUSY_PRICE,
                                                      [TACTIC_CORES] = 16 * BUSY_PRICE};
    contender->turns++;
    contender->idle_turns = made_progress ? 0 : contender->idle_turns + 1;
    contender->debt += BUSY_PRICE + (uint64_t)idle_price[contender->tactic] *
                                        contender->idle_turns / (contender->turns + GRACE_TURNS);
}

static void pool_standing(Optimizer *optimizer, const Standing *found) {
    Standing *standing = &optimizer->standing;
    if (standing_offer_model(standing, found->model.data, found->costs.data) &&
        optimizer->team.original != optimizer->original) {
        slim_mend(&optimizer->slimming, optimizer->original, standing->model.data,
                  standing->costs.data);
        standing_settle(standing);
    }
    standing_offer_floor(standing, found->settled, found->floor);
}

void optimizer_play(Optimizer *optimizer, uint64_t *budget, SolveStatistics *account) {
    if (!optimizer->in_round) {
        choose_players(optimizer);
    }
    optimizer->in_round = !team_play(&optimizer->team, budget, account);
    for (uint32_t i = 0; !optimizer->in_round && i < optimizer->contenders.size; i++) {
        Contender *contender = &optimizer->contenders.data[i];
        const Seeker *seeker = &optimizer->seekers.data[contender->seeker];
        if (contender->plays) {
            pool_standing(optimizer, &seeker->standing);
            charge_turn(contender, seeker->successes > 0);
        }
    }
}

/* The started seeker with the highest floor from cores, or null. */
static const Seeker *furthest_core_seeker(const Optimizer *optimizer) {
    const Seeker *furthest = NULL;
    for (uint32_t i = 0; i < optimizer->seekers.size; i++) {
        const Seeker *seeker = &optimizer->seekers.data[i];
        const Cores *cores = &seeker->cores;
        if (optimizer->team.members.data[i].started && cores->priority != UINT32_MAX &&
            (!furthest || cores->priority > furthest->cores.priority ||
             (cores->priority == furthest->cores.priority &&
              cores->floor > furthest->cores.floor))) {
            furthest = seeker;
        }
    }
    return furthest;
}

const Engine *optimizer_best_informed(const Optimizer *optimizer) {
    const Seeker *seeker = furthest_core_seeker(optimizer);
    return seeker ? seeker->engine : optimizer->team.original;
}

void optimizer_restrict_to_optima(const Optimizer *optimizer, Engine *engine) {
    const Standing *standing = &optimizer->standing;
    const Seeker *seeker = furthest_core_seeker(optimizer);
    if (seeker) {
        engine_backtrack(engine, 0);
        engine->assumptions.size = 0;
        cores_harden(&seeker->cores, engine, standing->costs.data[seeker->cores.priority]);
    }
    assumptions_become_facts(engine);
    bound_set_limits(engine, CEILING_FIRM, standing->costs.data, standing->costs.size);
    for (uint32_t i = 0; i < optimizer->seekers.size; i++) {
        if (optimizer->team.members.data[i].started) {
            relaxation_restrict(&optimizer->seekers.data[i].relaxation, engine);
        }
    }
    bound_settle(engine, standing->costs.size - 1);
}
