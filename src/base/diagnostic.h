/* Source texts, places in them, and messages about those places. Messages are kept as data:
 * the library never prints. */
#ifndef LOAM_BASE_DIAGNOSTIC_H
#define LOAM_BASE_DIAGNOSTIC_H

#include "base/text.h"

/* Decoded text: UTF-8, with \n alone ending a line, and a NUL after the last byte. */
typedef struct Source {
    const char *name;
    const char *text;
    uint32_t length;
} Source;

/* The bytes [begin, end) of a source. Sources count from 1, so a zeroed Location is nowhere. */
typedef struct Location {
    uint32_t source, begin, end;
} Location;

/* The kinds that -W can turn off. */
typedef enum Warning {
    WARNING_OPERATION_UNDEFINED,
    WARNING_ATOM_UNDEFINED,
    WARNING_FILE_INCLUDED,
    WARNING_GLOBAL_VARIABLE,
    WARNING_INTEGER_OVERFLOW,
    WARNING_DIALECT,
    WARNING_OTHER,
    WARNING_KIND_COUNT
} Warning;

/* Of errors and of warnings each; later errors are only counted. */
enum { MAX_DIAGNOSTICS = 20 };

typedef struct Diagnostics {
    VECTOR(Source) sources;
    VECTOR(loam_diagnostic) messages;
    uint32_t error_count, warning_count;
    uint32_t muted; /* bit 1 << Warning */
    Arena storage;
    Text scratch;
} Diagnostics;

/* Copies the name but not the text, which must live as long as the context. */
uint32_t source_add(Context *context, const char *name, const char *text, uint32_t length);
const Source *source_get(const Context *context, uint32_t source);
/* Fills in a diagnostic's file, line, column, width and source line. Allocates nothing. */
void location_describe(const Context *context, Location location, loam_diagnostic *diagnostic);

const char *warning_name(Warning warning);
/* Both return, so that one run can report several. A repeated message is dropped. */
PRINTF_LIKE(3) void report_error(Context *context, Location location, const char *format, ...);
PRINTF_LIKE(4)
void report_warning(Context *context, Warning warning, Location location, const char *format, ...);
/* Unwinds with LOAM_ERROR_INPUT if any error was reported. */
void fail_on_errors(Context *context);

#endif
