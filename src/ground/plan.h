/* A task's goals, compiled into the steps of a nested-loop join. */
#ifndef LOAM_GROUND_PLAN_H
#define LOAM_GROUND_PLAN_H

#include "ground/index.h"

typedef enum StepKind {
    /* These succeed at most once. */
    STEP_TEST,
    STEP_SOLVE, /* matches `pattern` against the value of `probe` */
    STEP_LOOKUP,
    STEP_NEGATION,
    STEP_IN_RANGE,
    /* These loop. */
    STEP_ROWS, /* of the table, or of one group in its index */
    STEP_RANGE,
    STEP_CALL
} StepKind;

/* Which of a table's rows a step sees in a semi-naive round. */
typedef enum RowWindow { WINDOW_ALL, WINDOW_OLD, WINDOW_NEW } RowWindow;

typedef struct Step {
    StepKind kind;
    RowWindow window;
    const Goal *goal;
    Index *index;
    const Expr *probe;
    const Expr *pattern;
    struct Step *retry; /* the nearest earlier step that loops, or null */

    /* While the join runs: */
    int64_t cursor, end;
    RowGuess guess;
    Symbol results;  /* of a call */
    Literal literal; /* what the step adds to the ground body */
} Step;

struct Plan {
    Step *steps;
    uint32_t step_count;
};

/* Is this a goal that semi-naive rounds must match against new atoms? */
bool goal_needs_rounds(const Goal *goal);
/* With `delta`, plans only the matches that use a new atom there, and old ones in the recursive
 * goals before it. With null, plans all matches. The plan lives in the scratch arena. */
Plan plan_task(Grounder *grounder, const Task *task, const Goal *delta);

#endif
