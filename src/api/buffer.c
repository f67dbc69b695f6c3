/* Boundary tags (Knuth, "The Art of Computer Programming", volume 1, section 2.5) with a free
 * list for each power of two. The buffer is a row of chunks, each starting with its size. A free
 * chunk also ends with its size, so a chunk can merge with either neighbour in constant time. */
#include "api/buffer.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

typedef struct BufferChunk BufferChunk;
struct BufferChunk {
    size_t tag;                   /* the size, with the two flags in its low bits */
    BufferChunk *next, *previous; /* only while free: the host's bytes start here */
};

enum {
    CHUNK_IS_FREE = 1,
    CHUNK_FOLLOWS_FREE = 2,
    CHUNK_FLAGS = 3,
    CHUNK_TAG_SIZE = sizeof(size_t),
    CHUNK_ALIGNMENT = _Alignof(max_align_t),
    SMALLEST_CHUNK = 32,
    BUFFER_BINS = 32,
    FITS_TO_COMPARE = 8
};

_Static_assert(sizeof(BufferChunk) + CHUNK_TAG_SIZE <= SMALLEST_CHUNK, "a free chunk must fit");

struct BufferHeap {
    BufferChunk *bins[BUFFER_BINS];
};

static size_t chunk_size(const BufferChunk *chunk) {
    return chunk->tag & ~(size_t)CHUNK_FLAGS;
}

static BufferChunk *chunk_at(void *start, size_t offset) {
    return (BufferChunk *)((char *)start + offset);
}

static size_t bin_of_size(size_t size) {
    size_t bin = 0;
    for (; size >= (size_t)2 * SMALLEST_CHUNK && bin + 1 < BUFFER_BINS; size /= 2) {
        bin++;
    }
    return bin;
}

/* Neither neighbour may be free. */
static void chunk_list(BufferHeap *heap, BufferChunk *chunk, size_t size) {
    BufferChunk **bin = &heap->bins[bin_of_size(size)];
    *chunk = (BufferChunk){.tag = size | CHUNK_IS_FREE, .next = *bin};
    if (*bin) {
        (*bin)->previous = chunk;
    }
    *bin = chunk;
    memcpy((char *)chunk + size - CHUNK_TAG_SIZE, &size, sizeof size);
    chunk_at(chunk, size)->tag |= CHUNK_FOLLOWS_FREE;
}

static void chunk_unlist(BufferHeap *heap, const BufferChunk *chunk) {
    *(chunk->previous ? &chunk->previous->next : &heap->bins[bin_of_size(chunk_size(chunk))]) =
        chunk->next;
    if (chunk->next) {
        chunk->next->previous = chunk->previous;
    }
}

static size_t free_bytes_before(const BufferChunk *chunk) {
    size_t size = 0;
    if (chunk->tag & CHUNK_FOLLOWS_FREE) {
        memcpy(&size, (const char *)chunk - CHUNK_TAG_SIZE, sizeof size);
    }
    return size;
}

static size_t free_bytes_after(BufferChunk *chunk) {
    const BufferChunk *next = chunk_at(chunk, chunk_size(chunk));
    return (next->tag & CHUNK_IS_FREE) ? chunk_size(next) : 0;
}

/* Both merge a chunk in use with its neighbour, if that is free. */
static void absorb_next_chunk(BufferHeap *heap, BufferChunk *chunk) {
    const size_t gain = free_bytes_after(chunk);
    if (gain > 0) {
        chunk_unlist(heap, chunk_at(chunk, chunk_size(chunk)));
        chunk->tag += gain;
    }
}

static BufferChunk *absorb_previous_chunk(BufferHeap *heap, BufferChunk *chunk) {
    const size_t gain = free_bytes_before(chunk);
    if (gain == 0) {
        return chunk;
    }
    BufferChunk *merged = (BufferChunk *)((char *)chunk - gain);
    chunk_unlist(heap, merged);
    merged->tag = gain + chunk_size(chunk);
    return merged;
}

/* Keeps `needed` bytes of an unlisted chunk that no free one follows, and frees the rest. */
static void *chunk_keep(BufferHeap *heap, BufferChunk *chunk, size_t needed) {
    const size_t spare = chunk_size(chunk) - needed;
    chunk->tag &= ~(size_t)CHUNK_IS_FREE;
    if (spare >= SMALLEST_CHUNK) {
        chunk->tag -= spare;
        chunk_list(heap, chunk_at(chunk, needed), spare);
    } else {
        chunk_at(chunk, chunk_size(chunk))->tag &= ~(size_t)CHUNK_FOLLOWS_FREE;
    }
    return (char *)chunk + CHUNK_TAG_SIZE;
}

/* The smallest chunk that is large enough, of the first `patience` in the list. */
static BufferChunk *tightest_chunk(BufferChunk *list, size_t needed, size_t patience) {
    BufferChunk *best = NULL;
    for (; list && patience > 0; list = list->next, patience--) {
        if (chunk_size(list) >= needed && (!best || chunk_size(list) < chunk_size(best))) {
            best = list;
        }
    }
    return best;
}

static void *chunk_allocate(BufferHeap *heap, size_t needed) {
    const size_t first_bin = bin_of_size(needed);
    BufferChunk *chunk = NULL;
    for (size_t bin = first_bin; bin < BUFFER_BINS && !chunk; bin++) {
        chunk = tightest_chunk(heap->bins[bin], needed, FITS_TO_COMPARE);
    }
    if (!chunk) {
        chunk = tightest_chunk(heap->bins[first_bin], needed, SIZE_MAX);
    }
    if (!chunk) {
        return NULL;
    }
    chunk_unlist(heap, chunk);
    return chunk_keep(heap, chunk, needed);
}

static void chunk_release(BufferHeap *heap, BufferChunk *chunk) {
    absorb_next_chunk(heap, chunk);
    chunk = absorb_previous_chunk(heap, chunk);
    chunk_list(heap, chunk, chunk_size(chunk));
}

static void *chunk_resize(BufferHeap *heap, BufferChunk *chunk, size_t old_size, size_t needed) {
    const void *contents = (char *)chunk + CHUNK_TAG_SIZE;
    const size_t room = chunk_size(chunk) + free_bytes_after(chunk);
    if (room >= needed) {
        absorb_next_chunk(heap, chunk);
        return chunk_keep(heap, chunk, needed);
    }
    if (room + free_bytes_before(chunk) >= needed) {
        absorb_next_chunk(heap, chunk);
        chunk = absorb_previous_chunk(heap, chunk);
        memmove((char *)chunk + CHUNK_TAG_SIZE, contents, old_size);
        return chunk_keep(heap, chunk, needed);
    }
    void *moved = chunk_allocate(heap, needed);
    if (moved) {
        memcpy(moved, contents, old_size);
        chunk_release(heap, chunk);
    }
    return moved;
}

static size_t round_up_to_chunk(size_t size) {
    return (size + CHUNK_ALIGNMENT - 1) / CHUNK_ALIGNMENT * CHUNK_ALIGNMENT;
}

void *buffer_heap_resize(void *user, void *block, size_t old_size, size_t new_size) {
    BufferChunk *chunk = block ? (BufferChunk *)((char *)block - CHUNK_TAG_SIZE) : NULL;
    if (new_size == 0 && chunk) {
        chunk_release(user, chunk);
    }
    if (new_size == 0 || new_size > SIZE_MAX / 2) {
        return NULL;
    }
    size_t needed = round_up_to_chunk(new_size + CHUNK_TAG_SIZE);
    needed = needed < SMALLEST_CHUNK ? SMALLEST_CHUNK : needed;
    return chunk ? chunk_resize(user, chunk, old_size, needed) : chunk_allocate(user, needed);
}

BufferHeap *buffer_heap_create(void *buffer, size_t size) {
    const size_t padding =
        (CHUNK_ALIGNMENT - (uintptr_t)buffer % CHUNK_ALIGNMENT) % CHUNK_ALIGNMENT;
    const size_t first_block = round_up_to_chunk(sizeof(BufferHeap) + CHUNK_TAG_SIZE);
    if (!buffer || size < padding + first_block + (size_t)2 * SMALLEST_CHUNK) {
        return NULL;
    }
    BufferHeap *heap = (BufferHeap *)((char *)buffer + padding);
    *heap = (BufferHeap){0};
    const size_t room =
        (size - padding - first_block - SMALLEST_CHUNK) / CHUNK_ALIGNMENT * CHUNK_ALIGNMENT;
    BufferChunk *chunk = chunk_at(heap, first_block - CHUNK_TAG_SIZE);
    chunk_at(chunk, room)->tag = 0; /* never free, so that nothing merges past the end */
    chunk_list(heap, chunk, room);
    return heap;
}
