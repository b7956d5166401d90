// What declarations say about the functions that are called.
#include "gcc/import/importer.h"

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

static void describe_callee(importer &in, ir_callee &callee, tree type)
{
    tree decl = (tree)callee.declaration;
    if (flags_from_decl_or_type(decl ? decl : type) & (ECF_CONST | ECF_PURE))
        callee.flags |= CALLEE_PURE;
    if (TREE_CODE(type) == METHOD_TYPE)
        callee.flags |= CALLEE_METHOD;
    if ((decl && fndecl_built_in_p(decl)) || takes_format(type))
        callee.flags |= CALLEE_ROUTINE;
    if (decl && only_asks(type))
        callee.flags |= CALLEE_ONLY_ASKS;
    if (takes_array(type, decl))
        callee.flags |= CALLEE_TAKES_ARRAY;
    if (TREE_CODE(TREE_TYPE(type)) == REFERENCE_TYPE)
        callee.flags |= CALLEE_GIVES_REFERENCE;
    callee.returns_value = !VOID_TYPE_P(TREE_TYPE(type));
    callee.result = import_type(in, TREE_TYPE(type));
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

ir_callee *callee_of(importer &in, tree decl, tree type, gcall *statement)
{
    bool is_new = false;
    ir_callee *callee =
        callee_by_key(in, decl ? BY_DECL | DECL_UID(decl) : BY_TYPE | TYPE_UID(type), &is_new);
    if (is_new) {
        callee->declaration = decl;
        describe_callee(in, *callee, type);
        declare_callee(in, *callee, statement, type);
    }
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
    return callee_of(in, decl, decl ? TREE_TYPE(decl) : gimple_call_fntype(statement), statement);
}
