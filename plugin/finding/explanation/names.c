#include "finding/explanation/names.h"

#include "ir/shape.h"
#include "summary/apply.h"

const char *describe_part_behind(const struct describer *words, const char *pointer,
                                 bool is_reference, host_handle shape, int64_t offset, int64_t size)
{
    const char *path = shape_member_path(words->host, words->arena, shape, offset, size);
    if (!pointer || is_reference || pointer[0] == '&')
        return pointer ? arena_format(words->arena, "%s%s", pointer + (pointer[0] == '&'), path)
                       : NULL;
    if (path[0] == '.')
        return strcmp(pointer, "this") == 0
                   ? path + 1
                   : arena_format(words->arena, "%s->%s", pointer, path + 1);
    if (!path[0] && offset > 0 && size < IR_UNBOUNDED && offset % size == 0)
        return arena_format(words->arena, "%s[%lld]", pointer, (long long)(offset / size));
    return path[0] ? arena_format(words->arena, "(*%s)%s", pointer, path)
                   : arena_format(words->arena, "*%s", pointer);
}

static bool points_to_start(struct target target, uint32_t object)
{
    return target.is_assigned && target.object == object && target.offset_is_known &&
           !target.offset;
}

static const char *part_behind_register(const struct describer *words,
                                        const struct pointers *pointers, uint32_t object,
                                        int64_t offset, int64_t size)
{
    for (uint32_t var = 0; var < words->function->var_count; var++) {
        const struct ir_var *info = &words->function->vars[var];
        const char *name =
            points_to_start(pointers->of_register[var], object) ? describe_var(words, var) : NULL;
        if (name)
            return describe_part_behind(words, name, info->flags & VAR_REFERENCE,
                                        shape_pointee(words->host, info->shape, 0), offset, size);
    }
    return NULL;
}

static const char *part_behind_cell(const struct describer *words, const struct pointers *pointers,
                                    uint32_t object, int64_t offset, int64_t size)
{
    int64_t pointer_size = pointers->objects.context->unit->address_type.bits;
    ARRAY_EACH (cell, pointers->cells) {
        const struct object *holder = &pointers->objects.list.items[cell->object];
        if (!points_to_start(cell->stored, object) || holder->var == IR_NONE ||
            cell->object == object)
            continue;
        host_handle shape = words->function->vars[holder->var].shape;
        if (holder->kind == OBJECT_POINTEE)
            shape = shape_pointee(words->host, shape, 0);
        return describe_part_behind(
            words, describe_object_part(words, pointers, cell->object, cell->offset, pointer_size),
            false, shape_pointee(words->host, shape, cell->offset), offset, size);
    }
    return NULL;
}

const char *describe_object_part(const struct describer *words, const struct pointers *pointers,
                                 uint32_t number, int64_t offset, int64_t size)
{
    const struct object *object = &pointers->objects.list.items[number];
    if (object->var != IR_NONE && (words->function->vars[object->var].flags & VAR_OBJECT))
        return describe_part(words, object->var, offset, size);
    const char *text = part_behind_register(words, pointers, number, offset, size);
    return text || object->kind != OBJECT_FRESH
               ? text
               : part_behind_cell(words, pointers, number, offset, size);
}

/* Also yields the type that the range is in, and where. */
static const char *first_level_text(const struct describer *words, const struct ir_unit *unit,
                                    const struct ir_instr *call, const struct place *place,
                                    host_handle *shape, int64_t *offset)
{
    const struct ir_operand *argument = call_argument(call->call, place);
    const struct ir_function *body = ir_loaded(call->call->callee->body);
    *offset = place->offset;
    if (place->root == ROOT_GLOBAL) {
        const struct ir_var *global = &unit->globals.items[place->number];
        *shape = global->shape;
        return describe_part_behind(words, words->host->name(words->arena, global->declaration),
                                    true, *shape, *offset, place->size);
    }
    if (!argument)
        return NULL;
    const struct ir_var *var = &words->function->vars[argument->var];
    if (argument->kind == OPERAND_ADDRESS || argument->kind == OPERAND_OBJECT) {
        *shape = var->shape;
        *offset += argument->value * 8;
        return describe_part_behind(words, describe_var(words, argument->var), true, *shape,
                                    *offset, place->size);
    }
    bool is_var = argument->kind == OPERAND_VAR;
    *shape = shape_pointee(words->host,
                           body && place->number < body->parameter_count
                               ? body->vars[place->number].shape
                           : is_var ? var->shape
                                    : NULL,
                           0);
    return describe_part_behind(words, describe_operand(words, argument),
                                is_var && (var->flags & VAR_REFERENCE), *shape, *offset,
                                place->size);
}

const char *describe_call_place(const struct describer *words, const struct ir_unit *unit,
                                const struct ir_instr *call, const struct place *place)
{
    const struct ir_operand *argument = call_argument(call->call, place);
    host_handle shape = NULL;
    int64_t offset = 0;
    if (!place->depth)
        return argument && argument->kind != OPERAND_CONSTANT ? describe_operand(words, argument)
                                                              : NULL;
    if (place->depth == 1)
        return first_level_text(words, unit, call, place, &shape, &offset);
    struct place link = place_pointer(*place, unit->address_type.bits);
    const char *pointer = first_level_text(words, unit, call, &link, &shape, &offset);
    /* A closure's members are named after what it captures. */
    const char *captured = pointer ? strstr(pointer, ".__") : NULL;
    return describe_part_behind(words, captured ? captured + strlen(".__") : pointer,
                                captured != NULL, shape_pointee(words->host, shape, offset),
                                place->offset, place->size);
}
