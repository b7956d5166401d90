// C++ stores the outcome of a condition that has side effects, where C branches at once:
//
//     while (n < 64 && next())     if (n < 64 && next()) iftmp = 1; else iftmp = 0;
//                                  retval = iftmp;
//                                  if (retval != 0) ...
//
// The import leads each edge past these statements, so that both languages have the same graph.
#include "gcc/import/importer.h"

static bool is_generated_flag(tree variable)
{
    return VAR_P(variable) && DECL_ARTIFICIAL(variable) && DECL_IGNORED_P(variable) &&
           TREE_CODE(TREE_TYPE(variable)) == BOOLEAN_TYPE && !TREE_ADDRESSABLE(variable);
}

// The assignment to such a flag that a block starts with, or null. `rest` is what follows it.
static gassign *leading_store(basic_block block, gimple **rest)
{
    if (block->index < NUM_FIXED_BLOCKS)
        return nullptr;
    gimple_stmt_iterator at = gsi_start_nondebug_bb(block);
    auto *store = safe_dyn_cast<gassign *>(gsi_stmt(at));
    if (!store || !gimple_assign_single_p(store) || !is_generated_flag(gimple_assign_lhs(store)))
        return nullptr;
    gsi_next_nondebug(&at);
    *rest = gsi_stmt(at);
    return store;
}

static gassign *outcome_store(basic_block block)
{
    gimple *rest = nullptr;
    gassign *store = single_succ_p(block) ? leading_store(block, &rest) : nullptr;
    return store && !rest && TREE_CODE(gimple_assign_rhs1(store)) == INTEGER_CST ? store : nullptr;
}

static bool tests_stored_outcome(basic_block block)
{
    gimple *rest = nullptr;
    gassign *copy = EDGE_COUNT(block->preds) == 2 ? leading_store(block, &rest) : nullptr;
    auto *test = safe_dyn_cast<gcond *>(rest);
    if (!copy || !test || gimple_cond_code(test) != NE_EXPR ||
        gimple_cond_lhs(test) != gimple_assign_lhs(copy) || !integer_zerop(gimple_cond_rhs(test)))
        return false;
    for (unsigned nth = 0; nth < 2; nth++) {
        gassign *store = outcome_store(EDGE_PRED(block, nth)->src);
        if (!store || gimple_assign_lhs(store) != gimple_assign_rhs1(copy))
            return false;
    }
    return true;
}

static bool stores_outcome(basic_block block)
{
    return outcome_store(block) && tests_stored_outcome(single_succ(block));
}

bool is_bypassed(basic_block block)
{
    return stores_outcome(block) || tests_stored_outcome(block);
}

edge past_stored_conditions(edge link)
{
    // With two stores to reach it, a test has a real branch before it. So this meets no cycle.
    while (stores_outcome(link->dest)) {
        edge if_true = nullptr, if_false = nullptr;
        extract_true_false_edges_from_block(single_succ(link->dest), &if_true, &if_false);
        link = integer_zerop(gimple_assign_rhs1(outcome_store(link->dest))) ? if_false : if_true;
    }
    return link;
}
