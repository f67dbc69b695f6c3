/* A second order for the choices. Program order may go through a level several times, once for each
 * rule or each kind of item, and then a conflict lies far from the decisions that caused it. Here
 * the choices are listed breadth first through the constraints, so that neighbours are decided
 * together (Cuthill and McKee, "Reducing the bandwidth of sparse symmetric matrices", 1969). */
#include "solve/search/engine.h"

/* A longer constraint, or a variable in more of them, would make everything a neighbour. */
enum { LONGEST_LOCAL_CONSTRAINT = 128, MOST_LOCAL_USES = 256 };

/* A smaller problem, or one whose parts all touch, is as easily swept in any order. */
enum { FEWEST_ORDERED_CHOICES = 2048, FEWEST_LAYERS = 32 };

typedef struct Neighbours {
    Engine *engine;
    U32Vector constraints; /* each is a count and its literals; the count is 0 once it is visited */
    ArcVector arcs;
    Grouping uses; /* by variable: offsets into `constraints` */
    bool *reached; /* by variable */
    U32Vector queue;
} Neighbours;

static void list_constraint(Neighbours *neighbours, const Lit *lits, uint32_t size) {
    Context *context = neighbours->engine->context;
    const uint32_t offset = neighbours->constraints.size;
    if (size > LONGEST_LOCAL_CONSTRAINT) {
        return;
    }
    VECTOR_PUSH(context, &neighbours->constraints, size);
    VECTOR_APPEND(context, &neighbours->constraints, lits, size);
    for (uint32_t i = 0; i < size; i++) {
        VECTOR_PUSH(context, &neighbours->arcs, (Arc){lit_var(lits[i]), offset});
    }
}

static void list_constraints(Neighbours *neighbours) {
    Engine *engine = neighbours->engine;
    const Clauses *clauses = &engine->clauses;
    for (ClauseRef ref = 0; ref < clauses->problem_end; ref = clause_after(clauses, ref)) {
        list_constraint(neighbours, clause_at(clauses, ref)->lits, clause_at(clauses, ref)->size);
    }
    const U32Vector *words = &engine->linears.at_most_ones;
    for (uint32_t offset = 0; offset < words->size; offset += words->data[offset] + 1) {
        list_constraint(neighbours, words->data + offset + 1, words->data[offset]);
    }
    LitVector *lits = &engine->learnt;
    for (uint32_t index = 0; index < engine->linears.constraints.size; index++) {
        const Linear *linear = &engine->linears.constraints.data[index];
        lits->size = 0;
        for (uint32_t i = linear->begin; i < linear->end; i++) {
            VECTOR_PUSH(engine->context, lits, engine->linears.terms.data[i].lit);
        }
        list_constraint(neighbours, lits->data, lits->size);
    }
    neighbours->uses =
        grouping_from_arcs(engine->context, engine_variable_count(engine), &neighbours->arcs);
}

static void reach_variables(Neighbours *neighbours, WordRange lits) {
    Engine *engine = neighbours->engine;
    for (const Lit *lit = lits.begin; lit < lits.end; lit++) {
        if (!neighbours->reached[lit_var(*lit)]) {
            neighbours->reached[lit_var(*lit)] = true;
            VECTOR_PUSH(engine->context, &neighbours->queue, lit_var(*lit));
        }
    }
}

static void reach_neighbours(Neighbours *neighbours, Var var) {
    const Engine *engine = neighbours->engine;
    const WordRange uses = grouping_get(&neighbours->uses, var);
    const Lit lit = lit_of(var, false);
    const WordRange partners = {clauses_partners(&engine->clauses, lit).begin,
                                clauses_partners(&engine->clauses, lit_not(lit)).end};
    const bool is_settled =
        !engine_is_open(engine, lit) && engine_assignment(engine, lit)->level == 0;
    if (is_settled || (uses.end - uses.begin) + (partners.end - partners.begin) > MOST_LOCAL_USES) {
        return;
    }
    reach_variables(neighbours, partners);
    for (const uint32_t *use = uses.begin; use < uses.end; use++) {
        uint32_t *constraint = neighbours->constraints.data + *use;
        reach_variables(neighbours, (WordRange){constraint + 1, constraint + 1 + constraint[0]});
        constraint[0] = 0;
    }
}

/* Queues all that the root leads to, and returns in how many layers. */
static uint32_t search_from(Neighbours *neighbours, Var root) {
    const U32Vector *queue = &neighbours->queue;
    const Lit lit = lit_of(root, false);
    uint32_t next = queue->size;
    uint32_t layers = 0;
    reach_variables(neighbours, (WordRange){&lit, &lit + 1});
    for (; next < queue->size; layers++) {
        for (const uint32_t layer_end = queue->size; next < layer_end; next++) {
            reach_neighbours(neighbours, queue->data[next]);
        }
    }
    return layers;
}

static void keep_order_of_choices(Engine *engine, const U32Vector *vars) {
    Decider *decider = &engine->decider;
    U32Vector *order = &decider->neighbour_order;
    VECTOR_RESERVE(engine->context, order, decider->choice_count);
    for (uint32_t i = 0; i < vars->size; i++) {
        if (vars->data[i] > 0 && vars->data[i] <= decider->choice_count) {
            order->data[order->size++] = vars->data[i];
        }
    }
}

static void find_neighbour_order(Engine *engine) {
    Context *context = engine->context;
    Neighbours neighbours = {.engine = engine,
                             .reached = NEW_ARRAY(context, bool, engine_variable_count(engine))};
    list_constraints(&neighbours);
    bool is_spread_out = false;
    for (Var root = 1; root <= engine->decider.choice_count; root++) {
        is_spread_out = search_from(&neighbours, root) > FEWEST_LAYERS || is_spread_out;
    }
    if (is_spread_out) {
        keep_order_of_choices(engine, &neighbours.queue);
    }
    engine->statistics.work += neighbours.constraints.size + engine->clauses.implied.size / 2;
    VECTOR_FREE(context, &neighbours.constraints);
    grouping_free(context, &neighbours.uses);
    memory_free(context, neighbours.reached);
    VECTOR_FREE(context, &neighbours.queue);
}

bool decider_order_by_neighbours(Engine *engine) {
    Decider *decider = &engine->decider;
    if (!decider->has_sought_neighbours && decider->choice_count >= FEWEST_ORDERED_CHOICES) {
        decider->has_sought_neighbours = true;
        find_neighbour_order(engine);
    }
    return decider->neighbour_order.size > 0;
}
