/* Adding rows to a RowSet. */
#include "base/rows.h"

uint32_t rows_intern(Context *context, RowSet *rows, const uint32_t *key) {
    HashProbe probe;
    const uint32_t row = rows_probe(rows, key, &probe);
    if (row != NO_ROW) {
        return row;
    }
    /* The spare word keeps `data` a real pointer even when rows are empty. */
    VECTOR_RESERVE(context, &rows->words, (size_t)rows->words.size + rows->width + 1);
    hash_insert(context, &rows->index, &probe, rows->count);
    for (uint32_t i = 0; i < rows->width; i++) {
        rows->words.data[rows->words.size++] = key[i];
    }
    return rows->count++;
}

void rows_clear(Context *context, RowSet *rows) {
    rows->count = rows->words.size = 0;
    hash_clear(context, &rows->index);
}

void rows_free(Context *context, RowSet *rows) {
    VECTOR_FREE(context, &rows->words);
    hash_free(context, &rows->index);
    rows->count = 0;
}
