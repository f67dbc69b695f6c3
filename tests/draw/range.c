/* Expressive range, as a table and as charts. */
#include "drawn.h"

Test(range, writes_integers_ratios_and_counts) {
    cr_assert_str_eq(drawn(DRAW_RANGE_CSV, "metric(big,2147483647). metric(half,1,2)."
                                           "metric(none,1,0). metric_count(few,(a;b))."),
                     "model,big,few,half,none\n1,2147483647,2,0.5,\n");
}

Test(range, a_missing_count_is_zero_and_a_missing_value_is_empty) {
    const char *csv = drawn(DRAW_RANGE_CSV, "{ a }. metric(v,7) :- a. metric_count(c,x) :- a.");
    ASSERT_CONTAINS(csv, "model,c,v\n");
    ASSERT_CONTAINS(csv, ",1,7\n");
    ASSERT_CONTAINS(csv, ",0,\n");
}

Test(range, names_stay_text_in_a_spreadsheet) {
    cr_assert_str_eq(drawn(DRAW_RANGE_CSV, "metric(\"=1+1\",1). metric(f(\"a\",b),2)."),
                     "model,'=1+1,\"f(\"\"a\"\",b)\"\n1,1,2\n");
}

Test(range, charts_each_metric_and_each_pair) {
    const char *svg = drawn(DRAW_RANGE_SVG, "{ p(1..4) }. metric_count(n,X) :- p(X)."
                                            "metric(odd,N\\2) :- N = { p(_) }. metric(one,3,3).");
    ASSERT_CONTAINS(svg, "Expressive range of 16 models");
    ASSERT_CONTAINS(svg, ">mean 2<");
    ASSERT_CONTAINS(svg, ">mean 0.5<");
    ASSERT_CONTAINS(svg, ">6</text>"); /* the tallest bar of 1 4 6 4 1 */
    cr_assert_eq(occurrences(svg, "fill=\"#4a7fdb\""), 5 + 2 + 1);
    cr_assert_eq(occurrences(svg, "<g transform=\"translate"), 3 + 3 + 1); /* and the key */
}

Test(range, bins_a_huge_span) {
    const char *svg = drawn(DRAW_RANGE_SVG, "1 { metric(a,(-2147483647;0;2147483647)) } 1.");
    cr_assert_eq(occurrences(svg, "fill=\"#4a7fdb\""), 3);
    ASSERT_CONTAINS(svg, ">-2147483647<");
}
