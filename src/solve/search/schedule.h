/* When to restart, to forget clauses, to simplify, and to change the style of search. Everything
 * is timed in conflicts or in work, never by a clock. */
#ifndef LOAM_SOLVE_SEARCH_SCHEDULE_H
#define LOAM_SOLVE_SEARCH_SCHEDULE_H

#include "solve/search/decide.h"

typedef struct SearchMode {
    double decay;       /* of activities, at each conflict */
    uint32_t luby_unit; /* restart on the Luby sequence; if 0, whenever glues get worse */
    bool dive;          /* never restart: see dive.h */
    bool targets;       /* prefer target phases to saved ones */
} SearchMode;

typedef enum ModeChoice { MODES_ALL, MODES_FOCUSED, MODES_STABLE } ModeChoice;

typedef struct Schedule {
    ModeChoice only_mode; /* for the user of the engine to set */
    SearchMode mode;
    uint32_t mode_count;
    uint64_t mode_end; /* in conflicts, as are the other ends */

    DecisionStyle asked; /* by the options */
    bool has_model;
    uint64_t mode_start_work;
    uint64_t dive_work, other_work; /* spent in the modes that have ended */

    double recent_glue, usual_glue;
    uint64_t restart_end, restart_work;
    uint32_t luby_index, luby_value;

    uint64_t reduce_end;
    uint32_t reduce_count, reduce_arena_size;

    uint32_t simplified_units;
    uint64_t simplify_work;
} Schedule;

void schedule_configure(Engine *engine, const SolveOptions *options);
void schedule_reset(Engine *engine);
/* At level 0: looks for the next model as if it were the first, with dives not yet tried. */
void schedule_dive_again(Engine *engine);
/* Starts a dive that does just what the options ask. */
void schedule_plain_dive(Engine *engine);
void schedule_note_model(Engine *engine);
void schedule_note_conflict(Engine *engine, uint32_t glue);
bool schedule_wants_simplify(Engine *engine);
/* Does one thing that is due, and returns whether there was any. */
bool schedule_run(Engine *engine);

#endif
