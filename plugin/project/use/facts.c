#include "project/use/facts.h"

#include "infer/members/unset_members.h"

/* Such a fact counts this unit's code too, and any edit may undo it. */
static bool read_fact(struct joint *joint, uint64_t key, struct codec *codec)
{
    struct codec source;
    return loader_read_optional(&joint->loader, key, codec) &&
           loader_read_optional(&joint->loader, key_for(KEY_SOURCE, source_symbol(joint->linkage)),
                                &source) &&
           project_is_fresh(&joint->freshness);
}

static bool habit_of(void *owner, const struct ir_callee *callee, struct habit *habit)
{
    struct joint *joint = owner;
    uint64_t symbol = joint->loader.callee_symbols.items[callee->id];
    struct codec codec;
    if (!symbol || !read_fact(joint, key_for(KEY_HABIT, symbol), &codec))
        return false;
    code_habit(&codec, habit);
    return true;
}

static const call_list *calls_of(void *owner, const struct ir_function *function)
{
    struct joint *joint = owner;
    struct loader *loader = &joint->loader;
    struct symbol symbol = joint->linkage->symbol(&loader->scratch, function->declaration);
    uint64_t key = key_for(KEY_CALLS, public_symbol(loader->unit, symbol.name));
    call_list *calls = loader_recall(loader, key);
    struct codec codec;
    if (calls || !symbol.is_public || !read_fact(joint, key, &codec))
        return calls;
    calls = ARENA_NEW(&loader->unit->arena, call_list, 1);
    code_calls(&codec, calls);
    return loader_keep(loader, key, calls);
}

static bool find_read(struct joint *joint, struct stored_unset_member stored,
                      struct unset_member *unset)
{
    const struct ir_unit *unit = joint->loader.unit;
    ARRAY_EACH (function, unit->functions) {
        const char *name = unit->host->name(&joint->loader.scratch, (*function)->declaration);
        if (!name || !stored.reader || strcmp(name, stored.reader) != 0)
            continue;
        for (uint32_t nth = 0, earlier = 0; nth < (*function)->instr_count; nth++) {
            unset->reader = *function;
            unset->read = &(*function)->instrs[nth];
            if (member_loaded(unit->host, unset->read) == stored.member &&
                earlier++ == stored.earlier_loads)
                return true;
        }
    }
    return false;
}

static bool unset_members(void *owner, unset_member_list *members)
{
    struct joint *joint = owner;
    struct loader *loader = &joint->loader;
    stored_unset_members stored = {0};
    struct codec codec;
    if (!read_fact(joint, key_for(KEY_UNSET_MEMBERS, source_symbol(joint->linkage)), &codec))
        return false;
    code_unset_members(&codec, &stored);
    ARRAY_EACH (each, stored) {
        struct unset_member unset = {.allocator =
                                         ir_loaded(loader->function_of(loader, each->allocator))};
        if (!unset.allocator || !find_read(joint, *each, &unset))
            continue;
        unset.allocation = &unset.allocator->instrs[each->allocation];
        *ARRAY_PUSH(&loader->unit->arena, *members) = unset;
    }
    return true;
}

struct project_facts facts_of_index(struct joint *joint)
{
    return (struct project_facts){joint, habit_of, calls_of, unset_members};
}
