/* What the two grammars share: the token stream, errors, terms and literals. Rules nest only a
 * fixed number of levels, so they are read by recursive descent; terms have their own stack. */
#ifndef LOAM_PARSE_PARSER_H
#define LOAM_PARSE_PARSER_H

#include "parse/ast.h"
#include "parse/lexer.h"

typedef VECTOR(Term) TermStack;
typedef VECTOR(Formula) FormulaStack;
typedef struct OpenTerm OpenTerm;

/* A construct that tells the dialects apart, from the weakest evidence to the strongest. */
typedef enum ClueStrength {
    CLUE_NONE,
    CLUE_AMBIGUOUS, /* clingo 5 reads it too, but in another way */
    CLUE_LIKELY,    /* could be a slip in a clingo 5 program */
    CLUE_CERTAIN
} ClueStrength;

typedef struct DialectClue {
    ClueStrength strength;
    const char *construct;
    Location location;
} DialectClue;

/* Zeroed but for the context and the tree, a Parser is ready for parser_open. */
typedef struct Parser {
    Context *context;
    Ast *ast;

    Lexer lexer;
    Token token; /* the first one not yet used */
    uint32_t previous_end;
    uint32_t source;
    uint32_t part;

    bool quiet;            /* counts errors, but reports nothing */
    bool no_constants;     /* no #const will apply, so -a can be folded */
    bool guessed_encoding; /* of this source, and the user has not been told */
    bool recovering;       /* tells a syntax error from other unwinding */
    bool hopeless;         /* the input is no program, so further errors would be noise */
    bool wrapped;          /* some number did not fit */
    uint32_t error_count;
    DialectClue clue; /* the first of the strongest */

    /* Lists are built on these stacks, and move to the tree's arena once complete. */
    TermStack terms;
    U32Vector term_depths; /* one for each operand of the term being read */
    VECTOR(OpenTerm) open_terms;
    FormulaStack formulas;
    VECTOR(Element) elements;
    VECTOR(Guard) guards;
    SymbolVector symbols;
    Text text;
} Parser;

/* Moves a stack's entries, from index `first` up, into the tree. */
#define PARSER_COMMIT(parser, stack, first)                                                        \
    parser_commit(parser, (parser)->stack.data, &(parser)->stack.size, first,                      \
                  sizeof *(parser)->stack.data)

/* parser.c */
void parser_open(Parser *parser, uint32_t source, uint32_t position);
void parser_free(Parser *parser);
void *parser_commit(Parser *parser, const void *data, uint32_t *count, uint32_t first, size_t size);
/* Returns false if `action` ended in a syntax error. Any other failure keeps unwinding. */
bool parser_attempt(Parser *parser, void (*action)(void *user), void *user);
/* After a syntax error, skips what is left of the statement. */
void parser_recover(Parser *parser);
void parser_expect(Parser *parser, TokenKind kind, const char *expected);
Symbol parser_name(Parser *parser, const char *expected);
Symbol parser_string(Parser *parser);
void parser_warn_overflow(Parser *parser, Location location, int32_t wrapped);
/* Reads a number token. Past 32 bits it wraps, with a warning. */
int32_t parser_number(Parser *parser, bool negated);
void parser_clue(Parser *parser, ClueStrength strength, Location location, const char *construct);
/* Adds the statement to the current part. */
void parser_add(Parser *parser, Statement statement);

static inline void parser_advance(Parser *parser) {
    parser->previous_end = parser->token.end;
    parser->token = lexer_next(&parser->lexer);
    context_tick(parser->context);
}

static inline bool parser_at(const Parser *parser, TokenKind kind) {
    return parser->token.kind == kind;
}

static inline bool parser_accept(Parser *parser, TokenKind kind) {
    const bool found = parser_at(parser, kind);
    if (found) {
        parser_advance(parser);
    }
    return found;
}

static inline Location parser_here(const Parser *parser) {
    return (Location){parser->source, parser->token.begin, parser->token.end};
}

/* From `begin` to the end of the last token used. */
static inline Location parser_since(const Parser *parser, uint32_t begin) {
    return (Location){parser->source, begin, parser->previous_end};
}

/* syntax_error.c. Both unwind to parser_attempt. */
PRINTF_LIKE(3)
_Noreturn void parser_fail(Parser *parser, Location location, const char *format, ...);
_Noreturn void parser_unexpected(Parser *parser, const char *expected);

/* term_parser.c */
bool parser_at_term(const Parser *parser);
Term parse_term(Parser *parser);
/* Stops at a binary operator outside brackets, so that `a -b` is two atoms. */
Term parse_operand(Parser *parser);
/* Pushes terms that are parted by commas onto parser->terms. */
void parse_term_list(Parser *parser);

/* literal_parser.c */
bool parser_accept_relation(Parser *parser, Relation *relation);
/* Any number of `not`, up to what the dialect allows. */
Sign parse_sign(Parser *parser);
Term parse_atom(Parser *parser);
/* If a statement's first term is a ground atom and its full stop is next, adds the fact. */
bool parser_accept_fact(Parser *parser, uint32_t begin, const Term *first);
/* Whether `name/arity` is next, and is not just the start of a term. */
bool parser_at_signature(const Parser *parser);
Signature parse_signature(Parser *parser);
/* `name = term` */
Statement parse_definition(Parser *parser);
Formula parse_literal(Parser *parser);
/* The rest of a literal whose sign and first term have been read. */
Formula finish_literal(Parser *parser, uint32_t begin, Sign sign, const Term *first);
/* Takes a relation that the dialect allows after this term. */
bool parser_accept_comparison(Parser *parser, const Term *left, Relation *relation);
Formula finish_comparison(Parser *parser, uint32_t begin, Sign sign, const Term *left,
                          Relation relation);
/* The rest of a literal whose sign has been read. */
Formula parse_signed_literal(Parser *parser, uint32_t begin, Sign sign);

/* formula_parser.c: clingo 5 */
/* `first` is the head's first term, if it starts with one, and has been read. */
const Formula *parse_head(Parser *parser, uint32_t begin, const Term *first);
/* Up to and including the full stop. */
void parse_body(Parser *parser, Statement *statement);
/* Reads `: literal, ...`, if it is there. */
void parse_condition(Parser *parser, Element *element);

/* statement_parser.c: clingo 5, but for #include */
void parse_statement(Parser *parser);

#endif
