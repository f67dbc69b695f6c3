/* Growing a region site by site, and weighing what has grown. A long growth would seldom survive
 * blind picks, so a move on the whole looks at several options for each site (Siepmann and Frenkel,
 * "Configurational bias Monte Carlo: a new sampling scheme for flexible chains", 1992). */
#include "api/sample/walk.h"

enum { OPTIONS_TRIED_IN_WHOLE = 8 };

static uint32_t count_open_in_site(Engine *engine, WordRange members) {
    uint32_t count = 0;
    for (const Var *var = members.begin; var < members.end; var++) {
        count += engine_is_open(engine, lit_of(*var, false)) ? 1 : 0;
    }
    engine->statistics.work += 1 + (uint32_t)(members.end - members.begin) / 4;
    return count;
}

/* An option is the rank, among the open members, of the first that is to be true. The rank after
 * the last stands for none. */
static uint32_t current_option(const Walk *walk, WordRange members) {
    uint32_t rank = 0;
    for (const Var *var = members.begin; var < members.end; var++) {
        if (engine_is_open(walk->engine, lit_of(*var, false))) {
            if (snapshot_holds(walk->snapshot, lit_of(*var, false))) {
                break;
            }
            rank++;
        }
    }
    return rank;
}

/* Opens a level for it. Returns false on a conflict. */
static bool assign_option(Engine *engine, WordRange members, uint32_t option) {
    engine_open_level(engine);
    uint32_t rank = 0;
    for (const Var *var = members.begin; var < members.end && rank <= option; var++) {
        if (engine_is_open(engine, lit_of(*var, false))) {
            engine_assign(engine, lit_of(*var, rank++ != option), REASON_NONE, 0);
        }
    }
    return probe_settle(engine);
}

static uint32_t untried_option(Walk *walk, uint32_t options, const uint32_t *tried,
                               uint32_t count) {
    for (;;) {
        const uint32_t option = random_below(walk->random, options);
        uint32_t i = 0;
        while (i < count && tried[i] != option) {
            i++;
        }
        if (i == count) {
            return option;
        }
    }
}

/* Tries a few options, and takes one of those that propagation allows. Their share stands in for
 * the share of all options that would be allowed. Returns false at a dead end. */
static bool take_option(Walk *walk, WordRange members, uint32_t options, bool retrace) {
    Engine *engine = walk->engine;
    const uint32_t level = engine_level(engine);
    const uint32_t most = walk->regions.size == 1 ? OPTIONS_TRIED_IN_WHOLE : 1;
    const uint32_t count = options < most ? options : most;
    uint32_t tried[OPTIONS_TRIED_IN_WHOLE];
    for (uint32_t i = 0; i < count; i++) {
        tried[i] = retrace && i == 0 ? current_option(walk, members)
                                     : untried_option(walk, options, tried, i);
    }
    uint32_t allowed = 0;
    uint32_t taken = 0;
    for (uint32_t i = count; i-- > 0;) {
        engine_backtrack(engine, level);
        if (assign_option(engine, members, tried[i])) {
            allowed++;
            taken = i;
        }
    }
    if (taken > 0) {
        engine_backtrack(engine, level);
        assign_option(engine, members, tried[taken]);
    }
    walk->weight = amount_times(walk->weight, (Amount){(double)options * allowed / count, 0});
    return allowed > 0;
}

static bool site_lacks_needed_member(const Walk *walk, uint32_t site) {
    const WordRange members = grouping_get(&walk->space->sites.members, site);
    bool lacks = walk->space->sites.needs_one.data[site] != 0;
    for (const Var *var = members.begin; lacks && var < members.end; var++) {
        lacks = !engine_is_true(walk->engine, lit_of(*var, false));
    }
    return lacks;
}

/* It takes several options if the members do not exclude each other after all. */
bool walk_grow_site(Walk *walk, uint32_t site, bool retrace) {
    const WordRange members = grouping_get(&walk->space->sites.members, site);
    for (uint32_t open = 0; (open = count_open_in_site(walk->engine, members)) > 0;) {
        const uint32_t options = open + (site_lacks_needed_member(walk, site) ? 0 : 1);
        if (!take_option(walk, members, options, retrace)) {
            return false;
        }
    }
    return true;
}

/* Under projection, any way to complete the sites will do, and the old one is the likeliest. */
static bool complete_hidden_variable(Walk *walk, Lit old) {
    Engine *engine = walk->engine;
    const uint32_t level = engine_level(engine);
    engine_open_level(engine);
    if (probe_assign(engine, old)) {
        return true;
    }
    engine_backtrack(engine, level);
    return probe_assign(engine, lit_not(old));
}

bool walk_grow_remainder(Walk *walk, bool retrace) {
    Engine *engine = walk->engine;
    const bool project = walk->space->options.project;
    Var var = 1;
    bool alive = true;
    for (; alive && !walk_is_all_assigned(walk) && !(project && retrace); var++) {
        if (!engine_is_open(engine, lit_of(var, false))) {
            continue;
        }
        const Lit old = snapshot_lit(walk->snapshot, var);
        if (project) {
            alive = complete_hidden_variable(walk, old);
        } else {
            walk->weight = amount_times(walk->weight, amount_of(2));
            alive = probe_assign(engine, retrace ? old : old ^ random_below(walk->random, 2));
        }
    }
    engine->statistics.work += var / 8;
    return alive;
}
