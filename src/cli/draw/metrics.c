/* Reads metric/2, metric/3 and metric_count/2, and keeps them in a table with a row a model. */
#include "cli/draw/metrics.h"

#include "cli/draw/atoms.h"
#include "cli/draw/words.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_COLUMNS = 1000 };

static void read_metric(Easel *easel, Metric *metric, MetricKind kind, loam_term atom) {
    const bool counts_on = kind == METRIC_COUNT && metric->kind == METRIC_COUNT;
    if (metric->name == NULL) {
        metric->name = atom_words(easel, atom, 0);
    } else if (!counts_on) {
        easel_fail(easel, "the metric %.100s has more than one value in a model; one is %.100s",
                   metric->name, words_of_source(easel, atom));
    }
    metric->kind = kind;
    if (kind == METRIC_COUNT) {
        metric->reading = (Reading){metric->reading.value + 1, true};
        return;
    }
    const double numerator = atom_number(easel, atom, 1);
    const int32_t denominator = kind == METRIC_RATIO ? atom_number(easel, atom, 2) : 1;
    if (denominator != 0) {
        metric->reading = (Reading){numerator == 0 ? 0 : numerator / denominator, true};
    }
}

Metrics metrics_read(Easel *easel) {
    const loam_term_list atoms[METRIC_KINDS] = {
        [METRIC_INTEGER] = atoms_of(easel, "metric", 2),
        [METRIC_RATIO] = atoms_of(easel, "metric", 3),
        [METRIC_COUNT] = atoms_of(easel, "metric_count", 2),
    };
    Roster names = {0};
    for (MetricKind kind = METRIC_INTEGER; kind < METRIC_KINDS; kind++) {
        roster_add(easel, &names, atoms[kind], 0);
    }
    const Metrics metrics = {easel_allocate(easel, names.count, sizeof(Metric)), names.count};
    for (MetricKind kind = METRIC_INTEGER; kind < METRIC_KINDS; kind++) {
        for (size_t i = 0; i < atoms[kind].count; i++) {
            const loam_term atom = atoms[kind].items[i];
            read_metric(easel, &metrics.items[roster_find(easel, names, atom, 0)], kind, atom);
        }
    }
    return metrics;
}

static RangeColumn *column_for(Easel *easel, RangeTable *table, const Metric *metric) {
    size_t at = 0;
    while (at < table->column_count && strcmp(table->columns[at].name, metric->name) < 0) {
        at++;
    }
    if (at < table->column_count && strcmp(table->columns[at].name, metric->name) == 0) {
        return &table->columns[at];
    }
    if (table->column_count == MAX_COLUMNS) {
        easel_fail(easel, "there are more than %d metrics", MAX_COLUMNS);
    }
    table->columns = easel_grow(easel, table->columns, &table->column_capacity,
                                table->column_count + 1, sizeof *table->columns);
    RangeColumn *column = &table->columns[at];
    memmove(column + 1, column, (table->column_count++ - at) * sizeof *column);
    *column = (RangeColumn){.kind = metric->kind};
    const size_t size = strlen(metric->name) + 1;
    column->name = memcpy(easel_grow(easel, NULL, &(size_t){0}, size, 1), metric->name, size);
    return column;
}

void range_add_row(Easel *easel, RangeTable *table, Metrics metrics) {
    const size_t row = table->row_count++;
    for (size_t i = 0; i < metrics.count; i++) {
        const Metric *metric = &metrics.items[i];
        RangeColumn *column = column_for(easel, table, metric);
        column->readings =
            easel_grow(easel, column->readings, &column->capacity, row + 1, sizeof(Reading));
        if (column->readings[row].is_known) {
            easel_fail(easel, "two metrics are both spelt %.100s", metric->name);
        }
        column->readings[row] = metric->reading;
        column->kind = metric->kind == METRIC_RATIO ? METRIC_RATIO : column->kind;
    }
}

Reading range_reading(const RangeColumn *column, size_t row) {
    if (row < column->capacity && column->readings[row].is_known) {
        return column->readings[row];
    }
    return (Reading){0, column->kind == METRIC_COUNT};
}

void range_write_csv(Ink *ink, const RangeTable *table) {
    ink_put(ink, "model");
    for (size_t i = 0; i < table->column_count; i++) {
        ink_put(ink, ",");
        ink_put_csv(ink, table->columns[i].name);
    }
    ink_put(ink, "\n");
    for (size_t row = 0; row < table->row_count; row++) {
        ink_format(ink, "%zu", row + 1);
        for (size_t i = 0; i < table->column_count; i++) {
            const Reading reading = range_reading(&table->columns[i], row);
            ink_put(ink, ",");
            if (reading.is_known) {
                ink_format(ink, "%.10g", reading.value);
            }
        }
        ink_put(ink, "\n");
    }
}

void range_free(RangeTable *table) {
    for (size_t i = 0; i < table->column_count; i++) {
        free(table->columns[i].name);
        free(table->columns[i].readings);
    }
    free(table->columns);
}
