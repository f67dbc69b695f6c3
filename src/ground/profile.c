/* Join work is counted in the ticks that joins make anyway, so profiling slows nothing. */
#include "ground/profile.h"

static uint64_t profile_clock(const GroundOptions *options) {
    return options->clock ? options->clock(options->clock_user) : 0;
}

ProfileSpan profile_begin(Grounder *grounder, const Scope *scope) {
    grounder_enter(grounder, scope);
    if (!grounder->options->profile) {
        return (ProfileSpan){0};
    }
    return (ProfileSpan){.profile = &grounder->options->profile[scope->statement],
                         .started = profile_clock(grounder->options),
                         .rules_before = grounder->program->rule_count,
                         .ticks_before = grounder->context->ticks};
}

void profile_end(const Grounder *grounder, const ProfileSpan *span) {
    StatementProfile *profile = span->profile;
    if (profile) {
        profile->instances += span->instances;
        profile->ground_rules += grounder->program->rule_count - span->rules_before;
        profile->join_work += grounder->context->ticks - span->ticks_before;
        profile->nanoseconds += profile_clock(grounder->options) - span->started;
    }
}

void profile_rewritten(const Grounder *grounder, const Scope *scope) {
    if (grounder->options->profile) {
        grounder->options->profile[scope->statement].splits++;
    }
}
