/* Which goals can give which variables their values. */
#include "ground/binding.h"

bool terms_are_ground(const Expr *terms, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (terms[i].kind == TERM_VARIABLE ||
            !terms_are_ground(terms[i].arguments, terms[i].arity)) {
            return false;
        }
    }
    return true;
}

bool terms_mention(const Expr *terms, uint32_t count, uint32_t variable) {
    for (uint32_t i = 0; i < count; i++) {
        if (terms[i].kind == TERM_VARIABLE
                ? terms[i].value == variable
                : terms_mention(terms[i].arguments, terms[i].arity, variable)) {
            return true;
        }
    }
    return false;
}

bool terms_are_bound(const Grounder *grounder, const Expr *terms, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (terms[i].kind == TERM_VARIABLE
                ? grounder->spread.data[terms[i].value] == 0
                : !terms_are_bound(grounder, terms[i].arguments, terms[i].arity)) {
            return false;
        }
    }
    return true;
}

void terms_bind(Grounder *grounder, const Expr *terms, uint32_t count, double spread) {
    for (uint32_t i = 0; i < count; i++) {
        if (terms[i].kind == TERM_VARIABLE && grounder->spread.data[terms[i].value] == 0) {
            grounder->spread.data[terms[i].value] = spread < 1 ? 1 : spread;
        }
        terms_bind(grounder, terms[i].arguments, terms[i].arity, spread);
    }
}

void terms_forget(Grounder *grounder, const Expr *terms, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (terms[i].kind == TERM_VARIABLE) {
            grounder->spread.data[terms[i].value] = 0;
        }
        terms_forget(grounder, terms[i].arguments, terms[i].arity);
    }
}

void goals_forget(Grounder *grounder, const Goal *goals, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        terms_forget(grounder, goals[i].terms, goals[i].term_count);
    }
}

static bool is_nonzero_constant(const Grounder *grounder, const Expr *expr) {
    return expr->kind == TERM_SYMBOL && expr->value != symbol_number(grounder->context, 0);
}

/* Does knowing the term's value settle the values of its variables? */
static bool is_solvable(const Grounder *grounder, const Expr *expr) {
    const Expr *operands = expr->arguments;
    switch (expr->kind) {
    case TERM_VARIABLE:
        return true;
    case TERM_FUNCTION:
    case TERM_NEGATE:
        for (uint32_t i = 0; i < expr->arity; i++) {
            if (!is_solvable(grounder, &operands[i])) {
                return false;
            }
        }
        return true;
    case TERM_ADD:
    case TERM_SUBTRACT:
        if (terms_are_bound(grounder, &operands[1], 1)) {
            return is_solvable(grounder, &operands[0]);
        }
        return terms_are_bound(grounder, &operands[0], 1) && is_solvable(grounder, &operands[1]);
    case TERM_MULTIPLY:
        for (uint32_t i = 0; i < 2; i++) {
            if (is_nonzero_constant(grounder, &operands[i])) {
                return is_solvable(grounder, &operands[1 - i]);
            }
        }
        return terms_are_bound(grounder, expr, 1);
    default:
        return terms_are_bound(grounder, expr, 1);
    }
}

bool goal_is_ready(const Grounder *grounder, const Goal *goal) {
    const Expr *terms = goal->terms;
    if (goal->kind == GOAL_RANGE || goal->kind == GOAL_CALL) {
        return terms_are_bound(grounder, terms + 1, goal->term_count - 1);
    }
    if (goal_is_equation(goal)) {
        return terms_are_bound(grounder, &terms[0], 1)
                   ? is_solvable(grounder, &terms[1])
                   : terms_are_bound(grounder, &terms[1], 1) && is_solvable(grounder, &terms[0]);
    }
    return goal_is_positive_atom(goal) || terms_are_bound(grounder, terms, goal->term_count);
}

void goals_bind(Grounder *grounder, const Goal *goals, uint32_t count) {
    /* Sweeps alternate in direction, so a chain of equations needs few whichever way it runs. */
    bool backwards = false;
    for (bool changed = true; changed; backwards = !backwards) {
        changed = false;
        for (uint32_t i = 0; i < count; i++) {
            const Goal *goal = &goals[backwards ? count - 1 - i : i];
            context_tick(grounder->context);
            if (!terms_are_bound(grounder, goal->terms, goal->term_count) &&
                goal_is_ready(grounder, goal)) {
                terms_bind(grounder, goal->terms, goal->term_count, 1);
                changed = true;
            }
        }
    }
}
