/* Which members of some structs anything may set. It goes by types, and ignores the order. */
#ifndef DFA_INFER_MEMBERS_CENSUS_H
#define DFA_INFER_MEMBERS_CENSUS_H

#include "infer/members/unset_members.h"
#include "ir/shape.h"
#include "support/table.h"

struct watched_member {
    struct shape_member member;
    bool may_be_set;
    const struct ir_function *reader;
    const struct ir_instr *read;
};

/* A struct that is allocated with nothing in it. */
struct watched_struct {
    struct shape shape;
    const struct ir_function *allocator;
    const struct ir_instr *allocation;
    ARRAY(struct watched_member) members;
    uint32_t unset_count;
};

struct census {
    struct analysis_context *context;
    const struct host *host;
    struct arena *arena;
    enum code_in_view view;
    struct table numbers;     /* by struct_identity, from 1 */
    struct table of_handle;   /* the same by type, from 2; 1 for any other type */
    struct table seen_shapes; /* whose parts have been looked at */
    ARRAY(struct watched_struct *) structs;
};

/* The same for a struct in every unit, even where it is incomplete. 0 for any other type. */
uint64_t struct_identity(const struct host *host, host_handle type);
/* Whether a call gives a new object with nothing in it. */
bool allocates_unset(const struct analysis_context *context, const struct ir_call *call);
bool passes_size_of(const struct ir_call *call, int64_t bits);
void census_add_function(struct census *census, const struct ir_function *function);

#endif
