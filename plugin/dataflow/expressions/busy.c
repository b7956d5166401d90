/*
 * Very busy expressions: backward, must. An expression is very busy where every path computes it
 * before it changes an input or ends. A path that loops for ever does neither.
 */
#include "dataflow/expressions/busy.h"

static void describe(void *analysis, uint32_t block, struct genkill *sets)
{
    const struct expressions *expressions = analysis;
    const struct ir_block *info = &expressions->function->blocks[block];
    for (uint32_t number = info->first_instr + info->instr_count; number-- > info->first_instr;) {
        expressions_kill(expressions, &expressions->function->instrs[number], sets);
        if (expressions->computed_by[number] != IR_NONE)
            genkill_gen(sets, expressions->computed_by[number]);
    }
}

struct genkill *busy_solve(struct arena *arena, struct expressions *expressions)
{
    static const struct genkill_problem problem = {BACKWARD, MUST, describe, NULL};
    return genkill_solve(arena, expressions->function, &problem, expressions,
                         expressions->all.count);
}
