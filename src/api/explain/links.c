/* Reporting the links of a clash: the rules through which its culprits bear on each other. They are
 * listed breadth first from the culprits' bodies, so that the nearest come first. */
#include "api/explain/clash.h"
#include "base/graph.h"
#include "parse/build.h"

typedef struct LinkFinder {
    Context *context;
    const Evidence *evidence;
    Report *report;
    bool *linked;  /* of each statement: it has to apply */
    RowSet closed; /* the signatures that must have no other rules */
    RowSet listed; /* the numbers of the quotes that the report has */
    RowSet cone;   /* the atoms that the culprits depend on */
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

static void list_link(LinkFinder *finder, uint32_t index) {
    const Statement *statement = &finder->evidence->loam->product.ast.statements.data[index];
    if (!finder->linked[index] && !derives_closed_atom(finder, statement->head)) {
        return;
    }
    const loam_statement *link =
        quote_location(finder->context, &finder->report->quotes, statement->location);
    const uint32_t known = finder->listed.count;
    if (link && rows_intern(finder->context, &finder->listed, &quote_of(link)->number) == known) {
        VECTOR_PUSH(finder->context, &finder->report->links, link);
    }
}

static void widen_cone(LinkFinder *finder, const Literal *literals, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        const Atom atom = literal_atom(literals[i]);
        if (!evidence_is_fact(finder->evidence, atom)) {
            rows_intern(finder->context, &finder->cone, &(uint32_t){(uint32_t)atom});
        }
    }
}

static void start_cone(LinkFinder *finder, const Suspect *culprit) {
    const GroundProgram *program = &finder->evidence->program;
    if (culprit->literal != 0) {
        widen_cone(finder, &culprit->literal, 1);
    } else if (culprit->kind == LOAM_REASON_EDGE) {
        widen_cone(finder, &program->edges.data[culprit->index].condition, 1);
    } else if (culprit->kind == LOAM_REASON_COST_BOUND) {
        for (uint32_t i = 0; i < program->costs.size; i++) {
            widen_cone(finder, &program->costs.data[i].literal, 1);
        }
    } else {
        const Rule rule = program_rule(program, culprit->index);
        widen_cone(finder, rule.head, rule.head_size);
        widen_cone(finder, rule.body, rule.body_size);
    }
}

static Graph rules_by_head(Context *context, const GroundProgram *program) {
    ArcVector arcs = {0};
    for (uint32_t offset = 0; offset < program->rules.size;) {
        const Rule rule = program_rule(program, offset);
        for (uint32_t i = 0; i < rule.head_size; i++) {
            VECTOR_PUSH(context, &arcs, (Arc){(uint32_t)rule.head[i], offset});
        }
        offset = rule.next;
    }
    const Graph graph = graph_from_arcs(context, (uint32_t)program->last_atom + 1, &arcs);
    VECTOR_FREE(context, &arcs);
    return graph;
}

static void list_links_in_cone(LinkFinder *finder) {
    const GroundProgram *program = &finder->evidence->program;
    Graph rules = rules_by_head(finder->context, program);
    for (uint32_t next = 0; next < finder->cone.count; next++) {
        const uint32_t atom = *rows_get(&finder->cone, next);
        for (uint32_t i = rules.starts[atom]; i < rules.starts[atom + 1]; i++) {
            const Rule rule = program_rule(program, rules.targets[i]);
            const uint32_t statement = evidence_origin(finder->evidence, &rule)->statement;
            if (statement != NO_STATEMENT) {
                list_link(finder, statement);
            }
            widen_cone(finder, rule.body, rule.body_size);
        }
    }
    graph_free(finder->context, &rules);
}

void clash_report_links(const Suspects *suspects, Report *report) {
    Context *context = suspects->evidence->context;
    const uint32_t statement_count = suspects->evidence->loam->product.ast.statements.size;
    LinkFinder finder = {.context = context,
                         .evidence = suspects->evidence,
                         .report = report,
                         .closed.width = 3,
                         .listed.width = 1,
                         .cone.width = 1};
    finder.linked = NEW_ARRAY(context, bool, statement_count);
    for (uint32_t i = 0; i < report->reasons.size; i++) {
        const loam_reason *reason = report->reasons.data[i];
        note_underivable_premises(&finder, reason);
        if (reason->statement) {
            rows_intern(context, &finder.listed, &quote_of(reason->statement)->number);
        }
    }
    for (uint32_t i = 0; i < statement_count; i++) {
        list_link(&finder, i);
    }
    note_enforced_links(&finder, suspects);
    for (uint32_t i = 0; i < suspects->all.size; i++) {
        if (suspect_is_culprit(&suspects->all.data[i])) {
            start_cone(&finder, &suspects->all.data[i]);
        }
    }
    list_links_in_cone(&finder);
    memory_free(context, finder.linked);
    rows_free(context, &finder.closed);
    rows_free(context, &finder.listed);
    rows_free(context, &finder.cone);
}
