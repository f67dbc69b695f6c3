/* #heuristic: the program's own advice on what to decide first, and how (Gebser, Kaufmann, Otero,
 * Romero, Schaub and Wanko, "Domain-specific heuristics in answer set programming", 2013). */
#ifndef LOAM_SOLVE_SEARCH_DOMAIN_H
#define LOAM_SOLVE_SEARCH_DOMAIN_H

#include "base/program.h"
#include "solve/literal.h"
#include "solve/storage.h"

typedef struct Engine Engine;

/* HEURISTIC_TRUE and HEURISTIC_FALSE are a level and a sign. */
enum { DOMAIN_MODIFIER_COUNT = HEURISTIC_INIT + 1 };

typedef struct DomainRule {
    Var var;
    HeuristicModifier modifier;
    int32_t bias, priority;
} DomainRule;

typedef struct DomainChange {
    uint32_t rule, replaced;
    uint32_t position; /* of its condition, on the trail */
} DomainChange;

typedef struct Domain {
    bool enabled;
    VECTOR(DomainRule) rules;
    Grouping watches;   /* by literal: the rules that it is the condition of */
    U32Vector settings; /* by variable and modifier: one more than the rule in force, or 0 */
    VECTOR(DomainChange) changes;
    uint32_t checked; /* how much of the trail has been seen */
} Domain;

void domain_configure(Engine *engine, bool enabled);
/* Puts the rules whose conditions have become true in force. */
void domain_update(Engine *engine);
void domain_undo(Engine *engine);
int32_t domain_bias(const Domain *domain, Var var, HeuristicModifier modifier, int32_t otherwise);

#endif
