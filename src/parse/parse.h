/* The parser's entrance: named texts go in, a syntax tree comes out. Mistakes in the input are
 * reported to the context, as many as can be found, and then unwind with LOAM_ERROR_INPUT. */
#ifndef LOAM_PARSE_PARSE_H
#define LOAM_PARSE_PARSE_H

#include "parse/ast.h"

typedef enum Dialect { DIALECT_AUTO, DIALECT_CLINGO5, DIALECT_GRINGO3 } Dialect;

/* A file as it was saved, in any of the encodings that decode.h knows. */
typedef struct RawFile {
    const char *name; /* for messages, and to find what it includes */
    /* Equal for two names of one file, as from realpath. Null for text that is no file; a file
     * from a FileHost then goes by its name. */
    const char *identity;
    const char *bytes;
    size_t length;
} RawFile;

/* How #include reaches files. With `read` null, it is refused. */
typedef struct FileHost {
    /* Sets the identity, bytes and length of the file called file->name, or returns false if it
     * cannot be read. They are copied before the next call. It may unwind. */
    bool (*read)(void *user, RawFile *file);
    void *user;
    /* Folders to try last, with ':' between them, as in CLINGOPATH. May be null. */
    const char *search_path;
} FileHost;

typedef struct InputFile {
    uint32_t source;
    Symbol identity; /* a string, or NO_SYMBOL */
    bool included;   /* by #include, and not by the host */
    bool guessed_encoding;
} InputFile;

/* All the text of one program. A zeroed Input is empty. */
typedef struct Input {
    VECTOR(InputFile) files;
    U32Vector definitions; /* sources of the form name=term */
    FileHost host;
    Dialect dialect;
    /* Reports a tree's unsafe rules; may be null. Some gringo 3 programs have clingo 5's syntax
     * and differ only in being unsafe there, so DIALECT_AUTO needs it to tell them apart. */
    void (*check_safety)(Context *context, const Ast *ast);
} Input;

/* Keeps a decoded copy of the file. One that is already there is skipped with a warning. */
void input_add(Context *context, Input *input, const RawFile *file);
/* Keeps a copy of `name=term`, as after -c. It is checked by parse_input. */
void input_define(Context *context, Input *input, const char *definition);
/* The source of the first file that is in aspif (see aspif.h), or 0 if none is. Such a file must
 * be the only one: if it is not, this fails. */
uint32_t input_aspif_source(Context *context, const Input *input);

/* Fills `ast`, which must be zeroed, and returns the dialect that it was read in. It may be
 * called again, with another tree, after more was added to the input. */
Dialect parse_input(Context *context, Input *input, Ast *ast);
void ast_free(Context *context, Ast *ast);

/* Appends the input to `output` as clingo 5 source with the same answer sets and comments. */
void modernize_input(Context *context, Input *input, Text *output);

/* These two read clingo 5 syntax and work out arithmetic. `name` stands for the text in
 * messages. On a mistake they report it and return NO_SYMBOL or false, and do not unwind. */
Symbol parse_symbol(Context *context, const char *name, const char *text, size_t length);
/* Appends atoms that are parted by spaces, commas, semicolons or full stops, so both a printed
 * model and a file of facts will do. Intervals and pools are spelt out. An atom after `not` goes
 * to `negated`, and is a mistake if that is null. */
bool parse_atom_list(Context *context, const RawFile *file, SymbolVector *atoms,
                     SymbolVector *negated);

#endif
