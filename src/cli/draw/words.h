/* Terms as the text of labels, and that text made safe for each output format. */
#ifndef LOAM_CLI_DRAW_WORDS_H
#define LOAM_CLI_DRAW_WORDS_H

#include "cli/draw/easel.h"

/* A string gives its contents, a tuple its parts with spaces between, and any other term its
 * source text. The result is valid UTF-8 without control characters, as the rest here expect. */
const char *words_of(Easel *easel, loam_term term);
/* The same, but always source text. */
const char *words_of_source(Easel *easel, loam_term term);

/* In terminal columns. */
int words_width(const char *words);
/* The longest beginning that fits. */
const char *words_clipped(Easel *easel, const char *words, int width);

void ink_put_xml(Ink *ink, const char *words);
/* These two add their own quotes. */
void ink_put_dot(Ink *ink, const char *words);
void ink_put_csv(Ink *ink, const char *words);

#endif
