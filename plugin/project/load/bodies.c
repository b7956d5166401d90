#include "project/load/loader.h"
#include "project/load/stored_host.h"

struct body_reader {
    struct stored_function *stored;
    struct loader *loader;
    uint32_t first_location, location_count;
};

static struct loader *loader_of(const struct ir_codec *coder)
{
    return ((struct body_reader *)coder->owner)->loader;
}

static host_handle new_declaration(struct loader *loader, struct stored_declaration declaration)
{
    return stored_handle(arena_copy(&loader->unit->arena, &declaration, sizeof declaration));
}

static void read_enumeration(struct ir_codec *coder, uint16_t *number)
{
    *number = load_enumeration(loader_of(coder), code_key(&coder->codec, 0));
}

static void read_shape(struct ir_codec *coder, host_handle *shape)
{
    *shape = shape_handle(loader_of(coder), code_key(&coder->codec, 0));
}

static void read_declaration(struct ir_codec *coder, struct ir_var *var)
{
    struct loader *loader = loader_of(coder);
    if (var->flags & VAR_GLOBAL)
        var->global = load_global(loader, code_key(&coder->codec, 0), &var->declaration);
    else if (!(var->flags & VAR_TEMPORARY))
        var->declaration = new_declaration(
            loader, (struct stored_declaration){.name = code_string(&coder->codec, NULL)});
}

static void read_literal(struct ir_codec *coder, struct ir_operand *operand)
{
    struct loader *loader = loader_of(coder);
    operand->value = (int64_t)code_key(&coder->codec, 0);
    struct stored_declaration literal = {.text = code_string(&coder->codec, NULL)};
    if (literal.text) {
        *ARRAY_PUSH(&loader->unit->arena, loader->unit->literals) =
            new_declaration(loader, literal);
        operand->var = loader->unit->literals.count;
    }
}

static void read_callee(struct ir_codec *coder, const struct ir_callee **callee)
{
    *callee = load_callee(loader_of(coder), code_key(&coder->codec, 0));
}

static void read_declared(struct ir_codec *coder, const struct summary **summary)
{
    *summary = load_declared(loader_of(coder), code_key(&coder->codec, 0));
}

static void read_location(struct ir_codec *coder, host_location *location)
{
    struct body_reader *reader = coder->owner;
    struct loader *loader = reader->loader;
    uint32_t number = (uint32_t)code_number(&coder->codec, 0);
    if (number > reader->location_count) {
        int64_t flags = code_number(&coder->codec, 0), distance = code_number(&coder->codec, 0);
        struct stored_location stored = {reader->stored,
                                         reader->location_count++,
                                         loader->locations.count - (uint32_t)distance,
                                         flags & 1,
                                         flags & 2,
                                         0};
        if (loader->locations.count < loader->location_limit - loader->first_location)
            *ARRAY_PUSH(&loader->unit->arena, loader->locations) = stored;
    }
    number = number ? reader->first_location + number - 1 : IR_NONE;
    *location = number < loader->locations.count ? loader->first_location + number : 0;
}

struct stored_function *stored_function_new(struct loader *loader, uint64_t definition)
{
    struct stored_function *stored = ARENA_NEW(&loader->unit->arena, struct stored_function, 1);
    stored->loader = loader;
    stored->definition = definition;
    stored->function.declaration = stored_handle(&stored->declaration);
    return stored;
}

void load_body(struct stored_function *stored)
{
    static const struct references references = {.enumeration = read_enumeration,
                                                 .shape = read_shape,
                                                 .declaration = read_declaration,
                                                 .literal = read_literal,
                                                 .callee = read_callee,
                                                 .declared = read_declared,
                                                 .location = read_location};
    struct loader *loader = stored->loader;
    struct arena_mark mark = arena_here(&loader->scratch);
    struct body_reader reader = {stored, loader, loader->locations.count, 0};
    struct ir_codec coder = {loader_read(loader, key_for(KEY_BODY, stored->definition)),
                             &references, &reader};
    stored->declaration.name = code_string(&coder.codec, NULL);
    code_body(&coder, &stored->function);
    arena_rewind(&loader->scratch, mark);
}

const struct ir_function *load_own_function(struct loader *loader, uint64_t definition)
{
    struct ir_unit *unit = loader->unit;
    struct ir_function *function = &stored_function_new(loader, definition)->function;
    function->id = unit->functions.count;
    *ARRAY_PUSH(&unit->arena, unit->functions) = function;
    return loader_keep(loader, definition, function);
}

void number_dispatches(struct ir_unit *unit, const struct ir_function *function)
{
    for (uint32_t nth = 0; nth < function->instr_count; nth++) {
        const struct ir_instr *instr = &function->instrs[nth];
        if (instr->op == IR_CALL && instr->call->dispatch) {
            struct ir_dispatch *dispatch = (struct ir_dispatch *)instr->call->dispatch;
            dispatch->id = unit->dispatches.count;
            *ARRAY_PUSH(&unit->arena, unit->dispatches) = dispatch;
        }
    }
}
