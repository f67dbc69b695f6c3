/* A window on the solver, for tracing. Clauses and reasons are given in the solver's literals:
 * `named_atom` and `named_body` say what those stand for. Any callback may be null. */
#ifndef LOAM_SOLVE_OBSERVE_H
#define LOAM_SOLVE_OBSERVE_H

#include "base/program.h"
#include "solve/literal.h"

typedef struct SolveObserver {
    void *user;

    /* During translation. A literal can get several names, or none. */
    void (*named_atom)(void *user, Atom atom, Lit lit);
    void (*named_body)(void *user, uint32_t rule_offset, Lit lit);

    void (*decided)(void *user, Lit lit, uint32_t level, bool assumed);
    /* `lit` holds because all of `reason` is false. At level 0 the reason may be left out. */
    void (*implied)(void *user, Lit lit, uint32_t level, LitSpan reason);
    /* All of the clause is false. */
    void (*conflict)(void *user, LitSpan clause, uint32_t level);
    /* The search goes back to `level`, where the clause implies its first literal. */
    void (*learnt)(void *user, LitSpan clause, uint32_t level);
    /* Every level above `level` is undone, whatever the cause. */
    void (*backtracked)(void *user, uint32_t level);
    /* The atoms could only be derived from each other, since all of `supports` is false. */
    void (*unfounded)(void *user, const Atom *atoms, uint32_t count, LitSpan supports);
} SolveObserver;

#endif
