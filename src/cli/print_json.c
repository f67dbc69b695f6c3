/* clingo's JSON layout (--outf=2). It is written as the search goes, and closed on every path. */
#include "cli/printer.h"

#include <inttypes.h>

/* The length of the well-formed UTF-8 character at `text`, or 0 (RFC 3629, section 4). */
static size_t character_length(const unsigned char *text) {
    if (*text < 0x80) {
        return 1;
    }
    const bool overlong =
        *text < 0xC2 || (*text == 0xE0 && text[1] < 0xA0) || (*text == 0xF0 && text[1] < 0x90);
    const bool no_character =
        *text > 0xF4 || (*text == 0xED && text[1] > 0x9F) || (*text == 0xF4 && text[1] > 0x8F);
    size_t length = 2;
    length += *text >= 0xE0 ? 1 : 0;
    length += *text >= 0xF0 ? 1 : 0;
    for (size_t i = 1; i < length; i++) {
        if ((text[i] & 0xC0) != 0x80) {
            return 0;
        }
    }
    return overlong || no_character ? 0 : length;
}

/* A file's name can hold any bytes. Those that are not UTF-8 are read as Latin-1. */
static void put_json_string(const char *string) {
    put_text("\"");
    for (const unsigned char *next = (const unsigned char *)string; *next;) {
        const size_t length = character_length(next);
        if (length == 0 || *next < 0x20) {
            printf("\\u%04x", *next++);
        } else {
            printf("%s%.*s", *next == '"' || *next == '\\' ? "\\" : "", (int)length, next);
            next += length;
        }
    }
    put_text("\"");
}

static void print_json_begin(const Search *search) {
    const Options *options = search->options;
    printf("{\n  \"Solver\": \"loam version %s\",\n  \"Input\": [\n    ", loam_version());
    for (size_t i = 0; i == 0 || i < options->file_count; i++) {
        put_text(i > 0 ? "," : "");
        put_json_string(input_name(options, i));
    }
    put_text("\n  ],\n  \"Call\": [\n    {\n      \"Start\": 0.000");
}

/* Members after the first of an object bring their own comma. */
static void put_costs_member(const Search *search, const char *indent) {
    printf(",\n%s\"Costs\": [\n%s  ", indent, indent);
    put_costs(search, ", ");
    printf("\n%s]", indent);
}

static void put_consequences_member(const Search *search, const char *indent) {
    const Consequences known = consequences_of(search);
    printf(",\n%s\"Consequences\": {\n%s  \"True\": %" PRIu64 ",\n%s  \"Open\": %" PRIu64 "\n%s}",
           indent, indent, known.certain, indent, known.open, indent);
}

static void print_witness(Search *search, ModelParts parts) {
    const char *indent = "          ";
    put_text(search->printed_count == 0 ? ",\n      \"Witnesses\": [\n" : ",\n");
    printf("        {\n%s\"Time\": %.3f", indent, search->time.last_model);
    if (parts.atoms) {
        put_text(",\n          \"Value\": [\n            ");
        put_json_items(search);
        put_text("\n          ]");
    }
    if (parts.value && search->options->reasoning != REASONING_MODELS) {
        put_consequences_member(search, indent);
    }
    if (parts.value && search->has_costs) {
        put_costs_member(search, indent);
    }
    put_text("\n        }");
}

static void print_models_member(const Search *search) {
    const Options *options = search->options;
    printf(",\n  \"Models\": {\n    \"Number\": %" PRIu64 ",\n    \"More\": \"%s\"",
           search->model_count, search->complete ? "no" : "yes");
    if (search->model && options->reasoning != REASONING_MODELS) {
        printf(",\n    \"%s\": \"%s\"",
               options->reasoning == REASONING_BRAVE ? "Brave" : "Cautious",
               search->complete ? "yes" : "unknown");
        put_consequences_member(search, "    ");
    }
    if (search->model && options->draws > 0) {
        printf(",\n    \"Sampling\": \"%s\"", sampling_name(search));
    }
    if (search->model && search->has_costs && options->goal != GOAL_WITHIN_BOUND) {
        printf(",\n    \"Optimum\": \"%s\",\n    \"Optimal\": %" PRIu64,
               search->result == RESULT_OPTIMUM ? "yes" : "unknown", search->optimal_count);
        put_costs_member(search, "    ");
    }
    put_text("\n  }");
}

static void print_json_summary(const Search *search) {
    if (search->interruption != INTERRUPTION_NONE) {
        printf(",\n  \"%s\": 1", interruption_name(search->interruption));
    }
    print_models_member(search);
    const Timing timing = timing_of(search);
    printf(",\n  \"Calls\": 1,\n  \"Time\": {\n    \"Total\": %.3f,\n    \"Solve\": %.3f,\n"
           "    \"Model\": %.3f,\n    \"Unsat\": %.3f,\n    \"CPU\": %.3f\n  }",
           timing.total, timing.solving, timing.first_model, timing.exhausting, timing.processor);
}

static void print_json_end(const Search *search) {
    printf("%s,\n      \"Stop\": %.3f\n    }\n  ],\n  \"Result\": \"%s\"",
           search->printed_count > 0 ? "\n      ]" : "", search->time.stopped,
           result_name(search->result));
    if (search->options->verbosity > 0) {
        print_json_summary(search);
    }
    if (search->options->statistics) {
        print_json_statistics(search);
    }
    put_text("\n}\n");
}

const Printer json_printer = {
    .begin = print_json_begin, .model = print_witness, .end = print_json_end};
