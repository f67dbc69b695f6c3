/* The token stream as the grammars see it, and panic-mode recovery: after a mistake the parser
 * skips to the next full stop and carries on, so that one run reports several. */
#include "parse/parser.h"

#include "parse/parse.h"

void parser_open(Parser *parser, uint32_t source, uint32_t position) {
    const Source *text = source_get(parser->context, source);
    parser->source = source;
    parser->lexer = (Lexer){text->text, text->length, position, parser->lexer.legacy};
    parser->token = (Token){.end = position};
    parser_advance(parser);
}

void parser_free(Parser *parser) {
    Context *context = parser->context;
    VECTOR_FREE(context, &parser->terms);
    VECTOR_FREE(context, &parser->term_depths);
    memory_free(context, parser->open_terms.data);
    VECTOR_FREE(context, &parser->formulas);
    VECTOR_FREE(context, &parser->elements);
    VECTOR_FREE(context, &parser->guards);
    VECTOR_FREE(context, &parser->symbols);
    VECTOR_FREE(context, &parser->text);
}

void ast_free(Context *context, Ast *ast) {
    arena_free(context, &ast->arena);
    VECTOR_FREE(context, &ast->statements);
    VECTOR_FREE(context, &ast->facts);
    VECTOR_FREE(context, &ast->parts);
}

void *parser_commit(Parser *parser, const void *data, uint32_t *count, uint32_t first,
                    size_t size) {
    const uint32_t moved = *count - first;
    if (moved == 0) {
        return NULL;
    }
    *count = first;
    return arena_copy(parser->context, &parser->ast->arena, (const char *)data + first * size,
                      moved, size);
}

bool parser_attempt(Parser *parser, void (*action)(void *user), void *user) {
    const loam_status status = context_protect(parser->context, action, user);
    if (status == LOAM_OK) {
        return true;
    }
    if (!parser->recovering) {
        context_unwind(parser->context, status);
    }
    parser->recovering = false;
    parser->terms.size = parser->term_depths.size = parser->open_terms.size = 0;
    parser->formulas.size = parser->elements.size = parser->guards.size = 0;
    return false;
}

/* Not the dot in 1.5, nor one that an open string has swallowed. */
static bool at_statement_end(const Parser *parser) {
    const char *end = parser->lexer.text + parser->token.end;
    if (parser_at(parser, TOKEN_BAD_STRING)) {
        return end[-1] == '.';
    }
    return parser_at(parser, TOKEN_END) ||
           (parser_at(parser, TOKEN_DOT) && lexer_digit_value(*end) >= 10);
}

void parser_recover(Parser *parser) {
    while (!at_statement_end(parser)) {
        /* The closing bracket of `[weight]` ends a statement too, if it ends its line. */
        const bool closes = parser_at(parser, TOKEN_CLOSE_BRACKET) && !parser->lexer.legacy &&
                            parser->lexer.text[parser->token.end] == '\n';
        parser_advance(parser);
        if (closes) {
            return;
        }
    }
    parser_advance(parser);
    if (!parser->lexer.legacy && parser_at(parser, TOKEN_OPEN_BRACKET)) {
        while (!at_statement_end(parser) && !parser_accept(parser, TOKEN_CLOSE_BRACKET)) {
            parser_advance(parser);
        }
    }
}

void parser_expect(Parser *parser, TokenKind kind, const char *expected) {
    if (!parser_accept(parser, kind)) {
        parser_unexpected(parser, expected);
    }
}

Symbol parser_name(Parser *parser, const char *expected) {
    const Token token = parser->token;
    parser_expect(parser, TOKEN_NAME, expected);
    return symbol_string(parser->context, parser->lexer.text + token.begin,
                         token.end - token.begin);
}

Symbol parser_string(Parser *parser) {
    const Location location = parser_here(parser);
    parser_expect(parser, TOKEN_STRING, "a string in double quotes");
    bool ascii = true;
    parser->text.size = 0;
    for (uint32_t i = location.begin + 1; i + 1 < location.end; i++) {
        char character = parser->lexer.text[i];
        if (character == '\\') {
            character = parser->lexer.text[++i];
            character = (char)(character == 'n' ? '\n' : character);
        }
        ascii = ascii && (unsigned char)character < 0x80;
        VECTOR_PUSH(parser->context, &parser->text, character);
    }
    if (!ascii && parser->guessed_encoding && !parser->quiet) {
        parser->guessed_encoding = false;
        report_warning(parser->context, WARNING_OTHER, location,
                       "this file is not UTF-8, so its strings were read as Latin-1 "
                       "(Windows-1252); if they look wrong, save it as UTF-8");
    }
    return symbol_string(parser->context, text_string(parser->context, &parser->text),
                         parser->text.size);
}

void parser_warn_overflow(Parser *parser, Location location, int32_t wrapped) {
    parser->wrapped = true;
    if (!parser->quiet) {
        report_warning(parser->context, WARNING_INTEGER_OVERFLOW, location,
                       "integer overflow: this does not fit in 32 bits, and wraps around to %ld",
                       (long)wrapped);
    }
}

int32_t parser_number(Parser *parser, bool negated) {
    const Location location = parser_here(parser);
    parser_expect(parser, TOKEN_NUMBER, "a number");
    const char *text = parser->lexer.text;
    const uint32_t base = lexer_number_base(text + location.begin);
    const uint64_t largest = (uint64_t)INT32_MAX + negated;
    uint32_t bits = 0;
    bool wrapped = false;
    for (uint32_t i = location.begin + (base == 10 ? 0 : 2); i < location.end; i++) {
        const uint64_t exact = (uint64_t)bits * base + lexer_digit_value(text[i]);
        wrapped = wrapped || exact > largest;
        bits = (uint32_t)exact;
    }
    const int32_t value = (int32_t)(negated ? 0U - bits : bits);
    if (wrapped) {
        parser_warn_overflow(parser, location, value);
    }
    return value;
}

void parser_clue(Parser *parser, ClueStrength strength, Location location, const char *construct) {
    if (strength > parser->clue.strength) {
        parser->clue = (DialectClue){strength, construct, location};
    }
}

void parser_add(Parser *parser, Statement statement) {
    statement.part = parser->part;
    VECTOR_PUSH(parser->context, &parser->ast->statements, statement);
}
