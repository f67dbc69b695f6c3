/* Errors, warnings and notes on standard error. */
#include "cli/message.h"

#include "cli/progress.h"
#include "cli/terminal.h"

#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

/* Keeps the two streams in order where they go to one place. */
static void begin_message(void) {
    progress_erase();
    (void)fflush(stdout);
}

static void print_line(const char *label, const char *format, va_list arguments) {
    begin_message();
    (void)fprintf(stderr, "*** %s: (loam): ", label);
    (void)vfprintf(stderr, format, arguments);
    (void)fputc('\n', stderr);
}

void print_error(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_line("ERROR", format, arguments);
    va_end(arguments);
}

void print_warning(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_line("Warn ", format, arguments);
    va_end(arguments);
}

void print_note(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_line("Info ", format, arguments);
    va_end(arguments);
}

void print_diagnostic(const loam_diagnostic *diagnostic) {
    static const struct {
        const char *plain, *colored;
    } labels[] = {
        [LOAM_NOTE] = {"note", "\033[1;36mnote\033[0m"},
        [LOAM_WARNING] = {"warning", "\033[1;35mwarning\033[0m"},
        [LOAM_ERROR] = {"error", "\033[1;31merror\033[0m"},
    };
    const bool use_color = wants_color(stderr);
    const loam_severity severity = diagnostic->severity;
    begin_message();
    if (diagnostic->file) {
        (void)fprintf(stderr, "%s:%" PRIu32 ":%" PRIu32 ": ", diagnostic->file, diagnostic->line,
                      diagnostic->column);
    } else {
        (void)fputs("loam: ", stderr);
    }
    (void)fprintf(stderr, "%s: %s", use_color ? labels[severity].colored : labels[severity].plain,
                  diagnostic->message);
    if (strcmp(diagnostic->category, "error") != 0) {
        (void)fprintf(stderr, " [%s]", diagnostic->category);
    }
    (void)fputc('\n', stderr);
    if (diagnostic->file && diagnostic->source_line) {
        print_excerpt(stderr, diagnostic, use_color);
    }
}
