/* Bottom-up merge sort for records; insertion sort, heapsort and radix sort for plain words. */
#include "base/sort.h"

#include <string.h>

enum { LONGEST_INSERTION_SORT = 32, RADIX_BITS = 7, RADIX = 1 << RADIX_BITS };

typedef struct Merge {
    size_t size;
    SortOrder order;
    const void *user;
} Merge;

static void merge_runs(const Merge *merge, const char *left, const char *middle, const char *end,
                       char *out) {
    const char *right = middle;
    while (left < middle && right < end) {
        const char **next = merge->order(left, right, merge->user) <= 0 ? &left : &right;
        memcpy(out, *next, merge->size);
        *next += merge->size;
        out += merge->size;
    }
    memcpy(out, left, (size_t)(middle - left));
    memcpy(out + (middle - left), right, (size_t)(end - right));
}

void sort_stable(Context *context, void *items, size_t count, size_t size, SortOrder order,
                 const void *user) {
    if (count < 2) {
        return;
    }
    _Alignas(max_align_t) char small[256];
    const Merge merge = {size, order, user};
    const size_t bytes = count * size;
    char *spare = bytes <= sizeof small ? small : memory_allocate(context, count, size);
    char *from = items;
    char *to = spare;
    for (size_t run = size; run < bytes; run *= 2) {
        for (size_t start = 0; start < bytes; start += 2 * run) {
            const size_t middle = bytes - start > run ? start + run : bytes;
            const size_t end = bytes - middle > run ? middle + run : bytes;
            merge_runs(&merge, from + start, from + middle, from + end, to + start);
        }
        char *merged = to;
        to = from;
        from = merged;
    }
    if (from != items) {
        memcpy(items, from, bytes);
    }
    if (spare != small) {
        memory_free(context, spare);
    }
}

static void sift_word_down(uint32_t *words, size_t root, size_t count) {
    const uint32_t word = words[root];
    for (size_t child = 2 * root + 1; child < count; child = 2 * root + 1) {
        child += child + 1 < count && words[child + 1] > words[child];
        if (words[child] <= word) {
            break;
        }
        words[root] = words[child];
        root = child;
    }
    words[root] = word;
}

void sort_words(uint32_t *words, size_t count) {
    if (count <= LONGEST_INSERTION_SORT) {
        for (size_t i = 1; i < count; i++) {
            const uint32_t word = words[i];
            size_t hole = i;
            for (; hole > 0 && words[hole - 1] > word; hole--) {
                words[hole] = words[hole - 1];
            }
            words[hole] = word;
        }
        return;
    }
    for (size_t root = count / 2; root-- > 0;) {
        sift_word_down(words, root, count);
    }
    while (count-- > 1) {
        const uint32_t largest = words[0];
        words[0] = words[count];
        words[count] = largest;
        sift_word_down(words, 0, count);
    }
}

static void sort_by_digit(const uint32_t *from, uint32_t *to, size_t count, uint32_t shift) {
    uint32_t starts[RADIX + 1] = {0};
    for (size_t i = 0; i < count; i++) {
        starts[(from[i] >> shift) % RADIX + 1]++;
    }
    for (uint32_t digit = 1; digit < RADIX; digit++) {
        starts[digit] += starts[digit - 1];
    }
    for (size_t i = 0; i < count; i++) {
        to[starts[(from[i] >> shift) % RADIX]++] = from[i];
    }
}

void sort_words_using(uint32_t *words, uint32_t *spare, size_t count) {
    if (count <= LONGEST_INSERTION_SORT) {
        sort_words(words, count);
        return;
    }
    uint32_t used_bits = 0;
    for (size_t i = 0; i < count; i++) {
        used_bits |= words[i];
    }
    for (uint32_t shift = 0; shift < 32 && used_bits >> shift != 0; shift += RADIX_BITS) {
        sort_by_digit(words, spare, count, shift);
        memcpy(words, spare, count * sizeof *words);
    }
}
