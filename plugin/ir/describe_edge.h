/* Sentences about the branches on a path. */
#ifndef DFA_IR_DESCRIBE_EDGE_H
#define DFA_IR_DESCRIBE_EDGE_H

#include "ir/describe.h"

/* Why control takes an edge: "'ready' is nonzero", "'kind' matches no case". Never null. */
const char *edge_wording(const struct describer *words, const struct ir_edge *edge);
/* Where to point for that. */
host_location edge_location(const struct ir_function *function, const struct ir_edge *edge);

#endif
