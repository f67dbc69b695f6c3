/* Working out the constants, and putting their values into ground terms. Those terms can nest
 * without limit, so the walks here keep their own stacks. */
#include "ground/constants.h"

#include "base/graph.h"
#include "ground/lower.h"

static bool is_plain_constant(const Context *context, Symbol symbol) {
    return symbol_kind(context, symbol) == SYMBOL_FUNCTION && symbol_arity(context, symbol) == 0 &&
           !symbol_is_negative(context, symbol);
}

static Symbol replace_leaf(const Grounder *grounder, Symbol symbol) {
    if (!is_plain_constant(grounder->context, symbol)) {
        return symbol;
    }
    const Symbol name = symbol_name(grounder->context, symbol);
    const Symbol *value = word_map_find(&grounder->parameters, &name);
    value = value ? value : word_map_find(&grounder->constants, &name);
    return value ? *value : symbol;
}

/* Replaces the function's arguments, which lie on top of the stack, by the function itself. */
static void rebuild_function(Context *context, SymbolVector *done, Symbol function) {
    const uint32_t arity = symbol_arity(context, function);
    Symbol *arguments = done->data + done->size - arity;
    bool defined = true;
    for (uint32_t i = 0; i < arity; i++) {
        defined = defined && arguments[i] != NO_SYMBOL;
    }
    arguments[0] = !defined
                       ? NO_SYMBOL
                       : symbol_function(context, symbol_name(context, function),
                                         symbol_is_negative(context, function), arguments, arity);
    done->size -= arity - 1;
}

Symbol constants_replace(Grounder *grounder, Symbol symbol) {
    Context *context = grounder->context;
    if (symbol_arity(context, symbol) == 0) {
        return replace_leaf(grounder, symbol);
    }
    if (grounder->constants.values.size == 0 && grounder->parameters.values.size == 0) {
        return symbol;
    }
    SymbolVector done = {0};
    VECTOR_RESERVE(context, &done, 1);
    ArcVector path = {0}; /* from a function to its next argument */
    VECTOR_PUSH(context, &path, (Arc){symbol, 0});
    while (path.size > 0) {
        Arc *top = &VECTOR_LAST(&path);
        context_tick(context);
        if (top->to == symbol_arity(context, top->from)) {
            rebuild_function(context, &done, VECTOR_POP(&path).from);
            continue;
        }
        const Symbol argument = symbol_arguments(context, top->from)[top->to++];
        if (symbol_arity(context, argument) > 0) {
            VECTOR_PUSH(context, &path, (Arc){argument, 0});
        } else {
            VECTOR_PUSH(context, &done, replace_leaf(grounder, argument));
        }
    }
    symbol = done.data[0];
    VECTOR_FREE(context, &done);
    VECTOR_FREE(context, &path);
    return symbol;
}

/* For each name, the statement that counts: its index plus 1. */
static void choose_definitions(Grounder *grounder, WordMap *chosen) {
    Context *context = grounder->context;
    const Statement *statements = grounder->ast->statements.data;
    for (uint32_t i = 0; i < grounder->ast->statements.size; i++) {
        const Statement *statement = &statements[i];
        if (statement->kind != STATEMENT_CONST) {
            continue;
        }
        uint32_t *entry = word_map_at(context, chosen, &statement->signature.name);
        const Statement *earlier = *entry != 0 ? &statements[*entry - 1] : NULL;
        if (!earlier || statement->rank > earlier->rank || statement->rank == CONST_HOST) {
            *entry = i + 1;
        } else if (statement->rank == earlier->rank) {
            report_error(context, statement->location,
                         "the constant %s is defined twice; remove one definition, or write "
                         "[override] after the one that should count",
                         symbol_text(context, statement->signature.name));
        }
    }
}

static void list_term_symbols(Context *context, const Term *term, SymbolVector *symbols) {
    if (term->kind == TERM_SYMBOL) {
        VECTOR_PUSH(context, symbols, term->symbol);
    }
    for (uint32_t i = 0; i < term->arity; i++) {
        list_term_symbols(context, &term->arguments[i], symbols);
    }
}

/* An arc from each constant to the others that its value mentions. */
static Graph constant_graph(const Grounder *grounder, const WordMap *chosen) {
    Context *context = grounder->context;
    ArcVector arcs = {0};
    SymbolVector open = {0};
    for (uint32_t node = 0; node < chosen->values.size; node++) {
        const Statement *statement = &grounder->ast->statements.data[chosen->values.data[node] - 1];
        list_term_symbols(context, statement->terms, &open);
        while (open.size > 0) {
            const Symbol symbol = VECTOR_POP(&open);
            if (symbol_arity(context, symbol) > 0) {
                VECTOR_APPEND(context, &open, symbol_arguments(context, symbol),
                              symbol_arity(context, symbol));
            } else if (is_plain_constant(context, symbol)) {
                const Symbol name = symbol_name(context, symbol);
                const uint32_t used = rows_find(&chosen->keys, &name);
                if (used != NO_ROW && used != node) {
                    VECTOR_PUSH(context, &arcs, (Arc){node, used});
                }
            }
        }
    }
    const Graph graph = graph_from_arcs(context, chosen->values.size, &arcs);
    VECTOR_FREE(context, &arcs);
    VECTOR_FREE(context, &open);
    return graph;
}

void constants_define(Grounder *grounder) {
    Context *context = grounder->context;
    WordMap chosen = {.keys = {.width = 1}};
    choose_definitions(grounder, &chosen);
    Graph graph = constant_graph(grounder, &chosen);
    uint32_t *component = NEW_ARRAY(context, uint32_t, graph.node_count);
    const uint32_t count = graph_components(context, &graph, component);
    ArcVector members = {0};
    for (uint32_t node = 0; node < chosen.values.size; node++) {
        VECTOR_PUSH(context, &members, (Arc){component[node], chosen.values.data[node] - 1});
    }
    Graph order = graph_from_arcs(context, count, &members);
    for (uint32_t i = 0; i < count; i++) {
        const Statement *statement =
            &grounder->ast->statements.data[order.targets[order.starts[i]]];
        if (order.starts[i + 1] - order.starts[i] > 1) {
            report_error(context, statement->location,
                         "the constant %s is defined in terms of itself, through other constants",
                         symbol_text(context, statement->signature.name));
        }
        const Symbol value = lower_constant(grounder, statement->terms);
        *word_map_at(context, &grounder->constants, &statement->signature.name) = value;
    }
    graph_free(context, &order);
    VECTOR_FREE(context, &members);
    memory_free(context, component);
    graph_free(context, &graph);
    word_map_free(context, &chosen);
}
