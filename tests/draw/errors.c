/* Drawing atoms that cannot be drawn are refused, with the cause. */
#include "drawn.h"

Test(errors, name_the_atom_and_the_cause) {
    static const char *const cases[][2] = {
        {"a.", "nothing to draw"},
        {"tile_fill(red). metric(a,1).", "nothing to draw"},
        {"tile_char(a,0,x).", "cannot draw tile_char(a,0,x): a is not an integer"},
        {"tile_line(0,0,1,b,red).", "b is not an integer"},
        {"tile_color(0,0,reed).", "reed is not a colour; use"},
        {"tile_color(0,0,\"#12345\").", "is not a colour"},
        {"tile_color(0,0,red(1)).", "red(1) is not a colour"},
        {"graph_color(a,rgb(0,256,0)).", "256 is not between 0 and 255"},
        {"tile_wall(0,0,up,red).", "up is not north, south, east or west"},
        {"tile_grid(0,5).", "0 is not a size of 1 or more"},
        {"series_bar(a,x,1).", "x is not an integer"},
        {"caption(1,a). metric(m,high).", "high is not an integer"},
        {"caption(1,a). metric(m,1..2).", "the metric m has more than one value"},
        {"caption(1,a). metric(m,1). metric_count(m,x).", "more than one value"},
        {"tile_grid(2000000000,2000000000).", "a grid of 2000000000 by 2000000000 tiles"},
        {"tile_char((-2147483647;2147483647),0,x).", "a grid of 4294967295 by 1 tiles"},
        {"tile_grid(1..3,1000,400).", "1048576 in all layers together"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        ASSERT_CONTAINS(drawn(DRAW_TERMINAL, cases[i][0]), cases[i][1]);
        ASSERT_CONTAINS(drawn(DRAW_SVG, cases[i][0]), cases[i][1]);
    }
}

Test(errors, say_what_each_format_needs) {
    ASSERT_CONTAINS(drawn(DRAW_DOT, "tile_grid(1,1)."), "no graph for Graphviz");
    ASSERT_CONTAINS(drawn(DRAW_RANGE_CSV, "a."), "no model has anything to measure");
    ASSERT_CONTAINS(drawn(DRAW_RANGE_CSV, "metric((a;\"a\"),1)."), "both spelt a");
    ASSERT_CONTAINS(drawn(DRAW_RANGE_SVG, "metric(1..17,0)."), "cannot chart 17 metrics");
    ASSERT_CONTAINS(drawn(DRAW_SVG, "{ p(1..14) }. caption(1,a)."), "at most 10000 models");
}
