/* The table of --profile: the dearest statements first. */
#include "cli/explain.h"
#include "cli/message.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { PROFILE_ROWS = 15, STATEMENT_WIDTH = 60 };

typedef struct RankedEntry {
    uint64_t cost;
    size_t index;
} RankedEntry;

static uint64_t cost_of(const loam_profile_entry *entry, ProfileOrder order) {
    switch (order) {
    case PROFILE_BY_WORK:
        return entry->join_work;
    case PROFILE_BY_INSTANCES:
        return entry->instances;
    case PROFILE_BY_RULES:
        return entry->ground_rules;
    default:
        return entry->nanoseconds;
    }
}

static int by_cost(const void *left, const void *right) {
    const RankedEntry *first = left;
    const RankedEntry *second = right;
    if (first->cost != second->cost) {
        return first->cost > second->cost ? -1 : 1;
    }
    return first->index < second->index ? -1 : 1;
}

static void print_figures(FILE *out, const loam_profile_entry *entry) {
    (void)fprintf(out, "%9.1f %11" PRIu64 " %10" PRIu64 " %10" PRIu64 "  ",
                  (double)entry->nanoseconds / 1e6, entry->join_work, entry->instances,
                  entry->ground_rules);
}

/* On one line, and cut between characters. */
static void print_opening(FILE *out, const char *text) {
    for (size_t width = 0; *text != '\0'; text++) {
        const bool is_space = strchr(" \t\n", *text) != NULL;
        if (is_space && strchr(" \t\n", text[1])) {
            continue;
        }
        if (((unsigned char)*text & 0xC0U) != 0x80U && ++width > STATEMENT_WIDTH) {
            (void)fputs("...", out);
            return;
        }
        (void)fputc(is_space ? ' ' : *text, out);
    }
}

static void print_entry(FILE *out, const loam_profile_entry *entry) {
    print_figures(out, entry);
    (void)fprintf(out, "%s:%" PRIu32 "%s%s\n%45s", entry->statement->file, entry->statement->line,
                  entry->rewritten ? " (rewritten)" : "",
                  entry->unfinished ? " (still running)" : "", "");
    print_opening(out, entry->statement->text);
    (void)fputc('\n', out);
}

static void add_figures(loam_profile_entry *sum, const loam_profile_entry *entry) {
    sum->instances += entry->instances;
    sum->ground_rules += entry->ground_rules;
    sum->join_work += entry->join_work;
    sum->nanoseconds += entry->nanoseconds;
}

static void print_table(const Options *options, const RankedEntry *ranked, size_t count) {
    FILE *out = explain_stream(options);
    loam_profile_entry rest = {0};
    loam_profile_entry total = {0};
    size_t rewritten = 0;
    (void)fprintf(out, "%9s %11s %10s %10s  statement\n", "ms", "join work", "instances", "rules");
    for (size_t i = 0; i < count; i++) {
        const loam_profile_entry *entry = loam_profile_at(options->loam, ranked[i].index);
        add_figures(&total, entry);
        rewritten += entry->rewritten;
        if (i < PROFILE_ROWS) {
            print_entry(out, entry);
        } else {
            add_figures(&rest, entry);
        }
    }
    if (count > PROFILE_ROWS) {
        print_figures(out, &rest);
        (void)fprintf(out, "%zu more\n", count - PROFILE_ROWS);
    }
    print_figures(out, &total);
    (void)fprintf(out, "in all; %zu of %zu rewritten\n", rewritten, count);
    for (size_t i = PROFILE_ROWS; i < count; i++) {
        const loam_profile_entry *entry = loam_profile_at(options->loam, ranked[i].index);
        if (entry->rewritten) {
            (void)fprintf(out, "%45salso rewritten: %s:%" PRIu32 "\n", "", entry->statement->file,
                          entry->statement->line);
        }
    }
}

void explain_profile(const Options *options, loam_status grounding) {
    if (options->profile == PROFILE_OFF || (grounding != LOAM_OK && grounding != LOAM_CANCELLED)) {
        return;
    }
    size_t count = 0;
    while (loam_profile_at(options->loam, count)) {
        count++;
    }
    RankedEntry *ranked = calloc(count + 1, sizeof *ranked);
    if (!ranked) {
        print_warning("there is no memory left for the profile");
        return;
    }
    for (size_t i = 0; i < count; i++) {
        ranked[i] = (RankedEntry){cost_of(loam_profile_at(options->loam, i), options->profile), i};
    }
    qsort(ranked, count, sizeof *ranked, by_cost);
    print_table(options, ranked, count);
    free(ranked);
}
