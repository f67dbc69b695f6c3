/* A solve with costs. The solver's engine finds the first model, the optimizer improves on it, and
 * if the optimal models are wanted, the engine lists them with what the optimizer has learnt. */
#include "solve/optimize/optimizer.h"
#include "solve/solver.h"

#include <string.h>

/* No cost is this low, and sums with it do not overflow. */
#define LOWEST_COST_LIMIT (INT64_MIN / 2)

void optimize_begin(Solver *solver) {
    const bool listing = solver->options.opt_mode == OPT_MODE_ENUMERATE;
    solver_start_goal(solver, listing ? solver_listing_goal(solver) : GOAL_FIRST_MODEL);
    int64_t *limits = solver->initial_bound.data;
    for (uint32_t i = 0; i < solver->initial_bound.size; i++) {
        limits[i] = limits[i] < LOWEST_COST_LIMIT ? LOWEST_COST_LIMIT : limits[i];
    }
    solver->engine.bound.guard = solver->guard;
    bound_set_limits(&solver->engine, CEILING_FIRM, limits, solver->initial_bound.size);
}

/* Consequences are those of the optimal models. */
static bool lists_optima(const Solver *solver) {
    return solver->options.opt_mode == OPT_MODE_ALL_OPTIMA ||
           solver->options.enum_mode != ENUM_MODELS;
}

void optimize_record(Solver *solver) {
    solver_copy_model(solver);
    solver->optimal = solver->last_model = !lists_optima(solver) && solver_model_is_forced(solver);
}

void optimize_start_improving(Solver *solver) {
    if (!solver->optimizer) {
        solver->optimizer = NEW(solver->context, Optimizer);
    }
    SolveOptions options = solver->options;
    options.threads = solver_thread_count(solver);
    /* An observer can follow only one engine. */
    options.opt_strategy = solver->engine.observer ? OPT_STRATEGY_MODELS : options.opt_strategy;
    standing_start(solver->context, &solver->optimizer->standing, solver->model.data,
                   solver->model.size, solver->costs.data, solver->costs.size);
    engine_backtrack(&solver->engine, 0);
    optimizer_start(solver->optimizer, &solver->engine, &options, lists_optima(solver),
                    &solver->other_statistics);
    solver->goal = GOAL_IMPROVE;
}

static void start_listing_optima(Solver *solver) {
    const Engine *informed = optimizer_best_informed(solver->optimizer);
    Engine *engine = &solver->engine;
    solver->parked.context = solver->context;
    engine_copy(&solver->parked, engine);
    solver->is_parked = true;
    if (informed != engine) {
        solver_become(solver, informed);
    }
    optimizer_restrict_to_optima(solver->optimizer, engine);
    for (Var var = 0; var < solver->model.size / 2; var++) {
        Assignment *assignment = &engine->assigned.data[var];
        assignment->saved = assignment->target = solver->model.data[lit_of(var, false)];
    }
    VECTOR_PUSH(solver->context, &engine->assumptions, solver->guard);
    solver->base_levels = 1;
    solver->guard_in_use = false;
    solver_start_goal(solver, solver_listing_goal(solver));
    engine->bound.guard = solver->guard;
    race_reset(solver);
}

bool optimize_improve(Solver *solver, uint64_t *budget) {
    const Standing *standing = &solver->optimizer->standing;
    if (standing_is_optimal(standing)) {
        solver->optimal = true;
        solver->goal = GOAL_NONE;
        if (lists_optima(solver)) {
            start_listing_optima(solver);
        }
        return false;
    }
    optimizer_play(solver->optimizer, budget, &solver->other_statistics);
    const size_t cost_bytes = solver->costs.size * sizeof *solver->costs.data;
    if (memcmp(solver->costs.data, standing->costs.data, cost_bytes) == 0) {
        return false;
    }
    memcpy(solver->costs.data, standing->costs.data, cost_bytes);
    memcpy(solver->model.data, standing->model.data, solver->model.size);
    return true;
}

void optimize_end(Solver *solver) {
    if (solver->is_parked) {
        solver_become(solver, &solver->parked);
        solver->is_parked = false;
        solver->guard_in_use = true;
    }
}

void optimize_free(Solver *solver) {
    if (solver->optimizer) {
        optimizer_free(solver->context, solver->optimizer);
        memory_free(solver->context, solver->optimizer);
    }
    if (solver->parked.context) {
        engine_free(&solver->parked);
    }
}
