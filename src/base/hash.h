/* A hash table of 32-bit values with linear probing. It stores each value with its hash and
 * knows nothing of keys: the caller walks the candidates and compares them itself.
 *
 *     HashProbe probe = hash_probe(table, hash);
 *     while (hash_next(table, &probe, &value)) { if (is_my_key(value)) return value; }
 *     hash_insert(context, table, &probe, new_value);
 */
#ifndef LOAM_BASE_HASH_H
#define LOAM_BASE_HASH_H

#include "base/memory.h"

typedef struct HashSlot {
    uint32_t hash; /* 0 marks a free slot */
    uint32_t value;
} HashSlot;

/* A zeroed table is empty. */
typedef struct HashTable {
    HashSlot *slots;
    uint32_t mask, size;
} HashTable;

typedef struct HashProbe {
    uint32_t hash, position;
} HashProbe;

#define HASH_MULTIPLIER UINT64_C(0x9E3779B97F4A7C15)

static inline uint64_t hash_mix(uint64_t state, uint32_t word) {
    state = (state ^ word) * HASH_MULTIPLIER;
    return state ^ (state >> 29U);
}

static inline uint32_t hash_words(uint32_t seed, const uint32_t *words, uint32_t count) {
    uint64_t state = hash_mix(1, seed);
    for (uint32_t i = 0; i < count; i++) {
        // NOLINTNEXTLINE(clang-analyzer-core.CallAndMessage): it cannot know a RowSet's width
        state = hash_mix(state, words[i]);
    }
    return (uint32_t)(state >> 32U);
}

/* Faster than memcmp on the few words that a key has. */
static inline bool words_equal(const uint32_t *left, const uint32_t *right, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (left[i] != right[i]) {
            return false;
        }
    }
    return true;
}

static inline HashProbe hash_probe(const HashTable *table, uint32_t hash) {
    return (HashProbe){hash | 0x80000000U, hash & table->mask};
}

/* Yields the next value stored under the probe's hash. */
static inline bool hash_next(const HashTable *table, HashProbe *probe, uint32_t *value) {
    if (!table->slots) {
        return false;
    }
    while (table->slots[probe->position].hash != 0) {
        const HashSlot slot = table->slots[probe->position];
        probe->position = (probe->position + 1) & table->mask;
        if (slot.hash == probe->hash) {
            *value = slot.value;
            return true;
        }
    }
    return false;
}

/* The probe must have run to its end, with no change to the table since. */
void hash_insert(Context *context, HashTable *table, const HashProbe *probe, uint32_t value);
/* For a key that is known to be absent. */
void hash_add(Context *context, HashTable *table, uint32_t hash, uint32_t value);
/* Empties the table in time proportional to what it held. */
void hash_clear(Context *context, HashTable *table);
void hash_free(Context *context, HashTable *table);
uint32_t hash_bytes(const char *bytes, size_t length);

#endif
