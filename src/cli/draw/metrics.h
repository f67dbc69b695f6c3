/* The numbers that a program reports about each model, and their table over many models. */
#ifndef LOAM_CLI_DRAW_METRICS_H
#define LOAM_CLI_DRAW_METRICS_H

#include "cli/draw/easel.h"

typedef struct Reading {
    double value;
    bool is_known;
} Reading;

typedef enum MetricKind { METRIC_INTEGER, METRIC_RATIO, METRIC_COUNT, METRIC_KINDS } MetricKind;

typedef struct Metric {
    const char *name;
    MetricKind kind;
    Reading reading;
} Metric;

typedef struct Metrics {
    Metric *items; /* in the term order of their names */
    size_t count;
} Metrics;

Metrics metrics_read(Easel *easel);

typedef struct RangeColumn {
    char *name;
    MetricKind kind;
    Reading *readings; /* of the first `capacity` rows; use range_reading */
    size_t capacity;
} RangeColumn;

/* A zeroed table is empty. */
typedef struct RangeTable {
    RangeColumn *columns; /* by name */
    size_t column_count, column_capacity;
    size_t row_count;
} RangeTable;

void range_add_row(Easel *easel, RangeTable *table, Metrics metrics);
/* A count that a model does not mention is 0; any other such metric is unknown. */
Reading range_reading(const RangeColumn *column, size_t row);
void range_write_csv(Ink *ink, const RangeTable *table);
void range_write_svg(Ink *ink, const RangeTable *table);
void range_free(RangeTable *table);

#endif
