/* Fetching and checking drawing atoms. Sorting them makes a picture depend on the answer set
 * alone, and not on the order in which it was ground. */
#include "cli/draw/atoms.h"

#include "cli/draw/words.h"

#include <stdlib.h>

enum { MAX_QUOTED_WIDTH = 60 };

/* qsort passes no context, so each item brings its own. */
typedef struct SortedTerm {
    const loam_context *loam;
    loam_term term;
} SortedTerm;

static int compare_sorted_terms(const void *left, const void *right) {
    const SortedTerm *a = left;
    const SortedTerm *b = right;
    return loam_term_compare(a->loam, a->term, b->term);
}

static Roster sorted_distinct(Easel *easel, const loam_term *terms, size_t count) {
    SortedTerm *items = easel_allocate(easel, count, sizeof *items);
    for (size_t i = 0; i < count; i++) {
        items[i] = (SortedTerm){easel->loam, terms[i]};
    }
    qsort(items, count, sizeof *items, compare_sorted_terms);
    Roster roster = {easel_allocate(easel, count, sizeof *roster.terms), 0};
    for (size_t i = 0; i < count; i++) {
        if (i == 0 || items[i].term != items[i - 1].term) {
            roster.terms[roster.count++] = items[i].term;
        }
    }
    return roster;
}

loam_term_list atoms_of(Easel *easel, const char *name, size_t arity) {
    loam_term_list atoms;
    if (loam_model_atoms(easel->model, name, arity, &atoms) != LOAM_OK) {
        easel_fail(easel, "%s", loam_error_message(easel->loam));
    }
    const Roster sorted = sorted_distinct(easel, atoms.items, atoms.count);
    return (loam_term_list){sorted.terms, sorted.count};
}

static const char *quoted(Easel *easel, loam_term term) {
    const char *whole = words_of_source(easel, term);
    const char *start = words_clipped(easel, whole, MAX_QUOTED_WIDTH);
    return start == whole ? whole : easel_format(easel, "%s...", start);
}

void atom_reject(Easel *easel, loam_term atom, size_t index, const char *expected) {
    easel_fail(easel, "cannot draw %s: %s is not %s", quoted(easel, atom),
               quoted(easel, loam_term_argument(easel->loam, atom, index)), expected);
}

int32_t atom_number(Easel *easel, loam_term atom, size_t index) {
    const loam_term argument = loam_term_argument(easel->loam, atom, index);
    if (loam_term_kind(easel->loam, argument) != LOAM_KIND_NUMBER) {
        atom_reject(easel, atom, index, "an integer");
    }
    return loam_term_number(easel->loam, argument);
}

const char *atom_words(Easel *easel, loam_term atom, size_t index) {
    return words_of(easel, loam_term_argument(easel->loam, atom, index));
}

void roster_add(Easel *easel, Roster *roster, loam_term_list atoms, size_t index) {
    loam_term *terms = easel_allocate(easel, roster->count + atoms.count, sizeof *terms);
    size_t count = 0;
    for (; count < roster->count; count++) {
        terms[count] = roster->terms[count];
    }
    for (size_t i = 0; i < atoms.count; i++) {
        const loam_term term = loam_term_argument(easel->loam, atoms.items[i], index);
        if (count == 0 || terms[count - 1] != term) {
            terms[count++] = term;
        }
    }
    *roster = sorted_distinct(easel, terms, count);
}

size_t roster_find(const Easel *easel, Roster roster, loam_term atom, size_t index) {
    const loam_term term = loam_term_argument(easel->loam, atom, index);
    size_t low = 0;
    size_t high = roster.count;
    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        if (loam_term_compare(easel->loam, term, roster.terms[middle]) < 0) {
            high = middle;
        } else {
            low = middle;
        }
    }
    return low;
}
