// Reads the initializers of constants, and string literals.
#include "gcc/import/importer.h"

// The initializer of the field or element at `offset`, which is made relative to it. Null where
// the initializer leaves it out, and error_mark_node where that cannot be told.
static tree initializer_part(tree constructor, int64_t *offset, int64_t *size)
{
    tree type = TREE_TYPE(constructor);
    if (AGGREGATE_TYPE_P(type) && TYPE_REVERSE_STORAGE_ORDER(type))
        return error_mark_node;
    if (TREE_CODE(type) == ARRAY_TYPE) {
        *size = size_in_bits(TYPE_SIZE(TREE_TYPE(type)));
        if (!*size)
            return error_mark_node;
        int64_t index = *offset / *size;
        *offset %= *size;
        return get_array_ctor_element_at_index(constructor, index);
    }
    if (TREE_CODE(type) != RECORD_TYPE)
        return error_mark_node;
    for (unsigned nth = 0; nth < CONSTRUCTOR_NELTS(constructor); nth++) {
        constructor_elt *element = CONSTRUCTOR_ELT(constructor, nth);
        if (!element->index || TREE_CODE(element->index) != FIELD_DECL)
            return error_mark_node;
        int64_t start = int_bit_position(element->index);
        *size = size_in_bits(DECL_SIZE(element->index));
        if (*offset >= start && *offset < start + *size) {
            *offset -= start;
            return element->value;
        }
    }
    return nullptr;
}

// The innermost initializer at an offset. GCC's own fold_ctor_reference may add symbols to the
// unit, so it is not used.
static tree initializer_at(tree holder, int64_t *offset, int64_t *size, int bits)
{
    bool is_string = TREE_CODE(holder) == STRING_CST;
    if (!is_string && (!VAR_P(holder) || !DECL_INITIAL(holder) || DECL_EXTERNAL(holder) ||
                       may_be_replaced(holder)))
        return error_mark_node;
    *size = size_in_bits(is_string ? TYPE_SIZE(TREE_TYPE(holder)) : DECL_SIZE(holder));
    if (*offset < 0 || *offset + bits > *size)
        return error_mark_node;
    tree part = is_string ? holder : DECL_INITIAL(holder);
    while (part && TREE_CODE(part) == CONSTRUCTOR)
        part = initializer_part(part, offset, size);
    if (part)
        STRIP_NOPS(part);
    return part;
}

bool read_constant(host_handle variable, int64_t offset, ir_scalar type, int64_t *value)
{
    int64_t size = 0;
    tree part = initializer_at((tree)variable, &offset, &size, type.bits);
    if (!part) {
        *value = 0;
        return offset + type.bits <= size;
    }
    if (TREE_CODE(part) == STRING_CST && type.bits % BITS_PER_UNIT == 0) {
        uint64_t pattern = 0;
        for (int nth = 0, count = type.bits / BITS_PER_UNIT; nth < count; nth++) {
            int64_t index = offset / BITS_PER_UNIT + (BYTES_BIG_ENDIAN ? nth : count - 1 - nth);
            char byte = index < TREE_STRING_LENGTH(part) ? TREE_STRING_POINTER(part)[index] : '\0';
            pattern = pattern << BITS_PER_UNIT | (unsigned char)byte;
        }
        *value = scalar_wrap(type, pattern);
        return offset % BITS_PER_UNIT == 0;
    }
    if (TREE_CODE(part) != INTEGER_CST || offset || (size != type.bits && type.bits != 1))
        return false;
    *value = scalar_wrap(type, TREE_INT_CST_LOW(part));
    return true;
}

const ir_callee *read_callee(host_handle variable, int64_t offset)
{
    tree function = (tree)variable;
    if (TREE_CODE(function) != FUNCTION_DECL) {
        int64_t size = 0;
        tree part = initializer_at(function, &offset, &size, POINTER_SIZE);
        function =
            part && TREE_CODE(part) == ADDR_EXPR && !offset ? TREE_OPERAND(part, 0) : nullptr;
    }
    return function && TREE_CODE(function) == FUNCTION_DECL && !is_weak(function)
               ? callee_of(the_importer, function, TREE_TYPE(function), nullptr)
               : nullptr;
}

const char *string_text(host_handle literal)
{
    tree string = (tree)literal;
    if (TREE_CODE(string) != STRING_CST ||
        size_in_bits(TYPE_SIZE(TREE_TYPE(TREE_TYPE(string)))) != BITS_PER_UNIT)
        return nullptr;
    return TREE_STRING_POINTER(string);
}
