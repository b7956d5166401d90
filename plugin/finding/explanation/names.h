/* Memory in the words of the function that is being checked. Each yields null where it has none. */
#ifndef DFA_FINDING_EXPLANATION_NAMES_H
#define DFA_FINDING_EXPLANATION_NAMES_H

#include "dataflow/memory/pointers.h"
#include "ir/describe.h"

/* `pointer` is the text of one, and `shape` the type that it points to. */
const char *describe_part_behind(const struct describer *words, const char *pointer,
                                 bool is_reference, host_handle shape, int64_t offset,
                                 int64_t size);

/* A bit range of an object: "config.depth", or by a pointer to it, "node->next". */
const char *describe_object_part(const struct describer *words, const struct pointers *pointers,
                                 uint32_t number, int64_t offset, int64_t size);

/* A place of a call's summary. */
const char *describe_call_place(const struct describer *words, const struct ir_unit *unit,
                                const struct ir_instr *call, const struct place *place);

#endif
