// Which model, if any, belongs to a function.
#include "gcc/import/binding.h"

#include "gcc/emit/reporter.h"
#include "gcc/import/import.h"

static arena users_arena;
static user_models users_models;

void import_models(const char *path)
{
    const char *problem = user_models_read(&users_arena, &users_models, path);
    if (problem)
        show_error(&users_arena, problem);
}

// Null at file scope. Inline namespaces do not count.
static tree scope_around(tree inner)
{
    tree scope = TYPE_P(inner) ? TYPE_CONTEXT(inner) : DECL_CONTEXT(inner);
    if (!scope || TREE_CODE(scope) == TRANSLATION_UNIT_DECL || TREE_CODE(scope) == BLOCK)
        return nullptr;
    if (TREE_CODE(scope) != NAMESPACE_DECL)
        return scope;
    bool is_unseen =
        !DECL_NAME(scope) || is_inline_namespace(scope) || id_equal(DECL_NAME(scope), "::");
    return is_unseen ? scope_around(scope) : scope;
}

void import_declaration(void *declaration)
{
    importer &in = the_importer;
    tree decl = (tree)declaration;
    if (VAR_P(decl) && is_global_var(decl) && DECL_NAME(decl) && !scope_around(decl) &&
        user_models_name_global(&users_models, IDENTIFIER_POINTER(DECL_NAME(decl))))
        *ARRAY_PUSH(&in.unit.arena, in.modelled_globals) = decl;
}

// One model serves many units. In those that do not declare its global, any other will do.
void find_global(const char *name, uint32_t *number, host_handle *type)
{
    importer &in = the_importer;
    ARRAY_EACH (global, in.modelled_globals) {
        if (!id_equal(DECL_NAME(*global), name))
            continue;
        *number = var_at(in, import_var(in, *global)).global;
        *type = TREE_TYPE(*global);
        return;
    }
    ir_var unseen = {};
    unseen.size = IR_UNBOUNDED;
    unseen.flags = VAR_OBJECT | VAR_GLOBAL | VAR_TEMPORARY;
    *number = ir_add_global(&in.unit, unseen);
}

static const char *simple_name(tree entity)
{
    tree name = TYPE_P(entity) ? TYPE_IDENTIFIER(TYPE_MAIN_VARIANT(entity)) : DECL_NAME(entity);
    return name ? IDENTIFIER_POINTER(name) : "";
}

static void append_scopes(arena *memory, text_builder *text, tree scope)
{
    if (!scope)
        return;
    append_scopes(memory, text, scope_around(scope));
    text_append_string(memory, text, simple_name(scope));
    text_append_string(memory, text, "::");
}

static const char *own_name(arena *memory, tree decl)
{
    const char *name = simple_name(decl);
    if (DECL_CXX_CONSTRUCTOR_P(decl))
        return simple_name(DECL_CONTEXT(decl));
    if (DECL_CXX_DESTRUCTOR_P(decl))
        return arena_format(memory, "~%s", simple_name(DECL_CONTEXT(decl)));
    if (*name == '_' && strcmp(name, "__conv_op ") == 0 &&
        TREE_CODE(TREE_TYPE(TREE_TYPE(decl))) == BOOLEAN_TYPE)
        return "operator bool";
    return *name == 'o' && strcmp(name, "operator new []") == 0 ? "operator new[]" : name;
}

// In C a function that is declared inside another is still the global one.
static tree scope_of_function(tree decl)
{
    tree scope = scope_around(decl);
    return scope && TREE_CODE(scope) == FUNCTION_DECL ? nullptr : scope;
}

static const char *qualified_name(arena *memory, tree decl)
{
    tree scope = scope_of_function(decl);
    if (!scope)
        return own_name(memory, decl);
    text_builder text = {};
    append_scopes(memory, &text, scope);
    text_append_string(memory, &text, own_name(memory, decl));
    return text_string(&text);
}

static bool bind_users_model(importer &in, tree decl, model *found)
{
    const char *name = qualified_name(&in.scratch, decl), *problem = nullptr;
    if (!user_models_have(&users_models, name))
        return false;
    signature real = signature_of(&in.scratch, decl);
    model_status status =
        user_models_bind(&in.unit.arena, &users_models, name, &real, found, &problem);
    // Static functions and overloads may share a name.
    if (status == MODEL_MISTAKEN)
        show_error(&in.scratch, problem);
    else if (status == MODEL_OTHER_SIGNATURE && TREE_PUBLIC(decl) && lang_GNU_C())
        show_note(&in.scratch, DECL_SOURCE_LOCATION(decl),
                  arena_format(&in.scratch, "dfa: the model of " QUOTED("%s") " is not used: %s",
                               name, problem));
    return status == MODEL_BOUND;
}

// The front ends keep what these options mean to themselves.
static bool options_disown(const char *name)
{
    bool disown_all = false;
    for (unsigned nth = 0; nth < save_decoded_options_count; nth++) {
        const cl_decoded_option &option = save_decoded_options[nth];
        if (option.opt_index == OPT_fbuiltin_ && strcmp(option.arg, name) == 0)
            return true;
        if (option.opt_index == OPT_fbuiltin || option.opt_index == OPT_fhosted)
            disown_all = !option.value;
        else if (option.opt_index == OPT_ffreestanding)
            disown_all = option.value;
    }
    return disown_all;
}

// An `extern inline` body, such as a wrapper of _FORTIFY_SOURCE, only stands in for the real one.
static bool is_defined_here(tree decl)
{
    cgraph_node *node = cgraph_node::get(decl);
    return node && node->definition && (!DECL_EXTERNAL(decl) || DECL_COMDAT(decl));
}

static bool has_c_linkage(tree decl)
{
    return lang_GNU_C() || fndecl_built_in_p(decl) ||
           (!DECL_COMDAT(decl) &&
            strncmp(IDENTIFIER_POINTER(DECL_ASSEMBLER_NAME(decl)), "_Z", 2) != 0);
}

static bool bind_builtin_model(importer &in, tree decl, uint32_t first, model *found)
{
    signature real = signature_of(&in.scratch, decl);
    return packed_models_bind(&in.unit.arena, &builtin_models, first, &real, found);
}

static bool bind_c_model(importer &in, tree decl, const char *name, model *found)
{
    const char prefix[] = "__builtin_";
    bool is_explicit = *name == '_' && strncmp(name, prefix, strlen(prefix)) == 0;
    uint32_t first = packed_models_find(&builtin_models, name + (is_explicit ? strlen(prefix) : 0));
    if (first == IR_NONE || !TREE_PUBLIC(decl) || is_defined_here(decl))
        return false;
    bool is_real = is_explicit ||
                   (DECL_IS_OPERATOR_NEW_P(decl) || DECL_IS_OPERATOR_DELETE_P(decl)) ||
                   (!options_disown(simple_name(decl)) && has_c_linkage(decl));
    return is_real && bind_builtin_model(in, decl, first, found);
}

// What `asm ("name")` on a declaration makes it call, or null.
static const char *assembler_label(tree decl)
{
    const char *symbol =
        DECL_ASSEMBLER_NAME_SET_P(decl) ? IDENTIFIER_POINTER(DECL_ASSEMBLER_NAME_RAW(decl)) : "";
    return *symbol == '*' ? symbol + 1 : nullptr;
}

// Ghost state would mislead code that is imported, such as a program's own specialization.
static bool bind_cxx_model(importer &in, tree decl, tree scope, model *found)
{
    while (tree outer = scope_around(scope))
        scope = outer;
    if (TREE_CODE(scope) != NAMESPACE_DECL || strcmp(simple_name(scope), "std") != 0 ||
        is_worth_importing(decl))
        return false;
    uint32_t first = packed_models_find(&builtin_models, qualified_name(&in.scratch, decl));
    return first != IR_NONE && bind_builtin_model(in, decl, first, found);
}

model_origin find_model(importer &in, tree decl, model *found)
{
    if (users_models.paths.count && bind_users_model(in, decl, found))
        return USERS_MODEL;
    if (tree scope = scope_of_function(decl))
        return bind_cxx_model(in, decl, scope, found) ? BUILTIN_MODEL : NO_MODEL;
    const char *label = assembler_label(decl);
    bool is_bound = (label && bind_c_model(in, decl, label, found)) ||
                    bind_c_model(in, decl, own_name(&in.scratch, decl), found);
    return is_bound ? BUILTIN_MODEL : NO_MODEL;
}

const summary *summary_of_macro(importer &in, location_t location)
{
    location = get_pure_location(location);
    const line_map *map = users_models.paths.count ? linemap_lookup(line_table, location) : nullptr;
    while (linemap_macro_expansion_map_p(map)) {
        const char *name = linemap_map_get_macro_name(linemap_check_macro(map)), *problem = nullptr;
        model found;
        if (user_models_have(&users_models, name) &&
            user_models_bind(&in.unit.arena, &users_models, name, nullptr, &found, &problem) ==
                MODEL_BOUND &&
            !found.summary.returning && !found.summary.needs.count && !found.summary.effects.count)
            return (summary *)arena_copy(&in.unit.arena, &found.summary, sizeof found.summary);
        location = linemap_unwind_toward_expansion(line_table, location, &map);
    }
    return nullptr;
}
