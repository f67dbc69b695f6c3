/* Seeded random programs with variables. Every one is safe and finite. */
#ifndef LOAM_TESTS_GROUND_GENERATOR_H
#define LOAM_TESTS_GROUND_GENERATOR_H

#include <stdint.h>

/* A few short rules that draw on the whole language. */
const char *random_mixed_program(uint64_t seed);
/* Long joins over larger tables, which give rewriting something to do. */
const char *random_join_program(uint64_t seed);
/* `usual`, or what LOAM_TEST_SEEDS says, for a longer hunt. */
uint64_t seed_count(uint64_t usual);

#endif
