/* The flags for explaining. */
#include "cli/explain.h"
#include "cli/flag.h"

static bool set_why_unsat(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    options->why_unsat = value_is_yes(value);
    return true;
}

static bool add_question(Questions *questions, const char *value) {
    if (questions->count == MAX_QUESTIONS || *value == '\0') {
        return false;
    }
    questions->texts[questions->count++] = value;
    return true;
}

static bool set_why(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    return add_question(&options->why, value);
}

static bool set_why_not(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    return add_question(&options->why_not, value);
}

static bool set_profile(Options *options, const Flag *flag, const char *value) {
    const int choice = value_rest(value) ? -1 : value_choice(value, flag->values);
    options->profile = (ProfileOrder)(choice + 1);
    return choice >= 0;
}

static bool set_trace(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    for (; value; value = value_rest(value)) {
        const int choice = value_choice(value, "ground|solve");
        if (choice < 0) {
            return false;
        }
        options->trace_topics |= choice == 0 ? LOAM_TRACE_GROUND : LOAM_TRACE_SOLVE;
    }
    return true;
}

static bool set_trace_format(Options *options, const Flag *flag, const char *value) {
    const int choice = value_rest(value) ? -1 : value_choice(value, flag->values);
    options->trace_format = choice < 0 ? LOAM_TRACE_TEXT : (loam_trace_format)choice;
    return choice >= 0;
}

static const Flag explain_table[] = {
    {"why-unsat", 0, NULL, NULL, set_why_unsat,
     "If there is no answer set, print a minimal set of statements that clash"},
    {"why", 0, "ATOMS", NULL, set_why, "Print how the atoms are derived in the last answer set"},
    {"why-not", 0, "ATOMS|FILE", NULL, set_why_not,
     "Find an answer set with the atoms, or print what forbids them"},
    {"profile", 0, "time|work|instances|rules", "time", set_profile,
     "Rank the statements by what grounding them cost"},
    {"trace", 0, "ground|solve|ground,solve", NULL, set_trace,
     "Narrate the grounding or the search"},
    {"trace-format", 0, "text|jsonl|dot", NULL, set_trace_format,
     "Write the trace for people, for tools or for Graphviz"},
    {0},
};
const FlagGroup explain_flags = {"Explaining", explain_table};

const char *explain_clash(const Options *options) {
    const bool traces_search = (options->trace_topics & LOAM_TRACE_SOLVE) != 0;
    const bool asks = options->why_unsat || options->why.count > 0 || options->why_not.count > 0;
    if (options->task == TASK_WRITE && (asks || traces_search)) {
        return "'--why', '--why-not', '--why-unsat' and '--trace=solve' need a search, but this "
               "command only prints the program";
    }
    if (options->why.count > 0 && options->reasoning != REASONING_MODELS) {
        return "'--why' explains an answer set, so it cannot go with brave or cautious reasoning";
    }
    if (traces_search && options->draws > 0) {
        return "'--trace=solve' follows one search, so it cannot go with '--sample'";
    }
    if (options->trace_format != LOAM_TRACE_TEXT && options->trace_topics == 0) {
        return "'--trace-format' needs '--trace=ground' or '--trace=solve'";
    }
    return NULL;
}
