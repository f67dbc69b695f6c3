/* The grounder's inner loop: a backtracking nested-loop join. Each step keeps its own cursor,
 * so a long body costs no stack. */
#include "ground/join.h"

#include "ground/action.h"
#include "ground/emit.h"
#include "ground/expression.h"
#include "ground/profile.h"

static uint32_t window_end(const Step *step) {
    const Goal *goal = step->goal;
    if (goal->row_limit != 0) {
        return goal->row_limit;
    }
    return step->window == WINDOW_OLD ? goal->table->old_end : goal->table->new_end;
}

static void take_row(Step *step, uint32_t row) {
    const Goal *goal = step->goal;
    step->literal = goal->silent ? LITERAL_TRUE : goal->table->predicate->atoms.data[row];
}

static bool look_up_atom(Grounder *grounder, Step *step) {
    const Goal *goal = step->goal;
    const Symbol *arguments = expr_evaluate_row(grounder, goal->terms, goal->term_count);
    const uint32_t row =
        arguments ? rows_find_by_guess(&goal->table->predicate->rows, arguments, &step->guess)
                  : NO_ROW;
    if (row >= window_end(step)) {
        return false;
    }
    take_row(step, row);
    return true;
}

/* An atom that is missing is false, unless it can still be derived: then it gets its number
 * now, and the solver finds out which. */
static bool look_up_negation(Grounder *grounder, Step *step) {
    const Goal *goal = step->goal;
    const Symbol *arguments = expr_evaluate_row(grounder, goal->terms, goal->term_count);
    if (!arguments) {
        return false;
    }
    const Predicate *predicate = goal->table->predicate;
    const uint32_t row = rows_find_by_guess(&predicate->rows, arguments, &step->guess);
    Atom atom = row == NO_ROW ? 0 : predicate->atoms.data[row];
    if (atom == 0 && goal->recursive) {
        Awaited *awaited = table_await(grounder, goal->table, arguments);
        atom = awaited->atom = awaited->atom != 0 ? awaited->atom : emit_atom(grounder);
    }
    if (atom == 0 || literal_is_certain(grounder, atom)) {
        step->literal = LITERAL_TRUE;
        return (atom == 0) == (goal->sign == SIGN_NOT);
    }
    step->literal = goal->sign == SIGN_NOT ? -atom : emit_not(grounder, -atom);
    return true;
}

/* Sets the cursor and the end to the range's bounds; it is empty if one is no number. */
static void open_range(Grounder *grounder, Step *step) {
    Context *context = grounder->context;
    const Expr *terms = step->goal->terms;
    const Symbol *bounds = expr_evaluate_row(grounder, terms + 1, 2);
    step->cursor = step->end = 0;
    for (uint32_t i = 0; bounds && i < 2; i++) {
        if (symbol_kind(context, bounds[i]) == SYMBOL_NUMBER) {
            continue;
        }
        if (grounder_first_note(grounder, WARNING_OPERATION_UNDEFINED, terms->location)) {
            report_warning(context, WARNING_OPERATION_UNDEFINED, *terms->location,
                           "interval undefined: %s is not a number, so the instance is dropped",
                           grounder_spell(grounder, bounds[i]));
        }
        return;
    }
    if (bounds) {
        step->cursor = symbol_value(context, bounds[0]);
        step->end = (int64_t)symbol_value(context, bounds[1]) + 1;
    }
}

static bool is_in_range(Grounder *grounder, Step *step) {
    open_range(grounder, step);
    const Symbol symbol = grounder->values.data[step->pattern->value];
    return symbol_kind(grounder->context, symbol) == SYMBOL_NUMBER &&
           symbol_value(grounder->context, symbol) >= step->cursor &&
           symbol_value(grounder->context, symbol) < step->end;
}

/* Several tasks may make the same call, and must agree, so the host is asked only once. */
static void open_call(Grounder *grounder, Step *step) {
    Context *context = grounder->context;
    const HostFunctions *host = &grounder->options->host;
    const Symbol call = expr_evaluate(grounder, step->probe, grounder->values.data);
    step->cursor = step->end = 0;
    if (call == NO_SYMBOL) {
        return;
    }
    Symbol *known = word_map_at(context, &grounder->calls, &call);
    if (*known == NO_SYMBOL) {
        SymbolVector results = {0};
        const uint32_t arity = step->probe->arity;
        host->call(host->user, step->probe->value,
                   expr_evaluate_row(grounder, step->probe->arguments, arity), arity, &results);
        *known = symbol_function(context, EMPTY_STRING, false, results.data, results.size);
        VECTOR_FREE(context, &results);
    }
    step->results = *known;
    step->end = symbol_arity(context, step->results);
}

static void open_rows(Grounder *grounder, Step *step) {
    step->end = window_end(step);
    if (step->index) {
        step->cursor = index_first_row(grounder, step->index, step->probe, &step->guess);
    } else {
        step->cursor = step->window == WINDOW_NEW ? step->goal->table->old_end : 0;
    }
}

static bool next_row(Grounder *grounder, Step *step) {
    const RowSet *rows = &step->goal->table->predicate->rows;
    while (step->cursor < step->end) {
        const uint32_t row = (uint32_t)step->cursor;
        const Symbol *symbols = rows_get(rows, row);
        step->cursor = step->index ? step->index->next.data[row] : row + 1;
        context_tick(grounder->context);
        uint32_t column = 0;
        while (column < rows->width && expr_match(grounder, &step->pattern[column], symbols[column],
                                                  grounder->values.data)) {
            column++;
        }
        if (column == rows->width) {
            take_row(step, row);
            return true;
        }
    }
    return false;
}

static bool step_next(Grounder *grounder, Step *step) {
    if (step->kind == STEP_ROWS) {
        return next_row(grounder, step);
    }
    Context *context = grounder->context;
    while (step->cursor < step->end) {
        const int64_t position = step->cursor++;
        const Symbol value = step->kind == STEP_RANGE
                                 ? symbol_number(context, (int32_t)position)
                                 : symbol_arguments(context, step->results)[position];
        context_tick(context);
        if (expr_match(grounder, step->pattern, value, grounder->values.data)) {
            return true;
        }
    }
    return false;
}

static bool step_first(Grounder *grounder, Step *step) {
    const Goal *goal = step->goal;
    switch (step->kind) {
    case STEP_TEST:
        return expr_test(grounder, &goal->terms[0], goal->relation, &goal->terms[1]);
    case STEP_SOLVE: {
        const Symbol value = expr_evaluate(grounder, step->probe, grounder->values.data);
        return value != NO_SYMBOL &&
               expr_match(grounder, step->pattern, value, grounder->values.data);
    }
    case STEP_LOOKUP:
        return look_up_atom(grounder, step);
    case STEP_NEGATION:
        return look_up_negation(grounder, step);
    case STEP_IN_RANGE:
        return is_in_range(grounder, step);
    case STEP_ROWS:
        open_rows(grounder, step);
        break;
    case STEP_RANGE:
        open_range(grounder, step);
        break;
    case STEP_CALL:
        open_call(grounder, step);
        break;
    }
    return step_next(grounder, step);
}

static void gather_body(Grounder *grounder, const Plan *plan) {
    Literal *body = grounder->body.data;
    uint32_t size = 0;
    for (uint32_t i = 0; i < plan->step_count; i++) {
        body[size] = plan->steps[i].literal;
        size += body[size] != LITERAL_TRUE;
    }
    grounder->body.size = size;
}

void join_run(Grounder *grounder, const Task *task, const Plan *plan) {
    ProfileSpan span = profile_begin(grounder, task->scope);
    VECTOR_RESERVE(grounder->context, &grounder->body, plan->step_count);
    Step *const end = plan->steps + plan->step_count;
    Step *step = plan->steps;
    Step *last_loop = NULL;
    if (plan->step_count > 0) {
        last_loop = end[-1].kind >= STEP_ROWS ? &end[-1] : end[-1].retry;
    }
    for (;;) {
        while (step < end && step_first(grounder, step)) {
            step++;
        }
        if (step == end) {
            gather_body(grounder, plan);
            action_take(grounder, task);
            span.instances++;
        }
        step = step == end ? last_loop : step->retry;
        while (step && !step_next(grounder, step)) {
            step = step->retry;
        }
        if (!step) {
            break;
        }
        step++;
    }
    emit_flush_choice(grounder);
    profile_end(grounder, &span);
}
