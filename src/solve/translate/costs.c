/* Handing #minimize to the engine: a sum for each priority, and the choices that it depends on. */
#include "base/sort.h"
#include "solve/translate/translator.h"

typedef struct CauseSearch {
    Translator *translator;
    bool *visited; /* by atom */
    LiteralVector pending;
} CauseSearch;

static void suspect_cause(CauseSearch *search, Literal literal) {
    const Atom atom = literal < 0 ? -literal : literal;
    if (!search->visited[atom]) {
        search->visited[atom] = true;
        VECTOR_PUSH(search->translator->context, &search->pending, literal);
    }
}

static void suspect_bodies(CauseSearch *search, Atom atom, bool negated) {
    const WordRange derivations = grouping_get(&search->translator->supports, (uint32_t)atom);
    for (const uint32_t *next = derivations.begin; next < derivations.end; next++) {
        const Rule rule = derivation_rule(search->translator, *next);
        for (uint32_t i = 0; i < rule.body_size; i++) {
            suspect_cause(search, negated ? -rule.body[i] : rule.body[i]);
        }
    }
}

/* Follows rules back from the pending literals, as far as the choices. */
static void collect_causes(CauseSearch *search) {
    Translator *translator = search->translator;
    Engine *engine = translator->engine;
    while (search->pending.size > 0) {
        const Literal literal = VECTOR_POP(&search->pending);
        const Atom atom = literal < 0 ? -literal : literal;
        const Lit lit = translator->atom_lits[atom];
        if (lit == NO_LIT || !engine_is_open(engine, lit)) {
            continue;
        }
        if (translator->atom_flags[atom] & ATOM_IS_CHOSEN) {
            VECTOR_PUSH(translator->context, &engine->bound.causes,
                        literal < 0 ? lit_not(lit) : lit);
        } else {
            suspect_bodies(search, atom, literal < 0);
        }
    }
    VECTOR_LAST(&engine->bound.sums).cause_count = engine->bound.causes.size;
}

static int by_descending_priority(const void *left, const void *right, const void *user) {
    (void)user;
    const int32_t first = ((const Cost *)left)->priority;
    const int32_t second = ((const Cost *)right)->priority;
    return (first < second) - (first > second);
}

void translate_costs(Translator *translator) {
    Context *context = translator->context;
    const GroundProgram *program = translator->program;
    if (program->costs.size == 0) {
        return;
    }
    VECTOR(Cost) costs = {0};
    VECTOR_APPEND(context, &costs, program->costs.data, program->costs.size);
    sort_stable(context, costs.data, costs.size, sizeof(Cost), by_descending_priority, NULL);
    CauseSearch search = {.translator = translator,
                          .visited = NEW_ARRAY(context, bool, (size_t)program->last_atom + 1)};
    translator->terms.size = 0;
    for (uint32_t i = 0; i < costs.size; i++) {
        const Cost cost = costs.data[i];
        VECTOR_PUSH(context, &translator->terms,
                    (WeightedLit){cost.weight, translator_lit(translator, cost.literal)});
        suspect_cause(&search, cost.weight < 0 ? -cost.literal : cost.literal);
        if (i + 1 == costs.size || costs.data[i + 1].priority != cost.priority) {
            VECTOR_PUSH(context, &translator->translation->priorities, cost.priority);
            bound_add_priority(translator->engine, &translator->terms);
            collect_causes(&search);
        }
    }
    bound_connect(translator->engine);
    memory_free(context, search.visited);
    VECTOR_FREE(context, &search.pending);
    VECTOR_FREE(context, &costs);
}
