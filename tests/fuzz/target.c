/* The entry point for libFuzzer. FUZZ_FORMAT in the environment says what the inputs are. */
#include "base/random.h"
#include "parse/exercise.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
size_t LLVMFuzzerCustomCrossOver(const uint8_t *first, size_t first_size, const uint8_t *second,
                                 size_t second_size, uint8_t *out, size_t room, unsigned seed);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *format = getenv("FUZZ_FORMAT");
    const char *problem = exercise_input(format ? format : "clingo5", data, size);
    if (problem) {
        (void)fprintf(stderr, "broken promise: %s\n", problem);
        abort();
    }
    return 0;
}

/* Statements end at a full stop that is no part of `..`, and those of aspif with their line. */
static size_t statement_end(const uint8_t *data, size_t size, size_t begin) {
    const uint8_t terminator = size > 3 && memcmp(data, "asp", 3) == 0 ? '\n' : '.';
    for (size_t i = begin; i + 1 < size; i++) {
        if (data[i] == '.' && data[i + 1] == '.') {
            i++;
        } else if (data[i] == terminator) {
            return i + 1;
        }
    }
    return size;
}

static size_t copy_most_statements(Random *random, const uint8_t *data, size_t size, uint8_t *out,
                                   size_t room) {
    size_t copied = 0;
    for (size_t begin = 0; begin < size;) {
        const size_t length = statement_end(data, size, begin) - begin;
        if (length <= room - copied && random_below(random, 3) != 0) {
            memcpy(out + copied, data + begin, length);
            copied += length;
        }
        begin += length;
    }
    return copied;
}

/* Mixing whole statements keeps a program valid, so that more inputs reach the later stages. */
size_t LLVMFuzzerCustomCrossOver(const uint8_t *first, size_t first_size, const uint8_t *second,
                                 size_t second_size, uint8_t *out, size_t room, unsigned seed) {
    Random random = {seed};
    const size_t size = copy_most_statements(&random, first, first_size, out, room);
    return size + copy_most_statements(&random, second, second_size, out + size, room - size);
}
