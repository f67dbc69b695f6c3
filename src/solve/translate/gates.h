/* Literals that stand for a conjunction, a disjunction or a sum of other literals (Tseitin, "On
 * the complexity of derivation in propositional calculus", 1968). Known values are folded away,
 * and a gate that was built before is shared, so many gates need no variable.
 *
 * Each function returns the literal, and uses up its inputs. If `output` is not NO_LIT, that is
 * made the literal; LIT_FALSE so turns a gate into a constraint. */
#ifndef LOAM_SOLVE_TRANSLATE_GATES_H
#define LOAM_SOLVE_TRANSLATE_GATES_H

#include "base/hash.h"
#include "solve/search/engine.h"

typedef struct Gates {
    Engine *engine;
    VECTOR(HashTable) indexes; /* by the highest input, in blocks: see index_for_inputs */
    U32Vector known;           /* each conjunction is its output, a count, and the sorted inputs */
    LitVector lits;
    WeightedLitVector terms;
} Gates;

Lit gate_and(Gates *gates, LitVector *inputs, Lit output);
Lit gate_or(Gates *gates, LitVector *inputs, Lit output);
/* Whether the weights of the true terms reach the bound. */
Lit gate_sum(Gates *gates, WeightedLitVector *terms, int64_t bound, Lit output);
void gates_free(Gates *gates);

#endif
