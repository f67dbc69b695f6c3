/* Reporting the culprits of a clash. */
#include "api/explain/clash.h"

#include "api/explain/counting.h"
#include "base/sort.h"

/* An atom that is asked for can clash by being a fact, or by heading no rule. */
static void describe_required_atom(Reporter *reporter, Finding *finding, Symbol atom, bool holds) {
    const Evidence *evidence = reporter->evidence;
    const Atom found = program_find_atom(evidence->context, &evidence->program, atom);
    finding->reason.atom = atom;
    finding->reason.holds = holds;
    if (found == 0 || evidence_is_fact(evidence, found)) {
        finding->unconditional = true;
        reporter_set_premise(reporter, finding, reporter_explain_atom(reporter, atom));
    }
}

static void describe_suspect_rule(Reporter *reporter, Finding *finding, uint32_t offset) {
    const Evidence *evidence = reporter->evidence;
    const Rule rule = program_rule(&evidence->program, offset);
    finding->unconditional = rule.head_size == 0 && !rule.weights;
    for (uint32_t i = 0; i < rule.body_size; i++) {
        finding->unconditional = finding->unconditional && evidence_is_fact(evidence, rule.body[i]);
    }
    if (finding->reason.kind == LOAM_REASON_NEGATION) {
        finding->reason.atom = evidence->symbols[rule.body[0]];
    } else if (finding->reason.kind == LOAM_REASON_ODD_LOOP) {
        finding->reason.atom = evidence->symbols[rule.head[0]];
    }
    finding->reason.holds = finding->reason.atom != NO_SYMBOL;
    reporter_add_premises(reporter, finding, offset);
}

static Finding *describe_suspect(Reporter *reporter, const Suspect *suspect) {
    const Evidence *evidence = reporter->evidence;
    Finding *finding = reporter_add(reporter, suspect->kind, suspect->origin);
    if (suspect->kind == LOAM_REASON_ASSUMPTION) {
        describe_required_atom(reporter, finding,
                               evidence->loam->product.assumed_atoms.data[suspect->index],
                               suspects_assumed_true(evidence, suspect->index));
    } else if (suspect->kind == LOAM_REASON_EXTERNAL) {
        describe_required_atom(reporter, finding, evidence->symbols[literal_atom(suspect->literal)],
                               suspect->literal > 0);
    } else if (suspect->kind != LOAM_REASON_EDGE && suspect->kind != LOAM_REASON_COST_BOUND) {
        describe_suspect_rule(reporter, finding, suspect->index);
    }
    return finding;
}

/* What was asked for comes first. */
static int by_place_and_kind(const void *left, const void *right, const void *user) {
    (void)user;
    const loam_reason *first = *(const loam_reason *const *)left;
    const loam_reason *second = *(const loam_reason *const *)right;
    const int asked =
        (second->kind == LOAM_REASON_ASSUMPTION) - (first->kind == LOAM_REASON_ASSUMPTION);
    const int place = asked != 0 ? asked : quote_compare(first->statement, second->statement);
    return place != 0 ? place : (int)first->kind - (int)second->kind;
}

/* `findings` has that of each culprit. */
static void show_the_sum(const Suspects *suspects, Finding *const *findings) {
    Context *context = suspects->evidence->context;
    Census census = {0};
    census_take(&census, suspects);
    const bool adds_up = census_refutes(context, &census, &(bool){false}, 0) && census.covered;
    for (uint32_t i = 0; adds_up && i < census.used.size; i++) {
        const Quota *quota = &census.used.data[i];
        Finding *finding = findings[quota->suspect];
        *(quota->is_demand ? &finding->needs : &finding->room) += quota->limit;
    }
    census_free(context, &census);
}

void clash_report_culprits(const Suspects *suspects, Report *report) {
    const Evidence *evidence = suspects->evidence;
    Context *context = evidence->context;
    uint32_t *group_sizes = NEW_ARRAY(context, uint32_t, suspects->groups.count);
    for (uint32_t i = 0; i < suspects->all.size; i++) {
        group_sizes[suspects->all.data[i].group]++;
    }
    VECTOR(Finding *) findings = {0};
    VECTOR_RESIZE(context, &findings, suspects->all.size);
    Reporter reporter;
    reporter_init(&reporter, evidence, &evidence->facts, report);
    for (uint32_t i = 0; i < suspects->all.size; i++) {
        const Suspect *suspect = &suspects->all.data[i];
        if (suspect_is_culprit(suspect)) {
            Finding *finding = describe_suspect(&reporter, suspect);
            findings.data[i] = finding;
            finding->peers = group_sizes[suspect->group];
            VECTOR_PUSH(context, &report->reasons, &finding->reason);
        }
    }
    reporter_finish(&reporter);
    show_the_sum(suspects, findings.data);
    VECTOR_FREE(context, &findings);
    memory_free(context, group_sizes);
    sort_stable(context, report->reasons.data, report->reasons.size, sizeof(const loam_reason *),
                by_place_and_kind, NULL);
}
