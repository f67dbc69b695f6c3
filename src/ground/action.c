/* From a matched body to a ground rule or directive. */
#include "ground/action.h"

#include "ground/aggregate.h"
#include "ground/emit.h"
#include "ground/expression.h"
#include "ground/table.h"

#include <string.h>

static void bind_named_variables(Grounder *grounder, const Scope *scope, const Expr *terms,
                                 uint32_t count, Origin *origin) {
    GroundProgram *program = grounder->program;
    for (uint32_t i = 0; i < count; i++) {
        bind_named_variables(grounder, scope, terms[i].arguments, terms[i].arity, origin);
        const Symbol name =
            terms[i].kind == TERM_VARIABLE ? scope->names[terms[i].value] : NO_SYMBOL;
        bool wanted = name != NO_SYMBOL && strcmp(symbol_text(grounder->context, name), "_") != 0;
        for (uint32_t j = origin->first_binding; wanted && j < program->bindings.size; j++) {
            wanted = program->bindings.data[j].variable != name;
        }
        if (wanted) {
            VECTOR_PUSH(grounder->context, &program->bindings,
                        (Binding){name, grounder->values.data[terms[i].value]});
            origin->binding_count++;
        }
    }
}

static void bind_negated_atom(Grounder *grounder, const Goal *goal, Origin *origin) {
    const Predicate *predicate = goal->table->predicate;
    if (!predicate->hidden) {
        const Symbol *arguments = expr_evaluate_row(grounder, goal->terms, goal->term_count);
        const Symbol atom = symbol_function(grounder->context, predicate->name, predicate->negative,
                                            arguments, goal->term_count);
        VECTOR_PUSH(grounder->context, &grounder->program->bindings, (Binding){NO_SYMBOL, atom});
        origin->binding_count++;
    }
}

/* When explaining, each instance remembers the values of its variables. */
static void record_instance(Grounder *grounder, const Task *task) {
    GroundProgram *program = grounder->program;
    Origin origin = program->origins.data[task->scope->origin];
    origin.role = task->role;
    origin.first_binding = program->bindings.size;
    for (uint32_t i = 0; i < task->goal_count; i++) {
        const Goal *goal = &task->goals[i];
        bind_named_variables(grounder, task->scope, goal->terms, goal->term_count, &origin);
        if (goal->kind == GOAL_ATOM && goal->sign == SIGN_NOT) {
            bind_negated_atom(grounder, goal, &origin);
        }
    }
    grounder->emitter.origin = program->origins.size;
    VECTOR_PUSH(grounder->context, &program->origins, origin);
}

static bool body_is_certain(const Grounder *grounder) {
    for (uint32_t i = 0; i < grounder->body.size; i++) {
        if (!literal_is_certain(grounder, grounder->body.data[i])) {
            return false;
        }
    }
    return true;
}

static void derive_atom(Grounder *grounder, const Goal *head) {
    const LiteralVector *body = &grounder->body;
    const Symbol *arguments = expr_evaluate_row(grounder, head->terms, head->term_count);
    if (!arguments) {
        return;
    }
    if (body_is_certain(grounder)) {
        table_add_fact(grounder, head->table, arguments);
        return;
    }
    const Atom atom = table_add_possible(grounder, head->table, arguments);
    bool useless = literal_is_certain(grounder, atom);
    for (uint32_t i = 0; i < body->size; i++) {
        useless = useless || body->data[i] == atom;
    }
    if (!useless) {
        emit_rule(grounder, &atom, 1, body->data, body->size);
    }
}

static void derive_disjunction(Grounder *grounder, const Task *task) {
    for (uint32_t i = 0; i < task->head_count; i++) {
        const Goal *head = &task->heads[i];
        const Symbol *arguments = expr_evaluate_row(grounder, head->terms, head->term_count);
        if (!arguments || literal_is_certain(grounder, table_lookup(head->table, arguments))) {
            return;
        }
    }
    LiteralVector *atoms = &grounder->heads;
    atoms->size = 0;
    for (uint32_t i = 0; i < task->head_count; i++) {
        const Goal *head = &task->heads[i];
        const Symbol *arguments = expr_evaluate_row(grounder, head->terms, head->term_count);
        VECTOR_PUSH(grounder->context, atoms, table_add_possible(grounder, head->table, arguments));
    }
    emit_rule(grounder, atoms->data, atoms->size, grounder->body.data, grounder->body.size);
}

/* Enters the head as possible. Returns 0 if it is undefined or a fact. */
static Atom open_head(Grounder *grounder, const Goal *head) {
    const Symbol *arguments = expr_evaluate_row(grounder, head->terms, head->term_count);
    const Atom atom = arguments ? table_add_possible(grounder, head->table, arguments) : 0;
    return literal_is_certain(grounder, atom) ? 0 : atom;
}

static void choose_atom(Grounder *grounder, const Goal *head) {
    const Atom atom = open_head(grounder, head);
    if (atom != 0) {
        emit_choice(grounder, atom);
    }
}

static void note_atom(Grounder *grounder, const Goal *head) {
    const Symbol *arguments = expr_evaluate_row(grounder, head->terms, head->term_count);
    if (arguments) {
        *table_enter(grounder, head->table, arguments) = LITERAL_TRUE;
    }
}

static void note_bad_directive(Grounder *grounder, const Expr *term, Symbol value,
                               const char *expected) {
    if (value != NO_SYMBOL &&
        grounder_first_note(grounder, WARNING_OPERATION_UNDEFINED, term->location)) {
        report_warning(grounder->context, WARNING_OPERATION_UNDEFINED, *term->location,
                       "%s is not %s, so the instance is dropped", grounder_spell(grounder, value),
                       expected);
    }
}

/* The position of the term's value in a list of constants that ends with null, or -1. */
static int evaluate_keyword(Grounder *grounder, const Expr *term, const char *const *keywords,
                            const char *expected) {
    const Context *context = grounder->context;
    const Symbol value = expr_evaluate(grounder, term, grounder->values.data);
    const bool constant = symbol_kind(context, value) == SYMBOL_FUNCTION &&
                          symbol_arity(context, value) == 0 && !symbol_is_negative(context, value);
    for (int i = 0; constant && keywords[i]; i++) {
        if (strcmp(symbol_text(context, symbol_name(context, value)), keywords[i]) == 0) {
            return i;
        }
    }
    note_bad_directive(grounder, term, value, expected);
    return -1;
}

static bool evaluate_integer(Grounder *grounder, const Expr *term, int32_t least, int32_t *result) {
    const Symbol value = expr_evaluate(grounder, term, grounder->values.data);
    if (symbol_kind(grounder->context, value) == SYMBOL_NUMBER) {
        *result = symbol_value(grounder->context, value);
        if (*result >= least) {
            return true;
        }
    }
    note_bad_directive(grounder, term, value, least == 0 ? "a number from 0 up" : "a number");
    return false;
}

static void declare_external(Grounder *grounder, const Task *task) {
    static const char *const values[] = {"free", "true", "false", "release", NULL};
    const int value =
        evaluate_keyword(grounder, task->terms, values, "true, false, free or release");
    const Atom atom = value < 0 ? 0 : open_head(grounder, task->heads);
    if (atom != 0) {
        VECTOR_PUSH(grounder->context, &grounder->program->externals,
                    (External){atom, (ExternalValue)value});
    }
}

/* The atom that a #project or #heuristic is about, or 0 if it is a fact. */
static Atom subject_atom(Grounder *grounder, const Task *task) {
    const Goal *subject = &task->goals[0];
    const Atom atom = table_lookup(
        subject->table, expr_evaluate_row(grounder, subject->terms, subject->term_count));
    return literal_is_certain(grounder, atom) ? 0 : atom;
}

static void declare_projected(Grounder *grounder, const Task *task) {
    const Atom atom = subject_atom(grounder, task);
    if (atom != 0) {
        VECTOR_PUSH(grounder->context, &grounder->program->projected, atom);
    }
}

static void declare_heuristic(Grounder *grounder, const Task *task) {
    static const char *const modifiers[] = {"level", "sign",  "factor", "init",
                                            "true",  "false", NULL};
    Heuristic heuristic = {.atom = subject_atom(grounder, task)};
    const int modifier = evaluate_keyword(grounder, &task->terms[2], modifiers,
                                          "level, sign, factor, init, true or false");
    if (heuristic.atom != 0 && modifier >= 0 &&
        evaluate_integer(grounder, &task->terms[0], INT32_MIN, &heuristic.bias) &&
        evaluate_integer(grounder, &task->terms[1], 0, &heuristic.priority)) {
        heuristic.modifier = (HeuristicModifier)modifier;
        heuristic.condition = emit_all(grounder, grounder->body.data, grounder->body.size);
        VECTOR_PUSH(grounder->context, &grounder->program->heuristics, heuristic);
    }
}

static void declare_edge(Grounder *grounder, const Task *task) {
    Context *context = grounder->context;
    const Symbol *ends = expr_evaluate_row(grounder, task->terms, 2);
    if (!ends) {
        return;
    }
    Edge edge = {.origin = grounder->emitter.origin};
    edge.from = rows_intern(context, &grounder->edge_nodes, &ends[0]);
    edge.to = rows_intern(context, &grounder->edge_nodes, &ends[1]);
    edge.condition = emit_all(grounder, grounder->body.data, grounder->body.size);
    VECTOR_PUSH(context, &grounder->program->edges, edge);
    grounder->program->edge_node_count = grounder->edge_nodes.count;
}

/* A cost is an atom of a hidden predicate, so that equal tuples count once. */
static void derive_cost(Grounder *grounder, const Goal *head) {
    int32_t number = 0;
    if (evaluate_integer(grounder, &head->terms[0], INT32_MIN, &number) &&
        evaluate_integer(grounder, &head->terms[1], INT32_MIN, &number)) {
        derive_atom(grounder, head);
    }
}

void action_take(Grounder *grounder, const Task *task) {
    if (grounder->options->explain && task->role != ORIGIN_DEFINITION) {
        record_instance(grounder, task);
    }
    switch (task->action) {
    case ACTION_DERIVE:
        if (task->head_count == 1) {
            derive_atom(grounder, task->heads);
        } else {
            derive_disjunction(grounder, task);
        }
        break;
    case ACTION_CHOOSE:
        choose_atom(grounder, task->heads);
        break;
    case ACTION_NOTE:
        note_atom(grounder, task->heads);
        break;
    case ACTION_COST:
        derive_cost(grounder, task->heads);
        break;
    case ACTION_EXTERNAL:
        declare_external(grounder, task);
        break;
    case ACTION_PROJECT:
        declare_projected(grounder, task);
        break;
    case ACTION_HEURISTIC:
        declare_heuristic(grounder, task);
        break;
    case ACTION_EDGE:
        declare_edge(grounder, task);
        break;
    default:
        aggregate_act(grounder, task);
        break;
    }
}
