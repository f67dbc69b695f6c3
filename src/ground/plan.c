/* Turning ordered goals into steps: each learns which of its variables it binds and how to find
 * its rows, so that the join itself has nothing left to decide. */
#include "ground/plan.h"

#include "ground/binding.h"
#include "ground/order.h"

bool goal_needs_rounds(const Goal *goal) {
    return goal->recursive && goal_is_positive_atom(goal) &&
           !terms_are_ground(goal->terms, goal->term_count);
}

/* Copies terms for matching from left to right, and binds their variables. */
static const Expr *open_pattern(Grounder *grounder, const Expr *terms, uint32_t count) {
    Expr *pattern = arena_copy(grounder->context, &grounder->scratch, terms, count, sizeof *terms);
    for (uint32_t i = 0; i < count; i++) {
        pattern[i].open = !terms_are_bound(grounder, &terms[i], 1);
        if (terms[i].kind == TERM_VARIABLE) {
            terms_bind(grounder, &terms[i], 1, 1);
        } else if (pattern[i].open) {
            pattern[i].arguments = open_pattern(grounder, terms[i].arguments, terms[i].arity);
        }
    }
    return pattern;
}

/* `goals` starts with the step's own goal, and goes on with those that follow it. */
static void plan_atom(Grounder *grounder, Step *step, const Goal *const *goals, uint32_t count) {
    const Goal *atom = step->goal;
    if (atom->sign != SIGN_POSITIVE) {
        step->kind = STEP_NEGATION;
    } else if (terms_are_bound(grounder, atom->terms, atom->term_count)) {
        step->kind = STEP_LOOKUP;
    } else {
        step->kind = STEP_ROWS;
        if (step->window != WINDOW_NEW) {
            const uint32_t horizon = count < ORDER_HORIZON ? count : ORDER_HORIZON;
            step->index = index_for(grounder, atom, goals, horizon, &step->probe);
        }
        step->pattern = open_pattern(grounder, atom->terms, atom->term_count);
    }
}

static void plan_builtin(Grounder *grounder, Step *step) {
    const Goal *goal = step->goal;
    const bool bound = terms_are_bound(grounder, goal->terms, goal->term_count);
    uint32_t open_side = 0;
    if (goal->kind == GOAL_COMPARE) {
        step->kind = bound ? STEP_TEST : STEP_SOLVE;
        open_side = terms_are_bound(grounder, &goal->terms[0], 1) ? 1 : 0;
    } else if (goal->kind == GOAL_RANGE) {
        step->kind = bound ? STEP_IN_RANGE : STEP_RANGE;
    } else {
        step->kind = STEP_CALL;
    }
    step->probe = &goal->terms[1 - open_side];
    step->pattern = open_pattern(grounder, &goal->terms[open_side], 1);
}

static RowWindow window_for(const Goal *goal, const Goal *delta) {
    if (goal == delta) {
        return WINDOW_NEW;
    }
    return delta && goal < delta && goal_needs_rounds(goal) ? WINDOW_OLD : WINDOW_ALL;
}

Plan plan_task(Grounder *grounder, const Task *task, const Goal *delta) {
    Context *context = grounder->context;
    const uint32_t count = task->goal_count;
    const Goal **order = ARENA_ARRAY(context, &grounder->scratch, const Goal *, count);
    uint32_t listed = 0;
    if (delta) {
        order[listed++] = delta;
    }
    for (uint32_t i = 0; i < count; i++) {
        if (&task->goals[i] != delta) {
            order[listed++] = &task->goals[i];
        }
    }
    if (count > 1) {
        order_goals(grounder, order, count, delta ? 1 : 0);
        goals_forget(grounder, task->goals, count);
    }

    const Plan plan = {ARENA_ARRAY(context, &grounder->scratch, Step, count), count};
    Step *latest_loop = NULL;
    for (uint32_t i = 0; i < count; i++) {
        Step *step = &plan.steps[i];
        *step = (Step){.goal = order[i],
                       .window = window_for(order[i], delta),
                       .retry = latest_loop,
                       .literal = LITERAL_TRUE};
        if (order[i]->kind == GOAL_ATOM) {
            plan_atom(grounder, step, order + i, count - i);
        } else {
            plan_builtin(grounder, step);
        }
        latest_loop = step->kind >= STEP_ROWS ? step : latest_loop;
    }
    goals_forget(grounder, task->goals, count);
    return plan;
}
