// What can be known only once the whole unit is lowered.
#include "gcc/import/importer.h"

extern "C" {
#include "ir/dispatch.h"
}

// An `extern inline` body is lowered only when optimizing, so using it would make findings vary.
static bool body_is_final(tree decl)
{
    if (DECL_EXTERNAL(decl))
        return lookup_attribute("always_inline", DECL_ATTRIBUTES(decl)) && !fndecl_built_in_p(decl);
    return !may_be_replaced(decl);
}

ir_function *imported_body(const importer &in, cgraph_node *node)
{
    uint32_t number =
        table_find(&in.function_numbers, DECL_UID(node->ultimate_alias_target()->decl));
    return number ? in.unit.functions.items[number - 1] : nullptr;
}

static void link_callees(importer &in)
{
    ARRAY_EACH (function, in.unit.functions)
        *table_slot(&in.unit.arena, &in.function_numbers,
                    DECL_UID((tree)(*function)->declaration)) = 1 + (*function)->id;
    ARRAY_EACH (callee, in.unit.callees) {
        tree decl = (tree)(*callee)->declaration;
        cgraph_node *node = decl ? cgraph_node::get(decl) : nullptr;
        if (!node || !node->definition || (*callee)->is_modelled)
            continue;
        ir_function *body = imported_body(in, node);
        if (!body || !body_is_final(decl))
            continue;
        (*callee)->body = body;
        body->declared = (*callee)->declared;
    }
}

static bool has_other_users(tree decl)
{
    symtab_node *node = symtab_node::get(decl);
    return TREE_PUBLIC(decl) || DECL_PRESERVE_P(decl) || !node || node->has_aliases_p() ||
           (VAR_P(decl) ? TREE_ADDRESSABLE(decl) || TREE_THIS_VOLATILE(decl) || node->alias
                        : node->address_taken);
}

void link_unit(importer &in)
{
    ARRAY_EACH (function, in.unit.functions) {
        if ((*function)->flags & FUNCTION_CALLS_POINTER)
            resolve_indirect_calls(&in.unit, *function);
        if (has_other_users((tree)(*function)->declaration))
            (*function)->flags |= FUNCTION_EXPOSED;
    }
    link_callees(in);
    ARRAY_EACH (global, in.unit.globals) {
        tree decl = (tree)global->declaration;
        if (decl && VAR_P(decl) && !TREE_READONLY(decl) && !has_other_users(decl))
            global->flags |= VAR_PRIVATE;
    }
}
