/* Building the ground program, and finding its atoms by name. */
#include "base/program.h"

#include "base/context.h"

void program_init(Context *context, GroundProgram *program) {
    *program = (GroundProgram){.signatures = {.width = 3}};
    VECTOR_PUSH(context, &program->origins, (Origin){.statement = NO_STATEMENT});
    const Atom truth = program_new_atom(context, program);
    program_add_rule(context, program, &(Rule){.head = &truth, .head_size = 1});
}

void program_free(Context *context, GroundProgram *program) {
    for (uint32_t i = 0; i < program->predicates.size; i++) {
        Predicate *predicate = program->predicates.data[i];
        rows_free(context, &predicate->rows);
        VECTOR_FREE(context, &predicate->atoms);
        memory_free(context, predicate);
    }
    VECTOR_FREE(context, &program->rules);
    VECTOR_FREE(context, &program->ones);
    VECTOR_FREE(context, &program->shown);
    VECTOR_FREE(context, &program->costs);
    VECTOR_FREE(context, &program->externals);
    VECTOR_FREE(context, &program->heuristics);
    VECTOR_FREE(context, &program->edges);
    VECTOR_FREE(context, &program->assumptions);
    VECTOR_FREE(context, &program->projected);
    VECTOR_FREE(context, &program->predicates);
    rows_free(context, &program->signatures);
    VECTOR_FREE(context, &program->origins);
    VECTOR_FREE(context, &program->bindings);
}

Atom program_new_atom(Context *context, GroundProgram *program) {
    if (program->last_atom >= MAX_ATOMS) {
        context_fail(context, LOAM_ERROR_LIMIT, "the ground program has more than %d atoms",
                     MAX_ATOMS);
    }
    return ++program->last_atom;
}

static uint32_t *pack_header(uint32_t *word, const Rule *rule, uint32_t flags) {
    if (rule->head_size <= RULE_SHORT_HEAD && rule->body_size <= RULE_SHORT_BODY &&
        rule->origin <= UINT32_MAX >> RULE_ORIGIN_SHIFT) {
        *word++ = flags | rule->head_size << RULE_HEAD_SHIFT | rule->body_size << RULE_BODY_SHIFT |
                  rule->origin << RULE_ORIGIN_SHIFT;
        return word;
    }
    *word++ = flags | RULE_HAS_LONG_HEADER;
    *word++ = rule->head_size;
    *word++ = rule->body_size;
    *word++ = rule->origin;
    return word;
}

static uint32_t *pack_words(uint32_t *word, const uint32_t *words, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        *word++ = words[i];
    }
    return word;
}

static uint32_t weight_flags(Context *context, GroundProgram *program, const Rule *rule) {
    for (uint32_t i = 0; i < rule->body_size; i++) {
        if (rule->weights[i] != 1) {
            return RULE_HAS_BOUND | RULE_HAS_WEIGHTS;
        }
    }
    while (program->ones.size <= rule->body_size) { /* an empty body needs a pointer too */
        VECTOR_PUSH(context, &program->ones, 1);
    }
    return RULE_HAS_BOUND;
}

void program_add_rule(Context *context, GroundProgram *program, const Rule *rule) {
    enum { LONGEST_HEADER_AND_BOUND = 6 };
    U32Vector *rules = &program->rules;
    const uint32_t flags = (rule->choice ? RULE_IS_CHOICE : 0U) |
                           (rule->weights ? weight_flags(context, program, rule) : 0U);
    const uint32_t weight_count = flags & RULE_HAS_WEIGHTS ? rule->body_size : 0;
    VECTOR_RESERVE(context, rules,
                   (size_t)rules->size + LONGEST_HEADER_AND_BOUND + rule->head_size +
                       rule->body_size + weight_count);
    uint32_t *word = pack_header(rules->data + rules->size, rule, flags);
    word = pack_words(word, (const uint32_t *)rule->head, rule->head_size);
    word = pack_words(word, (const uint32_t *)rule->body, rule->body_size);
    if (rule->weights) {
        *word++ = (uint32_t)rule->bound;
        *word++ = (uint32_t)((uint64_t)rule->bound >> 32U);
        word = pack_words(word, rule->weights, weight_count);
    }
    rules->size = (uint32_t)(word - rules->data);
    program->rule_count++;
}

ExternalVector program_inputs(Context *context, const GroundProgram *program) {
    ExternalVector inputs = {0};
    if (program->externals.size == 0) {
        return inputs;
    }
    /* For each atom, one more than its value, or 0 if it is no input. */
    uint8_t *values = NEW_ARRAY(context, uint8_t, (size_t)program->last_atom + 1);
    for (uint32_t i = 0; i < program->externals.size; i++) {
        const External external = program->externals.data[i];
        values[external.atom] = (uint8_t)(external.value + 1);
    }
    for (uint32_t offset = 0; offset < program->rules.size;) {
        const Rule rule = program_rule(program, offset);
        for (uint32_t i = 0; i < rule.head_size; i++) {
            values[rule.head[i]] = 0;
        }
        offset = rule.next;
        context_tick(context);
    }
    for (Atom atom = 1; atom <= program->last_atom; atom++) {
        if (values[atom] != 0) {
            VECTOR_PUSH(context, &inputs, (External){atom, (ExternalValue)(values[atom] - 1)});
        }
    }
    memory_free(context, values);
    return inputs;
}

uint32_t program_predicate(Context *context, GroundProgram *program, Symbol name, uint32_t arity,
                           bool negative) {
    const uint32_t signature[] = {name, arity, negative};
    const uint32_t index = rows_intern(context, &program->signatures, signature);
    if (index == program->predicates.size) {
        Predicate *predicate = NEW(context, Predicate);
        *predicate = (Predicate){.name = name, .negative = negative, .rows = {.width = arity}};
        VECTOR_PUSH(context, &program->predicates, predicate);
    }
    return index;
}

const Predicate *program_find_predicate(const GroundProgram *program, Symbol name, uint32_t arity,
                                        bool negative) {
    const uint32_t signature[] = {name, arity, negative};
    const uint32_t index = rows_find(&program->signatures, signature);
    return index == NO_ROW ? NULL : program->predicates.data[index];
}

Atom program_find_atom(const Context *context, const GroundProgram *program, Symbol symbol) {
    if (symbol_kind(context, symbol) != SYMBOL_FUNCTION) {
        return 0;
    }
    const Predicate *predicate =
        program_find_predicate(program, symbol_name(context, symbol), symbol_arity(context, symbol),
                               symbol_is_negative(context, symbol));
    const uint32_t row =
        predicate ? rows_find(&predicate->rows, symbol_arguments(context, symbol)) : NO_ROW;
    return row == NO_ROW ? 0 : predicate->atoms.data[row];
}

Symbol predicate_symbol(Context *context, const Predicate *predicate, uint32_t row) {
    return symbol_function(context, predicate->name, predicate->negative,
                           rows_get(&predicate->rows, row), predicate->rows.width);
}
