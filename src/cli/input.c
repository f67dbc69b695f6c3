/* Loading the program, and passing on what the library has to say about it. */
#include "cli/input.h"

#include "cli/interrupt.h"
#include "cli/message.h"
#include "cli/terminal.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

loam_status read_stream(FILE *stream, size_t limit, Bytes *bytes) {
    for (size_t capacity = (size_t)1 << 16;; capacity += capacity / 2) {
        capacity = capacity <= limit ? capacity : limit + 1;
        char *grown = realloc(bytes->data, capacity);
        if (!grown) {
            return LOAM_ERROR_MEMORY;
        }
        bytes->data = grown;
        bytes->length += fread(grown + bytes->length, 1, capacity - bytes->length, stream);
        if (interruption() != INTERRUPTION_NONE) {
            return LOAM_CANCELLED;
        }
        if (bytes->length > limit) {
            return LOAM_ERROR_MEMORY;
        }
        if (bytes->length < capacity) {
            return ferror(stream) ? LOAM_ERROR_IO : LOAM_OK;
        }
    }
}

static loam_status load_standard_input(const Options *options) {
    if (is_terminal(stdin)) {
        print_note("reading the program from the terminal; Ctrl-D ends it");
    }
    /* The library copies the bytes, so for a moment they count twice against the limit. */
    const size_t limit = options->memory_limit > 0 ? options->memory_limit / 2 : INT32_MAX;
    Bytes bytes = {0};
    loam_status status = read_stream(stdin, limit, &bytes);
    if (status == LOAM_OK) {
        status = loam_add_bytes(options->loam, "-", bytes.data, bytes.length);
    } else if (status == LOAM_ERROR_IO) {
        print_error("cannot read standard input: %s", strerror(errno));
    } else if (status == LOAM_ERROR_MEMORY) {
        print_error("standard input is too long: stopped after %zu bytes", bytes.length);
    }
    free(bytes.data);
    return status;
}

static loam_status load_file(const Options *options, const char *path) {
    interrupt_system_calls(true);
    loam_status status =
        strcmp(path, "-") == 0 ? load_standard_input(options) : loam_add_file(options->loam, path);
    interrupt_system_calls(false);
    if (interruption() != INTERRUPTION_NONE) {
        status = LOAM_CANCELLED;
    }
    print_diagnostics(options->loam, status);
    return status;
}

loam_status load_input(const Options *options) {
    if (options->file_count == 0) {
        return load_file(options, "-");
    }
    loam_status first_failure = LOAM_OK;
    for (size_t i = 0; i < options->file_count; i++) {
        const loam_status status = load_file(options, options->files[i]);
        if (first_failure == LOAM_OK) {
            first_failure = status;
        }
        if (status != LOAM_OK && status != LOAM_ERROR_IO && status != LOAM_ERROR_INPUT) {
            break;
        }
    }
    return first_failure;
}

void print_diagnostics(loam_context *loam, loam_status status) {
    for (const loam_diagnostic *next = NULL; (next = loam_next_diagnostic(loam)) != NULL;) {
        if (status != LOAM_CANCELLED || next->severity != LOAM_ERROR) {
            print_diagnostic(next);
        } else if (next->file) {
            /* To be stopped is no error, but the place may be that of a rule without end. */
            loam_diagnostic stop = *next;
            stop.severity = LOAM_NOTE;
            stop.message = "stopped while working on this statement";
            print_diagnostic(&stop);
        }
    }
}

int report_ending(const Options *options, loam_status status) {
    switch (status) {
    case LOAM_OK:
    case LOAM_PAUSED:
    case LOAM_EXHAUSTED:
        return 0;
    case LOAM_CANCELLED:
        if (interruption() == INTERRUPTION_NONE) {
            return EXIT_ERROR; /* standard output failed, which main reports */
        }
        print_note("INTERRUPTED by %s!",
                   interruption() == INTERRUPTION_SIGNAL ? "signal" : "the time limit");
        return EXIT_INTERRUPTED;
    case LOAM_ERROR_MEMORY:
        if (options->memory_limit > 0) {
            print_error("out of memory under --memory-limit=%zu", options->memory_limit >> 20);
        } else {
            print_error("out of memory");
        }
        return EXIT_NO_MEMORY;
    case LOAM_ERROR_INPUT:
        print_error("the program has errors");
        return EXIT_ERROR;
    default:
        if (!ferror(stdout)) {
            print_error("stopped by the error above");
        }
        return EXIT_ERROR;
    }
}
