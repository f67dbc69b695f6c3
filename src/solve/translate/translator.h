/* What the steps of the translation share. translate.c lists the steps. */
#ifndef LOAM_SOLVE_TRANSLATE_TRANSLATOR_H
#define LOAM_SOLVE_TRANSLATE_TRANSLATOR_H

#include "solve/translate/gates.h"
#include "solve/translate/translate.h"

enum {
    ATOM_IS_FACT = 1,
    ATOM_IS_CHOSEN = 2, /* a choice, a disjunction or the user picks its value */
    ATOM_IS_INPUT = 4,
    ATOM_IS_ON_LOOP = 8,
    ATOM_IS_ENTERED = 16 /* by the depth-first search that defines atoms */
};

#define NO_NEED UINT32_MAX

/* A rule with a head and a body that may hold. */
typedef struct Derivation {
    uint32_t offset;
    Lit body; /* NO_LIT until it is needed */
} Derivation;

typedef struct Translator {
    Context *context;
    Engine *engine;
    const GroundProgram *program;
    Translation *translation;
    Lit *atom_lits; /* NO_LIT until it is needed */
    uint8_t *atom_flags;

    VECTOR(Derivation) derivations;
    Grouping supports;           /* by atom: its derivations */
    U32Vector constraints;       /* the offsets of the rules with no head */
    U32Vector disjunctions;      /* derivations */
    LitVector sole_heads;        /* by derivation, for long disjunctions: see disjunction.c */
    Atom loops_begin, loops_end; /* every positive loop lies within this range of atoms */

    ArcVector needs; /* from an atom to an offset into Justifier.bodies */

    Gates gates;
    LitVector lits, bodies, heads;
    WeightedLitVector terms;
} Translator;

static inline Rule derivation_rule(const Translator *translator, uint32_t derivation) {
    return program_rule(translator->program, translator->derivations.data[derivation].offset);
}

static inline bool rule_is_disjunctive(const Rule *rule) {
    return !rule->choice && rule->head_size > 1;
}

/* survey.c */
void survey_rules(Translator *translator);

/* completion.c */
Lit translator_lit(Translator *translator, Literal literal);
Lit derivation_body(Translator *translator, uint32_t derivation);
void complete_program(Translator *translator);

/* disjunction.c */
void require_some_head(Translator *translator, uint32_t derivation);
/* Holds, given that the atom does, if the rule's body holds and no other head does. */
Lit disjunction_support(Translator *translator, uint32_t derivation, Atom atom);

/* loops.c */
void translate_loops(Translator *translator);

/* costs.c */
void translate_costs(Translator *translator);

/* directives.c */
void translate_edges(Translator *translator);
void translate_heuristics(Translator *translator);

#endif
