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

void program_add_rule(Context *context, GroundProgram *program, const Rule *rule) {
    U32Vector *rules = &program->rules;
    const size_t weight_words = rule->weights ? (size_t)rule->body_size + 2 : 0;
    const size_t size = RULE_PREFIX + (size_t)rule->head_size + rule->body_size + weight_words;
    VECTOR_RESERVE(context, rules, rules->size + size);
    uint32_t *word = rules->data + rules->size;
    *word++ = rule->head_size << RULE_FLAG_BITS | (rule->choice ? RULE_IS_CHOICE : 0U) |
              (rule->weights ? RULE_IS_WEIGHTED : 0U);
    *word++ = rule->body_size;
    *word++ = rule->origin;
    for (uint32_t i = 0; i < rule->head_size; i++) {
        *word++ = (uint32_t)rule->head[i];
    }
    for (uint32_t i = 0; i < rule->body_size; i++) {
        *word++ = (uint32_t)rule->body[i];
    }
    if (rule->weights) {
        for (uint32_t i = 0; i < rule->body_size; i++) {
            *word++ = rule->weights[i];
        }
        word[0] = (uint32_t)rule->bound;
        word[1] = (uint32_t)((uint64_t)rule->bound >> 32U);
    }
    rules->size += (uint32_t)size;
    program->rule_count++;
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
