/* Reading an engine's constraints as rows of a linear program. Only those that are mostly about
 * costly variables are taken: in the others, a variable that is free to change does all the work.
 */
#include "solve/optimize/relaxation.h"

enum { MOST_RELAXED_ENTRIES = 1 << 19 };

typedef struct RowReader {
    Context *context;
    Relaxation *relaxation;
    const Engine *engine;
    uint32_t *column_of; /* by variable: one more than its column, or 0 */
    uint32_t costly_columns;
    WeightedLitVector terms; /* the row being read */
} RowReader;

static uint32_t column_for(RowReader *reader, Lit lit) {
    uint32_t *column = &reader->column_of[lit_var(lit)];
    if (*column == 0) {
        VECTOR_PUSH(reader->context, &reader->relaxation->columns,
                    (RelaxedColumn){.var = lit_var(lit)});
        *column = reader->relaxation->columns.size;
    }
    return *column - 1;
}

static void read_objective(RowReader *reader) {
    Relaxation *relaxation = reader->relaxation;
    const CostBound *bound = &reader->engine->bound;
    const CostSum *sum = &bound->sums.data[relaxation->priority];
    relaxation->offset = sum->offset;
    for (uint32_t i = sum->begin; i < sum->end; i++) {
        const CostTerm term = bound->terms.data[i];
        const bool negated = lit_is_negated(term.lit);
        if (engine_is_open(reader->engine, term.lit)) {
            const uint32_t column = column_for(reader, term.lit);
            relaxation->columns.data[column].cost = negated ? -term.weight : term.weight;
            relaxation->offset += negated ? term.weight : 0;
        } else if (engine_is_true(reader->engine, term.lit)) {
            relaxation->offset += term.weight;
        }
    }
    reader->costly_columns = relaxation->columns.size;
}

static void add_row_term(RowReader *reader, int64_t weight, Lit lit) {
    VECTOR_PUSH(reader->context, &reader->terms, (WeightedLit){weight, lit});
}

/* Drops the terms that have a value, and returns how many of the others are costly. */
static uint32_t keep_open_terms(RowReader *reader, int64_t *least) {
    WeightedLitVector *terms = &reader->terms;
    uint32_t kept = 0;
    uint32_t costly = 0;
    for (uint32_t i = 0; i < terms->size; i++) {
        const WeightedLit term = terms->data[i];
        const uint32_t column = reader->column_of[lit_var(term.lit)];
        if (engine_is_open(reader->engine, term.lit)) {
            terms->data[kept++] = term;
            costly += column > 0 && column <= reader->costly_columns ? 1 : 0;
        } else if (engine_is_true(reader->engine, term.lit)) {
            *least -= term.weight;
        }
    }
    terms->size = kept;
    return costly;
}

/* The weights, which are positive, of the true terms reach `least`. */
static void finish_row(RowReader *reader, int64_t least) {
    Relaxation *relaxation = reader->relaxation;
    const uint32_t costly = keep_open_terms(reader, &least);
    const uint32_t size = reader->terms.size;
    reader->terms.size = 0;
    if (least <= 0 || 2 * costly <= size ||
        relaxation->entries.size + size > MOST_RELAXED_ENTRIES) {
        return;
    }
    RelaxedRow row = {.least = least, .begin = relaxation->entries.size};
    double squares = 0;
    for (uint32_t i = 0; i < size; i++) {
        const WeightedLit term = reader->terms.data[i];
        const bool negated = lit_is_negated(term.lit);
        const uint32_t column = column_for(reader, term.lit);
        VECTOR_PUSH(reader->context, &relaxation->entries,
                    (RelaxedEntry){negated ? -term.weight : term.weight, column});
        row.least -= negated ? term.weight : 0;
        squares += (double)term.weight * (double)term.weight;
    }
    row.end = relaxation->entries.size;
    row.scale = 1 / squares;
    VECTOR_PUSH(reader->context, &relaxation->rows, row);
}

static void read_settled_priorities(RowReader *reader, const int64_t *costs) {
    const CostBound *bound = &reader->engine->bound;
    for (uint32_t priority = 0; priority < reader->relaxation->priority; priority++) {
        const CostSum *sum = &bound->sums.data[priority];
        int64_t most = sum->offset;
        for (uint32_t i = sum->begin; i < sum->end; i++) {
            add_row_term(reader, bound->terms.data[i].weight, lit_not(bound->terms.data[i].lit));
            most += bound->terms.data[i].weight;
        }
        finish_row(reader, most - costs[priority]);
    }
}

static void read_linear_rows(RowReader *reader) {
    const Linears *linears = &reader->engine->linears;
    for (uint32_t index = 0; index < linears->constraints.size; index++) {
        const Linear *linear = &linears->constraints.data[index];
        int64_t total = 0;
        for (uint32_t i = linear->begin; i < linear->end; i++) {
            add_row_term(reader, linears->terms.data[i].weight, linears->terms.data[i].lit);
            total += linears->terms.data[i].weight;
        }
        finish_row(reader, total - linear->initial_slack);
    }
    const uint32_t *words = linears->at_most_ones.data;
    for (uint32_t offset = 0; offset < linears->at_most_ones.size; offset += words[offset] + 1) {
        for (uint32_t i = 1; i <= words[offset]; i++) {
            add_row_term(reader, 1, lit_not(words[offset + i]));
        }
        finish_row(reader, (int64_t)words[offset] - 1);
    }
}

static void read_clause_rows(RowReader *reader) {
    const Clauses *clauses = &reader->engine->clauses;
    for (ClauseRef ref = 0; ref < clauses->problem_end; ref = clause_after(clauses, ref)) {
        const Clause *clause = clause_at(clauses, ref);
        for (uint32_t i = 0; i < clause->size; i++) {
            add_row_term(reader, 1, clause->lits[i]);
        }
        finish_row(reader, 1);
    }
    for (Lit lit = 0; lit < reader->engine->values.size; lit++) {
        const WordRange partners = clauses_partners(clauses, lit);
        for (const Lit *partner = partners.begin; partner < partners.end; partner++) {
            if (lit < *partner) {
                add_row_term(reader, 1, lit);
                add_row_term(reader, 1, *partner);
                finish_row(reader, 1);
            }
        }
    }
}

void relaxation_collect(Context *context, Relaxation *relaxation, const Engine *engine,
                        const int64_t *costs) {
    RowReader reader = {.context = context,
                        .relaxation = relaxation,
                        .engine = engine,
                        .column_of = NEW_ARRAY(context, uint32_t, engine_variable_count(engine))};
    relaxation->columns.size = relaxation->entries.size = relaxation->rows.size = 0;
    read_objective(&reader);
    read_settled_priorities(&reader, costs);
    read_linear_rows(&reader);
    read_clause_rows(&reader);
    memory_free(context, reader.column_of);
    VECTOR_FREE(context, &reader.terms);
}
