// Counts the function bodies that are never imported, for `stats`.
//
// GCC drops unused functions before any pass sees them, and has no event between parsing and that.
// So the census wraps the parser, and reads the symbol table right after it. That table includes
// what a precompiled header brought.
#include "gcc/import/importer.h"

#include "gcc/import/import.h"

extern "C" {
#include "checks/run.h"
}

namespace
{

struct body {
    uint64_t key;
    skip_cause cause; // should it not be imported
};

struct {
    void (*parse_file)();
    arena memory;
    ARRAY(location_t) parsed;
    ARRAY(body) bodies;
} census;

} // namespace

// The clones of a constructor or destructor are one body.
static uint64_t body_key(tree function)
{
    return DECL_UID(DECL_ORIGIN(function));
}

static bool is_new(table &seen, uint64_t key)
{
    uint32_t *slot = table_slot(&census.memory, &seen, key);
    bool was_missing = !*slot;
    *slot = 1;
    return was_missing;
}

static void note_parsed(void *declaration, void * /*data*/)
{
    tree function = (tree)declaration;
    if (function && TREE_CODE(function) == FUNCTION_DECL && !is_library_code(function) &&
        !is_generated(function))
        *ARRAY_PUSH(&census.memory, census.parsed) = definition_location(function);
}

static skip_cause likely_cause(tree function)
{
    if (is_generated(function))
        return SKIP_GENERATED;
    return is_naked(function) ? SKIP_NAKED : SKIP_UNUSED;
}

// A template has no symbol, and its instances have its location.
static void parse_and_take_census()
{
    census.parse_file();
    table keys = {}, locations = {};
    cgraph_node *node = nullptr;
    FOR_EACH_FUNCTION(node)
    {
        tree function = node->decl;
        bool has_body = DECL_SAVED_TREE(function) || gimple_has_body_p(function);
        if (node->alias || node->thunk || !has_body || is_library_code(function))
            continue;
        is_new(locations, definition_location(function));
        if (is_new(keys, body_key(function)))
            *ARRAY_PUSH(&census.memory, census.bodies) = {body_key(function),
                                                          likely_cause(function)};
    }
    ARRAY_EACH (location, census.parsed)
        if (is_new(locations, *location))
            *ARRAY_PUSH(&census.memory, census.bodies) = {UINT64_MAX, SKIP_TEMPLATE};
}

void import_start_census(const char *plugin_name)
{
    register_callback(plugin_name, PLUGIN_FINISH_PARSE_FUNCTION, note_parsed, nullptr);
    census.parse_file = lang_hooks.parse_file;
    lang_hooks.parse_file = parse_and_take_census;
}

void import_count_skipped(const ir_unit *unit, check_stats *stats)
{
    table imported = {};
    for (uint32_t nth = 0; census.bodies.count && unit && nth < unit->functions.count; nth++)
        is_new(imported, body_key((tree)unit->functions.items[nth]->declaration));
    ARRAY_EACH (found, census.bodies)
        if (!table_find(&imported, found->key))
            stats->skipped[unit ? found->cause : SKIP_AFTER_ERROR]++;
    arena_release(&census.memory);
    census = {};
}
