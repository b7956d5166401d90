// Types, variables and values.
#include "gcc/import/importer.h"

static uint16_t enumeration_number(importer &in, tree type)
{
    type = TYPE_MAIN_VARIANT(type);
    if (!TYPE_VALUES(type) || in.enumerations.count == MOST_ENUMERATIONS)
        return 0;
    uint32_t *number = table_slot(&in.unit.arena, &in.enumeration_numbers, TYPE_UID(type));
    if (!*number) {
        *ARRAY_PUSH(&in.unit.arena, in.enumerations) = type;
        *number = in.enumerations.count;
    }
    return (uint16_t)*number;
}

ir_scalar import_type(importer &in, tree type)
{
    ir_scalar scalar = {SCALAR_OPAQUE, 0, 0};
    if (POINTER_TYPE_P(type))
        scalar.kind = SCALAR_POINTER;
    else if (INTEGRAL_TYPE_P(type) && TYPE_PRECISION(type) - 1U < 64)
        scalar.kind = TYPE_UNSIGNED(type) ? SCALAR_UNSIGNED : SCALAR_SIGNED;
    else
        return {(uint8_t)(SCALAR_FLOAT_TYPE_P(type) ? SCALAR_FLOAT : SCALAR_OPAQUE), 0, 0};
    scalar.bits = (uint8_t)TYPE_PRECISION(type);
    if (TREE_CODE(type) == ENUMERAL_TYPE)
        scalar.enumeration = enumeration_number(in, type);
    return scalar;
}

int64_t size_in_bits(tree size)
{
    if (!size || TREE_CODE(size) != INTEGER_CST || TREE_INT_CST_NUNITS(size) != 1)
        return IR_UNBOUNDED;
    return (int64_t)MIN(TREE_INT_CST_LOW(size), (uint64_t)IR_UNBOUNDED);
}

bool type_holds_data(tree type)
{
    type = strip_array_types(type);
    if (!RECORD_OR_UNION_TYPE_P(type) || !COMPLETE_TYPE_P(type))
        return true;
    for (tree field = TYPE_FIELDS(type); field; field = DECL_CHAIN(field))
        if (TREE_CODE(field) == FIELD_DECL && !DECL_PADDING_P(field) &&
            size_in_bits(DECL_SIZE(field)) != 0 && type_holds_data(TREE_TYPE(field)))
            return true;
    return false;
}

// Complex numbers and vectors are objects, so that their parts are tracked one by one.
static bool fits_register(tree type)
{
    return !AGGREGATE_TYPE_P(type) && TREE_CODE(type) != COMPLEX_TYPE && !VECTOR_TYPE_P(type);
}

static uint32_t global_flags(tree decl)
{
    uint32_t flags = VAR_OBJECT | VAR_GLOBAL;
    if (!VAR_P(decl))
        return flags;
    // A flexible member may take more than the declaration's size.
    if (!DECL_EXTERNAL(decl) && !DECL_COMMON(decl) && !is_weak(decl) &&
        !(RECORD_OR_UNION_TYPE_P(TREE_TYPE(decl)) && DECL_INITIAL(decl)))
        flags |= VAR_DEFINED_HERE;
    if (is_weak(decl))
        flags |= VAR_WEAK;
    else if (TREE_READONLY(decl) && !TREE_THIS_VOLATILE(decl))
        flags |= VAR_CONSTANT_DATA;
    return flags;
}

static uint32_t decl_flags(tree decl)
{
    uint32_t flags = 0;
    bool is_this = TREE_CODE(decl) == PARM_DECL && DECL_NAME(decl) && !DECL_IGNORED_P(decl);
    if (!DECL_NAME(decl) || (DECL_ARTIFICIAL(decl) && !is_this))
        flags |= VAR_TEMPORARY;
    if (TREE_THIS_VOLATILE(decl))
        flags |= VAR_VOLATILE | VAR_OBJECT;
    if (TREE_READONLY(decl) || TYPE_READONLY(TREE_TYPE(decl)))
        flags |= VAR_CONST;
    if (TREE_CODE(TREE_TYPE(decl)) == REFERENCE_TYPE)
        flags |= VAR_REFERENCE;
    if (DECL_ATTRIBUTES(decl) && (lookup_attribute("unused", DECL_ATTRIBUTES(decl)) ||
                                  lookup_attribute("maybe_unused", DECL_ATTRIBUTES(decl))))
        flags |= VAR_MAYBE_UNUSED;
    if (VAR_P(decl) && DECL_HARD_REGISTER(decl))
        return flags | VAR_OBJECT | VAR_GLOBAL | VAR_VOLATILE;
    if (is_global_var(decl) || TREE_CODE(decl) == CONST_DECL)
        return flags | global_flags(decl);
    if (TREE_ADDRESSABLE(decl) || DECL_NOT_GIMPLE_REG_P(decl) || !fits_register(TREE_TYPE(decl)))
        flags |= VAR_OBJECT;
    return flags;
}

static uint32_t add_declared_var(importer &in, tree decl)
{
    tree type = TREE_TYPE(decl);
    uint32_t number = builder_add_var(&in.builder, import_type(in, type), decl_flags(decl));
    ir_var &var = var_at(in, number);
    var.declaration = decl;
    var.shape = type;
    var.location = DECL_SOURCE_LOCATION(decl);
    var.size = size_in_bits(DECL_SIZE(decl));
    if (var.flags & VAR_GLOBAL) {
        uint32_t *global = table_slot(&in.unit.arena, &in.global_numbers, DECL_UID(decl));
        var.global = *global = *global ? *global : ir_add_global(&in.unit, var);
    }
    return number;
}

uint32_t import_var(importer &in, tree decl)
{
    if (TREE_CODE(decl) == SSA_NAME) {
        uint32_t &number = in.ssa_numbers[SSA_NAME_VERSION(decl)];
        if (!number)
            number = 1 + builder_add_var(&in.builder, import_type(in, TREE_TYPE(decl)),
                                         VAR_TEMPORARY | VAR_SSA);
        return number - 1;
    }
    uint32_t *number = table_slot(&in.scratch, &in.decl_numbers, DECL_UID(decl));
    if (!*number)
        *number = 1 + add_declared_var(in, decl);
    return *number - 1;
}

static bool is_variable(tree expression)
{
    tree_code code = TREE_CODE(expression);
    return code == SSA_NAME || code == VAR_DECL || code == PARM_DECL || code == RESULT_DECL;
}

bool is_register(importer &in, tree expression)
{
    if (TREE_CODE(expression) == SSA_NAME)
        return true;
    return is_variable(expression) && !(var_at(in, import_var(in, expression)).flags & VAR_OBJECT);
}

bool is_local_aggregate(tree expression)
{
    return (VAR_P(expression) || TREE_CODE(expression) == PARM_DECL ||
            TREE_CODE(expression) == RESULT_DECL) &&
           AGGREGATE_TYPE_P(TREE_TYPE(expression)) && !is_global_var(expression);
}

ir_operand import_aggregate(importer &in, tree expression)
{
    if (!is_local_aggregate(expression))
        return unknown_value({});
    return ir_operand_of(OPERAND_OBJECT, {}, import_var(in, expression), 0);
}

ir_operand new_temporary(importer &in, ir_scalar type)
{
    return ir_register(type, builder_add_var(&in.builder, type, VAR_TEMPORARY | VAR_SSA));
}

ir_operand emit_synthetic(importer &in, unsigned op, ir_scalar type, ir_operand a, ir_operand b)
{
    ir_operand result = new_temporary(in, type);
    ir_instr *instr = emit(in, op);
    instr->flags = INSTR_SYNTHETIC | INSTR_WRAPS;
    instr->type = type;
    instr->dest = result.var;
    instr->a = a;
    instr->b = b;
    return result;
}

static int64_t double_bits(tree number)
{
    long words[2] = {};
    real_to_target(words, TREE_REAL_CST_PTR(number), &ieee_double_format);
    int high = FLOAT_WORDS_BIG_ENDIAN ? 0 : 1;
    return (int64_t)((uint64_t)(uint32_t)words[high] << 32 | (uint32_t)words[1 - high]);
}

ir_operand import_value(importer &in, tree expression)
{
    if (is_variable(expression)) {
        uint32_t number = import_var(in, expression);
        const ir_var &var = var_at(in, number);
        if (!(var.flags & VAR_OBJECT))
            return ir_register(var.type, number);
    }
    ir_scalar type = import_type(in, TREE_TYPE(expression));
    if (TREE_CODE(expression) == INTEGER_CST && scalar_is_exact(type))
        return ir_constant(type, scalar_wrap(type, TREE_INT_CST_LOW(expression)));
    if (TREE_CODE(expression) == ADDR_EXPR)
        return import_address(in, TREE_OPERAND(expression, 0));
    if (TREE_CODE(expression) == REAL_CST)
        return ir_operand_of(OPERAND_LITERAL, type, 0, double_bits(expression));
    if (CONSTANT_CLASS_P(expression))
        return ir_operand_of(OPERAND_LITERAL, type, 0, iterative_hash_expr(expression, 0));
    if (TREE_CODE(expression) == OBJ_TYPE_REF)
        return import_value(in, OBJ_TYPE_REF_EXPR(expression));
    if (!is_variable(expression) && !REFERENCE_CLASS_P(expression))
        return unknown_value(type);
    ir_operand loaded = new_temporary(in, type);
    emit_load(in, loaded, expression);
    return loaded;
}
