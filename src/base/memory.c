/* The context's heap and the arenas built on it. */
#include "base/memory.h"

#include "base/context.h"

#include <string.h>

struct Block {
    _Alignas(max_align_t) Block *previous;
    Block *next;
    size_t size; /* with this header */
};

struct ArenaChunk {
    _Alignas(uint64_t) ArenaChunk *next;
};

enum { ARENA_ALIGNMENT = 8, ARENA_FIRST_CHUNK = 1024, ARENA_LARGEST_CHUNK = 1 << 20 };

static _Noreturn void out_of_memory(Context *context) {
    context_fail(context, LOAM_ERROR_MEMORY, "out of memory");
}

static size_t checked_bytes(Context *context, size_t count, size_t size) {
    const size_t small = (size_t)1 << 15U; /* products of small numbers need no division */
    if ((count >= small || size >= small) && size != 0 && count > SIZE_MAX / 2 / size) {
        out_of_memory(context);
    }
    return count * size;
}

/* Points a block's neighbours at it, after it was made or moved. */
static void link_block(Heap *heap, Block *block) {
    *(block->previous ? &block->previous->next : &heap->blocks) = block;
    if (block->next) {
        block->next->previous = block;
    }
}

void *memory_resize(Context *context, void *data, size_t count, size_t size) {
    Heap *heap = &context->heap;
    Block *old = data ? (Block *)data - 1 : NULL;
    const size_t old_size = old ? old->size : 0;
    const size_t new_size = checked_bytes(context, count, size) + sizeof(Block);
    const size_t used = heap->used - old_size + new_size;
    if (heap->limit != 0 && used > heap->limit && new_size > old_size) {
        context_fail(context, LOAM_ERROR_MEMORY, "the memory limit was reached");
    }
    Block *block = heap->allocator(heap->user, old, old_size, new_size);
    if (!block) {
        out_of_memory(context);
    }
    if (old_size == 0) {
        block->previous = NULL;
        block->next = heap->blocks;
    }
    block->size = new_size;
    link_block(heap, block);
    heap->used = used;
    heap->peak = used > heap->peak ? used : heap->peak;
    return block + 1;
}

void *memory_allocate(Context *context, size_t count, size_t size) {
    return memory_resize(context, NULL, count, size);
}

void *memory_allocate_zeroed(Context *context, size_t count, size_t size) {
    void *data = memory_allocate(context, count, size);
    return memset(data, 0, count * size);
}

void memory_free(Context *context, void *data) {
    if (!data) {
        return;
    }
    Heap *heap = &context->heap;
    Block *block = (Block *)data - 1;
    *(block->previous ? &block->previous->next : &heap->blocks) = block->next;
    if (block->next) {
        block->next->previous = block->previous;
    }
    heap->used -= block->size;
    heap->allocator(heap->user, block, block->size, 0);
}

void memory_free_all(Context *context) {
    while (context->heap.blocks) {
        memory_free(context, context->heap.blocks + 1);
    }
}

void *arena_allocate(Context *context, Arena *arena, size_t count, size_t size) {
    const size_t mask = ARENA_ALIGNMENT - 1;
    const size_t bytes = (checked_bytes(context, count, size) + mask) & ~mask;
    if (!arena->chunks || bytes > arena->capacity - arena->used) {
        size_t capacity = arena->capacity + arena->capacity / 2 + ARENA_FIRST_CHUNK;
        capacity = capacity > ARENA_LARGEST_CHUNK ? ARENA_LARGEST_CHUNK : capacity;
        capacity = capacity < bytes ? bytes : capacity;
        ArenaChunk *chunk = memory_allocate(context, sizeof(ArenaChunk) + capacity, 1);
        chunk->next = arena->chunks;
        *arena = (Arena){.chunks = chunk, .capacity = capacity};
    }
    char *data = (char *)(arena->chunks + 1) + arena->used;
    arena->used += bytes;
    return memset(data, 0, bytes);
}

void *arena_copy(Context *context, Arena *arena, const void *data, size_t count, size_t size) {
    void *copy = arena_allocate(context, arena, count, size);
    return count ? memcpy(copy, data, count * size) : copy;
}

char *arena_string(Context *context, Arena *arena, const char *text, size_t length) {
    char *copy = arena_allocate(context, arena, length + 1, 1);
    return length ? memcpy(copy, text, length) : copy;
}

void arena_free(Context *context, Arena *arena) {
    while (arena->chunks) {
        ArenaChunk *chunk = arena->chunks;
        arena->chunks = chunk->next;
        memory_free(context, chunk);
    }
    *arena = (Arena){0};
}
