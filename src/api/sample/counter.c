/* Counting by search: decide a variable both ways, split what is left into parts, multiply their
 * counts, and remember each part's (Bayardo and Pehoushek, "Counting models using connected
 * components", 2000). Under projection, a part with no projected variable counts once. */
#include "api/sample/counter.h"

#include <string.h>

/* A part that is still too large after this many decisions is not going to fall apart. */
enum { COUNTER_TRIAL_DEPTH = 4, WORDS_PER_FORK = 14 };

struct CountFrame {
    ResidualPart part;
    Var var; /* 0 at the root, which decides nothing */
    bool counts_once;
    uint32_t side; /* which branch is being counted */
    Amount counts[2];
    uint32_t branches[2];
    /* How high each stack was when the frame began. */
    uint32_t level, derived, first_variable, first_part, first_child;
    uint32_t first_fork; /* of this branch */
    uint32_t next_part;
};

static Engine *counter_engine(const ModelCounter *counter) {
    return &counter->residual.solver->engine;
}

static void open_branch(ModelCounter *counter, CountFrame *frame) {
    Engine *engine = counter_engine(counter);
    frame->next_part = frame->first_part;
    frame->first_fork = counter->forks.size;
    engine_open_level(engine);
    if (frame->var == 0 || probe_assign(engine, lit_of(frame->var, frame->side == 1))) {
        frame->counts[frame->side] = amount_of(1);
        residual_split(&counter->residual, frame->part, &counter->parts);
    }
}

static CountFrame *push_count_frame(ModelCounter *counter, ResidualPart part) {
    const Engine *engine = counter_engine(counter);
    VECTOR_PUSH(engine->context, &counter->frames,
                (CountFrame){.part = part,
                             .level = engine_level(engine),
                             .derived = counter->residual.derived.size,
                             .first_variable = counter->variables.size,
                             .first_part = counter->parts.size,
                             .first_child = counter->children.size});
    return &VECTOR_LAST(&counter->frames);
}

AttemptResult counter_begin(ModelCounter *counter, const Space *space, Workbench *bench,
                            AttemptLimits limits) {
    const bool costs_matter = space->options.bound_count > 0;
    if (costs_matter || space->program->edges.size > 0 || space_size(space) > limits.work / 4) {
        return ATTEMPT_FAILED;
    }
    Solver *solver = workbench_reset(bench, space);
    space_begin(space, solver, &space->options);
    if (!probe_assumptions(solver) || !residual_init(&counter->residual, solver)) {
        return ATTEMPT_FAILED;
    }
    counter->limits = limits;
    CountFrame *root =
        push_count_frame(counter, (ResidualPart){.end = counter->residual.strands.size});
    for (Var var = 0; var < space->variable_count; var++) {
        VECTOR_PUSH(bench->context, &counter->variables, var);
    }
    open_branch(counter, root);
    return ATTEMPT_PAUSED;
}

/* Always taking the first in a fixed order makes the same remainders come up again. */
static void choose_count_variable(const ModelCounter *counter, const Space *space,
                                  CountFrame *frame) {
    Var first = UINT32_MAX;
    Var first_in_site = UINT32_MAX;
    for (uint32_t i = frame->first_variable; i < counter->variables.size; i++) {
        const Var var = counter->variables.data[i];
        first = var < first ? var : first;
        if (var < first_in_site && space->sites.site_of.data[var] != NO_SITE) {
            first_in_site = var;
        }
    }
    frame->var = first_in_site != UINT32_MAX ? first_in_site : first;
    frame->counts_once = space->options.project && first_in_site == UINT32_MAX;
}

static bool find_known_fork(const ModelCounter *counter, uint64_t key, HashProbe *probe,
                            uint32_t *fork) {
    *probe = hash_probe(&counter->known, (uint32_t)(key >> 32U));
    while (hash_next(&counter->known, probe, fork)) {
        if (counter->forks.data[*fork].key == key) {
            return true;
        }
    }
    return false;
}

static void adopt_fork(ModelCounter *counter, uint32_t fork) {
    CountFrame *frame = &VECTOR_LAST(&counter->frames);
    Amount *count = &frame->counts[frame->side];
    *count = amount_times(*count, counter->forks.data[fork].count);
    VECTOR_PUSH(counter_engine(counter)->context, &counter->children, fork);
}

/* Returns false if the part is hopelessly large. */
static bool enter_counted_part(ModelCounter *counter, const Space *space, ResidualPart part) {
    HashProbe probe;
    uint32_t fork = 0;
    if (find_known_fork(counter, part.key, &probe, &fork)) {
        adopt_fork(counter, fork);
        return true;
    }
    CountFrame *frame = push_count_frame(counter, part);
    const uint64_t size = residual_variables(&counter->residual, part, &counter->variables);
    const uint32_t open = counter->variables.size - frame->first_variable;
    if (open == 0) { /* true atoms that nothing is left to derive */
        frame->side = 1;
        frame->next_part = frame->first_part;
        return true;
    }
    choose_count_variable(counter, space, frame);
    open_branch(counter, frame);
    return counter->frames.size <= COUNTER_TRIAL_DEPTH || size * open <= counter->limits.work;
}

static void write_branch(ModelCounter *counter, CountFrame *frame) {
    const Engine *engine = counter_engine(counter);
    U32Vector *words = &counter->branches;
    const uint32_t start = frame->branches[frame->side] = words->size;
    const uint32_t child_count = counter->children.size - frame->first_child;
    VECTOR_APPEND(engine->context, words, ((uint32_t[]){0, child_count}), 2);
    for (uint32_t i = frame->first_variable; i < counter->variables.size; i++) {
        if (engine_is_true(engine, lit_of(counter->variables.data[i], false))) {
            VECTOR_PUSH(engine->context, words, counter->variables.data[i]);
            words->data[start]++;
        }
    }
    for (uint32_t i = frame->first_child; i < counter->children.size; i++) {
        VECTOR_PUSH(engine->context, words, counter->children.data[i]);
    }
}

static void close_branch(ModelCounter *counter, CountFrame *frame) {
    if (!amount_is_zero(frame->counts[frame->side])) {
        write_branch(counter, frame);
    } else if (counter->parts.size > frame->first_part + 1) {
        /* Beside a part with no answer set, propagation may have cut others short. */
        for (uint32_t i = frame->first_fork; i < counter->forks.size; i++) {
            counter->forks.data[i].key = 0;
        }
    }
    counter->children.size = frame->first_child;
    counter->parts.size = frame->first_part;
    residual_undo(&counter->residual, frame->derived);
    engine_backtrack(counter_engine(counter), frame->level);
}

static void leave_counted_part(ModelCounter *counter) {
    Context *context = counter_engine(counter)->context;
    const CountFrame frame = VECTOR_POP(&counter->frames);
    const Amount count = amount_plus(frame.counts[0], frame.counts[1]);
    const uint32_t fork = counter->forks.size;
    counter->variables.size = frame.first_variable;
    VECTOR_PUSH(context, &counter->forks,
                (Fork){frame.part.key,
                       count,
                       amount_share(frame.counts[0], count),
                       {frame.branches[0], frame.branches[1]}});
    if (counter->frames.size > 0) {
        HashProbe probe;
        uint32_t twin = 0;
        if (!find_known_fork(counter, frame.part.key, &probe, &twin)) {
            hash_insert(context, &counter->known, &probe, fork);
        }
        adopt_fork(counter, fork);
    }
}

static void free_counter_scratch(Context *context, ModelCounter *counter) {
    residual_free(context, &counter->residual);
    hash_free(context, &counter->known);
    VECTOR_FREE(context, &counter->frames);
    VECTOR_FREE(context, &counter->parts);
    VECTOR_FREE(context, &counter->variables);
    VECTOR_FREE(context, &counter->children);
}

static AttemptResult finish_counting(ModelCounter *counter, const Space *space, Context *context) {
    free_counter_scratch(context, counter);
    /* The parts that wait during a draw have no variable in common. */
    VECTOR_RESERVE(context, &counter->unvisited, space->variable_count);
    return amount_is_zero(VECTOR_LAST(&counter->forks).count) ? ATTEMPT_FAILED : ATTEMPT_DONE;
}

AttemptResult counter_step(ModelCounter *counter, const Space *space, Workbench *bench) {
    Engine *engine = counter_engine(counter);
    CountFrame *frame = &VECTOR_LAST(&counter->frames);
    const bool satisfiable = !amount_is_zero(frame->counts[frame->side]);
    const uint64_t words = (uint64_t)counter->forks.size * WORDS_PER_FORK + counter->branches.size +
                           counter->variables.size;
    engine->statistics.work += 4;
    if (words > counter->limits.words ||
        engine->statistics.work - bench->at_reset.work > counter->limits.work) {
        return ATTEMPT_FAILED;
    }
    if (satisfiable && frame->next_part < counter->parts.size) {
        const ResidualPart part = counter->parts.data[frame->next_part++];
        return enter_counted_part(counter, space, part) ? ATTEMPT_PAUSED : ATTEMPT_FAILED;
    }
    close_branch(counter, frame);
    if (frame->side == 0 && frame->var != 0 && !(frame->counts_once && satisfiable)) {
        frame->side = 1;
        open_branch(counter, frame);
        return ATTEMPT_PAUSED;
    }
    leave_counted_part(counter);
    return counter->frames.size > 0 ? ATTEMPT_PAUSED
                                    : finish_counting(counter, space, bench->context);
}

void counter_draw(ModelCounter *counter, const Space *space, Random *random, uint32_t *snapshot) {
    uint32_t *unvisited = counter->unvisited.data;
    uint32_t waiting = 0;
    memset(snapshot, 0, space->words * sizeof *snapshot);
    unvisited[waiting++] = counter->forks.size - 1;
    while (waiting > 0) {
        const Fork *fork = &counter->forks.data[unvisited[--waiting]];
        const uint32_t side = random_chance(random, fork->first_share) ? 0 : 1;
        const uint32_t *branch = counter->branches.data + fork->branches[side];
        const uint32_t *word = branch + 2;
        for (uint32_t i = 0; i < branch[0]; i++) {
            snapshot_set(snapshot, lit_of(*word++, false));
        }
        for (uint32_t i = 0; i < branch[1]; i++) {
            unvisited[waiting++] = *word++;
        }
    }
}

void counter_free(Context *context, ModelCounter *counter) {
    free_counter_scratch(context, counter);
    VECTOR_FREE(context, &counter->forks);
    VECTOR_FREE(context, &counter->branches);
    VECTOR_FREE(context, &counter->unvisited);
}
