// Scope entry. Lowered code has no declarations, so an IR_UNDEFINE goes wherever control passes
// from a statement outside a variable's BLOCK to one inside it.
#include "gcc/import/importer.h"

// Bounds the walks over blocks that have no placed statement.
static const unsigned FARTHEST_BLOCK = 8;

tree outer_scope(tree scope)
{
    tree outer = BLOCK_SUPERCONTEXT(scope);
    return outer && TREE_CODE(outer) == BLOCK ? outer : nullptr;
}

bool is_within(tree scope, tree outer)
{
    while (scope && scope != outer)
        scope = outer_scope(scope);
    return scope == outer;
}

static unsigned scope_depth(tree scope)
{
    unsigned depth = 0;
    for (; scope; scope = outer_scope(scope))
        depth++;
    return depth;
}

tree common_scope(tree a, tree b)
{
    if (a == b || !a || (b && outer_scope(b) == a))
        return a;
    if (outer_scope(a) == b)
        return b;
    unsigned depth_a = scope_depth(a), depth_b = scope_depth(b);
    for (; depth_a > depth_b; depth_a--)
        a = outer_scope(a);
    for (; depth_b > depth_a; depth_b--)
        b = outer_scope(b);
    for (; a != b; b = outer_scope(b))
        a = outer_scope(a);
    return a;
}

// A VLA is a pointer to fresh stack memory. The pointer takes the array's name.
static void name_vla_pointer(importer &in, tree decl)
{
    tree value = DECL_VALUE_EXPR(decl);
    if (TREE_CODE(value) != INDIRECT_REF || !VAR_P(TREE_OPERAND(value, 0)) ||
        size_in_bits(DECL_SIZE(decl)) != IR_UNBOUNDED)
        return;
    ir_var &pointer = var_at(in, import_var(in, TREE_OPERAND(value, 0)));
    pointer.declaration = decl;
    pointer.location = DECL_SOURCE_LOCATION(decl);
    pointer.flags = (pointer.flags & ~(VAR_TEMPORARY | VAR_BLOCK_LOCAL)) | VAR_REFERENCE;
}

static void undefine(importer &in, tree decl)
{
    if (!VAR_P(decl) || is_global_var(decl) || DECL_ARTIFICIAL(decl) || !DECL_NAME(decl) ||
        DECL_HARD_REGISTER(decl) || TREE_TYPE(decl) == error_mark_node)
        return;
    if (DECL_HAS_VALUE_EXPR_P(decl)) {
        name_vla_pointer(in, decl);
        return;
    }
    if (is_initialized_with_itself(decl) || !type_holds_data(TREE_TYPE(decl)))
        return;
    uint32_t number = import_var(in, decl);
    bool is_object = var_at(in, number).flags & VAR_OBJECT;
    ir_instr *instr =
        is_object ? emit_access(in, IR_UNDEFINE, import_ref(in, decl)) : emit(in, IR_UNDEFINE);
    instr->dest = is_object ? IR_NONE : number;
    instr->location = DECL_SOURCE_LOCATION(decl);
}

void enter_scopes(importer &in, tree from, tree to)
{
    tree common = common_scope(from, to);
    for (tree scope = to; scope != common; scope = outer_scope(scope))
        for (tree decl = BLOCK_VARS(scope); decl; decl = DECL_CHAIN(decl))
            undefine(in, decl);
}

tree scope_of_statement(gimple *statement)
{
    enum gimple_code code = gimple_code(statement);
    // A shared `return` carries the location of any one of the returns that it serves.
    bool is_placed = code != GIMPLE_DEBUG && code != GIMPLE_LABEL && code != GIMPLE_RETURN &&
                     code != GIMPLE_PREDICT;
    return is_placed ? gimple_block(statement) : nullptr;
}

static gimple *first_placed_statement(basic_block block)
{
    gimple *statement = bb_seq(block);
    while (statement && !scope_of_statement(statement))
        statement = statement->next;
    return statement;
}

// A block that holds only a label, or stands for a goto at -O0. The edges into it act for it.
static bool is_forwarder(basic_block block)
{
    return block->index != ENTRY_BLOCK && single_succ_p(block) && !first_placed_statement(block);
}

// The placed statement that control comes to first from the start of a block, or null.
static gimple *statement_reached(basic_block block)
{
    for (unsigned steps = 0; steps < FARTHEST_BLOCK && is_forwarder(block); steps++)
        block = single_succ(block);
    return block->index == EXIT_BLOCK ? nullptr : first_placed_statement(block);
}

static gimple *last_placed_statement(basic_block block)
{
    for (gimple_stmt_iterator at = gsi_last_bb(block); !gsi_end_p(at); gsi_prev(&at))
        if (scope_of_statement(gsi_stmt(at)))
            return gsi_stmt(at);
    return nullptr;
}

// The scope that control is in as it leaves a block. Blocks with no placed statement inherit it.
static tree scope_at_end(basic_block block)
{
    for (unsigned steps = 0; steps < FARTHEST_BLOCK && block->index != ENTRY_BLOCK; steps++) {
        if (gimple *last = last_placed_statement(block))
            return gimple_block(last);
        if (!single_pred_p(block))
            return error_mark_node;
        block = single_pred(block);
    }
    return block->index == ENTRY_BLOCK ? DECL_INITIAL(current_function_decl) : error_mark_node;
}

// The innermost scope that stays open along an edge that leads to the statement `first`.
static tree scope_kept(importer &in, edge link, gimple *first)
{
    tree inner = gimple_block(first);
    if (!outer_scope(inner) || (link->flags & EDGE_ABNORMAL) || is_forwarder(link->src))
        return inner;
    if (tree kept = link->flags & EDGE_EH ? nullptr : scope_kept_between(in, link->src, first))
        return kept;
    tree from = scope_at_end(link->src);
    return from == error_mark_node ? inner : common_scope(from, inner);
}

// The innermost scope that stays open along some edge into a block.
static tree scope_kept_at_best(importer &in, basic_block block, gimple *first)
{
    tree inner = gimple_block(first), best = nullptr;
    edge link = nullptr;
    edge_iterator links;
    FOR_EACH_EDGE (link, links, block->preds) {
        tree scope = scope_kept(in, link, first);
        if (!best || is_within(scope, best))
            best = scope;
        if (best == inner)
            break;
    }
    return best ? best : inner;
}

tree enter_block_scopes(importer &in, basic_block block)
{
    gimple *first = statement_reached(block);
    if (!first)
        return nullptr;
    enter_scopes(in, scope_kept_at_best(in, block, first), gimple_block(first));
    return gimple_block(first);
}

// Edges that enter the same scopes share a block. It heads the outer of two loops that GCC merged.
uint32_t scoped_target(importer &in, edge link)
{
    link = past_stored_conditions(link);
    auto target = (uint32_t)link->dest->index;
    gimple *first = single_pred_p(link->dest) ? nullptr : statement_reached(link->dest);
    if (!first)
        return target;
    tree kept = scope_kept(in, link, first);
    if (kept == gimple_block(first))
        return target;
    uint32_t *number =
        table_slot(&in.scratch, &in.scoped_numbers, hash_mix(hash_mix(0, target), (uintptr_t)kept));
    if (!*number) {
        tree best = scope_kept_at_best(in, link->dest, first);
        *number = 1 + (is_within(kept, best) ? target : builder_add_block(&in.builder));
        if (*number - 1 != target)
            *ARRAY_PUSH(&in.scratch, in.scoped_edges) = {*number - 1, target, kept, best};
    }
    return *number - 1;
}
