// Memory references, as places.
#include "gcc/import/importer.h"

// Larger offsets are treated as unknown, so that sums of them cannot overflow.
static const int64_t LARGEST_OFFSET = IR_UNBOUNDED / 1024;

static ir_scalar pointer_scalar()
{
    return {SCALAR_POINTER, (uint8_t)TYPE_PRECISION(ptr_type_node), 0};
}

static ir_scalar size_scalar()
{
    return {SCALAR_UNSIGNED, (uint8_t)TYPE_PRECISION(sizetype), 0};
}

static bool scaled_constant(tree number, int64_t scale, int64_t *product)
{
    if (!number || TREE_CODE(number) != INTEGER_CST || TREE_INT_CST_NUNITS(number) != 1)
        return false;
    return !__builtin_mul_overflow(TREE_INT_CST_ELT(number, 0), scale, product) &&
           *product > -LARGEST_OFFSET && *product < LARGEST_OFFSET;
}

memory_ref ref_at(ir_operand address, int64_t size)
{
    return {address, no_operand(), {0, size, 0, size, 0, nullptr}};
}

static void narrow(memory_ref &ref, int64_t offset, int64_t size)
{
    ref.place.offset += offset;
    ref.place.size = size;
    if (ref.index.kind == OPERAND_NONE) {
        ref.place.span_offset = ref.place.offset;
        ref.place.span_size = size;
    }
}

static void add_index(importer &in, memory_ref &ref, ir_operand index, int64_t stride, int64_t size)
{
    if (ref.index.kind != OPERAND_NONE) {
        index = emit_synthetic(in, IR_OPAQUE, size_scalar(), ref.index, index);
        stride = 0;
    }
    ref.index = index;
    ref.place.stride = stride;
    ref.place.size = size;
}

// Negative, unlike a declaration's.
static int64_t string_name(tree string)
{
    size_t length = (size_t)TREE_STRING_LENGTH(string);
    uint64_t hash = length;
    for (size_t at = 0; at < length; at += sizeof hash) {
        uint64_t word = 0;
        memcpy(&word, TREE_STRING_POINTER(string) + at, MIN(sizeof word, length - at));
        hash = hash_mix(hash, word);
    }
    return -1 - (int64_t)(hash >> 1);
}

static ir_operand import_literal(importer &in, tree literal, int64_t name)
{
    *ARRAY_PUSH(&in.unit.arena, in.unit.literals) = literal;
    return ir_operand_of(OPERAND_LITERAL, pointer_scalar(), in.unit.literals.count, name);
}

// In a named address space such as __seg_fs a pointer is an offset, and 0 is a valid one.
static ir_operand import_pointer(importer &in, tree pointer)
{
    ir_operand value = import_value(in, pointer);
    addr_space_t space = TYPE_ADDR_SPACE(TREE_TYPE(TREE_TYPE(pointer)));
    if (ADDR_SPACE_GENERIC_P(space) || value.kind == OPERAND_ADDRESS)
        return value;
    return emit_synthetic(in, IR_OPAQUE, pointer_scalar(), value,
                          ir_constant(size_scalar(), space));
}

static memory_ref import_base(importer &in, tree base)
{
    int64_t size = size_in_bits(TYPE_SIZE(TREE_TYPE(base)));
    memory_ref ref = ref_at(unknown_value(pointer_scalar()), size);
    ref.place.shape = TREE_TYPE(base);
    if (TREE_CODE(base) == MEM_REF) {
        tree pointer = TREE_OPERAND(base, 0);
        ref.base = import_pointer(in, pointer);
        ref.place.shape = TREE_TYPE(TREE_TYPE(pointer));
        int64_t offset = 0;
        if (scaled_constant(TREE_OPERAND(base, 1), BITS_PER_UNIT, &offset)) {
            narrow(ref, offset, size);
        } else {
            narrow(ref, 0, IR_UNBOUNDED);
            add_index(in, ref, unknown_value(size_scalar()), 0, size);
        }
        if (!offset && ref.base.kind == OPERAND_VAR)
            ref.place.shape = TREE_TYPE(base);
    } else if (TREE_CODE(base) == FUNCTION_DECL || TREE_CODE(base) == LABEL_DECL) {
        if (TREE_CODE(base) == LABEL_DECL || !is_weak(base))
            ref.base = import_literal(in, base, DECL_UID(base));
    } else if (TREE_CODE(base) == STRING_CST) {
        ref.base = import_literal(in, base, string_name(base));
    } else if (is_register(in, base)) {
        // Part of a register, such as half of the result of an overflow builtin.
        ref.base = emit_synthetic(in, IR_OPAQUE, pointer_scalar(), import_value(in, base),
                                  unknown_value(size_scalar()));
    } else if (DECL_P(base)) {
        ref.base = ir_operand_of(OPERAND_ADDRESS, pointer_scalar(), import_var(in, base), 0);
    }
    return ref;
}

static void select_field(importer &in, memory_ref &ref, tree field)
{
    int64_t size = size_in_bits(DECL_SIZE(field)), bytes = 0, bits = 0;
    if (scaled_constant(DECL_FIELD_OFFSET(field), BITS_PER_UNIT, &bytes) &&
        scaled_constant(DECL_FIELD_BIT_OFFSET(field), 1, &bits))
        narrow(ref, bytes + bits, size);
    else
        add_index(in, ref, unknown_value(size_scalar()), 0, size);
}

static void emit_index_check(importer &in, memory_ref array, ir_operand index, int64_t size,
                             int64_t stride, bool address_only)
{
    array.index = index;
    array.place.size = size;
    array.place.stride = stride;
    emit_access(in, IR_CHECK_INDEX, array)->flags = address_only ? INSTR_ADDRESS_ONLY : 0;
}

static void select_element(importer &in, memory_ref &ref, tree element, bool address_only)
{
    tree index = TREE_OPERAND(element, 1);
    int64_t stride = size_in_bits(TYPE_SIZE(TREE_TYPE(element))), offset = 0;
    int64_t array_size = size_in_bits(TYPE_SIZE(TREE_TYPE(TREE_OPERAND(element, 0))));
    if (stride == 0 || stride >= LARGEST_OFFSET || !integer_zerop(array_ref_low_bound(element))) {
        add_index(in, ref, import_value(in, index), 0, stride);
        return;
    }
    bool is_constant = scaled_constant(index, stride, &offset);
    if (is_constant && offset >= 0 && offset < array_size) {
        narrow(ref, offset, stride);
        return;
    }
    ir_operand position = import_value(in, index);
    if (array_size == 0 || array_size == IR_UNBOUNDED || array_may_be_flexible(element))
        narrow(ref, 0, IR_UNBOUNDED);
    else
        emit_index_check(in, ref, position, array_size, stride, address_only);
    if (is_constant)
        narrow(ref, offset, stride);
    else
        add_index(in, ref, position, stride, stride);
}

static memory_ref import_components(importer &in, tree expression, bool address_only)
{
    if (!handled_component_p(expression))
        return import_base(in, expression);
    memory_ref ref = import_components(in, TREE_OPERAND(expression, 0), address_only);
    if (TREE_CODE(expression) == COMPONENT_REF) {
        select_field(in, ref, TREE_OPERAND(expression, 1));
        return ref;
    }
    int64_t size = size_in_bits(TYPE_SIZE(TREE_TYPE(expression))), offset = 0;
    switch (TREE_CODE(expression)) {
    case ARRAY_REF:
        select_element(in, ref, expression, address_only);
        break;
    case IMAGPART_EXPR:
        narrow(ref, size, size);
        break;
    case REALPART_EXPR:
    case VIEW_CONVERT_EXPR:
        narrow(ref, 0, size);
        break;
    default:
        if (TREE_CODE(expression) == BIT_FIELD_REF &&
            scaled_constant(TREE_OPERAND(expression, 2), 1, &offset))
            narrow(ref, offset, size_in_bits(TREE_OPERAND(expression, 1)));
        else
            add_index(in, ref, unknown_value(size_scalar()), 0, size);
    }
    return ref;
}

memory_ref import_ref(importer &in, tree ref)
{
    return import_components(in, TREE_CODE(ref) == WITH_SIZE_EXPR ? TREE_OPERAND(ref, 0) : ref,
                             false);
}

static ir_operand address_of(importer &in, const memory_ref &ref)
{
    ir_operand address = ref.base;
    int64_t bytes = ref.place.offset / BITS_PER_UNIT;
    if (address.kind == OPERAND_ADDRESS)
        address.value += bytes;
    else if (bytes)
        address = emit_synthetic(in, IR_ADD, pointer_scalar(), address,
                                 ir_constant(size_scalar(), scalar_wrap(size_scalar(), bytes)));
    if (ref.index.kind == OPERAND_NONE)
        return address;
    int64_t stride = ref.place.stride / BITS_PER_UNIT;
    ir_operand index = emit_synthetic(in, IR_CONVERT, size_scalar(), ref.index, no_operand());
    ir_operand distance = emit_synthetic(in, stride ? IR_MULTIPLY : IR_OPAQUE, size_scalar(), index,
                                         ir_constant(size_scalar(), stride));
    return emit_synthetic(in, IR_ADD, pointer_scalar(), address, distance);
}

ir_operand import_address(importer &in, tree ref)
{
    return address_of(in, import_components(in, ref, true));
}

ir_operand import_subscript(importer &in, tree array, tree type, tree index, bool address_only)
{
    int64_t size = size_in_bits(TYPE_SIZE(type)), offset = 0;
    int64_t stride = size_in_bits(TYPE_SIZE(TREE_TYPE(type)));
    memory_ref ref = ref_at(import_value(in, array), size);
    ref.place.shape = TREE_TYPE(TREE_TYPE(array));
    if (scaled_constant(index, stride, &offset) && offset >= 0 && offset < size) {
        narrow(ref, offset, stride);
    } else {
        ir_operand position = import_value(in, index);
        emit_index_check(in, ref, position, size, stride, address_only);
        add_index(in, ref, position, stride, stride);
    }
    return address_of(in, ref);
}

ir_instr *emit_access(importer &in, unsigned op, const memory_ref &ref)
{
    ir_memory *memory = ARENA_RAW(&in.unit.arena, ir_memory, 1);
    *memory = {no_operand(), ref.place, nullptr};
    ir_instr *instr = emit(in, op);
    instr->a = ref.base;
    instr->b = ref.index;
    instr->memory = memory;
    return instr;
}

static uint8_t access_flags(tree ref)
{
    bool is_hard_register = VAR_P(ref) && DECL_HARD_REGISTER(ref);
    return TREE_THIS_VOLATILE(ref) || is_hard_register ? INSTR_VOLATILE : 0;
}

// A complex number is read when either half is.
static void load_complex(importer &in, ir_operand dest, const memory_ref &whole, uint8_t flags)
{
    int64_t size = whole.place.size / 2;
    ir_operand halves[2] = {};
    for (int nth = 0; nth < 2; nth++) {
        memory_ref half = whole;
        narrow(half, nth * size, size);
        halves[nth] = new_temporary(in, dest.type);
        ir_instr *load = emit_access(in, IR_LOAD, half);
        load->dest = halves[nth].var;
        load->flags = flags;
    }
    ir_instr *both = emit(in, IR_OPAQUE);
    both->detail = COMPLEX_EXPR;
    both->flags = INSTR_SYNTHETIC;
    both->dest = dest.var;
    both->a = halves[0];
    both->b = halves[1];
}

void emit_load(importer &in, ir_operand dest, tree ref)
{
    memory_ref whole = import_ref(in, ref);
    if (TREE_CODE(TREE_TYPE(ref)) == COMPLEX_TYPE && whole.index.kind == OPERAND_NONE) {
        load_complex(in, dest, whole, access_flags(ref));
        return;
    }
    ir_scalar type = import_type(in, TREE_TYPE(ref));
    bool is_reversed = is_stored_reversed(ref);
    ir_operand loaded = is_reversed ? new_temporary(in, type) : dest;
    ir_instr *instr = emit_access(in, IR_LOAD, whole);
    instr->dest = loaded.var;
    instr->type = type;
    instr->flags = access_flags(ref);
    if (!is_reversed)
        return;
    ir_operand value = reverse_bytes(in, loaded, whole.place.size);
    instr = emit(in, IR_COPY);
    instr->dest = dest.var;
    instr->type = dest.type;
    instr->a = value;
}

void emit_store(importer &in, tree ref, ir_operand value)
{
    ir_scalar type = import_type(in, TREE_TYPE(ref));
    memory_ref place = import_ref(in, ref);
    if (is_stored_reversed(ref) && (value.kind != OPERAND_CONSTANT || value.value))
        value = reverse_bytes(in, value, place.place.size);
    ir_instr *instr = emit_access(in, IR_STORE, place);
    instr->memory->c = value;
    instr->type = type;
    instr->flags = access_flags(ref);
}

void emit_copy(importer &in, const memory_ref &to, const memory_ref &from)
{
    bool is_indexed = from.index.kind != OPERAND_NONE;
    memory_ref source = is_indexed ? ref_at(address_of(in, from), from.place.size) : from;
    ir_memory *memory = emit_access(in, IR_COPY_MEMORY, to)->memory;
    memory->c = source.base;
    memory->source = (ir_place *)arena_copy(&in.unit.arena, &source.place, sizeof(ir_place));
}
