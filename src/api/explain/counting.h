/* Refuting a set of suspects by counting. */
#ifndef LOAM_API_EXPLAIN_COUNTING_H
#define LOAM_API_EXPLAIN_COUNTING_H

#include "api/explain/suspects.h"

/* "At least `limit` of these atoms", or "at most". */
typedef struct Quota {
    uint32_t begin, size; /* its atoms */
    uint32_t limit;
    bool is_demand;
    uint32_t suspect;
    uint32_t team; /* that enforces it, or NO_TEAM if it always holds */
} Quota;
typedef VECTOR(Quota) QuotaVector;

/* Zeroed, it has no quotas. */
typedef struct Census {
    QuotaVector demands, capacities; /* the strictest first */
    U32Vector atoms;
    QuotaVector used; /* by the latest refutation */
    bool covered;     /* its capacities hold every atom of its demands */
    U32Vector wanted; /* for each atom, one more than the index of its demand; 0 between calls */
} Census;

void census_take(Census *census, const Suspects *suspects);
/* Whether the quotas of the teams that are `active` demand more atoms than they have room for.
 * If so, `active` is narrowed to the teams that show it. */
bool census_refutes(Context *context, Census *census, bool *active, uint32_t team_count);
void census_free(Context *context, Census *census);

#endif
