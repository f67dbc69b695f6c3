/* The parts of the ground program that are read off the finished tables. */
#ifndef LOAM_GROUND_OUTPUT_H
#define LOAM_GROUND_OUTPUT_H

#include "ground/grounder.h"

/* Notes the predicates that are used or shown, but that nothing defines. */
void output_note_undefined(Grounder *grounder);
/* Adds the shown terms, the projection, the costs, and the ban on p together with -p. */
void output_finish(Grounder *grounder);

#endif
