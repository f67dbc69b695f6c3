/* Narration. The grounder and the solver report to observers, and the files named trace_* turn
 * what they report into lines of text, JSON or DOT that speak of the user's atoms. */
#ifndef LOAM_API_EXPLAIN_TRACE_H
#define LOAM_API_EXPLAIN_TRACE_H

#include "api/explain/quote.h"
#include "api/state.h"
#include "base/graph.h"
#include "solve/observe.h"

/* What a variable of the solver stands for, and why it has its value. */
typedef struct TracedVariable {
    Atom atom;     /* or 0 */
    uint32_t body; /* the offset of a rule with this body, or 0 */
    bool atom_negated, body_negated;
    bool decided;
    bool was_guessed;
    bool is_guard; /* assumed by the solver for its own ends, and never shown */
    uint32_t level;
    uint32_t drawn_in; /* the latest conflict whose graph has it */
    LitVector reason;  /* kept only for drawing */
} TracedVariable;

typedef struct Tracer {
    loam_context *loam;
    Context *context;
    unsigned topics;
    loam_trace_format format;
    loam_writer writer; /* null once it has refused */
    void *user;
    Text out;  /* lines not yet written */
    Text name; /* one word of them, before it is quoted */

    ArcVector dependencies; /* from a head to twice the body, plus one if it is negated */
    bool has_dependencies;  /* they have been written */
    uint32_t component;

    SolveObserver observer;
    Quotes quotes;
    Symbol *symbols;        /* of each atom */
    uint32_t *atom_origins; /* of each atom's first rule */
    VECTOR(TracedVariable) variables;
    U32Vector guard_levels;
    uint32_t level;  /* of the latest event, as shown */
    bool has_learnt; /* and has yet to jump back */
    uint32_t conflicts;
    bool graph_is_open;
} Tracer;

/* ---- trace.c: writing ---- */

PRINTF_LIKE(2) void trace_print(Tracer *tracer, const char *format, ...);
/* Moves `name` to the output: bare in text, and as a quoted string otherwise. */
void trace_put_name(Tracer *tracer);
/* The same for an item of a list: `position` items have gone before it. */
void trace_put_item(Tracer *tracer, uint32_t position);
/* Appends one wording in text and the other in JSON. */
void trace_say(Tracer *tracer, const char *text, const char *json);
void trace_flush(Tracer *tracer);

/* ---- trace_ground.c ---- */

GroundObserver trace_ground_begin(Tracer *tracer);
void trace_ground_end(Tracer *tracer);

/* ---- trace_names.c: each trace_name_* appends to `name` ---- */

void trace_names_begin(Tracer *tracer);
void trace_names_free(Tracer *tracer);
TracedVariable *trace_variable(Tracer *tracer, Lit lit);
/* Notes a decision, and returns whether it only sets one of the solver's guards. */
bool trace_skips_decision(Tracer *tracer, Lit lit, uint32_t level, bool assumed);
/* A level as it is shown: without those of guards. */
uint32_t trace_level(const Tracer *tracer, uint32_t level);
void trace_name_literal(Tracer *tracer, Literal literal);
void trace_name_lit(Tracer *tracer, Lit lit);

/* ---- trace_graph.c ---- */

/* Sets the observer's callbacks for the search to those that draw implication graphs. */
void trace_graph_observe(SolveObserver *observer);
/* Ends the graph of the latest conflict, if that is still to do. */
void trace_graph_close(Tracer *tracer);

#endif
