/* Aggregates, conditional literals and conditional disjunctions. Each becomes a few tasks, after
 * Gebser, Kaminski and Schaub, "Grounding recursive aggregates", 2015. For
 *
 *     busy(R) :- room(R), #count { M : in(M,R) } > 2.
 *
 * they are:
 *
 *     ASK      room(R)               enters R in `sets`, and asks "is R's count > 2?"
 *     COLLECT  sets(R), in(M,R)      makes M a member of R's set
 *     JUDGE                          enters holds(R,2) wherever the answer may be yes
 *     DERIVE   room(R), holds(R,2)   the rule itself
 *
 * The literal of a `holds` row is the aggregate's literal in the ground program. A constraint
 * needs no such literal: FORBID takes the place of DERIVE and writes the bound directly.
 *
 * The members of `a : c` are the instances of c, and CONSEQUENT finds the a of each. In a head,
 * DISJUNCT does that, and DISJOIN writes the rule. */
#ifndef LOAM_GROUND_AGGREGATE_H
#define LOAM_GROUND_AGGREGATE_H

#include "ground/grounder.h"

enum { MAX_GUARDS = 2 };

/* One tuple of one set. Links are 1 more than an index or offset, and 0 ends a list. */
typedef struct Member {
    Symbol weight;
    Literal literal;      /* LITERAL_TRUE if certain; 0 until something needs it */
    uint32_t next;        /* in its set */
    uint32_t conditions;  /* it is in the set if one of these conjunctions holds */
    uint32_t consequents; /* conjunctions again; in a head, single literals that must all hold */
    bool loops;           /* may depend positively on the aggregate itself */
    bool proved;          /* has a consequent that is certain */
} Member;

typedef struct MemberSet {
    uint32_t first, last; /* members */
    uint32_t questions;
    uint32_t blocking; /* certain members with no consequent */
    uint32_t unproved;
    Symbol extreme;      /* #min or #max of the certain members */
    int64_t least, most; /* that a sum can be */
    bool changed;        /* since it was last judged */
    bool forbidden_once;
} MemberSet;

struct Aggregate {
    FormulaKind kind; /* never FORMULA_SET: that is lowered to a count */
    Sign sign;
    const Location *location;
    const Scope *scope;
    uint32_t guard_count;
    Relation relations[MAX_GUARDS];
    bool assigns;  /* its one guard is given each value that the aggregate can take */
    bool distinct; /* no tuple can be collected twice */
    bool unsettled, members_recursive;
    bool judging, queued;
    uint32_t judge; /* index of that task */

    uint32_t key_size;
    const Expr *key; /* the rule's variables that the elements use */
    Table *sets;     /* row: the key's values */
    RowGuess set_guess;
    Table *holds; /* row: the key's values, then the guards'; null if nothing reads it */

    VECTOR(MemberSet) states; /* by row of `sets` */
    U32Vector changed_sets;
    RowSet questions; /* a set, then the guards' values */
    U32Vector next_question;
    RowSet tuples; /* a set, then a tuple padded with NO_SYMBOL */
    VECTOR(Member) members;
    LiteralVector conjunctions; /* each: a link to the next, a size, the literals */
    WordMap thresholds;         /* (set, two words of bound) -> a literal for "at least that" */
};

/* aggregate.c: gathering members */

/* Has no guards yet. The key must live in the grounder's arena. */
Aggregate *aggregate_create(Grounder *grounder, FormulaKind kind, const Scope *scope,
                            const Expr *key, uint32_t key_size);
void aggregate_act(Grounder *grounder, const Task *task);
void aggregate_free(Context *context, Aggregate *aggregate);

static inline Member *member_at(const Aggregate *aggregate, uint32_t link) {
    return link == 0 ? NULL : &aggregate->members.data[link - 1];
}

static inline bool aggregate_is_extreme(const Aggregate *aggregate) {
    return aggregate->kind == FORMULA_MIN || aggregate->kind == FORMULA_MAX;
}

/* Positive if `left` is the further in the direction that a #min or #max seeks. */
int aggregate_beyond(const Context *context, const Aggregate *aggregate, Symbol left, Symbol right);

/* judge.c: filling `holds` */

void aggregate_judge(Grounder *grounder, Aggregate *aggregate);
/* Once its component is done, defines the atoms that an unsettled aggregate handed out. */
void aggregate_finish(Grounder *grounder, Aggregate *aggregate);

/* scale.c: the values that a set can take */

/* Every aggregate is measured on a scale of integers. For a sum that is the sum itself. For #min
 * and #max it is a level: 0 if no uncertain member counts, and otherwise higher the more extreme
 * the best true member is. */
typedef struct Span {
    int64_t low, high;
} Span;

typedef struct Spans {
    Span whole; /* what is possible */
    uint32_t count;
    Span parts[MAX_GUARDS + 2]; /* where the guards hold: rising, and never adjacent */
} Spans;

Spans scale_spans(Grounder *grounder, const Aggregate *aggregate, uint32_t set,
                  const Symbol *guards);
Spans scale_complement(const Spans *spans);
bool scale_is_covered(const Spans *spans);
/* Appends every value that the set may have. */
void scale_values(Grounder *grounder, const Aggregate *aggregate, uint32_t set,
                  SymbolVector *values);
/* Links to the members that would change a #min or #max, the most extreme first. */
const U32Vector *aggregate_rank(Grounder *grounder, const Aggregate *aggregate, uint32_t set);

/* member.c: literals for members */

/* Holds when one of the linked conjunctions does. */
Literal conjunctions_literal(Grounder *grounder, const Aggregate *aggregate, uint32_t link);
Literal member_literal(Grounder *grounder, const Aggregate *aggregate, Member *member);
/* Also implies the member's condition, so it can stand in a disjunctive head. */
Literal member_exact_literal(Grounder *grounder, const Aggregate *aggregate, const Member *member);

/* weight_rules.c: ground rules for sums and extremes */

/* Holds when the set's value lies in the spans. */
Literal spans_literal(Grounder *grounder, Aggregate *aggregate, uint32_t set, const Spans *spans);
/* The same as rules for `atom`, on which the members may in turn depend. */
void spans_define(Grounder *grounder, Aggregate *aggregate, uint32_t set, const Spans *spans,
                  Atom atom);
/* Constraints against grounder->body together with a value in the spans. */
void spans_forbid(Grounder *grounder, Aggregate *aggregate, uint32_t set, const Spans *spans);

/* conditional.c: ground rules for `a : c` */

Literal conditional_literal(Grounder *grounder, const Aggregate *aggregate, uint32_t set);
/* The disjunction of the set's members follows from grounder->body. */
void conditional_disjoin(Grounder *grounder, const Aggregate *aggregate, uint32_t set);

#endif
