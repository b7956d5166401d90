#include "checks/values/value_faults.h"

#include "ir/error_codes.h"
#include "symbolic/machine/places.h"
#include "symbolic/machine/widening.h"

enum {
    NULL_PAGE = 1 << 16
};

/* What the limits that tests put on a dividend make of its quotient. */
static bool quotient_bounds(struct machine *machine, const struct value *value, int64_t bounds[2])
{
    while (value_is(value, IR_CONVERT) && value->a->type.bits <= value->type.bits)
        value = value->a;
    if (!(value_has_constant_operand(value, IR_DIVIDE) ||
          value_has_constant_operand(value, IR_SHIFT_RIGHT)) ||
        value->b->number <= 0 || !tested_bounds(machine, value->a, bounds) || bounds[0] < 0 ||
        bounds[1] < 0)
        return false;
    struct operation quotient = {value->op, 0, value->type, value->type};
    return scalar_fold(quotient, bounds[0], value->b->number, &bounds[0]) == FOLD_EXACT &&
           scalar_fold(quotient, bounds[1], value->b->number, &bounds[1]) == FOLD_EXACT;
}

bool suspect_bounds(struct machine *machine, const struct value *value, int64_t bounds[2])
{
    return constant_bounds(machine, value, true, bounds) || tested_bounds(machine, value, bounds) ||
           quotient_bounds(machine, value, bounds);
}

bool is_settled(struct machine *machine, const struct value *value)
{
    return !value || range_is_single(facts_range(&machine->facts, value));
}

static bool is_at_fault(const struct machine *machine)
{
    return machine->trace && machine_last_step(machine)->kind == STEP_FAULT;
}

void record_reported(struct machine *machine, const struct value *value, int64_t number)
{
    if (value && is_at_fault(machine))
        *ARRAY_PUSH(machine->arena, machine->trace->reported_values) =
            (struct fact){.a = value,
                          .b = value_constant(&machine->pool, value->type,
                                              scalar_wrap(value->type, (uint64_t)number)),
                          .relation = REL_EQ};
}

static void record_bad_range(struct machine *machine, const struct value *value,
                             struct span allowed)
{
    const struct value *wide =
        is_at_fault(machine) ? value_converted(&machine->pool, value, wide_type) : NULL;
    if (wide)
        machine->trace->fault = (struct fact){
            .a = wide,
            .range = range_complement(machine->arena, wide_type,
                                      range_of_span(machine->arena, wide_type, allowed))};
}

/* The address of a member of null is as bad as null. */
static bool is_null(struct machine *machine, const struct value *pointer)
{
    int64_t bounds[2];
    while (value_is(pointer, IR_ADD))
        pointer = pointer->a;
    return constant_bounds(machine, pointer, true, bounds) &&
           (uint64_t)bounds[1] < (pointer->kind == VALUE_CONSTANT ? NULL_PAGE : 1);
}

static bool is_error_code(struct machine *machine, const struct value *pointer)
{
    while (value_is(pointer, IR_ADD))
        pointer = pointer->a;
    struct range_set range = facts_range(&machine->facts, pointer);
    return range.count && is_error_span(pointer->type, span_of(range_min(pointer->type, range),
                                                               range_max(pointer->type, range)));
}

/* For a null pointer that a callee is to read or write some bytes through. */
static bool needs_some_byte(struct machine *machine, const struct demand *demand)
{
    struct ir_scalar type = machine_size_type(machine);
    const struct value *count = amount_value(machine, demand->instr, demand->need->bytes, type);
    return count && !range_contains(type, facts_range(&machine->facts, count), 0);
}

static bool overflows(struct machine *machine, const struct ir_instr *instr,
                      const struct value *first, struct bad_value *found)
{
    const struct value *second = machine_read(machine, &instr->b);
    int64_t a[2] = {0, 0}, b[2] = {0, 0}, result = 0;
    if (second)
        record_operand(machine, second);
    if (!constant_bounds(machine, first, true, a) ||
        (second && !constant_bounds(machine, second, true, b)))
        return false;
    found->is_only = is_settled(machine, first) && is_settled(machine, second);
    for (unsigned corner = 0; corner < 4; corner++) {
        found->value = a[corner & 1];
        found->second = b[corner >> 1];
        if (scalar_fold(ir_operation(instr), found->value, found->second, &result) != FOLD_OVERFLOW)
            continue;
        record_reported(machine, first, found->value);
        record_reported(machine, second, found->second);
        return true;
    }
    return false;
}

static bool is_bad_number(struct machine *machine, const struct demand *demand,
                          const struct value *value, struct bad_value *found)
{
    int64_t bounds[2];
    bool has_limits = demand->kind == NEED_SHIFT || demand->kind == NEED_INDEX;
    if (!(has_limits ? suspect_bounds(machine, value, bounds)
                     : constant_bounds(machine, value, true, bounds)))
        return false;
    found->is_only = is_settled(machine, value);
    found->value = bounds[span_has(demand->allowed, bounds[0])];
    record_bad_range(machine, value, demand->allowed);
    record_reported(machine, value, found->value);
    return !span_has(demand->allowed, found->value);
}

bool is_bad_value(struct machine *machine, const struct demand *demand, bool seeks_error_code,
                  struct bad_value *found)
{
    bool is_pointer = demand->kind == NEED_NON_NULL || demand->kind == NEED_BYTES;
    struct ir_scalar type =
        is_pointer ? machine->engine->context->unit->address_type : (struct ir_scalar){0};
    struct step *step = machine_last_step(machine);
    if (step)
        step->a = step->b = NULL;
    machine->has_read_assumed = false;
    const struct value *value =
        demand->operand ? argument_value(machine, demand->operand)
                        : place_read(machine, demand->instr, &demand->need->place, type);
    if (!value || !scalar_is_exact(value->type))
        return false;
    *found = (struct bad_value){.array = IR_NONE, .is_only = true};
    if (demand->kind != NEED_BYTES)
        record_operand(machine, value);
    found->is_error_code = seeks_error_code && is_error_code(machine, value);
    bool is_bad =
        demand->kind == NEED_BYTES ? is_overrun(machine, demand, value, found)
        : demand->kind == NEED_NON_NULL
            ? found->is_error_code || (!span_has(demand->allowed, 0) && is_null(machine, value))
        : demand->kind == NEED_NO_OVERFLOW ? overflows(machine, demand->instr, value, found)
                                           : is_bad_number(machine, demand, value, found);
    if (is_bad && demand->need && demand->need->kind != demand->kind)
        is_bad = needs_some_byte(machine, demand);
    return is_bad && !machine->has_read_assumed &&
           (found->is_only || !machine->mode.wants_sure_faults);
}
