#include "checks/uninitialized/unset_query.h"

#include "symbolic/search/slicing.h"

static struct arena *scratch_of(const struct unset_query *asked)
{
    return &asked->chains->reaching->context->scratch;
}

static void add_goal(struct unset_query *asked, struct goal goal)
{
    *ARRAY_PUSH(scratch_of(asked), asked->query.goals) = goal;
}

/* What is copied stays undefined, so the reads of the copy, and of its copies, are goals too. */
static void add_reads_of_copies(struct unset_query *asked, uint32_t target, uint64_t *is_copy)
{
    const struct accesses *accesses = asked->chains->reaching->accesses;
    if (!bits_add(is_copy, target))
        return;
    ARRAY_EACH (access, accesses->list) {
        if (!bits_test(is_copy, access->object))
            continue;
        if (is_copied_to_local(accesses, access))
            bits_set(is_copy, access->copy_target);
        else if (access->kind == ACCESS_READ || access->kind == ACCESS_CALLEE_READ)
            add_goal(asked, (struct goal){access->instr, access->block, false, NULL});
    }
}

static void add_read(struct unset_query *asked, const struct unset_read *read, uint64_t *is_copy)
{
    const struct access *access = read->access;
    const struct need *need = access ? access->need : NULL;
    bool is_surely_read = !need || (!need->site && need_is_universal(need));
    if (access && is_copied_to_local(asked->chains->reaching->accesses, access) &&
        !read->is_definite)
        add_reads_of_copies(asked, access->copy_target, is_copy);
    else
        add_goal(asked, (struct goal){read->instr, read->block, read->is_definite && is_surely_read,
                                      read});
}

static void mark_births(struct unset_query *asked, const birth_list *all, uint32_t owner)
{
    struct path_query *query = &asked->query;
    const struct ir_function *function = query->function;
    uint64_t *births = bits_new(scratch_of(asked), function->instr_count);
    uint64_t *blocks = bits_new(scratch_of(asked), function->block_count);
    ARRAY_EACH (birth, *all) {
        if (birth->owner == owner) {
            bits_set(births, birth->instr);
            bits_set(blocks, birth->block);
        }
    }
    query->births = births;
    query->birth_blocks = blocks;
}

/* Which outcome a model has decides whether it reads, as `bind` does by the address's family. */
static void track_conditions(struct tracking *tracking, struct slice *slice,
                             const struct ir_instr *call)
{
    struct tracked_function *tracked = tracking_of(tracking, slice->chains->reaching->function);
    ARRAY_EACH (outcome, call->call->declared->outcomes)
        ARRAY_EACH (condition, outcome->when) {
            slice_add_place(slice, call, &condition->place);
            track_place(tracking, tracked, call, &condition->place);
        }
}

/* Which element is read decides whether it is set. */
static void track_goals(void *check, struct tracking *tracking)
{
    const struct unset_query *asked = check;
    struct slice slice = slice_new(asked->chains);
    ARRAY_EACH (goal, asked->query.goals) {
        const struct unset_read *read = goal->detail;
        if (read && read->access && read->access->kind == ACCESS_READ_SOMEWHERE &&
            !read->is_definite) {
            slice_add_operand(&slice, read->instr, &read->instr->a);
            slice_add_operand(&slice, read->instr, &read->instr->b);
        }
        const struct need *need = read && read->access ? read->access->need : NULL;
        if (need && !need->site && need->outcomes != EVERY_OUTCOME)
            track_conditions(tracking, &slice, read->instr);
    }
    track_slice(tracking, &slice);
}

void unset_query_start(struct unset_query *asked, const struct chains *chains,
                       const birth_list *births, const struct unset_read *reads, uint32_t count)
{
    const struct reaching *reaching = chains->reaching;
    const struct objects *objects = &reaching->accesses->pointers.objects;
    const struct access *access = reads->access;
    *asked = (struct unset_query){
        .query = {.function = reaching->function,
                  .subject = access ? objects->list.items[access->object].var
                                    : reaching->slots.list.items[reads->first_slot].var,
                  .offset = access ? access->offset : 0,
                  .end = access ? access->end : 0,
                  .track = track_goals,
                  .examine = examine_read,
                  .repairs = repairs_unset,
                  .check = asked},
        .chains = chains,
        .object = access ? access->object : IR_NONE,
        .fault_var = IR_NONE,
        .fault_offset = access ? access->offset : 0,
        .fault_size = access ? access->end - access->offset : 0,
    };
    mark_births(asked, births, reads->owner);
    uint64_t *is_copy = bits_new(scratch_of(asked), objects->list.count);
    for (uint32_t nth = 0; nth < count; nth++) {
        add_read(asked, &reads[nth], is_copy);
        if (access && reads[nth].access->offset < asked->query.offset)
            asked->query.offset = reads[nth].access->offset;
        if (access && reads[nth].access->end > asked->query.end)
            asked->query.end = reads[nth].access->end;
    }
}
