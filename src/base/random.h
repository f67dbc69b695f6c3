/* SplitMix64 (Steele, Lea and Flood, "Fast splittable pseudorandom number generators", 2014).
 * It is integer arithmetic alone, so a seed gives the same numbers on every platform. */
#ifndef LOAM_BASE_RANDOM_H
#define LOAM_BASE_RANDOM_H

#include <stdint.h>

typedef struct Random {
    uint64_t state;
} Random;

static inline uint64_t random_next(Random *random) {
    random->state += UINT64_C(0x9E3779B97F4A7C15);
    uint64_t bits = random->state;
    bits = (bits ^ (bits >> 30U)) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ (bits >> 27U)) * UINT64_C(0x94D049BB133111EB);
    return bits ^ (bits >> 31U);
}

/* One seed has many unrelated streams, such as one for each draw or each thread. */
static inline Random random_stream(uint64_t seed, uint64_t stream) {
    Random random = {seed};
    random.state = random_next(&random) ^ stream;
    return (Random){random_next(&random)};
}

/* A number in [0, bound). The bias is below bound / 2^64. */
static inline uint32_t random_below(Random *random, uint32_t bound) {
    const uint64_t bits = random_next(random);
    const uint64_t carry = ((bits & UINT32_MAX) * bound) >> 32U;
    return (uint32_t)(((bits >> 32U) * bound + carry) >> 32U);
}

#endif
