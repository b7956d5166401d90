#include "ir/graph.h"

#include "support/bits.h"

static void index_predecessors(struct arena *arena, struct ir_function *function)
{
    uint32_t end = 0;
    for (uint32_t block = 0; block < function->block_count; block++) {
        end += function->blocks[block].predecessor_count;
        function->blocks[block].first_predecessor = end;
    }
    function->predecessors = ARENA_RAW(arena, uint32_t, function->edge_count);
    for (uint32_t edge = function->edge_count; edge-- > 0;)
        function->predecessors[--function->blocks[function->edges[edge].to].first_predecessor] =
            edge;
}

struct visit {
    uint32_t block, successors_left;
};

/* Successors are tried last to first, so that a `then` arm or a loop body is ranked first. */
static void order_blocks(struct arena *arena, struct arena *scratch, struct ir_function *function)
{
    enum {
        ON_STACK,
        FINISHED
    };
    struct ir_block *blocks = function->blocks;
    struct visit *stack = ARENA_RAW(scratch, struct visit, function->block_count);
    uint32_t *order = ARENA_RAW(arena, uint32_t, function->block_count);
    uint32_t depth = 0, first = function->block_count;

    stack[depth++] = (struct visit){IR_ENTRY, blocks[IR_ENTRY].successor_count};
    blocks[IR_ENTRY].rank = ON_STACK;
    while (depth) {
        struct visit *top = &stack[depth - 1];
        if (!top->successors_left) {
            blocks[top->block].rank = FINISHED;
            order[--first] = top->block;
            depth--;
            continue;
        }
        uint32_t to =
            function->edges[blocks[top->block].first_successor + --top->successors_left].to;
        if (blocks[to].rank == ON_STACK) {
            function->flags |= FUNCTION_HAS_LOOP;
        } else if (blocks[to].rank == IR_NONE) {
            blocks[to].rank = ON_STACK;
            stack[depth++] = (struct visit){to, blocks[to].successor_count};
        }
    }
    function->order = order + first;
    function->order_count = function->block_count - first;
    for (uint32_t rank = 0; rank < function->order_count; rank++)
        blocks[function->order[rank]].rank = rank;
}

void graph_index(struct arena *arena, struct arena *scratch, struct ir_function *function)
{
    struct arena_mark mark = arena_here(scratch);
    index_predecessors(arena, function);
    order_blocks(arena, scratch, function);
    arena_rewind(scratch, mark);
}

struct loop_finder {
    const struct ir_function *function;
    struct loop_forest loops;
    uint32_t *outermost; /* union-find: each block's outermost loop so far, or the block itself */
    uint32_t *pending;
    uint32_t pending_count;
};

static uint32_t outermost_of(uint32_t *outermost, uint32_t block)
{
    while (outermost[block] != block)
        block = outermost[block] = outermost[outermost[block]];
    return block;
}

static void absorb_predecessors(struct loop_finder *finder, uint32_t header, uint32_t block)
{
    const struct ir_function *function = finder->function;
    for (uint32_t nth = 0; nth < function->blocks[block].predecessor_count; nth++) {
        uint32_t from = ir_predecessor(function, block, nth)->from;
        uint32_t rank = function->blocks[from].rank;
        if (rank == IR_NONE || rank < function->blocks[header].rank)
            continue;
        finder->loops.innermost[header] = header;
        uint32_t member = outermost_of(finder->outermost, from);
        if (member == header)
            continue;
        finder->outermost[member] = header;
        if (finder->loops.innermost[member] == member)
            finder->loops.parent[member] = header;
        else
            finder->loops.innermost[member] = header;
        finder->pending[finder->pending_count++] = member;
    }
}

/* Inner loops first, each collapsed into its header: Tarjan, "Testing flow graph reducibility". */
struct loop_forest graph_loops(struct arena *arena, const struct ir_function *function)
{
    uint32_t count = function->block_count;
    struct loop_finder finder = {
        .function = function,
        .loops = {ARENA_RAW(arena, uint32_t, count), ARENA_RAW(arena, uint32_t, count),
                  ARENA_NEW(arena, uint32_t, count)},
        .outermost = ARENA_RAW(arena, uint32_t, count),
        .pending = ARENA_RAW(arena, uint32_t, count),
    };
    struct loop_forest loops = finder.loops;
    for (uint32_t block = 0; block < count; block++) {
        loops.innermost[block] = loops.parent[block] = IR_NONE;
        finder.outermost[block] = block;
    }
    if (!(function->flags & FUNCTION_HAS_LOOP))
        return loops;
    for (uint32_t rank = function->order_count; rank-- > 0;) {
        uint32_t header = function->order[rank];
        absorb_predecessors(&finder, header, header);
        while (finder.pending_count)
            absorb_predecessors(&finder, header, finder.pending[--finder.pending_count]);
    }
    for (uint32_t rank = 0; rank < function->order_count; rank++) {
        uint32_t block = function->order[rank];
        bool is_header = loops.innermost[block] == block;
        uint32_t around = is_header ? loops.parent[block] : loops.innermost[block];
        loops.depth[block] = is_header + (around == IR_NONE ? 0 : loops.depth[around]);
    }
    return loops;
}

bool loop_contains(const struct loop_forest *loops, uint32_t header, uint32_t block)
{
    uint32_t around = loops->innermost[block];
    while (around != IR_NONE && loops->depth[around] > loops->depth[header])
        around = loops->parent[around];
    return around == header;
}

uint32_t ir_block_of(const struct ir_function *function, const struct ir_instr *instr)
{
    uint32_t number = ir_instr_number(function, instr), block = 0;
    while (number - function->blocks[block].first_instr >= function->blocks[block].instr_count)
        block++;
    return block;
}

uint32_t ir_returned_value(const struct ir_function *function)
{
    for (uint32_t nth = 0; nth < function->blocks[IR_EXIT].predecessor_count; nth++) {
        const struct ir_instr *last =
            ir_last_instr(function, ir_predecessor(function, IR_EXIT, nth)->from);
        if (last && last->op == IR_RETURN &&
            (last->a.kind == OPERAND_OBJECT || last->a.kind == OPERAND_VAR))
            return last->a.var;
    }
    return IR_NONE;
}

uint32_t ir_returned_object(const struct ir_function *function)
{
    uint32_t var = ir_returned_value(function);
    return var != IR_NONE && (function->vars[var].flags & VAR_OBJECT) ? var : IR_NONE;
}

void graph_add_ancestors(struct arena *arena, const struct ir_function *function, uint64_t *blocks)
{
    uint32_t *stack = ARENA_RAW(arena, uint32_t, function->block_count), depth = 0;
    BITS_EACH (block, blocks, function->block_count)
        stack[depth++] = block;
    while (depth) {
        uint32_t block = stack[--depth];
        for (uint32_t nth = 0; nth < function->blocks[block].predecessor_count; nth++) {
            uint32_t from = ir_predecessor(function, block, nth)->from;
            if (bits_add(blocks, from))
                stack[depth++] = from;
        }
    }
}
