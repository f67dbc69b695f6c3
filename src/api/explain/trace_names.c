/* Names for the solver's variables. The best is an atom of the user's; then a rule's body, in
 * braces; then the statement that a hidden atom is part of. */
#include "api/explain/trace.h"

#include <inttypes.h>
#include <string.h>

enum { LONGEST_BODY_NAMED = 6 };

TracedVariable *trace_variable(Tracer *tracer, Lit lit) {
    if (lit_var(lit) >= tracer->variables.size) {
        VECTOR_RESIZE(tracer->context, &tracer->variables, (size_t)lit_var(lit) + 1);
    }
    return &tracer->variables.data[lit_var(lit)];
}

bool trace_skips_decision(Tracer *tracer, Lit lit, uint32_t level, bool assumed) {
    TracedVariable *variable = trace_variable(tracer, lit);
    U32Vector *levels = &tracer->guard_levels;
    while (levels->size > 0 && VECTOR_LAST(levels) >= level) {
        levels->size--;
    }
    variable->was_guessed = variable->was_guessed || !assumed;
    variable->is_guard = !variable->was_guessed && variable->atom == 0 && variable->body == 0;
    if (variable->is_guard) {
        VECTOR_PUSH(tracer->context, levels, level);
    }
    return variable->is_guard;
}

uint32_t trace_level(const Tracer *tracer, uint32_t level) {
    uint32_t shown = level;
    for (uint32_t i = 0; i < tracer->guard_levels.size; i++) {
        shown -= tracer->guard_levels.data[i] <= level;
    }
    return shown;
}

void trace_names_free(Tracer *tracer) {
    Context *context = tracer->context;
    for (uint32_t i = 0; i < tracer->variables.size; i++) {
        VECTOR_FREE(context, &tracer->variables.data[i].reason);
    }
    VECTOR_FREE(context, &tracer->variables);
    VECTOR_FREE(context, &tracer->guard_levels);
    quotes_free(context, &tracer->quotes);
    memory_free(context, tracer->symbols);
    memory_free(context, tracer->atom_origins);
    tracer->symbols = tracer->atom_origins = NULL;
}

void trace_names_begin(Tracer *tracer) {
    const GroundProgram *program = &tracer->loam->product.program;
    trace_names_free(tracer);
    tracer->symbols = quote_atoms(tracer->context, program);
    tracer->atom_origins = NEW_ARRAY(tracer->context, uint32_t, (size_t)program->last_atom + 1);
    for (uint32_t offset = 0; offset < program->rules.size;) {
        const Rule rule = program_rule(program, offset);
        for (uint32_t i = 0; i < rule.head_size; i++) {
            uint32_t *origin = &tracer->atom_origins[rule.head[i]];
            *origin = *origin != 0 ? *origin : rule.origin;
        }
        offset = rule.next;
    }
}

/* "[body 7 of maze.lp:3]": the number only tells apart the many that one statement can have. */
static void name_piece_of_statement(Tracer *tracer, const char *piece, uint32_t number,
                                    uint32_t origin) {
    const Origin *origins = tracer->loam->product.program.origins.data;
    const loam_statement *statement =
        quote_location(tracer->context, &tracer->quotes, origin_location(&origins[origin]));
    text_format(tracer->context, &tracer->name, "[%s %" PRIu32 "%s", piece, number,
                statement ? " of " : "");
    if (statement) {
        const char *slash = strrchr(statement->file, '/');
        text_format(tracer->context, &tracer->name, "%s:%" PRIu32,
                    slash ? slash + 1 : statement->file, statement->line);
    }
    text_append(tracer->context, &tracer->name, "]");
}

void trace_name_literal(Tracer *tracer, Literal literal) {
    const Atom atom = literal_atom(literal);
    text_append(tracer->context, &tracer->name, literal < 0 ? "not " : "");
    if (tracer->symbols[atom] != NO_SYMBOL) {
        symbol_print(tracer->context, &tracer->name, tracer->symbols[atom]);
    } else if (atom == ATOM_TRUE) {
        text_append(tracer->context, &tracer->name, "#true");
    } else {
        name_piece_of_statement(tracer, "part", (uint32_t)atom, tracer->atom_origins[atom]);
    }
}

static void name_body(Tracer *tracer, Var variable, uint32_t offset) {
    const Rule rule = program_rule(&tracer->loam->product.program, offset);
    if (rule.weights || rule.body_size > LONGEST_BODY_NAMED) {
        name_piece_of_statement(tracer, rule.weights ? "sum" : "body", variable, rule.origin);
        return;
    }
    text_append(tracer->context, &tracer->name, "{");
    for (uint32_t i = 0; i < rule.body_size; i++) {
        text_append(tracer->context, &tracer->name, i > 0 ? ", " : "");
        trace_name_literal(tracer, rule.body[i]);
    }
    text_append(tracer->context, &tracer->name, "}");
}

void trace_name_lit(Tracer *tracer, Lit lit) {
    const TracedVariable *variable = trace_variable(tracer, lit);
    const bool negated = lit_is_negated(lit);
    if (lit_var(lit) == lit_var(LIT_TRUE)) {
        text_append(tracer->context, &tracer->name, negated ? "#false" : "#true");
    } else if (tracer->symbols[variable->atom] != NO_SYMBOL ||
               (variable->atom != 0 && variable->body == 0)) {
        trace_name_literal(tracer,
                           negated == variable->atom_negated ? variable->atom : -variable->atom);
    } else if (variable->body != 0) {
        text_append(tracer->context, &tracer->name,
                    negated == variable->body_negated ? "" : "not ");
        name_body(tracer, lit_var(lit), variable->body);
    } else {
        text_append(tracer->context, &tracer->name, negated ? "not " : "");
        name_piece_of_statement(tracer, "solver variable", lit_var(lit), 0);
    }
}
