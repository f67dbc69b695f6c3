/* Making and destroying contexts. */
#include "api/buffer.h"
#include "api/state.h"

#include <stdlib.h>
#include <string.h>

const char *loam_version(void) {
    return LOAM_VERSION;
}

static void start_context(loam_context *loam, void *arguments) {
    (void)arguments;
    symbol_table_init(&loam->context);
    loam->context.should_stop = api_should_stop;
    loam->context.should_stop_user = loam;
    loam->recipe.input.host = (FileHost){.read = api_read_file, .user = loam};
    loam->recipe.input.check_safety = ground_check_safety;
    loam->recipe.set_externals.width = 1;
    api_reset_options(loam);
}

loam_context *loam_create_with_allocator(loam_allocator allocator, void *user) {
    loam_context *loam = allocator ? allocator(user, NULL, 0, sizeof *loam) : NULL;
    if (!loam) {
        return NULL;
    }
    memset(loam, 0, sizeof *loam);
    context_init(&loam->context, allocator, user, 0);
    loam->context.heap.used = sizeof *loam;
    if (api_command(loam, start_context, NULL) != LOAM_OK) {
        loam_destroy(loam);
        return NULL;
    }
    return loam;
}

static void *libc_allocator(void *user, void *block, size_t old_size, size_t new_size) {
    (void)user;
    (void)old_size;
    if (new_size == 0) {
        free(block);
        return NULL;
    }
    return realloc(block, new_size);
}

loam_context *loam_create(void) {
    return loam_create_with_allocator(libc_allocator, NULL);
}

loam_context *loam_create_in_buffer(void *buffer, size_t size) {
    BufferHeap *heap = buffer_heap_create(buffer, size);
    loam_context *loam = heap ? loam_create_with_allocator(buffer_heap_resize, heap) : NULL;
    if (loam) {
        /* The sampler reads the limit, and trades speed for space when that is near. */
        loam->context.heap.limit = loam->buffer_size = size;
    }
    return loam;
}

void loam_destroy(loam_context *loam) {
    if (loam) {
        memory_free_all(&loam->context);
        const Heap heap = loam->context.heap;
        heap.allocator(heap.user, loam, sizeof *loam, 0);
    }
}

loam_status loam_set_memory_limit(loam_context *loam, size_t bytes) {
    const loam_status status = api_admit(loam);
    if (status == LOAM_OK) {
        const size_t ceiling = loam->buffer_size;
        loam->context.heap.limit = bytes == 0 || (ceiling > 0 && bytes > ceiling) ? ceiling : bytes;
    }
    return status;
}
