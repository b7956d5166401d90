#include "dataflow/memory/objects.h"

enum key_kind {
    KEY_ARGUMENT,
    KEY_GLOBAL,
    KEY_ON_ENTRY,
    KEY_LATER,
    KEY_FRESH,
};

/* Null if the object is there already. */
static struct object *add_unless_known(struct objects *objects, uint32_t *number, unsigned kind)
{
    if (*number)
        return NULL;
    struct object *object = ARRAY_PUSH(&objects->context->scratch, objects->list);
    *object = (struct object){.size = IR_UNBOUNDED, .var = IR_NONE, .kind = (uint8_t)kind};
    *number = objects->list.count;
    return object;
}

static uint32_t *number_of(struct objects *objects, enum key_kind kind, uint32_t owner,
                           uint64_t detail)
{
    return table_slot(&objects->context->scratch, &objects->others,
                      hash_mix(hash_mix((uint64_t)kind << 32 | owner, 1), detail));
}

uint32_t object_of_global(struct objects *objects, uint32_t number)
{
    uint32_t *known = number_of(objects, KEY_GLOBAL, number, 0);
    struct object *object = add_unless_known(objects, known, OBJECT_GLOBAL);
    if (object) {
        const struct ir_var *global = &objects->context->unit->globals.items[number];
        object->size = global->flags & VAR_DEFINED_HERE ? global->size : IR_UNBOUNDED;
        object->pointer = place_value(ROOT_GLOBAL, number);
    }
    return *known - 1;
}

uint32_t object_of_var(struct objects *objects, uint32_t var)
{
    const struct ir_function *function = objects->function;
    const struct ir_var *info = &function->vars[var];
    if (!objects->of_var)
        objects->of_var = ARENA_NEW(&objects->context->scratch, uint32_t, function->var_count);
    uint32_t *known = &objects->of_var[var];
    if (*known)
        return *known - 1;
    if (info->flags & VAR_GLOBAL)
        *known = 1 + object_of_global(objects, info->global);
    struct object *local =
        add_unless_known(objects, known, info->flags & VAR_OBJECT ? OBJECT_LOCAL : OBJECT_POINTEE);
    if (local && local->kind == OBJECT_LOCAL) {
        local->size = info->size;
        if (var < function->parameter_count)
            local->pointer = place_value(ROOT_ARGUMENT, var);
    }
    objects->list.items[*known - 1].var = var;
    return *known - 1;
}

uint32_t object_of_argument(struct objects *objects, uint32_t nth)
{
    uint32_t *known = number_of(objects, KEY_ARGUMENT, nth, 0);
    struct object *object = add_unless_known(objects, known, OBJECT_POINTEE);
    if (object) {
        object->pointer = place_value(ROOT_ARGUMENT, nth);
        object->var = nth;
    }
    return *known - 1;
}

uint32_t object_behind(struct objects *objects, uint32_t holder, int64_t offset, bool is_on_entry)
{
    uint32_t *known =
        number_of(objects, is_on_entry ? KEY_ON_ENTRY : KEY_LATER, holder, (uint64_t)offset);
    struct object *object = add_unless_known(objects, known, OBJECT_POINTEE);
    if (object) {
        struct place pointer =
            object_place(objects, holder, offset, objects->context->unit->address_type.bits);
        if (is_on_entry && pointer.depth < 2)
            object->pointer = pointer;
        else
            objects->list.items[holder].leaks_pointers = true;
    }
    return *known - 1;
}

uint32_t object_made_by(struct objects *objects, const struct ir_instr *call, struct place pointer)
{
    uint64_t name = hash_mix(hash_mix(0, (uint64_t)pointer.root << 40 | pointer.number),
                             (uint64_t)pointer.offset);
    uint32_t *known = number_of(objects, KEY_FRESH, ir_instr_number(objects->function, call), name);
    struct object *object = add_unless_known(objects, known, OBJECT_FRESH);
    if (object)
        object->birth = call;
    return *known - 1;
}

struct place object_place(const struct objects *objects, uint32_t number, int64_t offset,
                          int64_t size)
{
    const struct object *object = &objects->list.items[number];
    struct place nowhere = place_value(ROOT_NONE, 0);
    if (object->pointer.root == ROOT_NONE)
        return nowhere;
    /* A scalar parameter whose address is taken is a copy of the argument itself. */
    if (object->kind == OBJECT_LOCAL &&
        objects->function->vars[object->var].type.kind != SCALAR_OPAQUE)
        return offset == 0 && size == object->size ? object->pointer : nowhere;
    return place_within(object->pointer, offset, size);
}
