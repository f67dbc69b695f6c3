/* Scratch memory, growing text and failure, for the drawing code. */
#include "cli/draw/easel.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_BLOCK_MEGABYTES = 256 };

struct Scrap {
    Scrap *next;
    max_align_t bytes[];
};

void easel_fail(Easel *easel, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(easel->error, sizeof easel->error, format, arguments);
    va_end(arguments);
    longjmp(easel->escape, 1);
}

static void check_size(Easel *easel, size_t count, size_t size) {
    if (count > ((size_t)MAX_BLOCK_MEGABYTES << 20) / size) {
        easel_fail(easel, "the drawing needs more than %d MB; draw fewer or smaller models",
                   MAX_BLOCK_MEGABYTES);
    }
}

void *easel_allocate(Easel *easel, size_t count, size_t size) {
    check_size(easel, count, size);
    Scrap *scrap = calloc(1, sizeof *scrap + count * size);
    if (scrap == NULL) {
        easel_fail(easel, "out of memory while drawing");
    }
    scrap->next = easel->scraps;
    easel->scraps = scrap;
    return scrap->bytes;
}

static size_t formatted_length(const char *format, va_list arguments) {
    va_list copy;
    va_copy(copy, arguments);
    const int length = vsnprintf(NULL, 0, format, copy);
    va_end(copy);
    return length < 0 ? 0 : (size_t)length;
}

char *easel_format(Easel *easel, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const size_t size = formatted_length(format, arguments) + 1;
    char *text = easel_allocate(easel, size, 1);
    (void)vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}

void easel_clear(Easel *easel) {
    while (easel->scraps != NULL) {
        Scrap *next = easel->scraps->next;
        free(easel->scraps);
        easel->scraps = next;
    }
}

void *easel_grow(Easel *easel, void *items, size_t *capacity, size_t needed, size_t size) {
    if (needed <= *capacity) {
        return items;
    }
    check_size(easel, needed, size);
    const size_t larger = needed + needed / 2;
    char *grown = realloc(items, larger * size);
    if (grown == NULL) {
        easel_fail(easel, "out of memory while drawing");
    }
    memset(grown + *capacity * size, 0, (larger - *capacity) * size);
    *capacity = larger;
    return grown;
}

/* Returns where the next bytes go, with room for them and a terminator. */
static char *ink_extend(Ink *ink, size_t length) {
    ink->text = easel_grow(ink->easel, ink->text, &ink->capacity, ink->length + length + 1, 1);
    ink->length += length;
    return ink->text + ink->length - length;
}

void ink_append(Ink *ink, const char *bytes, size_t length) {
    memcpy(ink_extend(ink, length), bytes, length);
}

void ink_put(Ink *ink, const char *text) {
    ink_append(ink, text, strlen(text));
}

void ink_repeat(Ink *ink, const char *text, int count) {
    for (int i = 0; i < count; i++) {
        ink_put(ink, text);
    }
}

void ink_format(Ink *ink, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const size_t length = formatted_length(format, arguments);
    (void)vsnprintf(ink_extend(ink, length), length + 1, format, arguments);
    va_end(arguments);
}

void ink_end_line(Ink *ink) {
    while (ink->length > 0 && ink->text[ink->length - 1] == ' ') {
        ink->length--;
    }
    ink_put(ink, "\n");
}
