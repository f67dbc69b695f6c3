/* A minimal clash by deletion: leave teams out, and if the rest still clash, clear them along
 * with all that the solver's core does not mention (Marques-Silva and Lynce, "On improving MUS
 * extraction algorithms", 2011). Teams go in batches that grow while that works. A test that runs
 * long is put off, so that the easy ones shrink the set first. */
#include "api/explain/trial.h"

enum { FIRST_TEST_BUDGET = 1 << 20, TEST_BUDGET_GROWTH = 4 };

/* Solves with the cleared teams, and the untested ones in [begin, end), relaxed. */
static SolveResult test_without(Trial *trial, uint32_t begin, uint32_t end, uint64_t budget) {
    const Settings *settings = &trial->evidence->loam->settings;
    SolveOptions options = {.opt_mode = OPT_MODE_IGNORE};
    bool bounds_costs = trial->bounds_costs;
    LiteralVector *assumptions = &trial->assumptions;
    VECTOR_RESIZE(trial->evidence->context, assumptions, trial->teams.size);
    /* The relaxed ones come first. A core favours early assumptions, so the rest go backwards. */
    uint32_t relaxed = 0;
    uint32_t enforced = trial->teams.size;
    for (uint32_t team = 0; team < trial->teams.size; team++) {
        const TeamState state = trial->teams.data[team];
        const Atom selector = trial->first_selector + (Atom)team;
        if (state == TEAM_CLEARED || (state == TEAM_UNTESTED && team >= begin && team < end)) {
            assumptions->data[relaxed++] = -selector;
            bounds_costs = bounds_costs && team != trial->cost_team;
        } else {
            assumptions->data[--enforced] = selector;
        }
    }
    if (bounds_costs) {
        options.opt_mode = OPT_MODE_ENUMERATE;
        options.bound = settings->bound.data;
        options.bound_count = settings->bound.size;
    }
    solver_begin(trial->solver, &options, assumptions->data, assumptions->size);
    return evidence_search(trial->evidence, trial->solver, budget);
}

/* After test_without has found no model. */
static void clear_outside_core(Trial *trial, uint32_t begin, uint32_t end) {
    Context *context = trial->evidence->context;
    bool *in_core = NEW_ARRAY(context, bool, trial->teams.size);
    uint32_t size = 0;
    const Literal *core = solver_core(trial->solver, &size);
    for (uint32_t i = 0; i < size; i++) {
        if (core[i] > 0) {
            in_core[core[i] - trial->first_selector] = true;
        }
    }
    for (uint32_t team = 0; team < trial->teams.size; team++) {
        const bool left_out = team >= begin && team < end;
        const bool used = in_core[team] || (team == trial->cost_team && !left_out);
        if (trial->teams.data[team] == TEAM_UNTESTED && !used) {
            trial->teams.data[team] = TEAM_CLEARED;
        }
    }
    memory_free(context, in_core);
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
            clear_outside_core(trial, team, end);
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
