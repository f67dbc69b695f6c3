/* Strings and files that last as long as the test. Criterion runs each test in its own process. */
#define _XOPEN_SOURCE 700

#include "support/support.h"

#include <criterion/criterion.h>
#include <ftw.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { OPEN_FOLDERS = 16 };

typedef struct Kept {
    _Alignas(max_align_t) struct Kept *next;
} Kept;

// NOLINTBEGIN(cppcoreguidelines-avoid-non-const-global-variables): they belong to the process
static Kept *kept_blocks;
static const char *own_directory;
// NOLINTEND(cppcoreguidelines-avoid-non-const-global-variables)

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status;
    (void)kind;
    (void)place;
    return remove(path);
}

__attribute__((destructor)) static void clean_up(void) {
    if (own_directory) {
        nftw(own_directory, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    }
    while (kept_blocks) {
        Kept *block = kept_blocks;
        kept_blocks = block->next;
        free(block);
    }
}

void *test_allocate(size_t size) {
    Kept *block = calloc(1, sizeof(Kept) + size);
    if (!block) {
        abort();
    }
    block->next = kept_blocks;
    kept_blocks = block;
    return block + 1;
}

char *test_format_list(const char *format, va_list arguments) {
    va_list copy;
    va_copy(copy, arguments);
    const size_t size = (size_t)vsnprintf(NULL, 0, format, copy) + 1;
    va_end(copy);
    char *text = test_allocate(size);
    (void)vsnprintf(text, size, format, arguments);
    return text;
}

char *test_format(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = test_format_list(format, arguments);
    va_end(arguments);
    return text;
}

void test_append_bytes(TestText *text, const char *bytes, size_t length) {
    if (text->length + length >= text->capacity) {
        text->capacity = 2 * (text->length + length) + 1;
        char *grown = test_allocate(text->capacity);
        text->data = text->data ? memcpy(grown, text->data, text->length) : grown;
    }
    memcpy(text->data + text->length, bytes, length);
    text->length += length;
    text->data[text->length] = '\0';
}

void test_append(TestText *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *piece = test_format_list(format, arguments);
    va_end(arguments);
    test_append_bytes(text, piece, strlen(piece));
}

char *test_read_file(const char *path) {
    FILE *file = fopen(path, "rb");
    cr_assert_not_null(file, "cannot read %s", path);
    TestText text = {0};
    char chunk[BUFSIZ];
    size_t length = sizeof chunk;
    while (length == sizeof chunk) {
        length = fread(chunk, 1, sizeof chunk, file);
        test_append_bytes(&text, chunk, length);
    }
    (void)fclose(file);
    return text.data;
}

const char *test_directory(void) {
    if (!own_directory) {
        const char *parent = getenv("TMPDIR");
        own_directory = mkdtemp(test_format("%s/loam-test-XXXXXX", parent ? parent : "/tmp"));
        cr_assert_not_null(own_directory, "cannot make a temporary folder");
    }
    return own_directory;
}

const char *test_write_bytes(const char *name, const void *bytes, size_t length) {
    const char *path = test_format("%s/%s", test_directory(), name);
    FILE *file = fopen(path, "wb");
    cr_assert_not_null(file, "cannot write %s", path);
    const bool written = fwrite(bytes, 1, length, file) == length;
    const bool closed = fclose(file) == 0;
    cr_assert(written && closed, "cannot write %s", path);
    return path;
}

const char *test_write_file(const char *name, const char *text) {
    return test_write_bytes(name, text, strlen(text));
}

void test_assert_contains(const char *text, const char *part, const char *file, int line) {
    cr_assert(text && strstr(text, part), "%s:%d: expected \"%s\" in:\n%s", file, line, part,
              text ? text : "(null)");
}
