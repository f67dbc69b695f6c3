/* Detecting a file's encoding and converting it to UTF-8 (RFC 3629; RFC 2781 for UTF-16). */
#include "parse/decode.h"

enum {
    BYTE_ORDER_MARK = 0xFEFF,
    REPLACEMENT_CHARACTER = 0xFFFD,
    HIGH_SURROGATES = 0xD800,
    LOW_SURROGATES = 0xDC00,
    SURROGATES_END = 0xE000,
    LAST_CODE_POINT = 0x10FFFF,
    DOS_END_OF_FILE = 0x1A
};

typedef struct Decoder {
    const unsigned char *next, *end;
    uint32_t unit_size;
    bool big_endian;
    bool guessed;
} Decoder;

static bool is_scalar_value(uint32_t code_point) {
    return code_point < HIGH_SURROGATES ||
           (code_point >= SURROGATES_END && code_point <= LAST_CODE_POINT);
}

uint32_t decode_utf8(const char *bytes, size_t length, uint32_t *code_point) {
    static const uint32_t smallest_of_size[] = {0, 0, 0x80, 0x800, 0x10000};
    const uint32_t first = (unsigned char)bytes[0];
    *code_point = first;
    if (first < 0x80) {
        return 1;
    }
    const uint32_t size = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : 2;
    if (first < 0xC0 || first >= 0xF8 || size > length) {
        return 0;
    }
    uint32_t value = first & (0x7FU >> size);
    for (uint32_t i = 1; i < size; i++) {
        if (((unsigned char)bytes[i] & 0xC0U) != 0x80U) {
            return 0;
        }
        value = value << 6U | ((unsigned char)bytes[i] & 0x3FU);
    }
    *code_point = value;
    return value >= smallest_of_size[size] && is_scalar_value(value) ? size : 0;
}

static void append_utf8(Context *context, Text *text, uint32_t code_point) {
    static const uint32_t lead_of_size[] = {0, 0, 0xC0, 0xE0, 0xF0};
    const uint32_t size = 1U + (code_point >= 0x80) + (code_point >= 0x800) + (code_point > 0xFFFF);
    VECTOR_PUSH(context, text, (char)(lead_of_size[size] | code_point >> 6 * (size - 1)));
    for (uint32_t left = size - 1; left > 0; left--) {
        VECTOR_PUSH(context, text, (char)(0x80U | (code_point >> 6 * (left - 1) & 0x3FU)));
    }
}

static uint32_t from_windows_1252(uint32_t byte) {
    static const uint16_t from_0x80[32] = {
        0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
    return byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

/* A unit that the file's end cuts short reads as a replacement character. */
static uint32_t peek_unit(const Decoder *decoder) {
    if ((size_t)(decoder->end - decoder->next) < decoder->unit_size) {
        return REPLACEMENT_CHARACTER;
    }
    uint32_t unit = 0;
    for (uint32_t i = 0; i < decoder->unit_size; i++) {
        unit = unit << 8U | decoder->next[decoder->big_endian ? i : decoder->unit_size - 1 - i];
    }
    return unit;
}

static uint32_t take_unit(Decoder *decoder) {
    const uint32_t unit = peek_unit(decoder);
    const size_t left = (size_t)(decoder->end - decoder->next);
    decoder->next += left < decoder->unit_size ? left : decoder->unit_size;
    return unit;
}

static uint32_t take_wide_character(Decoder *decoder) {
    const uint32_t unit = take_unit(decoder);
    if (unit >= HIGH_SURROGATES && unit < LOW_SURROGATES && peek_unit(decoder) >= LOW_SURROGATES &&
        peek_unit(decoder) < SURROGATES_END) {
        return 0x10000 + ((unit - HIGH_SURROGATES) << 10U) + (take_unit(decoder) - LOW_SURROGATES);
    }
    return is_scalar_value(unit) ? unit : REPLACEMENT_CHARACTER;
}

static uint32_t take_narrow_character(Decoder *decoder) {
    uint32_t code_point = 0;
    const uint32_t size = decode_utf8((const char *)decoder->next,
                                      (size_t)(decoder->end - decoder->next), &code_point);
    if (size == 0) {
        decoder->guessed = true;
        return from_windows_1252(*decoder->next++);
    }
    decoder->next += size;
    return code_point;
}

/* A program starts with a byte-order mark or with ASCII, so its first unit tells the width. */
static Decoder detect_encoding(const unsigned char *bytes, size_t length) {
    for (uint32_t guess = 0; guess < 4; guess++) {
        const Decoder wide = {.next = bytes,
                              .end = bytes + length,
                              .unit_size = guess < 2 ? 4 : 2,
                              .big_endian = guess % 2 != 0};
        const uint32_t first = peek_unit(&wide);
        if (first == BYTE_ORDER_MARK || (first >= '\t' && first <= '~')) {
            return wide;
        }
    }
    return (Decoder){.next = bytes, .end = bytes + length, .unit_size = 1};
}

/* Nearly every file is ASCII throughout, and is copied here in one go. */
static void copy_plain_run(Context *context, Text *text, Decoder *decoder) {
    const unsigned char *begin = decoder->next;
    const unsigned char *end = begin;
    while (end < decoder->end && *end < 0x80 && *end != '\r') {
        end++;
    }
    VECTOR_APPEND(context, text, begin, (size_t)(end - begin));
    decoder->next = end;
}

bool decode_text(Context *context, Text *text, const char *bytes, size_t length) {
    if (length == 0) {
        return false;
    }
    Decoder decoder = detect_encoding((const unsigned char *)bytes, length);
    const uint32_t start = text->size;
    VECTOR_RESERVE(context, text, start + length / decoder.unit_size + 1);
    while (decoder.next < decoder.end) {
        uint32_t character = decoder.unit_size == 1 ? take_narrow_character(&decoder)
                                                    : take_wide_character(&decoder);
        if (character == '\r') {
            character = peek_unit(&decoder) == '\n' ? take_unit(&decoder) : '\n';
        }
        if (character != BYTE_ORDER_MARK || text->size > start) {
            append_utf8(context, text, character);
        }
        if (decoder.unit_size == 1) {
            copy_plain_run(context, text, &decoder);
        }
    }
    text->size -= text->size > start && VECTOR_LAST(text) == DOS_END_OF_FILE;
    return decoder.guessed;
}
