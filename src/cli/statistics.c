/* --stats. The counters that scripts read from clingo keep its labels; the library's others
 * follow under their own names. */
#include "cli/printer.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

enum { LABEL_WIDTH = 13 };

static uint64_t counter(const Search *search, const char *name) {
    return loam_statistic(search->options->loam, name);
}

static const struct {
    const char *name, *label;
} CLINGO_LABELS[] = {
    {"decisions", "Choices"},
    {"learnt-clauses", "Lemmas"},
};

static void print_label(FILE *out, const char *name) {
    char label[64];
    (void)snprintf(label, sizeof label, "%c%s", toupper((unsigned char)*name), name + 1);
    for (size_t i = 0; i < sizeof CLINGO_LABELS / sizeof *CLINGO_LABELS; i++) {
        if (strcmp(CLINGO_LABELS[i].name, name) == 0) {
            (void)snprintf(label, sizeof label, "%s", CLINGO_LABELS[i].label);
        }
    }
    (void)fprintf(out, "%-*s: ", LABEL_WIDTH, label);
}

void print_statistics(FILE *out, const Search *search, const char *prefix) {
    const char *name = NULL;
    for (size_t i = 0; (name = loam_statistic_name(i)) != NULL; i++) {
        /* The summary has its own lines for these, and a script must not find two. */
        if (strcmp(name, "models") != 0 && strcmp(name, "consequences-open") != 0) {
            (void)fputs(prefix, out);
            print_label(out, name);
            (void)fprintf(out, "%" PRIu64 "\n", counter(search, name));
        }
    }
    (void)fprintf(out, "%s%-*s: %s\n", prefix, LABEL_WIDTH, "Tight",
                  counter(search, "loop-components") == 0 ? "Yes" : "No");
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
