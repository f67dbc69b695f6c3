/* The meaning of each construct, on programs small enough to check by eye. */
#include "support/support.h"

#include <criterion/criterion.h>

#define ANSWERS(program, expected) cr_expect_str_eq(test_answers(program, NULL), expected)

Test(terms, arithmetic) {
    ANSWERS("p(7/2,-7/2,7\\-2,-7\\2,2**10,2**-1,|-3|).", "{p(3,-3,1,-1,1024,0,3)}");
    ANSWERS("p(12&10,12?10,12^10,~5).", "{p(8,14,6,-6)}");
    ANSWERS("p(1/0). p(1\\0). p(0**-1). p(a+1). p(|a|). p(-\"s\"). q.", "{q}");
}

Test(terms, integers_wrap_at_32_bits) {
    ANSWERS("p(2147483647+1,65536*65536,2**31,3**21).",
            "{p(-2147483648,0,-2147483648,1870418611)}");
    ANSWERS("m(-2147483647-1). p(X/-1,X\\-1,-X) :- m(X). #show p/3.",
            "{p(-2147483648,0,-2147483648)}");
    ANSWERS("p(2147483646..2147483647).", "{p(2147483646) p(2147483647)}");
    ANSWERS("p(1073741823..1073741824). q(X) :- p(X), p(X+1). #show q/1.", "{q(1073741823)}");
}

Test(terms, total_order) {
    ANSWERS("ok :- #inf < -5 < 2000000000 < () < a < -a < \"a\" < (1,) < f(9) < g(1) < f(1,1) < "
            "-f(1) < #sup.",
            "{ok}");
}

Test(terms, a_tuple_compares_with_a_constant_or_a_variable) {
    ANSWERS("d(1..2). p(X,Y) :- d(X), d(Y), (X,Y) > (1,2). #show p/2.", "{p(2,1) p(2,2)}");
    ANSWERS("d(1..2). p(X,Y) :- d(X), d(Y), (1,2) >= (X,Y). #show p/2.", "{p(1,1) p(1,2)}");
    ANSWERS("d(2). t(f(1);f(3);-f(1);g(1);f(1,1);a). p(T) :- d(X), t(T), T < f(X). #show p/1.",
            "{p(a) p(f(1))}");
    ANSWERS("d(0). p :- d(X), (X,1/X) != (1,1). #show p/0.", "{}");
}

Test(terms, arithmetic_is_solved_for_its_variable) {
    ANSWERS("p(1..4). q(X) :- p(2*X+1). #show q/1.", "{q(0) q(1)}");
    ANSWERS("p(3;f(1);\"s\"). q(X) :- p(-X). #show q/1.", "{q(-3) q(-f(1))}");
    ANSWERS("p(5). d(2). q(X) :- p(Y), d(D), Y = D-X. #show q/1.", "{q(-3)}");
    ANSWERS("p(6,2,3;5,2,3). q(X,Y) :- p(X*Y,X,Y). #show q/2.", "{q(2,3)}");
    ANSWERS("q(X,Y) :- (X*Y,X,Y) = (6,2,3).", "{q(2,3)}");
}

Test(terms, comparisons_give_ranges) {
    ANSWERS("p(X,Y) :- 0 < X < Y < 4.", "{p(1,2) p(1,3) p(2,3)}");
    ANSWERS("p(X) :- 2*X >= -3, 3*X < 4.", "{p(-1) p(0) p(1)}");
    ANSWERS("p(N) :- X = 2..3, N = #count{Y : 0 < Y < X}.", "{p(1) p(2)}");
    ANSWERS("p(X) :- 0 < X < Y < X, Y < 1000000000.", "{}");
    ANSWERS("p(X) :- X = 1..5, not 1 < X < 5.", "{p(1) p(5)}");
}

Test(constants, resolve_in_any_order_and_at_any_depth) {
    ANSWERS("#const a = b+1. #const b = 2. a. p(f(g(a),-b)). q(X) :- X = b..a.",
            "{a p(f(g(3),-2)) q(2) q(3)}");
    ANSWERS("#const n = 1. #const n = 2. [override] p(n).", "{p(2)}");
    cr_expect_str_eq(test_answers("#const n = 1. #const m = n*2. p(m).", "const=n=4"), "{p(8)}");
}

Test(rules, negation) {
    ANSWERS("a :- not b. b :- not a.", "{a} {b}");
    ANSWERS("a :- not not a.", "{a} {}");
    ANSWERS("a : b ; a :- not not a.", "{a} {}");
    ANSWERS("{a}. -a.", "{-a}");
    ANSWERS("p(1,f(2)). d(1..2). q(X) :- d(X), not p(X,f(_)). #show q/1.", "{q(2)}");
}

Test(rules, an_atom_that_turns_out_to_be_a_fact) {
    ANSWERS("{c}. p(1) :- c. p(2) :- p(1). p(1) :- p(0). p(0) :- not q. q :- p(3). #show p/1.",
            "{p(0) p(1) p(2)} {p(0) p(1) p(2)}");
}

Test(rules, pools_and_intervals_in_disjunctions_are_conjunctions) {
    ANSWERS("p(1..2) ; q.", "{p(1) p(2)} {q}");
    ANSWERS("{c}. p(1;2) : c ; q.", "{c p(1) p(2)} {c q} {q}");
}

Test(aggregates, tuples_are_sets) {
    ANSWERS("p(1,a;1,b). s(S,T) :- S = #sum{X : p(X,_)}, T = #sum{X,Y : p(X,Y)}. #show s/2.",
            "{s(1,2)}");
    ANSWERS("a. n(N) :- N = {a; a; not b; 1 < 2}.", "{a n(3)}");
}

Test(aggregates, a_head_offers_its_atom_unless_the_tuple_is_undefined) {
    ANSWERS("#sum{x : a; 1/0 : b}.", "{}");
    ANSWERS("#sum+{-1 : a}.", "{a} {}");
    ANSWERS("#min{ : a}.", "{a} {}");
}

Test(aggregates, assignments_take_every_possible_value) {
    ANSWERS("{p(-2;3)}. s(S) :- S = #sum{X : p(X)}. #show s/1.", "{s(-2)} {s(0)} {s(1)} {s(3)}");
    ANSWERS("{p(a)}. m(M) :- M = #min{X : p(X)}. #show m/1.", "{m(#sup)} {m(a)}");
    ANSWERS("p(1..3). n(X,Y) :- X = #count{Z : p(Z)} = Y. #show n/2.", "{n(3,3)}");
}

Test(aggregates, sums_are_compared_without_wrapping) {
    ANSWERS("{a;b;c}. :- not #sum{2000000000,a:a; 2000000000,b:b; -2147483647-1,c:c} > 2000000000.",
            "{a b}");
}

Test(aggregates, recursion_ends_when_the_aggregate_cannot_hold) {
    ANSWERS("p(0). p(X+1) :- p(X), #count{Y : p(Y), Y >= X, Y < 2} >= 1.", "{p(0) p(1) p(2)}");
}

Test(aggregates, an_external_inside_a_recursive_condition_stays_an_input) {
    ANSWERS("#external e. [true] a :- #sum{1 : a, e; 2 : b} != 1. b :- a.", "{a b e}");
}

Test(directives, show) {
    ANSWERS("p(1). q(2). #show.", "{}");
    ANSWERS("p(1). #show f(X) : p(X). #show p(1).", "{f(1) p(1)}");
    ANSWERS("-p(1). p(2). #show -p/1.", "{-p(1)}");
}

Test(directives, only_base_is_ground) {
    ANSWERS("a. #program step(t). b(t). #program base. c.", "{a c}");
}

Test(directives, equal_cost_tuples_count_once) {
    ANSWERS("a. b. :~ a. [2@1,x] :~ b. [2@1,x] #maximize{3@0 : a}.", "{a b}@2,-3");
}

Test(directives, edges_form_no_cycle) {
    ANSWERS("{a;b}. #edge (x,y) : a. #edge (y,x) : b.", "{a} {b} {}");
}
