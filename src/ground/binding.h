/* Reasoning, before a join runs, about which variables will have values at each point.
 * grounder->spread holds 0 for a variable with no value yet, and otherwise an estimate of how
 * many values it takes. Whoever binds variables forgets them again when done. */
#ifndef LOAM_GROUND_BINDING_H
#define LOAM_GROUND_BINDING_H

#include "ground/grounder.h"

bool terms_are_ground(const Expr *terms, uint32_t count);
bool terms_mention(const Expr *terms, uint32_t count, uint32_t variable);
bool terms_are_bound(const Grounder *grounder, const Expr *terms, uint32_t count);
/* Binds the variables that are not yet bound. */
void terms_bind(Grounder *grounder, const Expr *terms, uint32_t count, double spread);
void terms_forget(Grounder *grounder, const Expr *terms, uint32_t count);
void goals_forget(Grounder *grounder, const Goal *goals, uint32_t count);

/* Can the goal run now? Once it has, all its variables are bound. */
bool goal_is_ready(const Grounder *grounder, const Goal *goal);
/* Binds all that the goals can bind, in whatever order works. */
void goals_bind(Grounder *grounder, const Goal *goals, uint32_t count);

#endif
