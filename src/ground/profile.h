/* Charging the grounder's work to source statements. */
#ifndef LOAM_GROUND_PROFILE_H
#define LOAM_GROUND_PROFILE_H

#include "ground/grounder.h"

typedef struct ProfileSpan {
    StatementProfile *profile; /* null when nobody asked */
    uint64_t instances, started;
    uint32_t rules_before, ticks_before;
} ProfileSpan;

/* Also enters the scope. Spans do not nest. */
ProfileSpan profile_begin(Grounder *grounder, const Scope *scope);
void profile_end(const Grounder *grounder, const ProfileSpan *span);
/* Records that rewriting changed the statement. */
void profile_rewritten(const Grounder *grounder, const Scope *scope);

#endif
