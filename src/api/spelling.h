/* Terms as text, in each loam_format. */
#ifndef LOAM_API_SPELLING_H
#define LOAM_API_SPELLING_H

#include "base/context.h"

static inline bool spelling_knows(loam_format format) {
    return (unsigned)format <= LOAM_FORMAT_JSON_STRINGS;
}

/* Whether the term can stand as a fact. */
bool spelling_is_atom(const Context *context, Symbol symbol);
/* `scratch` is overwritten. */
void spelling_append(Context *context, Text *text, Text *scratch, Symbol symbol,
                     loam_format format);
/* Appends a quoted JSON string. A byte that is no part of valid UTF-8 is taken for Latin-1. */
void spelling_append_json_string(Context *context, Text *text, const char *string);

#endif
