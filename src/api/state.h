/* What stands behind a loam_context, and what the files of the interface ask of each other. */
#ifndef LOAM_API_STATE_H
#define LOAM_API_STATE_H

#include "api/explain/explain.h"
#include "api/sample/sample.h"
#include "base/threads.h"
#include "ground/ground.h"
#include "parse/parse.h"
#include "solve/solve.h"

enum { ERROR_LINE_SIZE = 400 };

/* The latest failure, in memory that is there from the start. */
typedef struct Failure {
    loam_diagnostic diagnostic;
    bool unread;
    char message[2 * FAILURE_MESSAGE_SIZE];
    char line[ERROR_LINE_SIZE];
} Failure;

typedef struct Settings {
    SolveOptions solve;
    VECTOR(int64_t) bound;
    bool rewrite, keep_rules, distinct;
    uint32_t min_distance;
} Settings;

typedef struct HostEntry {
    Symbol name;
    loam_host_function function;
    void *user;
} HostEntry;

/* The program as the host gave it, from which it can be ground again at any time. */
typedef struct Recipe {
    Input input;
    SymbolVector facts, parts;
    VECTOR(HostEntry) functions;
    RowSet set_externals; /* the symbols given to loam_set_external */
    U8Vector external_values;
    loam_file_reader reader;
    void *reader_user;
} Recipe;

/* The true atoms of one predicate, or of all. */
typedef struct AtomList {
    SymbolVector symbols; /* of each row, made when it first holds */
    SymbolVector holding;
    uint64_t serial; /* of the model that `holding` is for */
} AtomList;

typedef struct SpellingSpan {
    uint32_t begin, length; /* a length of 0: not spelt yet */
} SpellingSpan;

/* A view of the solver's or the sampler's latest model. Its lists are made on demand. */
struct loam_model {
    loam_context *loam;
    uint64_t number;       /* within the search; 0 if there is no model yet */
    uint64_t serial;       /* within the ground program */
    uint64_t shown_serial; /* of the model that `shown` is for */
    U32Vector shown;       /* indexes into GroundProgram.shown */
    SymbolVector shown_terms;
    VECTOR(AtomList) atom_lists;
    Text text;
    Text spellings;
    VECTOR(SpellingSpan) spans;
    loam_format spelt_format;
};

typedef enum SearchKind { SEARCH_KIND_NONE, SEARCH_KIND_SOLVING, SEARCH_KIND_SAMPLING } SearchKind;

/* All that comes of one grounding, and goes when the program changes. */
typedef struct Product {
    bool is_ground, has_rules;
    Ast ast; /* empty if the input is aspif */
    GroundProgram program;
    RowSet input_atoms; /* the externals that no rule derives */
    Solver *solver;
    Sampler *sampler;

    SearchKind search;
    bool exhausted;
    bool wants_last_model; /* the models are only steps towards an optimum or consequences */
    EnumMode enum_mode;
    uint32_t open_consequences; /* shown terms that a later estimate may still change */
    LiteralVector assumptions;
    SymbolVector assumed_atoms, core;
    VECTOR(External) externals;
    SolveStatistics solver_statistics, sampler_statistics;
    uint64_t polled_work;
    loam_model model;
} Product;

struct loam_context {
    Context context;
    Settings settings;
    Recipe recipe;
    Product product;
    size_t buffer_size; /* 0 unless it lives in a buffer */
    Explaining explaining;

    uint32_t depth;          /* calls under way: more than one in a callback */
    loam_status spent;       /* LOAM_OK while the context can be used */
    loam_status term_status; /* why the latest LOAM_NO_TERM was returned */
    Failure failure;
    uint32_t read_diagnostics;

    loam_stage stage;
    bool may_stop; /* whether a poll may unwind from the work at hand */
    SharedFlag cancel;
    loam_progress progress;
    void *progress_user;
    loam_diagnostic activity;

    SymbolVector *host_results; /* null outside a host function */
    SymbolVector host_arguments;
    Text term_text, scratch, file_bytes, file_identity;
};

/* ---- call.c: the boundary at which failures become statuses ---- */

typedef void (*ApiAction)(loam_context *loam, void *arguments);

/* LOAM_OK if the context exists, is not spent, and is not in a callback. */
loam_status api_admit(loam_context *loam);
/* Runs an action that api_admit must allow. */
loam_status api_command(loam_context *loam, ApiAction action, void *arguments);
/* Runs an action that a callback may ask for too. */
loam_status api_query(loam_context *loam, ApiAction action, void *arguments);
/* Both fail with LOAM_ERROR_USAGE: the first outside an action, the second inside one. */
loam_status api_refuse(loam_context *loam, const char *message);
static inline void api_require(loam_context *loam, bool condition, const char *message) {
    if (!condition) {
        context_fail(&loam->context, LOAM_ERROR_USAGE, "%s", message);
    }
}

/* ---- progress.c ---- */

bool api_should_stop(void *user);
/* From here to the end of the call, or the next stage, polling can unwind. */
void api_enter_stage(loam_context *loam, loam_stage stage);

/* ---- options.c ---- */

void api_reset_options(loam_context *loam);

/* ---- terms.c ---- */

/* Unwinds unless the handle is a term; the second, unless it can be an atom. */
void api_require_term(loam_context *loam, loam_term term);
void api_require_atom(loam_context *loam, loam_term term);
/* Unwinds unless the text is a name that a program could use for a constant. */
Symbol api_identifier(loam_context *loam, const char *name);

/* ---- files.c, host.c ---- */

/* As FileHost.read. */
bool api_read_file(void *user, RawFile *file);
HostFunctions api_host_functions(loam_context *loam);

/* ---- grounding.c ---- */

/* Makes product.program current; with `needs_rules`, even if that means grounding again. */
void api_ground(loam_context *loam, bool needs_rules);
/* Grounds product.ast into `program`, fresh from program_init, with the host's parts and functions
 * filled into the options. */
void api_ground_tree(loam_context *loam, GroundOptions options, GroundProgram *program);
void api_discard_product(loam_context *loam);

/* ---- externals.c ---- */

void api_find_inputs(loam_context *loam);
/* Fills product.externals with the values that the host has set. */
void api_resolve_externals(loam_context *loam);

/* ---- model.c ---- */

/* Makes room, so that listing the shown terms cannot fail. */
void api_prepare_model(loam_context *loam);
void api_free_model(loam_context *loam);
bool api_model_holds(const Product *product, Literal literal);
/* The model's `shown`, brought up to date. */
const U32Vector *api_shown_indexes(Product *product);

#endif
