/* One pass over all files of a program, in one dialect. */
#ifndef LOAM_PARSE_READING_H
#define LOAM_PARSE_READING_H

#include "parse/parse.h"
#include "parse/parser.h"

typedef enum SpanKind { SPAN_STATEMENT, SPAN_INCLUDE, SPAN_FILE_END } SpanKind;

/* A stretch of source that --modernize may have to replace, and the statements it became. */
typedef struct SourceSpan {
    SpanKind kind;
    Location location;
    uint32_t first_statement, end_statement;
} SourceSpan;
typedef VECTOR(SourceSpan) SpanVector;

typedef struct ReadingOutcome {
    uint32_t error_count;
    DialectClue clue;
    bool has_old_show; /* a #show or #hide was read as gringo 3 */
} ReadingOutcome;

/* Reports mistakes, but does not unwind for them. `spans` may be null. */
ReadingOutcome read_program(Context *context, Input *input, Dialect dialect, Ast *ast,
                            SpanVector *spans);
/* parse_input, with the spans of the reading that it settles on. */
Dialect parse_input_with_spans(Context *context, Input *input, Ast *ast, SpanVector *spans);

#endif
