/* Grounding for explanations. */
#include "api/explain/evidence.h"

#include "api/explain/quote.h"

enum { EVIDENCE_WORK_PER_POLL = 1 << 18 };

void proof_init(const Evidence *evidence, Proof *proof) {
    const size_t count = (size_t)evidence->program.last_atom + 1;
    *proof = (Proof){.rank = NEW_ARRAY(evidence->context, uint32_t, count)};
    proof->support = NEW_ARRAY(evidence->context, uint32_t, count);
}

bool proof_add(Proof *proof, Atom atom, uint32_t support) {
    if (proof->rank[atom] != 0) {
        return false;
    }
    proof->rank[atom] = ++proof->size;
    proof->support[atom] = support;
    return true;
}

void proof_free(Context *context, Proof *proof) {
    memory_free(context, proof->rank);
    memory_free(context, proof->support);
}

bool evidence_is_disjunctive(const Evidence *evidence, const Rule *rule) {
    const uint32_t index = evidence_origin(evidence, rule)->statement;
    const Formula *head =
        index == NO_STATEMENT ? NULL : evidence->loam->product.ast.statements.data[index].head;
    return head && head->kind == FORMULA_DISJUNCTION;
}

/* One pass is enough: the grounder writes a fact's rule after those of its body. */
static void prove_facts(Evidence *evidence) {
    const GroundProgram *program = &evidence->program;
    proof_init(evidence, &evidence->facts);
    for (uint32_t offset = 0; offset < program->rules.size;) {
        const Rule rule = program_rule(program, offset);
        bool is_fact = rule.head_size == 1 && !rule.choice && !rule.weights &&
                       !(evidence_origin(evidence, &rule)->role == ORIGIN_RULE &&
                         evidence_is_disjunctive(evidence, &rule));
        for (uint32_t i = 0; is_fact && i < rule.body_size; i++) {
            is_fact = evidence_is_fact(evidence, rule.body[i]);
        }
        if (is_fact) {
            proof_add(&evidence->facts, rule.head[0], offset);
        }
        offset = rule.next;
    }
}

static void ground_evidence(void *user) {
    Evidence *evidence = user;
    api_ground_tree(evidence->loam, (GroundOptions){.explain = true}, &evidence->program);
}

void evidence_gather(loam_context *loam, Evidence *evidence) {
    Context *context = &loam->context;
    api_require(loam, input_aspif_source(context, &loam->recipe.input) == 0,
                "aspif has no source to explain by: give the program itself");
    *evidence = (Evidence){.loam = loam, .context = context};
    program_init(context, &evidence->program);

    const uint32_t muted = context->diagnostics.muted;
    context->diagnostics.muted = UINT32_MAX; /* the first grounding has said it all */
    const loam_status status = context_protect(context, ground_evidence, evidence);
    context->diagnostics.muted = muted;
    if (status != LOAM_OK) {
        context_unwind(context, status);
    }
    evidence->symbols = quote_atoms(context, &evidence->program);
    prove_facts(evidence);
}

void evidence_free(Evidence *evidence) {
    program_free(evidence->context, &evidence->program);
    memory_free(evidence->context, evidence->symbols);
    proof_free(evidence->context, &evidence->facts);
}

bool evidence_is_input(const Evidence *evidence, Atom atom) {
    const Product *product = &evidence->loam->product;
    const uint32_t twin =
        (uint32_t)program_find_atom(evidence->context, &product->program, evidence->symbols[atom]);
    return rows_find(&product->input_atoms, &twin) != NO_ROW;
}

SolveResult evidence_search(const Evidence *evidence, Solver *solver, uint64_t budget) {
    SolveResult result = SOLVE_PAUSED;
    while (result == SOLVE_PAUSED && budget > 0) {
        const uint64_t slice = budget < EVIDENCE_WORK_PER_POLL ? budget : EVIDENCE_WORK_PER_POLL;
        api_enter_stage(evidence->loam, LOAM_STAGE_SEARCHING);
        result = solver_step(solver, slice);
        budget -= budget == SOLVE_UNLIMITED ? 0 : slice;
    }
    return result;
}
