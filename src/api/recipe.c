/* Collecting the program: texts, facts, parts and constants. */
#include "api/state.h"

#include <string.h>

static void add_raw_text(loam_context *loam, void *arguments) {
    const RawFile *file = arguments;
    api_require(loam, file->name && file->bytes, "the text or its name is null");
    api_discard_product(loam);
    input_add(&loam->context, &loam->recipe.input, file);
}

loam_status loam_add_bytes(loam_context *loam, const char *name, const void *bytes, size_t length) {
    RawFile file = {.name = name, .bytes = length > 0 ? bytes : "", .length = length};
    return api_command(loam, add_raw_text, &file);
}

loam_status loam_add_text(loam_context *loam, const char *text) {
    RawFile file = {.name = "<text>", .bytes = text, .length = text ? strlen(text) : 0};
    return api_command(loam, add_raw_text, &file);
}

static void add_host_fact(loam_context *loam, void *arguments) {
    const loam_term atom = *(const loam_term *)arguments;
    api_require_atom(loam, atom);
    api_discard_product(loam);
    VECTOR_PUSH(&loam->context, &loam->recipe.facts, atom);
}

loam_status loam_add_fact(loam_context *loam, loam_term atom) {
    return api_command(loam, add_host_fact, &atom);
}

static void add_host_part(loam_context *loam, void *arguments) {
    const loam_term part = *(const loam_term *)arguments;
    api_require_atom(loam, part);
    api_require(loam, !loam_term_is_negative(loam, part), "a part's name has no sign");
    api_discard_product(loam);
    VECTOR_PUSH(&loam->context, &loam->recipe.parts, part);
}

loam_status loam_add_part(loam_context *loam, loam_term part) {
    return api_command(loam, add_host_part, &part);
}

static void add_host_definition(loam_context *loam, void *arguments) {
    const char *definition = *(const char **)arguments;
    api_require(loam, definition != NULL, "the definition is null");
    api_discard_product(loam);
    input_define(&loam->context, &loam->recipe.input, definition);
}

loam_status loam_define(loam_context *loam, const char *definition) {
    return api_command(loam, add_host_definition, (void *)&definition);
}

typedef struct ConstantCall {
    const char *name;
    loam_term value;
} ConstantCall;

static void add_host_constant(loam_context *loam, void *arguments) {
    const ConstantCall *call = arguments;
    Context *context = &loam->context;
    api_require_term(loam, call->value);
    api_identifier(loam, call->name);
    loam->scratch.size = 0;
    text_format(context, &loam->scratch, "%s=", call->name);
    symbol_print(context, &loam->scratch, call->value);
    const char *definition = text_string(context, &loam->scratch);
    add_host_definition(loam, (void *)&definition);
}

loam_status loam_set_constant(loam_context *loam, const char *name, loam_term value) {
    return api_command(loam, add_host_constant, &(ConstantCall){name, value});
}
