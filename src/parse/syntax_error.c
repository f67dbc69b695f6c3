/* Saying what is wrong with a token in the user's words. Most slips are of a few kinds: a lost
 * full stop, a habit from another language, or text pasted from a typeset page. */
#include "parse/decode.h"
#include "parse/parser.h"

#include <string.h>

enum { MAX_QUOTED_BYTES = 40 };

typedef struct Lookalike {
    uint16_t first, last; /* a range of code points */
    const char *name;
    const char *replacement; /* empty if it should just go */
} Lookalike;

static const Lookalike lookalikes[] = {
    {0x00A0, 0x00A0, "a non-breaking space", " "},
    {0x00AB, 0x00AB, "an angle quote", "\""},
    {0x00AC, 0x00AC, "a negation sign", "not"},
    {0x00AD, 0x00AD, "a soft hyphen", ""},
    {0x00B4, 0x00B4, "an acute accent", "'"},
    {0x00BB, 0x00BB, "an angle quote", "\""},
    {0x00D7, 0x00D7, "a multiplication sign", "*"},
    {0x00F7, 0x00F7, "a division sign", "/"},
    {0x02C6, 0x02C6, "a circumflex accent", "^"},
    {0x02DC, 0x02DC, "a small tilde", "~"},
    {0x037E, 0x037E, "a Greek question mark", ";"},
    {0x2000, 0x200A, "a typographic space", " "},
    {0x200B, 0x200F, "an invisible character of zero width", ""},
    {0x2010, 0x2012, "a typographic hyphen", "-"},
    {0x2013, 0x2013, "an en dash", "-"},
    {0x2014, 0x2015, "an em dash", "-"},
    {0x2018, 0x201B, "a curly single quote", "'"},
    {0x201C, 0x201F, "a curly double quote", "\""},
    {0x2025, 0x2026, "an ellipsis", ".."},
    {0x2028, 0x2029, "a Unicode line separator", " "},
    {0x202A, 0x202E, "an invisible direction mark", ""},
    {0x202F, 0x202F, "a narrow non-breaking space", " "},
    {0x2032, 0x2032, "a prime", "'"},
    {0x2033, 0x2033, "a double prime", "\""},
    {0x2044, 0x2044, "a fraction slash", "/"},
    {0x2060, 0x2069, "an invisible character of zero width", ""},
    {0x2190, 0x2190, "an arrow", ":-"},
    {0x2212, 0x2212, "a Unicode minus sign", "-"},
    {0x2217, 0x2217, "an asterisk operator", "*"},
    {0x2223, 0x2223, "a divides sign", "|"},
    {0x2227, 0x2227, "a conjunction sign", ","},
    {0x2228, 0x2228, "a disjunction sign", ";"},
    {0x2236, 0x2236, "a ratio sign", ":"},
    {0x223C, 0x223C, "a tilde operator", "~"},
    {0x2260, 0x2260, "a not-equal sign", "!="},
    {0x2264, 0x2264, "a less-or-equal sign", "<="},
    {0x2265, 0x2265, "a greater-or-equal sign", ">="},
    {0x3000, 0x3000, "an ideographic space", " "},
    {0x3002, 0x3002, "an ideographic full stop", "."},
    {0xFB00, 0xFB00, "a ligature", "ff"},
    {0xFB01, 0xFB01, "a ligature", "fi"},
    {0xFB02, 0xFB02, "a ligature", "fl"},
    {0xFB03, 0xFB03, "a ligature", "ffi"},
    {0xFB04, 0xFB04, "a ligature", "ffl"},
};

/* Spellings that other languages use, and what to write here. */
static const char *const foreign_spellings[][2] = {
    {"//", "comments start with %"},
    {"/*", "block comments go between %* and *%"},
    {"\\+", "negation is written 'not'"},
    {"\\=", "inequality is written '!='"},
    {"=<", "write '<='"},
    {"=>", "write '>='"},
    {"<-", "rules are written with ':-'"},
    {"->", "rules are written 'head :- body.'"},
    {"&&", "the parts of a body are joined by ','"},
    {": -", "':-' has no space in it"},
    {"!", "negation is written 'not'"},
    {"'", "strings take double quotes"},
    {"$", "constraint variables are not supported"},
};

_Noreturn void parser_fail(Parser *parser, Location location, const char *format, ...) {
    if (!parser->quiet) {
        va_list arguments;
        va_start(arguments, format);
        parser->text.size = 0;
        text_format_list(parser->context, &parser->text, format, arguments);
        va_end(arguments);
        report_error(parser->context, location, "%s", text_string(parser->context, &parser->text));
    }
    parser->error_count++;
    parser->recovering = true;
    context_unwind(parser->context, LOAM_ERROR_INPUT);
}

static const char *token_text(const Parser *parser) {
    return parser->lexer.text + parser->token.begin;
}

/* How much of the token a message shows: whole characters, and not too many. */
static int quoted_length(const Parser *parser) {
    uint32_t length = parser->token.end - parser->token.begin;
    if (length > MAX_QUOTED_BYTES) {
        length = MAX_QUOTED_BYTES;
        while (length > 0 && ((unsigned char)token_text(parser)[length] & 0xC0U) == 0x80U) {
            length--;
        }
    }
    return (int)length;
}

static void refuse_lookalike(Parser *parser, Location location, uint32_t code_point) {
    const unsigned long code = code_point;
    for (size_t i = 0; i < sizeof lookalikes / sizeof *lookalikes; i++) {
        const Lookalike *known = &lookalikes[i];
        if (code_point < known->first || code_point > known->last) {
            continue;
        }
        if (known->replacement[0] == '\0' || known->replacement[0] == ' ') {
            parser_fail(parser, location, "this is %s (U+%04lX); %s", known->name, code,
                        known->replacement[0] ? "replace it with an ordinary space" : "delete it");
        }
        parser_fail(parser, location, "'%.*s' is %s (U+%04lX); replace it with %s",
                    (int)(location.end - location.begin), parser->lexer.text + location.begin,
                    known->name, code, known->replacement);
    }
    if (code_point >= 0xFF01 && code_point <= 0xFF5E) {
        parser_fail(parser, location,
                    "this is a full-width character (U+%04lX); replace it with %c", code,
                    (int)(code_point - 0xFF01 + '!'));
    }
}

/* Returns if the character is printable ASCII, which needs no name. */
static void refuse_character(Parser *parser, uint32_t offset) {
    uint32_t code_point = 0;
    const char *text = parser->lexer.text + offset;
    const uint32_t size = decode_utf8(text, parser->lexer.length - offset, &code_point);
    const Location location = {parser->source, offset, offset + size};
    refuse_lookalike(parser, location, code_point);
    parser->hopeless = parser->hopeless || code_point == 0 || code_point == 0x7F;
    if (size == 0 || code_point < ' ' || (code_point >= 0x7F && code_point < 0xA0)) {
        parser_fail(parser, location, "unexpected control character U+%04lX; is this a text file?",
                    (unsigned long)code_point);
    }
    if (size > 1) {
        parser_fail(parser, location,
                    "'%.*s' (U+%04lX) can stand only in a string or a comment; names are made of "
                    "ASCII letters, digits and _",
                    (int)size, text, (unsigned long)code_point);
    }
}

static _Noreturn void refuse_string(Parser *parser) {
    const char *text = parser->lexer.text;
    const uint32_t stop = lexer_string_stop(&parser->lexer, parser->token.begin);
    if (text[stop] == '\\') {
        parser_fail(parser, (Location){parser->source, stop, stop + 1},
                    "unknown escape in a string: only \\\", \\\\ and \\n exist");
    }
    if (text[stop] == '\0' && stop < parser->lexer.length) {
        refuse_character(parser, stop);
    }
    for (uint32_t i = parser->token.begin; i < stop; i++) {
        if (strncmp(text + i, "\xE2\x80\x9D", 3) == 0) { /* a curly closing quote */
            refuse_character(parser, i);
        }
    }
    parser_fail(parser, parser_here(parser), "this string has no closing \" on its line");
}

static _Noreturn void refuse_keyword(Parser *parser) {
    const int length = quoted_length(parser);
    const char *word = token_text(parser);
    const char *similar = lexer_similar_keyword(word, (uint32_t)length);
    if (length == 1) {
        parser_fail(parser, parser_here(parser), "unexpected '#'; comments start with %%");
    }
    if (similar) {
        parser_fail(parser, parser_here(parser), "unknown keyword '%.*s'; did you mean '%s'?",
                    length, word, similar);
    }
    parser_fail(parser, parser_here(parser), "unknown keyword '%.*s'", length, word);
}

/* Returns if the token is fine in itself, and only stands in the wrong place. */
static void refuse_token(Parser *parser) {
    const Location here = parser_here(parser);
    const int length = quoted_length(parser);
    switch (parser->token.kind) {
    case TOKEN_SCRIPT:
        parser_fail(parser, here, "#script is not supported: loam runs no Python or Lua");
    case TOKEN_LUA:
        parser_fail(parser, here, "Lua blocks (#begin_lua) are not supported");
    case TOKEN_THEORY:
        parser_fail(parser, here, "#theory and theory atoms are not supported");
    case TOKEN_INCREMENTAL:
        parser_fail(parser, here, "%.*s starts an incremental part, and those are not supported",
                    length, token_text(parser));
    case TOKEN_FOREIGN_KEYWORD:
        parser_fail(parser, here, "%.*s belongs to %s, but this program is read as %s", length,
                    token_text(parser), parser->lexer.legacy ? "clingo 5" : "gringo 3",
                    parser->lexer.legacy ? "gringo 3" : "clingo 5");
    case TOKEN_UNKNOWN_KEYWORD:
        refuse_keyword(parser);
    case TOKEN_OPEN_COMMENT:
        parser_fail(parser, here,
                    "this block comment is never closed by *%% (inside it, %%* opens another "
                    "one, and a lone %% hides the rest of its line)");
    case TOKEN_BAD_STRING:
        refuse_string(parser);
    case TOKEN_BAD_NUMBER:
        parser_fail(parser, here, "a number cannot start with 0");
    case TOKEN_BAD_CHARACTER:
        refuse_character(parser, here.begin);
        break;
    default:
        break;
    }
}

/* lparse and gringo 2 spelt their keywords without the #. */
static bool follows_bare_keyword(const Parser *parser) {
    static const char *const words[] = {"show", "hide", "const", "domain", "include", "external"};
    const char *text = parser->lexer.text;
    uint32_t begin = parser->previous_end;
    while (begin > 0 && (unsigned char)text[begin - 1] > '.') {
        begin--;
    }
    const size_t length = parser->previous_end - begin;
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        if (strlen(words[i]) == length && strncmp(text + begin, words[i], length) == 0) {
            return true;
        }
    }
    return false;
}

/* A guess at the cause, or null. */
static const char *likely_cause(const Parser *parser) {
    const char *text = token_text(parser);
    const bool touches = parser->token.begin > 0 && parser->token.begin == parser->previous_end;
    if (touches && *text == '.' && lexer_digit_value(text[-1]) < 10 &&
        lexer_digit_value(text[1]) < 10) {
        return "numbers are integers";
    }
    for (size_t i = 0; i < sizeof foreign_spellings / sizeof *foreign_spellings; i++) {
        const char *spelling = foreign_spellings[i][0];
        const size_t length = strlen(spelling);
        if (strncmp(text, spelling, length) == 0 ||
            (touches && length == 2 && strncmp(text - 1, spelling, length) == 0)) {
            return foreign_spellings[i][1];
        }
    }
    return follows_bare_keyword(parser) ? "the keyword before it needs a #" : NULL;
}

static bool token_starts_line(const Parser *parser) {
    return memchr(parser->lexer.text + parser->previous_end, '\n',
                  parser->token.begin - parser->previous_end) != NULL;
}

_Noreturn void parser_unexpected(Parser *parser, const char *expected) {
    refuse_token(parser);
    const Location after_previous = {parser->source, parser->previous_end, parser->previous_end};
    if (parser_at(parser, TOKEN_END)) {
        parser_fail(parser, after_previous, "syntax error: expected %s, but the text ends here",
                    expected);
    }
    const char *cause = likely_cause(parser);
    if (!cause && !parser->quiet && strstr(expected, "'.'") && token_starts_line(parser)) {
        loam_diagnostic previous = {0};
        location_describe(parser->context, after_previous, &previous);
        parser_fail(parser, parser_here(parser),
                    "syntax error: expected %s, but found '%.*s'; is a full stop missing at the "
                    "end of line %lu?",
                    expected, quoted_length(parser), token_text(parser),
                    (unsigned long)previous.line);
    }
    parser_fail(parser, parser_here(parser), "syntax error: expected %s, but found '%.*s'%s%s",
                expected, quoted_length(parser), token_text(parser), cause ? "; " : "",
                cause ? cause : "");
}
