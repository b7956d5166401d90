// Answers the core's questions about locations, declarations and types.
#include "gcc/import/importer.h"

#include "gcc/emit/reporter.h"

static source_position position_of(location_t location)
{
    expanded_location expanded = expand_location(location);
    return {expanded.file, expanded.line, expanded.column};
}

static source_position position(host_location location)
{
    return position_of(expansion_point_location(get_pure_location(location)));
}

static source_extent extent(host_location location)
{
    return {position_of(get_start(expansion_point_location(get_start(location)))),
            position_of(get_finish(expansion_point_location(get_finish(location))))};
}

static bool in_macro_body(host_location location)
{
    return from_macro_definition_at(get_pure_location(location));
}

static bool in_macro(host_location location)
{
    return from_macro_expansion_at(get_pure_location(location));
}

static bool precedes(host_location a, host_location b)
{
    return linemap_compare_locations(line_table, get_pure_location(a), get_pure_location(b)) > 0;
}

static const char *name(arena *memory, host_handle declaration)
{
    tree decl = (tree)declaration;
    if (!decl || !DECL_NAME(decl))
        return nullptr;
    const char *text = TREE_CODE(decl) == FUNCTION_DECL
                           ? lang_hooks.decl_printable_name(DECL_ORIGIN(decl), 1)
                           : IDENTIFIER_POINTER(DECL_NAME(decl));
    return arena_substring(memory, text, strlen(text));
}

// In a union, the member whose size matches is the likeliest to have been written.
static tree field_around(tree record, int64_t offset, int64_t size)
{
    tree found = nullptr;
    for (tree field = TYPE_FIELDS(record); field; field = DECL_CHAIN(field)) {
        if (TREE_CODE(field) != FIELD_DECL ||
            size_in_bits(DECL_FIELD_OFFSET(field)) == IR_UNBOUNDED)
            continue;
        int64_t start = int_bit_position(field), length = size_in_bits(DECL_SIZE(field));
        if (offset < start || offset + size > start + length)
            continue;
        bool is_divided =
            found && AGGREGATE_TYPE_P(TREE_TYPE(field)) && !AGGREGATE_TYPE_P(TREE_TYPE(found));
        if (!found || ((length == size || is_divided) && size_in_bits(DECL_SIZE(found)) != size))
            found = field;
    }
    return found;
}

static bool is_private_to_library(tree field)
{
    return lang_GNU_CXX() && DECL_NAME(field) && DECL_IN_SYSTEM_HEADER(field) &&
           strncmp(IDENTIFIER_POINTER(DECL_NAME(field)), "_M_", strlen("_M_")) == 0;
}

static const char *member_path(arena *memory, host_handle shape, int64_t offset, int64_t size)
{
    const char *path = "";
    for (tree type = (tree)shape; type && offset >= 0;) {
        bool is_whole = offset == 0 && size >= size_in_bits(TYPE_SIZE(type));
        if (RECORD_OR_UNION_TYPE_P(type)) {
            tree field = field_around(type, offset, size);
            if (!field || (is_whole && AGGREGATE_TYPE_P(TREE_TYPE(field))))
                break;
            if (is_private_to_library(field) && !array_inside(type))
                break;
            // The user writes `a[2]` for a library class that is only an array.
            if (DECL_NAME(field) &&
                !(DECL_IN_SYSTEM_HEADER(field) && lang_GNU_CXX() && array_inside(type)))
                path = arena_format(memory, "%s.%s", path, IDENTIFIER_POINTER(DECL_NAME(field)));
            offset -= int_bit_position(field);
            type = TREE_TYPE(field);
        } else if (!is_whole && (TREE_CODE(type) == ARRAY_TYPE || VECTOR_TYPE_P(type))) {
            type = TREE_TYPE(type);
            int64_t stride = size_in_bits(TYPE_SIZE(type));
            if (!stride || stride == IR_UNBOUNDED || offset % stride + size > stride)
                break;
            path = arena_format(memory, "%s[%lld]", path, (long long)(offset / stride));
            offset %= stride;
        } else {
            break;
        }
    }
    return path;
}

// Goes into the member or element that holds a bit range. Null if there is none.
static tree part_around(tree type, int64_t *offset, int64_t size)
{
    if (RECORD_OR_UNION_TYPE_P(type)) {
        tree field = field_around(type, *offset, size);
        *offset -= field ? int_bit_position(field) : 0;
        return field ? TREE_TYPE(field) : nullptr;
    }
    int64_t stride = TREE_CODE(type) == ARRAY_TYPE ? size_in_bits(TYPE_SIZE(TREE_TYPE(type))) : 0;
    *offset = stride ? *offset % stride : 0;
    return stride ? TREE_TYPE(type) : nullptr;
}

static bool is_member(host_handle shape, int64_t offset, int64_t size)
{
    tree type = (tree)shape;
    while (type && (offset || size_in_bits(TYPE_SIZE(type)) != size))
        type = part_around(type, &offset, size);
    return type != nullptr;
}

static host_handle pointee(host_handle shape, int64_t offset)
{
    tree type = (tree)shape;
    while (type && !POINTER_TYPE_P(type))
        type = part_around(type, &offset, POINTER_SIZE);
    return type ? TREE_TYPE(type) : nullptr;
}

static tree enumerator_value(tree entry)
{
    tree value = TREE_VALUE(entry);
    if (TREE_CODE(value) == CONST_DECL)
        value = DECL_INITIAL(value);
    return value && TREE_CODE(value) == INTEGER_CST ? value : nullptr;
}

static uint32_t enumerators(arena *memory, uint16_t enumeration, const int64_t **values)
{
    ARRAY(int64_t) found = {};
    tree type = the_importer.enumerations.items[enumeration - 1];
    for (tree entry = TYPE_VALUES(type); entry; entry = TREE_CHAIN(entry)) {
        tree value = enumerator_value(entry);
        if (!value)
            return 0;
        *ARRAY_PUSH(memory, found) = (int64_t)TREE_INT_CST_LOW(value);
    }
    *values = found.items;
    return found.count;
}

static const char *enumerator_name(uint16_t enumeration, int64_t number)
{
    tree type = the_importer.enumerations.items[enumeration - 1];
    for (tree entry = TYPE_VALUES(type); entry; entry = TREE_CHAIN(entry)) {
        tree value = enumerator_value(entry);
        if (value && (int64_t)TREE_INT_CST_LOW(value) == number)
            return IDENTIFIER_POINTER(TREE_PURPOSE(entry));
    }
    return nullptr;
}

static bool returns_type_of(host_handle function, host_handle variable)
{
    tree result = TREE_TYPE(TREE_TYPE((tree)function)), type = TREE_TYPE((tree)variable);
    while (TREE_CODE(result) == POINTER_TYPE && TREE_CODE(type) == POINTER_TYPE) {
        result = TREE_TYPE(result);
        type = TREE_TYPE(type);
    }
    return TYPE_MAIN_VARIANT(result) == TYPE_MAIN_VARIANT(type);
}

static host_location locate(host_location start, source_position position, int length)
{
    return locate_text(get_pure_location(expansion_point_location(start)), position, length);
}

static bool is_left_operand(host_location expression)
{
    const int most_lines = 4;
    expanded_location end = expand_location(linemap_resolve_location(
        line_table, get_finish(expression), LRK_SPELLING_LOCATION, nullptr));
    size_t column = (size_t)end.column;
    for (int line = end.line; end.file && line < end.line + most_lines; line++, column = 0) {
        char_span text = source_line(end.file, line);
        if (!text || column >= text.length())
            continue;
        size_t size = text.length() - column;
        const char *rest = arena_substring(&the_importer.scratch, text.get_buffer() + column, size);
        lexer tokens = {rest, rest + size, false, false};
        for (token next = lexer_next(&tokens); next.kind != TOKEN_NONE; next = lexer_next(&tokens))
            if (next.kind != TOKEN_COMMENT && !is_spelled(next, ")"))
                return is_spelled(next, "&& || & | and or");
    }
    return false;
}

const host gcc_host = {
    position,      extent,        in_macro_body,   in_macro,         precedes,
    name,          member_path,   enumerators,     enumerator_name,  is_member,
    pointee,       read_constant, read_callee,     string_text,      returns_type_of,
    input_charset, locate,        is_left_operand, &gcc_declarations};
