// What the linker will know of the unit, and which files it is made from.
#include "gcc/project/project.h"

#include "gcc/import/importer.h"

extern "C" {
#include "project/collect/collect.h"
}

// Only as exact as the calling convention is, since declarations in different files differ a bit.
static uint64_t class_of(tree type)
{
    return POINTER_TYPE_P(type)    ? POINTER_TYPE
           : INTEGRAL_TYPE_P(type) ? INTEGER_TYPE
                                   : TREE_CODE(type);
}

static uint64_t signature_of_function(tree type)
{
    uint64_t signature = hash_mix(0, class_of(TREE_TYPE(type)));
    for (tree parameter = TYPE_ARG_TYPES(type); parameter; parameter = TREE_CHAIN(parameter))
        signature = hash_mix(signature, class_of(TREE_VALUE(parameter)));
    return TYPE_ARG_TYPES(type) ? signature : 0;
}

// To mangle a name that GCC has had no use for could change the names that it mangles later.
static const char *linker_name(tree decl)
{
    if (!DECL_ASSEMBLER_NAME_SET_P(decl) && !lang_GNU_C() && !symtab_node::get(decl))
        return nullptr;
    const char *name = IDENTIFIER_POINTER(DECL_ASSEMBLER_NAME(decl));
    return name + (*name == '*');
}

static const char *source_name(tree decl)
{
    return decl && DECL_NAME(decl) ? IDENTIFIER_POINTER(DECL_NAME(decl)) : "";
}

static symbol symbol_of(arena *memory, host_handle declaration)
{
    tree decl = (tree)declaration;
    if (!decl || !VAR_OR_FUNCTION_DECL_P(decl))
        return {};
    const char *name = TREE_PUBLIC(decl) ? linker_name(decl) : nullptr;
    if (name)
        return {name, VAR_P(decl) ? 0 : signature_of_function(TREE_TYPE(decl)), true};
    return {
        arena_format(memory, "%s %s", source_name(decl_function_context(decl)), source_name(decl)),
        0, false};
}

linkage linkage_of_unit(arena *memory)
{
    linkage unit = {};
    unit.source = path_resolved(memory, main_input_filename);
    unit.symbol = symbol_of;
    return unit;
}

static stored_position shown_position(host_location location)
{
    return {position_for_user(location), extent_for_user(location)};
}

static uint64_t configuration()
{
    uint64_t hash = hash_mix(hash_mix(0, flag_pic), flag_pie);
    for (unsigned nth = 0; nth < save_decoded_options_count; nth++) {
        const cl_decoded_option &option = save_decoded_options[nth];
        size_t id = option.opt_index;
        if (id == OPT_D || id == OPT_U || id == OPT_I || id == OPT_iquote || id == OPT_isystem ||
            id == OPT_include)
            hash = hash_string(hash_mix(hash, id == OPT_U), option.arg);
    }
    return hash_mix(hash, lang_GNU_C());
}

static void list_files(arena *memory, linkage *unit)
{
    table seen = {};
    for (unsigned nth = 0; nth < LINEMAPS_ORDINARY_USED(line_table); nth++) {
        const line_map_ordinary *map = LINEMAPS_ORDINARY_MAP_AT(line_table, nth);
        if (map->reason == LC_ENTER && !map->sysp &&
            !(*table_slot(memory, &seen, hash_string(0, map->to_file)))++)
            *ARRAY_PUSH(memory, unit->files) = map->to_file;
    }
}

static binding_strength strength_of(tree decl, const ir_function *body)
{
    if (is_weak(decl))
        return BINDING_WEAK;
    if (!body || may_be_replaced(decl))
        return BINDING_UNKNOWN;
    return DECL_COMDAT(decl) || DECL_ONE_ONLY(decl) ? BINDING_SHARED : BINDING_STRONG;
}

static void add_function(arena *memory, cgraph_node *node, const ir_function *body, linkage *unit)
{
    tree decl = node->decl;
    if (!body && DECL_COMDAT(decl))
        return;
    symbol named = symbol_of(memory, decl);
    if (node->address_taken || DECL_VIRTUAL_P(decl) || DECL_PRESERVE_P(decl))
        *ARRAY_PUSH(memory, unit->addressed) = named.name;
    if (node->definition && !DECL_EXTERNAL(decl))
        *ARRAY_PUSH(memory, unit->exports) = {named, body, strength_of(decl, body),
                                              DECL_VISIBILITY(decl) >= VISIBILITY_HIDDEN};
}

static void list_functions(arena *memory, linkage *unit)
{
    symtab_node *entry = nullptr;
    FOR_EACH_SYMBOL (entry) {
        auto *node = dyn_cast<cgraph_node *>(entry);
        if (node && TREE_PUBLIC(node->decl))
            add_function(memory, node, imported_body(the_importer, node), unit);
    }
}

void write_unit(const ir_unit *imported, const options &chosen)
{
    arena memory = {};
    linkage unit = linkage_of_unit(&memory);
    unit.position = shown_position;
    unit.configuration = configuration();
    unit.is_for_shared_library = flag_pic && !flag_pie;
    list_files(&memory, &unit);
    ARRAY_EACH (path, chosen.model_files)
        *ARRAY_PUSH(&memory, unit.files) = *path;
    list_functions(&memory, &unit);
    unit.needs_compiler = has_finding_in_text(imported);
    if (const char *problem = collect_unit(&memory, imported, &unit, chosen.unit_to_write))
        show_error(&memory, problem);
    arena_release(&memory);
}
