/* Unfounded sets. Clauses can say that a true atom has a rule whose body holds, but not that the
 * atoms on a positive loop must not merely support each other. So each atom on a loop keeps a
 * source: a body that is not false, and whose own atoms on the loop have sources that do not lead
 * back (Simons, Niemelä and Soininen, "Extending and implementing the stable model semantics",
 * 2002). Atoms left without a source are unfounded, and false. */
#ifndef LOAM_SOLVE_SEARCH_UNFOUNDED_H
#define LOAM_SOLVE_SEARCH_UNFOUNDED_H

#include "base/program.h"
#include "solve/literal.h"
#include "solve/storage.h"

typedef struct Engine Engine;

#define UNSOURCED_RANK UINT64_MAX
#define NO_SOURCE UINT32_MAX

typedef struct LoopAtom {
    uint64_t rank; /* above the ranks that its source rests on, which rules out a circle */
    Lit lit;
    uint32_t source;       /* the offset of a LoopBody, or NO_SOURCE */
    uint32_t next_support; /* where in its supports the last search for a source ended */
    bool listed;           /* in `unsourced`, `stuck` or `parked` */
    bool in_set;
} LoopAtom;

/* One rule, as seen from one strongly connected component. `words` has its heads in the component
 * and then its inner atoms: the positive body atoms in the component. A weighted body goes on
 * with a LoopWeights. */
typedef struct LoopBody {
    Lit lit; /* false if the rule cannot support these heads */
    uint32_t unsourced_count;
    uint32_t inner_count;
    unsigned head_count : 30;
    unsigned weighted : 1, choice : 1;
    uint32_t words[];
} LoopBody;
enum { LOOP_BODY_HEADER_WORDS = 4 };

/* The first terms belong to the inner atoms, in the same order. */
typedef struct LoopWeights {
    uint32_t bound_low, bound_high, count;
    uint32_t spare; /* while it is a source: how many terms it can lose for certain */
    struct {
        Lit lit;
        uint32_t weight;
    } terms[];
} LoopWeights;

typedef struct LoopName {
    Atom atom;
    uint32_t component;
} LoopName;

/* A false atom needs no source until `level` is undone. */
typedef struct ParkedAtom {
    uint32_t atom, level;
} ParkedAtom;

typedef struct Loops {
    VECTOR(LoopAtom) atoms;
    VECTOR(LoopName) names;
    U32Vector bodies;
    Grouping supports; /* by atom: the bodies that have it as a head */
    Grouping uses;     /* by atom: the bodies that have it as an inner atom */
    Grouping watches;  /* by literal: the bodies that are weakened when it is false */
    /* The components with head cycles, whose atoms come first: see minimality.c. */
    uint32_t head_cycle_atom_count;
    U32Vector head_cycle_bodies;

    uint32_t checked;    /* how much of the trail has been seen */
    U32Vector unsourced; /* have yet to look for a source */
    U32Vector stuck;     /* have looked, and found none */
    VECTOR(ParkedAtom) parked;
    U32Vector queue, set;
} Loops;

static inline LoopBody *loop_body(const Loops *loops, uint32_t offset) {
    return (LoopBody *)(loops->bodies.data + offset);
}

static inline const uint32_t *loop_body_inner(const LoopBody *body) {
    return body->words + body->head_count;
}

static inline LoopWeights *loop_body_weights(LoopBody *body) {
    return (LoopWeights *)(body->words + body->head_count + body->inner_count);
}

static inline int64_t loop_weights_bound(const LoopWeights *weights) {
    return (int64_t)((uint64_t)weights->bound_high << 32U | weights->bound_low);
}

/* Brings the sources up to date, and leaves the atoms that have none in `stuck`. */
void loops_update_sources(Engine *engine);
/* Gives the atoms random sources, grown outward from the bodies that need none. */
void loops_shuffle_sources(Engine *engine);
void loops_park(Engine *engine, uint32_t atom);
void loops_undo(Engine *engine);

/* Falsifies at most one unfounded set. */
bool loops_propagate(Engine *engine);
/* `set` is unfounded, and its atoms are flagged `in_set`. Falsifies them and clears the flags. */
bool loops_falsify_set(Engine *engine);

#endif
