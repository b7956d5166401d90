// Names a function so that the name is the same in every compile that sees its source.
//
// Mangled and printed names hold template arguments, the target's types and numbers for lambdas,
// and differ between GCC versions. So scopes come from the trees, and signatures from the text.
#include "gcc/emit/reporter.h"

extern "C" {
#include "source/signature.h"
}

namespace
{

tree name_of(tree scope)
{
    tree name = TYPE_P(scope) ? TYPE_IDENTIFIER(scope) : DECL_NAME(scope);
    return name && !IDENTIFIER_ANON_P(name) ? name : nullptr;
}

// A clone's name has a suffix after a dot, and a conversion operator's ends in a space.
const char *plain_name(arena *memory, tree function)
{
    tree name = DECL_NAME(function);
    if (DECL_CXX_CONSTRUCTOR_P(function) || DECL_CXX_DESTRUCTOR_P(function))
        name = TYPE_IDENTIFIER(DECL_CONTEXT(function));
    const char *text = name ? IDENTIFIER_POINTER(name) : "";
    return arena_substring(memory, text, strcspn(text, ". "));
}

const char *scope_name(arena *memory, tree scope)
{
    if (TREE_CODE(scope) != FUNCTION_DECL)
        return name_of(scope) ? IDENTIFIER_POINTER(name_of(scope)) : "{unnamed}";
    const char *name = plain_name(memory, scope);
    if (strcmp(name, "__conv_op") == 0)
        return "operator";
    return DECL_CXX_DESTRUCTOR_P(scope) ? arena_format(memory, "~%s", name) : name;
}

// C has no overloads, so a function there may change its parameters. A header may be C++ as well.
bool is_c_file(const char *file)
{
    const char *extension = strrchr(file, '.');
    return extension && strcmp(extension, ".c") == 0;
}

const char *signature(report *findings, tree scope)
{
    tree declaration = TYPE_P(scope) ? TYPE_NAME(scope) : scope;
    if (!declaration || !DECL_P(declaration) || TREE_CODE(scope) == NAMESPACE_DECL)
        return "";
    source_position at = position_for_user(DECL_SOURCE_LOCATION(declaration));
    if (!at.file || is_c_file(at.file))
        return "";
    const source *text = source_open(&findings->sources, at.file);
    if (TYPE_P(scope))
        return name_of(scope) ? class_signature(findings->arena, text, at.line, at.column) : "";
    if (TREE_CODE(scope) == FUNCTION_DECL && DECL_LAMBDA_FUNCTION_P(scope))
        return lambda_signature(findings->arena, text, at.line, at.column);
    return DECL_ARTIFICIAL(scope) ? ""
                                  : function_signature(findings->arena, text, at.line, at.column);
}

tree enclosing_scope(tree scope)
{
    tree outer = TYPE_P(scope) ? TYPE_CONTEXT(scope) : DECL_CONTEXT(scope);
    while (outer && TREE_CODE(outer) == BLOCK)
        outer = BLOCK_SUPERCONTEXT(outer);
    bool is_global = !outer || TREE_CODE(outer) == TRANSLATION_UNIT_DECL ||
                     (name_of(outer) && id_equal(name_of(outer), "::"));
    return is_global ? nullptr : outer;
}

} // namespace

function_names names_of_function(report *findings, tree function)
{
    arena *memory = findings->arena;
    function_names names = {plain_name(memory, function), "", ""};
    for (tree scope = function; scope; scope = enclosing_scope(scope)) {
        const char *name = scope_name(memory, scope);
        const char *separator = scope == function ? "" : "::";
        names.qualified_name =
            arena_format(memory, "%s%s%s", name, separator, names.qualified_name);
        names.identity = arena_format(memory, "%s %s%s%s", name, signature(findings, scope),
                                      separator, names.identity);
    }
    return names;
}
