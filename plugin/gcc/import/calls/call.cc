// Calls, and the builtins that the IR has instructions for.
#include "gcc/import/importer.h"

static ir_operand argument_value(importer &in, gcall *statement, unsigned nth)
{
    return import_value(in, gimple_call_arg(statement, nth));
}

static int64_t byte_count_in_bits(tree count)
{
    int64_t bytes = size_in_bits(count);
    return bytes < IR_UNBOUNDED / BITS_PER_UNIT ? bytes * BITS_PER_UNIT : IR_UNBOUNDED;
}

static void assign_result(importer &in, gcall *statement, ir_operand value)
{
    if (tree target = gimple_call_lhs(statement))
        assign_value(in, target, value);
}

static void assign_unknown_result(importer &in, gcall *statement)
{
    if (tree target = gimple_call_lhs(statement))
        assign_value(in, target, unknown_value(import_type(in, TREE_TYPE(target))));
}

// With an unknown size these stay calls, which carry their `nonnull` and read their size.
static bool import_block_operation(importer &in, gcall *statement, bool is_copy)
{
    int64_t size = byte_count_in_bits(gimple_call_arg(statement, 2));
    if (size == IR_UNBOUNDED || size == 0)
        return false;
    ir_operand to = argument_value(in, statement, 0), from = argument_value(in, statement, 1);
    if (is_copy) {
        emit_copy(in, ref_at(to, size), ref_at(from, size));
    } else {
        if (from.kind != OPERAND_CONSTANT || from.value)
            from = emit_synthetic(in, IR_OPAQUE, {}, from, no_operand());
        emit_access(in, IR_STORE, ref_at(to, size))->memory->c = from;
    }
    assign_result(in, statement, to);
    return true;
}

static bool import_builtin(importer &in, gcall *statement, built_in_function code)
{
    switch (code) {
    case BUILT_IN_EXPECT:
    case BUILT_IN_EXPECT_WITH_PROBABILITY:
    case BUILT_IN_ASSUME_ALIGNED:
        assign_result(in, statement, argument_value(in, statement, 0));
        return true;
    case BUILT_IN_CONSTANT_P:
        // The answer at -O0, so that every level sees the same code.
        assign_result(in, statement, ir_constant(import_type(in, integer_type_node), 0));
        return true;
    case BUILT_IN_OBJECT_SIZE:
    case BUILT_IN_PREFETCH:
    case BUILT_IN_STACK_SAVE:
    case BUILT_IN_STACK_RESTORE:
        assign_unknown_result(in, statement);
        return true;
    case BUILT_IN_MEMSET:
    case BUILT_IN_MEMSET_CHK:
        return import_block_operation(in, statement, false);
    case BUILT_IN_MEMCPY:
    case BUILT_IN_MEMCPY_CHK:
    case BUILT_IN_MEMMOVE:
    case BUILT_IN_MEMMOVE_CHK:
        return import_block_operation(in, statement, true);
    default:
        return false;
    }
}

static bool import_internal(importer &in, gcall *statement)
{
    if (is_deferred_init(statement))
        return true;
    switch (gimple_call_internal_fn(statement)) {
    case IFN_BUILTIN_EXPECT:
    case IFN_ANNOTATE:
    case IFN_LAUNDER:
        assign_result(in, statement, argument_value(in, statement, 0));
        return true;
    case IFN_ABNORMAL_DISPATCHER:
        emit(in, IR_BARRIER);
        return true;
    case IFN_ASAN_MARK:
    case IFN_UBSAN_BOUNDS:
    case IFN_UBSAN_NULL:
    case IFN_UBSAN_VPTR:
        return true;
    default:
        return false;
    }
}

static bool import_special_call(importer &in, gcall *statement)
{
    if (gimple_call_internal_p(statement))
        return import_internal(in, statement);
    tree callee = gimple_call_fndecl(statement);
    return callee && fndecl_built_in_p(callee, BUILT_IN_NORMAL) &&
           gimple_call_builtin_p(statement) &&
           import_builtin(in, statement, DECL_FUNCTION_CODE(callee));
}

// What the statement before a call puts in a transparent union, such as glibc's socket address.
static tree without_transparent_union(gcall *statement, tree argument)
{
    tree type = TREE_TYPE(argument);
    if (TREE_CODE(type) != UNION_TYPE || !TYPE_TRANSPARENT_AGGR(type))
        return argument;
    for (gimple *earlier = statement->prev; earlier && earlier->next; earlier = earlier->prev)
        if (gimple_store_p(earlier) && get_base_address(gimple_get_lhs(earlier)) == argument)
            return gimple_assign_single_p(earlier) && is_gimple_val(gimple_assign_rhs1(earlier))
                       ? gimple_assign_rhs1(earlier)
                       : argument;
    return argument;
}

static ir_operand import_argument(importer &in, gcall *statement, const ir_callee &callee,
                                  unsigned nth)
{
    tree argument = gimple_call_arg(statement, nth);
    if (callee.is_modelled)
        argument = without_transparent_union(statement, argument);
    if (!AGGREGATE_TYPE_P(TREE_TYPE(argument)))
        return import_value(in, argument);
    if (TREE_CODE(argument) != CONSTRUCTOR && type_holds_data(TREE_TYPE(argument)))
        emit_access(in, IR_USE_MEMORY, import_ref(in, argument));
    return import_aggregate(in, argument);
}

static ir_call *new_call(importer &in, const ir_callee *callee, unsigned argument_count)
{
    ir_call *call = ARENA_RAW(&in.unit.arena, ir_call, 1);
    *call = {callee, callee->declared, ARENA_RAW(&in.unit.arena, ir_operand, argument_count),
             argument_count, nullptr};
    return call;
}

void import_call(importer &in, gcall *statement)
{
    if (import_special_call(in, statement))
        return;
    const ir_callee *callee = import_callee(in, statement);
    if (import_as_modelled(in, statement, *callee))
        return;
    unsigned count = gimple_call_num_args(statement);
    tree chain = gimple_call_chain(statement), target = gimple_call_lhs(statement);
    ir_call *call = new_call(in, callee, count + (chain != nullptr));
    for (unsigned nth = 0; nth < count; nth++)
        call->arguments[nth] = import_argument(in, statement, *call->callee, nth);
    if (chain)
        call->arguments[count] = import_value(in, chain);
    declare_call(in, statement, *call);
    bool is_indirect = !call->callee->declaration && gimple_call_fn(statement);
    ir_operand pointer = is_indirect ? import_value(in, gimple_call_fn(statement)) : no_operand();
    bool in_register = target && is_register(in, target);
    ir_operand dest = in_register ? import_value(in, target) : no_operand();

    ir_instr *instr = emit(in, IR_CALL);
    instr->call = call;
    instr->a = pointer;
    if (in_register) {
        instr->dest = dest.var;
        instr->type = dest.type;
    } else {
        if (target && is_local_aggregate(target))
            instr->flags = INSTR_FILLS_OBJECT;
        assign_unknown_result(in, statement);
    }
    if (cfun->calls_setjmp && (gimple_call_flags(statement) & ECF_RETURNS_TWICE))
        emit(in, IR_BARRIER);
}
