/* Labels. Users' text is cleaned once, here, so no writer meets a control character or a broken
 * UTF-8 sequence. */
#include "cli/draw/words.h"

#include <string.h>

enum { MAX_TUPLE_DEPTH = 4, MAX_WIDTH = 100000, BROKEN = 0xFFFFFF };

/* Reads one character, or one byte as BROKEN if no valid sequence starts there. */
static uint32_t next_character(const char **text) {
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*text)++;
    if (bytes[0] < 0x80) {
        return bytes[0];
    }
    const int more = (bytes[0] >= 0xC0) + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    uint32_t code = bytes[0] & (0x7FU >> more);
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            return BROKEN;
        }
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    const bool is_reserved = (code >= 0xD800 && code < 0xE000) || code == 0xFFFE || code == 0xFFFF;
    if (more == 0 || code < least[more] || code > 0x10FFFF || is_reserved) {
        return BROKEN;
    }
    *text += more;
    return code;
}

static const char *cleaned(Easel *easel, const char *text) {
    if (text == NULL) {
        easel_fail(easel, "out of memory while drawing");
    }
    char *clean = easel_allocate(easel, strlen(text) + 1, 1);
    for (char *end = clean; *text != '\0';) {
        const char *start = text;
        const uint32_t code = next_character(&text);
        if (code == BROKEN) {
            *end++ = '?';
        } else if (code < 0x20 || (code >= 0x7F && code < 0xA0)) {
            *end++ = ' ';
        } else {
            memcpy(end, start, (size_t)(text - start));
            end += text - start;
        }
    }
    return clean;
}

const char *words_of_source(Easel *easel, loam_term term) {
    return cleaned(easel, loam_term_text(easel->loam, term, LOAM_FORMAT_PLAIN));
}

static bool is_punctuation(const char *words) {
    return words[0] != '\0' && words[1] == '\0' && strchr(".,:;!?", words[0]) != NULL;
}

static const char *joined(Easel *easel, const char *const *parts, size_t count) {
    size_t size = 1;
    for (size_t i = 0; i < count; i++) {
        size += strlen(parts[i]) + 1;
    }
    char *words = easel_allocate(easel, size, 1);
    char *end = words;
    for (size_t i = 0; i < count; i++) {
        if (i > 0 && !is_punctuation(parts[i])) {
            *end++ = ' ';
        }
        const size_t length = strlen(parts[i]);
        memcpy(end, parts[i], length + 1);
        end += length;
    }
    return words;
}

static const char *words_at_depth(Easel *easel, loam_term term, int depth) {
    const loam_kind kind = loam_term_kind(easel->loam, term);
    const char *name = loam_term_name(easel->loam, term);
    if (kind == LOAM_KIND_STRING) {
        return cleaned(easel, name);
    }
    if (kind != LOAM_KIND_FUNCTION || name[0] != '\0' || depth == MAX_TUPLE_DEPTH) {
        return words_of_source(easel, term);
    }
    const size_t count = loam_term_arity(easel->loam, term);
    const char **parts = easel_allocate(easel, count, sizeof *parts);
    for (size_t i = 0; i < count; i++) {
        parts[i] = words_at_depth(easel, loam_term_argument(easel->loam, term, i), depth + 1);
    }
    return joined(easel, parts, count);
}

const char *words_of(Easel *easel, loam_term term) {
    return words_at_depth(easel, term, 0);
}

/* East Asian scripts and emoji take two columns, and combining accents none. */
static int character_width(uint32_t code) {
    if (code >= 0x300 && code < 0x370) {
        return 0;
    }
    const bool is_wide =
        (code >= 0x2E80 && code < 0xD7A4) || (code >= 0xFF00 && code <= 0xFF60) || code >= 0x1F300;
    return is_wide ? 2 : 1;
}

int words_width(const char *words) {
    int width = 0;
    while (*words != '\0' && width < MAX_WIDTH) {
        width += character_width(next_character(&words));
    }
    return width;
}

const char *words_clipped(Easel *easel, const char *words, int width) {
    for (const char *rest = words; *rest != '\0';) {
        const int length = (int)(rest - words);
        width -= character_width(next_character(&rest));
        if (width < 0) {
            return easel_format(easel, "%.*s", length, words);
        }
    }
    return words;
}

/* Writes the words with each of `specials` replaced by its entry in `escapes`. */
static void put_escaped(Ink *ink, const char *words, const char *specials,
                        const char *const *escapes) {
    while (*words != '\0') {
        const size_t plain = strcspn(words, specials);
        ink_append(ink, words, plain);
        words += plain;
        if (*words != '\0') {
            ink_put(ink, escapes[strchr(specials, *words++) - specials]);
        }
    }
}

void ink_put_xml(Ink *ink, const char *words) {
    put_escaped(ink, words, "&<>\"", (const char *const[]){"&amp;", "&lt;", "&gt;", "&quot;"});
}

void ink_put_dot(Ink *ink, const char *words) {
    /* Graphviz reads entities even in quoted labels. */
    ink_put(ink, "\"");
    put_escaped(ink, words, "\"\\&", (const char *const[]){"\\\"", "\\\\", "&amp;"});
    ink_put(ink, "\"");
}

void ink_put_csv(Ink *ink, const char *words) {
    /* A spreadsheet would run a field that starts like a formula. */
    const bool is_formula = words[0] != '\0' && strchr("=+-@", words[0]) != NULL;
    const char *quote = strpbrk(words, ",\"") != NULL ? "\"" : "";
    ink_format(ink, "%s%s", quote, is_formula ? "'" : "");
    put_escaped(ink, words, "\"", (const char *const[]){"\"\""});
    ink_put(ink, quote);
}
