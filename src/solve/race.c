/* The portfolio (Hamadi, Jabbour and Sais, "ManySAT: a parallel SAT solver", 2009). When the
 * search for the next model has gone on for a while, differently tuned copies of the engine race
 * to finish it, and the winner takes the engine's place. The goal sees one search and one result,
 * so listing, projection and consequences work as they do on one thread. */
#include "base/threads.h"
#include "solve/counting.h"
#include "solve/solver.h"
#include "solve/team.h"

struct Race {
    Team team;
    const SolveOptions *options;
    SearchResult results[MAX_THREADS];
};

static void open_race_round(void *user, uint32_t member, bool is_first) {
    const Race *race = user;
    if (is_first) {
        team_vary_search(&race->team.members.data[member].engine, race->options, member);
    }
}

static bool run_race(void *user, uint32_t member, uint64_t work_limit) {
    Race *race = user;
    race->results[member] = engine_search(&race->team.members.data[member].engine, work_limit);
    return race->results[member] != SEARCH_PAUSED;
}

static void start_race(Solver *solver) {
    Race *race = solver->race = NEW(solver->context, Race);
    race->options = &solver->options;
    team_start(&race->team, &solver->engine, solver_thread_count(solver), &solver->options,
               (TeamRules){race, open_race_round, run_race});
    for (uint32_t i = 0; i < race->team.members.size; i++) {
        race->team.members.data[i].plays = true;
    }
}

void race_reset(Solver *solver) {
    if (solver->race) {
        team_free(&solver->race->team);
        memory_free(solver->context, solver->race);
        solver->race = NULL;
    }
    /* Copying the engine for each thread must not cost more than the search has. */
    solver->race_start =
        engine_limit_after(&solver->engine, team_round_work(&solver->engine, &solver->options));
}

static SearchResult run_race_round(Solver *solver, uint64_t *budget) {
    Race *race = solver->race;
    if (!team_play(&race->team, budget, &solver->other_statistics)) {
        return SEARCH_PAUSED;
    }
    for (uint32_t i = 0; i < race->team.members.size; i++) {
        if (race->results[i] != SEARCH_PAUSED) {
            solver_become(solver, &race->team.members.data[i].engine);
            return race->results[i];
        }
    }
    return SEARCH_PAUSED;
}

static SearchResult search_alone(Solver *solver, uint64_t *budget, uint64_t latest) {
    Engine *engine = &solver->engine;
    const uint64_t limit = engine_limit_after(engine, *budget);
    const SearchResult result = engine_search(engine, limit < latest ? limit : latest);
    *budget = limit > engine->statistics.work ? limit - engine->statistics.work : 0;
    return result;
}

/* Counting is tried once, and gives no reasons that an observer could be shown. */
static void call_for_help(Solver *solver) {
    Engine *engine = &solver->engine;
    if (!solver->has_counted && !engine->observer && counting_refutes(engine)) {
        engine->inconsistent = true;
    } else if (solver_thread_count(solver) > 1) {
        start_race(solver);
    }
    solver->has_counted = true;
    solver->race_start = UINT64_MAX;
}

SearchResult race_search(Solver *solver, uint64_t *budget) {
    if (solver->engine.statistics.work >= solver->race_start) {
        call_for_help(solver);
    }
    const SearchResult result = solver->race ? run_race_round(solver, budget)
                                             : search_alone(solver, budget, solver->race_start);
    if (result != SEARCH_PAUSED) {
        race_reset(solver);
    }
    return result;
}
