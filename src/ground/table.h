/* The atoms of one predicate that may be true, with what the grounder needs to know of them. */
#ifndef LOAM_GROUND_TABLE_H
#define LOAM_GROUND_TABLE_H

#include "ground/grounder.h"

/* How big a table is, for estimating joins. */
struct TableShape {
    double rows;
    double *distinct; /* values in each column */
};

/* An atom that was asked for before it was derived. */
typedef struct Awaited {
    Atom atom;   /* already promised to some rule's body, or 0 */
    Task *tasks; /* that cannot start without it */
} Awaited;

typedef struct Watcher Watcher;

struct Table {
    Predicate *predicate;
    uint32_t index;
    /* Joins see the rows below new_end; those from old_end on are new in this round. */
    uint32_t old_end, new_end;
    uint32_t measured_rows;
    bool grown;     /* is in grounder->grown */
    bool uncertain; /* has an atom that is no fact */
    bool defined;   /* by a head or by #defined */
    bool keys;      /* holds an aggregate's instances, and no real atoms */
    bool shown;
    bool growing; /* made by rewriting, and derived by the current component */
    const Location *first_use;
    TableShape shape;
    const TableShape *guess; /* while it is growing; may be null */
    RowSet awaited_rows;
    VECTOR(Awaited) awaited;
    Watcher *watchers; /* see fixpoint.c */
};

Table *table_for(Grounder *grounder, Signature signature);
/* Null if nothing mentions the predicate. */
Table *table_find(const Grounder *grounder, Signature signature);
/* A new predicate that the user cannot name; `purpose` goes into its name, for traces. */
Table *table_hidden(Grounder *grounder, const char *purpose, uint32_t arity);
void table_free(Context *context, Table *table);

/* The row's literal, or 0 if there is no such row. */
Literal table_lookup(const Table *table, const Symbol *arguments);
/* Adds the row if it is new, and returns where its literal is kept. That is 0 for a new row,
 * unless the atom was awaited. */
Literal *table_enter(Grounder *grounder, Table *table, const Symbol *arguments);
/* Adds an atom that may be true, and returns it. */
Atom table_add_possible(Grounder *grounder, Table *table, const Symbol *arguments);
/* Adds a fact, which follows from grounder->body. */
void table_add_fact(Grounder *grounder, Table *table, const Symbol *arguments);
/* Valid until the next call. */
Awaited *table_await(Grounder *grounder, Table *table, const Symbol *arguments);
/* Null if nothing awaits the atom. */
Awaited *table_find_awaited(const Table *table, const Symbol *arguments);

const TableShape *table_shape(Grounder *grounder, Table *table);

#endif
