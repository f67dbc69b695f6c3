/* Growable arrays of any type. A zeroed vector is empty. The macros take a pointer to the
 * vector and evaluate it more than once; growing moves `data`. */
#ifndef LOAM_BASE_VECTOR_H
#define LOAM_BASE_VECTOR_H

#include "base/memory.h"

// NOLINTBEGIN(bugprone-macro-parentheses,bugprone-sizeof-expression): types are arguments here
#define VECTOR(Type)                                                                               \
    struct {                                                                                       \
        Type *data;                                                                                \
        uint32_t size, capacity;                                                                   \
    }

#define VECTOR_RESERVE(context, vector, needed)                                                    \
    ((size_t)(needed) > (vector)->capacity                                                         \
         ? (void)((vector)->data = vector_grow(context, (vector)->data, &(vector)->capacity,       \
                                               needed, sizeof *(vector)->data))                    \
         : (void)0)

/* The value is computed after the vector has grown, and must not itself grow the vector. */
#define VECTOR_PUSH(context, vector, ...)                                                          \
    (VECTOR_RESERVE(context, vector, (size_t)(vector)->size + 1),                                  \
     (vector)->data[(vector)->size] = (__VA_ARGS__), (void)(vector)->size++)

/* New elements are zeroed. */
#define VECTOR_RESIZE(context, vector, count)                                                      \
    (VECTOR_RESERVE(context, vector, count),                                                       \
     vector_set_size((vector)->data, &(vector)->size, count, sizeof *(vector)->data))

/* `items` must not point into the vector. */
#define VECTOR_APPEND(context, vector, items, count)                                               \
    (VECTOR_RESERVE(context, vector, (size_t)(vector)->size + (count)),                            \
     vector_copy_in((vector)->data, &(vector)->size, items, count, sizeof *(vector)->data))

#define VECTOR_COPY_TO_ARENA(context, arena, vector)                                               \
    arena_copy(context, arena, (vector)->data, (vector)->size, sizeof *(vector)->data)
// NOLINTEND(bugprone-macro-parentheses,bugprone-sizeof-expression)

#define VECTOR_LAST(vector) ((vector)->data[(vector)->size - 1])
#define VECTOR_POP(vector) ((vector)->data[--(vector)->size])
#define VECTOR_FREE(context, vector)                                                               \
    (memory_free(context, (void *)(vector)->data), (vector)->data = NULL,                          \
     (void)((vector)->size = (vector)->capacity = 0))

typedef VECTOR(uint32_t) U32Vector;
typedef VECTOR(uint8_t) U8Vector;

void *vector_grow(Context *context, void *data, uint32_t *capacity, size_t needed, size_t size);
void vector_set_size(void *data, uint32_t *count, size_t new_count, size_t size);
void vector_copy_in(void *data, uint32_t *count, const void *items, size_t added, size_t size);

#endif
