/* Hamming distances between draws: checked afterwards, or demanded of the solver. */
#include "api/sample/spacing.h"

#include <string.h>

void spacing_begin(Context *context, Spacing *spacing, const Space *space, uint32_t distance) {
    spacing->distance = distance;
    if (distance == 0) {
        return;
    }
    const LitVector *shown = &space->original->shown_lits;
    spacing->conditions.size = 0;
    for (uint32_t i = 0; i < shown->size; i++) {
        if (lit_var(shown->data[i]) != 0) {
            VECTOR_PUSH(context, &spacing->conditions, shown->data[i]);
        }
    }
    rows_clear(context, &spacing->taken);
    spacing->taken.width = spacing->conditions.size / 32 + 1;
    VECTOR_RESIZE(context, &spacing->row, spacing->taken.width);
}

void spacing_free(Context *context, Spacing *spacing) {
    VECTOR_FREE(context, &spacing->conditions);
    VECTOR_FREE(context, &spacing->row);
    rows_free(context, &spacing->taken);
}

static bool row_is_too_close(const Spacing *spacing, const uint32_t *taken) {
    uint32_t distance = 0;
    for (uint32_t i = 0; i < spacing->row.size && distance < spacing->distance; i++) {
        for (uint32_t bits = spacing->row.data[i] ^ taken[i]; bits != 0; bits &= bits - 1) {
            distance++;
        }
    }
    return distance < spacing->distance;
}

bool spacing_admit(Context *context, Spacing *spacing, const uint32_t *snapshot, uint64_t *work) {
    if (spacing->distance == 0) {
        return true;
    }
    uint32_t *row = spacing->row.data;
    memset(row, 0, spacing->row.size * sizeof *row);
    for (uint32_t i = 0; i < spacing->conditions.size; i++) {
        row[i / 32] |= (snapshot_holds(snapshot, spacing->conditions.data[i]) ? 1U : 0U)
                       << (i % 32);
    }
    const uint32_t count = spacing->taken.count;
    *work += spacing->conditions.size / 4;
    for (uint32_t i = 0; i < count && spacing->distance > 1; i++) {
        *work += 1 + spacing->row.size / 4;
        if (row_is_too_close(spacing, rows_get(&spacing->taken, i))) {
            return false;
        }
    }
    return rows_intern(context, &spacing->taken, row) == count;
}

void spacing_constrain(const Spacing *spacing, Solver *solver) {
    WeightedLitVector differences = {0};
    for (uint32_t draw = 0; draw < spacing->taken.count; draw++) {
        const uint32_t *taken = rows_get(&spacing->taken, draw);
        differences.size = 0;
        for (uint32_t i = 0; i < spacing->conditions.size; i++) {
            const uint32_t held = (taken[i / 32] >> (i % 32)) & 1U;
            VECTOR_PUSH(solver->context, &differences,
                        (WeightedLit){1, spacing->conditions.data[i] ^ held});
        }
        engine_add_linear(&solver->engine, &differences, spacing->distance);
    }
    VECTOR_FREE(solver->context, &differences);
}
