/* An answer set is a model of the program that is a minimal model of its reduct, in which negative
 * literals are fixed by the candidate. Nothing here is shared with the solver. */
#include "fixture.h"

enum { PRIORITY_SHIFT = 10 };

bool set_satisfies(AtomSet set, Literal literal) {
    return ((set >> (uint32_t)literal_atom(literal) & 1U) != 0) == (literal > 0);
}

static bool reduct_body_holds(const Rule *rule, AtomSet candidate, AtomSet subset) {
    int64_t sum = 0;
    for (uint32_t i = 0; i < rule->body_size; i++) {
        if (set_satisfies(rule->body[i] > 0 ? subset : candidate, rule->body[i])) {
            sum += rule->weights ? rule->weights[i] : 1;
        }
    }
    return sum >= (rule->weights ? rule->bound : rule->body_size);
}

static AtomSet head_set(const Rule *rule) {
    AtomSet heads = 0;
    for (uint32_t i = 0; i < rule->head_size; i++) {
        heads |= 1U << (uint32_t)rule->head[i];
    }
    return heads;
}

static bool satisfies_reduct(const GroundProgram *program, AtomSet candidate, AtomSet subset) {
    for (uint32_t offset = 0; offset < program->rules.size;) {
        const Rule rule = program_rule(program, offset);
        const AtomSet heads = head_set(&rule);
        const bool head_holds = rule.choice ? (heads & candidate & ~subset) == 0 : heads & subset;
        if (!head_holds && reduct_body_holds(&rule, candidate, subset)) {
            return false;
        }
        offset = rule.next;
    }
    return true;
}

/* The externals that need no derivation. Returns false if the set goes against their values. */
static bool find_inputs(const GroundProgram *program, AtomSet set, AtomSet *inputs) {
    AtomSet settled = 0;
    for (uint32_t offset = 0; offset < program->rules.size;) {
        const Rule rule = program_rule(program, offset);
        settled |= head_set(&rule);
        offset = rule.next;
    }
    for (uint32_t i = program->externals.size; i-- > 0;) {
        const External external = program->externals.data[i];
        const AtomSet bit = 1U << (uint32_t)external.atom;
        if (!(settled & bit) && external.value <= EXTERNAL_TRUE) {
            *inputs |= bit;
            if (external.value == EXTERNAL_TRUE && !(set & bit)) {
                return false;
            }
        }
        settled |= bit;
    }
    return true;
}

static bool has_cycle(const GroundProgram *program, AtomSet set) {
    uint32_t walk_ends = UINT32_MAX; /* the nodes where a walk of the current length can end */
    for (uint32_t length = 0; length < program->edge_node_count; length++) {
        uint32_t next = 0;
        for (uint32_t i = 0; i < program->edges.size; i++) {
            const Edge edge = program->edges.data[i];
            if (set_satisfies(set, edge.condition) && (walk_ends >> edge.from & 1U)) {
                next |= 1U << edge.to;
            }
        }
        walk_ends = next;
    }
    return program->edges.size > 0 && walk_ends != 0;
}

bool is_answer_set(const GroundProgram *program, AtomSet set) {
    AtomSet inputs = 0;
    if ((set & 1U) || !satisfies_reduct(program, set, set) || !find_inputs(program, set, &inputs) ||
        has_cycle(program, set)) {
        return false;
    }
    const AtomSet droppable = set & ~inputs & ~(1U << ATOM_TRUE);
    /* Small drops come first, and usually settle the matter. */
    for (AtomSet dropped = droppable & (0U - droppable); dropped != 0;
         dropped = (dropped - droppable) & droppable) {
        if (satisfies_reduct(program, set, set & ~dropped)) {
            return false;
        }
    }
    return true;
}

static int64_t priority_scale(int32_t priority) {
    return (int64_t)(UINT64_C(1) << (uint32_t)(PRIORITY_SHIFT * priority));
}

int64_t set_cost(const GroundProgram *program, AtomSet set) {
    int64_t total = 0;
    for (uint32_t i = 0; i < program->costs.size; i++) {
        const Cost cost = program->costs.data[i];
        total += set_satisfies(set, cost.literal) ? cost.weight * priority_scale(cost.priority) : 0;
    }
    return total;
}

int64_t combined_cost(const Solver *solver, const int64_t *costs) {
    int64_t total = 0;
    for (uint32_t i = 0; i < solver_cost_count(solver); i++) {
        total += costs[i] * priority_scale(solver_priorities(solver)[i]);
    }
    return total;
}

AtomSet current_model(const GroundProgram *program, const Solver *solver) {
    AtomSet set = 0;
    for (Atom atom = 1; atom <= program->last_atom; atom++) {
        set |= solver_holds(solver, atom) ? 1U << (uint32_t)atom : 0;
    }
    return set;
}
