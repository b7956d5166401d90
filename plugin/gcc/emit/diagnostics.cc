// Shows findings, notes and errors as GCC diagnostics.
#include "gcc/emit/reporter.h"

// With the locale's quotes and encoding.
static const char *localized(arena *memory, const char *text, bool in_colour)
{
    text_builder result = {};
    for (;; text++) {
        size_t length = strcspn(text, QUOTE_OPEN QUOTE_CLOSE);
        text_append_string(memory, &result,
                           identifier_to_locale(arena_substring(memory, text, length)));
        text += length;
        if (!*text)
            return text_string(&result);
        bool opens = *text == *QUOTE_OPEN;
        text_append_string(memory, &result, opens ? open_quote : colorize_stop(in_colour));
        text_append_string(memory, &result,
                           opens ? colorize_start(in_colour, "quote") : close_quote);
    }
}

static const char *as_message(arena *memory, const char *text)
{
    return localized(memory, text, diagnostics_have_colour());
}

void show_error(arena *memory, const char *text)
{
    error_at(UNKNOWN_LOCATION, "dfa: %s", as_message(memory, text));
}

// GCC would show a token of a macro's body in the definition, which says nothing of this use.
static location_t in_users_text(location_t location)
{
    location_t caret = get_pure_location(location), start = get_start(location);
    if (!from_macro_expansion_at(caret) && !from_macro_expansion_at(start) &&
        !from_macro_expansion_at(get_finish(location)))
        return without_block(location);
    location_t use = get_pure_location(expansion_point_location(start));
    source_extent extent = extent_for_user(location);
    location_t first = locate_text(use, extent.first, 1), last = locate_text(use, extent.last, 1);
    location_t point = locate_text(use, extent_for_user(caret).first, 1);
    return point && first && last ? make_location(point, first, last) : use;
}

void show_note(arena *memory, location_t location, const char *text)
{
    inform(in_users_text(location), "%s", as_message(memory, text));
}

static void add_events(arena *memory, const report_entry &entry, simple_diagnostic_path *path)
{
    for (uint32_t nth = 0; nth < entry.finding->path.count; nth++) {
        finding_event event = report_path_event(&entry, nth);
        const ir_function *function = event.function ? event.function : entry.function;
        path->add_event(in_users_text(event.location), (tree)function->declaration, event.depth,
                        "%s", localized(memory, event.text, false));
    }
}

// GCC promotes the warning itself, so the compile goes on and then fails as under -Werror.
static bool warn(rich_location *where, const report_entry &entry, const char *message)
{
    const auto *info = check_info(entry.finding->check);
    diagnostic_metadata metadata;
    metadata.add_cwe(info->cwe);
    bool had_werror = werror_is_on();
    set_werror(entry.level == REPORT_ERROR);
    set_options_are_shown(flag_diagnostics_show_option && had_werror);
    bool is_shown = warning_meta(where, metadata, 0, "%s [dfa-%s]", message, info->name);
    set_options_are_shown(flag_diagnostics_show_option);
    set_werror(had_werror);
    if (is_shown && entry.level == REPORT_ERROR)
        keep_gcc_from_repeating_error(entry);
    return is_shown;
}

static bool path_shows(const finding *found, location_t location)
{
    bool has_places = path_format() == DPF_SEPARATE_EVENTS ||
                      (path_format() == DPF_INLINE_EVENTS && flag_diagnostics_show_caret);
    ARRAY_EACH (event, found->path)
        if (has_places && get_pure_location(event->location) == get_pure_location(location))
            return true;
    return false;
}

finding_event declaration_note(arena *memory, const finding *found)
{
    tree variable = (tree)found->variable;
    const char *name = variable && DECL_P(variable) && DECL_NAME(variable)
                           ? IDENTIFIER_POINTER(DECL_NAME(variable))
                           : found->subject;
    return {found->declaration, found->function, 0,
            arena_format(memory, QUOTED("%s") " is declared here", name)};
}

finding_event wrong_ignore_note(arena *memory, const report_entry &entry)
{
    return {entry.location, entry.function, 0,
            arena_format(memory, "to silence this, the comment must say " QUOTED("dfa-ignore: %s"),
                         check_info(entry.finding->check)->name)};
}

static void show_notes(arena *memory, const report_entry &entry)
{
    const finding *found = entry.finding;
    if (found->example.text)
        show_note(memory, entry.location, found->example.text);
    if (found->declaration && !path_shows(found, found->declaration))
        show_note(memory, found->declaration, declaration_note(memory, found).text);
    ARRAY_EACH (note, found->notes)
        show_note(memory, note->location, note->text);
    if (entry.has_wrong_ignore)
        show_note(memory, entry.location, wrong_ignore_note(memory, entry).text);
}

void show_entry(arena *memory, const report_entry &entry)
{
    // This gives the "In function" line.
    tree outer_function = current_function_decl;
    current_function_decl = (tree)entry.function->declaration;

    auto_diagnostic_group group;
    event_path path;
    add_events(memory, entry, &path.events);
    rich_location where(line_table, entry.location);
    if (entry.finding->path.count)
        where.set_path(&path.events);
    if (warn(&where, entry, as_message(memory, report_message(memory, entry.finding))))
        show_notes(memory, entry);
    current_function_decl = outer_function;
}
