/* Making and reading terms. A loam_term is the context's own Symbol. */
#include "api/spelling.h"
#include "api/state.h"

#include <string.h>

/* Turns away null and any handle that points outside this context's table. */
static bool is_own_term(const loam_context *loam, loam_term term) {
    return loam && term != LOAM_NO_TERM &&
           (symbol_is_small_number(term) || term / 2 < loam->context.symbols.words.size);
}

void api_require_term(loam_context *loam, loam_term term) {
    if (term == LOAM_NO_TERM && loam->term_status != LOAM_OK) {
        /* What matters to the host is why the term was never made. */
        const loam_status cause = loam->term_status;
        loam->term_status = LOAM_OK;
        context_fail(&loam->context, cause, "%s", loam->failure.line);
    }
    api_require(loam, is_own_term(loam, term), "this is no term of this context");
}

void api_require_atom(loam_context *loam, loam_term term) {
    api_require_term(loam, term);
    api_require(loam, spelling_is_atom(&loam->context, term),
                "an atom is needed here: a name, with or without arguments");
}

Symbol api_identifier(loam_context *loam, const char *name) {
    api_require(loam, name != NULL, "the name is null");
    const char *letter = name + strspn(name, "_'");
    const size_t length =
        strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_'");
    if (*letter < 'a' || *letter > 'z' || name[length] != '\0' || strcmp(name, "not") == 0) {
        context_fail(&loam->context, LOAM_ERROR_USAGE,
                     "'%.60s' cannot be a name: those look like wall or tile_2", name);
    }
    return symbol_string(&loam->context, name, length);
}

typedef struct TermCall {
    int32_t value;
    const char *text;
    const loam_term *arguments;
    size_t count;
    loam_term result;
} TermCall;

static loam_term make_term_with(loam_context *loam, ApiAction action, TermCall call) {
    const loam_status status = api_query(loam, action, &call);
    if (loam && status != LOAM_OK) {
        loam->term_status = status;
    }
    return status == LOAM_OK ? call.result : LOAM_NO_TERM;
}

static void make_number_term(loam_context *loam, void *arguments) {
    TermCall *call = arguments;
    call->result = symbol_number(&loam->context, call->value);
}

loam_term loam_number(loam_context *loam, int32_t value) {
    return make_term_with(loam, make_number_term, (TermCall){.value = value});
}

static void make_string_term(loam_context *loam, void *arguments) {
    TermCall *call = arguments;
    api_require(loam, call->text != NULL, "the string is null");
    call->result = symbol_string(&loam->context, call->text, strlen(call->text));
}

loam_term loam_string(loam_context *loam, const char *text) {
    return make_term_with(loam, make_string_term, (TermCall){.text = text});
}

static void make_function_term(loam_context *loam, void *arguments) {
    TermCall *call = arguments;
    api_require(loam, call->text != NULL, "the name is null");
    api_require(loam, call->arguments || call->count == 0, "the arguments are null");
    api_require(loam, call->count < MAX_ARITY, "there are too many arguments");
    for (size_t i = 0; i < call->count; i++) {
        api_require_term(loam, call->arguments[i]);
    }
    const bool negative = call->text[0] == '-';
    const char *bare = negative ? call->text + 1 : call->text;
    const Symbol name = *bare ? api_identifier(loam, bare) : EMPTY_STRING;
    call->result =
        symbol_function(&loam->context, name, negative, call->arguments, (uint32_t)call->count);
}

loam_term loam_function(loam_context *loam, const char *name, const loam_term *arguments,
                        size_t count) {
    return make_term_with(loam, make_function_term,
                          (TermCall){.text = name, .arguments = arguments, .count = count});
}

static void make_parsed_term(loam_context *loam, void *arguments) {
    TermCall *call = arguments;
    api_require(loam, call->text != NULL, "the text is null");
    call->result = parse_symbol(&loam->context, "<term>", call->text, strlen(call->text));
}

loam_term loam_parse_term(loam_context *loam, const char *text) {
    return make_term_with(loam, make_parsed_term, (TermCall){.text = text});
}

loam_kind loam_term_kind(const loam_context *loam, loam_term term) {
    static const loam_kind kinds[] = {[SYMBOL_INFIMUM] = LOAM_KIND_INFIMUM,
                                      [SYMBOL_NUMBER] = LOAM_KIND_NUMBER,
                                      [SYMBOL_STRING] = LOAM_KIND_STRING,
                                      [SYMBOL_FUNCTION] = LOAM_KIND_FUNCTION,
                                      [SYMBOL_SUPREMUM] = LOAM_KIND_SUPREMUM};
    return is_own_term(loam, term) ? kinds[symbol_kind(&loam->context, term)] : LOAM_KIND_NONE;
}

int32_t loam_term_number(const loam_context *loam, loam_term term) {
    return loam_term_kind(loam, term) == LOAM_KIND_NUMBER ? symbol_value(&loam->context, term) : 0;
}

const char *loam_term_name(const loam_context *loam, loam_term term) {
    switch (loam_term_kind(loam, term)) {
    case LOAM_KIND_STRING:
        return symbol_text(&loam->context, term);
    case LOAM_KIND_FUNCTION:
        return symbol_text(&loam->context, symbol_name(&loam->context, term));
    default:
        return "";
    }
}

bool loam_term_is_negative(const loam_context *loam, loam_term term) {
    return loam_term_kind(loam, term) == LOAM_KIND_FUNCTION &&
           symbol_is_negative(&loam->context, term);
}

size_t loam_term_arity(const loam_context *loam, loam_term term) {
    return is_own_term(loam, term) ? symbol_arity(&loam->context, term) : 0;
}

loam_term loam_term_argument(const loam_context *loam, loam_term term, size_t index) {
    return index < loam_term_arity(loam, term) ? symbol_arguments(&loam->context, term)[index]
                                               : LOAM_NO_TERM;
}

int loam_term_compare(const loam_context *loam, loam_term left, loam_term right) {
    if (!is_own_term(loam, left) || !is_own_term(loam, right)) {
        return (int)is_own_term(loam, left) - (int)is_own_term(loam, right);
    }
    return symbol_compare(&loam->context, left, right);
}

typedef struct SpellCall {
    loam_term term;
    loam_format format;
} SpellCall;

static void spell_one_term(loam_context *loam, void *arguments) {
    const SpellCall *call = arguments;
    api_require_term(loam, call->term);
    api_require(loam, spelling_knows(call->format), "there is no such format");
    loam->term_text.size = 0;
    spelling_append(&loam->context, &loam->term_text, &loam->scratch, call->term, call->format);
    text_string(&loam->context, &loam->term_text);
}

const char *loam_term_text(loam_context *loam, loam_term term, loam_format format) {
    const loam_status status = api_query(loam, spell_one_term, &(SpellCall){term, format});
    return status == LOAM_OK ? loam->term_text.data : NULL;
}
