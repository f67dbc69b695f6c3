/* A context that a suite's tests are given fresh, and shorthands for using it. */
#ifndef LOAM_TESTS_API_FIXTURE_H
#define LOAM_TESTS_API_FIXTURE_H

#include "support/support.h"

#include <criterion/criterion.h>

#define FIXTURE_SUITE(name) TestSuite(name, .init = fixture_create, .fini = fixture_destroy)
#define ASSERT_OK(call) cr_assert_eq(call, LOAM_OK, "%s: %s", #call, loam_error_message(loam))
#define ASSERT_FAILS(call, status, part)                                                           \
    do {                                                                                           \
        cr_assert_eq(call, status, "%s: %s", #call, loam_error_message(loam));                     \
        ASSERT_CONTAINS(test_unread_diagnostics(loam), part);                                      \
    } while (0)

extern loam_context *loam;

void fixture_create(void);
void fixture_destroy(void);

loam_term term(const char *text);
/* Begins a search, and gives all its models in the form of test_answers. */
const char *all_answers(void);
/* The terms, with spaces between. */
const char *spelt(loam_term_list terms);

#endif
