/* Ranges from comparisons: `0 < X < Y < 9` gives X and Y values with no atom to draw them from.
 * The comparisons are read as linear inequalities, and bounds are propagated through them. */
#include "ground/binding.h"
#include "ground/expression.h"
#include "ground/lower.h"

enum { BOUND_ROUNDS = 64, LARGEST_COEFFICIENT = 1 << 20, MOST_LINEAR_TERMS = 64 };

typedef struct ScaledVariable {
    uint32_t variable;
    int64_t coefficient;
} ScaledVariable;

typedef struct BoundSolver {
    const Context *context;
    Span *spans; /* by variable; an end outside the 32-bit range is unknown */
    bool changed;
    bool scaled; /* some change came from more than two variables, or from a multiple of one */
    /* The inequality at hand: these terms and the constant add up to 0 or less. */
    ScaledVariable terms[MOST_LINEAR_TERMS];
    uint32_t term_count;
    int64_t constant;
} BoundSolver;

static bool add_linear_variable(BoundSolver *solver, uint32_t variable, int64_t factor) {
    uint32_t i = 0;
    while (i < solver->term_count && solver->terms[i].variable != variable) {
        i++;
    }
    if (i == MOST_LINEAR_TERMS) {
        return false;
    }
    if (i == solver->term_count) {
        solver->terms[solver->term_count++] = (ScaledVariable){variable, 0};
    }
    const int64_t sum = solver->terms[i].coefficient += factor;
    return sum <= LARGEST_COEFFICIENT && sum >= -LARGEST_COEFFICIENT;
}

static bool is_integer_constant(const BoundSolver *solver, const Expr *expr) {
    return expr->kind == TERM_SYMBOL && symbol_kind(solver->context, expr->value) == SYMBOL_NUMBER;
}

/* Adds factor * expr to the inequality. False if that is not linear. */
static bool add_linear(BoundSolver *solver, const Expr *expr, int64_t factor) {
    const Expr *operands = expr->arguments;
    if (factor > LARGEST_COEFFICIENT || factor < -LARGEST_COEFFICIENT) {
        return false;
    }
    if (is_integer_constant(solver, expr)) {
        solver->constant += factor * symbol_value(solver->context, expr->value);
        return solver->constant < INT64_MAX / 4 && solver->constant > INT64_MIN / 4;
    }
    switch (expr->kind) {
    case TERM_VARIABLE:
        return add_linear_variable(solver, expr->value, factor);
    case TERM_NEGATE:
        return add_linear(solver, operands, -factor);
    case TERM_ADD:
    case TERM_SUBTRACT:
        return add_linear(solver, &operands[0], factor) &&
               add_linear(solver, &operands[1], expr->kind == TERM_ADD ? factor : -factor);
    case TERM_MULTIPLY: {
        const uint32_t scalar = is_integer_constant(solver, &operands[0]) ? 0 : 1;
        return is_integer_constant(solver, &operands[scalar]) &&
               add_linear(solver, &operands[1 - scalar],
                          factor * symbol_value(solver->context, operands[scalar].value));
    }
    default:
        return false;
    }
}

static bool is_known_bound(int64_t bound) {
    return bound >= INT32_MIN && bound <= INT32_MAX;
}

static int64_t divide_down(int64_t value, int64_t positive) {
    return value / positive - (value % positive < 0);
}

static bool is_difference(const BoundSolver *solver) {
    bool unit = solver->term_count <= 2;
    for (uint32_t i = 0; i < solver->term_count; i++) {
        unit = unit && solver->terms[i].coefficient * solver->terms[i].coefficient <= 1;
    }
    return unit;
}

/* Bounds one term by the least that the others can add up to. */
static void tighten_term(BoundSolver *solver, uint32_t target) {
    int64_t room = -solver->constant;
    for (uint32_t i = 0; i < solver->term_count; i++) {
        const ScaledVariable term = solver->terms[i];
        const Span span = solver->spans[term.variable];
        const int64_t least = term.coefficient > 0 ? span.low : span.high;
        if (i != target && term.coefficient != 0) {
            if (!is_known_bound(least)) {
                return;
            }
            room -= term.coefficient * least;
        }
    }
    const ScaledVariable term = solver->terms[target];
    Span *span = &solver->spans[term.variable];
    const bool upper = term.coefficient > 0;
    const int64_t bound =
        upper ? divide_down(room, term.coefficient) : -divide_down(room, -term.coefficient);
    if (is_known_bound(bound) && (upper ? bound < span->high : bound > span->low)) {
        *(upper ? &span->high : &span->low) = bound;
        solver->changed = true;
        solver->scaled = solver->scaled || !is_difference(solver);
    }
}

/* Uses small + gap <= large. */
static void propagate_bound(BoundSolver *solver, const Expr *small, int64_t gap,
                            const Expr *large) {
    solver->term_count = 0;
    solver->constant = gap;
    if (add_linear(solver, small, 1) && add_linear(solver, large, -1)) {
        for (uint32_t i = 0; i < solver->term_count; i++) {
            if (solver->terms[i].coefficient != 0) {
                tighten_term(solver, i);
            }
        }
    }
}

static void propagate_goals(BoundSolver *solver, const GoalVector *goals) {
    for (uint32_t i = 0; i < goals->size; i++) {
        const Goal *goal = &goals->data[i];
        const Expr *terms = goal->terms;
        if (goal->kind == GOAL_RANGE) {
            propagate_bound(solver, &terms[1], 0, &terms[0]);
            propagate_bound(solver, &terms[0], 0, &terms[2]);
        }
        if (goal->kind != GOAL_COMPARE) {
            continue;
        }
        const int64_t gap = relation_holds(goal->relation, 0) ? 0 : 1;
        if (!relation_holds(goal->relation, 1)) {
            propagate_bound(solver, &terms[0], gap, &terms[1]);
        }
        if (!relation_holds(goal->relation, -1)) {
            propagate_bound(solver, &terms[1], gap, &terms[0]);
        }
    }
}

/* The unbound variable with the fewest values, or NO_ROW. */
static uint32_t tightest_variable(const Lowering *lowering, const GoalVector *goals,
                                  const Span *spans) {
    uint32_t best = NO_ROW;
    for (uint32_t variable = 0; variable < lowering->names.size; variable++) {
        const Span span = spans[variable];
        bool used = false;
        if (lowering->grounder->spread.data[variable] == 0 && is_known_bound(span.low) &&
            is_known_bound(span.high)) {
            for (uint32_t i = 0; i < goals->size && !used; i++) {
                used = terms_mention(goals->data[i].terms, goals->data[i].term_count, variable);
            }
        }
        if (used && (best == NO_ROW || span.high - span.low < spans[best].high - spans[best].low)) {
            best = variable;
        }
    }
    return best;
}

/* False if the comparisons contradict each other. Differences such as X < Y settle within a round
 * for each bound, unless they form a cycle that would creep on until the values run out. */
static bool propagate_to_rest(BoundSolver *solver, const Lowering *lowering,
                              const GoalVector *goals) {
    const uint32_t enough = 2 * lowering->names.size + 2;
    uint32_t creeping = 0;
    for (uint32_t round = 0; solver->changed && round < BOUND_ROUNDS + enough; round++) {
        solver->changed = solver->scaled = false;
        context_poll(lowering->grounder->context);
        propagate_goals(solver, &lowering->body); /* it holds inside the elements too */
        propagate_goals(solver, goals);
        creeping = solver->scaled ? 0 : creeping + 1;
    }
    return creeping <= enough;
}

static bool add_tightest_range(Lowering *lowering, GoalVector *goals) {
    Context *context = lowering->grounder->context;
    BoundSolver solver = {.context = context, .changed = true};
    solver.spans = NEW_ARRAY(context, Span, lowering->names.size);
    for (uint32_t variable = 0; variable < lowering->names.size; variable++) {
        solver.spans[variable] = (Span){INT64_MIN, INT64_MAX};
    }
    const bool possible = propagate_to_rest(&solver, lowering, goals);
    const uint32_t variable = tightest_variable(lowering, goals, solver.spans);
    if (variable != NO_ROW) {
        Expr terms[] = {expr_variable(variable), {0}, {0}};
        terms[1] = expr_symbol(symbol_number(context, (int32_t)solver.spans[variable].low));
        terms[2] = expr_symbol(symbol_number(context, (int32_t)solver.spans[variable].high));
        terms[2] = possible ? terms[2] : expr_symbol(NO_SYMBOL);
        GoalVector *current = lowering->goals;
        lowering->goals = goals;
        lower_goal(lowering, (Goal){.kind = GOAL_RANGE}, terms, 3);
        lowering->goals = current;
    }
    memory_free(context, solver.spans);
    return variable != NO_ROW;
}

bool bounds_add_range(Lowering *lowering, GoalVector *goals) {
    Grounder *grounder = lowering->grounder;
    goals_bind(grounder, goals->data, goals->size);
    bool complete = true;
    for (uint32_t i = 0; i < goals->size && complete; i++) {
        complete = terms_are_bound(grounder, goals->data[i].terms, goals->data[i].term_count);
    }
    const bool added = !complete && add_tightest_range(lowering, goals);
    goals_forget(grounder, goals->data, goals->size);
    return added;
}
