/* Ctrl-C, other signals and the time limit all cancel the context's work, in whatever stage. */
#ifndef LOAM_CLI_INTERRUPT_H
#define LOAM_CLI_INTERRUPT_H

#include "loam.h"

typedef enum Interruption {
    INTERRUPTION_NONE,
    INTERRUPTION_SIGNAL,
    INTERRUPTION_TIME_LIMIT
} Interruption;

/* `seconds` of 0 is no limit. From here on a closed pipe is an error of the write, not a signal. */
void interrupt_watch(loam_context *loam, double seconds);
/* While this is on, an interruption also fails a system call that waits, such as a read from an
 * idle pipe. It is off otherwise, so that no write is cut short. */
void interrupt_system_calls(bool on);
Interruption interruption(void);

#endif
