/* The commonest clash in a generator is too many things for too few places. Clause learning needs
 * exponential time to see that (Haken, "The intractability of resolution", 1985), but a sum shows
 * it at once: take lower bounds that share no atom, and add up the room that upper bounds leave
 * for their atoms. The choice of bounds is greedy, so failing to refute proves nothing. */
#include "api/explain/counting.h"

#include "base/sort.h"

/* Reads a constraint that counts only true atoms, or only false ones, each as one. */
static void read_quota(Census *census, const Evidence *evidence, const Rule *rule, Quota quota) {
    quota.begin = census->atoms.size;
    int64_t forbidden = rule->weights ? rule->bound : rule->body_size;
    uint32_t negative = 0;
    bool is_count = true;
    for (uint32_t i = 0; i < rule->body_size; i++) {
        const uint32_t weight = rule->weights ? rule->weights[i] : 1;
        if (evidence_is_fact(evidence, rule->body[i])) {
            forbidden -= weight;
        } else {
            VECTOR_PUSH(evidence->context, &census->atoms, (uint32_t)literal_atom(rule->body[i]));
            is_count = is_count && weight == 1;
            negative += rule->body[i] < 0;
            quota.size++;
        }
    }
    is_count = is_count && forbidden >= 1 && forbidden <= quota.size;
    if (is_count && negative == 0) {
        quota.limit = (uint32_t)forbidden - 1;
        VECTOR_PUSH(evidence->context, &census->capacities, quota);
    } else if (is_count && negative == quota.size) {
        quota.limit = quota.size - (uint32_t)forbidden + 1;
        quota.is_demand = true;
        VECTOR_PUSH(evidence->context, &census->demands, quota);
    } else {
        census->atoms.size = quota.begin;
    }
}

/* `user` points to 1 for the smallest share first, and to -1 for the largest. */
static int by_share_of_atoms(const void *left, const void *right, const void *user) {
    const Quota *first = left;
    const Quota *second = right;
    const uint64_t first_share = (uint64_t)first->limit * second->size;
    const uint64_t second_share = (uint64_t)second->limit * first->size;
    return *(const int *)user * ((first_share > second_share) - (first_share < second_share));
}

void census_take(Census *census, const Suspects *suspects) {
    const Evidence *evidence = suspects->evidence;
    Context *context = evidence->context;
    for (uint32_t offset = 0, number = 0; offset < evidence->program.rules.size; number++) {
        const Rule rule = program_rule(&evidence->program, offset);
        const uint32_t index = suspects->of_rule.data[number];
        const Suspect *suspect = index == NO_SUSPECT ? NULL : &suspects->all.data[index];
        if (rule.head_size == 0 && suspect && suspect->standing != STANDING_RELAXED) {
            const uint32_t team = suspect->standing == STANDING_ON_TRIAL ? suspect->team : NO_TEAM;
            read_quota(census, evidence, &rule, (Quota){.suspect = index, .team = team});
        }
        offset = rule.next;
    }
    sort_stable(context, census->capacities.data, census->capacities.size, sizeof(Quota),
                by_share_of_atoms, &(int){1});
    sort_stable(context, census->demands.data, census->demands.size, sizeof(Quota),
                by_share_of_atoms, &(int){-1});
    VECTOR_RESIZE(context, &census->wanted, (size_t)evidence->program.last_atom + 1);
}

/* Marks the demand's atoms as wanted, unless one of them is already. */
static bool claim_atoms(Census *census, uint32_t index) {
    const Quota *demand = &census->demands.data[index];
    const uint32_t *atoms = census->atoms.data + demand->begin;
    uint32_t claimed = 0;
    while (claimed < demand->size && !census->wanted.data[atoms[claimed]]) {
        census->wanted.data[atoms[claimed++]] = index + 1;
    }
    const bool whole = claimed == demand->size;
    while (!whole && claimed > 0) {
        census->wanted.data[atoms[--claimed]] = 0;
    }
    return whole;
}

/* A capacity is worth its atoms if it crowds some out. One that lies within a single demand and
 * can hold all of it, like the other half of `= 1`, would only keep them from a better one. */
static bool is_worth_its_atoms(const Census *census, const Quota *capacity) {
    const uint32_t *atoms = census->atoms.data + capacity->begin;
    uint32_t inside = 0;
    uint32_t owner = 0;
    bool shared = false;
    for (uint32_t i = 0; i < capacity->size; i++) {
        const uint32_t wanter = census->wanted.data[atoms[i]];
        if (wanter != 0) {
            shared = shared || (owner != 0 && wanter != owner);
            owner = wanter;
            inside++;
        }
    }
    return inside > capacity->limit &&
           (shared || capacity->limit < census->demands.data[owner - 1].limit);
}

/* Returns how many wanted atoms the capacity forces to be false. All its atoms are spoken for. */
static uint32_t crowd_out_atoms(Census *census, const Quota *capacity) {
    const uint32_t *atoms = census->atoms.data + capacity->begin;
    uint32_t inside = 0;
    for (uint32_t i = 0; i < capacity->size; i++) {
        inside += census->wanted.data[atoms[i]] != 0;
        census->wanted.data[atoms[i]] = 0;
    }
    return inside > capacity->limit ? inside - capacity->limit : 0;
}

bool census_refutes(Context *context, Census *census, bool *active, uint32_t team_count) {
    census->used.size = 0;
    int64_t slack = 0; /* how many more of the wanted atoms may be false */
    for (uint32_t i = 0; i < census->demands.size; i++) {
        const Quota *demand = &census->demands.data[i];
        if ((demand->team == NO_TEAM || active[demand->team]) && claim_atoms(census, i)) {
            slack += demand->size - demand->limit;
            VECTOR_PUSH(context, &census->used, *demand);
        }
    }
    for (uint32_t i = 0; i < census->capacities.size && slack >= 0; i++) {
        const Quota *capacity = &census->capacities.data[i];
        const bool holds = capacity->team == NO_TEAM || active[capacity->team];
        if (holds && is_worth_its_atoms(census, capacity)) {
            slack -= crowd_out_atoms(census, capacity);
            VECTOR_PUSH(context, &census->used, *capacity);
        }
    }
    census->covered = true;
    for (uint32_t atom = 0; atom < census->wanted.size; atom++) {
        census->covered = census->covered && census->wanted.data[atom] == 0;
        census->wanted.data[atom] = 0;
    }
    if (slack >= 0) {
        return false;
    }
    for (uint32_t team = 0; team < team_count; team++) {
        active[team] = false;
    }
    for (uint32_t i = 0; i < census->used.size; i++) {
        if (census->used.data[i].team != NO_TEAM) {
            active[census->used.data[i].team] = true;
        }
    }
    return true;
}

void census_free(Context *context, Census *census) {
    VECTOR_FREE(context, &census->demands);
    VECTOR_FREE(context, &census->capacities);
    VECTOR_FREE(context, &census->atoms);
    VECTOR_FREE(context, &census->used);
    VECTOR_FREE(context, &census->wanted);
}
