/* A set of equally long rows of words, numbered in the order they came. Rows are only ever
 * added, so "what is new since" is a range of numbers. */
#ifndef LOAM_BASE_ROWS_H
#define LOAM_BASE_ROWS_H

#include "base/shards.h"
#include "base/vector.h"

#define NO_ROW UINT32_MAX

/* Zeroed but for its width, a RowSet is empty. */
typedef struct RowSet {
    uint32_t width, count;
    U32Vector words;
    HashTable index; /* of a small set */
    Shards *shards;  /* of a large one */
} RowSet;

/* Valid until the next row is added. */
static inline const uint32_t *rows_get(const RowSet *rows, uint32_t row) {
    return rows->words.data + (size_t)row * rows->width;
}

static inline uint32_t rows_probe(const RowSet *rows, const HashTable *table, const uint32_t *key,
                                  HashProbe *probe) {
    *probe = hash_probe(table, hash_words(0, key, rows->width));
    uint32_t row = NO_ROW;
    while (hash_next(table, probe, &row)) {
        if (words_equal(rows_get(rows, row), key, rows->width)) {
            return row;
        }
    }
    return NO_ROW;
}

static inline uint32_t rows_find(const RowSet *rows, const uint32_t *key) {
    HashProbe probe;
    return rows_probe(rows,
                      rows->shards ? shards_table(rows->shards, key, rows->width) : &rows->index,
                      key, &probe);
}

/* Look-ups from a loop often go through the rows in even steps, and then need no index. */
typedef struct RowGuess {
    uint32_t last, stride;
} RowGuess;

static inline uint32_t rows_find_by_guess(const RowSet *rows, const uint32_t *key,
                                          RowGuess *guess) {
    uint32_t row = guess->last + guess->stride;
    if (row >= rows->count || !words_equal(rows_get(rows, row), key, rows->width)) {
        row = rows_find(rows, key);
    }
    if (row != NO_ROW) {
        *guess = (RowGuess){row, row - guess->last};
    }
    return row;
}

/* Returns the row's number, which is the old count if the row is new. */
uint32_t rows_intern(Context *context, RowSet *rows, const uint32_t *key);
void rows_clear(Context *context, RowSet *rows);
void rows_free(Context *context, RowSet *rows);

#endif
