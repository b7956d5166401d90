#include "graphs.h"

#include "support/table.h"

void workshop_open(struct workshop *shop, uint64_t seed)
{
    *shop = (struct workshop){.random = hash_mix(1, seed << 1)};
    shop->builder.unit = &shop->unit;
}

void workshop_close(struct workshop *shop)
{
    arena_release(&shop->arena);
    arena_release(&shop->builder.buffers);
    arena_release(&shop->builder.scratch);
    arena_release(&shop->unit.arena);
}

uint32_t draw(struct workshop *shop, uint32_t limit)
{
    return (uint32_t)(hash_mix(hash_mix(0, shop->random++), 0) >> 32) % limit;
}

uint32_t sketch_reach(const struct sketch *sketch, uint32_t avoided)
{
    uint32_t reached = 1U << IR_ENTRY & ~avoided;
    for (uint32_t round = 0; round < sketch->block_count; round++)
        for (uint32_t block = 0; block < sketch->block_count; block++)
            if (reached >> block & 1)
                reached |= sketch->successors[block] & ~avoided;
    return reached;
}

bool sketch_dominates(const struct sketch *sketch, uint32_t above, uint32_t below)
{
    return !(sketch_reach(sketch, 1U << above) >> below & 1);
}

static void add_edge(struct sketch *sketch, uint32_t from, uint32_t to)
{
    if (__builtin_popcount(sketch->successors[from]) < MOST_SUCCESSORS)
        sketch->successors[from] |= 1U << to;
}

/* Edges go to higher numbers or to the exit. A few blocks end as a call of abort does. */
static void add_forward_edges(struct workshop *shop, struct sketch *sketch)
{
    uint32_t count = sketch->block_count;
    add_edge(sketch, IR_ENTRY, IR_EXIT + 1);
    for (uint32_t block = IR_EXIT + 1; block < count; block++) {
        for (uint32_t left = draw(shop, 16) ? 1 + draw(shop, 2) : 0; left > 0; left--) {
            uint32_t to = block + 1 + draw(shop, 3);
            add_edge(sketch, block, to < count ? to : IR_EXIT);
        }
    }
}

struct sketch random_sketch(struct workshop *shop, enum graph_shape shape, uint32_t most_blocks)
{
    struct sketch sketch = {.block_count = 3 + draw(shop, most_blocks - 2)};
    add_forward_edges(shop, &sketch);
    uint32_t inner = sketch.block_count - 2, reachable = sketch_reach(&sketch, 0);
    for (uint32_t left = shape == ACYCLIC ? 0 : 1 + draw(shop, inner); left > 0; left--) {
        uint32_t from = 2 + draw(shop, inner), to = 2 + draw(shop, inner);
        if (shape == TANGLED || ((reachable >> from & 1) && sketch_dominates(&sketch, to, from)))
            add_edge(&sketch, from, to);
    }
    return sketch;
}

void sketch_add_edges(struct workshop *shop, const struct sketch *sketch, uint32_t block)
{
    int count = __builtin_popcount(sketch->successors[block]), nth = 0;
    for (uint32_t to = 0; to < sketch->block_count; to++) {
        if (!(sketch->successors[block] >> to & 1))
            continue;
        unsigned kind = count == 1         ? EDGE_ALWAYS
                        : count == 2       ? (nth ? EDGE_IF_FALSE : EDGE_IF_TRUE)
                        : nth == count - 1 ? EDGE_DEFAULT
                                           : EDGE_CASE;
        struct ir_edge *edge = builder_add_edge(&shop->builder, to, kind);
        edge->low = edge->high = nth++;
    }
}

struct ir_function *function_of_sketch(struct workshop *shop, const struct sketch *sketch)
{
    builder_start(&shop->builder, sketch->block_count);
    for (uint32_t block = 0; block < sketch->block_count; block++) {
        builder_begin_block(&shop->builder, block);
        sketch_add_edges(shop, sketch, block);
    }
    return builder_finish(&shop->builder);
}
