/* loam: an answer-set grounder and solver for generating game content.
 *
 *     loam_context *loam = loam_create();
 *     loam_add_text(loam, "1 { boss(ogre; witch; dragon) } 1.");
 *     loam_begin_sampling(loam, 3, NULL, 0);
 *     while (loam_step(loam, LOAM_UNLIMITED) == LOAM_OK) {
 *         puts(loam_model_text(loam_last_model(loam), LOAM_FORMAT_PLAIN, NULL));
 *     }
 *     loam_destroy(loam);
 *
 * Contexts share nothing. One thread at a time may use each, except for loam_cancel. The same
 * calls give the same models on every platform. Strings are UTF-8, and are copied when passed in.
 * Callbacks run on the calling thread and must return: no longjmp and no C++ exception.
 *
 * Later versions may add enum values, option and statistic names, and members at the end of the
 * structs that the library hands out by pointer. docs/embedding.md is the guide. */
#ifndef LOAM_H
#define LOAM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifndef LOAM_API
#ifdef __GNUC__
#define LOAM_API __attribute__((visibility("default")))
#else
#define LOAM_API
#endif
#endif

#ifdef __cplusplus
extern "C" {
#endif

#define LOAM_VERSION "0.1.0"
/* The LOAM_VERSION that the library was built with. */
LOAM_API const char *loam_version(void);

/* After LOAM_ERROR_MEMORY or LOAM_ERROR_LIMIT the context is spent: every call that would change
 * it returns the same status. Its diagnostics, statistics and terms can still be read, and
 * loam_destroy frees everything. After any other status it can be used on. */
typedef enum loam_status {
    LOAM_OK = 0,
    LOAM_ERROR_INPUT,  /* the program has errors; the diagnostics say which */
    LOAM_ERROR_MEMORY, /* the allocator or the byte cap said no */
    LOAM_ERROR_LIMIT,  /* past one of the limits in docs/limits.md */
    LOAM_ERROR_USAGE,  /* a bad argument, or a call out of order */
    LOAM_ERROR_IO,     /* a file could not be read, or a writer refused */
    LOAM_CANCELLED,    /* by loam_cancel or the progress callback */
    LOAM_PAUSED,       /* no error: the budget is spent, and the search can go on */
    LOAM_EXHAUSTED     /* no error: there is no further model */
} loam_status;

/* ---- Contexts and memory ---- */

/* One program with its options, its terms and its search. */
typedef struct loam_context loam_context;

/* Resizes `block` from `old_size` to `new_size` bytes, aligned as by malloc. A null block
 * allocates; a new size of 0 frees. On failure it returns null and leaves the block alone.
 * With the option "threads", other threads call it too, but never two at once. */
typedef void *(*loam_allocator)(void *user, void *block, size_t old_size, size_t new_size);

/* Each returns null if there is no memory. Calls that return a status take that null, and say
 * LOAM_ERROR_MEMORY. */
LOAM_API loam_context *loam_create(void);
LOAM_API loam_context *loam_create_with_allocator(loam_allocator allocator, void *user);
/* Everything lives in the buffer, which may have any alignment. */
LOAM_API loam_context *loam_create_in_buffer(void *buffer, size_t size);
/* Accepts null. Not to be called from a callback. */
LOAM_API void loam_destroy(loam_context *loam);

/* Caps the bytes held from the allocator at any one time, by all threads. 0 lifts the cap. */
LOAM_API loam_status loam_set_memory_limit(loam_context *loam, size_t bytes);

/* ---- Diagnostics ---- */

typedef enum loam_severity { LOAM_NOTE, LOAM_WARNING, LOAM_ERROR } loam_severity;

typedef struct loam_diagnostic {
    loam_severity severity;
    const char *category; /* the name that the option "warn" knows it by, or "error" */
    const char *message;
    const char *file;        /* null if the message has no place */
    const char *source_line; /* not terminated: see source_line_length */
    size_t source_line_length;
    uint32_t line, column; /* from 1; columns count characters */
    uint32_t width;        /* characters to underline on this line */
} loam_diagnostic;

/* The oldest message not yet read, or null. It is valid until the next call on the context.
 * Every failure leaves at least one error; read those before the next call that can fail. */
LOAM_API const loam_diagnostic *loam_next_diagnostic(loam_context *loam);
/* The first error of the latest failure as one line, with its place; "" if nothing has failed. */
LOAM_API const char *loam_error_message(const loam_context *loam);

/* ---- Options ---- */

/* Names and values are those of the command line, without the dashes. A switch takes "yes" or
 * "no", and null means "yes". Each holds from the next grounding or search on.
 *
 *   reading    dialect=auto|clingo5|gringo3  include-path=DIR:DIR  warn=all|none|[no-]CATEGORY
 *   grounding  rewrite  keep-rules
 *   searching  seed=N  rand-freq=0..1  sign-def=asp|pos|neg|rnd  restart-on-model  project
 *              heuristic=auto|domain  enum-mode=auto|brave|cautious  threads=N
 *              opt-mode=opt|enum|optN|ignore[,BOUND...]  opt-strategy=auto|bb|usc
 *   sampling   distinct  min-distance=K, and seed, project, opt-mode and threads
 *
 * keep-rules=no lowers peak memory: loam_begin then frees the ground rules, and loam_write or
 * loam_begin_sampling after it has to ground again. */
LOAM_API loam_status loam_set_option(loam_context *loam, const char *name, const char *value);
/* The option "seed", with no text to format. */
LOAM_API loam_status loam_set_seed(loam_context *loam, uint64_t seed);

typedef struct loam_option {
    const char *name;
    const char *values; /* as help would show them; null for a switch */
    const char *initial;
    const char *help;
} loam_option;

/* Lists the options: null past the last. */
LOAM_API const loam_option *loam_option_at(size_t index);

/* ---- Terms ---- */

/* A ground term or atom. It belongs to one context and lives as long as that does. Two terms of
 * a context are the same exactly if they are ==. */
typedef uint32_t loam_term;
#define LOAM_NO_TERM 0U

typedef struct loam_term_list {
    const loam_term *items;
    size_t count;
} loam_term_list;

typedef enum loam_kind {
    LOAM_KIND_NONE, /* of LOAM_NO_TERM */
    LOAM_KIND_INFIMUM,
    LOAM_KIND_NUMBER,
    LOAM_KIND_STRING,
    LOAM_KIND_FUNCTION, /* also a constant (no arguments) and a tuple (the name "") */
    LOAM_KIND_SUPREMUM
} loam_kind;

/* These return LOAM_NO_TERM on failure, and when given it. So calls can be nested, and checked
 * once by the call that takes the result. */
LOAM_API loam_term loam_number(loam_context *loam, int32_t value);
LOAM_API loam_term loam_string(loam_context *loam, const char *text);
/* A name that starts with '-' makes the classical negation. */
LOAM_API loam_term loam_function(loam_context *loam, const char *name, const loam_term *arguments,
                                 size_t count);
/* Reads a term such as "door(2,1+1)". */
LOAM_API loam_term loam_parse_term(loam_context *loam, const char *text);

/* Asked of the wrong kind of term, these give 0, "", false or LOAM_NO_TERM. */
LOAM_API loam_kind loam_term_kind(const loam_context *loam, loam_term term);
LOAM_API int32_t loam_term_number(const loam_context *loam, loam_term term);
/* A function's name without its sign, or a string's contents. It lives as long as the context. */
LOAM_API const char *loam_term_name(const loam_context *loam, loam_term term);
LOAM_API bool loam_term_is_negative(const loam_context *loam, loam_term term);
LOAM_API size_t loam_term_arity(const loam_context *loam, loam_term term);
LOAM_API loam_term loam_term_argument(const loam_context *loam, loam_term term, size_t index);
/* The language's total order: negative, zero or positive. */
LOAM_API int loam_term_compare(const loam_context *loam, loam_term left, loam_term right);

/* How a term is spelt, and how a model joins its terms. */
typedef enum loam_format {
    LOAM_FORMAT_PLAIN,       /* p(1,"a"), with spaces between */
    LOAM_FORMAT_FACTS,       /* p(1,"a"). and a newline; what is no atom becomes `#show 1.` */
    LOAM_FORMAT_JSON,        /* {"name":"p","args":[1,"a"]}, in an array; -p adds "negative":true */
    LOAM_FORMAT_JSON_STRINGS /* "p(1,\"a\")", in an array, with a comma and a space between */
} loam_format;

/* Valid until the next call of this function; null on failure. */
LOAM_API const char *loam_term_text(loam_context *loam, loam_term term, loam_format format);

/* ---- The program ----
 *
 * Text is clingo 5, gringo 3 or aspif, in any encoding that editors save. It is checked when it
 * is ground. Adding to a ground program ends its search, and it is ground afresh when next
 * needed; to vary a program cheaply, use externals and assumptions. */

LOAM_API loam_status loam_add_text(loam_context *loam, const char *text);
/* `name` stands for the bytes in messages. */
LOAM_API loam_status loam_add_bytes(loam_context *loam, const char *name, const void *bytes,
                                    size_t length);
LOAM_API loam_status loam_add_file(loam_context *loam, const char *path);
LOAM_API loam_status loam_add_fact(loam_context *loam, loam_term atom);
/* Grounds `#program step(t).` too, given a term such as step(3). `base` is always ground. */
LOAM_API loam_status loam_add_part(loam_context *loam, loam_term part);

/* Both override #const. A definition is "name=term", as after -c. */
LOAM_API loam_status loam_set_constant(loam_context *loam, const char *name, loam_term value);
LOAM_API loam_status loam_define(loam_context *loam, const char *definition);

/* Finds a file, or returns false. The bytes must last until the library next calls the reader,
 * or returns. */
typedef bool (*loam_file_reader)(void *user, const char *path, const void **bytes, size_t *length);
/* Serves loam_add_file and #include in place of the file system. Null forbids all files. */
LOAM_API loam_status loam_set_file_reader(loam_context *loam, loam_file_reader reader, void *user);

/* Works out @name(arguments) while grounding, by calling loam_return once for each value: none
 * drops the rule instance, and several act as a pool. It may make and read terms. Returning false
 * fails the grounding with LOAM_ERROR_INPUT. It may be asked the same thing any number of times. */
typedef bool (*loam_host_function)(void *user, loam_context *loam, const loam_term *arguments,
                                   size_t count);
LOAM_API loam_status loam_add_host_function(loam_context *loam, const char *name,
                                            loam_host_function function, void *user);
LOAM_API loam_status loam_return(loam_context *loam, loam_term value);

/* Parses and grounds, unless that is done. Calls that need a ground program do this themselves.
 * The memory of an attempt that fails or is cancelled is held until loam_destroy. */
LOAM_API loam_status loam_ground(loam_context *loam);

typedef enum loam_output {
    LOAM_OUTPUT_GROUND_TEXT, /* the ground program as source */
    LOAM_OUTPUT_ASPIF,       /* the ground program, for another solver */
    LOAM_OUTPUT_MODERNIZED   /* the texts and files as clingo 5 source, without grounding */
} loam_output;

/* Takes the next piece of output. Returning false ends the call with LOAM_ERROR_IO. */
typedef bool (*loam_writer)(void *user, const char *bytes, size_t length);
LOAM_API loam_status loam_write(loam_context *loam, loam_output output, loam_writer writer,
                                void *user);

/* ---- Searching ---- */

typedef enum loam_truth { LOAM_FALSE, LOAM_TRUE, LOAM_FREE } loam_truth;

/* Sets an #external atom for all later searches. LOAM_FREE lets the search choose. */
LOAM_API loam_status loam_set_external(loam_context *loam, loam_term atom, loam_truth value);

/* Admits only the models in which the atom holds, or only those in which it does not. */
typedef struct loam_assumption {
    loam_term atom;
    bool holds;
} loam_assumption;

/* Starts a search in place of any other. loam_step then yields each answer set once; with
 * #minimize, ever better ones; under "enum-mode", ever closer estimates of the consequences.
 * The first search of a ground program translates it, which takes about as long as grounding.
 * What a search learns is kept, so it can change the order in which later ones find models. */
LOAM_API loam_status loam_begin(loam_context *loam, const loam_assumption *assumptions,
                                size_t count);
/* The same, but loam_step yields `draws` independent random answer sets, among the optimal ones
 * if there are costs. With LOAM_UNLIMITED it draws for as long as it is asked. */
LOAM_API loam_status loam_begin_sampling(loam_context *loam, uint64_t draws,
                                         const loam_assumption *assumptions, size_t count);

/* Searches on, for about `budget` units of work: some 50,000 to 100,000 make a millisecond on a
 * desktop. Returns LOAM_OK with a new model, LOAM_PAUSED or LOAM_EXHAUSTED. The models do not
 * depend on the budgets, and a search can also go on after LOAM_CANCELLED. */
#define LOAM_UNLIMITED UINT64_MAX
LOAM_API loam_status loam_step(loam_context *loam, uint64_t budget);

/* A whole search in one call. It ends with LOAM_OK and one model (an optimal one, or the exact
 * consequences, where those apply), or with LOAM_EXHAUSTED if there is none. */
LOAM_API loam_status loam_solve(loam_context *loam, const loam_assumption *assumptions,
                                size_t count);

typedef enum loam_property {
    LOAM_SEARCH_COMPLETE,   /* it is known that no model follows, perhaps before LOAM_EXHAUSTED */
    LOAM_SEARCH_OPTIMIZING, /* the program has costs, and they are not ignored */
    LOAM_SEARCH_OPTIMAL,    /* the last model is proven optimal */
    LOAM_SEARCH_UNIFORM,    /* the draws are exactly uniform; known from the first draw on */
    LOAM_SEARCH_TOO_FEW     /* sampling ended early: no model is left that keeps its distance */
} loam_property;

/* What is known of the current search. */
LOAM_API bool loam_search_is(const loam_context *loam, loam_property property);
/* After a search with no model: the atoms of some assumptions that admit none together. */
LOAM_API loam_term_list loam_core(const loam_context *loam);

/* ---- Models ---- */

typedef struct loam_model loam_model;

/* The latest model of the current search, or null. The model, and all that it hands out, is valid
 * until loam_step finds another, a new search begins or the program changes. */
LOAM_API const loam_model *loam_last_model(const loam_context *loam);
/* The context that its terms belong to. */
LOAM_API loam_context *loam_model_context(const loam_model *model);
/* From 1 in each search. */
LOAM_API uint64_t loam_model_number(const loam_model *model);

/* What #show selects, in an order that is the same for all models of a ground program. */
LOAM_API loam_term_list loam_model_shown(const loam_model *model);
/* The shown terms as text, valid until the next call of this function; null on failure.
 * `length` may be null. */
LOAM_API const char *loam_model_text(const loam_model *model, loam_format format, size_t *length);

/* These two see all atoms, shown or not, facts included. An estimate of consequences has only the
 * shown ones, and aspif names no others. */
LOAM_API bool loam_model_holds(const loam_model *model, loam_term atom);
/* The true atoms of one predicate ("-p" for a negated one), or of all if `name` is null. */
LOAM_API loam_status loam_model_atoms(const loam_model *model, const char *name, size_t arity,
                                      loam_term_list *atoms);

/* One cost for each priority, the highest first. */
LOAM_API size_t loam_model_cost_count(const loam_model *model);
LOAM_API int64_t loam_model_cost(const loam_model *model, size_t index);
LOAM_API int32_t loam_model_priority(const loam_model *model, size_t index);

/* ---- Progress, cancelling and statistics ---- */

typedef enum loam_stage {
    LOAM_STAGE_READING,
    LOAM_STAGE_GROUNDING,
    LOAM_STAGE_TRANSLATING,
    LOAM_STAGE_SEARCHING,
    LOAM_STAGE_WRITING
} loam_stage;

/* Called every few milliseconds of long work, or more often. It may call loam_statistic and
 * loam_activity. Returning false cancels. */
typedef bool (*loam_progress)(void *user, loam_stage stage);
LOAM_API loam_status loam_set_progress(loam_context *loam, loam_progress progress, void *user);
/* In the progress callback: the place of the statement being worked on, or null. It counts the
 * lines up to there, so ask only when about to show it. */
LOAM_API const loam_diagnostic *loam_activity(loam_context *loam);

/* Makes the running call, or else the next that does long work, return LOAM_CANCELLED.
 * Safe from any thread and from a signal handler. */
LOAM_API void loam_cancel(loam_context *loam);

/* A counter such as "atoms", "rules", "conflicts", "work" or "peak-memory"; 0 if there is no such
 * name. Those of the search add up over all searches of one ground program. */
LOAM_API uint64_t loam_statistic(const loam_context *loam, const char *name);
/* Lists the names: null past the last. */
LOAM_API const char *loam_statistic_name(size_t index);

/* ---- Explaining ----
 *
 * docs/explaining.md is the guide. Explanations need source: aspif input has none. */

/* A statement as the user wrote it. */
typedef struct loam_statement {
    const char *file;
    uint32_t line;    /* its first, from 1 */
    const char *text; /* may span lines */
} loam_statement;

typedef struct loam_binding {
    const char *variable;
    loam_term value;
} loam_binding;

typedef enum loam_reason_kind {
    /* Why an atom holds, or does not. */
    LOAM_REASON_FACT,
    LOAM_REASON_RULE,
    LOAM_REASON_CHOICE,
    LOAM_REASON_DISJUNCTION, /* in a clash, it has no atom */
    LOAM_REASON_EXTERNAL,
    LOAM_REASON_FALSE,       /* the model does not have the atom */
    LOAM_REASON_UNDERIVABLE, /* no model could: it heads no ground rule */
    /* What else can take part in a clash. */
    LOAM_REASON_CONSTRAINT,
    LOAM_REASON_BOUND,      /* the bounds of a choice */
    LOAM_REASON_ODD_LOOP,   /* a rule by which its atom depends on its own absence */
    LOAM_REASON_NEGATION,   /* the atom and its classical negation exclude each other */
    LOAM_REASON_EDGE,       /* an #edge, which may close no cycle */
    LOAM_REASON_ASSUMPTION, /* of the search */
    LOAM_REASON_COST_BOUND  /* of the option "opt-mode" */
} loam_reason_kind;

/* One ground instance of a statement, or one atom's value. Reasons form a graph without cycles,
 * in which a reason that is needed twice has one address. */
typedef struct loam_reason {
    loam_reason_kind kind;
    loam_term atom;                  /* or LOAM_NO_TERM */
    bool holds;                      /* the atom's value */
    const loam_statement *statement; /* or null; one address for each statement */
    const loam_binding *bindings;
    size_t binding_count;
    /* In a derivation, the body. In a clash, the part of the body that no choice can change. */
    const struct loam_reason *const *premises;
    size_t premise_count;
} loam_reason;

/* Valid, with all that it points to, until the next explanation is asked for. */
typedef struct loam_explanation {
    const char *text; /* all of it in English, in whole lines */
    const loam_reason *const *reasons;
    size_t reason_count;
    /* Other rules that a clash runs through, the nearest first. They need not be minimal. */
    const loam_statement *const *links;
    size_t link_count;
    bool cut_short; /* by cancelling: the reasons clash, but some may not be needed */
} loam_explanation;

/* Gives a reason for each atom in turn: its derivation in the model, down to facts and choices,
 * or that it is false. It grounds the program once more, and leaves the search as it is. */
LOAM_API loam_status loam_why(const loam_model *model, const loam_term *atoms, size_t count,
                              const loam_explanation **explanation);

/* After a search that ended with no model: a minimal set of reasons that admit none together.
 * To ask why not some atoms, make them the assumptions of that search. Once it has a first set,
 * cancelling gives LOAM_OK and the smallest set so far. */
LOAM_API loam_status loam_why_unsat(loam_context *loam, const loam_explanation **explanation);

/* Reads atoms as in "a(1..3), not b", a printed model or a file of facts. `name` stands for the
 * bytes in messages. The list is valid until the next call of this function. */
LOAM_API loam_status loam_parse_assumptions(loam_context *loam, const char *name, const void *bytes,
                                            size_t length, const loam_assumption **assumptions,
                                            size_t *count);

/* What grounding one statement cost, with the rules that rewriting made of it. */
typedef struct loam_profile_entry {
    const loam_statement *statement;
    uint64_t instances;    /* times that a body was matched */
    uint64_t ground_rules; /* left for the search */
    uint64_t join_work;    /* candidates tried */
    uint64_t nanoseconds;
    bool rewritten;
    bool unfinished; /* grounding was cancelled in it, so it has more instances than counted */
} loam_profile_entry;

/* Nanoseconds since any fixed moment. */
typedef uint64_t (*loam_clock)(void *user);
/* Turns profiling on or off; the clock may be null. The program is ground afresh when needed. */
LOAM_API loam_status loam_set_profile(loam_context *loam, bool on, loam_clock clock, void *user);
/* Lists the statements of the latest grounding, even a cancelled one, in the order of the source:
 * null past the last. Plain facts are left out. Valid until the next grounding. */
LOAM_API const loam_profile_entry *loam_profile_at(const loam_context *loam, size_t index);

typedef enum loam_trace_topic { LOAM_TRACE_GROUND = 1, LOAM_TRACE_SOLVE = 2 } loam_trace_topic;
typedef enum loam_trace_format {
    LOAM_TRACE_TEXT,
    LOAM_TRACE_JSONL, /* one JSON object for each event */
    LOAM_TRACE_DOT    /* the dependency graph, and an implication graph for each conflict */
} loam_trace_format;

/* Narrates the topics, which are joined with |; 0 ends it. The program is ground afresh when
 * needed, without rewriting, and searched on one thread. Sampling is not narrated. The writer gets
 * whole lines. If it refuses them, the trace ends and acts as loam_cancel. */
LOAM_API loam_status loam_set_trace(loam_context *loam, unsigned topics, loam_trace_format format,
                                    loam_writer writer, void *user);

#ifdef __cplusplus
}
#endif
#endif
