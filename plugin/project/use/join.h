/* Joins a unit to the rest of its project. Functions are read from the index as they are needed. */
#ifndef DFA_PROJECT_USE_JOIN_H
#define DFA_PROJECT_USE_JOIN_H

#include "dataflow/context.h"
#include "ir/project_facts.h"
#include "project/linkage.h"
#include "project/receipt.h"
#include "project/use/freshness.h"

/* Set `loader.unit`, the range of its locations, and the fields above `facts`. Zero the rest. */
struct joint {
    struct loader loader;
    const struct index *index;
    const struct store *own; /* the unit as it was collected, if no compiler has it; else null */
    const struct linkage *linkage;
    bool keeps_answers; /* for a receipt; whoever asks for one also keeps the index fresh */
    struct project_facts facts;
    struct freshness freshness;
    struct analysis_context context; /* for the summaries of stored dispatches */
    answer_list answers;
    uint32_t function_count, bodies_read;
};

/*
 * Gives the unit's callees their bodies, and then does some work with it. Damage in the index ends
 * the work wherever it is, and the result is then false.
 */
bool work_with_index(struct joint *joint, void (*work)(void *data), void *data);
void joint_release(struct joint *joint);

#endif
