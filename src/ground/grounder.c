/* Small services that every part of the grounder uses. */
#include "ground/grounder.h"

enum { LONGEST_SPELLING = 60 };

uint32_t *word_map_at(Context *context, WordMap *map, const uint32_t *key) {
    const uint32_t row = rows_intern(context, &map->keys, key);
    if (row == map->values.size) {
        VECTOR_PUSH(context, &map->values, 0);
    }
    return &map->values.data[row];
}

uint32_t *word_map_find(const WordMap *map, const uint32_t *key) {
    const uint32_t row = rows_find(&map->keys, key);
    return row == NO_ROW ? NULL : &map->values.data[row];
}

void word_map_free(Context *context, WordMap *map) {
    rows_free(context, &map->keys);
    VECTOR_FREE(context, &map->values);
}

void grounder_reserve_variables(Grounder *grounder, uint32_t count) {
    if (count > grounder->values.size) {
        VECTOR_RESIZE(grounder->context, &grounder->values, count);
        VECTOR_RESIZE(grounder->context, &grounder->spread, count);
        VECTOR_RESIZE(grounder->context, &grounder->renaming, count);
    }
}

Task *grounder_add_task(Grounder *grounder, const Task *task) {
    Task *copy = arena_copy(grounder->context, &grounder->arena, task, 1, sizeof *task);
    VECTOR_PUSH(grounder->context, &grounder->tasks, copy);
    return copy;
}

void grounder_enter(Grounder *grounder, const Scope *scope) {
    grounder->context->activity = grounder->ast->statements.data[scope->statement].location;
    grounder->emitter.origin = grounder->emitter.definition_origin = scope->origin;
}

bool grounder_first_note(Grounder *grounder, Warning warning, const Location *location) {
    const uint32_t place[] = {warning, location->source, location->begin, location->end};
    const uint32_t known = grounder->noted.count;
    return rows_intern(grounder->context, &grounder->noted, place) == known;
}

const char *grounder_spell(Grounder *grounder, Symbol symbol) {
    Context *context = grounder->context;
    Text text = {0};
    symbol_print(context, &text, symbol);
    if (text.size > LONGEST_SPELLING) {
        text.size = LONGEST_SPELLING;
        while (((unsigned char)text.data[text.size] & 0xC0U) == 0x80U) {
            text.size--; /* cut between characters */
        }
        text_append(context, &text, "...");
    }
    const char *spelling = arena_string(context, &grounder->scratch, text.data, text.size);
    VECTOR_FREE(context, &text);
    return spelling;
}
