/* The palette. Named colours are softer than their CSS namesakes, so that a whole map of them is
 * easy on the eye. */
#include "cli/draw/paint.h"

#include "cli/draw/atoms.h"

#include <stdlib.h>
#include <string.h>

enum { NUMBERED_PAINT_COUNT = 12 };

const NamedPaint named_paints[NAMED_PAINT_COUNT] = {
    {"blue", "b", 0x14A7FDB},    {"orange", "o", 0x1F2953A}, {"green", "g", 0x14FA85C},
    {"red", "r", 0x1DE4B4B},     {"purple", "v", 0x18E62C9}, {"brown", "n", 0x1A07449},
    {"pink", "p", 0x1F6BDBD},    {"cyan", "c", 0x14CC9DC},   {"yellow", "y", 0x1F5D247},
    {"magenta", "m", 0x1D05FC4}, {"lime", "l", 0x1B5DD84},   {"teal", "t", 0x1238A86},
    {"navy", "u", 0x1263A73},    {"sand", "d", 0x1E9D9B0},   {"white", "w", PAINT_WHITE},
    {"silver", "s", 0x1D3D7DE},  {"gray", "a", PAINT_GRAY},  {"slate", "e", 0x1505868},
    {"black", "k", PAINT_BLACK},
};

static int channel(Paint paint, int index) {
    return (int)(paint >> (16 - 8 * index) & 0xFF);
}

static Paint paint_of_channels(const int channels[3]) {
    return (Paint)(1 << 24 | channels[0] << 16 | channels[1] << 8 | channels[2]);
}

static Paint paint_of_name(const char *name) {
    if (name[0] == '#' && strlen(name) == 7 && strspn(name + 1, "0123456789abcdefABCDEF") == 6) {
        return (Paint)(1UL << 24 | strtoul(name + 1, NULL, 16));
    }
    for (size_t i = 0; i < NAMED_PAINT_COUNT; i++) {
        if (strcmp(name, named_paints[i].name) == 0) {
            return named_paints[i].paint;
        }
    }
    return strcmp(name, "grey") == 0 ? PAINT_GRAY : NO_PAINT;
}

static Paint paint_of_rgb(Easel *easel, loam_term rgb) {
    int channels[3];
    for (size_t i = 0; i < 3; i++) {
        channels[i] = atom_number(easel, rgb, i);
        if (channels[i] < 0 || channels[i] > 255) {
            atom_reject(easel, rgb, i, "between 0 and 255");
        }
    }
    return paint_of_channels(channels);
}

Paint atom_paint(Easel *easel, loam_term atom, size_t index) {
    const loam_term term = loam_term_argument(easel->loam, atom, index);
    const char *name = loam_term_name(easel->loam, term);
    const size_t arity = loam_term_arity(easel->loam, term);
    if (loam_term_kind(easel->loam, term) == LOAM_KIND_NUMBER) {
        const int32_t rest = loam_term_number(easel->loam, term) % NUMBERED_PAINT_COUNT;
        return paint_numbered((size_t)(rest < 0 ? rest + NUMBERED_PAINT_COUNT : rest));
    }
    if (arity == 3 && strcmp(name, "rgb") == 0) {
        return paint_of_rgb(easel, term);
    }
    const Paint paint = arity == 0 ? paint_of_name(name) : NO_PAINT;
    if (paint == NO_PAINT) {
        const char *expected = "a colour; use an integer, \"#rrggbb\", rgb(R,G,B) or one of";
        for (size_t i = 0; i < NAMED_PAINT_COUNT; i++) {
            expected = easel_format(easel, "%s %s", expected, named_paints[i].name);
        }
        atom_reject(easel, atom, index, expected);
    }
    return paint;
}

Paint paint_numbered(size_t number) {
    return named_paints[number % NUMBERED_PAINT_COUNT].paint;
}

static int paint_distance(Paint a, Paint b) {
    int sum = 0;
    for (int i = 0; i < 3; i++) {
        const int difference = channel(a, i) - channel(b, i);
        sum += difference * difference;
    }
    return sum;
}

size_t paint_nearest_name(Paint paint) {
    size_t best = 0;
    for (size_t i = 1; i < NAMED_PAINT_COUNT; i++) {
        if (paint_distance(paint, named_paints[i].paint) <
            paint_distance(paint, named_paints[best].paint)) {
            best = i;
        }
    }
    return best;
}

Paint paint_for_text_on(Paint background) {
    const int luma =
        3 * channel(background, 0) + 6 * channel(background, 1) + channel(background, 2);
    return background == NO_PAINT || luma > 1400 ? PAINT_BLACK : PAINT_WHITE;
}

Paint paint_blend(Paint from, Paint to, double share) {
    int channels[3];
    for (int i = 0; i < 3; i++) {
        channels[i] = channel(from, i) + (int)(share * (channel(to, i) - channel(from, i)));
    }
    return paint_of_channels(channels);
}

/* The nearest of xterm's 256 colours: a cube of six levels from 16, and 24 greys from 232. */
static int terminal_code(Paint paint) {
    int cube = 0;
    int rounded[3];
    int sum = 0;
    for (int i = 0; i < 3; i++) {
        const int value = channel(paint, i);
        const int level = value < 48 ? 0 : GREATER(1, (value - 35) / 40);
        rounded[i] = level == 0 ? 0 : 55 + 40 * level;
        cube = 6 * cube + level;
        sum += value;
    }
    const int step = LESSER(23, GREATER(0, sum / 3 - 3) / 10);
    const int gray[3] = {8 + 10 * step, 8 + 10 * step, 8 + 10 * step};
    const bool is_gray = paint_distance(paint, paint_of_channels(gray)) <
                         paint_distance(paint, paint_of_channels(rounded));
    return is_gray ? 232 + step : 16 + cube;
}

void ink_put_painted(Ink *ink, const char *text, Paint foreground, Paint background) {
    if (background != NO_PAINT) {
        foreground = foreground == NO_PAINT ? paint_for_text_on(background) : foreground;
        ink_format(ink, "\033[38;5;%d;48;5;%dm%s\033[0m", terminal_code(foreground),
                   terminal_code(background), text);
    } else if (foreground == NO_PAINT || foreground == PAINT_BLACK || foreground == PAINT_WHITE) {
        /* Either could be the terminal's own background. */
        ink_put(ink, text);
    } else {
        ink_format(ink, "\033[38;5;%dm%s\033[0m", terminal_code(foreground), text);
    }
}
