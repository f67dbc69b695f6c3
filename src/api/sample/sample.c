/* Draws answer sets by solving afresh with random signs, after finding the optimal cost. */
#include "api/sample/sample.h"

#include "base/context.h"
#include "base/random.h"

struct Sampler {
    Context *context;
    Solver *solver;
    SampleRequest request;
    VECTOR(int64_t) optimum;
    uint64_t drawn;
    bool optimizing, drawing;
};

Sampler *sampler_create(Context *context, const GroundProgram *program) {
    Sampler *sampler = NEW(context, Sampler);
    sampler->context = context;
    sampler->solver = solver_create(context, program, NULL);
    return sampler;
}

void sampler_free(Sampler *sampler) {
    solver_free(sampler->solver);
    VECTOR_FREE(sampler->context, &sampler->optimum);
    memory_free(sampler->context, sampler);
}

void sampler_begin(Sampler *sampler, const SampleRequest *request) {
    if (request->distinct || request->min_distance > 0) {
        context_fail(sampler->context, LOAM_ERROR_USAGE, "draws cannot be kept apart");
    }
    for (uint32_t i = 0; i < request->external_count; i++) {
        const External external = request->externals[i];
        solver_set_external(sampler->solver, external.atom, external.value);
    }
    sampler->request = *request;
    sampler->drawn = sampler->optimum.size = 0;
    solver_begin(sampler->solver, &request->options, request->assumptions,
                 request->assumption_count);
    sampler->optimizing = solver_cost_count(sampler->solver) > 0;
    sampler->drawing = false;
}

static void begin_random_solve(Sampler *sampler) {
    SolveOptions options = sampler->request.options;
    options.seed = random_stream(options.seed, sampler->drawn).state;
    options.sign = SIGN_DEFAULT_RANDOM;
    options.opt_mode = sampler->optimum.size > 0 ? OPT_MODE_ENUMERATE : OPT_MODE_IGNORE;
    options.bound = sampler->optimum.data;
    options.bound_count = sampler->optimum.size;
    solver_begin(sampler->solver, &options, sampler->request.assumptions,
                 sampler->request.assumption_count);
    sampler->drawing = true;
}

SolveResult sampler_step(Sampler *sampler, uint64_t budget) {
    Solver *solver = sampler->solver;
    if (sampler->drawn == sampler->request.draws) {
        return SOLVE_EXHAUSTED;
    }
    if (sampler->optimizing) {
        const SolveResult result = solver_step(solver, budget);
        if (result == SOLVE_MODEL) {
            sampler->optimum.size = 0;
            VECTOR_APPEND(sampler->context, &sampler->optimum, solver_costs(solver),
                          solver_cost_count(solver));
        }
        sampler->optimizing = result != SOLVE_EXHAUSTED;
        return SOLVE_PAUSED;
    }
    if (!sampler->drawing) {
        begin_random_solve(sampler);
    }
    const SolveResult result = solver_step(solver, budget);
    sampler->drawing = result != SOLVE_MODEL;
    sampler->drawn += result == SOLVE_MODEL;
    return result;
}

bool sampler_holds(const Sampler *sampler, Literal literal) {
    return solver_holds(sampler->solver, literal);
}

uint32_t sampler_shown(const Sampler *sampler, uint32_t *indexes) {
    return solver_shown(sampler->solver, indexes);
}

const Literal *sampler_core(const Sampler *sampler, uint32_t *count) {
    return solver_core(sampler->solver, count);
}

SolveStatistics sampler_statistics(const Sampler *sampler) {
    return solver_statistics(sampler->solver);
}

SampleReport sampler_report(const Sampler *sampler) {
    return (SampleReport){.optimal = sampler->optimum.size > 0,
                          .cost_count = solver_cost_count(sampler->solver),
                          .costs = solver_costs(sampler->solver),
                          .priorities = solver_priorities(sampler->solver)};
}
