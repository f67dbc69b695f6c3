/* Pairwise exclusions as counts. The constraint
 *
 *     :- at(A,P), at(B,P), A < B.
 *
 * has an instance for every pair, but only says that no P has two. It becomes
 *
 *     :- #count { A : at(A,P) } >= 2.
 *
 * which is linear in size, and which the solver keeps as one at-most-one constraint for each P. */
#include "ground/aggregate.h"
#include "ground/binding.h"
#include "ground/fixpoint.h"
#include "ground/rewrite.h"
#include "ground/table.h"

enum { MOST_EXCLUSION_GOALS = 16 };

/* The variables on the two sides of the comparison. */
typedef struct Twins {
    const Expr *left, *right;
    uint32_t count;
} Twins;

typedef struct Exclusion {
    Twins twins;
    GoalVector members; /* the left side's goals, and the common ones that grounding decides */
    GoalVector guards;  /* the other common goals */
} Exclusion;

static bool find_twins(const Goal *goal, Twins *twins) {
    if (goal->kind != GOAL_COMPARE || goal->relation == RELATION_EQUAL ||
        goal->relation == RELATION_LESS_EQUAL || goal->relation == RELATION_GREATER_EQUAL) {
        return false;
    }
    const Expr *left = &goal->terms[0];
    const Expr *right = &goal->terms[1];
    *twins = (Twins){left, right, 1};
    if (left->kind == TERM_FUNCTION && right->kind == TERM_FUNCTION &&
        left->value == right->value && left->arity == right->arity) {
        *twins = (Twins){left->arguments, right->arguments, left->arity};
    }
    for (uint32_t i = 0; i < twins->count; i++) {
        if (twins->left[i].kind != TERM_VARIABLE || twins->right[i].kind != TERM_VARIABLE ||
            terms_mention(twins->left, i, twins->left[i].value) ||
            terms_mention(twins->right, i, twins->right[i].value) ||
            terms_mention(twins->right, twins->count, twins->left[i].value)) {
            return false;
        }
    }
    return true;
}

static bool mentions_side(const Goal *goal, const Expr *side, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (terms_mention(goal->terms, goal->term_count, side[i].value)) {
            return true;
        }
    }
    return false;
}

/* Does putting the right twins for the left ones turn `left` into `right`? */
static bool terms_mirror(const Twins *twins, const Expr *left, const Expr *right, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        uint32_t value = left[i].value;
        for (uint32_t j = 0; j < twins->count && left[i].kind == TERM_VARIABLE; j++) {
            value = left[i].value == twins->left[j].value ? twins->right[j].value : value;
        }
        if (left[i].kind != right[i].kind || value != right[i].value ||
            left[i].arity != right[i].arity ||
            !terms_mirror(twins, left[i].arguments, right[i].arguments, left[i].arity)) {
            return false;
        }
    }
    return true;
}

/* Marks the goal that is the mirror image of `goal`, if there is one. */
static bool match_mirror(const Task *task, const Twins *twins, const Goal *goal, bool *mirrored) {
    for (uint32_t i = 0; i < task->goal_count; i++) {
        const Goal *other = &task->goals[i];
        if (other->kind == goal->kind && other->sign == goal->sign && other->table == goal->table &&
            other->relation == goal->relation && other->term_count == goal->term_count &&
            terms_mirror(twins, goal->terms, other->terms, goal->term_count)) {
            mirrored[i] = true;
            return true;
        }
    }
    return false;
}

/* Sorts the goals, and returns whether the two sides ask exactly the same of their twins. */
static bool is_symmetric(Context *context, const Task *task, const Goal *comparison,
                         Exclusion *exclusion) {
    const Twins *twins = &exclusion->twins;
    bool mirrored[MOST_EXCLUSION_GOALS] = {0};
    bool right[MOST_EXCLUSION_GOALS] = {0};
    exclusion->members.size = exclusion->guards.size = 0;
    for (uint32_t i = 0; i < task->goal_count; i++) {
        const Goal *goal = &task->goals[i];
        if (goal == comparison) {
            continue;
        }
        const bool left = mentions_side(goal, twins->left, twins->count);
        right[i] = mentions_side(goal, twins->right, twins->count);
        if (left && (right[i] || !match_mirror(task, twins, goal, mirrored))) {
            return false;
        }
        if (!right[i]) {
            const bool guard = !left && goal->kind == GOAL_ATOM && goal->table->uncertain;
            VECTOR_PUSH(context, guard ? &exclusion->guards : &exclusion->members, *goal);
        }
    }
    for (uint32_t i = 0; i < task->goal_count; i++) {
        if (right[i] && !mirrored[i]) {
            return false;
        }
    }
    return true;
}

/* Lists the members' variables other than the twins. False if the members are unsafe alone. */
static bool find_common_variables(Grounder *grounder, const Task *task, const Exclusion *exclusion,
                                  ExprVector *key) {
    const GoalVector *members = &exclusion->members;
    goals_bind(grounder, members->data, members->size);
    bool safe = terms_are_bound(grounder, exclusion->twins.left, exclusion->twins.count);
    for (uint32_t i = 0; i < members->size; i++) {
        safe =
            safe && terms_are_bound(grounder, members->data[i].terms, members->data[i].term_count);
    }
    key->size = 0;
    for (uint32_t variable = 0; variable < task->scope->variable_count; variable++) {
        if (grounder->spread.data[variable] != 0 &&
            !terms_mention(exclusion->twins.left, exclusion->twins.count, variable)) {
            VECTOR_PUSH(grounder->context, key, expr_variable(variable));
        }
    }
    goals_forget(grounder, members->data, members->size);
    return safe;
}

/* Gathers the count's members now, and turns the task into the one that forbids it. */
static void replace_by_count(Grounder *grounder, Task *task, Exclusion *exclusion,
                             const ExprVector *key) {
    Context *context = grounder->context;
    const Expr *terms = VECTOR_COPY_TO_ARENA(context, &grounder->arena, key);
    Aggregate *count = aggregate_create(grounder, FORMULA_COUNT, task->scope, terms, key->size);
    count->guard_count = 1;
    count->relations[0] = RELATION_GREATER_EQUAL;
    count->distinct = true;
    count->tuples.width = 1;
    static const Action steps[] = {ACTION_ASK, ACTION_COLLECT};
    for (uint32_t i = 0; i < 2; i++) {
        Task *step = &(Task){.action = steps[i],
                             .aggregate = count,
                             .scope = task->scope,
                             .goals = exclusion->members.data,
                             .goal_count = exclusion->members.size};
        fixpoint_run(grounder, &step, 1);
    }
    const Expr two = expr_symbol(symbol_number(context, 2));
    VECTOR_PUSH(context, &exclusion->guards,
                (Goal){.table = count->sets, .terms = terms, .term_count = key->size});
    task->action = ACTION_FORBID;
    task->aggregate = count;
    task->terms = arena_copy(context, &grounder->arena, &two, 1, sizeof two);
    task->term_count = 1;
    task->goals = VECTOR_COPY_TO_ARENA(context, &grounder->arena, &exclusion->guards);
    task->goal_count = exclusion->guards.size;
}

bool rewrite_exclusion(Grounder *grounder, Task *task) {
    if (task->action != ACTION_DERIVE || task->head_count != 0 ||
        task->goal_count > MOST_EXCLUSION_GOALS) {
        return false;
    }
    Context *context = grounder->context;
    Exclusion exclusion = {0};
    ExprVector key = {0};
    bool found = false;
    for (uint32_t i = 0; i < task->goal_count && !found; i++) {
        found = find_twins(&task->goals[i], &exclusion.twins) &&
                is_symmetric(context, task, &task->goals[i], &exclusion) &&
                find_common_variables(grounder, task, &exclusion, &key);
    }
    if (found) {
        replace_by_count(grounder, task, &exclusion, &key);
    }
    VECTOR_FREE(context, &exclusion.members);
    VECTOR_FREE(context, &exclusion.guards);
    VECTOR_FREE(context, &key);
    return found;
}
