/* Child contexts whose allocator is the parent's heap behind a lock. */
#include "base/crew.h"

#include "base/threads.h"

typedef struct CrewMember {
    Context context;
    Crew *crew;
    ThreadLock *lock; /* null between rounds */
    uint32_t index;
} CrewMember;

struct Crew {
    Context *parent;
    CrewMember *members;
    uint32_t size;
    CrewJob job;
    void *user;
    /* Under the lock: the round's first failure, whose message is then in the parent. */
    loam_status status;
};

typedef struct CrewRequest {
    Context *parent;
    void *block;
    size_t size;
} CrewRequest;

static void serve_crew_request(void *user) {
    CrewRequest *request = user;
    request->block = memory_resize(request->parent, request->block, request->size, 1);
}

static void poll_crew_parent(void *parent) {
    context_poll(parent);
}

/* Acts on the parent without letting it unwind, unless the round has already failed. */
static bool act_on_crew_parent(const CrewMember *member, void (*action)(void *user), void *user) {
    Crew *crew = member->crew;
    thread_lock(member->lock);
    if (crew->status == LOAM_OK && action) {
        crew->status = context_protect(crew->parent, action, user);
    }
    const bool succeeded = crew->status == LOAM_OK;
    thread_unlock(member->lock);
    return succeeded;
}

static void *crew_allocator(void *user, void *block, size_t old_size, size_t new_size) {
    (void)old_size;
    const CrewMember *member = user;
    if (new_size == 0) {
        thread_lock(member->lock);
        memory_free(member->crew->parent, block);
        thread_unlock(member->lock);
        return NULL;
    }
    CrewRequest request = {member->crew->parent, block, new_size};
    return act_on_crew_parent(member, serve_crew_request, &request) ? request.block : NULL;
}

static bool crew_should_stop(void *user) {
    const CrewMember *member = user;
    return !act_on_crew_parent(member, member->index == 0 ? poll_crew_parent : NULL,
                               member->crew->parent);
}

Crew *crew_create(Context *parent, uint32_t size) {
    Crew *crew = NEW(parent, Crew);
    *crew = (Crew){.parent = parent, .members = NEW_ARRAY(parent, CrewMember, size), .size = size};
    for (uint32_t i = 0; i < size; i++) {
        CrewMember *member = &crew->members[i];
        context_init(&member->context, crew_allocator, member, 0);
        member->context.should_stop = crew_should_stop;
        member->context.should_stop_user = member;
        member->crew = crew;
        member->index = i;
    }
    return crew;
}

void crew_free(Crew *crew) {
    for (uint32_t i = 0; i < crew->size; i++) {
        memory_free_all(&crew->members[i].context);
    }
    memory_free(crew->parent, crew->members);
    memory_free(crew->parent, crew);
}

static void do_crew_job(void *user) {
    CrewMember *member = user;
    member->crew->job(member->crew->user, member->index, &member->context);
}

static void pass_on_crew_failure(void *user) {
    const CrewMember *member = user;
    const char *message = member->context.failure.message;
    context_fail(member->crew->parent, member->context.status, "%s",
                 message ? message : "a worker failed");
}

static void run_crew_member(void *user, uint32_t index, ThreadLock *lock) {
    const Crew *crew = user;
    CrewMember *member = &crew->members[index];
    member->lock = lock;
    if (context_protect(&member->context, do_crew_job, member) != LOAM_OK) {
        act_on_crew_parent(member, pass_on_crew_failure, member);
    }
    member->lock = NULL;
}

void crew_run(Crew *crew, CrewJob job, void *user) {
    crew->job = job;
    crew->user = user;
    crew->status = LOAM_OK;
    threads_run(crew->size, run_crew_member, crew);
    if (crew->status != LOAM_OK) {
        context_unwind(crew->parent, crew->status);
    }
}
