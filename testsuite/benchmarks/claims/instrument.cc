// Turns what the analyses claim into checks in the compiled program.
//
// These files are linked with the plugin's own objects, and the linker's --wrap lets them step in,
// so the product holds no code for them.
#include "instrument.h"

extern "C" {
#include "finding/explanation/explain.h"
#include "infer/infer.h"
}

namespace
{

arena memory;
ARRAY(origin) origins;            // by function id
ARRAY(location_t) certain_faults; // of the function that has just been checked
function_visitor *check_function;
int claim_count, fault_count;

// To show that the checks can fail.
bool is_broken(const char *part)
{
    static const char *const chosen = getenv("DFA_BREAK");
    return check_function && chosen && !strcmp(chosen, part);
}

bool claim_fault(location_t where, basic_block block)
{
    bool is_there = false;
    for (gimple_stmt_iterator at = gsi_after_labels(block); !gsi_end_p(at); gsi_next(&at)) {
        if (LOCATION_LOCUS(gimple_location(gsi_stmt(at))) != LOCATION_LOCUS(where))
            continue;
        gsi_insert_seq_before(&at, claim(CLAIM_FAULT, where, integer_one_node, span_of(0, 0)),
                              GSI_SAME_STMT);
        is_there = true;
    }
    return is_there;
}

void instrument(const dataflow *facts)
{
    const origin *source = &origins.items[facts->function->id];
    gcc_assert((uint32_t)last_basic_block_for_fn(cfun) == source->block_count);
    claim_values(facts, source);
    claim_calls(facts);
    ARRAY_EACH (where, certain_faults) {
        bool is_claimed = false;
        basic_block block = nullptr;
        FOR_EACH_BB_FN (block, cfun)
            is_claimed |= claim_fault(*where, block);
        fault_count += is_claimed;
    }
    if (MAIN_NAME_P(DECL_NAME(cfun->decl)))
        announce_globals(facts->context->unit);
    gsi_commit_edge_inserts();
    cgraph_edge::rebuild_edges();
}

void check_and_instrument(void *checker, dataflow *facts)
{
    certain_faults.count = 0;
    check_function(checker, facts);
    cgraph_node *node = cgraph_node::get((tree)facts->function->declaration);
    if (!node || !node->has_gimple_body_p())
        return;
    push_cfun(node->get_fun());
    instrument(facts);
    pop_cfun();
}

} // namespace

tree wide_constant(int64_t value)
{
    return build_int_cst(long_long_integer_type_node, value);
}

tree next_claim_number()
{
    gcc_assert(claim_count < MOST_CLAIMS);
    return wide_constant(claim_count++);
}

void add_runtime_call(gimple_seq *sequence, const char *name, std::initializer_list<tree> values)
{
    auto_vec<tree> types, arguments;
    for (tree value : values) {
        if (POINTER_TYPE_P(TREE_TYPE(value)))
            value = fold_convert(size_type_node, value);
        gimple_seq steps = nullptr;
        types.safe_push(long_long_integer_type_node);
        arguments.safe_push(
            force_gimple_operand(fold_convert(types.last(), value), &steps, true, NULL_TREE));
        gimple_seq_add_seq(sequence, steps);
    }
    tree type = build_function_type_array(void_type_node, (int)types.length(), types.address());
    gimple_seq_add_stmt(sequence, gimple_build_call_vec(build_fn_decl(name, type), arguments));
}

gimple_seq claim(claim_kind kind, location_t where, tree actual, span claimed)
{
    gimple_seq sequence = nullptr;
    add_runtime_call(&sequence, "dfa_claim",
                     {next_claim_number(), wide_constant(kind), wide_constant(LOCATION_LINE(where)),
                      actual, wide_constant(claimed.low), wide_constant(claimed.high)});
    return sequence;
}

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names.
extern "C" {

decltype(builder_finish) __real_builder_finish, __wrap_builder_finish;
decltype(infer_unit) __real_infer_unit, __wrap_infer_unit;
decltype(report_proof) __real_report_proof, __wrap_report_proof;
decltype(scalar_fold) __real_scalar_fold, __wrap_scalar_fold;
decltype(arrival_restrict) __real_arrival_restrict, __wrap_arrival_restrict;
decltype(summary_finish) __real_summary_finish, __wrap_summary_finish;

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

// The findings that say "is".
finding *__wrap_report_proof(finding_list *list, path_engine *engine, function_texts *texts,
                             check_id check, const path_query *query, const solved_proof *solved,
                             const char *subject, const char *last_step)
{
    const proof *proved = &solved->proof;
    if (check != CHECK_MAYBE_UNINITIALIZED && proved->is_certain)
        *ARRAY_PUSH(&memory, certain_faults) = proved->goal->instr->location;
    return __real_report_proof(list, engine, texts, check, query, solved, subject, last_step);
}

void __wrap_infer_unit(analysis_context *context, inference_scope scope, function_visitor *visit,
                       void *visitor)
{
    if (scope != INFER_CALLED) {
        __real_infer_unit(context, scope, visit, visitor);
        return;
    }
    check_function = visit;
    __real_infer_unit(context, scope, check_and_instrument, visitor);
    // No run can count these, since none may get there.
    fprintf(stderr, "claimed %d faults\n", fault_count);
}

// Folds signed comparisons as if they were unsigned.
fold_status __wrap_scalar_fold(operation what, int64_t a, int64_t b, int64_t *result)
{
    if (is_broken("folding") && what.op == IR_COMPARE && scalar_is_signed(what.operand_type))
        what.operand_type.kind = SCALAR_UNSIGNED;
    return __real_scalar_fold(what, a, b, result);
}

// Lets a test through one value too few.
void __wrap_arrival_restrict(arrival *value, ir_scalar type, span allowed, bool keeps_tested)
{
    allowed.high -= is_broken("range") && allowed.low < allowed.high;
    __real_arrival_restrict(value, type, allowed, keeps_tested);
}

void __wrap_summary_finish(arena *pool, summary *made)
{
    if (is_broken("outcome") && made->outcomes.count > 1)
        made->outcomes.count--;
    if (is_broken("effect"))
        made->effects.count -= made->effects.count != 0;
    ARRAY_EACH (each, made->effects)
        if (is_broken("value") && each->value.kind == SOURCE_RANGE)
            each->value.range.low = each->value.range.high ^= 1;
    ARRAY_EACH (each, made->outcomes) {
        if (is_broken("condition") && each->when.count)
            each->when.items[0].range.high = each->when.items[0].range.low;
        if (is_broken("ending") && each == made->outcomes.items)
            each->ending = ENDING_NEVER_RETURNS;
    }
    __real_summary_finish(pool, made);
}
}
// NOLINTEND(bugprone-reserved-identifier)
