/* One cheap pass that finds the variables worth propagating constants for. */
#ifndef DFA_DATAFLOW_CONSTANTS_CONSTANT_SOURCES_H
#define DFA_DATAFLOW_CONSTANTS_CONSTANT_SOURCES_H

#include "dataflow/context.h"

/*
 * By variable, its magnitude: 0 if no constant can reach it, or else 1 + the number of bits that
 * the largest such constant may need, sign aside. For a pointer, only null counts.
 */
const uint8_t *find_constant_sources(struct analysis_context *context,
                                     const struct ir_function *function);

/* The magnitude of a pure instruction's result, were it not to wrap round. */
unsigned result_magnitude(const uint8_t *magnitudes, const struct ir_instr *instr);

#endif
