/* Putting a report into English. Each function appends to a text. */
#ifndef LOAM_API_EXPLAIN_WORDS_H
#define LOAM_API_EXPLAIN_WORDS_H

#include "api/explain/report.h"

/* "X=1, Y=2" */
void words_for_bindings(Context *context, Text *text, const loam_reason *reason);
/* The reason's atom, after "not " if it is false. */
void words_for_literal(Context *context, Text *text, const loam_reason *reason);
/* "X=1..3; T=floor, wall", for instances of one statement. */
void words_for_ranges(Context *context, Text *text, const loam_reason *const *instances,
                      uint32_t count);
/* A line with the values of the constants that the statements use, if they use any. */
void words_for_constants(Context *context, Text *text, const Ast *ast,
                         const StatementVector *statements);

/* Lists the first `most` statements, which it sorts into the order of the source. */
void words_for_statements(Context *context, Text *text, StatementVector *statements, uint32_t most);

void words_for_derivations(Context *context, Report *report);
/* `assumed`: the search had assumptions. */
void words_for_clash(Context *context, Report *report, const Ast *ast, bool assumed);

#endif
