/* Carrying out rewrites. A hidden atom that is defined by part of a body, and used in its place,
 * is true exactly when that part is, so the answer sets and their number stay the same. */
#include "ground/rewrite.h"

#include "ground/aggregate.h"
#include "ground/fixpoint.h"
#include "ground/profile.h"
#include "ground/split.h"

/* Estimates can be wrong in a way that would otherwise go round for ever. */
enum { MOST_SPLITS_OF_A_TASK = 12, DEEPEST_SPLIT = 4 };

static void split_task(Grounder *grounder, Task *task, TaskVector *component, uint32_t depth);

static bool may_split(const Task *task) {
    if (task->goal_count < 2 || task->goal_count > MOST_SPLIT_GOALS ||
        task->scope->variable_count > MOST_SPLIT_VARIABLES) {
        return false;
    }
    if (task->action == ACTION_COLLECT) {
        /* A recursive aggregate can depend on the absence of an atom in a loop, and a hidden
         * atom in between would change that. */
        return !task->aggregate->unsettled;
    }
    return task->action != ACTION_PROJECT && task->action != ACTION_HEURISTIC &&
           task->action != ACTION_CONSEQUENT && task->action != ACTION_DISJUNCT;
}

/* Returns the goal that reads the rule's predicate, which is defined here unless it exists. */
static Goal use_hidden_rule(Grounder *grounder, const Task *user, const HiddenRule *rule,
                            const TableShape *guess, TaskVector *component, uint32_t depth) {
    Context *context = grounder->context;
    Goal goal = {.table = hidden_find(grounder, rule), .term_count = rule->term_count};
    goal.terms = arena_copy(context, &grounder->arena, rule->terms, rule->term_count, sizeof(Expr));
    if (!goal.table) {
        Task *task = hidden_define(grounder, user->scope, rule);
        goal.table = task->heads->table;
        for (uint32_t i = 0; i < task->goal_count; i++) {
            goal.table->growing = goal.table->growing || task->goals[i].recursive;
        }
        goal.table->guess = guess;
        split_task(grounder, task, component, depth + 1);
        if (goal.table->growing) {
            VECTOR_PUSH(context, component, task);
        } else {
            fixpoint_run(grounder, &task, 1);
        }
    }
    goal.recursive = goal.table->growing;
    return goal;
}

static void apply_split(Grounder *grounder, Task *task, const Split *split, TaskVector *component,
                        uint32_t depth) {
    Goal *domains = ARENA_ARRAY(grounder->context, &grounder->scratch, Goal, split->donor_count);
    for (uint32_t i = 0; i < split->donor_count; i++) {
        const HiddenRule rule = split_domain_rule(grounder, task, split->donors[i]);
        domains[i] = use_hidden_rule(grounder, task, &rule, NULL, component, depth);
    }
    const HiddenRule rule = split_rule(grounder, task, split, domains);
    const Goal part = use_hidden_rule(grounder, task, &rule, split->shape, component, depth);
    uint32_t count = 0;
    for (uint32_t i = 0; i < task->goal_count; i++) {
        if ((split->moved >> i & 1U) == 0) {
            task->goals[count++] = task->goals[i];
        }
    }
    task->goals[count] = part;
    task->goal_count = count + 1;
}

static void split_task(Grounder *grounder, Task *task, TaskVector *component, uint32_t depth) {
    Split split;
    for (uint32_t i = 0; i < MOST_SPLITS_OF_A_TASK && depth < DEEPEST_SPLIT && may_split(task);
         i++) {
        grounder_enter(grounder, task->scope);
        if (rewrite_exclusion(grounder, task)) {
            profile_rewritten(grounder, task->scope);
        }
        if (!split_find(grounder, task, &split)) {
            return;
        }
        apply_split(grounder, task, &split, component, depth);
        profile_rewritten(grounder, task->scope);
    }
}

void rewrite_component(Grounder *grounder, TaskVector *component) {
    if (component->size == 1 && rewrite_closure(component->data[0])) {
        profile_rewritten(grounder, component->data[0]->scope);
        return;
    }
    const uint32_t count = component->size;
    for (uint32_t i = 0; i < count; i++) {
        split_task(grounder, component->data[i], component, 0);
    }
}
