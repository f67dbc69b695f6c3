/* Explanations, profiles and traces as a host sees them. */
#include "support/support.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

TestSuite(library, .timeout = 200);

/* The lines and kinds of the reasons, and then the lines of the links. */
static const char *clash_of(const char *program, const char *options) {
    static const char *const kinds[] = {[LOAM_REASON_DISJUNCTION] = "disjunction",
                                        [LOAM_REASON_EXTERNAL] = "external",
                                        [LOAM_REASON_CONSTRAINT] = "constraint",
                                        [LOAM_REASON_BOUND] = "bound",
                                        [LOAM_REASON_ODD_LOOP] = "odd",
                                        [LOAM_REASON_NEGATION] = "negation",
                                        [LOAM_REASON_EDGE] = "edge",
                                        [LOAM_REASON_COST_BOUND] = "costs"};
    loam_context *loam = test_load(program, options);
    const loam_explanation *explanation = NULL;
    cr_assert_eq(loam_solve(loam, NULL, 0), LOAM_EXHAUSTED);
    cr_assert_eq(loam_why_unsat(loam, &explanation), LOAM_OK);
    TestText text = {0};
    for (size_t i = 0; i < explanation->reason_count; i++) {
        const loam_reason *reason = explanation->reasons[i];
        test_append(&text, "%s:%u ", kinds[reason->kind],
                    reason->statement ? reason->statement->line : 0);
    }
    test_append(&text, "via");
    for (uint32_t line = 1; line < 10; line++) {
        for (size_t i = 0; i < explanation->link_count; i++) {
            if (explanation->links[i]->line == line) {
                test_append(&text, " %u", line);
            }
        }
    }
    loam_destroy(loam);
    return text.data;
}

Test(library, every_kind_of_culprit_is_named) {
    static const char *const cases[][2] = {
        {"p(1).\n:- p(X).", "constraint:2 via"},
        {"3 { a; b }.", "bound:1 via"},
        {"a :- not b.\nb :- not c.\nc :- not a.\nd :- not e.", "odd:1 odd:2 odd:3 via"},
        {"{a}.\nf :- a, not f.\n:- not a.", "odd:2 constraint:3 via"},
        {"a :- #count { 1 : a } = 0.", "odd:1 via"},
        {"a | b.\n:- a.\n:- b.", "disjunction:1 constraint:2 constraint:3 via"},
        {"a : c; c :- not c.", "disjunction:1 via"},
        {"{a}. -p.\np :- a.\n:- not a.", "constraint:3 negation:0 via 2"},
        {"2 { a; b }.\n#edge (1,2) : a.\n#edge (2,1) : b.\n#edge (2,3).",
         "bound:1 edge:2 edge:3 via"},
        {"#external e.\na :- e.\n:- not a.", "constraint:3 external:0 via 2"},
        {"{a}.\nb :- c.\nc :- b.\nc :- a.\n:- a.\n:- not b.\nd :- a.",
         "constraint:5 constraint:6 via 2 3 4"},
        {"p(1).\nq(X+1) :- p(X).\n:- not q(1).", "constraint:3 via 2"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        cr_expect_str_eq(clash_of(cases[i][0], NULL), cases[i][1]);
    }
    cr_expect_str_eq(clash_of("1 { a; b }.\n#minimize { 2 : a; 3 : b }.", "opt-mode=enum,1"),
                     "bound:1 costs:0 via");
}

/* The last line ends the first search quickly. No search could refute the rest. */
Test(library, too_many_things_for_their_places_is_seen_by_counting) {
    static const char *const program =
        "1 { in(P,1..20) } :- P = 1..21.\n:- H = 1..20, 2 { in(P,H) }.\n"
        "some :- in(P,H).\n:- some.";
    loam_context *loam = test_load(program, NULL);
    const loam_explanation *explanation = NULL;
    cr_assert_eq(loam_solve(loam, NULL, 0), LOAM_EXHAUSTED);
    cr_assert_eq(loam_why_unsat(loam, &explanation), LOAM_OK);
    ASSERT_CONTAINS(explanation->text, "P=1..21 (all 21 instances)");
    ASSERT_CONTAINS(explanation->text, "H=1..20 (all 20 instances)");
    ASSERT_CONTAINS(explanation->text, "needs at least 21 atoms");
    ASSERT_CONTAINS(explanation->text, "room for at most 20 of");
    cr_assert_eq(explanation->reason_count, 41);
    loam_destroy(loam);
}

Test(library, externals_have_the_values_that_the_host_set) {
    loam_context *loam = test_load("#external e. a :- e. :- a, full. #external full. [true]", NULL);
    const loam_term atoms[] = {loam_parse_term(loam, "e"), loam_parse_term(loam, "a")};
    const loam_explanation *explanation = NULL;
    cr_assert_eq(loam_set_external(loam, atoms[0], LOAM_TRUE), LOAM_OK);
    cr_assert_eq(loam_solve(loam, NULL, 0), LOAM_EXHAUSTED);
    cr_assert_eq(loam_why_unsat(loam, &explanation), LOAM_OK);
    ASSERT_CONTAINS(explanation->text, "e, full");

    cr_assert_eq(loam_set_external(loam, loam_parse_term(loam, "full"), LOAM_FALSE), LOAM_OK);
    cr_assert_eq(loam_solve(loam, NULL, 0), LOAM_OK);
    cr_assert_eq(loam_why(loam_last_model(loam), &atoms[1], 1, &explanation), LOAM_OK);
    cr_assert_eq(explanation->reasons[0]->premises[0]->kind, LOAM_REASON_EXTERNAL);
    loam_destroy(loam);
}

Test(library, an_atom_from_a_conditional_head_has_its_statement) {
    loam_context *loam = test_load("{ c }. :- not c.\na : c; b. :- b.", NULL);
    const loam_term atom = loam_parse_term(loam, "a");
    const loam_explanation *explanation = NULL;
    cr_assert_eq(loam_solve(loam, NULL, 0), LOAM_OK);
    cr_assert_eq(loam_why(loam_last_model(loam), &atom, 1, &explanation), LOAM_OK);
    cr_assert_eq(explanation->reasons[0]->kind, LOAM_REASON_DISJUNCTION);
    cr_assert_eq(explanation->reasons[0]->statement->line, 2);
    loam_destroy(loam);
}

Test(library, calls_out_of_order_are_refused) {
    loam_context *loam = test_load("{a}.", "enum-mode=brave");
    const loam_term atom = loam_parse_term(loam, "a");
    const loam_explanation *explanation = NULL;
    cr_assert_eq(loam_why_unsat(loam, &explanation), LOAM_ERROR_USAGE);
    cr_assert_eq(loam_why(NULL, &atom, 1, &explanation), LOAM_ERROR_USAGE);
    cr_assert_eq(loam_solve(loam, NULL, 0), LOAM_OK);
    cr_assert_eq(loam_why_unsat(loam, &explanation), LOAM_ERROR_USAGE);
    cr_assert_eq(loam_why(loam_last_model(loam), &atom, 1, &explanation), LOAM_ERROR_USAGE);
    cr_assert_null(explanation);
    cr_assert_eq(loam_set_trace(loam, LOAM_TRACE_SOLVE, LOAM_TRACE_TEXT, NULL, NULL),
                 LOAM_ERROR_USAGE);
    loam_destroy(loam);
}

static bool count_down(void *user, loam_stage stage) {
    (void)stage;
    return --*(unsigned *)user != 0;
}

Test(library, cancelling_at_any_point_gives_a_set_that_still_clashes) {
    unsigned partial = 0;
    for (unsigned polls = 1, left = 0; left == 0; polls++) {
        loam_context *loam = test_load("{a;b;c}.\n:- a.\n:- b.\n:- not a, not b.\n:- c.", NULL);
        const loam_explanation *explanation = NULL;
        cr_assert_eq(loam_solve(loam, NULL, 0), LOAM_EXHAUSTED);
        left = polls;
        cr_assert_eq(loam_set_progress(loam, count_down, &left), LOAM_OK);
        const loam_status status = loam_why_unsat(loam, &explanation);
        cr_assert_eq(status, explanation ? LOAM_OK : LOAM_CANCELLED);
        for (uint32_t i = 0; explanation && i < 3; i++) {
            cr_assert_eq(explanation->reasons[i]->statement->line, i + 2);
        }
        if (explanation) {
            cr_assert(explanation->cut_short || explanation->reason_count == 3);
            cr_assert_eq(explanation->cut_short, strstr(explanation->text, "so far") != NULL);
            partial += explanation->cut_short;
        }
        loam_destroy(loam);
    }
    cr_assert_gt(partial, 2);
}

Test(library, a_long_chain_needs_no_stack_and_little_width) {
    loam_context *loam = test_load("{p(0)}. :- not p(0). p(X+1) :- p(X), X < 20000.", NULL);
    const loam_term atom = loam_parse_term(loam, "p(20000)");
    const loam_explanation *explanation = NULL;
    cr_assert_eq(loam_solve(loam, NULL, 0), LOAM_OK);
    cr_assert_eq(loam_why(loam_last_model(loam), &atom, 1, &explanation), LOAM_OK);
    unsigned steps = 0;
    for (const loam_reason *step = explanation->reasons[0]; step->premise_count > 0;
         step = step->premises[0]) {
        steps++;
    }
    cr_assert_eq(steps, 20000);
    cr_assert_lt(strlen(explanation->text), (size_t)100 * steps);
    loam_destroy(loam);
}

static bool collect(void *user, const char *bytes, size_t length) {
    test_append_bytes(user, bytes, length);
    return true;
}

static bool refuse(void *user, const char *bytes, size_t length) {
    (void)user;
    return bytes == NULL && length == 0;
}

Test(library, the_profile_counts_each_statement) {
    loam_context *loam =
        test_load("{ p(1..10) }.\n:- p(X), p(Y), X < Y.\n#show p/1.", "rewrite=no");
    cr_assert_eq(loam_set_profile(loam, true, NULL, NULL), LOAM_OK);
    cr_assert_eq(loam_ground(loam), LOAM_OK);
    const loam_profile_entry *entry = loam_profile_at(loam, 1);
    cr_assert_str_eq(entry->statement->text, ":- p(X), p(Y), X < Y.");
    cr_assert(entry->instances == 45 && entry->ground_rules == 45 && entry->join_work >= 45);
    cr_assert(!entry->rewritten && !entry->unfinished && entry->nanoseconds == 0);
    cr_assert_null(loam_profile_at(loam, 2));
    loam_destroy(loam);
}

Test(library, the_profile_says_what_was_rewritten_and_what_was_cancelled) {
    static const char *const program = "{ p(1..60); q(1..60); r(1..60) }.\n:- p(X), q(Y), r(Z).\n";
    loam_context *loam = test_load(program, NULL);
    cr_assert_eq(loam_set_profile(loam, true, NULL, NULL), LOAM_OK);
    cr_assert_eq(loam_ground(loam), LOAM_OK);
    cr_assert(loam_profile_at(loam, 1)->rewritten);

    unsigned polls = 6;
    cr_assert_eq(loam_set_option(loam, "rewrite", "no"), LOAM_OK);
    cr_assert_eq(loam_set_profile(loam, true, NULL, NULL), LOAM_OK);
    cr_assert_eq(loam_set_progress(loam, count_down, &polls), LOAM_OK);
    cr_assert_eq(loam_ground(loam), LOAM_CANCELLED);
    cr_assert(loam_profile_at(loam, 1)->unfinished);
    cr_assert_gt(loam_profile_at(loam, 1)->ground_rules, 10000);
    loam_destroy(loam);
}

Test(library, a_trace_changes_no_answer_and_a_refusal_cancels) {
    for (loam_trace_format format = LOAM_TRACE_TEXT; format <= LOAM_TRACE_DOT; format++) {
        const char *program = test_read_file("docs/examples/rooms.lp");
        loam_context *loam = test_load(program, NULL);
        TestText trace = {0};
        cr_assert_eq(loam_set_trace(loam, LOAM_TRACE_SOLVE, format, collect, &trace), LOAM_OK);
        cr_assert_eq(loam_begin(loam, NULL, 0), LOAM_OK);
        cr_assert_str_eq(test_remaining_answers(loam), test_answers(program, NULL));
        ASSERT_CONTAINS(trace.data, "conflict");
        cr_assert_eq(loam_set_trace(loam, LOAM_TRACE_GROUND, format, refuse, NULL), LOAM_OK);
        cr_assert_eq(loam_solve(loam, NULL, 0), LOAM_CANCELLED);
        loam_destroy(loam);
    }
}

typedef struct Ration {
    size_t requests, blocks;
} Ration;

static void *rationed_allocator(void *user, void *block, size_t old_size, size_t new_size) {
    Ration *ration = user;
    (void)old_size;
    if (new_size == 0) {
        ration->blocks -= block != NULL;
        free(block);
        return NULL;
    }
    if (ration->requests-- == 1) {
        return NULL;
    }
    ration->blocks += block == NULL;
    return realloc(block, new_size);
}

static loam_status use_everything(loam_context *loam) {
    static const char *const program = "#const n = 2. { p(1..n) } 1. q :- p(X), not r(X).";
    const loam_assumption *both = NULL;
    const loam_explanation *explanation = NULL;
    size_t count = 0;
    TestText trace = {0};
    loam_status status = loam_add_text(loam, program);
    status = status ? status : loam_set_profile(loam, true, NULL, NULL);
    status = status ? status
                    : loam_set_trace(loam, LOAM_TRACE_GROUND | LOAM_TRACE_SOLVE, LOAM_TRACE_DOT,
                                     collect, &trace);
    status = status ? status : loam_parse_assumptions(loam, "", "p(1) not q", 10, &both, &count);
    status = status ? status : loam_solve(loam, both, count);
    status = status == LOAM_EXHAUSTED ? loam_why_unsat(loam, &explanation) : status;
    status = status ? status : loam_solve(loam, both, 1);
    return status ? status : loam_why(loam_last_model(loam), &both[1].atom, 1, &explanation);
}

Test(library, any_allocation_may_fail_and_nothing_leaks) {
    loam_status status = LOAM_ERROR_MEMORY;
    for (size_t allowed = 1; status != LOAM_OK; allowed++) {
        Ration ration = {.requests = allowed};
        loam_context *loam = loam_create_with_allocator(rationed_allocator, &ration);
        status = use_everything(loam);
        cr_assert(status == LOAM_OK || status == LOAM_ERROR_MEMORY, "%s", loam_error_message(loam));
        loam_destroy(loam);
        cr_assert_eq(ration.blocks, 0);
    }
}

Test(library, explaining_again_and_again_holds_memory_flat) {
    loam_context *loam = test_load("{ a; b }. c :- a, not b. :- not c. :- a.", NULL);
    const loam_explanation *explanation = NULL;
    uint64_t held[3];
    cr_assert_eq(loam_solve(loam, NULL, 0), LOAM_EXHAUSTED);
    for (unsigned i = 0; i < 3; i++) {
        cr_assert_eq(loam_why_unsat(loam, &explanation), LOAM_OK);
        held[i] = loam_statistic(loam, "memory");
    }
    cr_assert_eq(held[1], held[2]);
    loam_destroy(loam);
}
