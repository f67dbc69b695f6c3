/* loam: an answer-set grounder and solver for generating game content. */
#ifndef LOAM_H
#define LOAM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum loam_status {
    LOAM_OK = 0,
    LOAM_ERROR_INPUT,  /* the program has errors; the diagnostics say which */
    LOAM_ERROR_MEMORY, /* the allocator or the byte cap said no */
    LOAM_ERROR_LIMIT,  /* past one of the limits in docs/limits.md */
    LOAM_ERROR_USAGE,  /* a bad argument, or a call out of order */
    LOAM_ERROR_IO,     /* a file could not be read, or a writer refused */
    LOAM_CANCELLED
} loam_status;

/* Resizes `block` from `old_size` to `new_size` bytes, aligned as by malloc. A null block
 * allocates; a new size of 0 frees. On failure it returns null and leaves the block alone. */
typedef void *(*loam_allocator)(void *user, void *block, size_t old_size, size_t new_size);

typedef enum loam_severity { LOAM_NOTE, LOAM_WARNING, LOAM_ERROR } loam_severity;

/* A message about the input. Its strings live as long as the context. */
typedef struct loam_diagnostic {
    loam_severity severity;
    const char *category; /* the name that -W knows it by, or "error" */
    const char *message;
    const char *file;        /* null if the message has no place */
    const char *source_line; /* not terminated: see source_line_length */
    size_t source_line_length;
    uint32_t line, column; /* from 1; columns count characters */
    uint32_t width;        /* characters to underline on this line */
} loam_diagnostic;

#ifdef __cplusplus
}
#endif
#endif
