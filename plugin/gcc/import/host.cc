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

static const char *tag_of(tree type)
{
    tree tag = TYPE_IDENTIFIER(TYPE_MAIN_VARIANT(type));
    return tag && !IDENTIFIER_ANON_P(tag) ? IDENTIFIER_POINTER(tag) : nullptr;
}

static bool is_in_main_file(tree type)
{
    tree stub = TYPE_STUB_DECL(TYPE_MAIN_VARIANT(type));
    const char *file =
        stub && COMPLETE_TYPE_P(type) ? position(DECL_SOURCE_LOCATION(stub)).file : nullptr;
    return file && strcmp(file, main_input_filename) == 0;
}

static shape shape_of(host_handle handle)
{
    tree type = (tree)handle;
    if (!type)
        return {SHAPE_OTHER, IR_UNBOUNDED, nullptr, nullptr, false};
    int64_t size = size_in_bits(TYPE_SIZE(type));
    if (RECORD_OR_UNION_TYPE_P(type))
        return {TREE_CODE(type) == RECORD_TYPE ? SHAPE_STRUCT : SHAPE_UNION, size, nullptr,
                tag_of(type), is_in_main_file(type)};
    shape_kind kind = POINTER_TYPE_P(type)            ? SHAPE_POINTER
                      : TREE_CODE(type) == ARRAY_TYPE ? SHAPE_ARRAY
                      : VECTOR_TYPE_P(type)           ? SHAPE_VECTOR
                                                      : SHAPE_OTHER;
    return {kind, size, kind == SHAPE_OTHER ? nullptr : TREE_TYPE(type), nullptr, false};
}

static bool next_member(host_handle handle, shape_member *member)
{
    tree type = (tree)handle;
    if (!type || !RECORD_OR_UNION_TYPE_P(type))
        return false;
    tree field = member->cursor ? DECL_CHAIN((tree)member->cursor) : TYPE_FIELDS(type);
    while (field && (TREE_CODE(field) != FIELD_DECL ||
                     size_in_bits(DECL_FIELD_OFFSET(field)) == IR_UNBOUNDED))
        field = DECL_CHAIN(field);
    if (!field)
        return false;
    const char *name = DECL_NAME(field) ? IDENTIFIER_POINTER(DECL_NAME(field)) : nullptr;
    bool is_library = name && lang_GNU_CXX() && DECL_IN_SYSTEM_HEADER(field);
    // The user writes `a[2]` for a library class that is only an array.
    name = is_library && array_inside(type) ? nullptr : name;
    *member = {field,
               TREE_TYPE(field),
               name,
               int_bit_position(field),
               size_in_bits(DECL_SIZE(field)),
               is_library && name && strncmp(name, "_M_", strlen("_M_")) == 0};
    return true;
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
    position,      extent,          in_macro_body,    in_macro,        precedes,
    name,          shape_of,        next_member,      enumerators,     enumerator_name,
    read_constant, read_callee,     string_text,      returns_type_of, input_charset,
    locate,        is_left_operand, &gcc_declarations};
