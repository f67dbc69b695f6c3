/* Collecting messages, and turning byte offsets into lines and columns. */
#include "base/diagnostic.h"

#include "base/context.h"

#include <string.h>

uint32_t source_add(Context *context, const char *name, const char *text, uint32_t length) {
    Diagnostics *all = &context->diagnostics;
    const Source source = {arena_string(context, &all->storage, name, strlen(name)), text, length};
    VECTOR_PUSH(context, &all->sources, source);
    return all->sources.size;
}

const Source *source_get(const Context *context, uint32_t source) {
    return &context->diagnostics.sources.data[source - 1];
}

static uint32_t count_characters(const char *begin, const char *end) {
    uint32_t count = 0;
    for (; begin < end; begin++) {
        count += ((unsigned char)*begin & 0xC0U) != 0x80U;
    }
    return count;
}

void location_describe(const Context *context, Location location, loam_diagnostic *diagnostic) {
    if (location.source == 0) {
        return;
    }
    const Source *source = source_get(context, location.source);
    const char *end = source->text + source->length;
    const char *place = location.begin < source->length ? source->text + location.begin : end;
    const char *line = source->text;
    const char *line_end = memchr(line, '\n', (size_t)(end - line));
    diagnostic->line = 1;
    while (line_end && line_end < place) {
        diagnostic->line++;
        line = line_end + 1;
        line_end = memchr(line, '\n', (size_t)(end - line));
    }
    line_end = line_end ? line_end : end;
    const bool runs_on = location.end > (size_t)(line_end - source->text);
    diagnostic->file = source->name;
    diagnostic->source_line = line;
    diagnostic->source_line_length = (size_t)(line_end - line);
    diagnostic->column = count_characters(line, place) + 1;
    diagnostic->width = count_characters(place, runs_on ? line_end : source->text + location.end);
}

const char *warning_name(Warning warning) {
    static const char *const names[WARNING_KIND_COUNT] = {
        "operation-undefined", "atom-undefined", "file-included", "global-variable",
        "integer-overflow",    "dialect",        "other"};
    return names[warning];
}

/* Returns false if the same message already stands at the same place. */
static bool add_message(Context *context, loam_diagnostic message, Location location,
                        const char *format, va_list arguments) {
    Diagnostics *all = &context->diagnostics;
    all->scratch.size = 0;
    text_format_list(context, &all->scratch, format, arguments);
    const char *text = text_string(context, &all->scratch);
    location_describe(context, location, &message);
    for (uint32_t i = 0; i < all->messages.size; i++) {
        const loam_diagnostic *old = &all->messages.data[i];
        if (old->source_line == message.source_line && old->column == message.column &&
            strcmp(old->message, text) == 0) {
            return false;
        }
    }
    message.message = arena_string(context, &all->storage, text, all->scratch.size);
    VECTOR_PUSH(context, &all->messages, message);
    return true;
}

void report_error(Context *context, Location location, const char *format, ...) {
    Diagnostics *all = &context->diagnostics;
    const loam_diagnostic message = {.severity = LOAM_ERROR, .category = "error"};
    va_list arguments;
    va_start(arguments, format);
    if (all->error_count >= MAX_DIAGNOSTICS ||
        add_message(context, message, location, format, arguments)) {
        all->error_count++;
    }
    va_end(arguments);
}

void report_warning(Context *context, Warning warning, Location location, const char *format, ...) {
    Diagnostics *all = &context->diagnostics;
    if ((all->muted & 1U << warning) != 0 || all->warning_count >= MAX_DIAGNOSTICS) {
        return;
    }
    const bool serious = warning == WARNING_INTEGER_OVERFLOW || warning == WARNING_FILE_INCLUDED;
    const loam_diagnostic message = {.severity = serious ? LOAM_WARNING : LOAM_NOTE,
                                     .category = warning_name(warning)};
    va_list arguments;
    va_start(arguments, format);
    all->warning_count += add_message(context, message, location, format, arguments);
    va_end(arguments);
}

void fail_on_errors(Context *context) {
    if (context->diagnostics.error_count > 0) {
        context_unwind(context, LOAM_ERROR_INPUT);
    }
}
