/* The completion (Clark, "Negation as failure", 1978): an atom holds exactly if one of its bodies
 * does. Atoms are defined depth first, each after the atoms in its bodies, so that an atom can
 * simply be the literal of that disjunction. It needs a variable of its own only if it is chosen,
 * or is used on a cycle before it is defined. The atoms fix the values of all other variables,
 * so each answer set is one assignment. */
#include "base/context.h"
#include "solve/translate/translator.h"

typedef struct DefinitionFrame {
    Atom atom;
    uint32_t support, literal; /* the next to look at */
} DefinitionFrame;
typedef VECTOR(DefinitionFrame) DefinitionStack;

Lit translator_lit(Translator *translator, Literal literal) {
    Lit *lit = &translator->atom_lits[literal_atom(literal)];
    if (*lit == NO_LIT) {
        *lit = engine_add_variable(translator->engine);
    }
    return literal < 0 ? lit_not(*lit) : *lit;
}

static Lit translate_body(Translator *translator, const Rule *rule, Lit output) {
    context_tick(translator->context);
    if (rule->weights) {
        WeightedLitVector *terms = &translator->terms;
        VECTOR_RESERVE(translator->context, terms, rule->body_size);
        for (uint32_t i = 0; i < rule->body_size; i++) {
            terms->data[i] =
                (WeightedLit){rule->weights[i], translator_lit(translator, rule->body[i])};
        }
        terms->size = rule->body_size;
        return gate_sum(&translator->gates, terms, rule->bound > 0 ? rule->bound : 0, output);
    }
    LitVector *lits = &translator->lits;
    VECTOR_RESERVE(translator->context, lits, rule->body_size);
    for (uint32_t i = 0; i < rule->body_size; i++) {
        lits->data[i] = translator_lit(translator, rule->body[i]);
    }
    lits->size = rule->body_size;
    return gate_and(&translator->gates, lits, output);
}

static Lit define_body(Translator *translator, uint32_t index, Lit output) {
    Derivation *derivation = &translator->derivations.data[index];
    const Rule rule = program_rule(translator->program, derivation->offset);
    derivation->body = translate_body(translator, &rule, output);
    const SolveObserver *observer = translator->engine->observer;
    if (observer && observer->named_body) {
        observer->named_body(observer->user, derivation->offset, derivation->body);
    }
    return derivation->body;
}

Lit derivation_body(Translator *translator, uint32_t derivation) {
    const Lit body = translator->derivations.data[derivation].body;
    return body != NO_LIT ? body : define_body(translator, derivation, NO_LIT);
}

/* Returns where the justifier will find the bodies, or NO_NEED if it has nothing to choose. */
static uint32_t record_bodies(Translator *translator) {
    const LitVector *bodies = &translator->bodies;
    U32Vector *records = &translator->engine->justifier.bodies;
    if (bodies->size < 2) {
        return NO_NEED;
    }
    const uint32_t offset = records->size;
    VECTOR_PUSH(translator->context, records, bodies->size);
    VECTOR_APPEND(translator->context, records, bodies->data, bodies->size);
    return offset;
}

static void define_derived_atom(Translator *translator, Atom atom, WordRange supports) {
    Lit *lit = &translator->atom_lits[atom];
    if (*lit == LIT_FALSE || (*lit != NO_LIT && supports.end - supports.begin == 1)) {
        /* Each body is the atom itself, and needs no variable. */
        for (const uint32_t *support = supports.begin; support < supports.end; support++) {
            define_body(translator, *support, *lit);
        }
        return;
    }
    LitVector *bodies = &translator->bodies;
    bodies->size = 0;
    for (const uint32_t *support = supports.begin; support < supports.end; support++) {
        VECTOR_PUSH(translator->context, bodies, define_body(translator, *support, NO_LIT));
    }
    const uint32_t need = record_bodies(translator);
    *lit = gate_or(&translator->gates, bodies, *lit);
    if (need != NO_NEED) {
        VECTOR_PUSH(translator->context, &translator->needs, (Arc){(uint32_t)atom, need});
    }
}

/* Only its normal rules force such an atom, but it still needs a support. */
static void define_chosen_atom(Translator *translator, Atom atom, WordRange supports) {
    const Lit lit = translator->atom_lits[atom];
    LitVector *clause = &translator->bodies;
    clause->size = 0;
    for (const uint32_t *support = supports.begin; support < supports.end; support++) {
        const Rule rule = derivation_rule(translator, *support);
        const Lit body = rule_is_disjunctive(&rule)
                             ? disjunction_support(translator, *support, atom)
                             : derivation_body(translator, *support);
        if (!rule.choice && rule.head_size == 1) {
            engine_add_clause(translator->engine, (Lit[]){lit_not(body), lit}, 2);
        }
        VECTOR_PUSH(translator->context, clause, body);
    }
    VECTOR_PUSH(translator->context, clause, lit_not(lit));
    engine_add_clause(translator->engine, clause->data, clause->size);
}

/* The next atom in the frame's bodies that has no literal and could still be defined, or 0. */
static Atom next_undefined_atom(const Translator *translator, DefinitionFrame *frame) {
    const WordRange supports = grouping_get(&translator->supports, (uint32_t)frame->atom);
    for (; supports.begin + frame->support < supports.end; frame->support++, frame->literal = 0) {
        const Derivation derivation = translator->derivations.data[supports.begin[frame->support]];
        if (derivation.body != NO_LIT) {
            continue;
        }
        const Rule rule = program_rule(translator->program, derivation.offset);
        while (frame->literal < rule.body_size) {
            const Atom atom = literal_atom(rule.body[frame->literal++]);
            if (translator->atom_lits[atom] == NO_LIT &&
                !(translator->atom_flags[atom] & ATOM_IS_ENTERED)) {
                return atom;
            }
        }
    }
    return 0;
}

static void enter_definition(Translator *translator, DefinitionStack *stack, Atom atom) {
    translator->atom_flags[atom] |= ATOM_IS_ENTERED;
    VECTOR_PUSH(translator->context, stack, (DefinitionFrame){.atom = atom});
}

static void define_atoms_below(Translator *translator, DefinitionStack *stack, Atom root) {
    enter_definition(translator, stack, root);
    while (stack->size > 0) {
        const Atom needed = next_undefined_atom(translator, &VECTOR_LAST(stack));
        if (needed != 0) {
            enter_definition(translator, stack, needed);
            continue;
        }
        const Atom atom = VECTOR_POP(stack).atom;
        const WordRange supports = grouping_get(&translator->supports, (uint32_t)atom);
        if (translator->atom_flags[atom] & ATOM_IS_CHOSEN) {
            define_chosen_atom(translator, atom, supports);
        } else {
            define_derived_atom(translator, atom, supports);
        }
        context_tick(translator->context);
    }
}

/* Atoms that need no variable are about as many as bodies that do. */
static void reserve_variables(Translator *translator) {
    uint32_t count = 2;
    for (Atom atom = 1; atom <= translator->program->last_atom; atom++) {
        count += translator->atom_lits[atom] == NO_LIT ? 1 : 0;
    }
    engine_reserve_variables(translator->engine, count);
}

void complete_program(Translator *translator) {
    const Atom last_atom = translator->program->last_atom;
    reserve_variables(translator);
    for (Atom atom = 1; atom <= last_atom; atom++) {
        if (translator->atom_flags[atom] & ATOM_IS_CHOSEN) {
            translator_lit(translator, atom);
        }
    }
    translator->engine->decider.choice_count = engine_variable_count(translator->engine) - 1;

    DefinitionStack stack = {0};
    for (Atom atom = 1; atom <= last_atom; atom++) {
        if (!(translator->atom_flags[atom] & (ATOM_IS_FACT | ATOM_IS_INPUT | ATOM_IS_ENTERED))) {
            define_atoms_below(translator, &stack, atom);
        }
    }
    VECTOR_FREE(translator->context, &stack);

    for (uint32_t i = 0; i < translator->disjunctions.size; i++) {
        require_some_head(translator, translator->disjunctions.data[i]);
    }
    for (uint32_t i = 0; i < translator->constraints.size; i++) {
        const Rule rule = program_rule(translator->program, translator->constraints.data[i]);
        translate_body(translator, &rule, LIT_FALSE);
    }
}
