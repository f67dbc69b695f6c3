/* The solver: ground program -> answer sets. A program is translated once and can then be solved
 * any number of times:
 *
 *     Solver *solver = solver_create(context, program, NULL);
 *     solver_begin(solver, &options, assumptions, count);
 *     while ((result = solver_step(solver, budget)) != SOLVE_EXHAUSTED) {
 *         if (result == SOLVE_MODEL) { read it with solver_holds }
 *     }
 *
 * To cancel, stop calling solver_step. The results never depend on the budgets. */
#ifndef LOAM_SOLVE_SOLVE_H
#define LOAM_SOLVE_SOLVE_H

#include "base/program.h"

typedef struct Solver Solver;
typedef struct SolveObserver SolveObserver; /* see solve/observe.h */

typedef enum SignDefault {
    SIGN_DEFAULT_ASP, /* the solver's own choice */
    SIGN_DEFAULT_POSITIVE,
    SIGN_DEFAULT_NEGATIVE,
    SIGN_DEFAULT_RANDOM
} SignDefault;

/* Under the last two, each "model" is a closer estimate of the atoms that hold in some (brave) or
 * in all (cautious) answer sets, and the last one is exact. They cover the shown conditions. */
typedef enum EnumMode { ENUM_MODELS, ENUM_BRAVE, ENUM_CAUTIOUS } EnumMode;

typedef enum OptMode {
    OPT_MODE_OPTIMIZE,   /* ever better models */
    OPT_MODE_ENUMERATE,  /* all models within the bound */
    OPT_MODE_ALL_OPTIMA, /* ever better models, and then all optimal ones, flagged as such */
    OPT_MODE_IGNORE
} OptMode;

typedef enum OptStrategy { OPT_STRATEGY_AUTO, OPT_STRATEGY_MODELS, OPT_STRATEGY_CORES } OptStrategy;

/* Zeroed options are the defaults. */
typedef struct SolveOptions {
    uint64_t seed;           /* matters only with random signs or a random frequency */
    double random_frequency; /* 0 to 1 */
    SignDefault sign;
    bool restart_on_model;
    bool domain_heuristic; /* obey #heuristic */
    bool project;          /* models must differ on GroundProgram.projected */
    EnumMode enum_mode;
    OptMode opt_mode;
    OptStrategy opt_strategy;
    const int64_t *bound; /* no model may cost more; highest priority first; copied */
    uint32_t bound_count;
    uint32_t threads;    /* 0 means 1 */
    uint32_t round_work; /* of searches that take turns or race; 0 to suit the program's size */
} SolveOptions;

typedef enum SolveResult {
    SOLVE_PAUSED,   /* the budget is spent */
    SOLVE_MODEL,    /* readable until the next model or solver_begin */
    SOLVE_EXHAUSTED /* there are no more models; further steps say the same */
} SolveResult;

/* The counters add up over all solves. */
typedef struct SolveStatistics {
    uint64_t work; /* in the unit of budgets */
    uint64_t decisions, propagations, conflicts, restarts;
    uint64_t learnt_clauses, learnt_literals, deleted_clauses;
    uint64_t unfounded_sets, minimality_checks;
    uint64_t models;
    /* The translated program. */
    uint32_t variables, binary_clauses, long_clauses, weight_constraints;
    uint32_t loop_components, loop_atoms; /* no components: the program is tight */
    uint32_t head_cycle_components;
} SolveStatistics;

/* Translates the program, polling for cancellation. The solver reads everything but the
 * program's `rules` for as long as it lives; those it needs only during this call. The observer
 * may be null. */
Solver *solver_create(Context *context, const GroundProgram *program,
                      const SolveObserver *observer);
/* The same, but frees the program's rules as soon as it can, which lowers peak memory. */
Solver *solver_create_consuming(Context *context, GroundProgram *program);
void solver_free(Solver *solver);

/* Makes a solver in `context` that will behave as `from` does. The two share the program, which
 * neither changes. `from` must not be paused. Of an optimisation in progress, only the best model
 * is copied. */
Solver *solver_clone(Context *context, const Solver *from);
/* Turns a clone back into a copy of `from`. Once it has grown enough, this allocates nothing. */
void solver_restore(Solver *solver, const Solver *from);

/* Holds from the next solver_begin on. Returns false if the atom is not an input: it was never
 * declared external, a rule derives it, or it has been released. */
bool solver_set_external(Solver *solver, Atom atom, ExternalValue value);

/* Abandons any solve in progress, and starts one for the models in which the assumptions hold.
 * What earlier solves learnt is kept, so they can change the order of the models. */
void solver_begin(Solver *solver, const SolveOptions *options, const Literal *assumptions,
                  uint32_t count);

/* Searches for about `budget` units of work: some 50 to 100 million make a second. It always makes
 * progress, never polls for cancellation, and unwinds only if memory runs out. */
#define SOLVE_UNLIMITED UINT64_MAX
SolveResult solver_step(Solver *solver, uint64_t budget);

/* After SOLVE_MODEL: whether the literal holds in the model, or in the estimate. */
bool solver_holds(const Solver *solver, Literal literal);
/* After SOLVE_MODEL: the indexes into GroundProgram.shown whose conditions hold, ascending.
 * `indexes` needs room for all of them. Returns how many hold. */
uint32_t solver_shown(const Solver *solver, uint32_t *indexes);
/* After SOLVE_MODEL: true if it is already known, without search, that no model follows. */
bool solver_is_last_model(const Solver *solver);

/* The number of priorities, which is 0 with no costs or under OPT_MODE_IGNORE. */
uint32_t solver_cost_count(const Solver *solver);
/* Both have the highest priority first. The costs are those of the latest model. */
const int32_t *solver_priorities(const Solver *solver);
const int64_t *solver_costs(const Solver *solver);
/* Whether the latest model is known to be optimal. Under OPT_MODE_OPTIMIZE that becomes known
 * with SOLVE_EXHAUSTED. */
bool solver_is_optimal(const Solver *solver);

/* After SOLVE_EXHAUSTED with no model: some of the assumptions that admit no model together,
 * given the externals. It is empty if the program has none whatever is assumed. */
const Literal *solver_core(const Solver *solver, uint32_t *count);

SolveStatistics solver_statistics(const Solver *solver);

#endif
