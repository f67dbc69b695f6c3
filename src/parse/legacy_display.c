/* Lowering #hide and #show. In gringo 3 a predicate is visible or not, by the last statement that
 * names it as name/arity, or else by the last bare `#hide.` or `#show.`; statements with an atom
 * make exceptions to that. clingo 5 can only list what is shown. */
#include "base/graph.h"
#include "parse/build.h"
#include "parse/legacy.h"

#define NO_DISPLAY UINT32_MAX

typedef struct DisplayedPredicate {
    Signature signature;
    bool visible;
    bool in_head;
    uint32_t named_by; /* the last display that has it as name/arity */
} DisplayedPredicate;

typedef struct DisplayPlan {
    Legacy *legacy;
    Context *context;
    bool visible_by_default;
    RowSet signatures;
    VECTOR(DisplayedPredicate) predicates;
    Graph patterns; /* from each predicate to the displays that have an atom of it */
} DisplayPlan;

static uint32_t displayed_predicate(DisplayPlan *plan, Signature signature) {
    const uint32_t key[] = {signature.name, signature.arity, signature.negative};
    const uint32_t index = rows_intern(plan->context, &plan->signatures, key);
    if (index == plan->predicates.size) {
        const DisplayedPredicate added = {
            .signature = signature, .visible = plan->visible_by_default, .named_by = NO_DISPLAY};
        VECTOR_PUSH(plan->context, &plan->predicates, added);
    }
    return index;
}

static void note_head_atom(DisplayPlan *plan, const Term *atom, bool negated) {
    if (atom->kind == TERM_NEGATE || atom->kind == TERM_POOL) {
        for (uint32_t i = 0; i < atom->arity; i++) {
            note_head_atom(plan, &atom->arguments[i], negated != (atom->kind == TERM_NEGATE));
        }
        return;
    }
    Signature signature = signature_of_atom(plan->context, atom);
    signature.negative = signature.negative != negated;
    const uint32_t index = displayed_predicate(plan, signature);
    plan->predicates.data[index].in_head = true;
}

static void note_head_literal(DisplayPlan *plan, const Formula *literal) {
    if (literal->kind == FORMULA_ATOM && literal->sign == SIGN_POSITIVE) {
        note_head_atom(plan, literal->term, false);
    }
}

static void note_all_heads(DisplayPlan *plan, const Ast *ast) {
    for (uint32_t i = 0; i < ast->facts.size; i++) {
        const Term atom = build_symbol(ast->facts.data[i].atom, ast->facts.data[i].location);
        note_head_atom(plan, &atom, false);
    }
    for (uint32_t i = 0; i < ast->statements.size; i++) {
        const Statement *statement = &ast->statements.data[i];
        if (statement->kind == STATEMENT_EXTERNAL) {
            note_head_atom(plan, statement->terms, false);
        } else if (statement->head) {
            note_head_literal(plan, statement->head);
            for (uint32_t k = 0; k < statement->head->element_count; k++) {
                note_head_literal(plan, statement->head->elements[k].literal);
            }
        }
    }
}

static void plan_displays(DisplayPlan *plan) {
    const Legacy *legacy = plan->legacy;
    for (uint32_t i = 0; i < legacy->displays.size; i++) {
        if (legacy->displays.data[i].signature.name == NO_SYMBOL) {
            plan->visible_by_default = legacy->displays.data[i].show;
        }
    }
    note_all_heads(plan, legacy->parser->ast);
    ArcVector arcs = {0};
    for (uint32_t i = 0; i < legacy->displays.size; i++) {
        const LegacyDisplay *display = &legacy->displays.data[i];
        if (display->signature.name == NO_SYMBOL) {
            continue;
        }
        const uint32_t index = displayed_predicate(plan, display->signature);
        if (display->pattern.literal) {
            VECTOR_PUSH(plan->context, &arcs, (Arc){index, i});
        } else {
            plan->predicates.data[index].visible = display->show;
            plan->predicates.data[index].named_by = i;
        }
    }
    plan->patterns = graph_from_arcs(plan->context, plan->predicates.size, &arcs);
    VECTOR_FREE(plan->context, &arcs);
}

static void add_show_signature(Parser *parser, Signature signature, Location location) {
    parser_add(parser, (Statement){.kind = STATEMENT_SHOW_SIGNATURE,
                                   .location = location,
                                   .signature = signature});
}

/* `#show atom : atom, condition.` */
static void add_show_atoms(Parser *parser, Element atoms, Location location) {
    legacy_prepend_condition(parser, &atoms, atoms.literal);
    parser_add(parser, (Statement){.kind = STATEMENT_SHOW_TERM,
                                   .location = location,
                                   .terms = atoms.literal->term,
                                   .term_count = 1,
                                   .body = atoms.condition,
                                   .body_size = atoms.condition_size});
}

static Term general_atom(Legacy *legacy, Signature signature, Location location) {
    Parser *parser = legacy->parser;
    for (uint32_t i = 0; i < signature.arity; i++) {
        VECTOR_PUSH(parser->context, &parser->terms, legacy_fresh_variable(legacy, location));
    }
    const Term shape = {.kind = TERM_FUNCTION, .symbol = signature.name, .location = location};
    const Term atom = build_term(parser, shape, parser->terms.data, signature.arity);
    parser->terms.size = 0;
    return signature.negative ? build_negation(parser, &atom) : atom;
}

/* `#false : atom = pattern, condition`, which holds if the #hide does not match the atom. */
static Formula escapes_hiding(Parser *parser, const Term *atom, const LegacyDisplay *hide) {
    const Formula falsity = {.kind = FORMULA_TRUE, .sign = SIGN_NOT, .location = hide->location};
    const Formula match =
        build_comparison(parser, atom, RELATION_EQUAL, hide->pattern.literal->term);
    Element element = hide->pattern;
    element.literal = keep_formula(parser, &falsity);
    legacy_prepend_condition(parser, &element, &match);
    return build_conditional(parser, &element, hide->location);
}

/* Shows a visible predicate, but for the atoms that a #hide matches. */
static void show_visible(DisplayPlan *plan, uint32_t index, Location location) {
    Legacy *legacy = plan->legacy;
    Parser *parser = legacy->parser;
    const Signature signature = plan->predicates.data[index].signature;
    const uint32_t *first = plan->patterns.targets + plan->patterns.starts[index];
    const uint32_t *end = plan->patterns.targets + plan->patterns.starts[index + 1];
    bool hides_some = false;
    legacy_forget_variables(legacy);
    for (const uint32_t *next = first; next < end; next++) {
        const LegacyDisplay *display = &legacy->displays.data[*next];
        if (!display->show && display->covers_predicate) {
            return;
        }
        hides_some = hides_some || !display->show;
        legacy_note_element(legacy, &display->pattern);
    }
    if (!hides_some) {
        add_show_signature(parser, signature, location);
        return;
    }
    const Term atom = general_atom(legacy, signature, location);
    legacy->body.size = 0;
    for (const uint32_t *next = first; next < end; next++) {
        const LegacyDisplay *display = &legacy->displays.data[*next];
        if (!display->show) {
            VECTOR_PUSH(plan->context, &legacy->body, escapes_hiding(parser, &atom, display));
        }
    }
    const Formula literal = build_atom(parser, SIGN_POSITIVE, &atom);
    const Element atoms = {
        .literal = &literal, .condition = legacy->body.data, .condition_size = legacy->body.size};
    add_show_atoms(parser, atoms, location);
}

/* `#show.`, and the predicates that are visible although no statement names them. */
static void lower_first_hide(DisplayPlan *plan, Location location) {
    add_show_signature(plan->legacy->parser, (Signature){0}, location);
    for (uint32_t i = 0; i < plan->predicates.size; i++) {
        const DisplayedPredicate *predicate = &plan->predicates.data[i];
        if (predicate->visible && predicate->in_head && predicate->named_by == NO_DISPLAY) {
            show_visible(plan, i, location);
        }
    }
}

static void lower_show(DisplayPlan *plan, uint32_t number) {
    const LegacyDisplay *display = &plan->legacy->displays.data[number];
    const uint32_t index = displayed_predicate(plan, display->signature);
    const DisplayedPredicate *predicate = &plan->predicates.data[index];
    if (predicate->named_by == number) {
        show_visible(plan, index, display->location);
    } else if (!predicate->visible && display->covers_predicate) {
        add_show_signature(plan->legacy->parser, display->signature, display->location);
    } else if (!predicate->visible && display->pattern.literal) {
        add_show_atoms(plan->legacy->parser, display->pattern, display->location);
    }
}

void legacy_finish_displays(Legacy *legacy, SpanVector *spans) {
    uint32_t first_hide = 0;
    while (first_hide < legacy->displays.size && legacy->displays.data[first_hide].show) {
        first_hide++;
    }
    if (first_hide == legacy->displays.size) {
        return; /* with nothing hidden, #show changes nothing */
    }
    DisplayPlan plan = {.legacy = legacy,
                        .context = legacy->parser->context,
                        .visible_by_default = true,
                        .signatures = {.width = 3}};
    plan_displays(&plan);
    const Ast *ast = legacy->parser->ast;
    for (uint32_t i = 0; i < legacy->displays.size; i++) {
        const LegacyDisplay *display = &legacy->displays.data[i];
        if (spans && (i == 0 || display[-1].span != display->span)) {
            spans->data[display->span].first_statement = ast->statements.size;
        }
        if (i == first_hide) {
            lower_first_hide(&plan, display->location);
        } else if (display->show && display->signature.name != NO_SYMBOL) {
            lower_show(&plan, i);
        }
        if (spans) {
            spans->data[display->span].end_statement = ast->statements.size;
        }
    }
    graph_free(plan.context, &plan.patterns);
    rows_free(plan.context, &plan.signatures);
    VECTOR_FREE(plan.context, &plan.predicates);
}
