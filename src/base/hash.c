/* Growing and clearing hash tables. */
#include "base/hash.h"

#include "base/context.h"

#include <string.h>

enum { HASH_FIRST_CAPACITY = 8, HASH_LARGEST_CAPACITY = 1 << 30 };

static void place_slot(HashTable *table, HashSlot slot) {
    uint32_t position = slot.hash & table->mask;
    while (table->slots[position].hash != 0) {
        position = (position + 1) & table->mask;
    }
    table->slots[position] = slot;
}

static void grow_table(Context *context, HashTable *table) {
    const HashTable old = *table;
    const uint32_t old_capacity = old.slots ? old.mask + 1 : 0;
    if (old_capacity >= HASH_LARGEST_CAPACITY) {
        context_fail(context, LOAM_ERROR_LIMIT, "a hash table outgrew its limit of 2^30 slots");
    }
    const uint32_t capacity = old.slots ? old_capacity * 2 : HASH_FIRST_CAPACITY;
    table->slots = NEW_ARRAY(context, HashSlot, capacity);
    table->mask = capacity - 1;
    for (uint32_t i = 0; i < old_capacity; i++) {
        if (old.slots[i].hash != 0) {
            place_slot(table, old.slots[i]);
        }
    }
    memory_free(context, old.slots);
}

static bool is_crowded(const HashTable *table) {
    return table->size >= table->mask - table->mask / 3;
}

void hash_add(Context *context, HashTable *table, uint32_t hash, uint32_t value) {
    if (is_crowded(table)) {
        grow_table(context, table);
    }
    place_slot(table, (HashSlot){hash_probe(table, hash).hash, value});
    table->size++;
}

void hash_insert(Context *context, HashTable *table, const HashProbe *probe, uint32_t value) {
    if (is_crowded(table)) {
        hash_add(context, table, probe->hash, value);
        return;
    }
    table->slots[probe->position] = (HashSlot){probe->hash, value};
    table->size++;
}

void hash_clear(Context *context, HashTable *table) {
    if (table->mask > 64 && table->size < table->mask / 16) {
        hash_free(context, table);
    } else if (table->size > 0) {
        memset(table->slots, 0, ((size_t)table->mask + 1) * sizeof(HashSlot));
        table->size = 0;
    }
}

void hash_free(Context *context, HashTable *table) {
    memory_free(context, table->slots);
    *table = (HashTable){0};
}

uint32_t hash_bytes(const char *bytes, size_t length) {
    uint64_t state = 1;
    for (size_t i = 0; i < length; i++) {
        state = hash_mix(state, (unsigned char)bytes[i]);
    }
    return (uint32_t)(state >> 32U);
}
