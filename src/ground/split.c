/* Splitting by variable elimination, guided by estimates (compare Bichler, Morak and Woltran,
 * "lpopt: a rule optimization tool for answer set programming", 2016). In
 *
 *     meet(A,B) :- at(A,P), road(P,Q), at(B,Q).
 *
 * nothing but the first two goals needs P, so they can become near(A,Q), which is derived once
 * and not again for each B. Each variable is tried in this way, and the best gain is taken. */
#include "ground/split.h"

#include "ground/aggregate.h"
#include "ground/binding.h"
#include "ground/order.h"

enum { FEWEST_INSTANCES_TO_SPLIT = 24, UNKNOWN_SPREAD = 12 };

static const double REQUIRED_GAIN = 0.75;
static const double COST_OF_A_CANDIDATE = 0.03;

typedef struct SplitSearch {
    Grounder *grounder;
    const Task *task;
    Goal *goals; /* the task's, with guesses for the recursive ones */
    VariableSet variables[MOST_SPLIT_GOALS];
    VariableSet needed; /* by the action */
    double rows;        /* instances of the whole */
} SplitSearch;

static VariableSet variables_in(const Expr *terms, uint32_t count) {
    VariableSet set = 0;
    for (uint32_t i = 0; i < count; i++) {
        set |= terms[i].kind == TERM_VARIABLE ? (VariableSet)1 << terms[i].value
                                              : variables_in(terms[i].arguments, terms[i].arity);
    }
    return set;
}

static bool has_goal(GoalSet set, uint32_t goal) {
    return (set >> goal & 1U) != 0;
}

static uint32_t count_bits(uint64_t bits) {
    uint32_t count = 0;
    for (; bits != 0; bits &= bits - 1) {
        count++;
    }
    return count;
}

/* Appends the wanted variables in order of appearance, which makes equal parts look equal. */
static void list_variables(const Expr *terms, uint32_t count, VariableSet *wanted, Expr **next) {
    for (uint32_t i = 0; i < count; i++) {
        if (terms[i].kind == TERM_VARIABLE && (*wanted >> terms[i].value & 1U) != 0) {
            *wanted &= ~((VariableSet)1 << terms[i].value);
            *(*next)++ = terms[i];
        }
        list_variables(terms[i].arguments, terms[i].arity, wanted, next);
    }
}

static HiddenRule make_hidden_rule(Grounder *grounder, HiddenPurpose purpose, const Goal *goals,
                                   uint32_t count, VariableSet variables) {
    const uint32_t arity = count_bits(variables);
    Expr *terms = ARENA_ARRAY(grounder->context, &grounder->scratch, Expr, arity);
    Expr *next = terms;
    for (uint32_t i = 0; i < count; i++) {
        list_variables(goals[i].terms, goals[i].term_count, &variables, &next);
    }
    return (HiddenRule){purpose, arity, count, terms, goals};
}

/* Does the action care only which instances there are, and not whether their bodies hold? */
static bool ignores_body(const Task *task) {
    return task->action == ACTION_NOTE || task->action == ACTION_ASK ||
           task->action == ACTION_EXTERNAL;
}

HiddenRule split_rule(Grounder *grounder, const Task *task, const Split *split,
                      const Goal *domains) {
    Goal *goals = ARENA_ARRAY(grounder->context, &grounder->scratch, Goal,
                              count_bits(split->moved) + split->donor_count);
    uint32_t count = 0;
    for (uint32_t i = 0; i < task->goal_count; i++) {
        if (has_goal(split->moved, i)) {
            goals[count] = task->goals[i];
            goals[count++].late = false;
        }
    }
    for (uint32_t i = 0; i < split->donor_count; i++) {
        goals[count++] = domains[i];
    }
    return make_hidden_rule(grounder, ignores_body(task) ? HIDDEN_DOMAIN : HIDDEN_PART, goals,
                            count, split->kept);
}

HiddenRule split_domain_rule(Grounder *grounder, const Task *task, Donor donor) {
    return make_hidden_rule(grounder, HIDDEN_DOMAIN, &task->goals[donor.goal], 1, donor.variables);
}

/* Leaves the goals' variables bound. */
static JoinEstimate estimate_join(Grounder *grounder, const Goal *goals, uint32_t count) {
    const Goal *order[2 * MOST_SPLIT_GOALS] = {0};
    for (uint32_t i = 0; i < count; i++) {
        order[i] = &goals[i];
    }
    return order_goals(grounder, order, count, 0);
}

/* The shape of a table of the bound terms' values, which has at most `limit` rows. */
static TableShape *shape_of_terms(Grounder *grounder, const Expr *terms, uint32_t count,
                                  double limit) {
    TableShape *shape = ARENA_NEW(grounder->context, &grounder->scratch, TableShape);
    shape->distinct = ARENA_ARRAY(grounder->context, &grounder->scratch, double, count);
    shape->rows = 1;
    for (uint32_t i = 0; i < count; i++) {
        shape->distinct[i] = term_spread(grounder, &terms[i]);
        shape->rows *= shape->distinct[i];
        shape->rows = shape->rows > limit ? limit : shape->rows;
    }
    return shape;
}

/* A recursive table has no size yet. It is taken to fill half the room that the other goals
 * leave its variables. */
static void guess_recursive_shapes(SplitSearch *search) {
    Grounder *grounder = search->grounder;
    const uint32_t count = search->task->goal_count;
    const Goal *known[MOST_SPLIT_GOALS] = {0};
    uint32_t known_count = 0;
    for (uint32_t i = 0; i < count; i++) {
        Goal *goal = &search->goals[i];
        goal->late = false;
        goal->guess = goal->recursive && goal->table->growing ? goal->table->guess : NULL;
        if (!goal->recursive || goal->guess) {
            known[known_count++] = goal;
        }
    }
    if (known_count == count) {
        return;
    }
    order_goals(grounder, known, known_count, 0);
    for (uint32_t i = 0; i < count; i++) {
        Goal *goal = &search->goals[i];
        if (goal->recursive && !goal->guess) {
            terms_bind(grounder, goal->terms, goal->term_count, UNKNOWN_SPREAD);
            TableShape *shape = shape_of_terms(grounder, goal->terms, goal->term_count, 1e9);
            shape->rows /= 2;
            goal->guess = shape;
        }
    }
    goals_forget(grounder, search->goals, count);
}

static bool goal_is_uncertain(const Goal *goal) {
    return goal->kind == GOAL_ATOM && (goal->recursive || goal->table->uncertain);
}

typedef struct BodyTraits {
    uint32_t literals; /* that will be in the ground body */
    bool recursive;
} BodyTraits;

static BodyTraits body_traits(const SplitSearch *search, GoalSet goals) {
    BodyTraits traits = {0};
    for (uint32_t i = 0; i < search->task->goal_count && !ignores_body(search->task); i++) {
        if (has_goal(goals, i)) {
            traits.literals += goal_is_uncertain(&search->goals[i]);
            traits.recursive = traits.recursive || search->goals[i].recursive;
        }
    }
    return traits;
}

/* What one instance costs the solver, where a binary clause is 1. A longer body that derives
 * something needs a variable and clauses of its own, and more again inside a loop. */
static double instance_cost(BodyTraits body, bool constraint) {
    if (body.literals == 0) {
        return 0.2;
    }
    if (constraint) {
        return 0.5 + 0.25 * body.literals;
    }
    const double cost = body.literals == 1 ? 1 : 1.5 + body.literals;
    return body.recursive ? 1.5 * cost : cost;
}

static double rest_cost(const SplitSearch *search, BodyTraits body) {
    return instance_cost(body,
                         search->task->action == ACTION_DERIVE && search->task->head_count == 0);
}

static VariableSet variables_of_goals(const SplitSearch *search, GoalSet goals) {
    VariableSet set = 0;
    for (uint32_t i = 0; i < search->task->goal_count; i++) {
        set |= has_goal(goals, i) ? search->variables[i] : 0;
    }
    return set;
}

/* Adds the donor that gives most of the missing variables their values. */
static bool add_donor(const SplitSearch *search, Split *split, VariableSet missing, Goal *domain) {
    Grounder *grounder = search->grounder;
    Donor best = {0};
    double best_score = 0;
    for (uint32_t i = 0; i < search->task->goal_count; i++) {
        const Goal *goal = &search->goals[i];
        const uint32_t given = count_bits(search->variables[i] & missing);
        if (has_goal(split->moved, i) || given == 0 || !goal_is_ready(grounder, goal)) {
            continue;
        }
        const Donor donor = {i, search->variables[i] & split->kept};
        const HiddenRule rule = split_domain_rule(grounder, search->task, donor);
        const double rows = estimate_join(grounder, goal, 1).rows;
        const TableShape *shape = shape_of_terms(grounder, rule.terms, rule.term_count, rows);
        goals_forget(grounder, goal, 1);
        const double score = given + 1 / (2 + shape->rows);
        if (score > best_score) {
            best = donor;
            best_score = score;
            *domain = (Goal){.table = goal->table,
                             .terms = rule.terms,
                             .term_count = rule.term_count,
                             .guess = shape};
        }
    }
    split->donors[split->donor_count++] = best;
    return best_score > 0;
}

/* Finds donors until the part is safe, then estimates it. False if it cannot be made safe. */
static bool estimate_part(const SplitSearch *search, Split *split, JoinEstimate *estimate) {
    Grounder *grounder = search->grounder;
    const uint32_t most_donors = sizeof split->donors / sizeof *split->donors;
    Task guessed = *search->task;
    guessed.goals = search->goals;
    Goal domains[sizeof split->donors / sizeof *split->donors] = {0};
    for (;;) {
        const HiddenRule rule = split_rule(grounder, &guessed, split, domains);
        *estimate = estimate_join(grounder, rule.goals, rule.goal_count);
        VariableSet missing = 0;
        for (uint32_t i = 0; i < rule.term_count; i++) {
            missing |=
                terms_are_bound(grounder, &rule.terms[i], 1) ? 0 : variables_in(&rule.terms[i], 1);
        }
        split->shape = shape_of_terms(grounder, rule.terms, rule.term_count, estimate->rows);
        goals_forget(grounder, rule.goals, rule.goal_count);
        if (estimate->placed == rule.goal_count) {
            return true;
        }
        if (split->donor_count == most_donors ||
            !add_donor(search, split, missing, &domains[split->donor_count])) {
            return false;
        }
    }
}

static bool part_exists(const SplitSearch *search, const Split *split) {
    if (split->donor_count > 0) {
        return false;
    }
    const HiddenRule rule = split_rule(search->grounder, search->task, split, NULL);
    return hidden_find(search->grounder, &rule) != NULL;
}

static void try_split(const SplitSearch *search, GoalSet moved, Split *best) {
    const GoalSet all = (GoalSet)((UINT64_C(1) << search->task->goal_count) - 1);
    const VariableSet inside = variables_of_goals(search, moved);
    /* Tests that are decided while grounding make the part smaller at no cost. */
    for (uint32_t i = 0; i < search->task->goal_count; i++) {
        if (search->variables[i] != 0 && (search->variables[i] & ~inside) == 0 &&
            !goal_is_uncertain(&search->goals[i])) {
            moved |= 1U << i;
        }
    }
    Split split = {.moved = moved};
    split.kept = inside & (search->needed | variables_of_goals(search, all & ~moved));
    JoinEstimate part = {0};
    if (moved == all || moved == best->moved || !estimate_part(search, &split, &part) ||
        part.rows <= 0) {
        return;
    }
    const BodyTraits part_body = body_traits(search, moved);
    BodyTraits rest = body_traits(search, all & ~moved);
    rest.literals += part_body.literals > 0;
    rest.recursive = rest.recursive || part_body.recursive;
    split.cost = search->rows * split.shape->rows / part.rows * rest_cost(search, rest);
    if (!part_exists(search, &split)) {
        split.cost += part.rows * instance_cost(part_body, false) +
                      part.work * COST_OF_A_CANDIDATE +
                      split.shape->rows * (part_body.literals > 0 ? 2 : 0.3);
    }
    if (split.cost < best->cost) {
        *best = split;
    }
}

static GoalSet goals_with(const SplitSearch *search, VariableSet variables) {
    GoalSet goals = 0;
    for (uint32_t i = 0; i < search->task->goal_count; i++) {
        goals |= (search->variables[i] & variables) != 0 ? 1U << i : 0;
    }
    return goals;
}

/* Tries a variable's own goals, and then all the goals that spare variables tie to them. */
static void try_variable(const SplitSearch *search, VariableSet variable, Split *best) {
    const GoalSet own = goals_with(search, variable);
    GoalSet tied = own;
    for (GoalSet before = 0; tied != before;) {
        before = tied;
        tied = goals_with(search, variables_of_goals(search, tied) & ~search->needed);
    }
    try_split(search, own, best);
    if (tied != own) {
        try_split(search, tied, best);
    }
}

static VariableSet variables_needed(const Task *task) {
    VariableSet needed = variables_in(task->terms, task->term_count);
    for (uint32_t i = 0; i < task->head_count; i++) {
        needed |= variables_in(task->heads[i].terms, task->heads[i].term_count);
    }
    if (task->aggregate) {
        needed |= variables_in(task->aggregate->key, task->aggregate->key_size);
    }
    return needed;
}

bool split_find(Grounder *grounder, const Task *task, Split *best) {
    SplitSearch search = {.grounder = grounder, .task = task, .needed = variables_needed(task)};
    VariableSet spare = 0;
    for (uint32_t i = 0; i < task->goal_count; i++) {
        search.variables[i] = variables_in(task->goals[i].terms, task->goals[i].term_count);
        spare |= search.variables[i] & ~search.needed;
    }
    if (spare == 0) {
        return false;
    }
    search.goals = arena_copy(grounder->context, &grounder->scratch, task->goals, task->goal_count,
                              sizeof(Goal));
    guess_recursive_shapes(&search);
    const JoinEstimate whole = estimate_join(grounder, search.goals, task->goal_count);
    goals_forget(grounder, search.goals, task->goal_count);
    if (whole.rows < FEWEST_INSTANCES_TO_SPLIT) {
        return false;
    }
    search.rows = whole.rows;
    *best = (Split){.cost = REQUIRED_GAIN * whole.rows *
                            rest_cost(&search, body_traits(&search, UINT32_MAX))};
    for (; spare != 0; spare &= spare - 1) {
        try_variable(&search, spare & ~(spare - 1), best);
    }
    return best->moved != 0;
}
