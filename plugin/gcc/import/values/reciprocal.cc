// GCC folds the integer division `1 / x` away. If it is signed, it becomes `x + 1U <= 2 ? x : 0`
// in one statement, where the author's `?:` would branch. If not, it becomes `x == 1`, which still
// points at the `/`.
#include "gcc/import/importer.h"

static bool points_at_slash(location_t location)
{
    expanded_location caret = expand_location(
        linemap_resolve_location(line_table, location, LRK_SPELLING_LOCATION, nullptr));
    if (!caret.file || caret.column < 1)
        return false;
    auto line = source_line(caret.file, caret.line);
    return line && (size_t)caret.column <= line.length() && line[caret.column - 1] == '/';
}

// The statement before this one, if it computes the first operand in this way.
static gassign *source_of(gassign *statement, tree_code code, HOST_WIDE_INT constant)
{
    auto *previous = safe_dyn_cast<gassign *>(statement->prev);
    bool is_source = previous && previous->next == statement &&
                     gimple_assign_lhs(previous) == gimple_assign_rhs1(statement) &&
                     gimple_assign_rhs_code(previous) == code &&
                     TREE_CODE(gimple_assign_rhs2(previous)) == INTEGER_CST &&
                     compare_tree_int(gimple_assign_rhs2(previous), constant) == 0;
    return is_source ? previous : nullptr;
}

static tree folded_divisor(gassign *statement)
{
    if (gimple_assign_rhs_code(statement) == COND_EXPR) {
        gassign *test = source_of(statement, LE_EXPR, 2);
        bool is_folded =
            test && source_of(test, PLUS_EXPR, 1) && integer_zerop(gimple_assign_rhs3(statement));
        return is_folded ? gimple_assign_rhs2(statement) : nullptr;
    }
    gassign *test = gimple_assign_cast_p(statement) ? source_of(statement, EQ_EXPR, 1) : nullptr;
    return test && points_at_slash(gimple_location(test)) ? gimple_assign_rhs1(test) : nullptr;
}

bool import_reciprocal(importer &in, gassign *statement)
{
    tree divisor = folded_divisor(statement), target = gimple_assign_lhs(statement);
    if (!divisor || !INTEGRAL_TYPE_P(TREE_TYPE(divisor)) ||
        !useless_type_conversion_p(TREE_TYPE(target), TREE_TYPE(divisor)))
        return false;
    ir_operand by = import_value(in, divisor);
    if (!scalar_is_integer(by.type))
        return false;
    bool in_register = is_register(in, target);
    ir_operand quotient = in_register ? import_value(in, target) : new_temporary(in, by.type);
    ir_instr *instr = emit(in, IR_DIVIDE);
    instr->type = quotient.type;
    instr->dest = quotient.var;
    instr->a = ir_constant(by.type, 1);
    instr->b = by;
    if (!in_register)
        emit_store(in, target, quotient);
    return true;
}
