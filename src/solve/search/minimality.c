/* Building the checker, and asking it about a model. */
#include "solve/search/engine.h"

/* The checker's variable i + 1 says that loop atom i is kept. Atoms with head cycles come first. */
static Lit kept_lit(uint32_t atom) {
    return lit_of(atom + 1, false);
}

/* The checker's literal for "this is true in the model". */
static Lit mirrored(Engine *engine, Lit lit) {
    Minimality *minimality = &engine->minimality;
    if (engine_assignment(engine, lit)->level == 0) {
        return engine_is_true(engine, lit) ? LIT_TRUE : LIT_FALSE;
    }
    Lit *mirror = &minimality->mirrors.data[lit_var(lit)];
    if (*mirror == LIT_TRUE) {
        *mirror = engine_add_variable(minimality->checker);
    }
    return lit_is_negated(lit) ? lit_not(*mirror) : *mirror;
}

/* Fills `terms` with the ways in which the body can lose weight, and returns how much it must
 * lose to become false. */
static int64_t weight_to_falsify(Engine *engine, LoopBody *body, WeightedLitVector *terms) {
    const uint32_t *inner = loop_body_inner(body);
    const LoopWeights *weights = body->weighted ? loop_body_weights(body) : NULL;
    int64_t needed = weights ? 1 - loop_weights_bound(weights) : 1;
    terms->size = 0;
    for (uint32_t i = 0; i < (weights ? weights->count : body->inner_count); i++) {
        const int64_t weight = weights ? weights->terms[i].weight : 1;
        const Lit holds = weights && i >= body->inner_count
                              ? mirrored(engine, weights->terms[i].lit)
                              : kept_lit(inner[i]);
        needed += weights ? weight : 0;
        VECTOR_PUSH(engine->context, terms, (WeightedLit){weight, lit_not(holds)});
    }
    return needed;
}

/* Either the body becomes false, or one of the heads is kept. A choice demands this only of a
 * head that the model has. */
static void require_kept_head(Engine *engine, LoopBody *body, const uint32_t *heads,
                              uint32_t head_count) {
    const Lit applies = mirrored(engine, body->lit);
    const Lit chosen =
        body->choice ? mirrored(engine, engine->loops.atoms.data[heads[0]].lit) : LIT_TRUE;
    if (applies == LIT_FALSE || chosen == LIT_FALSE) {
        return;
    }
    WeightedLitVector *terms = &engine->linears.scratch;
    const int64_t needed = weight_to_falsify(engine, body, terms);
    if (needed <= 0) {
        return;
    }
    VECTOR_PUSH(engine->context, terms, (WeightedLit){needed, lit_not(applies)});
    VECTOR_PUSH(engine->context, terms, (WeightedLit){needed, lit_not(chosen)});
    for (uint32_t i = 0; i < head_count; i++) {
        VECTOR_PUSH(engine->context, terms, (WeightedLit){needed, kept_lit(heads[i])});
    }
    engine->statistics.work += 2 + terms->size;
    engine_add_linear(engine->minimality.checker, terms, needed);
}

static void add_rule_to_checker(Engine *engine, LoopBody *body) {
    if (!body->choice) {
        require_kept_head(engine, body, body->words, body->head_count);
        return;
    }
    for (uint32_t i = 0; i < body->head_count; i++) {
        require_kept_head(engine, body, &body->words[i], 1);
    }
}

/* Lets the atom be kept only if the model has it. Returns a literal that implies that the model
 * has it and it is not kept. */
static Lit add_atom_to_checker(Engine *engine, uint32_t atom) {
    Engine *checker = engine->minimality.checker;
    const Lit present = mirrored(engine, engine->loops.atoms.data[atom].lit);
    const Lit left_out = lit_not(kept_lit(atom));
    engine_add_clause(checker, (const Lit[]){left_out, present}, 2);
    if (present == LIT_TRUE || present == LIT_FALSE) {
        return present == LIT_TRUE ? left_out : LIT_FALSE;
    }
    const Lit dropped = engine_add_variable(checker);
    engine_add_clause(checker, (const Lit[]){lit_not(dropped), present}, 2);
    engine_add_clause(checker, (const Lit[]){lit_not(dropped), left_out}, 2);
    engine_add_clause(checker, (const Lit[]){dropped, lit_not(present), kept_lit(atom)}, 3);
    return dropped;
}

static void build_checker(Engine *engine) {
    Minimality *minimality = &engine->minimality;
    const Loops *loops = &engine->loops;
    VECTOR_RESIZE(engine->context, &minimality->mirrors, engine_variable_count(engine));
    if (minimality->checker) {
        engine_free(minimality->checker);
    } else {
        minimality->checker = NEW(engine->context, Engine);
    }
    Engine *checker = minimality->checker;
    engine_init(checker, engine->context);
    for (uint32_t atom = 0; atom < loops->head_cycle_atom_count; atom++) {
        engine_add_variable(checker);
    }
    LitVector *some_dropped = &engine->learnt;
    some_dropped->size = 0;
    for (uint32_t atom = 0; atom < loops->head_cycle_atom_count; atom++) {
        const Lit dropped = add_atom_to_checker(engine, atom);
        VECTOR_PUSH(engine->context, some_dropped, dropped);
    }
    engine_add_clause(checker, some_dropped->data, some_dropped->size);
    for (uint32_t i = 0; i < loops->head_cycle_bodies.size; i++) {
        add_rule_to_checker(engine, loop_body(loops, loops->head_cycle_bodies.data[i]));
    }
    engine_finish(checker);
    engine_configure(checker, &(SolveOptions){0});
    minimality->built = true;
    engine->statistics.work += checker->statistics.work + 4 * (uint64_t)checker->assigned.size;
}

/* In the order of the trail, so that like models share their first assumptions. */
static void assume_model(Engine *engine) {
    const LitVector *mirrors = &engine->minimality.mirrors;
    Engine *checker = engine->minimality.checker;
    LitVector *assumptions = &checker->assumptions;
    uint32_t count = 0;
    for (uint32_t i = 0; i < engine->trail.size; i++) {
        const Lit lit = engine->trail.data[i];
        if (lit_var(lit) >= mirrors->size || mirrors->data[lit_var(lit)] == LIT_TRUE) {
            continue;
        }
        const Lit assumed = lit_of(lit_var(mirrors->data[lit_var(lit)]), lit_is_negated(lit));
        if (count == assumptions->size || assumptions->data[count] != assumed) {
            engine_backtrack(checker, count);
            assumptions->size = count;
            VECTOR_PUSH(engine->context, assumptions, assumed);
        }
        count++;
    }
    engine_backtrack(checker, count);
    engine->statistics.work += engine->trail.size / 8;
}

static void begin_check(Engine *engine) {
    Minimality *minimality = &engine->minimality;
    if (!minimality->built) {
        build_checker(engine);
    }
    assume_model(engine);
    minimality->checking = true;
    engine->statistics.minimality_checks++;
}

/* What is dropped from any one component is unfounded by itself. */
static void collect_dropped_atoms(Engine *engine) {
    Loops *loops = &engine->loops;
    loops->set.size = 0;
    for (uint32_t atom = 0; atom < loops->head_cycle_atom_count; atom++) {
        if (engine_is_true(engine, loops->atoms.data[atom].lit) &&
            engine_is_false(engine->minimality.checker, kept_lit(atom)) &&
            (loops->set.size == 0 || loops->names.data[atom].component ==
                                         loops->names.data[loops->set.data[0]].component)) {
            loops->atoms.data[atom].in_set = true;
            VECTOR_PUSH(engine->context, &loops->set, atom);
        }
    }
}

SearchResult engine_check_minimality(Engine *engine) {
    if (!engine->minimality.checking) {
        begin_check(engine);
    }
    Engine *checker = engine->minimality.checker;
    const uint64_t before = checker->statistics.work;
    const uint64_t work = engine->statistics.work;
    const uint64_t budget = engine->work_limit > work ? engine->work_limit - work : 0;
    const SearchResult smaller = engine_search(checker, engine_limit_after(checker, budget));
    engine->statistics.work += checker->statistics.work - before;
    if (smaller == SEARCH_PAUSED) {
        return SEARCH_PAUSED;
    }
    engine->minimality.checking = false;
    if (smaller == SEARCH_REFUTED) {
        return SEARCH_MODEL;
    }
    collect_dropped_atoms(engine);
    loops_falsify_set(engine);
    return SEARCH_REFUTED;
}
