/* Beginning a search, and stepping it in slices between which the host can stop it. */
#include "api/state.h"

enum { WORK_PER_POLL = 1 << 18 };

typedef struct BeginCall {
    const loam_assumption *assumptions;
    size_t count;
    uint64_t draws;
} BeginCall;

static void check_host_assumptions(loam_context *loam, const BeginCall *call) {
    api_require(loam, call->assumptions || call->count == 0, "the assumptions are null");
    for (size_t i = 0; i < call->count; i++) {
        api_require_atom(loam, call->assumptions[i].atom);
    }
}

/* Ends any search, and sets out what the next one is given. */
static SolveOptions prepare_search(loam_context *loam, const BeginCall *call) {
    Context *context = &loam->context;
    Product *product = &loam->product;
    product->search = SEARCH_KIND_NONE;
    product->exhausted = false;
    product->model.number = 0;
    product->core.size = product->assumptions.size = product->assumed_atoms.size = 0;
    for (size_t i = 0; i < call->count; i++) {
        const loam_assumption assumption = call->assumptions[i];
        const Atom atom = program_find_atom(context, &product->program, assumption.atom);
        const Literal literal = atom == 0 ? LITERAL_FALSE : atom;
        VECTOR_PUSH(context, &product->assumptions, assumption.holds ? literal : -literal);
        VECTOR_PUSH(context, &product->assumed_atoms, assumption.atom);
    }
    api_resolve_externals(loam);
    SolveOptions options = loam->settings.solve;
    product->enum_mode = options.enum_mode;
    product->open_consequences = 0;
    options.bound = loam->settings.bound.data;
    options.bound_count = loam->settings.bound.size;
    return options;
}

static void create_main_solver(loam_context *loam) {
    Product *product = &loam->product;
    api_enter_stage(loam, LOAM_STAGE_TRANSLATING);
    if (explain_traces_search(loam)) {
        product->solver = explain_create_traced_solver(loam);
    } else if (loam->settings.keep_rules || product->sampler) {
        product->solver = solver_create(&loam->context, &product->program, NULL);
    } else {
        product->has_rules = false;
        product->solver = solver_create_consuming(&loam->context, &product->program);
    }
}

static void begin_solving(loam_context *loam, void *arguments) {
    Product *product = &loam->product;
    check_host_assumptions(loam, arguments);
    api_ground(loam, !product->solver);
    const SolveOptions options = prepare_search(loam, arguments);
    if (!product->solver) {
        create_main_solver(loam);
    }
    loam->may_stop = false;
    for (uint32_t i = 0; i < product->externals.size; i++) {
        const External external = product->externals.data[i];
        solver_set_external(product->solver, external.atom, external.value);
    }
    solver_begin(product->solver, &options, product->assumptions.data, product->assumptions.size);
    api_prepare_model(loam);
    product->solver_statistics = solver_statistics(product->solver);
    product->wants_last_model =
        options.enum_mode != ENUM_MODELS ||
        (solver_cost_count(product->solver) > 0 && options.opt_mode != OPT_MODE_ENUMERATE);
    product->search = SEARCH_KIND_SOLVING;
}

loam_status loam_begin(loam_context *loam, const loam_assumption *assumptions, size_t count) {
    return api_command(loam, begin_solving, &(BeginCall){assumptions, count, 0});
}

static void begin_drawing(loam_context *loam, void *arguments) {
    const BeginCall *call = arguments;
    Product *product = &loam->product;
    check_host_assumptions(loam, call);
    api_require(loam, loam->settings.solve.enum_mode == ENUM_MODELS,
                "brave and cautious consequences cannot be sampled");
    api_ground(loam, true);
    const SolveOptions options = prepare_search(loam, call);
    const SampleRequest request = {.options = options,
                                   .assumptions = product->assumptions.data,
                                   .assumption_count = product->assumptions.size,
                                   .externals = product->externals.data,
                                   .external_count = product->externals.size,
                                   .draws = call->draws,
                                   .distinct = loam->settings.distinct,
                                   .min_distance = loam->settings.min_distance};
    Sampler *sampler = product->sampler;
    if (!sampler) {
        api_enter_stage(loam, LOAM_STAGE_TRANSLATING);
        sampler = sampler_create(&loam->context, &product->program);
    }
    product->sampler = NULL; /* one that is cancelled half-way is never touched again */
    loam->stage = LOAM_STAGE_TRANSLATING;
    loam->may_stop = true;
    sampler_begin(sampler, &request);
    product->sampler = sampler;
    api_prepare_model(loam);
    product->sampler_statistics = sampler_statistics(sampler);
    product->wants_last_model = false;
    product->search = SEARCH_KIND_SAMPLING;
}

loam_status loam_begin_sampling(loam_context *loam, uint64_t draws,
                                const loam_assumption *assumptions, size_t count) {
    return api_command(loam, begin_drawing, &(BeginCall){assumptions, count, draws});
}

static void name_core_atoms(loam_context *loam) {
    Context *context = &loam->context;
    Product *product = &loam->product;
    uint32_t count = 0;
    const Literal *core = product->search == SEARCH_KIND_SOLVING
                              ? solver_core(product->solver, &count)
                              : sampler_core(product->sampler, &count);
    RowSet members = {.width = 1};
    for (uint32_t i = 0; i < count; i++) {
        rows_intern(context, &members, &(uint32_t){(uint32_t)core[i]});
    }
    for (uint32_t i = 0; i < product->assumptions.size; i++) {
        if (rows_find(&members, &(uint32_t){(uint32_t)product->assumptions.data[i]}) != NO_ROW) {
            VECTOR_PUSH(context, &product->core, product->assumed_atoms.data[i]);
        }
    }
    rows_free(context, &members);
}

/* The search is never unwound from within, which is why it can go on after being cancelled. */
static void poll_between_slices(loam_context *loam) {
    Product *product = &loam->product;
    const uint64_t work = product->solver_statistics.work + product->sampler_statistics.work;
    if (work - product->polled_work >= WORK_PER_POLL || shared_flag_is_raised(&loam->cancel)) {
        product->polled_work = work;
        api_enter_stage(loam, LOAM_STAGE_SEARCHING);
        loam->may_stop = false;
    }
}

static SolveResult search_one_slice(Product *product, uint64_t budget) {
    if (product->search == SEARCH_KIND_SOLVING) {
        const SolveResult result = solver_step(product->solver, budget);
        product->solver_statistics = solver_statistics(product->solver);
        return result;
    }
    const SolveResult result = sampler_step(product->sampler, budget);
    product->sampler_statistics = sampler_statistics(product->sampler);
    return result;
}

/* A brave estimate can only gain terms, and a cautious one only lose those that are not facts. */
static uint32_t count_open_consequences(const Product *product) {
    if (product->enum_mode == ENUM_MODELS || solver_is_last_model(product->solver)) {
        return 0;
    }
    uint32_t count = 0;
    for (uint32_t i = 0; i < product->program.shown.size; i++) {
        const Literal condition = product->program.shown.data[i].condition;
        const bool holds = solver_holds(product->solver, condition);
        count += product->enum_mode == ENUM_BRAVE ? !holds : holds && condition != LITERAL_TRUE;
    }
    return count;
}

typedef struct StepCall {
    uint64_t budget;
    SolveResult result;
} StepCall;

static void step_in_slices(loam_context *loam, void *arguments) {
    StepCall *call = arguments;
    Product *product = &loam->product;
    api_require(loam, product->search != SEARCH_KIND_NONE,
                "no search has begun, or the program has changed since");
    if (product->exhausted) {
        call->result = SOLVE_EXHAUSTED;
        return;
    }
    loam->stage = LOAM_STAGE_SEARCHING;
    do {
        poll_between_slices(loam);
        const uint64_t slice = call->budget < WORK_PER_POLL ? call->budget : WORK_PER_POLL;
        call->result = search_one_slice(product, slice);
        call->budget -= call->budget == LOAM_UNLIMITED ? 0 : slice;
    } while (call->result == SOLVE_PAUSED && call->budget > 0);

    if (call->result == SOLVE_MODEL) {
        product->model.number++;
        product->model.serial++;
        product->open_consequences = count_open_consequences(product);
    } else if (call->result == SOLVE_EXHAUSTED) {
        product->exhausted = true;
        product->open_consequences = 0;
        if (product->model.number == 0) {
            name_core_atoms(loam);
        }
    }
    if (product->search == SEARCH_KIND_SOLVING && explain_traces_search(loam)) {
        explain_trace_result(loam, call->result);
    }
}

loam_status loam_step(loam_context *loam, uint64_t budget) {
    static const loam_status statuses[] = {
        [SOLVE_PAUSED] = LOAM_PAUSED, [SOLVE_MODEL] = LOAM_OK, [SOLVE_EXHAUSTED] = LOAM_EXHAUSTED};
    StepCall call = {.budget = budget};
    const loam_status status = api_command(loam, step_in_slices, &call);
    return status == LOAM_OK ? statuses[call.result] : status;
}

loam_status loam_solve(loam_context *loam, const loam_assumption *assumptions, size_t count) {
    loam_status status = loam_begin(loam, assumptions, count);
    while (status == LOAM_OK) {
        status = loam_step(loam, LOAM_UNLIMITED);
        const bool is_final =
            !loam->product.wants_last_model ||
            (loam->product.enum_mode == ENUM_MODELS && loam_search_is(loam, LOAM_SEARCH_OPTIMAL));
        if (is_final) {
            break;
        }
    }
    return status == LOAM_EXHAUSTED && loam_last_model(loam) ? LOAM_OK : status;
}

static bool solving_has(const Product *product, loam_property property) {
    const bool has_model = product->model.number > 0;
    switch (property) {
    case LOAM_SEARCH_COMPLETE:
        return product->exhausted || (has_model && solver_is_last_model(product->solver));
    case LOAM_SEARCH_OPTIMIZING:
        return solver_cost_count(product->solver) > 0;
    case LOAM_SEARCH_OPTIMAL:
        return has_model && solver_cost_count(product->solver) > 0 &&
               solver_is_optimal(product->solver);
    default:
        return false;
    }
}

static bool sampling_has(const Product *product, loam_property property) {
    const SampleReport report = sampler_report(product->sampler);
    switch (property) {
    case LOAM_SEARCH_COMPLETE:
        return product->exhausted;
    case LOAM_SEARCH_OPTIMIZING:
        return report.cost_count > 0;
    case LOAM_SEARCH_OPTIMAL:
        return product->model.number > 0 && report.optimal;
    case LOAM_SEARCH_UNIFORM:
        return report.uniform;
    case LOAM_SEARCH_TOO_FEW:
        return report.too_few;
    default:
        return false;
    }
}

bool loam_search_is(const loam_context *loam, loam_property property) {
    if (!loam || loam->product.search == SEARCH_KIND_NONE) {
        return false;
    }
    return loam->product.search == SEARCH_KIND_SOLVING ? solving_has(&loam->product, property)
                                                       : sampling_has(&loam->product, property);
}

loam_term_list loam_core(const loam_context *loam) {
    return loam ? (loam_term_list){loam->product.core.data, loam->product.core.size}
                : (loam_term_list){NULL, 0};
}
