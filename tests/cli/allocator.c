/* The program's allocator moves blocks between the heap and mappings of their own. */
#include "cli/allocator.h"

#include <criterion/criterion.h>

enum { MEGABYTE = 1 << 20, STRIDE = 4093 };

static unsigned char mark_at(size_t position, size_t block) {
    return (unsigned char)(position / STRIDE + block);
}

/* Two blocks take turns, so that each stands in the way of the other's growth. */
Test(allocator, blocks_keep_their_contents_at_every_size) {
    const size_t sizes[] = {100,
                            (size_t)5 * MEGABYTE + 1,
                            (size_t)11 * MEGABYTE,
                            (size_t)4 * MEGABYTE,
                            (size_t)4 * MEGABYTE - 1,
                            9000,
                            (size_t)6 * MEGABYTE,
                            0};
    unsigned char *blocks[2] = {NULL, NULL};
    size_t old_size = 0;
    allocator_use_huge_pages();
    for (size_t step = 0; step < sizeof sizes / sizeof *sizes; step++) {
        for (size_t i = 0; i < 2; i++) {
            blocks[i] = program_allocate(NULL, blocks[i], old_size, sizes[step]);
            cr_assert_eq(blocks[i] == NULL, sizes[step] == 0);
            size_t changed = 0;
            for (size_t position = 0; position < sizes[step]; position += STRIDE) {
                changed += position < old_size && blocks[i][position] != mark_at(position, i);
                blocks[i][position] = mark_at(position, i);
            }
            cr_assert_eq(changed, 0, "after step %zu", step);
        }
        old_size = sizes[step];
    }
}
