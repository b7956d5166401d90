/* Whether an access through a pointer lies outside its object, whose size may be symbolic. */
#include "checks/values/value_faults.h"

#include "symbolic/machine/call_results.h"
#include "symbolic/machine/places.h"
#include "symbolic/machine/widening.h"

/* `scale * core + addend`. With no core it is a constant. */
struct linear {
    const struct value *core;
    int64_t scale, addend;
};

static int64_t signed_number(const struct value *constant)
{
    return scalar_wrap((struct ir_scalar){SCALAR_SIGNED, constant->type.bits, 0},
                       (uint64_t)constant->number);
}

static bool is_modest(int64_t number)
{
    return number > -(INT64_C(1) << 31) && number < INT64_C(1) << 31;
}

/* Sizes and indices are taken not to wrap round. */
static struct linear linear_form(const struct value *value)
{
    struct linear form = {value, 1, 0};
    for (; form.core && is_modest(form.scale) && is_modest(form.addend); form.core = form.core->a) {
        const struct value *core = form.core;
        if (core->kind == VALUE_CONSTANT && is_modest(signed_number(core)))
            return (struct linear){NULL, 0, form.addend + form.scale * signed_number(core)};
        if (value_has_constant_operand(core, IR_ADD) && is_modest(signed_number(core->b)))
            form.addend += form.scale * signed_number(core->b);
        else if (value_has_constant_operand(core, IR_MULTIPLY) && is_modest(signed_number(core->b)))
            form.scale *= signed_number(core->b);
        else if (!value_is(core, IR_CONVERT) || core->a->type.bits > core->type.bits)
            break;
    }
    return form;
}

/* False if both vary. */
static bool add_to(struct linear *sum, struct linear more, int64_t factor)
{
    if ((sum->core && more.core) || !is_modest(more.scale) || !is_modest(more.addend) ||
        !is_modest(factor))
        return false;
    if (more.core)
        *sum = (struct linear){more.core, more.scale * factor, sum->addend};
    sum->addend += more.addend * factor;
    return is_modest(sum->scale);
}

static bool bounds_of(struct machine *machine, struct linear form, int64_t bounds[2])
{
    int64_t ends[2] = {0, 0};
    if (form.core &&
        (!suspect_bounds(machine, form.core, ends) || !is_modest(ends[0]) || !is_modest(ends[1])))
        return false;
    bool is_swapped = (ends[0] > ends[1]) != (form.scale < 0);
    for (int nth = 0; nth < 2; nth++)
        bounds[nth] = form.addend + form.scale * ends[nth ^ is_swapped];
    return true;
}

static void record_bound(struct machine *machine, struct linear form, int64_t bound)
{
    if (form.scale)
        record_reported(machine, form.core, (bound - form.addend) / form.scale);
}

static void record_excess(struct machine *machine, const struct value *a, const struct value *b,
                          int64_t excess)
{
    struct value_pool *pool = &machine->pool;
    struct operation difference = {IR_SUBTRACT, 0, wide_type, wide_type};
    a = value_converted(pool, a, wide_type);
    b = value_converted(pool, b, wide_type);
    if (a && b && a != b)
        record_reported(machine, value_operation(pool, difference, true, a, b), excess);
}

/* How far a test lets one value go beyond another, as in `i <= n`. False if no test says. */
static bool greatest_excess(const struct machine *machine, const struct value *a,
                            const struct value *b, int64_t *excess)
{
    bool is_related = a == b;
    *excess = is_related ? 0 : INT64_MAX;
    ARRAY_EACH (fact, machine->facts.list) {
        if (!fact->b)
            continue;
        bool is_swapped = linear_form(fact->b).core == a;
        struct linear left = linear_form(is_swapped ? fact->b : fact->a);
        struct linear right = linear_form(is_swapped ? fact->a : fact->b);
        unsigned relation = is_swapped ? relation_swapped(fact->relation) : fact->relation;
        if (left.core != a || right.core != b || left.scale != 1 || right.scale != 1 ||
            (relation & REL_GT))
            continue;
        int64_t most = right.addend - left.addend - (relation == REL_LT);
        *excess = most < *excess ? most : *excess;
        is_related = true;
    }
    return is_related;
}

static bool passes_symbolic_end(struct machine *machine, struct linear end, struct linear size)
{
    int64_t excess = 0;
    if (!end.core || end.scale != size.scale || end.scale <= 0 ||
        !greatest_excess(machine, end.core, size.core, &excess) || !is_modest(excess))
        return false;
    if (machine->trace) {
        machine_last_step(machine)->is_relative = true;
        record_excess(machine, end.core, size.core, excess);
    }
    return end.addend + end.scale * excess > size.addend;
}

static bool find_size(struct machine *machine, const struct value *address, struct linear *size)
{
    const struct ir_var *object = machine_object(machine, address);
    const struct cell *cell = object ? NULL : memory_attribute(machine, address->object, CELL_SIZE);
    if (cell) {
        machine_note_use(machine, &cell->binding);
        *size = linear_form(cell->binding.value);
    } else if (object) {
        *size = (struct linear){NULL, 0, object->size / 8};
    }
    /* `new T[n]` asks for the largest size, and so fails, if n is too large. */
    if (cell && !size->core && size->addend < 0)
        return false;
    return cell || (object && (object->flags & VAR_OBJECT) && object->size < IR_UNBOUNDED &&
                    (!(object->flags & VAR_GLOBAL) || (object->flags & VAR_DEFINED_HERE)));
}

/* A size that was measured from the very string which a call copies stands for its length. */
static bool find_measured_length(struct machine *machine, const struct demand *demand,
                                 const struct value *size, struct linear *length)
{
    const struct ir_unit *unit = machine->engine->context->unit;
    const struct amount *bytes = demand->need->bytes;
    if (!bytes->is_length || machine->frame->depth || !size || !value_is_pure_result(size) ||
        size->b != place_read(machine, demand->instr, &bytes->factor, unit->address_type))
        return false;
    const struct ir_callee *measurer = pure_callee(machine, size);
    *length = (struct linear){size, bytes->scale, bytes->addend};
    return measurer && summary_measures(measurer->declared);
}

/* The first byte of the access, and the one after its last. */
static bool find_extent(struct machine *machine, const struct demand *demand,
                        const struct value *address, struct linear size, struct linear *start,
                        struct linear *end)
{
    *start = (struct linear){NULL, 0, address->number / 8};
    if (address->a && !add_to(start, linear_form(address->a), 1))
        return false;
    if (demand->need) {
        const struct value *bytes =
            amount_value(machine, demand->instr, demand->need->bytes, machine_size_type(machine));
        *end = *start;
        struct linear length;
        if (!bytes)
            return find_measured_length(machine, demand, size.core, &length) &&
                   add_to(end, length, 1);
        return !(bytes->kind == VALUE_CONSTANT && !bytes->number) &&
               add_to(end, linear_form(bytes), 1);
    }
    const struct ir_place *place = demanded_place(demand);
    const struct ir_operand *index = demanded_index(demand);
    if (index && !add_to(start, linear_form(machine_read(machine, index)), place->stride / 8))
        return false;
    start->addend += place->offset / 8;
    *end = *start;
    end->addend += (place->offset % 8 + place->size + 7) / 8;
    return true;
}

bool is_overrun(struct machine *machine, const struct demand *demand, const struct value *pointer,
                struct bad_value *found)
{
    struct linear size = {0}, start, end;
    int64_t starts[2], ends[2];
    if (pointer->kind != VALUE_ADDRESS || !find_size(machine, pointer, &size) ||
        !find_extent(machine, demand, pointer, size, &start, &end))
        return false;
    const struct frame *frame = machine->frame;
    record_operand(machine, end.core
                                ? end.core
                                : value_constant(&machine->pool, machine_size_type(machine), 0));
    found->array = pointer->object - frame->base < frame->function->var_count
                       ? pointer->object - frame->base
                       : IR_NONE;
    found->second = size.addend;
    bool has_start = bounds_of(machine, start, starts);
    /* A callee's `container_of` steps back from a member whose holder the caller knows. */
    if (has_start && starts[0] < 0 && frame->depth && (demand->need || !demanded_index(demand)) &&
        !start.core)
        return false;
    if (has_start && starts[0] < 0) {
        found->is_only = starts[1] < 0 && is_settled(machine, start.core);
        found->value = starts[0];
        record_bound(machine, start, starts[0]);
        found->is_relative = false;
        found->second = size.core ? 0 : size.addend;
        return true;
    }
    found->is_relative = size.core != NULL;
    found->is_only = end.core == size.core;
    if (size.core)
        return passes_symbolic_end(machine, end, size);
    if (!has_start || !bounds_of(machine, end, ends))
        return false;
    found->value = starts[1];
    found->end = ends[1];
    record_bound(machine, end, ends[1]);
    found->is_only = ends[0] > size.addend && is_settled(machine, end.core);
    return ends[1] > size.addend;
}
