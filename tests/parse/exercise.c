/* Beyond not crashing, an input must be refused with a message or else have the same answer sets
 * in every form that loam can print it in, and with rewriting off. */
#include "exercise.h"

#include "loam.h"

#include <stdlib.h>
#include <string.h>

enum {
    MEMORY_LIMIT = 4 << 20,
    POLL_LIMIT = 12,
    WORK_LIMIT = 20000,
    MODEL_LIMIT = 64,
    OUTPUT_LIMIT = 1 << 16
};

typedef struct Bytes {
    const char *data;
    size_t length;
} Bytes;

typedef struct Session {
    loam_context *loam;
    Bytes input;
    unsigned polls;
} Session;

typedef struct Answers {
    loam_status status; /* LOAM_EXHAUSTED if the digest covers all answer sets */
    uint64_t digest;
} Answers;

typedef struct Printed {
    char data[OUTPUT_LIMIT];
    size_t length;
} Printed;

static bool within_work_limit(void *user, loam_stage stage) {
    Session *session = user;
    (void)stage;
    return ++session->polls < POLL_LIMIT;
}

/* The input can include itself, under any name of one letter. No real file is ever opened. */
static bool serve_input(void *user, const char *path, const void **bytes, size_t *length) {
    const Session *session = user;
    *bytes = session->input.data;
    *length = session->input.length;
    return strlen(path) == 1;
}

static bool collect_output(void *user, const char *bytes, size_t length) {
    Printed *printed = user;
    if (length > OUTPUT_LIMIT - printed->length) {
        return false;
    }
    memcpy(printed->data + printed->length, bytes, length);
    printed->length += length;
    return true;
}

static void open_session(Session *session, const char *dialect, Bytes input) {
    *session = (Session){.loam = loam_create(), .input = input};
    loam_set_memory_limit(session->loam, MEMORY_LIMIT);
    loam_set_progress(session->loam, within_work_limit, session);
    loam_set_file_reader(session->loam, serve_input, session);
    loam_set_option(session->loam, "dialect", dialect);
    loam_add_bytes(session->loam, "input", input.data, input.length);
}

static uint64_t scramble(uint64_t bits) {
    bits *= UINT64_C(0x9E3779B97F4A7C15);
    return bits ^ (bits >> 31U);
}

/* Sums, so that the order of atoms and of models does not matter. */
static uint64_t digest_model(loam_context *loam) {
    const loam_term_list shown = loam_model_shown(loam_last_model(loam));
    uint64_t sum = 1;
    for (size_t i = 0; i < shown.count; i++) {
        uint64_t hash = 1;
        const char *text = loam_term_text(loam, shown.items[i], LOAM_FORMAT_PLAIN);
        for (; text && *text; text++) {
            hash = scramble(hash + (unsigned char)*text);
        }
        sum += hash;
    }
    return scramble(sum);
}

static Answers find_answers(Session *session, const char *opt_mode) {
    session->polls = 0;
    loam_set_option(session->loam, "opt-mode", opt_mode);
    Answers answers = {.status = loam_begin(session->loam, NULL, 0)};
    for (int count = 0; answers.status == LOAM_OK && count < MODEL_LIMIT; count++) {
        answers.status = loam_step(session->loam, WORK_LIMIT);
        answers.digest += answers.status == LOAM_OK ? digest_model(session->loam) : 0;
    }
    /* A term that could not be printed has spoilt the digest. */
    if (answers.status == LOAM_EXHAUSTED && session->polls >= POLL_LIMIT) {
        answers.status = LOAM_CANCELLED;
    }
    return answers;
}

static bool gives_answers(const char *dialect, Bytes input, const char *rewrite, Answers expected) {
    Session session;
    open_session(&session, dialect, input);
    loam_set_option(session.loam, "rewrite", rewrite);
    const Answers answers = find_answers(&session, "ignore");
    loam_destroy(session.loam);
    return answers.status == LOAM_EXHAUSTED ? answers.digest == expected.digest
                                            : answers.status != LOAM_ERROR_INPUT;
}

static bool survives_printing(Session *session, loam_output output, Answers expected) {
    Printed *printed = malloc(sizeof *printed);
    if (!printed) {
        return true;
    }
    printed->length = 0;
    session->polls = 0;
    const bool same =
        loam_write(session->loam, output, collect_output, printed) != LOAM_OK ||
        gives_answers("clingo5", (Bytes){printed->data, printed->length}, "yes", expected);
    free(printed);
    return same;
}

static bool has_sound_error(loam_context *loam) {
    bool found = false;
    const loam_diagnostic *message = NULL;
    while ((message = loam_next_diagnostic(loam)) != NULL) {
        if (message->file && (message->line == 0 || message->column == 0 ||
                              memchr(message->source_line, '\n', message->source_line_length))) {
            return false;
        }
        found = found || (message->severity == LOAM_ERROR && message->message[0] != '\0');
    }
    return found;
}

static const char *check_session(Session *session, const char *dialect) {
    const Answers answers = find_answers(session, "ignore");
    if (answers.status == LOAM_ERROR_INPUT) {
        return has_sound_error(session->loam) ? NULL : "a refusal has no proper message";
    }
    if (answers.status != LOAM_EXHAUSTED) {
        return NULL;
    }
    if (!survives_printing(session, LOAM_OUTPUT_ASPIF, answers)) {
        return "the aspif output has other answer sets";
    }
    if (!survives_printing(session, LOAM_OUTPUT_GROUND_TEXT, answers)) {
        return "the ground text has other answer sets";
    }
    if (!gives_answers(dialect, session->input, "no", answers)) {
        return "rewriting changes the answer sets";
    }
    find_answers(session, "optN");
    if (!survives_printing(session, LOAM_OUTPUT_MODERNIZED, answers)) {
        return "the modernized source has other answer sets";
    }
    return NULL;
}

const char *exercise_input(const char *format, const void *bytes, size_t length) {
    /* Reading clingo 5 as `auto` tries the choice of dialect too. */
    const char *dialect = strcmp(format, "gringo3") == 0 ? "gringo3" : "auto";
    Session session;
    open_session(&session, dialect, (Bytes){bytes, length});
    const char *problem = check_session(&session, dialect);
    loam_destroy(session.loam);
    return problem;
}
