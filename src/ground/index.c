/* Choosing an index's key, and grouping a table's rows by it. */
#include "ground/index.h"

#include "ground/binding.h"
#include "ground/expression.h"

/* An index being designed. Its pattern has variables of its own, so that rules can share it. */
typedef struct IndexDraft {
    Grounder *grounder;
    ExprVector keys, probe;
    U32Vector stands_for; /* by pattern variable: the rule's variable, or NO_ROW */
} IndexDraft;

/* Are all the term's variables ones that the atom is about to bind? */
static bool is_given_by(const Grounder *grounder, const Expr *expr, const Goal *atom) {
    if (expr->kind == TERM_VARIABLE) {
        return !terms_are_bound(grounder, expr, 1) &&
               terms_mention(atom->terms, atom->term_count, expr->value);
    }
    for (uint32_t i = 0; i < expr->arity; i++) {
        if (!is_given_by(grounder, &expr->arguments[i], atom)) {
            return false;
        }
    }
    return true;
}

const Expr *index_known_side(const Grounder *grounder, const Goal *atom, const Goal *equation) {
    for (uint32_t side = 0; side < 2 && goal_is_equation(equation); side++) {
        const Expr *computed = &equation->terms[1 - side];
        if (terms_are_bound(grounder, &equation->terms[side], 1) &&
            !terms_are_ground(computed, 1) && is_given_by(grounder, computed, atom)) {
            return &equation->terms[side];
        }
    }
    return NULL;
}

static const Expr *draft_pattern(IndexDraft *draft, const Expr *terms, uint32_t count) {
    Context *context = draft->grounder->context;
    Expr *pattern = ARENA_ARRAY(context, &draft->grounder->arena, Expr, count);
    for (uint32_t i = 0; i < count; i++) {
        const bool known = terms_are_bound(draft->grounder, &terms[i], 1);
        if (!known && terms[i].kind == TERM_FUNCTION) {
            pattern[i] = terms[i];
            pattern[i].arguments = draft_pattern(draft, terms[i].arguments, terms[i].arity);
        } else {
            pattern[i] = expr_variable(draft->stands_for.size);
            VECTOR_PUSH(context, &draft->stands_for, known ? NO_ROW : terms[i].value);
        }
        if (known) {
            VECTOR_PUSH(context, &draft->keys, pattern[i]);
            VECTOR_PUSH(context, &draft->probe, terms[i]);
        }
        pattern[i].open = true;
    }
    return pattern;
}

/* Restates terms in the pattern's variables. */
static const Expr *draft_renamed(const IndexDraft *draft, const Expr *terms, uint32_t count) {
    Grounder *grounder = draft->grounder;
    Expr *copy = arena_copy(grounder->context, &grounder->arena, terms, count, sizeof *terms);
    for (uint32_t i = 0; i < count; i++) {
        if (terms[i].kind == TERM_VARIABLE) {
            copy[i].value = 0;
            while (draft->stands_for.data[copy[i].value] != terms[i].value) {
                copy[i].value++;
            }
        } else if (terms[i].arity > 0) {
            copy[i].arguments = draft_renamed(draft, terms[i].arguments, terms[i].arity);
        }
    }
    return copy;
}

static Index *intern_index(const IndexDraft *draft, const Goal *atom, const Expr *pattern) {
    Grounder *grounder = draft->grounder;
    Context *context = grounder->context;
    Catalog *catalog = &grounder->index_catalog;
    grounder_reserve_variables(grounder, draft->stands_for.size);
    catalog_describe_word(grounder, catalog, atom->table->index);
    catalog_describe_terms(grounder, catalog, pattern, atom->term_count);
    catalog_describe_terms(grounder, catalog, draft->keys.data, draft->keys.size);
    const uint32_t number = catalog_intern(grounder, catalog);
    if (number == grounder->indexes.size) {
        Index *index = ARENA_NEW(context, &grounder->arena, Index);
        index->table = atom->table;
        index->pattern = pattern;
        index->keys = VECTOR_COPY_TO_ARENA(context, &grounder->arena, &draft->keys);
        index->variable_count = draft->stands_for.size;
        index->values = ARENA_ARRAY(context, &grounder->arena, Symbol,
                                    (size_t)index->variable_count + draft->keys.size);
        index->groups.width = draft->keys.size;
        VECTOR_PUSH(context, &grounder->indexes, index);
    }
    return grounder->indexes.data[number];
}

Index *index_for(Grounder *grounder, const Goal *atom, const Goal *const *others,
                 uint32_t other_count, const Expr **probe) {
    Context *context = grounder->context;
    IndexDraft draft = {.grounder = grounder};
    const Expr *pattern = draft_pattern(&draft, atom->terms, atom->term_count);
    for (uint32_t i = 0; i < other_count; i++) {
        const Expr *known = index_known_side(grounder, atom, others[i]);
        if (known) {
            const Expr *computed = &others[i]->terms[known == others[i]->terms ? 1 : 0];
            VECTOR_PUSH(context, &draft.keys, *draft_renamed(&draft, computed, 1));
            VECTOR_PUSH(context, &draft.probe, *known);
        }
    }
    Index *index = draft.keys.size > 0 ? intern_index(&draft, atom, pattern) : NULL;
    *probe = VECTOR_COPY_TO_ARENA(context, &grounder->scratch, &draft.probe);
    VECTOR_FREE(context, &draft.keys);
    VECTOR_FREE(context, &draft.probe);
    VECTOR_FREE(context, &draft.stands_for);
    return index;
}

/* Null if the row does not fit the pattern, or its key is undefined. */
static const Symbol *key_of_row(Grounder *grounder, Index *index, uint32_t row) {
    const RowSet *rows = &index->table->predicate->rows;
    for (uint32_t column = 0; column < rows->width; column++) {
        const Symbol symbol = rows_get(rows, row)[column];
        if (!expr_match(grounder, &index->pattern[column], symbol, index->values)) {
            return NULL;
        }
    }
    Symbol *key = index->values + index->variable_count;
    for (uint32_t i = 0; i < index->groups.width; i++) {
        key[i] = expr_evaluate(grounder, &index->keys[i], index->values);
        if (key[i] == NO_SYMBOL) {
            return NULL;
        }
    }
    return key;
}

static void extend_index(Grounder *grounder, Index *index) {
    Context *context = grounder->context;
    VECTOR_RESERVE(context, &index->next, index->table->new_end);
    for (uint32_t row = index->next.size; row < index->table->new_end; row++) {
        context_tick(context);
        index->next.data[index->next.size++] = NO_ROW;
        const Symbol *key = key_of_row(grounder, index, row);
        if (!key) {
            continue;
        }
        const uint32_t group = rows_intern(context, &index->groups, key);
        if (group == index->first.size) {
            VECTOR_PUSH(context, &index->first, row);
            VECTOR_PUSH(context, &index->last, row);
        } else {
            index->next.data[index->last.data[group]] = row;
            index->last.data[group] = row;
        }
    }
}

uint32_t index_first_row(Grounder *grounder, Index *index, const Expr *probe, RowGuess *guess) {
    if (index->next.size < index->table->new_end) {
        extend_index(grounder, index);
    }
    const Symbol *key = expr_evaluate_row(grounder, probe, index->groups.width);
    const uint32_t group = key ? rows_find_by_guess(&index->groups, key, guess) : NO_ROW;
    return group == NO_ROW ? NO_ROW : index->first.data[group];
}

void index_free(Context *context, Index *index) {
    rows_free(context, &index->groups);
    VECTOR_FREE(context, &index->first);
    VECTOR_FREE(context, &index->last);
    VECTOR_FREE(context, &index->next);
}
