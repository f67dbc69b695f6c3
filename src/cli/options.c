/* Reading the command line as clingo does: flags, files and a model count in any order, values
 * attached or in the next word, and any unique prefix for a flag's name. */
#include "cli/explain.h"
#include "cli/flag.h"
#include "cli/message.h"

#include <stdlib.h>
#include <string.h>

typedef struct Words {
    const char **next, **end;
} Words;

static bool apply_switch(Options *options, const Flag *flag, const char *value) {
    if (!value || value_is_yes(value)) {
        return flag->apply(options, flag, "yes");
    }
    if (value_choice(value, "no|0|false|off") >= 0) {
        return flag->apply(options, flag, "no");
    }
    print_error("'--%s' takes no value, or yes or no, but was given '%s'", flag->name, value);
    return false;
}

/* `value` is what was attached to the flag, or null. */
static bool apply_flag(Options *options, const Flag *flag, const char *value, Words *words) {
    if (flag_is_in(flag, &refused_flags)) {
        print_error("clingo's option '--%s' is not supported", flag->name);
        return false;
    }
    if (!flag->values) {
        return apply_switch(options, flag, value);
    }
    if (!value) {
        value = flag->implied;
    }
    if (!value && words->next == words->end) {
        print_error("'--%s' needs a value: %s", flag->name, flag->values);
        return false;
    }
    if (!value) {
        value = *words->next++;
    }
    if (!flag->apply(options, flag, value)) {
        print_error("'%s' is not a value for '--%s', which takes %s", value, flag->name,
                    flag->values);
        return false;
    }
    return true;
}

static void report_ambiguous(const char *name, size_t length) {
    print_error("'--%.*s' is ambiguous; it could be:", (int)length, name);
    for (const FlagGroup *const *group = flag_groups; *group; group++) {
        for (const Flag *flag = (*group)->flags; flag->name; flag++) {
            if (strncmp(flag->name, name, length) == 0) {
                (void)fprintf(stderr, "  --%s\n", flag->name);
            }
        }
    }
}

static bool read_long_flag(Options *options, const char *name, Words *words) {
    const size_t length = strcspn(name, "=");
    const char *value = name[length] == '=' ? name + length + 1 : NULL;
    size_t matches = 0;
    const Flag *flag = flag_find(name, length, &matches);
    if (flag) {
        return apply_flag(options, flag, value, words);
    }
    if (matches > 1 && length > 0) {
        report_ambiguous(name, length);
        return false;
    }
    if (!value && strncmp(name, "no-", 3) == 0) {
        flag = flag_find(name + 3, length - 3, &matches);
        if (flag) {
            return apply_flag(options, flag, "no", words);
        }
    }
    print_error("unknown option '--%.*s'; did you mean '--%s'?", (int)length, name,
                flag_nearest(name, length)->name);
    return false;
}

static bool read_short_flag(Options *options, const char *word, Words *words) {
    const size_t length = strcspn(word, "=");
    size_t matches = 0;
    const Flag *named = flag_find(word, length, &matches);
    const Flag *flag = flag_find_letter(*word);
    /* "-seed=1" has lost a dash; it is not "-s eed=1". */
    if (!flag || (named && strlen(named->name) == length)) {
        print_error("unknown option '-%.*s'; did you mean '--%s'?", (int)length, word,
                    (named ? named : flag_nearest(word, length))->name);
        return false;
    }
    return apply_flag(options, flag, word[1] ? word + 1 : NULL, words);
}

static bool read_word(Options *options, const char *word, Words *words) {
    if (word[0] == '-' && word[1] == '-') {
        return read_long_flag(options, word + 2, words);
    }
    if (word[0] == '-' && word[1] != '\0') {
        return read_short_flag(options, word + 1, words);
    }
    if (*word != '\0' && word[strspn(word, "0123456789")] == '\0') {
        return apply_flag(options, flag_find_letter('n'), word, words);
    }
    options->files[options->file_count++] = word;
    return true;
}

/* Says why the flags cannot hold together, or returns null. */
static const char *clash(const Options *options) {
    if (options->draws > 0 && options->reasoning != REASONING_MODELS) {
        return "'--sample' draws answer sets, so it cannot go with brave or cautious reasoning";
    }
    if (options->draw && options->layout != LAYOUT_TEXT) {
        return "'--draw' is an output format, so it cannot go with '--outf' or '--asp09'";
    }
    if (options->task == TASK_WRITE && (options->draw || options->range_path)) {
        return "'--draw' and '--range' need models, but this command only prints the program";
    }
    return explain_clash(options);
}

static bool check_combination(const Options *options) {
    if (options->sampling_flag && options->draws == 0) {
        print_error("'--%s' needs '--sample=N'", options->sampling_flag);
        return false;
    }
    const char *reason = clash(options);
    if (reason) {
        print_error("%s", reason);
    }
    return !reason;
}

bool options_parse(Options *options, loam_context *loam, int count, const char **arguments) {
    *options = (Options){.loam = loam,
                         .files = arguments,
                         .verbosity = 1,
                         .conflict_limit = NO_LIMIT,
                         .restart_limit = NO_LIMIT};
    const char *include_path = getenv("CLINGOPATH");
    if (include_path && !set_library_option(options, "include-path", include_path)) {
        print_error("%s", loam_error_message(loam));
        return false;
    }
    Words words = {arguments, arguments + count};
    bool only_files = false;
    while (words.next < words.end) {
        const char *word = *words.next++;
        if (only_files) {
            options->files[options->file_count++] = word;
        } else if (strcmp(word, "--") == 0) {
            only_files = true;
        } else if (!read_word(options, word, &words)) {
            return false;
        }
        if (options->task == TASK_HELP || options->task == TASK_VERSION) {
            return true;
        }
    }
    if (!check_combination(options)) {
        return false;
    }
    if (options->draw && options->draw_format != DRAW_TERMINAL) {
        options->layout = LAYOUT_PICTURE;
    }
    if (options->trace_format != LOAM_TRACE_TEXT && options->layout == LAYOUT_TEXT &&
        !options->draw) {
        options->layout = LAYOUT_NONE; /* the trace is the output */
    }
    note_ignored_flags();
    return true;
}
