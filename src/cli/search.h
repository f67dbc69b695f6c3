/* One run from files to printed models, and what the printers may know of it. */
#ifndef LOAM_CLI_SEARCH_H
#define LOAM_CLI_SEARCH_H

#include "cli/interrupt.h"
#include "cli/options.h"

typedef enum Result {
    RESULT_UNKNOWN,
    RESULT_UNSATISFIABLE,
    RESULT_SATISFIABLE,
    RESULT_OPTIMUM
} Result;

typedef struct Literals {
    loam_assumption *items;
    size_t count;
} Literals;

typedef struct Search {
    const Options *options;
    const struct Printer *printer;
    Drawing *picture, *range; /* null unless asked for */
    FILE *range_file;
    Literals asked, wanted; /* by --why and by --why-not */

    bool has_costs;
    bool improving; /* models get cheaper, or closer to the consequences, as they come */
    Quiet model_quiet, cost_quiet;
    uint64_t model_limit;

    const loam_model *model; /* the latest, or null */
    uint64_t answer;         /* its number; proven optima count from 1 again */
    bool is_best;            /* whether it is a proven optimum among several */
    uint64_t model_count, optimal_count, printed_count;

    bool complete;      /* no model is left */
    bool failed;        /* an error in printing has been reported */
    bool out_of_memory; /* that error was a lack of memory */
    Interruption interruption;
    Result result;

    /* In seconds since the program started. */
    struct {
        double grounded, started, first_model, last_model, stopped;
    } time;
} Search;

/* Returns the exit code. */
int solve_and_print(const Options *options);

#endif
