// Turns what constant propagation claims into checks in the compiled program.
//
// This file is linked with the plugin's own objects, and the linker's --wrap lets it step in, so
// the product holds no code for it. It checks the registers that a block reads on entry to it, the
// result of each statement, and each edge. What is claimed about memory shows in the loads.
#include "gcc/import/importer.h"

#include "gimplify-me.h"
#include "ssa.h"

#include "claim.h"

#define function_summary dfa_function_summary // GCC has a template of that name
extern "C" {
#include "checks/run.h"
#include "dataflow/constants/constants.h"
#include "finding/explanation/explain.h"
#include "support/bits.h"
}

namespace
{

// What the import forgets about a function.
struct origin {
    uint32_t block_count; // GCC's; the import adds more
    uint32_t *ssa_versions;
};

arena memory;
ARRAY(origin) origins; // by function id
table claims_made;
table certain_faults; // by the finding's address
int claim_count, fault_claim_count;

gimple_seq claim(claim_kind kind, location_t where, tree actual, int64_t claimed)
{
    tree wide = long_long_integer_type_node, narrow = integer_type_node;
    tree type =
        build_function_type_list(void_type_node, narrow, narrow, narrow, wide, wide, NULL_TREE);
    if (POINTER_TYPE_P(TREE_TYPE(actual)))
        actual = fold_convert(size_type_node, actual);
    gimple_seq sequence = nullptr;
    actual = force_gimple_operand(fold_convert(wide, actual), &sequence, true, NULL_TREE);
    gcc_assert(claim_count < MOST_CLAIMS);
    gimple_seq_add_stmt(&sequence, gimple_build_call(build_fn_decl("dfa_claim", type), 5,
                                                     build_int_cst(narrow, claim_count++),
                                                     build_int_cst(narrow, kind),
                                                     build_int_cst(narrow, LOCATION_LINE(where)),
                                                     actual, build_int_cst(wide, claimed)));
    return sequence;
}

// Null for a temporary of the import.
tree tree_of(const ir_function *function, uint32_t var)
{
    uint32_t version = origins.items[function->id].ssa_versions[var];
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

// Several solutions of one function make many of the same claims.
bool is_new(const void *place, uint64_t subject, int64_t value)
{
    const uint64_t odd = 0x9e3779b97f4a7c15;
    uint64_t key = (((uintptr_t)place * odd + subject) * odd + (uint64_t)value) * odd;
    return (*table_slot(&memory, &claims_made, key >> 1))++ == 0;
}

void claim_entry(const constants *facts, basic_block block)
{
    gimple_stmt_iterator start = gsi_after_labels(block);
    IR_EACH_INSTR (instr, facts->function, block->index) {
        for (uint32_t nth = 0; nth < ir_operand_count(instr); nth++) {
            const ir_operand *read = ir_operand_at(instr, nth);
            if (read->kind != OPERAND_VAR || facts->function->vars[read->var].carried == IR_NONE)
                continue;
            constant_value value = constants_operand(facts, read);
            tree variable = tree_of(facts->function, read->var);
            if (variable && constant_is_certain(value) && is_new(block, read->var, value.low))
                gsi_insert_seq_before(&start,
                                      claim(CLAIM_CONSTANT, instr->location, variable, value.low),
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

void claim_results(constants *facts, basic_block block)
{
    gimple_stmt_iterator rest = gsi_start_bb(block);
    IR_EACH_INSTR (instr, facts->function, block->index) {
        constants_step(facts, instr);
        bool is_write = instr->dest != IR_NONE && instr->op != IR_UNDEFINE;
        tree target = is_write ? tree_of(facts->function, instr->dest) : NULL_TREE;
        gimple *writer = target ? find_writer(target, &rest) : nullptr;
        if (!writer || stmt_ends_bb_p(writer) || is_unmasked_word(writer))
            continue;
        ir_operand result = ir_register(instr->type, instr->dest);
        constant_value value = constants_operand(facts, &result);
        gimple_stmt_iterator place = gsi_for_stmt(writer);
        if (constant_is_certain(value) && is_new(writer, 0, value.low))
            gsi_insert_seq_after(&place,
                                 claim(CLAIM_CONSTANT, gimple_location(writer), target, value.low),
                                 GSI_SAME_STMT);
    }
}

// Finds the blocks of GCC's that can follow one, through those that the import has added.
void mark_followers(constants *facts, uint32_t block, bitmap followers)
{
    if (!constants_enter(facts, block))
        return;
    IR_EACH_INSTR (instr, facts->function, block)
        constants_step(facts, instr);
    auto_vec<uint32_t> added;
    IR_EACH_SUCCESSOR (link, facts->function, block)
        if (constants_can_take(facts, link) && bitmap_set_bit(followers, link->to) &&
            link->to >= origins.items[facts->function->id].block_count)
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
        if (!(link->flags & EDGE_ABNORMAL) && is_new(link, 0, is_dead))
            gsi_insert_seq_on_edge(
                link, claim(CLAIM_EDGE, where, build_int_cst(integer_type_node, is_dead), 0));
    }
}

void claim_fault(const finding *found, basic_block block)
{
    location_t where = found->location;
    for (gimple_stmt_iterator at = gsi_after_labels(block); !gsi_end_p(at); gsi_next(&at)) {
        if (LOCATION_LOCUS(gimple_location(gsi_stmt(at))) != LOCATION_LOCUS(where))
            continue;
        gsi_insert_seq_before(&at, claim(CLAIM_FAULT, where, integer_one_node, 0), GSI_SAME_STMT);
        fault_claim_count += is_new(found, 0, 0);
    }
}

void claim_solution(constants *facts)
{
    basic_block block = nullptr;
    FOR_EACH_BB_FN (block, cfun) {
        if (!constants_enter(facts, block->index))
            continue;
        claim_entry(facts, block);
        claim_results(facts, block);
        claim_edges(facts, block);
    }
}

// A solution holds only so many variables, so the checks ask for the few that they need. So do we.
void claim_slices(analysis_context *context, const ir_function *function)
{
    const uint32_t slice = 32;
    for (uint32_t first = 0; first < function->var_count; first += slice) {
        uint64_t *is_wanted = bits_new(&context->scratch, function->var_count);
        for (uint32_t var = first; var < MIN(first + slice, function->var_count); var++)
            bits_set(is_wanted, var);
        want_sources(function, is_wanted);
        claim_solution(constants_solve(context, function, is_wanted));
        arena_rewind(&context->scratch, arena_mark());
    }
}

void instrument(analysis_context *context, const ir_function *function, const finding_list *list)
{
    gcc_assert((uint32_t)last_basic_block_for_fn(cfun) == origins.items[function->id].block_count);
    claim_solution(constants_solve(context, function, nullptr));
    claim_slices(context, function);
    basic_block block = nullptr;
    ARRAY_EACH (found, list->findings)
        if ((*found)->function == function && table_find(&certain_faults, (uintptr_t)*found))
            FOR_EACH_BB_FN (block, cfun)
                claim_fault(*found, block);
    gsi_commit_edge_inserts();
    cgraph_edge::rebuild_edges();
}

} // namespace

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names.
extern "C" {

decltype(builder_finish) __real_builder_finish, __wrap_builder_finish;
decltype(run_checks) __real_run_checks, __wrap_run_checks;
decltype(report_proof) __real_report_proof, __wrap_report_proof;
decltype(scalar_fold) __real_scalar_fold, __wrap_scalar_fold;

ir_function *__wrap_builder_finish(ir_builder *builder)
{
    ir_function *function = __real_builder_finish(builder);
    uint32_t *versions = ARENA_NEW(&memory, uint32_t, function->var_count);
    for (uint32_t version = 1; version < num_ssa_names; version++)
        if (uint32_t number = the_importer.ssa_numbers[version])
            versions[number - 1] = version;
    *ARRAY_PUSH(&memory, origins) = {(uint32_t)last_basic_block_for_fn(cfun), versions};
    return function;
}

// A read's certainty is its check. A value's is that of the goal that was proved.
finding *__wrap_report_proof(checker *state, check_id check, const path_query *query,
                             const proof *proved, const char *subject, const char *last_step)
{
    finding *found = __real_report_proof(state, check, query, proved, subject, last_step);
    *table_slot(&memory, &certain_faults, (uintptr_t)found) =
        check == CHECK_UNINITIALIZED ||
        (check != CHECK_MAYBE_UNINITIALIZED && proved->goal->is_certain);
    return found;
}

void __wrap_run_checks(const ir_unit *unit, check_settings settings, check_results *results)
{
    __real_run_checks(unit, settings, results);
    analysis_context context = {};
    context.unit = unit;
    ARRAY_EACH (function, unit->functions) {
        cgraph_node *node = cgraph_node::get((tree)(*function)->declaration);
        if (!node || !node->has_gimple_body_p())
            continue;
        push_cfun(node->get_fun());
        instrument(&context, *function, &results->list);
        pop_cfun();
    }
    context_release(&context);
    // No run can count these, since none may get there.
    fprintf(stderr, "claimed %d faults\n", fault_claim_count);
}

// To show that the checks can fail: folds signed comparisons as if they were unsigned.
fold_status __wrap_scalar_fold(operation what, int64_t a, int64_t b, int64_t *result)
{
    static const bool is_broken = getenv("DFA_BREAK_FOLDING");
    if (is_broken && what.op == IR_COMPARE && scalar_is_signed(what.operand_type))
        what.operand_type.kind = SCALAR_UNSIGNED;
    return __real_scalar_fold(what, a, b, result);
}
}
// NOLINTEND(bugprone-reserved-identifier)
