/* #show, #project, #defined, costs and classical negation. */
#include "ground/output.h"

#include "ground/emit.h"
#include "ground/table.h"

#include <inttypes.h>

static void note_undefined(Context *context, Location location, Signature signature,
                           const char *consequence) {
    report_warning(context, WARNING_ATOM_UNDEFINED, location,
                   "no rule or fact defines %s%s/%" PRIu32 ", so %s", signature.negative ? "-" : "",
                   symbol_text(context, signature.name), signature.arity, consequence);
}

static Signature signature_of(const Predicate *predicate) {
    return (Signature){predicate->name, predicate->rows.width, predicate->negative};
}

void output_note_undefined(Grounder *grounder) {
    const Ast *ast = grounder->ast;
    for (uint32_t i = 0; i < ast->statements.size; i++) {
        if (ast->statements.data[i].kind == STATEMENT_DEFINED) {
            table_for(grounder, ast->statements.data[i].signature)->defined = true;
        }
    }
    for (uint32_t i = 0; i < grounder->tables.size; i++) {
        const Table *table = grounder->tables.data[i];
        if (!table->defined) {
            note_undefined(grounder->context, *table->first_use, signature_of(table->predicate),
                           "it is always false");
        }
    }
    for (uint32_t i = 0; i < ast->statements.size; i++) {
        const Statement *statement = &ast->statements.data[i];
        if (statement->kind == STATEMENT_SHOW_SIGNATURE && statement->signature.name != NO_SYMBOL &&
            !table_find(grounder, statement->signature)) {
            note_undefined(grounder->context, statement->location, statement->signature,
                           "this shows nothing");
        }
    }
}

static Literal row_literal(const Grounder *grounder, const Predicate *predicate, uint32_t row) {
    const Literal literal = predicate->atoms.data[row];
    return literal_is_certain(grounder, literal) ? LITERAL_TRUE : literal;
}

static void ban_contradictions(Grounder *grounder, const Predicate *negative) {
    GroundProgram *program = grounder->program;
    const Table *positive =
        table_find(grounder, (Signature){negative->name, negative->rows.width, false});
    for (uint32_t row = 0; positive && row < negative->rows.count; row++) {
        const Literal both[] = {table_lookup(positive, rows_get(&negative->rows, row)),
                                negative->atoms.data[row]};
        if (both[0] != 0) {
            program_add_rule(grounder->context, program, &(Rule){.body = both, .body_size = 2});
        }
    }
}

/* Any `#show p/n.` or `#show.` hides the predicates that none of them names. */
static void mark_shown_tables(Grounder *grounder) {
    const Ast *ast = grounder->ast;
    bool selective = false;
    for (uint32_t i = 0; i < ast->statements.size; i++) {
        const Statement *statement = &ast->statements.data[i];
        if (statement->kind == STATEMENT_SHOW_SIGNATURE) {
            Table *table = table_find(grounder, statement->signature);
            selective = true;
            if (table) {
                table->shown = true;
            }
        }
    }
    for (uint32_t i = 0; i < grounder->tables.size && !selective; i++) {
        grounder->tables.data[i]->shown = !grounder->tables.data[i]->predicate->hidden;
    }
}

static void show_atoms(Grounder *grounder, const Predicate *predicate) {
    Context *context = grounder->context;
    Predicate *terms = grounder->shown_terms->predicate;
    Symbol *symbols = memory_allocate(context, predicate->rows.count, sizeof *symbols);
    symbol_functions(context, predicate->name, predicate->negative, &predicate->rows, symbols);
    for (uint32_t row = 0; row < predicate->rows.count; row++) {
        const Symbol symbol = symbols[row];
        const Literal literal = row_literal(grounder, predicate, row);
        const uint32_t twin = rows_find(&terms->rows, &symbol);
        context_tick(context);
        if (twin == NO_ROW) {
            VECTOR_PUSH(context, &grounder->program->shown, (Shown){symbol, literal});
        } else { /* also shown as a term, and printed once */
            const Literal either[] = {literal, terms->atoms.data[twin]};
            terms->atoms.data[twin] = emit_any(grounder, either, 2);
        }
    }
    memory_free(context, symbols);
}

static void show_everything(Grounder *grounder) {
    mark_shown_tables(grounder);
    for (uint32_t i = 0; i < grounder->tables.size; i++) {
        if (grounder->tables.data[i]->shown) {
            show_atoms(grounder, grounder->tables.data[i]->predicate);
        }
    }
    const Predicate *terms = grounder->shown_terms->predicate;
    for (uint32_t row = 0; row < terms->rows.count; row++) {
        const Shown shown = {rows_get(&terms->rows, row)[0], row_literal(grounder, terms, row)};
        VECTOR_PUSH(grounder->context, &grounder->program->shown, shown);
    }
}

static void project_on(Grounder *grounder, Literal literal) {
    if (literal != LITERAL_TRUE) {
        VECTOR_PUSH(grounder->context, &grounder->program->projected, literal);
    }
}

/* As in clingo, a shown atom whose name starts with an underscore is left out. */
static void project_on_shown(Grounder *grounder) {
    const Context *context = grounder->context;
    for (uint32_t i = 0; i < grounder->program->shown.size; i++) {
        const Shown shown = grounder->program->shown.data[i];
        if (symbol_kind(context, shown.symbol) != SYMBOL_FUNCTION ||
            symbol_is_negative(context, shown.symbol) ||
            symbol_text(context, symbol_name(context, shown.symbol))[0] != '_') {
            project_on(grounder, shown.condition);
        }
    }
}

static void choose_projection(Grounder *grounder) {
    bool declared = false;
    for (uint32_t i = 0; i < grounder->ast->statements.size; i++) {
        const Statement *statement = &grounder->ast->statements.data[i];
        const bool by_signature = statement->kind == STATEMENT_PROJECT_SIGNATURE;
        const Table *table = by_signature ? table_find(grounder, statement->signature) : NULL;
        declared = declared || by_signature || statement->kind == STATEMENT_PROJECT_ATOM;
        for (uint32_t row = 0; table && row < table->predicate->rows.count; row++) {
            project_on(grounder, row_literal(grounder, table->predicate, row));
        }
    }
    if (!declared) {
        project_on_shown(grounder);
    }
}

static void add_costs(Grounder *grounder) {
    Context *context = grounder->context;
    const Predicate *costs = grounder->costs->predicate;
    for (uint32_t row = 0; row < costs->rows.count; row++) {
        const Symbol *terms = rows_get(&costs->rows, row);
        const Cost cost = {row_literal(grounder, costs, row), symbol_value(context, terms[0]),
                           symbol_value(context, terms[1])};
        VECTOR_PUSH(context, &grounder->program->costs, cost);
    }
}

void output_finish(Grounder *grounder) {
    grounder->emitter.origin = grounder->emitter.definition_origin = 0;
    for (uint32_t i = 0; i < grounder->tables.size; i++) {
        if (grounder->tables.data[i]->predicate->negative) {
            ban_contradictions(grounder, grounder->tables.data[i]->predicate);
        }
    }
    show_everything(grounder);
    choose_projection(grounder);
    add_costs(grounder);
}
