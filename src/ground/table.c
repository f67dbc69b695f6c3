/* Adding atoms to tables, and measuring tables. */
#include "ground/table.h"

#include "base/random.h"
#include "base/sort.h"
#include "ground/emit.h"

enum { SHAPE_SAMPLE = 512 };

Table *table_for(Grounder *grounder, Signature signature) {
    Context *context = grounder->context;
    const uint32_t index = program_predicate(context, grounder->program, signature.name,
                                             signature.arity, signature.negative);
    if (index == grounder->tables.size) {
        Table *table = ARENA_NEW(context, &grounder->arena, Table);
        table->predicate = grounder->program->predicates.data[index];
        table->index = index;
        table->awaited_rows.width = signature.arity;
        VECTOR_PUSH(context, &grounder->tables, table);
    }
    return grounder->tables.data[index];
}

Table *table_find(const Grounder *grounder, Signature signature) {
    const uint32_t key[] = {signature.name, signature.arity, signature.negative};
    const uint32_t index = rows_find(&grounder->program->signatures, key);
    return index == NO_ROW ? NULL : grounder->tables.data[index];
}

Table *table_hidden(Grounder *grounder, const char *purpose, uint32_t arity) {
    Context *context = grounder->context;
    Text name = {0};
    text_format(context, &name, "#%s", purpose);
    text_append_integer(context, &name, grounder->tables.size);
    const Signature signature = {symbol_string(context, name.data, name.size), arity, false};
    VECTOR_FREE(context, &name);
    Table *table = table_for(grounder, signature);
    table->predicate->hidden = true;
    table->defined = true;
    return table;
}

void table_free(Context *context, Table *table) {
    rows_free(context, &table->awaited_rows);
    VECTOR_FREE(context, &table->awaited);
    if (table->predicate->hidden) {
        rows_free(context, &table->predicate->rows);
        VECTOR_FREE(context, &table->predicate->atoms);
    }
}

Literal table_lookup(const Table *table, const Symbol *arguments) {
    const uint32_t row = rows_find(&table->predicate->rows, arguments);
    return row == NO_ROW ? 0 : table->predicate->atoms.data[row];
}

Awaited *table_await(Grounder *grounder, Table *table, const Symbol *arguments) {
    const uint32_t row = rows_intern(grounder->context, &table->awaited_rows, arguments);
    if (row == table->awaited.size) {
        VECTOR_PUSH(grounder->context, &table->awaited, (Awaited){0});
    }
    return &table->awaited.data[row];
}

Awaited *table_find_awaited(const Table *table, const Symbol *arguments) {
    if (table->awaited.size == 0) {
        return NULL;
    }
    const uint32_t row = rows_find(&table->awaited_rows, arguments);
    return row == NO_ROW ? NULL : &table->awaited.data[row];
}

Literal *table_enter(Grounder *grounder, Table *table, const Symbol *arguments) {
    Predicate *predicate = table->predicate;
    const uint32_t row = rows_intern(grounder->context, &predicate->rows, arguments);
    if (row == predicate->atoms.size) {
        const Awaited *awaited = table_find_awaited(table, arguments);
        VECTOR_PUSH(grounder->context, &predicate->atoms, awaited ? awaited->atom : 0);
        if (!table->grown) {
            table->grown = true;
            VECTOR_PUSH(grounder->context, &grounder->grown, table);
        }
    }
    return &predicate->atoms.data[row];
}

Atom table_add_possible(Grounder *grounder, Table *table, const Symbol *arguments) {
    Atom *atom = table_enter(grounder, table, arguments);
    if (*atom == 0) {
        *atom = emit_atom(grounder);
    }
    table->uncertain = table->uncertain || *atom != ATOM_TRUE;
    return *atom;
}

void table_add_fact(Grounder *grounder, Table *table, const Symbol *arguments) {
    if (grounder->options->explain) {
        emit_explained_fact(grounder, table_add_possible(grounder, table, arguments));
        return;
    }
    Atom *atom = table_enter(grounder, table, arguments);
    if (*atom > ATOM_TRUE) {
        emit_rule(grounder, atom, 1, NULL, 0); /* earlier rules know it by its own number */
    }
    *atom = ATOM_TRUE;
}

/* Exact for a small table. For a large one, the values that a sample holds once and twice say
 * how many it missed (Chao, "Nonparametric estimation of the number of classes in a
 * population", 1984). */
static double count_distinct(const RowSet *rows, uint32_t column, uint32_t *sample) {
    const bool whole = rows->count <= SHAPE_SAMPLE;
    const uint32_t size = whole ? rows->count : SHAPE_SAMPLE;
    Random random = {column};
    for (uint32_t i = 0; i < size; i++) {
        sample[i] = rows_get(rows, whole ? i : random_below(&random, rows->count))[column];
    }
    sort_words(sample, size);
    double seen = 0;
    double once = 0;
    double twice = 0;
    for (uint32_t begin = 0, end = 0; begin < size; begin = end) {
        while (end < size && sample[end] == sample[begin]) {
            end++;
        }
        seen += 1;
        once += end - begin == 1;
        twice += end - begin == 2;
    }
    const double estimate = whole ? seen : seen + once * (once - 1) / (2 * (twice + 1));
    return estimate > rows->count ? rows->count : estimate;
}

const TableShape *table_shape(Grounder *grounder, Table *table) {
    Context *context = grounder->context;
    const RowSet *rows = &table->predicate->rows;
    TableShape *shape = &table->shape;
    if (!shape->distinct) {
        shape->distinct = ARENA_ARRAY(context, &grounder->arena, double, rows->width);
    }
    if (rows->count > table->measured_rows + table->measured_rows / 2) {
        uint32_t *sample = memory_allocate(context, SHAPE_SAMPLE, sizeof *sample);
        for (uint32_t column = 0; column < rows->width; column++) {
            shape->distinct[column] = count_distinct(rows, column, sample);
        }
        memory_free(context, sample);
        table->measured_rows = rows->count;
    }
    shape->rows = rows->count;
    return shape;
}
