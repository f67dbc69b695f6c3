/* Protected calls and unwinding. */
#include "base/context.h"

#include <stdio.h>

void context_init(Context *context, loam_allocator allocator, void *user, size_t memory_limit) {
    *context = (Context){.heap = {.allocator = allocator, .user = user, .limit = memory_limit}};
}

loam_status context_protect(Context *context, void (*action)(void *user), void *user) {
    jmp_buf *const outer = context->escape;
    jmp_buf escape;
    context->escape = &escape;
    if (setjmp(escape) == 0) {
        action(user);
        context->status = LOAM_OK;
    }
    context->escape = outer;
    return context->status;
}

_Noreturn void context_unwind(Context *context, loam_status status) {
    context->status = status;
    longjmp(*context->escape, 1);
}

_Noreturn void context_fail(Context *context, loam_status status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(context->failure_message, sizeof context->failure_message, format, arguments);
    va_end(arguments);
    context->failure = (loam_diagnostic){
        .severity = LOAM_ERROR, .category = "error", .message = context->failure_message};
    location_describe(context, context->activity, &context->failure);
    context_unwind(context, status);
}

void context_poll(Context *context) {
    if (context->should_stop && context->should_stop(context->should_stop_user)) {
        context_fail(context, LOAM_CANCELLED, "stopped");
    }
}
