#include "walk.h"

static void walk_inside(struct walk *walk, uint32_t block, uint32_t number)
{
    const struct ir_block *info = &walk->function->blocks[block];
    for (; number < info->first_instr + info->instr_count; number++) {
        walk->at_instr[number] = true;
        if (walk->stops[number])
            return;
    }
    walk_from_end(walk, block);
}

void walk_from_start(struct walk *walk, uint32_t block)
{
    if (walk->at_start[block])
        return;
    walk->at_start[block] = true;
    walk_inside(walk, block, walk->function->blocks[block].first_instr);
}

void walk_from_end(struct walk *walk, uint32_t block)
{
    walk->at_end[block] = true;
    IR_EACH_SUCCESSOR (edge, walk->function, block)
        if (!(walk->closed[block] >> edge->to & 1))
            walk_from_start(walk, edge->to);
}

void walk_after(struct walk *walk, const struct ir_instr *instr)
{
    walk_inside(walk, ir_block_of(walk->function, instr),
                ir_instr_number(walk->function, instr) + 1);
}

struct walk walk_until_written(const struct ir_function *function, uint32_t var)
{
    struct walk walk = {.function = function};
    for (uint32_t number = 0; number < function->instr_count; number++)
        walk.stops[number] = function->instrs[number].dest == var;
    return walk;
}
