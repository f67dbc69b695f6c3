/* Safety: every variable must get its values from somewhere, or a rule would stand for
 * infinitely many instances. */
#include "ground/binding.h"
#include "ground/lower.h"

typedef struct SafetyCheck {
    const Lowering *lowering;
    const GoalVector *goals;
    U32Vector reported; /* variables */
    bool safe;
} SafetyCheck;

static const char *unsafe_reason(const SafetyCheck *check, uint32_t variable) {
    const char *reason = "nothing gives it a value";
    for (uint32_t i = 0; i < check->goals->size; i++) {
        const Goal *goal = &check->goals->data[i];
        if (!terms_mention(goal->terms, goal->term_count, variable)) {
            continue;
        }
        if (goal->kind == GOAL_ATOM) {
            reason = "a literal under `not` can only test it";
        } else if (goal->kind == GOAL_COMPARE && !goal_is_equation(goal)) {
            reason = "a comparison can only test it";
        } else {
            return "the arithmetic around it cannot be solved for it";
        }
    }
    return reason;
}

static void report_unsafe(SafetyCheck *check, const Expr *variable) {
    const Lowering *lowering = check->lowering;
    Context *context = lowering->grounder->context;
    const Symbol name = lowering->names.data[variable->value];
    check->safe = false;
    /* A variable that lowering made up is unbound only because one of the user's is. */
    if (name == NO_SYMBOL || !variable->location || check->reported.size >= MAX_DIAGNOSTICS) {
        return;
    }
    for (uint32_t i = 0; i < check->reported.size; i++) {
        if (check->reported.data[i] == variable->value) {
            return;
        }
    }
    VECTOR_PUSH(context, &check->reported, variable->value);
    const char *text = symbol_text(context, name);
    const char *example = name == lowering->underscore ? "X" : text;
    report_error(context, *variable->location,
                 "unsafe variable %s: %s; %sadd a positive literal such as value(%s), or a range "
                 "such as %s = 1..9, to %s",
                 text, unsafe_reason(check, variable->value),
                 name == lowering->underscore ? "name it, then " : "", example, example,
                 variable->value < lowering->global_count ? "the rule's body"
                                                          : "the condition after its colon");
}

static void check_terms(SafetyCheck *check, const Expr *terms, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (terms[i].kind == TERM_VARIABLE &&
            !terms_are_bound(check->lowering->grounder, &terms[i], 1)) {
            report_unsafe(check, &terms[i]);
        }
        check_terms(check, terms[i].arguments, terms[i].arity);
    }
}

bool safety_check(Lowering *lowering, GoalVector *goals, const ExprVector *needed) {
    Grounder *grounder = lowering->grounder;
    while (bounds_add_range(lowering, goals)) {
        context_tick(grounder->context);
    }
    SafetyCheck check = {.lowering = lowering, .goals = goals, .safe = true};
    goals_bind(grounder, goals->data, goals->size);
    check_terms(&check, needed->data, needed->size);
    for (uint32_t i = 0; i < goals->size; i++) {
        check_terms(&check, goals->data[i].terms, goals->data[i].term_count);
    }
    goals_forget(grounder, goals->data, goals->size);
    if (!check.safe && grounder->context->diagnostics.error_count == 0) {
        report_error(grounder->context, grounder->context->activity,
                     "unsafe statement: its terms depend on each other in a circle");
    }
    VECTOR_FREE(grounder->context, &check.reported);
    return check.safe;
}
