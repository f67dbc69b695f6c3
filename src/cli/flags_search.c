/* The flags that say which answer sets to find, with the spellings of clingo 3 to 5. */
#include "cli/flag.h"
#include "cli/message.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { LIBRARY_VALUE_SIZE = 1024 };

static bool set_models(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    uint64_t count = 0;
    if (!value_number(value, &count)) {
        return false;
    }
    options->has_model_limit = count != NO_LIMIT;
    options->model_limit = count == 0 ? NO_LIMIT : count;
    return true;
}

static bool set_enum_mode(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    static const char *const names[] = {"auto", "brave", "cautious"};
    if (value_choice(value, "auto|bt|record") >= 0) {
        options->reasoning = REASONING_MODELS;
    } else if (value_choice(value, "brave") >= 0) {
        options->reasoning = REASONING_BRAVE;
    } else if (value_choice(value, "cautious|query") >= 0) {
        options->reasoning = REASONING_CAUTIOUS;
    } else {
        return false;
    }
    return set_library_option(options, "enum-mode", names[options->reasoning]);
}

static bool set_enum_mode_by_name(Options *options, const Flag *flag, const char *value) {
    return set_enum_mode(options, flag, value_is_yes(value) ? flag->name : "auto");
}

static bool set_project(Options *options, const Flag *flag, const char *value) {
    if (value_choice(value, "no|0|false|off") >= 0) {
        return flag_forward(options, flag, "no");
    }
    if (value_choice(value, "show|project") >= 0) {
        print_note("'--project=%s' is read as '--project': onto the #project atoms if there are "
                   "any, and else onto what is shown",
                   value);
    } else if (value_choice(value, "auto|yes|true|on|1|2|3|4|5|6|7") < 0) {
        return false;
    }
    return flag_forward(options, flag, "yes");
}

static bool set_goal(Options *options, Goal goal, const char *bound) {
    static const char *const names[] = {"opt", "enum", "optN", "ignore"};
    char value[LIBRARY_VALUE_SIZE];
    const int length =
        snprintf(value, sizeof value, "%s%s%s", names[goal], bound ? "," : "", bound ? bound : "");
    options->goal = goal;
    return length < LIBRARY_VALUE_SIZE && set_library_option(options, "opt-mode", value);
}

static bool set_opt_mode(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    const int goal = value_choice(value, "opt|enum|optN|ignore");
    return goal >= 0 && set_goal(options, (Goal)goal, value_rest(value));
}

static bool set_opt_all(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    return *value ? set_goal(options, GOAL_WITHIN_BOUND, value)
                  : set_goal(options, GOAL_ALL_OPTIMA, NULL);
}

static bool set_opt_bound(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    return set_goal(options, options->goal, value);
}

static bool set_opt_ignore(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    return set_goal(options, value_is_yes(value) ? GOAL_IGNORE_COSTS : GOAL_ONE_OPTIMUM, NULL);
}

static bool set_opt_stop(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    options->stop_cost_count = 0;
    if (value_choice(value, "no") >= 0) {
        return true;
    }
    for (; value; value = value_rest(value)) {
        char *end = NULL;
        errno = 0;
        const int64_t cost = strtoll(value, &end, 10);
        if (errno != 0 || end == value || (*end != '\0' && *end != ',') ||
            options->stop_cost_count == MAX_STOP_COSTS) {
            return false;
        }
        options->stop_costs[options->stop_cost_count++] = cost;
    }
    return true;
}

/* What follows a comma picks one of clasp's tactics. Older scripts give a number instead. */
static bool set_opt_strategy(Options *options, const Flag *flag, const char *value) {
    enum { FIRST_CORE_GUIDED = 4, LAST_CORE_GUIDED = 19 };
    static const char *const names[] = {"auto", "bb", "usc"};
    uint64_t number = 0;
    if (value_number(value, &number) && number <= LAST_CORE_GUIDED) {
        return flag_forward(options, flag, number < FIRST_CORE_GUIDED ? "bb" : "usc");
    }
    const int strategy = value_choice(value, flag->values);
    return strategy >= 0 && flag_forward(options, flag, names[strategy]);
}

static bool set_sign(Options *options, const Flag *flag, const char *value) {
    static const char *const names[] = {"asp", "pos", "neg", "rnd"};
    const int sign = value_choice(value, "asp|pos|neg|rnd|0|1|2|3");
    return sign >= 0 && flag_forward(options, flag, names[sign % 4]);
}

static bool set_random_frequency(Options *options, const Flag *flag, const char *value) {
    return flag_forward(options, flag, value_choice(value, "no|off|false") >= 0 ? "0" : value);
}

static bool set_heuristic(Options *options, const Flag *flag, const char *value) {
    if (value_choice(value, "domain") >= 0) {
        return flag_forward(options, flag, "domain");
    }
    if (value_choice(value, "berkmin|vmtf|vsids|unit|none") >= 0) {
        flag_ignore(options, flag, value);
    } else if (value_choice(value, "auto") < 0) {
        return false;
    }
    return flag_forward(options, flag, "auto");
}

static bool set_threads(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    const char *mode = value_rest(value);
    uint64_t count = 0;
    if (!value_first_number(value, &count) || (mode && value_choice(mode, "compete|split") < 0)) {
        return false;
    }
    char digits[LIBRARY_VALUE_SIZE];
    (void)snprintf(digits, sizeof digits, "%" PRIu64, count);
    return set_library_option(options, "threads", digits);
}

static bool set_solve_limit(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    const char *restarts = value_rest(value);
    return value_first_number(value, &options->conflict_limit) &&
           (!restarts || value_number(restarts, &options->restart_limit));
}

static bool set_sample(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    return value_number(value, &options->draws) && options->draws > 0;
}

static bool set_sampling_option(Options *options, const Flag *flag, const char *value) {
    options->sampling_flag = flag->name;
    return flag_forward(options, flag, value);
}

static const Flag search_table[] = {
    {"models", 'n', "N", NULL, set_models,
     "Stop after N models; 0 finds all. The default is 1, or 0 when optimising or reasoning"},
    {"seed", 0, "N", NULL, flag_forward, "Seed the random choices"},
    {"sign-def", 0, "asp|pos|neg|rnd", NULL, set_sign, "Choose the value that a decision tries"},
    {"rand-freq", 0, "0..1", NULL, set_random_frequency,
     "Make up to this share of decisions at random"},
    {"restart-on-model", 0, NULL, NULL, flag_forward, "Search afresh after each model"},
    {"heuristic", 0, "auto|domain", NULL, set_heuristic, "With 'domain', obey #heuristic"},
    {"project", 0, "auto|no", "auto", set_project,
     "Count models as one if they agree on the #project atoms, or else on what is shown"},
    {"enum-mode", 'e', "auto|brave|cautious", NULL, set_enum_mode,
     "Find what holds in some (brave) or in all (cautious) answer sets"},
    {"brave", 0, NULL, NULL, set_enum_mode_by_name, "Short for --enum-mode=brave"},
    {"cautious", 0, NULL, NULL, set_enum_mode_by_name, "Short for --enum-mode=cautious"},
    {"opt-mode", 0, "opt|enum|optN|ignore[,COST...]", NULL, set_opt_mode,
     "Find an optimum, all models or all optima, none dearer than COST; or ignore costs"},
    {"opt-strategy", 0, "auto|bb|usc", NULL, set_opt_strategy,
     "Optimise by improving models (bb) or by relaxing cores (usc)"},
    {"opt-stop", 0, "COST[,COST...]", NULL, set_opt_stop, "Stop at a model that is this cheap"},
    {"parallel-mode", 't', "N[,compete|split]", NULL, set_threads,
     "Race N searches, or share the draws among N threads"},
    {"solve-limit", 0, "CONFLICTS[,RESTARTS]", NULL, set_solve_limit,
     "Stop soon after this many conflicts or restarts"},
    {0},
};
const FlagGroup search_flags = {"Searching", search_table};

static const Flag sampling_table[] = {
    {"sample", 0, "N", NULL, set_sample,
     "Draw N independent random answer sets, among the optimal ones if there are costs"},
    {"distinct", 0, NULL, NULL, set_sampling_option, "Draw no answer set twice"},
    {"min-distance", 0, "K", NULL, set_sampling_option,
     "Keep any two draws at least K shown atoms apart"},
    {0},
};
const FlagGroup sampling_flags = {"Sampling", sampling_table};

static bool set_asp09(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    options->layout = value_is_yes(value) ? LAYOUT_ASP09 : LAYOUT_TEXT;
    return true;
}

static const Flag legacy_table[] = {
    {"asp09", 0, NULL, NULL, set_asp09, "Print only the models, each as one line of facts"},
    {"opt-all", 0, "COST[,COST...]", "", set_opt_all,
     "Find all optima, or with a value all models that are no dearer"},
    {"opt-ignore", 0, NULL, NULL, set_opt_ignore, "Short for --opt-mode=ignore"},
    {"opt-value", 0, "COST[,COST...]", NULL, set_opt_bound, "Admit no dearer model"},
    {"opt-bound", 0, "COST[,COST...]", NULL, set_opt_bound, "The same as --opt-value"},
    {"number", 0, "N", NULL, set_models, "The same as --models"},
    {"threads", 0, "N", NULL, set_threads, "The same as --parallel-mode"},
    {0},
};
const FlagGroup legacy_flags = {"From clingo 3 and 4", legacy_table};
