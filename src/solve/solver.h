/* Inside the Solver, for the code that drives the engine from one model to the next. */
#ifndef LOAM_SOLVE_SOLVER_H
#define LOAM_SOLVE_SOLVER_H

#include "solve/translate/translate.h"

/* What the models of the current solve are for. */
typedef enum SolveGoal {
    GOAL_LIST,         /* enumerate.c */
    GOAL_CONSEQUENCES, /* consequences.c */
    GOAL_FIRST_MODEL,  /* optimize.c */
    GOAL_IMPROVE,      /* optimize.c; the engine rests while copies of it search */
    GOAL_NONE          /* the solve is over */
} SolveGoal;

typedef struct Optimizer Optimizer;
typedef struct Race Race;

struct Solver {
    Context *context;
    const GroundProgram *program;
    Engine engine;
    Translation translation;
    LitVector shown_lits;

    SolveOptions options;
    VECTOR(int64_t) initial_bound;
    LiteralVector assumed; /* by the caller */
    SolveGoal goal;
    /* The first assumption of a solve that adds clauses or bounds for itself alone. It is false in
     * any other solve. */
    Lit guard;
    bool guard_in_use;
    uint32_t base_levels; /* the engine's assumptions that hold for the whole solve */
    bool at_model;        /* the engine is at the model that was last returned */
    bool goal_has_model;
    uint64_t model_count; /* of this solve */

    VECTOR(int8_t) model; /* a copy of Engine.values, or the estimate of the consequences */
    VECTOR(int64_t) costs;
    bool optimal, last_model;
    LiteralVector core;

    U8Vector flipped;      /* enumerate.c: for each assumption after the base */
    uint32_t path_levels;  /* enumerate.c: see collect_path */
    uint64_t barren_at;    /* enumerate.c: the conflict count at which to move elsewhere */
    uint32_t move_count;   /* enumerate.c */
    U8Vector is_projected; /* enumerate.c: by variable */
    LitVector scratch;

    SolveStatistics other_statistics; /* what the engine's own counters lack */
    Optimizer *optimizer;             /* optimize.c; null until needed */
    Engine parked;                    /* optimize.c: the solver's own, while another lists optima */
    bool is_parked;
    Race *race;          /* race.c; null unless one is being run */
    uint64_t race_start; /* race.c: in the engine's work */
    bool has_counted;    /* race.c: see counting.h */
};

/* Takes back whatever was added under the guard, and starts searching under the base assumptions
 * for the models that the goal needs. */
void solver_start_goal(Solver *solver, SolveGoal goal);
/* The goal once costs have been dealt with. */
SolveGoal solver_listing_goal(const Solver *solver);
void solver_copy_model(Solver *solver);
/* Whether the engine's model follows from the base assumptions alone. */
bool solver_model_is_forced(const Solver *solver);

/* Makes the engine a copy of another, without changing the solver's counters. */
void solver_become(Solver *solver, const Engine *engine);
uint32_t solver_thread_count(const Solver *solver);

/* As engine_search, on all the threads. Takes its work off the budget. */
SearchResult race_search(Solver *solver, uint64_t *budget);
/* Ends any race, and times the next. */
void race_reset(Solver *solver);

/* Each goal has up to three functions. `record` takes note of the engine's model. `leave` makes
 * the engine search for the next one, and `refuted` is called when it finds none; both return
 * false if the solve is over. */
void enumerate_start(Solver *solver);
void enumerate_record(Solver *solver);
bool enumerate_leave(Solver *solver);
bool enumerate_refuted(Solver *solver);

void consequences_record(Solver *solver);
bool consequences_leave(Solver *solver);

/* Starts the first goal of a solve that has costs. */
void optimize_begin(Solver *solver);
void optimize_record(Solver *solver);
/* Call after the first model. */
void optimize_start_improving(Solver *solver);
/* Takes its work off the budget, and returns true if there is a better model. Once the optimum is
 * proved, it changes the goal. */
bool optimize_improve(Solver *solver, uint64_t *budget);
/* Gives the solver its own engine back. */
void optimize_end(Solver *solver);
void optimize_free(Solver *solver);

#endif
