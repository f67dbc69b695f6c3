/* The profile of a grounding, statement by statement. It matters most for a grounding that never
 * ends, so a cancelled one has a profile too. */
#include "api/explain/trace.h"

typedef struct Profiler {
    bool on;
    loam_clock clock;
    void *clock_user;
    Quotes quotes;
    VECTOR(loam_profile_entry) entries;
} Profiler;

typedef struct WatchedGrounding {
    loam_context *loam;
    GroundOptions options;
} WatchedGrounding;

static void run_watched_grounding(void *user) {
    const WatchedGrounding *grounding = user;
    api_ground_tree(grounding->loam, grounding->options, &grounding->loam->product.program);
}

static uint64_t profiler_now(const Profiler *profiler) {
    return profiler->clock ? profiler->clock(profiler->clock_user) : 0;
}

/* A statement of the source can be several in the tree, which then share an entry. */
static loam_profile_entry *profile_entry_for(Context *context, Profiler *profiler,
                                             Location location) {
    const loam_statement *statement = quote_location(context, &profiler->quotes, location);
    if (quote_of(statement)->number == profiler->entries.size) {
        VECTOR_PUSH(context, &profiler->entries, (loam_profile_entry){.statement = statement});
    }
    return &profiler->entries.data[quote_of(statement)->number];
}

/* `whole` is what the grounding took if it was cancelled, and null otherwise. The join that was
 * running then has not been counted, so its statement gets all that is not accounted for. */
static void list_profile(loam_context *loam, const StatementProfile *counts,
                         const StatementProfile *whole) {
    Context *context = &loam->context;
    Profiler *profiler = loam->explaining.profiler;
    const Ast *ast = &loam->product.ast;
    StatementProfile rest = whole ? *whole : (StatementProfile){0};
    Location stopped = {0};
    for (uint32_t i = 0; i < ast->statements.size; i++) {
        const Location location = ast->statements.data[i].location;
        if (ast->statements.data[i].kind >= STATEMENT_CONST || location.source == 0) {
            continue;
        }
        loam_profile_entry *entry = profile_entry_for(context, profiler, location);
        entry->instances += counts[i].instances;
        entry->ground_rules += counts[i].ground_rules;
        entry->join_work += counts[i].join_work;
        entry->nanoseconds += counts[i].nanoseconds;
        entry->rewritten = entry->rewritten || counts[i].splits > 0;
        rest.ground_rules -= counts[i].ground_rules;
        rest.join_work -= counts[i].join_work;
        rest.nanoseconds -= counts[i].nanoseconds;
        if (location.source == context->activity.source &&
            location.begin == context->activity.begin) {
            stopped = location;
        }
    }
    if (whole && stopped.source != 0) {
        loam_profile_entry *entry = profile_entry_for(context, profiler, stopped);
        entry->ground_rules += rest.ground_rules;
        entry->join_work += (uint32_t)rest.join_work; /* ticks wrap at 32 bits */
        entry->nanoseconds += rest.nanoseconds;
        entry->unfinished = true;
    }
}

static void ground_with_profile(loam_context *loam, GroundOptions options) {
    Context *context = &loam->context;
    Profiler *profiler = loam->explaining.profiler;
    quotes_free(context, &profiler->quotes);
    profiler->entries.size = 0;
    options.profile = NEW_ARRAY(context, StatementProfile, loam->product.ast.statements.size);
    options.clock = profiler->clock;
    options.clock_user = profiler->clock_user;

    const uint32_t ticks = context->ticks;
    const uint64_t started = profiler_now(profiler);
    const loam_status status =
        context_protect(context, run_watched_grounding, &(WatchedGrounding){loam, options});
    const StatementProfile whole = {.ground_rules = loam->product.program.rule_count - 1,
                                    .join_work = context->ticks - ticks,
                                    .nanoseconds = profiler_now(profiler) - started};
    if (status == LOAM_OK || status == LOAM_CANCELLED) {
        list_profile(loam, options.profile, status == LOAM_OK ? NULL : &whole);
    }
    memory_free(context, options.profile);
    if (status != LOAM_OK) {
        context_unwind(context, status);
    }
}

void explain_watch_grounding(loam_context *loam) {
    Tracer *tracer = loam->explaining.tracer;
    GroundOptions options = {.rewrite = loam->settings.rewrite && !tracer};
    if (tracer) {
        options.observer = trace_ground_begin(tracer);
    }
    if (loam->explaining.profiler && loam->explaining.profiler->on) {
        ground_with_profile(loam, options);
    } else {
        api_ground_tree(loam, options, &loam->product.program);
    }
    if (tracer) {
        trace_ground_end(tracer);
    }
}

static void set_profiler(loam_context *loam, void *arguments) {
    const Profiler *wanted = arguments;
    if (!loam->explaining.profiler) {
        loam->explaining.profiler = NEW(&loam->context, Profiler);
    }
    Profiler *profiler = loam->explaining.profiler;
    profiler->on = wanted->on;
    profiler->clock = wanted->clock;
    profiler->clock_user = wanted->clock_user;
    api_discard_product(loam);
}

loam_status loam_set_profile(loam_context *loam, bool on, loam_clock clock, void *user) {
    return api_command(loam, set_profiler,
                       &(Profiler){.on = on, .clock = clock, .clock_user = user});
}

const loam_profile_entry *loam_profile_at(const loam_context *loam, size_t index) {
    const Profiler *profiler = loam ? loam->explaining.profiler : NULL;
    return profiler && index < profiler->entries.size ? &profiler->entries.data[index] : NULL;
}
