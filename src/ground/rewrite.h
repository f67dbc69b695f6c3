/* Rewriting rules so that they have fewer ground instances, and the same answer sets. */
#ifndef LOAM_GROUND_REWRITE_H
#define LOAM_GROUND_REWRITE_H

#include "ground/grounder.h"

/* Rewrites a component just before it runs, when the sizes of the tables below it are known.
 * New tasks that are recursive join the component; the others are run at once. */
void rewrite_component(Grounder *grounder, TaskVector *component);

/* Makes a rule for a transitive closure linear, if that is what the task is. The task must be a
 * component by itself. */
bool rewrite_closure(Task *task);

/* Turns a constraint against pairs into one against a count, if that is what the task is. */
bool rewrite_exclusion(Grounder *grounder, Task *task);

#endif
