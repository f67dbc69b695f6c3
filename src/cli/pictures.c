/* The life of a search's two drawings: its picture, and the chart of its range. */
#include "cli/pictures.h"

#include "cli/message.h"
#include "cli/progress.h"
#include "cli/terminal.h"

#include <errno.h>
#include <string.h>

static Drawing *begin_drawing(Search *search, DrawFormat format, FILE *out) {
    Drawing *drawing = draw_begin((DrawOptions){.format = format,
                                                .out = out,
                                                .use_color = wants_color(out),
                                                .columns = terminal_columns(out)});
    if (!drawing) {
        print_error("out of memory");
        search->failed = search->out_of_memory = true;
    }
    return drawing;
}

static void fail_to_draw(Search *search, const Drawing *drawing) {
    print_error("%s", draw_error(drawing));
    search->failed = true;
}

static void fail_to_write_range(Search *search) {
    print_error("cannot write '%s': %s", search->options->range_path, strerror(errno));
    search->failed = true;
}

void pictures_begin(Search *search) {
    const Options *options = search->options;
    if (options->draw) {
        search->picture = begin_drawing(search, options->draw_format, stdout);
    }
    if (options->range_path) {
        search->range_file = fopen(options->range_path, "w");
        if (search->range_file) {
            search->range = begin_drawing(search, options->range_format, search->range_file);
        } else {
            fail_to_write_range(search);
        }
    }
}

void picture_model(Search *search) {
    if (!search->failed && !draw_model(search->picture, search->model)) {
        fail_to_draw(search, search->picture);
    }
}

void measure_model(Search *search) {
    if (search->range && !search->failed && !draw_model(search->range, search->model)) {
        fail_to_draw(search, search->range);
    }
}

static void end_drawing(Search *search, Drawing *drawing, bool has_models) {
    if (drawing && has_models && !search->failed && !draw_end(drawing)) {
        fail_to_draw(search, drawing);
    }
    draw_free(drawing);
}

void pictures_end(Search *search) {
    progress_erase();
    end_drawing(search, search->picture, search->printed_count > 0);
    end_drawing(search, search->range, search->model_count > 0);
    search->picture = search->range = NULL;
    if (search->range_file) {
        const bool damaged = ferror(search->range_file) != 0;
        if (fclose(search->range_file) != 0 || damaged) {
            fail_to_write_range(search);
        }
    }
}
