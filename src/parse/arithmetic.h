/* What the integer operators mean. Operands have 32 bits and results 64, so that the caller can
 * see an overflow before it wraps the result. */
#ifndef LOAM_PARSE_ARITHMETIC_H
#define LOAM_PARSE_ARITHMETIC_H

#include "parse/ast.h"

static inline int32_t arithmetic_wrap(int64_t value) {
    return (int32_t)(uint32_t)value;
}

/* Right in its low 32 bits, and outside the 32-bit range exactly when the true power is. */
static inline int64_t arithmetic_power(int64_t base, int64_t exponent) {
    if (exponent < 0) {
        return 0;
    }
    int64_t result = 1;
    bool overflow = false;
    for (uint32_t bit = 31; bit-- > 0;) {
        result *= result;
        overflow = overflow || result != arithmetic_wrap(result);
        result = arithmetic_wrap(result) * (((uint64_t)exponent >> bit & 1U) != 0 ? base : 1);
        overflow = overflow || result != arithmetic_wrap(result);
        result = arithmetic_wrap(result);
    }
    return overflow ? result + (INT64_C(1) << 32) : result;
}

/* False if the operation has no value. Unary operators ignore `right`. */
static inline bool arithmetic_apply(TermKind kind, int64_t left, int64_t right, int64_t *result) {
    switch (kind) {
    case TERM_ADD:
        *result = left + right;
        return true;
    case TERM_SUBTRACT:
        *result = left - right;
        return true;
    case TERM_MULTIPLY:
        *result = left * right;
        return true;
    case TERM_DIVIDE:
        *result = right == 0 ? 0 : left / right;
        return right != 0;
    case TERM_MODULO:
        *result = right == 0 ? 0 : left % right;
        return right != 0;
    case TERM_POWER:
        *result = arithmetic_power(left, right);
        return left != 0 || right >= 0;
    case TERM_AND:
        *result = (int32_t)((uint32_t)left & (uint32_t)right);
        return true;
    case TERM_OR:
        *result = (int32_t)((uint32_t)left | (uint32_t)right);
        return true;
    case TERM_XOR:
        *result = (int32_t)((uint32_t)left ^ (uint32_t)right);
        return true;
    case TERM_NEGATE:
        *result = -left;
        return true;
    case TERM_COMPLEMENT:
        *result = -left - 1;
        return true;
    case TERM_ABSOLUTE:
        *result = left < 0 ? -left : left;
        return true;
    default:
        return false;
    }
}

#endif
