/* The syntax tree. Both dialects end here, with clingo 5's meaning. Nodes live in the tree's
 * arena and never change, so one tree can be ground many times. */
#ifndef LOAM_PARSE_AST_H
#define LOAM_PARSE_AST_H

#include "base/context.h"

/* No Term is deeper than this, so later stages may recurse on terms. Ground functions do not
 * count: they are folded into symbols, which nest without limit. */
enum { MAX_TERM_DEPTH = 400 };

typedef enum TermKind {
    TERM_SYMBOL,   /* symbol: the value, before #const is applied */
    TERM_VARIABLE, /* symbol: the name, as a string; each `_` is a variable of its own */
    TERM_FUNCTION, /* symbol: the name, or EMPTY_STRING for a tuple */
    TERM_CALL,     /* symbol: the name after the @ */
    TERM_POOL,     /* any one of the arguments; f(a;b,c) pools f(a) and f(b,c), with symbol f */
    TERM_INTERVAL,
    TERM_NEGATE, /* arithmetic or classical, as its value decides */
    TERM_COMPLEMENT,
    TERM_ABSOLUTE,
    TERM_ADD,
    TERM_SUBTRACT,
    TERM_MULTIPLY,
    TERM_DIVIDE,
    TERM_MODULO,
    TERM_POWER,
    TERM_AND,
    TERM_OR,
    TERM_XOR
} TermKind;

typedef struct Term {
    TermKind kind;
    Symbol symbol;
    Location location;
    uint32_t arity;
    const struct Term *arguments; /* also the operands of an operator */
} Term;

typedef enum Relation {
    RELATION_EQUAL,
    RELATION_NOT_EQUAL,
    RELATION_LESS,
    RELATION_LESS_EQUAL,
    RELATION_GREATER,
    RELATION_GREATER_EQUAL
} Relation;

/* Reads "... relation term". An aggregate's left guard is stored turned around. */
typedef struct Guard {
    Relation relation;
    Term term;
} Guard;

typedef enum Sign { SIGN_POSITIVE, SIGN_NOT, SIGN_NOT_NOT } Sign;

typedef enum FormulaKind {
    FORMULA_TRUE,        /* #false is this under SIGN_NOT */
    FORMULA_ATOM,        /* term: a function, possibly under TERM_NEGATE and TERM_POOL */
    FORMULA_COMPARISON,  /* term, then one guard for each link of the chain */
    FORMULA_CONDITIONAL, /* in a body: one element */
    FORMULA_DISJUNCTION, /* in a head: two or more elements, or one with a condition */
    FORMULA_SET,         /* braces with no function: a choice, or a count of literals */
    FORMULA_COUNT,
    FORMULA_SUM,
    FORMULA_SUM_PLUS,
    FORMULA_MIN,
    FORMULA_MAX
} FormulaKind;

typedef struct Formula Formula;

/* `tuple : literal : condition`. Only the #-aggregates have a tuple; in a body they have no
 * literal. The literal and the condition are of the first three formula kinds. */
typedef struct Element {
    uint32_t tuple_size, condition_size;
    const Term *tuple;
    const Formula *literal;
    const Formula *condition;
} Element;

/* A head, or one member of a body. */
struct Formula {
    FormulaKind kind;
    Sign sign;
    Location location;
    uint32_t guard_count, element_count;
    const Term *term;
    const Guard *guards;
    const Element *elements;
};

/* What each kind keeps in `terms`. Defaults that the text leaves out are filled in. */
typedef enum StatementKind {
    STATEMENT_RULE,              /* none; a null head makes it an integrity constraint */
    STATEMENT_COST,              /* weight, priority, tuple; one for each #minimize element */
    STATEMENT_SHOW_TERM,         /* the term */
    STATEMENT_EXTERNAL,          /* the atom, its value */
    STATEMENT_PROJECT_ATOM,      /* the atom */
    STATEMENT_HEURISTIC,         /* the atom, bias, priority, modifier */
    STATEMENT_EDGE,              /* from, to; one statement for each pair */
    STATEMENT_CONST,             /* the value, free of variables, pools and intervals */
    STATEMENT_SHOW_SIGNATURE,    /* none; `#show.` has the name NO_SYMBOL */
    STATEMENT_PROJECT_SIGNATURE, /* none */
    STATEMENT_DEFINED            /* none */
} StatementKind;

typedef enum ConstRank {
    CONST_DEFAULT,
    CONST_OVERRIDE, /* marked [override] */
    CONST_HOST      /* from -c or the API; of these, the last for a name counts */
} ConstRank;

typedef struct Signature {
    Symbol name; /* a string */
    uint32_t arity;
    bool negative;
} Signature;

typedef struct Statement {
    StatementKind kind;
    uint32_t part; /* index into Ast.parts */
    Location location;
    Signature signature; /* for the last four kinds; a #const has only the name */
    ConstRank rank;
    uint32_t body_size, term_count;
    const Formula *head;
    const Formula *body;
    const Term *terms;
} Statement;

/* A rule that is one folded atom. Kept apart, since programs have millions of them. */
typedef struct Fact {
    Symbol atom;
    uint32_t part;
    Location location;
} Fact;

/* One #program directive. Part 0 is `base`, where every file starts. */
typedef struct Part {
    Symbol name;
    uint32_t parameter_count;
    const Symbol *parameters; /* names, as strings */
} Part;

typedef struct Ast {
    Arena arena;
    VECTOR(Statement) statements;
    VECTOR(Fact) facts;
    VECTOR(Part) parts;
} Ast;

#endif
