/* The allocator that lives in one buffer. */
#include "api/buffer.h"
#include "base/random.h"
#include "support/support.h"

#include <criterion/criterion.h>
#include <string.h>

enum { SIZE = 1 << 16, OVERHEAD = 400, SLOTS = 64 };

static BufferHeap *new_heap(void) {
    return buffer_heap_create((char *)test_allocate(SIZE + 3) + 3, SIZE);
}

Test(buffer, the_last_block_grows_in_place_to_fill_the_buffer) {
    BufferHeap *heap = new_heap();
    void *block = buffer_heap_resize(heap, NULL, 0, 10);
    cr_assert_eq(buffer_heap_resize(heap, block, 10, SIZE - OVERHEAD), block);
    cr_assert_null(buffer_heap_resize(heap, block, SIZE - OVERHEAD, SIZE));
    cr_assert_null(buffer_heap_resize(heap, NULL, 0, SIZE_MAX));
}

Test(buffer, a_block_grows_back_into_the_space_before_it) {
    BufferHeap *heap = new_heap();
    void *first = buffer_heap_resize(heap, NULL, 0, SIZE / 2);
    char *second = buffer_heap_resize(heap, NULL, 0, SIZE / 3);
    memcpy(second, "kept", sizeof "kept");
    buffer_heap_resize(heap, first, SIZE / 2, 0);
    cr_assert_eq(buffer_heap_resize(heap, second, SIZE / 3, SIZE - OVERHEAD), first);
    cr_assert_str_eq(first, "kept");
}

static bool is_filled(const unsigned char *block, size_t size, uint32_t value) {
    bool filled = true;
    for (size_t i = 0; i < size; i++) {
        filled = filled && block[i] == value;
    }
    return filled;
}

Test(buffer, random_use_keeps_contents_and_gives_everything_back) {
    BufferHeap *heap = new_heap();
    unsigned char *blocks[SLOTS] = {0};
    size_t sizes[SLOTS] = {0};
    Random random = {1};
    size_t refusals = 0;
    for (int step = 0; step < 20000; step++) {
        const uint32_t slot = random_below(&random, SLOTS);
        const size_t size = random_below(&random, 1U << random_below(&random, 16));
        unsigned char *block = buffer_heap_resize(heap, blocks[slot], sizes[slot], size);
        if (!block && size > 0) {
            refusals++;
            cr_assert(is_filled(blocks[slot], sizes[slot], slot));
            continue;
        }
        cr_assert((uintptr_t)block % _Alignof(max_align_t) == 0 &&
                  is_filled(block, size < sizes[slot] ? size : sizes[slot], slot));
        blocks[slot] = block ? memset(block, (int)slot, size) : NULL;
        sizes[slot] = size;
    }
    cr_assert_gt(refusals, 0);
    for (size_t slot = 0; slot < SLOTS; slot++) {
        buffer_heap_resize(heap, blocks[slot], sizes[slot], 0);
    }
    cr_assert_not_null(buffer_heap_resize(heap, NULL, 0, SIZE - OVERHEAD));
}
