/* Indexes on tables, built when a join first needs them and extended as the table grows.
 * A key can be any term over a row: a column, a part of one, or a sum such as X+DX. */
#ifndef LOAM_GROUND_INDEX_H
#define LOAM_GROUND_INDEX_H

#include "ground/table.h"

struct Index {
    const Table *table;
    const Expr *pattern; /* one open term for each column; rows that do not fit are left out */
    const Expr *keys;    /* terms over the pattern's variables */
    Symbol *values;      /* of those variables, and then of the keys */
    uint32_t variable_count;
    RowSet groups;         /* the keys' values */
    U32Vector first, last; /* rows, by group */
    U32Vector next;        /* by row: the group's next row in rising order, or NO_ROW */
};

/* The index that finds the rows for a positive atom, given the variables now bound and those
 * `others` that are equations between a known value and the atom's variables. Sets `probe` to
 * the terms that make its key. Null if nothing narrows the search. */
Index *index_for(Grounder *grounder, const Goal *atom, const Goal *const *others,
                 uint32_t other_count, const Expr **probe);
/* If the equation can serve as a key for the atom, the side that is already known. */
const Expr *index_known_side(const Grounder *grounder, const Goal *atom, const Goal *equation);
/* The first row whose key is `probe`'s value, or NO_ROW. */
uint32_t index_first_row(Grounder *grounder, Index *index, const Expr *probe, RowGuess *guess);
void index_free(Context *context, Index *index);

#endif
