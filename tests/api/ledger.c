/* An allocator that keeps accounts. */
#include "api/ledger.h"

#include <stdlib.h>

typedef struct LedgerEntry {
    _Alignas(max_align_t) size_t size;
} LedgerEntry;

void *ledger_allocator(void *user, void *block, size_t old_size, size_t new_size) {
    Ledger *ledger = user;
    LedgerEntry *entry = block ? (LedgerEntry *)block - 1 : NULL;
    if (old_size != (entry ? entry->size : 0)) {
        abort();
    }
    if (new_size > 0 && ++ledger->requests == ledger->refuse) {
        return NULL;
    }
    ledger->bytes += new_size - old_size;
    ledger->peak = ledger->bytes > ledger->peak ? ledger->bytes : ledger->peak;
    if (new_size == 0) {
        free(entry);
        return NULL;
    }
    LedgerEntry *resized = realloc(entry, sizeof *entry + new_size);
    if (!resized) {
        abort();
    }
    resized->size = new_size;
    return resized + 1;
}
