#include "ir/habits.h"

#include "support/bits.h"

struct result_uses {
    uint64_t *is_tested, *is_returned; /* by variable, itself or through a copy */
};

static void mark(uint64_t *vars, const struct ir_operand *operand)
{
    if (operand->kind == OPERAND_VAR)
        bits_set(vars, operand->var);
}

/* `p->next = make (); if (!p->next)` */
static bool is_tested_in_memory(const struct result_uses *uses, const struct ir_instr *store,
                                const struct ir_instr *end)
{
    for (const struct ir_instr *load = store + 1; load < end && load->op < IR_BRANCH; load++) {
        if (load->op == IR_CALL)
            return false;
        if (load->op == IR_LOAD && load->memory->place.offset == store->memory->place.offset &&
            load->memory->place.shape == store->memory->place.shape &&
            bits_test(uses->is_tested, load->dest))
            return true;
    }
    return false;
}

static void sweep_back(const struct result_uses *uses, const struct ir_function *function)
{
    const struct ir_instr *end = function->instrs + function->instr_count;
    for (const struct ir_instr *instr = end; instr-- != function->instrs;) {
        if (instr->op == IR_BRANCH || instr->op == IR_SWITCH || instr->op == IR_COMPARE) {
            mark(uses->is_tested, &instr->a);
            mark(uses->is_tested, &instr->b);
        } else if (instr->op == IR_RETURN) {
            mark(uses->is_returned, &instr->a);
        } else if (instr->op == IR_STORE && is_tested_in_memory(uses, instr, end)) {
            mark(uses->is_tested, &instr->memory->c);
        } else if (op_is_cast(instr->op) || instr->op == IR_NOT) {
            if (bits_test(uses->is_tested, instr->dest))
                mark(uses->is_tested, &instr->a);
            if (bits_test(uses->is_returned, instr->dest))
                mark(uses->is_returned, &instr->a);
        }
    }
}

static void count_calls(struct arena *arena, const struct habits *habits,
                        const struct result_uses *uses, const struct ir_function *function,
                        uint32_t block)
{
    IR_EACH_INSTR (instr, function, block) {
        if (instr->op != IR_CALL)
            continue;
        struct habit *habit = &habits->of_callee[instr->call->callee->id];
        if (instr->call->callee->body && !instr->call->callee->body->is_foreign)
            *ARRAY_PUSH(arena, habits->calls_of[instr->call->callee->body->id]) = instr->call;
        bool is_tested = instr->dest != IR_NONE && bits_test(uses->is_tested, instr->dest);
        habit->calls++;
        habit->tested += is_tested;
        habit->trusted +=
            !is_tested && (instr->dest == IR_NONE || !bits_test(uses->is_returned, instr->dest));
        habit->followed +=
            instr + 1 != instr_end && instr[1].op != IR_UNDEFINE && instr[1].op != IR_RETURN;
    }
}

struct habits find_habits(struct arena *arena, const struct ir_unit *unit, const uint64_t *left_out)
{
    struct habits habits = {ARENA_NEW(arena, struct habit, unit->callees.count),
                            ARENA_NEW(arena, call_list, unit->functions.count),
                            unit->callees.count};
    ARRAY_EACH (each, unit->functions) {
        const struct ir_function *function = *each;
        if (left_out && bits_test(left_out, function->id))
            continue;
        struct result_uses uses = {bits_new(arena, function->var_count),
                                   bits_new(arena, function->var_count)};
        sweep_back(&uses, function);
        for (uint32_t block = 0; block < function->block_count; block++)
            count_calls(arena, &habits, &uses, function, block);
    }
    return habits;
}
