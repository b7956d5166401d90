/* Whether an instruction that a path skips would have set what is read. */
#include "checks/uninitialized/unset_query.h"

static bool only_reads(const struct summary *summary, uint32_t argument)
{
    ARRAY_EACH (effect, summary->effects)
        if (effect->place.root == ROOT_ARGUMENT && effect->place.number == argument &&
            effect->kind != EFFECT_KEEPS)
            return false;
    return summary_reads(summary, argument) || summary_describes(summary, argument);
}

static bool moves(const struct ir_function *function, const struct ir_operand *pointer)
{
    pointer = ir_without_casts(function, pointer);
    bool is_parameter = pointer->var < function->parameter_count;
    return pointer->kind == OPERAND_VAR &&
           function->vars[pointer->var].definition_count + is_parameter > 1;
}

/* `&p->member` counts too. */
static bool is_parameter(const struct ir_function *function, const struct ir_operand *pointer)
{
    pointer = ir_without_casts(function, pointer);
    const struct ir_instr *sum = ir_temporary_source(function, pointer);
    pointer = sum && sum->op == IR_ADD ? &sum->a : pointer;
    return pointer->kind == OPERAND_VAR && pointer->var < function->parameter_count;
}

static bool has_variable_position(const struct ir_function *function, const struct ir_instr *write)
{
    return has_variable_index(function, write) ||
           (write->a.kind == OPERAND_VAR && function->vars[write->a.var].definition_count > 1);
}

/* In a callee, any write through a pointer that fits what was read. */
static enum repair repairs_in_callee(const struct unset_query *asked,
                                     const struct ir_function *function,
                                     const struct ir_instr *instr)
{
    if ((instr->op == IR_STORE || instr->op == IR_COPY_MEMORY) && instr->a.kind == OPERAND_VAR) {
        if (has_variable_position(function, instr))
            return REPAIR_SOME_ELEMENT;
        return instr->memory->place.size >= asked->fault_size || asked->fault_size > 64 ||
                       moves(function, &instr->a)
                   ? REPAIR_SURE
                   : REPAIR_NONE;
    }
    /* A local of the callee's that it goes on to return. */
    if (instr->op == IR_STORE && instr->a.kind == OPERAND_ADDRESS &&
        ir_returned_object(function) != IR_NONE) {
        const struct ir_place *place = &instr->memory->place;
        if (place->span_offset < asked->fault_offset + asked->fault_size &&
            asked->fault_offset < place->span_offset + place->span_size)
            return instr->b.kind == OPERAND_NONE ? REPAIR_SURE : REPAIR_SOME_ELEMENT;
    }
    for (uint32_t nth = 0; instr->op == IR_CALL && nth < instr->call->argument_count; nth++) {
        const struct ir_operand *argument = &instr->call->arguments[nth];
        if (argument->kind != OPERAND_VAR || argument->type.kind != SCALAR_POINTER ||
            only_reads(summary_of_call(asked->chains->reaching->context, instr->call), nth))
            continue;
        if (moves(function, argument) && has_variable_length(instr->call))
            return REPAIR_SOME_ELEMENT;
        if (is_parameter(function, argument))
            return REPAIR_SURE;
    }
    return REPAIR_NONE;
}

static bool writes_some_element(const struct unset_query *asked, const struct access *access)
{
    const struct ir_instr *instr = access->instr;
    if (ir_has_place(instr))
        return access->end - access->offset > instr->memory->place.size;
    for (uint32_t nth = 0; nth < ir_operand_count(instr); nth++) {
        struct target target =
            target_of(&asked->chains->reaching->accesses->pointers, ir_operand_at(instr, nth));
        if (target.object == access->object && !target.offset_is_known)
            return true;
    }
    return false;
}

enum repair repairs_unset(void *check, const struct ir_function *function,
                          const struct ir_instr *instr)
{
    const struct unset_query *asked = check;
    const struct path_query *query = &asked->query;
    if (asked->object == IR_NONE)
        return function == query->function && instr->dest == query->subject &&
                       instr->op != IR_UNDEFINE
                   ? REPAIR_SURE
                   : REPAIR_NONE;
    if (!ir_writes_memory(instr))
        return REPAIR_NONE;
    if (function != query->function)
        return repairs_in_callee(asked, function, instr);
    bool is_direct = asked->fault_var == IR_NONE;
    int64_t offset = is_direct ? asked->fault_offset : query->offset;
    int64_t end = is_direct ? offset + asked->fault_size : query->end;
    EACH_ACCESS_OF (access, asked->chains->reaching->accesses, ir_instr_number(function, instr))
        if (access->object == asked->object && access_writes(access->kind) &&
            access->offset < end && access->end > offset)
            return writes_some_element(asked, access) ? REPAIR_SOME_ELEMENT : REPAIR_SURE;
    return REPAIR_NONE;
}
