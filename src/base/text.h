/* A growing string. A zeroed Text is empty; set `size` to 0 to reuse it. */
#ifndef LOAM_BASE_TEXT_H
#define LOAM_BASE_TEXT_H

#include "base/vector.h"

#include <stdarg.h>

#ifdef __GNUC__
#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))
#else
#define PRINTF_LIKE(format_index)
#endif

typedef VECTOR(char) Text;

void text_append(Context *context, Text *text, const char *string);
void text_append_integer(Context *context, Text *text, int64_t value);
PRINTF_LIKE(3) void text_format(Context *context, Text *text, const char *format, ...);
void text_format_list(Context *context, Text *text, const char *format, va_list arguments);
/* The text as a C string, valid until the text next grows. */
const char *text_string(Context *context, Text *text);

#endif
