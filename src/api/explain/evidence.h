/* What explanations are read from: the program ground once more, so that each rule is an instance
 * of one statement and remembers its variables, and facts keep their derivations. */
#ifndef LOAM_API_EXPLAIN_EVIDENCE_H
#define LOAM_API_EXPLAIN_EVIDENCE_H

#include "api/state.h"

/* How some atoms are derived, without a cycle. Both arrays are indexed by atom. */
typedef struct Proof {
    uint32_t *rank;    /* from 1 in the order of deriving; 0 if the atom is not derived */
    uint32_t *support; /* the offset of the rule that derives it, or NO_SUPPORT for an input */
    uint32_t size;
    const Solver *model; /* that it is a proof in; null for a proof of the facts */
} Proof;
#define NO_SUPPORT UINT32_MAX

typedef struct Evidence {
    loam_context *loam;
    Context *context;
    GroundProgram program;
    Symbol *symbols; /* of each atom; NO_SYMBOL for a hidden one */
    Proof facts;
} Evidence;

/* May be cancelled. */
void evidence_gather(loam_context *loam, Evidence *evidence);
void evidence_free(Evidence *evidence);

static inline bool evidence_is_fact(const Evidence *evidence, Literal literal) {
    return literal > 0 && evidence->facts.rank[literal] != 0;
}

static inline const Origin *evidence_origin(const Evidence *evidence, const Rule *rule) {
    return &evidence->program.origins.data[rule->origin];
}

/* Whether the rule comes from a statement whose head is a disjunction. With conditions in it, the
 * ground rule may have a single, hidden head. */
bool evidence_is_disjunctive(const Evidence *evidence, const Rule *rule);

/* Whether the atom is an #external that no rule derives. */
bool evidence_is_input(const Evidence *evidence, Atom atom);

/* Searches to the next result, or for about `budget`. It unwinds if the host cancels. */
SolveResult evidence_search(const Evidence *evidence, Solver *solver, uint64_t budget);

void proof_init(const Evidence *evidence, Proof *proof);
/* Does nothing, and returns false, if the atom is derived already. */
bool proof_add(Proof *proof, Atom atom, uint32_t support);
void proof_free(Context *context, Proof *proof);

#endif
