/* The entry point for libFuzzer. FUZZ_FORMAT in the environment says what the inputs are. */
#include "parse/exercise.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *format = getenv("FUZZ_FORMAT");
    const char *problem = exercise_input(format ? format : "clingo5", data, size);
    if (problem) {
        (void)fprintf(stderr, "broken promise: %s\n", problem);
        abort();
    }
    return 0;
}
