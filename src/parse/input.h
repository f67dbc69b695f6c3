/* Finding the files that #include names. */
#ifndef LOAM_PARSE_INPUT_H
#define LOAM_PARSE_INPUT_H

#include "parse/parse.h"

#define NO_INPUT_FILE UINT32_MAX

/* Looks in the working folder, then beside the including file, then along the search path.
 * Returns an index into input->files, to which a file is added the first time it is found. */
uint32_t input_find(Context *context, Input *input, const char *name, const char *includer);
/* Keeps a decoded copy of text that is no part of the program, and returns its source. */
uint32_t source_add_decoded(Context *context, const RawFile *file);

#endif
