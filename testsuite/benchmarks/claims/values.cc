// Checks the registers that a block reads on entry to it, the result of each statement, and each
// edge. What is claimed about memory shows in the loads.
#include "instrument.h"

extern "C" {
#include "dataflow/constants/constants.h"
}

namespace
{

const origin *current;

// Null for a temporary of the import.
tree tree_of(const ir_function *function, uint32_t var)
{
    uint32_t version = current->ssa_versions[var];
    return version ? ssa_name(version) : (tree)function->vars[var].declaration;
}

// The statement that an instruction came from. Those that write variables keep their order.
gimple *find_writer(tree target, gimple_stmt_iterator *rest)
{
    if (TREE_CODE(target) == SSA_NAME)
        return SSA_NAME_DEF_STMT(target);
    while (!gsi_end_p(*rest)) {
        gimple *statement = gsi_stmt(*rest);
        gsi_next(rest);
        if (gimple_get_lhs(statement) == target && !gimple_clobber_p(statement))
            return statement;
    }
    return nullptr;
}

gimple_seq claim_constant(location_t where, tree actual, constant_value value)
{
    return claim(CLAIM_CONSTANT, where, actual, span_of(value.number, value.number));
}

void claim_entry(const constants *facts, basic_block block)
{
    gimple_stmt_iterator start = gsi_after_labels(block);
    auto_bitmap claimed;
    IR_EACH_INSTR (instr, facts->function, block->index) {
        for (uint32_t nth = 0; nth < ir_operand_count(instr); nth++) {
            const ir_operand *read = ir_operand_at(instr, nth);
            if (read->kind != OPERAND_VAR || facts->function->vars[read->var].carried == IR_NONE)
                continue;
            constant_value value = constants_operand(facts, read);
            tree variable = tree_of(facts->function, read->var);
            if (variable && value.is_known && bitmap_set_bit(claimed, read->var))
                gsi_insert_seq_before(&start, claim_constant(instr->location, variable, value),
                                      GSI_SAME_STMT);
        }
    }
}

// A test of a bit-field loads a word, perhaps casts it, and masks it. Only the masked result is
// the same in the IR.
bool is_unmasked_word(gimple *writer)
{
    if (gimple_assign_cast_p(writer) && TREE_CODE(gimple_assign_rhs1(writer)) == SSA_NAME)
        writer = SSA_NAME_DEF_STMT(gimple_assign_rhs1(writer));
    return is_gimple_assign(writer) && gimple_assign_rhs_code(writer) == BIT_FIELD_REF;
}

// Null if nothing is sure. Where no value arrives, the claim is that the statement never runs.
gimple_seq claim_range(const value_flow *flow, const ir_instr *instr, tree actual)
{
    uint32_t number = ir_instr_number(flow->reaching->function, instr);
    if (!flow->changed_at[number])
        return nullptr;
    if (!(flow->values[number].flags & ARRIVES))
        return claim(CLAIM_RANGE, instr->location, integer_one_node, span_of(0, 0));
    span range = arrival_span(&flow->values[number]);
    limits all = limits_of_type(instr->type);
    return span_covers(range, span_of(all.low, all.high))
               ? nullptr
               : claim(CLAIM_RANGE, instr->location, actual, range);
}

void claim_results(constants *facts, const value_flow *flow, basic_block block)
{
    gimple_stmt_iterator rest = gsi_start_bb(block);
    IR_EACH_INSTR (instr, facts->function, block->index) {
        cursor_step(&facts->cursor);
        bool is_write = instr->dest != IR_NONE && instr->op != IR_UNDEFINE;
        tree target = is_write ? tree_of(facts->function, instr->dest) : NULL_TREE;
        gimple *writer = target ? find_writer(target, &rest) : nullptr;
        if (!writer || stmt_ends_bb_p(writer) || is_unmasked_word(writer) ||
            !scalar_is_exact(instr->type))
            continue;
        ir_operand result = ir_register(instr->type, instr->dest);
        constant_value value = constants_operand(facts, &result);
        gimple_seq claims = flow ? claim_range(flow, instr, target) : nullptr;
        if (value.is_known)
            gimple_seq_add_seq(&claims, claim_constant(instr->location, target, value));
        gimple_stmt_iterator place = gsi_for_stmt(writer);
        gsi_insert_seq_after(&place, claims, GSI_SAME_STMT);
    }
}

// Finds the blocks of GCC's that can follow one, through those that the import has added.
void mark_followers(constants *facts, uint32_t block, bitmap followers)
{
    if (!cursor_seek_end(&facts->cursor, block))
        return;
    auto_vec<uint32_t> added;
    IR_EACH_SUCCESSOR (link, facts->function, block)
        if (constants_can_take(facts, link) && bitmap_set_bit(followers, link->to) &&
            link->to >= current->block_count)
            added.safe_push(link->to);
    for (uint32_t next : added)
        mark_followers(facts, next, followers);
}

void claim_edges(constants *facts, basic_block block)
{
    auto_bitmap followers;
    mark_followers(facts, block->index, followers);
    bool has_dead_edge = false;
    for (unsigned nth = 0; nth < EDGE_COUNT(block->succs); nth++)
        has_dead_edge |= !bitmap_bit_p(followers, EDGE_SUCC(block, nth)->dest->index);
    for (unsigned nth = 0; has_dead_edge && nth < EDGE_COUNT(block->succs); nth++) {
        edge link = EDGE_SUCC(block, nth);
        bool is_dead = !bitmap_bit_p(followers, link->dest->index);
        location_t where = gimple_location(gsi_stmt(gsi_last_bb(block)));
        if (!(link->flags & EDGE_ABNORMAL))
            gsi_insert_seq_on_edge(link,
                                   claim(CLAIM_EDGE, where, wide_constant(is_dead), span_of(0, 0)));
    }
}

} // namespace

void claim_values(const dataflow *facts, const origin *source)
{
    current = source;
    constants *solution = constants_solve(facts->context, facts->function);
    basic_block block = nullptr;
    FOR_EACH_BB_FN (block, cfun) {
        if (!cursor_enter(&solution->cursor, block->index))
            continue;
        claim_entry(solution, block);
        claim_results(solution, facts->flow, block);
        claim_edges(solution, block);
    }
}
