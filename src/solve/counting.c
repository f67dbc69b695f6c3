/* Finding demands and resources, and matching them along augmenting paths. Each choice is given
 * to at most one of each, which can only make the matching easier. */
#include "solve/counting.h"

enum { MATCHING_WORK_PER_CHOICE = 64 };

/* Demands and resources are numbered from 1. */
typedef struct CountedChoice {
    uint32_t demand, resource; /* or 0 */
    uint32_t clique_size;      /* it excludes so many members of the clique being built */
} CountedChoice;

typedef struct CountedDemand {
    Var chosen;       /* or 0 */
    uint32_t visitor; /* the demand whose search last reached it */
    Var wanted_by;    /* in that search: the choice that needs its place */
} CountedDemand;

typedef struct CountedResource {
    uint32_t room, visitor;
} CountedResource;

typedef struct Counting {
    Engine *engine;
    CountedChoice *choices; /* by variable */
    VECTOR(CountedDemand) demands;
    VECTOR(CountedResource) resources;
    Grouping demand_choices, resource_choices;
    U32Vector scratch;
    uint64_t work;
} Counting;

static bool is_known_at_root(const Engine *engine, Lit lit) {
    return engine_is_true(engine, lit) && engine_assignment(engine, lit)->level == 0;
}

/* Null unless the literal makes a choice. */
static CountedChoice *counted_choice(const Counting *counting, Lit lit) {
    const bool is_choice =
        !lit_is_negated(lit) && lit_var(lit) <= counting->engine->decider.choice_count;
    return is_choice ? &counting->choices[lit_var(lit)] : NULL;
}

static void consider_demand(Counting *counting, const Clause *clause) {
    const Engine *engine = counting->engine;
    for (uint32_t i = 0; i < clause->size; i++) {
        const Lit lit = clause->lits[i];
        const CountedChoice *choice = counted_choice(counting, lit);
        if (!is_known_at_root(engine, lit_not(lit)) &&
            (!choice || choice->demand != 0 || is_known_at_root(engine, lit))) {
            return;
        }
    }
    for (uint32_t i = 0; i < clause->size; i++) {
        if (!is_known_at_root(engine, lit_not(clause->lits[i]))) {
            counted_choice(counting, clause->lits[i])->demand = counting->demands.size;
        }
    }
    VECTOR_PUSH(engine->context, &counting->demands, (CountedDemand){0});
}

static void offer_to_resource(Counting *counting, Lit lit) {
    const CountedChoice *choice = counted_choice(counting, lit);
    if (choice && choice->demand != 0 && choice->resource == 0) {
        VECTOR_PUSH(counting->engine->context, &counting->scratch, lit_var(lit));
    }
}

/* The offered choices become a resource, if more demands may want it than it has room for. */
static void close_resource(Counting *counting, int64_t room) {
    const U32Vector *offered = &counting->scratch;
    bool is_shared = false;
    for (uint32_t i = 1; i < offered->size; i++) {
        is_shared |= counting->choices[offered->data[i]].demand !=
                     counting->choices[offered->data[0]].demand;
    }
    if (is_shared && room < offered->size) {
        for (uint32_t i = 0; i < offered->size; i++) {
            counting->choices[offered->data[i]].resource = counting->resources.size;
        }
        VECTOR_PUSH(counting->engine->context, &counting->resources,
                    (CountedResource){.room = (uint32_t)room});
    }
    counting->scratch.size = 0;
}

static void find_stated_resources(Counting *counting) {
    const Linears *linears = &counting->engine->linears;
    const uint32_t *words = linears->at_most_ones.data;
    for (uint32_t offset = 0; offset < linears->at_most_ones.size; offset += words[offset] + 1) {
        for (uint32_t i = 1; i <= words[offset]; i++) {
            offer_to_resource(counting, words[offset + i]);
        }
        close_resource(counting, 1);
    }
    for (uint32_t index = 0; index < linears->constraints.size; index++) {
        const Linear *linear = &linears->constraints.data[index];
        for (uint32_t i = linear->begin; i < linear->end; i++) {
            offer_to_resource(counting, lit_not(linears->terms.data[i].lit));
        }
        const int64_t lightest = linears->terms.data[linear->end - 1].weight;
        close_resource(counting, linear->initial_slack / lightest);
    }
}

/* Sets the clique size of the choices that the variable excludes, where it is `from`. */
static void tell_excluded(Counting *counting, Var var, uint32_t from, uint32_t to) {
    const WordRange excluded = clauses_partners(&counting->engine->clauses, lit_of(var, true));
    for (const Lit *lit = excluded.begin; lit < excluded.end; lit++) {
        CountedChoice *choice = counted_choice(counting, lit_not(*lit));
        if (choice && (choice->clique_size == from || to == 0)) {
            choice->clique_size = to;
        }
    }
    counting->work += (uint32_t)(excluded.end - excluded.begin);
}

static void grow_clique(Counting *counting, Var seed) {
    const U32Vector *members = &counting->scratch;
    const WordRange excluded = clauses_partners(&counting->engine->clauses, lit_of(seed, true));
    offer_to_resource(counting, lit_of(seed, false));
    tell_excluded(counting, seed, 0, 1);
    for (const Lit *lit = excluded.begin; lit < excluded.end; lit++) {
        const CountedChoice *choice = counted_choice(counting, lit_not(*lit));
        const uint32_t size = members->size;
        if (choice && choice->clique_size == size &&
            choice->demand != counting->choices[seed].demand) {
            offer_to_resource(counting, lit_not(*lit));
        }
        if (members->size > size) {
            tell_excluded(counting, VECTOR_LAST(members), size, size + 1);
        }
    }
    tell_excluded(counting, seed, 0, 0);
    close_resource(counting, 1);
}

static void group_counted_choices(Counting *counting) {
    Context *context = counting->engine->context;
    ArcVector by_demand = {0};
    ArcVector by_resource = {0};
    for (Var var = 1; var <= counting->engine->decider.choice_count; var++) {
        VECTOR_PUSH(context, &by_demand, (Arc){counting->choices[var].demand, var});
        VECTOR_PUSH(context, &by_resource, (Arc){counting->choices[var].resource, var});
    }
    counting->demand_choices = grouping_from_arcs(context, counting->demands.size, &by_demand);
    counting->resource_choices =
        grouping_from_arcs(context, counting->resources.size, &by_resource);
}

/* Each demand on the path makes a new choice, and leaves its place to the one before it. */
static void shift_along_path(Counting *counting, Var var) {
    counting->resources.data[counting->choices[var].resource].room--;
    while (var != 0) {
        CountedDemand *demand = &counting->demands.data[counting->choices[var].demand];
        demand->chosen = var;
        var = demand->wanted_by;
    }
}

static void ask_holders_to_move(Counting *counting, Var wanting, uint32_t visitor) {
    const WordRange rivals =
        grouping_get(&counting->resource_choices, counting->choices[wanting].resource);
    for (const Var *rival = rivals.begin; rival < rivals.end; rival++) {
        const uint32_t number = counting->choices[*rival].demand;
        CountedDemand *holder = &counting->demands.data[number];
        if (holder->chosen == *rival && holder->visitor != visitor) {
            holder->visitor = visitor;
            holder->wanted_by = wanting;
            VECTOR_PUSH(counting->engine->context, &counting->scratch, number);
        }
    }
    counting->work += (uint32_t)(rivals.end - rivals.begin);
}

/* A breadth-first search for a resource with room. Resource 0 always has some. */
static bool meet_demand(Counting *counting, uint32_t number) {
    U32Vector *queue = &counting->scratch;
    queue->size = 0;
    VECTOR_PUSH(counting->engine->context, queue, number);
    for (uint32_t next = 0; next < queue->size; next++) {
        const WordRange options = grouping_get(&counting->demand_choices, queue->data[next]);
        counting->work += (uint32_t)(options.end - options.begin);
        for (const Var *var = options.begin; var < options.end; var++) {
            if (counting->resources.data[counting->choices[*var].resource].room > 0) {
                shift_along_path(counting, *var);
                return true;
            }
        }
        for (const Var *var = options.begin; var < options.end; var++) {
            CountedResource *resource = &counting->resources.data[counting->choices[*var].resource];
            if (resource->visitor != number) {
                resource->visitor = number;
                ask_holders_to_move(counting, *var, number);
            }
        }
    }
    return false;
}

static void find_demands_and_resources(Counting *counting) {
    const Engine *engine = counting->engine;
    const Clauses *clauses = &engine->clauses;
    VECTOR_PUSH(engine->context, &counting->demands, (CountedDemand){0});
    VECTOR_PUSH(engine->context, &counting->resources, (CountedResource){.room = UINT32_MAX});
    for (ClauseRef ref = 0; ref < clauses->problem_end; ref = clause_after(clauses, ref)) {
        consider_demand(counting, clause_at(clauses, ref));
    }
    find_stated_resources(counting);
    for (Var var = 1; var <= engine->decider.choice_count; var++) {
        if (counting->choices[var].demand != 0 && counting->choices[var].resource == 0) {
            grow_clique(counting, var);
        }
    }
    group_counted_choices(counting);
    counting->work += (uint64_t)clauses->problem_end / 4 + engine->linears.terms.size;
}

bool counting_refutes(Engine *engine) {
    Context *context = engine->context;
    const size_t choice_count = (size_t)engine->decider.choice_count + 1;
    Counting counting = {.engine = engine,
                         .choices = NEW_ARRAY(context, CountedChoice, choice_count)};
    find_demands_and_resources(&counting);
    const uint64_t work_limit = counting.work + MATCHING_WORK_PER_CHOICE * (uint64_t)choice_count;
    bool refuted = false;
    for (uint32_t number = 1;
         number < counting.demands.size && !refuted && counting.work < work_limit; number++) {
        refuted = !meet_demand(&counting, number);
    }
    engine->statistics.work += counting.work / 2;
    memory_free(context, counting.choices);
    VECTOR_FREE(context, &counting.demands);
    VECTOR_FREE(context, &counting.resources);
    VECTOR_FREE(context, &counting.scratch);
    grouping_free(context, &counting.demand_choices);
    grouping_free(context, &counting.resource_choices);
    return refuted;
}
