/* Workers that run in rounds, each on a thread and a Context of its own. Their memory comes from
 * the parent context, so one allocator and one byte cap cover all, and freeing the parent frees
 * them too. No thread is left running between rounds.
 *
 * A worker's context has no symbols and keeps no diagnostics. A worker may read what nobody
 * writes during the round, such as the ground program. */
#ifndef LOAM_BASE_CREW_H
#define LOAM_BASE_CREW_H

#include "base/context.h"

typedef struct Crew Crew;

/* `size` is from 1 to MAX_THREADS. */
Crew *crew_create(Context *parent, uint32_t size);
/* Also frees all that the workers allocated. */
void crew_free(Crew *crew);

/* One round: runs the job once for each worker, side by side where there are threads, and waits
 * for all. If a worker unwinds, the others' polls do too, and then so does this, in the parent.
 * Only worker 0's polls reach the host. Starting a thread takes some tens of microseconds.
 *
 * Between rounds the parent may read what a worker built, but anything that can allocate from a
 * worker's context or unwind it must be done in a job. */
typedef void (*CrewJob)(void *user, uint32_t worker, Context *context);
void crew_run(Crew *crew, CrewJob job, void *user);

#endif
