/* Reaching files: through the host's reader if it set one, and otherwise through libc. This is
 * the library's only use of the file system, and LOAM_NO_FILES leaves it out. */
#ifndef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700
#endif

#include "api/state.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef LOAM_NO_FILES

static bool read_from_disk(loam_context *loam, RawFile *file) {
    (void)loam;
    (void)file;
    return false;
}

#else

enum { LEAST_FILE_READ = 4096, MOST_FILE_READ = 1 << 22 };

typedef struct OpenFile {
    loam_context *loam;
    FILE *stream;
} OpenFile;

static void read_whole_stream(void *user) {
    const OpenFile *file = user;
    Context *context = &file->loam->context;
    Text *bytes = &file->loam->file_bytes;
    bytes->size = 0;
    while (!feof(file->stream) && !ferror(file->stream)) {
        context_poll(context);
        VECTOR_RESERVE(context, bytes, (size_t)bytes->size + LEAST_FILE_READ);
        const size_t room = bytes->capacity - bytes->size;
        bytes->size += (uint32_t)fread(bytes->data + bytes->size, 1,
                                       room < MOST_FILE_READ ? room : MOST_FILE_READ, file->stream);
    }
}

/* The one name that all paths to a file share, where the platform has such a thing. */
static const char *identity_on_disk(loam_context *loam, const char *path) {
#if (defined(__unix__) || defined(__APPLE__)) && defined(PATH_MAX)
    VECTOR_RESERVE(&loam->context, &loam->file_identity, PATH_MAX);
    if (realpath(path, loam->file_identity.data)) {
        return loam->file_identity.data;
    }
#endif
    (void)loam;
    return path;
}

static bool read_from_disk(loam_context *loam, RawFile *file) {
    OpenFile opened = {loam, fopen(file->name, "rb")};
    if (!opened.stream) {
        return false;
    }
    /* The stream is the one resource that unwinding would not free. */
    const loam_status status = context_protect(&loam->context, read_whole_stream, &opened);
    const bool failed = ferror(opened.stream) != 0;
    const int cause = errno;
    (void)fclose(opened.stream);
    if (status != LOAM_OK) {
        context_unwind(&loam->context, status);
    }
    if (failed) {
        errno = cause;
        return false;
    }
    file->identity = identity_on_disk(loam, file->name);
    file->bytes = loam->file_bytes.data;
    file->length = loam->file_bytes.size;
    return true;
}

#endif

bool api_read_file(void *user, RawFile *file) {
    loam_context *loam = user;
    if (!loam->recipe.reader) {
        return read_from_disk(loam, file);
    }
    const void *bytes = NULL;
    size_t length = 0;
    const bool found = loam->recipe.reader(loam->recipe.reader_user, file->name, &bytes, &length);
    file->identity = file->name;
    file->bytes = bytes ? bytes : "";
    file->length = bytes ? length : 0;
    return found;
}

/* strerror need not be safe on two threads at once. */
static const char *file_failure_cause(int code) {
    switch (code) {
    case ENOENT:
        return ": there is no such file";
    case EACCES:
        return ": permission is denied";
    case EISDIR:
        return ": it is a folder";
    default:
        return "";
    }
}

static void add_named_file(loam_context *loam, void *arguments) {
    RawFile *file = arguments;
    Input *input = &loam->recipe.input;
    api_require(loam, file->name != NULL, "the path is null");
    api_enter_stage(loam, LOAM_STAGE_READING);
    errno = 0;
    if (!input->host.read || !api_read_file(loam, file)) {
        context_fail(&loam->context, LOAM_ERROR_IO, "cannot read '%.110s'%s", file->name,
                     file_failure_cause(errno));
    }
    api_discard_product(loam);
    input_add(&loam->context, input, file);
    VECTOR_FREE(&loam->context, &loam->file_bytes);
    VECTOR_FREE(&loam->context, &loam->file_identity);
}

loam_status loam_add_file(loam_context *loam, const char *path) {
    return api_command(loam, add_named_file, &(RawFile){.name = path});
}

loam_status loam_set_file_reader(loam_context *loam, loam_file_reader reader, void *user) {
    const loam_status status = api_admit(loam);
    if (status == LOAM_OK) {
        loam->recipe.reader = reader;
        loam->recipe.reader_user = user;
        loam->recipe.input.host.read = reader ? api_read_file : NULL;
    }
    return status;
}
