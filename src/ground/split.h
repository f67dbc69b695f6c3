/* Finding a part of a rule's body that is cheaper behind a hidden atom. */
#ifndef LOAM_GROUND_SPLIT_H
#define LOAM_GROUND_SPLIT_H

#include "ground/hidden.h"
#include "ground/table.h"

/* Sets of goals and of variables are bit masks, so larger rules are left as they are. */
enum { MOST_SPLIT_GOALS = 32, MOST_SPLIT_VARIABLES = 64 };
typedef uint64_t VariableSet;
typedef uint32_t GoalSet;

/* A goal that stays behind, but lists the values of variables that the part only tests. */
typedef struct Donor {
    uint32_t goal;
    VariableSet variables;
} Donor;

typedef struct Split {
    GoalSet moved;
    VariableSet kept; /* the part's variables that the rest of the rule still needs */
    uint32_t donor_count;
    Donor donors[MOST_SPLIT_GOALS / 4];
    double cost;       /* of the part and the rest together */
    TableShape *shape; /* expected of the hidden predicate */
} Split;

/* The best split, if there is one that clearly pays. */
bool split_find(Grounder *grounder, const Task *task, Split *best);
/* The rule for the part; `domains` has a goal for each donor. It lives in the scratch arena. */
HiddenRule split_rule(Grounder *grounder, const Task *task, const Split *split,
                      const Goal *domains);
/* The rule that lists a donor's values. */
HiddenRule split_domain_rule(Grounder *grounder, const Task *task, Donor donor);

#endif
