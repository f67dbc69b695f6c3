/* Freeing and copying structs of vectors. */
#include "solve/storage.h"

#include <string.h>

typedef VECTOR(void) AnyVector;

static AnyVector read_vector_field(const void *object, VectorField field) {
    AnyVector vector;
    memcpy(&vector, (const char *)object + field.offset, sizeof vector);
    return vector;
}

static void write_vector_field(void *object, VectorField field, AnyVector vector) {
    memcpy((char *)object + field.offset, &vector, sizeof vector);
}

void fields_free(Context *context, void *object, VectorFields fields) {
    for (size_t i = 0; i < fields.count; i++) {
        memory_free(context, read_vector_field(object, fields.data[i]).data);
        write_vector_field(object, fields.data[i], (AnyVector){0});
    }
}

void fields_unshare(Context *context, void *object, const void *before, VectorFields fields) {
    for (size_t i = 0; i < fields.count; i++) {
        const VectorField field = fields.data[i];
        const AnyVector shared = read_vector_field(object, field);
        AnyVector own = read_vector_field(before, field);
        if (own.capacity < shared.capacity || (shared.data && !own.data)) {
            own.data = memory_resize(context, own.data, shared.capacity, field.element_size);
            own.capacity = shared.capacity;
        }
        own.size = 0;
        vector_copy_in(own.data, &own.size, shared.data, shared.size, field.element_size);
        write_vector_field(object, field, own);
    }
}

Grouping grouping_from_arcs(Context *context, uint32_t key_count, ArcVector *arcs) {
    const Graph graph = graph_from_arcs(context, key_count, arcs);
    const Grouping grouping = {{graph.starts, key_count + 1, key_count + 1},
                               {graph.targets, arcs->size, arcs->size}};
    VECTOR_FREE(context, arcs);
    return grouping;
}

void grouping_free(Context *context, Grouping *grouping) {
    VECTOR_FREE(context, &grouping->starts);
    VECTOR_FREE(context, &grouping->items);
}
