/* Keeping track of which #heuristic statements are in force. Of those whose conditions hold, the
 * one with the highest priority counts. */
#include "solve/search/engine.h"

static size_t setting_index(Var var, HeuristicModifier modifier) {
    return (size_t)var * DOMAIN_MODIFIER_COUNT + (size_t)modifier;
}

int32_t domain_bias(const Domain *domain, Var var, HeuristicModifier modifier, int32_t otherwise) {
    const size_t index = setting_index(var, modifier);
    const uint32_t setting = index < domain->settings.size ? domain->settings.data[index] : 0;
    return setting ? domain->rules.data[setting - 1].bias : otherwise;
}

static void change_setting(Engine *engine, const DomainRule *rule, uint32_t setting) {
    Domain *domain = &engine->domain;
    domain->settings.data[setting_index(rule->var, rule->modifier)] = setting;
    if (rule->modifier == HEURISTIC_LEVEL) {
        decider_set_tier(&engine->decider, rule->var,
                         domain_bias(domain, rule->var, HEURISTIC_LEVEL, 0));
    } else if (rule->modifier == HEURISTIC_INIT && setting && engine_level(engine) == 0) {
        decider_set_activity(&engine->decider, rule->var, rule->bias * engine->decider.increment);
    }
}

static void apply_domain_rule(Engine *engine, uint32_t index) {
    Domain *domain = &engine->domain;
    const DomainRule *rule = &domain->rules.data[index];
    const uint32_t current = domain->settings.data[setting_index(rule->var, rule->modifier)];
    if (current == 0 || domain->rules.data[current - 1].priority <= rule->priority) {
        VECTOR_PUSH(engine->context, &domain->changes,
                    (DomainChange){index, current, domain->checked});
        change_setting(engine, rule, index + 1);
    }
}

void domain_update(Engine *engine) {
    Domain *domain = &engine->domain;
    for (; domain->checked < engine->trail.size; domain->checked++) {
        const Lit lit = engine->trail.data[domain->checked];
        if (grouping_has_key(&domain->watches, lit)) {
            const WordRange rules = grouping_get(&domain->watches, lit);
            for (const uint32_t *rule = rules.begin; rule < rules.end; rule++) {
                apply_domain_rule(engine, *rule);
            }
        }
    }
}

static void undo_domain_changes(Engine *engine, uint32_t position) {
    Domain *domain = &engine->domain;
    domain->checked = domain->checked < position ? domain->checked : position;
    while (domain->changes.size > 0 && VECTOR_LAST(&domain->changes).position >= position) {
        const DomainChange change = VECTOR_POP(&domain->changes);
        change_setting(engine, &domain->rules.data[change.rule], change.replaced);
    }
}

void domain_undo(Engine *engine) {
    undo_domain_changes(engine, engine->trail.size);
}

void domain_configure(Engine *engine, bool enabled) {
    Domain *domain = &engine->domain;
    undo_domain_changes(engine, 0);
    domain->enabled = enabled && domain->rules.size > 0;
    if (!domain->enabled) {
        return;
    }
    const uint32_t count = engine_variable_count(engine);
    VECTOR_RESIZE(engine->context, &domain->settings, (size_t)count * DOMAIN_MODIFIER_COUNT);
    for (Var var = 1; var < count; var++) {
        decider_activate(engine, var); /* so that negative levels come after all the others */
    }
    domain_update(engine);
}
