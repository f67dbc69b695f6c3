/* Terms as facts and as JSON (RFC 8259). */
#include "api/spelling.h"

bool spelling_is_atom(const Context *context, Symbol symbol) {
    return symbol_kind(context, symbol) == SYMBOL_FUNCTION &&
           symbol_name(context, symbol) != EMPTY_STRING;
}

/* The length of the multi-byte character that starts here, or 0 if none does. */
static size_t multibyte_length(const unsigned char *bytes) {
    if (bytes[0] < 0xC2 || bytes[0] > 0xF4) {
        return 0;
    }
    const size_t length = 2U + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    uint32_t code = bytes[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0U) != 0x80) {
            return 0;
        }
        code = code << 6U | (bytes[i] & 0x3FU);
    }
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
    return code >= smallest[length] && code <= 0x10FFFF && !surrogate ? length : 0;
}

void spelling_append_json_string(Context *context, Text *text, const char *string) {
    VECTOR_PUSH(context, text, '"');
    while (*string) {
        const unsigned char byte = (unsigned char)*string;
        const size_t length = multibyte_length((const unsigned char *)string);
        if (length > 0) {
            VECTOR_APPEND(context, text, string, length);
        } else if (byte == '"' || byte == '\\') {
            VECTOR_PUSH(context, text, '\\');
            VECTOR_PUSH(context, text, *string);
        } else if (byte == '\n') {
            text_append(context, text, "\\n");
        } else if (byte < ' ' || byte > '~') {
            text_format(context, text, "\\u%04x", (unsigned)byte);
        } else {
            VECTOR_PUSH(context, text, *string);
        }
        string += length > 0 ? length : 1;
    }
    VECTOR_PUSH(context, text, '"');
}

/* Spells a term up to its first argument, and says whether there is a bracket to close. */
static bool open_json_term(Context *context, Text *text, Symbol symbol) {
    const SymbolKind kind = symbol_kind(context, symbol);
    if (kind == SYMBOL_NUMBER) {
        text_append_integer(context, text, symbol_value(context, symbol));
        return false;
    }
    if (kind == SYMBOL_STRING) {
        spelling_append_json_string(context, text, symbol_text(context, symbol));
        return false;
    }
    text_append(context, text, "{\"name\":");
    if (kind == SYMBOL_FUNCTION) {
        spelling_append_json_string(context, text,
                                    symbol_text(context, symbol_name(context, symbol)));
        text_append(context, text, symbol_is_negative(context, symbol) ? ",\"negative\":true" : "");
    } else {
        text_append(context, text, kind == SYMBOL_INFIMUM ? "\"#inf\"" : "\"#sup\"");
    }
    text_append(context, text, ",\"args\":[");
    return true;
}

/* Terms nest without limit, so the way down is kept in a vector and not on the stack. */
static void append_json_term(Context *context, Text *text, Symbol symbol) {
    U32Vector *path = &context->symbols.print_path; /* pairs: a function, its next argument */
    path->size = 0;
    for (;;) {
        if (open_json_term(context, text, symbol)) {
            VECTOR_PUSH(context, path, symbol);
            VECTOR_PUSH(context, path, 0);
        }
        while (path->size > 0 &&
               VECTOR_LAST(path) == symbol_arity(context, path->data[path->size - 2])) {
            text_append(context, text, "]}");
            path->size -= 2;
        }
        if (path->size == 0) {
            return;
        }
        const uint32_t next = VECTOR_LAST(path)++;
        text_append(context, text, next > 0 ? "," : "");
        symbol = symbol_arguments(context, path->data[path->size - 2])[next];
        context_tick(context);
    }
}

void spelling_append(Context *context, Text *text, Text *scratch, Symbol symbol,
                     loam_format format) {
    switch (format) {
    case LOAM_FORMAT_PLAIN:
        symbol_print(context, text, symbol);
        break;
    case LOAM_FORMAT_FACTS:
        text_append(context, text, spelling_is_atom(context, symbol) ? "" : "#show ");
        symbol_print(context, text, symbol);
        text_append(context, text, ".\n");
        break;
    case LOAM_FORMAT_JSON:
        append_json_term(context, text, symbol);
        break;
    case LOAM_FORMAT_JSON_STRINGS:
        scratch->size = 0;
        symbol_print(context, scratch, symbol);
        spelling_append_json_string(context, text, text_string(context, scratch));
        break;
    }
}
