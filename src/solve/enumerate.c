/* Listing models in constant memory (Gebser, Kaufmann, Neumann and Schaub, "Conflict-driven answer
 * set enumeration", 2007). The decisions that led to a model become assumptions: a path in a
 * binary tree. The last one that has not been flipped is flipped, and the search goes on beneath
 * it. No model is remembered, and what is learnt holds everywhere.
 *
 * Under projection the path has only projected literals, so each leaf is one projection. */
#include "solve/solver.h"

/* A part of the tree is barren if it gives fewer models for a conflict than this. */
enum { MODELS_PER_CONFLICT = 2, FIRST_BARREN_CONFLICTS = 200, LONGEST_MOVED_PATH = 2048 };

void enumerate_start(Solver *solver) {
    const GroundProgram *program = solver->program;
    solver->flipped.size = solver->is_projected.size = solver->move_count = 0;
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
    if (solver->flipped.size == 0) {
        solver->barren_at = solver->engine.statistics.conflicts +
                            ((uint64_t)FIRST_BARREN_CONFLICTS << solver->move_count);
    }
    solver->barren_at += solver->model_count % MODELS_PER_CONFLICT == 0 ? 1 : 0;
    solver->path_levels = collect_path(solver);
    bool open_branch = solver->scratch.size > 0;
    for (uint32_t i = solver->flipped.size; i-- > 0 && !open_branch;) {
        open_branch = !solver->flipped.data[i];
    }
    solver->last_model = !open_branch;
}

/* Each flipped literal stands for a subtree that has been listed: the one beneath its negation. */
static void exclude_listed_subtrees(Solver *solver) {
    Engine *engine = &solver->engine;
    LitVector *clause = &solver->scratch;
    clause->size = 0;
    VECTOR_PUSH(solver->context, clause, lit_not(solver->guard));
    for (uint32_t i = 0; i < solver->flipped.size; i++) {
        VECTOR_PUSH(solver->context, clause, engine->assumptions.data[solver->base_levels + i]);
        if (solver->flipped.data[i]) {
            engine_add_clause(engine, clause->data, clause->size);
            clause->size--; /* with its sibling excluded, it follows from those before it */
        } else {
            VECTOR_LAST(clause) = lit_not(VECTOR_LAST(clause));
        }
    }
}

/* Where models come dearly, others may be cheap elsewhere. Moving away turns the path into a few
 * clauses. Each move waits twice as long as the last, so there are never many. */
static void leave_if_barren(Solver *solver) {
    Engine *engine = &solver->engine;
    if (engine->statistics.conflicts < solver->barren_at ||
        solver->flipped.size > LONGEST_MOVED_PATH) {
        return;
    }
    exclude_listed_subtrees(solver);
    solver->guard_in_use = true;
    engine->assumptions.data[0] = solver->guard;
    engine->assumptions.size = solver->base_levels;
    solver->flipped.size = engine->pinned = 0;
    solver->move_count++;
    schedule_dive_again(engine);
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
    leave_if_barren(solver);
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
