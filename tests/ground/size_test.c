/* How large the ground program is, and how much joining it took: counts, never times. */
#include "ground/ground.h"
#include "parse/parse.h"
#include "support/support.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

typedef struct Size {
    uint64_t rules, words, work;
} Size;

typedef struct Measurement {
    Context context;
    const char *text;
    bool rewrite;
    Size size;
} Measurement;

static void *allocate(void *user, void *block, size_t old_size, size_t new_size) {
    (void)user;
    (void)old_size;
    if (new_size == 0) {
        free(block);
        return NULL;
    }
    return realloc(block, new_size);
}

static void ground_and_measure(void *user) {
    Measurement *run = user;
    Context *context = &run->context;
    Input input = {.dialect = DIALECT_CLINGO5};
    Ast ast = {0};
    GroundProgram program;
    symbol_table_init(context);
    input_add(context, &input,
              &(RawFile){.name = "test", .bytes = run->text, .length = strlen(run->text)});
    parse_input(context, &input, &ast);
    program_init(context, &program);
    const uint32_t ticks = context->ticks;
    ground_program(context, &ast, &(GroundOptions){.rewrite = run->rewrite}, &program);
    run->size = (Size){program.rule_count, program.rules.size, context->ticks - ticks};
}

static Size measure(const char *text, bool rewrite) {
    Measurement run = {.text = text, .rewrite = rewrite};
    context_init(&run.context, allocate, NULL, 0);
    cr_assert_eq(context_protect(&run.context, ground_and_measure, &run), LOAM_OK);
    memory_free_all(&run.context);
    return run.size;
}

static void expect_shrinks(const char *text, uint64_t factor) {
    const uint64_t plain = measure(text, false).rules;
    const uint64_t rewritten = measure(text, true).rules;
    cr_expect_leq(rewritten * factor, plain, "%s: %lu rules became %lu", text, (unsigned long)plain,
                  (unsigned long)rewritten);
}

Test(rewriting, separates_independent_parts) {
    expect_shrinks("{a(1..50); b(1..50)}. both :- a(X), b(Y).", 20);
}

Test(rewriting, projects_a_chain_one_variable_at_a_time) {
    expect_shrinks("{e(1..12,1..12)}. far(A,E) :- e(A,B), e(B,C), e(C,D), e(D,E).", 30);
}

Test(rewriting, borrows_a_domain_for_a_negative_literal) {
    expect_shrinks("{at(1..20,1..20); near(1..20,1..20)}. "
                   "apart(A,B) :- at(A,P), at(B,Q), not near(P,Q).",
                   8);
}

Test(rewriting, makes_a_closure_linear) {
    expect_shrinks("{p(X,X+1)} :- X = 1..60. p(X,Z) :- p(X,Y), p(Y,Z).", 15);
}

Test(rewriting, counts_in_place_of_excluding_pairs) {
    expect_shrinks("{at(1..40,1..3)}. :- at(A,P), at(B,P), A < B.", 100);
    expect_shrinks(
        "{at(1..6,1..6); on}. d(1..6). :- on, at(X,Y), at(A,B), d(A), d(X), (X,Y) != (A,B).", 100);
}

Test(rewriting, leaves_a_rule_with_nothing_to_gain) {
    const char *text = "{e(X,X+1)} :- X = 1..200. r(1). r(Y) :- r(X), e(X,Y).";
    cr_expect_eq(measure(text, true).rules, measure(text, false).rules);
}

Test(grounding, stratified_rules_leave_only_facts) {
    cr_expect_eq(measure("at(1..9,floor). d(1..20). at(X,wall) :- d(X), not at(X,floor). "
                         "at(N,count) :- N = #count{X : at(X,wall)}. "
                         "ok(1). ok(X) :- d(X), ok(Y) : d(Y), Y < X.",
                         false)
                     .rules,
                 1);
}

Test(grounding, growing_prefixes_share_their_literals) {
    const Size size = measure("{p(1..200)}. first(T) :- p(T), 0 {p(1..T-1)} 0.", true);
    cr_expect_leq(size.words, 200UL * 25);
}

Test(grounding, a_sum_in_an_argument_is_looked_up_in_either_direction) {
    const Size size =
        measure("{step(1..3000,(1;2))}. at(3002). at(X) :- step(X,D), at(X+D).", true);
    cr_expect_leq(size.work, 3000UL * 30);
}

Test(grounding, a_chain_of_ground_rules_takes_linear_work) {
    TestText text = {0};
    for (int i = 3000; i > 0; i--) {
        test_append(&text, "p(%d) :- p(%d).\n", i, i - 1);
    }
    test_append(&text, "{p(0)}.");
    const Size size = measure(text.data, true);
    cr_expect_eq(size.rules, 3002);
    cr_expect_leq(size.work, 3000UL * 30);
}
