/* A large RowSet spreads its index over many small hash tables. One big table would miss the cache
 * on nearly every row. But rows come from nested loops, so some of their bits change slowly, as X
 * does in cell(X,Y). Those bits pick the table, and the one in use stays in the cache. */
#ifndef LOAM_BASE_SHARDS_H
#define LOAM_BASE_SHARDS_H

#include "base/hash.h"

typedef struct Shards {
    uint32_t *slow_bits; /* a mask for each column */
    uint32_t mask;       /* one less than the number of tables */
    HashTable tables[];
} Shards;

static inline HashTable *shards_table(Shards *shards, const uint32_t *row, uint32_t width) {
    uint64_t state = 1;
    for (uint32_t column = 0; column < width; column++) {
        // NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult): as in hash_words
        state = (state + (row[column] & shards->slow_bits[column])) * HASH_MULTIPLIER;
    }
    return &shards->tables[(state >> 32U) & shards->mask];
}

/* Indexes rows that are all different and lie one after another. */
Shards *shards_create(Context *context, const uint32_t *rows, uint32_t count, uint32_t width);
void shards_free(Context *context, Shards *shards);

#endif
