/* Pictures in the terminal. */
#include "drawn.h"

Test(terminal, draws_hidden_atoms) {
    ASSERT_TEXT("tile_char(0,0,s). tile_char(1,1,\"@\"). tile_char(2,0,7). #show.", "s   7\n  @\n");
}

Test(terminal, spells_colours_as_letters) {
    ASSERT_TEXT("tile_color(0,0,red). tile_color(1,0,blue). tile_char(1,0,3).",
                "r b3\nr red   b blue\n");
}

Test(terminal, prefers_the_legends_plain_forms) {
    ASSERT_TEXT("tile_grid(3,1). tile_fill(black). tile_color(1..2,0,sand). tile_mark(2,0,red)."
                "tile_char(2,0,\"B\"). legend(black,rock,\"##\"). legend(sand,floor,\".\")."
                "legend(red,boss).",
                "##. B\n## rock   . floor   B boss\n");
}

Test(terminal, uses_colour_when_asked) {
    const DrawOptions color = {.format = DRAW_TERMINAL, .use_color = true};
    cr_assert_str_eq(drawn_with(color, "tile_color(0,0,\"#ff0000\"). tile_char(0,0,a)."),
                     "\033[38;5;231;48;5;196ma \033[0m\n");
    cr_assert_str_eq(drawn_with(color, "tile_color(0,0,rgb(255,255,0))."),
                     "\033[38;5;235;48;5;226m  \033[0m\n");
}

Test(terminal, grid_slides_and_grows_to_cover_its_tiles) {
    ASSERT_TEXT("tile_grid(3,2). tile_char(1,1,a).", "\n  a\n");
    ASSERT_TEXT("tile_grid(2,2). tile_char(1,1,a). tile_char(2,2,b).", "a\n  b\n");
    ASSERT_TEXT("tile_grid(1,1). tile_char(-1,0,a). tile_char(1,0,b).", "a   b\n");
    ASSERT_TEXT("tile_char(2147483647,-2147483647,a).", "a\n");
}

Test(terminal, draws_walls_and_lines_in_gutters) {
    ASSERT_TEXT("tile_wall(0,0,(north;west),black). tile_wall(1,0,(south;east),black)."
                "tile_line(0,0,1,0,red). tile_char(0,0,s).",
                "+---+   +\n"
                "| s * * |\n"
                "+   +---+\n");
}

Test(terminal, sets_layers_side_by_side_and_wraps_them) {
    const char *program = "tile_char((floor,1..3),0..1,0,x).";
    ASSERT_TEXT(program, "floor 1   floor 2   floor 3\nx x       x x       x x\n");
    cr_assert_str_eq(drawn_with((DrawOptions){.format = DRAW_TERMINAL, .columns = 20}, program),
                     "floor 1   floor 2\nx x       x x\nfloor 3\nx x\n");
}

Test(terminal, widens_tiles_for_long_and_wide_labels) {
    ASSERT_TEXT("tile_char(0,0,dragon). tile_char(1,0,ab).", "drag ab\n");
    ASSERT_TEXT("tile_char(0,0,\"\xe7\xab\x9c\"). tile_char(1,0,a).", "\xe7\xab\x9c"
                                                                      "a\n");
}

Test(terminal, draws_a_graph_as_a_tree) {
    ASSERT_TEXT("graph_edge(a,b;a,d;b,c). graph_edge(c,a,back). graph_hint(d,c). graph_node(z)."
                "graph_node(b,\"Bee\").",
                "z\n"
                "a\n"
                "|- Bee\n"
                "|  `- c\n"
                "|     `- (back) a ^\n"
                "`- d  ....> c\n");
}

Test(terminal, draws_a_long_chain_in_linear_space) {
    const char *text = drawn(DRAW_TERMINAL, "graph_edge(X,X+1) :- X=1..20000.");
    cr_assert_eq(occurrences(text, "\n"), 20001);
    cr_assert_lt(strlen(text), 20001UL * 110);
}

Test(terminal, stacks_bars) {
    cr_assert_str_eq(drawn_with((DrawOptions){.format = DRAW_TERMINAL, .columns = 24},
                                "series_bar(a,1..2,4). series_bar(b,2,6). series_line(c,1,8)."),
                     "   1      4 ####    !\n"
                     "   2     10 ####======\n"
                     "# a   = b   ! c\n");
}

Test(terminal, writes_captions_in_order_and_then_metrics) {
    ASSERT_TEXT("caption(10,(\"Then\",f(1),\".\")). caption(9,first). metric(a,1,3). metric(b,-2)."
                "metric_count(c,1..5). metric(d,1,0).",
                "first\nThen f(1).\na 0.333   b -2   c 5   d undefined\n");
}

Test(terminal, keeps_control_characters_out) {
    ASSERT_TEXT("caption(1,\"a\033[2Jb\\nc\").", "a [2Jb c\n");
}

Test(terminal, draws_the_2011_appendix_as_printed) {
    const CommandResult result =
        test_run(NULL, "$LOAM %s --draw", test_shared_path("workloads/legacy/chromatic.lp"));
    cr_assert_eq(result.status, 10, "%s", result.err);
    int starts = 0;
    for (const char *letter = "rygcbm"; *letter != '\0'; letter++) {
        starts += strstr(result.out, test_format("%cs", *letter)) != NULL;
    }
    cr_assert_geq(starts, 1, "%s", result.out);
}
