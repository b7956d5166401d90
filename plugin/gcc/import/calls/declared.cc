// Gives each callee, and each call, the summary that holds where no body is known.
#include "gcc/import/binding.h"

// Null at first. Summaries that are made from the same words are shared.
static const summary *&shared_summary(importer &in, const uint64_t *words, size_t count)
{
    uint64_t key = count;
    for (size_t nth = 0; nth < count; nth++)
        key = hash_mix(key, words[nth]);
    uint32_t *number = table_slot(&in.unit.arena, &in.summary_numbers, key);
    if (!*number) {
        *ARRAY_PUSH(&in.unit.arena, in.summaries) = nullptr;
        *number = in.summaries.count;
    }
    return in.summaries.items[*number - 1];
}

static const summary *summary_from(importer &in, const attributes &promised)
{
    static_assert(__has_unique_object_representations(attributes), "it is hashed as bytes");
    uint64_t words[sizeof promised / sizeof(uint64_t)];
    memcpy(words, &promised, sizeof words);
    const summary *&shared = shared_summary(in, words, COUNT_OF(words));
    if (!shared)
        shared = summary_of_attributes(&in.unit.arena, &promised);
    return shared;
}

const summary *plain_summary(importer &in, bool is_pure)
{
    attributes promised = {};
    promised.reach = is_pure ? REACH_PURE : REACH_ANYTHING;
    promised.gives_address = is_pure;
    return summary_from(in, promised);
}

static void note_recipe(importer &in, const ir_callee &callee, tree type, call_recipe recipe)
{
    model &base = recipe.base;
    if (stdarg_p(type)) {
        base.format = base.format.kind ? base.format : read_format_attribute(type);
        recipe.needs_every_pointer = needs_every_pointer(type);
    }
    if (!base.format.kind && !recipe.needs_every_pointer && !base.subscript.base.root &&
        !base.is_of_virtual_base)
        return;
    base.summary = *callee.declared;
    *ARRAY_PUSH(&in.unit.arena, in.recipes) =
        (call_recipe *)arena_copy(&in.unit.arena, &recipe, sizeof recipe);
    *table_slot(&in.unit.arena, &in.recipe_numbers, callee.id) = in.recipes.count;
}

const call_recipe *recipe_of(importer &in, const ir_callee &callee)
{
    uint32_t number = table_find(&in.recipe_numbers, callee.id);
    return number ? in.recipes.items[number - 1] : nullptr;
}

void declare_callee(importer &in, ir_callee &callee, gcall *statement, tree type)
{
    tree decl = (tree)callee.declaration;
    attributes promised = read_attributes(statement, decl, type);
    model found;
    model_origin origin = decl ? find_model(in, decl, &found) : NO_MODEL;
    callee.is_modelled = origin != NO_MODEL;
    if (!callee.is_modelled) {
        callee.declared = summary_from(in, promised);
        if (stdarg_p(type))
            note_recipe(in, callee, type, {});
        return;
    }
    if (found.summary.reach >= REACH_PURE)
        callee.flags |= CALLEE_PURE;
    // GCC optimizes on `nonnull`, whatever a model says.
    summary_need_non_null(&in.unit.arena, &found.summary, promised.non_null & promised.pointers);
    callee.declared = (summary *)arena_copy(&in.unit.arena, &found.summary, sizeof found.summary);
    note_recipe(in, callee, type, {found, origin == BUILTIN_MODEL, false});
}

// A translation, which `format_arg` marks, has the conversions of its original.
static const char *literal_text(tree pointer)
{
    if (TREE_CODE(pointer) == SSA_NAME) {
        auto *call = safe_dyn_cast<gcall *>(SSA_NAME_DEF_STMT(pointer));
        tree type = call ? gimple_call_fntype(call) : nullptr;
        tree mark = type ? lookup_attribute("format_arg", TYPE_ATTRIBUTES(type)) : nullptr;
        tree position = mark && TREE_VALUE(mark) ? TREE_VALUE(TREE_VALUE(mark)) : nullptr;
        if (!position || !tree_fits_uhwi_p(position) ||
            tree_to_uhwi(position) - 1 >= gimple_call_num_args(call))
            return nullptr;
        pointer = gimple_call_arg(call, tree_to_uhwi(position) - 1);
    }
    return TREE_CODE(pointer) == ADDR_EXPR ? c_getstr(pointer) : nullptr;
}

static const char *literal_argument(gcall *statement, uint32_t nth)
{
    return nth < gimple_call_num_args(statement) ? literal_text(gimple_call_arg(statement, nth))
                                                 : nullptr;
}

static uint8_t bits_of(tree type)
{
    return (uint8_t)size_in_bits(TYPE_SIZE(type));
}

static const summary *summary_of_scan(importer &in, gcall *statement, format_call call)
{
    const format_sizes sizes = {
        bits_of(short_integer_type_node), bits_of(integer_type_node),
        bits_of(long_integer_type_node),  bits_of(long_long_integer_type_node),
        bits_of(size_type_node),          bits_of(ptr_type_node),
        bits_of(float_type_node),         bits_of(double_type_node),
        bits_of(long_double_type_node),   bits_of(integer_type_node)};
    call.sizes = &sizes;
    call.has_literal_input = literal_argument(statement, call.model->format.input);
    return summary_of_scanf(&in.unit.arena, &call);
}

static const summary *summary_of_print(importer &in, const ir_callee &callee,
                                       const format_call &call)
{
    printed_arguments printed = printed_arguments_of(&call);
    if (!printed.understood)
        return callee.declared;
    const uint64_t words[] = {callee.id, printed.understood, printed.strings, printed.counts};
    const summary *&shared = shared_summary(in, words, COUNT_OF(words));
    if (!shared)
        shared = summary_of_printf(&in.unit.arena, &call, &printed);
    return shared;
}

static uint64_t pointer_arguments(const ir_call &call, uint32_t first)
{
    uint64_t pointers = 0;
    for (uint32_t nth = first; nth < call.argument_count && nth < 64; nth++)
        pointers |= (uint64_t)(call.arguments[nth].type.kind == SCALAR_POINTER) << nth;
    return pointers;
}

static void declare_variadic_call(importer &in, gcall *statement, ir_call &call,
                                  const call_recipe &recipe)
{
    const format_use &use = recipe.base.format;
    uint64_t pointers = use.kind ? pointer_arguments(call, use.first) : 0;
    const char *text = pointers ? literal_argument(statement, use.format) : nullptr;
    if (text) {
        format_call format = {&recipe.base, text, nullptr, pointers, recipe.rejects_null, false};
        call.declared = use.kind == FORMAT_SCANF ? summary_of_scan(in, statement, format)
                                                 : summary_of_print(in, *call.callee, format);
    }
    if (recipe.needs_every_pointer) {
        summary *extended = summary_extended(&in.unit.arena, call.declared);
        summary_need_non_null(&in.unit.arena, extended, pointer_arguments(call, 0));
        call.declared = extended;
    }
}

// A handler exists to look at its variable. One that this file defines speaks for itself.
static bool is_cleanup(gcall *statement, tree callee)
{
    tree argument = gimple_call_arg(statement, 0);
    tree object = TREE_CODE(argument) == ADDR_EXPR ? TREE_OPERAND(argument, 0) : nullptr;
    tree attribute =
        object && VAR_P(object) ? lookup_attribute("cleanup", DECL_ATTRIBUTES(object)) : nullptr;
    return attribute && callee && DECL_EXTERNAL(callee) && !DECL_INITIAL(callee) &&
           TREE_VALUE(TREE_VALUE(attribute)) == DECL_NAME(callee);
}

void declare_call(importer &in, gcall *statement, ir_call &call)
{
    call.declared = call.callee->declared;
    if (const call_recipe *recipe = recipe_of(in, *call.callee)) {
        if (recipe->base.is_of_virtual_base && call.argument_count)
            pass_derived_object(in, statement, call);
        declare_variadic_call(in, statement, call, *recipe);
    } else if (gimple_call_num_args(statement) == 1 && !call.callee->is_modelled &&
               is_cleanup(statement, (tree)call.callee->declaration)) {
        summary *extended = summary_extended(&in.unit.arena, call.declared);
        summary_add_need(&in.unit.arena, extended, NEED_SOME_SET, place_of_target(0, IR_UNBOUNDED));
        call.declared = extended;
    }
}
