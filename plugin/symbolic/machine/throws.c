/*
 * A summary tells what a call has done once it returns. One that throws may have done only part of
 * that, and a body may have written, on its way to the throw, what no outcome lists.
 */
#include "symbolic/machine/calls.h"

#include "symbolic/machine/places.h"

static const struct ir_instr *last_call(const struct ir_function *function, uint32_t block)
{
    const struct ir_instr *call = NULL;
    IR_EACH_INSTR (instr, function, block)
        call = instr->op == IR_CALL ? instr : call;
    return call;
}

static void forget_effects(struct machine *machine, const struct ir_instr *call)
{
    ARRAY_EACH (effect, machine_summary(machine, call)->effects) {
        const struct value *base =
            effect->kind == EFFECT_SETS ? place_base(machine, call, &effect->place) : NULL;
        if (base)
            memory_maybe_write(
                machine, memory_at(machine, base, effect->place.offset, effect->place.size), false);
    }
}

static void forget_arguments(struct machine *machine, const struct ir_call *call)
{
    for (uint32_t nth = 0; nth < call->argument_count; nth++) {
        const struct value *address = argument_value(machine, &call->arguments[nth]);
        if (address && address->kind == VALUE_ADDRESS)
            memory_maybe_write(machine, memory_around(machine, address), false);
    }
    memory_run_unknown_code(machine, call);
}

void execute_throw(struct machine *machine, uint32_t block)
{
    const struct ir_instr *call = last_call(machine->frame->function, block);
    if (!call)
        return;
    uint32_t source_count = machine->trace ? machine->trace->sources.count : 0;
    forget_effects(machine, call);
    if (call->call->callee->body || call->call->dispatch)
        forget_arguments(machine, call->call);
    if (machine->trace)
        machine->trace->sources.count = source_count;
}
