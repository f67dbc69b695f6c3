/* Handing the files of the command line, or standard input, to the library. */
#ifndef LOAM_CLI_INPUT_H
#define LOAM_CLI_INPUT_H

#include "cli/options.h"

typedef struct Bytes {
    char *data;
    size_t length;
} Bytes;

/* Reads to the end, or just past `limit` bytes. The caller frees the data. */
loam_status read_stream(FILE *stream, size_t limit, Bytes *bytes);

/* Tries every file, and returns the status of the first that failed. */
loam_status load_input(const Options *options);

/* Prints the library's unread messages, given the status of the call that left them. */
void print_diagnostics(loam_context *loam, loam_status status);

/* Says in a line how a run that came to `status` ended, if it failed or was interrupted, and
 * returns the exit code for that: 0 if it did neither. */
int report_ending(const Options *options, loam_status status);

#endif
