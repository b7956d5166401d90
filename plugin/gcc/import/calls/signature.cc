// GCC's types, as a model sees them.
#include "gcc/import/binding.h"

static type_form form_of(tree type)
{
    if (TREE_CODE(type) == REFERENCE_TYPE)
        return TYPE_REF_IS_RVALUE(type) ? FORM_RVALUE_REFERENCE : FORM_REFERENCE;
    if (POINTER_TYPE_P(type))
        return FORM_POINTER;
    if (INTEGRAL_TYPE_P(type))
        return FORM_INTEGER;
    if (FLOAT_TYPE_P(type) && !VECTOR_TYPE_P(type))
        return FORM_FLOAT;
    if (RECORD_OR_UNION_TYPE_P(type))
        return FORM_RECORD;
    return VOID_TYPE_P(type) ? FORM_VOID : TREE_CODE(type) == ARRAY_TYPE ? FORM_ARRAY : FORM_OTHER;
}

static type_facts facts_of(host_handle handle)
{
    tree type = (tree)handle, name = TYPE_IDENTIFIER(TYPE_MAIN_VARIANT(type));
    type_facts facts = {};
    facts.form = form_of(type);
    if (facts.form == FORM_ARRAY || form_is_address(facts.form))
        facts.target = TREE_TYPE(type);
    facts.identity = TYPE_MAIN_VARIANT(type);
    facts.has_own_copy = TREE_ADDRESSABLE(type);
    facts.size = size_in_bits(TYPE_SIZE(type));
    facts.name = TREE_CODE(type) == NULLPTR_TYPE ? "nullptr_t"
                 : name                          ? IDENTIFIER_POINTER(name)
                                                 : nullptr;
    facts.scalar = import_type(the_importer, type);
    facts.is_const = TYPE_READONLY(strip_array_types(type));
    return facts;
}

static bool has_fixed_position(tree field)
{
    return TREE_CODE(field) == FIELD_DECL && DECL_FIELD_OFFSET(field) &&
           size_in_bits(DECL_FIELD_OFFSET(field)) < IR_UNBOUNDED / 1024;
}

// Looks exactly `depth` members down. Sets `goes_deeper` if there are members below those.
static bool find_at_depth(tree record, const char *name, unsigned depth, member *found,
                          bool *goes_deeper)
{
    for (tree field = TYPE_FIELDS(record); field; field = DECL_CHAIN(field)) {
        if (!has_fixed_position(field))
            continue;
        tree type = TREE_TYPE(field);
        *goes_deeper |= !depth && RECORD_OR_UNION_TYPE_P(type);
        if (!depth && DECL_NAME(field) && id_equal(DECL_NAME(field), name))
            *found = {type, 0, size_in_bits(DECL_SIZE(field))};
        else if (!depth || !RECORD_OR_UNION_TYPE_P(type) ||
                 !find_at_depth(type, name, depth - 1, found, goes_deeper))
            continue;
        found->offset += int_bit_position(field);
        return true;
    }
    return false;
}

static bool find_member(host_handle record, const char *name, member *found)
{
    const unsigned deepest = 10;
    bool goes_deeper = true;
    for (unsigned depth = 0; goes_deeper && depth < deepest; depth++) {
        goes_deeper = false;
        if (find_at_depth((tree)record, name, depth, found, &goes_deeper))
            return true;
    }
    return false;
}

// Steps into the base or member of a class that has this name.
static bool enter_part(member *part, const char *class_name)
{
    tree record = (tree)part->type;
    for (tree field = TYPE_FIELDS(record); field; field = DECL_CHAIN(field)) {
        type_facts facts = has_fixed_position(field) ? facts_of(TREE_TYPE(field)) : type_facts();
        if (facts.form == FORM_RECORD && facts.name && strcmp(facts.name, class_name) == 0) {
            *part = {TREE_TYPE(field), part->offset + int_bit_position(field), facts.size};
            return true;
        }
    }
    return false;
}

// A tuple of libstdc++ is a chain of bases, of which each holds one element.
static bool find_in_tuple(host_handle tuple, int64_t index, member *found)
{
    member part = {tuple, 0, 0};
    for (int64_t nth = 0; nth <= index; nth++)
        if (!enter_part(&part, "_Tuple_impl"))
            return false;
    bool unused = false;
    if (!enter_part(&part, "_Head_base") ||
        !find_at_depth((tree)part.type, "_M_head_impl", 0, found, &unused))
        return false;
    found->offset += part.offset;
    return true;
}

static bool find_element(host_handle record, int64_t index, member *found)
{
    const char *name = facts_of(record).name;
    if (name && strcmp(name, "pair") == 0)
        return index < 2 && find_member(record, index ? "second" : "first", found);
    tree array = array_inside((tree)record);
    if (!array)
        return find_in_tuple(record, index, found);
    int64_t stride = size_in_bits(TYPE_SIZE(TREE_TYPE(array)));
    if (!stride || index >= size_in_bits(TYPE_SIZE(array)) / stride)
        return false;
    *found = {TREE_TYPE(array), index * stride, stride};
    return true;
}

static int64_t template_number(tree decl)
{
    tree arguments = lang_hooks.get_innermost_generic_args(decl);
    tree first = arguments && TREE_VEC_LENGTH(arguments) ? TREE_VEC_ELT(arguments, 0) : nullptr;
    return first && tree_fits_shwi_p(first) ? tree_to_shwi(first) : -1;
}

// glibc takes any kind of socket address through a transparent union.
static tree as_passed(tree type)
{
    bool is_transparent = TREE_CODE(type) == UNION_TYPE && TYPE_TRANSPARENT_AGGR(type);
    return is_transparent && first_field(type) ? TREE_TYPE(first_field(type)) : type;
}

signature signature_of(arena *memory, tree decl)
{
    tree type = TREE_TYPE(decl);
    static const type_system gcc_types = {facts_of, find_member, find_element, find_global};
    host_handle *parameters = ARENA_RAW(memory, host_handle, list_length(TYPE_ARG_TYPES(type)));
    uint32_t count = 0;
    for (tree list = TYPE_ARG_TYPES(type); list && !VOID_TYPE_P(TREE_VALUE(list));
         list = TREE_CHAIN(list))
        parameters[count++] = as_passed(TREE_VALUE(list));
    return {&gcc_types,
            TREE_TYPE(type),
            parameters,
            count,
            stdarg_p(type),
            TREE_CODE(type) == METHOD_TYPE,
            (uint8_t)TYPE_PRECISION(ptr_type_node),
            template_number(decl)};
}
