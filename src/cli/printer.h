/* An output layout is four functions, any of which may be null. They write to standard output
 * without checking: the stream remembers a failure, and the search stops soon after one. */
#ifndef LOAM_CLI_PRINTER_H
#define LOAM_CLI_PRINTER_H

#include "cli/search.h"

/* What --quiet lets through of a model. Its value is its costs, and its count of consequences. */
typedef struct ModelParts {
    bool atoms, value;
} ModelParts;

typedef struct Printer {
    void (*begin)(const Search *search);   /* before the input is read */
    void (*solving)(const Search *search); /* once it is ground and translated */
    void (*model)(Search *search, ModelParts parts);
    void (*end)(const Search *search); /* always, even after an error */
} Printer;

extern const Printer text_printer, competition_printer, asp09_printer, json_printer, facts_printer,
    json_lines_printer, picture_printer;

const Printer *printer_for(Layout layout);

/* ---- Pieces that the layouts share ---- */

void put_text(const char *text);
void put_number(uint64_t number);
/* The latest model's shown terms, and its costs. */
void put_model(Search *search, loam_format format);
void put_costs(const Search *search, const char *separator);
/* The shown terms as JSON strings, without the brackets of their array. */
void put_json_items(Search *search);
/* The shown terms as --out-atomf, --out-ifs and --out-hide-aux ask. `format` holds a %s. */
void put_atoms(Search *search, const char *format);

const char *result_name(Result result);
const char *interruption_name(Interruption interruption);
/* Whether the draws are "uniform" or "approximate". */
const char *sampling_name(const Search *search);
/* The name that the input goes by in a heading. */
const char *input_name(const Options *options, size_t index);

/* Of the shown terms, how many are known to be consequences, and how many still may be. */
typedef struct Consequences {
    uint64_t certain, open;
} Consequences;
Consequences consequences_of(const Search *search);

/* The spans of a summary, in seconds. */
typedef struct Timing {
    double total, solving, first_model, exhausting, processor;
} Timing;
Timing timing_of(const Search *search);

/* Each line starts with `prefix`. */
void print_statistics(FILE *out, const Search *search, const char *prefix);
void print_json_statistics(const Search *search);

#endif
