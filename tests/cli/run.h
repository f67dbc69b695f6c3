/* Running the program under test, and small programs that many of the tests use. */
#ifndef LOAM_TESTS_CLI_RUN_H
#define LOAM_TESTS_CLI_RUN_H

#include "support/support.h"

#include <criterion/criterion.h>
#include <string.h>

#define FOUR_MODELS "{ a; b }."
#define NO_MODEL "a. :- a."
/* The only optimum is {b}, at costs 0 and -2. */
#define ONE_OPTIMUM "1 { a; b; c }. #minimize { 1@2,a : a; -2@1,b : b; 3@1,c : c }."
#define TWO_OPTIMA "{ a; b }. :- not a, not b. #minimize { 1,a : a; 1,b : b }."
#define ENDLESS_MODELS "{ p(1..60) }."
#define ENDLESS_GROUNDING "p(0).\np(X+1) :- p(X).\n"
/* Models come at once, but the last pigeon keeps the optimum from being proven. */
#define ENDLESS_PROOF                                                                              \
    "{ in(P,1..30) } 1 :- P = 1..31. :- in(P,H), in(Q,H), P < Q, salt(P+Q+H). salt(1..99)."        \
    "housed(P) :- in(P,_). :~ P = 1..31, not housed(P). [1,P] #show housed/1."

/* Runs loam on `program`. `arguments` may go on into a pipeline. */
CommandResult run_loam(const char *program, const char *arguments);

/* The text with each number that has a decimal point replaced by T. */
const char *without_times(const char *text);
size_t count_of(const char *text, const char *part);

/* Checks the exit code and all of standard output, but for its times. */
void expect_output(const char *program, const char *arguments, int status, const char *out);
/* Checks the exit code, and that standard error has the message. */
void expect_message(const char *program, const char *arguments, int status, const char *message);
/* Checks the models printed, in the form of test_answers. */
void expect_answers(const char *program, const char *arguments, const char *answers);

#endif
