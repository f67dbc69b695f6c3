/* The things that can be blamed when there is no answer set. Each can be relaxed in a way that
 * only ever admits more answer sets, which is what makes a minimal set of them meaningful:
 *
 *     a constraint, bound, edge, assumption or external's value   is dropped;
 *     a rule or disjunction                                       may apply, but need not;
 *     the closure of a predicate ("nothing else derives it")      lets its atoms be chosen. */
#ifndef LOAM_API_EXPLAIN_SUSPECTS_H
#define LOAM_API_EXPLAIN_SUSPECTS_H

#include "api/explain/evidence.h"

typedef enum SuspectStanding {
    STANDING_ENFORCED,
    STANDING_RELAXED,
    STANDING_ON_TRIAL /* its team's selector decides */
} SuspectStanding;

/* Besides the kinds of a clash there are two for its links: LOAM_REASON_RULE for an ordinary rule
 * instance, and LOAM_REASON_FALSE for a closure. */
typedef struct Suspect {
    loam_reason_kind kind;
    SuspectStanding standing;
    uint32_t origin;
    uint32_t index;  /* a rule's offset, or the index of an edge, assumption or predicate */
    Literal literal; /* what an assumption or an external requires */
    uint32_t depth;  /* how many rules lie between the choices and its body */
    uint32_t group;  /* shared by the suspects of one kind from one statement */
    uint32_t team;   /* on trial, suspects stand or fall with their team */
} Suspect;

#define NO_SUSPECT UINT32_MAX
#define NO_TEAM UINT32_MAX

typedef struct Suspects {
    const Evidence *evidence;
    VECTOR(Suspect) all;
    U32Vector of_rule; /* for each rule in turn, its suspect or NO_SUSPECT */
    RowSet groups;
} Suspects;

static inline bool suspect_is_link(const Suspect *suspect) {
    return suspect->kind == LOAM_REASON_RULE || suspect->kind == LOAM_REASON_FALSE;
}

static inline bool suspect_is_culprit(const Suspect *suspect) {
    return suspect->standing == STANDING_ENFORCED && !suspect_is_link(suspect);
}

/* All start enforced. The assumptions, externals and cost bound are those of the last search. */
void suspects_list(const Evidence *evidence, Suspects *suspects);
void suspects_free(Suspects *suspects);
/* Whether the search's assumption at this index was that its atom holds. */
bool suspects_assumed_true(const Evidence *evidence, uint32_t index);

/* Returns what odd_loops_contain needs, which the caller frees. */
uint32_t *odd_loops_find(const Evidence *evidence);
/* Whether the rule lies on a loop through an odd number of `not`s. */
bool odd_loops_contain(const uint32_t *components, const Rule *rule);

#endif
