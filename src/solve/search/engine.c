/* The engine's life cycle, its variables, and its trail of assignments. */
#include "solve/search/engine.h"

#include "base/context.h"

#define ENGINE_VECTOR(member) VECTOR_FIELD(Engine, member)
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument names a member
#define ENGINE_GROUPING(member) ENGINE_VECTOR(member.starts), ENGINE_VECTOR(member.items)

static VectorFields engine_vectors(void) {
    static const VectorField fields[] = {
        ENGINE_VECTOR(values),
        ENGINE_VECTOR(assigned),
        ENGINE_VECTOR(trail),
        ENGINE_VECTOR(levels),
        ENGINE_VECTOR(shared_reasons),
        ENGINE_VECTOR(assumptions),
        ENGINE_VECTOR(conflict),
        ENGINE_VECTOR(learnt),
        ENGINE_VECTOR(explanation),
        ENGINE_VECTOR(marked),
        ENGINE_VECTOR(pending),
        ENGINE_VECTOR(block),
        ENGINE_VECTOR(exports),
        ENGINE_VECTOR(clauses.arena),
        ENGINE_VECTOR(clauses.lists),
        ENGINE_VECTOR(clauses.pool),
        ENGINE_VECTOR(clauses.implied),
        ENGINE_VECTOR(clauses.binaries),
        ENGINE_VECTOR(clauses.scratch),
        ENGINE_VECTOR(linears.constraints),
        ENGINE_VECTOR(linears.terms),
        ENGINE_VECTOR(linears.falsified),
        ENGINE_VECTOR(linears.counted),
        ENGINE_VECTOR(linears.at_most_ones),
        ENGINE_VECTOR(linears.scratch),
        ENGINE_VECTOR(loops.atoms),
        ENGINE_VECTOR(loops.names),
        ENGINE_VECTOR(loops.bodies),
        ENGINE_GROUPING(loops.supports),
        ENGINE_GROUPING(loops.uses),
        ENGINE_GROUPING(loops.watches),
        ENGINE_VECTOR(loops.head_cycle_bodies),
        ENGINE_VECTOR(loops.unsourced),
        ENGINE_VECTOR(loops.stuck),
        ENGINE_VECTOR(loops.parked),
        ENGINE_VECTOR(loops.queue),
        ENGINE_VECTOR(loops.set),
        ENGINE_VECTOR(edges.edges),
        ENGINE_VECTOR(edges.reached_by),
        ENGINE_VECTOR(edges.reached),
        ENGINE_GROUPING(edges.adjacent),
        ENGINE_GROUPING(edges.watches),
        ENGINE_VECTOR(bound.terms),
        ENGINE_VECTOR(bound.sums),
        ENGINE_VECTOR(bound.by_sums),
        ENGINE_VECTOR(bound.causes),
        ENGINE_VECTOR(bound.paid),
        ENGINE_GROUPING(bound.watches),
        ENGINE_VECTOR(decider.scores),
        ENGINE_VECTOR(decider.heap),
        ENGINE_VECTOR(decider.neighbour_order),
        ENGINE_VECTOR(decider.group_of),
        ENGINE_VECTOR(decider.groups),
        ENGINE_VECTOR(decider.hints),
        ENGINE_VECTOR(decider.guide),
        ENGINE_GROUPING(justifier.needs),
        ENGINE_VECTOR(justifier.bodies),
        ENGINE_VECTOR(justifier.agenda),
        ENGINE_VECTOR(shuffle.model),
        ENGINE_VECTOR(minimality.mirrors),
        ENGINE_VECTOR(domain.rules),
        ENGINE_VECTOR(domain.settings),
        ENGINE_VECTOR(domain.changes),
        ENGINE_GROUPING(domain.watches),
    };
    return (VectorFields){fields, sizeof fields / sizeof *fields};
}

void engine_init(Engine *engine, Context *context) {
    *engine = (Engine){.context = context, .bound.guard = NO_LIT, .decider.increment = 1};
    engine_assign(engine, engine_add_variable(engine), REASON_NONE, 0);
    engine->observed = 1;
}

void engine_free(Engine *engine) {
    Engine *checker = engine->minimality.checker;
    if (checker) {
        engine_free(checker);
        memory_free(engine->context, checker);
        engine->minimality.checker = NULL;
    }
    fields_free(engine->context, engine, engine_vectors());
}

void engine_copy(Engine *engine, const Engine *from) {
    const Engine before = *engine;
    *engine = *from;
    engine->context = before.context;
    Minimality *minimality = &engine->minimality;
    minimality->checker = before.minimality.checker;
    minimality->checking = false;
    fields_unshare(engine->context, engine, &before, engine_vectors());
    if (minimality->built) {
        if (!minimality->checker) {
            minimality->checker = NEW(engine->context, Engine);
            minimality->checker->context = engine->context;
        }
        engine_copy(minimality->checker, from->minimality.checker);
    }
}

void engine_reserve_variables(Engine *engine, uint32_t count) {
    Context *context = engine->context;
    VECTOR_RESERVE(context, &engine->assigned, count);
    VECTOR_RESERVE(context, &engine->trail, count);
    VECTOR_RESERVE(context, &engine->values, 2 * (size_t)count);
}

Lit engine_add_variable(Engine *engine) {
    Context *context = engine->context;
    const Var var = engine_variable_count(engine);
    watch_check_target(context, 2 * (size_t)var);
    VECTOR_PUSH(context, &engine->assigned, (Assignment){0});
    VECTOR_RESERVE(context, &engine->trail, (size_t)var + 1);
    VECTOR_PUSH(context, &engine->values, 0);
    VECTOR_PUSH(context, &engine->values, 0);
    /* engine_finish makes these tables, once the translation has given back its memory. */
    if (engine->clauses.connected) {
        const WatchList empty = {.first_implied = engine->clauses.implied.size};
        VECTOR_PUSH(context, &engine->clauses.lists, empty);
        VECTOR_PUSH(context, &engine->clauses.lists, empty);
        decider_score_new_variables(engine);
    }
    return lit_of(var, false);
}

void engine_open_level(Engine *engine) {
    VECTOR_PUSH(engine->context, &engine->levels,
                (LevelStart){.trail = engine->trail.size,
                             .counted = engine->linears.counted.size,
                             .shared_reasons = engine->shared_reasons.size,
                             .next_hint = engine->decider.next_hint,
                             .next_need = engine->justifier.next,
                             .next_in_order = engine->decider.next_in_order});
}

static void clamp_position(uint32_t *position, uint32_t limit) {
    *position = *position < limit ? *position : limit;
}

void engine_backtrack(Engine *engine, uint32_t level) {
    engine->minimality.checking = false;
    if (level >= engine_level(engine)) {
        return;
    }
    const LevelStart start = engine->levels.data[level];
    const Lit *trail = engine->trail.data;
    int8_t *values = engine->values.data;
    Assignment *assigned = engine->assigned.data;
    for (uint32_t i = engine->trail.size; i-- > start.trail;) {
        const Lit lit = trail[i];
        values[lit] = values[lit_not(lit)] = 0;
        assigned[lit_var(lit)].saved = lit_is_negated(lit) ? -1 : 1;
        decider_release(&engine->decider, lit_var(lit));
    }
    engine->statistics.work += (engine->trail.size - start.trail) / 2;
    engine->trail.size = start.trail;
    engine->levels.size = level;
    engine->shared_reasons.size = start.shared_reasons;
    engine->dive.vetoable_level = 0;
    engine->decider.next_hint = start.next_hint;
    engine->decider.next_in_order = start.next_in_order;
    clamp_position(&engine->propagated, start.trail);
    clamp_position(&engine->observed, start.trail);
    clamp_position(&engine->loops.checked, start.trail);
    clamp_position(&engine->edges.checked, start.trail);
    clamp_position(&engine->decider.target_copied, start.trail);
    linears_undo(&engine->linears, start.counted);
    engine->justifier.next = start.next_need;
    justify_undo(engine);
    loops_undo(engine);
    bound_undo(engine);
    domain_undo(engine);
    if (engine->observer && engine->observer->backtracked) {
        engine->observer->backtracked(engine->observer->user, level);
    }
}

uint32_t engine_share_reason(Engine *engine, LitSpan reason) {
    const uint32_t offset = engine->shared_reasons.size;
    VECTOR_PUSH(engine->context, &engine->shared_reasons, reason.size);
    VECTOR_APPEND(engine->context, &engine->shared_reasons, reason.data, reason.size);
    return offset;
}

bool engine_fail(Engine *engine, LitSpan reason, Lit lit) {
    engine->conflict.size = 0;
    VECTOR_APPEND(engine->context, &engine->conflict, reason.data, reason.size);
    if (lit != NO_LIT) {
        VECTOR_PUSH(engine->context, &engine->conflict, lit);
    }
    return false;
}

LitSpan engine_reason(Engine *engine, Var var) {
    const Assignment *assignment = &engine->assigned.data[var];
    switch ((ReasonKind)assignment->kind) {
    case REASON_BINARY:
        return (LitSpan){&assignment->reason, 1};
    case REASON_CLAUSE: {
        const Clause *clause = clause_at(&engine->clauses, assignment->reason);
        return (LitSpan){clause->lits + 1, clause->size - 1};
    }
    case REASON_LINEAR:
        return linear_reason(engine, assignment->reason);
    case REASON_SHARED: {
        const uint32_t *words = engine->shared_reasons.data + assignment->reason;
        return (LitSpan){words + 1, words[0]};
    }
    case REASON_BOUND:
        return bound_reason(engine, assignment->reason);
    default:
        return (LitSpan){NULL, 0};
    }
}
