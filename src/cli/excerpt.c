/* A source line with a caret under it. The caret has to stand under the right character as a
 * terminal shows it, whatever tabs, wide letters or control characters come before. */
#include "cli/message.h"

#include <inttypes.h>

enum { SHOWN_CHARACTERS = 100, SHOWN_BEFORE_CARET = 50, TAB_CELLS = 4 };

typedef struct Glyph {
    size_t source_length; /* bytes that it takes in the source */
    const char *bytes;    /* what to print for it */
    size_t length;
    uint32_t cells;
} Glyph;

/* The main blocks of combining marks, and of East Asian letters and emoji. */
static uint32_t cells_of(uint32_t code) {
    static const struct {
        uint32_t first, last, cells;
    } blocks[] = {
        {0x0300, 0x036F, 0}, {0x200B, 0x200F, 0}, {0xFE00, 0xFE0F, 0},   {0xFEFF, 0xFEFF, 0},
        {0x1100, 0x115F, 2}, {0x2E80, 0xA4CF, 2}, {0xAC00, 0xD7A3, 2},   {0xF900, 0xFAFF, 2},
        {0xFE30, 0xFE6F, 2}, {0xFF00, 0xFF60, 2}, {0x1F300, 0x1FAFF, 2}, {0x20000, 0x3FFFD, 2},
    };
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++) {
        if (blocks[i].first <= code && code <= blocks[i].last) {
            return blocks[i].cells;
        }
    }
    return 1;
}

/* These would move the cursor, or turn the line around. */
static bool is_control(uint32_t code) {
    return code < 0x20 || (0x7F <= code && code < 0xA0) || (0x2028 <= code && code <= 0x202E) ||
           (0x2066 <= code && code <= 0x2069);
}

static Glyph read_glyph(const char *text, const char *end) {
    size_t length = 1;
    uint32_t tail = 0;
    for (; text + length < end && ((unsigned char)text[length] & 0xC0) == 0x80; length++) {
        tail = tail << 6 | ((unsigned char)text[length] & 0x3FU);
    }
    const uint32_t lead = (unsigned char)*text;
    if (lead == '\t') {
        return (Glyph){length, "    ", TAB_CELLS, TAB_CELLS};
    }
    const bool malformed = length > 4 || (length == 1) != (lead < 0x80);
    const uint32_t code =
        malformed || length == 1 ? lead : (lead & 0x7FU >> length) << 6 * (length - 1) | tail;
    if (malformed || is_control(code)) {
        return (Glyph){length, "?", 1, 1};
    }
    return (Glyph){length, text, length, cells_of(code)};
}

void print_excerpt(FILE *out, const loam_diagnostic *place, bool use_color) {
    const char *text = place->source_line;
    const char *end = text + place->source_line_length;
    const uint32_t first = place->column > SHOWN_CHARACTERS - SHOWN_BEFORE_CARET / 2
                               ? place->column - SHOWN_BEFORE_CARET
                               : 1;
    const int gutter = fprintf(out, "%5" PRIu32, place->line);
    (void)fputs(first > 1 ? " | ..." : " | ", out);
    uint32_t indent = first > 1 ? 3 : 0;
    uint32_t underlined = 0;
    for (uint32_t column = 1; text < end && column < first + SHOWN_CHARACTERS; column++) {
        const Glyph glyph = read_glyph(text, end);
        text += glyph.source_length;
        if (column < first) {
            continue;
        }
        (void)fwrite(glyph.bytes, 1, glyph.length, out);
        if (column < place->column) {
            indent += glyph.cells;
        } else if (column - place->column < place->width) {
            underlined += glyph.cells;
        }
    }
    (void)fprintf(out, "%s\n%*s | %*s%s^", text < end ? "..." : "", gutter, "", (int)indent, "",
                  use_color ? "\033[1;32m" : "");
    for (uint32_t cell = 1; cell < underlined; cell++) {
        (void)fputc('~', out);
    }
    (void)fputs(use_color ? "\033[0m\n" : "\n", out);
}
