/* Refuting by counting. That eleven pigeons do not fit in ten holes takes clause learning
 * exponential time (Haken, "The intractability of resolution", 1985), and the same happens whenever
 * a generator is asked to place more things than it has room for. A matching shows it at once.
 *
 * A demand is a clause of choices, one of which must be made. A resource is a set of choices of
 * which only so many can be made: a cardinality constraint, or choices that exclude each other in
 * pairs (Biere, Le Berre, Lonca and Manthey, "Detecting cardinality constraints in CNF", 2014).
 * If the demands cannot all be given resources, there is no model. */
#ifndef LOAM_SOLVE_COUNTING_H
#define LOAM_SOLVE_COUNTING_H

#include "solve/search/engine.h"

/* Uses only what holds at level 0, and changes nothing but the count of work. It takes time linear
 * in the problem; false means that nothing was shown. */
bool counting_refutes(Engine *engine);

#endif
