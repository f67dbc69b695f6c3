/* The memory that the program gives to the library. */
#ifndef LOAM_CLI_ALLOCATOR_H
#define LOAM_CLI_ALLOCATOR_H

#include <stddef.h>

/* A loam_allocator. */
void *program_allocate(void *user, void *block, size_t old_size, size_t new_size);

/* From now on, trades a few megabytes for speed where the system allows it. */
void allocator_use_huge_pages(void);

#endif
