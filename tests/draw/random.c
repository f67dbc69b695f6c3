/* Seeded random mixes of well-formed drawing atoms always draw, the same in any order. */
#include "drawn.h"

#include "base/random.h"

enum { PROGRAMS = 150, MAX_ATOMS = 14 };

/* In a form, N stands for a number, T for text, C for a colour and S for a side. */
static const char *random_atom(Random *random) {
    static const char *const forms[] = {
        "tile_char(N,N,T)",   "tile_char(T,N,N,T)",   "tile_color(N,N,C)",    "tile_mark(T,N,N,C)",
        "tile_wall(N,N,S,C)", "tile_wall(T,N,N,S,C)", "tile_line(N,N,N,N,C)", "tile_grid(T,2,3)",
        "tile_fill(C)",       "graph_edge(N,N)",      "graph_edge(N,N,T)",    "graph_hint(N,N,T)",
        "graph_node(N,T)",    "graph_color(N,C)",     "series_bar(T,N,N)",    "series_line(T,N,N)",
        "series_color(T,C)",  "legend(C,T,T)",        "legend(C,T)",          "metric_count(T,N)"};
    static const char *const values[4][4] = {{"-2", "0", "1", "3"},
                                             {"\"\"", "a", "(\"a long\",(1,()))", "\"\xc3\xa9<\""},
                                             {"black", "red", "-7", "rgb(1,2,3)"},
                                             {"north", "south", "east", "west"}};
    static const char holes[] = "NTCS";
    const char *atom = "";
    for (const char *form = forms[random_below(random, sizeof forms / sizeof *forms)];
         *form != '\0'; form++) {
        const char *hole = strchr(holes, *form);
        atom = hole != NULL
                   ? test_format("%s%s", atom, values[hole - holes][random_below(random, 4)])
                   : test_format("%s%c", atom, *form);
    }
    return atom;
}

Test(random, pictures_depend_on_the_answer_set_alone) {
    Random random = random_stream(1, 0);
    for (uint32_t i = 0; i < PROGRAMS; i++) {
        const char *forwards = "graph_node(0).";
        const char *backwards = forwards;
        for (uint32_t count = random_below(&random, MAX_ATOMS); count > 0; count--) {
            const char *atom = random_atom(&random);
            forwards = test_format("%s %s.", forwards, atom);
            backwards = test_format("%s. %s", atom, backwards);
        }
        for (DrawFormat format = DRAW_TERMINAL; format <= DRAW_DOT; format++) {
            const DrawOptions options = {.format = format, .use_color = i % 2 == 0, .columns = i};
            const char *picture = drawn_with(options, forwards);
            cr_assert_null(strstr(picture, "error: "), "%s\n%s", forwards, picture);
            cr_assert(!strstr(picture, "nan") && !strstr(picture, "inf"), "%s", forwards);
            cr_assert_str_eq(drawn_with(options, backwards), picture, "%s", forwards);
        }
    }
}
