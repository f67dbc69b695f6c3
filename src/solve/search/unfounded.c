/* Picking a small unfounded set from the atoms without a source, and falsifying it. The reason is
 * its loop formula (Lin and Zhao, "ASSAT", 2004): every way to derive one of its atoms from
 * outside is blocked. All the atoms share one copy of it. */
#include "solve/search/engine.h"

static void add_to_unfounded_set(Engine *engine, uint32_t atom) {
    engine->loops.atoms.data[atom].in_set = true;
    VECTOR_PUSH(engine->context, &engine->loops.set, atom);
}

static bool needs_atom_in_set(const Loops *loops, const LoopBody *body) {
    const uint32_t *inner = loop_body_inner(body);
    for (uint32_t i = 0; i < body->inner_count && !body->weighted; i++) {
        if (loops->atoms.data[inner[i]].in_set) {
            return true;
        }
    }
    return false;
}

/* A body that is not false fails for want of inner atoms. One of them is enough to block a
 * conjunction. */
static void block_body(Engine *engine, const LoopBody *body) {
    const uint32_t *inner = loop_body_inner(body);
    for (uint32_t i = 0; i < body->inner_count; i++) {
        const LoopAtom *atom = &engine->loops.atoms.data[inner[i]];
        if (atom->source == NO_SOURCE && !atom->in_set && !engine_is_false(engine, atom->lit)) {
            add_to_unfounded_set(engine, inner[i]);
            if (!body->weighted) {
                return;
            }
        }
    }
}

static void grow_unfounded_set(Engine *engine, uint32_t seed) {
    Loops *loops = &engine->loops;
    loops->set.size = 0;
    add_to_unfounded_set(engine, seed);
    for (uint32_t next = 0; next < loops->set.size; next++) {
        const WordRange supports = grouping_get(&loops->supports, loops->set.data[next]);
        for (const uint32_t *support = supports.begin; support < supports.end; support++) {
            const LoopBody *body = loop_body(loops, *support);
            if (!engine_is_false(engine, body->lit) && !needs_atom_in_set(loops, body)) {
                block_body(engine, body);
            }
        }
    }
}

static void add_to_loop_reason(Engine *engine, Lit lit) {
    Assignment *assignment = engine_assignment(engine, lit);
    if (!assignment->mark && assignment->level > 0) {
        assignment->mark = 1;
        VECTOR_PUSH(engine->context, &engine->learnt, lit);
    }
}

/* If the body falls short of its bound without the set, blames its false terms. */
static bool blame_false_terms(Engine *engine, LoopBody *body) {
    const LoopWeights *weights = loop_body_weights(body);
    const uint32_t *inner = loop_body_inner(body);
    int64_t lacking = loop_weights_bound(weights);
    for (uint32_t i = 0; i < weights->count; i++) {
        const bool in_set = i < body->inner_count && engine->loops.atoms.data[inner[i]].in_set;
        if (!in_set && !engine_is_false(engine, weights->terms[i].lit)) {
            lacking -= weights->terms[i].weight;
        }
    }
    engine->statistics.work += weights->count;
    if (lacking <= 0) {
        return false;
    }
    for (uint32_t i = 0; i < weights->count; i++) {
        if (!engine_is_false(engine, weights->terms[i].lit)) {
            continue;
        }
        if (weights->terms[i].weight < lacking) {
            lacking -= weights->terms[i].weight;
        } else {
            add_to_loop_reason(engine, weights->terms[i].lit);
        }
    }
    return true;
}

/* Only a minimality check finds sets for which a disjunction is satisfied by another head. */
static void blame_other_head(Engine *engine, const LoopBody *body) {
    for (uint32_t i = 0; i < body->head_count; i++) {
        const LoopAtom *head = &engine->loops.atoms.data[body->words[i]];
        if (!head->in_set && engine_is_true(engine, head->lit)) {
            add_to_loop_reason(engine, lit_not(head->lit));
            return;
        }
    }
}

static LitSpan explain_unfounded_set(Engine *engine) {
    const Loops *loops = &engine->loops;
    engine->learnt.size = 0;
    for (uint32_t i = 0; i < loops->set.size; i++) {
        const WordRange supports = grouping_get(&loops->supports, loops->set.data[i]);
        engine->statistics.work += 2 * (uint64_t)(supports.end - supports.begin);
        for (const uint32_t *support = supports.begin; support < supports.end; support++) {
            LoopBody *body = loop_body(loops, *support);
            if (needs_atom_in_set(loops, body)) {
                continue;
            }
            if (engine_is_false(engine, body->lit)) {
                add_to_loop_reason(engine, body->lit);
            } else if (!body->weighted || !blame_false_terms(engine, body)) {
                blame_other_head(engine, body);
            }
        }
    }
    for (uint32_t i = 0; i < engine->learnt.size; i++) {
        engine_assignment(engine, engine->learnt.data[i])->mark = 0;
    }
    return lit_span(&engine->learnt);
}

static void show_unfounded_set(Engine *engine, LitSpan reason) {
    Loops *loops = &engine->loops;
    engine_update_observer(engine);
    loops->queue.size = 0;
    for (uint32_t i = 0; i < loops->set.size; i++) {
        VECTOR_PUSH(engine->context, &loops->queue,
                    (uint32_t)loops->names.data[loops->set.data[i]].atom);
    }
    engine->observer->unfounded(engine->observer->user, (const Atom *)loops->queue.data,
                                loops->queue.size, reason);
}

bool loops_falsify_set(Engine *engine) {
    Loops *loops = &engine->loops;
    const LitSpan reason = explain_unfounded_set(engine);
    engine->statistics.unfounded_sets++;
    if (engine->observer && engine->observer->unfounded) {
        show_unfounded_set(engine, reason);
    }
    Lit oldest_true = NO_LIT;
    for (uint32_t i = 0; i < loops->set.size; i++) {
        LoopAtom *atom = &loops->atoms.data[loops->set.data[i]];
        atom->in_set = false;
        if (engine_is_true(engine, atom->lit) &&
            (oldest_true == NO_LIT || engine_assignment(engine, atom->lit)->position <
                                          engine_assignment(engine, oldest_true)->position)) {
            oldest_true = atom->lit;
        }
    }
    if (oldest_true != NO_LIT) {
        return engine_fail(engine, reason, lit_not(oldest_true));
    }
    const uint32_t shared = engine_share_reason(engine, reason);
    for (uint32_t i = 0; i < loops->set.size; i++) {
        const Lit lit = loops->atoms.data[loops->set.data[i]].lit;
        if (engine_is_true(engine, lit)) { /* it is the negation of an earlier atom */
            return engine_fail(engine, reason, lit_not(lit));
        }
        if (engine_is_open(engine, lit)) {
            engine_assign(engine, lit_not(lit), REASON_SHARED, shared);
        }
    }
    return true;
}

bool loops_propagate(Engine *engine) {
    Loops *loops = &engine->loops;
    loops_update_sources(engine);
    while (loops->stuck.size > 0) {
        const uint32_t atom = VECTOR_LAST(&loops->stuck);
        if (!engine_is_false(engine, loops->atoms.data[atom].lit)) {
            grow_unfounded_set(engine, atom);
            return loops_falsify_set(engine);
        }
        loops->stuck.size--;
        loops_park(engine, atom);
    }
    return true;
}
