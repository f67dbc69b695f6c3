/* Writing programs out through the host's writer. */
#include "api/state.h"
#include "parse/aspif.h"

typedef struct WriteCall {
    loam_context *loam;
    loam_output output;
    loam_writer writer;
    void *user;
} WriteCall;

static void pass_to_writer(void *user, const char *bytes, size_t length) {
    const WriteCall *call = user;
    if (length > 0 && !call->writer(call->user, bytes, length)) {
        context_fail(&call->loam->context, LOAM_ERROR_IO, "the output could not be written");
    }
    context_poll(&call->loam->context);
}

static void write_modernized(loam_context *loam, WriteCall *call) {
    Context *context = &loam->context;
    Text text = {0};
    api_enter_stage(loam, LOAM_STAGE_READING);
    if (input_aspif_source(context, &loam->recipe.input) != 0) {
        context_fail(context, LOAM_ERROR_INPUT, "aspif is not source, and cannot be modernized");
    }
    modernize_input(context, &loam->recipe.input, &text);
    pass_to_writer(call, text.data, text.size);
    VECTOR_FREE(context, &text);
}

static void write_requested_output(loam_context *loam, void *arguments) {
    WriteCall *call = arguments;
    api_require(loam, call->writer != NULL, "the writer is null");
    api_require(loam, (unsigned)call->output <= LOAM_OUTPUT_MODERNIZED, "there is no such output");
    if (call->output == LOAM_OUTPUT_MODERNIZED) {
        write_modernized(loam, call);
        return;
    }
    api_ground(loam, true);
    api_enter_stage(loam, LOAM_STAGE_WRITING);
    const Sink sink = {pass_to_writer, call};
    if (call->output == LOAM_OUTPUT_ASPIF) {
        aspif_write(&loam->context, &loam->product.program, sink);
    } else {
        ground_text_write(&loam->context, &loam->product.program, sink);
    }
}

loam_status loam_write(loam_context *loam, loam_output output, loam_writer writer, void *user) {
    return api_command(loam, write_requested_output, &(WriteCall){loam, output, writer, user});
}
