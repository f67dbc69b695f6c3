/* Where two heads of a disjunction lie on one loop, source pointers cannot tell whether a model
 * is minimal: that is itself a search problem (Koch, Leone and Pfeifer, "Enhancing disjunctive
 * logic programming systems by SAT checkers", 2003). A second engine looks for true atoms that
 * can be dropped while every rule stays satisfied. Those are an unfounded set. */
#include "solve/search/engine.h"

/* The checker's variable i + 1 says that loop atom i is kept. Atoms with head cycles come first. */
static Lit kept_lit(uint32_t atom) {
    return lit_of(atom + 1, false);
}

/* Fills `terms` with the inner atoms as dropped, and returns the weight of them that must be
 * dropped to falsify the body. */
static int64_t weight_to_falsify(Engine *engine, LoopBody *body, WeightedLitVector *terms) {
    const uint32_t *inner = loop_body_inner(body);
    const LoopWeights *weights = body->weighted ? loop_body_weights(body) : NULL;
    int64_t needed = weights ? 1 - loop_weights_bound(weights) : 1;
    terms->size = 0;
    for (uint32_t i = 0; i < (weights ? weights->count : body->inner_count); i++) {
        if (weights && !engine_is_true(engine, weights->terms[i].lit)) {
            continue;
        }
        const int64_t weight = weights ? weights->terms[i].weight : 1;
        needed += weights ? weight : 0;
        if (i < body->inner_count) {
            VECTOR_PUSH(engine->context, terms, (WeightedLit){weight, lit_not(kept_lit(inner[i]))});
        }
    }
    return needed;
}

/* Either the body becomes false, or one of the heads is kept. */
static void require_kept_head(Engine *engine, LoopBody *body, const uint32_t *heads,
                              uint32_t head_count) {
    WeightedLitVector *terms = &engine->linears.scratch;
    const int64_t needed = weight_to_falsify(engine, body, terms);
    for (uint32_t i = 0; i < head_count; i++) {
        VECTOR_PUSH(engine->context, terms, (WeightedLit){needed, kept_lit(heads[i])});
    }
    engine->statistics.work += 4 + terms->size;
    engine_add_linear(engine->checker, terms, needed);
}

static void add_rule_to_checker(Engine *engine, LoopBody *body) {
    if (!body->choice) {
        require_kept_head(engine, body, body->words, body->head_count);
        return;
    }
    for (uint32_t i = 0; i < body->head_count; i++) {
        if (engine_is_true(engine, engine->loops.atoms.data[body->words[i]].lit)) {
            require_kept_head(engine, body, &body->words[i], 1);
        }
    }
}

static void build_checker(Engine *engine) {
    const Loops *loops = &engine->loops;
    if (engine->checker) {
        engine_free(engine->checker);
    } else {
        engine->checker = NEW(engine->context, Engine);
    }
    Engine *checker = engine->checker;
    engine_init(checker, engine->context);
    LitVector *some_dropped = &engine->learnt;
    some_dropped->size = 0;
    for (uint32_t atom = 0; atom < loops->head_cycle_atom_count; atom++) {
        const Lit dropped = lit_not(engine_add_variable(checker));
        if (engine_is_true(engine, loops->atoms.data[atom].lit)) {
            VECTOR_PUSH(engine->context, some_dropped, dropped);
        } else {
            engine_add_clause(checker, &dropped, 1);
        }
    }
    engine_add_clause(checker, some_dropped->data, some_dropped->size);
    for (uint32_t i = 0; i < loops->head_cycle_bodies.size; i++) {
        LoopBody *body = loop_body(loops, loops->head_cycle_bodies.data[i]);
        if (engine_is_true(engine, body->lit)) {
            add_rule_to_checker(engine, body);
        }
    }
    engine_finish(checker);
    engine_configure(checker, &(SolveOptions){0});
    engine->statistics.work += checker->statistics.work + 4 * (uint64_t)checker->assigned.size;
    engine->statistics.minimality_checks++;
}

/* What is dropped from any one component is unfounded by itself. */
static void collect_dropped_atoms(Engine *engine) {
    Loops *loops = &engine->loops;
    loops->set.size = 0;
    for (uint32_t atom = 0; atom < loops->head_cycle_atom_count; atom++) {
        if (engine_is_true(engine, loops->atoms.data[atom].lit) &&
            engine_is_false(engine->checker, kept_lit(atom)) &&
            (loops->set.size == 0 || loops->names.data[atom].component ==
                                         loops->names.data[loops->set.data[0]].component)) {
            loops->atoms.data[atom].in_set = true;
            VECTOR_PUSH(engine->context, &loops->set, atom);
        }
    }
}

SearchResult engine_check_minimality(Engine *engine) {
    if (!engine->checking) {
        build_checker(engine);
        engine->checking = true;
    }
    Engine *checker = engine->checker;
    const uint64_t before = checker->statistics.work;
    const uint64_t work = engine->statistics.work;
    const uint64_t budget = engine->work_limit > work ? engine->work_limit - work : 0;
    const SearchResult smaller = engine_search(checker, engine_limit_after(checker, budget));
    engine->statistics.work += checker->statistics.work - before;
    if (smaller == SEARCH_PAUSED) {
        return SEARCH_PAUSED;
    }
    engine->checking = false;
    if (smaller == SEARCH_REFUTED) {
        return SEARCH_MODEL;
    }
    collect_dropped_atoms(engine);
    loops_falsify_set(engine);
    return SEARCH_REFUTED;
}
