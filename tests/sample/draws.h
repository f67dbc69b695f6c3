/* Drawing through the public interface, and judging what comes out. */
#ifndef LOAM_TESTS_SAMPLE_DRAWS_H
#define LOAM_TESTS_SAMPLE_DRAWS_H

#include "support/support.h"

#include <criterion/criterion.h>

/* A spanning tree of the n by n grid. From n=6 on, it is too much to list or to count. */
#define MAZE                                                                                       \
    "cell(1..n,1..n). step(0,1; 0,-1; 1,0; -1,0). rooted(1,1).\n"                                  \
    "{ parent(X,Y,DX,DY) : step(DX,DY), cell(X+DX,Y+DY) } = 1 :- cell(X,Y), X+Y > 2.\n"            \
    "rooted(X,Y) :- parent(X,Y,DX,DY), rooted(X+DX,Y+DY).\n"                                       \
    ":- cell(X,Y), not rooted(X,Y).\n"

/* Changes no answer set, but an edge rules out counting. */
#define NO_COUNTING "#edge (here,there).\n"

typedef struct Draws {
    const char **models; /* as test_model gives them */
    int count;
    bool uniform, too_few, optimal;
} Draws;

/* Up to `wanted` draws, stepping by `budget`. */
Draws draws_from(loam_context *loam, int wanted, uint64_t budget);
Draws draw(const char *program, const char *options, int wanted);
const char *draws_text(Draws draws);
int draws_with(Draws draws, const char *part);
/* Fails if the share of draws that contain `part` is over four standard deviations from `odds`. */
void assert_odds(Draws draws, const char *part, double odds);
/* Fails unless every draw is one of `answers`, as from test_answers, and a chi-squared test finds
 * them even. */
void assert_even(Draws draws, const char *answers, const char *program);

#endif
