/* The grounder's entrance: a syntax tree goes in, a ground program comes out. */
#ifndef LOAM_GROUND_GROUND_H
#define LOAM_GROUND_GROUND_H

#include "base/program.h"
#include "parse/ast.h"

/* A #program part to ground, with values for its parameters. */
typedef struct PartRequest {
    Symbol name;
    uint32_t argument_count;
    const Symbol *arguments;
} PartRequest;

/* The host's @functions. With `knows` null, every call is refused by name. */
typedef struct HostFunctions {
    bool (*knows)(void *user, Symbol name);
    /* Appends the call's values, any number of them, to `results`. It may unwind. */
    void (*call)(void *user, Symbol name, const Symbol *arguments, uint32_t arity,
                 SymbolVector *results);
    void *user;
} HostFunctions;

/* What one statement cost, the rules that rewriting made of it included. */
typedef struct StatementProfile {
    uint64_t instances;    /* times its body was matched */
    uint64_t ground_rules; /* rules it added to the ground program */
    uint64_t join_work;    /* candidates tried */
    uint64_t nanoseconds;
    uint32_t splits; /* changes that rewriting made to it */
} StatementProfile;

/* Narration. Any member may be null. Predicates are indices into GroundProgram.predicates. */
typedef struct GroundObserver {
    /* `head` has a rule that reads `body`. All of these come first. */
    void (*dependency)(void *user, uint32_t head, uint32_t body, bool positive);
    /* Work starts on these predicates; there are none for constraints and directives. */
    void (*component)(void *user, const uint32_t *predicates, uint32_t count, bool recursive);
    /* A semi-naive round, counted from 1, added the rows [begin, end) to a predicate. */
    void (*derived)(void *user, uint32_t round, uint32_t predicate, uint32_t begin, uint32_t end);
    void *user;
} GroundObserver;

typedef struct GroundOptions {
    const PartRequest *parts; /* null for `base` alone */
    uint32_t part_count;
    bool rewrite;
    /* Ground for explaining: no rewriting, an Origin for each instance, and facts left in
     * bodies, each with the rule that first derived it. */
    bool explain;
    HostFunctions host;
    GroundObserver observer;
    StatementProfile *profile;     /* null, or zeroed with one entry for each statement */
    uint64_t (*clock)(void *user); /* nanoseconds, for the profile alone; may be null */
    void *clock_user;
} GroundOptions;

/* Fills `program`, fresh from program_init. Reports every unsafe rule, then unwinds if there was
 * one. Frees its own working memory before it returns. */
void ground_program(Context *context, const Ast *ast, const GroundOptions *options,
                    GroundProgram *program);

/* Only reports the errors that ground_program would find in `base`, and returns. */
void ground_check_safety(Context *context, const Ast *ast);

#endif
