#include "ir/builder.h"
#include "project/load/loader.h"
#include "project/load/stored_host.h"

void loader_know_globals(struct loader *loader, const uint64_t *symbols)
{
    struct ir_unit *unit = loader->unit;
    for (uint32_t nth = 0; nth < unit->globals.count; nth++) {
        *table_slot(&unit->arena, &loader->global_numbers, symbols[nth]) = nth + 1;
        *ARRAY_PUSH(&unit->arena, loader->global_records) = 0;
    }
    ir_add_errno(unit);
    if (!loader->global_records.count)
        *ARRAY_PUSH(&unit->arena, loader->global_records) = 0;
}

struct loaded_global {
    struct stored_declaration declaration;
    struct stored_global stored;
    uint32_t number;
};

/* A definition says more than a declaration. Two that differ are of two programs. */
static void merge_global(struct loader *loader, uint64_t key, struct ir_var var)
{
    struct ir_var *known = &loader->unit->globals.items[var.global];
    uint64_t *record = &loader->global_records.items[var.global];
    if (!*record || !(var.flags & VAR_DEFINED_HERE))
        return;
    if (known->flags & VAR_DEFINED_HERE) {
        known->flags &= ~(uint32_t)VAR_CONSTANT_DATA;
        known->size = known->size == var.size ? var.size : IR_UNBOUNDED;
    } else {
        *known = var;
        *record = key;
    }
}

static struct loaded_global *read_global(struct loader *loader, uint64_t key)
{
    struct ir_unit *unit = loader->unit;
    struct loaded_global *loaded = ARENA_NEW(&unit->arena, struct loaded_global, 1);
    struct stored_global *stored = &loaded->stored;
    struct codec codec = loader_read(loader, key);
    code_global(&codec, stored);
    loaded->declaration = (struct stored_declaration){.name = stored->name, .global = stored};
    uint32_t *number = table_slot(&unit->arena, &loader->global_numbers, stored->symbol);
    struct ir_var var = {.declaration = stored_handle(&loaded->declaration),
                         .shape = shape_handle(loader, stored->shape),
                         .size = stored->size,
                         .type = stored->type,
                         .flags = stored->flags,
                         .definition = IR_NONE,
                         .carried = IR_NONE,
                         .global = *number - 1};
    if (*number) {
        merge_global(loader, key, var);
    } else {
        *number = 1 + ir_add_global(unit, var);
        *ARRAY_PUSH(&unit->arena, loader->global_records) = key;
    }
    loaded->number = *number - 1;
    return loader_keep(loader, key, loaded);
}

uint32_t load_global(struct loader *loader, uint64_t key, host_handle *declaration)
{
    if (!key)
        return IR_ERRNO;
    struct loaded_global *loaded = loader_recall(loader, key);
    loaded = loaded ? loaded : read_global(loader, key);
    *declaration = stored_handle(&loaded->declaration);
    return loaded->number;
}

static void read_global_number(struct ir_codec *coder, uint32_t *number)
{
    host_handle declaration = NULL;
    *number = load_global(coder->owner, code_key(&coder->codec, 0), &declaration);
}

struct ir_codec summary_reader(struct loader *loader, struct codec codec)
{
    static const struct references references = {.global = read_global_number};
    return (struct ir_codec){codec, &references, loader};
}

const struct summary *load_declared(struct loader *loader, uint64_t key)
{
    struct summary *summary = loader_recall(loader, key);
    if (summary || !key)
        return summary;
    struct ir_codec coder = summary_reader(loader, loader_read(loader, key));
    summary = ARENA_NEW(&loader->unit->arena, struct summary, 1);
    code_summary(&coder, summary);
    return loader_keep(loader, key, summary);
}

const struct ir_function *load_definition(struct loader *loader, uint64_t symbol,
                                          uint64_t signature)
{
    struct stored_export exported = {0};
    struct codec codec;
    if (!loader_read_optional(loader, key_for(KEY_DEFINITION, symbol), &codec))
        return NULL;
    code_export(&codec, &exported);
    bool fits = !signature || !exported.signature || signature == exported.signature;
    return fits ? loader->function_of(loader, exported.definition) : NULL;
}

const struct ir_callee *load_callee(struct loader *loader, uint64_t key)
{
    struct ir_unit *unit = loader->unit;
    struct ir_callee *callee = loader_recall(loader, key);
    if (callee)
        return callee;
    struct codec codec = loader_read(loader, key);
    struct stored_callee stored = {0};
    code_callee(&codec, &stored);
    callee = ir_add_callee(unit);
    *ARRAY_PUSH(&unit->arena, loader->callee_symbols) = stored.symbol;
    struct stored_declaration declaration = {.name = stored.name};
    if (stored.name)
        callee->declaration =
            stored_handle(arena_copy(&unit->arena, &declaration, sizeof declaration));
    callee->declared = load_declared(loader, stored.declared);
    callee->result = stored.result;
    callee->flags = stored.flags;
    callee->returns_value = stored.returns_value;
    callee->is_modelled = stored.is_modelled;
    if (stored.definition)
        callee->body = loader->function_of(loader, stored.definition);
    else if (stored.symbol && !stored.is_modelled)
        callee->body = load_definition(loader, stored.symbol, stored.signature);
    return loader_keep(loader, key, callee);
}
