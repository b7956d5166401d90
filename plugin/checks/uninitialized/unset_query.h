/* Asks the path engine whether one register, or one range of an object, can be read unset. */
#ifndef DFA_CHECKS_UNINITIALIZED_UNSET_QUERY_H
#define DFA_CHECKS_UNINITIALIZED_UNSET_QUERY_H

#include "checks/uninitialized/unset_reads.h"
#include "symbolic/machine/query.h"

struct unset_query {
    struct path_query query; /* each goal's detail is its unset_read, or null for a copy's */
    const struct chains *chains;
    uint32_t object; /* IR_NONE for a register */
    /* The bits that the latest fault read, and the local that they are in, if it is not `object`.
     */
    uint32_t fault_var;
    int64_t fault_offset, fault_size;
};

/* The reads have one owner. For an object, what they read starts undefined. */
void unset_query_start(struct unset_query *asked, const struct chains *chains,
                       const birth_list *births, const struct unset_read *reads, uint32_t count);

/* unset_faults.c and unset_repairs.c: the query's callbacks. */
enum finding_at_goal examine_read(void *check, struct machine *machine, const struct goal *goal,
                                  const struct ir_instr *instr);
enum repair repairs_unset(void *check, const struct ir_function *function,
                          const struct ir_instr *instr);

/* Where nothing filled a buffer, the length that goes with it is most likely zero. */
static inline bool has_variable_length(const struct ir_call *call)
{
    for (uint32_t nth = 1; nth < call->argument_count; nth++)
        if (call->arguments[nth].kind == OPERAND_VAR &&
            scalar_is_integer(call->arguments[nth].type) && call->arguments[nth].type.bits >= 32)
            return true;
    return false;
}

static inline bool has_variable_index(const struct ir_function *function,
                                      const struct ir_instr *access)
{
    const struct ir_instr *source = ir_temporary_source(function, &access->a);
    return access->b.kind != OPERAND_NONE ||
           (source && source->op == IR_ADD && source->b.kind != OPERAND_CONSTANT);
}

#endif
