/* An opening is dropped if it seldom ends in an answer set, and the walk if it hardly moves. */
#include "api/sample/rehearsal.h"

enum { REHEARSED_DRAWS = 5, LEAST_WINS = 2, APART_PER_WALKED = 3 };
#define REHEARSAL_SEED UINT64_C(0x7265686561727365)

static void begin_trial_draw(const Rehearsal *rehearsal, const Space *space, Rover *rover) {
    rover_begin(rover, space, (RoverPlan){0}, random_stream(REHEARSAL_SEED, rehearsal->draws),
                NULL);
}

void rehearsal_begin(Rehearsal *rehearsal, const Space *space, Rover *rover) {
    rehearsal_free(rover->bench.context, rehearsal);
    *rehearsal = (Rehearsal){0};
    begin_trial_draw(rehearsal, space, rover);
}

static uint32_t count_differing_choices(const Sites *sites, const uint32_t *one,
                                        const uint32_t *other) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < sites->members.items.size; i++) {
        const Var var = sites->members.items.data[i];
        count += snapshot_lit(one, var) != snapshot_lit(other, var) ? 1 : 0;
    }
    return count;
}

static void note_trial_draw(Rehearsal *rehearsal, const Space *space, const Rover *rover) {
    const uint32_t *start = rover->start.data;
    rehearsal->wins[rover->opening]++;
    if (rehearsal->draws++ > 0) {
        rehearsal->walked += count_differing_choices(&space->sites, start, rover->snapshot.data);
        rehearsal->apart +=
            count_differing_choices(&space->sites, start, rehearsal->last_start.data);
    }
    rehearsal->last_start.size = 0;
    VECTOR_APPEND(rover->bench.context, &rehearsal->last_start, start, space->words);
}

bool rehearsal_step(Rehearsal *rehearsal, const Space *space, Rover *rover, uint64_t budget) {
    if (rover_step(rover, space, budget) == SOLVE_PAUSED) {
        return false;
    }
    note_trial_draw(rehearsal, space, rover);
    if (rehearsal->draws < REHEARSED_DRAWS) {
        begin_trial_draw(rehearsal, space, rover);
        return false;
    }
    for (uint32_t opening = 0; opening < OPENING_PLAIN; opening++) {
        rehearsal->plan.skips[opening] = rehearsal->wins[opening] < LEAST_WINS;
    }
    rehearsal->plan.stays = rehearsal->walked * APART_PER_WALKED < rehearsal->apart;
    return true;
}

void rehearsal_free(Context *context, Rehearsal *rehearsal) {
    VECTOR_FREE(context, &rehearsal->last_start);
}
