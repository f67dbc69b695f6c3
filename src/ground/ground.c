/* The grounder from start to finish: lower the statements to tasks, sort the tasks into
 * components, then rewrite and run one component after another. */
#include "ground/aggregate.h"
#include "ground/constants.h"
#include "ground/dependency.h"
#include "ground/emit.h"
#include "ground/fixpoint.h"
#include "ground/index.h"
#include "ground/lower.h"
#include "ground/output.h"
#include "ground/rewrite.h"

#include "base/sort.h"

static void announce_predicates(const Grounder *grounder, U32Vector *predicates, bool recursive) {
    const GroundObserver *observer = &grounder->options->observer;
    sort_words(predicates->data, predicates->size);
    uint32_t count = 0;
    for (uint32_t i = 0; i < predicates->size; i++) {
        if (count == 0 || predicates->data[count - 1] != predicates->data[i]) {
            predicates->data[count++] = predicates->data[i];
        }
    }
    observer->component(observer->user, predicates->data, count, recursive);
    VECTOR_FREE(grounder->context, predicates);
}

static void announce_component(const Grounder *grounder, const TaskVector *tasks) {
    U32Vector predicates = {0};
    bool recursive = false;
    for (uint32_t i = 0; i < tasks->size; i++) {
        const Task *task = tasks->data[i];
        for (uint32_t j = 0; j < task->head_count; j++) {
            VECTOR_PUSH(grounder->context, &predicates, task->heads[j].table->index);
        }
        for (uint32_t j = 0; j < task->goal_count; j++) {
            recursive = recursive || task->goals[j].recursive;
        }
    }
    announce_predicates(grounder, &predicates, recursive);
}

static void publish_facts(Grounder *grounder) {
    if (grounder->options->observer.component && grounder->grown.size > 0) {
        U32Vector predicates = {0};
        for (uint32_t i = 0; i < grounder->grown.size; i++) {
            VECTOR_PUSH(grounder->context, &predicates, grounder->grown.data[i]->index);
        }
        announce_predicates(grounder, &predicates, false);
    }
    fixpoint_run(grounder, NULL, 0);
}

static void ground_components(Grounder *grounder) {
    Context *context = grounder->context;
    const GroundOptions *options = grounder->options;
    Graph components = dependency_components(grounder);
    publish_facts(grounder);
    TaskVector tasks = {0};
    for (uint32_t component = 0; component < components.node_count; component++) {
        tasks.size = 0;
        for (uint32_t i = components.starts[component]; i < components.starts[component + 1]; i++) {
            VECTOR_PUSH(context, &tasks, grounder->tasks.data[components.targets[i]]);
        }
        if (options->observer.component && tasks.size > 0) {
            announce_component(grounder, &tasks);
        }
        if (options->rewrite && !options->explain) {
            rewrite_component(grounder, &tasks);
        }
        fixpoint_run(grounder, tasks.data, tasks.size);
        arena_free(context, &grounder->scratch);
    }
    VECTOR_FREE(context, &tasks);
    graph_free(context, &components);
}

/* These go before the output is built, which keeps the peak of memory low. */
static void free_join_structures(Grounder *grounder) {
    Context *context = grounder->context;
    for (uint32_t i = 0; i < grounder->indexes.size; i++) {
        index_free(context, grounder->indexes.data[i]);
    }
    for (uint32_t i = 0; i < grounder->aggregates.size; i++) {
        aggregate_free(context, grounder->aggregates.data[i]);
    }
    VECTOR_FREE(context, &grounder->indexes);
    VECTOR_FREE(context, &grounder->aggregates);
    VECTOR_FREE(context, &grounder->unjudged);
    VECTOR_FREE(context, &grounder->tasks);
    VECTOR_FREE(context, &grounder->grown);
    VECTOR_FREE(context, &grounder->hidden_tables);
    catalog_free(context, &grounder->index_catalog);
    catalog_free(context, &grounder->hidden_catalog);
    word_map_free(context, &grounder->constants);
    word_map_free(context, &grounder->parameters);
    word_map_free(context, &grounder->calls);
    rows_free(context, &grounder->edge_nodes);
    rows_free(context, &grounder->noted);
    VECTOR_FREE(context, &grounder->values);
    VECTOR_FREE(context, &grounder->spread);
    VECTOR_FREE(context, &grounder->renaming);
    VECTOR_FREE(context, &grounder->stack);
    VECTOR_FREE(context, &grounder->body);
    VECTOR_FREE(context, &grounder->heads);
    VECTOR_FREE(context, &grounder->tally.literals);
    VECTOR_FREE(context, &grounder->tally.weights);
    VECTOR_FREE(context, &grounder->tally.ranked);
}

static void free_tables(Grounder *grounder) {
    Context *context = grounder->context;
    for (uint32_t i = 0; i < grounder->tables.size; i++) {
        table_free(context, grounder->tables.data[i]);
    }
    VECTOR_FREE(context, &grounder->tables);
    emitter_free(context, &grounder->emitter);
    arena_free(context, &grounder->scratch);
    arena_free(context, &grounder->arena);
}

static void start_grounder(Grounder *grounder, Context *context, const Ast *ast,
                           const GroundOptions *options, GroundProgram *program) {
    *grounder = (Grounder){.context = context,
                           .ast = ast,
                           .options = options,
                           .program = program,
                           .constants.keys.width = 1,
                           .parameters.keys.width = 1,
                           .calls.keys.width = 1,
                           .edge_nodes.width = 1,
                           .noted.width = 4,
                           .emitter = {.negations.keys.width = 1, .any_prefixes.keys.width = 2}};
    grounder->shown_terms = table_hidden(grounder, "show", 1);
    grounder->costs = table_hidden(grounder, "cost", 3);
    constants_define(grounder);
    lower_program(grounder);
    context->activity = (Location){0};
}

void ground_program(Context *context, const Ast *ast, const GroundOptions *options,
                    GroundProgram *program) {
    Grounder grounder;
    start_grounder(&grounder, context, ast, options, program);
    fail_on_errors(context);
    output_note_undefined(&grounder);
    ground_components(&grounder);
    context->activity = (Location){0};
    emit_flush_implications(&grounder);
    free_join_structures(&grounder);
    output_finish(&grounder);
    free_tables(&grounder);
}

static bool knows_every_function(void *user, Symbol name) {
    (void)user;
    return name != NO_SYMBOL;
}

void ground_check_safety(Context *context, const Ast *ast) {
    const GroundOptions options = {.host.knows = knows_every_function};
    const uint32_t muted = context->diagnostics.muted;
    Ast rules = *ast;
    rules.facts.size = 0;
    context->diagnostics.muted = UINT32_MAX;
    GroundProgram program;
    program_init(context, &program);
    Grounder grounder;
    start_grounder(&grounder, context, &rules, &options, &program);
    free_join_structures(&grounder);
    free_tables(&grounder);
    program_free(context, &program);
    context->diagnostics.muted = muted;
}
