/* All that the library asks of threads. With LOAM_NO_THREADS, and where there are no POSIX
 * threads, the same calls do their work on the calling thread. */
#ifndef LOAM_BASE_THREADS_H
#define LOAM_BASE_THREADS_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __STDC_NO_ATOMICS__
#include <signal.h>
typedef volatile sig_atomic_t SharedFlag;
#else
typedef _Atomic int SharedFlag;
#endif

enum { MAX_THREADS = 64 };

/* Loads and stores alone, which need no lock on any processor: a signal handler may raise one. */
static inline void shared_flag_raise(SharedFlag *flag) {
    *flag = 1;
}

static inline bool shared_flag_is_raised(const SharedFlag *flag) {
    return *flag != 0;
}

/* Lowers the flag, and says whether it was raised. */
static inline bool shared_flag_take(SharedFlag *flag) {
    const bool raised = *flag != 0;
    if (raised) {
        *flag = 0;
    }
    return raised;
}

typedef struct ThreadLock ThreadLock;

/* Runs job(user, index, lock) for each index below `count`, and returns when all have. Index 0
 * runs on the calling thread, and so does any for which no thread can be had: jobs must not wait
 * for each other. */
typedef void (*ThreadJob)(void *user, uint32_t index, ThreadLock *lock);
void threads_run(uint32_t count, ThreadJob job, void *user);

/* Both accept null. */
void thread_lock(ThreadLock *lock);
void thread_unlock(ThreadLock *lock);

#endif
