#include "symbolic/machine/frames.h"

#include "symbolic/machine/calls.h"
#include "symbolic/machine/places.h"

enum {
    LARGEST_CALLEE = 1500
};

bool has_room_for(const struct frame *frame, const struct ir_function *body)
{
    if (!body || frame->depth == DEEPEST_FRAME)
        return false;
    uint32_t registers = ir_loaded(body)->var_count;
    for (; frame; frame = frame->caller) {
        if (frame->function == body)
            return false;
        registers += frame->caller ? frame->function->var_count : 0;
    }
    return registers <= CALLEE_REGISTERS;
}

bool can_enter(const struct frame *frame, const struct ir_function *body)
{
    return has_room_for(frame, body) && body->instr_count <= LARGEST_CALLEE;
}

bool can_enter_call(const struct frame *frame, const struct ir_instr *call)
{
    const struct ir_dispatch *dispatch = call->call->dispatch;
    for (uint32_t nth = 0; dispatch && nth < dispatch->targets.count; nth++)
        if (can_enter(frame, dispatch->targets.items[nth]->body))
            return true;
    return can_enter(frame, call->call->callee->body);
}

bool may_be_returned(const struct ir_function *function, uint32_t var)
{
    uint32_t returned = ir_returned_object(function);
    return returned != IR_NONE && function->vars[var].size == function->vars[returned].size &&
           function->vars[var].type.kind == SCALAR_OPAQUE;
}

static const struct frame *callee_frame(struct machine *machine, const struct ir_instr *call,
                                        struct call_way way)
{
    const struct frame *caller = machine->frame;
    uint64_t hash = hash_mix(caller->hash, ir_instr_number(caller->function, call) + 2);
    hash = hash_mix(hash, 2 * (uint64_t)way.outcome + (way.goal != NULL));
    uint32_t *number = table_slot(machine->arena, &machine->frame_numbers, hash);
    if (!*number) {
        struct frame frame = {.function = way.body,
                              .tracked = tracking_of(machine->tracking, way.body),
                              .caller = caller,
                              .call = call,
                              .call_block = machine->block,
                              .base = caller->base + caller->function->var_count,
                              .depth = caller->depth + 1,
                              .loop_depth = machine_loop_depth(machine, machine->block),
                              .hash = hash,
                              .goal = way.goal};
        machine_use_registers(machine, frame.base + way.body->var_count);
        const struct frame *kept = arena_copy(machine->arena, &frame, sizeof frame);
        *ARRAY_PUSH(machine->arena, machine->frames) = kept;
        *number = machine->frames.count;
    }
    return machine->frames.items[*number - 1];
}

static struct location whole_object(struct machine *machine, const struct frame *frame,
                                    uint32_t var)
{
    const struct value *address = machine_address(machine, frame->base + var);
    int64_t size = frame->function->vars[var].size;
    return (struct location){address, address, 0, size, 0, size};
}

static void pass_argument(struct machine *machine, const struct frame *callee, uint32_t nth)
{
    const struct ir_operand *argument = &callee->call->call->arguments[nth];
    const struct ir_var *parameter =
        nth < callee->function->parameter_count ? &callee->function->vars[nth] : NULL;
    struct step *step = machine_step(machine, STEP_ARGUMENT, callee->call, callee->call_block);
    const struct value *value = argument_value(machine, argument);
    if (step) {
        step->argument = nth;
        step->callee = callee->function;
    }
    if (argument->kind == OPERAND_OBJECT) {
        if (parameter && (parameter->flags & VAR_OBJECT))
            memory_copy(machine, whole_object(machine, callee, nth),
                        whole_object(machine, callee->caller, argument->var));
        else
            memory_expose_contents(machine, memory_around(machine, value));
        return;
    }
    if (!parameter || parameter->type.kind != argument->type.kind)
        memory_expose(machine, value);
    if (!value || !parameter || parameter->type.kind == SCALAR_OPAQUE ||
        !(value->kind == VALUE_ADDRESS || machine->trace || bits_test(callee->tracked->vars, nth)))
        return;
    struct binding binding =
        machine_binding(machine, value_converted(&machine->pool, value, parameter->type));
    if (step)
        machine_last_step(machine)->result = binding.value;
    machine->frame = callee;
    if (parameter->flags & VAR_OBJECT)
        memory_store(machine, whole_object(machine, callee, nth), binding);
    else
        machine_bind(machine, nth, binding);
    machine->frame = callee->caller;
}

static bool gets_subject(struct machine *machine, const struct ir_instr *call)
{
    uint32_t source_count = machine->trace->sources.count;
    bool gets = !machine->frame->depth && machine_is_in_birth(machine, call);
    for (uint32_t nth = 0; !gets && nth < call->call->argument_count; nth++)
        gets = call->call->arguments[nth].kind != OPERAND_OBJECT &&
               leads_to_undefined(machine, argument_value(machine, &call->call->arguments[nth]));
    machine->trace->sources.count = source_count;
    return gets;
}

bool execute_enter(struct machine *machine, const struct ir_instr *call, struct call_way way)
{
    const struct frame *callee = callee_frame(machine, call, way);
    struct step *step = machine_step(machine, STEP_ENTER, call, machine->block);
    if (step) {
        step->callee = way.body;
        step->gets_subject = gets_subject(machine, call);
    }
    if (call->call->dispatch && !assume_target(machine, call, way.outcome))
        return false;
    for (uint32_t nth = 0; nth < call->call->argument_count; nth++)
        pass_argument(machine, callee, nth);
    machine->frame = callee;
    machine->is_dirty = true;
    return true;
}

static void return_aggregate(struct machine *machine, const struct frame *callee)
{
    struct location to = whole_object(machine, callee->caller, ir_filled_object(callee->call));
    uint32_t returned = ir_returned_object(callee->function);
    if (returned == IR_NONE)
        memory_store(machine, to, (struct binding){0});
    else
        memory_copy(machine, to, whole_object(machine, callee, returned));
}

static void drop_locals(struct machine *machine, uint32_t base)
{
    ARRAY_EACH (slot, machine->bound)
        if (*slot >= base)
            machine->registers[*slot].binding.value = NULL;
    memory_drop_objects(machine, base, FIRST_GLOBAL);
}

void execute_leave(struct machine *machine, uint32_t from)
{
    const struct frame *callee = machine->frame;
    const struct ir_instr *last = ir_last_instr(callee->function, from), *call = callee->call;
    bool returns = last && last->op == IR_RETURN;
    machine_step(machine, STEP_INSTR, returns ? last : NULL, from);
    const struct value *returned = returns ? argument_value(machine, &last->a) : NULL;
    struct binding result = machine_binding(machine, returned);
    if (returned && last->a.kind == OPERAND_OBJECT && !(call->flags & INSTR_FILLS_OBJECT))
        memory_expose_contents(machine, memory_around(machine, returned));
    machine->frame = callee->caller;
    machine->is_dirty = true;
    struct step *step = machine_step(machine, STEP_LEAVE, call, callee->call_block);
    machine_note_use(machine, &result);
    if (call->flags & INSTR_FILLS_OBJECT)
        return_aggregate(machine, callee);
    drop_locals(machine, callee->base);
    returned = returned && call->dest != IR_NONE && last->a.kind != OPERAND_OBJECT
                   ? value_converted(&machine->pool, returned, call->type)
                   : NULL;
    if (step) {
        step->result = returned;
        step->callee = callee->function;
    }
    if (returned && (machine_tracks(machine, call->dest) || returned->kind == VALUE_ADDRESS))
        machine_bind(machine, call->dest, machine_binding(machine, returned));
    else if (call->dest != IR_NONE)
        machine_forget(machine, call->dest);
}
