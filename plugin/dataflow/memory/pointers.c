/*
 * A register has a target if every assignment to it, null aside, points into the same object. So
 * has a pointer in memory. One with several targets points to an object of its own, and the
 * addresses that it gets count as lost.
 *
 *     struct job job = {.out = &v};    job.out has the target v
 *     run (&job);                      so the summary's `*job->out` is v
 */
#include "dataflow/memory/pointers.h"

#include "summary/apply.h"

enum {
    MOST_SWEEPS = 8
};

static const struct target unknown_target = {0, IR_NONE, false, true};
static const struct target null_target = {0, IR_NONE, false, false};

static struct target start_of(uint32_t object)
{
    return (struct target){0, object, true, true};
}

static struct target moved(struct target target, int64_t bits)
{
    target.offset += target.offset_is_known ? bits : 0;
    target.offset_is_known &= target.offset > -IR_UNBOUNDED / 4 && target.offset < IR_UNBOUNDED / 4;
    return target;
}

static bool merge(struct target *into, struct target from)
{
    if (!from.is_assigned || (into->is_assigned && into->object == IR_NONE))
        return false;
    if (!into->is_assigned)
        *into = from;
    else if (into->object != from.object)
        *into = unknown_target;
    else if (into->offset_is_known && (!from.offset_is_known || from.offset != into->offset))
        into->offset_is_known = false;
    else
        return false;
    return true;
}

struct target target_of(struct pointers *pointers, const struct ir_operand *operand)
{
    if (operand->kind == OPERAND_ADDRESS || operand->kind == OPERAND_OBJECT)
        return moved(start_of(object_of_var(&pointers->objects, operand->var)), operand->value * 8);
    if (operand->kind == OPERAND_CONSTANT && !operand->value)
        return null_target;
    if (operand->kind != OPERAND_VAR || operand->type.kind != SCALAR_POINTER || pointers->gave_up)
        return unknown_target;
    struct target target = pointers->of_register[operand->var];
    if (!target.is_assigned)
        return null_target;
    bool is_carried = pointers->objects.function->vars[operand->var].carried != IR_NONE;
    return target.object == IR_NONE && is_carried
               ? start_of(object_of_var(&pointers->objects, operand->var))
               : target;
}

/* The table also holds, under offset IR_UNBOUNDED, the latest cell of each object. */
static uint32_t *cell_number(struct pointers *pointers, uint32_t object, int64_t offset)
{
    return table_slot(&pointers->objects.context->scratch, &pointers->cell_numbers,
                      hash_mix(hash_mix(object, 1), (uint64_t)offset));
}

static struct pointer_cell *cell_at(struct pointers *pointers, struct target where)
{
    uint32_t *number = cell_number(pointers, where.object, where.offset);
    if (*number)
        return &pointers->cells.items[*number - 1];
    struct pointer_cell *cell = ARRAY_PUSH(&pointers->objects.context->scratch, pointers->cells);
    *number = pointers->cells.count;
    uint32_t *latest = cell_number(pointers, where.object, IR_UNBOUNDED);
    *cell = (struct pointer_cell){where.offset, null_target, where.object, IR_NONE, *latest, false};
    *latest = pointers->cells.count;
    return cell;
}

static void store_pointer(struct pointers *pointers, uint32_t block, struct target where,
                          struct target value)
{
    if (where.object == IR_NONE || !where.offset_is_known || !value.is_assigned)
        return;
    struct pointer_cell *cell = cell_at(pointers, where);
    if (cell->first_store_block == IR_NONE && !cell->is_loaded)
        cell->first_store_block = block;
    pointers->changed |= merge(&cell->stored, value) && cell->is_loaded;
}

const struct dominator_tree *pointers_dominators(struct pointers *pointers)
{
    if (!pointers->dominators.parent)
        pointers->dominators =
            find_dominators(&pointers->objects.context->scratch, pointers->objects.function);
    return &pointers->dominators;
}

static bool follows_store(struct pointers *pointers, const struct pointer_cell *cell,
                          uint32_t block)
{
    if (cell->first_store_block == IR_NONE || cell->first_store_block == block)
        return cell->first_store_block == block;
    return dominates(pointers_dominators(pointers), cell->first_store_block, block);
}

static struct target load_pointer(struct pointers *pointers, uint32_t block, struct target where)
{
    struct objects *objects = &pointers->objects;
    if (where.object == IR_NONE)
        return where;
    if (!where.offset_is_known || pointers->gave_up) {
        objects->list.items[where.object].leaks_pointers = true;
        return unknown_target;
    }
    struct pointer_cell *cell = cell_at(pointers, where);
    cell->is_loaded = true;
    bool has_entry_value = object_has_entry_value(objects, where.object);
    if (cell->stored.object != IR_NONE &&
        (!has_entry_value || follows_store(pointers, cell, block)))
        return cell->stored;
    return start_of(object_behind(objects, where.object, where.offset,
                                  has_entry_value && !cell->stored.is_assigned));
}

struct target target_of_place(struct pointers *pointers, uint32_t block,
                              const struct ir_instr *call, struct place place)
{
    const struct ir_operand *argument = call_argument(call->call, &place);
    struct target root = argument ? target_of(pointers, argument) : unknown_target;
    if (place.root == ROOT_GLOBAL)
        root = start_of(object_of_global(&pointers->objects, place.number));
    else if (place.root == ROOT_RESULT && ir_filled_object(call) != IR_NONE)
        root = start_of(object_of_var(&pointers->objects, ir_filled_object(call)));
    if (place.depth == 2)
        root = load_pointer(pointers, block, moved(root, place.link));
    return moved(root, place.offset);
}

struct target target_of_effect(struct pointers *pointers, uint32_t block,
                               const struct ir_instr *call, const struct effect *effect)
{
    if (!effect->born_in)
        return target_of_place(pointers, block, call, effect->place);
    uint32_t made = object_made_by(&pointers->objects, call, place_pointer(effect->place, 0));
    return moved(start_of(made), effect->place.offset);
}

static void copy_pointers(struct pointers *pointers, uint32_t block, struct target to,
                          struct target from, int64_t size)
{
    if (from.object == IR_NONE || !from.offset_is_known || from.object == to.object)
        return;
    for (uint32_t number = *cell_number(pointers, from.object, IR_UNBOUNDED); number;) {
        struct pointer_cell cell = pointers->cells.items[number - 1];
        if (cell.offset >= from.offset && cell.offset < from.offset + size)
            store_pointer(pointers, block, moved(to, cell.offset - from.offset), cell.stored);
        number = cell.next_in_object;
    }
}

struct call_site {
    struct pointers *pointers;
    const struct ir_instr *instr;
    uint32_t block;
    struct target result;
};

static struct target copied_pointer(const struct call_site *site, const struct amount *amount)
{
    const struct place *from = &amount->factor;
    if (from->root == ROOT_NONE || amount->scale != 1 || amount->is_length)
        return unknown_target;
    struct target target = target_of_place(site->pointers, site->block, site->instr, *from);
    return moved(from->depth ? load_pointer(site->pointers, site->block, target) : target,
                 amount->addend * 8);
}

static struct target source_target(const struct call_site *site, const struct value_source *source,
                                   struct place receiver)
{
    struct target target = unknown_target;
    if (source->kind == SOURCE_UNSET ||
        (source->kind == SOURCE_RANGE && span_equals(source->range, span_of(0, 0)))) {
        target = null_target;
    } else if (source->kind == SOURCE_FRESH) {
        target = start_of(object_made_by(&site->pointers->objects, site->instr, receiver));
    } else if (source->kind == SOURCE_VALUE) {
        target = copied_pointer(site, source->amount);
    } else if (source->kind == SOURCE_ADDRESS) {
        target = target_of_place(site->pointers, site->block, site->instr, source->place);
        target.offset_is_known &= source->place.size != IR_UNBOUNDED;
    }
    return source->or_other && source->kind != SOURCE_FRESH ? unknown_target : target;
}

static void give(void *state, const struct outcome *outcome)
{
    struct call_site *site = state;
    if (site->instr->type.kind == SCALAR_POINTER)
        merge(&site->result, source_target(site, &outcome->gives, place_value(ROOT_RESULT, 0)));
}

static void affect(void *state, const struct effect *effect, enum effect_kind kind)
{
    const struct call_site *site = state;
    struct pointers *pointers = site->pointers;
    if (kind == EFFECT_KEEPS ||
        effect->place.size != pointers->objects.context->unit->address_type.bits)
        return;
    struct target where = target_of_effect(pointers, site->block, site->instr, effect);
    if (where.object != IR_NONE)
        store_pointer(pointers, site->block, where,
                      source_target(site, &effect->value, effect->place));
}

static struct target call_result(struct pointers *pointers, uint32_t block,
                                 const struct ir_instr *instr)
{
    static const struct call_domain domain = {.give = give, .affect = affect};
    const struct summary *summary = summary_of_call(pointers->objects.context, instr->call);
    struct call_site site = {pointers, instr, block, null_target};
    if (summary->effects.count || instr->type.kind == SCALAR_POINTER)
        summary_apply(instr->call, summary, call_usual_outcomes(instr->call, summary), &domain,
                      &site);
    return site.result;
}

static struct target accessed(struct pointers *pointers, const struct ir_instr *access)
{
    struct target target = moved(target_of(pointers, &access->a), access->memory->place.offset);
    target.offset_is_known &= access->b.kind == OPERAND_NONE;
    return target;
}

static struct target derived(struct pointers *pointers, const struct ir_instr *instr)
{
    if (!derives_pointer(instr))
        return unknown_target;
    struct target target = target_of(pointers, &instr->a);
    int64_t step = 0;
    if (instr->op == IR_ADD)
        target.offset_is_known &=
            instr->b.kind == OPERAND_CONSTANT && pointer_step(instr->b.type, instr->b.value, &step);
    return moved(target, step);
}

static void assign(struct pointers *pointers, uint32_t var, struct target target)
{
    const struct ir_var *info = &pointers->objects.function->vars[var];
    if (info->definition_count == 1 && !(info->flags & VAR_PARAMETER))
        pointers->of_register[var] = target;
    else
        pointers->changed |= merge(&pointers->of_register[var], target);
}

static void visit(struct pointers *pointers, uint32_t block, const struct ir_instr *instr)
{
    bool gives_pointer = instr->type.kind == SCALAR_POINTER && instr->dest != IR_NONE;
    if (instr->op == IR_CALL) {
        struct target result = call_result(pointers, block, instr);
        if (gives_pointer)
            assign(pointers, instr->dest, result);
    } else if (instr->op == IR_COPY_MEMORY) {
        const struct ir_memory *memory = instr->memory;
        copy_pointers(pointers, block, accessed(pointers, instr),
                      moved(target_of(pointers, &memory->c), memory->source->offset),
                      memory->place.size);
    } else if (instr->op == IR_STORE && instr->type.kind == SCALAR_POINTER) {
        store_pointer(pointers, block, accessed(pointers, instr),
                      target_of(pointers, &instr->memory->c));
    } else if (gives_pointer) {
        assign(pointers, instr->dest,
               instr->op == IR_LOAD ? load_pointer(pointers, block, accessed(pointers, instr))
                                    : derived(pointers, instr));
    }
}

void find_pointers(struct pointers *pointers, struct analysis_context *context,
                   const struct ir_function *function)
{
    *pointers = (struct pointers){
        .objects = {.context = context, .function = function},
        .of_register = ARENA_NEW(&context->scratch, struct target, function->var_count),
        .changed = true};
    for (uint32_t var = 0; var < function->parameter_count; var++)
        if (function->vars[var].type.kind == SCALAR_POINTER &&
            !(function->vars[var].flags & VAR_OBJECT))
            pointers->of_register[var] = start_of(object_of_argument(&pointers->objects, var));
    /* The static chain of a nested function arrives without being a parameter. */
    for (uint32_t var = function->parameter_count; var < function->var_count; var++)
        if (!function->vars[var].definition_count &&
            !(function->vars[var].flags & VAR_HAS_UNDEFINE))
            pointers->of_register[var] = unknown_target;
    for (unsigned sweep = 0; pointers->changed && sweep < MOST_SWEEPS; sweep++) {
        pointers->changed = false;
        for (uint32_t rank = 0; rank < function->order_count; rank++)
            IR_EACH_INSTR (instr, function, function->order[rank])
                if (instr->type.kind == SCALAR_POINTER || instr->op == IR_CALL ||
                    instr->op == IR_COPY_MEMORY)
                    visit(pointers, function->order[rank], instr);
    }
    pointers->gave_up = pointers->changed;
}
