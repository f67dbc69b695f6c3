/* Lowering whole statements. */
#include "ground/constants.h"
#include "ground/emit.h"
#include "ground/lower.h"
#include "ground/table.h"

#include <string.h>

/* The parts of a statement that are neither its body nor inside braces. */
typedef struct Conclusion {
    Action action;
    GoalVector heads;
    ExprVector terms;
    PendingAggregate aggregate; /* its formula is null if there is none */
} Conclusion;

Task *lower_task(Lowering *lowering, Task task, const GoalVector *goals) {
    Grounder *grounder = lowering->grounder;
    Context *context = grounder->context;
    Arena *arena = &grounder->arena;
    for (uint32_t i = 0; i < task.head_count; i++) {
        task.heads[i].table->defined = true;
    }
    task.heads = arena_copy(context, arena, task.heads, task.head_count, sizeof(Goal));
    task.terms = arena_copy(context, arena, task.terms, task.term_count, sizeof(Expr));
    task.goals = VECTOR_COPY_TO_ARENA(context, arena, goals);
    task.goal_count = goals->size;
    task.scope = lowering->scope;
    return grounder_add_task(grounder, &task);
}

static void lower_disjunct(Lowering *lowering, const Formula *literal, Conclusion *conclusion) {
    if (formula_is_plain_atom(literal)) {
        const Goal atom = lower_atom(lowering, literal->term);
        VECTOR_PUSH(lowering->grounder->context, &conclusion->heads, atom);
    } else {
        lower_complement(lowering, literal);
    }
}

static bool is_plain_disjunction(const Formula *head) {
    bool plain = head->kind == FORMULA_DISJUNCTION;
    for (uint32_t i = 0; plain && i < head->element_count; i++) {
        plain = head->elements[i].condition_size == 0;
    }
    return plain;
}

static void lower_head(Lowering *lowering, const Formula *head, Conclusion *conclusion) {
    if (head->kind <= FORMULA_COMPARISON) {
        lower_disjunct(lowering, head, conclusion);
    } else if (is_plain_disjunction(head)) {
        for (uint32_t i = 0; i < head->element_count; i++) {
            lower_disjunct(lowering, head->elements[i].literal, conclusion);
        }
    } else {
        conclusion->aggregate = lower_guards(lowering, head);
    }
}

static void lower_terms_from(Lowering *lowering, const Statement *statement, uint32_t first,
                             Conclusion *conclusion) {
    for (uint32_t i = first; i < statement->term_count; i++) {
        const Expr term = lower_term(lowering, &statement->terms[i]);
        VECTOR_PUSH(lowering->grounder->context, &conclusion->terms, term);
    }
}

/* Makes the terms the arguments of a hidden head; those past its arity go into one tuple. */
static void derive_terms(Grounder *grounder, Table *table, Conclusion *conclusion) {
    ExprVector *terms = &conclusion->terms;
    const uint32_t arity = table->predicate->rows.width;
    if (table == grounder->costs) {
        const Expr *all = VECTOR_COPY_TO_ARENA(grounder->context, &grounder->arena, terms);
        const Expr tuple = {.kind = TERM_FUNCTION,
                            .value = EMPTY_STRING,
                            .arity = terms->size - (arity - 1),
                            .arguments = all + (arity - 1)};
        terms->size = arity - 1;
        VECTOR_PUSH(grounder->context, terms, tuple);
    }
    Goal head = {.table = table, .term_count = arity};
    head.terms = VECTOR_COPY_TO_ARENA(grounder->context, &grounder->arena, terms);
    VECTOR_PUSH(grounder->context, &conclusion->heads, head);
    terms->size = 0;
}

/* The atom of a #project or #heuristic becomes the first goal, ahead of any that it needed. */
static void lower_subject(Lowering *lowering, const Term *atom) {
    GoalVector *body = &lowering->body;
    lower_literal(lowering, &(Formula){.kind = FORMULA_ATOM, .term = atom}, NULL);
    const Goal subject = VECTOR_LAST(body);
    VECTOR_LAST(body) = body->data[0];
    body->data[0] = subject;
    body->data[0].silent = true;
}

static void lower_conclusion(Lowering *lowering, const Statement *statement,
                             Conclusion *conclusion) {
    Grounder *grounder = lowering->grounder;
    switch (statement->kind) {
    case STATEMENT_COST:
    case STATEMENT_SHOW_TERM: {
        const bool cost = statement->kind == STATEMENT_COST;
        conclusion->action = cost ? ACTION_COST : ACTION_DERIVE;
        lower_terms_from(lowering, statement, 0, conclusion);
        derive_terms(grounder, cost ? grounder->costs : grounder->shown_terms, conclusion);
        break;
    }
    case STATEMENT_EXTERNAL:
        conclusion->action = ACTION_EXTERNAL;
        lower_disjunct(lowering, &(Formula){.kind = FORMULA_ATOM, .term = statement->terms},
                       conclusion);
        lower_terms_from(lowering, statement, 1, conclusion);
        break;
    case STATEMENT_PROJECT_ATOM:
    case STATEMENT_HEURISTIC:
        conclusion->action =
            statement->kind == STATEMENT_HEURISTIC ? ACTION_HEURISTIC : ACTION_PROJECT;
        lower_subject(lowering, statement->terms);
        lower_terms_from(lowering, statement, 1, conclusion);
        break;
    case STATEMENT_EDGE:
        conclusion->action = ACTION_EDGE;
        lower_terms_from(lowering, statement, 0, conclusion);
        break;
    default:
        if (statement->head) {
            lower_head(lowering, statement->head, conclusion);
        }
        break;
    }
}

static void lower_body(Lowering *lowering, const Statement *statement) {
    for (uint32_t i = 0; i < statement->body_size; i++) {
        const Formula *formula = &statement->body[i];
        if (formula->kind <= FORMULA_COMPARISON) {
            lower_literal(lowering, formula, NULL);
        } else {
            const PendingAggregate pending = lower_guards(lowering, formula);
            VECTOR_PUSH(lowering->grounder->context, &lowering->pending, pending);
        }
    }
}

static bool conclusion_is_safe(Lowering *lowering, const Conclusion *conclusion) {
    Context *context = lowering->grounder->context;
    ExprVector needed = {0};
    VECTOR_APPEND(context, &needed, conclusion->terms.data, conclusion->terms.size);
    for (uint32_t i = 0; i < conclusion->heads.size; i++) {
        const Goal *head = &conclusion->heads.data[i];
        VECTOR_APPEND(context, &needed, head->terms, head->term_count);
    }
    if (conclusion->aggregate.formula) {
        VECTOR_APPEND(context, &needed, conclusion->aggregate.guards,
                      conclusion->aggregate.formula->guard_count);
    }
    const bool safe = lower_assignments(lowering, &needed);
    VECTOR_FREE(context, &needed);
    return safe;
}

static void add_conclusion_tasks(Lowering *lowering, Conclusion *conclusion) {
    const bool constraint = conclusion->action == ACTION_DERIVE && conclusion->heads.size == 0 &&
                            !conclusion->aggregate.formula;
    if (lower_tests(lowering, constraint)) {
        return;
    }
    if (conclusion->aggregate.formula) {
        lower_head_aggregate(lowering, &conclusion->aggregate);
        return;
    }
    const Task task = {.action = conclusion->action,
                       .heads = conclusion->heads.data,
                       .head_count = conclusion->heads.size,
                       .terms = conclusion->terms.data,
                       .term_count = conclusion->terms.size};
    lower_task(lowering, task, &lowering->body);
}

/* Lowers the statement once, with the alternatives that the odometer shows. */
static void lower_alternative(Lowering *lowering, const Statement *statement, Scope *scope) {
    Context *context = lowering->grounder->context;
    Conclusion conclusion = {0};
    lowering->scope = scope;
    lowering->body.size = lowering->pending.size = lowering->names.size = 0;
    lowering->numbers.values.size = 0;
    rows_clear(context, &lowering->numbers.keys);
    lower_conclusion(lowering, statement, &conclusion);
    lower_body(lowering, statement);
    lowering->global_count = lowering->names.size;
    if (conclusion_is_safe(lowering, &conclusion)) {
        add_conclusion_tasks(lowering, &conclusion);
    }
    scope->variable_count = lowering->names.size;
    scope->names = VECTOR_COPY_TO_ARENA(context, &lowering->grounder->arena, &lowering->names);
    VECTOR_FREE(context, &conclusion.heads);
    VECTOR_FREE(context, &conclusion.terms);
}

static uint32_t add_origin(Grounder *grounder, uint32_t statement, Location location,
                           OriginRole role) {
    const Origin origin = {statement, location.source, location.begin, location.end, role, 0, 0};
    VECTOR_PUSH(grounder->context, &grounder->program->origins, origin);
    return grounder->program->origins.size - 1;
}

static void lower_statement(Lowering *lowering, uint32_t index) {
    Grounder *grounder = lowering->grounder;
    const Statement *statement = &grounder->ast->statements.data[index];
    const uint32_t origin =
        add_origin(grounder, index, statement->location,
                   grounder->options->explain ? ORIGIN_DEFINITION : ORIGIN_RULE);
    grounder->context->activity = statement->location;
    do {
        Scope *scope = ARENA_NEW(grounder->context, &grounder->arena, Scope);
        *scope = (Scope){.statement = index, .origin = origin};
        lower_alternative(lowering, statement, scope);
    } while (odometer_advance(grounder->context, lowering->odometer));
}

static void lower_fact(Grounder *grounder, const Fact *fact) {
    Context *context = grounder->context;
    const Signature signature = {symbol_name(context, fact->atom),
                                 symbol_arity(context, fact->atom),
                                 symbol_is_negative(context, fact->atom)};
    Table *table = table_for(grounder, signature);
    SymbolVector *arguments = &grounder->stack;
    table->defined = true;
    context->activity = fact->location;
    context_tick(context);
    VECTOR_RESERVE(context, arguments, (size_t)signature.arity + 1);
    for (uint32_t i = 0; i < signature.arity; i++) {
        arguments->data[i] = constants_replace(grounder, symbol_arguments(context, fact->atom)[i]);
        if (arguments->data[i] == NO_SYMBOL) {
            return;
        }
    }
    if (grounder->options->explain) {
        grounder->emitter.origin = add_origin(grounder, NO_STATEMENT, fact->location, ORIGIN_RULE);
    }
    table_add_fact(grounder, table, arguments->data);
}

/* If the part is the one requested, gives its parameters their values. */
static bool enter_part(Grounder *grounder, uint32_t index, const PartRequest *request) {
    const Part *part = &grounder->ast->parts.data[index];
    if (part->name != request->name || part->parameter_count != request->argument_count) {
        return false;
    }
    grounder->parameters.values.size = 0;
    rows_clear(grounder->context, &grounder->parameters.keys);
    for (uint32_t i = 0; i < part->parameter_count; i++) {
        *word_map_at(grounder->context, &grounder->parameters, &part->parameters[i]) =
            request->arguments[i];
    }
    return true;
}

static void lower_part(Lowering *lowering, const PartRequest *request) {
    Grounder *grounder = lowering->grounder;
    const Ast *ast = grounder->ast;
    for (uint32_t i = 0; i < ast->facts.size; i++) {
        if (enter_part(grounder, ast->facts.data[i].part, request)) {
            lower_fact(grounder, &ast->facts.data[i]);
        }
    }
    for (uint32_t i = 0; i < ast->statements.size; i++) {
        const Statement *statement = &ast->statements.data[i];
        if (statement->kind < STATEMENT_CONST && enter_part(grounder, statement->part, request)) {
            lower_statement(lowering, i);
        }
    }
}

void lower_program(Grounder *grounder) {
    Context *context = grounder->context;
    const GroundOptions *options = grounder->options;
    const PartRequest base = {.name = symbol_string(context, "base", strlen("base"))};
    Odometer odometer = {0};
    Lowering lowering = {.grounder = grounder, .odometer = &odometer, .numbers.keys.width = 1};
    lowering.underscore = symbol_string(context, "_", 1);
    lowering.goals = &lowering.body;
    for (uint32_t i = 0; i < (options->parts ? options->part_count : 1); i++) {
        lower_part(&lowering, options->parts ? &options->parts[i] : &base);
    }
    lowering_free(&lowering);
}
