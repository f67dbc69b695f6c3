/* Listing models in constant memory (Gebser, Kaufmann, Neumann and Schaub, "Conflict-driven answer
 * set enumeration", 2007). The decisions that led to a model become assumptions: a path in a
 * binary tree. The last one that has not been flipped is flipped, and the search goes on beneath
 * it. No model is remembered, and what is learnt holds everywhere.
 *
 * Under projection the path has only projected literals, so each leaf is one projection. */
#include "solve/solver.h"

void enumerate_start(Solver *solver) {
    const GroundProgram *program = solver->program;
    solver->flipped.size = solver->is_projected.size = 0;
    if (!solver->options.project) {
        return;
    }
    VECTOR_RESIZE(solver->context, &solver->is_projected, engine_variable_count(&solver->engine));
    for (uint32_t i = 0; i < program->projected.size; i++) {
        const Lit lit = translation_lit(&solver->translation, program->projected.data[i]);
        solver->is_projected.data[lit_var(lit)] = 1;
    }
}

static bool tells_models_apart(const Solver *solver, Lit lit) {
    return !solver->options.project ||
           (lit_var(lit) < solver->is_projected.size && solver->is_projected.data[lit_var(lit)]);
}

/* Leaves in `scratch` literals that fix the model's projection, given the assumptions: the
 * decisions while they are projected, and from then on every projected literal. Returns how many
 * levels are still as those literals would make them. */
static uint32_t collect_path(Solver *solver) {
    const Engine *engine = &solver->engine;
    LitVector *path = &solver->scratch;
    path->size = 0;
    uint32_t level = engine->assumptions.size;
    while (level < engine_level(engine) &&
           tells_models_apart(solver, engine_decision(engine, level + 1))) {
        VECTOR_PUSH(solver->context, path, engine_decision(engine, ++level));
    }
    if (level < engine_level(engine)) {
        for (uint32_t i = engine->levels.data[level].trail; i < engine->trail.size; i++) {
            if (tells_models_apart(solver, engine->trail.data[i])) {
                VECTOR_PUSH(solver->context, path, engine->trail.data[i]);
            }
        }
    }
    return level;
}

void enumerate_record(Solver *solver) {
    solver_copy_model(solver);
    solver->path_levels = collect_path(solver);
    bool open_branch = solver->scratch.size > 0;
    for (uint32_t i = solver->flipped.size; i-- > 0 && !open_branch;) {
        open_branch = !solver->flipped.data[i];
    }
    solver->last_model = !open_branch;
}

/* Everything beneath the path has been listed. */
static bool flip_path(Solver *solver) {
    Engine *engine = &solver->engine;
    while (solver->flipped.size > 0 && VECTOR_LAST(&solver->flipped)) {
        solver->flipped.size--;
    }
    if (solver->flipped.size == 0) {
        return false;
    }
    engine->assumptions.size = engine->pinned = solver->base_levels + solver->flipped.size;
    engine_backtrack(engine, engine->assumptions.size - 1);
    VECTOR_LAST(&engine->assumptions) = lit_not(VECTOR_LAST(&engine->assumptions));
    VECTOR_LAST(&solver->flipped) = 1;
    return true;
}

/* To start afresh, each model has to be remembered by a clause. */
static void exclude_and_restart(Solver *solver) {
    Engine *engine = &solver->engine;
    LitVector *clause = &solver->scratch;
    VECTOR_PUSH(solver->context, clause, solver->guard);
    for (uint32_t i = 0; i < clause->size; i++) {
        clause->data[i] = lit_not(clause->data[i]);
    }
    engine_add_clause(engine, clause->data, clause->size);
    engine_start_afresh(engine);
}

bool enumerate_leave(Solver *solver) {
    Engine *engine = &solver->engine;
    const LitVector *path = &solver->scratch;
    if (solver->options.restart_on_model) {
        exclude_and_restart(solver);
        return true;
    }
    engine_backtrack(engine, solver->path_levels);
    VECTOR_APPEND(solver->context, &engine->assumptions, path->data, path->size);
    VECTOR_RESIZE(solver->context, &solver->flipped, solver->flipped.size + path->size);
    return flip_path(solver);
}

bool enumerate_refuted(Solver *solver) {
    const Engine *engine = &solver->engine;
    if (engine->inconsistent || engine->refuted < solver->base_levels) {
        return false;
    }
    solver->flipped.size = engine->refuted - solver->base_levels + 1;
    return flip_path(solver);
}
