/* Options by name. One table gives each its help, its initial value and its reader. */
#include "api/state.h"

#include <string.h>

enum { DECIMAL_BASE = 10, LARGEST_EXPONENT = 300 };

/* ---- Reading values. Each reader moves the text past what it read, or returns false. ---- */

static bool skip_character(const char **text, char character) {
    const bool found = **text == character;
    *text += found;
    return found;
}

static bool read_option_number(const char **text, uint64_t largest, uint64_t *number) {
    const char *start = *text;
    for (*number = 0; **text >= '0' && **text <= '9'; ++*text) {
        const uint64_t digit = (uint64_t)(**text - '0');
        if (*number > (largest - digit) / DECIMAL_BASE) {
            return false;
        }
        *number = *number * DECIMAL_BASE + digit;
    }
    return *text > start;
}

/* strtod would follow the host's locale, and may allocate. */
static bool read_option_fraction(const char **text, double *fraction) {
    double digits = 0;
    double scale = 1;
    bool any_digit = false;
    for (bool after_point = false;; ++*text) {
        if (**text >= '0' && **text <= '9') {
            digits = digits * DECIMAL_BASE + (**text - '0');
            scale *= after_point ? DECIMAL_BASE : 1;
            any_digit = true;
        } else if (**text == '.' && !after_point) {
            after_point = true;
        } else {
            break;
        }
    }
    uint64_t exponent = 0;
    if ((skip_character(text, 'e') || skip_character(text, 'E')) &&
        !(skip_character(text, '-') && read_option_number(text, LARGEST_EXPONENT, &exponent))) {
        return false;
    }
    for (; exponent > 0; exponent--) {
        scale *= DECIMAL_BASE;
    }
    *fraction = digits / scale;
    return any_digit;
}

static int fold_case(char character) {
    return character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character;
}

/* Finds the text, up to a comma, among `choices`. A space goes between two choices, and a slash
 * between two spellings of one. */
static bool read_option_choice(const char **text, const char *choices, uint32_t *index) {
    const size_t length = strcspn(*text, ",");
    for (*index = 0; *choices;) {
        const size_t spelling = strcspn(choices, " /");
        size_t same = 0;
        while (same < length && same < spelling && fold_case((*text)[same]) == choices[same]) {
            same++;
        }
        if (same == length && same == spelling) {
            *text += length;
            return true;
        }
        choices += spelling;
        *index += *choices == ' ';
        choices += *choices != '\0';
    }
    return false;
}

static bool is_choice(const char *text, const char *choices, uint32_t *index) {
    return read_option_choice(&text, choices, index) && *text == '\0';
}

static bool is_switch(const char *text, bool *value) {
    uint32_t index = 0;
    if (!is_choice(text, "no/0/false/off yes/1/true/on", &index)) {
        return false;
    }
    *value = index == 1;
    return true;
}

static bool is_count(const char *text, uint32_t least, uint32_t most, uint32_t *count) {
    uint64_t number = 0;
    if (!read_option_number(&text, most, &number) || *text != '\0' || number < least) {
        return false;
    }
    *count = (uint32_t)number;
    return true;
}

/* ---- The options. Each returns false, and changes nothing, if the value is wrong. ---- */

static bool option_dialect(loam_context *loam, const char *value) {
    uint32_t index = 0;
    if (!is_choice(value, "auto clingo5 gringo3", &index)) {
        return false;
    }
    if (loam->recipe.input.dialect != (Dialect)index) {
        api_discard_product(loam);
    }
    loam->recipe.input.dialect = (Dialect)index;
    return true;
}

static bool option_include_path(loam_context *loam, const char *value) {
    Context *context = &loam->context;
    loam->recipe.input.host.search_path =
        *value ? symbol_text(context, symbol_string(context, value, strlen(value))) : NULL;
    return true;
}

static bool option_warn(loam_context *loam, const char *value) {
    uint32_t *muted = &loam->context.diagnostics.muted;
    uint32_t index = 0;
    if (is_choice(value, "all none", &index)) {
        *muted = index == 0 ? 0 : UINT32_MAX;
        return true;
    }
    const bool mute = strncmp(value, "no-", 3) == 0;
    for (uint32_t kind = 0; kind < WARNING_KIND_COUNT; kind++) {
        if (strcmp(mute ? value + 3 : value, warning_name((Warning)kind)) == 0) {
            *muted = mute ? *muted | 1U << kind : *muted & ~(1U << kind);
            return true;
        }
    }
    return false;
}

static bool option_rewrite(loam_context *loam, const char *value) {
    return is_switch(value, &loam->settings.rewrite);
}

static bool option_keep_rules(loam_context *loam, const char *value) {
    return is_switch(value, &loam->settings.keep_rules);
}

static bool option_seed(loam_context *loam, const char *value) {
    uint64_t seed = 0;
    if (!read_option_number(&value, UINT64_MAX, &seed) || *value != '\0') {
        return false;
    }
    loam->settings.solve.seed = seed;
    return true;
}

static bool option_rand_freq(loam_context *loam, const char *value) {
    double frequency = 0;
    const bool off = strcmp(value, "no") == 0;
    if (!off && !(read_option_fraction(&value, &frequency) && *value == '\0' && frequency <= 1)) {
        return false;
    }
    loam->settings.solve.random_frequency = frequency;
    return true;
}

static bool option_sign_def(loam_context *loam, const char *value) {
    uint32_t index = 0;
    if (!is_choice(value, "asp/0 pos/1 neg/2 rnd/3", &index)) {
        return false;
    }
    loam->settings.solve.sign = (SignDefault)index;
    return true;
}

static bool option_restart_on_model(loam_context *loam, const char *value) {
    return is_switch(value, &loam->settings.solve.restart_on_model);
}

static bool option_project(loam_context *loam, const char *value) {
    return is_switch(strcmp(value, "auto") == 0 ? "yes" : value, &loam->settings.solve.project);
}

static bool option_heuristic(loam_context *loam, const char *value) {
    uint32_t index = 0;
    if (!is_choice(value, "auto domain", &index)) {
        return false;
    }
    loam->settings.solve.domain_heuristic = index == 1;
    return true;
}

static bool option_enum_mode(loam_context *loam, const char *value) {
    uint32_t index = 0;
    if (!is_choice(value, "auto/bt/record brave cautious", &index)) {
        return false;
    }
    loam->settings.solve.enum_mode = (EnumMode)index;
    return true;
}

static bool read_option_bound(const char **text, int64_t *bound) {
    uint64_t size = 0;
    const bool negative = skip_character(text, '-');
    const bool valid = read_option_number(text, INT64_MAX, &size);
    *bound = negative ? -(int64_t)size : (int64_t)size;
    return valid;
}

static bool option_opt_mode(loam_context *loam, const char *value) {
    uint32_t index = 0;
    int64_t bound = 0;
    bool valid = read_option_choice(&value, "opt enum optn ignore", &index);
    for (const char *rest = value; valid && *rest != '\0';) {
        valid = skip_character(&rest, ',') && read_option_bound(&rest, &bound);
    }
    if (!valid) {
        return false;
    }
    Settings *settings = &loam->settings;
    settings->solve.opt_mode = (OptMode)index;
    settings->bound.size = 0;
    while (skip_character(&value, ',') && read_option_bound(&value, &bound)) {
        VECTOR_PUSH(&loam->context, &settings->bound, bound);
    }
    return true;
}

/* clingo's tactics, after a comma, only tune its own search. */
static bool option_opt_strategy(loam_context *loam, const char *value) {
    uint32_t index = 0;
    if (!read_option_choice(&value, "auto bb usc", &index)) {
        return false;
    }
    loam->settings.solve.opt_strategy = (OptStrategy)index;
    return true;
}

static bool option_threads(loam_context *loam, const char *value) {
    return is_count(value, 1, MAX_THREADS, &loam->settings.solve.threads);
}

static bool option_distinct(loam_context *loam, const char *value) {
    return is_switch(value, &loam->settings.distinct);
}

static bool option_min_distance(loam_context *loam, const char *value) {
    return is_count(value, 0, INT32_MAX, &loam->settings.min_distance);
}

typedef struct OptionEntry {
    loam_option option;
    bool (*set)(loam_context *loam, const char *value);
} OptionEntry;

static const OptionEntry option_table[] = {
    {{"dialect", "auto|clingo5|gringo3", "auto", "The language of the input"}, option_dialect},
    {{"include-path", "DIR:DIR", "", "Where else #include looks"}, option_include_path},
    {{"warn", "all|none|[no-]CATEGORY", "all", "Turn kinds of message on or off"}, option_warn},
    {{"rewrite", NULL, "yes", "Rewrite rules to shrink the ground program"}, option_rewrite},
    {{"keep-rules", NULL, "yes", "Keep the ground rules once a search has begun"},
     option_keep_rules},
    {{"seed", "0..18446744073709551615", "1", "The seed of all random choices"}, option_seed},
    {{"rand-freq", "0..1", "0", "The share of decisions made at random"}, option_rand_freq},
    {{"sign-def", "asp|pos|neg|rnd", "asp", "The value a decision tries first"}, option_sign_def},
    {{"restart-on-model", NULL, "no", "Start afresh after each model"}, option_restart_on_model},
    {{"project", NULL, "no", "Tell models apart by #project or shown atoms alone"}, option_project},
    {{"heuristic", "auto|domain", "auto", "With domain, obey #heuristic"}, option_heuristic},
    {{"enum-mode", "auto|brave|cautious", "auto", "Find models, or what holds in some or in all"},
     option_enum_mode},
    {{"opt-mode", "opt|enum|optN|ignore[,BOUND...]", "opt", "What to do about costs"},
     option_opt_mode},
    {{"opt-strategy", "auto|bb|usc", "auto", "Optimise from models (bb) or from cores (usc)"},
     option_opt_strategy},
    {{"threads", "1..64", "1", "The threads to search or sample with"}, option_threads},
    {{"distinct", NULL, "no", "Draw no answer set twice"}, option_distinct},
    {{"min-distance", "0..2147483647", "0", "Keep draws this many shown atoms apart"},
     option_min_distance},
};

enum { LIBRARY_OPTION_COUNT = sizeof option_table / sizeof *option_table };

void api_reset_options(loam_context *loam) {
    for (size_t i = 0; i < LIBRARY_OPTION_COUNT; i++) {
        option_table[i].set(loam, option_table[i].option.initial);
    }
}

const loam_option *loam_option_at(size_t index) {
    return index < LIBRARY_OPTION_COUNT ? &option_table[index].option : NULL;
}

typedef struct OptionCall {
    const char *name, *value;
} OptionCall;

static void set_named_option(loam_context *loam, void *arguments) {
    const OptionCall *call = arguments;
    api_require(loam, call->name != NULL, "the option's name is null");
    for (size_t i = 0; i < LIBRARY_OPTION_COUNT; i++) {
        const loam_option *option = &option_table[i].option;
        if (strcmp(option->name, call->name) != 0) {
            continue;
        }
        if (!call->value && option->values) {
            context_fail(&loam->context, LOAM_ERROR_USAGE, "the option '%s' needs a value: %s",
                         option->name, option->values);
        }
        const char *value = call->value ? call->value : "yes";
        if (!option_table[i].set(loam, value)) {
            context_fail(&loam->context, LOAM_ERROR_USAGE, "the option '%s' takes %s, not '%.60s'",
                         option->name, option->values ? option->values : "yes|no", value);
        }
        return;
    }
    context_fail(&loam->context, LOAM_ERROR_USAGE, "there is no option '%.60s'", call->name);
}

loam_status loam_set_option(loam_context *loam, const char *name, const char *value) {
    return api_command(loam, set_named_option, &(OptionCall){name, value});
}

loam_status loam_set_seed(loam_context *loam, uint64_t seed) {
    const loam_status status = api_admit(loam);
    if (status == LOAM_OK) {
        loam->settings.solve.seed = seed;
    }
    return status;
}
