#include "project/use/join.h"

#include "infer/inference.h"
#include "project/load/stored_host.h"
#include "project/use/facts.h"

static bool find_record(struct loader *loader, uint64_t key, struct record *record)
{
    struct joint *joint = (struct joint *)loader;
    if (joint->own && store_find(joint->own, key, record) == RECORD_FOUND)
        return true;
    enum record_status status = store_find(&joint->index->store, key, record);
    if (status == RECORD_DAMAGED)
        longjmp(loader->on_damage, 1);
    if (joint->keeps_answers)
        *ARRAY_PUSH(&loader->unit->arena, joint->answers) =
            (struct answer){key, status == RECORD_FOUND ? record->digest : 0};
    return status == RECORD_FOUND;
}

static void read_body(const struct ir_function *function)
{
    struct stored_function *stored = (struct stored_function *)function;
    struct loader *loader = stored->loader;
    struct joint *joint = (struct joint *)loader;
    stored->function.load = NULL;
    load_body(stored);
    joint->bodies_read++;
    if (function->summary) {
        struct ir_codec coder =
            summary_reader(loader, loader_read(loader, key_for(KEY_SITES, stored->definition)));
        code_sites(&coder, (struct summary *)function->summary, function);
    }
    for (uint32_t nth = 0; nth < function->instr_count; nth++) {
        const struct ir_instr *instr = &function->instrs[nth];
        if (instr->op == IR_CALL && instr->call->dispatch)
            ((struct ir_dispatch *)instr->call->dispatch)->summary =
                infer_dispatch(&joint->context, instr->call);
    }
}

static const struct ir_function *find_function(struct loader *loader, uint64_t definition)
{
    struct joint *joint = (struct joint *)loader;
    struct ir_function *function = loader_recall(loader, definition);
    if (function || !definition_is_fresh(&joint->freshness, definition))
        return function;
    function = &stored_function_new(loader, definition)->function;
    function->id = loader->unit->functions.count + joint->function_count++;
    function->is_foreign = true;
    function->load = read_body;
    struct codec codec;
    if (loader_read_optional(loader, key_for(KEY_SUMMARY, definition), &codec)) {
        struct ir_codec coder = summary_reader(loader, codec);
        struct summary *summary = ARENA_NEW(&loader->unit->arena, struct summary, 1);
        code_summary(&coder, summary);
        function->summary = summary;
    }
    return loader_keep(loader, definition, function);
}

static void bind_callee(struct joint *joint, struct ir_callee *callee)
{
    struct loader *loader = &joint->loader;
    struct symbol symbol = joint->linkage->symbol(&loader->scratch, callee->declaration);
    uint64_t key = symbol.is_public ? public_symbol(loader->unit, symbol.name) : 0;
    *ARRAY_PUSH(&loader->unit->arena, loader->callee_symbols) = key;
    if (key && !callee->body && !callee->is_modelled)
        callee->body = load_definition(loader, key, symbol.signature);
}

static void join(struct joint *joint)
{
    struct loader *loader = &joint->loader;
    struct ir_unit *unit = loader->unit;
    loader->find = find_record;
    loader->function_of = find_function;
    joint->context.unit = unit;
    /* A remote compiler has only preprocessed text, and cannot tell what has changed. */
    joint->freshness = (struct freshness){.loader = loader,
                                          .index_path = joint->index->path,
                                          .is_assumed = joint->keeps_answers ||
                                                        !file_exists(joint->linkage->source)};
    joint->facts = facts_of_index(joint);
    unit->project = &joint->facts;
    loader_know_globals(loader, global_symbols(&loader->scratch, unit, joint->linkage));
    stored_host_install(loader);
    ARRAY_EACH (callee, unit->callees)
        bind_callee(joint, *callee);
}

bool work_with_index(struct joint *joint, void (*work)(void *data), void *data)
{
    if (setjmp(joint->loader.on_damage))
        return false;
    join(joint);
    work(data);
    return true;
}

void joint_release(struct joint *joint)
{
    context_release(&joint->context);
    arena_release(&joint->loader.scratch);
}
