/* The variables of a gringo 3 statement: which there are, which are local to an element, which
 * #domain statements they call up, and which names are still free. */
#include "parse/legacy.h"

#include <string.h>

static void gather_term_variables(Context *context, const Term *term, RowSet *names) {
    if (term->kind == TERM_VARIABLE && strcmp(symbol_text(context, term->symbol), "_") != 0) {
        rows_intern(context, names, &term->symbol);
    }
    for (uint32_t i = 0; i < term->arity; i++) {
        gather_term_variables(context, &term->arguments[i], names);
    }
}

/* Leaves out the formula's elements. */
static void gather_outer_variables(Context *context, const Formula *formula, RowSet *names) {
    if (formula->term) {
        gather_term_variables(context, formula->term, names);
    }
    for (uint32_t i = 0; i < formula->guard_count; i++) {
        gather_term_variables(context, &formula->guards[i].term, names);
    }
}

static void gather_element_variables(Context *context, const Element *element, RowSet *names) {
    gather_outer_variables(context, element->literal, names);
    for (uint32_t i = 0; i < element->condition_size; i++) {
        gather_outer_variables(context, &element->condition[i], names);
    }
    for (uint32_t i = 0; i < element->tuple_size; i++) {
        gather_term_variables(context, &element->tuple[i], names);
    }
}

void legacy_forget_variables(Legacy *legacy) {
    rows_clear(legacy->parser->context, &legacy->variables);
    rows_clear(legacy->parser->context, &legacy->globals);
    legacy->fresh_variables = 0;
}

void legacy_note_element(Legacy *legacy, const Element *element) {
    gather_element_variables(legacy->parser->context, element, &legacy->variables);
}

void legacy_note_variables(Legacy *legacy, const Formula *formula) {
    gather_outer_variables(legacy->parser->context, formula, &legacy->variables);
    gather_outer_variables(legacy->parser->context, formula, &legacy->globals);
    for (uint32_t i = 0; i < formula->element_count; i++) {
        legacy_note_element(legacy, &formula->elements[i]);
    }
}

static bool mentions_variable_of(const Term *term, const RowSet *names) {
    bool found = term->kind == TERM_VARIABLE && rows_find(names, &term->symbol) != NO_ROW;
    for (uint32_t i = 0; i < term->arity && !found; i++) {
        found = mentions_variable_of(&term->arguments[i], names);
    }
    return found;
}

bool legacy_mentions_global(const Legacy *legacy, const Term *term) {
    return mentions_variable_of(term, &legacy->globals);
}

void legacy_append_domains(Legacy *legacy, FormulaStack *literals) {
    const uint32_t first = literals->size;
    for (uint32_t i = 0; i < legacy->domains.size; i++) {
        context_tick(legacy->parser->context);
        if (mentions_variable_of(legacy->domains.data[i].term, &legacy->variables)) {
            VECTOR_PUSH(legacy->parser->context, literals, legacy->domains.data[i]);
        }
    }
    /* Noted only now: a variable that one #domain brings in does not call up another. */
    for (uint32_t i = first; i < literals->size; i++) {
        gather_outer_variables(legacy->parser->context, &literals->data[i], &legacy->variables);
    }
}

Term legacy_fresh_variable(Legacy *legacy, Location location) {
    Context *context = legacy->parser->context;
    Text *spelling = &legacy->parser->text;
    Symbol name = NO_SYMBOL;
    do {
        spelling->size = 0;
        text_append(context, spelling, "V");
        text_append_integer(context, spelling, ++legacy->fresh_variables);
        name = symbol_string(context, spelling->data, spelling->size);
    } while (rows_find(&legacy->variables, &name) != NO_ROW);
    return (Term){.kind = TERM_VARIABLE, .symbol = name, .location = location};
}

void legacy_push_locals(Legacy *legacy, const Element *element) {
    Parser *parser = legacy->parser;
    rows_clear(parser->context, &legacy->locals);
    gather_element_variables(parser->context, element, &legacy->locals);
    for (uint32_t row = 0; row < legacy->locals.count; row++) {
        const Symbol *name = rows_get(&legacy->locals, row);
        if (rows_find(&legacy->globals, name) == NO_ROW) {
            const Term variable = {
                .kind = TERM_VARIABLE, .symbol = *name, .location = element->literal->location};
            VECTOR_PUSH(parser->context, &parser->terms, variable);
        }
    }
}
