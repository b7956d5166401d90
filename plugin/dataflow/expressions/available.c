/*
 * Available expressions: forward, must. An expression is available where every path has computed
 * it and changed none of its inputs since. None is at the entry.
 */
#include "dataflow/expressions/available.h"

static void describe(void *analysis, uint32_t block, struct genkill *sets)
{
    const struct expressions *expressions = analysis;
    IR_EACH_INSTR (instr, expressions->function, block) {
        if (expression_at(expressions, instr) != IR_NONE)
            genkill_gen(sets, expression_at(expressions, instr));
        expressions_kill(expressions, instr, sets);
    }
}

struct genkill *available_solve(struct arena *arena, struct expressions *expressions)
{
    static const struct genkill_problem problem = {FORWARD, MUST, describe, NULL};
    return genkill_solve(arena, expressions->function, &problem, expressions,
                         expressions->all.count);
}

void available_step(const struct expressions *expressions, const struct ir_instr *instr,
                    uint64_t *fact)
{
    if (expression_at(expressions, instr) != IR_NONE)
        bits_set(fact, expression_at(expressions, instr));
    expressions_clear(expressions, instr, fact);
}
