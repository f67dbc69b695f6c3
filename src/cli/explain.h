/* The flags that ask why, for a profile or for a trace, and their part in a run. */
#ifndef LOAM_CLI_EXPLAIN_H
#define LOAM_CLI_EXPLAIN_H

#include "cli/search.h"

/* Says why the flags cannot hold together, or returns null. */
const char *explain_clash(const Options *options);
/* Turns on the profile and the trace. Call it before the program is ground. */
loam_status explain_prepare(const Options *options);
/* Reads the atoms of --why and --why-not into the search. */
loam_status explain_read_questions(Search *search);
/* Prints the profile, if one was asked for, given how the grounding ended. */
void explain_profile(const Options *options, loam_status grounding);
/* Answers --why, --why-not and --why-unsat after a search. */
loam_status explain_outcome(const Search *search);

/* Standard output, unless that holds something for a program to read. */
FILE *explain_stream(const Options *options);

#endif
