/* The parts of vector.h that need not know the element type. */
#include "base/vector.h"

#include "base/context.h"

#include <string.h>

void *vector_grow(Context *context, void *data, uint32_t *capacity, size_t needed, size_t size) {
    if (needed > INT32_MAX) {
        context_fail(context, LOAM_ERROR_LIMIT, "a table outgrew its limit of 2^31 entries");
    }
    size_t grown = (size_t)*capacity + *capacity / 2 + 4;
    grown = grown > INT32_MAX ? INT32_MAX : grown;
    grown = grown < needed ? needed : grown;
    data = memory_resize(context, data, grown, size);
    *capacity = (uint32_t)grown;
    return data;
}

void vector_set_size(void *data, uint32_t *count, size_t new_count, size_t size) {
    if (new_count > *count) {
        memset((char *)data + *count * size, 0, (new_count - *count) * size);
    }
    *count = (uint32_t)new_count;
}

void vector_copy_in(void *data, uint32_t *count, const void *items, size_t added, size_t size) {
    if (added > 0) {
        memcpy((char *)data + *count * size, items, added * size);
        *count += (uint32_t)added;
    }
}
