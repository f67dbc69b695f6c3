/* Defining hidden predicates, each once. */
#include "ground/hidden.h"

#include "ground/table.h"

static void describe_hidden_rule(Grounder *grounder, const HiddenRule *rule) {
    Catalog *catalog = &grounder->hidden_catalog;
    catalog_describe_word(grounder, catalog, rule->purpose);
    catalog_describe_word(grounder, catalog, rule->goal_count);
    for (uint32_t i = 0; i < rule->goal_count; i++) {
        catalog_describe_goal(grounder, catalog, &rule->goals[i]);
    }
    catalog_describe_terms(grounder, catalog, rule->terms, rule->term_count);
}

Table *hidden_find(Grounder *grounder, const HiddenRule *rule) {
    describe_hidden_rule(grounder, rule);
    const uint32_t number = catalog_find(grounder, &grounder->hidden_catalog);
    return number == NO_ROW ? NULL : grounder->hidden_tables.data[number];
}

Task *hidden_define(Grounder *grounder, const Scope *scope, const HiddenRule *rule) {
    static const char *const names[] = {"some", "part", "domain"};
    Context *context = grounder->context;
    Arena *arena = &grounder->arena;
    Goal *head = ARENA_NEW(context, arena, Goal);
    head->table = table_hidden(grounder, names[rule->purpose], rule->term_count);
    head->terms = arena_copy(context, arena, rule->terms, rule->term_count, sizeof(Expr));
    head->term_count = rule->term_count;
    describe_hidden_rule(grounder, rule);
    catalog_intern(grounder, &grounder->hidden_catalog);
    VECTOR_PUSH(context, &grounder->hidden_tables, head->table);
    const Task task = {.action = rule->purpose == HIDDEN_DOMAIN ? ACTION_NOTE : ACTION_DERIVE,
                       .role = ORIGIN_DEFINITION,
                       .heads = head,
                       .head_count = 1,
                       .goals =
                           arena_copy(context, arena, rule->goals, rule->goal_count, sizeof(Goal)),
                       .goal_count = rule->goal_count,
                       .scope = scope};
    return grounder_add_task(grounder, &task);
}
