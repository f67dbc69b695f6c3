/* A disjunction is a negated conjunction, so one table serves both. */
#include "solve/translate/gates.h"

#include "base/sort.h"

static Lit equate_output(Engine *engine, Lit output, Lit lit) {
    if (output == NO_LIT) {
        return lit;
    }
    engine_add_clause(engine, (Lit[]){lit_not(output), lit}, 2);
    engine_add_clause(engine, (Lit[]){output, lit_not(lit)}, 2);
    return output;
}

static void negate_lits(LitVector *lits) {
    for (uint32_t i = 0; i < lits->size; i++) {
        lits->data[i] = lit_not(lits->data[i]);
    }
}

/* Leaves the open inputs, sorted and each once. Returns false if they cannot all hold. */
static bool fold_conjunction(const Engine *engine, LitVector *inputs) {
    Lit *lits = inputs->data;
    uint32_t open = 0;
    bool ascending = true;
    for (uint32_t i = 0; i < inputs->size; i++) {
        if (engine_is_false(engine, lits[i])) {
            return false;
        }
        if (engine_is_open(engine, lits[i])) {
            ascending = ascending && (open == 0 || lits[open - 1] < lits[i]);
            lits[open++] = lits[i];
        }
    }
    if (!ascending) {
        sort_words(lits, open);
    }
    inputs->size = 0;
    for (uint32_t i = 0; i < open; i++) {
        if (i > 0 && lits[i] == lit_not(VECTOR_LAST(inputs))) {
            return false;
        }
        if (i == 0 || lits[i] != VECTOR_LAST(inputs)) {
            lits[inputs->size++] = lits[i];
        }
    }
    return true;
}

static void add_conjunction_clauses(Engine *engine, LitVector *inputs, Lit output) {
    for (uint32_t i = 0; i < inputs->size && output != LIT_FALSE; i++) {
        engine_add_clause(engine, (Lit[]){lit_not(output), inputs->data[i]}, 2);
    }
    negate_lits(inputs);
    VECTOR_PUSH(engine->context, inputs, output);
    engine_add_clause(engine, inputs->data, inputs->size);
}

/* Gates built one after another have inputs close together, so their table is in the cache. */
static HashTable *index_for_inputs(Gates *gates, const LitVector *sorted) {
    enum { LITS_PER_INDEX = 512 };
    const uint32_t block = VECTOR_LAST(sorted) / LITS_PER_INDEX;
    if (block >= gates->indexes.size) {
        VECTOR_RESIZE(gates->engine->context, &gates->indexes, (size_t)block + 1);
    }
    return &gates->indexes.data[block];
}

/* A new variable stands for the conjunction, or if `negated` for its negation. */
static Lit build_conjunction(Gates *gates, LitVector *inputs, Lit output, bool negated) {
    Engine *engine = gates->engine;
    if (!fold_conjunction(engine, inputs)) {
        return equate_output(engine, output, LIT_FALSE);
    }
    if (inputs->size <= 1) {
        return equate_output(engine, output, inputs->size == 0 ? LIT_TRUE : inputs->data[0]);
    }
    if (output == NO_LIT || engine_is_open(engine, output)) {
        HashTable *index = index_for_inputs(gates, inputs);
        HashProbe probe = hash_probe(index, hash_words(0, inputs->data, inputs->size));
        uint32_t offset = 0;
        while (hash_next(index, &probe, &offset)) {
            const uint32_t *known = gates->known.data + offset;
            if (known[1] == inputs->size && words_equal(known + 2, inputs->data, inputs->size)) {
                return equate_output(engine, output, known[0]);
            }
        }
        if (output == NO_LIT) {
            output = engine_add_variable(engine) | (negated ? 1U : 0U);
        }
        hash_insert(engine->context, index, &probe, gates->known.size);
        VECTOR_PUSH(engine->context, &gates->known, output);
        VECTOR_PUSH(engine->context, &gates->known, inputs->size);
        VECTOR_APPEND(engine->context, &gates->known, inputs->data, inputs->size);
    }
    add_conjunction_clauses(engine, inputs, output);
    return output;
}

Lit gate_and(Gates *gates, LitVector *inputs, Lit output) {
    return build_conjunction(gates, inputs, output, false);
}

Lit gate_or(Gates *gates, LitVector *inputs, Lit output) {
    negate_lits(inputs);
    return lit_not(
        build_conjunction(gates, inputs, output == NO_LIT ? NO_LIT : lit_not(output), true));
}

/* Unless `escape` holds, the terms, each with `flip` applied to its sign, must reach the bound. */
static void add_sum_direction(Gates *gates, const WeightedLitVector *terms, uint32_t flip,
                              int64_t bound, Lit escape) {
    Engine *engine = gates->engine;
    if (engine_is_true(engine, escape)) {
        return;
    }
    VECTOR_RESERVE(engine->context, &gates->terms, (size_t)terms->size + 1);
    gates->terms.size = terms->size + 1;
    gates->terms.data[0] = (WeightedLit){bound, escape};
    for (uint32_t i = 0; i < terms->size; i++) {
        gates->terms.data[i + 1] = (WeightedLit){terms->data[i].weight, terms->data[i].lit ^ flip};
    }
    engine_add_linear(engine, &gates->terms, bound);
}

Lit gate_sum(Gates *gates, WeightedLitVector *terms, int64_t bound, Lit output) {
    Engine *engine = gates->engine;
    const int64_t total = linear_normalize(engine, terms, &bound);
    if (bound <= 0 || total < bound) {
        return equate_output(engine, output, bound <= 0 ? LIT_TRUE : LIT_FALSE);
    }
    int64_t lightest = bound;
    gates->lits.size = 0;
    for (uint32_t i = 0; i < terms->size; i++) {
        lightest = terms->data[i].weight < lightest ? terms->data[i].weight : lightest;
        VECTOR_PUSH(engine->context, &gates->lits, terms->data[i].lit);
    }
    if (lightest == bound) {
        return gate_or(gates, &gates->lits, output);
    }
    if (total - lightest < bound) {
        return gate_and(gates, &gates->lits, output);
    }
    output = output == NO_LIT ? engine_add_variable(engine) : output;
    add_sum_direction(gates, terms, 0, bound, lit_not(output));
    add_sum_direction(gates, terms, 1, total - bound + 1, output);
    return output;
}

void gates_free(Gates *gates) {
    Context *context = gates->engine->context;
    for (uint32_t i = 0; i < gates->indexes.size; i++) {
        hash_free(context, &gates->indexes.data[i]);
    }
    VECTOR_FREE(context, &gates->indexes);
    VECTOR_FREE(context, &gates->known);
    VECTOR_FREE(context, &gates->lits);
    VECTOR_FREE(context, &gates->terms);
}
