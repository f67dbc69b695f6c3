/* The solver keeps all its data in vectors that refer to each other by index. So a list of a
 * struct's vectors is all it takes to free it, to clone it, or to reset it from a clone. */
#ifndef LOAM_SOLVE_STORAGE_H
#define LOAM_SOLVE_STORAGE_H

#include "base/graph.h"

typedef struct VectorField {
    size_t offset, element_size;
} VectorField;

#define VECTOR_FIELD(Type, member)                                                                 \
    { offsetof(Type, member), sizeof *((Type *)0)->member.data }

typedef struct VectorFields {
    const VectorField *data;
    size_t count;
} VectorFields;

void fields_free(Context *context, void *object, VectorFields fields);
/* `object` has just been assigned from another struct, and so points at that one's data. Copies
 * the data into the vectors it had before, which `before` holds. */
void fields_unshare(Context *context, void *object, const void *before, VectorFields fields);

/* Words grouped by a key. */
typedef struct Grouping {
    U32Vector starts, items;
} Grouping;

typedef struct WordRange {
    const uint32_t *begin, *end;
} WordRange;

/* Groups each arc's `to` under its `from`, and frees the arcs. */
Grouping grouping_from_arcs(Context *context, uint32_t key_count, ArcVector *arcs);
void grouping_free(Context *context, Grouping *grouping);

static inline bool grouping_has_key(const Grouping *grouping, uint32_t key) {
    return key + 1 < grouping->starts.size;
}

static inline WordRange grouping_get(const Grouping *grouping, uint32_t key) {
    return (WordRange){grouping->items.data + grouping->starts.data[key],
                       grouping->items.data + grouping->starts.data[key + 1]};
}

#endif
