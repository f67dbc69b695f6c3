/* The agenda of true atoms that may still need a body. */
#include "solve/search/engine.h"

static void raise_needs(Engine *engine) {
    Justifier *justifier = &engine->justifier;
    const uint32_t position = justifier->checked++;
    const Lit lit = engine->trail.data[position];
    if (grouping_has_key(&justifier->needs, lit)) {
        const WordRange needs = grouping_get(&justifier->needs, lit);
        for (const uint32_t *need = needs.begin; need < needs.end; need++) {
            VECTOR_PUSH(engine->context, &justifier->agenda, (RaisedNeed){*need, position});
        }
    }
}

static Lit open_source(const Engine *engine, uint32_t atom) {
    if (!engine->decider.style.follow_sources) {
        return NO_LIT;
    }
    const Lit lit = loop_body(&engine->loops, engine->loops.atoms.data[atom].source)->lit;
    return engine_is_open(engine, lit) ? lit : NO_LIT;
}

static Lit open_body(Engine *engine, const uint32_t *bodies) {
    Decider *decider = &engine->decider;
    const bool random = style_is_random(decider->style) && decider_dares(decider);
    Lit best = NO_LIT;
    uint32_t open = 0;
    engine->statistics.work += bodies[0] / 4;
    for (uint32_t i = 1; i <= bodies[0]; i++) {
        const Lit body = bodies[decider->style.backward ? bodies[0] + 1 - i : i];
        if (engine_is_true(engine, body)) {
            return NO_LIT;
        }
        if (engine_is_open(engine, body) &&
            (open++ == 0 || (random && random_below(&decider->random, open) == 0))) {
            best = body;
        }
    }
    return best;
}

Lit justify_choose(Engine *engine) {
    Justifier *justifier = &engine->justifier;
    for (;; justifier->next++) {
        while (justifier->next == justifier->agenda.size) {
            if (justifier->checked == engine->trail.size) {
                return NO_LIT;
            }
            raise_needs(engine);
        }
        const uint32_t need = justifier->agenda.data[justifier->next].need;
        const Lit body = need & NEED_IS_ON_LOOP ? open_source(engine, need - NEED_IS_ON_LOOP)
                                                : open_body(engine, justifier->bodies.data + need);
        engine->statistics.work++;
        if (body != NO_LIT) {
            return body;
        }
    }
}

void justify_undo(Engine *engine) {
    Justifier *justifier = &engine->justifier;
    const uint32_t size = engine->trail.size;
    justifier->checked = justifier->checked < size ? justifier->checked : size;
    while (justifier->agenda.size > 0 && VECTOR_LAST(&justifier->agenda).position >= size) {
        justifier->agenda.size--;
    }
}
