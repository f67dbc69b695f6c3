/* Model-guided optimisation: after each model, demand a cheaper one, until there is none. */
#include "solve/solver.h"

/* Priorities beyond `count` are not limited. */
static void limit_costs(Solver *solver, const int64_t *limits, uint32_t count) {
    CostBound *bound = &solver->engine.bound;
    bound->guard = solver->guard;
    for (uint32_t i = 0; i < bound->priorities.size; i++) {
        CostPriority *priority = &bound->priorities.data[i];
        priority->limit = i < count ? limits[i] : INT64_MAX;
        priority->next_to_force = priority->begin;
    }
}

void optimize_begin(Solver *solver) {
    const bool listing = solver->options.opt_mode == OPT_MODE_ENUMERATE;
    solver_start_goal(solver, listing ? solver_listing_goal(solver) : GOAL_IMPROVE);
    limit_costs(solver, solver->initial_bound.data, solver->initial_bound.size);
}

void optimize_read_costs(Solver *solver) {
    bound_update_costs(&solver->engine);
    for (uint32_t i = 0; i < solver->costs.size; i++) {
        solver->costs.data[i] = solver->engine.bound.priorities.data[i].cost;
    }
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

bool optimize_leave(Solver *solver) {
    limit_costs(solver, solver->costs.data, solver->costs.size);
    VECTOR_LAST(&solver->engine.bound.priorities).limit--;
    if (solver->options.restart_on_model) {
        engine_backtrack(&solver->engine, 0);
    }
    return true;
}

bool optimize_refuted(Solver *solver) {
    solver->optimal = true;
    if (!lists_optima(solver)) {
        return false;
    }
    solver_start_goal(solver, solver_listing_goal(solver));
    limit_costs(solver, solver->costs.data, solver->costs.size);
    return true;
}
