/* --draw and --range: passing a search's models to cli/draw. Errors mark the search as failed. */
#ifndef LOAM_CLI_PICTURES_H
#define LOAM_CLI_PICTURES_H

#include "cli/search.h"

void pictures_begin(Search *search);
/* Draws the latest model on standard output. */
void picture_model(Search *search);
/* Adds the latest model to the range, if one was asked for. */
void measure_model(Search *search);
/* Writes what had to wait for all the models, and frees the drawings. */
void pictures_end(Search *search);

#endif
