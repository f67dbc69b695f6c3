/* An attempt to describe a space exactly. Its limits are counted in work and in words, never in
 * time or in the host's memory, so that it ends the same way everywhere. */
#ifndef LOAM_API_SAMPLE_ATTEMPT_H
#define LOAM_API_SAMPLE_ATTEMPT_H

#include "api/sample/space.h"

typedef struct AttemptLimits {
    uint64_t work;
    uint64_t words;
    uint64_t first_model_work; /* listing only */
    uint32_t solves; /* listing only: it may also take this many times the first model's work */
} AttemptLimits;

typedef enum AttemptResult { ATTEMPT_PAUSED, ATTEMPT_DONE, ATTEMPT_FAILED } AttemptResult;

#endif
