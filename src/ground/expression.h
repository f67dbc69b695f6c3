/* Evaluating terms, and matching them against values. */
#ifndef LOAM_GROUND_EXPRESSION_H
#define LOAM_GROUND_EXPRESSION_H

#include "ground/grounder.h"

Symbol expr_evaluate_compound(Grounder *grounder, const Expr *expr, const Symbol *values);

/* NO_SYMBOL if the term is undefined, which gets a note once for each place. */
static inline Symbol expr_evaluate(Grounder *grounder, const Expr *expr, const Symbol *values) {
    if (expr->kind == TERM_VARIABLE) {
        return values[expr->value];
    }
    return expr->kind == TERM_SYMBOL ? expr->value : expr_evaluate_compound(grounder, expr, values);
}

/* Evaluates terms under grounder->values, into a row that lasts until the next evaluation.
 * Null if one of them is undefined. */
const Symbol *expr_evaluate_row(Grounder *grounder, const Expr *terms, uint32_t count);

bool expr_match_compound(Grounder *grounder, const Expr *expr, Symbol symbol, Symbol *values);

/* Gives the open variables the values that make `expr` equal `symbol`, if there are any. */
static inline bool expr_match(Grounder *grounder, const Expr *expr, Symbol symbol, Symbol *values) {
    if (!expr->open) {
        return expr_evaluate(grounder, expr, values) == symbol;
    }
    if (expr->kind == TERM_VARIABLE) {
        values[expr->value] = symbol;
        return true;
    }
    return expr_match_compound(grounder, expr, symbol, values);
}

/* Does `left relation right` hold, where `order` is the result of comparing them? */
bool relation_holds(Relation relation, int order);
/* False if either side is undefined. */
bool expr_test(Grounder *grounder, const Expr *left, Relation relation, const Expr *right);
/* The value as a 32-bit number, with a warning if it has to wrap. */
Symbol expr_wrap(Grounder *grounder, int64_t value, const Location *location);
/* False only if no values of their variables can make the two lists equal. */
bool expr_may_unify(const Context *context, const Expr *left, const Expr *right, uint32_t count);

#endif
