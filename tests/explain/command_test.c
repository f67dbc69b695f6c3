/* The flags, and the pages of the manual that quote their output. */
#include "support/support.h"

#include <criterion/criterion.h>
#include <string.h>

TestSuite(command, .timeout = 200);

static void check_page(const char *page) {
    const char *fresh = test_format("%s/page.md", test_directory());
    const CommandResult result =
        test_run(NULL, "sh mk/transcript.sh \"$LOAM\" docs/%s > %s && diff docs/%s %s", page, fresh,
                 page, fresh);
    cr_assert_eq(result.status, 0, "docs/%s is out of date: run 'make transcripts'\n%s%s", page,
                 result.out, result.err);
}

Test(command, the_internals_page_quotes_real_output) {
    check_page("internals.md");
    const char *page = test_read_file("docs/internals.md");
    static const char *const events[] = {" decide    not open(a,b)",
                                         " conflict  ",
                                         " learn     open(a,b)",
                                         " backjump  ",
                                         " unfounded ",
                                         " model    "};
    for (size_t i = 0; i < sizeof events / sizeof *events; i++) {
        cr_expect(strstr(page, events[i]), "the example no longer shows the event '%s'", events[i]);
    }
}

Test(command, the_explaining_page_quotes_real_output) {
    check_page("explaining.md");
}

Test(command, the_tutorial_quotes_real_output) {
    check_page("tutorial.md");
}

static void check_one_screen(const char *file, const char *flags, const char *part) {
    const char *path = test_shared_path(test_format("workloads/pcg/%s", file));
    const CommandResult result = test_run(NULL, "$LOAM %s %s -V0 --why-unsat", path, flags);
    unsigned lines = 0;
    for (const char *next = result.out; *next != '\0'; next++) {
        lines += *next == '\n';
    }
    cr_assert_eq(result.status, 20);
    cr_assert_leq(lines, 36, "%s", result.out);
    ASSERT_CONTAINS(result.out, part);
}

Test(command, a_laser_level_that_is_too_small_blames_the_walls) {
    check_one_screen("laser.lp", "-c n=5", ":- not 5*n-4 {");
}

Test(command, a_dungeon_of_one_room_blames_the_count) {
    check_one_screen("wizardset.lp", "-c required_rooms=1", "Constants: required_rooms = 1");
}

Test(command, a_level_is_read_from_a_file) {
    static const char *const program = "{ wall(1..9) }.\n:- wall(X), wall(X+1).\n";
    const char *bad = test_write_file("bad.lp", "wall(1). wall(3).\nwall(4). % oops\nwall(8).\n");
    const char *good = test_write_file("good.lp", "wall(1) wall(3)\n");
    CommandResult result = test_run(program, "$LOAM --why-not=%s", bad);
    cr_assert_eq(result.status, 20);
    ASSERT_CONTAINS(result.out,
                    "the 4 asked for, no answer set has these together:\n    wall(3), wall(4)\n");
    ASSERT_CONTAINS(result.out, "-:2: this constraint\n    :- wall(X), wall(X+1).\n    for X=3\n");
    result = test_run(program, "$LOAM --why-not=%s", good);
    cr_assert_eq(result.status, 10);
    ASSERT_CONTAINS(result.out, "some answer set has");
}

Test(command, mistakes_are_refused_with_their_cause) {
    static const char *const cases[][2] = {{"--why-not=missing.lp", "cannot read 'missing.lp'"},
                                           {"--why='p(X)'", "<--why>:1:3"},
                                           {"--why=a --brave", "brave or cautious"},
                                           {"--trace=solve --sample=2", "'--sample'"},
                                           {"--trace=parse", "ground|solve"},
                                           {"--trace-format=dot", "needs '--trace"},
                                           {"--why-unsat --text", "need a search"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const CommandResult result = test_run("{a}.", "$LOAM %s", cases[i][0]);
        cr_assert(result.status == 1 || result.status == 65, "%s", cases[i][0]);
        ASSERT_CONTAINS(result.err, cases[i][1]);
    }
    ASSERT_CONTAINS(test_run("asp 1 0 0\n1 0 0 0 0\n0\n", "$LOAM --why-unsat").err, "no source");
}

Test(command, output_for_programs_stays_clean) {
    const CommandResult result = test_run("a. :- a.", "$LOAM --why-unsat --profile --outf=2");
    cr_assert(!strstr(result.out, "constraint") && !strstr(result.out, "join work"));
    ASSERT_CONTAINS(result.err, "this constraint");
    ASSERT_CONTAINS(result.err, "join work");
    cr_assert_null(strstr(test_run("a. :- a.", "$LOAM").err, "--why-unsat"),
                   "no terminal, no hint");
}

Test(command, strings_stay_text_in_a_trace) {
    static const char *const program =
        "{ p(\"a\\\"&<\"); q }. :- p(X), q. :- p(X), not q. :- not p(_), q. :- not p(_), not q.";
    const char *json = test_run(program, "$LOAM --trace=ground --trace-format=jsonl").out;
    ASSERT_CONTAINS(json, "\"possible\":[\"p(\\\"a\\\\\\\"&<\\\")\"]");
    const char *dot = test_run(program, "$LOAM --trace=solve --trace-format=dot").out;
    ASSERT_CONTAINS(dot, "p(\\\"a\\\\\\\"&amp;<\\\")");
    test_require_command("dot");
    ASSERT_CONTAINS(test_run(dot, "dot -Tsvg").out, "p(&quot;a\\&quot;&amp;&lt;&quot;)");
}
