/* Narrating a grounding: which predicates depend on which, then each component and its rounds. */
#include "api/explain/trace.h"

#include <inttypes.h>

enum { MOST_ATOMS_NARRATED = 10 };

static const Predicate *traced_predicate(const Tracer *tracer, uint32_t index) {
    return tracer->loam->product.program.predicates.data[index];
}

static void name_predicate(Tracer *tracer, uint32_t index) {
    quote_append_predicate(tracer->context, &tracer->name, traced_predicate(tracer, index));
}

static void note_dependency(void *user, uint32_t head, uint32_t body, bool positive) {
    Tracer *tracer = user;
    VECTOR_PUSH(tracer->context, &tracer->dependencies, (Arc){head, 2 * body + !positive});
}

/* Adds the arcs from `head` to the user's predicates, looking through hidden ones. */
static void add_visible_arcs(const Tracer *tracer, const Graph *graph, uint32_t head,
                             ArcVector *arcs) {
    RowSet reached = {.width = 1};
    for (uint32_t next = 0; next <= reached.count; next++) {
        const uint32_t node = next == 0 ? 2 * head : *rows_get(&reached, next - 1);
        if (next > 0 && !traced_predicate(tracer, node / 2)->hidden) {
            VECTOR_PUSH(tracer->context, arcs, (Arc){head, node});
            continue;
        }
        for (uint32_t i = graph->starts[node / 2]; i < graph->starts[node / 2 + 1]; i++) {
            rows_intern(tracer->context, &reached, &(uint32_t){graph->targets[i] | (node & 1U)});
        }
    }
    rows_free(tracer->context, &reached);
}

static void narrate_dependency_lists(Tracer *tracer, const ArcVector *arcs) {
    uint32_t position = 0;
    for (uint32_t i = 0; i < arcs->size; i++) {
        const Arc arc = arcs->data[i];
        if (position == 0) {
            trace_say(tracer, "", "{\"event\":\"depends\",\"predicate\":");
            name_predicate(tracer, arc.from);
            trace_put_name(tracer);
            trace_say(tracer, " depends on ", ",\"on\":[");
        }
        text_append(tracer->context, &tracer->name, arc.to % 2 ? "not " : "");
        name_predicate(tracer, arc.to / 2);
        trace_put_item(tracer, position++);
        if (i + 1 == arcs->size || arcs->data[i + 1].from != arc.from) {
            trace_say(tracer, "\n", "]}\n");
            position = 0;
        }
    }
}

/* Predicates that depend on each other share a box. */
static void draw_predicates(Tracer *tracer, const ArcVector *arcs, uint32_t count) {
    Context *context = tracer->context;
    ArcVector plain = {0};
    for (uint32_t i = 0; i < arcs->size; i++) {
        VECTOR_PUSH(context, &plain, (Arc){arcs->data[i].from, arcs->data[i].to / 2});
    }
    Graph graph = graph_from_arcs(context, count, &plain);
    uint32_t *component = NEW_ARRAY(context, uint32_t, count);
    bool *recursive = NEW_ARRAY(context, bool, graph_components(context, &graph, component));
    for (uint32_t i = 0; i < plain.size; i++) {
        const Arc arc = plain.data[i];
        recursive[component[arc.from]] |= component[arc.from] == component[arc.to];
    }
    for (uint32_t i = 0; i < count; i++) {
        if (traced_predicate(tracer, i)->hidden) {
            continue;
        }
        if (recursive[component[i]]) {
            trace_print(tracer,
                        "  subgraph cluster_%" PRIu32
                        " { label=\"recursive\"; fontsize=10; labeljust=l;"
                        " style=\"rounded,filled\"; color=\"#fdebc8\";",
                        component[i]);
        }
        trace_print(tracer, "  p%" PRIu32 " [label=", i);
        name_predicate(tracer, i);
        trace_put_name(tracer);
        trace_print(tracer, "];%s\n", recursive[component[i]] ? " }" : "");
    }
    memory_free(context, recursive);
    memory_free(context, component);
    graph_free(context, &graph);
    VECTOR_FREE(context, &plain);
}

static void draw_dependencies(Tracer *tracer, const ArcVector *arcs, uint32_t count) {
    trace_print(tracer, "digraph dependencies {\n  fontname=\"sans-serif\";\n"
                        "  node [shape=box, style=\"rounded,filled\", fillcolor=white,"
                        " fontname=\"sans-serif\"];\n"
                        "  edge [fontname=\"sans-serif\", fontsize=10];\n");
    draw_predicates(tracer, arcs, count);
    for (uint32_t i = 0; i < arcs->size; i++) {
        const Arc arc = arcs->data[i];
        trace_print(tracer, "  p%" PRIu32 " -> p%" PRIu32 "%s;\n", arc.to / 2, arc.from,
                    arc.to % 2 ? " [style=dashed, color=\"#c0392b\", label=\" not\"]" : "");
    }
    trace_print(tracer, "}\n");
}

/* They are all known by the time that anything else happens. */
static void write_dependencies_once(Tracer *tracer) {
    if (tracer->has_dependencies) {
        return;
    }
    tracer->has_dependencies = true;
    const uint32_t count = tracer->loam->product.program.predicates.size;
    Graph graph = graph_from_arcs(tracer->context, count, &tracer->dependencies);
    ArcVector arcs = {0};
    for (uint32_t head = 0; head < count; head++) {
        if (!traced_predicate(tracer, head)->hidden) {
            add_visible_arcs(tracer, &graph, head, &arcs);
        }
    }
    if (tracer->format == LOAM_TRACE_DOT) {
        draw_dependencies(tracer, &arcs, count);
    } else {
        narrate_dependency_lists(tracer, &arcs);
    }
    VECTOR_FREE(tracer->context, &arcs);
    graph_free(tracer->context, &graph);
    trace_flush(tracer);
}

static void narrate_component(void *user, const uint32_t *predicates, uint32_t count,
                              bool recursive) {
    Tracer *tracer = user;
    write_dependencies_once(tracer);
    uint32_t listed = 0;
    for (uint32_t i = 0; i < count && tracer->format != LOAM_TRACE_DOT; i++) {
        if (traced_predicate(tracer, predicates[i])->hidden) {
            continue;
        }
        if (listed == 0) {
            trace_say(tracer, "component ", "{\"event\":\"component\",\"number\":");
            trace_print(tracer, "%" PRIu32, ++tracer->component);
            trace_say(tracer, recursive ? ", recursive" : "",
                      recursive ? ",\"recursive\":true" : ",\"recursive\":false");
            trace_say(tracer, ": ", ",\"predicates\":[");
        }
        name_predicate(tracer, predicates[i]);
        trace_put_item(tracer, listed++);
    }
    if (listed > 0) {
        trace_say(tracer, "\n", "]}\n");
        trace_flush(tracer);
    }
}

/* The facts among the rows, or the other atoms. */
static void narrate_rows(Tracer *tracer, const Predicate *predicate, Arc rows, bool facts) {
    const bool is_text = tracer->format == LOAM_TRACE_TEXT;
    uint32_t count = 0;
    for (uint32_t row = rows.from; row < rows.to; row++) {
        if ((predicate->atoms.data[row] == ATOM_TRUE) != facts) {
            continue;
        }
        if (count == 0) {
            trace_say(tracer, facts ? " certain " : " possible ", "");
        }
        if (!is_text || count < MOST_ATOMS_NARRATED) {
            symbol_print(tracer->context, &tracer->name,
                         predicate_symbol(tracer->context, predicate, row));
            trace_put_item(tracer, count);
        }
        count++;
    }
    if (is_text && count > MOST_ATOMS_NARRATED) {
        trace_print(tracer, " and %" PRIu32 " more", count - MOST_ATOMS_NARRATED);
    }
    if (facts && count > 0 && count < rows.to - rows.from) {
        trace_say(tracer, ";", "");
    }
}

static void narrate_round(void *user, uint32_t round, uint32_t index, uint32_t begin,
                          uint32_t end) {
    Tracer *tracer = user;
    const Predicate *predicate = traced_predicate(tracer, index);
    if (predicate->hidden || begin == end || tracer->format == LOAM_TRACE_DOT) {
        return;
    }
    trace_say(tracer, "  round ", "{\"event\":\"round\",\"number\":");
    trace_print(tracer, "%" PRIu32, round);
    trace_say(tracer, ":", ",\"certain\":[");
    narrate_rows(tracer, predicate, (Arc){begin, end}, true);
    trace_say(tracer, "", "],\"possible\":[");
    narrate_rows(tracer, predicate, (Arc){begin, end}, false);
    trace_say(tracer, "\n", "]}\n");
    trace_flush(tracer);
}

GroundObserver trace_ground_begin(Tracer *tracer) {
    tracer->dependencies.size = tracer->component = 0;
    tracer->has_dependencies = false;
    if (!(tracer->topics & LOAM_TRACE_GROUND)) {
        return (GroundObserver){0};
    }
    return (GroundObserver){.dependency = note_dependency,
                            .component = narrate_component,
                            .derived = narrate_round,
                            .user = tracer};
}

void trace_ground_end(Tracer *tracer) {
    if (!(tracer->topics & LOAM_TRACE_GROUND)) {
        return;
    }
    write_dependencies_once(tracer);
    if (tracer->format != LOAM_TRACE_DOT) {
        trace_say(tracer, "ground rules: ", "{\"event\":\"grounded\",\"rules\":");
        trace_print(tracer, "%" PRIu32, tracer->loam->product.program.rule_count - 1);
        trace_say(tracer, "\n", "}\n");
        trace_flush(tracer);
    }
}
