#include "symbolic/machine/machine.h"

void machine_start(struct machine *machine)
{
    struct path_engine *engine = machine->engine;
    const struct ir_function *function = machine->query->function;
    if (engine->register_capacity < function->var_count + CALLEE_REGISTERS) {
        engine->register_capacity = 2 * function->var_count + CALLEE_REGISTERS;
        engine->registers =
            ARENA_NEW(&engine->lasting, struct machine_register, engine->register_capacity);
    }
    machine->registers = engine->registers;
    machine->pool.arena = machine->arena;
    machine->pool.never_reuses = machine->trace != NULL;
    machine->facts.pool = &machine->pool;
    machine->facts.trusts_sizes = !machine->is_permissive;
    struct frame top = {
        .function = function, .tracked = tracking_of(machine->tracking, function), .hash = 1};
    machine->frame = arena_copy(machine->arena, &top, sizeof top);
    machine->is_dirty = true;
}

void machine_clear(struct machine *machine)
{
    for (uint32_t nth = 0; nth < machine->bound.count; nth++)
        machine->registers[machine->bound.items[nth]] = (struct machine_register){0};
    machine->bound.count = 0;
}

void machine_bind(struct machine *machine, uint32_t var, struct holding holding)
{
    struct machine_register *slot = &machine->registers[machine->frame->base + var];
    if (!slot->is_listed)
        *ARRAY_PUSH(machine->arena, machine->bound) = machine->frame->base + var;
    *slot = (struct machine_register){holding, true};
    machine->is_dirty = true;
}

static const struct value *new_symbol(struct machine *machine, struct symbol_spec spec)
{
    spec.site = hash_mix(machine->frame->hash, spec.site);
    if (spec.type.enumeration) {
        spec.provenance.origins |= ORIGIN_ENUM;
        if (!spec.range.count && !machine->is_permissive)
            spec.range = engine_enumerators(machine->engine, spec.type);
    }
    return value_symbol(&machine->pool, spec);
}

const struct value *machine_unknown(struct machine *machine, const struct ir_instr *site,
                                    struct ir_scalar type, struct provenance provenance,
                                    struct range_set range)
{
    uint64_t number = ir_instr_number(machine->frame->function, site);
    return new_symbol(machine, (struct symbol_spec){number << 32, type, provenance, range, 0});
}

/* A global has one number, whichever function names it. */
static uint32_t object_number(struct machine *machine, uint32_t var)
{
    const struct ir_var *info = &machine->frame->function->vars[var];
    if (!(info->flags & VAR_GLOBAL))
        return machine->frame->base + var;
    uint32_t *number =
        table_slot(machine->arena, &machine->global_numbers, (uintptr_t)info->declaration);
    if (!*number) {
        *ARRAY_PUSH(machine->arena, machine->globals) = info;
        *number = machine->globals.count;
    }
    return FIRST_GLOBAL + *number - 1;
}

const struct ir_var *machine_object(const struct machine *machine, const struct value *address)
{
    if (address->kind != VALUE_ADDRESS)
        return NULL;
    if (address->object >= FIRST_GLOBAL)
        return machine->globals.items[address->object - FIRST_GLOBAL];
    const struct frame *frame = machine->frame;
    while (frame->base > address->object)
        frame = frame->caller;
    uint32_t var = address->object - frame->base;
    return var < frame->function->var_count ? &frame->function->vars[var] : NULL;
}

static const struct value *read_register(struct machine *machine, const struct ir_operand *operand)
{
    const struct holding *holding = machine_register(machine, operand->var);
    if (holding->value && holding->value->kind != VALUE_UNDEFINED) {
        machine_note_source(machine, holding->producer);
        return holding->value;
    }
    const struct value *unknown =
        new_symbol(machine, (struct symbol_spec){.site = operand->var + 1U,
                                                 .type = operand->type,
                                                 .provenance = {0, ORIGIN_INPUT}});
    if (!holding->value && machine_tracks(machine, operand->var))
        machine_bind(machine, operand->var, (struct holding){.value = unknown});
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
        return value_literal(pool, operand->type, operand->value);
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

struct step *machine_step(struct machine *machine, unsigned kind, const struct ir_instr *instr,
                          uint32_t block)
{
    struct trace *trace = machine->trace;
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

void machine_note_source(struct machine *machine, uint32_t producer)
{
    if (machine->trace && producer)
        *ARRAY_PUSH(machine->arena, machine->trace->sources) = producer - 1;
}
