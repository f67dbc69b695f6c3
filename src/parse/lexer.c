/* A hand-written scanner. The NUL after the text stops every loop, so only comments, which may
 * hold any byte, need to watch the length. */
#include "parse/lexer.h"

#include <string.h>

enum { IN_CLINGO5 = 1, IN_GRINGO3 = 2, IN_BOTH_DIALECTS = 3 };

typedef struct Keyword {
    char spelling[12];
    TokenKind kind;
    uint32_t dialects;
} Keyword;

static const Keyword lexer_keywords[] = {
    {"#show", TOKEN_SHOW, IN_BOTH_DIALECTS},
    {"#const", TOKEN_CONST, IN_BOTH_DIALECTS},
    {"#count", TOKEN_COUNT, IN_BOTH_DIALECTS},
    {"#sum", TOKEN_SUM, IN_BOTH_DIALECTS},
    {"#min", TOKEN_MIN, IN_BOTH_DIALECTS},
    {"#max", TOKEN_MAX, IN_BOTH_DIALECTS},
    {"#true", TOKEN_TRUE, IN_BOTH_DIALECTS},
    {"#false", TOKEN_FALSE, IN_BOTH_DIALECTS},
    {"#minimize", TOKEN_MINIMIZE, IN_BOTH_DIALECTS},
    {"#minimise", TOKEN_MINIMIZE, IN_BOTH_DIALECTS},
    {"#maximize", TOKEN_MAXIMIZE, IN_BOTH_DIALECTS},
    {"#maximise", TOKEN_MAXIMIZE, IN_BOTH_DIALECTS},
    {"#external", TOKEN_EXTERNAL, IN_BOTH_DIALECTS},
    {"#include", TOKEN_INCLUDE, IN_BOTH_DIALECTS},
    {"#infimum", TOKEN_INFIMUM, IN_BOTH_DIALECTS},
    {"#supremum", TOKEN_SUPREMUM, IN_BOTH_DIALECTS},
    {"#inf", TOKEN_INFIMUM, IN_CLINGO5},
    {"#sup", TOKEN_SUPREMUM, IN_CLINGO5},
    {"#defined", TOKEN_DEFINED, IN_CLINGO5},
    {"#edge", TOKEN_EDGE, IN_CLINGO5},
    {"#heuristic", TOKEN_HEURISTIC, IN_CLINGO5},
    {"#program", TOKEN_PROGRAM, IN_CLINGO5},
    {"#project", TOKEN_PROJECT, IN_CLINGO5},
    {"#abs", TOKEN_ABS, IN_GRINGO3},
    {"#avg", TOKEN_AVG, IN_GRINGO3},
    {"#compute", TOKEN_COMPUTE, IN_GRINGO3},
    {"#div", TOKEN_DIV, IN_GRINGO3},
    {"#domain", TOKEN_DOMAIN, IN_GRINGO3},
    {"#even", TOKEN_EVEN, IN_GRINGO3},
    {"#hide", TOKEN_HIDE, IN_GRINGO3},
    {"#mod", TOKEN_MOD, IN_GRINGO3},
    {"#odd", TOKEN_ODD, IN_GRINGO3},
    {"#pow", TOKEN_POW, IN_GRINGO3},
    {"#script", TOKEN_SCRIPT, IN_BOTH_DIALECTS},
    {"#begin_lua", TOKEN_LUA, IN_BOTH_DIALECTS},
    {"#theory", TOKEN_THEORY, IN_BOTH_DIALECTS},
    {"#base", TOKEN_INCREMENTAL, IN_BOTH_DIALECTS},
    {"#cumulative", TOKEN_INCREMENTAL, IN_BOTH_DIALECTS},
    {"#volatile", TOKEN_INCREMENTAL, IN_BOTH_DIALECTS},
};
enum { KEYWORD_COUNT = sizeof lexer_keywords / sizeof *lexer_keywords };

static bool is_lower_letter(char character) {
    return character >= 'a' && character <= 'z';
}

static bool is_upper_letter(char character) {
    return character >= 'A' && character <= 'Z';
}

static bool is_name_prefix(char character) {
    return character == '_' || character == '\'';
}

static bool is_name_character(char character) {
    return is_lower_letter(character) || is_upper_letter(character) ||
           (character >= '0' && character <= '9') || is_name_prefix(character);
}

uint32_t lexer_digit_value(char character) {
    if (character >= '0' && character <= '9') {
        return (uint32_t)(character - '0');
    }
    const uint32_t letter = ((unsigned char)character | 0x20U) - 'a';
    return letter < 6 ? letter + 10 : 16;
}

uint32_t lexer_number_base(const char *number) {
    if (number[0] != '0') {
        return 10;
    }
    const uint32_t base = number[1] == 'x' ? 16 : number[1] == 'o' ? 8 : number[1] == 'b' ? 2 : 10;
    return base != 10 && lexer_digit_value(number[2]) < base ? base : 10;
}

static const char *lexer_here(const Lexer *lexer) {
    return lexer->text + lexer->position;
}

static bool lexer_take(Lexer *lexer, char character) {
    const bool found = *lexer_here(lexer) == character;
    lexer->position += found;
    return found;
}

static bool lexer_take_text(Lexer *lexer, const char *text) {
    const size_t length = strlen(text);
    const bool found = strncmp(lexer_here(lexer), text, length) == 0;
    lexer->position += found ? (uint32_t)length : 0;
    return found;
}

static void skip_blanks(Lexer *lexer) {
    for (;;) {
        const char character = *lexer_here(lexer);
        if (character == ' ' || (character >= '\t' && character <= '\r')) {
            lexer->position++;
        } else if (character != '\xEF' || !lexer_take_text(lexer, "\xEF\xBB\xBF")) {
            return; /* joining files with cat leaves byte-order marks between them */
        }
    }
}

static TokenKind scan_line_comment(Lexer *lexer) {
    const char *end = memchr(lexer_here(lexer), '\n', lexer->length - lexer->position);
    lexer->position = end ? (uint32_t)(end - lexer->text) : lexer->length;
    return TOKEN_COMMENT;
}

/* Block comments nest, and inside one a lone % still hides the rest of its line. */
static TokenKind scan_block_comment(Lexer *lexer) {
    uint32_t depth = 1;
    while (depth > 0 && lexer->position < lexer->length) {
        const char character = lexer->text[lexer->position++];
        if (character == '*' && lexer_take(lexer, '%')) {
            depth--;
        } else if (character == '%' && lexer_take(lexer, '*')) {
            depth++;
        } else if (character == '%') {
            scan_line_comment(lexer);
        }
    }
    return depth == 0 ? TOKEN_COMMENT : TOKEN_OPEN_COMMENT;
}

/* The first letter decides between a name and a variable, whatever _ and ' go before it. */
static TokenKind scan_word(Lexer *lexer) {
    const char *begin = lexer_here(lexer);
    const char *end = begin;
    while (is_name_prefix(*end)) {
        end++;
    }
    const char letter = *end;
    if (!is_lower_letter(letter) && !is_upper_letter(letter)) {
        lexer->position += (uint32_t)(end - begin);
        return end == begin + 1 && *begin == '_' ? TOKEN_VARIABLE : TOKEN_BAD_CHARACTER;
    }
    while (is_name_character(*end)) {
        end++;
    }
    lexer->position += (uint32_t)(end - begin);
    if (is_upper_letter(letter)) {
        return TOKEN_VARIABLE;
    }
    return end == begin + 3 && memcmp(begin, "not", 3) == 0 ? TOKEN_NOT : TOKEN_NAME;
}

static TokenKind scan_number(Lexer *lexer) {
    const char *begin = lexer_here(lexer);
    const uint32_t base = lexer_number_base(begin);
    lexer->position += base == 10 ? 0 : 2;
    while (lexer_digit_value(*lexer_here(lexer)) < base) {
        lexer->position++;
    }
    const bool leading_zero = base == 10 && *begin == '0' && lexer_here(lexer) > begin + 1;
    return leading_zero ? TOKEN_BAD_NUMBER : TOKEN_NUMBER;
}

uint32_t lexer_string_stop(const Lexer *lexer, uint32_t quote) {
    const char *next = lexer->text + quote + 1;
    for (;;) {
        next += strcspn(next, "\"\\\n");
        if (*next != '\\' || (next[1] != '\\' && next[1] != '"' && next[1] != 'n')) {
            return (uint32_t)(next - lexer->text);
        }
        next += 2;
    }
}

static TokenKind scan_string(Lexer *lexer) {
    lexer->position = lexer_string_stop(lexer, lexer->position - 1);
    if (lexer_take(lexer, '"')) {
        return TOKEN_STRING;
    }
    lexer->position += (uint32_t)strcspn(lexer_here(lexer), "\"\n");
    lexer_take(lexer, '"');
    return TOKEN_BAD_STRING;
}

/* Code in another language is one token, so that it causes one error. */
static void skip_code(Lexer *lexer, const char *terminator) {
    while (lexer->position < lexer->length && !lexer_take_text(lexer, terminator)) {
        lexer->position++;
    }
}

static TokenKind classify_keyword(const Lexer *lexer, const char *word, size_t length) {
    for (uint32_t i = 0; i < KEYWORD_COUNT; i++) {
        const Keyword *keyword = &lexer_keywords[i];
        if (strncmp(keyword->spelling, word, length) == 0 && keyword->spelling[length] == '\0') {
            const uint32_t dialect = lexer->legacy ? IN_GRINGO3 : IN_CLINGO5;
            return keyword->dialects & dialect ? keyword->kind : TOKEN_FOREIGN_KEYWORD;
        }
    }
    return TOKEN_UNKNOWN_KEYWORD;
}

static TokenKind scan_keyword(Lexer *lexer) {
    const char *word = lexer_here(lexer) - 1;
    /* Operators need no space after them: T#mod10. */
    if (!lexer_take_text(lexer, "mod") && !lexer_take_text(lexer, "div") &&
        !lexer_take_text(lexer, "pow")) {
        while (is_name_character(*lexer_here(lexer))) {
            lexer->position++;
        }
    }
    const TokenKind kind = classify_keyword(lexer, word, (size_t)(lexer_here(lexer) - word));
    if (kind == TOKEN_SCRIPT || kind == TOKEN_LUA) {
        skip_code(lexer, kind == TOKEN_LUA ? "#end_lua" : "#end");
    }
    return kind == TOKEN_SUM && lexer_take(lexer, '+') ? TOKEN_SUM_PLUS : kind;
}

static TokenKind scan_colon(Lexer *lexer) {
    if (lexer_take(lexer, '-')) {
        return TOKEN_IF;
    }
    if (lexer_take(lexer, '~')) {
        return TOKEN_WEAK_IF;
    }
    return lexer->legacy && lexer_take(lexer, '=') ? TOKEN_ASSIGN : TOKEN_COLON;
}

static TokenKind scan_single(Lexer *lexer, unsigned char first) {
    static const uint8_t singles[128] = {
        [','] = TOKEN_COMMA,        ['('] = TOKEN_OPEN_PAREN,    [')'] = TOKEN_CLOSE_PAREN,
        ['{'] = TOKEN_OPEN_BRACE,   ['}'] = TOKEN_CLOSE_BRACE,   ['@'] = TOKEN_AT,
        ['['] = TOKEN_OPEN_BRACKET, [']'] = TOKEN_CLOSE_BRACKET, ['|'] = TOKEN_BAR,
        ['+'] = TOKEN_PLUS,         ['-'] = TOKEN_MINUS,         ['/'] = TOKEN_SLASH,
        ['\\'] = TOKEN_BACKSLASH,   ['&'] = TOKEN_AMPERSAND,     ['?'] = TOKEN_QUESTION,
        ['^'] = TOKEN_CARET,        ['~'] = TOKEN_TILDE};
    if (first < sizeof singles && singles[first] != TOKEN_END) {
        return (TokenKind)singles[first];
    }
    while (((unsigned char)*lexer_here(lexer) & 0xC0U) == 0x80U) {
        lexer->position++; /* the rest of a UTF-8 character */
    }
    return TOKEN_BAD_CHARACTER;
}

static TokenKind scan_punctuation(Lexer *lexer) {
    const char first = lexer->text[lexer->position++];
    switch (first) {
    case '.':
        return lexer_take(lexer, '.') ? TOKEN_DOTS : TOKEN_DOT;
    case ';':
        return lexer->legacy && lexer_take(lexer, ';') ? TOKEN_DOUBLE_SEMICOLON : TOKEN_SEMICOLON;
    case ':':
        return scan_colon(lexer);
    case '*':
        return lexer_take(lexer, '*') ? TOKEN_DOUBLE_STAR : TOKEN_STAR;
    case '=':
        lexer_take(lexer, '=');
        return TOKEN_EQUAL;
    case '!':
        return lexer_take(lexer, '=') ? TOKEN_NOT_EQUAL : TOKEN_BAD_CHARACTER;
    case '<':
        if (lexer_take(lexer, '>')) {
            return TOKEN_NOT_EQUAL;
        }
        return lexer_take(lexer, '=') ? TOKEN_LESS_EQUAL : TOKEN_LESS;
    case '>':
        return lexer_take(lexer, '=') ? TOKEN_GREATER_EQUAL : TOKEN_GREATER;
    case '"':
        return scan_string(lexer);
    case '%':
        return lexer_take(lexer, '*') ? scan_block_comment(lexer) : scan_line_comment(lexer);
    case '#':
        return lexer_take(lexer, '!') ? scan_line_comment(lexer) : scan_keyword(lexer);
    default:
        return scan_single(lexer, (unsigned char)first);
    }
}

Token lexer_scan(Lexer *lexer) {
    skip_blanks(lexer);
    Token token = {.kind = TOKEN_END, .begin = lexer->position};
    const char first = *lexer_here(lexer);
    if (first >= '0' && first <= '9') {
        token.kind = scan_number(lexer);
    } else if (is_name_character(first)) {
        token.kind = scan_word(lexer);
    } else if (lexer->position < lexer->length) {
        token.kind = scan_punctuation(lexer);
    }
    token.end = lexer->position;
    return token;
}

/* How many letters are left, on the longer side, once the common start and end are taken off. */
static size_t differing_letters(const char *left, size_t left_size, const char *right,
                                size_t right_size) {
    while (left_size > 0 && right_size > 0 && *left == *right) {
        left++, right++, left_size--, right_size--;
    }
    while (left_size > 0 && right_size > 0 && left[left_size - 1] == right[right_size - 1]) {
        left_size--, right_size--;
    }
    return left_size > right_size ? left_size : right_size;
}

const char *lexer_similar_keyword(const char *word, uint32_t length) {
    const char *best = NULL;
    size_t least = length > 3 ? 3 : 0;
    for (uint32_t i = 0; i < KEYWORD_COUNT; i++) {
        const char *spelling = lexer_keywords[i].spelling;
        const size_t distance = differing_letters(spelling, strlen(spelling), word, length);
        if (distance < least) {
            least = distance;
            best = spelling;
        }
    }
    return best;
}
