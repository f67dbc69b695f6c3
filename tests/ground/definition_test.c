/* Random variable-free programs with recursive aggregates, against stable models computed from
 * the definition (Ferraris, "Logic programs with propositional connectives and aggregates",
 * 2011): T is stable if it satisfies the program, and no proper subset H does in the pair (H,T). */
#include "base/random.h"
#include "generator.h"
#include "support/support.h"

#include <criterion/criterion.h>
#include <string.h>

enum { ATOMS = 4, RULES = 5, ELEMENTS = 3, BEYOND = 100 };

typedef struct Lit {
    uint32_t atom, negations;
} Lit;

typedef struct Item {
    int weight;
    uint32_t size;
    Lit condition[2];
} Item;

typedef enum Form { PLAIN, IMPLIES, COUNT, SUM, MIN, MAX, FORMS } Form;

/* A plain literal is the first item's first; an implication is `first : second item`. */
typedef struct Body {
    Form form;
    uint32_t negations, relation;
    int guard;
    Item items[ELEMENTS];
} Body;

typedef struct Clause {
    bool choice;
    uint32_t heads; /* a set of atoms */
    Body body;
} Clause;

static Item random_item(Random *random) {
    Item item = {.weight = (int)random_below(random, 5) - 2};
    item.size = 1 + random_below(random, 3) / 2;
    for (uint32_t i = 0; i < 2; i++) {
        item.condition[i].atom = random_below(random, ATOMS);
        item.condition[i].negations =
            random_below(random, 4) == 0 ? 1 + random_below(random, 2) : 0;
    }
    return item;
}

static Clause random_clause(Random *random) {
    Clause clause = {.choice = random_below(random, 4) == 0};
    clause.heads = 1U << random_below(random, ATOMS);
    clause.heads ^= random_below(random, 6) == 0 ? 1U << random_below(random, ATOMS) : 0;
    clause.body.form = (Form)(random_below(random, 3) == 0 ? 0 : random_below(random, FORMS));
    clause.body.negations = random_below(random, 5) == 0 ? 1 + random_below(random, 2) : 0;
    clause.body.relation = random_below(random, 4);
    clause.body.guard = (int)random_below(random, 4) - 1;
    for (uint32_t i = 0; i < ELEMENTS; i++) {
        clause.body.items[i] = random_item(random);
    }
    return clause;
}

static const char *const NEGATIONS[] = {"", "not ", "not not "};

static void print_literals(TestText *text, const Lit *literals, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        test_append(text, "%s%s%c", i > 0 ? "," : "", NEGATIONS[literals[i].negations],
                    (char)('a' + literals[i].atom));
    }
}

static void print_body(TestText *text, const Body *body) {
    static const char *const functions[] = {"", "", "#count", "#sum", "#min", "#max"};
    static const char *const relations[] = {"=", "!=", "<", ">"};
    if (body->form < COUNT) {
        print_literals(text, body->items[0].condition, 1);
        test_append(text, body->form == IMPLIES ? ":" : ",");
        print_literals(text, body->items[1].condition, body->items[1].size);
        return;
    }
    test_append(text, "%s%s{", NEGATIONS[body->negations], functions[body->form]);
    for (uint32_t i = 0; i < ELEMENTS; i++) {
        test_append(text, "%s%d:", i > 0 ? ";" : "", body->items[i].weight);
        print_literals(text, body->items[i].condition, body->items[i].size);
    }
    test_append(text, "} %s %d", relations[body->relation], body->guard);
}

static void print_atoms(TestText *text, uint32_t atoms, const char *separator) {
    for (uint32_t atom = 0; atom < ATOMS; atom++) {
        if (atoms >> atom & 1U) {
            test_append(text, "%c%s", (char)('a' + atom), atoms >> atom > 1 ? separator : "");
        }
    }
}

static bool all_hold(const Lit *literals, uint32_t count, uint32_t here, uint32_t there) {
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t world = literals[i].negations > 0 ? there : here;
        if (((world >> literals[i].atom & 1U) != 0) == (literals[i].negations == 1)) {
            return false;
        }
    }
    return true;
}

static bool aggregate_holds(const Body *body, uint32_t here, uint32_t there) {
    int value = body->form == MIN ? BEYOND : body->form == MAX ? -BEYOND : 0;
    uint32_t counted = 0; /* equal tuples count once */
    for (uint32_t i = 0; i < ELEMENTS; i++) {
        const Item *item = &body->items[i];
        const uint32_t tuple = 1U << (uint32_t)(item->weight + 2);
        if ((counted & tuple) != 0 || !all_hold(item->condition, item->size, here, there)) {
            continue;
        }
        counted |= tuple;
        if (body->form <= SUM) {
            value += body->form == SUM ? item->weight : 1;
        } else if ((item->weight < value) == (body->form == MIN)) {
            value = item->weight;
        }
    }
    const bool results[] = {value == body->guard, value != body->guard, (value < body->guard),
                            (value > body->guard)};
    return results[body->relation];
}

static bool body_holds(const Body *body, uint32_t here, uint32_t there) {
    if (body->form >= COUNT) {
        return body->negations > 0 ? aggregate_holds(body, there, there) == (body->negations == 2)
                                   : aggregate_holds(body, here, there);
    }
    const bool first = all_hold(body->items[0].condition, 1, here, there);
    const bool rest = all_hold(body->items[1].condition, body->items[1].size, here, there);
    return body->form == IMPLIES ? first || !rest : first && rest;
}

static bool satisfies(const Clause *clauses, uint32_t here, uint32_t there) {
    for (const Clause *clause = clauses; clause < clauses + RULES; clause++) {
        const bool head =
            clause->choice ? (clause->heads & there & ~here) == 0 : (clause->heads & here) != 0;
        if (!head && body_holds(&clause->body, here, there) &&
            body_holds(&clause->body, there, there)) {
            return false;
        }
    }
    return true;
}

static bool is_stable(const Clause *clauses, uint32_t there) {
    for (uint32_t here = 0; here < there; here++) {
        if ((here & ~there) == 0 && satisfies(clauses, here, there)) {
            return false;
        }
    }
    return satisfies(clauses, there, there);
}

static void check_program(const Clause *clauses) {
    TestText program = {0};
    for (const Clause *clause = clauses; clause < clauses + RULES; clause++) {
        test_append(&program, clause->choice ? "{" : " ");
        print_atoms(&program, clause->heads, ";");
        test_append(&program, clause->choice ? "} :- " : " :- ");
        print_body(&program, &clause->body);
        test_append(&program, ".\n");
    }
    const char *answers = test_answers(program.data, NULL);
    size_t length = 0;
    for (uint32_t there = 0; there < 1U << ATOMS; there++) {
        TestText model = {0};
        test_append(&model, "{");
        print_atoms(&model, there, " ");
        test_append(&model, "}");
        const bool stable = is_stable(clauses, there);
        cr_assert_eq(strstr(answers, model.data) != NULL, stable, "%sgave %s, but %s is%s stable",
                     program.data, answers, model.data, stable ? "" : " not");
        length += stable ? model.length + (length > 0) : 0;
    }
    cr_assert_eq(strlen(answers), length, "%sgave %s", program.data, answers);
}

Test(definition, recursive_aggregates_and_conditions_have_their_stable_models) {
    for (uint64_t seed = 0; seed < seed_count(1500); seed++) {
        Random random = random_stream(seed, 2);
        Clause clauses[RULES];
        for (uint32_t i = 0; i < RULES; i++) {
            clauses[i] = random_clause(&random);
        }
        check_program(clauses);
    }
}
