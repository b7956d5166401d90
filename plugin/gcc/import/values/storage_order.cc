// Members of a type with the attribute `scalar_storage_order`, whose bytes are the other way round.
#include "gcc/import/importer.h"

bool is_stored_reversed(tree ref)
{
    return reverse_storage_order_for_component_p(ref) ||
           (TREE_CODE(ref) == BIT_FIELD_REF && REF_REVERSE_STORAGE_ORDER(ref)) ||
           (TREE_CODE(ref) == MEM_REF && REF_REVERSE_STORAGE_ORDER(ref));
}

static ir_operand moved_byte(importer &in, ir_operand bytes, int from, int to)
{
    ir_scalar type = bytes.type;
    ir_operand low = emit_synthetic(in, IR_SHIFT_RIGHT, type, bytes, ir_constant(type, from));
    ir_operand byte = emit_synthetic(in, IR_AND, type, low, ir_constant(type, UINT8_MAX));
    return emit_synthetic(in, IR_SHIFT_LEFT, type, byte, ir_constant(type, to));
}

// Only an access of the same size sees a stored value, and no other type has a part of a byte.
ir_operand reverse_bytes(importer &in, ir_operand value, int64_t size)
{
    if (size <= BITS_PER_UNIT || size % BITS_PER_UNIT)
        return value;
    if (!scalar_is_integer(value.type) || value.type.bits != size)
        return emit_synthetic(in, IR_OPAQUE, value.type, value, no_operand());
    ir_scalar type = {SCALAR_UNSIGNED, value.type.bits, 0};
    ir_operand bytes = emit_synthetic(in, IR_CONVERT, type, value, no_operand());
    int last = type.bits - BITS_PER_UNIT;
    ir_operand reversed = moved_byte(in, bytes, 0, last);
    for (int from = BITS_PER_UNIT; from <= last; from += BITS_PER_UNIT)
        reversed =
            emit_synthetic(in, IR_OR, type, reversed, moved_byte(in, bytes, from, last - from));
    return emit_synthetic(in, IR_CONVERT, value.type, reversed, no_operand());
}
