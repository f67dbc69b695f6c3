/* Semi-naive evaluation (Bancilhon, "Naive evaluation of recursively defined relations", 1986;
 * for answer-set programs, Kaminski and Schaub, "On the foundations of grounding in answer set
 * programming", 2023). After its first run, a task looks only for matches that use an atom from
 * the latest round.
 *
 * A round costs time only for the tables that grew. A task that needs a variable-free atom
 * sleeps until that very atom is derived, so a chain of ground rules takes linear time. */
#include "ground/fixpoint.h"

#include "ground/aggregate.h"
#include "ground/binding.h"
#include "ground/expression.h"
#include "ground/join.h"

/* A recursive goal, waiting for its table to grow. */
struct Watcher {
    const Task *task;
    const Goal *goal;
    Plan plan;
    uint64_t replan_at; /* recursive rows at which the plan's estimates are too stale */
    Watcher *next;
};

static uint64_t recursive_rows(const Task *task) {
    uint64_t rows = 0;
    for (uint32_t i = 0; i < task->goal_count; i++) {
        rows += task->goals[i].recursive ? task->goals[i].table->new_end : 0;
    }
    return rows;
}

static void run_watcher(Grounder *grounder, Watcher *watcher) {
    const uint64_t rows = recursive_rows(watcher->task);
    grounder_enter(grounder, watcher->task->scope);
    if (rows >= watcher->replan_at) {
        watcher->plan = plan_task(grounder, watcher->task, watcher->goal);
        watcher->replan_at = 4 * rows + 16;
    }
    join_run(grounder, watcher->task, &watcher->plan);
}

/* If a variable-free atom that the task needs is not there yet, leaves the task waiting for it. */
static bool has_ground_goals(Grounder *grounder, Task *task) {
    for (; task->goals_present < task->goal_count; task->goals_present++) {
        const Goal *goal = &task->goals[task->goals_present];
        if (!goal->recursive || !goal_is_positive_atom(goal) || goal_needs_rounds(goal)) {
            continue;
        }
        const Symbol *arguments = expr_evaluate_row(grounder, goal->terms, goal->term_count);
        if (!arguments) {
            return false;
        }
        if (rows_find(&goal->table->predicate->rows, arguments) >= goal->table->new_end) {
            Awaited *awaited = table_await(grounder, goal->table, arguments);
            task->next_waiting = awaited->tasks;
            awaited->tasks = task;
            return false;
        }
    }
    return true;
}

static void start_task(Grounder *grounder, Task *task) {
    Context *context = grounder->context;
    context_tick(context);
    grounder_enter(grounder, task->scope);
    if (!has_ground_goals(grounder, task)) {
        return;
    }
    const Plan plan = plan_task(grounder, task, NULL);
    join_run(grounder, task, &plan);
    for (uint32_t i = 0; i < task->goal_count; i++) {
        const Goal *goal = &task->goals[i];
        if (goal_needs_rounds(goal)) {
            Watcher *watcher = ARENA_NEW(context, &grounder->scratch, Watcher);
            *watcher = (Watcher){.task = task, .goal = goal, .next = goal->table->watchers};
            goal->table->watchers = watcher;
        }
    }
}

static void wake_tasks(Grounder *grounder, const Table *table) {
    for (uint32_t row = table->old_end; table->awaited.size > 0 && row < table->new_end; row++) {
        Awaited *awaited = table_find_awaited(table, rows_get(&table->predicate->rows, row));
        Task *task = awaited ? awaited->tasks : NULL;
        if (task) {
            awaited->tasks = NULL;
        }
        while (task) {
            Task *next = task->next_waiting;
            start_task(grounder, task);
            task = next;
        }
    }
}

/* Makes the rows added since the last round visible, as this round's new ones. */
static void publish_rows(Grounder *grounder, TableVector *fresh, uint32_t round) {
    const GroundObserver *observer = &grounder->options->observer;
    const TableVector spare = *fresh;
    *fresh = grounder->grown;
    grounder->grown = spare;
    grounder->grown.size = 0;
    for (uint32_t i = 0; i < fresh->size; i++) {
        Table *table = fresh->data[i];
        table->grown = false;
        table->new_end = table->predicate->rows.count;
        if (observer->derived) {
            observer->derived(observer->user, round, table->index, table->old_end, table->new_end);
        }
    }
}

static void run_round(Grounder *grounder, const TableVector *fresh) {
    for (uint32_t i = 0; i < fresh->size; i++) {
        for (Watcher *watcher = fresh->data[i]->watchers; watcher; watcher = watcher->next) {
            run_watcher(grounder, watcher);
        }
    }
    /* A task that starts now sees the new rows in its first run, so it must come second. */
    for (uint32_t i = 0; i < fresh->size; i++) {
        wake_tasks(grounder, fresh->data[i]);
    }
    for (uint32_t i = 0; i < fresh->size; i++) {
        fresh->data[i]->old_end = fresh->data[i]->new_end;
    }
}

static void retire_task(Grounder *grounder, const Task *task) {
    for (uint32_t i = 0; i < task->goal_count; i++) {
        Table *table = task->goals[i].table;
        if (task->goals[i].recursive) {
            table->watchers = NULL;
            table->growing = false;
        }
    }
    if (task->action == ACTION_JUDGE) {
        aggregate_finish(grounder, task->aggregate);
    }
}

void fixpoint_run(Grounder *grounder, Task *const *tasks, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        start_task(grounder, tasks[i]);
    }
    TableVector fresh = {0};
    uint32_t round = 0;
    while (grounder->grown.size > 0 || grounder->unjudged.size > 0) {
        if (grounder->grown.size > 0) {
            publish_rows(grounder, &fresh, ++round);
            run_round(grounder, &fresh);
        } else {
            /* With the joins at rest, an aggregate has all the elements it can have so far. */
            aggregate_judge(grounder, VECTOR_POP(&grounder->unjudged));
        }
    }
    VECTOR_FREE(grounder->context, &fresh);
    for (uint32_t i = 0; i < count; i++) {
        retire_task(grounder, tasks[i]);
    }
}
