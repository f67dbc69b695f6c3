/* Each form of clingo 5's syntax, judged by the answer sets that it leads to. */
#include "expect.h"

static const Example token_examples[] = {
    {"p(0x1f,0xa,0o17,0b101,0).", "{p(31,10,15,5,0)}"},
    {"p(2147483647,-2147483648).", "{p(2147483647,-2147483648)}"},
    {"p(_a,__b,'c,d'',nota,default). q(_X,Y') :- p(_X,Y',_,_,_,_).",
     "{p(_a,__b,'c,d'',nota,default) q(_a,__b)}"},
    {"p(\"\",\"a\\\"b\\\\c\\nd%e\").", "{p(\"\",\"a\\\"b\\\\c\\nd%e\")}"},
    {"p(#inf,#infimum,#sup,#supremum).", "{p(#inf,#inf,#sup,#sup)}"},
    {"a. % b.\nc. %", "{a c}"},
    {"a. %* b. %* c. *% d. *% e. %**% f.", "{a e f}"},
    {"%* a % *%\n b. *% c.", "{c}"},
    {"#! /usr/bin/env loam\na.", "{a}"},
    {"", "{}"},
};

static const Example term_examples[] = {
    {"p(1+2*3,(1+2)*3,7-2-1,2**3**2,-2**2,7/2,7\\2,12/2/3).", "{p(7,9,4,512,4,3,1,2)}"},
    {"p(1^2?4&7,~1**2,1+1&3,- -1,|1-|-3||).", "{p(7,4,2,1,2)}"},
    {"p(1+1..2*2-1).", "{p(2) p(3)}"},
    {"p((),(,),(a),(a,),(a,b,)).", "{p((),(),a,(a,),(a,b))}"},
    {"p(). q(f()).", "{p q(f)}"},
    {"p(a;b,c). q(;a).", "{p(a) p(b,c) q q(a)}"},
    {"p((a;b,c;d,),1).", "{p((b,c),1) p((d,),1) p(a,1)}"},
    {"p(|-1;2|).", "{p(1) p(2)}"},
    {"-a. -p(1). q(-b,-f(1),-(-c),-(1,2)).", "{-a -p(1) q(-b,-f(1),c,-(1,2))}"},
    {"#const n = 2. p(-n,f(n),-f(n)). n. -n(n).", "{-n(2) n p(-2,f(2),-f(2))}"},
};

static const Example rule_examples[] = {
    {"a :- . b :- a; a, a.", "{a b}"},
    {":- .", ""},
    {"a; b. c | d. :- a. :- d. e, f :- #false.", "{b c}"},
    {"d(1..2). a(X) : d(X), X > 1; b. #show a/1. #show b/0.", "{a(2)} {b}"},
    {"{ a }. not a.", "{}"},
    {"{ a }. not not a.", "{a}"},
    {"a :- not not a.", "{a} {}"},
    {"{ a }. #false :- a. #true.", "{}"},
    {"a :- not #false. b :- not not #false. c :- not #true. d :- not not #true.", "{a d}"},
    {"a :- 1 <> 2, 1 != 2, 1 == 1, 1 = 1, 1 < 2, 2 > 1, 1 <= 1, 1 >= 1, not 1 > 1.", "{a}"},
    {"d(1..2). { a(1..2) }. b :- a(X) : d(X), X > 1; a(1). :- not b. #show a/1.", "{a(1) a(2)}"},
    {"1 { a; b } 1.", "{a} {b}"},
    {"{ a; b } = 2. 1 > { c }. 0 < { d } != 0. { }.", "{a b d}"},
    {"2 #sum { 1,a : a; 2 : b : #true } 2. #count { : c } 0.", "{b}"},
    {"a :- #count { : ; 1; 2 : } = 3. b :- not not #sum+ { -1; 2 } = 2.", "{a b}"},
    {"p(X,Y) :- X = #min { 1; 2 }, #max { 1; 2 } = Y. q :- not 1 #sum { }.", "{p(1,2) q}"},
};

static const Example directive_examples[] = {
    {"a. -b(1). b(2). #show -b/1.", "{-b(1)}"},
    {"a. b. #show a / 0 .", "{a}"},
    {"a. #show.", "{}"},
    {"#const n = 4. a. #show. #show n/2 : a. #show (n/4).", "{1 2}"},
    {"#defined -a/1. #defined b/0. c :- not b.", "{c}"},
    {"#external a. #external b : #true. [true] #external c : . [free]", "{b c} {b}"},
    {"{ a; b }. #edge (1,2) : a. #edge (2,3; 3,1) : b.", "{a} {b} {}"},
    {"{ a }. #heuristic a. [1,true] #heuristic a : not a. [1@2,level]", "{a} {}"},
    {"#const a = 1. [default] #const a = 2. [override] p(a).", "{p(2)}"},
    {"a. #program step(t,u). b(t). #program c(). c. #program base. d.", "{a d}"},
};

static const Example modern_only_examples[] = {
    {"p(X) :- X = 1..5, 1 < X < 4 != X+1.", "{p(2)}"},
    {"p(0o10,0xAF).", "{p(8,175)}"},
    {"a :; b :. :- b.", "{a}"},
    {"{ a }. #minimize { 2@1,x : not a; 1 }. #minimise { }.", "{a}@0,1"},
    {"{ a }. #maximize { X : a, X = 1..2 }. #maximise { -4@1 }.", "{a}@4,-3"},
    {"{ a }. :~ not a. [3@2,x,y] :~ . [1]", "{a}@0,1"},
};

Test(clingo5, tokens) {
    expect_all_answers(token_examples, COUNT(token_examples), "dialect=clingo5");
}

Test(clingo5, terms) {
    expect_all_answers(term_examples, COUNT(term_examples), "dialect=clingo5");
}

Test(clingo5, rules) {
    expect_all_answers(rule_examples, COUNT(rule_examples), "dialect=clingo5");
}

Test(clingo5, directives) {
    expect_all_answers(directive_examples, COUNT(directive_examples), "dialect=clingo5");
    cr_expect_str_eq(test_answers("{ a; -b }. #project -b/0. #show -b/0.", "project"), "{-b} {}");
    cr_expect_str_eq(test_answers("{ a; b }. #project a : #true. #show a/0.", "project"), "{a} {}");
}

Test(clingo5, costs_and_the_newest_forms) {
    expect_all_answers(modern_only_examples, COUNT(modern_only_examples), "dialect=clingo5");
}

static void expect_clingo_to_agree(const Example *examples, size_t count) {
    for (size_t i = 0; i < count; i++) {
        cr_expect_str_eq(test_clingo_answers(examples[i].input, NULL), examples[i].expected, "%s",
                         examples[i].input);
    }
}

Test(clingo5, the_examples_are_what_clingo_gives) {
    test_require_command("clingo");
    expect_clingo_to_agree(token_examples, COUNT(token_examples));
    expect_clingo_to_agree(term_examples, COUNT(term_examples));
    expect_clingo_to_agree(rule_examples, COUNT(rule_examples));
    expect_clingo_to_agree(directive_examples, COUNT(directive_examples));
}

Test(clingo5, large_numbers_wrap_with_a_warning) {
    cr_expect_str_eq(test_answers("p(2147483648,4294967297,0xFFFFFFFF).", NULL),
                     "{p(-2147483648,1,-1)}");
    ASSERT_CONTAINS(test_diagnostics("p(2147483648).", NULL), "1:3: warning: integer overflow");
    ASSERT_CONTAINS(test_diagnostics("p(-2147483649).", NULL), "warning: integer overflow");
    cr_expect_str_eq(test_diagnostics("p(-2147483648,2147483647).", NULL), "");
}

Test(clingo5, definitions_of_the_host_override_const) {
    cr_expect_str_eq(test_answers("#const n = 1. p(n).", "const=n=f(1+1,\"s\")"),
                     "{p(f(2,\"s\"))}");
    ASSERT_CONTAINS(test_diagnostics("p(n).", "const=n=X"), "cannot hold a variable");
    ASSERT_CONTAINS(test_diagnostics("p(n).", "const=n=1..2"), "cannot hold an interval");
    ASSERT_CONTAINS(test_diagnostics("p(n).", "const=n=1."), "nothing more after the value");
}
