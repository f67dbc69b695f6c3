/* Lays pictures out in rows. They are kept until the end, when the sheet's size is known. */
#include "cli/draw/sheet.h"

#include <stdlib.h>
#include <string.h>

enum { MARGIN = 20, GAP = 24, MAX_PANELS = 10000, MAX_SHEET_SIDE = 1 << 28 };

static void keep_legend(Sheet *sheet, const Legend *legend) {
    for (size_t i = 0; i < legend->count; i++) {
        const size_t count = sheet->legend.count;
        legend_add(&sheet->legend, legend->entries[i]);
        if (sheet->legend.count > count) {
            /* Not counted until it is a copy, in case there is no memory for one. */
            sheet->legend.count = count;
            const size_t size = strlen(legend->entries[i].meaning) + 1;
            char *copy = easel_grow(sheet->elements.easel, NULL, &(size_t){0}, size, 1);
            sheet->legend.entries[sheet->legend.count++] = (LegendEntry){
                legend->entries[i].paint, memcpy(copy, legend->entries[i].meaning, size), NULL};
        }
    }
}

void sheet_add(Sheet *sheet, Picture *picture) {
    Easel *easel = sheet->elements.easel;
    if (sheet->count == MAX_PANELS) {
        easel_fail(easel, "a contact sheet holds at most %d models", MAX_PANELS);
    }
    sheet->panels =
        easel_grow(easel, sheet->panels, &sheet->capacity, sheet->count + 1, sizeof(Panel));
    const Extent extent = picture_write_svg(&sheet->elements, picture, sheet->count + 1);
    sheet->panels[sheet->count++] = (Panel){sheet->elements.length, extent};
    keep_legend(sheet, &picture->legend);
}

/* The fewest columns that make the sheet wider than it is tall, then evened out over its rows. */
static size_t column_count(size_t count, Extent cell) {
    size_t columns = 1;
    size_t rows = count;
    while (rows > 1 && 4.0 * (double)columns * cell.width < 5.0 * (double)rows * cell.height) {
        columns++;
        rows = (count + columns - 1) / columns;
    }
    return rows == 0 ? 1 : (count + rows - 1) / rows;
}

/* Returns the height that they take. */
static int write_panels(Ink *ink, const Sheet *sheet, size_t columns, int column_width) {
    int top = 0;
    int bottom = 0;
    for (size_t i = 0; i < sheet->count; i++) {
        const size_t start = i == 0 ? 0 : sheet->panels[i - 1].end;
        top = i % columns == 0 && i > 0 ? bottom + GAP / 2 : top;
        svg_open_group(ink, MARGIN + (int)(i % columns) * column_width, MARGIN + top);
        ink_append(ink, sheet->elements.text + start, sheet->panels[i].end - start);
        svg_close_group(ink);
        bottom = GREATER(bottom, top + sheet->panels[i].extent.height);
    }
    return bottom;
}

/* Returns the size of the sheet. */
static Extent write_contents(Ink *ink, const Sheet *sheet) {
    Extent cell = {GAP, GAP};
    for (size_t i = 0; i < sheet->count; i++) {
        cell.width = GREATER(cell.width, sheet->panels[i].extent.width + GAP);
        cell.height = GREATER(cell.height, sheet->panels[i].extent.height + GAP);
    }
    const size_t columns = column_count(sheet->count, cell);
    const size_t rows = (sheet->count + columns - 1) / columns;
    if (columns > (size_t)(MAX_SHEET_SIDE / cell.width) ||
        rows > (size_t)(MAX_SHEET_SIDE / cell.height)) {
        easel_fail(ink->easel, "the contact sheet would be more than %d pixels a side",
                   MAX_SHEET_SIDE);
    }
    const int width = (int)columns * cell.width - GAP;
    int height = write_panels(ink, sheet, columns, cell.width) + GAP / 4;
    svg_open_group(ink, MARGIN, MARGIN + height);
    height += legend_write_svg(ink, &sheet->legend, width);
    svg_close_group(ink);
    return (Extent){width + 2 * MARGIN, height + MARGIN + MARGIN / 2};
}

void sheet_write(Ink *ink, const Sheet *sheet) {
    /* The header needs the size, so the contents are written once just to measure them. */
    const size_t start = ink->length;
    const Extent extent = write_contents(ink, sheet);
    ink->length = start;
    svg_open_document(ink, extent);
    write_contents(ink, sheet);
    svg_close_document(ink);
}

void sheet_free(Sheet *sheet) {
    for (size_t i = 0; i < sheet->legend.count; i++) {
        free((void *)sheet->legend.entries[i].meaning);
    }
    free(sheet->panels);
    free(sheet->elements.text);
}
