/* Reading the drawing atoms of a model, with an error that quotes the atom if one is malformed. */
#ifndef LOAM_CLI_DRAW_ATOMS_H
#define LOAM_CLI_DRAW_ATOMS_H

#include "cli/draw/easel.h"

/* The true atoms of a predicate, in the order of terms. */
loam_term_list atoms_of(Easel *easel, const char *name, size_t arity);

/* Fails with "cannot draw ATOM: ARGUMENT is not `expected`". */
_Noreturn void atom_reject(Easel *easel, loam_term atom, size_t index, const char *expected);
int32_t atom_number(Easel *easel, loam_term atom, size_t index);
const char *atom_words(Easel *easel, loam_term atom, size_t index);

/* The distinct terms that name a picture's layers, nodes or series, numbered in term order. */
typedef struct Roster {
    loam_term *terms;
    size_t count;
} Roster;

/* Adds one argument of each atom. */
void roster_add(Easel *easel, Roster *roster, loam_term_list atoms, size_t index);
/* The number of an argument that has been added. */
size_t roster_find(const Easel *easel, Roster roster, loam_term atom, size_t index);

#endif
