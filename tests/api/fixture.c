/* The context that tests are given. */
#include "api/fixture.h"

loam_context *loam;

void fixture_create(void) {
    loam = loam_create();
}

void fixture_destroy(void) {
    loam_destroy(loam);
}

loam_term term(const char *text) {
    const loam_term parsed = loam_parse_term(loam, text);
    cr_assert_neq(parsed, LOAM_NO_TERM, "%s", loam_error_message(loam));
    return parsed;
}

const char *all_answers(void) {
    ASSERT_OK(loam_begin(loam, NULL, 0));
    return test_remaining_answers(loam);
}

const char *spelt(loam_term_list terms) {
    TestText text = {0};
    for (size_t i = 0; i < terms.count; i++) {
        test_append(&text, "%s%s", i > 0 ? " " : "",
                    loam_term_text(loam, terms.items[i], LOAM_FORMAT_PLAIN));
    }
    return text.data ? text.data : "";
}
