/* What the two writers of ground programs share. */
#ifndef LOAM_PARSE_GROUND_WRITER_H
#define LOAM_PARSE_GROUND_WRITER_H

#include "parse/aspif.h"

typedef struct GroundWriter {
    Context *context;
    const GroundProgram *program;
    Sink sink;
    Text text; /* not yet given to the sink */
    U32Vector weights;
    /* Only the externals that count: a reader that simplifies an atom's rules away would bring the
     * others back to life. */
    ExternalVector inputs;
} GroundWriter;

void writer_end_line(GroundWriter *writer);
/* Hands over the rest of the text, and frees the writer. */
void writer_finish(GroundWriter *writer);
/* The rule at this offset, with weights and bound brought into the 32 bits that both formats
 * have. If that cannot be done, it fails. */
Rule writer_rule(GroundWriter *writer, uint32_t offset);
/* Whether --project would keep other atoms than it does with no #project at all. */
bool writer_needs_projection(const GroundWriter *writer);

#endif
