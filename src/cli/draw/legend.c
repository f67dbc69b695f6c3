/* The key to a picture's colours. */
#include "cli/draw/legend.h"

#include "cli/draw/atoms.h"
#include "cli/draw/words.h"

#include <string.h>

enum { MAX_MEANING_WIDTH = 40, MAX_PLAIN_WIDTH = 4, SWATCH = 12 };

void legend_read(Easel *easel, Legend *legend) {
    for (size_t arity = 3; arity >= 2; arity--) {
        const loam_term_list atoms = atoms_of(easel, "legend", arity);
        for (size_t i = 0; i < atoms.count; i++) {
            const loam_term atom = atoms.items[i];
            LegendEntry entry = {atom_paint(easel, atom, 0), atom_words(easel, atom, 1), NULL};
            if (arity == 3) {
                entry.plain = words_clipped(easel, atom_words(easel, atom, 2), MAX_PLAIN_WIDTH);
            }
            entry.meaning = words_clipped(easel, entry.meaning, MAX_MEANING_WIDTH);
            legend_add(legend, entry);
        }
    }
}

void legend_add(Legend *legend, LegendEntry entry) {
    for (size_t i = 0; i < legend->count; i++) {
        const LegendEntry *known = &legend->entries[i];
        if (known->paint == entry.paint && strcmp(known->meaning, entry.meaning) == 0) {
            return;
        }
    }
    if (legend->count < MAX_LEGEND_ENTRIES) {
        legend->entries[legend->count++] = entry;
    }
}

const LegendEntry *legend_find(const Legend *legend, Paint paint) {
    for (size_t i = 0; i < legend->count; i++) {
        if (legend->entries[i].paint == paint) {
            return &legend->entries[i];
        }
    }
    return NULL;
}

void legend_write_text(Screen screen, const Legend *legend) {
    int column = 0;
    for (size_t i = 0; i < legend->count; i++) {
        const LegendEntry *entry = &legend->entries[i];
        const char *sample = screen.use_color ? "  " : entry->plain;
        if (!screen.use_color && (sample == NULL || sample[strspn(sample, " ")] == '\0')) {
            continue;
        }
        const int width = words_width(sample) + 1 + words_width(entry->meaning);
        if (column > 0 && column + width > screen.columns) {
            ink_end_line(screen.ink);
            column = 0;
        }
        ink_put_painted(screen.ink, sample, NO_PAINT, screen.use_color ? entry->paint : NO_PAINT);
        ink_format(screen.ink, " %s   ", entry->meaning);
        column += width + 3;
    }
    if (column > 0) {
        ink_end_line(screen.ink);
    }
}

int legend_write_svg(Ink *ink, const Legend *legend, int width) {
    const Extent swatch = {SWATCH, SWATCH};
    int x = 0;
    int y = 0;
    for (size_t i = 0; i < legend->count; i++) {
        const LegendEntry *entry = &legend->entries[i];
        const int entry_width = SWATCH + 5 + svg_text_width(entry->meaning);
        if (x > 0 && x + entry_width > width) {
            x = 0;
            y += SVG_LINE_HEIGHT;
        }
        svg_rectangle(ink, x, y, swatch, entry->paint);
        svg_frame(ink, x, y, swatch);
        svg_text(ink, x + SWATCH + 5, y + SWATCH / 2, entry->meaning,
                 (Lettering){.paint = PAINT_BLACK});
        x += entry_width + SWATCH;
    }
    return legend->count == 0 ? 0 : y + SVG_LINE_HEIGHT;
}
