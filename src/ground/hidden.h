/* Hidden predicates that stand for part of a rule. Rules that need the same part share one. */
#ifndef LOAM_GROUND_HIDDEN_H
#define LOAM_GROUND_HIDDEN_H

#include "ground/grounder.h"

typedef enum HiddenPurpose {
    HIDDEN_SOME,  /* the atom under `not p(X,_)` */
    HIDDEN_PART,  /* goals split off by rewriting */
    HIDDEN_DOMAIN /* the same, but only to list values: its rows are facts */
} HiddenPurpose;

/* hidden(terms) :- goals. */
typedef struct HiddenRule {
    HiddenPurpose purpose;
    uint32_t term_count, goal_count;
    const Expr *terms;
    const Goal *goals;
} HiddenRule;

/* Null if no such predicate has been defined. */
Table *hidden_find(Grounder *grounder, const HiddenRule *rule);
/* Makes the predicate, and adds the task that derives it. */
Task *hidden_define(Grounder *grounder, const Scope *scope, const HiddenRule *rule);

#endif
