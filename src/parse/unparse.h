/* Syntax trees back to text. */
#ifndef LOAM_PARSE_UNPARSE_H
#define LOAM_PARSE_UNPARSE_H

#include "parse/ast.h"

/* Appends the statement as clingo 5 source, with `gap` before each member of its body. */
void unparse_statement(Context *context, Text *text, const Statement *statement, const char *gap);

#endif
