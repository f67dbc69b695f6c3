/* What becomes of one match of a task's goals. */
#ifndef LOAM_GROUND_ACTION_H
#define LOAM_GROUND_ACTION_H

#include "ground/grounder.h"

/* Reads grounder->values and grounder->body. An undefined term drops the instance. */
void action_take(Grounder *grounder, const Task *task);

#endif
