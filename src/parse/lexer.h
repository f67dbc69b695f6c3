/* Text to tokens, for both dialects. The lexer allocates nothing and reports nothing, so a copy
 * of it can look ahead; what it cannot read becomes a token that the parser explains. */
#ifndef LOAM_PARSE_LEXER_H
#define LOAM_PARSE_LEXER_H

#include <stdbool.h>
#include <stdint.h>

typedef enum TokenKind {
    TOKEN_END,
    TOKEN_COMMENT,
    TOKEN_NAME,
    TOKEN_VARIABLE, /* also `_` */
    TOKEN_NUMBER,
    TOKEN_STRING,
    TOKEN_NOT,

    TOKEN_DOT,
    TOKEN_COMMA,
    TOKEN_SEMICOLON,
    TOKEN_DOUBLE_SEMICOLON,
    TOKEN_COLON,
    TOKEN_IF,
    TOKEN_WEAK_IF,
    TOKEN_ASSIGN, /* := */
    TOKEN_AT,
    TOKEN_BAR,
    TOKEN_OPEN_PAREN,
    TOKEN_CLOSE_PAREN,
    TOKEN_OPEN_BRACE,
    TOKEN_CLOSE_BRACE,
    TOKEN_OPEN_BRACKET,
    TOKEN_CLOSE_BRACKET,

    /* In the order of Relation. */
    TOKEN_EQUAL,
    TOKEN_NOT_EQUAL,
    TOKEN_LESS,
    TOKEN_LESS_EQUAL,
    TOKEN_GREATER,
    TOKEN_GREATER_EQUAL,

    TOKEN_DOTS,
    TOKEN_PLUS,
    TOKEN_MINUS,
    TOKEN_STAR,
    TOKEN_SLASH,
    TOKEN_BACKSLASH,
    TOKEN_DOUBLE_STAR,
    TOKEN_AMPERSAND,
    TOKEN_QUESTION,
    TOKEN_CARET,
    TOKEN_TILDE,

    /* Words that start with #. */
    TOKEN_ABS,
    TOKEN_AVG,
    TOKEN_COMPUTE,
    TOKEN_CONST,
    TOKEN_COUNT,
    TOKEN_DEFINED,
    TOKEN_DIV,
    TOKEN_DOMAIN,
    TOKEN_EDGE,
    TOKEN_EVEN,
    TOKEN_EXTERNAL,
    TOKEN_FALSE,
    TOKEN_HEURISTIC,
    TOKEN_HIDE,
    TOKEN_INCLUDE,
    TOKEN_INFIMUM,
    TOKEN_MAX,
    TOKEN_MAXIMIZE,
    TOKEN_MIN,
    TOKEN_MINIMIZE,
    TOKEN_MOD,
    TOKEN_ODD,
    TOKEN_POW,
    TOKEN_PROGRAM,
    TOKEN_PROJECT,
    TOKEN_SHOW,
    TOKEN_SUM,
    TOKEN_SUM_PLUS,
    TOKEN_SUPREMUM,
    TOKEN_TRUE,

    /* No rule of either grammar takes these. */
    TOKEN_SCRIPT, /* with its code */
    TOKEN_LUA,    /* with its code */
    TOKEN_THEORY,
    TOKEN_INCREMENTAL,
    TOKEN_FOREIGN_KEYWORD, /* of the other dialect */
    TOKEN_UNKNOWN_KEYWORD,
    TOKEN_OPEN_COMMENT,
    TOKEN_BAD_STRING,
    TOKEN_BAD_NUMBER,
    TOKEN_BAD_CHARACTER,
    TOKEN_KIND_COUNT
} TokenKind;

typedef struct Token {
    TokenKind kind;
    uint32_t begin, end;
} Token;

typedef struct Lexer {
    const char *text; /* with a NUL at text[length] */
    uint32_t length, position;
    bool legacy; /* gringo 3 */
} Lexer;

/* The next token or comment. */
Token lexer_scan(Lexer *lexer);

static inline Token lexer_next(Lexer *lexer) {
    Token token = lexer_scan(lexer);
    while (token.kind == TOKEN_COMMENT) {
        token = lexer_scan(lexer);
    }
    return token;
}

/* 16 for anything that is no hexadecimal digit. */
uint32_t lexer_digit_value(char character);
/* 10, unless the number starts with 0x, 0o or 0b. */
uint32_t lexer_number_base(const char *number);
/* The offset of the first byte of a string that is not ordinary text or a known escape: its
 * closing quote, if all is well. */
uint32_t lexer_string_stop(const Lexer *lexer, uint32_t quote);
/* A keyword that a slip of one or two letters would turn into `word`, or null. */
const char *lexer_similar_keyword(const char *word, uint32_t length);

#endif
