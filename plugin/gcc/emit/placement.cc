// Turns the location of a finding into places in the user's files.
#include "gcc/emit/reporter.h"

extern "C" {
#include "source/caret.h"
}

location_t without_block(location_t location)
{
    return IS_ADHOC_LOC(location) ? set_block(location, nullptr) : location;
}

static location_t resolved(location_t location, location_resolution_kind kind)
{
    return linemap_resolve_location(line_table, location, kind, nullptr);
}

// A macro is defined before it is used, and its arguments follow its name.
static bool is_from_macro_body(location_t location)
{
    return get_pure_location(resolved(location, LRK_SPELLING_LOCATION)) <
           get_pure_location(resolved(location, LRK_MACRO_EXPANSION_POINT));
}

static location_t location_for_user(location_t location)
{
    return resolved(location, is_from_macro_body(location) ? LRK_MACRO_EXPANSION_POINT
                                                           : LRK_SPELLING_LOCATION);
}

static source_position position_at(location_t location)
{
    expanded_location expanded = expand_location(location);
    return {expanded.file, expanded.line, expanded.column};
}

source_position position_for_user(location_t location)
{
    return position_at(location_for_user(location));
}

bool is_silenced_system_code(location_t location)
{
    return !warn_system_headers && in_system_header_at(location);
}

static bool is_same_file(source_position a, source_position b)
{
    return a.file && b.file && strcmp(a.file, b.file) == 0;
}

static bool is_in_order(source_position a, source_position b)
{
    return is_same_file(a, b) && (a.line < b.line || (a.line == b.line && a.column <= b.column));
}

source_extent extent_for_user(location_t location)
{
    source_position caret = position_for_user(location);
    source_position first = position_at(get_start(location_for_user(get_start(location))));
    source_position last = position_at(get_finish(location_for_user(get_finish(location))));
    return {is_in_order(first, caret) ? first : caret, is_in_order(caret, last) ? last : caret};
}

static bool map_holds(const line_map_ordinary *map, source_position position)
{
    return is_same_file({map->to_file, 0, 0}, position) && (int)map->to_line <= position.line &&
           position.column < 1 << (map->m_column_and_range_bits - map->m_range_bits);
}

// The location of a position a few lines at most after `start`. A long line begins a new map.
static location_t location_near(location_t start, source_position position)
{
    const int most_maps = 64;
    const line_map_ordinary *map = linemap_check_ordinary(linemap_lookup(line_table, start));
    const line_map_ordinary *last = LINEMAPS_LAST_ORDINARY_MAP(line_table);
    for (int tried = 0; map && map <= last && tried < most_maps; map++, tried++) {
        if (!map_holds(map, position))
            continue;
        uint64_t location =
            map->start_location +
            ((uint64_t)(position.line - map->to_line) << map->m_column_and_range_bits) +
            ((uint64_t)position.column << map->m_range_bits);
        if (map == last ? location <= line_table->highest_location
                        : location < map[1].start_location)
            return (location_t)location;
    }
    return UNKNOWN_LOCATION;
}

location_t locate_text(location_t start, source_position position, int length)
{
    location_t first = location_near(start, position);
    position.column += length - 1;
    location_t last = location_near(start, position);
    return first && last ? make_location(first, first, last) : first;
}

// Where a word stands in an expression, or UNKNOWN_LOCATION.
static location_t locate_word(report *findings, location_t expression, const char *word)
{
    source_extent extent = extent_for_user(expression);
    caret_reach reach =
        is_from_macro_body(get_finish(expression)) ? CARET_MACRO_ARGUMENTS : CARET_REST_OF_CLAUSE;
    source_position position =
        caret_find(source_open(&findings->sources, extent.first.file), extent, reach, word);
    if (!position.line)
        return UNKNOWN_LOCATION;
    location_t start =
        get_pure_location(resolved(get_start(expression), LRK_MACRO_EXPANSION_POINT));
    return locate_text(start, position, (int)strlen(word));
}

static location_t caret_location(report *findings, const finding *found)
{
    location_t location =
        without_block(found->location ? found->location : found->function->location);
    location_t word =
        found->caret_word ? locate_word(findings, location, found->caret_word) : UNKNOWN_LOCATION;
    return word ? word : expansion_point_location_if_in_system_header(location);
}

static const ir_function *function_holding(const finding *found)
{
    for (uint32_t nth = found->path.count; nth--;) {
        const finding_event &event = found->path.items[nth];
        if (event.location == found->location && event.function)
            return event.function;
    }
    return found->function;
}

report_entry place_finding(report *findings, const finding *found)
{
    report_entry entry = {};
    entry.finding = found;
    entry.location = caret_location(findings, found);
    entry.function = function_holding(found);
    entry.holder = names_of_function(findings, (tree)entry.function->declaration);
    entry.origin = names_of_function(findings, (tree)found->function->declaration);
    entry.extent = extent_for_user(entry.location);
    entry.caret = position_for_user(entry.location);
    entry.statement = extent_for_user(found->location).first;
    entry.declaration = position_for_user(found->declaration);
    entry.spelling = position_at(resolved(entry.location, LRK_SPELLING_LOCATION));
    entry.rank = get_pure_location(location_for_user(entry.location));
    return entry;
}
