/* What is left of a program under a partial assignment, split into parts that share nothing. An
 * atom that is true but has no derivation yet still counts as undecided, which is what makes this
 * right for answer sets (Aziz, Chu, Muise and Stuckey, "Stable model counting and its application
 * in probabilistic logic programming", 2015). */
#ifndef LOAM_API_SAMPLE_RESIDUAL_H
#define LOAM_API_SAMPLE_RESIDUAL_H

#include "solve/solver.h"

/* A rule with just one of its head atoms. A constraint has the head 0, which is always false. */
typedef struct Strand {
    uint32_t offset;
    Atom head;
} Strand;

typedef struct ResidualPart {
    uint32_t begin, end; /* in Residual.strands */
    uint64_t key;        /* a hash of all that its answer sets depend on */
} ResidualPart;
typedef VECTOR(ResidualPart) ResidualPartVector;

typedef struct StrandNote StrandNote;

typedef struct Residual {
    Solver *solver;
    VECTOR(Strand) strands;
    U8Vector is_derived; /* by atom */
    U32Vector derived;   /* oldest first */

    /* Scratch. Strands are tied together by knots: open variables, and then underived atoms. */
    U32Vector first_user; /* by knot: a strand's position plus one, or 0 between uses */
    U32Vector used_knots;
    VECTOR(StrandNote) notes;
} Residual;

/* Returns false if the program has something that a residual cannot express. */
bool residual_init(Residual *residual, Solver *solver);
void residual_free(Context *context, Residual *residual);
/* Reorders the part's strands, and appends the parts that it falls into under the engine's
 * assignment. Derives what atoms it can on the way. */
void residual_split(Residual *residual, ResidualPart whole, ResidualPartVector *parts);
/* Forgets all but the first `count` derived atoms. */
void residual_undo(Residual *residual, uint32_t count);
/* Appends the part's open variables, and returns the size of its rules. */
uint64_t residual_variables(Residual *residual, ResidualPart part, U32Vector *variables);

#endif
