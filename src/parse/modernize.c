/* gringo 3 source to clingo 5 source. The text is copied through, layout and comments and all;
 * a statement is replaced only if clingo 5 would read it differently, or not at all. Included
 * files are put in place of their #include, so that the result stands alone. */
#include "parse/reading.h"
#include "parse/unparse.h"

#include <string.h>

typedef struct Modernizer {
    Context *context;
    Text *output;
    Ast ast;
    uint32_t *copied; /* for each source, how far it has been dealt with */
    Text lowered, reread;
} Modernizer;

static void copy_source_up_to(Modernizer *modernizer, uint32_t source, uint32_t end) {
    const char *text = source_get(modernizer->context, source)->text;
    const uint32_t begin = modernizer->copied[source];
    VECTOR_APPEND(modernizer->context, modernizer->output, text + begin, end - begin);
    modernizer->copied[source] = end;
}

static void finish_output_line(Modernizer *modernizer) {
    if (modernizer->output->size > 0 && VECTOR_LAST(modernizer->output) != '\n') {
        VECTOR_PUSH(modernizer->context, modernizer->output, '\n');
    }
}

/* Passes over a stretch of source, keeping only its comments. */
static void keep_only_comments(Modernizer *modernizer, Location location) {
    const Source *source = source_get(modernizer->context, location.source);
    Lexer lexer = {source->text, source->length, location.begin, true};
    while (lexer.position < location.end) {
        const Token token = lexer_scan(&lexer);
        if (token.kind == TOKEN_COMMENT) {
            VECTOR_APPEND(modernizer->context, modernizer->output, source->text + token.begin,
                          token.end - token.begin);
            finish_output_line(modernizer);
        }
    }
    modernizer->copied[location.source] = location.end;
}

static void unparse_range(Context *context, Text *text, const Ast *ast, const SourceSpan *span) {
    const char *written = source_get(context, span->location.source)->text + span->location.begin;
    const bool multiline = memchr(written, '\n', span->location.end - span->location.begin);
    text->size = 0;
    for (uint32_t i = span->first_statement; i < span->end_statement; i++) {
        text_append(context, text, text->size > 0 ? "\n" : "");
        unparse_statement(context, text, &ast->statements.data[i], multiline ? "\n    " : " ");
    }
}

static void reread_statement(void *parser) {
    parse_statement(parser);
}

/* Whether the span, read as clingo 5, prints the same as what it was lowered to. */
static bool reads_the_same(Modernizer *modernizer, SourceSpan span) {
    Context *context = modernizer->context;
    Ast tree = {0};
    Parser parser = {.context = context, .ast = &tree, .quiet = true};
    parser_open(&parser, span.location.source, span.location.begin);
    bool same = parser_attempt(&parser, reread_statement, &parser) &&
                parser.previous_end == span.location.end;
    if (same) {
        span.first_statement = 0;
        span.end_statement = tree.statements.size;
        unparse_range(context, &modernizer->reread, &tree, &span);
        const char *lowered = text_string(context, &modernizer->lowered);
        same = strcmp(text_string(context, &modernizer->reread), lowered) == 0;
    }
    parser_free(&parser);
    ast_free(context, &tree);
    return same;
}

static void modernize_span(Modernizer *modernizer, const SourceSpan *span) {
    Context *context = modernizer->context;
    copy_source_up_to(modernizer, span->location.source, span->location.begin);
    if (span->kind == SPAN_STATEMENT) {
        unparse_range(context, &modernizer->lowered, &modernizer->ast, span);
        if (!reads_the_same(modernizer, *span)) {
            keep_only_comments(modernizer, span->location);
            text_append(context, modernizer->output, text_string(context, &modernizer->lowered));
        }
    } else if (span->kind == SPAN_INCLUDE) {
        keep_only_comments(modernizer, span->location);
    } else {
        finish_output_line(modernizer);
        if (modernizer->ast.parts.size > 1) {
            text_append(context, modernizer->output, "#program base.\n");
        }
    }
}

/* A comment can hold a NUL, which near the start would make the output look like UTF-16. */
static void blank_out_nuls(Text *text) {
    for (uint32_t i = 0; i < text->size; i++) {
        if (text->data[i] == '\0') {
            text->data[i] = ' ';
        }
    }
}

void modernize_input(Context *context, Input *input, Text *output) {
    const uint32_t aspif = input_aspif_source(context, input);
    if (aspif != 0) {
        report_error(context, (Location){aspif, 0, 3},
                     "this is a ground program in aspif, which has no source to modernize");
        context_unwind(context, LOAM_ERROR_INPUT);
    }
    Modernizer modernizer = {.context = context, .output = output};
    SpanVector spans = {0};
    parse_input_with_spans(context, input, &modernizer.ast, &spans);
    modernizer.copied = NEW_ARRAY(context, uint32_t, context->diagnostics.sources.size + 1);
    for (uint32_t i = 0; i < spans.size; i++) {
        modernize_span(&modernizer, &spans.data[i]);
    }
    blank_out_nuls(output);
    memory_free(context, modernizer.copied);
    ast_free(context, &modernizer.ast);
    VECTOR_FREE(context, &spans);
    VECTOR_FREE(context, &modernizer.lowered);
    VECTOR_FREE(context, &modernizer.reread);
}
