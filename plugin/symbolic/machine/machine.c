#include "symbolic/machine/machine.h"

/* Like a local, such an object is out of other code's reach until its address is given away. */
static void bind_own_objects(struct machine *machine)
{
    const struct ir_function *function = machine->frame->function;
    for (uint32_t var = 0; var < function->parameter_count; var++)
        if (function->vars[var].flags & VAR_OWNS_POINTEE)
            machine_bind(machine, var, (struct binding){.value = machine_address(machine, var)});
}

void machine_use_registers(struct machine *machine, uint32_t count)
{
    struct path_engine *engine = machine->engine;
    for (; engine->cleared_registers < count; engine->cleared_registers++)
        engine->registers[engine->cleared_registers] = (struct machine_register){0};
}

void machine_start(struct machine *machine)
{
    struct path_engine *engine = machine->engine;
    const struct ir_function *function = machine->query->function;
    if (engine->register_capacity < function->var_count + CALLEE_REGISTERS) {
        engine->register_capacity = 2 * function->var_count + CALLEE_REGISTERS;
        engine->registers =
            ARENA_RAW(&engine->lasting, struct machine_register, engine->register_capacity);
        engine->cleared_registers = 0;
    }
    machine_use_registers(machine, function->var_count);
    machine->registers = engine->registers;
    machine->pool.arena = machine->arena;
    if (machine->trace)
        machine->trace->mode = machine->mode;
    machine->pool.is_for_trace = machine->trace != NULL;
    machine->facts.pool = &machine->pool;
    machine->facts.trusts_sizes = !machine->mode.is_permissive;
    struct frame top = {
        .function = function, .tracked = tracking_of(machine->tracking, function), .hash = 1};
    machine->frame = arena_copy(machine->arena, &top, sizeof top);
    bind_own_objects(machine);
    machine->is_dirty = true;
}

void machine_clear(struct machine *machine)
{
    for (uint32_t nth = 0; nth < machine->bound.count; nth++)
        machine->registers[machine->bound.items[nth]] = (struct machine_register){0};
    machine->bound.count = 0;
}

void machine_bind(struct machine *machine, uint32_t var, struct binding binding)
{
    struct machine_register *slot = &machine->registers[machine->frame->base + var];
    if (!slot->is_listed)
        *ARRAY_PUSH(machine->arena, machine->bound) = machine->frame->base + var;
    *slot = (struct machine_register){binding, true};
    machine->is_dirty = true;
}

static const struct value *new_symbol(struct machine *machine, struct symbol_spec spec)
{
    spec.site = hash_mix(machine->frame->hash, spec.site);
    if (spec.type.enumeration) {
        spec.provenance.origins |= ORIGIN_ENUM;
        if (!spec.range.count && !machine->mode.is_permissive)
            spec.range = engine_enumerators(machine->engine, spec.type);
    }
    return value_symbol(&machine->pool, spec);
}

const struct value *machine_unknown(struct machine *machine, const struct ir_instr *site,
                                    struct symbol_spec spec)
{
    spec.site += (uint64_t)(ir_instr_number(machine->frame->function, site) + 1) << 32;
    return new_symbol(machine, spec);
}

const struct value *machine_address(struct machine *machine, uint32_t object)
{
    return value_address(&machine->pool, machine->engine->context->unit->address_type, object, 0,
                         NULL);
}

/* A global has one number, whichever function names it. */
static uint32_t object_number(const struct machine *machine, uint32_t var)
{
    const struct ir_var *info = &machine->frame->function->vars[var];
    return info->flags & VAR_GLOBAL ? FIRST_GLOBAL + info->global : machine->frame->base + var;
}

/* Null for the local of a call that has returned. */
static const struct frame *frame_holding(const struct machine *machine, uint32_t object)
{
    const struct frame *frame = machine->frame;
    while (frame->base > object)
        frame = frame->caller;
    return object - frame->base < frame->function->var_count ? frame : NULL;
}

const struct ir_var *machine_object(const struct machine *machine, const struct value *address)
{
    if (address->kind != VALUE_ADDRESS || address->object >= FIRST_HEAP)
        return NULL;
    if (address->object >= FIRST_GLOBAL)
        return &machine->engine->context->unit->globals.items[address->object - FIRST_GLOBAL];
    const struct frame *frame = frame_holding(machine, address->object);
    return frame ? &frame->function->vars[address->object - frame->base] : NULL;
}

bool machine_follows(const struct machine *machine, const struct value *address)
{
    if (machine->trace || address->object >= FIRST_HEAP)
        return true;
    if (address->object >= FIRST_GLOBAL)
        return table_find(&machine->tracking->globals, address->object - FIRST_GLOBAL);
    const struct frame *frame = frame_holding(machine, address->object);
    return frame && bits_test(frame->tracked->vars, address->object - frame->base);
}

bool machine_is_in_birth(const struct machine *machine, const struct ir_instr *instr)
{
    const struct path_query *query = machine->query;
    for (const struct frame *frame = machine->frame; frame->depth; frame = frame->caller)
        instr = frame->call;
    return query->births && bits_test(query->births, ir_instr_number(query->function, instr));
}

static const struct value *read_register(struct machine *machine, const struct ir_operand *operand)
{
    const struct binding *binding = machine_register(machine, operand->var);
    if (binding->value && binding->value->kind != VALUE_UNDEFINED) {
        machine_note_use(machine, binding);
        return binding->value;
    }
    const struct value *unknown =
        new_symbol(machine, (struct symbol_spec){.site = operand->var + 1U,
                                                 .type = operand->type,
                                                 .provenance = {0, ORIGIN_INPUT}});
    if (machine->trace && !binding->value && !machine->frame->depth &&
        operand->var < machine->frame->function->parameter_count)
        *ARRAY_PUSH(machine->arena, machine->trace->inputs) =
            (struct trace_input){unknown, operand->var};
    if (!binding->value && machine_tracks(machine, operand->var))
        machine_bind(machine, operand->var, (struct binding){.value = unknown});
    return unknown;
}

const struct value *machine_read(struct machine *machine, const struct ir_operand *operand)
{
    struct value_pool *pool = &machine->pool;
    switch (operand->kind) {
    case OPERAND_NONE:
        return NULL;
    case OPERAND_VAR:
        return read_register(machine, operand);
    case OPERAND_CONSTANT:
        return value_constant(pool, operand->type, operand->value);
    case OPERAND_LITERAL:
        return value_literal(pool, operand->type, operand->value, operand->var);
    case OPERAND_OBJECT:
        return machine_address(machine, object_number(machine, operand->var));
    case OPERAND_ADDRESS:
        if (!(machine->frame->function->vars[operand->var].flags & VAR_WEAK))
            return value_address(pool, operand->type, object_number(machine, operand->var),
                                 operand->value * 8, NULL);
        break;
    default:
        break;
    }
    return new_symbol(machine,
                      (struct symbol_spec){.type = operand->type, .provenance = {0, ORIGIN_INPUT}});
}

uint32_t machine_loop_depth(const struct machine *machine, uint32_t block)
{
    const struct frame *frame = machine->frame;
    uint32_t depth = frame->loop_depth;
    if (frame->function->flags & FUNCTION_HAS_LOOP)
        depth += engine_loops(machine->engine, frame->function)->depth[block];
    return depth < UINT8_MAX ? depth : UINT8_MAX;
}

struct step *machine_step(struct machine *machine, unsigned kind, const struct ir_instr *instr,
                          uint32_t block)
{
    struct trace *trace = machine->trace;
    machine->has_read_assumed = false;
    if (!trace)
        return NULL;
    struct step *step = ARRAY_PUSH(machine->arena, trace->steps);
    *step = (struct step){.frame = machine->frame,
                          .instr = instr,
                          .block = block,
                          .first_source = trace->sources.count,
                          .kind = (uint8_t)kind};
    return step;
}

void machine_note_use(struct machine *machine, const struct binding *binding)
{
    machine->has_read_assumed |= binding->is_assumed;
    if (machine->trace && binding->producer)
        *ARRAY_PUSH(machine->arena, machine->trace->sources) = binding->producer - 1;
}
