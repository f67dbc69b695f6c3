/* The gringo 3 dialect. Each statement is first read as it was written, and then lowered to
 * statements that have the same meaning in clingo 5. docs/gringo3.md lists the differences. */
#ifndef LOAM_PARSE_LEGACY_H
#define LOAM_PARSE_LEGACY_H

#include "base/rows.h"
#include "parse/reading.h"

/* A head or a member of a body, as written. Every element has a literal. In square brackets its
 * tuple is the weight; in braces the kind is FORMULA_SET, and there is no tuple. */
typedef struct LegacyFormula {
    Formula formula;
    TokenKind function; /* matters for #avg, #even and #odd, which clingo 5 lacks */
} LegacyFormula;

/* A #hide or #show. They are lowered together, once all of them are known. */
typedef struct LegacyDisplay {
    bool show;
    Signature signature;   /* the name is NO_SYMBOL for `#hide.` and `#show.` */
    Element pattern;       /* its literal is null if the whole predicate is meant */
    bool covers_predicate; /* the pattern matches all of its atoms */
    Location location;
    uint32_t span;
} LegacyDisplay;

typedef struct Legacy {
    Parser *parser;
    FormulaStack domains; /* the atoms of the #domain statements so far */
    VECTOR(LegacyDisplay) displays;
    RowSet constants;
    int32_t cost_statements, cost_elements; /* how many there have been */

    /* Of the statement being read. */
    uint32_t span;
    VECTOR(LegacyFormula) members;
    RowSet variables, globals, locals;
    uint32_t fresh_variables;
    FormulaStack body;
} Legacy;

/* What an element's instances must be told apart by, and so needs a variable to stand for it. */
typedef enum LegacyNaming {
    NAME_NOTHING,
    NAME_LITERAL_INTERVALS,
    NAME_EVERYTHING /* all intervals, and each `_` */
} LegacyNaming;

/* legacy_statement.c */
void legacy_init(Legacy *legacy, Parser *parser);
void legacy_free(Legacy *legacy);
void legacy_parse_statement(Legacy *legacy);

/* legacy_formula.c */
/* `first` is the head's first term, if it starts with one, and has been read. */
LegacyFormula legacy_parse_head(Parser *parser, uint32_t begin, const Term *first);
LegacyFormula legacy_parse_member(Parser *parser);
/* `: literal : literal ...` */
void legacy_parse_condition(Parser *parser, Element *element);
/* A list in braces or square brackets, as a FORMULA_SET or FORMULA_SUM. With `priority` not null,
 * each tuple is a weight and a priority, and that is the default for the second. */
Formula legacy_parse_elements(Parser *parser, const Term *priority);

/* legacy_variables.c */
void legacy_forget_variables(Legacy *legacy);
void legacy_note_variables(Legacy *legacy, const Formula *formula);
bool legacy_mentions_global(const Legacy *legacy, const Term *term);
/* Appends the #domain atoms that mention a noted variable. */
void legacy_append_domains(Legacy *legacy, FormulaStack *literals);
/* A variable that is not among the noted ones. */
Term legacy_fresh_variable(Legacy *legacy, Location location);
/* Pushes the element's local variables onto parser->terms. */
void legacy_push_locals(Legacy *legacy, const Element *element);
void legacy_note_element(Legacy *legacy, const Element *element);

/* legacy_pools.c */
/* Appends one literal for each choice from the literal's pools. */
void legacy_append_conjuncts(Parser *parser, const Formula *literal, FormulaStack *literals);
/* Pushes onto parser->elements one element for each choice from the pools of the literal and the
 * tuple. Pools in the condition become conjunctions. */
void legacy_expand_element(Legacy *legacy, const Element *element, LegacyNaming naming);

/* legacy_lower.c */
/* Adds the rule whose body is legacy->members. `head` may be null. */
void legacy_lower_rule(Legacy *legacy, const LegacyFormula *head, Location location);
/* Gives the element a condition that starts with `literal`. */
void legacy_prepend_condition(Parser *parser, Element *element, const Formula *literal);

/* legacy_display.c */
void legacy_finish_displays(Legacy *legacy, SpanVector *spans);

#endif
