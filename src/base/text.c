/* Building strings in the context's memory. */
#include "base/text.h"

#include <stdio.h>
#include <string.h>

void text_append(Context *context, Text *text, const char *string) {
    const size_t length = strlen(string);
    VECTOR_APPEND(context, text, string, length);
}

void text_append_integer(Context *context, Text *text, int64_t value) {
    char digits[20];
    size_t start = sizeof digits;
    uint64_t rest = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
    do {
        digits[--start] = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest > 0);
    if (value < 0) {
        digits[--start] = '-';
    }
    VECTOR_APPEND(context, text, digits + start, sizeof digits - start);
}

void text_format_list(Context *context, Text *text, const char *format, va_list arguments) {
    va_list measured;
    va_copy(measured, arguments);
    const int length = vsnprintf(NULL, 0, format, measured);
    va_end(measured);
    if (length > 0) {
        VECTOR_RESERVE(context, text, (size_t)text->size + (size_t)length + 1);
        (void)vsnprintf(text->data + text->size, (size_t)length + 1, format, arguments);
        text->size += (uint32_t)length;
    }
}

void text_format(Context *context, Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_format_list(context, text, format, arguments);
    va_end(arguments);
}

const char *text_string(Context *context, Text *text) {
    VECTOR_PUSH(context, text, '\0');
    text->size--;
    return text->data;
}
