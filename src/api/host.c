/* The host's @functions. No unwinding ever crosses the host's own frames: what it calls is
 * protected afresh, and a failure there is passed on once it has returned. */
#include "api/state.h"

static HostEntry *find_host_entry(const Recipe *recipe, Symbol name) {
    for (uint32_t i = 0; i < recipe->functions.size; i++) {
        if (recipe->functions.data[i].name == name) {
            return &recipe->functions.data[i];
        }
    }
    return NULL;
}

static bool knows_host_function(void *user, Symbol name) {
    const loam_context *loam = user;
    return find_host_entry(&loam->recipe, name) != NULL;
}

static void call_host_function(void *user, Symbol name, const Symbol *arguments, uint32_t arity,
                               SymbolVector *results) {
    loam_context *loam = user;
    Context *context = &loam->context;
    const HostEntry *entry = find_host_entry(&loam->recipe, name);
    /* The arguments may lie in the symbol table, which moves when the host makes a term. */
    loam->host_arguments.size = 0;
    VECTOR_APPEND(context, &loam->host_arguments, arguments, arity);
    loam->host_results = results;
    const bool succeeded = entry->function(entry->user, loam, loam->host_arguments.data, arity);
    loam->host_results = NULL;
    if (loam->spent != LOAM_OK) {
        context_unwind(context, loam->spent);
    }
    if (!succeeded) {
        loam->scratch.size = 0;
        symbol_print(context, &loam->scratch,
                     symbol_function(context, name, false, loam->host_arguments.data, arity));
        context_fail(context, LOAM_ERROR_INPUT, "the host failed to work out @%.100s",
                     text_string(context, &loam->scratch));
    }
}

HostFunctions api_host_functions(loam_context *loam) {
    return (HostFunctions){loam->recipe.functions.size > 0 ? knows_host_function : NULL,
                           call_host_function, loam};
}

typedef struct HostCall {
    const char *name;
    HostEntry entry;
} HostCall;

static void register_host_function(loam_context *loam, void *arguments) {
    HostCall *call = arguments;
    api_require(loam, call->entry.function != NULL, "the function is null");
    call->entry.name = api_identifier(loam, call->name);
    api_discard_product(loam);
    HostEntry *known = find_host_entry(&loam->recipe, call->entry.name);
    if (known) {
        *known = call->entry;
    } else {
        VECTOR_PUSH(&loam->context, &loam->recipe.functions, call->entry);
    }
}

loam_status loam_add_host_function(loam_context *loam, const char *name,
                                   loam_host_function function, void *user) {
    HostCall call = {name, {.function = function, .user = user}};
    return api_command(loam, register_host_function, &call);
}

static void add_host_result(loam_context *loam, void *arguments) {
    const loam_term value = *(const loam_term *)arguments;
    api_require(loam, loam->host_results != NULL, "only a host function can call loam_return");
    api_require_term(loam, value);
    VECTOR_PUSH(&loam->context, loam->host_results, value);
}

loam_status loam_return(loam_context *loam, loam_term value) {
    return api_query(loam, add_host_result, &value);
}
