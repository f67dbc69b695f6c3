/* Which tasks must run before which. */
#ifndef LOAM_GROUND_DEPENDENCY_H
#define LOAM_GROUND_DEPENDENCY_H

#include "base/graph.h"
#include "ground/grounder.h"

/* Groups the tasks into components, in an order in which none needs a later one, and marks the
 * goals that are recursive. In the result, node c lists the tasks of component c. */
Graph dependency_components(Grounder *grounder);

#endif
