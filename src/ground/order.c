/* Greedy join ordering. Sizes are estimated as in System R (Selinger et al., "Access path
 * selection in a relational database management system", 1979): columns are taken to be
 * independent, and their values evenly spread. */
#include "ground/order.h"

#include "ground/binding.h"
#include "ground/index.h"

#include <string.h>

enum {
    UNKNOWN_RANGE_SIZE = 12,
    LATE_PENALTY = 1 << 20,
    LARGEST_CHEAP_INDEX = 1 << 14,
    INDEX_WORK_PER_ROW = 4,
    LONG_LOOP = 1024,
    WORTH_A_SECOND_LOOK = 4000, /* work above which every goal is tried as the first */
    MOST_GOALS_FOR_A_SECOND_LOOK = 16
};

static const double HUGE_ESTIMATE = 1e30;

static double at_least_one(double value) {
    return value < 1 ? 1 : value;
}

static double capped(double value) {
    return value > HUGE_ESTIMATE ? HUGE_ESTIMATE : value;
}

double term_spread(const Grounder *grounder, const Expr *expr) {
    if (expr->kind == TERM_VARIABLE) {
        return at_least_one(grounder->spread.data[expr->value]);
    }
    const bool additive = expr->kind == TERM_ADD || expr->kind == TERM_SUBTRACT;
    double spread = 1;
    for (uint32_t i = 0; i < expr->arity; i++) {
        const double part = term_spread(grounder, &expr->arguments[i]);
        spread = capped(additive ? spread + part - 1 : spread * part);
    }
    return spread;
}

static const TableShape *shape_for(Grounder *grounder, const Goal *atom) {
    return atom->guess ? atom->guess : table_shape(grounder, atom->table);
}

static double atom_fanout(Grounder *grounder, const Goal *atom) {
    const TableShape *shape = shape_for(grounder, atom);
    /* An empty recursive table will not stay so. */
    double rows = atom->recursive ? at_least_one(shape->rows) : shape->rows;
    for (uint32_t column = 0; column < atom->term_count; column++) {
        const double distinct = at_least_one(shape->distinct[column]);
        const double known = term_spread(grounder, &atom->terms[column]);
        const bool whole = terms_are_bound(grounder, &atom->terms[column], 1);
        rows /= whole == (known > distinct) ? known : distinct;
    }
    return rows;
}

static double range_size(const Grounder *grounder, const Goal *range) {
    const Expr *low = &range->terms[1];
    const Expr *high = &range->terms[2];
    if (low->kind == TERM_SYMBOL && high->kind == TERM_SYMBOL &&
        symbol_kind(grounder->context, low->value) == SYMBOL_NUMBER &&
        symbol_kind(grounder->context, high->value) == SYMBOL_NUMBER) {
        return at_least_one((double)symbol_value(grounder->context, high->value) -
                            symbol_value(grounder->context, low->value) + 1);
    }
    return UNKNOWN_RANGE_SIZE;
}

/* Matches of a ready goal for each match of the goals before it. */
static double goal_fanout(Grounder *grounder, const Goal *goal) {
    if (terms_are_ground(goal->terms, goal->term_count)) {
        return 1;
    }
    if (goal_is_positive_atom(goal)) {
        return atom_fanout(grounder, goal);
    }
    if (!terms_are_bound(grounder, goal->terms, goal->term_count)) {
        return goal->kind == GOAL_RANGE ? range_size(grounder, goal) : 1;
    }
    if (goal_is_equation(goal)) {
        const double left = term_spread(grounder, &goal->terms[0]);
        const double right = term_spread(grounder, &goal->terms[1]);
        return 1 / (left > right ? left : right);
    }
    const bool rarely_fails =
        goal->kind == GOAL_ATOM ? goal->recursive || goal->table->uncertain
                                : goal->relation == RELATION_NOT_EQUAL || goal->kind == GOAL_RANGE;
    return rarely_fails ? 0.9 : 0.5;
}

/* The rows that the first of the goals has to look at: an index may use later equations. */
static double goal_candidates(Grounder *grounder, const Goal *goal, const Goal *const *others,
                              uint32_t count) {
    double rows = goal_fanout(grounder, goal);
    for (uint32_t i = 0; i < count && i < ORDER_HORIZON && goal_is_positive_atom(goal); i++) {
        const Expr *known = index_known_side(grounder, goal, others[i]);
        rows /= known ? term_spread(grounder, known) : 1;
    }
    return rows;
}

/* Indexing a large table can cost more than scanning it and looking up the other goals. */
static double indexing_work(Grounder *grounder, const Goal *goal) {
    if (!goal_is_positive_atom(goal) || goal->recursive ||
        terms_are_bound(grounder, goal->terms, goal->term_count)) {
        return 0;
    }
    const double rows = shape_for(grounder, goal)->rows;
    return rows > LARGEST_CHEAP_INDEX ? INDEX_WORK_PER_ROW * rows : 0;
}

/* Lower goes first: tests, then look-ups, then equations, then whatever multiplies least. */
static double goal_rank(Grounder *grounder, const Goal *goal, const Goal *const *others,
                        uint32_t count) {
    if (terms_are_bound(grounder, goal->terms, goal->term_count)) {
        return goal->kind == GOAL_ATOM ? -2 : -3;
    }
    if (goal->kind == GOAL_COMPARE) {
        return -1;
    }
    /* The alternatives of one choice then get neighbouring atoms, and share a rule. */
    return goal_candidates(grounder, goal, others, count) * (goal->late ? LATE_PENALTY : 1);
}

/* Returns `count` if no goal is ready. */
static uint32_t pick_goal(Grounder *grounder, const Goal *const *goals, uint32_t count) {
    uint32_t best = count;
    double best_rank = 0;
    for (uint32_t i = 0; i < count && (i < ORDER_HORIZON || best == count); i++) {
        context_tick(grounder->context);
        if (terms_are_ground(goals[i]->terms, goals[i]->term_count)) {
            return i;
        }
        if (!goal_is_ready(grounder, goals[i])) {
            continue;
        }
        const double rank = goal_rank(grounder, goals[i], goals, count);
        if (best == count || rank < best_rank) {
            best = i;
            best_rank = rank;
        }
    }
    return best;
}

static void bind_goal(Grounder *grounder, const Goal *goal) {
    if (terms_are_ground(goal->terms, goal->term_count)) {
        return;
    }
    if (!goal_is_positive_atom(goal)) {
        double spread = goal->kind == GOAL_RANGE ? range_size(grounder, goal) : 1;
        for (uint32_t i = 0; i < goal->term_count; i++) {
            const double known = term_spread(grounder, &goal->terms[i]);
            spread = known > spread ? known : spread;
        }
        terms_bind(grounder, goal->terms, goal->term_count, spread);
        return;
    }
    const TableShape *shape = shape_for(grounder, goal);
    for (uint32_t column = 0; column < goal->term_count; column++) {
        const Expr *term = &goal->terms[column];
        const double distinct = at_least_one(shape->distinct[column]);
        terms_bind(grounder, term, 1, distinct);
        if (term->kind == TERM_VARIABLE && distinct < grounder->spread.data[term->value]) {
            grounder->spread.data[term->value] = distinct;
        }
    }
}

static void move_to_front(const Goal **goals, uint32_t position) {
    const Goal *moved = goals[position];
    for (uint32_t i = position; i > 0; i--) {
        goals[i] = goals[i - 1];
    }
    goals[0] = moved;
}

static bool is_reread(double passes, double rows) {
    return passes >= 2 && passes < rows && rows > LONG_LOOP;
}

static JoinEstimate order_greedily(Grounder *grounder, const Goal **goals, uint32_t count,
                                   uint32_t fixed) {
    JoinEstimate estimate = {.rows = 1};
    for (; estimate.placed < count; estimate.placed++) {
        const Goal **rest = goals + estimate.placed;
        const uint32_t left = count - estimate.placed;
        const uint32_t next = estimate.placed < fixed ? 0 : pick_goal(grounder, rest, left);
        if (next == left) {
            break;
        }
        move_to_front(rest, next);
        const double candidates = goal_candidates(grounder, rest[0], rest, left);
        const double fanout = goal_fanout(grounder, rest[0]);
        const double indexing = estimate.placed > 0 ? indexing_work(grounder, rest[0]) : 0;
        estimate.work = capped(estimate.work + estimate.rows * (1 + candidates) + indexing);
        estimate.rereads = estimate.rereads || is_reread(estimate.rows, candidates);
        estimate.rows = capped(estimate.rows * fanout);
        bind_goal(grounder, rest[0]);
    }
    return estimate;
}

static void forget_all(Grounder *grounder, const Goal *const *goals, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        goals_forget(grounder, goals[i], 1);
    }
}

static bool has_recursive_goal(const Goal *const *goals, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (goals[i]->recursive) {
            return true;
        }
    }
    return false;
}

/* Several passes over a large table miss the cache, and set the rules about one cell far apart.
 * A recursive rule is better off with them: all its heads then list their bodies in one order, so
 * the solver's first paths through them run straight. */
static double estimated_time(JoinEstimate estimate, bool recursive) {
    return estimate.rereads && !recursive ? 2 * estimate.work : estimate.work;
}

JoinEstimate order_goals(Grounder *grounder, const Goal **goals, uint32_t count, uint32_t fixed) {
    JoinEstimate best = order_greedily(grounder, goals, count, fixed);
    if (fixed > 0 || best.work < WORTH_A_SECOND_LOOK || best.placed < count ||
        count > MOST_GOALS_FOR_A_SECOND_LOOK) {
        return best;
    }
    /* The smallest table is not always the best start: it may share nothing with the others. */
    const Goal *greedy[MOST_GOALS_FOR_A_SECOND_LOOK];
    const Goal *trial[MOST_GOALS_FOR_A_SECOND_LOOK];
    const size_t bytes = count * sizeof(const Goal *);
    const bool recursive = has_recursive_goal(goals, count);
    memcpy((void *)greedy, (const void *)goals, bytes);
    for (uint32_t first = 1; first < count; first++) {
        forget_all(grounder, goals, count);
        if (greedy[first]->late || !goal_is_ready(grounder, greedy[first])) {
            continue;
        }
        memcpy((void *)trial, (const void *)greedy, bytes);
        move_to_front(trial, first);
        const JoinEstimate estimate = order_greedily(grounder, trial, count, 1);
        if (estimated_time(estimate, recursive) < 0.7 * estimated_time(best, recursive)) {
            best = estimate;
            memcpy((void *)goals, (const void *)trial, bytes);
        }
    }
    forget_all(grounder, goals, count);
    return order_greedily(grounder, goals, count, count);
}
