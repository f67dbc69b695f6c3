/* Arithmetic, forwards to evaluate a term and backwards to solve it for a variable. */
#include "ground/expression.h"

#include "parse/arithmetic.h"

#include <inttypes.h>

static bool as_number(const Context *context, Symbol symbol, int64_t *value) {
    if (symbol_is_small_number(symbol)) {
        *value = symbol_small_value(symbol);
        return true;
    }
    if (symbol_kind(context, symbol) != SYMBOL_NUMBER) {
        return false;
    }
    *value = symbol_value(context, symbol);
    return true;
}

Symbol expr_wrap(Grounder *grounder, int64_t value, const Location *location) {
    const int32_t wrapped = arithmetic_wrap(value);
    if (wrapped != value && grounder_first_note(grounder, WARNING_INTEGER_OVERFLOW, location)) {
        report_warning(grounder->context, WARNING_INTEGER_OVERFLOW, *location,
                       "integer overflow: the result does not fit in 32 bits, and wraps around to "
                       "%" PRId32,
                       wrapped);
    }
    return symbol_number(grounder->context, wrapped);
}

static Symbol undefined_operation(Grounder *grounder, const Expr *expr, Symbol left, Symbol right) {
    Context *context = grounder->context;
    if (left == NO_SYMBOL || right == NO_SYMBOL ||
        !grounder_first_note(grounder, WARNING_OPERATION_UNDEFINED, expr->location)) {
        return NO_SYMBOL;
    }
    const Symbol culprit = symbol_kind(context, left) == SYMBOL_NUMBER ? right : left;
    const bool numeric = symbol_kind(context, culprit) == SYMBOL_NUMBER;
    report_warning(context, WARNING_OPERATION_UNDEFINED, *expr->location,
                   "operation undefined: %s%s, so the instance is dropped",
                   numeric ? "division by zero" : grounder_spell(grounder, culprit),
                   numeric ? "" : " is not a number");
    return NO_SYMBOL;
}

/* Pushes the terms' values; if one is undefined it pushes nothing. */
static bool push_values(Grounder *grounder, const Expr *terms, uint32_t count,
                        const Symbol *values) {
    SymbolVector *stack = &grounder->stack;
    const uint32_t base = stack->size;
    VECTOR_RESERVE(grounder->context, stack, (size_t)base + count + 1);
    for (uint32_t i = 0; i < count; i++) {
        const Symbol value = expr_evaluate(grounder, &terms[i], values);
        if (value == NO_SYMBOL) {
            stack->size = base;
            return false;
        }
        stack->data[stack->size++] = value;
    }
    return true;
}

const Symbol *expr_evaluate_row(Grounder *grounder, const Expr *terms, uint32_t count) {
    if (!push_values(grounder, terms, count, grounder->values.data)) {
        return NULL;
    }
    grounder->stack.size -= count;
    return grounder->stack.data + grounder->stack.size;
}

Symbol expr_evaluate_compound(Grounder *grounder, const Expr *expr, const Symbol *values) {
    Context *context = grounder->context;
    if (expr->kind == TERM_FUNCTION || expr->kind == TERM_CALL) {
        if (!push_values(grounder, expr->arguments, expr->arity, values)) {
            return NO_SYMBOL;
        }
        grounder->stack.size -= expr->arity;
        return symbol_function(context, expr->value, false,
                               grounder->stack.data + grounder->stack.size, expr->arity);
    }
    const Symbol left = expr_evaluate(grounder, &expr->arguments[0], values);
    const Symbol right =
        expr->arity == 2 ? expr_evaluate(grounder, &expr->arguments[1], values) : left;
    int64_t left_value = 0;
    int64_t right_value = 0;
    int64_t result = 0;
    if (as_number(context, left, &left_value) && as_number(context, right, &right_value) &&
        arithmetic_apply(expr->kind, left_value, right_value, &result)) {
        return expr_wrap(grounder, result, expr->location);
    }
    if (expr->kind == TERM_NEGATE && symbol_kind(context, left) == SYMBOL_FUNCTION) {
        return symbol_negate(context, left);
    }
    return undefined_operation(grounder, expr, left, right);
}

static bool function_fits(const Context *context, const Expr *function, Symbol symbol) {
    return symbol_kind(context, symbol) == SYMBOL_FUNCTION &&
           symbol_name(context, symbol) == function->value &&
           symbol_arity(context, symbol) == function->arity && !symbol_is_negative(context, symbol);
}

/* The value that the open operand must have for `expr` to equal `symbol`, or NO_SYMBOL. */
static Symbol solve_operand(Grounder *grounder, const Expr *expr, Symbol symbol,
                            const Symbol *values) {
    Context *context = grounder->context;
    int64_t target = 0;
    if (!as_number(context, symbol, &target)) {
        const bool classical =
            expr->kind == TERM_NEGATE && symbol_kind(context, symbol) == SYMBOL_FUNCTION;
        return classical ? symbol_negate(context, symbol) : NO_SYMBOL;
    }
    if (expr->kind == TERM_NEGATE) {
        return symbol_number(context, arithmetic_wrap(-target));
    }
    const bool left_open = expr->arguments[0].open;
    const Symbol other = expr_evaluate(grounder, &expr->arguments[left_open ? 1 : 0], values);
    int64_t known = 0;
    if (!as_number(context, other, &known)) {
        return undefined_operation(grounder, expr, other, other);
    }
    if (expr->kind == TERM_MULTIPLY) {
        const bool divides = known != 0 && target % known == 0;
        return divides ? symbol_number(context, arithmetic_wrap(target / known)) : NO_SYMBOL;
    }
    const int64_t undone_subtraction = left_open ? target + known : known - target;
    return symbol_number(
        context, arithmetic_wrap(expr->kind == TERM_ADD ? target - known : undone_subtraction));
}

bool expr_match_compound(Grounder *grounder, const Expr *expr, Symbol symbol, Symbol *values) {
    if (expr->kind != TERM_FUNCTION) {
        const Symbol operand = solve_operand(grounder, expr, symbol, values);
        const Expr *open = &expr->arguments[expr->arguments[0].open ? 0 : 1];
        return operand != NO_SYMBOL && expr_match(grounder, open, operand, values);
    }
    if (!function_fits(grounder->context, expr, symbol)) {
        return false;
    }
    for (uint32_t i = 0; i < expr->arity; i++) {
        const Symbol argument = symbol_arguments(grounder->context, symbol)[i];
        if (!expr_match(grounder, &expr->arguments[i], argument, values)) {
            return false;
        }
    }
    return true;
}

bool relation_holds(Relation relation, int order) {
    switch (relation) {
    case RELATION_EQUAL:
        return order == 0;
    case RELATION_NOT_EQUAL:
        return order != 0;
    case RELATION_LESS:
        return order < 0;
    case RELATION_LESS_EQUAL:
        return order <= 0;
    case RELATION_GREATER:
        return order > 0;
    default:
        return order >= 0;
    }
}

static bool same_functor(const Expr *left, const Expr *right) {
    return left->kind == TERM_FUNCTION && right->kind == TERM_FUNCTION &&
           left->value == right->value && left->arity == right->arity;
}

/* Whether `other` is, or has as its value, a function with the name and arity of `function`. */
static bool shares_functor(Grounder *grounder, const Expr *function, const Expr *other) {
    if (function->kind != TERM_FUNCTION) {
        return false;
    }
    if (other->kind != TERM_SYMBOL && other->kind != TERM_VARIABLE) {
        return same_functor(function, other);
    }
    return function_fits(grounder->context, function,
                         expr_evaluate(grounder, other, grounder->values.data));
}

static Symbol evaluate_argument(Grounder *grounder, const Expr *term, uint32_t position) {
    const Symbol *values = grounder->values.data;
    return term->kind == TERM_FUNCTION
               ? expr_evaluate(grounder, &term->arguments[position], values)
               : symbol_arguments(grounder->context,
                                  expr_evaluate(grounder, term, values))[position];
}

/* Tuples such as (X,Y) != (1,1) compare part by part, with no symbol made for either. */
static bool test_arguments(Grounder *grounder, const Expr *left, Relation relation,
                           const Expr *right) {
    const uint32_t arity = left->kind == TERM_FUNCTION ? left->arity : right->arity;
    int order = 0;
    for (uint32_t i = 0; i < arity; i++) {
        const Symbol left_value = evaluate_argument(grounder, left, i);
        const Symbol right_value = evaluate_argument(grounder, right, i);
        if (left_value == NO_SYMBOL || right_value == NO_SYMBOL) {
            return false;
        }
        order = order != 0 ? order : symbol_compare(grounder->context, left_value, right_value);
    }
    return relation_holds(relation, order);
}

bool expr_test(Grounder *grounder, const Expr *left, Relation relation, const Expr *right) {
    if (shares_functor(grounder, left, right) || shares_functor(grounder, right, left)) {
        return test_arguments(grounder, left, relation, right);
    }
    const Symbol left_value = expr_evaluate(grounder, left, grounder->values.data);
    const Symbol right_value = expr_evaluate(grounder, right, grounder->values.data);
    return left_value != NO_SYMBOL && right_value != NO_SYMBOL &&
           relation_holds(relation, symbol_compare(grounder->context, left_value, right_value));
}

static bool may_equal_symbol(const Context *context, const Expr *expr, Symbol symbol) {
    switch (expr->kind) {
    case TERM_SYMBOL:
        return expr->value == symbol;
    case TERM_VARIABLE:
    case TERM_NEGATE:
        return true;
    case TERM_FUNCTION:
        if (!function_fits(context, expr, symbol)) {
            return false;
        }
        for (uint32_t i = 0; i < expr->arity; i++) {
            const Symbol argument = symbol_arguments(context, symbol)[i];
            if (!may_equal_symbol(context, &expr->arguments[i], argument)) {
                return false;
            }
        }
        return true;
    default:
        return symbol_kind(context, symbol) == SYMBOL_NUMBER;
    }
}

static bool may_equal(const Context *context, const Expr *left, const Expr *right) {
    if (left->kind == TERM_SYMBOL) {
        return may_equal_symbol(context, right, left->value);
    }
    if (right->kind == TERM_SYMBOL) {
        return may_equal_symbol(context, left, right->value);
    }
    if (left->kind != TERM_FUNCTION || right->kind != TERM_FUNCTION) {
        return true;
    }
    return same_functor(left, right) &&
           expr_may_unify(context, left->arguments, right->arguments, left->arity);
}

bool expr_may_unify(const Context *context, const Expr *left, const Expr *right, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (!may_equal(context, &left[i], &right[i])) {
            return false;
        }
    }
    return true;
}
