/* Inside the Solver, for the code that drives the engine from one model to the next. */
#ifndef LOAM_SOLVE_SOLVER_H
#define LOAM_SOLVE_SOLVER_H

#include "solve/translate/translate.h"

/* What the models of the current solve are for. */
typedef enum SolveGoal {
    GOAL_LIST,         /* enumerate.c */
    GOAL_CONSEQUENCES, /* consequences.c */
    GOAL_IMPROVE,      /* optimize.c */
    GOAL_NONE          /* the solve is over */
} SolveGoal;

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
    U8Vector is_projected; /* enumerate.c: by variable */
    LitVector scratch;
};

/* Takes back whatever was added under the guard, and starts searching under the base assumptions
 * for the models that the goal needs. */
void solver_start_goal(Solver *solver, SolveGoal goal);
/* The goal once costs have been dealt with. */
SolveGoal solver_listing_goal(const Solver *solver);
void solver_copy_model(Solver *solver);
/* Whether the engine's model follows from the base assumptions alone. */
bool solver_model_is_forced(const Solver *solver);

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
void optimize_read_costs(Solver *solver);
void optimize_record(Solver *solver);
bool optimize_leave(Solver *solver);
bool optimize_refuted(Solver *solver);

#endif
