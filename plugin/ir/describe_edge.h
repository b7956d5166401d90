/* Sentences about the branches on a path. */
#ifndef DFA_IR_DESCRIBE_EDGE_H
#define DFA_IR_DESCRIBE_EDGE_H

#include "ir/describe.h"

/* The comparison that holds along an EDGE_IF_TRUE or EDGE_IF_FALSE, behind any boolean temporary.
 */
struct edge_test {
    const struct ir_instr *instr;
    unsigned relation;
};

struct edge_test edge_test_of(const struct ir_function *function, const struct ir_edge *edge);

/* How the source spells such a test. Any part may be missing. */
struct written_test_parts {
    const char *a, *b; /* for the operands of edge_test.instr */
    unsigned relation; /* as written between them, whichever way the path goes */
};

/* Why control takes an edge: "'ready' is nonzero". Null if what it tests has no name. */
const char *edge_reason(const struct describer *words, const struct ir_edge *edge,
                        struct written_test_parts written);
/* Likewise, without the source, and never null. */
const char *edge_wording(const struct describer *words, const struct ir_edge *edge);
/* Where to point for that. */
host_location edge_location(const struct ir_function *function, const struct ir_edge *edge);

#endif
