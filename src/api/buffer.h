/* An allocator that lives in one fixed buffer. */
#ifndef LOAM_API_BUFFER_H
#define LOAM_API_BUFFER_H

#include <stddef.h>

typedef struct BufferHeap BufferHeap;

/* The heap is placed in the buffer itself. Null if that is too small. */
BufferHeap *buffer_heap_create(void *buffer, size_t size);
/* A loam_allocator whose user is the heap. */
void *buffer_heap_resize(void *user, void *block, size_t old_size, size_t new_size);

#endif
