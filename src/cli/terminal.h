/* What the command line needs to know of its surroundings: terminals and clocks. */
#ifndef LOAM_CLI_TERMINAL_H
#define LOAM_CLI_TERMINAL_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

bool is_terminal(FILE *stream);
/* Whether it is a terminal that can move its cursor. */
bool is_smart_terminal(FILE *stream);
/* The same, unless NO_COLOR is set (https://no-color.org). */
bool wants_color(FILE *stream);
/* 80 if it is not known. */
uint32_t terminal_columns(FILE *stream);

/* Seconds since the first call. */
double elapsed_seconds(void);
/* Of all threads together. */
double processor_seconds(void);

#endif
