/* The state that every stage shares, and the one way to fail: a longjmp to the innermost
 * context_protect, which turns it into a status. */
#ifndef LOAM_BASE_CONTEXT_H
#define LOAM_BASE_CONTEXT_H

#include "base/diagnostic.h"
#include "base/symbol.h"

#include <setjmp.h>

enum { TICKS_PER_POLL = 1 << 14, FAILURE_MESSAGE_SIZE = 160 };

struct Context {
    Heap heap;
    SymbolTable symbols;
    Diagnostics diagnostics;

    jmp_buf *escape;
    loam_status status; /* of the latest unwinding */
    Location activity;  /* the statement being worked on, which a failure will name */
    /* Kept apart from the other diagnostics, since there may be no memory to add one. Its
     * message is null unless context_fail has run. */
    loam_diagnostic failure;
    char failure_message[FAILURE_MESSAGE_SIZE];

    bool (*should_stop)(void *user); /* may be null */
    void *should_stop_user;
    uint32_t ticks;
};

/* Allocates nothing. Call symbol_table_init, under protection, before making symbols. */
void context_init(Context *context, loam_allocator allocator, void *user, size_t memory_limit);

/* Runs `action`, and returns LOAM_OK or the status it unwound with. After unwinding, whatever
 * the action was building is fit only to be freed, which memory_free_all does. */
loam_status context_protect(Context *context, void (*action)(void *user), void *user);
_Noreturn void context_unwind(Context *context, loam_status status);
PRINTF_LIKE(3)
_Noreturn void context_fail(Context *context, loam_status status, const char *format, ...);

/* Unwinds with LOAM_CANCELLED if the host wants to stop. */
void context_poll(Context *context);

/* Call once for each small step of a loop that can run long and cannot be resumed. */
static inline void context_tick(Context *context) {
    if (++context->ticks % TICKS_PER_POLL == 0) {
        context_poll(context);
    }
}

#endif
