/* The files of a program: decoding them on the way in, and knowing each by one identity, so that
 * it is read once however many names lead to it. */
#include "parse/input.h"

#include "parse/aspif.h"
#include "parse/decode.h"

#include <string.h>

static InputFile decode_file(Context *context, const RawFile *file) {
    if (file->length > MAX_FILE_BYTES) {
        context_fail(context, LOAM_ERROR_LIMIT, "a file is over the limit of 1 GB: %s", file->name);
    }
    Text text = {0};
    InputFile decoded = {0};
    if (aspif_detect(file->bytes, file->length) && memchr(file->bytes, '\n', file->length)) {
        /* Its names come with their length in bytes, which decoding could change. */
        VECTOR_RESERVE(context, &text, file->length + 1);
        VECTOR_APPEND(context, &text, file->bytes, file->length);
    } else {
        decoded.guessed_encoding = decode_text(context, &text, file->bytes, file->length);
    }
    const char *terminated = text_string(context, &text);
    decoded.source = source_add(context, file->name, terminated, text.size);
    return decoded;
}

uint32_t source_add_decoded(Context *context, const RawFile *file) {
    return decode_file(context, file).source;
}

/* Drops "." and "folder/.." from a path, for hosts that can tell no better identity. */
static Symbol normal_path(Context *context, const char *path) {
    Text normal = {0};
    uint32_t removable = 0; /* trailing folders that a ".." can cancel */
    text_append(context, &normal, *path == '/' ? "/" : "");
    for (path += strspn(path, "/"); *path; path += strspn(path, "/")) {
        const size_t length = strcspn(path, "/");
        const bool up = length == 2 && strncmp(path, "..", 2) == 0;
        if (up && removable > 0) {
            removable--;
            do {
                normal.size--;
            } while (normal.size > 0 && VECTOR_LAST(&normal) != '/');
        } else if (length > 1 || *path != '.') {
            removable += !up;
            VECTOR_APPEND(context, &normal, path, length);
            VECTOR_PUSH(context, &normal, '/');
        }
        path += length;
    }
    const char *terminated = text_string(context, &normal);
    const Symbol identity = symbol_string(context, terminated, normal.size);
    VECTOR_FREE(context, &normal);
    return identity;
}

static uint32_t find_or_add_file(Context *context, Input *input, const RawFile *file) {
    const Symbol identity = file->identity ? normal_path(context, file->identity) : NO_SYMBOL;
    for (uint32_t i = 0; identity != NO_SYMBOL && i < input->files.size; i++) {
        if (input->files.data[i].identity == identity) {
            return i;
        }
    }
    InputFile added = decode_file(context, file);
    added.identity = identity;
    added.included = true;
    VECTOR_PUSH(context, &input->files, added);
    return input->files.size - 1;
}

void input_add(Context *context, Input *input, const RawFile *file) {
    const uint32_t index = find_or_add_file(context, input, file);
    if (!input->files.data[index].included) {
        report_warning(context, WARNING_FILE_INCLUDED, (Location){0},
                       "already included file: %s is read only once", file->name);
    }
    input->files.data[index].included = false;
}

void input_define(Context *context, Input *input, const char *definition) {
    const RawFile file = {.name = "<-c>", .bytes = definition, .length = strlen(definition)};
    const uint32_t source = source_add_decoded(context, &file);
    VECTOR_PUSH(context, &input->definitions, source);
}

uint32_t input_aspif_source(Context *context, const Input *input) {
    uint32_t found = 0;
    uint32_t count = 0;
    for (uint32_t i = 0; i < input->files.size; i++) {
        const InputFile *file = &input->files.data[i];
        const Source *source = source_get(context, file->source);
        count += !file->included;
        if (found == 0 && !file->included && aspif_detect(source->text, source->length)) {
            found = file->source;
        }
    }
    if (found != 0 && count > 1) {
        report_error(
            context, (Location){found, 0, 3},
            "this is a ground program in aspif, which cannot be combined with other files");
        context_unwind(context, LOAM_ERROR_INPUT);
    }
    return found;
}

static uint32_t find_in_folder(Context *context, Input *input, const char *folder, size_t length,
                               const char *name) {
    Text path = {0};
    VECTOR_APPEND(context, &path, folder, length);
    text_append(context, &path, length > 0 && folder[length - 1] != '/' ? "/" : "");
    text_append(context, &path, name);
    RawFile file = {.name = text_string(context, &path)};
    uint32_t index = NO_INPUT_FILE;
    if (input->host.read(input->host.user, &file)) {
        file.identity = file.identity ? file.identity : file.name;
        index = find_or_add_file(context, input, &file);
    }
    VECTOR_FREE(context, &path);
    return index;
}

static size_t folder_length(const char *path) {
    size_t length = strlen(path);
    while (length > 0 && path[length - 1] != '/' && path[length - 1] != '\\') {
        length--;
    }
    return length;
}

uint32_t input_find(Context *context, Input *input, const char *name, const char *includer) {
    uint32_t index = find_in_folder(context, input, "", 0, name);
    if (name[0] == '/') {
        return index;
    }
    if (index == NO_INPUT_FILE && folder_length(includer) > 0) {
        index = find_in_folder(context, input, includer, folder_length(includer), name);
    }
    const char *folders = input->host.search_path ? input->host.search_path : "";
    while (index == NO_INPUT_FILE && *folders) {
        const size_t length = strcspn(folders, ":");
        index = find_in_folder(context, input, folders, length, name);
        folders += length + (folders[length] == ':');
    }
    return index;
}
