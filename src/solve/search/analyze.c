/* Conflict analysis: resolve back to the first unique implication point (Zhang, Madigan,
 * Moskewicz and Malik, "Efficient conflict driven learning in a Boolean satisfiability solver",
 * 2001), learn the clause, and jump back to where it implies something. */
#include "solve/search/analyze.h"

enum { USEFUL_GLUE = 6, LONGEST_BACKJUMP = 100, LONGEST_EXPORT = 16 };
enum { LONG_REASON = 128, BUMPED_OF_LONG_REASON = 32 };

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

/* The level on which the literal could have been implied, had no backjump been cut short. */
static uint32_t earliest_level(Engine *engine, Lit lit) {
    const uint32_t current = engine_level(engine);
    uint32_t earliest = 0;
    mark_variable(engine, lit_var(lit), MARK_SEEN);
    for (uint32_t next = 0; next < engine->marked.size && earliest < current; next++) {
        const Var var = engine->marked.data[next];
        const LitSpan reason = engine_reason(engine, var);
        earliest = engine->assigned.data[var].kind == REASON_NONE ? current : earliest;
        engine->statistics.work += 1 + reason.size / 2;
        for (uint32_t i = 0; i < reason.size; i++) {
            const Assignment *antecedent = engine_assignment(engine, reason.data[i]);
            if (antecedent->level < current) {
                earliest = antecedent->level > earliest ? antecedent->level : earliest;
            } else if (!antecedent->mark) {
                mark_variable(engine, lit_var(reason.data[i]), MARK_SEEN);
            }
        }
    }
    unmark_variables(engine);
    return earliest;
}

/* A long jump would undo much that has nothing to do with the conflict, so it becomes a step of
 * one level (Nadel and Ryvchin, "Chronological backtracking", 2018). The literal is then implied
 * later than it could be, which may lose a propagation but never a conflict. If it fails at once
 * for old reasons alone, no later level can stand, and they all go together.
 * A dive treats a unit in this way too, or each one would cost it a whole sweep. */
static uint32_t backjump_level(Engine *engine) {
    const bool is_unit = engine->learnt.size == 1;
    if (is_unit && !(engine->schedule.mode.dive && engine_level(engine) > LONGEST_BACKJUMP)) {
        return 0;
    }
    uint32_t level = is_unit ? 0 : engine_assignment(engine, engine->learnt.data[1])->level;
    if (engine_level(engine) - level > LONGEST_BACKJUMP) {
        const bool just_stepped = engine->decisions_at_step == engine->statistics.decisions;
        const uint32_t doomed =
            just_stepped ? earliest_level(engine, engine->learnt.data[0]) : engine_level(engine);
        engine->decisions_at_step = engine->statistics.decisions;
        if (doomed == engine_level(engine)) {
            return doomed - 1;
        }
        level = doomed > level ? doomed : level;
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
    if (level == 0) {
        engine_assign(engine, learnt->data[0], REASON_NONE, 0);
        return;
    }
    if (learnt->size == 1) {
        VECTOR_PUSH(engine->context, &engine->learnt, LIT_FALSE);
        engine->has_late_units = true;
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
