/* A ground program as clingo 5 source. Atoms that the user never named are written _aux(N), with
 * more underscores if the program has that name itself, and the #show statements leave them out. */
#include "parse/ground_writer.h"
#include "parse/lexer.h"

#include <string.h>

typedef struct SourceWriter {
    GroundWriter out;
    Symbol *names; /* for each atom, or NO_SYMBOL */
    Text hidden_name;
    bool wrote_hidden;
} SourceWriter;

static void source_put(SourceWriter *writer, const char *text) {
    text_append(writer->out.context, &writer->out.text, text);
}

static void source_put_number(SourceWriter *writer, const char *before, int64_t number) {
    source_put(writer, before);
    text_append_integer(writer->out.context, &writer->out.text, number);
}

static void source_put_symbol(SourceWriter *writer, const char *before, Symbol symbol) {
    source_put(writer, before);
    symbol_print(writer->out.context, &writer->out.text, symbol);
}

static void source_end_line(SourceWriter *writer, const char *text) {
    source_put(writer, text);
    writer_end_line(&writer->out);
}

static void source_put_atom(SourceWriter *writer, const char *before, Atom atom) {
    if (writer->names[atom] != NO_SYMBOL) {
        source_put_symbol(writer, before, writer->names[atom]);
        return;
    }
    source_put(writer, before);
    source_put(writer, writer->hidden_name.data);
    source_put_number(writer, "(", atom);
    source_put(writer, ")");
    writer->wrote_hidden = true;
}

static void source_put_literal(SourceWriter *writer, const char *before, Literal literal) {
    source_put(writer, before);
    if (literal_atom(literal) == ATOM_TRUE) {
        source_put(writer, literal > 0 ? "#true" : "#false");
    } else {
        source_put_atom(writer, literal > 0 ? "" : "not ", literal_atom(literal));
    }
}

static void source_put_condition(SourceWriter *writer, const char *neck, Literal condition) {
    if (condition != LITERAL_TRUE) {
        source_put_literal(writer, neck, condition);
    }
}

static void choose_hidden_name(SourceWriter *writer) {
    Context *context = writer->out.context;
    Text *name = &writer->hidden_name;
    const GroundProgram *program = writer->out.program;
    for (uint32_t underscores = 1;; underscores++) {
        name->size = 0;
        while (name->size < underscores) {
            VECTOR_PUSH(context, name, '_');
        }
        text_append(context, name, "aux");
        const Symbol symbol = symbol_string(context, text_string(context, name), underscores + 3);
        if (!program_find_predicate(program, symbol, 1, false) &&
            !program_find_predicate(program, symbol, 1, true)) {
            return;
        }
    }
}

/* aspif can show any text, but source cannot. */
static void require_spellable_names(Context *context, const GroundProgram *program) {
    for (uint32_t i = 0; i < program->predicates.size; i++) {
        const Predicate *predicate = program->predicates.data[i];
        if (predicate->hidden) {
            continue;
        }
        const char *name = symbol_text(context, predicate->name);
        Lexer lexer = {.text = name, .length = (uint32_t)strlen(name)};
        const Token token = lexer_scan(&lexer);
        if (token.kind != TOKEN_NAME || token.end - token.begin != lexer.length) {
            context_fail(context, LOAM_ERROR_INPUT,
                         "the program cannot be written as source, since it shows text that is no "
                         "term: %s",
                         name);
        }
    }
}

/* Writes the facts. An atom with two names keeps the first, and derives the second. */
static void name_user_atoms(SourceWriter *writer) {
    const GroundProgram *program = writer->out.program;
    for (uint32_t i = 0; i < program->predicates.size; i++) {
        const Predicate *predicate = program->predicates.data[i];
        for (uint32_t row = 0; !predicate->hidden && row < predicate->atoms.size; row++) {
            const Atom atom = predicate->atoms.data[row];
            if (atom <= 0) {
                continue;
            }
            const Symbol name = predicate_symbol(writer->out.context, predicate, row);
            if (atom != ATOM_TRUE && writer->names[atom] == NO_SYMBOL) {
                writer->names[atom] = name;
                continue;
            }
            source_put_symbol(writer, "", name);
            source_put_condition(writer, ":-", atom);
            source_end_line(writer, ".");
        }
    }
}

static void source_put_body(SourceWriter *writer, const Rule *rule) {
    if (!rule->weights) {
        for (uint32_t i = 0; i < rule->body_size; i++) {
            source_put_literal(writer, i > 0 ? "," : "", rule->body[i]);
        }
        return;
    }
    source_put_number(writer, "", rule->bound);
    source_put(writer, "<=#sum{");
    for (uint32_t i = 0; i < rule->body_size; i++) {
        source_put_number(writer, i > 0 ? ";" : "", rule->weights[i]);
        source_put_number(writer, ",", i);
        /* The space keeps :- from forming before a classical negation. */
        source_put_literal(writer, ": ", rule->body[i]);
    }
    source_put(writer, "}");
}

static void source_write_rule(SourceWriter *writer, const Rule *rule) {
    source_put(writer, rule->choice ? "{" : "");
    for (uint32_t i = 0; i < rule->head_size; i++) {
        source_put_literal(writer, i > 0 ? ";" : "", rule->head[i]);
    }
    source_put(writer, rule->choice ? "}" : "");
    if (rule->body_size > 0 || (rule->head_size == 0 && !rule->choice)) {
        source_put(writer, ":-");
        source_put_body(writer, rule);
    }
    source_end_line(writer, ".");
}

static void source_write_search_directives(SourceWriter *writer) {
    static const char *const modifiers[] = {",level]", ",sign]", ",factor]",
                                            ",init]",  ",true]", ",false]"};
    const GroundProgram *program = writer->out.program;
    for (uint32_t i = 0; i < program->costs.size; i++) {
        const Cost *cost = &program->costs.data[i];
        source_put_literal(writer, ":~", cost->literal);
        source_put_number(writer, ".[", cost->weight);
        source_put_number(writer, "@", cost->priority);
        source_put_number(writer, ",", i);
        source_end_line(writer, "]");
    }
    for (uint32_t i = 0; i < program->heuristics.size; i++) {
        const Heuristic *heuristic = &program->heuristics.data[i];
        source_put_atom(writer, "#heuristic ", heuristic->atom);
        source_put_condition(writer, ": ", heuristic->condition);
        source_put_number(writer, ".[", heuristic->bias);
        source_put_number(writer, "@", heuristic->priority);
        source_end_line(writer, modifiers[heuristic->modifier]);
    }
    if (!writer_needs_projection(&writer->out)) {
        return;
    }
    /* An empty projection still needs a statement, so it names an atom that never holds. */
    for (uint32_t i = 0; i == 0 || i < program->projected.size; i++) {
        source_put_atom(writer, "#project ",
                        program->projected.size ? program->projected.data[i] : 0);
        source_end_line(writer, ".");
    }
}

static void source_write_inputs_and_edges(SourceWriter *writer) {
    static const char *const values[] = {".[free]", ".[true]", ".", ".[release]"};
    const GroundProgram *program = writer->out.program;
    writer->out.inputs = program_inputs(writer->out.context, writer->out.program);
    for (uint32_t i = 0; i < writer->out.inputs.size; i++) {
        source_put_atom(writer, "#external ", writer->out.inputs.data[i].atom);
        source_end_line(writer, values[writer->out.inputs.data[i].value]);
    }
    for (uint32_t i = 0; i < program->assumptions.size; i++) {
        source_put_literal(writer, ":-", -program->assumptions.data[i]);
        source_end_line(writer, ".");
    }
    for (uint32_t i = 0; i < program->edges.size; i++) {
        source_put_number(writer, "#edge(", program->edges.data[i].from);
        source_put_number(writer, ",", program->edges.data[i].to);
        source_put(writer, ")");
        source_put_condition(writer, ": ", program->edges.data[i].condition);
        source_end_line(writer, ".");
    }
}

/* The predicate of a symbol that is shown exactly when it is true as an atom; else NO_ROW. */
static uint32_t predicate_shown_by(const SourceWriter *writer, Shown shown) {
    const Context *context = writer->out.context;
    if (program_find_atom(context, writer->out.program, shown.symbol) != shown.condition) {
        return NO_ROW;
    }
    const uint32_t signature[] = {symbol_name(context, shown.symbol),
                                  symbol_arity(context, shown.symbol),
                                  symbol_is_negative(context, shown.symbol)};
    return rows_find(&writer->out.program->signatures, signature);
}

/* For each predicate, how many of its atoms are not shown as themselves. */
static uint32_t *count_unshown_atoms(const SourceWriter *writer) {
    const GroundProgram *program = writer->out.program;
    uint32_t *unshown = NEW_ARRAY(writer->out.context, uint32_t, program->predicates.size);
    for (uint32_t i = 0; i < program->predicates.size; i++) {
        const Predicate *predicate = program->predicates.data[i];
        for (uint32_t row = 0; !predicate->hidden && row < predicate->atoms.size; row++) {
            unshown[i] += predicate->atoms.data[row] > 0;
        }
    }
    for (uint32_t i = 0; i < program->shown.size; i++) {
        const uint32_t predicate = predicate_shown_by(writer, program->shown.data[i]);
        if (predicate != NO_ROW) {
            unshown[predicate]--;
        }
    }
    return unshown;
}

static void source_write_shows(SourceWriter *writer) {
    Context *context = writer->out.context;
    const GroundProgram *program = writer->out.program;
    uint32_t *unshown = count_unshown_atoms(writer);
    for (uint32_t i = 0; i < program->shown.size; i++) {
        const uint32_t predicate = predicate_shown_by(writer, program->shown.data[i]);
        if (predicate == NO_ROW || unshown[predicate] > 0) {
            source_put_symbol(writer, "#show ", program->shown.data[i].symbol);
            source_put_condition(writer, ": ", program->shown.data[i].condition);
            source_end_line(writer, ".");
        }
    }
    bool hides = writer->wrote_hidden;
    for (uint32_t i = 0; i < program->predicates.size; i++) {
        hides = hides || unshown[i] > 0;
    }
    if (hides) {
        source_end_line(writer, "#show.");
    }
    for (uint32_t i = 0; hides && i < program->predicates.size; i++) {
        const Predicate *predicate = program->predicates.data[i];
        if (!predicate->hidden && predicate->atoms.size > 0 && unshown[i] == 0) {
            source_put(writer, predicate->negative ? "#show -" : "#show ");
            source_put(writer, symbol_text(context, predicate->name));
            source_put_number(writer, "/", predicate->rows.width);
            source_end_line(writer, ".");
        }
    }
    memory_free(context, unshown);
}

void ground_text_write(Context *context, const GroundProgram *program, Sink sink) {
    require_spellable_names(context, program);
    SourceWriter writer = {.out = {.context = context, .program = program, .sink = sink},
                           .names = NEW_ARRAY(context, Symbol, (size_t)program->last_atom + 1)};
    choose_hidden_name(&writer);
    name_user_atoms(&writer);
    /* The first rule is the fact that stands for truth. */
    for (uint32_t offset = program_rule(program, 0).next; offset < program->rules.size;) {
        const Rule rule = writer_rule(&writer.out, offset);
        source_write_rule(&writer, &rule);
        offset = rule.next;
    }
    source_write_inputs_and_edges(&writer);
    source_write_search_directives(&writer);
    source_write_shows(&writer);
    writer_finish(&writer.out);
    memory_free(context, writer.names);
    VECTOR_FREE(context, &writer.hidden_name);
}
