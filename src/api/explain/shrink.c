/* A minimal clash by deletion: leave teams out, and if the rest still clash, clear them along
 * with all that the solver's core does not mention (Marques-Silva and Lynce, "On improving MUS
 * extraction algorithms", 2011). Teams go in batches that grow while that works. A test that runs
 * long is put off, so that the easy ones shrink the set first. */
#include "api/explain/trial.h"

enum { FIRST_TEST_BUDGET = 1 << 20, TEST_BUDGET_GROWTH = 4 };

static SolveResult solve_with_active_teams(Trial *trial, uint64_t budget) {
    const Settings *settings = &trial->evidence->loam->settings;
    LiteralVector *assumptions = &trial->assumptions;
    VECTOR_RESIZE(trial->evidence->context, assumptions, trial->teams.size);
    /* The relaxed ones come first. A core favours early assumptions, so the rest go backwards. */
    uint32_t relaxed = 0;
    uint32_t enforced = trial->teams.size;
    for (uint32_t team = 0; team < trial->teams.size; team++) {
        const Atom selector = trial->first_selector + (Atom)team;
        if (trial->active.data[team]) {
            assumptions->data[--enforced] = selector;
        } else {
            assumptions->data[relaxed++] = -selector;
        }
    }
    SolveOptions options = {.opt_mode = OPT_MODE_IGNORE};
    if (trial->cost_team == NO_TEAM ? trial->bounds_costs : trial->active.data[trial->cost_team]) {
        options.opt_mode = OPT_MODE_ENUMERATE;
        options.bound = settings->bound.data;
        options.bound_count = settings->bound.size;
    }
    solver_begin(trial->solver, &options, assumptions->data, assumptions->size);
    return evidence_search(trial->evidence, trial->solver, budget);
}

static void narrow_to_core(Trial *trial) {
    for (uint32_t team = 0; team < trial->teams.size; team++) {
        trial->active.data[team] = trial->active.data[team] && team == trial->cost_team;
    }
    uint32_t size = 0;
    const Literal *core = solver_core(trial->solver, &size);
    for (uint32_t i = 0; i < size; i++) {
        if (core[i] > 0) {
            trial->active.data[core[i] - trial->first_selector] = true;
        }
    }
}

/* Relaxes the cleared teams, and the untested ones in [begin, end). If the rest still clash, it
 * clears every team that the refutation did without. */
static SolveResult test_without(Trial *trial, uint32_t begin, uint32_t end, uint64_t budget) {
    for (uint32_t team = 0; team < trial->teams.size; team++) {
        const TeamState state = trial->teams.data[team];
        trial->active.data[team] =
            state == TEAM_NEEDED || (state == TEAM_UNTESTED && (team < begin || team >= end));
    }
    if (!census_refutes(trial->evidence->context, &trial->census, trial->active.data,
                        trial->teams.size)) {
        const SolveResult result = solve_with_active_teams(trial, budget);
        if (result != SOLVE_EXHAUSTED) {
            return result;
        }
        narrow_to_core(trial);
    }
    for (uint32_t team = 0; team < trial->teams.size; team++) {
        if (!trial->active.data[team]) {
            trial->teams.data[team] = TEAM_CLEARED;
        }
    }
    return SOLVE_EXHAUSTED;
}

/* The end of the range from `begin` that holds `count` untested teams, or all that are left. */
static uint32_t batch_end(const Trial *trial, uint32_t begin, uint32_t count) {
    uint32_t end = begin;
    for (; end < trial->teams.size && count > 0; end++) {
        count -= trial->teams.data[end] == TEAM_UNTESTED;
    }
    return end;
}

/* Returns false if some team is still untested. */
static bool test_each_team(Trial *trial, uint64_t budget, uint64_t patience) {
    bool settled = true;
    uint32_t batch = 1;
    for (uint32_t team = 0; team < trial->teams.size;) {
        if (trial->teams.data[team] != TEAM_UNTESTED) {
            team++;
            continue;
        }
        if (trial->wasted >= patience) {
            return false;
        }
        const uint32_t end = batch_end(trial, team, batch);
        const SolveResult result = test_without(trial, team, end, budget);
        trial->wasted += result == SOLVE_PAUSED ? budget : 0;
        if (result == SOLVE_EXHAUSTED) {

            batch *= 2;
        } else if (batch > 1) {
            batch /= 2;
        } else {
            trial->teams.data[team++] = result == SOLVE_MODEL ? TEAM_NEEDED : TEAM_UNTESTED;
            settled = settled && result == SOLVE_MODEL;
        }
    }
    return settled;
}

bool trial_shrink(Trial *trial, uint64_t patience) {
    for (uint64_t budget = FIRST_TEST_BUDGET; trial->wasted < patience;
         budget *= TEST_BUDGET_GROWTH) {
        if (test_each_team(trial, budget, patience)) {
            return true;
        }
    }
    return false;
}
