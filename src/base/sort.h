/* A stable sort. qsort orders ties differently on each platform, and may call malloc. */
#ifndef LOAM_BASE_SORT_H
#define LOAM_BASE_SORT_H

#include "base/memory.h"

/* Negative, zero or positive as `left` goes before, with or after `right`. */
typedef int (*SortOrder)(const void *left, const void *right, const void *user);

void sort_stable(Context *context, void *items, size_t count, size_t size, SortOrder order,
                 const void *user);
/* Ascending, in place, with no allocation. */
void sort_words(uint32_t *words, size_t count);

/* Faster, given room for as many words again. */
void sort_words_using(uint32_t *words, uint32_t *spare, size_t count);

#endif
