/* Live registers: backward, may. Nothing is live at the exit. Objects are not covered. */
#include "dataflow/liveness/liveness.h"

static void describe(void *analysis, uint32_t block, struct genkill *sets)
{
    (void)analysis;
    const struct ir_function *function = sets->function;
    const struct ir_var *vars = function->vars;
    const struct ir_instr *first = function->instrs + function->blocks[block].first_instr;
    for (const struct ir_instr *instr = first + function->blocks[block].instr_count;
         instr != first;) {
        instr--;
        if (instr->op == IR_BARRIER)
            for (uint32_t bit = 0; bit < function->carried_count; bit++)
                genkill_gen(sets, bit);
        if (instr->dest != IR_NONE && vars[instr->dest].carried != IR_NONE)
            genkill_kill(sets, vars[instr->dest].carried);
        for (uint32_t nth = ir_operand_count(instr); nth-- > 0;) {
            const struct ir_operand *operand = ir_operand_at(instr, nth);
            if (operand->kind == OPERAND_VAR && vars[operand->var].carried != IR_NONE)
                genkill_gen(sets, vars[operand->var].carried);
        }
    }
}

struct genkill *liveness_solve(struct arena *arena, const struct ir_function *function)
{
    static const struct genkill_problem problem = {BACKWARD, MAY, describe, NULL};
    if (!genkill_fits(function, function->carried_count))
        return NULL;
    return genkill_solve(arena, function, &problem, NULL, function->carried_count);
}
