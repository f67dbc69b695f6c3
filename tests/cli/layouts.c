/* What each output layout prints, and with which exit code. */
#include "cli/run.h"

#define HEADING "loam version " LOAM_VERSION "\nReading from stdin\n"
#define TIMES                                                                                      \
    "Calls        : 1\nTime         : Ts (Solving: Ts 1st Model: Ts Unsat: Ts)\n"                  \
    "CPU Time     : Ts\n"

Test(text, a_model_and_its_summary) {
    expect_output("a.", "", 30,
                  HEADING "Solving...\nAnswer: 1\na\nSATISFIABLE\n\nModels       : 1\n" TIMES);
    expect_output(FOUR_MODELS, "-q 2", 10,
                  HEADING "Solving...\nSATISFIABLE\n\nModels       : 2+\n" TIMES);
    expect_output(NO_MODEL, "", 20,
                  HEADING "Solving...\nUNSATISFIABLE\n\nModels       : 0\n" TIMES);
    expect_output("a b.", "", 65, HEADING "UNKNOWN\n\nModels       : 0+\n" TIMES);
}

Test(text, verbosity) {
    expect_output("a.", "-V0", 30, "a\nSATISFIABLE\n");
    expect_output("", "--verbose=0", 30, "\nSATISFIABLE\n");
    ASSERT_CONTAINS(without_times(run_loam("a.", "-V2").out),
                    "Reading      : T\nPreprocessing: T\nSolving...\nAnswer: 1 (Time: Ts)\na\n");
}

Test(text, quiet_levels_while_optimising) {
    expect_output(ONE_OPTIMUM, "-V0 -q1", 30, "b\nOptimization: 0 -2\nOPTIMUM FOUND\n");
    expect_output(ONE_OPTIMUM, "-V0 -q1,2", 30, "b\nOPTIMUM FOUND\n");
    expect_output(ONE_OPTIMUM, "-V0 --quiet=2,1", 30, "Optimization: 0 -2\nOPTIMUM FOUND\n");
    ASSERT_CONTAINS(run_loam(ONE_OPTIMUM, "-q").out, "  Optimum    : yes\nOptimization : 0 -2\n");
}

Test(text, all_optima_are_numbered_afresh) {
    const CommandResult result = run_loam(TWO_OPTIMA, "--opt-mode=optN -q1");
    cr_expect_eq(result.status, 30);
    cr_expect_str_eq(test_printed_answers(result.out), "{a} {b}");
    ASSERT_CONTAINS(result.out, "Solving...\nAnswer: 1\n");
    ASSERT_CONTAINS(result.out, "  Optimal    : 2\n");
    cr_expect_eq(count_of(run_loam(TWO_OPTIMA, "--opt-mode=optN -q1 1").out, "Answer:"), 1);
    expect_answers(TWO_OPTIMA, "--opt-all -q1", "{a} {b}");
}

Test(text, bounds_on_costs) {
    expect_answers(TWO_OPTIMA, "0 --opt-mode=enum,1", "{a} {b}");
    expect_answers(TWO_OPTIMA, "0 --opt-mode=enum", "{a b} {a} {b}");
    expect_output(TWO_OPTIMA, "-V0 --opt-mode=opt,0", 20, "UNSATISFIABLE\n");
    expect_output(TWO_OPTIMA, "-V0 -q 0 --opt-mode=ignore", 30, "SATISFIABLE\n");
    expect_output(ENDLESS_PROOF, "-V0 -q2,1 --opt-stop=1", 10, "Optimization: 1\nSATISFIABLE\n");
}

Test(text, consequences) {
    const char *program = "{ a; b } = 1. c :- a. c :- b.";
    expect_output(program, "-V0 -q1 --cautious", 30, "c\nConsequences: [1;1]\nSATISFIABLE\n");
    expect_answers(program, "-q1 -e brave", "{a b c}");
    ASSERT_CONTAINS(run_loam(program, "--brave").out, "  Brave      : yes\nConsequences : 3\n");
}

Test(text, atoms_can_be_formatted) {
    expect_output("p(1..2). _q.", "-V0 --out-atomf=%s. --out-ifs='\\n' --out-hide-aux", 30,
                  "p(1).\np(2).\nSATISFIABLE\n");
}

Test(text, statistics_keep_clingos_labels) {
    const char *out = run_loam("{ a }. b :- a. b :- c. c :- b.", "0 --stats").out;
    ASSERT_CONTAINS(out, "\nChoices      : ");
    ASSERT_CONTAINS(out, "\nConflicts    : ");
    ASSERT_CONTAINS(out, "\nRules        : ");
    cr_expect_eq(count_of(out, "\nModels "), 1);
}

Test(competition, answers_and_verdicts) {
    expect_output(ONE_OPTIMUM, "--outf=1 -V0", 30, "ANSWER\nb.\nCOST 0 -2\nOPTIMUM\n");
    expect_output(NO_MODEL, "--outf=1 | grep -v '^%'", 0, "INCONSISTENT\n");
    expect_output("p(1..2).", "--asp09", 30, "p(1). p(2).\n");
    expect_output(NO_MODEL, "--asp09", 20, "INCONSISTENT\n");
    expect_output("a.", "--outf=3", 30, "");
}

Test(json, a_whole_document) {
    expect_output("p(\"x\\\"\"). #minimize { 2 : p(_) }.", "--outf=2 | tr -d ' \\n'", 0,
                  "{\"Solver\":\"loamversion" LOAM_VERSION "\",\"Input\":[\"stdin\"],\"Call\":[{"
                  "\"Start\":T,\"Witnesses\":[{\"Time\":T,\"Value\":[\"p(\\\"x\\\\\\\"\\\")\"],"
                  "\"Costs\":[2]}],\"Stop\":T}],\"Result\":\"OPTIMUMFOUND\",\"Models\":{"
                  "\"Number\":1,\"More\":\"no\",\"Optimum\":\"yes\",\"Optimal\":1,\"Costs\":[2]},"
                  "\"Calls\":1,\"Time\":{\"Total\":T,\"Solve\":T,\"Model\":T,\"Unsat\":T,"
                  "\"CPU\":T}}");
}

Test(json, is_well_formed_on_every_path) {
    test_require_command("python3");
    const char *odd_name = test_write_file("a\"b\\c\t\xE9\xC3\xA9.lp", "a.");
    const char *cases[][2] = {
        {FOUR_MODELS, "0 --stats"}, {FOUR_MODELS, "--brave -V0"},
        {ONE_OPTIMUM, "-q2,0"},     {NO_MODEL, ""},
        {"a b.", "--stats"},        {ENDLESS_GROUNDING, "--time-limit=0.02"},
        {TWO_OPTIMA, "--sample=3"}, {"", test_format("'%s' -", odd_name)},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const CommandResult result =
            test_run(cases[i][0], "$LOAM --outf=2 %s | python3 -m json.tool", cases[i][1]);
        cr_expect_eq(result.status, 0, "%s: %s", cases[i][1], result.err);
    }
}

Test(pipelines, facts_load_again) {
    expect_output(ONE_OPTIMUM, "--outf=facts | grep -v Answer", 0, "b.\n% Optimization: 0 -2\n");
    expect_answers("p(\"a\\n\",(1,)). -q.", "--outf=facts | $LOAM", "{-q p(\"a\\n\",(1,))}");
    expect_output(NO_MODEL, "--outf=facts", 20, "");
    expect_message(NO_MODEL, "--outf=facts", 20, "UNSATISFIABLE");
}

Test(pipelines, json_lines) {
    expect_output("p(1,\"a\").", "--outf=jsonl --stats", 30,
                  "{\"model\":1,\"atoms\":[{\"name\":\"p\",\"args\":[1,\"a\"]}]}\n");
    ASSERT_CONTAINS(run_loam(ONE_OPTIMUM, "--outf=jsonl -q1").out,
                    ",\"costs\":[0,-2],\"optimal\":true}\n");
    cr_expect_eq(count_of(run_loam(FOUR_MODELS, "--outf=jsonl 0").out, "\n"), 4);
}

Test(pipelines, ground_programs_load_again) {
    expect_output("p(1..2).", "--text", 0, "p(1).\np(2).\n");
    expect_answers(TWO_OPTIMA, "--text | $LOAM --opt-mode=optN -q1", "{a} {b}");
    expect_answers(TWO_OPTIMA, "--mode=gringo | $LOAM --mode=clasp --opt-mode=optN -q1", "{a} {b}");
    expect_answers("p(1..2). 1 { q(X) : p(X) } 1. #hide. #show q/1.",
                   "--modernize | $LOAM --dialect=clingo5 0", "{q(1)} {q(2)}");
}

Test(sampling, draws_are_counted_and_repeatable) {
    const CommandResult result = run_loam(FOUR_MODELS, "--sample=9 --seed=3");
    cr_expect_eq(result.status, 10);
    cr_expect_eq(count_of(result.out, "Answer:"), 9);
    ASSERT_CONTAINS(result.out, "Models       : 9+\n  Sampling   : ");
    cr_expect_str_eq(without_times(result.out),
                     without_times(run_loam(FOUR_MODELS, "--sample=9 --seed=3 -t2").out));
    expect_output(ONE_OPTIMUM, "--sample=2 -V0 -q0,2", 10, "b\nb\nOPTIMUM FOUND\n");
    expect_output(NO_MODEL, "--sample=2 -V0", 20, "UNSATISFIABLE\n");
}

Test(sampling, too_few_is_said_plainly) {
    expect_answers(FOUR_MODELS, "--sample=9 --distinct", "{a b} {a} {b} {}");
    expect_message(FOUR_MODELS, "--sample=9 --distinct", 30,
                   "too few answer sets: drew 4 of the 9");
    expect_message(FOUR_MODELS, "--sample=9 --min-distance=2", 30, "drew 2 of the 9");
}

#define PICTURE "tile_grid(1,1). { tile_char(0,0,\"Q\") }. :~ not tile_char(0,0,\"Q\"). [1]"

Test(pictures, svg_and_dot_are_clean_files) {
    const char *svg = run_loam(PICTURE, "--draw=svg --stats").out;
    cr_expect_eq(*svg, '<');
    cr_expect_str_eq(svg + strlen(svg) - strlen("</svg>\n"), "</svg>\n");
    expect_output(NO_MODEL, "--draw=svg", 20, "");
    expect_output(NO_MODEL, "--draw=dot", 20, "");
}

Test(pictures, only_the_best_model_is_drawn_and_a_pipe_gets_no_colour) {
    const char *out = run_loam(PICTURE, "--draw --sign-def=neg").out;
    cr_expect_eq(count_of(out, "Answer:"), 1);
    cr_expect_eq(count_of(out, "Q"), 1);
    cr_expect_eq(count_of(out, "\033"), 0);
    expect_message("a.", "--draw", 65, "draw");
}

Test(pictures, a_range_sees_models_that_are_not_printed) {
    const char *program = "{ a }. metric(m,1) :- a. metric(m,0) :- not a.";
    const char *path = test_format("%s/range.csv", test_directory());
    expect_output(program, test_format("--sample=5 -q -V0 --range=%s", path), 10, "SATISFIABLE\n");
    cr_expect_eq(count_of(test_read_file(path), "\n"), 6);
    expect_message(program, "--range=/nowhere/range.csv", 65, "cannot write");
}

/* Leaves the lines that do not depend on the order of the models. */
static const char *summary_from(const char *solver, const char *program, const char *flags) {
    const char *command = "{ %s -q %s; echo $?; } | sed '1d; /^[%% ]*Models.*[0-9]$/d'";
    return without_times(test_run(program, command, solver, flags).out);
}

Test(text, summaries_and_exit_codes_are_clingos) {
    test_require_command("clingo");
    const char *programs[] = {"{ a; b; c }. d.", NO_MODEL, TWO_OPTIMA, "a b."};
    const char *flags[] = {"",
                           "0",
                           "0 -V0",
                           "0 --outf=1",
                           "--outf=3",
                           "--opt-mode=ignore 2",
                           "--opt-mode=optN",
                           "--opt-mode=enum,1 0",
                           "-e brave --opt-mode=ignore",
                           "-e cautious --opt-mode=ignore"};
    for (size_t i = 0; i < sizeof programs / sizeof *programs; i++) {
        for (size_t j = 0; j < sizeof flags / sizeof *flags; j++) {
            const char *ours = summary_from("$LOAM", programs[i], flags[j]);
            const char *theirs = summary_from("clingo", programs[i], flags[j]);
            cr_expect_str_eq(ours, theirs, "%s with %s:\n%s\n%s", programs[i], flags[j], ours,
                             theirs);
        }
    }
}
