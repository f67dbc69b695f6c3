/* Clashes and derivations of random programs, checked against the definition. */
#include "explain/random_program.h"

#include <criterion/criterion.h>
#include <string.h>

TestSuite(random, .timeout = 200);

/* What a clash consists of, as masks of rules and of atoms. */
typedef struct Members {
    unsigned rules, with, without;
} Members;

static Members members_of(const loam_context *loam, const loam_explanation *explanation) {
    Members members = {0};
    for (size_t i = 0; i < explanation->reason_count; i++) {
        const loam_reason *reason = explanation->reasons[i];
        if (reason->kind == LOAM_REASON_ASSUMPTION) {
            *(reason->holds ? &members.with : &members.without) |= toy_atom(loam, reason->atom);
        } else {
            members.rules |= 1U << (reason->statement->line - 1);
        }
    }
    return members;
}

static bool admits(const Toy *toy, Members members, unsigned relaxable) {
    return toy_is_satisfiable(toy, members.rules, relaxable & ~members.rules, members.with,
                              members.without);
}

static void check_minimal(const Toy *toy, Members members, unsigned relaxable, const char *report) {
    for (unsigned bit = 1; bit < 1U << MOST_TOY_RULES; bit <<= 1U) {
        const Members fewer[] = {{members.rules & ~bit, members.with, members.without},
                                 {members.rules, members.with & ~bit, members.without},
                                 {members.rules, members.with, members.without & ~bit}};
        const unsigned masks[] = {members.rules, members.with, members.without};
        for (unsigned i = 0; i < 3; i++) {
            cr_assert(!(masks[i] & bit) || admits(toy, fewer[i], relaxable), "not minimal:\n%s",
                      report);
        }
    }
}

/* The rules that may be on an odd loop or are disjunctions: all with a head that is not chosen. */
static unsigned deriving_rules(const Toy *toy) {
    unsigned rules = 0;
    for (unsigned i = 0; i < toy->count; i++) {
        rules |=
            (toy->rules[i].kind != TOY_CHOICE && toy->rules[i].kind != TOY_CONSTRAINT ? 1U : 0U)
            << i;
    }
    return rules;
}

/* Leaves negation to constraints and choices, so that nothing but those can be to blame. */
static void remove_odd_loops(Toy *toy) {
    for (ToyRule *rule = toy->rules; rule < toy->rules + toy->count; rule++) {
        rule->kind = rule->kind == TOY_DISJUNCTION ? TOY_CHOICE : rule->kind;
        rule->negative = rule->kind == TOY_NORMAL || rule->kind == TOY_COUNT ? 0 : rule->negative;
    }
}

/* Returns the size of the clash, or 0 if there is an answer set. */
static size_t check_clash(const Toy *toy, const char *asked, unsigned relaxable) {
    loam_context *loam = test_load(toy_text(toy), NULL);
    const loam_assumption *assumptions = NULL;
    const loam_explanation *explanation = NULL;
    size_t count = 0;
    cr_assert_eq(loam_parse_assumptions(loam, "asked", asked, strlen(asked), &assumptions, &count),
                 LOAM_OK);
    size_t size = 0;
    if (loam_solve(loam, assumptions, count) == LOAM_EXHAUSTED) {
        cr_assert_eq(loam_why_unsat(loam, &explanation), LOAM_OK);
        const char *report = test_format("%s%s\n%s", toy_text(toy), asked, explanation->text);
        const Members members = members_of(loam, explanation);
        cr_assert(!explanation->cut_short && explanation->reason_count > 0, "empty:\n%s", report);
        cr_assert(!admits(toy, members, 0), "satisfiable:\n%s", report);
        check_minimal(toy, members, relaxable, report);
        size = explanation->reason_count;
    }
    loam_destroy(loam);
    return size;
}

Test(random, constraints_and_bounds_clash_and_each_is_needed) {
    unsigned large = 0;
    for (uint64_t seed = 0; seed < 1500; seed++) {
        Toy toy = toy_program(seed);
        remove_odd_loops(&toy);
        large += check_clash(&toy, seed % 2 ? "p(0), p(1), not p(2)" : "", 0) >= 3;
    }
    cr_assert_geq(large, 50);
}

Test(random, so_do_odd_loops_and_disjunctions) {
    unsigned large = 0;
    for (uint64_t seed = 0; seed < 1500; seed++) {
        const Toy toy = toy_program(seed);
        large += check_clash(&toy, "", deriving_rules(&toy)) >= 3;
    }
    cr_assert_geq(large, 50);
}

/* Graph colouring, where the instances of a clash can be written out again as a program. */
static const char *colouring_from(const loam_explanation *explanation, const loam_context *loam,
                                  size_t skipped) {
    TestText text = {0};
    test_append(&text, "{ col(1..6,1..2) }.\n");
    for (size_t i = 0; i < explanation->reason_count; i++) {
        const loam_reason *reason = explanation->reasons[i];
        int32_t values['Z' + 1] = {0};
        for (size_t k = 0; k < reason->binding_count; k++) {
            values[(int)reason->bindings[k].variable[0]] =
                loam_term_number(loam, reason->bindings[k].value);
        }
        if (i != skipped && reason->kind == LOAM_REASON_BOUND) {
            test_append(&text, ":- not 1 { col(%d,1..2) } 1.\n", values['N']);
        } else if (i != skipped) {
            test_append(&text, ":- col(%d,%d), col(%d,%d).\n", values['X'], values['C'],
                        values['Y'], values['C']);
        }
    }
    return text.data;
}

static bool has_answer_set(const char *program) {
    loam_context *loam = test_load(program, NULL);
    const loam_status status = loam_solve(loam, NULL, 0);
    loam_destroy(loam);
    return status == LOAM_OK;
}

Test(random, ground_instances_clash_and_each_is_needed) {
    unsigned clashes = 0;
    for (uint64_t seed = 0; seed < 60; seed++) {
        Random random = random_stream(seed, 1);
        TestText text = {0};
        test_append(&text,
                    "1 { col(N,1..2) } 1 :- N = 1..6.\n:- e(X,Y), X != Y, col(X,C), col(Y,C).\n");
        for (unsigned i = 0; i < 9; i++) {
            const uint32_t pair = random_below(&random, 36);
            test_append(&text, "e(%u,%u).", 1 + pair / 6, 1 + pair % 6);
        }
        loam_context *loam = test_load(text.data, NULL);
        const loam_explanation *explanation = NULL;
        if (loam_solve(loam, NULL, 0) == LOAM_EXHAUSTED) {
            cr_assert_eq(loam_why_unsat(loam, &explanation), LOAM_OK);
            for (size_t i = 0; i <= explanation->reason_count; i++) {
                cr_assert_eq(has_answer_set(colouring_from(explanation, loam, i)),
                             i < explanation->reason_count, "%s\n%s", text.data, explanation->text);
            }
            clashes++;
        }
        loam_destroy(loam);
    }
    cr_assert_geq(clashes, 15);
}

typedef struct Witness {
    const Toy *toy;
    const loam_context *loam;
    unsigned model;
    const char *report;
} Witness;

/* `above` holds the atoms whose derivations wait for this one. Returns the depth. */
static unsigned check_derivation(const Witness *witness, const loam_reason *reason,
                                 unsigned above) {
    const unsigned atom = toy_atom(witness->loam, reason->atom);
    cr_assert_eq(reason->holds, (witness->model & atom) != 0, "wrong value:\n%s", witness->report);
    if (!reason->holds) {
        return 0;
    }
    cr_assert((above & atom) == 0, "a cycle:\n%s", witness->report);
    unsigned derived = 0;
    unsigned depth = 0;
    for (size_t i = 0; i < reason->premise_count; i++) {
        const unsigned below = check_derivation(witness, reason->premises[i], above | atom);
        depth = below > depth ? below : depth;
        derived |=
            reason->premises[i]->holds ? toy_atom(witness->loam, reason->premises[i]->atom) : 0;
    }
    const ToyRule *rule = &witness->toy->rules[reason->statement->line - 1];
    cr_assert((rule->head & atom) != 0, "not its head:\n%s", witness->report);
    cr_assert_eq(reason->kind == LOAM_REASON_CHOICE, rule->kind == TOY_CHOICE, "%s",
                 witness->report);
    /* An aggregate does not list the members that hold in every answer set. */
    for (unsigned bit = 1; rule->kind == TOY_COUNT && bit < 1U << TOY_ATOMS; bit <<= 1U) {
        derived |= bit != atom && !toy_is_satisfiable(witness->toy, 0, 0, 0, bit) ? bit : 0;
    }
    cr_assert(toy_body_holds(rule, derived, witness->model), "unsupported:\n%s", witness->report);
    return depth + 1;
}

static unsigned check_model(const Toy *toy, loam_context *loam) {
    const loam_model *model = loam_last_model(loam);
    Witness witness = {.toy = toy, .loam = loam};
    loam_term atoms[TOY_ATOMS];
    for (unsigned k = 0; k < TOY_ATOMS; k++) {
        atoms[k] = loam_parse_term(loam, test_format("p(%u)", k));
        witness.model |= loam_model_holds(model, atoms[k]) ? 1U << k : 0;
    }
    const loam_explanation *explanation = NULL;
    cr_assert_eq(loam_why(model, atoms, TOY_ATOMS, &explanation), LOAM_OK, "%s", toy_text(toy));
    cr_assert_eq(explanation->reason_count, TOY_ATOMS);
    witness.report = test_format("%s%s\n%s", toy_text(toy), test_model(model), explanation->text);
    unsigned deep = 0;
    for (unsigned k = 0; k < TOY_ATOMS; k++) {
        cr_assert_eq(explanation->reasons[k]->atom, atoms[k]);
        deep += check_derivation(&witness, explanation->reasons[k], 0) >= 3;
    }
    return deep;
}

Test(random, each_derivation_holds_and_has_no_cycle) {
    unsigned deep = 0;
    for (uint64_t seed = 0; seed < 1000; seed++) {
        const Toy toy = toy_program(seed);
        loam_context *loam = test_load(toy_text(&toy), NULL);
        cr_assert_eq(loam_begin(loam, NULL, 0), LOAM_OK);
        for (unsigned i = 0; i < 3 && loam_step(loam, LOAM_UNLIMITED) == LOAM_OK; i++) {
            deep += check_model(&toy, loam);
        }
        loam_destroy(loam);
    }
    cr_assert_geq(deep, 30);
}
