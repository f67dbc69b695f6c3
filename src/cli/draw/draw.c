/* Sends each model to the writer for the chosen format, and catches the failures of all of them. */
#include "cli/draw/draw.h"

#include "cli/draw/sheet.h"

#include <stdlib.h>

enum { DEFAULT_COLUMNS = 80, MAX_COLUMNS = 10000 };

struct Drawing {
    DrawOptions options;
    Easel easel;
    Ink ink; /* output that is not written until it is complete */
    size_t model_count;
    Sheet sheet;
    RangeTable range;
};

Drawing *draw_begin(DrawOptions options) {
    Drawing *drawing = calloc(1, sizeof *drawing);
    if (drawing != NULL) {
        drawing->options = options;
        drawing->ink.easel = &drawing->easel;
        drawing->sheet.elements.easel = &drawing->easel;
    }
    return drawing;
}

static Screen screen_of(Drawing *drawing) {
    const uint32_t columns = LESSER(drawing->options.columns, MAX_COLUMNS);
    return (Screen){&drawing->ink, drawing->options.use_color,
                    columns == 0 ? DEFAULT_COLUMNS : (int)columns};
}

static void add_model(Drawing *drawing) {
    Easel *easel = &drawing->easel;
    drawing->model_count++;
    switch (drawing->options.format) {
    case DRAW_TERMINAL:
        picture_write_text(screen_of(drawing), picture_read(easel));
        break;
    case DRAW_SVG:
        sheet_add(&drawing->sheet, picture_read(easel));
        break;
    case DRAW_DOT:
        picture_write_dot(&drawing->ink, picture_read(easel), drawing->model_count);
        break;
    case DRAW_RANGE_SVG:
    case DRAW_RANGE_CSV:
        range_add_row(easel, &drawing->range, metrics_read(easel));
        break;
    }
}

static void finish(Drawing *drawing) {
    if (drawing->range.row_count > 0 && drawing->range.column_count == 0) {
        easel_fail(&drawing->easel,
                   "no model has anything to measure: derive metric(Name,Value), "
                   "metric(Name,Numerator,Denominator) or metric_count(Name,Thing) atoms");
    }
    if (drawing->options.format == DRAW_SVG) {
        sheet_write(&drawing->ink, &drawing->sheet);
    } else if (drawing->options.format == DRAW_RANGE_SVG) {
        range_write_svg(&drawing->ink, &drawing->range);
    } else if (drawing->options.format == DRAW_RANGE_CSV) {
        range_write_csv(&drawing->ink, &drawing->range);
    }
}

static bool attempt(Drawing *drawing, void (*action)(Drawing *drawing)) {
    if (setjmp(drawing->easel.escape) != 0) {
        return false;
    }
    action(drawing);
    if (drawing->ink.length > 0) {
        (void)fwrite(drawing->ink.text, 1, drawing->ink.length, drawing->options.out);
    }
    drawing->ink.length = 0;
    easel_clear(&drawing->easel);
    return true;
}

bool draw_model(Drawing *drawing, const loam_model *model) {
    drawing->easel.model = model;
    drawing->easel.loam = loam_model_context(model);
    return attempt(drawing, add_model);
}

bool draw_end(Drawing *drawing) {
    return attempt(drawing, finish);
}

const char *draw_error(const Drawing *drawing) {
    return drawing->easel.error;
}

void draw_free(Drawing *drawing) {
    if (drawing != NULL) {
        easel_clear(&drawing->easel);
        sheet_free(&drawing->sheet);
        range_free(&drawing->range);
        free(drawing->ink.text);
        free(drawing);
    }
}
