/* Grounding touches much fresh memory once, so page faults can be a quarter of a run. On Linux,
 * transparent huge pages make one fault of 512. Elsewhere, and under ASan, this is realloc. */
#define _GNU_SOURCE
#include "cli/allocator.h"

#include <stdlib.h>

static void *resize_on_heap(void *block, size_t size) {
    if (size == 0) {
        free(block);
        return NULL;
    }
    return realloc(block, size);
}

#ifdef __has_feature
#define CHECKS_ADDRESSES __has_feature(address_sanitizer)
#elif defined __SANITIZE_ADDRESS__
#define CHECKS_ADDRESSES 1
#else
#define CHECKS_ADDRESSES 0
#endif

#if defined __linux__ && defined __GLIBC__ && !CHECKS_ADDRESSES

#include <malloc.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

enum {
    HUGE_PAGE = 2 << 20,
    LARGE_BLOCK = 2 * HUGE_PAGE, /* has its own mapping, so that growing it leaves no hole */
    HEAP_STEP = 16 * HUGE_PAGE   /* only pages that are touched cost memory */
};

static bool use_huge_pages;
static char *advised_end; /* of the heap */

static char *next_huge_page(char *address) {
    return address + (0 - (uintptr_t)address) % HUGE_PAGE;
}

/* A mapping that ended inside a huge page would fault it in by small ones, each time it grew. */
static size_t whole_huge_pages(size_t size) {
    return (size + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE;
}

/* Maps more than is needed, and gives back what lies around an aligned start. */
static void *map_aligned(size_t size) {
    char *mapped =
        mmap(NULL, size + HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED) {
        return NULL;
    }
    char *start = next_huge_page(mapped);
    const size_t before = (size_t)(start - mapped);
    if (before > 0) {
        (void)munmap(mapped, before);
    }
    (void)munmap(start + size, HUGE_PAGE - before);
    if (use_huge_pages) {
        (void)madvise(start, size, MADV_HUGEPAGE);
    }
    return start;
}

/* Moves the pages, and not the bytes in them. */
static void *resize_mapping(void *block, size_t old_size, size_t new_size) {
    void *resized = mremap(block, old_size, new_size, 0);
    if (resized != MAP_FAILED) {
        return resized;
    }
    void *target = map_aligned(new_size);
    if (!target) {
        return NULL;
    }
    if (mremap(block, old_size, new_size, MREMAP_MAYMOVE | MREMAP_FIXED, target) == MAP_FAILED) {
        (void)munmap(target, new_size);
        return NULL;
    }
    return target;
}

static void *resize_small(void *block, size_t size) {
    void *resized = resize_on_heap(block, size);
    char *end = use_huge_pages ? sbrk(0) : NULL;
    if (end && end > advised_end) {
        (void)madvise(advised_end, (size_t)(end - advised_end), MADV_HUGEPAGE);
        advised_end = end;
    }
    return resized;
}

void *program_allocate(void *user, void *block, size_t old_size, size_t new_size) {
    (void)user;
    const bool was_large = old_size >= LARGE_BLOCK;
    const bool is_large = new_size >= LARGE_BLOCK;
    if (was_large == is_large) {
        return is_large
                   ? resize_mapping(block, whole_huge_pages(old_size), whole_huge_pages(new_size))
                   : resize_small(block, new_size);
    }
    void *moved = is_large ? map_aligned(whole_huge_pages(new_size)) : resize_small(NULL, new_size);
    if (!moved && new_size > 0) {
        return NULL;
    }
    if (moved && block) {
        memcpy(moved, block, is_large ? old_size : new_size);
    }
    if (was_large) {
        (void)munmap(block, whole_huge_pages(old_size));
    } else {
        free(block);
    }
    return moved;
}

void allocator_use_huge_pages(void) {
    struct rlimit address_space = {0};
    if (getrlimit(RLIMIT_AS, &address_space) != 0 || address_space.rlim_cur != RLIM_INFINITY) {
        return;
    }
    use_huge_pages = true;
    /* The first megabyte keeps small pages, so that a small run stays small. */
    advised_end = next_huge_page((char *)sbrk(0) + HUGE_PAGE / 2);
    (void)mallopt(M_TOP_PAD, HEAP_STEP);
    (void)mallopt(M_TRIM_THRESHOLD, INT32_MAX);
    (void)mallopt(M_MMAP_THRESHOLD, LARGE_BLOCK);
}

#else

void *program_allocate(void *user, void *block, size_t old_size, size_t new_size) {
    (void)user;
    (void)old_size;
    return resize_on_heap(block, new_size);
}

void allocator_use_huge_pages(void) {}

#endif
