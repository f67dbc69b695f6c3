/* Finding the clauses and bodies to drop, building the engine without them, and mending models. */
#include "solve/optimize/slim.h"

enum { SLIMMING_PASSES = 8, MOST_HEADS_OF_BODY = 2, WORTHWHILE_SHARE = 3 };

/* What is known of a literal. */
enum {
    SLIM_FIXED = 1, /* must not be made true to mend a clause */
    SLIM_GONE = 2,  /* its variable is resolved away */
    SLIM_QUEUED = 4,
    SLIM_IN_CLAUSE = 8 /* the one being examined */
};

typedef struct Slimmer {
    const Engine *engine;
    Slimming *slimming;
    uint8_t *flags;       /* by literal */
    bool *dropped;        /* by clause number */
    U32Vector clauses;    /* by clause number: its ClauseRef */
    Grouping occurrences; /* by literal: clause numbers */
    LitVector queue;
    U32Vector resolvents; /* each is a count and the literals */
    uint32_t gone_count;
    uint64_t work;
} Slimmer;

static const Clause *numbered_clause(const Slimmer *slimmer, uint32_t number) {
    return clause_at(&slimmer->engine->clauses, slimmer->clauses.data[number]);
}

static bool has_true_literal(const int8_t *values, const Clause *clause, Lit except) {
    for (uint32_t i = 0; i < clause->size; i++) {
        if (values[clause->lits[i]] > 0 && clause->lits[i] != except) {
            return true;
        }
    }
    return false;
}

static void index_problem_clauses(Slimmer *slimmer) {
    const Engine *engine = slimmer->engine;
    const Clauses *clauses = &engine->clauses;
    ArcVector arcs = {0};
    for (ClauseRef ref = 0; ref < clauses->arena.size; ref = clause_after(clauses, ref)) {
        const Clause *clause = clause_at(clauses, ref);
        if (clause->glue == 0 && !has_true_literal(engine->values.data, clause, NO_LIT)) {
            for (uint32_t i = 0; i < clause->size; i++) {
                VECTOR_PUSH(engine->context, &arcs, (Arc){clause->lits[i], slimmer->clauses.size});
            }
            VECTOR_PUSH(engine->context, &slimmer->clauses, ref);
        }
    }
    slimmer->occurrences = grouping_from_arcs(engine->context, engine->values.size, &arcs);
    slimmer->dropped = NEW_ARRAY(engine->context, bool, slimmer->clauses.size);
}

static void fix_variable(Slimmer *slimmer, Lit lit) {
    slimmer->flags[lit] |= SLIM_FIXED;
    slimmer->flags[lit_not(lit)] |= SLIM_FIXED;
}

static bool is_watched_by(const Grouping *watches, Lit lit) {
    return grouping_has_key(watches, lit) &&
           grouping_get(watches, lit).begin < grouping_get(watches, lit).end;
}

/* Whatever more than clauses have a say in must stay as the search left it. */
static void fix_constrained_variables(Slimmer *slimmer) {
    const Engine *engine = slimmer->engine;
    for (Lit lit = 0; lit < engine->values.size; lit++) {
        const WatchList *list = &engine->clauses.lists.data[lit];
        bool is_fixed = lit_var(lit) <= engine->decider.choice_count ||
                        !engine_is_open(engine, lit) ||
                        is_watched_by(&engine->loops.watches, lit) ||
                        is_watched_by(&engine->edges.watches, lit);
        for (uint32_t i = 0; i < list->size && !is_fixed; i++) {
            is_fixed = watch_kind(engine->clauses.pool.data[list->begin + i]) != WATCH_CLAUSE;
        }
        if (is_fixed) {
            fix_variable(slimmer, lit);
        }
    }
    for (uint32_t i = 0; i < engine->loops.atoms.size; i++) {
        fix_variable(slimmer, engine->loops.atoms.data[i].lit);
    }
    for (uint32_t i = 0; i < engine->assumptions.size; i++) {
        fix_variable(slimmer, engine->assumptions.data[i]);
    }
    for (uint32_t i = 0; i < engine->bound.terms.size; i++) {
        slimmer->flags[engine->bound.terms.data[i].lit] |= SLIM_FIXED;
    }
}

/* Making `lit` false has become less harmful. */
static void revisit_negation(Slimmer *slimmer, Lit lit) {
    uint8_t *flags = &slimmer->flags[lit_not(lit)];
    if (!(*flags & (SLIM_FIXED | SLIM_GONE | SLIM_QUEUED))) {
        *flags |= SLIM_QUEUED;
        VECTOR_PUSH(slimmer->engine->context, &slimmer->queue, lit_not(lit));
    }
}

static void toggle_clause_marks(Slimmer *slimmer, const Clause *clause, Lit except) {
    for (uint32_t i = 0; i < clause->size; i++) {
        slimmer->flags[clause->lits[i]] ^= clause->lits[i] == except ? 0 : SLIM_IN_CLAUSE;
    }
    slimmer->work += clause->size;
}

/* Whether `lit` is true whenever the marked literals are all false, or no longer matters. */
static bool holds_if_unsatisfied(const Slimmer *slimmer, Lit lit) {
    return (slimmer->flags[lit_not(lit)] & (SLIM_IN_CLAUSE | SLIM_GONE)) ||
           engine_is_true(slimmer->engine, lit);
}

/* Whether making `lit` true breaks no clause, when the marked literals are all false. */
static bool is_harmless(Slimmer *slimmer, Lit lit) {
    const WordRange partners = clauses_partners(&slimmer->engine->clauses, lit_not(lit));
    for (const Lit *partner = partners.begin; partner < partners.end; partner++) {
        slimmer->work++;
        if (!holds_if_unsatisfied(slimmer, *partner)) {
            return false;
        }
    }
    const WordRange others = grouping_get(&slimmer->occurrences, lit_not(lit));
    for (const uint32_t *number = others.begin; number < others.end; number++) {
        const Clause *other = numbered_clause(slimmer, *number);
        bool holds = slimmer->dropped[*number];
        for (uint32_t i = 0; i < other->size && !holds; i++) {
            holds = holds_if_unsatisfied(slimmer, other->lits[i]);
            slimmer->work++;
        }
        slimmer->work++;
        if (!holds) {
            return false;
        }
    }
    return true;
}

static void drop_clause(Slimmer *slimmer, uint32_t number, Lit lit, bool is_body) {
    slimmer->dropped[number] = true;
    VECTOR_PUSH(slimmer->engine->context, &slimmer->slimming->mends,
                (Mend){slimmer->clauses.data[number], lit, is_body});
}

static void drop_clauses_blocked_on(Slimmer *slimmer, Lit lit) {
    const WordRange numbers = grouping_get(&slimmer->occurrences, lit);
    for (const uint32_t *number = numbers.begin; number < numbers.end; number++) {
        if (slimmer->dropped[*number]) {
            continue;
        }
        const Clause *clause = numbered_clause(slimmer, *number);
        toggle_clause_marks(slimmer, clause, lit);
        const bool is_blocked = is_harmless(slimmer, lit);
        toggle_clause_marks(slimmer, clause, lit);
        if (is_blocked) {
            drop_clause(slimmer, *number, lit, false);
            for (uint32_t i = 0; i < clause->size; i++) {
                revisit_negation(slimmer, clause->lits[i]);
            }
        }
    }
}

/* Returns how many clauses of the arena still have the literal, and gives the last of them. */
static uint32_t count_occurrences(Slimmer *slimmer, Lit lit, uint32_t *last) {
    const WordRange numbers = grouping_get(&slimmer->occurrences, lit);
    uint32_t count = 0;
    for (const uint32_t *number = numbers.begin; number < numbers.end; number++) {
        count += slimmer->dropped[*number] ? 0 : 1;
        *last = slimmer->dropped[*number] ? *last : *number;
        slimmer->work++;
    }
    return count;
}

/* Resolvents are not indexed, so no mend may break one. */
static void add_resolvent(Slimmer *slimmer, const Clause *clause, Lit body, Lit head) {
    Context *context = slimmer->engine->context;
    VECTOR_PUSH(context, &slimmer->resolvents, clause->size);
    for (uint32_t i = 0; i < clause->size; i++) {
        const Lit lit = clause->lits[i] == body ? head : clause->lits[i];
        VECTOR_PUSH(context, &slimmer->resolvents, lit);
        slimmer->flags[lit_not(lit)] |= SLIM_FIXED;
    }
}

/* What the body implies, apart from its own literals. Returns false if that is too much. */
static bool find_heads(Slimmer *slimmer, const Clause *clause, Lit body, Lit *heads,
                       uint32_t *count) {
    const WordRange partners = clauses_partners(&slimmer->engine->clauses, lit_not(body));
    const Lit *partner = partners.begin;
    toggle_clause_marks(slimmer, clause, body);
    for (; partner < partners.end && *count <= MOST_HEADS_OF_BODY; partner++) {
        if (!holds_if_unsatisfied(slimmer, *partner)) {
            heads[(*count)++] = *partner;
        }
    }
    toggle_clause_marks(slimmer, clause, body);
    return *count <= MOST_HEADS_OF_BODY;
}

/* A body is made true by one clause, and has its effects through binary clauses alone. */
static void resolve_body_away(Slimmer *slimmer, Lit body) {
    const WordRange causes = clauses_partners(&slimmer->engine->clauses, body);
    uint32_t number = 0;
    Lit heads[MOST_HEADS_OF_BODY + 1];
    uint32_t head_count = 0;
    if ((slimmer->flags[body] & SLIM_FIXED) || causes.begin < causes.end ||
        count_occurrences(slimmer, lit_not(body), &number) != 0 ||
        count_occurrences(slimmer, body, &number) != 1 ||
        !find_heads(slimmer, numbered_clause(slimmer, number), body, heads, &head_count)) {
        return;
    }
    for (uint32_t i = 0; i < head_count; i++) {
        add_resolvent(slimmer, numbered_clause(slimmer, number), body, heads[i]);
    }
    drop_clause(slimmer, number, body, true);
    slimmer->flags[body] |= SLIM_GONE;
    slimmer->flags[lit_not(body)] |= SLIM_GONE;
    slimmer->gone_count++;
    const WordRange partners = clauses_partners(&slimmer->engine->clauses, lit_not(body));
    for (const Lit *partner = partners.begin; partner < partners.end; partner++) {
        revisit_negation(slimmer, *partner);
    }
}

static void drop_from_costs_inward(Slimmer *slimmer, uint64_t work_limit) {
    const CostBound *bound = &slimmer->engine->bound;
    for (uint32_t i = 0; i < bound->terms.size; i++) {
        revisit_negation(slimmer, bound->terms.data[i].lit);
    }
    for (uint32_t next = 0; next < slimmer->queue.size && slimmer->work < work_limit; next++) {
        const Lit lit = slimmer->queue.data[next];
        slimmer->flags[lit] ^= SLIM_QUEUED;
        if (!(slimmer->flags[lit] & (SLIM_FIXED | SLIM_GONE))) {
            drop_clauses_blocked_on(slimmer, lit);
            resolve_body_away(slimmer, lit_not(lit));
        }
    }
}

static void copy_without_clauses(Engine *slim, const Engine *original) {
    Engine bare = *original;
    bare.clauses = (Clauses){0};
    slim->context = original->context;
    engine_copy(slim, &bare);
    for (uint32_t i = 0; i < slim->trail.size; i++) {
        engine_assignment(slim, slim->trail.data[i])->kind = REASON_NONE;
    }
}

static void build_slim_engine(const Slimmer *slimmer) {
    Engine *slim = &slimmer->slimming->engine;
    copy_without_clauses(slim, slimmer->engine);
    for (Lit lit = 0; lit < slim->values.size; lit++) {
        if (slimmer->flags[lit] & SLIM_GONE) {
            engine_add_clause(slim, (Lit[]){lit_of(lit_var(lit), true)}, 1);
            continue;
        }
        const WordRange partners = clauses_partners(&slimmer->engine->clauses, lit);
        for (const Lit *partner = partners.begin; partner < partners.end; partner++) {
            if (lit < *partner && !(slimmer->flags[*partner] & SLIM_GONE)) {
                engine_add_clause(slim, (Lit[]){lit, *partner}, 2);
            }
        }
    }
    for (uint32_t number = 0; number < slimmer->clauses.size; number++) {
        if (!slimmer->dropped[number]) {
            const Clause *clause = numbered_clause(slimmer, number);
            engine_add_clause(slim, clause->lits, clause->size);
        }
    }
    const uint32_t *words = slimmer->resolvents.data;
    for (uint32_t offset = 0; offset < slimmer->resolvents.size; offset += 1 + words[offset]) {
        engine_add_clause(slim, words + offset + 1, words[offset]);
    }
    slim->clauses.problem_end = slim->clauses.arena.size;
    slim->schedule.simplified_units = slim->trail.size;
    clauses_connect(slim);
}

const Engine *slim_down(Slimming *slimming, const Engine *original, uint64_t *work) {
    Context *context = original->context;
    const uint64_t size = (uint64_t)original->clauses.arena.size + original->clauses.implied.size;
    Slimmer slimmer = {.engine = original,
                       .slimming = slimming,
                       .flags = NEW_ARRAY(context, uint8_t, original->values.size)};
    slimming->mends.size = 0;
    index_problem_clauses(&slimmer);
    fix_constrained_variables(&slimmer);
    drop_from_costs_inward(&slimmer, SLIMMING_PASSES * size);
    grouping_free(context, &slimmer.occurrences);
    VECTOR_FREE(context, &slimmer.queue);
    const uint32_t open_count = engine_variable_count(original) - original->trail.size;
    const bool is_worthwhile = slimmer.gone_count > open_count / WORTHWHILE_SHARE;
    if (is_worthwhile) {
        build_slim_engine(&slimmer);
    }
    memory_free(context, slimmer.flags);
    memory_free(context, slimmer.dropped);
    VECTOR_FREE(context, &slimmer.clauses);
    VECTOR_FREE(context, &slimmer.resolvents);
    *work += (size + slimmer.work) / 2;
    return is_worthwhile ? &slimming->engine : original;
}

void slim_mend(const Slimming *slimming, const Engine *original, int8_t *model, int64_t *costs) {
    for (uint32_t i = slimming->mends.size; i-- > 0;) {
        const Mend mend = slimming->mends.data[i];
        const bool holds =
            has_true_literal(model, clause_at(&original->clauses, mend.clause), mend.lit);
        if (!holds || mend.is_body) {
            model[mend.lit] = holds ? -1 : 1;
            model[lit_not(mend.lit)] = holds ? 1 : -1;
        }
    }
    const CostBound *bound = &original->bound;
    for (uint32_t priority = 0; priority < bound->priority_count; priority++) {
        const CostSum *sum = &bound->sums.data[priority];
        costs[priority] = sum->offset;
        for (uint32_t i = sum->begin; i < sum->end; i++) {
            costs[priority] +=
                model[bound->terms.data[i].lit] > 0 ? bound->terms.data[i].weight : 0;
        }
    }
}

void slim_free(Context *context, Slimming *slimming) {
    if (slimming->engine.context) {
        engine_free(&slimming->engine);
    }
    VECTOR_FREE(context, &slimming->mends);
}
