/* Numbers descriptions, so that things described alike are built once. A description is a list
 * of words; variables enter it by order of appearance, so their names make no difference. */
#ifndef LOAM_GROUND_CATALOG_H
#define LOAM_GROUND_CATALOG_H

#include "ground/task.h"

typedef struct Catalog {
    U32Vector draft;     /* the description being written */
    U32Vector variables; /* those in the draft, by order of appearance */
    U32Vector words;     /* each entry: its number, its length, its description */
    HashTable index;
} Catalog;

void catalog_describe_word(Grounder *grounder, Catalog *catalog, uint32_t word);
void catalog_describe_terms(Grounder *grounder, Catalog *catalog, const Expr *terms,
                            uint32_t count);
void catalog_describe_goal(Grounder *grounder, Catalog *catalog, const Goal *goal);

/* Both end the draft. Entries count from 0; catalog_find gives NO_ROW for an unknown one. */
uint32_t catalog_find(Grounder *grounder, Catalog *catalog);
uint32_t catalog_intern(Grounder *grounder, Catalog *catalog);
void catalog_free(Context *context, Catalog *catalog);

#endif
