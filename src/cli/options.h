/* What the command line asks for. Options that belong to the library go straight to its context. */
#ifndef LOAM_CLI_OPTIONS_H
#define LOAM_CLI_OPTIONS_H

#include "cli/draw/draw.h"
#include "loam.h"

/* clingo's exit codes. Those of a search add up: 30 is "satisfiable, and exhausted". */
enum {
    EXIT_USAGE = 1,
    EXIT_INTERRUPTED = 1,
    EXIT_SATISFIABLE = 10,
    EXIT_EXHAUSTED = 20,
    EXIT_NO_MEMORY = 33,
    EXIT_ERROR = 65
};

typedef enum Task { TASK_SOLVE, TASK_WRITE, TASK_HELP, TASK_VERSION } Task;

typedef enum Layout {
    LAYOUT_TEXT,
    LAYOUT_COMPETITION,
    LAYOUT_JSON,
    LAYOUT_NONE,
    LAYOUT_FACTS,
    LAYOUT_JSON_LINES,
    LAYOUT_ASP09,
    LAYOUT_PICTURE /* an SVG or DOT file */
} Layout;

/* Which models are printed, numbered as for --quiet. */
typedef enum Quiet { QUIET_ALL, QUIET_BEST, QUIET_NONE } Quiet;

typedef enum Reasoning { REASONING_MODELS, REASONING_BRAVE, REASONING_CAUTIOUS } Reasoning;

/* What a search does about costs, in the order of the values of --opt-mode. */
typedef enum Goal { GOAL_ONE_OPTIMUM, GOAL_WITHIN_BOUND, GOAL_ALL_OPTIMA, GOAL_IGNORE_COSTS } Goal;

#define NO_LIMIT UINT64_MAX
enum { MAX_STOP_COSTS = 64 };

/* In the order of the values of --profile. */
typedef enum ProfileOrder {
    PROFILE_OFF,
    PROFILE_BY_TIME,
    PROFILE_BY_WORK,
    PROFILE_BY_INSTANCES,
    PROFILE_BY_RULES
} ProfileOrder;

/* The values of a flag that may be given again and again. */
enum { MAX_QUESTIONS = 64 };
typedef struct Questions {
    const char *texts[MAX_QUESTIONS];
    size_t count;
} Questions;

typedef struct Options {
    loam_context *loam;
    Task task;
    loam_output written; /* TASK_WRITE */
    uint64_t help_level;

    const char **files; /* "-" is standard input */
    size_t file_count;

    bool has_model_limit;
    uint64_t model_limit;
    Reasoning reasoning;
    Goal goal;
    int64_t stop_costs[MAX_STOP_COSTS]; /* a model this cheap ends the search */
    size_t stop_cost_count;
    uint64_t draws;            /* 0 unless sampling */
    const char *sampling_flag; /* one that was given and needs --sample, or null */

    uint64_t conflict_limit, restart_limit;
    double time_limit;   /* seconds, or 0 */
    size_t memory_limit; /* bytes, or 0 */

    Layout layout;
    bool has_quiet;
    Quiet model_quiet, cost_quiet;
    uint64_t verbosity;
    bool statistics;
    const char *atom_format;    /* holds one %s or %0; null for the layout's own */
    const char *atom_separator; /* null for a space */
    bool hide_auxiliary;

    bool draw;
    DrawFormat draw_format;
    const char *range_path;
    DrawFormat range_format;

    bool why_unsat;
    Questions why, why_not;
    ProfileOrder profile;
    unsigned trace_topics;
    loam_trace_format trace_format;
} Options;

/* Reports a mistake and returns false. `files` points into `arguments`, which it reorders. */
bool options_parse(Options *options, loam_context *loam, int count, const char **arguments);

#endif
