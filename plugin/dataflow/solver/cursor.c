#include "dataflow/solver/cursor.h"

struct cursor cursor_new(struct arena *arena, const struct ir_function *function,
                         const struct solution *solution, instr_transfer *step, void *analysis)
{
    return (struct cursor){.function = function,
                           .solution = solution,
                           .step = step,
                           .analysis = analysis,
                           .fact = arena_take(arena, solution->fact_size),
                           .block = IR_NONE};
}

bool cursor_enter(struct cursor *cursor, uint32_t block)
{
    const void *fact = solution_before(cursor->solution, block);
    if (!fact)
        return false;
    memcpy(cursor->fact, fact, cursor->solution->fact_size);
    cursor->block = block;
    cursor->next = cursor->function->instrs + cursor->function->blocks[block].first_instr;
    return true;
}

bool cursor_seek(struct cursor *cursor, uint32_t block, const struct ir_instr *instr)
{
    if ((cursor->block != block || cursor->next > instr) && !cursor_enter(cursor, block))
        return false;
    while (cursor->next < instr)
        cursor_step(cursor);
    return true;
}

bool cursor_seek_end(struct cursor *cursor, uint32_t block)
{
    const struct ir_block *info = &cursor->function->blocks[block];
    return cursor_seek(cursor, block,
                       cursor->function->instrs + info->first_instr + info->instr_count);
}
