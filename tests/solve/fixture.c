/* Building ground programs, by hand and at random. */
#include "fixture.h"

#include <stdlib.h>

enum { LONGEST_LIST = 12 };

static void *plain_allocator(void *user, void *data, size_t old_size, size_t new_size) {
    (void)user;
    (void)old_size;
    if (new_size == 0) {
        free(data);
        return NULL;
    }
    return realloc(data, new_size);
}

void fixture_init(Fixture *fixture, uint64_t seed, Atom last_atom) {
    context_init(&fixture->context, plain_allocator, NULL, 0);
    program_init(&fixture->context, &fixture->program);
    fixture->random = random_stream(seed, 0);
    while (fixture->program.last_atom < last_atom) {
        program_new_atom(&fixture->context, &fixture->program);
    }
}

void fixture_free(Fixture *fixture) {
    memory_free_all(&fixture->context);
}

uint32_t fixture_below(Fixture *fixture, uint32_t bound) {
    return random_below(&fixture->random, bound);
}

static Atom random_atom(Fixture *fixture) {
    if (fixture_below(fixture, 40) == 0) {
        return ATOM_TRUE;
    }
    return 2 + (Atom)fixture_below(fixture, (uint32_t)fixture->program.last_atom - 1);
}

Literal fixture_literal(Fixture *fixture) {
    const Atom atom = random_atom(fixture);
    return fixture_below(fixture, 3) == 0 ? -atom : atom;
}

void fixture_rule(Fixture *fixture, Atom head, const Literal *body) {
    Rule rule = {.head_size = head ? 1 : 0, .head = &head, .body = body};
    while (body[rule.body_size] != 0) {
        rule.body_size++;
    }
    program_add_rule(&fixture->context, &fixture->program, &rule);
}

void fixture_choice(Fixture *fixture, Atom first, Atom last) {
    for (Atom atom = first; atom <= last; atom++) {
        program_add_rule(&fixture->context, &fixture->program,
                         &(Rule){.choice = true, .head_size = 1, .head = &atom});
    }
}

void fixture_at_most(Fixture *fixture, int64_t most, const Literal *literals, uint32_t count) {
    uint32_t *weights = NEW_ARRAY(&fixture->context, uint32_t, count);
    for (uint32_t i = 0; i < count; i++) {
        weights[i] = 1;
    }
    const Rule rule = {.body_size = count, .body = literals, .weights = weights, .bound = most + 1};
    program_add_rule(&fixture->context, &fixture->program, &rule);
    memory_free(&fixture->context, weights);
}

static uint32_t random_head_size(Fixture *fixture, bool choice, bool disjunctive) {
    if (choice) {
        return fixture_below(fixture, 5);
    }
    if (disjunctive && fixture_below(fixture, 2) == 0) {
        return fixture_below(fixture, 12) == 0 ? LONGEST_LIST : 2 + fixture_below(fixture, 2);
    }
    return fixture_below(fixture, 8) == 0 ? 0 : 1;
}

static void add_random_rule(Fixture *fixture, bool disjunctive) {
    Atom head[LONGEST_LIST];
    Literal body[LONGEST_LIST];
    uint32_t weights[LONGEST_LIST];
    Rule rule = {.choice = fixture_below(fixture, 4) == 0, .head = head, .body = body};
    rule.head_size = random_head_size(fixture, rule.choice, disjunctive);
    for (uint32_t i = 0; i < rule.head_size; i++) {
        head[i] = random_atom(fixture);
    }
    const bool weighted = fixture_below(fixture, rule.head_size == 0 ? 2 : 4) == 0;
    rule.body_size = fixture_below(fixture, weighted ? LONGEST_LIST : 3);
    rule.body_size += rule.choice || rule.head_size > 1 ? 0 : 1;
    const uint32_t heaviest = fixture_below(fixture, 2) == 0 ? 0 : 5;
    uint32_t total = 0;
    for (uint32_t i = 0; i < rule.body_size; i++) {
        body[i] = fixture_literal(fixture);
        weights[i] = heaviest ? fixture_below(fixture, heaviest) : 1;
        total += weights[i];
    }
    if (weighted) {
        rule.weights = weights;
        rule.bound = fixture_below(fixture, total + 2);
    }
    program_add_rule(&fixture->context, &fixture->program, &rule);
}

static void add_random_directives(Fixture *fixture) {
    Context *context = &fixture->context;
    GroundProgram *program = &fixture->program;
    for (uint32_t count = fixture_below(fixture, 4); count > 0; count--) {
        External external = {.atom = random_atom(fixture)};
        external.value = (ExternalValue)fixture_below(fixture, 4);
        VECTOR_PUSH(context, &program->externals, external);
    }
    program->edge_node_count = 4;
    for (uint32_t count = fixture_below(fixture, 4) == 0 ? 6 : 0; count > 0; count--) {
        Edge edge = {.condition = fixture_literal(fixture)};
        edge.from = fixture_below(fixture, program->edge_node_count);
        edge.to = fixture_below(fixture, program->edge_node_count);
        VECTOR_PUSH(context, &program->edges, edge);
    }
    for (uint32_t count = fixture_below(fixture, 6); count > 0; count--) {
        Heuristic heuristic = {.atom = random_atom(fixture)};
        heuristic.modifier = (HeuristicModifier)fixture_below(fixture, HEURISTIC_FALSE + 1);
        heuristic.bias = (int32_t)fixture_below(fixture, 5) - 2;
        heuristic.priority = (int32_t)fixture_below(fixture, 2);
        heuristic.condition = fixture_literal(fixture);
        VECTOR_PUSH(context, &program->heuristics, heuristic);
    }
    for (Atom atom = 1; atom <= program->last_atom; atom++) {
        if (fixture_below(fixture, 2) == 0) {
            VECTOR_PUSH(context, &program->projected, atom);
            VECTOR_PUSH(context, &program->shown, (Shown){.condition = fixture_literal(fixture)});
        }
    }
}

void fixture_init_random(Fixture *fixture, uint64_t seed) {
    fixture_init(fixture, seed, (Atom)(3 + seed % (MOST_ATOMS - 2)));
    const uint32_t atom_count = (uint32_t)fixture->program.last_atom;
    const bool disjunctive = fixture_below(fixture, 2) == 0;
    fixture_choice(fixture, 2, (Atom)fixture_below(fixture, atom_count));
    for (uint32_t count = 1 + fixture_below(fixture, 2 * atom_count); count > 0; count--) {
        add_random_rule(fixture, disjunctive);
    }
    add_random_directives(fixture);
}

void fixture_add_random_costs(Fixture *fixture) {
    const uint32_t priorities = 1 + fixture_below(fixture, PRIORITY_COUNT);
    for (uint32_t count = 1 + fixture_below(fixture, 10); count > 0; count--) {
        Cost cost = {.literal = fixture_literal(fixture)};
        cost.weight = (int32_t)fixture_below(fixture, 9) - 4;
        cost.priority = (int32_t)fixture_below(fixture, priorities);
        VECTOR_PUSH(&fixture->context, &fixture->program.costs, cost);
    }
}

SolveOptions fixture_random_options(Fixture *fixture) {
    SolveOptions options = {.seed = fixture_below(fixture, 1000)};
    options.sign = (SignDefault)fixture_below(fixture, 4);
    options.random_frequency = fixture_below(fixture, 3) == 0 ? 0.5 : 0;
    options.restart_on_model = fixture_below(fixture, 4) == 0;
    options.domain_heuristic = fixture_below(fixture, 3) == 0;
    options.opt_strategy = (OptStrategy)fixture_below(fixture, 3);
    /* Short rounds make even these programs take turns and race. Starting threads is slow. */
    options.round_work = fixture_below(fixture, 40);
    options.threads = fixture_below(fixture, 64) == 0 ? 2 + fixture_below(fixture, 2) : 1;
    return options;
}
