/* SVG elements. All text passes through svg_text, which escapes it. */
#include "cli/draw/svg.h"

#include "cli/draw/words.h"

void svg_open_document(Ink *ink, Extent extent) {
    ink_format(ink,
               "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
               "viewBox=\"0 0 %d %d\" font-family=\"Helvetica,Arial,sans-serif\" "
               "font-size=\"%d\" xml:space=\"preserve\">\n",
               extent.width, extent.height, extent.width, extent.height, SVG_FONT_SIZE);
    svg_rectangle(ink, 0, 0, extent, PAINT_WHITE);
}

void svg_close_document(Ink *ink) {
    ink_put(ink, "</svg>\n");
}

void svg_open_group(Ink *ink, int x, int y) {
    ink_format(ink, "<g transform=\"translate(%d %d)\">\n", x, y);
}

void svg_close_group(Ink *ink) {
    ink_put(ink, "</g>\n");
}

void svg_rectangle(Ink *ink, int x, int y, Extent extent, Paint fill) {
    ink_format(ink, "<path d=\"M%d %dh%dv%dH%dz\" fill=\"#%06x\"/>\n", x, y, extent.width,
               extent.height, x, paint_rgb(fill));
}

void svg_frame(Ink *ink, int x, int y, Extent extent) {
    ink_format(ink, "<path d=\"M%d %dh%dv%dH%dz\" fill=\"none\" stroke=\"#c4c8d0\"/>\n", x, y,
               extent.width, extent.height, x);
}

void svg_text(Ink *ink, int x, int y, const char *words, Lettering lettering) {
    static const char *const anchors[] = {"", " text-anchor=\"middle\"", " text-anchor=\"end\""};
    const int size = lettering.size == 0 ? SVG_FONT_SIZE : lettering.size;
    ink_format(ink, "<text x=\"%d\" y=\"%d\" fill=\"#%06x\"%s%s", x, y + (size * 3 + 2) / 8,
               paint_rgb(lettering.paint), anchors[lettering.anchor],
               lettering.is_bold ? " font-weight=\"bold\"" : "");
    if (size != SVG_FONT_SIZE) {
        ink_format(ink, " font-size=\"%d\"", size);
    }
    ink_put(ink, ">");
    ink_put_xml(ink, words);
    ink_put(ink, "</text>\n");
}

int svg_text_width(const char *words) {
    return words_width(words) * 13 / 2;
}
