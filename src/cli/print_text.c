/* clingo's three text layouts: the usual one, that of the solver competitions (--outf=1), in
 * which all but the answer is a comment, and that of the 2009 competition (--asp09). */
#include "cli/pictures.h"
#include "cli/printer.h"

#include <inttypes.h>

static const char *comment_prefix(const Search *search) {
    return search->options->layout == LAYOUT_COMPETITION ? "% " : "";
}

static void put_label(const Search *search, const char *label) {
    const bool is_comment = search->options->layout == LAYOUT_COMPETITION;
    printf("%s%-*s: ", comment_prefix(search), is_comment ? 15 : 13, label);
}

static void put_field(const Search *search, const char *label, const char *value) {
    put_label(search, label);
    printf("%s\n", value);
}

static void put_count(const Search *search, const char *label, uint64_t count, bool is_final) {
    put_label(search, label);
    printf("%" PRIu64 "%s\n", count, is_final ? "" : "+");
}

static void print_heading(const Search *search) {
    const Options *options = search->options;
    const char *prefix = comment_prefix(search);
    if (options->verbosity > 0) {
        printf("%sloam version %s\n%sReading from %s%s\n", prefix, loam_version(), prefix,
               input_name(options, 0), options->file_count > 1 ? " ..." : "");
    }
}

static void print_solving(const Search *search) {
    if (search->options->verbosity > 1) {
        put_label(search, "Reading");
        printf("%.3f\n", search->time.grounded);
        put_label(search, "Preprocessing");
        printf("%.3f\n", search->time.started - search->time.grounded);
    }
    if (search->options->verbosity > 0) {
        printf("%sSolving...\n", comment_prefix(search));
    }
}

/* The time is left out by default, so that two runs with one seed print the same models. */
static void print_answer_line(const Search *search) {
    if (search->options->verbosity > 0) {
        put_text(search->options->layout == LAYOUT_COMPETITION ? "% Answer: " : "Answer: ");
        put_number(search->answer);
        if (search->options->verbosity > 1) {
            printf(" (Time: %.3fs)", search->time.last_model);
        }
        put_text("\n");
    }
}

static void print_value(const Search *search, const char *cost_label) {
    if (search->options->reasoning != REASONING_MODELS) {
        const Consequences known = consequences_of(search);
        printf("%sConsequences: [%" PRIu64 ";%" PRIu64 "]\n", comment_prefix(search), known.certain,
               known.certain + known.open);
    }
    if (search->has_costs) {
        put_text(cost_label);
        put_costs(search, " ");
        put_text("\n");
    }
}

static void print_model_summary(const Search *search) {
    const Options *options = search->options;
    if (options->reasoning != REASONING_MODELS) {
        put_field(search, options->reasoning == REASONING_BRAVE ? "  Brave" : "  Cautious",
                  search->complete ? "yes" : "unknown");
    }
    if (options->draws > 0) {
        put_field(search, "  Sampling", sampling_name(search));
    }
    if (search->has_costs) {
        put_field(search, "  Optimum", search->result == RESULT_OPTIMUM ? "yes" : "unknown");
    }
    if (search->has_costs && options->goal != GOAL_WITHIN_BOUND) {
        if (search->optimal_count > 1) {
            put_count(search, "  Optimal", search->optimal_count, true);
        }
        put_label(search, "Optimization");
        put_costs(search, " ");
        put_text("\n");
    }
    if (options->reasoning != REASONING_MODELS) {
        put_count(search, "Consequences", consequences_of(search).certain, search->complete);
    }
}

static void print_summary(const Search *search) {
    const Options *options = search->options;
    if (options->verbosity == 0 && !options->statistics) {
        return;
    }
    printf("%s\n", comment_prefix(search));
    if (search->interruption != INTERRUPTION_NONE) {
        put_field(search, interruption_name(search->interruption), "1");
    }
    put_count(search, "Models", search->model_count, search->complete);
    if (search->model) {
        print_model_summary(search);
    }
    const Timing timing = timing_of(search);
    put_field(search, "Calls", "1");
    put_label(search, "Time");
    printf("%.3fs (Solving: %.2fs 1st Model: %.2fs Unsat: %.2fs)\n", timing.total, timing.solving,
           timing.first_model, timing.exhausting);
    put_label(search, "CPU Time");
    printf("%.3fs\n", timing.processor);
    if (options->statistics) {
        printf("%s\n", comment_prefix(search));
        print_statistics(stdout, search, comment_prefix(search));
    }
}

static void print_text_model(Search *search, ModelParts parts) {
    if (parts.atoms) {
        print_answer_line(search);
        if (search->picture) {
            picture_model(search);
        } else {
            put_atoms(search, "%s");
        }
        put_text("\n");
    }
    if (parts.value) {
        print_value(search, "Optimization: ");
    }
}

static void print_text_end(const Search *search) {
    printf("%s\n", result_name(search->result));
    print_summary(search);
}

const Printer text_printer = {print_heading, print_solving, print_text_model, print_text_end};

static void print_competition_model(Search *search, ModelParts parts) {
    if (parts.atoms) {
        print_answer_line(search);
        put_text("ANSWER\n");
        put_atoms(search, "%s.");
        put_text("\n");
    }
    if (parts.value) {
        print_value(search, "COST ");
    }
}

static void print_competition_end(const Search *search) {
    static const char *const results[] = {"UNKNOWN\n", "INCONSISTENT\n", "", "OPTIMUM\n"};
    put_text(results[search->result]);
    print_summary(search);
}

const Printer competition_printer = {print_heading, print_solving, print_competition_model,
                                     print_competition_end};

static void print_asp09_model(Search *search, ModelParts parts) {
    if (parts.atoms) {
        put_atoms(search, "%s.");
        put_text("\n");
    }
}

static void print_asp09_end(const Search *search) {
    static const char *const results[] = {"UNKNOWN\n", "INCONSISTENT\n", "", "OPTIMUM FOUND\n"};
    put_text(results[search->result]);
    if (search->options->statistics) {
        print_statistics(stderr, search, "");
    }
}

const Printer asp09_printer = {.model = print_asp09_model, .end = print_asp09_end};
