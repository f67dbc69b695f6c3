/* Reporting a clash. */
#include "api/explain/clash.h"

#include "base/sort.h"
#include "parse/build.h"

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

static void report_culprits(const Suspects *suspects, Report *report) {
    const Evidence *evidence = suspects->evidence;
    Context *context = evidence->context;
    uint32_t *group_sizes = NEW_ARRAY(context, uint32_t, suspects->groups.count);
    for (uint32_t i = 0; i < suspects->all.size; i++) {
        group_sizes[suspects->all.data[i].group]++;
    }
    Reporter reporter;
    reporter_init(&reporter, evidence, &evidence->facts, report);
    for (uint32_t i = 0; i < suspects->all.size; i++) {
        const Suspect *suspect = &suspects->all.data[i];
        if (suspect->standing == STANDING_ENFORCED && !suspect_is_link(suspect)) {
            Finding *finding = describe_suspect(&reporter, suspect);
            finding->peers = group_sizes[suspect->group];
            VECTOR_PUSH(context, &report->reasons, &finding->reason);
        }
    }
    reporter_finish(&reporter);
    memory_free(context, group_sizes);
    sort_stable(context, report->reasons.data, report->reasons.size, sizeof(const loam_reason *),
                by_place_and_kind, NULL);
}

typedef struct LinkFinder {
    Context *context;
    bool *linked;  /* of each statement */
    RowSet closed; /* the signatures whose every rule is a link */
} LinkFinder;

static void close_signature(LinkFinder *finder, Symbol name, uint32_t arity, bool negative) {
    rows_intern(finder->context, &finder->closed, (const uint32_t[]){name, arity, negative});
}

static bool is_closed_atom(const LinkFinder *finder, const Formula *literal) {
    if (!literal || literal->kind != FORMULA_ATOM || literal->sign != SIGN_POSITIVE) {
        return false;
    }
    const Signature signature = signature_of_atom(finder->context, literal->term);
    const uint32_t row[] = {signature.name, signature.arity, signature.negative};
    return rows_find(&finder->closed, row) != NO_ROW;
}

static bool derives_closed_atom(const LinkFinder *finder, const Formula *head) {
    bool derives = is_closed_atom(finder, head);
    for (uint32_t i = 0; head && i < head->element_count; i++) {
        derives = derives || is_closed_atom(finder, head->elements[i].literal);
    }
    return derives;
}

static void note_enforced_links(LinkFinder *finder, const Suspects *suspects) {
    const GroundProgram *program = &suspects->evidence->program;
    for (uint32_t i = 0; i < suspects->all.size; i++) {
        const Suspect *suspect = &suspects->all.data[i];
        if (suspect->standing == STANDING_ENFORCED && suspect->kind == LOAM_REASON_RULE) {
            finder->linked[program->origins.data[suspect->origin].statement] = true;
        } else if (suspect->standing == STANDING_ENFORCED && suspect->kind == LOAM_REASON_FALSE) {
            const Predicate *predicate = program->predicates.data[suspect->index];
            close_signature(finder, predicate->name, predicate->rows.width, predicate->negative);
        }
    }
}

/* Whoever expected such an atom will want to see the rules that fail to derive it. */
static void note_underivable_premises(LinkFinder *finder, const loam_reason *reason) {
    const Context *context = finder->context;
    for (size_t i = 0; i < reason->premise_count; i++) {
        const Symbol atom = reason->premises[i]->atom;
        if (reason->premises[i]->kind == LOAM_REASON_UNDERIVABLE) {
            close_signature(finder, symbol_name(context, atom), symbol_arity(context, atom),
                            symbol_is_negative(context, atom));
        }
    }
}

static void report_links(const Suspects *suspects, Report *report) {
    Context *context = suspects->evidence->context;
    const Ast *ast = &suspects->evidence->loam->product.ast;
    LinkFinder finder = {.context = context, .closed.width = 3};
    finder.linked = NEW_ARRAY(context, bool, ast->statements.size);
    bool *shown = NEW_ARRAY(context, bool, (size_t)report->quotes.all.size + ast->statements.size);
    note_enforced_links(&finder, suspects);
    for (uint32_t i = 0; i < report->reasons.size; i++) {
        const loam_reason *reason = report->reasons.data[i];
        note_underivable_premises(&finder, reason);
        if (reason->statement) {
            shown[quote_of(reason->statement)->number] = true;
        }
    }
    for (uint32_t i = 0; i < ast->statements.size; i++) {
        const Statement *statement = &ast->statements.data[i];
        const loam_statement *link =
            finder.linked[i] || derives_closed_atom(&finder, statement->head)
                ? quote_location(context, &report->quotes, statement->location)
                : NULL;
        if (link && !shown[quote_of(link)->number]) {
            shown[quote_of(link)->number] = true;
            VECTOR_PUSH(context, &report->links, link);
        }
    }
    memory_free(context, shown);
    memory_free(context, finder.linked);
    rows_free(context, &finder.closed);
}

void clash_report(const Suspects *suspects, bool has_links, Report *report) {
    report_culprits(suspects, report);
    if (has_links) {
        report_links(suspects, report);
    }
}
