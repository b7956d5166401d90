/* Members of heap objects that some code reads, although no allocation and no store sets them. */
#ifndef DFA_INFER_MEMBERS_UNSET_MEMBERS_H
#define DFA_INFER_MEMBERS_UNSET_MEMBERS_H

#include "dataflow/context.h"
#include "ir/project_facts.h"

/* How much of the code that may name a struct is in the unit. */
enum code_in_view {
    VIEW_ONE_FILE,  /* all of it, only for a struct that the main file defines */
    VIEW_A_LIBRARY, /* all of it, unless an exposed function hands the object out */
    VIEW_A_PROGRAM,
};

/* Call it once the unit has its summaries. Each member is given with one of its reads. */
unset_member_list find_unset_members(struct analysis_context *context, enum code_in_view view);

/* The same in every unit, for a load of one member of one struct. 0 for any other instruction. */
uint64_t member_loaded(const struct host *host, const struct ir_instr *instr);

#endif
