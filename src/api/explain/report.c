/* From a proof over ground atoms to reasons in the user's terms. A hidden atom never becomes a
 * reason: the atoms that derive it take its place. */
#include "api/explain/report.h"

#include "base/sort.h"

Report *report_begin(loam_context *loam) {
    Context *context = &loam->context;
    Report *old = loam->explaining.report;
    loam->explaining.report = NULL;
    if (old) {
        arena_free(context, &old->arena);
        quotes_free(context, &old->quotes);
        VECTOR_FREE(context, &old->findings);
        VECTOR_FREE(context, &old->reasons);
        VECTOR_FREE(context, &old->links);
        VECTOR_FREE(context, &old->text);
        memory_free(context, old);
    }
    loam->explaining.report = NEW(context, Report);
    return loam->explaining.report;
}

const loam_explanation *report_finish(Context *context, Report *report) {
    loam_explanation *explanation = &report->explanation;
    explanation->text = text_string(context, &report->text);
    explanation->reasons = report->reasons.data;
    explanation->reason_count = report->reasons.size;
    explanation->links = report->links.data;
    explanation->link_count = report->links.size;
    return explanation;
}

void reporter_init(Reporter *reporter, const Evidence *evidence, const Proof *proof,
                   Report *report) {
    *reporter =
        (Reporter){.evidence = evidence, .proof = proof, .report = report, .atoms.width = 1};
    reporter->visitor =
        NEW_ARRAY(evidence->context, uint32_t, (size_t)evidence->program.last_atom + 1);
}

Finding *reporter_add(Reporter *reporter, loam_reason_kind kind, uint32_t origin_index) {
    Context *context = reporter->evidence->context;
    const GroundProgram *program = &reporter->evidence->program;
    const Origin *origin = &program->origins.data[origin_index];
    Report *report = reporter->report;
    Finding *finding = ARENA_NEW(context, &report->arena, Finding);
    loam_binding *bindings =
        ARENA_ARRAY(context, &report->arena, loam_binding, origin->binding_count);
    finding->number = report->findings.size;
    finding->reason = (loam_reason){.kind = kind, .bindings = bindings};
    finding->reason.statement = quote_location(context, &report->quotes, origin_location(origin));
    for (uint32_t i = 0; i < origin->binding_count; i++) {
        const Binding binding = program->bindings.data[origin->first_binding + i];
        if (binding.variable != NO_SYMBOL) {
            bindings[finding->reason.binding_count++] =
                (loam_binding){symbol_text(context, binding.variable), binding.value};
        }
    }
    VECTOR_PUSH(context, &report->findings, finding);
    return finding;
}

static loam_reason_kind kind_of_support(const Evidence *evidence, const Rule *rule) {
    if (rule->choice) {
        return LOAM_REASON_CHOICE;
    }
    if (evidence_is_disjunctive(evidence, rule)) {
        return LOAM_REASON_DISJUNCTION;
    }
    const uint32_t index = evidence_origin(evidence, rule)->statement;
    const bool has_body = index == NO_STATEMENT
                              ? rule->body_size > 0
                              : evidence->loam->product.ast.statements.data[index].body_size > 0;
    return has_body ? LOAM_REASON_RULE : LOAM_REASON_FACT;
}

static Finding *add_atom_finding(Reporter *reporter, Atom atom) {
    if (reporter->proof->rank[atom] == 0) {
        return reporter_add(reporter, atom == 0 ? LOAM_REASON_UNDERIVABLE : LOAM_REASON_FALSE, 0);
    }
    if (reporter->proof->support[atom] == NO_SUPPORT) {
        return reporter_add(reporter, LOAM_REASON_EXTERNAL, 0);
    }
    const GroundProgram *program = &reporter->evidence->program;
    Rule rule = program_rule(program, reporter->proof->support[atom]);
    if (rule.origin == 0 && rule.body_size > 0) {
        /* It follows from a hidden atom that stands for it under a condition. */
        rule = program_rule(program, reporter->proof->support[rule.body[0]]);
    }
    Finding *finding =
        reporter_add(reporter, kind_of_support(reporter->evidence, &rule), rule.origin);
    VECTOR_PUSH(reporter->evidence->context, &reporter->unexplained, finding->number);
    return finding;
}

Finding *reporter_explain_atom(Reporter *reporter, Symbol atom) {
    Context *context = reporter->evidence->context;
    const uint32_t row = rows_intern(context, &reporter->atoms, &atom);
    if (row == reporter->atom_findings.size) {
        const Atom found = program_find_atom(context, &reporter->evidence->program, atom);
        Finding *finding = add_atom_finding(reporter, found);
        finding->rank = reporter->proof->rank[found];
        finding->reason.atom = atom;
        finding->reason.holds = finding->rank != 0;
        VECTOR_PUSH(context, &reporter->atom_findings, finding->number);
    }
    return reporter->report->findings.data[reporter->atom_findings.data[row]];
}

static void take_premise(Reporter *reporter, const Finding *user, Symbol atom) {
    Finding *premise = reporter_explain_atom(reporter, atom);
    if (premise->last_user != user->number + 1) {
        premise->last_user = user->number + 1;
        VECTOR_PUSH(reporter->evidence->context, &reporter->premises, &premise->reason);
    }
}

/* A weighted body may have true literals that its head did not wait for, and false ones. */
static bool literal_contributes(const Proof *proof, const Rule *rule, Literal literal) {
    if (literal < 0) {
        return proof->model && solver_holds(proof->model, literal);
    }
    return proof->rank[literal] != 0 && (!rule->weights || rule->head_size == 0 ||
                                         proof->rank[literal] < proof->rank[rule->head[0]]);
}

static void take_body(Reporter *reporter, const Finding *user, const Rule *rule) {
    int64_t missing = rule->weights ? rule->bound : rule->body_size;
    for (uint32_t i = 0; i < rule->body_size && missing > 0; i++) {
        const Literal literal = rule->body[i];
        const Symbol symbol = reporter->evidence->symbols[literal_atom(literal)];
        if (!literal_contributes(reporter->proof, rule, literal)) {
            continue;
        }
        missing -= rule->weights ? rule->weights[i] : 1;
        if (symbol != NO_SYMBOL) {
            take_premise(reporter, user, symbol);
        } else if (literal > 0 && reporter->visitor[literal] != user->number + 1) {
            reporter->visitor[literal] = user->number + 1;
            VECTOR_PUSH(reporter->evidence->context, &reporter->rules,
                        reporter->proof->support[literal]);
        }
    }
}

/* The ground body has lost each `not a` that is sure to hold, but the origin remembers it. */
static void take_underivable_atoms(Reporter *reporter, const Finding *user, const Origin *origin) {
    const Evidence *evidence = reporter->evidence;
    for (uint32_t i = 0; i < origin->binding_count; i++) {
        const Binding binding = evidence->program.bindings.data[origin->first_binding + i];
        if (binding.variable == NO_SYMBOL &&
            program_find_atom(evidence->context, &evidence->program, binding.value) == 0) {
            take_premise(reporter, user, binding.value);
        }
    }
}

static int by_rank_in_proof(const void *left, const void *right, const void *user) {
    (void)user;
    const uint32_t first = finding_of(*(const loam_reason *const *)left)->rank;
    const uint32_t second = finding_of(*(const loam_reason *const *)right)->rank;
    return (first > second) - (first < second);
}

static void keep_premises(Reporter *reporter, Finding *finding) {
    Context *context = reporter->evidence->context;
    ReasonVector *premises = &reporter->premises;
    sort_stable(context, premises->data, premises->size, sizeof(const loam_reason *),
                by_rank_in_proof, NULL);
    finding->reason.premises = VECTOR_COPY_TO_ARENA(context, &reporter->report->arena, premises);
    finding->reason.premise_count = premises->size;
    premises->size = 0;
}

void reporter_add_premises(Reporter *reporter, Finding *finding, uint32_t offset) {
    const Evidence *evidence = reporter->evidence;
    VECTOR_PUSH(evidence->context, &reporter->rules, offset);
    while (reporter->rules.size > 0) {
        const Rule rule = program_rule(&evidence->program, VECTOR_POP(&reporter->rules));
        take_body(reporter, finding, &rule);
        take_underivable_atoms(reporter, finding, evidence_origin(evidence, &rule));
    }
    keep_premises(reporter, finding);
}

void reporter_set_premise(Reporter *reporter, Finding *finding, const Finding *premise) {
    VECTOR_PUSH(reporter->evidence->context, &reporter->premises, &premise->reason);
    keep_premises(reporter, finding);
}

void reporter_finish(Reporter *reporter) {
    Context *context = reporter->evidence->context;
    while (reporter->unexplained.size > 0) {
        Finding *finding = reporter->report->findings.data[VECTOR_POP(&reporter->unexplained)];
        const Atom atom =
            program_find_atom(context, &reporter->evidence->program, finding->reason.atom);
        context_tick(context);
        reporter_add_premises(reporter, finding, reporter->proof->support[atom]);
    }
    rows_free(context, &reporter->atoms);
    VECTOR_FREE(context, &reporter->atom_findings);
    VECTOR_FREE(context, &reporter->unexplained);
    VECTOR_FREE(context, &reporter->rules);
    VECTOR_FREE(context, &reporter->premises);
    memory_free(context, reporter->visitor);
}
