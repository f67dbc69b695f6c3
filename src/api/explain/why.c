/* Why an atom holds. An answer set is the least model of its reduct (Gelfond and Lifschitz, "The
 * stable model semantics for logic programming", 1988), so working that model out again, breadth
 * first, gives each true atom a shallow derivation that does not lean on itself. */
#include "api/explain/words.h"
#include "base/graph.h"

typedef struct ModelProver {
    const Evidence *evidence;
    Proof proof;
    U32Vector offsets;       /* of the rules that have a head, by their number here */
    VECTOR(int64_t) missing; /* for each, the weight that its body still lacks */
    U32Vector use_rules, use_weights;
    Graph uses; /* from an atom to its places in positive bodies, which index the two above */
    LiteralVector queue;
    U32Vector postponed; /* offsets of disjunctions with several true atoms */
} ModelProver;

/* The two groundings number their atoms differently, so the model goes across by name. Solving
 * under it then gives the hidden atoms their values. */
static Solver *replay_model(const Evidence *evidence) {
    Context *context = evidence->context;
    const GroundProgram *program = &evidence->program;
    const loam_model *model = &evidence->loam->product.model;
    LiteralVector values = {0};
    for (Atom atom = 1; atom <= program->last_atom; atom++) {
        const Symbol symbol = evidence->symbols[atom];
        if (symbol != NO_SYMBOL && !evidence_is_fact(evidence, atom)) {
            VECTOR_PUSH(context, &values, loam_model_holds(model, symbol) ? atom : -atom);
        }
    }
    api_enter_stage(evidence->loam, LOAM_STAGE_TRANSLATING);
    Solver *solver = solver_create(context, program, NULL);
    for (uint32_t i = 0; i < program->externals.size; i++) {
        if (evidence_is_input(evidence, program->externals.data[i].atom)) {
            solver_set_external(solver, program->externals.data[i].atom, EXTERNAL_FREE);
        }
    }
    solver_begin(solver, &(SolveOptions){.opt_mode = OPT_MODE_IGNORE}, values.data, values.size);
    api_require(evidence->loam, evidence_search(evidence, solver, SOLVE_UNLIMITED) == SOLVE_MODEL,
                "the program ground differently this time: does a host function vary?");
    VECTOR_FREE(context, &values);
    return solver;
}

static void prove_atom(ModelProver *prover, Atom atom, uint32_t support) {
    if (proof_add(&prover->proof, atom, support)) {
        VECTOR_PUSH(prover->evidence->context, &prover->queue, atom);
    }
}

static void apply_rule_in_model(ModelProver *prover, uint32_t offset) {
    const Rule rule = program_rule(&prover->evidence->program, offset);
    uint32_t true_heads = 0;
    for (uint32_t i = 0; i < rule.head_size; i++) {
        true_heads += solver_holds(prover->proof.model, rule.head[i]);
    }
    if (!rule.choice && true_heads > 1) {
        VECTOR_PUSH(prover->evidence->context, &prover->postponed, offset);
        return;
    }
    for (uint32_t i = 0; i < rule.head_size; i++) {
        if (solver_holds(prover->proof.model, rule.head[i])) {
            prove_atom(prover, rule.head[i], offset);
        }
    }
}

/* Negative literals are settled by the model at once. Positive ones wait for their proof. */
static void enlist_rule(ModelProver *prover, uint32_t offset, const Rule *rule, ArcVector *uses) {
    Context *context = prover->evidence->context;
    int64_t missing = rule->weights ? rule->bound : rule->body_size;
    for (uint32_t i = 0; i < rule->body_size; i++) {
        const uint32_t weight = rule->weights ? rule->weights[i] : 1;
        if (!solver_holds(prover->proof.model, rule->body[i])) {
            continue;
        }
        if (rule->body[i] < 0) {
            missing -= weight;
        } else {
            VECTOR_PUSH(context, uses, (Arc){(uint32_t)rule->body[i], prover->use_rules.size});
            VECTOR_PUSH(context, &prover->use_rules, prover->offsets.size);
            VECTOR_PUSH(context, &prover->use_weights, weight);
        }
    }
    VECTOR_PUSH(context, &prover->offsets, offset);
    VECTOR_PUSH(context, &prover->missing, missing);
    if (missing <= 0) {
        apply_rule_in_model(prover, offset);
    }
}

static void start_model_proof(ModelProver *prover) {
    const Evidence *evidence = prover->evidence;
    const GroundProgram *program = &evidence->program;
    for (uint32_t i = 0; i < program->externals.size; i++) {
        const Atom atom = program->externals.data[i].atom;
        if (evidence_is_input(evidence, atom) && solver_holds(prover->proof.model, atom)) {
            prove_atom(prover, atom, NO_SUPPORT);
        }
    }
    ArcVector uses = {0};
    for (uint32_t offset = 0; offset < program->rules.size;) {
        const Rule rule = program_rule(program, offset);
        context_tick(evidence->context);
        if (rule.head_size > 0) {
            enlist_rule(prover, offset, &rule, &uses);
        }
        offset = rule.next;
    }
    prover->uses = graph_from_arcs(evidence->context, (uint32_t)program->last_atom + 1, &uses);
    VECTOR_FREE(evidence->context, &uses);
}

static void spread_proved_atom(ModelProver *prover, Atom atom) {
    for (uint32_t i = prover->uses.starts[atom]; i < prover->uses.starts[atom + 1]; i++) {
        const uint32_t use = prover->uses.targets[i];
        const uint32_t rule = prover->use_rules.data[use];
        int64_t *missing = &prover->missing.data[rule];
        if (*missing > 0) {
            *missing -= prover->use_weights.data[use];
            if (*missing <= 0) {
                apply_rule_in_model(prover, prover->offsets.data[rule]);
            }
        }
    }
}

/* When all else is stuck, some disjunction has no proved atom yet, or the proved atoms would be a
 * smaller model. One of its true atoms is then the choice that it made. */
static void settle_disjunction(ModelProver *prover, uint32_t offset) {
    const Rule rule = program_rule(&prover->evidence->program, offset);
    Atom chosen = 0;
    for (uint32_t i = 0; i < rule.head_size; i++) {
        if (prover->proof.rank[rule.head[i]] != 0) {
            return;
        }
        if (chosen == 0 && solver_holds(prover->proof.model, rule.head[i])) {
            chosen = rule.head[i];
        }
    }
    prove_atom(prover, chosen, offset);
}

static Proof prove_model(const Evidence *evidence, const Solver *model) {
    Context *context = evidence->context;
    ModelProver prover = {.evidence = evidence};
    proof_init(evidence, &prover.proof);
    prover.proof.model = model;
    start_model_proof(&prover);
    for (uint32_t next = 0; next < prover.queue.size || prover.postponed.size > 0;) {
        context_tick(context);
        if (next < prover.queue.size) {
            spread_proved_atom(&prover, prover.queue.data[next++]);
        } else {
            settle_disjunction(&prover, VECTOR_POP(&prover.postponed));
        }
    }
    VECTOR_FREE(context, &prover.offsets);
    VECTOR_FREE(context, &prover.missing);
    VECTOR_FREE(context, &prover.use_rules);
    VECTOR_FREE(context, &prover.use_weights);
    VECTOR_FREE(context, &prover.queue);
    VECTOR_FREE(context, &prover.postponed);
    graph_free(context, &prover.uses);
    return prover.proof;
}

typedef struct WhyCall {
    const loam_term *atoms;
    size_t count;
    const loam_explanation **explanation;
} WhyCall;

static void check_why_call(loam_context *loam, const WhyCall *call) {
    api_require(loam, call->explanation != NULL, "the explanation to fill is null");
    api_require(loam, call->atoms || call->count == 0, "the atoms are null");
    api_require(loam, loam_last_model(loam) != NULL, "the model's search has been replaced");
    api_require(loam, loam->product.enum_mode == ENUM_MODELS,
                "consequences are no answer set, so they have no derivation");
    for (size_t i = 0; i < call->count; i++) {
        api_require_atom(loam, call->atoms[i]);
    }
}

static void explain_atoms(loam_context *loam, void *arguments) {
    const WhyCall *call = arguments;
    Context *context = &loam->context;
    check_why_call(loam, call);
    Report *report = report_begin(loam);
    Evidence evidence;
    evidence_gather(loam, &evidence);
    Solver *solver = replay_model(&evidence);
    Proof proof = prove_model(&evidence, solver);

    Reporter reporter;
    reporter_init(&reporter, &evidence, &proof, report);
    for (size_t i = 0; i < call->count; i++) {
        const Finding *finding = reporter_explain_atom(&reporter, call->atoms[i]);
        VECTOR_PUSH(context, &report->reasons, &finding->reason);
    }
    reporter_finish(&reporter);
    proof_free(context, &proof);
    solver_free(solver);
    evidence_free(&evidence);
    words_for_derivations(context, report);
    *call->explanation = report_finish(context, report);
}

loam_status loam_why(const loam_model *model, const loam_term *atoms, size_t count,
                     const loam_explanation **explanation) {
    if (explanation) {
        *explanation = NULL;
    }
    return model ? api_command(model->loam, explain_atoms, &(WhyCall){atoms, count, explanation})
                 : LOAM_ERROR_USAGE;
}
