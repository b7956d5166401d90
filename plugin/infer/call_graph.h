/* Who calls whom, and an order that puts callees first. */
#ifndef DFA_INFER_CALL_GRAPH_H
#define DFA_INFER_CALL_GRAPH_H

#include "ir/ir.h"
#include "support/links.h"

struct call_graph {
    struct links callees;    /* by function id */
    uint64_t *is_called;     /* likewise */
    uint32_t *order;         /* function ids; each strongly connected component is together */
    uint32_t *component_end; /* by position in `order` */
};

struct call_graph find_call_graph(struct arena *arena, const struct ir_unit *unit);

/* Whether the component that starts at a position has a cycle. */
bool component_recurses(const struct call_graph *graph, uint32_t first);

#endif
