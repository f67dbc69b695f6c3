/* The timetable of attempts, and their limits. */
#include "api/sample/census.h"

enum {
    QUICK_COUNT_WORK = 1 << 17,
    FIRST_COUNT_WORK = 1 << 21,
    FIRST_LISTING_WORK = 1 << 24,
    FIRST_MODEL_WORK = 1 << 20,
    FIRST_COUNT_WORDS = 1 << 17,
    FIRST_LISTING_WORDS = 1 << 20,
    LATER_WORDS = 1 << 24,
    FIRST_PLANNED_DRAW = 8
};

typedef struct CensusAttempt {
    uint32_t draw;   /* the first that it can serve */
    CensusKind kind; /* CENSUS_NONE for the rehearsal */
} CensusAttempt;

/* A quick count comes first, since where it works it is far smaller than a list. */
static const CensusAttempt census_attempts[] = {{0, CENSUS_COUNTED},
                                                {0, CENSUS_LISTED},
                                                {0, CENSUS_COUNTED},
                                                {FIRST_PLANNED_DRAW, CENSUS_LISTED},
                                                {FIRST_PLANNED_DRAW, CENSUS_NONE},
                                                {256, CENSUS_COUNTED},
                                                {256, CENSUS_LISTED},
                                                {4096, CENSUS_COUNTED},
                                                {4096, CENSUS_LISTED},
                                                {65536, CENSUS_COUNTED},
                                                {65536, CENSUS_LISTED}};

static AttemptLimits census_limits(const SpaceCensus *census, const Space *space) {
    const CensusAttempt attempt = census_attempts[census->attempt];
    const bool listing = attempt.kind == CENSUS_LISTED;
    if (attempt.draw > 0) { /* its cost is in step with that of the draws so far */
        return (AttemptLimits){.work = (listing ? FIRST_LISTING_WORK : FIRST_COUNT_WORK) +
                                       attempt.draw / 4 * rover_allowance(space),
                               .words = LATER_WORDS,
                               .first_model_work =
                                   (uint64_t)attempt.draw * FIRST_MODEL_WORK + space->optimum_work,
                               .solves = attempt.draw / 2};
    }
    if (listing) {
        return (AttemptLimits){.work = FIRST_LISTING_WORK + space->optimum_work,
                               .words = FIRST_LISTING_WORDS,
                               .first_model_work = FIRST_MODEL_WORK + space->optimum_work};
    }
    return (AttemptLimits){.work = census->attempt == 0 ? QUICK_COUNT_WORK : FIRST_COUNT_WORK,
                           .words = FIRST_COUNT_WORDS};
}

enum { CENSUS_ATTEMPT_COUNT = sizeof census_attempts / sizeof *census_attempts };

uint64_t census_next_round(uint64_t draw) {
    for (uint32_t i = 0; i < CENSUS_ATTEMPT_COUNT; i++) {
        if (census_attempts[i].draw > draw) {
            return census_attempts[i].draw;
        }
    }
    return UINT64_MAX;
}

bool census_is_due(const SpaceCensus *census, uint64_t draw) {
    return census->found == CENSUS_NONE && census->attempt < CENSUS_ATTEMPT_COUNT &&
           census_attempts[census->attempt].draw <= draw;
}

CensusKind census_kind(const SpaceCensus *census, uint64_t draw) {
    const bool serves =
        census->found != CENSUS_NONE && census_attempts[census->attempt].draw <= draw;
    return serves ? census->found : CENSUS_NONE;
}

RoverPlan census_plan(const SpaceCensus *census, uint64_t draw) {
    return draw >= FIRST_PLANNED_DRAW ? census->rehearsal.plan : (RoverPlan){0};
}

static void drop_census_tables(Context *context, SpaceCensus *census) {
    listing_free(context, &census->listing);
    counter_free(context, &census->counter);
}

static AttemptResult begin_census_attempt(SpaceCensus *census, const Space *space,
                                          Workbench *bench) {
    drop_census_tables(bench->context, census);
    if (census_attempts[census->attempt].kind == CENSUS_COUNTED) {
        return counter_begin(&census->counter, space, bench, census_limits(census, space));
    }
    listing_begin(&census->listing, space, bench, census_limits(census, space));
    return ATTEMPT_PAUSED;
}

static void step_rehearsal(SpaceCensus *census, const Space *space, Rover *rover, uint64_t budget) {
    if (!census->under_way) {
        rehearsal_begin(&census->rehearsal, space, rover);
        census->under_way = true;
    } else if (rehearsal_step(&census->rehearsal, space, rover, budget)) {
        census->under_way = false;
        census->attempt++;
    }
}

void census_step(SpaceCensus *census, const Space *space, Rover *rover, uint64_t budget) {
    const CensusKind kind = census_attempts[census->attempt].kind;
    if (kind == CENSUS_NONE) {
        step_rehearsal(census, space, rover, budget);
        return;
    }
    Workbench *bench = &rover->bench;
    AttemptResult result = ATTEMPT_PAUSED;
    if (!census->under_way) {
        result = begin_census_attempt(census, space, bench);
    } else if (kind == CENSUS_COUNTED) {
        result = counter_step(&census->counter, space, bench);
    } else {
        result = listing_step(&census->listing, space, bench, budget);
    }
    census->under_way = result == ATTEMPT_PAUSED;
    if (result == ATTEMPT_DONE) {
        census->found = kind;
    } else if (result != ATTEMPT_PAUSED) {
        drop_census_tables(bench->context, census);
        census->attempt++;
    }
}

void census_clear(Context *context, SpaceCensus *census) {
    drop_census_tables(context, census);
    rehearsal_free(context, &census->rehearsal);
    *census = (SpaceCensus){0};
}
