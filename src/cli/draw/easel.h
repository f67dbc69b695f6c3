/* What all drawing code works with: scratch memory that lasts for one model, growing text, and
 * one way to fail. */
#ifndef LOAM_CLI_DRAW_EASEL_H
#define LOAM_CLI_DRAW_EASEL_H

#include "loam.h"

#include <setjmp.h>

#ifdef __GNUC__
#define FORMATS(index) __attribute__((format(printf, index, (index) + 1)))
#else
#define FORMATS(index)
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))
#define LESSER(a, b) ((a) < (b) ? (a) : (b))
#define GREATER(a, b) ((a) > (b) ? (a) : (b))

typedef struct Scrap Scrap;

typedef struct Easel {
    const loam_model *model; /* the one being drawn */
    loam_context *loam;
    Scrap *scraps;
    jmp_buf escape;
    char error[400];
} Easel;

/* Records the message and jumps to `escape`. */
FORMATS(2) _Noreturn void easel_fail(Easel *easel, const char *format, ...);
/* Zeroed memory, which lasts until easel_clear. Never null. */
void *easel_allocate(Easel *easel, size_t count, size_t size);
FORMATS(2) char *easel_format(Easel *easel, const char *format, ...);
void easel_clear(Easel *easel);

/* For what outlasts a model: makes room for `needed` items in a malloc'ed array, and zeroes the
 * new ones. The caller frees it. */
void *easel_grow(Easel *easel, void *items, size_t *capacity, size_t needed, size_t size);

/* Text being written. It starts zeroed but for `easel`, and its owner frees `text`. */
typedef struct Ink {
    Easel *easel;
    char *text;
    size_t length, capacity;
} Ink;

void ink_append(Ink *ink, const char *bytes, size_t length);
void ink_put(Ink *ink, const char *text);
void ink_repeat(Ink *ink, const char *text, int count);
FORMATS(2) void ink_format(Ink *ink, const char *format, ...);
/* Ends a line, without its trailing spaces. */
void ink_end_line(Ink *ink);

#endif
