// Functions, blocks and edges. Nothing in the import changes a tree or a statement.
#include "gcc/import/importer.h"

#include "gcc/import/import.h"

extern "C" {
#include "ir/short_circuit.h"
}

static_assert(ENTRY_BLOCK == IR_ENTRY && EXIT_BLOCK == IR_EXIT, "blocks keep GCC's numbers");

static void import_return(importer &in, greturn *statement)
{
    tree value = gimple_return_retval(statement);
    ir_operand operand = no_operand();
    // Arm's ABI makes a constructor return `this`, which is no escape of the author's.
    if (value && !DECL_CXX_CONSTRUCTOR_P(current_function_decl))
        operand = AGGREGATE_TYPE_P(TREE_TYPE(value)) ? import_aggregate(in, value)
                                                     : import_value(in, value);
    emit(in, IR_RETURN)->a = operand;
}

static void import_statement(importer &in, gimple *statement)
{
    switch (gimple_code(statement)) {
    case GIMPLE_ASSIGN:
        import_assign(in, as_a<gassign *>(statement));
        break;
    case GIMPLE_CALL:
        import_call(in, as_a<gcall *>(statement));
        break;
    case GIMPLE_ASM:
        import_asm(in, as_a<gasm *>(statement));
        break;
    case GIMPLE_RETURN:
        import_return(in, as_a<greturn *>(statement));
        break;
    case GIMPLE_GOTO:
        if (computed_goto_p(statement)) {
            ir_operand target = import_value(in, gimple_goto_dest(statement));
            emit_synthetic(in, IR_COPY, target.type, target, no_operand());
        }
        break;
    case GIMPLE_COND:
    case GIMPLE_SWITCH:
    case GIMPLE_LABEL:
    case GIMPLE_NOP:
    case GIMPLE_PREDICT:
    case GIMPLE_RESX:
    case GIMPLE_EH_DISPATCH:
        break;
    default:
        emit(in, IR_BARRIER);
    }
}

static bool reports_to_sanitizer(basic_block block)
{
    gimple *last = gsi_stmt(gsi_last_nondebug_bb(block));
    tree callee = last && is_gimple_call(last) ? gimple_call_fndecl(last) : nullptr;
    return callee && fndecl_built_in_p(callee, BUILT_IN_NORMAL) &&
           DECL_FUNCTION_CODE(callee) > BEGIN_SANITIZER_BUILTINS &&
           DECL_FUNCTION_CODE(callee) < END_SANITIZER_BUILTINS;
}

// Takes back the comparisons, and disarms the right shift that tries out a left shift.
static void forget_sanitizer_test(ir_builder &builder)
{
    bool is_last = true;
    uint32_t &count = builder.blocks.items[builder.current].instr_count;
    ir_instr *instr = builder.instrs.items + builder.instrs.count;
    for (uint32_t left = count; left-- > 0;) {
        if (!op_is_pure((--instr)->op) || !(builder.vars.items[instr->dest].flags & VAR_SSA))
            break;
        is_last &= scalar_is_boolean(instr->type);
        count -= is_last;
        builder.instrs.count -= is_last;
        if (instr->op == IR_SHIFT_RIGHT)
            instr->op = IR_OPAQUE;
    }
}

// The test that -fsanitize=undefined puts before an operation is no guard of the author's.
static bool skip_sanitizer_test(importer &in, basic_block block)
{
    edge if_true = nullptr, if_false = nullptr;
    extract_true_false_edges_from_block(block, &if_true, &if_false);
    if (!single_pred_p(if_true->dest) || !reports_to_sanitizer(if_true->dest))
        return false;
    ir_builder &builder = in.builder;
    forget_sanitizer_test(builder);
    if (in.has_logic)
        restore_short_circuits(&builder);
    builder_add_edge(&builder, scoped_target(in, if_false), EDGE_ALWAYS);
    return true;
}

static void skip_padding_loop(importer &in, basic_block block)
{
    edge if_true = nullptr, if_false = nullptr;
    extract_true_false_edges_from_block(block, &if_true, &if_false);
    if (!repeats_padding_loop(in, if_false))
        builder_add_edge(&in.builder, scoped_target(in, if_false), EDGE_ALWAYS);
}

static void import_condition(importer &in, basic_block block, gcond *statement)
{
    ir_instr branch = {};
    branch.op = IR_BRANCH;
    branch.detail = (uint16_t)import_relation(gimple_cond_code(statement));
    branch.dest = IR_NONE;
    branch.location = in.location;
    branch.a = import_value(in, gimple_cond_lhs(statement));
    branch.b = import_value(in, gimple_cond_rhs(statement));
    if (!branch.detail) {
        ir_scalar boolean = {SCALAR_UNSIGNED, 1, 0};
        branch.a = emit_synthetic(in, IR_OPAQUE, boolean, branch.a, branch.b);
        in.builder.instrs.items[in.builder.instrs.count - 1].detail = gimple_cond_code(statement);
        branch.b = ir_constant(boolean, 0);
        branch.detail = REL_NE;
    }
    edge if_true = nullptr, if_false = nullptr;
    extract_true_false_edges_from_block(block, &if_true, &if_false);
    uint32_t true_target = scoped_target(in, if_true), false_target = scoped_target(in, if_false);
    end_with_branch(&in.builder, &branch, true_target, false_target, in.has_logic);
}

static void import_switch(importer &in, basic_block block, gswitch *statement)
{
    ir_operand selector = import_value(in, gimple_switch_index(statement));
    emit(in, IR_SWITCH)->a = selector;
    unsigned count = gimple_switch_num_labels(statement);
    // GCC lists the default first, and the cases in ascending order. Here the default comes last.
    for (unsigned nth = 1; nth <= count; nth++) {
        tree label = gimple_switch_label(statement, nth % count);
        edge link = find_edge(block, label_to_block(cfun, CASE_LABEL(label)));
        unsigned kind = !scalar_is_exact(selector.type) ? EDGE_CHOICE
                        : CASE_LOW(label)               ? EDGE_CASE
                                                        : EDGE_DEFAULT;
        ir_edge *imported = builder_add_edge(&in.builder, scoped_target(in, link), kind);
        if (kind != EDGE_CASE)
            continue;
        tree high = CASE_HIGH(label) ? CASE_HIGH(label) : CASE_LOW(label);
        imported->low = scalar_wrap(selector.type, TREE_INT_CST_LOW(CASE_LOW(label)));
        imported->high = scalar_wrap(selector.type, TREE_INT_CST_LOW(high));
    }
}

static void import_plain_edges(importer &in, basic_block block)
{
    unsigned ordinary = 0;
    edge link = nullptr;
    edge_iterator links;
    FOR_EACH_EDGE (link, links, block->succs)
        ordinary += !(link->flags & (EDGE_EH | EDGE_ABNORMAL));
    FOR_EACH_EDGE (link, links, block->succs) {
        if (repeats_padding_loop(in, link))
            continue;
        unsigned kind = link->flags & EDGE_EH         ? EDGE_THROW
                        : link->flags & EDGE_ABNORMAL ? EDGE_COMPUTED
                        : ordinary > 1                ? EDGE_CHOICE
                                                      : EDGE_ALWAYS;
        builder_add_edge(&in.builder, scoped_target(in, link), kind);
    }
}

// When GCC 11 folds a memcpy into a load and a store, only the store has a location.
static void borrow_location(importer &in, gimple *statement)
{
    gassign *user =
        gimple_assign_load_p(statement) ? next_assign_from(as_a<gassign *>(statement)) : nullptr;
    if (user && gimple_has_location(user))
        in.location = gimple_location(user);
}

static void import_block(importer &in, basic_block block)
{
    builder_begin_block(&in.builder, (uint32_t)block->index);
    if (is_bypassed(block))
        return;
    in.has_logic = false;
    tree scope = enter_block_scopes(in, block);
    gimple *last = nullptr;
    for (gimple *statement = bb_seq(block); statement; statement = statement->next) {
        if (is_gimple_debug(statement))
            continue;
        last = statement;
        if (only_clears_padding(in, statement))
            continue;
        location_t location = gimple_location(statement);
        if (location != in.location) {
            tree next_scope = scope_of_statement(statement);
            if (next_scope && next_scope != scope) {
                enter_scopes(in, scope, next_scope);
                scope = next_scope;
            }
            if (LOCATION_LOCUS(location) > BUILTINS_LOCATION)
                in.location = location;
            else
                borrow_location(in, statement);
        }
        import_statement(in, statement);
    }
    if (auto *condition = safe_dyn_cast<gcond *>(last)) {
        if (only_clears_padding(in, condition))
            skip_padding_loop(in, block);
        else if (!flag_sanitize || !skip_sanitizer_test(in, block))
            import_condition(in, block, condition);
        return;
    }
    if (in.has_logic)
        restore_short_circuits(&in.builder);
    if (auto *selection = safe_dyn_cast<gswitch *>(last))
        import_switch(in, block, selection);
    else
        import_plain_edges(in, block);
}

static void import_entry(importer &in, function *fun)
{
    for (tree parameter = DECL_ARGUMENTS(fun->decl); parameter; parameter = DECL_CHAIN(parameter)) {
        ir_var &var = var_at(in, import_var(in, parameter));
        var.flags = (var.flags | VAR_PARAMETER) & ~VAR_BLOCK_LOCAL;
        if (parameter == DECL_ARGUMENTS(fun->decl) &&
            TREE_CODE(TREE_TYPE(fun->decl)) == METHOD_TYPE)
            var.flags |= VAR_RECEIVER;
        if (DECL_BY_REFERENCE(parameter) && !(var.flags & VAR_OBJECT))
            var.flags |= VAR_OWNS_POINTEE;
    }
    builder_begin_block(&in.builder, IR_ENTRY);
    tree outermost = DECL_INITIAL(fun->decl);
    if (outermost && TREE_CODE(outermost) == BLOCK)
        enter_scopes(in, nullptr, outermost);
    undefine_members(in, fun->decl);
    undefine_write_only_parameters(in, fun->decl);
    import_plain_edges(in, ENTRY_BLOCK_PTR_FOR_FN(fun));
}

static uint32_t function_flags(tree decl)
{
    uint32_t flags = 0;
    if (DECL_CXX_CONSTRUCTOR_P(decl))
        flags |= FUNCTION_CONSTRUCTOR;
    if (is_generated(decl))
        flags |= FUNCTION_ARTIFICIAL;
    // UBSan keeps null checks for its own use, which does not make address 0 valid.
    bool kept_for_ubsan = (flag_sanitize & SANITIZE_UNDEFINED) &&
                          !global_options_set.x_flag_delete_null_pointer_checks;
    if (!opt_for_fn(decl, flag_delete_null_pointer_checks) && !kept_for_ubsan)
        flags |= FUNCTION_NULL_IS_VALID;
    return flags;
}

static void forget_function(importer &in)
{
    arena_rewind(&in.scratch, arena_mark());
    in.decl_numbers = in.label_numbers = in.passage_numbers = in.scoped_numbers = table();
    in.padding_locations = in.padding_lookalikes = table();
    in.labels = {};
    in.scopes = {};
    in.scoped_edges = {};
}

void import_before_lowering(function *fun)
{
    forget_function(the_importer);
    if (is_worth_importing(fun->decl))
        note_padding_clears(the_importer, gimple_body(fun->decl));
}

void import_prepare(function *fun)
{
    tree outermost = DECL_INITIAL(fun->decl);
    if (outermost && TREE_CODE(outermost) == BLOCK && BLOCK_SUBBLOCKS(outermost) &&
        is_worth_importing(fun->decl))
        note_passages(the_importer, gimple_body(fun->decl));
}

void import_function(function *fun)
{
    if (!is_worth_importing(fun->decl))
        return;
    importer &in = the_importer;
    in.unit.host = &gcc_host;
    in.builder.unit = &in.unit;
    in.location = definition_location(fun->decl);
    in.ssa_numbers = ARENA_NEW(&in.scratch, uint32_t,
                               fun->gimple_df ? vec_safe_length(fun->gimple_df->ssa_names) : 0);
    builder_start(&in.builder, (uint32_t)last_basic_block_for_fn(fun));
    import_entry(in, fun);
    basic_block block = nullptr;
    FOR_EACH_BB_FN (block, fun)
        import_block(in, block);
    ARRAY_EACH (scoped, in.scoped_edges) {
        builder_begin_block(&in.builder, scoped->block);
        enter_scopes(in, scoped->from, scoped->to);
        builder_add_edge(&in.builder, scoped->target, EDGE_ALWAYS);
    }
    ir_function *imported = builder_finish(&in.builder);
    imported->declaration = fun->decl;
    imported->location = definition_location(fun->decl);
    imported->end_location = fun->function_end_locus;
    imported->flags |= function_flags(fun->decl);
    forget_function(in);
}

ir_unit *import_finish()
{
    importer &in = the_importer;
    in.unit.host = &gcc_host;
    in.unit.address_type = import_type(in, ptr_type_node);
    link_unit(in);
    arena_release(&in.builder.buffers);
    arena_release(&in.builder.scratch);
    arena_release(&in.scratch);
    return &in.unit;
}

static void mark_tree(host_handle handle)
{
    if (handle)
        gt_ggc_mx_tree_node(handle);
}

static void mark_function(const ir_function &function)
{
    mark_tree(function.declaration);
    for (uint32_t nth = 0; nth < function.var_count; nth++) {
        mark_tree(function.vars[nth].declaration);
        mark_tree(function.vars[nth].shape);
    }
    for (uint32_t nth = 0; nth < function.instr_count; nth++) {
        const ir_instr *instr = &function.instrs[nth];
        if (!ir_has_place(instr))
            continue;
        mark_tree(instr->memory->place.shape);
        if (instr->memory->source)
            mark_tree(instr->memory->source->shape);
    }
}

void import_mark_trees()
{
    ARRAY_EACH (function, the_importer.unit.functions)
        mark_function(**function);
    ARRAY_EACH (callee, the_importer.unit.callees)
        mark_tree((*callee)->declaration);
    ARRAY_EACH (literal, the_importer.unit.literals)
        mark_tree(*literal);
    ARRAY_EACH (global, the_importer.modelled_globals)
        mark_tree(*global);
    ARRAY_EACH (enumeration, the_importer.enumerations)
        mark_tree(*enumeration);
    ARRAY_EACH (scope, the_importer.scopes)
        mark_tree(*scope);
}

void import_release()
{
    release_names();
    arena_release(&the_importer.unit.arena);
    the_importer = importer();
}
