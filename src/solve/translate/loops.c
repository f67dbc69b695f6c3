/* Finding the positive loops, and describing their rules to the unfounded-set check. A program
 * without loops is tight, and its completion says everything (Fages, "Consistency of Clark's
 * completion and existence of stable models", 1994). */
#include "base/context.h"
#include "base/sort.h"
#include "solve/translate/translator.h"

enum { COMPONENT_HAS_LOOP = 1, COMPONENT_HAS_HEAD_CYCLE = 2 };

typedef struct LoopBuilder {
    Translator *translator;
    Context *context;
    Loops *loops;
    uint32_t *component; /* by node */
    uint32_t component_count;
    uint8_t *traits;      /* by component */
    uint32_t *loop_index; /* by node on a loop: its index among the loop atoms */
    VECTOR(Atom) heads;
    ArcVector supports, uses, watches;
} LoopBuilder;

/* Each atom in the range of the loops has a node. All other literals share node 0. */
static uint32_t node_of(const Translator *translator, Literal literal) {
    const bool in_range = literal >= translator->loops_begin && literal < translator->loops_end;
    return in_range ? (uint32_t)(literal - translator->loops_begin) + 1 : 0;
}

static uint32_t atom_node_count(const Translator *translator) {
    return (uint32_t)(translator->loops_end - translator->loops_begin) + 1;
}

static uint32_t component_of(const LoopBuilder *builder, Literal literal) {
    return builder->component[node_of(builder->translator, literal)];
}

static uint32_t loop_index_of(const LoopBuilder *builder, Atom atom) {
    return builder->loop_index[node_of(builder->translator, atom)];
}

/* Facts and false atoms need no source. */
static bool may_be_on_loop(const Translator *translator, Literal literal) {
    return node_of(translator, literal) != 0 &&
           !(translator->atom_flags[literal] & (ATOM_IS_FACT | ATOM_IS_INPUT)) &&
           !engine_is_false(translator->engine, translator->atom_lits[literal]);
}

static bool has_head_that_may_loop(const Translator *translator, const Rule *rule) {
    for (uint32_t i = 0; i < rule->head_size; i++) {
        if (may_be_on_loop(translator, rule->head[i])) {
            return true;
        }
    }
    return false;
}

static bool may_fire(const Translator *translator, uint32_t derivation) {
    const Lit body = translator->derivations.data[derivation].body;
    return body != NO_LIT && !engine_is_false(translator->engine, body);
}

/* Arcs lead from heads to positive body atoms. A rule with several heads gets a node between
 * them, or it would need an arc for each pair. */
static Graph dependency_graph(const Translator *translator, U32Vector *self_loops) {
    Context *context = translator->context;
    uint32_t node_count = atom_node_count(translator);
    ArcVector arcs = {0};
    for (uint32_t index = 0; index < translator->derivations.size; index++) {
        const Rule rule = derivation_rule(translator, index);
        if (!has_head_that_may_loop(translator, &rule) || !may_fire(translator, index)) {
            continue;
        }
        const uint32_t from =
            rule.head_size == 1 ? node_of(translator, rule.head[0]) : node_count++;
        const uint32_t arcs_before = arcs.size;
        for (uint32_t i = 0; i < rule.body_size; i++) {
            if (may_be_on_loop(translator, rule.body[i])) {
                VECTOR_PUSH(context, &arcs, (Arc){from, node_of(translator, rule.body[i])});
                if (VECTOR_LAST(&arcs).to == from) {
                    VECTOR_PUSH(context, self_loops, from);
                }
            }
        }
        for (uint32_t i = 0; rule.head_size > 1 && arcs.size > arcs_before && i < rule.head_size;
             i++) {
            if (may_be_on_loop(translator, rule.head[i])) {
                VECTOR_PUSH(context, &arcs, (Arc){node_of(translator, rule.head[i]), from});
            }
        }
        context_tick(context);
    }
    const Graph graph = graph_from_arcs(context, node_count, &arcs);
    VECTOR_FREE(context, &arcs);
    return graph;
}

static void find_loop_components(LoopBuilder *builder) {
    Context *context = builder->context;
    U32Vector self_loops = {0};
    Graph graph = dependency_graph(builder->translator, &self_loops);
    builder->component = NEW_ARRAY(context, uint32_t, graph.node_count);
    builder->component_count = graph_components(context, &graph, builder->component);
    builder->traits = NEW_ARRAY(context, uint8_t, builder->component_count);
    bool *seen = NEW_ARRAY(context, bool, builder->component_count);
    for (uint32_t node = 0; node < graph.node_count; node++) {
        const uint32_t component = builder->component[node];
        builder->traits[component] = seen[component] ? COMPONENT_HAS_LOOP : 0;
        seen[component] = true;
    }
    for (uint32_t i = 0; i < self_loops.size; i++) {
        builder->traits[builder->component[self_loops.data[i]]] = COMPONENT_HAS_LOOP;
    }
    memory_free(context, seen);
    graph_free(context, &graph);
    VECTOR_FREE(context, &self_loops);
}

static int by_component_then_atom(const void *left, const void *right, const void *user) {
    const LoopBuilder *builder = user;
    const Atom first = *(const Atom *)left;
    const Atom second = *(const Atom *)right;
    if (component_of(builder, first) != component_of(builder, second)) {
        return component_of(builder, first) < component_of(builder, second) ? -1 : 1;
    }
    return (first > second) - (first < second);
}

/* Leaves the rule's heads that lie on loops in `heads`, each once, grouped by component. */
static void collect_loop_heads(LoopBuilder *builder, const Rule *rule) {
    builder->heads.size = 0;
    for (uint32_t i = 0; i < rule->head_size; i++) {
        if (builder->traits[component_of(builder, rule->head[i])]) {
            VECTOR_PUSH(builder->context, &builder->heads, rule->head[i]);
        }
    }
    if (builder->heads.size < 2) {
        return;
    }
    Atom *heads = builder->heads.data;
    sort_stable(builder->context, heads, builder->heads.size, sizeof(Atom), by_component_then_atom,
                builder);
    uint32_t kept = 1;
    for (uint32_t i = 1; i < builder->heads.size; i++) {
        if (heads[i] != heads[kept - 1]) {
            heads[kept++] = heads[i];
        }
    }
    builder->heads.size = kept;
}

static void find_head_cycles(LoopBuilder *builder) {
    const Translator *translator = builder->translator;
    for (uint32_t i = 0; i < translator->disjunctions.size; i++) {
        const Rule rule = derivation_rule(translator, translator->disjunctions.data[i]);
        collect_loop_heads(builder, &rule);
        for (uint32_t head = 1; head < builder->heads.size; head++) {
            const uint32_t component = component_of(builder, builder->heads.data[head]);
            if (component == component_of(builder, builder->heads.data[head - 1])) {
                builder->traits[component] |= COMPONENT_HAS_HEAD_CYCLE;
            }
        }
    }
}

static void number_loop_atoms(LoopBuilder *builder, uint8_t traits) {
    Loops *loops = builder->loops;
    const Translator *translator = builder->translator;
    for (Atom atom = translator->loops_begin; atom < translator->loops_end; atom++) {
        if (builder->traits[component_of(builder, atom)] != traits) {
            continue;
        }
        builder->loop_index[node_of(translator, atom)] = loops->atoms.size;
        VECTOR_PUSH(builder->context, &loops->unsourced, loops->atoms.size);
        VECTOR_PUSH(builder->context, &loops->names, (LoopName){atom, component_of(builder, atom)});
        VECTOR_PUSH(builder->context, &loops->atoms,
                    (LoopAtom){.rank = UNSOURCED_RANK,
                               .lit = translator->atom_lits[atom],
                               .source = NO_SOURCE,
                               .listed = true});
        translator->atom_flags[atom] |= ATOM_IS_ON_LOOP;
    }
}

/* A disjunction supports its heads in a component only if its other heads are false. */
static Lit supporting_lit(LoopBuilder *builder, uint32_t derivation, const Atom *heads,
                          uint32_t head_count) {
    Translator *translator = builder->translator;
    const Rule rule = derivation_rule(translator, derivation);
    const Lit body = derivation_body(translator, derivation);
    if (!rule_is_disjunctive(&rule)) {
        return body;
    }
    if (head_count == 1) {
        return disjunction_support(translator, derivation, heads[0]);
    }
    LitVector *conditions = &translator->heads;
    conditions->size = 0;
    VECTOR_PUSH(builder->context, conditions, body);
    for (uint32_t i = 0; i < rule.head_size; i++) {
        if (component_of(builder, rule.head[i]) != component_of(builder, heads[0])) {
            VECTOR_PUSH(builder->context, conditions, lit_not(translator->atom_lits[rule.head[i]]));
        }
    }
    return gate_and(&translator->gates, conditions, NO_LIT);
}

static bool is_inner_literal(const LoopBuilder *builder, Literal literal, uint32_t component) {
    return component_of(builder, literal) == component;
}

static void add_loop_weights(LoopBuilder *builder, const Rule *rule, uint32_t component,
                             uint32_t offset) {
    U32Vector *words = &builder->loops->bodies;
    const uint64_t bound = rule->bound > 0 ? (uint64_t)rule->bound : 0;
    const uint32_t header[] = {(uint32_t)bound, (uint32_t)(bound >> 32U), rule->body_size, 0};
    VECTOR_APPEND(builder->context, words, header, sizeof header / sizeof *header);
    for (int inner = 1; inner >= 0; inner--) {
        for (uint32_t i = 0; i < rule->body_size; i++) {
            if (is_inner_literal(builder, rule->body[i], component) == (inner != 0)) {
                const Lit lit = translation_lit(builder->translator->translation, rule->body[i]);
                VECTOR_PUSH(builder->context, words, lit);
                VECTOR_PUSH(builder->context, words, rule->weights[i]);
                VECTOR_PUSH(builder->context, &builder->watches, (Arc){lit, offset});
            }
        }
    }
}

static void add_loop_body(LoopBuilder *builder, const Rule *rule, Lit lit, const Atom *heads,
                          uint32_t head_count) {
    Context *context = builder->context;
    U32Vector *words = &builder->loops->bodies;
    const uint32_t component = component_of(builder, heads[0]);
    const uint32_t offset = words->size;
    VECTOR_RESERVE(context, words, (size_t)offset + LOOP_BODY_HEADER_WORDS);
    words->size += LOOP_BODY_HEADER_WORDS;
    for (uint32_t i = 0; i < head_count; i++) {
        VECTOR_PUSH(context, words, loop_index_of(builder, heads[i]));
        VECTOR_PUSH(context, &builder->supports, (Arc){VECTOR_LAST(words), offset});
    }
    uint32_t inner_count = 0;
    for (uint32_t i = 0; i < rule->body_size; i++) {
        if (is_inner_literal(builder, rule->body[i], component)) {
            VECTOR_PUSH(context, words, loop_index_of(builder, rule->body[i]));
            VECTOR_PUSH(context, &builder->uses, (Arc){VECTOR_LAST(words), offset});
            inner_count++;
        }
    }
    *loop_body(builder->loops, offset) = (LoopBody){.lit = lit,
                                                    .unsourced_count = inner_count,
                                                    .inner_count = inner_count,
                                                    .head_count = head_count & MAX_WATCH_TARGET,
                                                    .weighted = rule->weights != NULL,
                                                    .choice = rule->choice};
    VECTOR_PUSH(context, &builder->watches, (Arc){lit, offset});
    if (rule->weights) {
        add_loop_weights(builder, rule, component, offset);
    }
    if (builder->traits[component] & COMPONENT_HAS_HEAD_CYCLE) {
        VECTOR_PUSH(context, &builder->loops->head_cycle_bodies, offset);
    }
}

static void add_loop_bodies(LoopBuilder *builder) {
    Translator *translator = builder->translator;
    for (uint32_t index = 0; index < translator->derivations.size; index++) {
        const Rule rule = derivation_rule(translator, index);
        collect_loop_heads(builder, &rule);
        const Atom *heads = builder->heads.data;
        for (uint32_t first = 0, end = 0; first < builder->heads.size; first = end) {
            while (end < builder->heads.size &&
                   component_of(builder, heads[end]) == component_of(builder, heads[first])) {
                end++;
            }
            const Lit lit = supporting_lit(builder, index, heads + first, end - first);
            if (!engine_is_false(translator->engine, lit)) {
                add_loop_body(builder, &rule, lit, heads + first, end - first);
            }
        }
        context_tick(builder->context);
    }
}

static void build_loops(LoopBuilder *builder) {
    Context *context = builder->context;
    Loops *loops = builder->loops;
    const Translator *translator = builder->translator;
    builder->loop_index = NEW_ARRAY(context, uint32_t, atom_node_count(translator));
    number_loop_atoms(builder, COMPONENT_HAS_LOOP | COMPONENT_HAS_HEAD_CYCLE);
    loops->head_cycle_atom_count = loops->atoms.size;
    number_loop_atoms(builder, COMPONENT_HAS_LOOP);
    add_loop_bodies(builder);
    loops->supports = grouping_from_arcs(context, loops->atoms.size, &builder->supports);
    loops->uses = grouping_from_arcs(context, loops->atoms.size, &builder->uses);
    loops->watches =
        grouping_from_arcs(context, translator->engine->values.size, &builder->watches);
    memory_free(context, builder->loop_index);
}

void translate_loops(Translator *translator) {
    if (translator->loops_end == 0) {
        return;
    }
    Context *context = translator->context;
    SolveStatistics *statistics = &translator->engine->statistics;
    LoopBuilder builder = {
        .translator = translator, .context = context, .loops = &translator->engine->loops};
    find_loop_components(&builder);
    find_head_cycles(&builder);
    for (uint32_t component = 0; component < builder.component_count; component++) {
        const uint8_t traits = builder.traits[component];
        statistics->loop_components += traits ? 1 : 0;
        statistics->head_cycle_components += traits & COMPONENT_HAS_HEAD_CYCLE ? 1 : 0;
    }
    if (statistics->loop_components > 0) {
        build_loops(&builder);
        statistics->loop_atoms = builder.loops->atoms.size;
    }
    memory_free(context, builder.component);
    memory_free(context, builder.traits);
    VECTOR_FREE(context, &builder.heads);
}
