/* Copies of the solver, and snapshots of their models. */
#include "api/sample/space.h"

static void add_counters_between(SolveStatistics *total, const SolveStatistics *from,
                                 const SolveStatistics *to) {
    total->work += to->work - from->work;
    total->decisions += to->decisions - from->decisions;
    total->propagations += to->propagations - from->propagations;
    total->conflicts += to->conflicts - from->conflicts;
    total->restarts += to->restarts - from->restarts;
    total->learnt_clauses += to->learnt_clauses - from->learnt_clauses;
    total->learnt_literals += to->learnt_literals - from->learnt_literals;
    total->deleted_clauses += to->deleted_clauses - from->deleted_clauses;
    total->unfounded_sets += to->unfounded_sets - from->unfounded_sets;
    total->minimality_checks += to->minimality_checks - from->minimality_checks;
}

void space_translate(Context *context, Space *space) {
    space->original = solver_create(context, space->program, NULL);
    Engine *engine = &space->original->engine;
    engine->inconsistent = engine->inconsistent || !probe_settle(engine);
}

void space_apply_externals(const Space *space) {
    for (uint32_t i = 0; i < space->externals.size; i++) {
        const External external = space->externals.data[i];
        solver_set_external(space->original, external.atom, external.value);
    }
}

static void translate_afresh(Workbench *bench) {
    Space *space = bench->cramped;
    if (bench->solver) {
        solver_free(space->original);
        space_translate(bench->context, space);
        space_apply_externals(space);
        bench->retired.work += space_size(space);
    }
    bench->solver = space->original;
}

Solver *workbench_reset(Workbench *bench, const Space *space) {
    if (bench->solver) {
        const SolveStatistics now = solver_statistics(bench->solver);
        add_counters_between(&bench->retired, &bench->at_reset, &now);
    }
    if (bench->cramped) {
        translate_afresh(bench);
    } else if (bench->solver) {
        solver_restore(bench->solver, space->original);
    } else {
        bench->solver = solver_clone(bench->context, space->original);
    }
    bench->retired.work += space->variable_count;
    bench->at_reset = solver_statistics(bench->solver);
    return bench->solver;
}

void workbench_add_statistics(const Workbench *bench, SolveStatistics *total) {
    if (bench->solver) {
        const SolveStatistics now = solver_statistics(bench->solver);
        add_counters_between(total, &(SolveStatistics){0}, &bench->retired);
        add_counters_between(total, &bench->at_reset, &now);
    }
}

uint64_t workbench_work(const Workbench *bench) {
    return solver_statistics(bench->solver).work - bench->at_reset.work;
}

SolveResult workbench_search(Workbench *bench, uint64_t budget, uint64_t limit) {
    const uint64_t work = workbench_work(bench);
    if (work >= limit) {
        return SOLVE_PAUSED;
    }
    return solver_step(bench->solver, budget < limit - work ? budget : limit - work);
}

void snapshot_take(const Space *space, const Solver *solver, uint32_t *snapshot) {
    const int8_t *values = solver->model.data;
    for (uint32_t word = 0; word < space->words; word++) {
        const Var first = word * 32;
        const uint32_t left = space->variable_count - first;
        uint32_t bits = 0;
        for (uint32_t bit = 0; bit < (left < 32 ? left : 32); bit++) {
            bits |= (values[lit_of(first + bit, false)] > 0 ? 1U : 0U) << bit;
        }
        snapshot[word] = bits;
    }
}

bool probe_assumptions(Solver *solver) {
    Engine *engine = &solver->engine;
    engine_backtrack(engine, 0);
    if (engine->inconsistent || !probe_settle(engine)) {
        return false;
    }
    for (uint32_t i = 0; i < solver->base_levels; i++) {
        const Lit lit = engine->assumptions.data[i];
        engine_open_level(engine);
        if (engine_is_open(engine, lit) ? !probe_assign(engine, lit)
                                        : engine_is_false(engine, lit)) {
            return false;
        }
    }
    return true;
}
