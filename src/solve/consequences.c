/* Brave and cautious consequences (Gebser, Kaufmann and Schaub, "The conflict-driven answer set
 * solver clasp: progress report", 2009). The estimate starts as the first model. Each later model
 * must change it: by holding a shown literal that none has held, or by lacking one that all have.
 * The estimate has an entry for each literal, so under ENUM_BRAVE an atom and its negation can
 * both hold. */
#include "solve/solver.h"

/* Each round's clause subsumes those before it, which now and then are cleared away. */
enum { ROUNDS_PER_CLEARANCE = 64 };

void consequences_record(Solver *solver) {
    const int8_t *values = solver->engine.values.data;
    const int8_t spreading = solver->options.enum_mode == ENUM_BRAVE ? 1 : -1;
    if (!solver->goal_has_model) {
        solver_copy_model(solver);
    }
    for (Lit lit = 0; lit < solver->model.size; lit++) {
        if (values[lit] == spreading) {
            solver->model.data[lit] = spreading;
        }
    }
    solver->last_model = !solver->goal_has_model && solver_model_is_forced(solver);
}

bool consequences_leave(Solver *solver) {
    Engine *engine = &solver->engine;
    const bool brave = solver->options.enum_mode == ENUM_BRAVE;
    LitVector *changes = &solver->scratch;
    changes->size = 0;
    engine_backtrack(engine, 0);
    for (uint32_t i = 0; i < solver->shown_lits.size; i++) {
        const Lit shown = solver->shown_lits.data[i];
        if ((solver->model.data[shown] > 0) != brave) {
            const Lit change = brave ? shown : lit_not(shown);
            VECTOR_PUSH(solver->context, changes, change);
            /* Trying all the changes at once saves many rounds. */
            Assignment *assignment = engine_assignment(engine, change);
            assignment->saved = assignment->target = lit_is_negated(change) ? -1 : 1;
        }
    }
    VECTOR_PUSH(solver->context, changes, lit_not(solver->guard));
    if (solver->model_count % ROUNDS_PER_CLEARANCE == 0) {
        engine_retire_guard(engine, solver->guard);
    }
    engine_add_clause(engine, changes->data, changes->size);
    return true;
}
