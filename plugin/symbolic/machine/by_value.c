#include "symbolic/machine/by_value.h"

#include "infer/summary.h"
#include "symbolic/machine/memory.h"

static struct location whole_object(struct machine *machine, const struct frame *frame,
                                    uint32_t var)
{
    const struct frame *current = machine->frame;
    machine->frame = frame;
    struct location whole = memory_part_of(machine, var, 0, frame->function->vars[var].size);
    machine->frame = current;
    return whole;
}

static bool fills_subject(const struct machine *machine, const struct frame *caller,
                          const struct ir_instr *call)
{
    return !caller->depth && (call->flags & INSTR_FILLS_OBJECT) &&
           ir_filled_object(call) == machine->query->subject;
}

bool by_value_matters(struct machine *machine, const struct ir_instr *call)
{
    const struct ir_function *body = call->call->callee->body;
    if (fills_subject(machine, machine->frame, call) &&
        result_gaps_of(machine->engine->context, body))
        return true;
    for (uint32_t nth = 0; machine->cells.count && nth < call->call->argument_count; nth++) {
        const struct ir_operand *argument = &call->call->arguments[nth];
        if (argument->kind == OPERAND_OBJECT && is_aggregate_parameter(body, nth) &&
            memory_holds_undefined(machine,
                                   whole_object(machine, machine->frame, argument->var).root))
            return true;
    }
    return false;
}

bool by_value_becomes_subject(const struct machine *machine, uint32_t var)
{
    const struct frame *frame = machine->frame;
    if (!frame->depth || !fills_subject(machine, frame->caller, frame->call))
        return false;
    const struct ir_function *function = frame->function;
    uint32_t returned = ir_returned_object(function);
    return returned != IR_NONE && function->vars[var].size == function->vars[returned].size &&
           function->vars[var].type.kind == SCALAR_OPAQUE;
}

void by_value_pass(struct machine *machine, const struct frame *callee, uint32_t nth)
{
    if (!is_aggregate_parameter(callee->function, nth))
        return;
    machine_step(machine, STEP_ARGUMENT, callee->call, callee->call_block);
    if (machine->trace)
        machine_last_step(machine)->argument = nth;
    memory_copy(machine, whole_object(machine, callee, nth),
                whole_object(machine, callee->caller, callee->call->call->arguments[nth].var));
}

void by_value_return(struct machine *machine, const struct frame *callee)
{
    struct location to = whole_object(machine, callee->caller, ir_filled_object(callee->call));
    uint32_t returned = ir_returned_object(callee->function);
    if (returned == IR_NONE)
        memory_store(machine, to, (struct holding){0});
    else
        memory_copy(machine, to, whole_object(machine, callee, returned));
}
