/* Lowering terms. */
#include "ground/constants.h"
#include "ground/expression.h"
#include "ground/lower.h"

static uint32_t odometer_pick(Context *context, Odometer *odometer, uint32_t count) {
    if (odometer->position == odometer->digits.size) {
        VECTOR_PUSH(context, &odometer->digits, (Arc){0, count});
    }
    return odometer->digits.data[odometer->position++].from;
}

uint32_t lower_pick(Lowering *lowering, uint32_t count) {
    return count == 1 ? 0 : odometer_pick(lowering->grounder->context, lowering->odometer, count);
}

bool odometer_advance(Context *context, Odometer *odometer) {
    ArcVector *digits = &odometer->digits;
    context_tick(context);
    odometer->position = 0;
    while (digits->size > 0 && ++VECTOR_LAST(digits).from == VECTOR_LAST(digits).to) {
        digits->size--;
    }
    if (digits->size == 0) {
        VECTOR_FREE(context, digits);
    }
    return digits->size > 0;
}

Expr lower_fresh_variable(Lowering *lowering, const Location *location) {
    Expr variable = expr_variable(lowering->names.size);
    variable.location = location;
    VECTOR_PUSH(lowering->grounder->context, &lowering->names, NO_SYMBOL);
    grounder_reserve_variables(lowering->grounder, lowering->names.size);
    return variable;
}

uint32_t lower_variable(Lowering *lowering, Symbol name) {
    uint32_t *number = word_map_at(lowering->grounder->context, &lowering->numbers, &name);
    if (*number == 0 || name == lowering->underscore) {
        *number = lower_fresh_variable(lowering, NULL).value + 1;
        VECTOR_LAST(&lowering->names) = name;
    }
    return *number - 1;
}

void lower_goal(Lowering *lowering, Goal goal, const Expr *terms, uint32_t count) {
    Grounder *grounder = lowering->grounder;
    goal.terms = arena_copy(grounder->context, &grounder->arena, terms, count, sizeof *terms);
    goal.term_count = count;
    VECTOR_PUSH(grounder->context, lowering->goals, goal);
}

/* An interval or a call can have many values, so it becomes a variable that a goal loops over. */
static void lower_generator(Lowering *lowering, Expr *expr) {
    Grounder *grounder = lowering->grounder;
    const HostFunctions *host = &grounder->options->host;
    const Expr variable = lower_fresh_variable(lowering, expr->location);
    if (expr->kind == TERM_INTERVAL) {
        const Expr terms[] = {variable, expr->arguments[0], expr->arguments[1]};
        lower_goal(lowering, (Goal){.kind = GOAL_RANGE}, terms, 3);
    } else {
        const Expr terms[] = {variable, *expr};
        lower_goal(lowering, (Goal){.kind = GOAL_CALL}, terms, 2);
        if (!host->knows || !host->knows(host->user, expr->value)) {
            report_error(grounder->context, *expr->location,
                         "@ calls are not supported here: loam runs no scripts, and no program "
                         "that embeds it has registered @%s",
                         symbol_text(grounder->context, expr->value));
        }
    }
    *expr = variable;
}

static void fold_operation(Lowering *lowering, Expr *expr) {
    if (expr->kind == TERM_INTERVAL || expr->kind == TERM_CALL) {
        lower_generator(lowering, expr);
        return;
    }
    for (uint32_t i = 0; i < expr->arity; i++) {
        if (expr->arguments[i].kind != TERM_SYMBOL) {
            return;
        }
    }
    const Symbol value = expr_evaluate(lowering->grounder, expr, NULL);
    *expr = (Expr){.kind = TERM_SYMBOL, .value = value, .location = expr->location};
}

static void lower_term_into(Lowering *lowering, const Term *term, Expr *expr) {
    Grounder *grounder = lowering->grounder;
    while (term->kind == TERM_POOL) {
        term = &term->arguments[lower_pick(lowering, term->arity)];
    }
    *expr = (Expr){.kind = term->kind, .value = term->symbol, .location = &term->location};
    if (term->kind == TERM_SYMBOL) {
        expr->value = constants_replace(grounder, term->symbol);
    } else if (term->kind == TERM_VARIABLE) {
        expr->value = lower_variable(lowering, term->symbol);
    } else {
        Expr *arguments = ARENA_ARRAY(grounder->context, &grounder->arena, Expr, term->arity);
        for (uint32_t i = 0; i < term->arity; i++) {
            lower_term_into(lowering, &term->arguments[i], &arguments[i]);
        }
        expr->arity = term->arity;
        expr->arguments = arguments;
        fold_operation(lowering, expr);
    }
}

Expr lower_term(Lowering *lowering, const Term *term) {
    Expr expr;
    lower_term_into(lowering, term, &expr);
    return expr;
}

static void name_arithmetic(Lowering *lowering, Expr *expr) {
    const Expr terms[] = {lower_fresh_variable(lowering, expr->location), *expr};
    lower_goal(lowering, (Goal){.kind = GOAL_COMPARE, .relation = RELATION_EQUAL}, terms, 2);
    *expr = terms[0];
}

static void make_pattern(Lowering *lowering, Expr *expr) {
    Grounder *grounder = lowering->grounder;
    if (expr->kind == TERM_FUNCTION) {
        Expr *arguments = arena_copy(grounder->context, &grounder->arena, expr->arguments,
                                     expr->arity, sizeof *expr);
        for (uint32_t i = 0; i < expr->arity; i++) {
            make_pattern(lowering, &arguments[i]);
        }
        expr->arguments = arguments;
    } else if (expr->kind == TERM_SYMBOL ? expr->value == NO_SYMBOL : expr->kind != TERM_VARIABLE) {
        name_arithmetic(lowering, expr);
    }
}

Expr lower_pattern(Lowering *lowering, const Expr *expr) {
    Expr pattern = *expr;
    make_pattern(lowering, &pattern);
    return pattern;
}

Symbol lower_constant(Grounder *grounder, const Term *term) {
    Context *context = grounder->context;
    Odometer odometer = {0};
    Lowering lowering = {.grounder = grounder, .odometer = &odometer, .numbers.keys.width = 1};
    lowering.goals = &lowering.body;
    const uint32_t errors = context->diagnostics.error_count;
    const Expr expr = lower_term(&lowering, term);
    if (expr.kind != TERM_SYMBOL && errors == context->diagnostics.error_count) {
        report_error(context, term->location, "a constant must have exactly one value");
    }
    VECTOR_FREE(context, &odometer.digits);
    lowering_free(&lowering);
    return expr.kind == TERM_SYMBOL ? expr.value : NO_SYMBOL;
}

void lowering_free(Lowering *lowering) {
    Context *context = lowering->grounder->context;
    VECTOR_FREE(context, &lowering->body);
    VECTOR_FREE(context, &lowering->pending);
    VECTOR_FREE(context, &lowering->names);
    word_map_free(context, &lowering->numbers);
}
