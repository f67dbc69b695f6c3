/* Simplifying the whole problem with the values known at level 0: satisfied constraints go, false
 * literals go, and what is left is laid out again without holes. */
#include "solve/search/engine.h"

/* A rebuild must remove about one variable in this many to be worth its time. */
enum { FIRST_SIMPLIFY_SHARE = 16 };

static void collect_open_binaries(Engine *engine) {
    Clauses *clauses = &engine->clauses;
    VECTOR_RESERVE(engine->context, &clauses->binaries, clauses->implied.size / 2);
    for (Lit lit = 0; lit < engine->values.size; lit++) {
        if (!engine_is_open(engine, lit)) {
            continue;
        }
        const WatchList *list = &clauses->lists.data[lit];
        for (uint32_t i = list[0].first_implied; i < list[1].first_implied; i++) {
            const Lit other = clauses->implied.data[i];
            if (lit < other && engine_is_open(engine, other)) {
                VECTOR_PUSH(engine->context, &clauses->binaries, (Arc){lit, other});
            }
        }
    }
}

/* Rewrites the arena in place. Clauses added during search stay in it even if they are binary,
 * since they may yet be taken back. */
static void simplify_arena(Engine *engine, uint32_t from, uint32_t to, bool of_problem) {
    Clauses *clauses = &engine->clauses;
    LitVector *open = &engine->learnt;
    for (ClauseRef ref = from; ref < to;) {
        const Clause *clause = clause_at(clauses, ref);
        const uint32_t glue = clause->glue;
        const uint8_t lives = clause->lives;
        ref = clause_after(clauses, ref);
        if (!clause_strip(engine, (LitSpan){clause->lits, clause->size}, open)) {
            continue;
        }
        if (open->size < (of_problem ? 3U : 2U)) {
            engine_add_clause(engine, open->data, open->size);
        } else {
            clause_at(clauses, clause_store(engine, lit_span(open), glue))->lives = lives;
        }
    }
}

void engine_simplify(Engine *engine) {
    Clauses *clauses = &engine->clauses;
    for (uint32_t i = 0; i < engine->trail.size; i++) {
        engine_assignment(engine, engine->trail.data[i])->kind = REASON_NONE;
    }
    const uint32_t problem_end = clauses->problem_end;
    const uint32_t end = clauses->arena.size;
    engine->statistics.work += ((uint64_t)end + clauses->implied.size + clauses->lists.size) / 2;
    engine->schedule.simplified_units = engine->trail.size;
    clauses->connected = false;
    collect_open_binaries(engine);
    clauses->arena.size = 0;
    simplify_arena(engine, 0, problem_end, true);
    clauses->problem_end = clauses->arena.size;
    simplify_arena(engine, problem_end, end, false);
    const bool only_problem = clauses->problem_end == clauses->arena.size;
    linears_simplify(engine);
    if (only_problem) {
        clauses->problem_end = clauses->arena.size;
    }
    clauses_connect(engine);
}

static void count_constraints(Engine *engine) {
    SolveStatistics *statistics = &engine->statistics;
    const Clauses *clauses = &engine->clauses;
    statistics->variables = engine_variable_count(engine) - engine->trail.size;
    statistics->binary_clauses = clauses->implied.size / 2;
    for (ClauseRef ref = 0; ref < clauses->arena.size; ref = clause_after(clauses, ref)) {
        statistics->long_clauses++;
    }
    statistics->weight_constraints = engine->linears.constraints.size;
    const U32Vector *words = &engine->linears.at_most_ones;
    for (uint32_t offset = 0; offset < words->size; offset += words->data[offset] + 1) {
        statistics->weight_constraints++;
    }
}

void engine_finish(Engine *engine) {
    engine->clauses.problem_end = engine->clauses.arena.size;
    clauses_connect(engine);
    decider_score_new_variables(engine);
    engine->work_limit = UINT64_MAX;
    /* An observer is to see these steps, so they are left to the search. */
    if (!engine->observer && !engine->inconsistent) {
        engine->inconsistent = !engine_propagate(engine);
        if (!engine->inconsistent &&
            engine->trail.size - 1 > engine_variable_count(engine) / FIRST_SIMPLIFY_SHARE) {
            engine_simplify(engine);
        }
    }
    decider_find_groups(engine);
    count_constraints(engine);
}
