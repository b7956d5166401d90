#include "symbolic/machine/places.h"

#include "summary/apply.h"

const struct value *argument_value(struct machine *machine, const struct ir_operand *argument)
{
    bool is_known = argument->kind == OPERAND_VAR ? machine_knows(machine, argument)
                                                  : argument->kind != OPERAND_UNKNOWN;
    return is_known ? machine_read(machine, argument) : NULL;
}

static const struct value *root_value(struct machine *machine, const struct ir_instr *call,
                                      const struct place *place)
{
    const struct ir_operand *argument = call_argument(call->call, place);
    if (place->root == ROOT_GLOBAL)
        return machine_address(machine, FIRST_GLOBAL + place->number);
    if (place->root == ROOT_RESULT && (call->flags & INSTR_FILLS_OBJECT))
        argument = &call[1].a;
    return argument ? argument_value(machine, argument) : NULL;
}

static const struct value *read_memory(struct machine *machine, const struct ir_instr *call,
                                       struct location from, struct ir_scalar type)
{
    if (!from.base || from.size > 64)
        return NULL;
    const struct cell *cell = memory_cell(machine, from);
    if (cell && !cell_is_undefined(cell) && !type.bits && cell->size == from.size)
        type = cell->binding.value->type;
    if (!type.bits)
        type = (struct ir_scalar){SCALAR_SIGNED, (uint8_t)from.size, 0};
    bool is_wanted = cell || machine->trace ||
                     (from.root->kind == VALUE_ADDRESS
                          ? machine_follows(machine, from.root)
                          : tracks_field(machine->tracking, from.offset, from.size));
    if (is_wanted)
        return memory_load(machine, call, from, type).value;
    memory_expose_contents(machine, from);
    return NULL;
}

const struct value *place_base(struct machine *machine, const struct ir_instr *call,
                               const struct place *place)
{
    struct ir_scalar pointer = machine->engine->context->unit->address_type;
    const struct value *root = root_value(machine, call, place);
    if (root && root->type.kind != SCALAR_POINTER)
        return NULL;
    if (place->depth < 2 || !root)
        return root;
    struct location link = memory_at(machine, root, place->link, pointer.bits);
    /* To follow a pointer that nothing is known of would only make more states. */
    if (!machine->trace && !memory_cell(machine, link)) {
        memory_expose_contents(machine, link);
        return NULL;
    }
    return read_memory(machine, call, link, pointer);
}

static int64_t most_bits(struct machine *machine, const struct ir_instr *call,
                         const struct amount *bytes)
{
    struct ir_scalar type = machine_size_type(machine);
    const struct value *count = bytes ? amount_value(machine, call, bytes, type) : NULL;
    struct range_set range = count ? facts_range(&machine->facts, count) : (struct range_set){0};
    uint64_t most = range.count ? (uint64_t)range_max(type, range) : UINT64_MAX;
    return most < IR_UNBOUNDED / 8 ? (int64_t)most * 8 : IR_UNBOUNDED;
}

struct location place_location(struct machine *machine, const struct ir_instr *call,
                               const struct value *base, const struct place *place,
                               const struct amount *bytes)
{
    int64_t size = base ? most_bits(machine, call, bytes) : IR_UNBOUNDED;
    return memory_at(machine, base, place->offset, size < place->size ? size : place->size);
}

const struct value *place_read(struct machine *machine, const struct ir_instr *call,
                               const struct place *place, struct ir_scalar type)
{
    if (!place->depth)
        return place->root == ROOT_RESULT ? NULL : root_value(machine, call, place);
    const struct value *base = place_base(machine, call, place);
    return read_memory(machine, call, memory_at(machine, base, place->offset, place->size), type);
}

static const struct value *string_length(struct machine *machine, const struct ir_instr *call,
                                         const struct place *place, struct ir_scalar type)
{
    const struct ir_unit *unit = machine->engine->context->unit;
    struct location text =
        memory_at(machine, place_read(machine, call, place, unit->address_type), 0, 8);
    if (!text.root || text.root->kind != VALUE_SYMBOL || !text.root->object)
        return NULL;
    struct ir_operand literal = {0, text.root->object, OPERAND_LITERAL, unit->address_type};
    const char *characters = text.offset ? NULL : ir_literal_text(unit, &literal);
    return characters ? value_constant(&machine->pool, type, (int64_t)strlen(characters)) : NULL;
}

static const struct value *combined(struct machine *machine, unsigned op, const struct value *a,
                                    const struct value *b)
{
    b = a && b && op == IR_MULTIPLY ? value_converted(&machine->pool, b, a->type) : b;
    return a && b
               ? value_operation(&machine->pool,
                                 (struct operation){(uint8_t)op, 0, a->type, a->type}, true, a, b)
               : NULL;
}

const struct value *amount_value(struct machine *machine, const struct ir_instr *call,
                                 const struct amount *amount, struct ir_scalar type)
{
    struct value_pool *pool = &machine->pool;
    struct ir_scalar number_type = type.kind == SCALAR_POINTER ? machine_size_type(machine) : type;
    struct ir_scalar guess = type.bits == amount->factor.size ? type : (struct ir_scalar){0};
    if (amount->factor.root == ROOT_NONE)
        return value_constant(pool, type, scalar_wrap(type, (uint64_t)amount->addend));
    const struct value *value = amount->is_length
                                    ? string_length(machine, call, &amount->factor, number_type)
                                    : place_read(machine, call, &amount->factor, guess);
    value = value && type.bits ? value_converted(pool, value, type) : value;
    if (!value || !scalar_is_exact(value->type))
        return amount->scale == 1 && !amount->addend ? value : NULL;
    number_type = value->type.kind == SCALAR_POINTER ? machine_size_type(machine) : value->type;
    if (amount->cofactor.root != ROOT_NONE)
        value = combined(machine, IR_MULTIPLY, value,
                         place_read(machine, call, &amount->cofactor, guess));
    if (amount->scale != 1)
        value = combined(
            machine, IR_MULTIPLY, value,
            value_constant(pool, number_type, scalar_wrap(number_type, (uint64_t)amount->scale)));
    if (amount->addend)
        value = combined(
            machine, IR_ADD, value,
            value_constant(pool, number_type, scalar_wrap(number_type, (uint64_t)amount->addend)));
    return value;
}
