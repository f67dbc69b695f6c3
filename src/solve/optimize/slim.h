/* Atoms that only measure a model, such as "two sites are within D", often take most of the
 * variables: one for each rule body, so that the atom is true only with a reason. A search for
 * cheap models has no need of that half of the definition, since it wants those atoms false anyway.
 *
 * So, starting from the costs, drop each clause that can be mended afterwards by changing one
 * variable at no cost (Järvisalo, Biere and Heule, "Blocked clause elimination", 2010), and then
 * resolve away the bodies that nothing refers to any more (Eén and Biere, "Effective preprocessing
 * in SAT through variable and clause elimination", 2005). The optimum stays the same. */
#ifndef LOAM_SOLVE_OPTIMIZE_SLIM_H
#define LOAM_SOLVE_OPTIMIZE_SLIM_H

#include "solve/search/engine.h"

/* If the clause would be false without it, `lit` is made true. */
typedef struct Mend {
    ClauseRef clause;
    Lit lit;
    bool is_body; /* and otherwise false */
} Mend;

typedef struct Slimming {
    Engine engine;
    VECTOR(Mend) mends;
} Slimming;

/* Returns the slim engine, or the original if little would be gained. That is at level 0, and must
 * stay unchanged. The slimming must be zeroed or have been used before. */
const Engine *slim_down(Slimming *slimming, const Engine *original, uint64_t *work);
/* Turns a model of the slim engine into one of the original, whose costs are no higher. */
void slim_mend(const Slimming *slimming, const Engine *original, int8_t *model, int64_t *costs);
void slim_free(Context *context, Slimming *slimming);

#endif
