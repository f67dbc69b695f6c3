/* Where two heads of a disjunction lie on one loop, source pointers cannot tell whether a model
 * is minimal: that is itself a search problem (Koch, Leone and Pfeifer, "Enhancing disjunctive
 * logic programming systems by SAT checkers", 2003). A second engine, the checker, looks for true
 * atoms that can be dropped while every rule stays satisfied. Those are an unfounded set.
 *
 * The checker is built once and told each model by assumptions, so it keeps what it has learnt
 * (Gebser, Kaufmann and Schaub, "Advanced conflict-driven disjunctive answer set solving",
 * 2013). */
#ifndef LOAM_SOLVE_SEARCH_MINIMALITY_H
#define LOAM_SOLVE_SEARCH_MINIMALITY_H

#include "solve/literal.h"

typedef struct Engine Engine;

typedef struct Minimality {
    Engine *checker;
    bool built;
    bool checking;     /* a check was paused */
    LitVector mirrors; /* by variable: the checker's copy of it, or LIT_TRUE for none */
} Minimality;

#endif
