/* An allocator that keeps accounts, and can be told to refuse one request. */
#ifndef LOAM_TESTS_API_LEDGER_H
#define LOAM_TESTS_API_LEDGER_H

#include <stddef.h>

typedef struct Ledger {
    size_t requests; /* to allocate or resize */
    size_t refuse;   /* the number of the request to refuse, from 1; 0 for none */
    size_t bytes, peak;
} Ledger;

/* A loam_allocator whose user is a Ledger. It aborts if told a block's size wrongly. */
void *ledger_allocator(void *user, void *block, size_t old_size, size_t new_size);

#endif
