/* Mistakes: the place, the cause, and carrying on to the next one. */
#include "expect.h"

Test(errors, name_the_place_and_the_cause) {
    static const Example examples[] = {
        {"a :- b\nc :- d.",
         "2:1: error: syntax error: expected ',' or '.', but found 'c'; is a full "
         "stop missing at the end of line 1?"},
        {"a :- b\n\n", "1:7: error: syntax error: expected ',' or '.', but the text ends here"},
        {"p(a :- b.", "1:5: error: syntax error: expected ',' or ')', but found ':-'"},
        {"p(a,).", "1:5: error: syntax error: expected a term"},
        {"p(|a).", "1:5: error: syntax error: expected a closing '|'"},
        {"p(1.5).", "1:4: error: syntax error: expected ',' or ')', but found '.'; numbers are"},
        {"p(007).", "1:3: error: a number cannot start with 0"},
        {"Wall(1).", "1:1: error: syntax error: a variable cannot have arguments"},
        {"a :- B.", "1:6: error: syntax error: expected an atom or a comparison"},
        {"(a).", "1:1: error: syntax error: expected an atom"},
        {"--a.", "1:1: error: syntax error: expected an atom"},
        {"a :- 1 =< 2.", "write '<='"},
        {"a :- \\+ b.", "negation is written 'not'"},
        {"// walls\na.", "comments start with %"},
        {"# walls\na.", "comments start with %"},
        {"a.\nshow a/0.", "2:6: error: syntax error: expected ':-' or '.', but found 'a'; the "
                          "keyword before it needs a #"},
        {"1 2 0 0\n0\n2 a\n0\n",
         "1:1: error: this looks like a ground program in the smodels format"},
        {"#shw a/0.", "1:1: error: unknown keyword '#shw'; did you mean '#show'?"},
        {"p(\"abc).", "1:3: error: this string has no closing \""},
        {"p(\"a\\tb\").", "1:5: error: unknown escape"},
        {"a.\n%* 50% done *%\nb.", "2:1: error: this block comment is never closed"},
        {"not { a }.", "1:1: error: 'not' cannot stand before an aggregate in a head"},
        {"#sum { a }.", "1:10: error: syntax error: expected ':' and the atom to choose"},
        {":~ a.", "expected the weak constraint's [weight]"},
        {"#const N = 1.", "1:8: error: syntax error: expected the constant's name"},
        {"#const n = (1;2).", "1:12: error: a constant has one value"},
        {"#const n = 1. [final]", "1:16: error: a constant is marked either"},
        {"a. \x01", "1:4: error: unexpected control character U+0001"},
    };
    expect_all_messages(examples, COUNT(examples), NULL);
}

Test(errors, refuse_by_name_what_is_out_of_scope) {
    static const Example examples[] = {
        {"#script (python)\nx.y = 1\n#end.", "1:1: error: #script is not supported"},
        {"#theory t { }.", "1:1: error: #theory and theory atoms are not supported"},
        {"&diff { a - b } <= 3.", "1:1: error: theory atoms"},
        {":- not &sum { 1 }.", "1:8: error: theory atoms"},
        {"#include <incmode>.", "1:10: error: #include <incmode> is not supported"},
        {"p(@f(1)).", "@f"},
        {"#begin_lua\nx = a.b\n#end_lua.", "1:1: error: Lua blocks (#begin_lua) are not supported"},
        {"#base.", "1:1: error: #base starts an incremental part"},
        {"#cumulative t.", "1:1: error: #cumulative starts an incremental part"},
        {"#volatile t.", "1:1: error: #volatile starts an incremental part"},
    };
    expect_all_messages(examples, COUNT(examples), NULL);
}

Test(errors, name_pasted_characters_and_their_replacements) {
    static const Example examples[] = {
        {"p(“a”).", "1:3: error: '“' is a curly double quote (U+201C); replace it with \""},
        {"p(\"a”).", "1:5: error: '”' is a curly double quote (U+201D); replace it with \""},
        {"p(X’) :- q(X’).", "1:4: error: '’' is a curly single quote (U+2019); replace it with '"},
        {"a :-\xC2\xA0 b.",
         "1:5: error: this is a non-breaking space (U+00A0); replace it with an"},
        {"a :− b.", "1:4: error: '−' is a Unicode minus sign (U+2212); replace it with -"},
        {"a :- X − 1 < 2.", "1:8: error: '−' is a Unicode minus sign"},
        {"a :- 1 ≤ 2.", "(U+2264); replace it with <="},
        {"ﬂoor(1).", "1:1: error: 'ﬂ' is a ligature (U+FB02); replace it with fl"},
        {"p（1).", "full-width character (U+FF08); replace it with ("},
        {"a.\xE2\x80\x8B", "1:3: error: this is an invisible character of zero width (U+200B)"},
        {"café.", "1:4: error: 'é' (U+00E9) can stand only in a string or a comment"},
        {"p(\x93 a\x94).", "1:3: error: '“' is a curly double quote"},
    };
    expect_all_messages(examples, COUNT(examples), NULL);
    cr_expect_str_eq(test_answers("p(\"“−”\"). % “−”", NULL), "{p(\"“−”\")}");
}

static size_t error_count(const char *program) {
    size_t count = 0;
    for (const char *next = test_diagnostics(program, NULL); (next = strstr(next, ": error: "));
         next++) {
        count++;
    }
    return count;
}

Test(errors, one_for_each_faulty_statement) {
    cr_expect_eq(error_count("p(. a. q(1.5). b. :~ a b. [1@2] c. #heuristic a. [1]\nd e. f."), 5);
    cr_expect_eq(error_count("#script (lua) a.b.c( #end. a b."), 2);
    cr_expect_eq(error_count("p(\"a).\nq(."), 2);
}

Test(errors, stop_after_twenty) {
    cr_expect_eq(error_count(repeated("a b.\n", 1000)), 20);
    cr_expect_eq(error_count("\177ELF. a b. c d."), 1);
}
