/* Everything that goes to standard error, but for the progress line. */
#ifndef LOAM_CLI_MESSAGE_H
#define LOAM_CLI_MESSAGE_H

#include "loam.h"

#include <stdio.h>

#ifdef __GNUC__
#define FORMATS_LIKE_PRINTF __attribute__((format(printf, 1, 2)))
#else
#define FORMATS_LIKE_PRINTF
#endif

/* One line each, about the run as a whole, with the prefixes that scripts know from clingo. */
FORMATS_LIKE_PRINTF void print_error(const char *format, ...);
FORMATS_LIKE_PRINTF void print_warning(const char *format, ...);
FORMATS_LIKE_PRINTF void print_note(const char *format, ...);

/* Its place and cause, and then its source line with a caret. */
void print_diagnostic(const loam_diagnostic *diagnostic);

/* The source line and the caret alone. A long line is cut down to the part around the caret. */
void print_excerpt(FILE *out, const loam_diagnostic *place, bool use_color);

#endif
