// What the type and the attributes of a function promise.
#include "gcc/import/binding.h"

// From 1; 0 if it is missing or too far.
static uint8_t position_in(tree list)
{
    tree position = list ? TREE_VALUE(list) : nullptr;
    bool fits =
        position && tree_fits_uhwi_p(position) && tree_to_uhwi(position) - 1 < MOST_DECLARED;
    return fits ? (uint8_t)tree_to_uhwi(position) : 0;
}

static bool points_to_const(tree type, tree pointee)
{
    return POINTER_TYPE_P(type) && TYPE_READONLY(TREE_TYPE(type)) &&
           TYPE_MAIN_VARIANT(TREE_TYPE(type)) == TYPE_MAIN_VARIANT(pointee);
}

// Whether a class is a view: it has a member in which to keep a pointer to const.
static bool can_keep_address(tree record, tree pointee, unsigned depth = 0)
{
    const unsigned deepest = 2;
    for (tree field = RECORD_OR_UNION_TYPE_P(record) ? TYPE_FIELDS(record) : nullptr; field;
         field = DECL_CHAIN(field))
        if (TREE_CODE(field) == FIELD_DECL &&
            (points_to_const(TREE_TYPE(field), pointee) ||
             (depth < deepest && can_keep_address(TREE_TYPE(field), pointee, depth + 1))))
            return true;
    return false;
}

// Templates of the library take pointers as iterators or keys, and objects to learn their size.
static bool is_generic_parameter(tree parameter, tree decl)
{
    return decl && DECL_COMDAT(decl) && DECL_IN_SYSTEM_HEADER(decl) &&
           (TREE_CODE(parameter) == POINTER_TYPE || AGGREGATE_TYPE_P(TREE_TYPE(parameter)));
}

// The few functions that take such a buffer and do not read it, like mlock, have models.
static bool is_sized_buffer(tree parameters, tree decl)
{
    tree next = TREE_CHAIN(parameters) ? TREE_VALUE(TREE_CHAIN(parameters)) : void_type_node;
    return TYPE_MAIN_VARIANT(next) == TYPE_MAIN_VARIANT(size_type_node) && decl &&
           !fndecl_built_in_p(decl);
}

// A pointer to const is there to be read, unless its address alone is of use.
static bool is_read(tree parameters, tree type, tree decl)
{
    tree parameter = TREE_VALUE(parameters);
    tree pointee = TREE_TYPE(parameter), element = strip_array_types(pointee);
    if (!TYPE_READONLY(element) || TYPE_VOLATILE(element) ||
        is_generic_parameter(parameter, decl) ||
        !(VOID_TYPE_P(pointee) ? is_sized_buffer(parameters, decl) : type_holds_data(pointee)))
        return false;
    tree made = decl && DECL_CXX_CONSTRUCTOR_P(decl) ? TYPE_METHOD_BASETYPE(type) : TREE_TYPE(type);
    return !can_keep_address(made, pointee);
}

static void read_parameters(attributes &found, tree type, tree decl)
{
    bool is_builtin = decl && fndecl_built_in_p(decl, BUILT_IN_NORMAL);
    uint32_t bit = 1;
    for (tree list = TYPE_ARG_TYPES(type); list && bit; list = TREE_CHAIN(list), bit <<= 1) {
        tree parameter = TREE_VALUE(list);
        if (!POINTER_TYPE_P(parameter))
            continue;
        found.pointers |= bit;
        if (is_read(list, type, decl))
            found.reads |= bit;
        if (is_builtin && TYPE_READONLY(TREE_TYPE(parameter)) &&
            !TYPE_VOLATILE(TREE_TYPE(parameter)))
            found.leaves |= bit;
    }
    if (TREE_CODE(type) != METHOD_TYPE)
        return;
    found.non_null |= flag_delete_null_pointer_checks != 0;
    // A virtual call may write all of a derived object.
    if (decl)
        found.receiver_size = size_in_bits(TYPE_SIZE(TYPE_METHOD_BASETYPE(type)));
}

static void read_fnspec(attributes &found, gcall *statement)
{
    attr_fnspec spec = gimple_call_fnspec(statement);
    if (!spec.known_p())
        return;
    if (!spec.global_memory_written_p())
        found.reach = MAX(found.reach, (uint8_t)REACH_PLACES);
    unsigned other = 0;
    if (spec.returns_arg(&other))
        found.returned = (uint8_t)(other + 1);
    ARGUMENTS_EACH (nth, found.leaves) {
        if (!spec.arg_specified_p(nth) || !spec.arg_readonly_p(nth))
            continue;
        found.reads |= 1U << nth;
        if (spec.arg_max_access_size_given_by_arg_p(nth, &other))
            found.read_length[nth] = (uint8_t)(other + 1);
    }
}

static bool counts_bytes(tree pointer)
{
    tree pointee = pointer && POINTER_TYPE_P(pointer) ? TREE_TYPE(pointer) : nullptr;
    return pointee && (VOID_TYPE_P(pointee) || size_in_bits(TYPE_SIZE(pointee)) == BITS_PER_UNIT);
}

static void read_access(attributes &found, tree type)
{
    rdwr_map accesses;
    init_attr_rdwr_indices(&accesses, TYPE_ATTRIBUTES(type));
    for (auto entry : accesses) {
        const attr_access &access = entry.second;
        if (access.internal_p || access.ptrarg >= MOST_DECLARED)
            continue;
        uint32_t bit = 1U << access.ptrarg;
        found.reads &= ~bit;
        if (access.mode == access_read_only || access.mode == access_read_write)
            found.reads |= bit;
        if (access.mode == access_read_only || access.mode == access_none)
            found.leaves |= bit;
        else
            found.writes |= bit;
        if (access.sizarg < MOST_DECLARED &&
            counts_bytes(type_argument_type(type, access.ptrarg + 1)))
            found.read_length[access.ptrarg] = (uint8_t)(access.sizarg + 1);
    }
}

static void read_non_null(attributes &found, tree positions)
{
    if (!positions)
        found.non_null = UINT32_MAX;
    for (; positions; positions = TREE_CHAIN(positions))
        if (uint8_t position = position_in(positions))
            found.non_null |= 1U << (position - 1);
}

static void read_type_attributes(attributes &found, tree type)
{
    bool has_access = false;
    for (tree attribute = TYPE_ATTRIBUTES(type); attribute; attribute = TREE_CHAIN(attribute)) {
        tree name = get_attribute_name(attribute), values = TREE_VALUE(attribute);
        if (is_attribute_p("nonnull", name)) {
            read_non_null(found, values);
        } else if (is_attribute_p("returns_nonnull", name)) {
            found.gives_non_null = true;
        } else if (is_attribute_p("alloc_size", name) && values) {
            found.size_factors[0] = position_in(values);
            found.size_factors[1] = position_in(TREE_CHAIN(values));
        } else {
            has_access |= is_attribute_p("access", name);
        }
    }
    if (has_access)
        read_access(found, type);
}

attributes read_attributes(gcall *statement, tree decl, tree type)
{
    attributes found = {};
    int flags = flags_from_decl_or_type(decl ? decl : type);
    found.reach = flags & ECF_CONST ? REACH_CONST : flags & ECF_PURE ? REACH_PURE : REACH_ANYTHING;
    found.never_returns = flags & ECF_NORETURN;
    read_parameters(found, type, decl);
    if (decl && fndecl_built_in_p(decl, BUILT_IN_NORMAL)) {
        found.may_set_errno = true;
        if (statement)
            read_fnspec(found, statement);
    }
    // From GCC 13 on, a conditional `delete` follows the constructor of every `new`.
    if (decl && DECL_IS_OPERATOR_DELETE_P(decl))
        found.leaves |= 1;
    read_type_attributes(found, type);
    tree result = TREE_TYPE(type);
    // With a size alone, a function that takes a pointer may give that back, as realloc does.
    found.allocates = POINTER_TYPE_P(result) &&
                      ((flags & ECF_MALLOC) || (found.size_factors[0] && !found.pointers));
    found.gives_address = (POINTER_TYPE_P(result) || AGGREGATE_TYPE_P(result)) &&
                          (found.leaves || found.reach != REACH_ANYTHING);
    // Then no pointer needs a word of its own, and most functions have the same attributes.
    if (found.reach == REACH_ANYTHING)
        found.pointers &=
            found.non_null | found.reads | found.leaves | found.writes | (found.receiver_size != 0);
    return found;
}

bool needs_every_pointer(tree type)
{
    for (tree attribute = lookup_attribute("nonnull", TYPE_ATTRIBUTES(type)); attribute;
         attribute = lookup_attribute("nonnull", TREE_CHAIN(attribute)))
        if (!TREE_VALUE(attribute))
            return true;
    return false;
}

format_use read_format_attribute(tree type)
{
    tree attribute = lookup_attribute("format", TYPE_ATTRIBUTES(type));
    tree style = attribute ? TREE_VALUE(attribute) : nullptr;
    if (!style || TREE_CODE(TREE_VALUE(style)) != IDENTIFIER_NODE || !TREE_CHAIN(style) ||
        !strstr(IDENTIFIER_POINTER(TREE_VALUE(style)), "printf"))
        return {};
    uint32_t format = position_in(TREE_CHAIN(style));
    uint32_t first = position_in(TREE_CHAIN(TREE_CHAIN(style)));
    if (!format || !first)
        return {};
    return {format - 1, first - 1, IR_NONE, FORMAT_PRINTF};
}
