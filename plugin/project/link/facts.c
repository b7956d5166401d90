/* What only the whole project knows: how all its code treats a function, or a member. */
#include "infer/members/unset_members.h"
#include "project/link/linker.h"

enum {
    MOST_CALLS = 256
};

static void store_habits(struct program *program, const struct habits *habits)
{
    struct arena *scratch = &program->context.scratch;
    const uint64_t *symbols = program->loader.callee_symbols.items;
    struct table firsts = {0};
    for (uint32_t id = 0; id < program->unit.callees.count; id++) {
        uint32_t *first = table_slot(scratch, &firsts, symbols[id]);
        if (!*first) {
            *first = id + 1;
            continue;
        }
        habit_add(&habits->of_callee[*first - 1], &habits->of_callee[id]);
    }
    for (uint32_t id = 0; id < program->unit.callees.count; id++) {
        if (!symbols[id] || table_find(&firsts, symbols[id]) != id + 1)
            continue;
        struct codec codec = codec_writing(scratch);
        code_habit(&codec, &habits->of_callee[id]);
        link_record(program->linker, key_for(KEY_HABIT, symbols[id]), &codec);
    }
}

static const struct ir_function *function_of(struct program *program,
                                             const struct resolution *resolution)
{
    uint64_t definition = resolution->chosen.definition;
    return definition ? program->loader.function_of(&program->loader, definition) : NULL;
}

/* A function may have several names. */
static void store_calls(struct program *program, const struct habits *habits)
{
    struct linker *linker = program->linker;
    struct arena *scratch = &program->context.scratch;
    uint64_t *is_open = bits_new(scratch, program->unit.functions.count);
    ARRAY_EACH (resolution, linker->resolutions) {
        const struct ir_function *function = function_of(program, resolution);
        if (function && (resolution->has_unseen_callers || resolution->definition_count > 1 ||
                         resolution->chosen.strength != BINDING_STRONG))
            bits_set(is_open, function->id);
    }
    ARRAY_EACH (resolution, linker->resolutions) {
        const struct ir_function *function = function_of(program, resolution);
        if (!function || bits_test(is_open, function->id) ||
            habits->calls_of[function->id].count > MOST_CALLS)
            continue;
        struct arena_mark mark = arena_here(scratch);
        struct codec codec = codec_writing(scratch);
        code_calls(&codec, &habits->calls_of[function->id]);
        link_record(linker, key_for(KEY_CALLS, resolution->chosen.symbol), &codec);
        arena_rewind(scratch, mark);
    }
}

static struct stored_unset_member stored_form(struct program *program,
                                              const struct unset_member *unset)
{
    const struct host *host = program->unit.host;
    struct stored_unset_member stored = {
        .reader = host->name(&program->context.lasting, unset->reader->declaration),
        .member = member_loaded(host, unset->read),
        .allocation = ir_instr_number(unset->allocator, unset->allocation),
        .allocator = definition_of(unset->allocator)};
    for (const struct ir_instr *instr = unset->reader->instrs; instr < unset->read; instr++)
        stored.earlier_loads += member_loaded(host, instr) == stored.member;
    return stored;
}

static enum code_in_view view_of(const struct linker *linker)
{
    ARRAY_EACH (unit, linker->units)
        if (unit->is_for_shared_library)
            return VIEW_A_LIBRARY;
    return linker->has_program ? VIEW_A_PROGRAM : VIEW_A_LIBRARY;
}

static void store_unset_members(struct program *program)
{
    struct arena *lasting = &program->context.lasting;
    unset_member_list found = find_unset_members(&program->context, view_of(program->linker));
    ARRAY_EACH (first, found) {
        uint64_t source = program->homes.items[first->reader->id]->source;
        stored_unset_members members = {0};
        ARRAY_EACH (unset, found)
            if (program->homes.items[unset->reader->id]->source == source)
                *ARRAY_PUSH(lasting, members) = stored_form(program, unset);
        struct codec codec = codec_writing(lasting);
        code_unset_members(&codec, &members);
        link_record(program->linker, key_for(KEY_UNSET_MEMBERS, source), &codec);
    }
}

void store_facts(struct program *program)
{
    struct habits habits =
        find_habits(&program->context.lasting, &program->unit, program->is_repeat);
    store_habits(program, &habits);
    if (program->linker->is_complete) {
        store_calls(program, &habits);
        store_unset_members(program);
    }
}
