/* Listing the suspects. */
#include "api/explain/suspects.h"

/* `key` tells apart the groups of one kind. */
static void add_suspect(Suspects *suspects, Suspect suspect, uint32_t key) {
    Context *context = suspects->evidence->context;
    const uint32_t group[] = {suspect.kind, key};
    suspect.group = rows_intern(context, &suspects->groups, group);
    VECTOR_PUSH(context, &suspects->all, suspect);
}

/* The grounder writes `:- p, -p` with no origin. */
static bool bans_contradiction(const Evidence *evidence, const Rule *rule) {
    return rule->origin == 0 && rule->head_size == 0 && rule->body_size == 2 && rule->body[0] > 0 &&
           evidence->symbols[rule->body[0]] != NO_SYMBOL;
}

/* Returns false for a rule that is beyond suspicion. */
static bool classify_rule(const Evidence *evidence, const uint32_t *loops, const Rule *rule,
                          loam_reason_kind *kind) {
    const OriginRole role = evidence_origin(evidence, rule)->role;
    if (rule->origin == 0 || role == ORIGIN_DEFINITION || rule->choice) {
        *kind = LOAM_REASON_NEGATION;
        return bans_contradiction(evidence, rule);
    }
    if (rule->head_size == 0) {
        *kind = role == ORIGIN_BOUND ? LOAM_REASON_BOUND : LOAM_REASON_CONSTRAINT;
        return true;
    }
    if (evidence_is_disjunctive(evidence, rule)) {
        *kind = LOAM_REASON_DISJUNCTION;
        return true;
    }
    *kind = odd_loops_contain(loops, rule) ? LOAM_REASON_ODD_LOOP : LOAM_REASON_RULE;
    return !evidence_is_fact(evidence, rule->head[0]) &&
           (*kind == LOAM_REASON_ODD_LOOP || evidence->symbols[rule->head[0]] != NO_SYMBOL);
}

/* Rules come roughly in the order of their dependencies, so one pass gives a fair measure. */
static uint32_t measure_rule_depth(const Evidence *evidence, const Rule *rule, uint32_t *depths) {
    uint32_t depth = 0;
    for (uint32_t i = 0; i < rule->body_size; i++) {
        const uint32_t below = depths[literal_atom(rule->body[i])];
        depth = below > depth ? below : depth;
    }
    for (uint32_t i = 0; i < rule->head_size && !rule->choice; i++) {
        const Atom head = rule->head[i];
        if (depths[head] == 0 && !evidence_is_fact(evidence, head)) {
            depths[head] = depth + (evidence->symbols[head] != NO_SYMBOL);
        }
    }
    return depth;
}

static void list_suspect_rules(Suspects *suspects) {
    const Evidence *evidence = suspects->evidence;
    uint32_t *loops = odd_loops_find(evidence);
    uint32_t *depths =
        NEW_ARRAY(evidence->context, uint32_t, (size_t)evidence->program.last_atom + 1);
    for (uint32_t offset = 0; offset < evidence->program.rules.size;) {
        const Rule rule = program_rule(&evidence->program, offset);
        Suspect suspect = {.origin = rule.origin, .index = offset};
        suspect.depth = measure_rule_depth(evidence, &rule, depths);
        const bool suspected = classify_rule(evidence, loops, &rule, &suspect.kind);
        /* One instance can be several rules, as for a lower and an upper bound. */
        const bool continues = suspects->all.size > 0 && rule.origin != 0 &&
                               VECTOR_LAST(&suspects->all).origin == rule.origin;
        if (suspected && !continues) {
            add_suspect(suspects, suspect, evidence_origin(evidence, &rule)->statement);
        }
        VECTOR_PUSH(evidence->context, &suspects->of_rule,
                    suspected ? suspects->all.size - 1 : NO_SUSPECT);
        context_tick(evidence->context);
        offset = rule.next;
    }
    memory_free(evidence->context, depths);
    memory_free(evidence->context, loops);
}

/* The value of each atom of the main program that is an input, as its last search had it. */
static ExternalValue *input_values(Context *context, const Product *product) {
    ExternalValue *values =
        NEW_ARRAY(context, ExternalValue, (size_t)product->program.last_atom + 1);
    for (uint32_t i = 0; i < product->program.externals.size; i++) {
        values[product->program.externals.data[i].atom] = product->program.externals.data[i].value;
    }
    for (uint32_t i = 0; i < product->externals.size; i++) {
        values[product->externals.data[i].atom] = product->externals.data[i].value;
    }
    return values;
}

static void list_suspect_externals(Suspects *suspects) {
    const Evidence *evidence = suspects->evidence;
    const Product *product = &evidence->loam->product;
    ExternalValue *values = input_values(evidence->context, product);
    for (uint32_t i = 0; i < evidence->program.externals.size; i++) {
        const Atom atom = evidence->program.externals.data[i].atom;
        ExternalValue *value = &values[program_find_atom(evidence->context, &product->program,
                                                         evidence->symbols[atom])];
        if (evidence_is_input(evidence, atom) && *value != EXTERNAL_FREE) {
            const Literal literal = *value == EXTERNAL_TRUE ? atom : -atom;
            add_suspect(suspects, (Suspect){.kind = LOAM_REASON_EXTERNAL, .literal = literal}, 0);
            *value = EXTERNAL_FREE; /* it may be declared again */
        }
    }
    memory_free(evidence->context, values);
}

static void list_suspect_assumptions(Suspects *suspects) {
    const Evidence *evidence = suspects->evidence;
    const Product *product = &evidence->loam->product;
    for (uint32_t i = 0; i < product->assumptions.size; i++) {
        const Atom atom = program_find_atom(evidence->context, &evidence->program,
                                            product->assumed_atoms.data[i]);
        const Literal literal = atom == 0 ? LITERAL_FALSE : atom;
        const Suspect suspect = {.kind = LOAM_REASON_ASSUMPTION,
                                 .index = i,
                                 .literal =
                                     suspects_assumed_true(evidence, i) ? literal : -literal};
        add_suspect(suspects, suspect, 0);
    }
}

bool suspects_assumed_true(const Evidence *evidence, uint32_t index) {
    const Product *product = &evidence->loam->product;
    const Atom atom =
        program_find_atom(evidence->context, &product->program, product->assumed_atoms.data[index]);
    return product->assumptions.data[index] == (atom == 0 ? LITERAL_FALSE : atom);
}

void suspects_list(const Evidence *evidence, Suspects *suspects) {
    const GroundProgram *program = &evidence->program;
    const Settings *settings = &evidence->loam->settings;
    *suspects = (Suspects){.evidence = evidence, .groups.width = 2};
    list_suspect_rules(suspects);
    for (uint32_t i = 0; i < program->edges.size; i++) {
        const uint32_t origin = program->edges.data[i].origin;
        add_suspect(suspects, (Suspect){.kind = LOAM_REASON_EDGE, .origin = origin, .index = i},
                    program->origins.data[origin].statement);
    }
    list_suspect_externals(suspects);
    list_suspect_assumptions(suspects);
    if (settings->bound.size > 0 && settings->solve.opt_mode != OPT_MODE_IGNORE) {
        add_suspect(suspects, (Suspect){.kind = LOAM_REASON_COST_BOUND}, 0);
    }
    for (uint32_t i = 0; i < program->predicates.size; i++) {
        if (!program->predicates.data[i]->hidden) {
            add_suspect(suspects, (Suspect){.kind = LOAM_REASON_FALSE, .index = i}, i);
        }
    }
}

void suspects_free(Suspects *suspects) {
    Context *context = suspects->evidence->context;
    VECTOR_FREE(context, &suspects->all);
    VECTOR_FREE(context, &suspects->of_rule);
    rows_free(context, &suspects->groups);
}
