/* Each flag is declared once, in a table that drives parsing, suggestions and --help. */
#ifndef LOAM_CLI_FLAG_H
#define LOAM_CLI_FLAG_H

#include "cli/options.h"

typedef struct Flag Flag;

/* Returns false if the value will not do; the caller then says what would. */
typedef bool FlagAction(Options *options, const Flag *flag, const char *value);

struct Flag {
    const char *name;
    char letter;         /* or 0 */
    const char *values;  /* as help shows them; null for a switch */
    const char *implied; /* the value if none is attached; null if the next word is the value */
    FlagAction *apply;   /* a switch gets "yes" or "no" */
    const char *help;    /* null throughout a group that --help=2 only lists */
};

typedef struct FlagGroup {
    const char *title;
    const Flag *flags; /* ends with a null name */
} FlagGroup;

extern const FlagGroup input_flags, search_flags, sampling_flags, output_flags, explain_flags,
    general_flags, legacy_flags, tuning_flags, refused_flags;
/* In the order of --help; ends with null. */
extern const FlagGroup *const flag_groups[];

/* ---- Finding flags ---- */

/* The flag with this name, or else the only one that starts with it. `matches` is the number
 * that do, so a null result is unknown at 0, and ambiguous otherwise. */
const Flag *flag_find(const char *name, size_t length, size_t *matches);
const Flag *flag_find_letter(char letter);
/* The flag whose name is the fewest edits away. */
const Flag *flag_nearest(const char *name, size_t length);
bool flag_is_in(const Flag *flag, const FlagGroup *group);

/* ---- Reading values ---- */

/* The position in `choices` ("opt|enum") of what comes before any comma, in either case; or -1. */
int value_choice(const char *value, const char *choices);
/* What follows the first comma, or null. */
const char *value_rest(const char *value);
/* Reads the decimal number before any comma. "umax" and -1 stand for NO_LIMIT, as in clingo. */
bool value_first_number(const char *value, uint64_t *number);
/* The same, for a value that must hold nothing else. */
bool value_number(const char *value, uint64_t *number);
bool value_is_yes(const char *value);

/* ---- Actions that several tables use ---- */

bool set_library_option(Options *options, const char *name, const char *value);
/* Sets the library's option of the same name. */
FlagAction flag_forward;
/* Remembers the flag for the one note that note_ignored_flags prints. */
FlagAction flag_ignore;
void note_ignored_flags(void);

void print_help(uint64_t level);
void print_version(void);

#endif
