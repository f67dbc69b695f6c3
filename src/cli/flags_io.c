/* The flags that say how to read the program, what to print, and when to give up. */
#include "cli/flag.h"

#include <stdlib.h>
#include <string.h>

/* ---- Input ---- */

static bool define_constant(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    return loam_define(options->loam, value) == LOAM_OK;
}

static bool set_warnings(Options *options, const Flag *flag, const char *value) {
    /* clingo gives this warning only about constraint variables, which loam does not have. */
    return value_choice(value, "variable-unbounded|no-variable-unbounded") >= 0 ||
           flag_forward(options, flag, value);
}

static const Flag input_table[] = {
    {"const", 'c', "NAME=TERM", NULL, define_constant, "Set a constant, overriding #const"},
    {"dialect", 0, "auto|clingo5|gringo3", NULL, flag_forward,
     "Choose the language; auto tries clingo 5, and then gringo 3"},
    {"warn", 'W', "all|none|[no-]CATEGORY", NULL, set_warnings,
     "Turn messages on or off; each names its category in brackets"},
    {"rewrite", 0, NULL, NULL, flag_forward,
     "Split rules where that shrinks the ground program; on unless --no-rewrite"},
    {0},
};
const FlagGroup input_flags = {"Reading and grounding", input_table};

/* ---- Output ---- */

static bool set_layout(Options *options, const Flag *flag, const char *value) {
    const int layout = value_choice(value, flag->values);
    if (layout >= 0) {
        options->layout = (Layout)layout;
    }
    return layout >= 0;
}

/* clingo's third level is for the summary of each solve call, and loam makes only one call. */
static bool set_quiet(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    uint64_t levels[3] = {0};
    size_t count = 0;
    for (; value; value = value_rest(value), count++) {
        if (count == 3 || !value_first_number(value, &levels[count])) {
            return false;
        }
        levels[count] = levels[count] < QUIET_NONE ? levels[count] : QUIET_NONE;
    }
    options->has_quiet = true;
    options->model_quiet = (Quiet)levels[0];
    options->cost_quiet = (Quiet)levels[count > 1 ? 1 : 0];
    return true;
}

static bool set_verbosity(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    return value_number(value, &options->verbosity);
}

static bool set_statistics(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    uint64_t level = 0;
    const bool valid = value_choice(value, "no") >= 0 || value_first_number(value, &level);
    options->statistics = level > 0;
    return valid;
}

static bool set_atom_format(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    options->atom_format = value;
    return strstr(value, "%s") || strstr(value, "%0");
}

static bool set_atom_separator(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    static const char *const escaped[] = {"\n", "\t", "\v", "\\"};
    const int escape = value_choice(value, "\\n|\\t|\\v|\\\\");
    options->atom_separator = escape >= 0 ? escaped[escape] : value;
    return *value != '\0';
}

static bool set_hide_auxiliary(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    options->hide_auxiliary = value_is_yes(value);
    return true;
}

static bool set_draw(Options *options, const Flag *flag, const char *value) {
    static const DrawFormat formats[] = {DRAW_TERMINAL, DRAW_SVG, DRAW_DOT};
    const int format = value_choice(value, flag->values);
    if (format >= 0) {
        options->draw = true;
        options->draw_format = formats[format];
    }
    return format >= 0;
}

static bool set_range(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    const char *extension = strrchr(value, '.');
    const int format = extension ? value_choice(extension, ".svg|.csv") : -1;
    options->range_path = value;
    options->range_format = format == 0 ? DRAW_RANGE_SVG : DRAW_RANGE_CSV;
    return format >= 0;
}

static void write_instead_of_solving(Options *options, loam_output output) {
    options->task = TASK_WRITE;
    options->written = output;
}

static bool set_text(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    if (value_is_yes(value)) {
        write_instead_of_solving(options, LOAM_OUTPUT_GROUND_TEXT);
    }
    return true;
}

static bool set_modernize(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    if (value_is_yes(value)) {
        write_instead_of_solving(options, LOAM_OUTPUT_MODERNIZED);
    }
    return true;
}

static bool set_ground_format(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    const int format = value_choice(value, "text|intermediate|aspif");
    write_instead_of_solving(options, format == 0 ? LOAM_OUTPUT_GROUND_TEXT : LOAM_OUTPUT_ASPIF);
    return format >= 0;
}

/* aspif is known by its first line, so clasp's mode needs nothing of its own. */
static bool set_mode(Options *options, const Flag *flag, const char *value) {
    if (value_choice(value, "gringo") >= 0 && options->task != TASK_WRITE) {
        write_instead_of_solving(options, LOAM_OUTPUT_ASPIF);
    }
    return value_choice(value, flag->values) >= 0;
}

static const Flag output_table[] = {
    {"outf", 0, "0|1|2|3|facts|jsonl", NULL, set_layout,
     "Print text (0), competition text (1), JSON (2), nothing (3), facts to load again, or a "
     "line of JSON for each model"},
    {"quiet", 'q', "MODELS[,COSTS]", "2", set_quiet,
     "Print all (0), the best or last (1), or none (2); alone it means 2"},
    {"verbose", 'V', "N", "2", set_verbosity,
     "Print only models and the result (0), the usual (1), or times as well (2)"},
    {"stats", 's', "N", "1", set_statistics, "Print counters of the grounding and the search"},
    {"draw", 0, "terminal|svg|dot", "terminal", set_draw,
     "Draw each model in the terminal, on an SVG contact sheet, or for Graphviz"},
    {"range", 0, "FILE.svg|FILE.csv", NULL, set_range,
     "Chart or list the metric/2 and metric/3 atoms of the models"},
    {"out-atomf", 0, "FORMAT", NULL, set_atom_format, "Print each atom in place of %s in FORMAT"},
    {"out-ifs", 0, "TEXT", NULL, set_atom_separator, "Put TEXT, \\n or \\t between atoms"},
    {"out-hide-aux", 0, NULL, NULL, set_hide_auxiliary,
     "Leave atoms that start with _ out of text output"},
    {"text", 0, NULL, NULL, set_text, "Print the ground program, and do not solve"},
    {"mode", 0, "clingo|gringo|clasp", NULL, set_mode,
     "With 'gringo', print the ground program in aspif, and do not solve"},
    {"output", 'o', "text|intermediate", NULL, set_ground_format,
     "The same as --text, or as --mode=gringo"},
    {"pre", 0, "aspif", "aspif", set_ground_format, "The same as --mode=gringo"},
    {"modernize", 0, NULL, NULL, set_modernize,
     "Print a gringo 3 program as clingo 5 source, and do not solve"},
    {0},
};
const FlagGroup output_flags = {"Output", output_table};

/* ---- General ---- */

static bool set_time_limit(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    char *end = NULL;
    options->time_limit = strtod(value, &end);
    return end != value && *end == '\0' && options->time_limit >= 0;
}

static bool set_memory_limit(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    const size_t megabyte = (size_t)1 << 20;
    uint64_t megabytes = 0;
    if (!value_number(value, &megabytes)) {
        return false;
    }
    options->memory_limit = megabytes > SIZE_MAX / megabyte ? 0 : (size_t)megabytes * megabyte;
    return loam_set_memory_limit(options->loam, options->memory_limit) == LOAM_OK;
}

static bool ask_for_help(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    options->task = TASK_HELP;
    return value_number(value, &options->help_level);
}

static bool ask_for_version(Options *options, const Flag *flag, const char *value) {
    (void)flag;
    if (value_is_yes(value)) {
        options->task = TASK_VERSION;
    }
    return true;
}

static const Flag general_table[] = {
    {"time-limit", 0, "SECONDS", NULL, set_time_limit,
     "Stop after this long, keeping the best model so far; 0 is no limit"},
    {"memory-limit", 0, "MB", NULL, set_memory_limit,
     "Stop rather than use more memory; 0 is no limit"},
    {"help", 'h', "1|2", "1", ask_for_help, "Print this; 2 adds clingo's other options"},
    {"version", 'v', NULL, NULL, ask_for_version, "Print the version"},
    {0},
};
const FlagGroup general_flags = {"General", general_table};
