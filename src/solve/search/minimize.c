/* Shortening a learnt clause. First the literals that the others imply are dropped (Sörensson and
 * Biere, "Minimizing learned clauses", 2009). Then the literals of each level are replaced by one
 * that implies them all, where that brings in no others (Fleury and Biere, "Efficient all-UIP
 * learned clause minimization", 2021). */
#include "base/sort.h"
#include "solve/search/analyze.h"

enum { LONGEST_FOLLOWED_REASON = 256 };

/* On the stack of is_redundant, flags a variable whose antecedents lie above it. */
#define ANTECEDENTS_PUSHED 0x80000000U

static bool is_worth_following(const Engine *engine, const Assignment *assignment) {
    if (assignment->kind == REASON_LINEAR) {
        const Linears *linears = &engine->linears;
        const Linear *linear =
            &linears->constraints.data[linears->terms.data[assignment->reason].constraint];
        return linear->falsified_end - linear->begin <= LONGEST_FOLLOWED_REASON;
    }
    if (assignment->kind == REASON_SHARED) {
        return engine->shared_reasons.data[assignment->reason] <= LONGEST_FOLLOWED_REASON;
    }
    if (assignment->kind == REASON_BOUND) {
        return engine->bound.paid.size <= LONGEST_FOLLOWED_REASON;
    }
    return assignment->kind != REASON_NONE;
}

/* A level's mark is one more than the earliest trail position that the clause has on it. Nothing
 * earlier on that level can follow from the clause. */
static bool may_be_redundant(const Engine *engine, const Assignment *assignment) {
    const uint32_t earliest = engine->levels.data[assignment->level - 1].mark;
    return earliest != 0 && assignment->position >= earliest &&
           is_worth_following(engine, assignment);
}

static bool follows_from_clause(const Assignment *assignment) {
    return assignment->level == 0 || assignment->mark == MARK_SEEN ||
           assignment->mark == MARK_REDUNDANT;
}

/* Returns false if one of the antecedents is certain to be needed. */
static bool push_antecedents(Engine *engine, Var var) {
    const LitSpan reason = engine_reason(engine, var);
    engine->statistics.work += 1 + reason.size / 4;
    for (uint32_t i = 0; i < reason.size; i++) {
        const Assignment *antecedent = engine_assignment(engine, reason.data[i]);
        if (follows_from_clause(antecedent)) {
            continue;
        }
        if (antecedent->mark == MARK_NEEDED || !may_be_redundant(engine, antecedent)) {
            return false;
        }
        VECTOR_PUSH(engine->context, &engine->pending, lit_var(reason.data[i]));
    }
    return true;
}

/* Whether every path back from the variable ends in the clause: a depth-first search. */
static bool is_redundant(Engine *engine, Var root) {
    U32Vector *stack = &engine->pending;
    stack->size = 0;
    if (!may_be_redundant(engine, &engine->assigned.data[root])) {
        return false;
    }
    bool redundant = push_antecedents(engine, root);
    while (stack->size > 0) {
        const uint32_t entry = VECTOR_POP(stack);
        if (entry & ANTECEDENTS_PUSHED) {
            mark_variable(engine, entry - ANTECEDENTS_PUSHED,
                          redundant ? MARK_REDUNDANT : MARK_NEEDED);
        } else if (redundant && !engine->assigned.data[entry].mark) {
            VECTOR_PUSH(engine->context, stack, entry | ANTECEDENTS_PUSHED);
            redundant = push_antecedents(engine, entry);
        }
    }
    return redundant;
}

/* Returns how many of the antecedents are new to the block, or -1 if one of a lower level does not
 * follow from the clause. */
static int32_t widen_block(Engine *engine, Var var) {
    const uint32_t level = engine->assigned.data[var].level;
    if (!is_worth_following(engine, &engine->assigned.data[var])) {
        return -1;
    }
    const LitSpan reason = engine_reason(engine, var);
    int32_t added = 0;
    for (uint32_t i = 0; i < reason.size; i++) {
        Assignment *antecedent = engine_assignment(engine, reason.data[i]);
        if (antecedent->level == level && !(antecedent->mark & MARK_IN_BLOCK)) {
            antecedent->mark |= MARK_IN_BLOCK;
            VECTOR_PUSH(engine->context, &engine->block, lit_var(reason.data[i]));
            added++;
        } else if (antecedent->level != level && !follows_from_clause(antecedent)) {
            return -1;
        }
    }
    engine->statistics.work += 1 + reason.size / 4;
    return added;
}

/* The block's latest position before the given one. A level can be as long as the map is large,
 * so the trail is read only while that is cheaper than reading the block. */
static uint32_t previous_in_block(const Engine *engine, uint32_t position) {
    const U32Vector *block = &engine->block;
    for (uint32_t step = 0; step < block->size; step++) {
        if (engine_assignment(engine, engine->trail.data[--position])->mark & MARK_IN_BLOCK) {
            return position;
        }
    }
    uint32_t latest = 0;
    for (uint32_t i = 0; i < block->size; i++) {
        const uint32_t other = engine->assigned.data[block->data[i]].position;
        latest = other < position && other > latest ? other : latest;
    }
    return latest;
}

/* `positions` are those of one level, ascending. Resolves them, newest first, until one literal
 * is left, and returns it. Otherwise returns NO_LIT. */
static Lit shrink_block(Engine *engine, const uint32_t *positions, uint32_t count) {
    const Lit *trail = engine->trail.data;
    for (uint32_t i = 0; i < count; i++) {
        engine_assignment(engine, trail[positions[i]])->mark |= MARK_IN_BLOCK;
        VECTOR_PUSH(engine->context, &engine->block, lit_var(trail[positions[i]]));
    }
    Lit single = NO_LIT;
    uint32_t position = positions[count - 1] + 1;
    for (int32_t added = 0; added >= 0 && single == NO_LIT; count += (uint32_t)added - 1) {
        position = previous_in_block(engine, position);
        if (count == 1) {
            single = lit_not(trail[position]);
        } else {
            added = widen_block(engine, lit_var(trail[position]));
        }
    }
    while (engine->block.size > 0) {
        engine->assigned.data[VECTOR_POP(&engine->block)].mark &= MARK_IN_BLOCK - 1;
    }
    return single;
}

static uint32_t level_at(const Engine *engine, uint32_t position) {
    return engine_assignment(engine, engine->trail.data[position])->level;
}

static void shrink_learnt(Engine *engine) {
    LitVector *learnt = &engine->learnt;
    U32Vector *positions = &engine->pending;
    positions->size = 0;
    while (learnt->size > 1) {
        VECTOR_PUSH(engine->context, positions,
                    engine_assignment(engine, VECTOR_POP(learnt))->position);
    }
    sort_words_using(positions->data, learnt->data + 1, positions->size);
    for (uint32_t end = positions->size, begin = end; end > 0; end = begin) {
        const uint32_t level = level_at(engine, positions->data[end - 1]);
        while (begin > 0 && level_at(engine, positions->data[begin - 1]) == level) {
            begin--;
        }
        const Lit single =
            end - begin > 1 ? shrink_block(engine, positions->data + begin, end - begin) : NO_LIT;
        if (single != NO_LIT) {
            learnt->data[learnt->size++] = single;
        }
        for (uint32_t i = end; single == NO_LIT && i-- > begin;) {
            learnt->data[learnt->size++] = lit_not(engine->trail.data[positions->data[i]]);
        }
    }
}

/* No level loses all its literals, since its earliest one is never redundant. */
uint32_t minimize_learnt(Engine *engine) {
    LitVector *learnt = &engine->learnt;
    uint32_t glue = 0;
    for (uint32_t i = 1; i < learnt->size; i++) {
        const Assignment *assignment = engine_assignment(engine, learnt->data[i]);
        uint32_t *earliest = &engine->levels.data[assignment->level - 1].mark;
        glue += *earliest == 0 ? 1 : 0;
        if (*earliest == 0 || assignment->position < *earliest) {
            *earliest = assignment->position + 1;
        }
    }
    uint32_t kept = 1;
    for (uint32_t i = 1; i < learnt->size; i++) {
        if (!is_redundant(engine, lit_var(learnt->data[i]))) {
            learnt->data[kept++] = learnt->data[i];
        }
    }
    learnt->size = kept;
    for (uint32_t i = 1; i < learnt->size; i++) {
        engine->levels.data[engine_assignment(engine, learnt->data[i])->level - 1].mark = 0;
    }
    shrink_learnt(engine);
    return glue > 0 ? glue : 1;
}
