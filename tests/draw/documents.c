/* SVG contact sheets and DOT. */
#include "drawn.h"

#include "cli/draw/words.h"

#include <stdlib.h>

#define HOSTILE "\"<b a=\\\"1\\\">&amp;\\\\\""
#define EVERY_LABEL                                                                                \
    "t(" HOSTILE "). tile_char(T,0,0,T) :- t(T). graph_edge(T,x,T) :- t(T). caption(1,T) :- t(T)." \
    "series_bar(T,1,1) :- t(T). metric(T,1) :- t(T). legend(red,T) :- t(T)."

Test(svg, has_a_picture_for_each_model_and_one_legend) {
    const char *svg = drawn(DRAW_SVG, "1 { tile_mark(0..2,0,red) } 1. legend(red,player).");
    cr_assert_eq(occurrences(svg, "<svg "), 1);
    cr_assert_eq(occurrences(svg, "<circle "), 3);
    cr_assert_eq(occurrences(svg, ">player<"), 1);
    cr_assert_eq(occurrences(svg, "<g "), occurrences(svg, "</g>"));
}

Test(svg, merges_runs_of_one_colour) {
    ASSERT_CONTAINS(drawn(DRAW_SVG, "tile_color((0;1;3),0,\"#123456\")."),
                    "stroke=\"#123456\" stroke-width=\"32\" shape-rendering=\"crispEdges\" "
                    "d=\"M0 16H64M96 16H128\"");
}

Test(svg, escapes_every_label) {
    const char *svg = drawn(DRAW_SVG, EVERY_LABEL);
    cr_assert_eq(occurrences(svg, "&lt;b a=&quot;1&quot;&gt;&amp;amp;\\"), 7);
    cr_assert_null(strstr(svg, "<b"));
    cr_assert_null(strstr(drawn(DRAW_RANGE_SVG, EVERY_LABEL), "<b"));
}

Test(svg, is_read_by_a_renderer) {
    test_require_command("rsvg-convert");
    for (DrawFormat format = DRAW_SVG; format <= DRAW_RANGE_SVG; format += 2) {
        const CommandResult result =
            test_run(drawn(format, EVERY_LABEL), "rsvg-convert >/dev/null");
        cr_assert_eq(result.status, 0, "%s", result.err);
    }
}

Test(svg, replaces_broken_utf8) {
    Easel easel = {.loam = loam_create()};
    const loam_term text = loam_string(easel.loam, "\xc3\xa9 \xe9 \xc0\xaf \xed\xa0\x80 \xf0\x9f");
    cr_assert_str_eq(words_of(&easel, text), "\xc3\xa9 ? ?? ??? ??");
    easel_clear(&easel);
    loam_destroy(easel.loam);
}

static int attribute(const char *element, const char *name) {
    const char *key = test_format(" %s=\"", name);
    return (int)strtol(strstr(element, key) + strlen(key), NULL, 10);
}

Test(svg, nodes_never_overlap) {
    for (int size = 2; size <= 24; size++) {
        const char *svg = drawn(
            DRAW_SVG, test_format("graph_edge(N*7/11,N) :- N=1..%d. graph_edge(%d,0) :- %d\\2=0."
                                  "graph_node(N,(room,N**3)) :- N=0..%d.",
                                  size, size, size, size));
        cr_assert_eq(occurrences(svg, "<rect "), size + 1);
        for (const char *a = svg; (a = strstr(a + 1, "<rect ")) != NULL;) {
            for (const char *b = a; (b = strstr(b + 1, "<rect ")) != NULL;) {
                const int gap = attribute(b, "x") - attribute(a, "x");
                cr_assert(gap >= attribute(a, "width") || -gap >= attribute(b, "width") ||
                          abs(attribute(b, "y") - attribute(a, "y")) >= attribute(a, "height"));
            }
        }
    }
}

Test(svg, charts_the_largest_numbers_in_a_small_file) {
    const char *svg = drawn(DRAW_SVG, "m(2147483647;-2147483647). series_bar(1..3,X,X) :- m(X)."
                                      "series_line(a,X,-X) :- m(X).");
    ASSERT_CONTAINS(svg, ">5000000000<");
    cr_assert_lt(strlen(svg), 5000);
}

Test(dot, writes_nodes_edges_and_captions) {
    cr_assert_str_eq(drawn(DRAW_DOT,
                           "graph_edge(a,b,go). graph_hint(b,a). graph_color(a,\"#000000\")."
                           "caption(1,one). caption(2,two)."),
                     "digraph model_1 {\n"
                     "  label=\"one\" + \"\\n\" + \"two\";\n"
                     "  node [shape=box, style=\"rounded,filled\", fillcolor=white];\n"
                     "  n0 [label=\"a\", fillcolor=\"#000000\", fontcolor=\"#ffffff\"];\n"
                     "  n1 [label=\"b\"];\n"
                     "  n0 -> n1 [label=\"go\"];\n"
                     "  n1 -> n0 [style=dashed, constraint=false];\n"
                     "}\n");
}

Test(dot, labels_survive_graphviz) {
    test_require_command("dot");
    const CommandResult result = test_run(drawn(DRAW_DOT, EVERY_LABEL), "dot -Tsvg");
    cr_assert_eq(result.status, 0, "%s", result.err);
    cr_assert_eq(occurrences(result.out, "&lt;b a=&quot;1&quot;&gt;&amp;amp;\\<"), 3, "%s",
                 result.out);
}
