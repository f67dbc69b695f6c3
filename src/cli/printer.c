/* The pieces that output layouts are made of. Those used for each model avoid printf. */
#include "cli/printer.h"

#include "cli/message.h"
#include "cli/terminal.h"

#include <string.h>

const Printer *printer_for(Layout layout) {
    static const Printer silent_printer = {0};
    static const Printer *const printers[] = {
        [LAYOUT_TEXT] = &text_printer,   [LAYOUT_COMPETITION] = &competition_printer,
        [LAYOUT_JSON] = &json_printer,   [LAYOUT_NONE] = &silent_printer,
        [LAYOUT_FACTS] = &facts_printer, [LAYOUT_JSON_LINES] = &json_lines_printer,
        [LAYOUT_ASP09] = &asp09_printer, [LAYOUT_PICTURE] = &picture_printer,
    };
    return printers[layout];
}

static void put_bytes(const char *bytes, size_t length) {
    (void)fwrite(bytes, 1, length, stdout);
}

void put_text(const char *text) {
    put_bytes(text, strlen(text));
}

void put_number(uint64_t number) {
    char digits[20];
    size_t start = sizeof digits;
    do {
        digits[--start] = (char)('0' + number % 10);
        number /= 10;
    } while (number > 0);
    put_bytes(digits + start, sizeof digits - start);
}

static void fail_to_spell(Search *search) {
    print_error("cannot print the model: %s", loam_error_message(search->options->loam));
    search->failed = search->out_of_memory = true;
}

static void put_trimmed_model(Search *search, loam_format format, size_t margin) {
    size_t length = 0;
    const char *text = loam_model_text(search->model, format, &length);
    if (text) {
        put_bytes(text + margin, length - 2 * margin);
    } else {
        fail_to_spell(search);
    }
}

void put_model(Search *search, loam_format format) {
    put_trimmed_model(search, format, 0);
}

void put_json_items(Search *search) {
    put_trimmed_model(search, LOAM_FORMAT_JSON_STRINGS, 1);
}

void put_costs(const Search *search, const char *separator) {
    const size_t count = loam_model_cost_count(search->model);
    for (size_t i = 0; i < count; i++) {
        const int64_t cost = loam_model_cost(search->model, i);
        put_text(i > 0 ? separator : "");
        put_text(cost < 0 ? "-" : "");
        put_number(cost < 0 ? 0 - (uint64_t)cost : (uint64_t)cost);
    }
}

/* As in clingo, "%%" is a percent sign, and "\n" a line break. */
static void put_formatted(const char *format, const char *atom) {
    for (; *format; format++) {
        if (format[0] == '%' && (format[1] == 's' || format[1] == '0')) {
            put_text(atom);
            format++;
        } else if (format[0] == '\\' && format[1] == 'n') {
            put_text("\n");
            format++;
        } else {
            put_bytes(format, 1);
            format += format[0] == '%' && format[1] == '%' ? 1 : 0;
        }
    }
}

void put_atoms(Search *search, const char *format) {
    const Options *options = search->options;
    format = options->atom_format ? options->atom_format : format;
    if (strcmp(format, "%s") == 0 && !options->atom_separator && !options->hide_auxiliary) {
        put_model(search, LOAM_FORMAT_PLAIN);
        return;
    }
    const loam_term_list shown = loam_model_shown(search->model);
    const char *separator = "";
    for (size_t i = 0; i < shown.count; i++) {
        const char *atom = loam_term_text(options->loam, shown.items[i], LOAM_FORMAT_PLAIN);
        if (!atom) {
            fail_to_spell(search);
            return;
        }
        if (*atom != '_' || !options->hide_auxiliary) {
            put_text(separator);
            put_formatted(format, atom);
            separator = options->atom_separator ? options->atom_separator : " ";
        }
    }
}

const char *result_name(Result result) {
    static const char *const names[] = {"UNKNOWN", "UNSATISFIABLE", "SATISFIABLE", "OPTIMUM FOUND"};
    return names[result];
}

const char *interruption_name(Interruption interruption) {
    return interruption == INTERRUPTION_TIME_LIMIT ? "TIME LIMIT" : "INTERRUPTED";
}

const char *sampling_name(const Search *search) {
    return loam_search_is(search->options->loam, LOAM_SEARCH_UNIFORM) ? "uniform" : "approximate";
}

const char *input_name(const Options *options, size_t index) {
    return options->file_count > 0 ? options->files[index] : "stdin";
}

Consequences consequences_of(const Search *search) {
    const Options *options = search->options;
    const uint64_t shown = loam_model_shown(search->model).count;
    const uint64_t open = search->complete ? 0 : loam_statistic(options->loam, "consequences-open");
    return (Consequences){options->reasoning == REASONING_BRAVE ? shown : shown - open, open};
}

Timing timing_of(const Search *search) {
    const bool found = search->model_count > 0;
    const double last_event = found ? search->time.last_model : search->time.started;
    return (Timing){.total = elapsed_seconds(),
                    .solving = search->time.stopped - search->time.started,
                    .first_model = found ? search->time.first_model - search->time.started : 0,
                    .exhausting = search->complete ? search->time.stopped - last_event : 0,
                    .processor = processor_seconds()};
}
