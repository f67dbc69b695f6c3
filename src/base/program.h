/* The ground program: all that the grounder and the solver know of each other. It says what
 * the aspif format can say (Kaminski, Schaub and Wanko, "A tutorial on hybrid answer set solving
 * with clingo", 2017), and also which atom is which and where each rule came from. */
#ifndef LOAM_BASE_PROGRAM_H
#define LOAM_BASE_PROGRAM_H

#include "base/rows.h"
#include "base/symbol.h"

/* Atoms count from 1. A literal is an atom, or minus an atom for `not atom`. */
typedef int32_t Atom;
typedef int32_t Literal;
typedef VECTOR(Literal) LiteralVector;

/* Every program starts with the fact `ATOM_TRUE.`, and it stands for all other facts. */
enum { ATOM_TRUE = 1, LITERAL_TRUE = 1, LITERAL_FALSE = -1, MAX_ATOMS = 1 << 28 };

static inline Atom literal_atom(Literal literal) {
    return literal < 0 ? -literal : literal;
}

/* A view of one rule. With no head and no choice, it is an integrity constraint.
 * Literals may repeat, contradict each other, or be LITERAL_TRUE or LITERAL_FALSE. */
typedef struct Rule {
    bool choice; /* any of the head atoms may be true; otherwise the head is a disjunction */
    uint32_t head_size, body_size;
    const Atom *head;
    const Literal *body;
    const uint32_t *weights; /* null if the body is a conjunction */
    int64_t bound;           /* a weighted body holds when its true weights reach this */
    uint32_t origin;         /* index into GroundProgram.origins */
    uint32_t next;           /* the offset of the rule after this one */
} Rule;

typedef enum OriginRole {
    ORIGIN_RULE,      /* the statement's own instance */
    ORIGIN_BOUND,     /* the constraint that keeps a head aggregate within its bounds */
    ORIGIN_DEFINITION /* defines a hidden atom for part of the statement */
} OriginRole;

/* Origin 0 is nowhere. A program ground for explaining has an origin for each instance, with
 * its variables; any other has one for each statement. */
typedef struct Origin {
    uint32_t statement;          /* index into the syntax tree's statements, or NO_STATEMENT */
    uint32_t source, begin, end; /* the Location of the text */
    OriginRole role;
    uint32_t first_binding, binding_count;
} Origin;
#define NO_STATEMENT UINT32_MAX

/* With NO_SYMBOL as its variable, the value is an atom that the instance has under `not`: the
 * ground rule leaves out one that can never be derived. */
typedef struct Binding {
    Symbol variable, value;
} Binding;

/* The atoms of one predicate: row r holds the arguments of atoms.data[r]. That is ATOM_TRUE for
 * a fact, except in a program ground for explaining, where facts keep their own atom and rule. */
typedef struct Predicate {
    Symbol name;
    bool negative;
    bool hidden; /* made by rewriting, and unknown to the user */
    RowSet rows; /* its width is the arity */
    VECTOR(Atom) atoms;
} Predicate;

/* `symbol` is printed in the models where `condition` holds. No symbol appears twice. */
typedef struct Shown {
    Symbol symbol;
    Literal condition;
} Shown;

/* A cost paid when the literal holds. Weight 0 only says that the priority exists. */
typedef struct Cost {
    Literal literal;
    int32_t weight, priority;
} Cost;

typedef enum ExternalValue {
    EXTERNAL_FREE,
    EXTERNAL_TRUE,
    EXTERNAL_FALSE,
    EXTERNAL_RELEASED
} ExternalValue;

/* An input atom. The last entry for an atom counts, and none does if a rule derives the atom. */
typedef struct External {
    Atom atom;
    ExternalValue value;
} External;
typedef VECTOR(External) ExternalVector;

typedef enum HeuristicModifier {
    HEURISTIC_LEVEL,
    HEURISTIC_SIGN,
    HEURISTIC_FACTOR,
    HEURISTIC_INIT,
    HEURISTIC_TRUE,
    HEURISTIC_FALSE
} HeuristicModifier;

typedef struct Heuristic {
    Atom atom;
    HeuristicModifier modifier;
    int32_t bias, priority;
    Literal condition;
} Heuristic;

/* The edges whose condition holds must form no cycle. Nodes are numbered densely from 0. */
typedef struct Edge {
    uint32_t from, to;
    Literal condition;
    uint32_t origin;
} Edge;

typedef struct GroundProgram {
    Atom last_atom;
    uint32_t rule_count;
    U32Vector rules; /* packed one after another: see program_rule */
    U32Vector ones;  /* the weights of every body that only counts */
    VECTOR(Shown) shown;
    VECTOR(Cost) costs;
    ExternalVector externals;
    VECTOR(Heuristic) heuristics;
    VECTOR(Edge) edges;
    uint32_t edge_node_count;
    LiteralVector assumptions; /* hold in every solve; only aspif input has them */
    /* The atoms that --project keeps: those of the #project statements if there are any, and
     * otherwise the shown ones. Whoever builds the program fills this in. */
    VECTOR(Atom) projected;

    VECTOR(Predicate *) predicates;
    RowSet signatures; /* (name, arity, negative) of each predicate */
    VECTOR(Origin) origins;
    VECTOR(Binding) bindings;
} GroundProgram;

void program_init(Context *context, GroundProgram *program);
void program_free(Context *context, GroundProgram *program);
Atom program_new_atom(Context *context, GroundProgram *program);
/* Copies the rule; its `next` is ignored. */
void program_add_rule(Context *context, GroundProgram *program, const Rule *rule);
/* The entries of `externals` that count, by ascending atom. The caller frees them. */
ExternalVector program_inputs(Context *context, const GroundProgram *program);

/* Returns the predicate's index, adding the predicate if it is new. */
uint32_t program_predicate(Context *context, GroundProgram *program, Symbol name, uint32_t arity,
                           bool negative);
/* Null if the program has no such predicate. */
const Predicate *program_find_predicate(const GroundProgram *program, Symbol name, uint32_t arity,
                                        bool negative);
/* 0 if the symbol is no atom of the program, and so false in every answer set. */
Atom program_find_atom(const Context *context, const GroundProgram *program, Symbol symbol);
Symbol predicate_symbol(Context *context, const Predicate *predicate, uint32_t row);

/* A packed rule is a header, the head, the body, and for a weighted body two words of bound and
 * then the weights, unless they are all 1. The header is one word of flags, sizes and origin. If
 * those do not fit, each follows in a word of its own. */
enum { RULE_IS_CHOICE = 1, RULE_HAS_BOUND = 2, RULE_HAS_WEIGHTS = 4, RULE_HAS_LONG_HEADER = 8 };
enum { RULE_HEAD_SHIFT = 4, RULE_BODY_SHIFT = 6, RULE_ORIGIN_SHIFT = 12 };
enum {
    RULE_SHORT_HEAD = (1 << (RULE_BODY_SHIFT - RULE_HEAD_SHIFT)) - 1,
    RULE_SHORT_BODY = (1 << (RULE_ORIGIN_SHIFT - RULE_BODY_SHIFT)) - 1
};

/* The first rule is at offset 0, and the last one's `next` is rules.size. */
static inline Rule program_rule(const GroundProgram *program, uint32_t offset) {
    const uint32_t *word = program->rules.data + offset;
    const uint32_t header = *word++;
    Rule rule = {.choice = (header & RULE_IS_CHOICE) != 0,
                 .head_size = header >> RULE_HEAD_SHIFT & RULE_SHORT_HEAD,
                 .body_size = header >> RULE_BODY_SHIFT & RULE_SHORT_BODY,
                 .origin = header >> RULE_ORIGIN_SHIFT};
    if (header & RULE_HAS_LONG_HEADER) {
        rule.head_size = *word++;
        rule.body_size = *word++;
        rule.origin = *word++;
    }
    rule.head = (const Atom *)word;
    rule.body = rule.head + rule.head_size;
    word += rule.head_size + rule.body_size;
    if (header & RULE_HAS_BOUND) {
        rule.bound = (int64_t)((uint64_t)word[1] << 32U | word[0]);
        rule.weights = header & RULE_HAS_WEIGHTS ? word + 2 : program->ones.data;
        word += header & RULE_HAS_WEIGHTS ? 2 + rule.body_size : 2;
    }
    rule.next = (uint32_t)(word - program->rules.data);
    return rule;
}

#endif
