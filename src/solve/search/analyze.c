/* Conflict analysis: resolve back to the first unique implication point (Zhang, Madigan,
 * Moskewicz and Malik, "Efficient conflict driven learning in a Boolean satisfiability solver",
 * 2001), and then drop the literals that the others imply (Sörensson and Biere, "Minimizing
 * learned clauses", 2009). */
#include "solve/search/engine.h"

enum { MARK_SEEN = 1, MARK_REDUNDANT, MARK_NEEDED };
enum { USEFUL_GLUE = 6, LONGEST_FOLLOWED_REASON = 256, LONGEST_BACKJUMP = 100 };
enum { LONG_REASON = 128, BUMPED_OF_LONG_REASON = 32, LONGEST_EXPORT = 16 };

/* On the stack of is_redundant, flags a variable whose antecedents lie above it. */
#define ANTECEDENTS_PUSHED 0x80000000U

static void mark_variable(Engine *engine, Var var, uint8_t mark) {
    engine->assigned.data[var].mark = mark;
    VECTOR_PUSH(engine->context, &engine->marked, var);
}

static void unmark_variables(Engine *engine) {
    for (uint32_t i = 0; i < engine->marked.size; i++) {
        engine->assigned.data[engine->marked.data[i]].mark = 0;
    }
    engine->marked.size = 0;
}

/* Literals of lower levels go to the learnt clause. Returns how many others were new. Leaves the
 * variables to bump in `pending`. */
static uint32_t resolve_with(Engine *engine, LitSpan clause) {
    /* A long count would make the whole level active, and a dive is to stay where it is. */
    const uint32_t bumped = engine->schedule.mode.dive && clause.size > LONG_REASON
                                ? BUMPED_OF_LONG_REASON
                                : UINT32_MAX;
    uint32_t current = 0;
    engine->statistics.work += 1 + clause.size / 2;
    for (uint32_t i = 0; i < clause.size; i++) {
        const Lit lit = clause.data[i];
        const Assignment *assignment = engine_assignment(engine, lit);
        if (assignment->mark || assignment->level == 0) {
            continue;
        }
        mark_variable(engine, lit_var(lit), MARK_SEEN);
        if (i < bumped) {
            VECTOR_PUSH(engine->context, &engine->pending, lit_var(lit));
        }
        if (assignment->level == engine_level(engine)) {
            current++;
        } else {
            VECTOR_PUSH(engine->context, &engine->learnt, lit);
        }
    }
    return current;
}

/* One long reason often implies many literals in a row, and need be read only once. */
static bool have_same_reason(const Engine *engine, const Assignment *one, const Assignment *other) {
    if (!other || one->kind != other->kind) {
        return false;
    }
    if (one->kind == REASON_LINEAR) {
        const LinearTerm *first = &engine->linears.terms.data[one->reason];
        const LinearTerm *second = &engine->linears.terms.data[other->reason];
        return first->constraint == second->constraint && first->weight == second->weight;
    }
    return one->kind == REASON_SHARED && one->reason == other->reason;
}

static void note_clause_use(Clause *clause) {
    clause->lives = clause->glue <= USEFUL_GLUE ? 2 : 1;
}

static void resolve_to_first_uip(Engine *engine) {
    engine->learnt.size = 0;
    VECTOR_PUSH(engine->context, &engine->learnt, NO_LIT);
    uint32_t unresolved = resolve_with(engine, lit_span(&engine->conflict));
    const Assignment *previous = NULL;
    for (uint32_t position = engine->trail.size;;) {
        const Lit lit = engine->trail.data[--position];
        const Assignment *assignment = engine_assignment(engine, lit);
        if (!assignment->mark) {
            continue;
        }
        if (--unresolved == 0) {
            engine->learnt.data[0] = lit_not(lit);
            return;
        }
        if (assignment->kind == REASON_CLAUSE) {
            note_clause_use(clause_at(&engine->clauses, assignment->reason));
        }
        if (!have_same_reason(engine, assignment, previous)) {
            unresolved += resolve_with(engine, engine_reason(engine, lit_var(lit)));
        }
        previous = assignment;
    }
}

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

/* Returns false if one of the antecedents is certain to be needed. */
static bool push_antecedents(Engine *engine, Var var) {
    const LitSpan reason = engine_reason(engine, var);
    engine->statistics.work += 1 + reason.size / 4;
    for (uint32_t i = 0; i < reason.size; i++) {
        const Assignment *antecedent = engine_assignment(engine, reason.data[i]);
        if (antecedent->level == 0 || antecedent->mark == MARK_SEEN ||
            antecedent->mark == MARK_REDUNDANT) {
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

/* Returns the glue. No level loses all its literals, since its earliest one always stays. */
static uint32_t minimize_learnt(Engine *engine) {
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
    return glue > 0 ? glue : 1;
}

/* Moves the literal of the highest lower level to second place, to be watched. */
static uint32_t assertion_level(Engine *engine) {
    Lit *lits = engine->learnt.data;
    uint32_t highest = 0;
    for (uint32_t i = 1; i < engine->learnt.size; i++) {
        const Lit lit = lits[i];
        if (engine_assignment(engine, lit)->level > highest) {
            highest = engine_assignment(engine, lit)->level;
            lits[i] = lits[1];
            lits[1] = lit;
        }
    }
    return highest;
}

/* A long jump would undo much that has nothing to do with the conflict, so it becomes a step of
 * one level (Nadel and Ryvchin, "Chronological backtracking", 2018). The literal is then implied
 * later than it could be, which may lose a propagation but never a conflict. */
static uint32_t backjump_level(Engine *engine) {
    const uint32_t level = assertion_level(engine);
    if (engine->learnt.size == 1) {
        return 0;
    }
    if (engine_level(engine) - level > LONGEST_BACKJUMP) {
        return engine_level(engine) - 1;
    }
    return level > engine->pinned ? level : engine->pinned;
}

void engine_learn(Engine *engine) {
    const LitVector *learnt = &engine->learnt;
    engine->marked.size = engine->pending.size = 0;
    resolve_to_first_uip(engine);
    decider_bump(engine, &engine->pending);
    const uint32_t glue = minimize_learnt(engine);
    unmark_variables(engine);
    schedule_note_conflict(engine, glue);

    const uint32_t level = backjump_level(engine);
    if (engine->observer && engine->observer->learnt) {
        engine->observer->learnt(engine->observer->user, lit_span(learnt), level);
    }
    if (glue <= engine->export_glue && learnt->size <= LONGEST_EXPORT) {
        VECTOR_PUSH(engine->context, &engine->exports, learnt->size);
        VECTOR_APPEND(engine->context, &engine->exports, learnt->data, learnt->size);
    }
    engine_backtrack(engine, level);
    engine->statistics.learnt_clauses++;
    engine->statistics.learnt_literals += learnt->size;
    if (learnt->size == 1) {
        engine_assign(engine, learnt->data[0], REASON_NONE, 0);
        return;
    }
    const ClauseRef ref = clause_store(engine, lit_span(learnt), glue);
    clause_at(&engine->clauses, ref)->lives = glue <= USEFUL_GLUE ? 1 : 0;
    engine_assign(engine, learnt->data[0], REASON_CLAUSE, ref);
}

void engine_core(Engine *engine, LitVector *core) {
    core->size = 0;
    if (engine->inconsistent) {
        return;
    }
    const Lit failed = engine->assumptions.data[engine->refuted];
    VECTOR_PUSH(engine->context, core, failed);
    engine->marked.size = 0;
    if (engine_assignment(engine, failed)->level > 0) {
        mark_variable(engine, lit_var(failed), MARK_SEEN);
    }
    for (uint32_t next = 0; next < engine->marked.size; next++) {
        const Var var = engine->marked.data[next];
        if (engine->assigned.data[var].kind == REASON_NONE) {
            VECTOR_PUSH(engine->context, core,
                        engine->trail.data[engine->assigned.data[var].position]);
        }
        const LitSpan reason = engine_reason(engine, var);
        for (uint32_t i = 0; i < reason.size; i++) {
            const Assignment *antecedent = engine_assignment(engine, reason.data[i]);
            if (!antecedent->mark && antecedent->level > 0) {
                mark_variable(engine, lit_var(reason.data[i]), MARK_SEEN);
            }
        }
    }
    unmark_variables(engine);
}
