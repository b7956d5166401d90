// Assignments.
#include "gcc/import/importer.h"

unsigned import_relation(tree_code code)
{
    switch (code) {
    case LT_EXPR:
    case UNLT_EXPR:
        return REL_LT;
    case LE_EXPR:
    case UNLE_EXPR:
        return REL_LE;
    case GT_EXPR:
    case UNGT_EXPR:
        return REL_GT;
    case GE_EXPR:
    case UNGE_EXPR:
        return REL_GE;
    case EQ_EXPR:
    case UNEQ_EXPR:
        return REL_EQ;
    case NE_EXPR:
    case LTGT_EXPR:
        return REL_NE;
    default:
        return 0;
    }
}

static unsigned import_operator(tree_code code)
{
    switch (code) {
    CASE_CONVERT:
        return IR_CONVERT;
    case NEGATE_EXPR:
        return IR_NEGATE;
    case BIT_NOT_EXPR:
        return IR_NOT;
    case ABS_EXPR:
    case ABSU_EXPR:
        return IR_ABS;
    case PLUS_EXPR:
    case POINTER_PLUS_EXPR:
        return IR_ADD;
    case MINUS_EXPR:
    case POINTER_DIFF_EXPR:
        return IR_SUBTRACT;
    case MULT_EXPR:
        return IR_MULTIPLY;
    case TRUNC_DIV_EXPR:
    case EXACT_DIV_EXPR:
    case RDIV_EXPR:
        return IR_DIVIDE;
    case TRUNC_MOD_EXPR:
        return IR_REMAINDER;
    case LSHIFT_EXPR:
        return IR_SHIFT_LEFT;
    case RSHIFT_EXPR:
        return IR_SHIFT_RIGHT;
    case BIT_AND_EXPR:
        return IR_AND;
    case BIT_IOR_EXPR:
        return IR_OR;
    case BIT_XOR_EXPR:
        return IR_XOR;
    case MIN_EXPR:
        return IR_MIN;
    case MAX_EXPR:
        return IR_MAX;
    default:
        return import_relation(code) ? IR_COMPARE : IR_OPAQUE;
    }
}

void assign_value(importer &in, tree target, ir_operand value)
{
    if (!is_register(in, target)) {
        emit_store(in, target, value);
        return;
    }
    ir_operand dest = import_value(in, target);
    ir_instr *instr = emit(in, IR_COPY);
    instr->dest = dest.var;
    instr->type = dest.type;
    instr->a = value;
}

gassign *next_assign_from(gassign *statement)
{
    auto *next = safe_dyn_cast<gassign *>(statement->next);
    return next && gimple_assign_rhs1(next) == gimple_assign_lhs(statement) ? next : nullptr;
}

// The mask that the next statements apply to this one's result, or 0.
static uint64_t mask_applied_to(gassign *statement)
{
    gassign *next = next_assign_from(statement);
    if (next && gimple_assign_cast_p(next))
        next = next_assign_from(next);
    if (!next || gimple_assign_rhs_code(next) != BIT_AND_EXPR ||
        TREE_CODE(gimple_assign_rhs2(next)) != INTEGER_CST)
        return 0;
    return TREE_INT_CST_LOW(gimple_assign_rhs2(next));
}

// A test of a bit-field loads a whole word and masks it. Only the masked bits are read.
static bool import_masked_load(importer &in, gassign *statement, ir_operand dest)
{
    uint64_t mask = mask_applied_to(statement) & low_bits(dest.type.bits);
    if (!mask || !scalar_is_integer(dest.type))
        return false;
    int low = ctz_hwi(mask), width = floor_log2(mask) + 1 - low;
    memory_ref ref = import_ref(in, gimple_assign_rhs1(statement));
    bool is_reversed = is_stored_reversed(gimple_assign_rhs1(statement));
    ref.place.offset += (bool)BYTES_BIG_ENDIAN != is_reversed ? ref.place.size - low - width : low;
    ref.place.size = width;
    if (ref.index.kind == OPERAND_NONE) {
        ref.place.span_offset = ref.place.offset;
        ref.place.span_size = width;
    }
    ir_operand field = new_temporary(in, {SCALAR_UNSIGNED, (uint8_t)width, 0});
    ir_instr *load = emit_access(in, IR_LOAD, ref);
    load->dest = field.var;
    load->type = field.type;
    load->flags = gimple_has_volatile_ops(statement) ? INSTR_VOLATILE : 0;
    if (is_reversed)
        field = reverse_bytes(in, field, width);
    ir_operand value = emit_synthetic(in, IR_CONVERT, dest.type, field, no_operand());
    if (low)
        value = emit_synthetic(in, IR_SHIFT_LEFT, dest.type, value, ir_constant(dest.type, low));
    assign_value(in, gimple_assign_lhs(statement), value);
    return true;
}

// `__real__ z = x` arrives as `_1 = IMAGPART_EXPR <z>; z = COMPLEX_EXPR <x, _1>`.
static bool keeps_other_half(gimple *load, gimple *combine)
{
    if (!load || !combine || !gimple_assign_single_p(load) || !is_gimple_assign(combine) ||
        gimple_assign_rhs_code(combine) != COMPLEX_EXPR)
        return false;
    tree half = gimple_assign_rhs1(load);
    bool is_real = TREE_CODE(half) == REALPART_EXPR;
    return (is_real || TREE_CODE(half) == IMAGPART_EXPR) &&
           TREE_OPERAND(half, 0) == gimple_assign_lhs(combine) &&
           gimple_op(combine, is_real ? 1 : 2) == gimple_assign_lhs(load);
}

static void import_half_store(importer &in, gassign *statement)
{
    bool stores_real = gimple_assign_rhs_code(statement->prev) == IMAGPART_EXPR;
    ir_operand value = import_value(in, gimple_op(statement, stores_real ? 1 : 2));
    memory_ref ref = import_ref(in, gimple_assign_lhs(statement));
    ref.place.size = ref.place.span_size = ref.place.size / 2;
    ref.place.offset = ref.place.span_offset = stores_real ? 0 : ref.place.size;
    ir_instr *instr = emit_access(in, IR_STORE, ref);
    instr->memory->c = value;
    instr->type = value.type;
}

static void import_clobber(importer &in, tree target)
{
    bool is_this = DECL_CXX_CONSTRUCTOR_P(current_function_decl) && TREE_CODE(target) == MEM_REF &&
                   TREE_OPERAND(target, 0) == DECL_ARGUMENTS(current_function_decl);
    if (is_this && starts_undefined(TREE_TYPE(TREE_TYPE(TREE_OPERAND(target, 0)))) &&
        type_holds_data(TREE_TYPE(target)))
        emit_access(in, IR_UNDEFINE, import_ref(in, target));
}

// A vector built from its elements, or an operator with three operands.
static ir_operand combine_opaquely(importer &in, ir_operand so_far, tree next)
{
    ir_operand value =
        COMPARISON_CLASS_P(next) ? unknown_value(so_far.type) : import_value(in, next);
    return emit_synthetic(in, IR_OPAQUE, so_far.type, so_far, value);
}

static void import_constructor(importer &in, tree target, tree constructor)
{
    if (TREE_CLOBBER_P(constructor)) {
        import_clobber(in, target);
        return;
    }
    if (!CONSTRUCTOR_NELTS(constructor) && !is_register(in, target)) {
        emit_store(in, target, ir_constant({SCALAR_UNSIGNED, 8, 0}, 0));
        return;
    }
    ir_operand value = unknown_value(import_type(in, TREE_TYPE(target)));
    for (unsigned nth = 0; nth < CONSTRUCTOR_NELTS(constructor); nth++)
        value = combine_opaquely(in, value, CONSTRUCTOR_ELT(constructor, nth)->value);
    assign_value(in, target, value);
}

static bool is_memory(importer &in, tree expression)
{
    tree_code code = TREE_CODE(expression);
    return REFERENCE_CLASS_P(expression) || code == WITH_SIZE_EXPR ||
           (DECL_P(expression) && !is_register(in, expression));
}

// -ftrivial-auto-var-init stores a marker, which initializes nothing.
static bool stores_deferred_init(tree source)
{
    return TREE_CODE(source) == SSA_NAME && SSA_NAME_DEF_STMT(source) &&
           is_deferred_init(SSA_NAME_DEF_STMT(source));
}

static void import_move(importer &in, gassign *statement)
{
    tree target = gimple_assign_lhs(statement), source = gimple_assign_rhs1(statement);
    if (TREE_CODE(source) == CONSTRUCTOR) {
        import_constructor(in, target, source);
    } else if (source == target) {
        assign_value(in, target, unknown_value(import_type(in, TREE_TYPE(target))));
    } else if (!is_memory(in, source)) {
        if (!stores_deferred_init(source))
            assign_value(in, target, import_value(in, source));
    } else if (TREE_CODE(TREE_TYPE(source)) == COMPLEX_TYPE) {
        // Unlike a struct, a number is read by being copied.
        assign_value(in, target, import_value(in, source));
    } else if (!is_register(in, target)) {
        if (!type_holds_data(TREE_TYPE(target)))
            return;
        memory_ref from = import_ref(in, source);
        emit_copy(in, import_ref(in, target), from);
    } else if (!keeps_other_half(statement, statement->next)) {
        ir_operand dest = import_value(in, target);
        if (TREE_CODE(source) != BIT_FIELD_REF || !import_masked_load(in, statement, dest))
            emit_load(in, dest, source);
    }
}

// `a || b` on integers is folded to `(a | b) != 0`.
static bool follows_union_of_bits(gassign *comparison)
{
    gimple *previous = comparison->prev;
    return is_gimple_assign(previous) && gimple_assign_rhs_code(previous) == BIT_IOR_EXPR &&
           gimple_assign_lhs(previous) == gimple_assign_rhs1(comparison);
}

static void import_operation(importer &in, gassign *statement, tree_code code)
{
    tree target = gimple_assign_lhs(statement), type = TREE_TYPE(target);
    ir_operand a = import_value(in, gimple_assign_rhs1(statement));
    ir_operand b = gimple_num_ops(statement) > 2 ? import_value(in, gimple_assign_rhs2(statement))
                                                 : no_operand();
    bool in_register = is_register(in, target);
    ir_operand dest =
        in_register ? import_value(in, target) : new_temporary(in, import_type(in, type));
    unsigned op = import_operator(code);
    ir_instr *instr = emit(in, op);
    instr->detail = (uint16_t)(op == IR_OPAQUE ? (unsigned)code : import_relation(code));
    instr->type = dest.type;
    instr->dest = dest.var;
    instr->a = a;
    instr->b = b;
    if (scalar_is_signed(dest.type) && (TYPE_OVERFLOW_WRAPS(type) || code == POINTER_DIFF_EXPR))
        instr->flags |= INSTR_WRAPS;
    if (scalar_is_signed(dest.type) && TYPE_OVERFLOW_TRAPS(type))
        instr->flags |= INSTR_TRAPS;
    if (code == POINTER_PLUS_EXPR || code == EXACT_DIV_EXPR)
        instr->flags |= INSTR_SYNTHETIC;
    if (((op == IR_AND || op == IR_OR) && scalar_is_boolean(dest.type)) ||
        (op == IR_COMPARE && follows_union_of_bits(statement)))
        in.has_logic = true;
    if (!in_register)
        emit_store(in, target, dest);
}

void import_assign(importer &in, gassign *statement)
{
    if (gimple_assign_single_p(statement)) {
        import_move(in, statement);
        return;
    }
    if (import_reciprocal(in, statement))
        return;
    tree target = gimple_assign_lhs(statement);
    tree_code code = gimple_assign_rhs_code(statement);
    if (code == COMPLEX_EXPR && keeps_other_half(statement->prev, statement)) {
        import_half_store(in, statement);
    } else if (gimple_num_ops(statement) <= 3) {
        import_operation(in, statement, code);
    } else {
        // A selection reads only one of its arms, and an insertion none of the old value.
        bool reads_all = code != COND_EXPR && code != VEC_COND_EXPR && code != BIT_INSERT_EXPR;
        ir_operand value = unknown_value(import_type(in, TREE_TYPE(target)));
        for (unsigned nth = 1; nth < gimple_num_ops(statement); nth++)
            if (reads_all || TREE_CODE(gimple_op(statement, nth)) != VAR_DECL)
                value = combine_opaquely(in, value, gimple_op(statement, nth));
        assign_value(in, target, value);
    }
}
