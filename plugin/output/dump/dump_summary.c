/* A function's summary, in the text form of models. */
#include "output/dump/dump_builder.h"

#include "ir/shape.h"
#include "summary/text/print.h"

static const char *argument_name(void *context, uint32_t number)
{
    const struct dump_builder *builder = context;
    return number < builder->words.function->parameter_count ? describe_var(&builder->words, number)
                                                             : NULL;
}

static const char *global_name(void *context, uint32_t number)
{
    const struct dump_builder *builder = context;
    return builder->words.host->name(builder->words.arena,
                                     builder->context->unit->globals.items[number].declaration);
}

/* The type of what the first level of a place lies in. */
static host_handle root_shape(const struct dump_builder *builder, const struct place *place)
{
    const struct ir_function *function = builder->words.function;
    if (place->root == ROOT_GLOBAL)
        return builder->context->unit->globals.items[place->number].shape;
    uint32_t var = place->root == ROOT_ARGUMENT ? place->number : ir_returned_value(function);
    if (var >= function->var_count)
        return NULL;
    const struct ir_var *root = &function->vars[var];
    return root->type.kind == SCALAR_POINTER ? shape_pointee(builder->words.host, root->shape, 0)
                                             : root->shape;
}

static const char *member_name(void *context, const struct place *place)
{
    const struct dump_builder *builder = context;
    const struct host *host = builder->words.host;
    host_handle shape = root_shape(builder, place);
    shape = place->depth == 2 ? shape_pointee(host, shape, place->link) : shape;
    return shape && shape_is_member(host, shape, place->offset, place->size)
               ? shape_member_path(host, builder->words.arena, shape, place->offset, place->size)
               : NULL;
}

static int site_line(void *context, const struct ir_instr *site)
{
    return dump_line(context, site->location);
}

static struct summary_names names_for(struct dump_builder *builder)
{
    const struct ir_function *function = builder->words.function;
    uint32_t returned = ir_returned_value(function);
    struct summary_names names = {.function = builder->dump->name,
                                  .parameter_count = function->parameter_count,
                                  .result_is_aggregate = ir_returned_object(function) != IR_NONE,
                                  .pointer_bits = builder->context->unit->address_type.bits,
                                  .context = builder,
                                  .argument = argument_name,
                                  .global = global_name,
                                  .member = member_name,
                                  .line = site_line};
    if (returned != IR_NONE)
        names.result = function->vars[returned].type;
    for (uint32_t nth = 0; nth < function->parameter_count && nth < 64; nth++) {
        const struct ir_var *parameter = &function->vars[nth];
        names.pointers |= (uint64_t)(parameter->type.kind == SCALAR_POINTER) << nth;
        names.aggregates |=
            (uint64_t)(parameter->type.kind == SCALAR_OPAQUE && (parameter->flags & VAR_OBJECT))
            << nth;
    }
    return names;
}

void dump_add_summary(struct dump_builder *builder)
{
    struct arena *arena = builder->words.arena;
    const struct summary *summary = builder->context->inferred[builder->words.function->id];
    struct summary_names names = names_for(builder);
    struct text_builder text = {0};
    if (summary)
        summary_print(arena, &text, summary, &names);
    else
        text_append_string(arena, &text, "# none: the function is too large, or has a barrier\n");
    for (const char *line = text_string(&text); *line; line += strcspn(line, "\n") + 1)
        *ARRAY_PUSH(arena, builder->dump->summary) =
            text_printable(arena, arena_substring(arena, line, strcspn(line, "\n")));
}
