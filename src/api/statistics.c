/* Counters by name. */
#include "api/state.h"

#include <string.h>

typedef struct NamedCounter {
    const char *name; /* null past the last */
    uint64_t value;
} NamedCounter;

static NamedCounter counter_at(const Heap *heap, const Product *product, size_t index) {
    const GroundProgram *program = &product->program;
    const SolveStatistics *solving = &product->solver_statistics;
    const SolveStatistics *sampling = &product->sampler_statistics;
    const SolveStatistics *translated = solving->variables > 0 ? solving : sampling;
    const NamedCounter counters[] = {
        {"memory", heap->used},
        {"peak-memory", heap->peak},
        /* The program's own first atom and rule are none of the user's. */
        {"atoms", program->last_atom > 0 ? (uint64_t)program->last_atom - 1 : 0},
        {"rules", program->rule_count > 0 ? program->rule_count - 1 : 0},
        {"shown", program->shown.size},
        {"consequences-open", product->open_consequences},
        {"variables", translated->variables},
        {"binary-clauses", translated->binary_clauses},
        {"long-clauses", translated->long_clauses},
        {"weight-constraints", translated->weight_constraints},
        {"loop-components", translated->loop_components},
        {"loop-atoms", translated->loop_atoms},
        {"head-cycle-components", translated->head_cycle_components},
        {"work", solving->work + sampling->work},
        {"models", solving->models + sampling->models},
        {"decisions", solving->decisions + sampling->decisions},
        {"propagations", solving->propagations + sampling->propagations},
        {"conflicts", solving->conflicts + sampling->conflicts},
        {"restarts", solving->restarts + sampling->restarts},
        {"learnt-clauses", solving->learnt_clauses + sampling->learnt_clauses},
        {"learnt-literals", solving->learnt_literals + sampling->learnt_literals},
        {"deleted-clauses", solving->deleted_clauses + sampling->deleted_clauses},
        {"unfounded-sets", solving->unfounded_sets + sampling->unfounded_sets},
        {"minimality-checks", solving->minimality_checks + sampling->minimality_checks},
    };
    return index < sizeof counters / sizeof *counters ? counters[index] : (NamedCounter){0};
}

const char *loam_statistic_name(size_t index) {
    return counter_at(&(Heap){0}, &(Product){0}, index).name;
}

uint64_t loam_statistic(const loam_context *loam, const char *name) {
    for (size_t i = 0; loam && name; i++) {
        const NamedCounter counter = counter_at(&loam->context.heap, &loam->product, i);
        if (!counter.name || strcmp(counter.name, name) == 0) {
            return counter.value;
        }
    }
    return 0;
}
