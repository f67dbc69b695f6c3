/* Asking the library why, and printing what it says. */
#include "cli/explain.h"

#include "cli/input.h"
#include "cli/message.h"
#include "cli/progress.h"
#include "cli/terminal.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static bool prints_for_people(const Options *options) {
    return options->task == TASK_SOLVE && options->layout == LAYOUT_TEXT;
}

FILE *explain_stream(const Options *options) {
    const bool trace_has_it = options->trace_topics != 0 && options->layout == LAYOUT_NONE;
    progress_erase();
    if (prints_for_people(options) ||
        (options->task == TASK_SOLVE && options->layout == LAYOUT_NONE && !trace_has_it)) {
        return stdout;
    }
    (void)fflush(stdout);
    return stderr;
}

static uint64_t elapsed_nanoseconds(void *user) {
    (void)user;
    return (uint64_t)(elapsed_seconds() * 1e9);
}

static bool write_trace(void *user, const char *bytes, size_t length) {
    progress_erase();
    return fwrite(bytes, 1, length, user) == length;
}

loam_status explain_prepare(const Options *options) {
    loam_status status = LOAM_OK;
    if (options->profile != PROFILE_OFF) {
        status = loam_set_profile(options->loam, true, elapsed_nanoseconds, NULL);
    }
    if (status == LOAM_OK && options->trace_topics != 0) {
        const bool stdout_is_free = prints_for_people(options) ||
                                    (options->task == TASK_SOLVE && options->layout == LAYOUT_NONE);
        status = loam_set_trace(options->loam, options->trace_topics, options->trace_format,
                                write_trace, stdout_is_free ? stdout : stderr);
    }
    return status;
}

static loam_status add_literals(loam_context *loam, const char *name, const char *bytes,
                                size_t length, Literals *literals) {
    const loam_assumption *parsed = NULL;
    size_t count = 0;
    const loam_status status = loam_parse_assumptions(loam, name, bytes, length, &parsed, &count);
    if (status != LOAM_OK || count == 0) {
        return status;
    }
    loam_assumption *grown = realloc(literals->items, (literals->count + count) * sizeof *grown);
    if (!grown) {
        return LOAM_ERROR_MEMORY;
    }
    memcpy(grown + literals->count, parsed, count * sizeof *grown);
    *literals = (Literals){grown, literals->count + count};
    return LOAM_OK;
}

/* No list of atoms ends like this, so a mistyped path is not taken for one. */
static bool looks_like_path(const char *value) {
    const char *dot = strrchr(value, '.');
    return !strpbrk(value, "( ") && (strchr(value, '/') || (dot && dot[1] != '\0'));
}

/* The value names a file if it looks like a path; a bare word is an atom. */
static loam_status read_wanted(const Options *options, const char *value, Literals *literals) {
    FILE *file = strpbrk(value, "./") ? fopen(value, "rb") : NULL;
    if (!file && !looks_like_path(value)) {
        return add_literals(options->loam, "<--why-not>", value, strlen(value), literals);
    }
    Bytes bytes = {0};
    loam_status status = file ? read_stream(file, INT32_MAX, &bytes) : LOAM_ERROR_IO;
    if (status == LOAM_OK) {
        status = add_literals(options->loam, value, bytes.data, bytes.length, literals);
    } else if (status == LOAM_ERROR_IO) {
        print_error("cannot read '%s': %s", value, strerror(errno));
    }
    free(bytes.data);
    if (file) {
        (void)fclose(file);
    }
    return status;
}

loam_status explain_read_questions(Search *search) {
    const Options *options = search->options;
    loam_status status = LOAM_OK;
    for (size_t i = 0; status == LOAM_OK && i < options->why.count; i++) {
        const char *text = options->why.texts[i];
        status = add_literals(options->loam, "<--why>", text, strlen(text), &search->asked);
    }
    for (size_t i = 0; status == LOAM_OK && i < options->why_not.count; i++) {
        status = read_wanted(options, options->why_not.texts[i], &search->wanted);
    }
    print_diagnostics(options->loam, status);
    return status == LOAM_ERROR_INPUT ? LOAM_ERROR_USAGE : status; /* the program is not at fault */
}

static loam_status print_derivations(const Search *search) {
    loam_term *atoms = calloc(search->asked.count, sizeof *atoms);
    if (!atoms) {
        return LOAM_ERROR_MEMORY;
    }
    for (size_t i = 0; i < search->asked.count; i++) {
        atoms[i] = search->asked.items[i].atom;
    }
    const loam_explanation *explanation = NULL;
    const loam_status status = loam_why(search->model, atoms, search->asked.count, &explanation);
    free(atoms);
    if (status != LOAM_OK) {
        return status;
    }
    FILE *out = explain_stream(search->options);
    (void)fprintf(out, "\n%s", explanation->text);
    for (size_t i = 0; i < explanation->reason_count; i++) {
        if (!explanation->reasons[i]->holds) {
            (void)fprintf(out, "\nTo see whether any answer set has it, try --why-not='%s'.\n",
                          loam_term_text(search->options->loam, explanation->reasons[i]->atom,
                                         LOAM_FORMAT_PLAIN));
            break;
        }
    }
    return LOAM_OK;
}

static loam_status print_clash(const Options *options) {
    const loam_explanation *explanation = NULL;
    const loam_status status = loam_why_unsat(options->loam, &explanation);
    FILE *out = explain_stream(options);
    if (status == LOAM_OK) {
        (void)fprintf(out, "\n%s", explanation->text);
        return explanation->cut_short ? LOAM_CANCELLED : LOAM_OK;
    }
    if (status == LOAM_CANCELLED) {
        (void)fputs("\nStopped early, before any set of clashing statements was found.\n", out);
    }
    return status;
}

static loam_status answer_questions(const Search *search) {
    const Options *options = search->options;
    const bool wants_clash = options->why_unsat || options->why_not.count > 0;
    if (search->result == RESULT_UNSATISFIABLE) {
        if (wants_clash) {
            return print_clash(options);
        }
        if (options->why.count > 0 || (is_terminal(stderr) && options->verbosity > 0)) {
            (void)fflush(stdout);
            print_note("to see which statements clash, add --why-unsat");
        }
    } else if (!search->model) {
        if (wants_clash && search->time.stopped > search->time.started) {
            (void)fputs("\nStopped before it was known whether there is an answer set.\n",
                        explain_stream(options));
        }
    } else if (wants_clash) {
        (void)fputs(options->why_not.count > 0
                        ? "\nNothing forbids it: some answer set has all that was asked for.\n"
                        : "\nNothing clashes: the program has an answer set.\n",
                    explain_stream(options));
    }
    return search->model && search->asked.count > 0 ? print_derivations(search) : LOAM_OK;
}

loam_status explain_outcome(const Search *search) {
    const loam_status status = answer_questions(search);
    if (status != LOAM_OK) {
        print_diagnostics(search->options->loam, status);
    }
    return status;
}
