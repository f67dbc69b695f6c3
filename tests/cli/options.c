/* How flags are spelt, and what is said about those that are wrong. */
#include "cli/flag.h"
#include "cli/run.h"

Test(options, a_value_is_attached_or_the_next_word) {
    const char *spellings[] = {"3",          "-n3",       "-n 3",       "--models=3",
                               "--models 3", "--model=3", "--number=3", "1 -n 3"};
    for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++) {
        cr_expect_eq(count_of(run_loam(FOUR_MODELS, spellings[i]).out, "Answer:"), 3, "%s",
                     spellings[i]);
    }
}

Test(options, an_optional_value_leaves_the_next_word_alone) {
    ASSERT_CONTAINS(run_loam(FOUR_MODELS, "-q 0").out,
                    "Solving...\nSATISFIABLE\n\nModels       : 4\n");
}

Test(options, constants_override_the_program) {
    const char *program = "#const n = 1. #const m = 1. p(n,m).";
    expect_answers(program, "-c n=2 -cm=f\\(3\\)", "{p(2,f(3))}");
    expect_answers(program, "--const n=2+2 --const=m=a", "{p(4,a)}");
    expect_message(program, "-c n", 65, "error");
}

Test(options, a_switch_can_be_turned_off) {
    const char *program = "{ a; b }. #show a/0.";
    expect_answers(program, "0 --project", "{a} {}");
    expect_answers(program, "0 --project --no-project", "{a} {a} {} {}");
    expect_answers(program, "0 --project=no --no-rewrite --restart-on-model=yes", "{a} {a} {} {}");
}

Test(options, files_and_standard_input_join) {
    const char *file = test_write_file("-7", "b :- a.");
    expect_answers("a.", test_format("%s -", file), "{a b}");
    expect_answers("a.", test_format("-- %s", file), "{}");
    expect_message("", "no-such.lp nor-this.lp", 65, "nor-this.lp");
}

Test(options, includes_are_found_through_clingopath) {
    test_write_file("library.lp", "found.");
    const CommandResult result =
        test_run("#include \"library.lp\".", "CLINGOPATH=/nowhere:%s $LOAM", test_directory());
    cr_expect_str_eq(test_printed_answers(result.out), "{found}");
}

Test(options, signs_have_names_and_numbers) {
    expect_answers(FOUR_MODELS, "--sign-def=pos", "{a b}");
    expect_answers(FOUR_MODELS, "--sign-def=1", "{a b}");
    expect_answers(FOUR_MODELS, "--sign-def=NEG", "{}");
    cr_expect_str_eq(run_loam(ENDLESS_MODELS, "-V0 --sign-def=3 --seed=5").out,
                     run_loam(ENDLESS_MODELS, "-V0 --sign-def=rnd --seed=5").out);
    cr_expect_str_neq(run_loam(ENDLESS_MODELS, "-V0 --sign-def=rnd --seed=6").out,
                      run_loam(ENDLESS_MODELS, "-V0 --sign-def=rnd --seed=5").out);
}

Test(options, the_domain_heuristic_is_obeyed) {
    expect_answers("{ a; b }. #heuristic a. [1,true] #heuristic b. [1,false]", "--heuristic=Domain",
                   "{a}");
}

Test(options, tuning_flags_get_one_note_and_change_nothing) {
    const CommandResult result = run_loam(
        FOUR_MODELS, "0 --configuration jumpy --eq=0 --no-gamma --sat-prepro -r no "
                     "--no-backprop --heuristic=Vsids,92 --opt-strategy=usc,oll -t 2,split");
    cr_expect_eq(result.status, 30);
    cr_expect_str_eq(test_printed_answers(result.out), "{a b} {a} {b} {}");
    cr_expect_str_eq(result.err, "*** Info : (loam): ignoring --configuration, --eq, --no-gamma, "
                                 "--sat-prepro, --restarts, --backprop, --heuristic: loam tunes "
                                 "its own search\n");
}

Test(options, mistakes_are_explained) {
    const char *cases[][2] = {
        {"--modles=3", "unknown option '--modles'; did you mean '--models'?"},
        {"--time_limit 3", "did you mean '--time-limit'?"},
        {"-seed=1", "did you mean '--seed'?"},
        {"-Z", "unknown option '-Z'"},
        {"--=", "unknown option"},
        {"--opt", "'--opt' is ambiguous"},
        {"--seed", "'--seed' needs a value"},
        {"-n x", "'x' is not a value for '--models'"},
        {"99999999999999999999", "is not a value for '--models'"},
        {"--rand-freq=2", "which takes 0..1"},
        {"--time-limit=nan", "is not a value"},
        {"--opt-mode=enum,x", "is not a value"},
        {"--quiet=1,1,1,1", "is not a value"},
        {"--sample=0", "is not a value"},
        {"--range=chart.png", "FILE.svg|FILE.csv"},
        {"--text=maybe", "takes no value"},
        {"--supp-models", "not supported"},
        {"--enum-mode=domRec", "is not a value"},
        {"--distinct", "'--distinct' needs '--sample=N'"},
        {"--sample=2 --brave", "cannot go with"},
        {"--draw --outf=2", "cannot go with"},
        {"--draw --text", "need models"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        expect_message("a.", cases[i][0], 1, cases[i][1]);
    }
}

Test(options, no_name_or_letter_is_declared_twice) {
    for (const FlagGroup *const *group = flag_groups; *group; group++) {
        for (const Flag *flag = (*group)->flags; flag->name; flag++) {
            size_t matches = 0;
            cr_expect_eq(flag_find(flag->name, strlen(flag->name), &matches), flag, "%s",
                         flag->name);
            cr_expect(!flag->letter || flag_find_letter(flag->letter) == flag, "%s", flag->name);
        }
    }
}

Test(options, every_flag_is_documented) {
    const char *help = run_loam(NULL, "--help=2").out;
    const char *manual = test_read_file("docs/command-line.md");
    const char *man_page = test_run(NULL, "tr -d '\\\\' < docs/loam.1").out;
    for (const FlagGroup *const *group = flag_groups; *group; group++) {
        for (const Flag *flag = (*group)->flags; flag->name; flag++) {
            const char *name = test_format("--%s", flag->name);
            cr_expect_not_null(strstr(help, name), "--help=2 lacks %s", name);
            cr_expect(!flag->help || strstr(manual, name), "the manual lacks %s", name);
            cr_expect(!flag->help || *group == &legacy_flags || strstr(man_page, name),
                      "the man page lacks %s", name);
        }
    }
}

Test(options, help_fits_a_terminal_and_version_is_the_librarys) {
    expect_output(NULL, "--help=2 | awk 'length > 80'", 0, "");
    expect_output(NULL, "--version | head -n 1", 0, "loam version " LOAM_VERSION "\n");
}
