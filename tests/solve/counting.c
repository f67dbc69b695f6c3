/* Seeded problems of placing things in bins, against Hall's condition. */
#include "solve/counting.h"

#include "fixture.h"
#include "solve/solver.h"

#include <criterion/criterion.h>

enum { MOST_THINGS = 10, BINS = 6, PLACEMENT_PROBLEMS = 400 };

typedef struct Placement {
    Fixture fixture;
    uint32_t thing_count;
    Atom places[MOST_THINGS][BINS]; /* 0 where the thing does not fit */
    uint32_t rooms[BINS];
} Placement;

static void add_thing(Placement *placement, Atom *places) {
    Fixture *fixture = &placement->fixture;
    Literal nowhere[BINS + 1] = {0};
    const uint32_t start = fixture_below(fixture, BINS);
    const uint32_t count = 3 + fixture_below(fixture, 2);
    for (uint32_t i = 0; i < count; i++) {
        const Atom place = program_new_atom(&fixture->context, &fixture->program);
        fixture_choice(fixture, place, place);
        places[(start + i) % BINS] = place;
        nowhere[i] = -place;
    }
    fixture_rule(fixture, 0, nowhere);
}

static void add_bin(Placement *placement, uint32_t bin) {
    Fixture *fixture = &placement->fixture;
    Literal inside[MOST_THINGS];
    uint32_t count = 0;
    for (uint32_t thing = 0; thing < placement->thing_count; thing++) {
        inside[count] = placement->places[thing][bin];
        count += inside[count] != 0 ? 1 : 0;
    }
    const uint32_t style = fixture_below(fixture, 3);
    placement->rooms[bin] = style == 2 && count > 3 ? 2 : 1;
    if (style > 0) {
        fixture_at_most(fixture, placement->rooms[bin], inside, count);
    }
    for (uint32_t i = 0; style == 0 && i < count; i++) {
        for (uint32_t j = 0; j < i; j++) {
            fixture_rule(fixture, 0, (Literal[]){inside[i], inside[j], 0});
        }
    }
}

/* Whether some bins have less room than there are things that fit nowhere else. */
static bool is_overfull(const Placement *placement) {
    for (uint32_t bins = 0; bins < 1U << BINS; bins++) {
        int32_t room = 0;
        for (uint32_t bin = 0; bin < BINS; bin++) {
            room += (bins >> bin & 1U) ? (int32_t)placement->rooms[bin] : 0;
        }
        for (uint32_t thing = 0; thing < placement->thing_count; thing++) {
            bool is_confined = true;
            for (uint32_t bin = 0; bin < BINS; bin++) {
                is_confined = is_confined && ((bins >> bin & 1U) || !placement->places[thing][bin]);
            }
            room -= is_confined ? 1 : 0;
        }
        if (room < 0) {
            return true;
        }
    }
    return false;
}

Test(counting, refutes_exactly_the_overfull_placements) {
    uint32_t overfull = 0;
    for (uint32_t seed = 0; seed < PLACEMENT_PROBLEMS; seed++) {
        Placement placement = {.thing_count = BINS + seed % (MOST_THINGS - BINS + 1)};
        Fixture *fixture = &placement.fixture;
        fixture_init(fixture, seed, 1);
        for (uint32_t thing = 0; thing < placement.thing_count; thing++) {
            add_thing(&placement, placement.places[thing]);
        }
        for (uint32_t bin = 0; bin < BINS; bin++) {
            add_bin(&placement, bin);
        }
        Solver *solver = solver_create(&fixture->context, &fixture->program, NULL);
        const bool refuted = counting_refutes(&solver->engine);
        cr_assert_eq(refuted, is_overfull(&placement), "seed %u", seed);
        overfull += refuted ? 1 : 0;
        fixture_free(fixture);
    }
    cr_assert(overfull > PLACEMENT_PROBLEMS / 5 && overfull < PLACEMENT_PROBLEMS * 4 / 5);
}
