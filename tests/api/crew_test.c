/* Workers that share their parent's heap. */
#include "api/ledger.h"
#include "base/crew.h"

#include <criterion/criterion.h>

enum { WORKERS = 3, NUMBERS = 10000 };

typedef struct Round {
    Context parent;
    Ledger ledger;
    CrewJob job;
    U32Vector lists[WORKERS];
} Round;

static void run_round(void *user) {
    Round *round = user;
    Crew *crew = crew_create(&round->parent, WORKERS);
    crew_run(crew, round->job, round);
    for (uint32_t worker = 0; worker < WORKERS; worker++) {
        cr_assert_eq(VECTOR_LAST(&round->lists[worker]), worker + NUMBERS - 1);
    }
    crew_free(crew);
}

static loam_status run_crew(Round *round, size_t cap) {
    context_init(&round->parent, ledger_allocator, &round->ledger, cap);
    return context_protect(&round->parent, run_round, round);
}

static void fill_list(void *user, uint32_t worker, Context *context) {
    Round *round = user;
    for (uint32_t i = 0; i < NUMBERS; i++) {
        VECTOR_PUSH(context, &round->lists[worker], worker + i);
    }
}

Test(crew, workers_allocate_from_the_parent_and_give_it_all_back) {
    Round round = {.job = fill_list};
    cr_assert_eq(run_crew(&round, 0), LOAM_OK);
    cr_assert_geq(round.ledger.peak, sizeof(uint32_t) * NUMBERS * WORKERS);
    cr_assert_eq(round.ledger.bytes, 0);
}

Test(crew, one_cap_covers_all_workers) {
    const size_t cap = sizeof(uint32_t) * NUMBERS * 2;
    Round round = {.job = fill_list};
    cr_assert_eq(run_crew(&round, cap), LOAM_ERROR_MEMORY);
    cr_assert_str_eq(round.parent.failure.message, "the memory limit was reached");
    cr_assert_leq(round.ledger.peak, cap);
    memory_free_all(&round.parent);
    cr_assert_eq(round.ledger.bytes, 0);
}

static void fail_or_work_for_ever(void *user, uint32_t worker, Context *context) {
    (void)user;
    if (worker == 0) {
        context_fail(context, LOAM_ERROR_LIMIT, "too many");
    }
    for (;;) {
        context_tick(context);
    }
}

Test(crew, one_failure_stops_the_others_and_reaches_the_parent) {
    Round round = {.job = fail_or_work_for_ever};
    cr_assert_eq(run_crew(&round, 0), LOAM_ERROR_LIMIT);
    cr_assert_str_eq(round.parent.failure.message, "too many");
    memory_free_all(&round.parent);
}
