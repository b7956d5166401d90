// Inline assembly. An asm is a call of an unknown function, which gets all that it can reach.
#include "gcc/import/binding.h"

static bool is_in_memory(importer &in, tree operand)
{
    return (DECL_P(operand) || REFERENCE_CLASS_P(operand)) && !is_register(in, operand);
}

// An output that is constrained to a register is copied to its place afterwards.
static bool shows_address(importer &in, tree output)
{
    const char *constraint = TREE_STRING_POINTER(TREE_VALUE(TREE_PURPOSE(output)));
    return is_in_memory(in, TREE_VALUE(output)) && constraint[strspn(constraint, "=&r")];
}

// Without operands, it can only find its way to memory through the calling convention.
static bool may_use_parameters(gasm *statement)
{
    return *gimple_asm_string(statement) && !gimple_asm_ninputs(statement) &&
           !gimple_asm_noutputs(statement);
}

// With a "memory" clobber, an asm may write beyond its outputs.
static void pass_clobbered_memory(importer &in, gasm *statement, ir_call &call)
{
    for (unsigned nth = 0; nth < gimple_asm_noutputs(statement); nth++) {
        tree output = gimple_asm_output_op(statement, nth);
        if (shows_address(in, output))
            call.arguments[call.argument_count++] = import_address(in, TREE_VALUE(output));
    }
    if (!may_use_parameters(statement))
        return;
    for (tree parameter = DECL_ARGUMENTS(current_function_decl); parameter;
         parameter = DECL_CHAIN(parameter))
        if (POINTER_TYPE_P(TREE_TYPE(parameter)) && is_register(in, parameter))
            call.arguments[call.argument_count++] = import_value(in, parameter);
}

void import_asm(importer &in, gasm *statement)
{
    unsigned inputs = gimple_asm_ninputs(statement), outputs = gimple_asm_noutputs(statement);
    auto parameters = (unsigned)list_length(DECL_ARGUMENTS(current_function_decl));
    ir_call *call = ARENA_NEW(&in.unit.arena, ir_call, 1);
    call->callee = anonymous_callee(in);
    const summary *modelled = summary_of_macro(in, gimple_location(statement));
    call->declared = modelled ? modelled : call->callee->declared;
    call->arguments = ARENA_RAW(&in.unit.arena, ir_operand, inputs + outputs + parameters);
    for (unsigned nth = 0; nth < inputs; nth++) {
        tree input = TREE_VALUE(gimple_asm_input_op(statement, nth));
        call->arguments[call->argument_count++] =
            is_in_memory(in, input) ? import_address(in, input) : import_value(in, input);
    }
    if (gimple_asm_clobbers_memory_p(statement))
        pass_clobbered_memory(in, statement, *call);
    emit(in, IR_CALL)->call = call;
    for (unsigned nth = 0; nth < outputs; nth++) {
        tree output = TREE_VALUE(gimple_asm_output_op(statement, nth));
        assign_value(in, output, unknown_value(import_type(in, TREE_TYPE(output))));
        in.builder.instrs.items[in.builder.instrs.count - 1].flags |= INSTR_SYNTHETIC;
    }
}
