/* Signs of life during long work: printed models are flushed, and a terminal shows a line. */
#ifndef LOAM_CLI_PROGRESS_H
#define LOAM_CLI_PROGRESS_H

#include "loam.h"

/* Becomes the context's progress callback, and cancels its work once standard output fails. */
void progress_watch(loam_context *loam, bool show_line);
/* Does whatever is due at `now`. Returns false if standard output has failed. */
bool progress_tick(loam_stage stage, double now);
/* Call before printing anything. */
void progress_erase(void);

#endif
