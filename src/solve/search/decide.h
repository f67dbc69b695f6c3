/* Choosing the next decision. Variables that have been in a conflict wait in a heap, the most
 * active first (Moskewicz et al., "Chaff", 2001). In a generator those are few, so the others cost
 * no heap work: they are taken in a fixed order, choice atoms first. */
#ifndef LOAM_SOLVE_SEARCH_DECIDE_H
#define LOAM_SOLVE_SEARCH_DECIDE_H

#include "base/random.h"
#include "solve/literal.h"
#include "solve/solve.h"

typedef struct Engine Engine;

/* Values of Score.place that are no position in the heap. */
#define SCORE_INACTIVE UINT32_MAX     /* never in a conflict */
#define SCORE_TAKEN (UINT32_MAX - 1U) /* returns to the heap when it is unassigned */

typedef struct Score {
    double activity;
    int32_t tier; /* counts before activity: the `level` of #heuristic */
    uint32_t place;
} Score;

typedef struct ChoiceGroup {
    uint32_t size;
    uint32_t exactly_one; /* or else at most one */
    Lit lits[];
} ChoiceGroup;

/* When to give the true atoms bodies: see justify.h. */
typedef enum Justification { JUSTIFY_NEVER, JUSTIFY_FIRST, JUSTIFY_AFTER_ACTIVE } Justification;

/* How variables that no conflict has touched are decided. */
typedef struct DecisionStyle {
    Justification justify;
    bool follow_sources; /* justify the atoms on loops too */
    bool backward;       /* through the choices */
    bool by_neighbours;  /* and not in program order */
    SignDefault sign;
    uint32_t randomness; /* out of 2^32 - 1: how often a value is random whatever the sign */
    uint32_t caution;    /* only one in 2^caution of the random choices is really random */
} DecisionStyle;

typedef struct Decider {
    VECTOR(Score) scores; /* by variable */
    U32Vector heap;       /* has room for every active variable */
    uint32_t active_count;
    double increment;

    uint32_t choice_count; /* variables 1 to this are the program's choices */
    uint32_t next_in_order;
    U32Vector neighbour_order; /* of the choices: see neighbours.c */
    bool has_sought_neighbours;
    U32Vector group_of; /* by choice: one more than an offset into `groups`, or 0 */
    U32Vector groups;   /* of choices that exclude each other: each is a ChoiceGroup */
    /* The user of the engine may set these at level 0. They are decided before anything else, but
     * unlike assumptions are skipped when false. */
    LitVector hints;
    uint32_t next_hint;

    /* By variable, and maybe shorter: a value that the user of the engine wants tried, or 0. */
    VECTOR(int8_t) guide;

    uint32_t target_size;   /* of the longest trail without a conflict */
    uint32_t target_copied; /* this much of the trail is in the targets already */

    DecisionStyle style;
    Random random;
} Decider;

void decider_score_new_variables(Engine *engine);
/* groups.c: call once the constraints are connected. */
void decider_find_groups(Engine *engine);
/* neighbours.c: fills in `neighbour_order` on the first call. Returns false if the problem is too
 * small, or too tightly knit, for that order to matter. */
bool decider_order_by_neighbours(Engine *engine);
/* Some variable must be open. */
Lit decider_choose(Engine *engine);
/* Call at a conflict, before backjumping. */
void decider_update_target(Engine *engine);
/* Call after changing the style or the hints. */
void decider_rewind(Engine *engine);
/* Forgets the values tried so far. */
void decider_forget_phases(Engine *engine);
/* Forgets them but for the targets, which hold what ordinary search has achieved. */
void decider_forget_saved_phases(Engine *engine);
/* Makes the targets the values to try in every mode. */
void decider_return_to_target(Engine *engine);

/* activity.c */
void decider_activate(Engine *engine, Var var);
/* Makes every variable inactive again. */
void decider_forget_activities(Engine *engine);
void decider_bump(Engine *engine, const U32Vector *vars);
void decider_set_tier(Decider *decider, Var var, int32_t tier);
void decider_set_activity(Decider *decider, Var var, double activity);
void decider_insert(Decider *decider, Var var);
/* The open variable with the best score, or 0 if the heap has none. */
Var decider_most_active(Engine *engine);

static inline bool style_is_random(DecisionStyle style) {
    return style.sign == SIGN_DEFAULT_RANDOM || style.randomness > 0;
}

static inline bool decider_dares(Decider *decider) {
    const uint32_t caution = decider->style.caution;
    return caution == 0 || random_below(&decider->random, 1U << caution) == 0;
}

static inline bool score_is_better(const Score *one, const Score *other) {
    return one->tier != other->tier ? one->tier > other->tier : one->activity > other->activity;
}

/* Call when a variable loses its value. */
static inline void decider_release(Decider *decider, Var var) {
    if (decider->scores.data[var].place == SCORE_TAKEN) {
        decider_insert(decider, var);
    }
}

#endif
