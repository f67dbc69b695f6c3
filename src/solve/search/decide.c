/* Which variable to decide, and its phase: the value to try. A variable gets the value it last
 * had (Pipatsrisawat and Darwiche, "A lightweight component caching scheme for satisfiability
 * solvers", 2007), or in some modes its target, the value it had on the longest trail without a
 * conflict (Biere and Fleury, "Chasing target phases", 2020). */
#include "solve/search/engine.h"

void decider_score_new_variables(Engine *engine) {
    Decider *decider = &engine->decider;
    VECTOR_RESERVE(engine->context, &decider->scores, engine_variable_count(engine));
    while (decider->scores.size < engine_variable_count(engine)) {
        decider->scores.data[decider->scores.size++] = (Score){.place = SCORE_INACTIVE};
    }
}

void decider_forget_phases(Engine *engine) {
    for (Var var = 0; var < engine_variable_count(engine); var++) {
        engine->assigned.data[var].saved = engine->assigned.data[var].target = 0;
    }
    engine->decider.target_size = engine->decider.target_copied = 0;
    engine->statistics.work += engine_variable_count(engine) / 8;
}

void decider_forget_saved_phases(Engine *engine) {
    for (Var var = 0; var < engine_variable_count(engine); var++) {
        engine->assigned.data[var].saved = 0;
    }
    engine->statistics.work += engine_variable_count(engine) / 8;
}

void decider_return_to_target(Engine *engine) {
    for (Var var = 0; var < engine_variable_count(engine); var++) {
        Assignment *assignment = &engine->assigned.data[var];
        if (assignment->target != 0) {
            assignment->saved = assignment->target;
        }
    }
}

void decider_rewind(Engine *engine) {
    engine->decider.next_hint = engine->decider.next_in_order = 0;
    engine->justifier.next = 0;
    for (uint32_t i = 0; i < engine_level(engine); i++) {
        engine->levels.data[i].next_need = 0;
        engine->levels.data[i].next_hint = engine->levels.data[i].next_in_order = 0;
    }
}

void decider_update_target(Engine *engine) {
    Decider *decider = &engine->decider;
    const uint32_t size = VECTOR_LAST(&engine->levels).trail;
    if (!engine->schedule.mode.targets || size <= decider->target_size) {
        return;
    }
    for (uint32_t i = decider->target_copied; i < size; i++) {
        const Lit lit = engine->trail.data[i];
        engine_assignment(engine, lit)->target = lit_is_negated(lit) ? -1 : 1;
    }
    decider->target_size = decider->target_copied = size;
}

static bool toss_coin(Decider *decider) {
    return (random_next(&decider->random) & 1U) != 0;
}

/* The open member that has `rank` open ones before it. */
static Lit open_member(const Engine *engine, const ChoiceGroup *group, uint32_t rank) {
    for (const Lit *member = group->lits;; member++) {
        if (engine_is_open(engine, *member) && rank-- == 0) {
            return *member;
        }
    }
}

static uint32_t count_open_members(Engine *engine, const ChoiceGroup *group) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < group->size; i++) {
        count += engine_is_open(engine, group->lits[i]) ? 1 : 0;
    }
    engine->statistics.work += group->size / 4;
    return count;
}

/* #heuristic speaks of single atoms, so under it no other member is decided instead. */
static const ChoiceGroup *group_of_choice(const Engine *engine, Var var) {
    const Decider *decider = &engine->decider;
    const bool grouped = var < decider->group_of.size && !engine->domain.enabled;
    const uint32_t offset = grouped ? decider->group_of.data[var] : 0;
    return offset ? (const ChoiceGroup *)(decider->groups.data + offset - 1) : NULL;
}

/* Tossing a coin for each member of a group would nearly always pick one of the first few. */
static Lit random_value(Engine *engine, Var var) {
    Decider *decider = &engine->decider;
    const ChoiceGroup *group = group_of_choice(engine, var);
    if (!group) {
        return lit_of(var, toss_coin(decider));
    }
    if (!group->exactly_one && toss_coin(decider)) {
        return lit_of(var, true);
    }
    const uint32_t open = count_open_members(engine, group);
    return open_member(engine, group, random_below(&decider->random, open));
}

/* Where one of a group must hold, picking it takes one decision, and ruling out the others many. */
static Lit first_value(Engine *engine, Var var) {
    Decider *decider = &engine->decider;
    const DecisionStyle *style = &decider->style;
    const bool random =
        style->sign == SIGN_DEFAULT_RANDOM ||
        (style->randomness > 0 && random_below(&decider->random, UINT32_MAX) < style->randomness);
    if (random && decider_dares(decider)) {
        return random_value(engine, var);
    }
    const ChoiceGroup *group = group_of_choice(engine, var);
    const bool any_sign = style->sign == SIGN_DEFAULT_ASP || style->sign == SIGN_DEFAULT_RANDOM;
    if (any_sign && group && group->exactly_one) {
        return open_member(engine, group, count_open_members(engine, group) / 2);
    }
    return lit_of(var, style->sign != SIGN_DEFAULT_POSITIVE);
}

static int32_t known_phase(const Engine *engine, Var var) {
    const Assignment *assignment = &engine->assigned.data[var];
    int32_t phase = 0;
    if (engine->domain.enabled) {
        phase = domain_bias(&engine->domain, var, HEURISTIC_SIGN, 0);
    }
    if (phase == 0 && var < engine->decider.guide.size) {
        phase = (int32_t)engine->decider.guide.data[var];
    }
    if (phase == 0 && engine->schedule.mode.targets) {
        phase = (int32_t)assignment->target;
    }
    return phase != 0 ? phase : assignment->saved;
}

static bool has_open_hint(Engine *engine) {
    Decider *decider = &engine->decider;
    while (decider->next_hint < decider->hints.size &&
           !engine_is_open(engine, decider->hints.data[decider->next_hint])) {
        decider->next_hint++;
    }
    return decider->next_hint < decider->hints.size;
}

static Var next_open_in_order(Engine *engine) {
    Decider *decider = &engine->decider;
    const uint32_t reversed = decider->style.backward ? decider->choice_count : 0;
    const uint32_t reordered = decider->style.by_neighbours ? decider->choice_count : 0;
    for (uint32_t next = decider->next_in_order;; next++) {
        const uint32_t place = next < reversed ? reversed - 1 - next : next;
        const Var var = place < reordered ? decider->neighbour_order.data[place] : place + 1;
        if (engine_is_open(engine, lit_of(var, false))) {
            engine->statistics.work += (next - decider->next_in_order) / 8;
            decider->next_in_order = next;
            return var;
        }
    }
}

Lit decider_choose(Engine *engine) {
    Decider *decider = &engine->decider;
    engine->statistics.work += 2;
    if (has_open_hint(engine)) {
        return decider->hints.data[decider->next_hint];
    }
    if (engine->domain.enabled) {
        domain_update(engine);
    }
    if (decider->style.justify == JUSTIFY_FIRST ||
        (decider->style.justify == JUSTIFY_AFTER_ACTIVE && decider_most_active(engine) == 0)) {
        const Lit body = justify_choose(engine);
        if (body != NO_LIT) {
            return body;
        }
    }
    const Var active = decider_most_active(engine);
    const Var var = active != 0 ? active : next_open_in_order(engine);
    const int32_t phase = known_phase(engine, var);
    return phase != 0 ? lit_of(var, phase < 0) : first_value(engine, var);
}
