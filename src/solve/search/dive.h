/* Dives: short attempts to build a model in one sweep.
 *
 * A generator is mostly easy, and is best solved as one would fill a page: from one end to the
 * other, mending each conflict where it arises. Restarts only redo that work, and a bad start is
 * better dropped than repaired. So a dive never restarts, and is given up as soon as it stops
 * getting further. The next one forgets all but the learnt clauses, and goes about it differently
 * (Gomes, Selman and Kautz, "Boosting combinatorial search through randomization", 1998).
 *
 * What usually stops a dive is a count that runs out too early: every room is placed, and doors
 * are still open. Clause learning cannot count its way out of that. So the next dive paces the
 * constraint most to blame: it vetoes decisions that spend its slack faster than the sweep
 * advances. */
#ifndef LOAM_SOLVE_SEARCH_DIVE_H
#define LOAM_SOLVE_SEARCH_DIVE_H

#include "solve/search/decide.h"

typedef struct Dive {
    uint32_t count; /* since the search began */
    uint32_t longest_trail;
    uint64_t start_work;
    uint64_t progress_work; /* when the trail was last that long */
    uint64_t review_work;   /* when its pace was last judged */
    uint32_t reviewed_trail;
    bool on_course, paced, has_scattered;
    bool never_scatters;     /* for the user of the engine to set */
    uint32_t vetoable_level; /* 0, or a level whose decision no conflict or veto has a say in */
} Dive;

/* Both need a trail with no decisions but assumptions. The first picks the style and the pace. */
void dive_start(Engine *engine);
void dive_start_plain(Engine *engine, DecisionStyle style);
/* Call with nothing left to propagate. */
bool dive_has_stalled(Engine *engine);
/* decider_choose, unless the last decision is vetoed: then it is undone and replaced. */
Lit dive_choose(Engine *engine);

#endif
