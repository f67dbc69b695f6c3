/* The solver's variables and literals. They are not the program's atoms: equivalent atoms share
 * a literal, rule bodies have variables too, and atoms with a known value have none. */
#ifndef LOAM_SOLVE_LITERAL_H
#define LOAM_SOLVE_LITERAL_H

#include "base/vector.h"

typedef uint32_t Var;
typedef uint32_t Lit; /* twice the variable, plus one if negated */
typedef U32Vector LitVector;

/* Variable 0 is always true. */
#define LIT_TRUE 0U
#define LIT_FALSE 1U
#define NO_LIT UINT32_MAX

typedef struct LitSpan {
    const Lit *data;
    uint32_t size;
} LitSpan;

typedef struct WeightedLit {
    int64_t weight;
    Lit lit;
} WeightedLit;
typedef VECTOR(WeightedLit) WeightedLitVector;

static inline Lit lit_of(Var var, bool negated) {
    return var << 1U | (negated ? 1U : 0U);
}

static inline Var lit_var(Lit lit) {
    return lit >> 1U;
}

static inline bool lit_is_negated(Lit lit) {
    return (lit & 1U) != 0;
}

static inline Lit lit_not(Lit lit) {
    return lit ^ 1U;
}

static inline LitSpan lit_span(const LitVector *lits) {
    return (LitSpan){lits->data, lits->size};
}

#endif
