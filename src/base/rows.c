/* Adding rows to a RowSet. */
#include "base/rows.h"

enum { FIRST_SHARDED_COUNT = 1 << 14 };

/* At every eighth-fold count the shards are planned anew, since the rows may come differently. */
static bool is_time_to_shard(uint32_t count) {
    uint64_t due = FIRST_SHARDED_COUNT;
    while (due < count) {
        due *= 8;
    }
    return due == count;
}

static void drop_shards(Context *context, RowSet *rows) {
    shards_free(context, rows->shards);
    rows->shards = NULL;
}

uint32_t rows_intern(Context *context, RowSet *rows, const uint32_t *key) {
    HashTable *table = rows->shards ? shards_table(rows->shards, key, rows->width) : &rows->index;
    HashProbe probe;
    const uint32_t row = rows_probe(rows, table, key, &probe);
    if (row != NO_ROW) {
        return row;
    }
    /* The spare word keeps `data` a real pointer even when rows are empty. */
    VECTOR_RESERVE(context, &rows->words, (size_t)rows->words.size + rows->width + 1);
    hash_insert(context, table, &probe, rows->count);
    for (uint32_t i = 0; i < rows->width; i++) {
        rows->words.data[rows->words.size++] = key[i];
    }
    if (++rows->count % FIRST_SHARDED_COUNT == 0 && is_time_to_shard(rows->count)) {
        hash_free(context, &rows->index);
        drop_shards(context, rows);
        rows->shards = shards_create(context, rows->words.data, rows->count, rows->width);
    }
    return rows->count - 1;
}

void rows_clear(Context *context, RowSet *rows) {
    rows->count = rows->words.size = 0;
    hash_clear(context, &rows->index);
    drop_shards(context, rows);
}

void rows_free(Context *context, RowSet *rows) {
    VECTOR_FREE(context, &rows->words);
    hash_free(context, &rows->index);
    drop_shards(context, rows);
    rows->count = 0;
}
