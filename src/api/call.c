/* The boundary of the library: each call runs protected, and whatever unwinds to here becomes a
 * status and a diagnostic. */
#include "api/state.h"

#include <inttypes.h>
#include <stdio.h>

typedef struct PendingCall {
    loam_context *loam;
    ApiAction action;
    void *arguments;
} PendingCall;

static void run_pending_call(void *user) {
    const PendingCall *call = user;
    Context *context = &call->loam->context;
    const uint32_t errors_before = context->diagnostics.error_count;
    call->action(call->loam, call->arguments);
    if (context->diagnostics.error_count > errors_before) {
        context_unwind(context, LOAM_ERROR_INPUT);
    }
}

/* The stages stop at any error on record, so those of an earlier call must go. */
static void forget_errors(loam_context *loam) {
    Diagnostics *all = &loam->context.diagnostics;
    const uint32_t read = loam->read_diagnostics;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < all->messages.size; i++) {
        if (all->messages.data[i].severity != LOAM_ERROR) {
            all->messages.data[kept++] = all->messages.data[i];
        } else if (i < read) {
            loam->read_diagnostics--;
        }
    }
    all->messages.size = kept;
    all->error_count = 0;
}

static void write_error_line(Failure *failure, const loam_diagnostic *error) {
    if (error->file) {
        (void)snprintf(failure->line, sizeof failure->line, "%s:%" PRIu32 ":%" PRIu32 ": %s",
                       error->file, error->line, error->column, error->message);
    } else {
        (void)snprintf(failure->line, sizeof failure->line, "%s", error->message);
    }
}

static void keep_failure(Failure *failure, const loam_diagnostic *error, const char *suffix) {
    (void)snprintf(failure->message, sizeof failure->message, "%s%s", error->message, suffix);
    failure->diagnostic = *error;
    failure->diagnostic.message = failure->message;
    failure->unread = true;
    write_error_line(failure, &failure->diagnostic);
}

static void record_failure(loam_context *loam, loam_status status) {
    Context *context = &loam->context;
    const bool ran_out = status == LOAM_ERROR_MEMORY || status == LOAM_ERROR_LIMIT;
    if (ran_out) {
        loam->spent = status;
    }
    if (context->failure.message) {
        const bool was_growing = (ran_out || status == LOAM_CANCELLED) && context->failure.file &&
                                 loam->stage == LOAM_STAGE_GROUNDING;
        keep_failure(&loam->failure, &context->failure,
                     was_growing ? "; this rule was still growing" : "");
        context->failure.message = NULL;
        return;
    }
    for (uint32_t i = 0; i < context->diagnostics.messages.size; i++) {
        if (context->diagnostics.messages.data[i].severity == LOAM_ERROR) {
            write_error_line(&loam->failure, &context->diagnostics.messages.data[i]);
            return;
        }
    }
}

loam_status api_query(loam_context *loam, ApiAction action, void *arguments) {
    if (!loam || loam->spent != LOAM_OK) {
        return loam ? loam->spent : LOAM_ERROR_MEMORY;
    }
    if (loam->depth == 0 && loam->context.diagnostics.error_count > 0) {
        forget_errors(loam);
    }
    /* In a callback, these belong to the call that is waiting for it. */
    const bool may_stop = loam->may_stop;
    const Location activity = loam->context.activity;
    loam->may_stop = false;
    loam->depth++;
    PendingCall call = {loam, action, arguments};
    const loam_status status = context_protect(&loam->context, run_pending_call, &call);
    if (status != LOAM_OK) {
        record_failure(loam, status);
    }
    loam->depth--;
    loam->may_stop = may_stop;
    loam->context.activity = activity;
    return status;
}

loam_status api_admit(loam_context *loam) {
    if (!loam || loam->spent != LOAM_OK) {
        return loam ? loam->spent : LOAM_ERROR_MEMORY;
    }
    return loam->depth == 0 ? LOAM_OK : api_refuse(loam, "a callback cannot make this call");
}

loam_status api_command(loam_context *loam, ApiAction action, void *arguments) {
    const loam_status status = api_admit(loam);
    return status == LOAM_OK ? api_query(loam, action, arguments) : status;
}

loam_status api_refuse(loam_context *loam, const char *message) {
    const loam_diagnostic error = {.severity = LOAM_ERROR, .category = "error", .message = message};
    keep_failure(&loam->failure, &error, "");
    return LOAM_ERROR_USAGE;
}

const loam_diagnostic *loam_next_diagnostic(loam_context *loam) {
    if (!loam) {
        return NULL;
    }
    if (loam->read_diagnostics < loam->context.diagnostics.messages.size) {
        return &loam->context.diagnostics.messages.data[loam->read_diagnostics++];
    }
    if (loam->failure.unread) {
        loam->failure.unread = false;
        return &loam->failure.diagnostic;
    }
    return NULL;
}

const char *loam_error_message(const loam_context *loam) {
    return loam ? loam->failure.line : "out of memory";
}
