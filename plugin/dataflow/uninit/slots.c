#include "dataflow/uninit/slots.h"

#include <stdlib.h>

/* One end of an access. Sorted, the distinct ends of an object's accesses bound its slots. */
struct boundary {
    int64_t offset;
    uint32_t object;
    uint32_t *slot;
};

static int compare_boundaries(const void *left, const void *right)
{
    const struct boundary *a = left, *b = right;
    if (a->object != b->object)
        return a->object < b->object ? -1 : 1;
    return (a->offset > b->offset) - (a->offset < b->offset);
}

/* An object that nothing reads needs no slots, unless its writes are to be summarized. */
static void drop_unread_objects(struct uninit *uninit)
{
    uint64_t *is_read = bits_new(&uninit->context->scratch, uninit->function->var_count);
    ARRAY_EACH (access, uninit->accesses.list)
        if (access_reads(access->kind))
            bits_set(is_read, access->object);
    uint32_t kept = 0;
    ARRAY_EACH (access, uninit->accesses.list)
        if (bits_test(is_read, access->object))
            uninit->accesses.list.items[kept++] = *access;
    uninit->accesses.list.count = kept;
}

static void divide_objects(struct uninit *uninit)
{
    struct arena *arena = &uninit->context->scratch;
    uint32_t count = 0;
    struct boundary *boundaries =
        ARENA_RAW(arena, struct boundary, 2 * (size_t)uninit->accesses.list.count);
    ARRAY_EACH (access, uninit->accesses.list) {
        boundaries[count++] =
            (struct boundary){access->offset, access->object, &access->first_slot};
        boundaries[count++] = (struct boundary){access->end, access->object, &access->end_slot};
    }
    qsort(boundaries, count, sizeof *boundaries, compare_boundaries);
    for (uint32_t nth = 0; nth < count; nth++) {
        const struct boundary *here = &boundaries[nth], *next = here + 1;
        *here->slot = uninit->slots.count;
        if (nth + 1 < count && next->object == here->object && next->offset != here->offset)
            *ARRAY_PUSH(arena, uninit->slots) =
                (struct slot){here->offset, next->offset, here->object};
    }
}

static void index_accesses_by_block(struct uninit *uninit)
{
    const struct ir_function *function = uninit->function;
    uninit->first_access = ARENA_RAW(&uninit->context->scratch, uint32_t, function->block_count);
    for (uint32_t block = 0; block < function->block_count; block++)
        uninit->first_access[block] =
            first_access_from(&uninit->accesses, function->blocks[block].first_instr);
}

void number_slots(struct uninit *uninit)
{
    const struct ir_function *function = uninit->function;
    struct arena *arena = &uninit->context->scratch;
    uninit->slot_of_register = ARENA_NEW(arena, uint32_t, function->carried_count);
    for (uint32_t var = 0; uninit->which == FOLLOW_LOCALS && var < function->var_count; var++) {
        if ((function->vars[var].flags & (VAR_HAS_UNDEFINE | VAR_OBJECT)) != VAR_HAS_UNDEFINE)
            continue;
        *ARRAY_PUSH(arena, uninit->slots) = (struct slot){0, 0, var};
        uninit->slot_of_register[function->vars[var].carried] = uninit->slots.count;
    }
    if (uninit->which == FOLLOW_LOCALS && uninit->accesses.list.count)
        drop_unread_objects(uninit);
    if (uninit->accesses.list.count) {
        divide_objects(uninit);
        index_accesses_by_block(uninit);
    }
}
