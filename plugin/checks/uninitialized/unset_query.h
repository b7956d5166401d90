/* Asks the path engine whether one register, or one range of an object, can be read unset. */
#ifndef DFA_CHECKS_UNINITIALIZED_UNSET_QUERY_H
#define DFA_CHECKS_UNINITIALIZED_UNSET_QUERY_H

#include "dataflow/uninit/uninit.h"
#include "symbolic/machine/query.h"

struct unset_query {
    struct path_query query; /* each goal's detail is its unset_read, or null for a copy's */
    struct uninit *uninit;
    /* The bits that the latest fault read, and the variable that they are in. */
    uint32_t fault_var;
    int64_t fault_offset, fault_size;
};

/* The reads are of one variable. For an object, what they read starts undefined. */
void unset_query_start(struct unset_query *asked, struct uninit *uninit,
                       const struct unset_read *reads, uint32_t count);

#endif
