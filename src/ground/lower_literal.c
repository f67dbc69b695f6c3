/* Lowering atoms and comparisons to goals. */
#include "ground/constants.h"
#include "ground/hidden.h"
#include "ground/lower.h"
#include "ground/table.h"

bool formula_is_plain_atom(const Formula *formula) {
    return formula->kind == FORMULA_ATOM && formula->sign == SIGN_POSITIVE;
}

Goal lower_atom(Lowering *lowering, const Term *term) {
    Grounder *grounder = lowering->grounder;
    Context *context = grounder->context;
    bool negative = false;
    while (term->kind == TERM_POOL || term->kind == TERM_NEGATE) {
        negative ^= term->kind == TERM_NEGATE;
        term = &term->arguments[lower_pick(lowering, term->arity)];
    }
    const bool folded = term->kind == TERM_SYMBOL;
    Signature signature = {term->symbol, term->arity, negative};
    if (folded) {
        signature.name = symbol_name(context, term->symbol);
        signature.arity = symbol_arity(context, term->symbol);
        signature.negative ^= symbol_is_negative(context, term->symbol);
    }
    Expr *arguments = ARENA_ARRAY(context, &grounder->arena, Expr, signature.arity);
    for (uint32_t i = 0; i < signature.arity; i++) {
        if (folded) {
            const Symbol argument = symbol_arguments(context, term->symbol)[i];
            arguments[i] = expr_symbol(constants_replace(grounder, argument));
            arguments[i].location = &term->location;
        } else {
            arguments[i] = lower_term(lowering, &term->arguments[i]);
        }
    }
    Table *table = table_for(grounder, signature);
    table->first_use = table->first_use ? table->first_use : &term->location;
    return (Goal){.table = table, .terms = arguments, .term_count = signature.arity};
}

static bool has_anonymous(const Lowering *lowering, const Expr *terms, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        const Expr *term = &terms[i];
        if (term->kind == TERM_VARIABLE
                ? lowering->names.data[term->value] == lowering->underscore
                : term->kind == TERM_FUNCTION &&
                      has_anonymous(lowering, term->arguments, term->arity)) {
            return true;
        }
    }
    return false;
}

typedef struct Abstraction {
    ExprVector parameters, arguments;
} Abstraction;

static void abstract_term(Lowering *lowering, Expr *term, Abstraction *abstraction) {
    Context *context = lowering->grounder->context;
    VECTOR_PUSH(context, &abstraction->arguments, *term);
    *term = lower_fresh_variable(lowering, term->location);
    VECTOR_PUSH(context, &abstraction->parameters, *term);
}

/* Copies the terms with a parameter in place of each largest part that has no `_`. */
static const Expr *abstract_terms(Lowering *lowering, const Expr *terms, uint32_t count,
                                  Abstraction *abstraction) {
    Grounder *grounder = lowering->grounder;
    Expr *copy = arena_copy(grounder->context, &grounder->arena, terms, count, sizeof *terms);
    for (uint32_t i = 0; i < count; i++) {
        const bool constant = terms[i].kind == TERM_SYMBOL && terms[i].value != NO_SYMBOL;
        if (has_anonymous(lowering, &terms[i], 1)) {
            copy[i].arguments =
                abstract_terms(lowering, terms[i].arguments, terms[i].arity, abstraction);
        } else if (!constant) {
            abstract_term(lowering, &copy[i], abstraction);
        }
    }
    return copy;
}

/* `not p(X,_)` is `not some(X)`, with some(X) :- p(X,_). */
static Goal project_anonymous(Lowering *lowering, Goal atom) {
    Grounder *grounder = lowering->grounder;
    Abstraction abstraction = {0};
    atom.terms = abstract_terms(lowering, atom.terms, atom.term_count, &abstraction);
    const HiddenRule rule = {.purpose = HIDDEN_SOME,
                             .terms = abstraction.parameters.data,
                             .term_count = abstraction.parameters.size,
                             .goals = &atom,
                             .goal_count = 1};
    Goal some = {.table = hidden_find(grounder, &rule), .term_count = rule.term_count};
    if (!some.table) {
        some.table = hidden_define(grounder, lowering->scope, &rule)->heads->table;
    }
    some.terms = VECTOR_COPY_TO_ARENA(grounder->context, &grounder->arena, &abstraction.arguments);
    VECTOR_FREE(grounder->context, &abstraction.parameters);
    VECTOR_FREE(grounder->context, &abstraction.arguments);
    return some;
}

static void lower_atom_literal(Lowering *lowering, const Term *term, Sign sign,
                               ExprVector *identity) {
    Context *context = lowering->grounder->context;
    Goal goal = lower_atom(lowering, term);
    if (sign == SIGN_POSITIVE) {
        const Expr all = {.kind = TERM_FUNCTION, .arity = goal.term_count, .arguments = goal.terms};
        goal.terms = lower_pattern(lowering, &all).arguments;
    } else if (has_anonymous(lowering, goal.terms, goal.term_count)) {
        goal = project_anonymous(lowering, goal);
    }
    goal.sign = sign;
    VECTOR_PUSH(context, lowering->goals, goal);
    if (identity) {
        const int32_t tag = (int32_t)(goal.table->index * 3 + sign);
        identity->size = 0;
        VECTOR_PUSH(context, identity, expr_symbol(symbol_number(context, tag)));
        VECTOR_APPEND(context, identity, goal.terms, goal.term_count);
    }
}

void lower_comparison(Lowering *lowering, Expr left, Relation relation, Expr right) {
    Expr terms[] = {left, right};
    for (uint32_t i = 0; i < 2; i++) {
        if (relation == RELATION_EQUAL && terms[i].kind == TERM_FUNCTION) {
            terms[i] = lower_pattern(lowering, &terms[i]);
        }
    }
    lower_goal(lowering, (Goal){.kind = GOAL_COMPARE, .relation = relation}, terms, 2);
}

static Relation opposite_relation(Relation relation) {
    static const Relation opposites[] = {RELATION_NOT_EQUAL,     RELATION_EQUAL,
                                         RELATION_GREATER_EQUAL, RELATION_GREATER,
                                         RELATION_LESS_EQUAL,    RELATION_LESS};
    return opposites[relation];
}

/* X = 1..n needs no variable besides X. */
static bool lower_as_range(Lowering *lowering, const Formula *literal) {
    const Term *interval = &literal->guards[0].term;
    if (literal->guard_count != 1 || literal->guards[0].relation != RELATION_EQUAL ||
        literal->term->kind != TERM_VARIABLE || interval->kind != TERM_INTERVAL) {
        return false;
    }
    Expr terms[3];
    terms[0] = lower_term(lowering, literal->term);
    terms[1] = lower_term(lowering, &interval->arguments[0]);
    terms[2] = lower_term(lowering, &interval->arguments[1]);
    lower_goal(lowering, (Goal){.kind = GOAL_RANGE}, terms, 3);
    return true;
}

/* A chain holds if every link does. Its negation has an alternative for each link that fails. */
static void lower_chain(Lowering *lowering, const Formula *literal, bool negated,
                        ExprVector *identity) {
    Context *context = lowering->grounder->context;
    if (!negated && !identity && lower_as_range(lowering, literal)) {
        return;
    }
    const uint32_t failing = negated ? lower_pick(lowering, literal->guard_count) : 0;
    Expr left = lower_term(lowering, literal->term);
    if (identity) {
        VECTOR_PUSH(context, identity, left);
    }
    for (uint32_t i = 0; i < literal->guard_count; i++) {
        const Guard *guard = &literal->guards[i];
        const Expr right = lower_term(lowering, &guard->term);
        if (!negated) {
            lower_comparison(lowering, left, guard->relation, right);
        } else if (i == failing) {
            lower_comparison(lowering, left, opposite_relation(guard->relation), right);
        }
        if (identity) {
            VECTOR_PUSH(context, identity, right);
        }
        left = right;
    }
}

static void lower_with_sign(Lowering *lowering, const Formula *literal, Sign sign,
                            ExprVector *identity) {
    if (literal->kind == FORMULA_ATOM) {
        lower_atom_literal(lowering, literal->term, sign, identity);
    } else if (literal->kind == FORMULA_COMPARISON) {
        lower_chain(lowering, literal, sign == SIGN_NOT, identity);
    } else if (sign == SIGN_NOT) {
        lower_comparison(lowering, expr_symbol(INFIMUM), RELATION_EQUAL, expr_symbol(SUPREMUM));
    }
}

void lower_literal(Lowering *lowering, const Formula *literal, ExprVector *identity) {
    lower_with_sign(lowering, literal, literal->sign, identity);
}

void lower_complement(Lowering *lowering, const Formula *literal) {
    lower_with_sign(lowering, literal, literal->sign == SIGN_NOT ? SIGN_NOT_NOT : SIGN_NOT, NULL);
}
