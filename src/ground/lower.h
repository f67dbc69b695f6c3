/* Lowering: from statements to tasks. It replaces constants, expands pools, moves intervals and
 * arithmetic into goals of their own, takes aggregates apart, and checks safety. */
#ifndef LOAM_GROUND_LOWER_H
#define LOAM_GROUND_LOWER_H

#include "base/graph.h"
#include "ground/aggregate.h"

/* Pools are expanded by lowering the same text again and again. Each pool met on the way reads
 * the next digit of this counter, which then ticks on like an odometer. */
typedef struct Odometer {
    ArcVector digits; /* from the alternative taken, to how many there are */
    uint32_t position;
} Odometer;

/* Returns false, and frees the digits, after the last combination. */
bool odometer_advance(Context *context, Odometer *odometer);

/* An aggregate or conditional literal whose guards are lowered, but not yet its elements. */
typedef struct PendingAggregate {
    const Formula *formula;
    Expr guards[MAX_GUARDS];
    uint32_t key_size;
    const Expr *key;
    bool done;
} PendingAggregate;

typedef struct Lowering {
    Grounder *grounder;
    const Scope *scope;
    Odometer *odometer;
    GoalVector *goals; /* where new goals go: the body, or an element's condition */
    GoalVector body;
    VECTOR(PendingAggregate) pending;
    WordMap numbers;       /* a variable's name -> its number plus 1 */
    SymbolVector names;    /* by number */
    uint32_t global_count; /* the variables below this occur outside the elements */
    Symbol underscore;
} Lowering;

/* lower_statement.c */

/* Lowers the facts and statements of the requested parts. */
void lower_program(Grounder *grounder);
/* Adds a task with copies of the goals, and of the heads and terms in `task`. */
Task *lower_task(Lowering *lowering, Task task, const GoalVector *goals);

/* lower_term.c */

Expr lower_term(Lowering *lowering, const Term *term);
/* A term that can be matched: each piece of arithmetic becomes a new variable and an equation. */
Expr lower_pattern(Lowering *lowering, const Expr *expr);
/* Which of `count` alternatives to take in this pass. */
uint32_t lower_pick(Lowering *lowering, uint32_t count);
/* The number of the variable with this name; each `_` gets a new one. */
uint32_t lower_variable(Lowering *lowering, Symbol name);
Expr lower_fresh_variable(Lowering *lowering, const Location *location);
/* Adds a goal with a copy of the terms. */
void lower_goal(Lowering *lowering, Goal goal, const Expr *terms, uint32_t count);
/* The value of a #const. */
Symbol lower_constant(Grounder *grounder, const Term *term);
void lowering_free(Lowering *lowering);

/* lower_literal.c */

Goal lower_atom(Lowering *lowering, const Term *term);
/* Adds the literal's goals; for an atom, the last of them is the atom. If `identity` is not null
 * it gets terms that tell the literal's instances apart: appended for a comparison, and in place
 * of what it held for an atom, which is the same atom in every element. */
void lower_literal(Lowering *lowering, const Formula *literal, ExprVector *identity);
/* Adds goals that match where the literal is false. */
void lower_complement(Lowering *lowering, const Formula *literal);
void lower_comparison(Lowering *lowering, Expr left, Relation relation, Expr right);
bool formula_is_plain_atom(const Formula *formula);

/* lower_aggregate.c */

PendingAggregate lower_guards(Lowering *lowering, const Formula *formula);
/* Lowers the aggregates that give variables their values, and checks that every global variable
 * is then safe. `needed` starts with the terms of the head. */
bool lower_assignments(Lowering *lowering, ExprVector *needed);
/* Lowers the body's other aggregates. If `forbid` is set the rule is a constraint, and the result
 * says whether one of them has already taken care of it. */
bool lower_tests(Lowering *lowering, bool forbid);
void lower_head_aggregate(Lowering *lowering, PendingAggregate *head);

/* lower_element.c */

/* Adds the tasks that collect the formula's elements into `aggregate`. For a head it also adds
 * the choices, and then `aggregate` may be null. */
void lower_elements(Lowering *lowering, const Formula *formula, Aggregate *aggregate, bool head);
/* Adds the numbers of the variables named in an element, with repeats. */
void list_element_variables(Lowering *lowering, const Element *element, U32Vector *variables);
/* The goal that reads a table of keys, whose columns are `first` and then `rest`. */
Goal lower_key_goal(Lowering *lowering, Table *table, const Expr *first, uint32_t first_count,
                    const Expr *rest);

/* safety.c and bounds.c */

/* Reports each variable that the goals leave without values, in them or in `needed`. It may
 * first add goals: see bounds_add_range. */
bool safety_check(Lowering *lowering, GoalVector *goals, const ExprVector *needed);
/* If comparisons confine some variable that is not bound to an interval, as in 0 < X < 9, adds
 * that interval to the goals. */
bool bounds_add_range(Lowering *lowering, GoalVector *goals);

#endif
