#include "checks/uninitialized/unset_reads.h"

bool is_copied_to_local(const struct accesses *accesses, const struct access *access)
{
    if (!access || access->copy_target == IR_NONE)
        return false;
    const struct objects *objects = &accesses->pointers.objects;
    const struct object *target = &objects->list.items[access->copy_target];
    bool is_result = target->kind == OBJECT_LOCAL &&
                     (objects->function->vars[target->var].flags & VAR_TEMPORARY) &&
                     target->var == ir_returned_object(objects->function);
    return !object_is_external(target) && !is_result;
}

/* A callee or a copy may go on to read any one part; other reads need the whole range unset. */
static bool needs_every_part(const struct chains *chains, const struct access *access)
{
    return access->kind == ACCESS_CALLEE_READ ||
           (access->kind == ACCESS_READ_SOMEWHERE && access->instr->op == IR_LOAD) ||
           is_copied_to_local(chains->reaching->accesses, access);
}

unset_read_list find_unset_reads(const struct chains *chains)
{
    const struct reaching *reaching = chains->reaching;
    const struct use *end = chains->uses.items + chains->uses.count;
    unset_read_list reads = {0};
    for (const struct use *first = chains->uses.items, *next = first; first < end; first = next) {
        const struct access *access = first->access;
        uint32_t undefined = 0, definite = 0;
        do {
            undefined += use_may_be(next, DEFINITION_UNDEFINED);
            definite += next->states == 1 << DEFINITION_UNDEFINED;
        } while (++next < end && access && next->access == access);
        if (!undefined || (access && !access_needs_value(access->kind)))
            continue;
        struct unset_read read = {first->instr,    access,      first->block, first->slot,
                                  first->slot + 1, first->slot, false};
        if (access) {
            read.first_slot = access->first_slot;
            read.end_slot = access->end_slot;
            read.owner = reaching->slots.of_object[access->object].first;
        }
        read.is_definite = definite == read.end_slot - read.first_slot;
        if (undefined == read.end_slot - read.first_slot ||
            (access && needs_every_part(chains, access)))
            *ARRAY_PUSH(&reaching->context->scratch, reads) = read;
    }
    return reads;
}

birth_list find_births(const struct reaching *reaching)
{
    const struct ir_function *function = reaching->function;
    struct arena *arena = &reaching->context->scratch;
    birth_list births = {0};
    for (uint32_t block = 0; block < function->block_count; block++)
        IR_EACH_INSTR (instr, function, block)
            if (instr->op == IR_UNDEFINE && instr->dest != IR_NONE)
                *ARRAY_PUSH(arena, births) = (struct birth){
                    function->vars[instr->dest].carried, ir_instr_number(function, instr), block};
    ARRAY_EACH (access, reaching->accesses->list)
        if ((access->kind == ACCESS_UNDEFINE || access->kind == ACCESS_MAYBE_UNDEFINE) &&
            access->end_slot)
            *ARRAY_PUSH(arena, births) =
                (struct birth){reaching->slots.of_object[access->object].first,
                               ir_instr_number(function, access->instr), access->block};
    return births;
}
