/* --stats. The counters that scripts read from clingo keep its labels; the library's others
 * follow under their own names. */
#include "cli/printer.h"

#include <inttypes.h>
#include <string.h>

enum { LABEL_WIDTH = 13, NAME_WIDTH = 22 };

static uint64_t counter(const Search *search, const char *name) {
    return loam_statistic(search->options->loam, name);
}

static const struct {
    const char *name, *label; /* with no label, the summary has printed it */
} CLINGO_COUNTERS[] = {
    {"decisions", "Choices"},     {"conflicts", "Conflicts"}, {"restarts", "Restarts"},
    {"learnt-clauses", "Lemmas"}, {"rules", "Rules"},         {"atoms", "Atoms"},
    {"variables", "Variables"},   {"models", NULL},           {"consequences-open", NULL},
};
enum { CLINGO_COUNTER_COUNT = sizeof CLINGO_COUNTERS / sizeof *CLINGO_COUNTERS };

static bool is_clingo_counter(const char *name) {
    for (size_t i = 0; i < CLINGO_COUNTER_COUNT; i++) {
        if (strcmp(CLINGO_COUNTERS[i].name, name) == 0) {
            return true;
        }
    }
    return false;
}

void print_statistics(FILE *out, const Search *search, const char *prefix) {
    for (size_t i = 0; i < CLINGO_COUNTER_COUNT; i++) {
        if (CLINGO_COUNTERS[i].label) {
            (void)fprintf(out, "%s%-*s: %" PRIu64 "\n", prefix, LABEL_WIDTH,
                          CLINGO_COUNTERS[i].label, counter(search, CLINGO_COUNTERS[i].name));
        }
    }
    (void)fprintf(out, "%s%-*s: %s\n%s\n", prefix, LABEL_WIDTH, "Tight",
                  counter(search, "loop-components") == 0 ? "Yes" : "No", prefix);
    const char *name = NULL;
    for (size_t i = 0; (name = loam_statistic_name(i)) != NULL; i++) {
        if (!is_clingo_counter(name)) {
            (void)fprintf(out, "%s%-*s: %" PRIu64 "\n", prefix, NAME_WIDTH, name,
                          counter(search, name));
        }
    }
}

void print_json_statistics(const Search *search) {
    printf(",\n  \"Stats\": {\n    \"Core\": {\n      \"Choices\": %" PRIu64
           ",\n      \"Conflicts\": %" PRIu64 ",\n      \"Restarts\": %" PRIu64 "\n    }",
           counter(search, "decisions"), counter(search, "conflicts"), counter(search, "restarts"));
    printf(",\n    \"LP\": {\n      \"Rules\": {\n        \"Original\": %" PRIu64
           ",\n        \"Final\": %" PRIu64 "\n      },\n      \"Atoms\": %" PRIu64
           ",\n      \"Tight\": \"%s\"\n    }",
           counter(search, "rules"), counter(search, "rules"), counter(search, "atoms"),
           counter(search, "loop-components") == 0 ? "yes" : "no");
    printf(",\n    \"Problem\": {\n      \"Variables\": %" PRIu64 "\n    },\n    \"Counters\": {",
           counter(search, "variables"));
    const char *name = NULL;
    for (size_t i = 0; (name = loam_statistic_name(i)) != NULL; i++) {
        printf("%s\n      \"%s\": %" PRIu64, i > 0 ? "," : "", name, counter(search, name));
    }
    put_text("\n    }\n  }");
}
