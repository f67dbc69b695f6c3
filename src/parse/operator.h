/* How tightly operators bind, for reading terms and for printing them. */
#ifndef LOAM_PARSE_OPERATOR_H
#define LOAM_PARSE_OPERATOR_H

#include "parse/ast.h"

enum { PRECEDENCE_PREFIX = 9, PRECEDENCE_OPERAND = 10 };

/* All binary operators group to the left but **. Only in gringo 3 is `;` an operator. */
static inline uint32_t operator_precedence(TermKind kind) {
    switch (kind) {
    case TERM_POOL:
        return 1;
    case TERM_INTERVAL:
        return 2;
    case TERM_XOR:
        return 3;
    case TERM_OR:
        return 4;
    case TERM_AND:
        return 5;
    case TERM_ADD:
    case TERM_SUBTRACT:
        return 6;
    case TERM_MULTIPLY:
    case TERM_DIVIDE:
    case TERM_MODULO:
        return 7;
    case TERM_POWER:
        return 8;
    case TERM_NEGATE:
    case TERM_COMPLEMENT:
        return PRECEDENCE_PREFIX;
    default:
        return PRECEDENCE_OPERAND;
    }
}

#endif
