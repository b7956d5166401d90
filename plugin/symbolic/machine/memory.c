/*
 * Two loads of one place give one value unless something wrote it in between. Unknown code and
 * stores through other pointers are taken not to have, which can only rule paths out; but they do
 * erase a stored constant, since a test after them shows that the author expects a change.
 */
#include "symbolic/machine/memory.h"

#include "dataflow/memory/pointers.h"
#include "symbolic/machine/execute.h"

enum {
    MOST_CELLS = 96
};

static const struct value *pointer_value(struct machine *machine, const struct ir_operand *base)
{
    return base->kind == OPERAND_ADDRESS || machine_knows(machine, base)
               ? machine_read(machine, base)
               : NULL;
}

static void add_index(struct machine *machine, struct location *location, const struct value *index,
                      int64_t stride)
{
    int64_t distance = 0;
    if (index->kind == VALUE_CONSTANT && stride &&
        !__builtin_mul_overflow(index->number, stride, &distance) && distance >= 0 &&
        distance < location->span_offset + location->span_size - location->offset) {
        location->offset += distance;
        return;
    }
    struct operation indexing = {IR_OPAQUE, (uint16_t)stride, location->base->type,
                                 location->base->type};
    location->base = value_operation(&machine->pool, indexing, true, location->base, index);
}

struct location memory_locate(struct machine *machine, const struct ir_operand *base,
                              const struct ir_operand *index, const struct ir_place *place)
{
    const struct value *pointer = pointer_value(machine, base);
    struct location location = {
        pointer, pointer, place->offset, place->size, place->span_offset, place->span_size};
    if (!pointer)
        return location;
    int64_t distance = 0;
    if (pointer->kind == VALUE_ADDRESS) {
        distance = pointer->number;
        location.root = value_address(&machine->pool, pointer->type, pointer->object, 0, NULL);
        location.base =
            value_address(&machine->pool, pointer->type, pointer->object, 0, pointer->a);
    } else if (value_has_constant_operand(pointer, IR_ADD) &&
               pointer_step(pointer->b->type, pointer->b->number, &distance)) {
        location.root = location.base = pointer->a;
    } else {
        distance = 0;
    }
    location.offset += distance;
    location.span_offset += distance;
    if (location.base != location.root) {
        location.span_offset = 0;
        location.span_size = IR_UNBOUNDED;
    }
    if (index && index->kind != OPERAND_NONE)
        add_index(machine, &location, machine_read(machine, index), place->stride);
    const struct ir_var *object = machine_object(machine, location.root);
    if (object && (object->flags & VAR_OBJECT) &&
        location.span_size > object->size - location.span_offset)
        location.span_size = object->size - location.span_offset;
    return location;
}

struct location memory_part_of(struct machine *machine, uint32_t var, int64_t offset, int64_t size)
{
    const struct value *object =
        value_address(&machine->pool, machine->engine->context->unit->address_type,
                      machine->frame->base + var, 0, NULL);
    return (struct location){object, object, offset, size, offset, size};
}

static bool is_undefined(const struct cell *cell)
{
    return cell->holds.value->kind == VALUE_UNDEFINED;
}

static bool is_constant(const struct cell *cell)
{
    return cell->holds.value->kind == VALUE_CONSTANT;
}

static bool is_divisible(const struct cell *cell)
{
    return is_undefined(cell) || (is_constant(cell) && cell->holds.value->number == 0);
}

static bool covers(const struct cell *cell, int64_t offset, int64_t size)
{
    return cell->offset <= offset && offset + size <= cell->offset + cell->size;
}

const struct cell *memory_undefined(const struct machine *machine, struct location location)
{
    ARRAY_EACH (cell, machine->cells)
        if (cell->root == location.root && is_undefined(cell) && location.span_size > 0 &&
            covers(cell, location.span_offset, location.span_size))
            return cell;
    return NULL;
}

bool memory_holds_undefined(const struct machine *machine, const struct value *address)
{
    if (address->kind != VALUE_ADDRESS)
        return false;
    ARRAY_EACH (cell, machine->cells)
        if (is_undefined(cell) && cell->root->object == address->object)
            return true;
    return false;
}

static void remove_cell(struct machine *machine, uint32_t nth)
{
    machine->cells.items[nth] = machine->cells.items[--machine->cells.count];
    machine->is_dirty = true;
}

static void add_cell(struct machine *machine, struct cell cell)
{
    if (cell.size <= 0 || (machine->cells.count >= MOST_CELLS && !machine->trace))
        return;
    *ARRAY_PUSH(machine->arena, machine->cells) = cell;
    machine->is_dirty = true;
}

/* Cuts a range out of a cell, and keeps the ends of one that can be divided. */
static void cut(struct machine *machine, uint32_t nth, int64_t offset, int64_t size)
{
    struct cell cell = machine->cells.items[nth], after = cell;
    if (cell.offset >= offset + size || cell.offset + cell.size <= offset)
        return;
    remove_cell(machine, nth);
    if (!is_divisible(&cell))
        return;
    after.offset = offset + size;
    after.size = cell.offset + cell.size - after.offset;
    cell.size = offset - cell.offset;
    add_cell(machine, cell);
    add_cell(machine, after);
}

static bool is_reachable_by_pointer(const struct machine *machine, const struct cell *cell)
{
    const struct ir_var *object = machine_object(machine, cell->root);
    return !object || !(object->flags & VAR_OBJECT) ||
           (object->flags & (VAR_GLOBAL | VAR_ADDRESS_TAKEN));
}

static bool is_subject(const struct machine *machine, const struct value *address)
{
    return address->kind == VALUE_ADDRESS && address->object == machine->query->subject;
}

static bool unknown_code_may_define(const struct machine *machine, const struct cell *cell)
{
    return is_subject(machine, cell->root) ? machine->subject_is_exposed
                                           : is_reachable_by_pointer(machine, cell);
}

/* Constant propagation gives up on an exposed local, so its constant is never taken as bad. */
static bool unknown_code_may_change(const struct machine *machine, const struct cell *cell)
{
    if (machine->is_permissive)
        return is_reachable_by_pointer(machine, cell);
    return is_constant(cell) && !memory_is_local(cell->root);
}

static bool may_be_overwritten(const struct machine *machine, const struct cell *cell,
                               struct location store)
{
    if (is_undefined(cell))
        return unknown_code_may_define(machine, cell);
    bool fits = store.size > 64 ||
                (store.size == cell->size && (store.offset == cell->offset || !store.offset));
    return fits && unknown_code_may_change(machine, cell);
}

static void erase(struct machine *machine, struct location store)
{
    bool is_direct = store.root && store.root->kind == VALUE_ADDRESS;
    for (uint32_t nth = machine->cells.count; nth-- > 0;) {
        const struct cell *cell = &machine->cells.items[nth];
        if (cell->root != store.root) {
            if (!is_direct && may_be_overwritten(machine, cell, store))
                remove_cell(machine, nth);
        } else if (cell->base == store.base && !is_undefined(cell)) {
            cut(machine, nth, store.offset, store.size);
        } else if (cell->base == cell->root) {
            cut(machine, nth, store.span_offset, store.span_size);
        } else {
            remove_cell(machine, nth);
        }
    }
}

static const struct cell *cell_at(const struct machine *machine, struct location location)
{
    ARRAY_EACH (cell, machine->cells)
        if (cell->base == location.base && covers(cell, location.offset, location.size) &&
            (cell->size == location.size || is_divisible(cell)))
            return cell;
    return NULL;
}

static bool walks_list(const struct machine *machine, const struct ir_instr *load)
{
    if (load->type.kind != SCALAR_POINTER || load->a.kind != OPERAND_VAR)
        return false;
    const struct ir_var *pointer = &machine->frame->function->vars[load->a.var];
    bool moves = (pointer->flags & (VAR_TEMPORARY | VAR_PARAMETER)) ? pointer->definition_count > 0
                                                                    : pointer->definition_count > 1;
    return moves && loop_depth_at(machine, machine->block);
}

struct holding memory_load(struct machine *machine, const struct ir_instr *load,
                           struct location from)
{
    bool is_steady = from.base && (!(load->flags & INSTR_VOLATILE) || memory_is_local(from.root));
    const struct cell *cell = is_steady ? cell_at(machine, from) : NULL;
    if (cell && !is_undefined(cell)) {
        struct holding holding = machine_holding(
            machine, value_converted(&machine->pool, cell->holds.value, load->type));
        holding.growth = cell->holds.growth;
        machine_note_source(machine, cell->holds.producer);
        if (holding.value)
            return holding;
    }
    const struct ir_var *object = is_steady ? machine_object(machine, from.base) : NULL;
    int64_t number = 0;
    if (object && from.base == from.root && (object->flags & VAR_CONSTANT_DATA) &&
        scalar_is_exact(load->type) &&
        machine->engine->context->unit->host->read_constant(object->declaration, from.offset,
                                                            load->type, &number))
        return machine_holding(machine, value_constant(&machine->pool, load->type, number));
    struct provenance provenance = {from.base ? from.base->provenance.roots : 0, ORIGIN_MEMORY};
    struct holding holding = machine_holding(
        machine, machine_unknown(machine, load, load->type, provenance, (struct range_set){0}));
    if (is_steady && !cell)
        add_cell(machine, (struct cell){from.root, from.base, from.offset, from.size, holding,
                                        walks_list(machine, load)});
    return holding;
}

void memory_store(struct machine *machine, struct location to, struct holding holding)
{
    erase(machine, to);
    if (to.base && holding.value)
        add_cell(machine, (struct cell){to.root, to.base, to.offset, to.size, holding, false});
}

void memory_copy(struct machine *machine, struct location to, struct location from)
{
    ARRAY(struct cell) copies = {0};
    bool is_exact = to.base && to.base == to.root && to.size == to.span_size && from.base;
    for (uint32_t nth = 0; is_exact && nth < machine->cells.count; nth++) {
        struct cell cell = machine->cells.items[nth];
        int64_t first = cell.offset > from.offset ? cell.offset : from.offset;
        int64_t end = cell.offset + cell.size < from.offset + from.size ? cell.offset + cell.size
                                                                        : from.offset + from.size;
        if (cell.base != from.base || first >= end ||
            (end - first != cell.size && !is_divisible(&cell)))
            continue;
        if (is_undefined(&cell) &&
            (to.root->kind != VALUE_ADDRESS || to.root->object >= FIRST_GLOBAL))
            continue;
        machine_note_source(machine, cell.holds.producer);
        *ARRAY_PUSH(machine->arena, copies) =
            (struct cell){to.root,
                          to.base,
                          first - from.offset + to.offset,
                          end - first,
                          machine_holding(machine, cell.holds.value),
                          false};
    }
    erase(machine, to);
    ARRAY_EACH (copy, copies)
        add_cell(machine, *copy);
}

void memory_expose(struct machine *machine, const struct value *address)
{
    if (address && is_subject(machine, address) && !machine->subject_is_exposed)
        machine->subject_is_exposed = machine->is_dirty = true;
}

void memory_hand_over(struct machine *machine, const struct value *pointer, int64_t size,
                      bool surely_writes)
{
    if (pointer->kind != VALUE_ADDRESS)
        return;
    bool is_bounded = size && !pointer->a;
    for (uint32_t nth = machine->cells.count; nth-- > 0;) {
        const struct cell *cell = &machine->cells.items[nth];
        if (cell->root->kind != VALUE_ADDRESS || cell->root->object != pointer->object)
            continue;
        if (is_undefined(cell) && machine->is_permissive && !surely_writes && !is_bounded) {
            if (machine->trace)
                machine_last_step(machine)->gets_subject = true;
            continue;
        }
        cut(machine, nth, is_bounded ? pointer->number : -IR_UNBOUNDED,
            is_bounded ? size : 3 * IR_UNBOUNDED);
    }
}

void memory_run_unknown_code(struct machine *machine)
{
    for (uint32_t nth = machine->cells.count; nth-- > 0;) {
        const struct cell *cell = &machine->cells.items[nth];
        if (is_undefined(cell) ? unknown_code_may_define(machine, cell)
                               : unknown_code_may_change(machine, cell))
            remove_cell(machine, nth);
    }
}
