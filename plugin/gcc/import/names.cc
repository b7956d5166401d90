// Looks up the names in a function's text, once the parser's own scopes are gone.
#include "gcc/import/importer.h"

#include "gcc/import/import.h"

extern "C" {
#include "ir/declarations.h"
}

namespace
{

// Declarations by their names. Those that disagree in type leave error_mark_node.
struct name_index {
    arena memory;
    table numbers;
    ARRAY(tree) found;
    tree owner;
};

name_index locals, globals;

void add(name_index &index, tree declaration)
{
    if (!DECL_NAME(declaration))
        return;
    uint32_t *number = table_slot(&index.memory, &index.numbers, (uintptr_t)DECL_NAME(declaration));
    if (!*number) {
        *ARRAY_PUSH(&index.memory, index.found) = declaration;
        *number = index.found.count;
    }
    tree &known = index.found.items[*number - 1];
    if (known != declaration &&
        (TREE_TYPE(known) != TREE_TYPE(declaration) || TREE_CODE(declaration) == CONST_DECL))
        known = error_mark_node;
}

tree find(const name_index &index, tree name)
{
    if (!index.found.count)
        return nullptr;
    uint32_t number = table_find(&index.numbers, (uintptr_t)name);
    return number ? index.found.items[number - 1] : nullptr;
}

// False at a nested function, whose text lies within but whose names are its own.
bool add_scopes(name_index &index, tree block)
{
    for (; block && TREE_CODE(block) == BLOCK; block = BLOCK_CHAIN(block)) {
        for (tree declaration = BLOCK_VARS(block); declaration;
             declaration = DECL_CHAIN(declaration)) {
            if (TREE_CODE(declaration) == FUNCTION_DECL && decl_function_context(declaration) &&
                !DECL_EXTERNAL(declaration))
                return false;
            if (TREE_CODE(declaration) != TYPE_DECL)
                add(index, declaration);
        }
        if (!add_scopes(index, BLOCK_SUBBLOCKS(block)))
            return false;
    }
    return true;
}

void reset(name_index &index, tree owner)
{
    arena_rewind(&index.memory, arena_mark());
    index = {index.memory, {}, {}, owner};
}

tree find_local(tree function, tree name)
{
    static bool is_complete;
    if (locals.owner != function) {
        reset(locals, function);
        for (tree parameter = DECL_ARGUMENTS(function); parameter;
             parameter = DECL_CHAIN(parameter))
            add(locals, parameter);
        tree body = DECL_INITIAL(function);
        is_complete = body && TREE_CODE(body) == BLOCK && add_scopes(locals, body);
    }
    return is_complete ? find(locals, name) : error_mark_node;
}

// C keeps what has no external linkage in the unit's block. The rest is known where it is used.
tree find_in_c_unit(tree name)
{
    if (!globals.owner && vec_safe_length(all_translation_units)) {
        reset(globals, all_translation_units->last());
        add_scopes(globals, DECL_INITIAL(globals.owner));
        symtab_node *symbol;
        FOR_EACH_SYMBOL (symbol)
            if (TREE_PUBLIC(symbol->decl))
                add(globals, symbol->decl);
    }
    return find(globals, name);
}

bool is_same_meaning(tree a, tree b)
{
    return TREE_CODE(a) == FUNCTION_DECL && TREE_CODE(b) == FUNCTION_DECL &&
           TREE_TYPE(TREE_TYPE(a)) == TREE_TYPE(TREE_TYPE(b));
}

tree find_member(tree record, tree name)
{
    if (!RECORD_OR_UNION_TYPE_P(record))
        return nullptr;
    record = TYPE_MAIN_VARIANT(record);
    tree found = nullptr;
    for (tree member = TYPE_FIELDS(record); member; member = DECL_CHAIN(member))
        if (DECL_NAME(member) == name)
            found = !found || is_same_meaning(found, member) ? member : error_mark_node;
    // Bases, and anonymous structs and unions, are members with no name.
    for (tree member = TYPE_FIELDS(record); member && !found; member = DECL_CHAIN(member))
        if (TREE_CODE(member) == FIELD_DECL && !DECL_NAME(member))
            found = find_member(TREE_TYPE(member), name);
    return found;
}

tree scope_around(tree scope)
{
    return TYPE_P(scope)               ? TYPE_CONTEXT(scope)
           : TREE_CODE(scope) == BLOCK ? BLOCK_SUPERCONTEXT(scope)
                                       : DECL_CONTEXT(scope);
}

// A lambda or a nested function may name a local of the function around it, which is not sought.
tree find_outside(tree function, tree name)
{
    if (decl_function_context(function))
        return nullptr;
    if (!lang_GNU_CXX())
        return find_in_c_unit(name);
    for (tree scope = scope_around(function); scope; scope = scope_around(scope)) {
        tree found = TYPE_P(scope)                        ? find_member(scope, name)
                     : TREE_CODE(scope) == NAMESPACE_DECL ? get_namespace_binding(scope, name)
                                                          : nullptr;
        if (found)
            return found;
    }
    return get_namespace_binding(nullptr, name);
}

tree type_of(tree declaration)
{
    if (!declaration)
        return nullptr;
    switch (TREE_CODE(declaration)) {
    case FIELD_DECL:
        if (DECL_BIT_FIELD_TYPE(declaration))
            return DECL_BIT_FIELD_TYPE(declaration);
        [[fallthrough]];
    case VAR_DECL:
    case PARM_DECL:
    case CONST_DECL:
    case FUNCTION_DECL:
        return TREE_TYPE(declaration);
    default:
        return nullptr;
    }
}

// The preprocessor has only the last definition, which may be later than the function.
declared_name macro_named(arena *memory, tree function, cpp_hashnode *node)
{
    declared_name macro = {};
    macro.is_macro = true;
    if (!cpp_user_macro_p(node) || !node->value.macro)
        return macro;
    macro.location = node->value.macro->line;
    if (gcc_host.precedes(DECL_SOURCE_LOCATION(function), macro.location))
        return macro;
    const char *text = (const char *)cpp_macro_definition(parse_in, node) + NODE_LEN(node);
    macro.definition = arena_substring(memory, text, strlen(text));
    return macro;
}

tree identifier(const char *name, size_t length)
{
    hashnode node = ht_lookup(ident_hash, (const unsigned char *)name, length, HT_NO_INSERT);
    return node ? HT_IDENT_TO_GCC_IDENT(node) : nullptr;
}

declared_name look_up(arena *memory, host_handle handle, const char *text, size_t length)
{
    declared_name result = {};
    tree function = (tree)handle, name = identifier(text, length);
    if (!name)
        return result;
    cpp_hashnode *node = CPP_HASHNODE(GCC_IDENT_TO_HT_IDENT(name));
    if (cpp_macro_p(node))
        return macro_named(memory, function, node);
    tree local = find_local(function, name);
    tree declaration = local ? local : find_outside(function, name);
    result.type = type_of(declaration);
    if (!result.type)
        return result;
    result.location = DECL_SOURCE_LOCATION(declaration);
    result.is_local = local;
    tree value = TREE_CODE(declaration) == CONST_DECL ? DECL_INITIAL(declaration) : nullptr;
    result.is_constant = value && tree_fits_shwi_p(value);
    result.value = result.is_constant ? tree_to_shwi(value) : 0;
    return result;
}

tree without_reference(tree type)
{
    return type && TREE_CODE(type) == REFERENCE_TYPE ? TREE_TYPE(type) : type;
}

host_handle member_type(host_handle type, const char *text, size_t length)
{
    tree record = without_reference((tree)type), name = identifier(text, length);
    tree found = record && name ? type_of(find_member(record, name)) : nullptr;
    // What is volatile only as a part of the whole is left unknown.
    return found && !TYPE_VOLATILE(record) ? found : nullptr;
}

type_class class_of(tree type)
{
    switch (TREE_CODE(type)) {
    case BOOLEAN_TYPE:
        return TYPE_CLASS_BOOLEAN;
    case INTEGER_TYPE:
        for (tree standard : integer_types)
            if (standard == TYPE_MAIN_VARIANT(type) && standard != char_type_node)
                return TYPE_UNSIGNED(type) ? TYPE_CLASS_UNSIGNED : TYPE_CLASS_SIGNED;
        return TYPE_CLASS_EITHER_SIGN;
    case ENUMERAL_TYPE:
        return TYPE_CLASS_EITHER_SIGN;
    case REAL_TYPE:
        return TYPE_CLASS_FLOAT;
    case POINTER_TYPE:
        return TYPE_CLASS_POINTER;
    case ARRAY_TYPE:
        return TYPE_CLASS_ARRAY;
    default:
        return TYPE_CLASS_OTHER;
    }
}

declared_type describe_type(host_handle handle)
{
    declared_type result = {};
    tree type = without_reference((tree)handle);
    if (!type || !TYPE_P(type))
        return result;
    result.kind = class_of(type);
    result.bits = INTEGRAL_TYPE_P(type) ? TYPE_PRECISION(type) : 0;
    result.is_volatile = TYPE_VOLATILE(type);
    if (POINTER_TYPE_P(type) || TREE_CODE(type) == ARRAY_TYPE || FUNC_OR_METHOD_TYPE_P(type))
        result.target = TREE_TYPE(type);
    tree alias = TYPE_NAME(type);
    if (alias && TREE_CODE(alias) == TYPE_DECL && DECL_ORIGINAL_TYPE(alias) && DECL_NAME(alias)) {
        result.original = DECL_ORIGINAL_TYPE(alias);
        result.name = IDENTIFIER_POINTER(DECL_NAME(alias));
        result.location = DECL_SOURCE_LOCATION(alias);
        result.is_from_system = DECL_IN_SYSTEM_HEADER(alias);
    }
    return result;
}

bool is_generic(host_handle function)
{
    for (tree scope = (tree)function; scope; scope = scope_around(scope))
        if ((TYPE_P(scope) || TREE_CODE(scope) == FUNCTION_DECL) &&
            lang_hooks.get_innermost_generic_args(scope))
            return true;
    return false;
}

} // namespace

const declarations gcc_declarations = {look_up, member_type, describe_type, is_generic};

// After the parse, GCC lets the collector take the names that no tree uses, and so the macros.
void import_keep_names()
{
    ggc_protect_identifiers = true;
}

void release_names()
{
    ggc_protect_identifiers = false;
    arena_release(&locals.memory);
    arena_release(&globals.memory);
    locals = globals = {};
}
