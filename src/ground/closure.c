/* Linear transitive closure. The rule
 *
 *     path(X,Z) :- path(X,Y), path(Y,Z).
 *
 * has an instance for every way to cut a path in two. But every path is a shorter one plus a
 * single step, so the second goal need only match the atoms that were there before the rule ran.
 * The rules that this leaves out follow from those it keeps. */
#include "ground/binding.h"
#include "ground/rewrite.h"
#include "ground/table.h"

enum { WIDEST_CLOSURE = 64 };

static bool has_distinct_variables(const Goal *atom) {
    for (uint32_t i = 0; i < atom->term_count; i++) {
        if (atom->terms[i].kind != TERM_VARIABLE ||
            terms_mention(atom->terms, i, atom->terms[i].value)) {
            return false;
        }
    }
    return true;
}

/* Is `inner`'s variable in this column a link: not in the head, and in `other` at a column that
 * `other` does not pass to the head? */
static bool is_link(const Goal *head, const Goal *inner, const Goal *other, uint32_t column) {
    const uint32_t variable = inner->terms[column].value;
    for (uint32_t i = 0; i < other->term_count; i++) {
        if (other->terms[i].value == variable) {
            return !terms_mention(head->terms, head->term_count, variable) &&
                   inner->terms[i].value == head->terms[i].value;
        }
    }
    return false;
}

/* Each column must come to the head from both goals, or from one while the other links. */
static bool is_composition(const Goal *head, const Goal *first, const Goal *second) {
    for (uint32_t column = 0; column < head->term_count; column++) {
        const bool from_first = first->terms[column].value == head->terms[column].value;
        const bool from_second = second->terms[column].value == head->terms[column].value;
        if (from_first == from_second ? !from_first
                                      : !is_link(head, from_first ? second : first,
                                                 from_first ? first : second, column)) {
            return false;
        }
    }
    return true;
}

bool rewrite_closure(Task *task) {
    if (task->action != ACTION_DERIVE || task->head_count != 1 || task->goal_count != 2) {
        return false;
    }
    const Goal *head = task->heads;
    if (head->term_count > WIDEST_CLOSURE || head->table->new_end == 0 ||
        !has_distinct_variables(head)) {
        return false;
    }
    for (uint32_t i = 0; i < 2; i++) {
        const Goal *goal = &task->goals[i];
        if (!goal_is_positive_atom(goal) || goal->table != head->table ||
            !has_distinct_variables(goal)) {
            return false;
        }
    }
    if (!is_composition(head, &task->goals[0], &task->goals[1])) {
        return false;
    }
    task->goals[1].recursive = false;
    task->goals[1].row_limit = head->table->new_end;
    return true;
}
