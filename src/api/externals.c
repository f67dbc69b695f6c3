/* The values of #external atoms. They are kept by symbol, so they outlast a new grounding. */
#include "api/state.h"

static uint32_t find_atom_row(const RowSet *atoms, Atom atom) {
    const uint32_t key = (uint32_t)atom;
    return rows_find(atoms, &key);
}

void api_find_inputs(loam_context *loam) {
    Context *context = &loam->context;
    const GroundProgram *program = &loam->product.program;
    loam->product.input_atoms.width = 1;
    if (program->externals.size == 0) {
        return;
    }
    bool *is_input = NEW_ARRAY(context, bool, (size_t)program->last_atom + 1);
    for (uint32_t i = 0; i < program->externals.size; i++) {
        const External external = program->externals.data[i];
        is_input[external.atom] = external.value != EXTERNAL_RELEASED;
    }
    for (uint32_t offset = 0; offset < program->rules.size;) {
        const Rule rule = program_rule(program, offset);
        for (uint32_t i = 0; i < rule.head_size; i++) {
            is_input[rule.head[i]] = false;
        }
        offset = rule.next;
    }
    for (uint32_t i = 0; i < program->externals.size; i++) {
        const uint32_t atom = (uint32_t)program->externals.data[i].atom;
        if (is_input[atom]) {
            rows_intern(context, &loam->product.input_atoms, &atom);
        }
    }
    memory_free(context, is_input);
}

/* 0 if the symbol is not an input of the ground program. */
static Atom input_atom_of(const loam_context *loam, Symbol symbol) {
    const Atom atom = program_find_atom(&loam->context, &loam->product.program, symbol);
    return find_atom_row(&loam->product.input_atoms, atom) == NO_ROW ? 0 : atom;
}

void api_resolve_externals(loam_context *loam) {
    const Recipe *recipe = &loam->recipe;
    loam->product.externals.size = 0;
    for (uint32_t row = 0; row < recipe->set_externals.count; row++) {
        const External external = {input_atom_of(loam, *rows_get(&recipe->set_externals, row)),
                                   (ExternalValue)recipe->external_values.data[row]};
        if (external.atom != 0) {
            VECTOR_PUSH(&loam->context, &loam->product.externals, external);
        }
    }
}

typedef struct ExternalCall {
    loam_term atom;
    loam_truth value;
} ExternalCall;

static void set_host_external(loam_context *loam, void *arguments) {
    static const uint8_t values[] = {
        [LOAM_FALSE] = EXTERNAL_FALSE, [LOAM_TRUE] = EXTERNAL_TRUE, [LOAM_FREE] = EXTERNAL_FREE};
    const ExternalCall *call = arguments;
    Context *context = &loam->context;
    api_require_atom(loam, call->atom);
    api_require(loam, (unsigned)call->value <= LOAM_FREE, "there is no such truth value");
    api_ground(loam, false);
    if (input_atom_of(loam, call->atom) == 0) {
        loam->scratch.size = 0;
        symbol_print(context, &loam->scratch, call->atom);
        context_fail(context, LOAM_ERROR_USAGE,
                     "%.80s cannot be set: it is not #external, or a rule derives it",
                     text_string(context, &loam->scratch));
    }
    Recipe *recipe = &loam->recipe;
    const uint32_t row = rows_intern(context, &recipe->set_externals, &call->atom);
    VECTOR_RESIZE(context, &recipe->external_values, recipe->set_externals.count);
    recipe->external_values.data[row] = values[call->value];
}

loam_status loam_set_external(loam_context *loam, loam_term atom, loam_truth value) {
    return api_command(loam, set_host_external, &(ExternalCall){atom, value});
}
