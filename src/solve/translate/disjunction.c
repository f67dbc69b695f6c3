/* A disjunction supports a head only if no other head is true: shifting (Gelfond, Lifschitz,
 * Przymusinska and Truszczyński, "Disjunctive defaults", 1991). That is all it takes unless two
 * heads lie on one loop. */
#include "base/sort.h"
#include "solve/translate/translator.h"

/* Shifting is quadratic, so a longer disjunction has one literal for "no two heads are true". */
enum { LONGEST_SHIFTED_DISJUNCTION = 8 };

void require_some_head(Translator *translator, uint32_t derivation) {
    const Rule rule = derivation_rule(translator, derivation);
    const Lit body = derivation_body(translator, derivation);
    LitVector *clause = &translator->heads;
    clause->size = 0;
    for (uint32_t i = 0; i < rule.head_size; i++) {
        VECTOR_PUSH(translator->context, clause, translator->atom_lits[rule.head[i]]);
    }
    VECTOR_PUSH(translator->context, clause, lit_not(body));
    engine_add_clause(translator->engine, clause->data, clause->size);
}

static Lit two_heads_hold(Translator *translator, const Rule *rule) {
    U32Vector *atoms = &translator->heads;
    atoms->size = 0;
    VECTOR_APPEND(translator->context, atoms, rule->head, rule->head_size);
    sort_words(atoms->data, atoms->size);
    translator->terms.size = 0;
    for (uint32_t i = 0; i < atoms->size; i++) {
        if (i == 0 || atoms->data[i] != atoms->data[i - 1]) {
            VECTOR_PUSH(translator->context, &translator->terms,
                        (WeightedLit){1, translator->atom_lits[atoms->data[i]]});
        }
    }
    return gate_sum(&translator->gates, &translator->terms, 2, NO_LIT);
}

/* Stored plus one, so that zero means not yet built. */
static Lit at_most_one_head(Translator *translator, uint32_t derivation, const Rule *rule) {
    VECTOR_RESIZE(translator->context, &translator->sole_heads, translator->derivations.size);
    uint32_t *stored = &translator->sole_heads.data[derivation];
    if (*stored == 0) {
        *stored = lit_not(two_heads_hold(translator, rule)) + 1;
    }
    return *stored - 1;
}

Lit disjunction_support(Translator *translator, uint32_t derivation, Atom atom) {
    const Rule rule = derivation_rule(translator, derivation);
    const bool shifted = rule.head_size <= LONGEST_SHIFTED_DISJUNCTION;
    const Lit body = derivation_body(translator, derivation);
    const Lit alone = shifted ? LIT_TRUE : at_most_one_head(translator, derivation, &rule);
    LitVector *conditions = &translator->heads;
    conditions->size = 0;
    VECTOR_PUSH(translator->context, conditions, body);
    VECTOR_PUSH(translator->context, conditions, alone);
    for (uint32_t i = 0; shifted && i < rule.head_size; i++) {
        if (rule.head[i] != atom) {
            VECTOR_PUSH(translator->context, conditions,
                        lit_not(translator->atom_lits[rule.head[i]]));
        }
    }
    return gate_and(&translator->gates, conditions, NO_LIT);
}
