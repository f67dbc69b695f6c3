/* Narrating a search, one event a line. In text, each starts with its decision level. */
#include "api/explain/trace.h"

#include <inttypes.h>

static void begin_event(Tracer *tracer, const char *event, uint32_t level) {
    if (tracer->format == LOAM_TRACE_JSONL) {
        trace_print(tracer, "{\"event\":\"%s\",\"level\":%" PRIu32, event, level);
    } else {
        trace_print(tracer, "%3" PRIu32 " %-9s ", level, event);
    }
    tracer->level = level;
}

static void end_event(Tracer *tracer) {
    trace_say(tracer, "\n", "}\n");
    trace_flush(tracer);
}

static void put_lit_field(Tracer *tracer, Lit lit) {
    trace_say(tracer, "", ",\"literal\":");
    trace_name_lit(tracer, lit);
    trace_put_name(tracer);
}

/* The solver gives literals that are false. People read the true ones more easily. In text,
 * `lead` comes before the first. */
static void put_opposites(Tracer *tracer, const char *lead, const char *field, LitSpan lits) {
    uint32_t count = 0;
    trace_say(tracer, "", field);
    for (uint32_t i = 0; i < lits.size; i++) {
        if (!trace_variable(tracer, lits.data[i])->is_guard) {
            trace_say(tracer, count == 0 ? lead : "", "");
            trace_name_lit(tracer, lit_not(lits.data[i]));
            trace_put_item(tracer, count++);
        }
    }
    trace_say(tracer, "", "]");
}

static void narrate_same_value(Tracer *tracer, Atom atom, Lit lit) {
    begin_event(tracer, "same", 0);
    trace_say(tracer, "", ",\"atom\":");
    trace_name_literal(tracer, atom);
    trace_put_name(tracer);
    trace_say(tracer, " is ", "");
    put_lit_field(tracer, lit);
    end_event(tracer);
}

static void take_atom_name(void *user, Atom atom, Lit lit) {
    Tracer *tracer = user;
    if (lit == NO_LIT) {
        return;
    }
    TracedVariable *variable = trace_variable(tracer, lit);
    const bool visible = tracer->symbols[atom] != NO_SYMBOL;
    if (lit_var(lit) == lit_var(LIT_TRUE) || tracer->symbols[variable->atom] != NO_SYMBOL) {
        if (visible && tracer->format != LOAM_TRACE_DOT) {
            narrate_same_value(tracer, atom, lit);
        }
    } else if (visible || variable->atom == 0) {
        variable->atom = atom;
        variable->atom_negated = lit_is_negated(lit);
    }
}

static void take_body_name(void *user, uint32_t rule_offset, Lit lit) {
    TracedVariable *variable = trace_variable(user, lit);
    if (variable->body == 0) {
        variable->body = rule_offset;
        variable->body_negated = lit_is_negated(lit);
    }
}

static void narrate_decision(void *user, Lit lit, uint32_t level, bool assumed) {
    if (!trace_skips_decision(user, lit, level, assumed)) {
        begin_event(user, assumed ? "assume" : "decide", trace_level(user, level));
        put_lit_field(user, lit);
        end_event(user);
    }
}

static void narrate_propagation(void *user, Lit lit, uint32_t level, LitSpan reason) {
    if (!trace_variable(user, lit)->is_guard) {
        begin_event(user, "propagate", trace_level(user, level));
        put_lit_field(user, lit);
        put_opposites(user, " because ", ",\"because\":[", reason);
        end_event(user);
    }
}

static void narrate_conflict(void *user, LitSpan clause, uint32_t level) {
    begin_event(user, "conflict", trace_level(user, level));
    trace_say(user, "nogood violated", "");
    put_opposites(user, ": ", ",\"nogood\":[", clause);
    end_event(user);
}

static void narrate_learning(void *user, LitSpan clause, uint32_t level) {
    Tracer *tracer = user;
    uint32_t count = 0;
    (void)level;
    begin_event(tracer, "learn", tracer->level);
    trace_say(tracer, "", ",\"clause\":[");
    for (uint32_t i = 0; i < clause.size; i++) {
        if (!trace_variable(tracer, clause.data[i])->is_guard) {
            trace_say(tracer, count > 0 ? " or " : "", count > 0 ? "," : "");
            trace_name_lit(tracer, clause.data[i]);
            trace_put_name(tracer);
            count++;
        }
    }
    trace_say(tracer, count == 0 ? "#false" : "", "]");
    end_event(tracer);
    tracer->has_learnt = true;
}

/* Without a lesson, it is a restart or the way to the next model. */
static void narrate_backtracking(void *user, uint32_t level) {
    Tracer *tracer = user;
    const uint32_t shown = trace_level(tracer, level);
    if (shown < tracer->level) {
        begin_event(tracer, tracer->has_learnt ? "backjump" : "backtrack", shown);
        if (tracer->format == LOAM_TRACE_TEXT) {
            trace_print(tracer, "to level %" PRIu32, shown);
        }
        end_event(tracer);
    }
    tracer->has_learnt = false;
}

/* The loop nogood: none of the atoms can hold while every support from outside is false. */
static void narrate_unfounded_set(void *user, const Atom *atoms, uint32_t count, LitSpan supports) {
    Tracer *tracer = user;
    begin_event(tracer, "unfounded", tracer->level);
    trace_say(tracer, "", ",\"atoms\":[");
    for (uint32_t i = 0; i < count; i++) {
        trace_name_literal(tracer, atoms[i]);
        trace_put_item(tracer, i);
    }
    trace_say(tracer, "; loop nogood: any of these", "]");
    put_opposites(tracer, " with ", ",\"nogood\":[", supports);
    end_event(tracer);
}

bool explain_traces_search(const loam_context *loam) {
    return loam->explaining.tracer && (loam->explaining.tracer->topics & LOAM_TRACE_SOLVE);
}

Solver *explain_create_traced_solver(loam_context *loam) {
    Tracer *tracer = loam->explaining.tracer;
    trace_names_begin(tracer);
    tracer->observer =
        (SolveObserver){.user = tracer, .named_atom = take_atom_name, .named_body = take_body_name};
    if (tracer->format == LOAM_TRACE_DOT) {
        trace_graph_observe(&tracer->observer);
    } else {
        tracer->observer.decided = narrate_decision;
        tracer->observer.implied = narrate_propagation;
        tracer->observer.conflict = narrate_conflict;
        tracer->observer.learnt = narrate_learning;
        tracer->observer.backtracked = narrate_backtracking;
        tracer->observer.unfounded = narrate_unfounded_set;
    }
    return solver_create(&loam->context, &loam->product.program, &tracer->observer);
}

void explain_trace_result(loam_context *loam, SolveResult result) {
    Tracer *tracer = loam->explaining.tracer;
    if (tracer->format == LOAM_TRACE_DOT) {
        trace_graph_close(tracer);
    } else if (result == SOLVE_MODEL) {
        const loam_term_list shown = loam_model_shown(&loam->product.model);
        begin_event(tracer, "model", tracer->level);
        trace_say(tracer, "{", ",\"shown\":[");
        for (uint32_t i = 0; i < shown.count; i++) {
            symbol_print(tracer->context, &tracer->name, shown.items[i]);
            trace_put_item(tracer, i);
        }
        trace_say(tracer, "}", "]");
        end_event(tracer);
    } else if (result == SOLVE_EXHAUSTED) {
        begin_event(tracer, "exhausted", tracer->level);
        trace_say(tracer, "no model is left", "");
        end_event(tracer);
    }
}
