/* Adding a linear constraint in its cheapest form: units, a clause, "at most one", or a counter. */
#include "base/sort.h"
#include "solve/search/engine.h"

enum { LARGEST_PAIRWISE_AT_MOST_ONE = 2 };

/* Adds a term to an earlier one on the same variable. `w * not x` is `w - w * x`. */
static void merge_linear_term(WeightedLit *earlier, WeightedLit term, int64_t *bound) {
    if (earlier->lit == term.lit) {
        earlier->weight += term.weight;
    } else {
        earlier->weight -= term.weight;
        *bound -= term.weight;
    }
}

static void merge_linear_terms(Engine *engine, WeightedLitVector *terms, int64_t *bound) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < terms->size; i++) {
        const WeightedLit term = terms->data[i];
        Assignment *variable = engine_assignment(engine, term.lit);
        if (!engine_is_open(engine, term.lit)) {
            *bound -= engine_is_true(engine, term.lit) ? term.weight : 0;
        } else if (variable->mark) {
            merge_linear_term(&terms->data[variable->position], term, bound);
        } else {
            variable->mark = 1;
            variable->position = kept; /* an open variable has no other use for it */
            terms->data[kept++] = term;
        }
    }
    terms->size = kept;
}

int64_t linear_normalize(Engine *engine, WeightedLitVector *terms, int64_t *bound) {
    merge_linear_terms(engine, terms, bound);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < terms->size; i++) {
        WeightedLit term = terms->data[i];
        engine_assignment(engine, term.lit)->mark = 0;
        if (term.weight < 0) {
            term = (WeightedLit){-term.weight, lit_not(term.lit)};
            *bound += term.weight;
        }
        if (term.weight > 0) {
            terms->data[kept++] = term;
        }
    }
    terms->size = *bound > 0 ? kept : 0;
    int64_t total = 0;
    for (uint32_t i = 0; i < terms->size; i++) {
        WeightedLit *term = &terms->data[i];
        term->weight = term->weight < *bound ? term->weight : *bound;
        total += term->weight;
    }
    return total;
}

static int heavier_first(const void *left, const void *right, const void *user) {
    (void)user;
    const int64_t first = ((const WeightedLit *)left)->weight;
    const int64_t second = ((const WeightedLit *)right)->weight;
    return (first < second) - (first > second);
}

void linear_sort(Context *context, WeightedLitVector *terms) {
    for (uint32_t i = 1; i < terms->size; i++) {
        if (terms->data[i - 1].weight < terms->data[i].weight) {
            sort_stable(context, terms->data, terms->size, sizeof(WeightedLit), heavier_first,
                        NULL);
            return;
        }
    }
}

static void watch_at_most_one(Engine *engine, uint32_t offset) {
    const uint32_t *words = engine->linears.at_most_ones.data + offset;
    for (uint32_t i = 1; i <= words[0]; i++) {
        watch_add(engine->context, &engine->clauses, lit_not(words[i]),
                  watch_make(WATCH_AT_MOST_ONE, offset, LIT_FALSE));
    }
}

static void watch_linear_terms(Engine *engine, uint32_t first) {
    for (uint32_t i = first; i < engine->linears.terms.size; i++) {
        watch_add(engine->context, &engine->clauses, engine->linears.terms.data[i].lit,
                  watch_make(WATCH_LINEAR, i, LIT_FALSE));
    }
}

static void add_terms_as_clause(Engine *engine, const WeightedLitVector *terms) {
    LitVector *lits = &engine->explanation;
    lits->size = 0;
    for (uint32_t i = 0; i < terms->size; i++) {
        VECTOR_PUSH(engine->context, lits, terms->data[i].lit);
    }
    engine_add_clause(engine, lits->data, lits->size);
}

static void add_at_most_one_false(Engine *engine, const WeightedLitVector *terms) {
    if (terms->size <= LARGEST_PAIRWISE_AT_MOST_ONE) {
        for (uint32_t i = 0; i < terms->size; i++) {
            for (uint32_t j = 0; j < i; j++) {
                engine_add_clause(engine, (Lit[]){terms->data[j].lit, terms->data[i].lit}, 2);
            }
        }
        return;
    }
    U32Vector *words = &engine->linears.at_most_ones;
    const uint32_t offset = words->size;
    watch_check_target(engine->context, offset);
    VECTOR_PUSH(engine->context, words, terms->size);
    for (uint32_t i = 0; i < terms->size; i++) {
        VECTOR_PUSH(engine->context, words, lit_not(terms->data[i].lit));
    }
    if (engine->clauses.connected) {
        watch_at_most_one(engine, offset);
    }
}

static void add_counted_linear(Engine *engine, const WeightedLitVector *terms, int64_t slack) {
    Linears *linears = &engine->linears;
    const uint32_t begin = linears->terms.size;
    for (uint32_t i = 0; i < terms->size; i++) {
        const WeightedLit term = terms->data[i];
        VECTOR_PUSH(engine->context, &linears->terms,
                    (LinearTerm){term.weight, term.lit, linears->constraints.size});
    }
    watch_check_target(engine->context, linears->terms.size);
    VECTOR_RESIZE(engine->context, &linears->falsified, linears->terms.size);
    VECTOR_PUSH(engine->context, &linears->constraints,
                (Linear){slack, slack, begin, linears->terms.size, begin, begin, 0, 0});
    if (engine->clauses.connected) {
        watch_linear_terms(engine, begin);
    }
}

/* Returns whether any term is too heavy to lose. */
static bool force_heavy_terms(Engine *engine, const WeightedLitVector *terms, int64_t slack) {
    const uint32_t before = engine->trail.size;
    for (uint32_t i = 0; i < terms->size; i++) {
        if (terms->data[i].weight > slack) {
            engine_assign(engine, terms->data[i].lit, REASON_NONE, 0);
        }
    }
    return engine->trail.size > before;
}

void engine_add_linear(Engine *engine, WeightedLitVector *terms, int64_t bound) {
    engine_backtrack(engine, 0);
    int64_t slack = 0;
    do {
        const int64_t total = linear_normalize(engine, terms, &bound);
        if (bound <= 0) {
            return;
        }
        slack = total - bound;
        if (slack < 0) {
            engine->inconsistent = true;
            return;
        }
    } while (force_heavy_terms(engine, terms, slack));

    linear_sort(engine->context, terms);
    const int64_t lightest = VECTOR_LAST(terms).weight;
    if (lightest >= bound) {
        add_terms_as_clause(engine, terms);
    } else if (lightest + terms->data[terms->size - 2].weight > slack) {
        add_at_most_one_false(engine, terms);
    } else {
        add_counted_linear(engine, terms, slack);
    }
}

void linears_count_watches(Engine *engine) {
    WatchList *lists = engine->clauses.lists.data;
    const U32Vector *words = &engine->linears.at_most_ones;
    for (uint32_t offset = 0; offset < words->size; offset += words->data[offset] + 1) {
        for (uint32_t i = 1; i <= words->data[offset]; i++) {
            lists[lit_not(words->data[offset + i])].capacity++;
        }
    }
    for (uint32_t i = 0; i < engine->linears.terms.size; i++) {
        lists[engine->linears.terms.data[i].lit].capacity++;
    }
}

void linears_watch_all(Engine *engine) {
    const U32Vector *words = &engine->linears.at_most_ones;
    for (uint32_t offset = 0; offset < words->size; offset += words->data[offset] + 1) {
        watch_at_most_one(engine, offset);
    }
    watch_linear_terms(engine, 0);
}

/* Both tables are rewritten in place: a constraint never grows, so writing stays behind reading. */
void linears_simplify(Engine *engine) {
    Linears *linears = &engine->linears;
    WeightedLitVector *terms = &linears->scratch;
    const uint32_t word_count = linears->at_most_ones.size;
    linears->at_most_ones.size = 0;
    for (uint32_t offset = 0; offset < word_count;) {
        const uint32_t *words = linears->at_most_ones.data + offset;
        const uint32_t size = words[0];
        terms->size = 0;
        for (uint32_t i = 1; i <= size; i++) {
            VECTOR_PUSH(engine->context, terms, (WeightedLit){1, lit_not(words[i])});
        }
        engine_add_linear(engine, terms, (int64_t)size - 1);
        offset += size + 1;
    }
    const uint32_t constraint_count = linears->constraints.size;
    linears->constraints.size = linears->terms.size = linears->counted.size = 0;
    for (uint32_t index = 0; index < constraint_count; index++) {
        const Linear linear = linears->constraints.data[index];
        int64_t bound = -linear.initial_slack;
        terms->size = 0;
        for (uint32_t i = linear.begin; i < linear.end; i++) {
            const LinearTerm term = linears->terms.data[i];
            VECTOR_PUSH(engine->context, terms, (WeightedLit){term.weight, term.lit});
            bound += term.weight;
        }
        engine_add_linear(engine, terms, bound);
    }
}
