// GCC folds the integer division `1 / x` away: to `x == 1` if it is unsigned, and otherwise to
// `x + 1U <= 2 ? x : 0`. The statement still points at the `/`, which tells it from the author's.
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

// The statement before this one, if it computes `operand` for the same operator of the source.
static gassign *folded_source(gassign *statement, tree operand, tree_code code)
{
    auto *previous = safe_dyn_cast<gassign *>(statement->prev);
    bool is_source = previous && gimple_assign_lhs(previous) == operand &&
                     gimple_assign_rhs_code(previous) == code &&
                     gimple_location(previous) == gimple_location(statement);
    return is_source ? previous : nullptr;
}

static tree possible_divisor(gassign *statement)
{
    if (gimple_assign_rhs_code(statement) == COND_EXPR)
        return integer_zerop(gimple_assign_rhs3(statement)) ? gimple_assign_rhs2(statement)
                                                            : nullptr;
    gassign *test = gimple_assign_cast_p(statement)
                        ? folded_source(statement, gimple_assign_rhs1(statement), EQ_EXPR)
                        : nullptr;
    return test && integer_onep(gimple_assign_rhs2(test)) ? gimple_assign_rhs1(test) : nullptr;
}

bool import_reciprocal(importer &in, gassign *statement)
{
    tree divisor = possible_divisor(statement), target = gimple_assign_lhs(statement);
    if (!divisor || !INTEGRAL_TYPE_P(TREE_TYPE(divisor)) ||
        !useless_type_conversion_p(TREE_TYPE(target), TREE_TYPE(divisor)) ||
        !points_at_slash(gimple_location(statement)))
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
