/* The first pass: group the rules by head, and find the atoms whose values are plain to see. Those
 * get no variable, and everything built on them later comes out smaller. */
#include "base/context.h"
#include "solve/translate/translator.h"

static void settle_literal(Translator *translator, Literal literal, U32Vector *newly_true) {
    const Atom atom = literal_atom(literal);
    const Lit value = literal > 0 ? LIT_TRUE : LIT_FALSE;
    if (translator->atom_lits[atom] == NO_LIT) {
        translator->atom_lits[atom] = value;
        if (literal > 0) {
            VECTOR_PUSH(translator->context, newly_true, (uint32_t)atom);
        }
    } else if (translator->atom_lits[atom] != value) {
        translator->engine->inconsistent = true;
    }
}

/* Atoms are mostly numbered in the order of their derivation. A loop's lowest atom is a head that
 * goes against that order, and its highest is in the body of such a head. */
static void widen_loop_range(Translator *translator, const Rule *rule) {
    Atom highest = 0;
    for (uint32_t i = 0; i < rule->body_size; i++) {
        highest = rule->body[i] > highest ? rule->body[i] : highest;
    }
    for (uint32_t i = 0; i < rule->head_size; i++) {
        if (rule->head[i] > highest) {
            continue;
        }
        if (translator->loops_end == 0 || rule->head[i] < translator->loops_begin) {
            translator->loops_begin = rule->head[i];
        }
        if (highest >= translator->loops_end) {
            translator->loops_end = highest + 1;
        }
    }
}

static void survey_rule(Translator *translator, uint32_t offset, const Rule *rule,
                        ArcVector *supports, U32Vector *newly_true) {
    const bool plain = !rule->choice && !rule->weights;
    if (rule->head_size == 0) {
        if (plain && rule->body_size == 1) {
            settle_literal(translator, -rule->body[0], newly_true);
        } else if (!rule->choice) {
            VECTOR_PUSH(translator->context, &translator->constraints, offset);
        }
        return;
    }
    if (plain && rule->head_size == 1 && rule->body_size == 0) {
        translator->atom_flags[rule->head[0]] |= ATOM_IS_FACT;
        settle_literal(translator, rule->head[0], newly_true);
        return;
    }
    const uint8_t flags = rule->choice || rule->head_size > 1 ? ATOM_IS_CHOSEN : 0;
    for (uint32_t i = 0; i < rule->head_size; i++) {
        translator->atom_flags[rule->head[i]] |= flags;
        VECTOR_PUSH(translator->context, supports,
                    (Arc){(uint32_t)rule->head[i], translator->derivations.size});
    }
    widen_loop_range(translator, rule);
    if (rule_is_disjunctive(rule)) {
        VECTOR_PUSH(translator->context, &translator->disjunctions, translator->derivations.size);
    }
    VECTOR_PUSH(translator->context, &translator->derivations, (Derivation){offset, NO_LIT});
}

/* A true atom with one rule needs that rule's body. */
static void settle_sole_supports(Translator *translator, U32Vector *newly_true) {
    while (newly_true->size > 0) {
        const uint32_t atom = VECTOR_POP(newly_true);
        const WordRange supports = grouping_get(&translator->supports, atom);
        if (supports.end - supports.begin != 1 ||
            (translator->atom_flags[atom] & (ATOM_IS_FACT | ATOM_IS_CHOSEN))) {
            continue;
        }
        const Rule rule = derivation_rule(translator, *supports.begin);
        for (uint32_t i = 0; i < rule.body_size && !rule.weights; i++) {
            settle_literal(translator, rule.body[i], newly_true);
        }
    }
}

static void collect_inputs(Translator *translator) {
    ExternalVector inputs = program_inputs(translator->context, translator->program);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < inputs.size; i++) {
        if (inputs.data[i].value != EXTERNAL_RELEASED) {
            translator->atom_flags[inputs.data[i].atom] |= ATOM_IS_INPUT | ATOM_IS_CHOSEN;
            inputs.data[kept++] = inputs.data[i];
        }
    }
    inputs.size = kept;
    translator->translation->inputs = inputs;
}

void survey_rules(Translator *translator) {
    const GroundProgram *program = translator->program;
    ArcVector supports = {0};
    U32Vector newly_true = {0};
    VECTOR_RESERVE(translator->context, &supports, program->rule_count);
    for (uint32_t offset = 0; offset < program->rules.size;) {
        const Rule rule = program_rule(program, offset);
        survey_rule(translator, offset, &rule, &supports, &newly_true);
        offset = rule.next;
        context_tick(translator->context);
    }
    translator->supports =
        grouping_from_arcs(translator->context, (uint32_t)program->last_atom + 1, &supports);
    settle_sole_supports(translator, &newly_true);
    VECTOR_FREE(translator->context, &newly_true);
    collect_inputs(translator);
}
