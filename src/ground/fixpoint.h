/* Grounding one component. */
#ifndef LOAM_GROUND_FIXPOINT_H
#define LOAM_GROUND_FIXPOINT_H

#include "ground/grounder.h"

/* Runs the tasks until they derive nothing new. Every match of a task is found exactly once, and
 * on return all rows are visible to joins. */
void fixpoint_run(Grounder *grounder, Task *const *tasks, uint32_t count);

#endif
