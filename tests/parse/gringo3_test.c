/* Each construct of gringo 3, read directly and by way of --modernize. */
#include "expect.h"

static const Example examples[] = {
    /* Conditions and lists */
    {"d(1..2). 1 { s(X,Y) : d(X) : d(Y) : X < Y }. #hide d/1.", "{s(1,2)}"},
    {"d(1). 1 { a(X) : d(X), b } 1. #hide d/1.", "{a(1)} {b}"},
    {"d(1..2). a(1..2). { on }. all :- a(X) : d(X), on. #hide. #show all/0.", "{all} {}"},
    {"d(1..2). a(X) : d(X) | b. #hide d/1.", "{a(1)} {a(2)} {b}"},
    /* Pools and intervals */
    {"p(a;b,c).", "{p(a,c) p(b,c)}"},
    {"p(a,b ;; c,d;e). q(f(1 ;; 2,3)).", "{p(a,b) p(c,d) p(c,e) q(f(1)) q(f(2,3))}"},
    {"a(1). both :- a(1;2). some :- a(1..2). neither :- not a(1;2).", "{a(1) some}"},
    {"d(1..3). p(X,Y) :- d(X;Y), X+1 < Y. #hide d/1.", "{p(1,3)}"},
    {"d(a;b;c). p(X) :- d(X), X != a;b. #hide d/1.", "{p(c)}"},
    {"d(1..2). 4 { p(X,Y) : d(X;Y) }. #hide d/1.", "{p(1,1) p(1,2) p(2,1) p(2,2)}"},
    {"a(1;2) | a(3..4).", "{a(1)} {a(2)} {a(3)} {a(4)}"},
    {"t. a(1). x :- a(1..2) : t. y :- a(1;2) : t. z :- a(1..1) : t.", "{a(1) t z}"},
    /* Arithmetic */
    {"p(7#mod4, 7 #div 2, 2 #pow 3, #abs(-1), 1+7 #mod 4).", "{p(3,3,8,1,4)}"},
    {"p(#mod(7,4), #div(7,2), #pow(2,3)).", "{p(3,3,8)}"},
    {"p(X,Y,Z) :- X = 1, (Y,Z) := (2,3), X+1 == Y.", "{p(1,2,3)}"},
    /* Aggregates */
    {"3 [ a = 1, b = 2, c = 3 ] 3.", "{a b} {c}"},
    {"a. s(S) :- S = [ a, a = 2, a = 2, not b = -1 ].", "{a s(4)}"},
    {"a. d(1..3). s(S) :- S = #sum [ a = 2 : d(X) ]. #hide d/1.", "{a s(6)}"},
    {"a. d(1..3). s(S) :- S = #sum [ a : d(X) = X ]. #hide d/1.", "{a s(6)}"},
    {"d(1..3). s(A,B,C) :- A = [ d(_) ], B = [ d(1..2) ], C = [ d(1;1) ]. #hide d/1.",
     "{s(3,2,2)}"},
    {"d(1..2). s(V1,S) :- d(V1), S = [ d(_) = V1 ]. #hide d/1.", "{s(1,2) s(2,4)}"},
    {"a. s(N) :- N := #count { a, a, not b }.", "{a s(2)}"},
    {"d(2;5). m(A,B) :- A = #min [ d(X) = X ], B = #max [ d(X) = X ]. #hide d/1.", "{m(2,5)}"},
    {"{ a, b }. :- #even { a, b }.", "{a} {b}"},
    {"{ a, b }. :- not #odd [ a = -1, b = 2 ].", "{a b} {a}"},
    {"#even { a, b }.", "{a b} {}"},
    {"1 { a, b }. :- not 2 #avg [ a = 1, b = 4 ] 3.", "{a b}"},
    {"2 #avg [ a = 1, b = 3 ]. :- not a, not b.", "{a b} {b}"},
    /* #hide and #show */
    {"a. b. #hide.", "{}"},
    {"a. b(1). c. #hide. #show a/0, b(X).", "{a b(1)}"},
    {"a. b. #show a/0.", "{a b}"},
    {"a. -b. { c }. #hide. #show -b/0. #show c.", "{-b c} {-b}"},
    {"a. -b(1;2). c | d :- e. #external f. 1 { g }. #hide a.", "{-b(1) -b(2) g}"},
    {"a. b. #hide. #show. #hide b/0.", "{a}"},
    {"a. #hide a/0. #show a/0. #hide.", "{a}"},
    {"p(1..2,1..2). #hide p(X,X).", "{p(1,2) p(2,1)}"},
    {"p(1..4). odd(1;3). #hide odd(_). #hide p(X) : odd(X). #hide p(4).", "{p(2)}"},
    {"-p(1..2). #hide -p(1).", "{-p(2)}"},
    {"p(1..4). q(2;5). #hide. #show p(X) : q(X). #show p(4).", "{p(2) p(4)}"},
    /* Other directives */
    {"d(1..2). #domain d(X). p(X). q(X) :- not p(X+1). #hide d/1.", "{p(1) p(2) q(2)}"},
    {"d(1..2). #domain d(X;Y). p(X,Y) :- X < Y. #hide d/1.", "{p(1,2)}"},
    {"d(1..2). #domain d(X). 1 { p(X) } 1. #hide d/1.", "{p(1) p(2)}"},
    {"d(1). { a(1), b, c }. #compute 1 { a(X) : d(X), not b }. #hide d/1.", "{a(1) c} {a(1)}"},
    {"#const n = 1. #const n = 2. p(n).", "{p(1)}"},
    {"d(1). #external e(X) : d(X). #external f/0. a :- not e(1), not f.", "{a d(1)}"},
};

static const Example cost_examples[] = {
    {"1 { a, b } 1. #minimize [ a = 2, b = 1, b = 1, b = 1 ].", "{a}@2"},
    {"a. #minimize { a, a, not b }.", "{a}@2"},
    {"p(1..3). #minimize { p(X) @ 1 }. #minimize { p(_) @ 1 }. #hide.", "{}@6"},
    {"1 { a, b } 1. #minimize [ a ]. #minimize [ b ].", "{a}@0,1"},
    {"1 { a, b } 1. #minimize [ a = 1 @ 2, b = 5 @ 1 ].", "{b}@0,5"},
    {"d(1..2). #minimize [ d(X) : X > 1 = X @ 2, d(X) = 2 @ 1 : d(X) ]. #hide.", "{}@2,4"},
    {"1 { a, b } 1. #maximize [ a = 2, b = 3 ].", "{b}@-3"},
};

Test(gringo3, constructs) {
    expect_all_answers(examples, COUNT(examples), "dialect=gringo3");
    expect_all_answers(cost_examples, COUNT(cost_examples), "dialect=gringo3");
}

static const char *modernized(const char *program) {
    return written_form(program, "dialect=gringo3", LOAM_OUTPUT_MODERNIZED);
}

static void expect_modern_answers(const Example *list, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const Example modern = {modernized(list[i].input), list[i].expected};
        expect_all_answers(&modern, 1, "dialect=clingo5");
    }
}

Test(modernize, keeps_the_answer_sets) {
    expect_modern_answers(examples, COUNT(examples));
    expect_modern_answers(cost_examples, COUNT(cost_examples));
}

Test(modernize, gives_source_that_clingo_agrees_on) {
    test_require_command("clingo");
    for (size_t i = 0; i < COUNT(examples); i++) {
        const char *modern = modernized(examples[i].input);
        cr_expect_str_eq(test_clingo_answers(modern, NULL), examples[i].expected, "%s", modern);
    }
}

Test(modernize, keeps_comments_and_layout) {
    cr_expect_str_eq(modernized("% top\na:-b ,  c. %* kept *%\n\n{x, % inner\n y}. % after\n"),
                     "% top\na:-b ,  c. %* kept *%\n\n% inner\n{ x; y }. % after\n");
}

Test(modernize, brackets_what_precedence_needs) {
    cr_expect_str_eq(modernized("p((1+X) #mod (2*X), (X#pow 2)**X**2, -(X+1), X-(1-X)) :- q(X)."),
                     "p((1+X)\\(2*X),(X**2)**X**2,-(X+1),X-(1-X)) :- q(X).\n");
}

Test(modernize, leaves_a_modern_program_alone) {
    const char *program = "% same\np(a;b,c).  :~ p(X). [1,X]\n";
    cr_expect_str_eq(written_form(program, NULL, LOAM_OUTPUT_MODERNIZED), program);
}

Test(gringo3, refuses_what_it_never_had) {
    static const Example refused[] = {
        {"{ a; b }.", "in gringo 3, ';' joins only terms"},
        {"a :- not not b.", "1:10: error"},
        {"#program p.", "#program belongs to clingo 5"},
        {":- #sum { a }.", "expected '['"},
        {":- 1 #even { a }.", "#even and #odd have no bounds"},
        {"p(X) :- X = #avg [ a ].", "#avg can have bounds, but cannot be assigned"},
        {"p(#mod(1)).", "takes two arguments"},
    };
    expect_all_messages(refused, COUNT(refused), "dialect=gringo3");
}
