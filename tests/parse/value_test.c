/* Ground terms and lists of atoms, read outside a program. */
#include "expect.h"
#include "parse/parse.h"

#include <stdlib.h>

Test(values, terms_are_worked_out) {
    static const Example examples[] = {{"f(1+2*3,-a,(b,),\"s\")", "f(7,-a,(b,),\"s\")"},
                                       {" -(-f(|1-3|**2)) % comment", "f(4)"},
                                       {"2..2", "2"},
                                       {"2147483647+1", "-2147483648"}};
    loam_context *loam = loam_create();
    for (size_t i = 0; i < COUNT(examples); i++) {
        const loam_term term = loam_parse_term(loam, examples[i].input);
        cr_expect_str_eq(loam_term_text(loam, term, LOAM_FORMAT_PLAIN), examples[i].expected);
    }
    ASSERT_CONTAINS(test_unread_diagnostics(loam), "warning: integer overflow");
    loam_destroy(loam);
}

Test(values, anything_but_one_ground_term_is_refused) {
    static const Example examples[] = {{"f(X)", "1:3: error: a ground term is needed"},
                                       {"1..2", "one term is needed here, but this makes 2"},
                                       {"1/0", "division by zero"},
                                       {"a+1", "it needs numbers"},
                                       {"a b", "1:3: error: syntax error"},
                                       {"", "the text ends here"}};
    for (size_t i = 0; i < COUNT(examples); i++) {
        loam_context *loam = loam_create();
        cr_expect_eq(loam_parse_term(loam, examples[i].input), LOAM_NO_TERM);
        ASSERT_CONTAINS(test_unread_diagnostics(loam), examples[i].expected);
        loam_destroy(loam);
    }
}

static void *plain_allocator(void *user, void *block, size_t old_size, size_t new_size) {
    (void)user, (void)old_size;
    if (new_size == 0) {
        free(block);
        return NULL;
    }
    return realloc(block, new_size);
}

static const char *spelt_list(Context *context, const SymbolVector *symbols) {
    Text text = {0};
    for (uint32_t i = 0; i < symbols->size; i++) {
        symbol_print(context, &text, symbols->data[i]);
        text_append(context, &text, " ");
    }
    return text_string(context, &text);
}

static void check_atom_lists(void *user) {
    Context *context = user;
    symbol_table_init(context);
    const char *text = "a -b, p(1..2,1+1;x). % comment\nnot q(1); e(2..1) c";
    const RawFile file = {.name = "atoms", .bytes = text, .length = strlen(text)};
    SymbolVector atoms = {0};
    SymbolVector negated = {0};
    cr_expect(parse_atom_list(context, &file, &atoms, &negated));
    cr_expect_str_eq(spelt_list(context, &atoms), "a -b p(1,2) p(2,2) p(x) c ");
    cr_expect_str_eq(spelt_list(context, &negated), "q(1) ");
    cr_expect_not(parse_atom_list(context, &file, &atoms, NULL));
    cr_expect_eq(context->diagnostics.error_count, 1);
}

Test(values, lists_of_atoms) {
    Context context;
    context_init(&context, plain_allocator, NULL, 0);
    cr_expect_eq(context_protect(&context, check_atom_lists, &context), LOAM_OK);
    memory_free_all(&context);
}
