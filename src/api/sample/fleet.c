/* The fleet works in rounds, and its finished draws wait in a ring until they are asked for. */
#include "api/sample/fleet.h"

#include "base/crew.h"

#include <string.h>

enum { DRAWS_AHEAD_PER_ROVER = 32 };

typedef struct FleetMember {
    Rover rover;
    uint64_t draw; /* the one it is at */
} FleetMember;

struct Fleet {
    Context *context;
    Crew *crew;
    FleetOrders orders;
    FleetMember *members;
    uint32_t *ring; /* of snapshots */
    uint32_t size, ring_size;
    uint64_t next;   /* the draw that the caller waits for */
    uint64_t budget; /* of this round */
};

Fleet *fleet_create(Context *context, uint32_t size, FleetOrders orders) {
    Fleet *fleet = NEW(context, Fleet);
    *fleet = (Fleet){.context = context,
                     .orders = orders,
                     .size = size,
                     .ring_size = size * DRAWS_AHEAD_PER_ROVER,
                     .next = orders.first};
    fleet->crew = crew_create(context, size);
    fleet->members = NEW_ARRAY(context, FleetMember, size);
    fleet->ring =
        memory_allocate(context, fleet->ring_size, orders.space->words * sizeof *fleet->ring);
    for (uint32_t i = 0; i < size; i++) {
        fleet->members[i].draw = orders.first + i;
    }
    return fleet;
}

void fleet_free(Fleet *fleet) {
    if (fleet) {
        crew_free(fleet->crew);
        memory_free(fleet->context, fleet->members);
        memory_free(fleet->context, fleet->ring);
        memory_free(fleet->context, fleet);
    }
}

static uint32_t *ring_slot(const Fleet *fleet, uint64_t draw) {
    return fleet->ring + (size_t)(draw % fleet->ring_size) * fleet->orders.space->words;
}

static uint64_t member_work(const FleetMember *member) {
    SolveStatistics statistics = {0};
    workbench_add_statistics(&member->rover.bench, &statistics);
    return statistics.work;
}

static void seek_ahead(void *user, uint32_t worker, Context *context) {
    const Fleet *fleet = user;
    FleetMember *member = &fleet->members[worker];
    Rover *rover = &member->rover;
    rover->bench.context = context;
    const uint64_t start = member_work(member);
    uint64_t spent = 0;
    while (spent < fleet->budget && member->draw < fleet->orders.end &&
           member->draw < fleet->next + fleet->ring_size) {
        if (rover->phase == ROVER_IDLE) {
            rover_begin(rover, fleet->orders.space, fleet->orders.plan,
                        random_stream(fleet->orders.seed, member->draw), NULL);
        }
        if (rover_step(rover, fleet->orders.space, fleet->budget - spent) == SOLVE_MODEL) {
            memcpy(ring_slot(fleet, member->draw), rover->snapshot.data,
                   fleet->orders.space->words * sizeof *fleet->ring);
            member->draw += fleet->size;
        }
        spent = member_work(member) - start;
    }
}

const uint32_t *fleet_step(Fleet *fleet, uint64_t budget) {
    const FleetMember *maker = &fleet->members[(fleet->next - fleet->orders.first) % fleet->size];
    if (maker->draw == fleet->next) {
        fleet->budget = budget;
        crew_run(fleet->crew, seek_ahead, fleet);
    }
    return maker->draw == fleet->next ? NULL : ring_slot(fleet, fleet->next++);
}

void fleet_add_statistics(const Fleet *fleet, SolveStatistics *total) {
    for (uint32_t i = 0; fleet && i < fleet->size; i++) {
        workbench_add_statistics(&fleet->members[i].rover.bench, total);
    }
}
