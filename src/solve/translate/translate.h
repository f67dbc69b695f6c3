/* Ground program -> constraints for the engine. */
#ifndef LOAM_SOLVE_TRANSLATE_TRANSLATE_H
#define LOAM_SOLVE_TRANSLATE_TRANSLATE_H

#include "solve/search/engine.h"

/* How the program reads in the engine's terms. */
typedef struct Translation {
    LitVector atom_lits;
    ExternalVector inputs;      /* the externals that no rule derives, by ascending atom */
    VECTOR(int32_t) priorities; /* of the costs, highest first */
} Translation;

static inline Lit translation_lit(const Translation *translation, Literal literal) {
    return translation->atom_lits.data[literal_atom(literal)] ^ (literal < 0 ? 1U : 0U);
}

/* Fills a new engine, which then needs engine_finish. */
void translate_program(Engine *engine, const GroundProgram *program, Translation *translation);

#endif
