/* Writing descriptions, and looking them up. */
#include "ground/catalog.h"

#include "ground/table.h"

void catalog_describe_word(Grounder *grounder, Catalog *catalog, uint32_t word) {
    VECTOR_PUSH(grounder->context, &catalog->draft, word);
}

void catalog_describe_terms(Grounder *grounder, Catalog *catalog, const Expr *terms,
                            uint32_t count) {
    catalog_describe_word(grounder, catalog, count);
    for (uint32_t i = 0; i < count; i++) {
        uint32_t value = terms[i].value;
        if (terms[i].kind == TERM_VARIABLE) {
            if (grounder->renaming.data[value] == 0) {
                VECTOR_PUSH(grounder->context, &catalog->variables, value);
                grounder->renaming.data[value] = catalog->variables.size;
            }
            value = grounder->renaming.data[value];
        }
        catalog_describe_word(grounder, catalog, terms[i].kind);
        catalog_describe_word(grounder, catalog, value);
        catalog_describe_terms(grounder, catalog, terms[i].arguments, terms[i].arity);
    }
}

void catalog_describe_goal(Grounder *grounder, Catalog *catalog, const Goal *goal) {
    const uint32_t traits[] = {goal->kind, goal->sign, goal->relation, goal->row_limit,
                               goal->table ? goal->table->index : 0};
    VECTOR_APPEND(grounder->context, &catalog->draft, traits, sizeof traits / sizeof *traits);
    catalog_describe_terms(grounder, catalog, goal->terms, goal->term_count);
}

static uint32_t look_up_draft(const Catalog *catalog, HashProbe *probe) {
    const U32Vector *draft = &catalog->draft;
    *probe = hash_probe(&catalog->index, hash_words(0, draft->data, draft->size));
    uint32_t offset = 0;
    while (hash_next(&catalog->index, probe, &offset)) {
        const uint32_t *entry = catalog->words.data + offset;
        if (entry[1] == draft->size && words_equal(entry + 2, draft->data, draft->size)) {
            return entry[0];
        }
    }
    return NO_ROW;
}

static void end_draft(Grounder *grounder, Catalog *catalog) {
    while (catalog->variables.size > 0) {
        grounder->renaming.data[VECTOR_POP(&catalog->variables)] = 0;
    }
    catalog->draft.size = 0;
}

uint32_t catalog_find(Grounder *grounder, Catalog *catalog) {
    HashProbe probe;
    const uint32_t number = look_up_draft(catalog, &probe);
    end_draft(grounder, catalog);
    return number;
}

uint32_t catalog_intern(Grounder *grounder, Catalog *catalog) {
    Context *context = grounder->context;
    HashProbe probe;
    uint32_t number = look_up_draft(catalog, &probe);
    if (number == NO_ROW) {
        number = catalog->index.size;
        hash_insert(context, &catalog->index, &probe, catalog->words.size);
        VECTOR_PUSH(context, &catalog->words, number);
        VECTOR_PUSH(context, &catalog->words, catalog->draft.size);
        VECTOR_APPEND(context, &catalog->words, catalog->draft.data, catalog->draft.size);
    }
    end_draft(grounder, catalog);
    return number;
}

void catalog_free(Context *context, Catalog *catalog) {
    VECTOR_FREE(context, &catalog->draft);
    VECTOR_FREE(context, &catalog->variables);
    VECTOR_FREE(context, &catalog->words);
    hash_free(context, &catalog->index);
}
