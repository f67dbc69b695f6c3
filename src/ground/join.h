/* Running a plan. */
#ifndef LOAM_GROUND_JOIN_H
#define LOAM_GROUND_JOIN_H

#include "ground/plan.h"

/* Takes the task's action for every match, with the variables in grounder->values and the
 * literals that are not yet decided in grounder->body. */
void join_run(Grounder *grounder, const Task *task, const Plan *plan);

#endif
