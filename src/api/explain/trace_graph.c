/* The implication graph of each conflict, in DOT (Marques-Silva and Sakallah, "GRASP: a search
 * algorithm for propositional satisfiability", 1999). It goes back from the conflict to the latest
 * decision. What earlier levels had set is drawn in grey, without its own causes. */
#include "api/explain/trace.h"

#include <inttypes.h>

static void remember_decision(void *user, Lit lit, uint32_t level, bool assumed) {
    trace_skips_decision(user, lit, level, assumed);
    TracedVariable *variable = trace_variable(user, lit);
    variable->decided = true;
    variable->level = level;
    variable->reason.size = 0;
}

static void remember_propagation(void *user, Lit lit, uint32_t level, LitSpan reason) {
    Tracer *tracer = user;
    TracedVariable *variable = trace_variable(tracer, lit);
    variable->decided = false;
    variable->level = level;
    variable->reason.size = 0;
    VECTOR_APPEND(tracer->context, &variable->reason, reason.data, reason.size);
}

/* Draws the opposite of a false literal unless it is there, and notes it if its causes belong in
 * the graph too. */
static void draw_assignment(Tracer *tracer, Lit false_lit, uint32_t level, LitVector *pending) {
    TracedVariable *variable = trace_variable(tracer, false_lit);
    if (variable->drawn_in == tracer->conflicts) {
        return;
    }
    variable->drawn_in = tracer->conflicts;
    const TracedVariable known = *variable;
    trace_print(tracer, "  v%" PRIu32 " [label=", lit_var(false_lit));
    trace_name_lit(tracer, lit_not(false_lit));
    text_format(tracer->context, &tracer->name, " @%" PRIu32, trace_level(tracer, known.level));
    trace_put_name(tracer);
    trace_print(tracer, "%s%s];\n", known.decided ? ", style=\"filled,bold\"" : "",
                known.level < level ? ", color=gray50, fontcolor=gray40" : "");
    if (known.level == level) {
        VECTOR_PUSH(tracer->context, pending, false_lit);
    }
}

static void draw_causes(Tracer *tracer, LitSpan causes, Lit effect, uint32_t level,
                        LitVector *pending) {
    for (uint32_t i = 0; i < causes.size; i++) {
        if (trace_variable(tracer, causes.data[i])->is_guard) {
            continue;
        }
        draw_assignment(tracer, causes.data[i], level, pending);
        trace_print(tracer, "  v%" PRIu32 " -> ", lit_var(causes.data[i]));
        if (effect == NO_LIT) {
            trace_print(tracer, "conflict;\n");
        } else {
            trace_print(tracer, "v%" PRIu32 ";\n", lit_var(effect));
        }
    }
}

static void draw_conflict(void *user, LitSpan clause, uint32_t level) {
    Tracer *tracer = user;
    LitVector pending = {0};
    trace_graph_close(tracer);
    tracer->graph_is_open = true;
    trace_print(tracer,
                "digraph conflict_%" PRIu32 " {\n  rankdir=LR; fontname=\"sans-serif\";\n"
                "  node [shape=box, style=\"rounded,filled\", fillcolor=white,"
                " fontname=\"sans-serif\"];\n"
                "  conflict [shape=octagon, style=filled, fillcolor=\"#f5b7b1\"];\n",
                ++tracer->conflicts);
    draw_causes(tracer, clause, NO_LIT, level, &pending);
    while (pending.size > 0) {
        const Lit lit = VECTOR_POP(&pending);
        draw_causes(tracer, lit_span(&trace_variable(tracer, lit)->reason), lit, level, &pending);
    }
    VECTOR_FREE(tracer->context, &pending);
}

/* The nodes whose opposites make up the clause are filled in. */
static void draw_lesson(void *user, LitSpan clause, uint32_t level) {
    Tracer *tracer = user;
    if (!tracer->graph_is_open) {
        return;
    }
    text_append(tracer->context, &tracer->name, "learnt: ");
    for (uint32_t i = 0, count = 0; i < clause.size; i++) {
        if (trace_variable(tracer, clause.data[i])->is_guard) {
            continue;
        }
        if (trace_variable(tracer, clause.data[i])->drawn_in == tracer->conflicts) {
            trace_print(tracer, "  v%" PRIu32 " [fillcolor=\"#fdebc8\"];\n",
                        lit_var(clause.data[i]));
        }
        text_append(tracer->context, &tracer->name, count++ > 0 ? " or " : "");
        trace_name_lit(tracer, clause.data[i]);
    }
    text_format(tracer->context, &tracer->name, "; back to level %" PRIu32,
                trace_level(tracer, level));
    trace_print(tracer, "  label=");
    trace_put_name(tracer);
    trace_print(tracer, ";\n");
    trace_graph_close(tracer);
}

void trace_graph_close(Tracer *tracer) {
    if (tracer->graph_is_open) {
        tracer->graph_is_open = false;
        trace_print(tracer, "}\n");
        trace_flush(tracer);
    }
}

void trace_graph_observe(SolveObserver *observer) {
    observer->decided = remember_decision;
    observer->implied = remember_propagation;
    observer->conflict = draw_conflict;
    observer->learnt = draw_lesson;
}
