/* Layouts for pipelines: facts, JSON lines and pictures. Standard output holds the models and
 * nothing else, so whatever else needs saying goes to standard error. */
#include "cli/message.h"
#include "cli/pictures.h"
#include "cli/printer.h"

static void report_result(const Search *search) {
    if (search->result == RESULT_UNSATISFIABLE) {
        print_note("UNSATISFIABLE: the program has no answer set");
    } else if (search->result == RESULT_SATISFIABLE && search->improving && !search->complete) {
        print_note("the search stopped early, so the last model may not be the best");
    }
    if (search->options->statistics) {
        print_statistics(stderr, search, "");
    }
}

static void print_facts(Search *search, ModelParts parts) {
    if (parts.atoms) {
        put_text("% Answer: ");
        put_number(search->answer);
        put_text("\n");
        put_model(search, LOAM_FORMAT_FACTS);
    }
    if (parts.value && search->has_costs) {
        put_text("% Optimization: ");
        put_costs(search, " ");
        put_text("\n");
    }
}

const Printer facts_printer = {.model = print_facts, .end = report_result};

static void print_json_line(Search *search, ModelParts parts) {
    put_text("{\"model\":");
    put_number(search->answer);
    if (parts.atoms) {
        put_text(",\"atoms\":");
        put_model(search, LOAM_FORMAT_JSON);
    }
    if (parts.value && search->has_costs) {
        const bool optimal = loam_search_is(search->options->loam, LOAM_SEARCH_OPTIMAL);
        put_text(",\"costs\":[");
        put_costs(search, ",");
        put_text(optimal ? "],\"optimal\":true" : "],\"optimal\":false");
    }
    put_text("}\n");
}

const Printer json_lines_printer = {.model = print_json_line, .end = report_result};

static void print_picture(Search *search, ModelParts parts) {
    if (parts.atoms) {
        picture_model(search);
    }
}

const Printer picture_printer = {.model = print_picture, .end = report_result};
