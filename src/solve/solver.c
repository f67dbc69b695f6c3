/* Making, copying and reading a solver. */
#include "solve/solver.h"

#include "base/threads.h"
#include "solve/team.h"

static VectorFields solver_vectors(void) {
    static const VectorField fields[] = {
        VECTOR_FIELD(Solver, translation.atom_lits),
        VECTOR_FIELD(Solver, translation.inputs),
        VECTOR_FIELD(Solver, translation.priorities),
        VECTOR_FIELD(Solver, shown_lits),
        VECTOR_FIELD(Solver, initial_bound),
        VECTOR_FIELD(Solver, assumed),
        VECTOR_FIELD(Solver, model),
        VECTOR_FIELD(Solver, costs),
        VECTOR_FIELD(Solver, core),
        VECTOR_FIELD(Solver, flipped),
        VECTOR_FIELD(Solver, is_projected),
        VECTOR_FIELD(Solver, scratch),
    };
    return (VectorFields){fields, sizeof fields / sizeof *fields};
}

static Solver *translate_into_solver(Context *context, const GroundProgram *program,
                                     const SolveObserver *observer) {
    Solver *solver = NEW(context, Solver);
    solver->context = context;
    solver->program = program;
    solver->goal = GOAL_NONE;
    engine_init(&solver->engine, context);
    solver->engine.observer = observer;
    translate_program(&solver->engine, program, &solver->translation);
    solver->guard = engine_add_variable(&solver->engine);
    VECTOR_RESIZE(context, &solver->costs, solver->translation.priorities.size);
    VECTOR_RESIZE(context, &solver->shown_lits, program->shown.size);
    for (uint32_t i = 0; i < program->shown.size; i++) {
        solver->shown_lits.data[i] =
            translation_lit(&solver->translation, program->shown.data[i].condition);
    }
    return solver;
}

Solver *solver_create(Context *context, const GroundProgram *program,
                      const SolveObserver *observer) {
    Solver *solver = translate_into_solver(context, program, observer);
    engine_finish(&solver->engine);
    return solver;
}

Solver *solver_create_consuming(Context *context, GroundProgram *program) {
    Solver *solver = translate_into_solver(context, program, NULL);
    VECTOR_FREE(context, &program->rules);
    engine_finish(&solver->engine);
    return solver;
}

void solver_free(Solver *solver) {
    if (solver) {
        race_reset(solver);
        optimize_free(solver);
        engine_free(&solver->engine);
        fields_free(solver->context, solver, solver_vectors());
        memory_free(solver->context, solver);
    }
}

void solver_restore(Solver *solver, const Solver *from) {
    race_reset(solver);
    const Solver before = *solver;
    *solver = *from;
    solver->context = before.context;
    solver->engine = before.engine;
    solver->parked = before.parked;
    solver->optimizer = before.optimizer;
    solver->race = NULL;
    fields_unshare(solver->context, solver, &before, solver_vectors());
    engine_copy(&solver->engine, &from->engine);
    if (from->is_parked) {
        solver->parked.context = solver->context;
        engine_copy(&solver->parked, &from->parked);
    }
    if (from->goal == GOAL_IMPROVE) {
        optimize_start_improving(solver);
    }
}

void solver_become(Solver *solver, const Engine *engine) {
    statistics_add_change(&solver->other_statistics, &engine->statistics,
                          &solver->engine.statistics);
    engine_copy(&solver->engine, engine);
    solver->engine.export_glue = solver->engine.exports.size = 0;
}

/* An observer can follow only one search. */
uint32_t solver_thread_count(const Solver *solver) {
    const uint32_t asked = solver->engine.observer ? 1 : solver->options.threads;
    return asked < 1 ? 1 : asked > MAX_THREADS ? MAX_THREADS : asked;
}

Solver *solver_clone(Context *context, const Solver *from) {
    Solver *solver = NEW(context, Solver);
    solver->context = solver->engine.context = context;
    solver_restore(solver, from);
    return solver;
}

bool solver_set_external(Solver *solver, Atom atom, ExternalValue value) {
    External *inputs = solver->translation.inputs.data;
    uint32_t low = 0;
    uint32_t high = solver->translation.inputs.size;
    while (low < high) {
        const uint32_t middle = low + (high - low) / 2;
        if (inputs[middle].atom == atom) {
            const bool released = inputs[middle].value == EXTERNAL_RELEASED;
            inputs[middle].value = released ? EXTERNAL_RELEASED : value;
            return !released;
        }
        if (inputs[middle].atom < atom) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return false;
}

bool solver_holds(const Solver *solver, Literal literal) {
    return solver->model.data[translation_lit(&solver->translation, literal)] > 0;
}

uint32_t solver_shown(const Solver *solver, uint32_t *indexes) {
    const int8_t *model = solver->model.data;
    const Lit *lits = solver->shown_lits.data;
    const uint32_t size = solver->shown_lits.size;
    uint32_t count = 0;
    for (uint32_t i = 0; i < size; i++) {
        indexes[count] = i;
        count += model[lits[i]] > 0 ? 1 : 0;
    }
    return count;
}

bool solver_is_last_model(const Solver *solver) {
    return solver->last_model;
}

uint32_t solver_cost_count(const Solver *solver) {
    return solver->options.opt_mode == OPT_MODE_IGNORE ? 0 : solver->costs.size;
}

const int32_t *solver_priorities(const Solver *solver) {
    return solver->translation.priorities.data;
}

const int64_t *solver_costs(const Solver *solver) {
    return solver->costs.data;
}

bool solver_is_optimal(const Solver *solver) {
    return solver->optimal;
}

const Literal *solver_core(const Solver *solver, uint32_t *count) {
    *count = solver->core.size;
    return solver->core.data;
}

SolveStatistics solver_statistics(const Solver *solver) {
    SolveStatistics statistics = solver->engine.statistics;
    statistics_add_change(&statistics, &(SolveStatistics){0}, &solver->other_statistics);
    return statistics;
}
