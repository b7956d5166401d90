/* The cursor, moved at random, against a replay of the block from its start. */
#include "dataflow/solver/cursor.h"

#include "support/table.h"
#include "unit.h"
#include "walk.h"

enum {
    MOVES = 60
};

struct replay {
    const struct ir_function *function;
    uint64_t steps;
};

/* The fact is a hash of the block and of the instructions so far, so any slip shows. */
static void step(void *analysis, const struct ir_instr *instr, void *fact)
{
    struct replay *replay = analysis;
    uint64_t *hash = fact;
    *hash = hash_mix(*hash, ir_instr_number(replay->function, instr));
    replay->steps++;
}

static uint64_t fact_after(const struct ir_function *function, uint32_t block, uint32_t count)
{
    uint64_t hash = block;
    for (uint32_t nth = 0; nth < count; nth++)
        hash = hash_mix(hash, function->blocks[block].first_instr + nth);
    return hash;
}

static struct solution solution_for(struct workshop *shop, const struct ir_function *function)
{
    uint64_t *facts = ARENA_NEW(&shop->arena, uint64_t, function->block_count);
    uint64_t *reached = ARENA_NEW(&shop->arena, uint64_t, 1);
    EACH_REACHABLE_BLOCK (block, function) {
        facts[block] = fact_after(function, block, 0);
        *reached |= UINT64_C(1) << block;
    }
    return (struct solution){
        .facts = (char *)facts, .fact_size = sizeof *facts, .reached = reached};
}

static bool move(struct cursor *cursor, uint32_t block, uint32_t count)
{
    const struct ir_block *info = &cursor->function->blocks[block];
    if (count == info->instr_count)
        return cursor_seek_end(cursor, block);
    return count ? cursor_seek(cursor, block, cursor->function->instrs + info->first_instr + count)
                 : cursor_enter(cursor, block);
}

static void check_moves(struct workshop *shop, const struct ir_function *function)
{
    struct replay replay = {function, 0};
    struct solution solution = solution_for(shop, function);
    struct cursor cursor = cursor_new(&shop->arena, function, &solution, step, &replay);
    uint32_t last_block = IR_NONE, last_count = 0;
    for (uint32_t left = MOVES, block = IR_ENTRY; left > 0; left--) {
        block = draw(shop, 2) ? block : draw(shop, function->block_count);
        const struct ir_block *info = &function->blocks[block];
        uint32_t count = draw(shop, info->instr_count + 1);
        replay.steps = 0;
        bool has_moved = move(&cursor, block, count);
        if (!CHECK_EQUAL(has_moved, info->rank != IR_NONE) || !has_moved)
            continue;
        CHECK(cursor.block == block && cursor.next == function->instrs + info->first_instr + count);
        CHECK(*(const uint64_t *)cursor.fact == fact_after(function, block, count));
        CHECK_EQUAL(replay.steps,
                    block == last_block && count >= last_count ? count - last_count : count);
        last_block = block;
        last_count = count;
    }
}

TEST(any_move_gives_the_fact_there_and_moving_on_costs_only_the_steps_between)
{
    for_each_program(check_moves);
}
