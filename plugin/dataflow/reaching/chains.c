#include "dataflow/reaching/chains.h"

struct chain_builder {
    struct arena *arena;
    const struct reaching *reaching;
    struct chains *chains;
    link_list use_to_definition;
    uint64_t *fact;
};

static void link_operands(struct chain_builder *builder, uint32_t block,
                          const struct ir_instr *instr)
{
    for (uint32_t nth = 0; nth < ir_operand_count(instr); nth++) {
        const struct ir_operand *operand = ir_operand_at(instr, nth);
        if (operand->kind != OPERAND_VAR)
            continue;
        uint32_t use = builder->chains->uses.count;
        *ARRAY_PUSH(builder->arena, builder->chains->uses) =
            (struct chain_use){instr, block, operand->var};
        RANGE_EACH (definition, &builder->reaching->ranges, operand->var, builder->fact)
            link_add(builder->arena, &builder->use_to_definition, use, definition);
    }
}

struct chains *chains_build(struct arena *arena, const struct reaching *reaching)
{
    const struct ir_function *function = reaching->function;
    struct chains *chains = ARENA_NEW(arena, struct chains, 1);
    struct chain_builder builder = {.arena = arena,
                                    .reaching = reaching,
                                    .chains = chains,
                                    .fact = bits_new(arena, reaching->ranges.bit_count)};
    for (uint32_t rank = 0; rank < function->order_count; rank++) {
        uint32_t block = function->order[rank];
        reaching_enter(reaching, block, builder.fact);
        IR_EACH_INSTR (instr, function, block) {
            link_operands(&builder, block, instr);
            if (builder.use_to_definition.count > MOST_CHAIN_LINKS)
                return NULL;
            reaching_step(reaching, instr, builder.fact);
        }
    }
    chains->definitions_of = links_forward(arena, &builder.use_to_definition, chains->uses.count);
    chains->uses_of = links_backward(arena, &builder.use_to_definition, reaching->ranges.bit_count);
    return chains;
}
