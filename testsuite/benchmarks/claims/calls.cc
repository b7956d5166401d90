// Surrounds each call that has an inferred summary with calls that show it to the runtime.
#include "instrument.h"

#include "gimple-fold.h"

namespace
{

clause clause_of(clause_kind kind, outcome_set outcomes, place subject, const value_source &value)
{
    clause made;
    memset(&made, 0, sizeof made); // equal summaries then share one literal
    made.kind = kind;
    made.outcomes = outcomes;
    made.place = subject;
    made.source = value.or_other ? (uint8_t)SOURCE_UNKNOWN : value.kind;
    made.range = value.range;
    made.addressed = value.place;
    if ((made.has_amount = value.amount))
        made.amount = *value.amount;
    return made;
}

clause entry_clause(clause_kind kind, outcome_set outcomes, place subject, span range)
{
    return clause_of(kind, outcomes, subject, {range, {}, nullptr, SOURCE_RANGE, false});
}

// For a place in a struct that is passed or returned by value.
uint64_t padding_in(gcall *call, const place &part)
{
    bool is_argument = part.root == ROOT_ARGUMENT && part.number < gimple_call_num_args(call);
    if (part.depth != 1 || part.size > 64 || (!is_argument && part.root != ROOT_RESULT))
        return 0;
    tree type =
        is_argument ? TREE_TYPE(gimple_call_arg(call, part.number)) : gimple_call_return_type(call);
    if (!AGGREGATE_TYPE_P(type) || part.offset + part.size > 8 * int_size_in_bytes(type))
        return 0;
    auto_vec<unsigned char> kept;
    kept.safe_grow(int_size_in_bytes(type));
    memset(kept.address(), UCHAR_MAX, kept.length());
    clear_type_padding_in_mask(type, kept.address());
    uint64_t padding = 0;
    for (int64_t nth = 0, bit = part.offset; nth < part.size; nth++, bit++)
        padding |= (uint64_t)(~kept[bit / 8] >> bit % 8 & 1) << nth;
    return padding;
}

void add_clauses(vec<clause> *clauses, gcall *call, const summary *claimed)
{
    for (uint32_t nth = 0; nth < claimed->outcomes.count; nth++) {
        const outcome *way = &claimed->outcomes.items[nth];
        ARRAY_EACH (when, way->when)
            clauses->safe_push(entry_clause(CLAUSE_CONDITION, 1U << nth, when->place, when->range));
        clauses->safe_push(
            clause_of(CLAUSE_RESULT, 1U << nth, place_value(ROOT_RESULT, 0), way->gives));
    }
    ARRAY_EACH (each, claimed->needs)
        if (!each->is_conditional && !need_is_for_set(each) && each->kind != NEED_BYTES)
            clauses->safe_push(
                entry_clause(CLAUSE_NEED, each->outcomes, each->place, each->allowed));
    ARRAY_EACH (each, claimed->effects) {
        clauses->safe_push(clause_of(CLAUSE_EFFECT, each->outcomes, each->place, each->value));
        clauses->last().effect = each->kind;
        clauses->last().padding =
            padding_in(call, each->place) | padding_in(call, clauses->last().amount.factor);
    }
}

tree literal_of(gcall *call, const summary *claimed)
{
    auto_vec<clause> clauses;
    add_clauses(&clauses, call, claimed);
    claimed_summary head = {claimed->described, claimed->returning, clauses.length(),
                            claimed->reach};
    auto_vec<char> bytes;
    bytes.safe_grow(sizeof head + clauses.length() * sizeof(clause));
    memcpy(bytes.address(), &head, sizeof head);
    memcpy(bytes.address() + sizeof head, clauses.address(), bytes.length() - sizeof head);
    return build_string_literal(bytes.length(), bytes.address());
}

tree address_of(tree object)
{
    mark_addressable(object);
    return build_fold_addr_expr(unshare_expr(object));
}

tree size_of(tree object)
{
    return wide_constant(int_size_in_bytes(TREE_TYPE(object)));
}

bool is_aggregate(tree value)
{
    return AGGREGATE_TYPE_P(TREE_TYPE(value));
}

bool is_exact(tree type)
{
    return POINTER_TYPE_P(type) || (INTEGRAL_TYPE_P(type) && TYPE_PRECISION(type) <= 64);
}

tree passed_value(tree value)
{
    return is_aggregate(value)          ? address_of(value)
           : is_exact(TREE_TYPE(value)) ? value
                                        : wide_constant(0);
}

tree frame_address()
{
    return build_call_expr(builtin_decl_explicit(BUILT_IN_FRAME_ADDRESS), 1,
                           build_zero_cst(unsigned_type_node));
}

bool is_in_memory(tree variable)
{
    return variable && (VAR_P(variable) || TREE_CODE(variable) == PARM_DECL) &&
           !DECL_HAS_VALUE_EXPR_P(variable) && !is_gimple_reg(variable) &&
           int_size_in_bytes(TREE_TYPE(variable)) > 0;
}

gimple_seq opening(const ir_function *caller, gcall *call, const summary *claimed)
{
    gimple_seq sequence = nullptr;
    add_runtime_call(&sequence, "dfa_call_open", {frame_address()});
    for (const ir_var *var = caller->vars; var < caller->vars + caller->var_count; var++) {
        tree local = (tree)var->declaration;
        if ((var->flags & (VAR_OBJECT | VAR_GLOBAL)) == VAR_OBJECT && is_in_memory(local))
            add_runtime_call(&sequence, "dfa_call_local", {address_of(local), size_of(local)});
    }
    for (unsigned nth = 0; nth < gimple_call_num_args(call); nth++) {
        tree value = passed_value(gimple_call_arg(call, nth));
        add_runtime_call(&sequence, "dfa_call_argument",
                         {value, wide_constant(POINTER_TYPE_P(TREE_TYPE(value)))});
    }
    if (tree chain = gimple_call_chain(call))
        add_runtime_call(&sequence, "dfa_call_argument", {chain, wide_constant(1)});
    add_runtime_call(&sequence, "dfa_call_start", {literal_of(call, claimed)});
    return sequence;
}

gimple_seq closing(gcall *call)
{
    tree type = gimple_call_return_type(call), none = wide_constant(0);
    if (!gimple_call_lhs(call) && is_exact(type))
        gimple_call_set_lhs(call, create_tmp_reg(type));
    tree result = gimple_call_lhs(call);
    gimple_seq sequence = nullptr;
    add_runtime_call(&sequence, "dfa_call_end",
                     {next_claim_number(), wide_constant(gimple_lineno(call)), frame_address(),
                      result ? passed_value(result) : none,
                      is_exact(type) ? wide_constant(TYPE_PRECISION(type)) : none,
                      result && is_aggregate(result) ? size_of(result) : none});
    return sequence;
}

// The statement that an instruction came from. Calls keep their order.
gcall *find_call(const ir_instr *instr, gimple_stmt_iterator *rest)
{
    for (; !gsi_end_p(*rest); gsi_next(rest)) {
        gcall *call = dyn_cast<gcall *>(gsi_stmt(*rest));
        if (call && gimple_call_fndecl(call) == instr->call->callee->declaration &&
            LOCATION_LOCUS(gimple_location(call)) == LOCATION_LOCUS(instr->location)) {
            gsi_next(rest);
            return call;
        }
    }
    return nullptr;
}

} // namespace

void claim_calls(const dataflow *facts)
{
    basic_block block = nullptr;
    FOR_EACH_BB_FN (block, cfun) {
        gimple_stmt_iterator rest = gsi_start_bb(block);
        IR_EACH_INSTR (instr, facts->function, block->index) {
            const summary *claimed =
                instr->op == IR_CALL ? summary_of_call(facts->context, instr->call) : nullptr;
            gcall *call =
                claimed && claimed != instr->call->declared ? find_call(instr, &rest) : nullptr;
            if (!call || stmt_ends_bb_p(call))
                continue;
            gimple_stmt_iterator at = gsi_for_stmt(call);
            gsi_insert_seq_before(&at, opening(facts->function, call, claimed), GSI_SAME_STMT);
            gsi_insert_seq_after(&at, closing(call), GSI_SAME_STMT);
        }
    }
}

void announce_globals(const ir_unit *unit)
{
    gimple_seq sequence = nullptr;
    for (uint32_t number = 0; number < unit->globals.count; number++) {
        tree global = (tree)unit->globals.items[number].declaration;
        varpool_node *node = is_in_memory(global) ? varpool_node::get(global) : nullptr;
        if (node && node->definition)
            add_runtime_call(&sequence, "dfa_global",
                             {wide_constant(number), address_of(global), size_of(global)});
    }
    gsi_insert_seq_on_edge(single_succ_edge(ENTRY_BLOCK_PTR_FOR_FN(cfun)), sequence);
}
