// The clauses of a model that change how a call is imported.
#include "gcc/import/binding.h"

extern "C" {
#include "ir/error_codes.h"
}

static bool accesses_through(tree operand, tree pointer)
{
    tree base = operand && REFERENCE_CLASS_P(operand) ? get_base_address(operand) : nullptr;
    return base && TREE_CODE(base) == MEM_REF && TREE_OPERAND(base, 0) == pointer;
}

static bool result_is_accessed(gcall *statement)
{
    enum {
        FARTHEST_ACCESS = 16
    };
    tree result = gimple_call_lhs(statement);
    unsigned left = FARTHEST_ACCESS;
    for (gimple *next = statement->next; next && left; next = next->next) {
        left -= !is_gimple_debug(next);
        if (gimple_assign_single_p(next) && (accesses_through(gimple_assign_lhs(next), result) ||
                                             accesses_through(gimple_assign_rhs1(next), result)))
            return true;
    }
    return false;
}

static ir_operand element_behind(importer &in, tree object, const subscript &model, tree index)
{
    tree type = (tree)model.type;
    memory_ref member = ref_at(import_value(in, object), model.base.size);
    member.place.offset = member.place.span_offset = model.base.offset;
    member.place.shape = TREE_TYPE(TREE_TYPE(object));
    ir_operand first = new_temporary(in, import_type(in, type));
    ir_instr *load = emit_access(in, IR_LOAD, member);
    load->dest = first.var;
    load->type = first.type;
    ir_operand position = import_value(in, index);
    ir_operand stride = ir_constant(position.type, int_size_in_bytes(TREE_TYPE(type)));
    ir_operand distance = emit_synthetic(in, IR_MULTIPLY, position.type, position, stride);
    return emit_synthetic(in, IR_ADD, first.type, first, distance);
}

static bool import_modelled_subscript(importer &in, gcall *statement, const subscript &model)
{
    if (MAX(model.index, model.base.number) >= gimple_call_num_args(statement))
        return false;
    tree object = gimple_call_arg(statement, model.base.number), type = (tree)model.type;
    tree index = gimple_call_arg(statement, model.index), target = gimple_call_lhs(statement);
    bool is_array = type && TREE_CODE(type) == ARRAY_TYPE;
    if (!type || !POINTER_TYPE_P(TREE_TYPE(object)) || !INTEGRAL_TYPE_P(TREE_TYPE(index)) ||
        (target && !POINTER_TYPE_P(TREE_TYPE(target))) || int_size_in_bytes(TREE_TYPE(type)) <= 0 ||
        (is_array && (model.base.offset || model.base.size == IR_UNBOUNDED)))
        return false;
    ir_operand address =
        is_array ? import_subscript(in, object, type, index, !result_is_accessed(statement))
                 : element_behind(in, object, model, index);
    if (target)
        assign_value(in, target, address);
    return true;
}

// GCC folds std::move and its like when it optimizes, so they are no calls at any level.
static bool import_identity(importer &in, gcall *statement, const summary &model)
{
    const outcome &only = *model.outcomes.items;
    const amount *given = only.gives.kind == SOURCE_VALUE ? only.gives.amount : nullptr;
    if (model.reach != REACH_CONST || model.outcomes.count > 1 || model.needs.count || !given ||
        given->factor.root != ROOT_ARGUMENT || given->factor.depth || !amount_is_copy(given) ||
        given->factor.number >= gimple_call_num_args(statement))
        return false;
    tree argument = gimple_call_arg(statement, given->factor.number);
    tree target = gimple_call_lhs(statement);
    if (!target || !POINTER_TYPE_P(TREE_TYPE(argument)))
        return false;
    ir_operand value = import_value(in, argument);
    if (!POINTER_TYPE_P(TREE_TYPE(target)))
        value =
            emit_synthetic(in, IR_CONVERT, import_type(in, TREE_TYPE(target)), value, no_operand());
    assign_value(in, target, value);
    return true;
}

// The condition under which a model of two outcomes gives 1, if it gives 0 otherwise; else null.
static const condition *condition_for_true(const summary &model)
{
    if (model.reach != REACH_CONST || model.outcomes.count != 2 || model.needs.count)
        return nullptr;
    const condition *tests[2] = {};
    ARRAY_EACH (each, model.outcomes) {
        span given = each->gives.range;
        if (each->when.count != 1 || each->gives.kind != SOURCE_RANGE || each->gives.or_other ||
            !span_is_single(given) || !span_has(span_of(0, 1), given.low))
            return nullptr;
        tests[given.low] = each->when.items;
    }
    return tests[0] && tests[1] && place_equals(&tests[0]->place, &tests[1]->place) &&
                   !span_meets(tests[0]->range, tests[1]->range)
               ? tests[1]
               : nullptr;
}

static ir_operand emit_comparison(importer &in, ir_operand pointer, unsigned relation,
                                  int64_t bound)
{
    ir_operand holds = emit_synthetic(in, IR_COMPARE, {SCALAR_UNSIGNED, 1, 0}, pointer,
                                      ir_constant(pointer.type, bound));
    in.builder.instrs.items[in.builder.instrs.count - 1].detail = (uint16_t)relation;
    return holds;
}

// A call that only asks whether a pointer is an error code, or null, is its caller's own test.
static bool import_error_test(importer &in, gcall *statement, const summary &model)
{
    const condition *test = condition_for_true(model);
    tree target = gimple_call_lhs(statement);
    if (!test || !target || test->place.root != ROOT_ARGUMENT || test->place.depth ||
        test->place.number >= gimple_call_num_args(statement))
        return false;
    tree argument = gimple_call_arg(statement, test->place.number);
    ir_scalar type = import_type(in, TREE_TYPE(argument));
    span codes = error_codes(type);
    if (type.kind != SCALAR_POINTER || test->range.low != codes.low ||
        (test->range.high && test->range.high != codes.high))
        return false;
    ir_operand pointer = import_value(in, argument);
    ir_operand holds = emit_comparison(in, pointer, REL_GE, codes.low);
    if (!test->range.high)
        holds =
            emit_synthetic(in, IR_OR, holds.type, emit_comparison(in, pointer, REL_EQ, 0), holds);
    assign_value(
        in, target,
        emit_synthetic(in, IR_CONVERT, import_type(in, TREE_TYPE(target)), holds, no_operand()));
    in.has_logic = true;
    return true;
}

bool import_as_modelled(importer &in, gcall *statement, const ir_callee &callee)
{
    if (!callee.is_modelled)
        return false;
    const call_recipe *recipe = recipe_of(in, callee);
    return recipe && recipe->base.subscript.base.root
               ? import_modelled_subscript(in, statement, recipe->base.subscript)
               : import_identity(in, statement, *callee.declared) ||
                     import_error_test(in, statement, *callee.declared);
}

// A program's own class may put anything at its start, where the model keeps ghost state.
static bool is_library_class(tree type)
{
    tree name = RECORD_OR_UNION_TYPE_P(type) ? TYPE_NAME(TYPE_MAIN_VARIANT(type)) : nullptr;
    return name && DECL_P(name) && DECL_IN_SYSTEM_HEADER(name);
}

// The way to a virtual base is `&object.base`, or else `pointer + offset` from the virtual table.
void pass_derived_object(importer &in, gcall *statement, ir_call &call)
{
    tree base = gimple_call_arg(statement, 0);
    gassign *source =
        TREE_CODE(base) == SSA_NAME ? safe_dyn_cast<gassign *>(SSA_NAME_DEF_STMT(base)) : nullptr;
    if (source)
        base = gimple_assign_rhs1(source);
    if (source && gimple_assign_rhs_code(source) == POINTER_PLUS_EXPR) {
        if (is_library_class(TREE_TYPE(TREE_TYPE(base))))
            call.arguments[0] = import_value(in, base);
        return;
    }
    tree part = TREE_CODE(base) == ADDR_EXPR ? TREE_OPERAND(base, 0) : nullptr;
    if (part && TREE_CODE(part) == COMPONENT_REF && DECL_ARTIFICIAL(TREE_OPERAND(part, 1)) &&
        is_library_class(TREE_TYPE(TREE_OPERAND(part, 0))))
        call.arguments[0] = import_address(in, TREE_OPERAND(part, 0));
}
