/* Making random programs, and solving them by trying every set of atoms. */
#include "explain/random_program.h"

static unsigned random_atoms(Random *random, unsigned count) {
    unsigned atoms = 0;
    for (unsigned i = 0; i < count; i++) {
        atoms |= 1U << random_below(random, TOY_ATOMS);
    }
    return atoms;
}

static ToyRule random_rule(Random *random) {
    static const ToyKind kinds[] = {TOY_NORMAL,     TOY_NORMAL,      TOY_NORMAL,
                                    TOY_CONSTRAINT, TOY_CONSTRAINT,  TOY_CHOICE,
                                    TOY_CHOICE,     TOY_DISJUNCTION, TOY_COUNT};
    ToyRule rule = {.kind = kinds[random_below(random, sizeof kinds / sizeof *kinds)]};
    const bool has_many_heads = rule.kind == TOY_CHOICE || rule.kind == TOY_DISJUNCTION;
    const unsigned extra = rule.kind == TOY_CONSTRAINT || rule.kind == TOY_COUNT;
    rule.head = rule.kind == TOY_CONSTRAINT ? 0 : random_atoms(random, has_many_heads ? 3 : 1);
    rule.positive = random_atoms(random, random_below(random, 2) + extra);
    rule.negative = random_atoms(random, random_below(random, has_many_heads ? 4 : 3) % 2);
    rule.lower = (int)random_below(random, 3);
    rule.upper = rule.lower + (int)random_below(random, 3);
    return rule;
}

Toy toy_program(uint64_t seed) {
    Random random = random_stream(seed, 0);
    Toy toy = {.count = 4 + random_below(&random, MOST_TOY_RULES - 3)};
    for (unsigned i = 0; i < toy.count; i++) {
        toy.rules[i] = random_rule(&random);
    }
    return toy;
}

static const char *spell_atoms(unsigned positive, unsigned negative) {
    TestText text = {0};
    for (unsigned k = 0; k < 2 * TOY_ATOMS; k++) {
        if ((positive | negative << TOY_ATOMS) >> k & 1U) {
            test_append(&text, "%s%sp(%u)", text.length > 0 ? "; " : "",
                        k < TOY_ATOMS ? "" : "not ", k % TOY_ATOMS);
        }
    }
    return text.data ? text.data : "#true";
}

const char *toy_text(const Toy *toy) {
    TestText text = {0};
    for (const ToyRule *rule = toy->rules; rule < toy->rules + toy->count; rule++) {
        const char *head = rule->head ? spell_atoms(rule->head, 0) : "";
        const char *body = spell_atoms(rule->positive, rule->negative);
        if (rule->kind == TOY_CHOICE) {
            test_append(&text, "%d { %s } %d :- %s.\n", rule->lower, head, rule->upper, body);
        } else if (rule->kind == TOY_COUNT) {
            test_append(&text, "%s :- %d { %s }.\n", head, rule->lower, body);
        } else {
            test_append(&text, "%s :- %s.\n", head, body);
        }
    }
    return text.data;
}

bool toy_body_holds(const ToyRule *rule, unsigned derived, unsigned model) {
    if (rule->kind == TOY_COUNT) {
        return __builtin_popcount(rule->positive & derived) +
                   __builtin_popcount(rule->negative & ~model) >=
               rule->lower;
    }
    return (rule->positive & ~derived) == 0 && (rule->negative & model) == 0;
}

/* An optional rule applies whenever the model lets it, which can only help the model. */
static bool is_model_of_reduct(const Toy *toy, unsigned optional, unsigned subset, unsigned model) {
    for (unsigned i = 0; i < toy->count; i++) {
        const ToyRule *rule = &toy->rules[i];
        const bool declines = (optional >> i & 1U) && (rule->head & model) == 0;
        if (rule->kind == TOY_CONSTRAINT || declines || !toy_body_holds(rule, subset, model)) {
            continue;
        }
        if (rule->kind == TOY_CHOICE ? (rule->head & model & ~subset) != 0
                                     : (rule->head & subset) == 0) {
            return false;
        }
    }
    return true;
}

static bool is_answer_set(const Toy *toy, unsigned enforced, unsigned optional, unsigned model) {
    for (unsigned i = 0; i < toy->count; i++) {
        const ToyRule *rule = &toy->rules[i];
        const int chosen = __builtin_popcount(rule->head & model);
        const bool forbids =
            rule->kind == TOY_CONSTRAINT ||
            (rule->kind == TOY_CHOICE && (chosen < rule->lower || chosen > rule->upper));
        if ((enforced >> i & 1U) && forbids && toy_body_holds(rule, model, model)) {
            return false;
        }
    }
    for (unsigned subset = 0; subset < model; subset++) {
        if ((subset & ~model) == 0 && is_model_of_reduct(toy, optional, subset, model)) {
            return false;
        }
    }
    return is_model_of_reduct(toy, optional, model, model);
}

bool toy_is_satisfiable(const Toy *toy, unsigned enforced, unsigned optional, unsigned with,
                        unsigned without) {
    for (unsigned model = 0; model < 1U << TOY_ATOMS; model++) {
        if ((with & ~model) == 0 && (without & model) == 0 &&
            is_answer_set(toy, enforced, optional, model)) {
            return true;
        }
    }
    return false;
}

unsigned toy_atom(const loam_context *loam, loam_term atom) {
    return 1U << loam_term_number(loam, loam_term_argument(loam, atom, 0));
}
