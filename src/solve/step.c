/* One solve: turn the externals and the caller's literals into assumptions (Eén and Sörensson,
 * "Temporal induction by incremental SAT solving", 2003), run the engine, and let the goal say
 * what follows each model. */
#include "solve/solver.h"

static void assume_literal(Solver *solver, Literal literal) {
    VECTOR_PUSH(solver->context, &solver->engine.assumptions,
                translation_lit(&solver->translation, literal));
}

static void assume_base(Solver *solver) {
    Engine *engine = &solver->engine;
    engine->assumptions.size = 0;
    VECTOR_PUSH(solver->context, &engine->assumptions, solver->guard);
    for (uint32_t i = 0; i < solver->translation.inputs.size; i++) {
        const External input = solver->translation.inputs.data[i];
        if (input.value != EXTERNAL_FREE) {
            assume_literal(solver, input.value == EXTERNAL_TRUE ? input.atom : -input.atom);
        }
    }
    for (uint32_t i = 0; i < solver->program->assumptions.size; i++) {
        assume_literal(solver, solver->program->assumptions.data[i]);
    }
    for (uint32_t i = 0; i < solver->assumed.size; i++) {
        assume_literal(solver, solver->assumed.data[i]);
    }
    solver->base_levels = engine->assumptions.size;
}

void solver_start_goal(Solver *solver, SolveGoal goal) {
    Engine *engine = &solver->engine;
    engine_backtrack(engine, 0);
    if (solver->guard_in_use) {
        engine_retire_guard(engine, solver->guard);
    }
    engine->bound.guard = NO_LIT;
    engine->pinned = 0;
    solver->guard_in_use =
        goal != GOAL_LIST || solver_cost_count(solver) > 0 || solver->options.restart_on_model;
    solver->goal = goal;
    solver->goal_has_model = solver->at_model = false;
    engine->assumptions.data[0] = solver->guard_in_use ? solver->guard : lit_not(solver->guard);
    engine->assumptions.size = solver->base_levels;
    if (goal == GOAL_LIST) {
        enumerate_start(solver);
    }
}

SolveGoal solver_listing_goal(const Solver *solver) {
    return solver->options.enum_mode == ENUM_MODELS ? GOAL_LIST : GOAL_CONSEQUENCES;
}

void solver_begin(Solver *solver, const SolveOptions *options, const Literal *assumptions,
                  uint32_t count) {
    optimize_end(solver);
    solver->options = *options;
    race_reset(solver);
    solver->options.bound = NULL;
    solver->initial_bound.size = solver->assumed.size = solver->core.size = 0;
    VECTOR_APPEND(solver->context, &solver->initial_bound, options->bound, options->bound_count);
    VECTOR_APPEND(solver->context, &solver->assumed, assumptions, count);
    solver->model_count = 0;
    solver->optimal = solver->last_model = false;
    solver->engine.schedule.only_mode = MODES_ALL;
    engine_configure(&solver->engine, options);
    assume_base(solver);
    if (solver_cost_count(solver) > 0) {
        optimize_begin(solver);
    } else {
        solver_start_goal(solver, solver_listing_goal(solver));
    }
}

void solver_copy_model(Solver *solver) {
    const Engine *engine = &solver->engine;
    solver->model.size = 0;
    VECTOR_APPEND(solver->context, &solver->model, engine->values.data, engine->values.size);
}

bool solver_model_is_forced(const Solver *solver) {
    return engine_level(&solver->engine) == solver->base_levels;
}

/* Keeps the caller's literals that are in the engine's core, in the caller's order. */
static void extract_core(Solver *solver) {
    Engine *engine = &solver->engine;
    LitVector *core = &solver->scratch;
    engine_core(engine, core);
    for (uint32_t i = 0; i < core->size; i++) {
        engine_assignment(engine, core->data[i])->mark |= lit_is_negated(core->data[i]) ? 1 : 2;
    }
    for (uint32_t i = 0; i < solver->assumed.size; i++) {
        const Lit lit = translation_lit(&solver->translation, solver->assumed.data[i]);
        uint8_t *mark = &engine_assignment(engine, lit)->mark;
        const uint8_t sign = lit_is_negated(lit) ? 1 : 2;
        if (*mark & sign) {
            *mark ^= sign;
            VECTOR_PUSH(solver->context, &solver->core, solver->assumed.data[i]);
        }
    }
    for (uint32_t i = 0; i < core->size; i++) {
        engine_assignment(engine, core->data[i])->mark = 0;
    }
}

static void record_model(Solver *solver) {
    if (solver_cost_count(solver) > 0) {
        bound_read_costs(&solver->engine, solver->costs.data);
    }
    if (solver->goal == GOAL_LIST) {
        enumerate_record(solver);
    } else if (solver->goal == GOAL_CONSEQUENCES) {
        consequences_record(solver);
    } else {
        optimize_record(solver);
    }
    solver->goal_has_model = solver->at_model = true;
}

static bool leave_model(Solver *solver) {
    solver->at_model = false;
    if (solver->last_model) {
        return false;
    }
    if (solver->goal == GOAL_LIST) {
        return enumerate_leave(solver);
    }
    if (solver->goal == GOAL_CONSEQUENCES) {
        return consequences_leave(solver);
    }
    optimize_start_improving(solver);
    return true;
}

static bool survive_refutation(Solver *solver) {
    if (solver->model_count == 0) {
        extract_core(solver);
        return false;
    }
    return solver->goal == GOAL_LIST && enumerate_refuted(solver);
}

static bool search_for_model(Solver *solver, uint64_t *budget) {
    const SearchResult result = race_search(solver, budget);
    if (result == SEARCH_MODEL) {
        record_model(solver);
    } else if (result == SEARCH_REFUTED && !survive_refutation(solver)) {
        solver->goal = GOAL_NONE;
    }
    return result == SEARCH_MODEL;
}

SolveResult solver_step(Solver *solver, uint64_t budget) {
    if (solver->at_model && !leave_model(solver)) {
        solver->goal = GOAL_NONE;
    }
    budget = budget > 0 ? budget : 1;
    while (solver->goal != GOAL_NONE && budget > 0) {
        if (solver->goal == GOAL_IMPROVE ? optimize_improve(solver, &budget)
                                         : search_for_model(solver, &budget)) {
            solver->model_count++;
            solver->other_statistics.models++;
            return SOLVE_MODEL;
        }
    }
    return solver->goal == GOAL_NONE ? SOLVE_EXHAUSTED : SOLVE_PAUSED;
}
