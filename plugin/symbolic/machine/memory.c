#include "symbolic/machine/memory.h"

#include "dataflow/memory/pointers.h"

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

static struct location locate(struct machine *machine, const struct value *pointer,
                              const struct ir_operand *index, const struct ir_place *place)
{
    struct location location = {
        pointer, pointer, place->offset, place->size, place->span_offset, place->span_size};
    if (!pointer)
        return location;
    int64_t distance = 0;
    if (pointer->kind == VALUE_ADDRESS) {
        distance = pointer->number;
        if (distance || pointer->a)
            location.root = value_address(&machine->pool, pointer->type, pointer->object, 0, NULL);
        if (distance)
            location.base = pointer->a ? value_address(&machine->pool, pointer->type,
                                                       pointer->object, 0, pointer->a)
                                       : location.root;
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
    int64_t end = object && (object->flags & VAR_OBJECT) ? object->size : IR_UNBOUNDED;
    if (location.span_size > end - location.span_offset)
        location.span_size = end - location.span_offset;
    return location;
}

struct location memory_locate(struct machine *machine, const struct ir_operand *base,
                              const struct ir_operand *index, const struct ir_place *place)
{
    return locate(machine, pointer_value(machine, base), index, place);
}

struct location memory_at(struct machine *machine, const struct value *pointer, int64_t offset,
                          int64_t size)
{
    struct ir_place place = {offset, size, offset, size, 0, NULL};
    return locate(machine, pointer, NULL, &place);
}

struct location memory_around(struct machine *machine, const struct value *pointer)
{
    const struct value *root = memory_at(machine, pointer, 0, 0).root;
    return (struct location){
        root, root, -IR_UNBOUNDED, 3 * IR_UNBOUNDED, -IR_UNBOUNDED, 3 * IR_UNBOUNDED};
}

static bool is_constant(const struct cell *cell)
{
    return cell->binding.value->kind == VALUE_CONSTANT;
}

static bool is_divisible(const struct cell *cell)
{
    return cell_is_undefined(cell) || (is_constant(cell) && cell->binding.value->number == 0);
}

static bool covers(const struct cell *cell, int64_t offset, int64_t size)
{
    return cell->offset <= offset && offset + size <= cell->offset + cell->size;
}

const struct cell *memory_undefined(const struct machine *machine, struct location location)
{
    ARRAY_EACH (cell, machine->cells)
        if (cell->root == location.root && cell_is_undefined(cell) && location.span_size > 0 &&
            covers(cell, location.span_offset, location.span_size))
            return cell;
    return NULL;
}

const struct cell *memory_partly_undefined(const struct machine *machine, struct location location)
{
    ARRAY_EACH (cell, machine->cells)
        if (cell_is_undefined(cell) && cell_overlaps(cell, location))
            return cell;
    return NULL;
}

const struct cell *memory_attribute(const struct machine *machine, uint32_t object,
                                    enum cell_role role)
{
    ARRAY_EACH (cell, machine->cells)
        if (cell->role == role && cell->root->object == object)
            return cell;
    return NULL;
}

/* A full memory drops what it can do without. */
static void add_cell(struct machine *machine, struct cell cell)
{
    if (cell.size <= 0 || (machine->cells.count >= MOST_CELLS && !machine->trace &&
                           cell.role == CELL_CONTENTS && cell.binding.value->kind != VALUE_ADDRESS))
        return;
    *ARRAY_PUSH(machine->arena, machine->cells) = cell;
    machine->is_dirty = true;
}

void memory_add_attribute(struct machine *machine, uint32_t object, enum cell_role role,
                          struct binding binding)
{
    const struct value *root = machine_address(machine, object);
    add_cell(machine, (struct cell){root, root, 0, 1, binding, (uint8_t)role, false});
}

/* Cuts a range out of a cell, and keeps the ends of one that can be divided. */
static void cut(struct machine *machine, uint32_t nth, int64_t offset, int64_t size)
{
    struct cell cell = machine->cells.items[nth], after = cell;
    if (cell.offset >= offset + size || cell.offset + cell.size <= offset)
        return;
    memory_remove_cell(machine, nth);
    if (!is_divisible(&cell))
        return;
    after.offset = offset + size;
    after.size = cell.offset + cell.size - after.offset;
    cell.size = offset - cell.offset;
    add_cell(machine, cell);
    add_cell(machine, after);
}

/* Memory that was just made is no part of anything else that has a name. */
static bool may_alias(const struct machine *machine, const struct cell *cell, struct location store)
{
    bool is_fresh = store.root && store.root->is_fresh;
    if (is_fresh && (cell->root->is_fresh || cell->root->kind == VALUE_ADDRESS))
        return false;
    bool fits = cell_is_undefined(cell) || store.size > 64 ||
                (store.size == cell->size && (store.offset == cell->offset || !store.offset));
    return fits && memory_is_exposed(machine, cell->root);
}

void memory_forget(struct machine *machine, struct location store)
{
    for (uint32_t nth = machine->cells.count; nth-- > 0;) {
        const struct cell *cell = &machine->cells.items[nth];
        if (cell->root != store.root || cell->role != CELL_CONTENTS)
            continue;
        if (cell->base == store.base && !cell_is_undefined(cell))
            cut(machine, nth, store.offset, store.size);
        else if (cell->base == cell->root)
            cut(machine, nth, store.span_offset, store.span_size);
        else
            memory_remove_cell(machine, nth);
    }
}

static void erase(struct machine *machine, struct location store)
{
    bool is_direct = store.root && store.root->kind == VALUE_ADDRESS;
    /* A write at an unknown index may leave a pointer where it is, unseen. */
    if (store.base != store.root)
        memory_expose_contents(machine, store);
    for (uint32_t nth = machine->cells.count; !is_direct && nth-- > 0;) {
        const struct cell *cell = &machine->cells.items[nth];
        if (cell->root != store.root && cell->role == CELL_CONTENTS &&
            may_alias(machine, cell, store))
            memory_disturb(machine, nth);
    }
    memory_forget(machine, store);
}

const struct cell *memory_cell(const struct machine *machine, struct location location)
{
    ARRAY_EACH (cell, machine->cells)
        if (cell->base == location.base && cell->role == CELL_CONTENTS &&
            covers(cell, location.offset, location.size) &&
            (cell->size == location.size || is_divisible(cell)))
            return cell;
    return NULL;
}

static bool walks_list(const struct machine *machine, const struct ir_instr *load)
{
    if (load->op != IR_LOAD || load->type.kind != SCALAR_POINTER || load->a.kind != OPERAND_VAR)
        return false;
    const struct ir_var *pointer = &machine->frame->function->vars[load->a.var];
    bool moves = (pointer->flags & (VAR_TEMPORARY | VAR_PARAMETER)) ? pointer->definition_count > 0
                                                                    : pointer->definition_count > 1;
    return moves && machine_loop_depth(machine, machine->block);
}

/* From a constant table or a string literal. */
static bool read_constant(const struct machine *machine, struct location from,
                          struct ir_scalar type, int64_t *number)
{
    const struct ir_unit *unit = machine->engine->context->unit;
    const struct ir_var *object = machine_object(machine, from.root);
    if (from.base != from.root || !scalar_is_exact(type))
        return false;
    if (from.root->kind == VALUE_SYMBOL && from.root->object)
        return unit->host->read_constant(unit->literals.items[from.root->object - 1], from.offset,
                                         type, number);
    return object && (object->flags & VAR_CONSTANT_DATA) &&
           unit->host->read_constant(object->declaration, from.offset, type, number);
}

/* A summary knows a boolean only as a byte. */
static const struct value *loaded_as(struct machine *machine, const struct value *held,
                                     struct ir_scalar type)
{
    if (!scalar_is_boolean(type) || !scalar_is_signed(held->type))
        return value_converted(&machine->pool, held, type);
    return value_operation(&machine->pool, (struct operation){IR_COMPARE, REL_NE, type, held->type},
                           true, held, value_constant(&machine->pool, held->type, 0));
}

struct binding memory_load(struct machine *machine, const struct ir_instr *site,
                           struct location from, struct ir_scalar type)
{
    bool is_steady = from.base && (!(site->flags & INSTR_VOLATILE) || memory_is_local(from.root));
    const struct cell *cell = is_steady ? memory_cell(machine, from) : NULL;
    if (cell && !cell_is_undefined(cell)) {
        machine_note_use(machine, &cell->binding);
        struct binding binding =
            machine_binding(machine, loaded_as(machine, cell->binding.value, type));
        binding.induction = cell->binding.induction;
        if (binding.value &&
            (type.kind == SCALAR_POINTER || cell->binding.value->kind != VALUE_ADDRESS))
            return binding;
    }
    int64_t number = 0;
    if (is_steady && read_constant(machine, from, type, &number))
        return machine_binding(machine, value_constant(&machine->pool, type, number));
    bool is_known = cell != NULL;
    memory_expose_contents(machine, from);
    struct symbol_spec spec = {
        .site = site->op == IR_LOAD ? 0 : (uint32_t)from.offset + 1U,
        .type = type,
        .provenance = {from.base ? from.base->provenance.roots : NULL, ORIGIN_MEMORY}};
    struct binding binding = machine_binding(machine, machine_unknown(machine, site, spec));
    binding.is_assumed = false;
    if (machine->trace)
        *ARRAY_PUSH(machine->arena, machine->trace->reads) =
            (struct trace_read){binding.value, from.root, from.base,
                                from.offset,   from.size, machine->trace->steps.count - 1};
    if (is_steady && !is_known)
        add_cell(machine, (struct cell){from.root, from.base, from.offset, from.size, binding,
                                        CELL_CONTENTS, walks_list(machine, site)});
    return binding;
}

static void put(struct machine *machine, struct cell cell)
{
    add_cell(machine, cell);
    if (cell.binding.value->kind == VALUE_ADDRESS && memory_is_exposed(machine, cell.root))
        memory_expose(machine, cell.binding.value);
}

void memory_store(struct machine *machine, struct location to, struct binding binding)
{
    erase(machine, to);
    if (to.base && binding.value)
        put(machine,
            (struct cell){to.root, to.base, to.offset, to.size, binding, CELL_CONTENTS, false});
    else
        memory_expose(machine, binding.value);
}

/* Undefined bits are followed only into objects that nothing else can reach. */
static bool can_hold_undefined(const struct value *root)
{
    return root->kind == VALUE_ADDRESS &&
           (root->object < FIRST_GLOBAL || root->object >= FIRST_HEAP);
}

void memory_copy(struct machine *machine, struct location to, struct location from)
{
    ARRAY(struct cell) copies = {0};
    bool is_exact = to.base && to.base == to.root && to.size == to.span_size && from.base;
    if (!is_exact || from.base != from.root)
        memory_expose_contents(machine, from);
    for (uint32_t nth = 0; is_exact && nth < machine->cells.count; nth++) {
        struct cell cell = machine->cells.items[nth];
        int64_t first = cell.offset > from.offset ? cell.offset : from.offset;
        int64_t end = cell.offset + cell.size < from.offset + from.size ? cell.offset + cell.size
                                                                        : from.offset + from.size;
        if (cell.base != from.base || cell.role != CELL_CONTENTS || first >= end ||
            (end - first != cell.size && !is_divisible(&cell)) ||
            (cell_is_undefined(&cell) && !can_hold_undefined(to.root)))
            continue;
        machine_note_use(machine, &cell.binding);
        struct binding binding = machine_binding(machine, cell.binding.value);
        binding.is_assumed = cell.binding.is_assumed;
        *ARRAY_PUSH(machine->arena, copies) = (struct cell){
            to.root,       to.base, first - from.offset + to.offset, end - first, binding,
            CELL_CONTENTS, false};
    }
    erase(machine, to);
    ARRAY_EACH (copy, copies)
        put(machine, *copy);
}

void memory_drop_objects(struct machine *machine, uint32_t first, uint32_t end)
{
    for (uint32_t nth = machine->cells.count; nth-- > 0;) {
        const struct value *root = machine->cells.items[nth].root;
        if (root->kind == VALUE_ADDRESS && root->object >= first && root->object < end)
            memory_remove_cell(machine, nth);
    }
}

void memory_undefine(struct machine *machine, struct location location)
{
    const struct path_query *query = machine->query;
    int64_t first = location.offset > query->offset ? location.offset : query->offset;
    int64_t end =
        location.offset + location.size < query->end ? location.offset + location.size : query->end;
    memory_forget(machine, location);
    if (location.base && location.base == location.root && can_hold_undefined(location.root))
        add_cell(machine, (struct cell){location.root, location.root, first, end - first,
                                        machine_binding(machine, value_undefined(&machine->pool)),
                                        CELL_CONTENTS, false});
}
