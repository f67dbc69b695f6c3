/* Fork and join on POSIX threads. C11's <threads.h> is missing on some platforms, and
 * ThreadSanitizer cannot follow it. */
#include "base/threads.h"

#include <stddef.h>

#if !defined(LOAM_NO_THREADS) && !defined(__EMSCRIPTEN__) &&                                       \
    (defined(__unix__) || defined(__APPLE__))

#include <pthread.h>

struct ThreadLock {
    pthread_mutex_t mutex;
};

typedef struct ThreadStart {
    ThreadJob job;
    void *user;
    ThreadLock *lock;
    pthread_t thread;
    uint32_t index;
    bool started;
} ThreadStart;

static void *run_thread_job(void *argument) {
    const ThreadStart *start = argument;
    start->job(start->user, start->index, start->lock);
    return NULL;
}

void threads_run(uint32_t count, ThreadJob job, void *user) {
    ThreadLock lock = {PTHREAD_MUTEX_INITIALIZER};
    ThreadStart starts[MAX_THREADS];
    for (uint32_t i = 0; i < count; i++) {
        ThreadStart *start = &starts[i];
        *start = (ThreadStart){.job = job, .user = user, .lock = &lock, .index = i};
        start->started = i > 0 && pthread_create(&start->thread, NULL, run_thread_job, start) == 0;
    }
    for (uint32_t i = 0; i < count; i++) {
        if (starts[i].started) {
            pthread_join(starts[i].thread, NULL);
        } else {
            run_thread_job(&starts[i]);
        }
    }
    pthread_mutex_destroy(&lock.mutex);
}

void thread_lock(ThreadLock *lock) {
    if (lock) {
        pthread_mutex_lock(&lock->mutex);
    }
}

void thread_unlock(ThreadLock *lock) {
    if (lock) {
        pthread_mutex_unlock(&lock->mutex);
    }
}

#else

void threads_run(uint32_t count, ThreadJob job, void *user) {
    for (uint32_t i = 0; i < count; i++) {
        job(user, i, NULL);
    }
}

void thread_lock(ThreadLock *lock) {
    (void)lock;
}

void thread_unlock(ThreadLock *lock) {
    (void)lock;
}

#endif
