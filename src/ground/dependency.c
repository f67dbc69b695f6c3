/* The dependency graph. Its nodes are tasks, not predicates: a rule for at(X,wall) that reads
 * `not at(X,floor)` is not recursive, and should give facts. */
#include "ground/dependency.h"

#include "ground/aggregate.h"
#include "ground/expression.h"
#include "ground/table.h"

/* A predicate with more heads than this is one node, since comparing every goal with every head
 * would take quadratic time. */
enum { MOST_HEADS_TO_TELL_APART = 64 };

typedef struct Dependencies {
    Grounder *grounder;
    VECTOR(const Goal *) heads;
    U32Vector head_tasks; /* the task of each head */
    Graph heads_by_table;
    U32Vector providers; /* nodes: the tasks, and after them the tables */
} Dependencies;

static void list_heads(Dependencies *all) {
    const Grounder *grounder = all->grounder;
    Context *context = grounder->context;
    ArcVector arcs = {0};
    for (uint32_t i = 0; i < grounder->tasks.size; i++) {
        const Task *task = grounder->tasks.data[i];
        for (uint32_t j = 0; j < task->head_count; j++) {
            VECTOR_PUSH(context, &arcs, (Arc){task->heads[j].table->index, all->heads.size});
            VECTOR_PUSH(context, &all->heads, &task->heads[j]);
            VECTOR_PUSH(context, &all->head_tasks, i);
        }
    }
    all->heads_by_table = graph_from_arcs(context, grounder->tables.size, &arcs);
    VECTOR_FREE(context, &arcs);
}

/* Lists the nodes that may derive an atom which matches the goal. */
static void find_providers(Dependencies *all, const Goal *goal) {
    Context *context = all->grounder->context;
    all->providers.size = 0;
    if (goal->kind != GOAL_ATOM || all->heads.size == 0) {
        return;
    }
    const uint32_t begin = all->heads_by_table.starts[goal->table->index];
    const uint32_t end = all->heads_by_table.starts[goal->table->index + 1];
    if (end - begin > MOST_HEADS_TO_TELL_APART) {
        VECTOR_PUSH(context, &all->providers, all->grounder->tasks.size + goal->table->index);
        return;
    }
    for (uint32_t i = begin; i < end; i++) {
        const uint32_t head = all->heads_by_table.targets[i];
        if (expr_may_unify(context, all->heads.data[head]->terms, goal->terms, goal->term_count)) {
            VECTOR_PUSH(context, &all->providers, all->head_tasks.data[head]);
        }
    }
}

static void add_task_arcs(Dependencies *all, uint32_t node, ArcVector *arcs) {
    Context *context = all->grounder->context;
    const Task *task = all->grounder->tasks.data[node];
    for (uint32_t i = 0; i < task->goal_count; i++) {
        context_tick(context);
        find_providers(all, &task->goals[i]);
        for (uint32_t j = 0; j < all->providers.size; j++) {
            VECTOR_PUSH(context, arcs, (Arc){node, all->providers.data[j]});
        }
    }
    if (task->action == ACTION_FORBID || task->action == ACTION_DISJOIN) {
        VECTOR_PUSH(context, arcs, (Arc){node, task->aggregate->judge});
    } else if (task->aggregate && task->action != ACTION_JUDGE) {
        VECTOR_PUSH(context, arcs, (Arc){task->aggregate->judge, node});
    }
}

static Graph build_dependency_graph(Dependencies *all) {
    const Grounder *grounder = all->grounder;
    Context *context = grounder->context;
    ArcVector arcs = {0};
    for (uint32_t node = 0; node < grounder->tasks.size; node++) {
        add_task_arcs(all, node, &arcs);
    }
    for (uint32_t head = 0; head < all->heads.size; head++) {
        const uint32_t table_node = grounder->tasks.size + all->heads.data[head]->table->index;
        VECTOR_PUSH(context, &arcs, (Arc){table_node, all->head_tasks.data[head]});
    }
    const Graph graph =
        graph_from_arcs(context, grounder->tasks.size + grounder->tables.size, &arcs);
    VECTOR_FREE(context, &arcs);
    return graph;
}

static void mark_recursive_goals(Dependencies *all, Task *task, const uint32_t *component) {
    for (uint32_t i = 0; i < task->goal_count; i++) {
        Goal *goal = &task->goals[i];
        find_providers(all, goal);
        for (uint32_t j = 0; j < all->providers.size; j++) {
            goal->recursive =
                goal->recursive || component[all->providers.data[j]] == task->component;
        }
    }
}

/* An aggregate that reads its own component cannot be decided until the component is done. */
static void mark_recursive_aggregate(Task *task) {
    if (task->action != ACTION_COLLECT && task->action != ACTION_CONSEQUENT) {
        return;
    }
    for (uint32_t i = 0; i < task->goal_count; i++) {
        const Goal *goal = &task->goals[i];
        if (goal->recursive && !goal->table->keys) {
            task->loops = task->loops || goal->sign == SIGN_POSITIVE;
            task->aggregate->unsettled = true;
            task->aggregate->members_recursive |= task->action == ACTION_COLLECT;
        }
    }
}

static void narrate_dependencies(const Grounder *grounder, const Task *task) {
    const GroundObserver *observer = &grounder->options->observer;
    const Table *judged = task->aggregate ? task->aggregate->holds : NULL;
    for (uint32_t i = 0; observer->dependency && i < task->goal_count; i++) {
        const Goal *goal = &task->goals[i];
        const bool positive = goal->sign == SIGN_POSITIVE;
        for (uint32_t j = 0; goal->kind == GOAL_ATOM && j < task->head_count; j++) {
            observer->dependency(observer->user, task->heads[j].table->index, goal->table->index,
                                 positive);
        }
        if (goal->kind == GOAL_ATOM && judged && task->action != ACTION_ASK) {
            observer->dependency(observer->user, judged->index, goal->table->index, positive);
        }
    }
}

Graph dependency_components(Grounder *grounder) {
    Context *context = grounder->context;
    Dependencies all = {.grounder = grounder};
    list_heads(&all);
    Graph graph = build_dependency_graph(&all);
    uint32_t *component = NEW_ARRAY(context, uint32_t, graph.node_count);
    uint32_t count = graph_components(context, &graph, component);
    graph_free(context, &graph);

    ArcVector members = {0};
    for (uint32_t i = 0; i < grounder->tasks.size; i++) {
        Task *task = grounder->tasks.data[i];
        task->component = component[i];
        mark_recursive_goals(&all, task, component);
        mark_recursive_aggregate(task);
        narrate_dependencies(grounder, task);
        /* Constraints go last, where they can share the hidden atoms that rules needed. */
        const bool last = task->action == ACTION_DERIVE && task->head_count == 0;
        VECTOR_PUSH(context, &members, (Arc){last ? count++ : task->component, i});
    }
    const Graph components = graph_from_arcs(context, count, &members);
    VECTOR_FREE(context, &members);
    memory_free(context, component);
    VECTOR_FREE(context, &all.heads);
    VECTOR_FREE(context, &all.head_tasks);
    VECTOR_FREE(context, &all.providers);
    graph_free(context, &all.heads_by_table);
    return components;
}
