/* Writing ground rules, and naming small formulas with hidden atoms. */
#ifndef LOAM_GROUND_EMIT_H
#define LOAM_GROUND_EMIT_H

#include "ground/grounder.h"

static inline bool literal_is_certain(const Grounder *grounder, Literal literal) {
    const U8Vector *certain = &grounder->emitter.certain;
    return literal == LITERAL_TRUE || ((uint32_t)literal < certain->size && certain->data[literal]);
}

Atom emit_atom(Grounder *grounder);
/* A rule of the instance at hand. */
void emit_rule(Grounder *grounder, const Atom *head, uint32_t head_size, const Literal *body,
               uint32_t body_size);
/* A rule that helps to define a hidden atom. */
void emit_definition(Grounder *grounder, const Atom *head, uint32_t head_size, const Literal *body,
                     uint32_t body_size);
/* `atom :- grounder->body`, for a fact that is to keep its derivation. */
void emit_explained_fact(Grounder *grounder, Atom atom);
/* `{atom} :- grounder->body`. Choices with one body become one rule, written by the flush. */
void emit_choice(Grounder *grounder, Atom atom);
void emit_flush_choice(Grounder *grounder);

/* Each returns a literal that holds when its formula does. */
Literal emit_all(Grounder *grounder, const Literal *literals, uint32_t count);
Literal emit_any(Grounder *grounder, const Literal *literals, uint32_t count);
/* `not literal`. Unlike -literal, it never makes a positive dependency: `not not a` can hold
 * up a loop through a, and `a` cannot. */
Literal emit_not(Grounder *grounder, Literal literal);

/* Makes the literal follow from a hidden atom that stands for a conjunction with it. These rules
 * wait for the flush, because one that derived an #external would stop it being an input. */
void emit_implication(Grounder *grounder, Atom atom, Literal literal);
void emit_flush_implications(Grounder *grounder);

void emitter_free(Context *context, Emitter *emitter);

#endif
