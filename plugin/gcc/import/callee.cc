// What declarations say about the functions that are called.
#include "gcc/import/importer.h"

#include "gcc/import/import.h"

static uint32_t argument_bit(tree position)
{
    bool fits = position && tree_fits_uhwi_p(position) && tree_to_uhwi(position) - 1 < 32;
    return fits ? 1U << (tree_to_uhwi(position) - 1) : 0;
}

static void read_nonnull(ir_contract &contract, tree positions)
{
    if (!positions)
        contract.nonnull = UINT32_MAX;
    for (; positions; positions = TREE_CHAIN(positions))
        contract.nonnull |= argument_bit(TREE_VALUE(positions));
}

static void read_access(ir_contract &contract, tree attributes)
{
    rdwr_map accesses;
    init_attr_rdwr_indices(&accesses, attributes);
    for (auto entry : accesses) {
        const attr_access &access = entry.second;
        if (access.internal_p || access.ptrarg >= 32)
            continue;
        uint32_t bit = 1U << access.ptrarg;
        contract.reads &= ~bit;
        if (access.mode == access_read_only || access.mode == access_read_write)
            contract.reads |= bit;
        if (access.mode == access_read_only || access.mode == access_none)
            contract.never_writes |= bit;
        else
            contract.writes |= bit;
    }
}

// Library templates take objects by const reference only to learn their size or address.
static bool const_parameter_is_read(tree pointee, tree decl)
{
    tree element = strip_array_types(pointee);
    if (!TYPE_READONLY(element) || TYPE_VOLATILE(element) || !type_holds_data(pointee))
        return false;
    bool is_library_template = decl && DECL_IN_SYSTEM_HEADER(decl) && DECL_COMDAT(decl);
    return !is_library_template || !AGGREGATE_TYPE_P(pointee);
}

static void read_parameters(ir_contract &contract, tree type, tree decl)
{
    uint32_t bit = 1;
    for (tree parameter = TYPE_ARG_TYPES(type); parameter && bit;
         parameter = TREE_CHAIN(parameter), bit <<= 1) {
        tree parameter_type = TREE_VALUE(parameter);
        if (POINTER_TYPE_P(parameter_type) &&
            const_parameter_is_read(TREE_TYPE(parameter_type), decl))
            contract.reads |= bit;
    }
    if (TREE_CODE(type) == METHOD_TYPE) {
        contract.receiver_size = size_in_bits(TYPE_SIZE(TYPE_METHOD_BASETYPE(type)));
        contract.nonnull |= flag_delete_null_pointer_checks != 0;
    }
}

static void read_builtin(ir_callee &callee, gcall *statement)
{
    ir_contract &contract = callee.contract;
    contract.never_writes |= contract.reads;
    attr_fnspec spec = gimple_call_fnspec(statement);
    if (spec.known_p() && !spec.global_memory_written_p())
        callee.flags |= CALLEE_KEEPS_MEMORY;
    switch (DECL_FUNCTION_CODE((tree)callee.declaration)) {
    case BUILT_IN_STRCAT:
    case BUILT_IN_STRCAT_CHK:
    case BUILT_IN_STRNCAT:
    case BUILT_IN_STRNCAT_CHK:
        contract.reads |= 1;
        break;
    default:
        break;
    }
}

tree array_inside(tree type)
{
    tree only = nullptr;
    for (tree field = RECORD_OR_UNION_TYPE_P(type) ? TYPE_FIELDS(type) : nullptr; field;
         field = DECL_CHAIN(field)) {
        if (TREE_CODE(field) == FIELD_DECL && only)
            return nullptr;
        only = TREE_CODE(field) == FIELD_DECL ? field : only;
    }
    type = only ? TREE_TYPE(only) : type;
    int64_t size = TREE_CODE(type) == ARRAY_TYPE ? size_in_bits(TYPE_SIZE(type)) : 0;
    return size && size != IR_UNBOUNDED ? type : nullptr;
}

static bool takes_array(tree type, tree decl)
{
    tree first = TYPE_ARG_TYPES(type) ? TREE_VALUE(TYPE_ARG_TYPES(type)) : void_type_node;
    return decl && DECL_COMDAT(decl) && POINTER_TYPE_P(first) && array_inside(TREE_TYPE(first));
}

static bool only_asks(tree type)
{
    bool has_pointer = false;
    for (tree parameter = TYPE_ARG_TYPES(type); parameter; parameter = TREE_CHAIN(parameter)) {
        tree parameter_type = TREE_VALUE(parameter);
        if (!POINTER_TYPE_P(parameter_type))
            continue;
        if (!TYPE_READONLY(strip_array_types(TREE_TYPE(parameter_type))))
            return false;
        has_pointer = true;
    }
    return has_pointer && !VOID_TYPE_P(TREE_TYPE(type));
}

static bool takes_format(tree type)
{
    tree last = nullptr;
    for (tree parameter = TYPE_ARG_TYPES(type); parameter; parameter = TREE_CHAIN(parameter))
        last = TREE_VALUE(parameter);
    return last && POINTER_TYPE_P(last) && TYPE_MAIN_VARIANT(TREE_TYPE(last)) == char_type_node;
}

void import_declaration(void *declaration)
{
    tree decl = (tree)declaration;
    if (TREE_CODE(decl) != FUNCTION_DECL || !TREE_THIS_VOLATILE(decl) ||
        !DECL_ASSEMBLER_NAME_SET_P(decl))
        return;
    const char *symbol = IDENTIFIER_POINTER(DECL_ASSEMBLER_NAME_RAW(decl));
    if (*symbol == '*')
        *table_slot(&the_importer.unit.arena, &the_importer.noreturn_symbols,
                    1 + (uint64_t)htab_hash_string(symbol + 1)) = 1;
}

// An inline wrapper may turn to a noreturn declaration of its own symbol when the status is a
// nonzero constant. At -O0 GCC drops that branch unseen, so the declaration has to tell.
static bool exits_on_status(importer &in, tree decl)
{
    tree parameters = TYPE_ARG_TYPES(TREE_TYPE(decl));
    return DECL_DECLARED_INLINE_P(decl) && DECL_EXTERNAL(decl) && DECL_NAME(decl) && parameters &&
           INTEGRAL_TYPE_P(TREE_VALUE(parameters)) &&
           table_find(&in.noreturn_symbols,
                      1 + (uint64_t)htab_hash_string(IDENTIFIER_POINTER(DECL_NAME(decl))));
}

static void describe_callee(importer &in, ir_callee &callee, gcall *statement, tree type)
{
    tree decl = (tree)callee.declaration, attributes = TYPE_ATTRIBUTES(type);
    int flags = flags_from_decl_or_type(decl ? decl : type);
    if (flags & (ECF_CONST | ECF_PURE))
        callee.flags |= CALLEE_PURE | (flags & ECF_CONST ? CALLEE_CONST : 0);
    if ((decl && fndecl_built_in_p(decl)) || takes_format(type))
        callee.flags |= CALLEE_ROUTINE;
    if (decl && exits_on_status(in, decl))
        callee.flags |= CALLEE_EXITS_ON_STATUS;
    if (decl && only_asks(type))
        callee.flags |= CALLEE_ONLY_ASKS;
    if (takes_array(type, decl)) {
        callee.flags |= CALLEE_TAKES_ARRAY;
        // `begin ()` writes nothing itself, but is the way to the elements.
        if (POINTER_TYPE_P(TREE_TYPE(type)))
            callee.flags &= ~(CALLEE_PURE | CALLEE_CONST);
    }
    callee.returns_value = !VOID_TYPE_P(TREE_TYPE(type));
    callee.result = import_type(in, TREE_TYPE(type));
    read_parameters(callee.contract, type, decl);
    bool has_access = false;
    for (tree attribute = attributes; attribute; attribute = TREE_CHAIN(attribute)) {
        tree name = get_attribute_name(attribute);
        if (is_attribute_p("nonnull", name))
            read_nonnull(callee.contract, TREE_VALUE(attribute));
        else if (is_attribute_p("returns_nonnull", name))
            callee.flags |= CALLEE_RETURNS_NONNULL;
        else
            has_access |= is_attribute_p("access", name);
    }
    if (decl && fndecl_built_in_p(decl, BUILT_IN_NORMAL))
        read_builtin(callee, statement);
    // From GCC 13 on, a conditional `delete` follows the constructor of every `new`.
    if (decl && DECL_IS_OPERATOR_DELETE_P(decl))
        callee.contract.never_writes |= 1;
    if (has_access)
        read_access(callee.contract, attributes);
    if (callee.flags & CALLEE_CONST)
        callee.contract.reads = 0;
}

static ir_callee *callee_by_key(importer &in, uint64_t key, bool *is_new)
{
    uint32_t *number = table_slot(&in.unit.arena, &in.callee_numbers, key);
    *is_new = !*number;
    if (*is_new)
        *number = 1 + ir_add_callee(&in.unit)->id;
    return in.unit.callees.items[*number - 1];
}

enum callee_namespace : uint64_t {
    BY_DECL = 0,
    BY_TYPE = UINT64_C(1) << 32,
    BY_INTERNAL_FUNCTION = UINT64_C(2) << 32,
    ANONYMOUS = UINT64_C(3) << 32,
};

ir_callee *anonymous_callee(importer &in)
{
    bool is_new = false;
    ir_callee *callee = callee_by_key(in, ANONYMOUS, &is_new);
    if (is_new)
        callee->declared = plain_summary(in, false);
    return callee;
}

ir_callee *import_callee(importer &in, gcall *statement)
{
    bool is_new = false;
    if (gimple_call_internal_p(statement)) {
        internal_fn code = gimple_call_internal_fn(statement);
        ir_callee *callee = callee_by_key(in, BY_INTERNAL_FUNCTION | (uint64_t)code, &is_new);
        if (internal_fn_flags(code) & (ECF_CONST | ECF_PURE))
            callee->flags |= CALLEE_PURE;
        if (is_new)
            callee->declared = plain_summary(in, internal_fn_flags(code) & (ECF_CONST | ECF_PURE));
        return callee;
    }
    tree decl = gimple_call_fndecl(statement);
    tree type = decl ? TREE_TYPE(decl) : gimple_call_fntype(statement);
    ir_callee *callee =
        callee_by_key(in, decl ? BY_DECL | DECL_UID(decl) : BY_TYPE | TYPE_UID(type), &is_new);
    if (is_new) {
        callee->declaration = decl;
        describe_callee(in, *callee, statement, type);
        declare_callee(in, *callee, statement, type);
    }
    return callee;
}

// An `extern inline` body is lowered only when optimizing, so using it would make findings vary.
static bool body_is_final(tree decl)
{
    if (DECL_EXTERNAL(decl))
        return lookup_attribute("always_inline", DECL_ATTRIBUTES(decl)) && !fndecl_built_in_p(decl);
    return !may_be_replaced(decl);
}

void link_callees(importer &in)
{
    table function_numbers = {};
    ARRAY_EACH (function, in.unit.functions)
        *table_slot(&in.scratch, &function_numbers, DECL_UID((tree)(*function)->declaration)) =
            1 + (*function)->id;
    ARRAY_EACH (callee, in.unit.callees) {
        tree decl = (tree)(*callee)->declaration;
        cgraph_node *node = decl ? cgraph_node::get(decl) : nullptr;
        if (!node || !node->definition || (*callee)->is_modelled)
            continue;
        tree target = node->ultimate_alias_target()->decl;
        uint32_t number = table_find(&function_numbers, DECL_UID(target));
        if (number && body_is_final(decl))
            (*callee)->body = in.unit.functions.items[number - 1];
    }
}
