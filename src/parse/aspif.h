/* Ground programs as text: in aspif, the format between gringo and clasp (Kaminski, Schaub and
 * Wanko, "A tutorial on hybrid answer set solving with clingo", 2017), and as source. */
#ifndef LOAM_PARSE_ASPIF_H
#define LOAM_PARSE_ASPIF_H

#include "base/context.h"
#include "base/program.h"

/* Takes output a few kilobytes at a time. To stop the writer, it unwinds. */
typedef struct Sink {
    void (*write)(void *user, const char *bytes, size_t length);
    void *user;
} Sink;

/* Whether the text starts with an aspif header. No program in either dialect does. */
bool aspif_detect(const char *text, size_t length);
/* Fills `program`, fresh from program_init, from a source (see input_add and source_add).
 * Reports the first mistake and unwinds. */
void aspif_read(Context *context, uint32_t source, GroundProgram *program);
void aspif_write(Context *context, const GroundProgram *program, Sink sink);

/* Writes clingo 5 source that has the same shown answer sets. */
void ground_text_write(Context *context, const GroundProgram *program, Sink sink);

#endif
