/* Building the program of a trial: the evidence, with selectors in the bodies of the suspects. */
#include "api/explain/trial.h"

typedef struct TrialBuilder {
    const Evidence *evidence;
    Trial *trial;
    LiteralVector body;
} TrialBuilder;

static Literal selector_of(const Trial *trial, const Suspect *suspect) {
    if (suspect->standing == STANDING_ON_TRIAL) {
        return trial->first_selector + (Atom)suspect->team;
    }
    return suspect->standing == STANDING_ENFORCED ? LITERAL_TRUE : LITERAL_FALSE;
}

static Atom new_trial_atom(const TrialBuilder *builder) {
    return program_new_atom(builder->evidence->context, &builder->trial->program);
}

/* Adds the rule with one more literal in its body, and without the facts. */
static void add_guarded_rule(TrialBuilder *builder, Rule rule, Literal guard) {
    Context *context = builder->evidence->context;
    GroundProgram *program = &builder->trial->program;
    LiteralVector *body = &builder->body;
    if (guard == LITERAL_FALSE) {
        return;
    }
    if (rule.weights && guard == LITERAL_TRUE) {
        program_add_rule(context, program, &rule);
        return;
    }
    body->size = 0;
    if (rule.weights) {
        const Atom reached = new_trial_atom(builder);
        Rule definition = rule;
        definition.choice = false;
        definition.head = &reached;
        definition.head_size = 1;
        program_add_rule(context, program, &definition);
        VECTOR_PUSH(context, body, reached);
    }
    for (uint32_t i = 0; !rule.weights && i < rule.body_size; i++) {
        if (!evidence_is_fact(builder->evidence, rule.body[i])) {
            VECTOR_PUSH(context, body, rule.body[i]);
        }
    }
    if (guard != LITERAL_TRUE) {
        VECTOR_PUSH(context, body, guard);
    }
    rule.body = body->data;
    rule.body_size = body->size;
    rule.weights = NULL;
    program_add_rule(context, program, &rule);
}

static void add_free_choice(TrialBuilder *builder, Atom atom, Literal guard) {
    add_guarded_rule(builder, (Rule){.choice = true, .head = &atom, .head_size = 1}, guard);
}

static void add_suspect_rule(TrialBuilder *builder, Rule rule, Literal selector) {
    if (selector != LITERAL_TRUE && rule.head_size > 1) {
        const Atom applies = new_trial_atom(builder);
        add_free_choice(builder, applies, LITERAL_TRUE);
        add_guarded_rule(builder, (Rule){.head = &applies, .head_size = 1}, selector);
        selector = applies;
    } else if (selector != LITERAL_TRUE && rule.head_size == 1) {
        Rule optional = rule;
        optional.choice = true;
        add_guarded_rule(builder, optional, LITERAL_TRUE);
    }
    add_guarded_rule(builder, rule, selector);
}

static void add_trial_rules(TrialBuilder *builder, const Suspects *suspects) {
    const GroundProgram *source = &builder->evidence->program;
    for (uint32_t offset = 0, number = 0; offset < source->rules.size; number++) {
        const Rule rule = program_rule(source, offset);
        const uint32_t suspect = suspects->of_rule.data[number];
        context_tick(builder->evidence->context);
        add_suspect_rule(builder, rule,
                         suspect == NO_SUSPECT
                             ? LITERAL_TRUE
                             : selector_of(builder->trial, &suspects->all.data[suspect]));
        offset = rule.next;
    }
}

static void add_suspect_edge(TrialBuilder *builder, Edge edge, Literal selector) {
    const Atom present = new_trial_atom(builder);
    const Rule rule = {.head = &present, .head_size = 1, .body = &edge.condition, .body_size = 1};
    add_guarded_rule(builder, rule, selector);
    edge.condition = present;
    VECTOR_PUSH(builder->evidence->context, &builder->trial->program.edges, edge);
}

static void add_suspect_closure(TrialBuilder *builder, const Predicate *predicate,
                                Literal selector) {
    for (uint32_t row = 0; row < predicate->atoms.size; row++) {
        if (!evidence_is_fact(builder->evidence, predicate->atoms.data[row])) {
            add_free_choice(builder, predicate->atoms.data[row], -selector);
        }
    }
}

/* Those that are no rule of the evidence. */
static void add_other_suspect(TrialBuilder *builder, const Suspect *suspect) {
    Trial *trial = builder->trial;
    const GroundProgram *source = &builder->evidence->program;
    const Literal selector = selector_of(trial, suspect);
    const Literal opposite = -suspect->literal;
    switch (suspect->kind) {
    case LOAM_REASON_EDGE:
        add_suspect_edge(builder, source->edges.data[suspect->index], selector);
        break;
    case LOAM_REASON_FALSE:
        add_suspect_closure(builder, source->predicates.data[suspect->index], selector);
        break;
    case LOAM_REASON_EXTERNAL:
    case LOAM_REASON_ASSUMPTION:
        add_guarded_rule(builder, (Rule){.body = &opposite, .body_size = 1}, selector);
        break;
    case LOAM_REASON_COST_BOUND:
        trial->bounds_costs = suspect->standing != STANDING_RELAXED;
        trial->cost_team = suspect->standing == STANDING_ON_TRIAL ? suspect->team : NO_TEAM;
        VECTOR_APPEND(builder->evidence->context, &trial->program.costs, source->costs.data,
                      source->costs.size);
        break;
    default:
        break;
    }
}

void trial_open(Trial *trial, const Suspects *suspects, uint32_t team_count) {
    const Evidence *evidence = suspects->evidence;
    Context *context = evidence->context;
    TrialBuilder builder = {.evidence = evidence, .trial = trial};
    *trial = (Trial){.evidence = evidence, .cost_team = NO_TEAM};
    VECTOR_RESIZE(context, &trial->teams, team_count);
    VECTOR_RESIZE(context, &trial->active, team_count);
    program_init(context, &trial->program);
    api_enter_stage(evidence->loam, LOAM_STAGE_TRANSLATING);
    trial->program.last_atom = evidence->program.last_atom;
    trial->program.edge_node_count = evidence->program.edge_node_count;
    trial->first_selector = trial->program.last_atom + 1;
    for (uint32_t team = 0; team < team_count; team++) {
        add_free_choice(&builder, new_trial_atom(&builder), LITERAL_TRUE);
    }
    for (uint32_t i = 0; i < evidence->program.externals.size; i++) {
        if (evidence_is_input(evidence, evidence->program.externals.data[i].atom)) {
            add_free_choice(&builder, evidence->program.externals.data[i].atom, LITERAL_TRUE);
        }
    }
    add_trial_rules(&builder, suspects);
    for (uint32_t i = 0; i < suspects->all.size; i++) {
        add_other_suspect(&builder, &suspects->all.data[i]);
    }
    VECTOR_FREE(context, &builder.body);
    census_take(&trial->census, suspects);
    trial->solver = solver_create_consuming(context, &trial->program);
}

void trial_close(Context *context, Trial *trial) {
    if (trial->solver) {
        solver_free(trial->solver);
    }
    program_free(context, &trial->program);
    census_free(context, &trial->census);
    VECTOR_FREE(context, &trial->teams);
    VECTOR_FREE(context, &trial->active);
    VECTOR_FREE(context, &trial->assumptions);
    *trial = (Trial){0};
}
