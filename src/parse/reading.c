/* Reading statement after statement, across files. An #include sets the current file aside on a
 * stack, so chains of any length need no recursion. */
#include "parse/reading.h"

#include "parse/aspif.h"
#include "parse/input.h"
#include "parse/legacy.h"

#include <string.h>

typedef struct Bookmark {
    uint32_t file, position;
} Bookmark;

typedef struct Reading {
    Parser parser;
    Legacy legacy;
    Input *input;
    SpanVector *spans;
    VECTOR(Bookmark) open_files; /* the last is being read */
    U8Vector seen;               /* for each file that only #include names */
} Reading;

static void record_span(Reading *reading, SpanKind kind, Location location, uint32_t first) {
    if (reading->spans) {
        const SourceSpan span = {kind, location, first, reading->parser.ast->statements.size};
        VECTOR_PUSH(reading->parser.context, reading->spans, span);
    }
}

static void resume_file(Reading *reading) {
    const Bookmark mark = VECTOR_LAST(&reading->open_files);
    const InputFile *file = &reading->input->files.data[mark.file];
    reading->parser.guessed_encoding = file->guessed_encoding;
    parser_open(&reading->parser, file->source, mark.position);
}

static void enter_file(Reading *reading, uint32_t file) {
    VECTOR_PUSH(reading->parser.context, &reading->open_files, (Bookmark){file, 0});
    resume_file(reading);
}

static uint32_t read_included_name(Reading *reading) {
    Parser *parser = &reading->parser;
    Context *context = parser->context;
    const Location location = parser_here(parser);
    if (parser_accept(parser, TOKEN_LESS)) {
        const char *name = symbol_text(context, parser_name(parser, "a name"));
        parser_expect(parser, TOKEN_GREATER, "'>' (a file's name goes in double quotes)");
        parser_fail(parser, parser_since(parser, location.begin),
                    "#include <%s> is not supported: loam has no incremental mode or other "
                    "built-in programs",
                    name);
    }
    const char *name = symbol_text(context, parser_string(parser));
    if (!parser_at(parser, TOKEN_DOT)) {
        parser_unexpected(parser, "'.'");
    }
    if (!reading->input->host.read) {
        parser_fail(parser, location, "#include cannot be used here: there is no access to files");
    }
    const char *includer = source_get(context, parser->source)->name;
    const uint32_t file = input_find(context, reading->input, name, includer);
    if (file == NO_INPUT_FILE) {
        parser_fail(parser, location,
                    "file could not be opened: %s (looked for in the working folder and beside "
                    "the including file)",
                    name);
    }
    const Source *source = source_get(context, reading->input->files.data[file].source);
    if (aspif_detect(source->text, source->length)) {
        parser_fail(parser, location, "%s is in aspif, which cannot be included", name);
    }
    return file;
}

static void read_include(Reading *reading, uint32_t begin) {
    Parser *parser = &reading->parser;
    const uint32_t file = read_included_name(reading);
    parser_advance(parser);
    const Location location = parser_since(parser, begin);
    record_span(reading, SPAN_INCLUDE, location, 0);
    VECTOR_RESIZE(parser->context, &reading->seen, reading->input->files.size);
    const InputFile *found = &reading->input->files.data[file];
    if (reading->seen.data[file] || !found->included) {
        report_warning(parser->context, WARNING_FILE_INCLUDED, location,
                       "already included file: %s is read only once",
                       source_get(parser->context, found->source)->name);
        return;
    }
    reading->seen.data[file] = true;
    VECTOR_LAST(&reading->open_files).position = location.end;
    enter_file(reading, file);
}

/* As in clingo, an included file starts in the includer's part, and any file ends in `base`. */
static void leave_file(Reading *reading) {
    record_span(reading, SPAN_FILE_END, parser_here(&reading->parser), 0);
    reading->parser.part = 0;
    if (--reading->open_files.size > 0) {
        resume_file(reading);
    }
}

static void read_legacy_statement(Reading *reading) {
    Parser *parser = &reading->parser;
    const uint32_t begin = parser->token.begin;
    const uint32_t first = parser->ast->statements.size;
    const uint32_t fact_count = parser->ast->facts.size;
    reading->legacy.span = reading->spans ? reading->spans->size : 0;
    legacy_parse_statement(&reading->legacy);
    if (parser->ast->facts.size == fact_count) { /* facts are the same in both dialects */
        record_span(reading, SPAN_STATEMENT, parser_since(parser, begin), first);
    }
}

static void read_open_files(void *user) {
    Reading *reading = user;
    Parser *parser = &reading->parser;
    while (reading->open_files.size > 0) {
        const uint32_t begin = parser->token.begin;
        parser->context->activity = parser_here(parser);
        if (parser_at(parser, TOKEN_END)) {
            leave_file(reading);
        } else if (parser_accept(parser, TOKEN_INCLUDE)) {
            read_include(reading, begin);
        } else if (parser->lexer.legacy) {
            read_legacy_statement(reading);
        } else {
            parse_statement(parser);
        }
    }
}

static bool worth_reading_on(const Parser *parser) {
    return parser->error_count < MAX_DIAGNOSTICS && !parser->hopeless;
}

static void read_definition(void *user) {
    Parser *parser = user;
    Statement definition = parse_definition(parser);
    definition.rank = CONST_HOST;
    definition.location = parser_since(parser, 0);
    parser_expect(parser, TOKEN_END, "nothing more after the value");
    parser_add(parser, definition);
}

ReadingOutcome read_program(Context *context, Input *input, Dialect dialect, Ast *ast,
                            SpanVector *spans) {
    Reading reading = {.parser = {.context = context, .ast = ast}, .input = input, .spans = spans};
    Parser *parser = &reading.parser;
    legacy_init(&reading.legacy, parser);
    const Part base = {.name = symbol_string(context, "base", strlen("base"))};
    VECTOR_PUSH(context, &ast->parts, base);

    for (uint32_t i = 0; i < input->definitions.size; i++) {
        parser_open(parser, input->definitions.data[i], 0);
        parser_attempt(parser, read_definition, parser);
    }
    parser->lexer.legacy = dialect == DIALECT_GRINGO3;
    for (uint32_t file = 0; file < input->files.size && worth_reading_on(parser); file++) {
        if (!input->files.data[file].included) {
            enter_file(&reading, file);
            while (!parser_attempt(parser, read_open_files, &reading) && worth_reading_on(parser)) {
                parser_recover(parser);
            }
        }
    }
    if (parser->error_count == 0) {
        legacy_finish_displays(&reading.legacy, spans);
    }

    const ReadingOutcome outcome = {parser->error_count, parser->clue,
                                    reading.legacy.displays.size > 0};
    context->activity = (Location){0};
    legacy_free(&reading.legacy);
    parser_free(parser);
    VECTOR_FREE(context, &reading.open_files);
    VECTOR_FREE(context, &reading.seen);
    return outcome;
}
