/* The containers and the context. */
#include "base/context.h"
#include "base/graph.h"
#include "base/program.h"
#include "base/random.h"
#include "base/rows.h"
#include "base/sort.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

static void *count_allocations(void *user, void *block, size_t old_size, size_t new_size) {
    *(size_t *)user += new_size - old_size;
    if (new_size == 0) {
        free(block);
        return NULL;
    }
    return realloc(block, new_size);
}

static loam_status in_context(void (*action)(void *context), size_t limit) {
    size_t live = 0;
    Context context;
    context_init(&context, count_allocations, &live, limit);
    const loam_status status = context_protect(&context, action, &context);
    cr_expect_eq(live, context.heap.used);
    cr_expect(limit == 0 || context.heap.peak <= limit);
    memory_free_all(&context);
    cr_expect_eq(live, 0);
    return status;
}

#define CONTEXT_TEST(suite, name)                                                                  \
    static void suite##_##name##_body(Context *context);                                           \
    static void suite##_##name##_action(void *context) {                                           \
        symbol_table_init(context);                                                                \
        suite##_##name##_body(context);                                                            \
    }                                                                                              \
    Test(suite, name) {                                                                            \
        cr_assert_eq(in_context(suite##_##name##_action, 0), LOAM_OK);                             \
    }                                                                                              \
    static void suite##_##name##_body(Context *context)

static void grow_for_ever(void *context) {
    U32Vector words = {0};
    for (;;) {
        VECTOR_PUSH(context, &words, 1);
    }
}

Test(memory, a_limit_unwinds_and_leaks_nothing) {
    cr_assert_eq(in_context(grow_for_ever, 100000), LOAM_ERROR_MEMORY);
}

static void allocate_too_much(void *context) {
    memory_allocate(context, SIZE_MAX / 2, 4);
}

Test(memory, a_size_that_overflows_is_refused) {
    cr_assert_eq(in_context(allocate_too_much, 0), LOAM_ERROR_MEMORY);
}

CONTEXT_TEST(symbols, numbers_survive_both_encodings) {
    const int32_t values[] = {INT32_MIN, INT32_MIN / 2 - 1, INT32_MIN / 2,     -1,
                              0,         INT32_MAX / 2,     INT32_MAX / 2 + 1, INT32_MAX};
    Symbol previous = INFIMUM;
    for (size_t i = 0; i < sizeof values / sizeof *values; i++) {
        const Symbol symbol = symbol_number(context, values[i]);
        cr_expect_eq(symbol_value(context, symbol), values[i]);
        cr_expect_eq(symbol, symbol_number(context, values[i]));
        cr_expect_lt(symbol_compare(context, previous, symbol), 0);
        previous = symbol;
    }
}

CONTEXT_TEST(symbols, print_as_a_program_spells_them) {
    Symbol parts[3] = {symbol_string(context, "a\"\\\n", 4), SUPREMUM};
    parts[2] = symbol_function(context, EMPTY_STRING, false, NULL, 0);
    parts[1] = symbol_function(context, EMPTY_STRING, false, &parts[1], 1);
    const Symbol name = symbol_string(context, "f", 1);
    Text text = {0};
    symbol_print(context, &text,
                 symbol_negate(context, symbol_function(context, name, false, parts, 3)));
    cr_expect_str_eq(text_string(context, &text), "-f(\"a\\\"\\\\\\n\",(#sup,),())");
}

CONTEXT_TEST(symbols, made_together_equal_those_made_alone) {
    RowSet rows = {.width = 2};
    for (int32_t i = 0; i < 50; i++) {
        rows_intern(context, &rows, (const Symbol[]){symbol_number(context, i), SUPREMUM});
    }
    const Symbol names[] = {symbol_string(context, "new", 3), symbol_string(context, "old", 3)};
    const Symbol earlier = symbol_function(context, names[1], false, rows_get(&rows, 7), 2);
    Symbol made[2][2][50];
    for (uint32_t name = 0; name < 2; name++) {
        symbol_functions(context, names[name], false, &rows, made[name][0]);
    }
    cr_expect_eq(made[1][0][7], earlier);
    for (uint32_t name = 0; name < 2; name++) {
        const Symbol negated = symbol_negate(context, made[name][0][3]);
        symbol_functions(context, names[name], true, &rows, made[name][1]);
        cr_expect_eq(made[name][1][3], negated);
        for (uint32_t row = 0; row < rows.count; row++) {
            cr_expect_eq(symbol_function(context, names[name], false, rows_get(&rows, row), 2),
                         made[name][0][row]);
        }
    }
}

CONTEXT_TEST(symbols, deep_terms_cost_no_stack) {
    enum { DEPTH = 300000 };
    const Symbol name = symbol_string(context, "s", 1);
    Symbol low = INFIMUM;
    Symbol high = SUPREMUM;
    for (int i = 0; i < DEPTH; i++) {
        low = symbol_function(context, name, false, &low, 1);
        high = symbol_function(context, name, false, &high, 1);
    }
    Text text = {0};
    symbol_print(context, &text, low);
    cr_expect_eq(text.size, 3UL * DEPTH + strlen("#inf"));
    cr_expect_lt(symbol_compare(context, low, high), 0);
}

CONTEXT_TEST(rows, are_numbered_in_order_of_arrival) {
    RowSet rows = {.width = 2};
    for (uint32_t pass = 0; pass < 2; pass++) {
        for (uint32_t i = 0; i < 5000; i++) {
            cr_assert_eq(rows_intern(context, &rows, (uint32_t[]){i % 71, i / 71}), i);
        }
    }
    cr_expect_eq(rows_find(&rows, (uint32_t[]){71, 0}), NO_ROW);
}

static void expect_rows_found(Context *context, RowSet *rows, uint32_t count, uint32_t scramble) {
    uint32_t misplaced = 0;
    for (uint32_t pass = 0; pass < 2; pass++) {
        for (uint32_t i = 0; i < count; i++) {
            const uint32_t key[] = {i * scramble / 300, i * scramble % 300};
            misplaced += rows_intern(context, rows, key) != i;
            misplaced += rows_find(rows, key) != i;
            misplaced += rows_find(rows, (uint32_t[]){key[0], 300}) != NO_ROW;
        }
    }
    cr_expect_eq(misplaced, 0);
}

CONTEXT_TEST(rows, are_found_in_shards_however_they_arrive) {
    enum { PAST_TWO_SHARDINGS = 140000 };
    RowSet rows = {.width = 2};
    expect_rows_found(context, &rows, PAST_TWO_SHARDINGS, 1);
    cr_expect_not_null(rows.shards);
    rows_clear(context, &rows);
    cr_expect_eq(rows_find(&rows, (uint32_t[]){0, 0}), NO_ROW);
    expect_rows_found(context, &rows, PAST_TWO_SHARDINGS, 2654435761U);
}

CONTEXT_TEST(rows, a_guess_never_changes_what_is_found) {
    RowSet rows = {.width = 1};
    for (uint32_t i = 0; i < 40; i++) {
        rows_intern(context, &rows, (uint32_t[]){2 * i});
    }
    Random random = {3};
    RowGuess guess = {0};
    for (uint32_t walk = 0; walk < 200; walk++) {
        const uint32_t stride = random_below(&random, 13) - 6;
        uint32_t key = random_below(&random, 90);
        for (uint32_t step = 0; step < 20; step++, key += stride) {
            cr_assert_eq(rows_find_by_guess(&rows, &key, &guess), rows_find(&rows, &key));
        }
    }
}

static void expect_same_rule(const Rule *read, const Rule *written) {
    cr_assert(read->head_size == written->head_size && read->body_size == written->body_size);
    cr_expect(read->choice == written->choice && read->origin == written->origin);
    cr_expect_arr_eq(read->head, written->head, written->head_size * sizeof(Atom));
    cr_expect_arr_eq(read->body, written->body, written->body_size * sizeof(Literal));
    cr_assert_eq(read->weights != NULL, written->weights != NULL);
    if (written->weights) {
        cr_expect_eq(read->bound, written->bound);
        cr_expect_arr_eq(read->weights, written->weights, written->body_size * sizeof(uint32_t));
    }
}

CONTEXT_TEST(programs, rules_come_back_as_they_were_packed) {
    enum { LONGEST = RULE_SHORT_BODY + 1, RULE_COUNT = 300 };
    const uint32_t largest_short_origin = UINT32_MAX >> RULE_ORIGIN_SHIFT;
    const uint32_t origins[] = {0, largest_short_origin, largest_short_origin + 1, UINT32_MAX};
    const uint32_t sizes[] = {0, 1, RULE_SHORT_HEAD, RULE_SHORT_HEAD + 1, RULE_SHORT_BODY, LONGEST};
    Literal literals[LONGEST];
    uint32_t ones[LONGEST];
    uint32_t mixed[LONGEST];
    for (uint32_t i = 0; i < LONGEST; i++) {
        literals[i] = (Literal)i + 2;
        ones[i] = 1;
        mixed[i] = 1 + i / 2;
    }
    const uint32_t *const weights[] = {NULL, ones, mixed};
    GroundProgram program;
    program_init(context, &program);
    uint32_t offset = program.rules.size;
    Random random = {4};
    Rule rules[RULE_COUNT];
    for (uint32_t i = 0; i < RULE_COUNT; i++) {
        rules[i] = (Rule){.choice = i % 2 == 0, .head = literals, .body = literals};
        rules[i].head_size = sizes[random_below(&random, 6)];
        rules[i].body_size = sizes[random_below(&random, 6)];
        rules[i].weights = weights[random_below(&random, 3)];
        rules[i].bound = ((int64_t)i - 100) * 1000000007;
        rules[i].origin = origins[random_below(&random, 4)];
        program_add_rule(context, &program, &rules[i]);
    }
    for (uint32_t i = 0; i < RULE_COUNT; i++) {
        const Rule read = program_rule(&program, offset);
        expect_same_rule(&read, &rules[i]);
        offset = read.next;
    }
    cr_expect_eq(offset, program.rules.size);
}

static int by_source_node(const void *left, const void *right, const void *user) {
    (void)user;
    return (int)((const Arc *)left)->from - (int)((const Arc *)right)->from;
}

CONTEXT_TEST(sorting, is_stable_at_every_length) {
    Random random = {1};
    for (uint32_t count = 0; count < 90; count++) {
        Arc arcs[90];
        uint32_t words[90];
        for (uint32_t i = 0; i < count; i++) {
            words[i] = random_below(&random, 9);
            arcs[i] = (Arc){words[i], i};
        }
        sort_stable(context, arcs, count, sizeof *arcs, by_source_node, NULL);
        sort_words(words, count);
        for (uint32_t i = 1; i < count; i++) {
            cr_assert_eq(words[i], arcs[i].from);
            cr_assert_lt(arcs[i - 1].from * 100 + arcs[i - 1].to, arcs[i].from * 100 + arcs[i].to);
        }
    }
}

Test(sorting, by_digits_agrees_with_the_heap_on_words_of_any_width) {
    Random random = {2};
    for (uint32_t count = 0; count < 128; count++) {
        uint32_t by_heap[128];
        uint32_t by_digits[128];
        uint32_t spare[128];
        for (uint32_t i = 0; i < count; i++) {
            by_heap[i] = by_digits[i] = (uint32_t)random_next(&random) >> count % 32;
        }
        sort_words(by_heap, count);
        sort_words_using(by_digits, spare, count);
        cr_assert_arr_eq(by_heap, by_digits, count * sizeof *by_heap);
    }
}

CONTEXT_TEST(graphs, components_come_after_those_they_reach) {
    enum { CHAIN = 200000 };
    ArcVector arcs = {0};
    for (uint32_t node = 0; node + 1 < CHAIN; node++) {
        VECTOR_PUSH(context, &arcs, (Arc){node, node + 1});
    }
    VECTOR_PUSH(context, &arcs, (Arc){CHAIN - 2, 1});
    const Graph graph = graph_from_arcs(context, CHAIN, &arcs);
    uint32_t *component = NEW_ARRAY(context, uint32_t, CHAIN);
    cr_assert_eq(graph_components(context, &graph, component), 3);
    cr_expect_eq(component[CHAIN - 1], 0);
    cr_expect_eq(component[CHAIN - 2], 1);
    cr_expect_eq(component[1], 1);
    cr_expect_eq(component[0], 2);
}

CONTEXT_TEST(locations, count_characters_and_not_bytes) {
    const char *text = "a.\n\"\xC3\xA9\" bad.\n";
    const uint32_t source = source_add(context, "file", text, (uint32_t)strlen(text));
    loam_diagnostic place = {0};
    location_describe(context, (Location){source, 8, 11}, &place);
    cr_expect_eq(place.line, 2);
    cr_expect_eq(place.column, 5);
    cr_expect_eq(place.width, 3);
}
