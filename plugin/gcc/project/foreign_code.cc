// GCC shows only what is in its line table, and names only functions that it has a tree for.
#include "gcc/project/project.h"

static decltype(lang_hooks.decl_printable_name) front_end_name;

// The front end would print a signature, and a stand-in has no true one. Only they are their own
// abstract origin and have no context.
static const char *printable_name(tree decl, int verbosity)
{
    bool is_stand_in = TREE_CODE(decl) == FUNCTION_DECL && !DECL_CONTEXT(decl) &&
                       DECL_ABSTRACT_ORIGIN(decl) == decl;
    return is_stand_in ? IDENTIFIER_POINTER(DECL_NAME(decl)) : front_end_name(decl, verbosity);
}

// The line table outlives the index.
static const char *shown_path(arena *memory, const char *file)
{
    const char *relative = path_from(memory, path_resolved(memory, "."), file);
    return ggc_strdup(strncmp(relative, "../", strlen("../")) == 0 ? file : relative);
}

// Columns and lines must come in order.
static location_t next_location(source_position position)
{
    const int widest_line = 1000;
    linemap_line_start(line_table, position.line, MAX(position.column + 1, widest_line));
    return linemap_position_for_column(line_table, position.column);
}

static location_t new_location(arena *memory, stored_position shown)
{
    source_extent extent = shown.extent;
    if (!shown.caret.file || extent.first.line <= 0)
        return UNKNOWN_LOCATION;
    bool lists_includes = line_table->trace_includes;
    line_table->trace_includes = false;
    linemap_add(line_table, LC_ENTER, 0, shown_path(memory, shown.caret.file), extent.first.line);
    location_t first = next_location(extent.first), caret = next_location(shown.caret);
    location_t last = next_location(extent.last);
    // Leaves room for a caret that moves on to a later word.
    next_location({nullptr, extent.last.line + 1, 1});
    linemap_add(line_table, LC_LEAVE, 0, nullptr, 0);
    line_table->trace_includes = lists_includes;
    return first && caret && last ? make_location(caret, first, last) : caret;
}

namespace
{

struct adopter {
    loader *source;
    arena memory;

    void adopt(host_location &location)
    {
        struct stored_location *stored = stored_location(source, location);
        if (!stored)
            return;
        if (!stored->adopted)
            stored->adopted = new_location(&memory, load_position(source, stored));
        location = stored->adopted;
    }

    void adopt(const ir_function *shown)
    {
        if (!shown || !stored_object(shown->declaration))
            return;
        auto *function = const_cast<ir_function *>(shown);
        const char *name = source->unit->host->name(&memory, function->declaration);
        adopt(function->location);
        tree stand_in =
            build_decl(function->location, FUNCTION_DECL, get_identifier(name ? name : ""),
                       build_function_type_list(void_type_node, NULL_TREE));
        function->declaration = DECL_ABSTRACT_ORIGIN(stand_in) = stand_in;
        if (!front_end_name) {
            front_end_name = lang_hooks.decl_printable_name;
            lang_hooks.decl_printable_name = printable_name;
        }
    }

    void adopt(finding *found)
    {
        adopt(found->location);
        ARRAY_EACH (event, found->path) {
            adopt(event->location);
            adopt(event->function);
        }
        ARRAY_EACH (note, found->notes)
            adopt(note->location);
        ARRAY_EACH (given, found->example.values)
            adopt(given->location);
        if (found->at_read)
            adopt(const_cast<finding *>(found->at_read));
    }
};

} // namespace

void adopt_foreign_code(loader *source, finding_list *list)
{
    adopter state = {source, {}};
    start_foreign_maps();
    ARRAY_EACH (found, list->findings)
        state.adopt(*found);
    arena_release(&state.memory);
}
