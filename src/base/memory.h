/* Every allocation goes through the context and is freed with it. That is what lets a failure
 * unwind from any depth without leaking: nobody has to clean up on the way out. */
#ifndef LOAM_BASE_MEMORY_H
#define LOAM_BASE_MEMORY_H

#include "loam.h"

typedef struct Context Context;
typedef struct Block Block;

typedef struct Heap {
    loam_allocator allocator;
    void *user;
    Block *blocks; /* every live block, in a doubly linked list */
    size_t used, peak;
    size_t limit; /* 0 for none */
} Heap;

/* None of these returns null: when memory runs out they unwind with LOAM_ERROR_MEMORY. */
void *memory_allocate(Context *context, size_t count, size_t size);
void *memory_allocate_zeroed(Context *context, size_t count, size_t size);
void *memory_resize(Context *context, void *data, size_t count, size_t size);
void memory_free(Context *context, void *data);
void memory_free_all(Context *context);

#define NEW_ARRAY(context, Type, count)                                                            \
    ((Type *)memory_allocate_zeroed(context, count, sizeof(Type)))
#define NEW(context, Type) NEW_ARRAY(context, Type, 1)

/* Many small objects that die together. A zeroed Arena is empty. */
typedef struct ArenaChunk ArenaChunk;
typedef struct Arena {
    ArenaChunk *chunks;
    size_t used, capacity; /* of the newest chunk */
} Arena;

/* Returns zeroed memory, aligned for pointers and 64-bit integers. */
void *arena_allocate(Context *context, Arena *arena, size_t count, size_t size);
void *arena_copy(Context *context, Arena *arena, const void *data, size_t count, size_t size);
/* Copies `length` bytes and terminates them. */
char *arena_string(Context *context, Arena *arena, const char *text, size_t length);
void arena_free(Context *context, Arena *arena);

#define ARENA_ARRAY(context, arena, Type, count)                                                   \
    ((Type *)arena_allocate(context, arena, count, sizeof(Type)))
#define ARENA_NEW(context, arena, Type) ARENA_ARRAY(context, arena, Type, 1)

#endif
