/* #const definitions, and the parameters of #program parts. */
#ifndef LOAM_GROUND_CONSTANTS_H
#define LOAM_GROUND_CONSTANTS_H

#include "ground/grounder.h"

/* Evaluates every #const, whatever their order. Reports cycles and double definitions. */
void constants_define(Grounder *grounder);
/* The symbol with each defined constant replaced, or NO_SYMBOL if one's value is undefined. */
Symbol constants_replace(Grounder *grounder, Symbol symbol);

#endif
