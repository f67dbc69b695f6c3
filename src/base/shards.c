/* Finding the bits that change slowly from row to row. */
#include "base/shards.h"

#include "base/context.h"

enum {
    SAMPLED_ROWS = 8192,
    SHORTEST_RUN = 256, /* of rows that agree on a column's slow bits, on average */
    ROWS_PER_TABLE = 32,
    WORD_BITS = 32
};

/* The most high bits that the latest rows seldom change. */
static uint32_t find_slow_bits(const uint32_t *column, uint32_t count, uint32_t width) {
    const uint32_t sampled = count < SAMPLED_ROWS ? count : SAMPLED_ROWS;
    for (uint32_t shift = 0; shift < WORD_BITS; shift++) {
        uint32_t changes = 0;
        for (size_t row = count - sampled + 1; row < count && changes <= sampled / SHORTEST_RUN;
             row++) {
            changes += (column[row * width] ^ column[(row - 1) * width]) >> shift != 0;
        }
        if (changes <= sampled / SHORTEST_RUN) {
            return UINT32_MAX << shift;
        }
    }
    return 0;
}

Shards *shards_create(Context *context, const uint32_t *rows, uint32_t count, uint32_t width) {
    uint32_t table_count = 1;
    while (table_count < count / ROWS_PER_TABLE) {
        table_count *= 2;
    }
    Shards *shards =
        memory_allocate_zeroed(context, sizeof(Shards) + table_count * sizeof(HashTable), 1);
    shards->mask = table_count - 1;
    shards->slow_bits = NEW_ARRAY(context, uint32_t, width);
    for (uint32_t column = 0; column < width; column++) {
        shards->slow_bits[column] = find_slow_bits(rows + column, count, width);
    }
    for (uint32_t number = 0; number < count; number++) {
        const uint32_t *row = rows + (size_t)number * width;
        hash_add(context, shards_table(shards, row, width), hash_words(0, row, width), number);
    }
    return shards;
}

void shards_free(Context *context, Shards *shards) {
    if (!shards) {
        return;
    }
    for (uint32_t i = 0; i <= shards->mask; i++) {
        hash_free(context, &shards->tables[i]);
    }
    memory_free(context, shards->slow_bits);
    memory_free(context, shards);
}
