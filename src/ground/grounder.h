/* The grounder's working state. ground.c lists the steps in order. */
#ifndef LOAM_GROUND_GROUNDER_H
#define LOAM_GROUND_GROUNDER_H

#include "ground/catalog.h"
#include "ground/ground.h"
#include "ground/task.h"

typedef struct Index Index;
typedef VECTOR(Table *) TableVector;

/* A map from rows of words to one word each, which starts as 0. */
typedef struct WordMap {
    RowSet keys;
    U32Vector values;
} WordMap;

/* Valid until the next key is added. */
uint32_t *word_map_at(Context *context, WordMap *map, const uint32_t *key);
/* Null if the key is absent. */
uint32_t *word_map_find(const WordMap *map, const uint32_t *key);
void word_map_free(Context *context, WordMap *map);

/* What emit.c keeps between rules. */
typedef struct Emitter {
    uint32_t origin;                         /* of the instance at hand */
    uint32_t definition_origin;              /* for the hidden atoms that it needs */
    LiteralVector choice_heads, choice_body; /* a choice rule that may still grow */
    WordMap negations;                       /* atom -> an atom for `not atom` */
    WordMap any_prefixes;                    /* (prefix, literal) -> an atom for "any of them" */
    LiteralVector implications;              /* pairs: see emit_implication */
    U8Vector certain;                        /* by atom, when facts keep their own atoms */
} Emitter;

/* Buffers for translating an aggregate. */
typedef struct Tally {
    LiteralVector literals;
    U32Vector weights;
    U32Vector ranked; /* see aggregate_rank */
    const Aggregate *ranked_aggregate;
    uint32_t ranked_set;
} Tally;

struct Grounder {
    Context *context;
    const Ast *ast;
    const GroundOptions *options;
    GroundProgram *program;

    Arena arena;   /* tasks, and all that they point to */
    Arena scratch; /* plans, which last for one component */
    TaskVector tasks;
    TableVector tables; /* one for each predicate, under the same index */
    TableVector grown;  /* those with rows that no round has seen yet */
    VECTOR(Aggregate *) aggregates, unjudged;
    VECTOR(Index *) indexes;
    Catalog index_catalog;
    Catalog hidden_catalog; /* hidden predicates, by their definitions */
    TableVector hidden_tables;
    Table *shown_terms, *costs;

    WordMap constants;  /* name -> value */
    WordMap parameters; /* the same, for the #program part being lowered */
    WordMap calls;      /* an @call -> the tuple of its results */
    RowSet edge_nodes;
    RowSet noted; /* places that have had their note */

    /* These three are indexed by variable. */
    SymbolVector values;
    VECTOR(double) spread; /* see binding.h */
    U32Vector renaming;    /* see catalog.h */

    SymbolVector stack;  /* arguments being evaluated */
    LiteralVector body;  /* of the instance at hand */
    LiteralVector heads; /* likewise */
    Emitter emitter;
    Tally tally;
};

/* Makes room for variables numbered below `count`. */
void grounder_reserve_variables(Grounder *grounder, uint32_t count);
/* Copies the task into the arena and adds it to the list. */
Task *grounder_add_task(Grounder *grounder, const Task *task);
/* Says whose work this is, to failure messages and to the rules emitted from now on. */
void grounder_enter(Grounder *grounder, const Scope *scope);
/* True the first time it is asked about this warning at this place. */
bool grounder_first_note(Grounder *grounder, Warning warning, const Location *location);
/* The symbol's spelling, shortened if long. It lasts as long as the current component. */
const char *grounder_spell(Grounder *grounder, Symbol symbol);

#endif
