/* Spaces whose true odds can be worked out without a solver. Each program shows atoms x(I), and
 * its function gives the share of all answer sets that have each of them. */
#ifndef LOAM_BENCHMARKS_ODDS_H
#define LOAM_BENCHMARKS_ODDS_H

#include <stddef.h>

enum { MOST_ATOMS = 2048 };

typedef struct KnownSpace {
    const char *name;
    const char *program;
    int size;                                   /* the constant n */
    void (*true_odds)(int size, double odds[]); /* `odds` starts as MOST_ATOMS zeroes */
} KnownSpace;

extern const KnownSpace known_spaces[];
extern const size_t known_space_count;

#endif
