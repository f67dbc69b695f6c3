/* Choosing the dialect by trial. A valid clingo 5 program is read as one. Any other is tried as
 * gringo 3, and the messages of whichever attempt loses are taken back. */
#include "parse/reading.h"

typedef struct DialectTrial {
    Context *context;
    Input *input;
    Ast *ast;
    SpanVector *spans;
} DialectTrial;

typedef struct MessageMark {
    uint32_t messages, errors, warnings;
} MessageMark;

static MessageMark mark_messages(const Context *context) {
    const Diagnostics *all = &context->diagnostics;
    return (MessageMark){all->messages.size, all->error_count, all->warning_count};
}

static void take_back_messages(Context *context, MessageMark mark) {
    context->diagnostics.messages.size = mark.messages;
    context->diagnostics.error_count = mark.errors;
    context->diagnostics.warning_count = mark.warnings;
}

static ReadingOutcome try_dialect(const DialectTrial *trial, Dialect dialect) {
    ast_free(trial->context, trial->ast);
    if (trial->spans) {
        trial->spans->size = 0;
    }
    return read_program(trial->context, trial->input, dialect, trial->ast, trial->spans);
}

static bool tree_is_safe(const DialectTrial *trial) {
    if (!trial->input->check_safety) {
        return true;
    }
    const MessageMark mark = mark_messages(trial->context);
    trial->input->check_safety(trial->context, trial->ast);
    const bool safe = trial->context->diagnostics.error_count == mark.errors;
    take_back_messages(trial->context, mark);
    return safe;
}

static bool is_valid_clingo5(const DialectTrial *trial, ReadingOutcome modern) {
    return modern.error_count == 0 && (modern.clue.strength == CLUE_NONE || tree_is_safe(trial));
}

/* A slip in a modern program must keep its modern error. So a program that fails both ways
 * counts as old only if it has a construct that nobody types by accident. */
static bool is_gringo3(const DialectTrial *trial, ReadingOutcome modern, ReadingOutcome old) {
    if (old.clue.strength == CLUE_CERTAIN) {
        return old.error_count == 0 || old.error_count < modern.error_count;
    }
    /* There is no #hide, or the clue would be certain; so a #show makes sense only in clingo 5. */
    if (modern.error_count == 0 && old.has_old_show) {
        return false;
    }
    return old.clue.strength != CLUE_NONE && old.error_count == 0 && tree_is_safe(trial);
}

static Dialect detect_dialect(const DialectTrial *trial, ReadingOutcome *outcome) {
    Context *context = trial->context;
    const MessageMark start = mark_messages(context);
    const ReadingOutcome modern = try_dialect(trial, DIALECT_CLINGO5);
    *outcome = modern;
    if (is_valid_clingo5(trial, modern)) {
        return DIALECT_CLINGO5;
    }
    take_back_messages(context, start);
    const ReadingOutcome old = try_dialect(trial, DIALECT_GRINGO3);
    const bool chosen = is_gringo3(trial, modern, old);
    /* The winner is read once more, so that the note can go before its messages. */
    take_back_messages(context, start);
    if (chosen) {
        report_warning(context, WARNING_DIALECT, old.clue.location,
                       "the program is read as gringo 3, because of %s (--modernize converts it)",
                       old.clue.construct);
    }
    const Dialect dialect = chosen ? DIALECT_GRINGO3 : DIALECT_CLINGO5;
    *outcome = try_dialect(trial, dialect);
    return dialect;
}

Dialect parse_input_with_spans(Context *context, Input *input, Ast *ast, SpanVector *spans) {
    const DialectTrial trial = {context, input, ast, spans};
    Dialect dialect = input->dialect;
    ReadingOutcome outcome = {0};
    if (dialect == DIALECT_AUTO) {
        dialect = detect_dialect(&trial, &outcome);
    } else {
        outcome = try_dialect(&trial, dialect);
    }
    if (outcome.error_count > 0) {
        ast_free(context, ast);
        context_unwind(context, LOAM_ERROR_INPUT);
    }
    return dialect;
}

Dialect parse_input(Context *context, Input *input, Ast *ast) {
    return parse_input_with_spans(context, input, ast, NULL);
}
