/* Keeping the source pointers valid. When an atom loses its source, so would everything that
 * rests on it, which on a grid can be most of the grid at every decision. Ranks stop that early:
 * an atom may switch at once to any body that rests on lower ranks only, and then nothing above
 * it needs to know. Backtracking leaves every source valid. */
#include "solve/search/engine.h"

/* Terms beyond those needed count only if they do not raise the rank. */
static uint64_t weighted_body_rank(Engine *engine, LoopBody *body, uint64_t limit) {
    LoopWeights *weights = loop_body_weights(body);
    const uint32_t *inner = loop_body_inner(body);
    int64_t lacking = loop_weights_bound(weights);
    uint64_t highest = 0;
    uint32_t heaviest = 1;
    for (uint32_t i = weights->count; i-- > 0;) {
        const uint64_t rank = i < body->inner_count ? engine->loops.atoms.data[inner[i]].rank : 0;
        if (rank < (lacking > 0 ? limit : highest + 1) &&
            !engine_is_false(engine, weights->terms[i].lit)) {
            lacking -= weights->terms[i].weight;
            highest = rank > highest ? rank : highest;
            heaviest = weights->terms[i].weight > heaviest ? weights->terms[i].weight : heaviest;
        }
    }
    engine->statistics.work += weights->count / 2;
    weights->spare = lacking < 0 && body->head_count == 1 ? (uint32_t)(-lacking / heaviest) : 0;
    return lacking > 0 ? UNSOURCED_RANK : highest + 1;
}

/* The rank that the body gives its heads if it may rest only on ranks below `limit`. */
static inline uint64_t body_rank(Engine *engine, LoopBody *body, uint64_t limit) {
    if (engine_is_false(engine, body->lit)) {
        return UNSOURCED_RANK;
    }
    if (body->weighted) {
        return weighted_body_rank(engine, body, limit);
    }
    if (body->unsourced_count > 0) {
        return UNSOURCED_RANK;
    }
    const uint32_t *inner = loop_body_inner(body);
    uint64_t highest = 0;
    for (uint32_t i = 0; i < body->inner_count; i++) {
        const uint64_t rank = engine->loops.atoms.data[inner[i]].rank;
        highest = rank > highest ? rank : highest;
    }
    return highest < limit ? highest + 1 : UNSOURCED_RANK;
}

/* Looks for a source that does not raise the atom's rank. */
static bool find_source(Engine *engine, uint32_t index) {
    Loops *loops = &engine->loops;
    LoopAtom *atom = &loops->atoms.data[index];
    if (engine_is_false(engine, atom->lit)) {
        return false;
    }
    const WordRange supports = grouping_get(&loops->supports, index);
    const uint32_t count = (uint32_t)(supports.end - supports.begin);
    uint32_t next = atom->next_support;
    for (uint32_t tried = 0; tried < count; tried++) {
        const uint64_t rank = body_rank(engine, loop_body(loops, supports.begin[next]), atom->rank);
        if (rank != UNSOURCED_RANK) {
            atom->source = supports.begin[next];
            atom->rank = rank;
            atom->next_support = next;
            engine->statistics.work += 1 + tried;
            return true;
        }
        next = next + 1 < count ? next + 1 : 0;
    }
    engine->statistics.work += count;
    return false;
}

static inline void drop_source(Engine *engine, uint32_t index) {
    LoopAtom *atom = &engine->loops.atoms.data[index];
    atom->source = NO_SOURCE;
    atom->rank = UNSOURCED_RANK;
    if (!atom->listed) {
        atom->listed = true;
        VECTOR_PUSH(engine->context, &engine->loops.unsourced, index);
    }
}

/* The body may no longer do as a source. Heads that find no other join the queue. */
static inline void doubt_source(Engine *engine, uint32_t offset) {
    Loops *loops = &engine->loops;
    LoopBody *body = loop_body(loops, offset);
    if (body->weighted && loop_body_weights(body)->spare > 0 &&
        !engine_is_false(engine, body->lit)) {
        loop_body_weights(body)->spare--;
        return;
    }
    for (uint32_t i = 0; i < body->head_count; i++) {
        const uint32_t index = body->words[i];
        if (loops->atoms.data[index].source != offset || find_source(engine, index)) {
            continue;
        }
        drop_source(engine, index);
        VECTOR_PUSH(engine->context, &loops->queue, index);
    }
}

static void withdraw_sources(Engine *engine) {
    Loops *loops = &engine->loops;
    loops->queue.size = 0;
    for (; loops->checked < engine->trail.size; loops->checked++) {
        const Lit falsified = lit_not(engine->trail.data[loops->checked]);
        if (grouping_has_key(&loops->watches, falsified)) {
            const WordRange bodies = grouping_get(&loops->watches, falsified);
            engine->statistics.work += (uint32_t)(bodies.end - bodies.begin);
            for (const uint32_t *body = bodies.begin; body < bodies.end; body++) {
                doubt_source(engine, *body);
            }
        }
    }
    for (uint32_t next = 0; next < loops->queue.size; next++) {
        const WordRange uses = grouping_get(&loops->uses, loops->queue.data[next]);
        engine->statistics.work += (uint32_t)(uses.end - uses.begin);
        for (const uint32_t *use = uses.begin; use < uses.end; use++) {
            LoopBody *body = loop_body(loops, *use);
            if (body->unsourced_count++ == 0 || body->weighted) {
                doubt_source(engine, *use);
            }
        }
    }
}

/* Heads that take the body as their source join the queue. */
static inline void offer_source(Engine *engine, uint32_t offset) {
    Loops *loops = &engine->loops;
    LoopBody *body = loop_body(loops, offset);
    uint64_t rank = 0;
    for (uint32_t i = 0; i < body->head_count && rank != UNSOURCED_RANK; i++) {
        LoopAtom *atom = &loops->atoms.data[body->words[i]];
        if (atom->source != NO_SOURCE || engine_is_false(engine, atom->lit)) {
            continue;
        }
        rank = rank != 0 ? rank : body_rank(engine, body, UNSOURCED_RANK);
        if (rank != UNSOURCED_RANK) {
            atom->source = offset;
            atom->rank = rank;
            VECTOR_PUSH(engine->context, &loops->queue, body->words[i]);
        }
    }
}

/* Breadth first, which keeps ranks low and leaves most atoms a second body to switch to. */
static void restore_sources(Engine *engine) {
    Loops *loops = &engine->loops;
    loops->queue.size = 0;
    for (uint32_t i = 0; i < loops->unsourced.size; i++) {
        const uint32_t index = loops->unsourced.data[i];
        if (loops->atoms.data[index].source == NO_SOURCE && find_source(engine, index)) {
            VECTOR_PUSH(engine->context, &loops->queue, index);
        }
    }
    for (uint32_t next = 0; next < loops->queue.size; next++) {
        const WordRange uses = grouping_get(&loops->uses, loops->queue.data[next]);
        engine->statistics.work += (uint32_t)(uses.end - uses.begin);
        for (const uint32_t *use = uses.begin; use < uses.end; use++) {
            LoopBody *body = loop_body(loops, *use);
            if (--body->unsourced_count == 0 || body->weighted) {
                offer_source(engine, *use);
            }
        }
    }
}

void loops_shuffle_sources(Engine *engine) {
    Loops *loops = &engine->loops;
    U32Vector *ready = &loops->set;
    ready->size = 0;
    for (uint32_t index = 0; index < loops->atoms.size; index++) {
        if (loops->atoms.data[index].source != NO_SOURCE) {
            drop_source(engine, index);
            const WordRange uses = grouping_get(&loops->uses, index);
            for (const uint32_t *use = uses.begin; use < uses.end; use++) {
                loop_body(loops, *use)->unsourced_count++;
            }
        }
    }
    for (uint32_t i = 0; i < loops->supports.items.size; i++) {
        if (loop_body(loops, loops->supports.items.data[i])->unsourced_count == 0) {
            VECTOR_PUSH(engine->context, ready, loops->supports.items.data[i]);
        }
    }
    while (ready->size > 0) {
        uint32_t *drawn = &ready->data[random_below(&engine->decider.random, ready->size)];
        loops->queue.size = 0;
        offer_source(engine, *drawn);
        *drawn = VECTOR_POP(ready);
        for (uint32_t i = 0; i < loops->queue.size; i++) {
            const WordRange uses = grouping_get(&loops->uses, loops->queue.data[i]);
            for (const uint32_t *use = uses.begin; use < uses.end; use++) {
                if (--loop_body(loops, *use)->unsourced_count == 0) {
                    VECTOR_PUSH(engine->context, ready, *use);
                }
            }
        }
    }
    engine->statistics.work += loops->supports.items.size + 2 * (uint64_t)loops->uses.items.size;
}

void loops_park(Engine *engine, uint32_t atom) {
    VECTOR_PUSH(engine->context, &engine->loops.parked, (ParkedAtom){atom, engine_level(engine)});
}

void loops_update_sources(Engine *engine) {
    Loops *loops = &engine->loops;
    withdraw_sources(engine);
    restore_sources(engine);
    while (loops->unsourced.size > 0) {
        const uint32_t index = VECTOR_POP(&loops->unsourced);
        LoopAtom *atom = &loops->atoms.data[index];
        if (atom->source != NO_SOURCE) {
            atom->listed = false;
        } else if (engine_is_false(engine, atom->lit)) {
            loops_park(engine, index);
        } else {
            VECTOR_PUSH(engine->context, &loops->stuck, index);
        }
    }
}

void loops_undo(Engine *engine) {
    Loops *loops = &engine->loops;
    while (loops->parked.size > 0 && VECTOR_LAST(&loops->parked).level > engine_level(engine)) {
        VECTOR_PUSH(engine->context, &loops->unsourced, VECTOR_POP(&loops->parked).atom);
    }
    while (loops->stuck.size > 0) {
        VECTOR_PUSH(engine->context, &loops->unsourced, VECTOR_POP(&loops->stuck));
    }
}
