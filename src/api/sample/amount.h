/* Counts too large for a double, to a double's precision. Scaling by a power of two is exact, so
 * they come out the same on every platform. */
#ifndef LOAM_API_SAMPLE_AMOUNT_H
#define LOAM_API_SAMPLE_AMOUNT_H

#include "base/random.h"

#include <stdbool.h>

#define AMOUNT_BASE 0x1p64

/* digits * AMOUNT_BASE^scale. The digits are in [1, AMOUNT_BASE), or both fields are 0. */
typedef struct Amount {
    double digits;
    int32_t scale;
} Amount;

static inline Amount amount_of(uint32_t count) {
    return (Amount){count, 0};
}

static inline bool amount_is_zero(Amount amount) {
    return amount.digits < 1;
}

static inline Amount amount_carry(double digits, int32_t scale) {
    if (digits >= AMOUNT_BASE) {
        return (Amount){digits / AMOUNT_BASE, scale + 1};
    }
    return (Amount){digits, digits < 1 ? 0 : scale};
}

static inline Amount amount_times(Amount left, Amount right) {
    return amount_carry(left.digits * right.digits, left.scale + right.scale);
}

/* `scale` must be no less than the amount's own. */
static inline double amount_digits_at(Amount amount, int32_t scale) {
    if (amount.scale == scale) {
        return amount.digits;
    }
    return amount.scale + 1 == scale ? amount.digits / AMOUNT_BASE : 0;
}

static inline Amount amount_plus(Amount left, Amount right) {
    const int32_t scale = left.scale > right.scale ? left.scale : right.scale;
    return amount_carry(amount_digits_at(left, scale) + amount_digits_at(right, scale), scale);
}

/* part / whole, or 1 if that is less. */
static inline double amount_share(Amount part, Amount whole) {
    const int32_t scale = part.scale > whole.scale ? part.scale : whole.scale;
    const double above = amount_digits_at(part, scale);
    const double below = amount_digits_at(whole, scale);
    return above < below ? above / below : 1;
}

static inline bool random_chance(Random *random, double probability) {
    return (double)(random_next(random) >> 11U) * 0x1p-53 < probability;
}

#endif
