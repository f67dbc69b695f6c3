/* Finding the groups of choices that exclude each other, such as the tiles that one cell can have.
 * The search treats a group as one variable with many values. */
#include "solve/search/engine.h"

enum { GROUP_HEADER_WORDS = 2 };

static bool has_only_marked_lits(const Engine *engine, const Clause *clause) {
    for (uint32_t i = 0; i < clause->size; i++) {
        const Lit lit = clause->lits[i];
        if (!engine_is_false(engine, lit) &&
            (lit_is_negated(lit) || !engine_assignment(engine, lit)->mark)) {
            return false;
        }
    }
    return true;
}

/* Whether a clause says that one of the marked choices must hold. One of them watches it. */
static bool needs_marked_choice(const Engine *engine, LitSpan choices) {
    const Clauses *clauses = &engine->clauses;
    for (uint32_t i = 0; i < choices.size; i++) {
        const WatchList *list = &clauses->lists.data[choices.data[i]];
        for (uint32_t k = 0; k < list->size; k++) {
            const Watch watch = clauses->pool.data[list->begin + k];
            if (watch_kind(watch) == WATCH_CLAUSE &&
                has_only_marked_lits(engine, clause_at(clauses, watch_target(watch)))) {
                return true;
            }
        }
    }
    return false;
}

static bool are_ungrouped_choices(const Decider *decider, LitSpan lits) {
    for (uint32_t i = 0; i < lits.size; i++) {
        const Var var = lit_var(lits.data[i]);
        if (lit_is_negated(lits.data[i]) || var > decider->choice_count ||
            decider->group_of.data[var] != 0) {
            return false;
        }
    }
    return true;
}

static void add_choice_group(Engine *engine, LitSpan choices) {
    Decider *decider = &engine->decider;
    for (uint32_t i = 0; i < choices.size; i++) {
        decider->group_of.data[lit_var(choices.data[i])] = decider->groups.size + 1;
        engine_assignment(engine, choices.data[i])->mark = 1;
    }
    const uint32_t header[GROUP_HEADER_WORDS] = {choices.size,
                                                 needs_marked_choice(engine, choices) ? 1 : 0};
    VECTOR_APPEND(engine->context, &decider->groups, header, GROUP_HEADER_WORDS);
    VECTOR_APPEND(engine->context, &decider->groups, choices.data, choices.size);
    for (uint32_t i = 0; i < choices.size; i++) {
        engine_assignment(engine, choices.data[i])->mark = 0;
    }
}

/* A choice joins the first group that has it, which is normally that of its own rule. */
void decider_find_groups(Engine *engine) {
    Decider *decider = &engine->decider;
    const U32Vector *words = &engine->linears.at_most_ones;
    if (words->size == 0) {
        return;
    }
    VECTOR_RESIZE(engine->context, &decider->group_of, (size_t)decider->choice_count + 1);
    for (uint32_t offset = 0; offset < words->size; offset += words->data[offset] + 1) {
        const LitSpan lits = {words->data + offset + 1, words->data[offset]};
        if (are_ungrouped_choices(decider, lits)) {
            add_choice_group(engine, lits);
        }
    }
}
