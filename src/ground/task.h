/* What the grounder works on. Each statement is lowered to one or more tasks: "for every way to
 * satisfy these goals, take this action". Pools, #const and aggregates are gone by then, so one
 * join procedure serves the whole language. */
#ifndef LOAM_GROUND_TASK_H
#define LOAM_GROUND_TASK_H

#include "base/program.h"
#include "parse/ast.h"

typedef struct Aggregate Aggregate;
typedef struct Grounder Grounder;
typedef struct Plan Plan;
typedef struct Table Table;
typedef struct TableShape TableShape;

/* A term without pools or intervals, whose variables are numbered. */
typedef struct Expr {
    TermKind kind;
    bool open;      /* in a plan: matching it gives some variable its value */
    uint32_t value; /* a symbol (NO_SYMBOL if undefined), a variable's number, or a name */
    uint32_t arity;
    const struct Expr *arguments;
    const Location *location;
} Expr;
typedef VECTOR(Expr) ExprVector;

typedef enum GoalKind {
    GOAL_ATOM,    /* terms: the arguments; free of arithmetic if the sign is positive */
    GOAL_COMPARE, /* terms: left, right */
    GOAL_RANGE,   /* terms: a variable, its least value, its greatest */
    GOAL_CALL     /* terms: a variable, a TERM_CALL */
} GoalKind;

typedef struct Goal {
    GoalKind kind;
    Sign sign;
    Relation relation;
    uint32_t term_count;
    const Expr *terms;
    Table *table;
    const TableShape *guess; /* stands in for the table's measured shape while rewriting */
    bool recursive;          /* matching atoms may still be derived while its task runs */
    bool silent;             /* binds variables, but stays out of the ground body */
    bool late;               /* from a choice's condition: joined after the body */
    uint32_t row_limit;      /* if not 0, later rows are not matched */
} Goal;
typedef VECTOR(Goal) GoalVector;

typedef enum Action {
    ACTION_DERIVE,   /* a rule with these heads: a constraint, a normal rule or a disjunction */
    ACTION_CHOOSE,   /* a choice rule */
    ACTION_NOTE,     /* enters the head as a fact whatever the body's truth: a domain */
    ACTION_COST,     /* derives a hidden atom: weight, priority, tuple */
    ACTION_EXTERNAL, /* terms: the value */
    ACTION_PROJECT,  /* the first goal is the atom, as it is for a heuristic */
    ACTION_HEURISTIC,
    ACTION_EDGE,
    /* The rest belong to an aggregate: see aggregate.h. */
    ACTION_ASK,
    ACTION_COLLECT,
    ACTION_CONSEQUENT,
    ACTION_DISJUNCT,
    ACTION_JUDGE,
    ACTION_FORBID,
    ACTION_DISJOIN
} Action;

/* What the tasks made from one statement share. */
typedef struct Scope {
    uint32_t statement;
    uint32_t origin; /* of the rules that have no origin of their own */
    uint32_t variable_count;
    const Symbol *names; /* of the variables; NO_SYMBOL for those that lowering made up */
} Scope;

typedef struct Task {
    Action action;
    OriginRole role;
    uint32_t head_count, term_count, goal_count;
    uint32_t component;
    bool loops;        /* an aggregate's task with a positive goal that is recursive */
    const Goal *heads; /* the atoms it can derive */
    const Expr *terms; /* whatever else the action needs */
    Goal *goals;
    Aggregate *aggregate;
    const Scope *scope;

    uint32_t goals_present; /* leading goals known not to hold it back: see fixpoint.c */
    struct Task *next_waiting;
} Task;
typedef VECTOR(Task *) TaskVector;

static inline Expr expr_symbol(Symbol symbol) {
    return (Expr){.kind = TERM_SYMBOL, .value = symbol};
}

static inline Expr expr_variable(uint32_t variable) {
    return (Expr){.kind = TERM_VARIABLE, .value = variable};
}

static inline bool goal_is_positive_atom(const Goal *goal) {
    return goal->kind == GOAL_ATOM && goal->sign == SIGN_POSITIVE;
}

static inline bool goal_is_equation(const Goal *goal) {
    return goal->kind == GOAL_COMPARE && goal->relation == RELATION_EQUAL;
}

#endif
