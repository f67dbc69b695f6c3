/* Runs the drawing code as the command line does. */
#include "drawn.h"

const char *drawn_with(DrawOptions options, const char *program) {
    const char *path = test_format("%s/drawn", test_directory());
    options.out = fopen(path, "w");
    cr_assert_not_null(options.out);
    loam_context *loam = test_load(program, NULL);
    cr_assert_eq(loam_begin(loam, NULL, 0), LOAM_OK, "%s", loam_error_message(loam));
    Drawing *drawing = draw_begin(options);
    bool is_drawn = true;
    while (is_drawn && loam_step(loam, LOAM_UNLIMITED) == LOAM_OK) {
        is_drawn = draw_model(drawing, loam_last_model(loam));
    }
    const char *error =
        is_drawn && draw_end(drawing) ? NULL : test_format("error: %s", draw_error(drawing));
    draw_free(drawing);
    loam_destroy(loam);
    cr_assert_eq(fclose(options.out), 0);
    return error != NULL ? error : test_read_file(path);
}

int occurrences(const char *text, const char *part) {
    int count = 0;
    for (; (text = strstr(text, part)) != NULL; text++) {
        count++;
    }
    return count;
}
