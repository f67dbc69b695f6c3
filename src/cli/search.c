/* The main loop of the command line: step the search, and decide what to print of each model and
 * when to stop, by clingo's rules. */
#include "cli/explain.h"
#include "cli/input.h"
#include "cli/message.h"
#include "cli/pictures.h"
#include "cli/printer.h"
#include "cli/progress.h"
#include "cli/terminal.h"

#include <inttypes.h>
#include <stdlib.h>

/* How much work may pass between two looks at --solve-limit. */
enum { LIMITED_STEP_BUDGET = 1000 };

static void choose_defaults(Search *search) {
    const Options *options = search->options;
    search->has_costs = loam_search_is(options->loam, LOAM_SEARCH_OPTIMIZING);
    const bool optimizing = search->has_costs && options->goal != GOAL_WITHIN_BOUND;
    const bool sampling = options->draws > 0;
    search->improving = !sampling && (optimizing || options->reasoning != REASONING_MODELS);

    search->model_limit = search->improving ? NO_LIMIT : 1;
    if (sampling) {
        search->model_limit = NO_LIMIT;
    } else if (options->has_model_limit) {
        search->model_limit = options->model_limit;
    }
    if (search->improving && search->model_limit != NO_LIMIT && options->goal != GOAL_ALL_OPTIMA) {
        print_warning("the number of models is not 0, so the last one may not be %s",
                      optimizing ? "optimal" : "the exact consequences");
    }

    /* Nobody wants to load, or to look at, the steps on the way to the best model. */
    const bool wants_outcome =
        options->draw || options->layout == LAYOUT_FACTS || options->layout == LAYOUT_ASP09;
    const bool only_best = (wants_outcome && search->improving) ||
                           (options->layout == LAYOUT_COMPETITION && !sampling);
    const Quiet usual = only_best ? QUIET_BEST : QUIET_ALL;
    search->model_quiet = options->has_quiet ? options->model_quiet : usual;
    search->cost_quiet = options->has_quiet ? options->cost_quiet : usual;
}

static loam_status begin_search(Search *search) {
    const Options *options = search->options;
    loam_status status = load_input(options);
    if (status == LOAM_OK) {
        status = explain_prepare(options);
    }
    if (status == LOAM_OK) {
        status = explain_read_questions(search);
    }
    if (status != LOAM_OK) {
        return status;
    }
    status = loam_ground(options->loam);
    search->time.grounded = elapsed_seconds();
    explain_profile(options, status);
    if (status == LOAM_OK) {
        print_diagnostics(options->loam, status);
        const Literals wanted = search->wanted;
        status = options->draws > 0 ? loam_begin_sampling(options->loam, options->draws,
                                                          wanted.items, wanted.count)
                                    : loam_begin(options->loam, wanted.items, wanted.count);
    }
    print_diagnostics(options->loam, status);
    return status;
}

/* Prints those parts of the latest model that --quiet lets through at this level. */
static void present_model(Search *search, Quiet level) {
    const bool has_value = search->has_costs || search->options->reasoning != REASONING_MODELS;
    const ModelParts parts = {.atoms = search->model_quiet <= level,
                              .value = has_value && search->cost_quiet <= level};
    if ((parts.atoms || parts.value) && search->printer->model) {
        progress_erase();
        search->printer->model(search, parts);
        search->printed_count++;
    }
}

static void take_model(Search *search) {
    const Options *options = search->options;
    search->model = loam_last_model(options->loam);
    search->time.last_model = elapsed_seconds();
    if (++search->model_count == 1) {
        search->time.first_model = search->time.last_model;
    }
    const bool lists_optima = options->goal == GOAL_ALL_OPTIMA || options->draws > 0;
    const bool is_optimum =
        search->has_costs && lists_optima && loam_search_is(options->loam, LOAM_SEARCH_OPTIMAL);
    search->optimal_count += is_optimum ? 1 : 0;
    search->answer = is_optimum ? search->optimal_count : search->model_count;
    search->is_best = is_optimum && options->reasoning == REASONING_MODELS;

    present_model(search, search->is_best ? QUIET_BEST : QUIET_ALL);
    if (!search->improving || search->is_best) {
        measure_model(search);
    }
}

static bool is_cheap_enough(const Search *search) {
    const Options *options = search->options;
    if (options->stop_cost_count == 0 || !search->has_costs || !search->improving) {
        return false;
    }
    const size_t count = loam_model_cost_count(search->model);
    for (size_t i = 0; i < count && i < options->stop_cost_count; i++) {
        const int64_t cost = loam_model_cost(search->model, i);
        if (cost != options->stop_costs[i]) {
            return cost < options->stop_costs[i];
        }
    }
    return true;
}

static bool has_enough_models(const Search *search) {
    const bool counts_optima = search->has_costs && search->options->goal == GOAL_ALL_OPTIMA;
    const uint64_t count = counts_optima ? search->optimal_count : search->model_count;
    return count >= search->model_limit || is_cheap_enough(search);
}

static bool is_past_solve_limit(const Options *options) {
    return loam_statistic(options->loam, "conflicts") >= options->conflict_limit ||
           loam_statistic(options->loam, "restarts") >= options->restart_limit;
}

static loam_status find_models(Search *search) {
    const Options *options = search->options;
    const bool limited = options->conflict_limit != NO_LIMIT || options->restart_limit != NO_LIMIT;
    while (!search->failed && !(limited && is_past_solve_limit(options))) {
        const loam_status status =
            loam_step(options->loam, limited ? LIMITED_STEP_BUDGET : LOAM_UNLIMITED);
        if (status == LOAM_PAUSED) {
            continue;
        }
        if (status != LOAM_OK) {
            return status;
        }
        take_model(search);
        if (has_enough_models(search)) {
            return LOAM_OK;
        }
        if (!progress_tick(LOAM_STAGE_SEARCHING, search->time.last_model)) {
            return LOAM_CANCELLED;
        }
    }
    return LOAM_PAUSED;
}

static void judge_result(Search *search, loam_status status) {
    const Options *options = search->options;
    if (options->draws > 0) {
        /* The end of the draws is not the end of the answer sets. */
        search->complete = status == LOAM_EXHAUSTED && search->model_count < options->draws;
    } else {
        search->complete =
            status == LOAM_EXHAUSTED ||
            (status == LOAM_OK && loam_search_is(options->loam, LOAM_SEARCH_COMPLETE));
    }
    if (search->model_count == 0) {
        search->result = search->complete ? RESULT_UNSATISFIABLE : RESULT_UNKNOWN;
    } else if (search->has_costs && (search->complete || search->optimal_count > 0)) {
        search->result = RESULT_OPTIMUM;
        search->optimal_count += search->optimal_count == 0 ? 1 : 0;
    } else {
        search->result = RESULT_SATISFIABLE;
    }
}

/* Only now is it known which model is the last. */
static void present_last_model(Search *search) {
    if (!search->model || search->is_best || search->failed) {
        return;
    }
    if (search->model_quiet == QUIET_BEST ||
        (search->cost_quiet == QUIET_BEST && (search->has_costs || search->improving))) {
        present_model(search, QUIET_BEST);
    }
    if (search->improving) {
        measure_model(search);
    }
}

static void note_short_sample(const Search *search) {
    if (search->options->draws > 0 && search->complete && search->model_count > 0) {
        print_warning("too few answer sets: drew %" PRIu64 " of the %" PRIu64
                      " asked for, and no other differs enough from those",
                      search->model_count, search->options->draws);
    }
}

static loam_status run_search(Search *search) {
    choose_defaults(search);
    pictures_begin(search);
    if (search->printer->solving) {
        progress_erase();
        search->printer->solving(search);
    }
    const loam_status status = find_models(search);
    search->time.stopped = elapsed_seconds();
    judge_result(search, status);
    present_last_model(search);
    print_diagnostics(search->options->loam, status);
    note_short_sample(search);
    pictures_end(search);
    return status;
}

int solve_and_print(const Options *options) {
    Search search = {.options = options, .printer = printer_for(options->layout)};
    if (search.printer->begin) {
        search.printer->begin(&search);
    }
    loam_status status = begin_search(&search);
    search.time.started = search.time.stopped = elapsed_seconds();
    if (status == LOAM_OK) {
        status = run_search(&search);
    }
    search.interruption = status == LOAM_CANCELLED ? interruption() : INTERRUPTION_NONE;
    int ending = report_ending(options, status);
    if (search.printer->end) {
        progress_erase();
        search.printer->end(&search);
    }
    if (ending == 0 || ending == EXIT_INTERRUPTED) {
        const int answering = report_ending(options, explain_outcome(&search));
        ending = answering != 0 ? answering : ending;
    }
    free(search.asked.items);
    free(search.wanted.items);
    if (search.failed) {
        return search.out_of_memory ? EXIT_NO_MEMORY : EXIT_ERROR;
    }
    if (ending != 0 && ending != EXIT_INTERRUPTED) {
        return ending;
    }
    return ending + (search.model_count > 0 ? EXIT_SATISFIABLE : 0) +
           (search.complete ? EXIT_EXHAUSTED : 0);
}
