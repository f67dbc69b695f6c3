/* Files as editors save them, turned into the one form that the lexer reads. */
#ifndef LOAM_PARSE_DECODE_H
#define LOAM_PARSE_DECODE_H

#include "base/text.h"

enum { MAX_FILE_BYTES = 1 << 30 };

/* Appends the bytes to `text` as UTF-8 with \n alone ending lines. They may be UTF-8, UTF-16 or
 * UTF-32, with or without a byte-order mark. Bytes that are no valid UTF-8 are taken for
 * Windows-1252, which contains Latin-1; the result says whether there were any. */
bool decode_text(Context *context, Text *text, const char *bytes, size_t length);

/* The size of the valid UTF-8 character that the bytes start with, or 0. */
uint32_t decode_utf8(const char *bytes, size_t length, uint32_t *code_point);

#endif
