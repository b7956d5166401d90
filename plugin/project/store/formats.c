#include "project/store/formats.h"

/* Which enum it is matters only inside a body. */
static void code_plain_type(struct codec *codec, struct ir_scalar *type)
{
    CODE(codec, type->kind);
    CODE(codec, type->bits);
}

void code_export(struct codec *codec, struct stored_export *exported)
{
    CODE_KEY(codec, exported->symbol);
    CODE_KEY(codec, exported->definition);
    CODE_KEY(codec, exported->signature);
    CODE_KEY(codec, exported->outline);
    CODE(codec, exported->strength);
    CODE(codec, exported->is_hidden);
}

void code_manifest(struct codec *codec, struct manifest *manifest)
{
    CODE_KEY(codec, manifest->unit);
    CODE_KEY(codec, manifest->source);
    CODE(codec, manifest->address_bits);
    CODE(codec, manifest->is_for_shared_library);
    CODE(codec, manifest->defines_main);
    code_keys(codec, &manifest->definitions);
    code_keys(codec, &manifest->origins);
    code_keys(codec, &manifest->addressed);
    CODE_ARRAY(codec, manifest->exports);
    ARRAY_EACH (exported, manifest->exports)
        code_export(codec, exported);
}

void code_file(struct codec *codec, struct stored_file *file)
{
    CODE_STRING(codec, file->path);
    CODE(codec, file->size);
    CODE_KEY(codec, file->digest);
}

void code_callee(struct codec *codec, struct stored_callee *callee)
{
    CODE_KEY(codec, callee->symbol);
    CODE_KEY(codec, callee->definition);
    CODE_KEY(codec, callee->signature);
    CODE_KEY(codec, callee->declared);
    CODE_STRING(codec, callee->name);
    code_plain_type(codec, &callee->result);
    CODE(codec, callee->flags);
    CODE(codec, callee->returns_value);
    CODE(codec, callee->is_modelled);
}

void code_global(struct codec *codec, struct stored_global *global)
{
    CODE_KEY(codec, global->symbol);
    CODE_KEY(codec, global->shape);
    CODE_STRING(codec, global->name);
    CODE(codec, global->size);
    code_plain_type(codec, &global->type);
    CODE(codec, global->flags);
    CODE(codec, global->is_partial);
    CODE_ARRAY(codec, global->data);
    ARRAY_EACH (datum, global->data) {
        CODE(codec, datum->offset);
        CODE(codec, datum->size);
        CODE(codec, datum->value);
    }
}

void code_shape(struct codec *codec, struct stored_shape *shape)
{
    CODE_STRING(codec, shape->name);
    CODE_KEY(codec, shape->target);
    CODE(codec, shape->size);
    CODE(codec, shape->kind);
    CODE(codec, shape->is_in_main_file);
    CODE_ARRAY(codec, shape->members);
    ARRAY_EACH (member, shape->members) {
        CODE_STRING(codec, member->name);
        CODE_KEY(codec, member->shape);
        CODE(codec, member->offset);
        CODE(codec, member->size);
        CODE(codec, member->is_private);
    }
}

void code_enumeration(struct codec *codec, stored_enumeration *enumeration)
{
    CODE_ARRAY(codec, *enumeration);
    ARRAY_EACH (enumerator, *enumeration) {
        CODE_STRING(codec, enumerator->name);
        CODE(codec, enumerator->value);
    }
}

static void code_near(struct codec *codec, struct source_position *position,
                      struct source_position near)
{
    position->file = near.file;
    position->line = near.line + (int)code_number(codec, position->line - near.line);
    CODE(codec, position->column);
}

void code_positions(struct codec *codec, stored_positions *positions)
{
    struct source_position last = {0};
    CODE_ARRAY(codec, *positions);
    ARRAY_EACH (position, *positions) {
        if (code_number(codec, position->caret.file != last.file))
            last.file = code_string(codec, position->caret.file);
        code_near(codec, &position->caret, last);
        last = position->caret;
        code_near(codec, &position->extent.first, last);
        code_near(codec, &position->extent.last, last);
    }
}

void code_habit(struct codec *codec, struct habit *habit)
{
    CODE(codec, habit->calls);
    CODE(codec, habit->tested);
    CODE(codec, habit->trusted);
    CODE(codec, habit->followed);
}

void code_unset_members(struct codec *codec, stored_unset_members *members)
{
    CODE_ARRAY(codec, *members);
    ARRAY_EACH (unset, *members) {
        CODE_STRING(codec, unset->reader);
        CODE_KEY(codec, unset->member);
        CODE(codec, unset->earlier_loads);
        CODE(codec, unset->allocation);
        CODE_KEY(codec, unset->allocator);
    }
}

static void code_argument(struct codec *codec, struct ir_operand *argument)
{
    CODE(codec, argument->kind);
    code_plain_type(codec, &argument->type);
    if (argument->kind == OPERAND_CONSTANT)
        CODE(codec, argument->value);
}

void code_calls(struct codec *codec, call_list *calls)
{
    CODE_ARRAY(codec, *calls);
    ARRAY_EACH (each, *calls) {
        struct ir_call *call = code_room(codec, *each, sizeof *call);
        *each = call;
        CODE_ITEMS(codec, call->arguments, call->argument_count);
        for (uint32_t nth = 0; nth < call->argument_count; nth++)
            code_argument(codec, &call->arguments[nth]);
    }
}

uint64_t store_add_coded(struct arena *arena, struct store_writer *writer, uint64_t key,
                         const struct codec *codec)
{
    struct bytes contents = {codec->written.items, codec->written.count};
    if (!key)
        key = key_for(KEY_CONTENT, hash_bytes(0, contents.data, contents.size));
    if (!store_holds(writer, key)) {
        contents.data = arena_copy(arena, contents.data, contents.size);
        store_add(arena, writer, record_of(key, contents));
    }
    return key;
}
