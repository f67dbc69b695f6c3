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
    uint8_t pass;
    U32Vector constraints; /* each is the last pass that read it, a count, and its literals */
    ArcVector arcs;
    Grouping uses;    /* by variable: offsets into `constraints` */
    uint8_t *reached; /* by variable: the last pass that did */
    U32Vector queue;
} Neighbours;

static void list_constraint(Neighbours *neighbours, const Lit *lits, uint32_t size) {
    Context *context = neighbours->engine->context;
    const uint32_t offset = neighbours->constraints.size;
    if (size > LONGEST_LOCAL_CONSTRAINT) {
        return;
    }
    VECTOR_PUSH(context, &neighbours->constraints, 0);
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
        if (neighbours->reached[lit_var(*lit)] != neighbours->pass) {
            neighbours->reached[lit_var(*lit)] = neighbours->pass;
            VECTOR_PUSH(engine->context, &neighbours->queue, lit_var(*lit));
        }
    }
}

static void reach_neighbours(Neighbours *neighbours, Var var) {
    const Engine *engine = neighbours->engine;
    const WordRange uses = grouping_get(&neighbours->uses, var);
    const Lit lit = lit_of(var, false);
    /* The two literals' binary clauses lie side by side. */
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
        if (constraint[0] != neighbours->pass) {
            constraint[0] = neighbours->pass;
            reach_variables(neighbours,
                            (WordRange){constraint + 2, constraint + 2 + constraint[1]});
        }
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

/* Queues every choice, and returns the most layers that any one search had. */
static uint32_t search_everything(Neighbours *neighbours, Var first) {
    neighbours->pass++;
    neighbours->queue.size = 0;
    uint32_t most = search_from(neighbours, first);
    for (Var root = 1; root <= neighbours->engine->decider.choice_count; root++) {
        const uint32_t layers = search_from(neighbours, root);
        most = layers > most ? layers : most;
    }
    return most;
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
                             .reached = NEW_ARRAY(context, uint8_t, engine_variable_count(engine))};
    list_constraints(&neighbours);
    Decider *decider = &engine->decider;
    const uint64_t layers = search_everything(&neighbours, 1);
    if (layers > FEWEST_LAYERS) {
        /* Random maps that all grew from one corner would be alike. A sequence, which is deeper
         * than it is wide, is far easier from its start. */
        if (style_is_random(engine->schedule.asked) && layers * layers < decider->choice_count) {
            search_everything(&neighbours,
                              1 + random_below(&decider->random, decider->choice_count));
        }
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
