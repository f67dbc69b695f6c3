/* Turning a trace on and off, and passing its lines to the host. */
#include "api/explain/trace.h"

#include "api/spelling.h"

void trace_print(Tracer *tracer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_format_list(tracer->context, &tracer->out, format, arguments);
    va_end(arguments);
}

/* Graphviz reads both escapes and HTML entities in a label. */
static void append_dot_string(Context *context, Text *text, const char *string) {
    VECTOR_PUSH(context, text, '"');
    for (; *string != '\0'; string++) {
        text_append(context, text, *string == '"' || *string == '\\' ? "\\" : "");
        VECTOR_PUSH(context, text, *string);
        text_append(context, text, *string == '&' ? "amp;" : "");
    }
    VECTOR_PUSH(context, text, '"');
}

void trace_put_name(Tracer *tracer) {
    const char *name = text_string(tracer->context, &tracer->name);
    if (tracer->format == LOAM_TRACE_JSONL) {
        spelling_append_json_string(tracer->context, &tracer->out, name);
    } else if (tracer->format == LOAM_TRACE_DOT) {
        append_dot_string(tracer->context, &tracer->out, name);
    } else {
        text_append(tracer->context, &tracer->out, name);
    }
    tracer->name.size = 0;
}

void trace_put_item(Tracer *tracer, uint32_t position) {
    if (position > 0) {
        trace_say(tracer, ", ", ",");
    }
    trace_put_name(tracer);
}

void trace_say(Tracer *tracer, const char *text, const char *json) {
    text_append(tracer->context, &tracer->out, tracer->format == LOAM_TRACE_JSONL ? json : text);
}

/* A search cannot be unwound from within, so a refusal is passed on as a request to stop. */
void trace_flush(Tracer *tracer) {
    if (tracer->writer && tracer->out.size > 0 &&
        !tracer->writer(tracer->user, tracer->out.data, tracer->out.size)) {
        tracer->writer = NULL;
        loam_cancel(tracer->loam);
    }
    tracer->out.size = 0;
}

static void set_tracer(loam_context *loam, void *arguments) {
    const Tracer *wanted = arguments;
    Context *context = &loam->context;
    api_require(loam, wanted->topics <= (LOAM_TRACE_GROUND | LOAM_TRACE_SOLVE),
                "there is no such topic to trace");
    api_require(loam, (unsigned)wanted->format <= LOAM_TRACE_DOT, "there is no such trace format");
    api_require(loam, wanted->writer || wanted->topics == 0, "the writer is null");
    api_discard_product(loam);
    Tracer *old = loam->explaining.tracer;
    loam->explaining.tracer = NULL;
    if (old) {
        trace_names_free(old);
        VECTOR_FREE(context, &old->out);
        VECTOR_FREE(context, &old->name);
        VECTOR_FREE(context, &old->dependencies);
        memory_free(context, old);
    }
    if (wanted->topics != 0) {
        Tracer *tracer = NEW(context, Tracer);
        *tracer = *wanted;
        tracer->loam = loam;
        tracer->context = context;
        loam->explaining.tracer = tracer;
    }
}

loam_status loam_set_trace(loam_context *loam, unsigned topics, loam_trace_format format,
                           loam_writer writer, void *user) {
    Tracer wanted = {.topics = topics, .format = format, .writer = writer, .user = user};
    return api_command(loam, set_tracer, &wanted);
}
