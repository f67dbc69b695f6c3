/* Reading assumptions from text, such as a hand-made level. */
#include "api/state.h"

typedef struct AssumptionsCall {
    RawFile file;
    const loam_assumption **assumptions;
    size_t *count;
} AssumptionsCall;

static void keep_parsed_atoms(loam_context *loam, SymbolVector *atoms, bool holds) {
    for (uint32_t i = 0; i < atoms->size; i++) {
        VECTOR_PUSH(&loam->context, &loam->explaining.parsed,
                    (loam_assumption){atoms->data[i], holds});
    }
    VECTOR_FREE(&loam->context, atoms);
}

static void parse_host_assumptions(loam_context *loam, void *arguments) {
    const AssumptionsCall *call = arguments;
    api_require(loam, call->assumptions && call->count, "the list to fill is null");
    *call->assumptions = NULL;
    *call->count = 0;
    api_require(loam, call->file.name && call->file.bytes, "the name or the bytes are null");
    SymbolVector atoms = {0};
    SymbolVector negated = {0};
    const bool parsed = parse_atom_list(&loam->context, &call->file, &atoms, &negated);
    loam->explaining.parsed.size = 0;
    keep_parsed_atoms(loam, &atoms, true);
    keep_parsed_atoms(loam, &negated, false);
    if (parsed) {
        *call->assumptions = loam->explaining.parsed.data;
        *call->count = loam->explaining.parsed.size;
    }
}

loam_status loam_parse_assumptions(loam_context *loam, const char *name, const void *bytes,
                                   size_t length, const loam_assumption **assumptions,
                                   size_t *count) {
    AssumptionsCall call = {.file = {.name = name, .bytes = bytes, .length = length}};
    call.assumptions = assumptions;
    call.count = count;
    return api_command(loam, parse_host_assumptions, &call);
}
